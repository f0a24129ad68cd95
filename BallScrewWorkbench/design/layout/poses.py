"""Where the parts of a design stand in the drive's frame: Z toward the far end, -Y down."""

import math

from ..design import Design
from ..pose import DRIVE_SUPPORT, FAR_SUPPORT, HOUSING, NUT, SHAFT, Pose, on_axis
from .stations import Stations, stations


def _thread_phase(design: Design, planned: Stations) -> float:
    """Degrees that the shaft must lead the nut by for their grooves to meet."""
    screw = design.screw
    if screw.thread != "helical":
        return 0.0
    turns = planned.nut_origin(screw.position) / design.chosen_nut.lead
    # Each groove crosses its part's +X at the origin; a reversed nut's +X is the drive's -X.
    reversal = 0.0 if planned.nut_direction > 0 else 180.0
    return reversal + 360.0 * (turns if screw.hand == "left" else -turns)


def poses_at(design: Design, planned: Stations) -> dict[str, Pose]:
    phase = _thread_phase(design, planned)
    shaft_turn, nut_turn = (0.0, -phase) if design.screw.rotating == "nut" else (phase, 0.0)
    origin = planned.nut_origin(design.screw.position)
    poses = {
        SHAFT: on_axis(0.0, turn=shaft_turn),
        NUT: on_axis(origin, planned.nut_direction < 0, nut_turn),
    }
    for role, end in ((DRIVE_SUPPORT, planned.drive), (FAR_SUPPORT, planned.far)):
        if end.mount:
            poses[role] = on_axis(end.station(end.mount.seat.shoulder), end.outward > 0)
    if design.housing:
        poses[HOUSING] = poses[NUT]
    return poses


def lay_out(design: Design) -> dict[str, Pose]:
    """The pose of each part that the design has, by role."""
    return poses_at(design, stations(design))


def axis_height(design: Design) -> float:
    """Of the axis above the block units' mounting plane; zero without a block unit."""
    units = (design.drive_unit, design.far_unit)
    return max((unit.axis_height or 0.0 for unit in units if unit), default=0.0)


def resting_pose(design: Design) -> Pose:
    """The drive in the world: along X and on z = 0 when level, raised by its incline."""
    incline = math.radians(design.screw.incline)
    cos, sin = round(math.cos(incline), 15), math.sin(incline)
    height = axis_height(design)
    return Pose((0.0 - height * sin, 0.0, height * cos), (cos, 0.0, sin), (0.0, 1.0, 0.0))
