"""The usual flange, pilot, holes and shaft of each frame size, for a motor that lacks its own."""

from dataclasses import replace
from typing import Any

from ..i18n import tr
from .column_words import in_words
from .motor import MotorModel, read_frame
from .tables import table

# Either of a pair says all that the other would.
_ALTERNATIVES = (("hole_square", "bolt_circle"), ("hole_diameter", "mounting_thread"))
_NEMA_FRAMES = {"42 mm": "NEMA 17", "56 mm": "NEMA 23", "57 mm": "NEMA 23", "86 mm": "NEMA 34"}


def frame_name(frame: str, is_stepper: bool) -> str:
    """Steppers are also sold by their width. At 60 mm, their flange is not that of a servo."""
    name = read_frame(frame, "motor.frame")[0] if frame else ""
    return "NEMA 24" if is_stepper and name == "60 mm" else _NEMA_FRAMES.get(name, name)


def frame_sizes(frame: str) -> dict[str, Any]:
    """By column of a motor. Empty for a frame that is not in the table."""
    row = next((row for row in table("motors/tables/frames") if row["frame"] == frame), {})
    readers = {"mounting_thread": str, "hole_count": int}
    return {
        key: readers.get(key, float)(cell)
        for key, cell in row.items()
        if cell and key not in ("frame", "source")
    }


def with_sizes(motor: MotorModel, given: dict[str, Any]) -> MotorModel:
    """With the user's own values in place of the row's, and of the row's doubts about them."""
    for pair in _ALTERNATIVES:
        for first, second in (pair, pair[::-1]):
            if first in given and second not in given:
                motor = replace(motor, **{second: getattr(MotorModel(designation=""), second)})
    return replace(
        motor,
        **given,
        estimated=tuple(name for name in motor.estimated if name not in given),
        unverified=tuple(name for name in motor.unverified if name not in given),
    )


def with_frame_sizes(motor: MotorModel) -> MotorModel:
    """Fills the gaps from the frame, and marks each as estimated."""
    known = {
        name for pair in _ALTERNATIVES if any(getattr(motor, n) for n in pair) for name in pair
    }
    filled = {
        name: size
        for name, size in frame_sizes(motor.frame).items()
        if not getattr(motor, name) and name not in known
    }
    if "mounting_thread" not in filled and not motor.mounting_thread:
        filled.pop("mounting_depth", None)
    return replace(motor, **filled, estimated=(*motor.estimated, *filled))


def frame_caution(motor: MotorModel) -> str:
    return tr(
        "These are the usual values of the frame size, not this motor's own: {columns}. Compare "
        "them with its drawing, and give those that differ under [motor].",
        columns=in_words(motor.estimated),
    )
