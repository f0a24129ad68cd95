"""Where the shaft and the nut stand."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from ....i18n import tr
from ...design import Design
from ...installation import Mismatch
from ...part_kinds import Role
from ...pose import NUT, SHAFT, Pose, on_axis
from .base import PartLayout

if TYPE_CHECKING:
    from ..stations import Stations


class ShaftLayout(PartLayout):
    def pose(self, design: Design, planned: "Stations", role: Role) -> Pose:
        is_still = design.screw.rotating == "nut"
        return on_axis(0.0, turn=0.0 if is_still else _thread_phase(design, planned))

    def misplacements(
        self, design: Design, planned: "Stations", role: Role, poses: Mapping[str, Pose]
    ) -> Iterator[Mismatch]:
        span, length = design.supports.span, design.screw.overall_length
        if span and length and span > length:
            message = tr(
                "The span of {span:g} mm is longer than the screw, which is {length:g} mm long.",
                span=span, length=length,
            )  # fmt: skip
            yield Mismatch(SHAFT, message, tr("Shorten supports.span, or leave it out."))


class NutLayout(PartLayout):
    def pose(self, design: Design, planned: "Stations", role: Role) -> Pose:
        turn = -_thread_phase(design, planned) if design.screw.rotating == "nut" else 0.0
        return on_axis(planned.nut_origin(design.screw.position), planned.nut_direction < 0, turn)

    def misplacements(
        self, design: Design, planned: "Stations", role: Role, poses: Mapping[str, Pose]
    ) -> Iterator[Mismatch]:
        if NUT not in poses:
            remedy = tr("Place {nut} on the thread.", nut=design.chosen_nut.designation)
            yield Mismatch(NUT, tr("The nut is missing."), remedy)


def _thread_phase(design: Design, planned: "Stations") -> float:
    """Degrees that the shaft must lead the nut by for their grooves to meet."""
    screw = design.screw
    if screw.thread == "plain":
        return 0.0
    degrees_per_mm = (360.0 if screw.hand == "left" else -360.0) / design.chosen_nut.lead
    if screw.thread == "cosmetic":  # no grooves need meet, so it starts where a plain one stands
        return degrees_per_mm * screw.position
    turns = planned.nut_origin(screw.position) / design.chosen_nut.lead
    # Each groove crosses its part's +X at the origin; a reversed nut's +X is the drive's -X.
    reversal = 0.0 if planned.nut_direction > 0 else 180.0
    return reversal + 360.0 * (turns if screw.hand == "left" else -turns)
