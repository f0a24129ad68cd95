"""What the layout asks about a kind of part."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ....catalog.library import Catalog
from ....catalog.nut import Nut
from ....catalog.part import Part
from ...design import Design
from ...installation import Mismatch
from ...part_kinds import Role
from ...pose import Pose

if TYPE_CHECKING:
    from ..stations import Stations


class PartLayout(ABC):
    """Only the pose must be given. Without the rest, a part fits any drive and any place."""

    @abstractmethod
    def pose(self, design: Design, planned: "Stations", role: Role) -> Pose:
        """Where it belongs, in the drive's frame."""

    def fits(self, part: Any, nut: Nut) -> bool:
        return True

    def fitting(self, nut: Nut, catalog: Catalog, role: Role) -> Sequence[Part]:
        """The parts to offer for a nut, best first."""
        parts = catalog.of_category(role.kind.record.category)
        return [part for part in parts if self.fits(part, nut)]

    def require_fit(self, design: Design, role: Role) -> None:
        """Raises InputError for a design whose part in this role does not go with the rest."""
        return

    def misfits(self, design: Design, role: Role, name: str) -> Iterable[Mismatch]:
        """The same as findings, for a part of that name that was placed on a shaft singly."""
        return ()

    def misplacements(
        self, design: Design, planned: "Stations", role: Role, poses: Mapping[str, Pose]
    ) -> Iterable[Mismatch]:
        """What is wrong with where it stands, or with its being missing from `poses`."""
        return ()

    def reach(self, design: Design) -> Sequence[float]:
        """Its ends along its own Z axis, if it moves with the nut and may overhang it."""
        return ()
