"""Where a part stands, without a CAD kernel."""

import math
from dataclasses import dataclass

Vector = tuple[float, float, float]

SHAFT, NUT, DRIVE_SUPPORT, FAR_SUPPORT, HOUSING = (
    "shaft", "nut", "drive_support", "far_support", "housing",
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
