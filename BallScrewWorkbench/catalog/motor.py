"""A stepper or servo motor: its torque, its winding, and the face by which it is mounted."""

import math
import re
from dataclasses import dataclass
from typing import ClassVar

from ..errors import InputError
from ..i18n import tr
from ..parsing.did_you_mean import quoted
from .part import Part, column

_FRAME = re.compile(r"NEMA[ -]?([1-9]\d?)|([1-9]\d{1,2})(?: ?mm)?", re.IGNORECASE)
_MM_PER_NEMA_SIZE = 2.54  # the size is the flange's width in tenths of an inch
_LEAST_METRIC_FRAME = 35  # a smaller bare number may be a NEMA size


@dataclass(frozen=True, kw_only=True)
class MotorModel(Part):
    """A column that has the name of a key under `[motor]` stands in for that key."""

    category: ClassVar[str] = "motor"
    recognised_by = ("holding_torque",)
    smaller_than = (("pilot_diameter", "width"), ("hole_square", "width"))

    frame: str = column("text", "Frame size, such as NEMA 23, or a flange such as 60 mm.")
    holding_torque: float | None = column("torque", "Holding torque. It marks a stepper motor.")
    step_angle: float | None = column("angle", "Full step angle.", most=90)
    rated_current: float | None = column("current", "Rated rms current of one phase.")
    resistance: float | None = column("resistance", "Resistance of one phase.")
    inductance: float | None = column("inductance", "Inductance of one phase.")
    rated_power: float | None = column("number", "Rated output of a servo motor.", unit="W")
    rated_torque: float | None = column("torque", "Continuous (rated) torque of a servo motor.")
    peak_torque: float | None = column("torque", "Peak torque of a servo motor.")
    rated_rpm: float | None = column("rpm", "Speed up to which the rated torque is available.")
    max_rpm: float | None = column("rpm", "Maximum speed of the motor.")
    curve: str = column("text", "Pull-out or peak torque curves, in the form given in motors.md.")
    continuous_curve: str = column("text", "Continuous torque curve of a servo motor.")
    inertia: float | None = column("inertia", "Moment of inertia of the motor's rotor.")
    max_inertia_ratio: float | None = column("number", "Maximum ratio of load to rotor inertia.")
    radial_load: float | None = column("force", "Permissible radial load on the motor shaft.")
    axial_load: float | None = column("force", "Permissible axial load on the motor shaft.")

    width: float | None = column("length", "Width of the square flange.")
    length: float | None = column("length", "Length of the body behind the mounting face.")
    pilot_diameter: float | None = column("length", "Diameter of the pilot (centring spigot).")
    pilot_length: float | None = column("length", "Height of the pilot above the mounting face.")
    shaft_diameter: float | None = column("length", "Diameter of the motor shaft.")
    shaft_length: float | None = column("length", "Length of the shaft from the mounting face.")
    hole_count: int | None = column("count", "Number of mounting holes, on the flange's diagonals.")
    hole_square: float | None = column("length", "Side of the square of mounting holes.")
    bolt_circle: float | None = column("length", "Bolt circle, where no hole square is given.")
    hole_diameter: float | None = column("length", "Diameter of plain mounting holes.")
    mounting_thread: str = column("text", "Thread of tapped mounting holes, such as M3.")
    mounting_depth: float | None = column("length", "Depth of the tapped holes.")

    @property
    def hole_offset(self) -> float | None:
        """Of each mounting hole from the two centre lines."""
        if self.hole_square:
            return self.hole_square / 2
        return self.bolt_circle / 2 / math.sqrt(2) if self.bolt_circle else None


def read_frame(text: str, field: str) -> tuple[str, float]:
    """A frame's usual spelling, and the nominal width of its flange in mm."""
    match = _FRAME.fullmatch(text.strip())
    if not match or (text.strip().isdigit() and int(match[2]) < _LEAST_METRIC_FRAME):
        raise InputError(
            tr(
                "{field}: {value} is not a frame size. Write it as NEMA 23 or as 60 mm.",
                field=field,
                value=quoted(text),
            )
        )
    if match[1]:
        return f"NEMA {match[1]}", int(match[1]) * _MM_PER_NEMA_SIZE
    return f"{match[2]} mm", float(match[2])
