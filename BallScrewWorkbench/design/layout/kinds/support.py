"""Where a support unit stands, and what can be wrong with its place."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from ....catalog.library import Catalog
from ....catalog.nut import Nut
from ....catalog.support import Support
from ....i18n import tr
from ...design import Design
from ...installation import Mismatch
from ...part_kinds import Role
from ...pose import DRIVE_SUPPORT, Pose, on_axis
from ..fitting import fitting_supports, require_support, support_fits
from .base import PartLayout

if TYPE_CHECKING:
    from ..stations import Stations


class SupportLayout(PartLayout):
    def pose(self, design: Design, planned: "Stations", role: Role) -> Pose:
        end = planned.end_of(role.name)
        return on_axis(end.station(end.mount.seat.shoulder if end.mount else 0.0), end.outward > 0)

    def fits(self, part: Support, nut: Nut) -> bool:
        return support_fits(part, nut)

    def fitting(self, nut: Nut, catalog: Catalog, role: Role) -> Sequence[Support]:
        """Fixed units come first at the drive end, and last at the far end."""
        is_drive_end = role.name == DRIVE_SUPPORT
        return sorted(fitting_supports(nut, catalog), key=lambda u: u.is_fixed != is_drive_end)

    def require_fit(self, design: Design, role: Role) -> None:
        require_support(role.row(design), design.chosen_nut, role.setting)

    def misplacements(
        self, design: Design, planned: "Stations", role: Role, poses: Mapping[str, Pose]
    ) -> Iterator[Mismatch]:
        end, pose = planned.end_of(role.name), poses.get(role.name)
        if end.mount is None:
            return
        name = end.mount.unit.designation
        if pose is None:
            yield Mismatch(
                role.name,
                tr("{unit} is missing, so that end of the shaft is free.", unit=name),
                tr("Place {unit} on its journal.", unit=name),
            )
        elif end.mount.unit.is_fixed and pose.z_axis[2] * end.outward > 0:
            # A supported unit floats, so it may stand either way round if its bearing is in place.
            yield Mismatch(
                role.name,
                tr("{unit} is turned end for end: its lock nut faces the screw.", unit=name),
                tr("Turn {unit} round, so that its lock nut is on the lock thread.", unit=name),
            )
