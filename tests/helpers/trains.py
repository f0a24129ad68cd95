"""Designs with a drive train."""

import math

from BallScrewWorkbench import api
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.poses import lay_out
from BallScrewWorkbench.design.pose import Pose

STEPPER = {"model": "23HS30-2804S", "supply_voltage": 48}
JAW = {"coupling": "ROTEX GS 14"}
BELT = {"motor_pulley": "20-5M-15", "screw_pulley": "40-5M-15"}


def axis(motor, drive_end="BK12", nut="SFU1605", far_end="BF12", **tables):
    """A light axis at 480 rpm. Further tables are merged into its own."""
    data = {
        "screw": {"nut": nut, "stroke": 200},
        "supports": {"drive_end": drive_end, "far_end": far_end},
        "motion": {"mass": 20, "speed": 40, "ramp_time": 0.2},
        "motor": motor,
    }
    for name, table in tables.items():
        data[name] = data.get(name, {}) | table
    return api.design_from_dict(data)


def in_bracket(motor=STEPPER | JAW):
    return axis(motor, "HM10-57", "SFU1204-3", "BF10")


def large(motor, drive_end="BK20", **tables):
    return axis(motor, drive_end, "SFU3205", "BF20", **tables)


def displaced(design, *roles, shift=(0, 0, 0), tilt=0.0):
    """Its installation with some parts moved, and each turned about Y through its own origin."""
    poses = lay_out(design)
    sin, cos = math.sin(math.radians(tilt)), math.cos(math.radians(tilt))
    for role in roles:
        origin = tuple(a + b for a, b in zip(poses[role].origin, shift, strict=True))
        axes = poses[role].z_axis, poses[role].x_axis
        poses[role] = Pose(origin, *((cos * x + sin * z, y, cos * z - sin * x) for x, y, z in axes))
    return install(design, poses)


# One of each way in which a motor can be held.
MOUNTED = {
    "end plate": lambda: axis(STEPPER | JAW | {"mount": "plate"}),
    "bracket": lambda: axis(STEPPER | JAW | {"mount": "bracket"}),
    "plate on spacers": lambda: axis(STEPPER | JAW | {"mount": "plate"}, "FK12", far_end="FF12"),
    "bought bracket": in_bracket,
    "folded belt": lambda: axis(STEPPER | BELT | {"mount": "plate"}),
    "outboard belt": lambda: axis(
        STEPPER | BELT | {"mount": "plate", "belt_layout": "outboard", "belt_direction": "up"}
    ),
    "tapped motor": lambda: axis(
        {"model": "LDO-42STH48-2504AH", "coupling": "ROTEX GS 12", "mount": "bracket"},
        "EK10", "SFU1204-3", "EF10",
    ),
    "servo": lambda: large(
        {"model": "R88M-G75030", "coupling": "ROTEX GS 19 98 ShA", "mount": "bracket"}
    ),
}  # fmt: skip
