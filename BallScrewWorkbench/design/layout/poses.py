"""Where the parts of a design stand in the drive's frame: Z toward the far end, -Y down."""

import math

from ..design import Design
from ..part_kinds import roles_of
from ..pose import Pose
from .kinds import LAYOUTS
from .stations import Stations, stations


def poses_at(design: Design, planned: Stations) -> dict[str, Pose]:
    return {
        role.name: LAYOUTS[role.kind.name].pose(design, planned, role) for role in roles_of(design)
    }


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
