"""Where a nut housing stands, and which nuts it takes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from ....catalog.housing import Housing
from ....catalog.nut import Nut
from ....errors import InputError
from ....i18n import tr
from ...design import Design
from ...installation import Mismatch
from ...part_kinds import Role
from ...pose import HOUSING, NUT, Pose
from ..fitting import housing_fits, require_housing
from .base import PartLayout
from .screw import NutLayout

if TYPE_CHECKING:
    from ..stations import Stations


SEAT_TOLERANCE = 0.1  # between a housing and the nut that it is bolted to


class HousingLayout(PartLayout):
    def pose(self, design: Design, planned: "Stations", role: Role) -> Pose:
        return NutLayout().pose(design, planned, role)

    def fits(self, part: Housing, nut: Nut) -> bool:
        return housing_fits(part, nut)

    def require_fit(self, design: Design, role: Role) -> None:
        require_housing(role.row(design), design.chosen_nut)
        if design.screw.rotating == "nut":
            raise InputError(
                tr("screw.housing: a rotating nut cannot be bolted to a housing. Leave it empty.")
            )

    def misfits(self, design: Design, role: Role, name: str) -> Iterator[Mismatch]:
        nut = design.chosen_nut
        if design.screw.rotating == "nut":
            message = tr("{part} cannot be bolted to a rotating nut.", part=name)
            yield Mismatch(HOUSING, message, tr("Remove the housing."))
        elif not housing_fits(role.row(design), nut):
            message = tr("{part} does not fit the nut {nut}.", part=name, nut=nut.designation)
            remedy = tr("Choose a housing with the nut's body diameter and bolt circle.")
            yield Mismatch(HOUSING, message, remedy)

    def misplacements(
        self, design: Design, planned: "Stations", role: Role, poses: Mapping[str, Pose]
    ) -> Iterator[Mismatch]:
        nut, housing, name = poses.get(NUT), poses.get(HOUSING), role.row(design).designation
        remedy = tr("Place {housing} on the nut's body, against its flange.", housing=name)
        if housing is None:
            yield Mismatch(HOUSING, tr("{housing} is missing.", housing=name), remedy)
        elif nut:
            gap = max(math.dist(housing.along(z), nut.along(z)) for z in self.reach(design))
            if gap > SEAT_TOLERANCE:
                message = tr(
                    "{housing} is {gap:.1f} mm off its seat on the nut.", housing=name, gap=gap
                )
                yield Mismatch(HOUSING, message, remedy)

    def reach(self, design: Design) -> Sequence[float]:
        return (0.0, design.housing.length) if design.housing else ()
