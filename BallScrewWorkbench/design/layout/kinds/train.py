"""Where a motor, coupling, pulley, belt or mount stands. One plan places them all."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from ...design import Design
from ...installation import Mismatch
from ...part_kinds import Role
from ...pose import Pose
from ..train.placed import misplacements
from ..train.plan import train_plan
from .base import PartLayout

if TYPE_CHECKING:
    from ..stations import Stations


class TrainLayout(PartLayout):
    def pose(self, design: Design, planned: "Stations", role: Role) -> Pose:
        return train_plan(design, planned.drive).pose(role.name)

    def misplacements(
        self, design: Design, planned: "Stations", role: Role, poses: Mapping[str, Pose]
    ) -> Iterable[Mismatch]:
        return misplacements(design, train_plan(design, planned.drive), role.name, poses)
