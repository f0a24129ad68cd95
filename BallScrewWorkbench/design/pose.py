"""Where a part stands, without a CAD kernel."""

import math
from dataclasses import dataclass

Vector = tuple[float, float, float]

SHAFT, NUT, DRIVE_SUPPORT, FAR_SUPPORT, HOUSING = (
    "shaft", "nut", "drive_support", "far_support", "housing",
)  # fmt: skip
MOTOR, COUPLING, MOTOR_MOUNT, MOTOR_PULLEY, SCREW_PULLEY, BELT = (
    "motor", "coupling", "motor_mount", "motor_pulley", "screw_pulley", "timing_belt",
)  # fmt: skip


@dataclass(frozen=True)
class Pose:
    """A part's own origin and axes, seen from another right-handed frame."""

    origin: Vector = (0.0, 0.0, 0.0)
    z_axis: Vector = (0.0, 0.0, 1.0)
    x_axis: Vector = (1.0, 0.0, 0.0)

    def along(self, distance: float) -> Vector:
        """The point at `distance` on the part's own Z axis."""
        (x, y, z), (dx, dy, dz) = self.origin, self.z_axis
        return (x + distance * dx, y + distance * dy, z + distance * dz)


def on_axis(station: float, reverse: bool = False, turn: float = 0.0) -> Pose:
    """A part on the Z axis, perhaps end for end with its Y kept, then turned by `turn` degrees."""
    sign = -1.0 if reverse else 1.0
    angle = math.radians(turn)
    x_axis = (sign * math.cos(angle), sign * math.sin(angle) + 0.0, 0.0)
    return Pose((0.0, 0.0, station), (0.0, 0.0, sign), x_axis)


def seen_from(frame: Pose, point: Vector) -> Vector:
    """A point in a part's own coordinates."""
    (a, b, c), (d, e, f) = frame.z_axis, frame.x_axis
    y_axis = (b * f - c * e, c * d - a * f, a * e - b * d)
    offset = [there - here for there, here in zip(point, frame.origin, strict=True)]
    x, y, z = (
        sum(p * q for p, q in zip(offset, axis, strict=True))
        for axis in (frame.x_axis, y_axis, frame.z_axis)
    )
    return x, y, z
