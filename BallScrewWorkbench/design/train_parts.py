"""The parts of a drive train that follow from the settings, and have no catalogue row as such."""

from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar

from ..catalog.motor import MotorModel
from ..catalog.motor_frames import frame_name, with_frame_sizes, with_sizes
from ..catalog.part import Part
from .motor import SIZE_KEYS, Motor


@dataclass(frozen=True, kw_only=True)
class TimingBelt(Part):
    """Its length is the layout's."""

    category: ClassVar[str] = "belt"


@dataclass(frozen=True, kw_only=True)
class MadeMount(Part):
    """Its designation is its style, and its sizes are the layout's."""

    category: ClassVar[str] = "mount"


@lru_cache(maxsize=256)
def motor_part(motor: Motor, model: MotorModel | None) -> MotorModel | None:
    """The motor as it is drawn and ordered: the user's keys, then the row, then the frame."""
    if not (model or motor.frame or motor.width):
        return None
    given = {key: size for key in SIZE_KEYS if (size := getattr(motor, key))}
    is_stepper = motor.is_stepper or bool(model and model.holding_torque)
    frame = frame_name((model.frame if model else "") or motor.frame, is_stepper)
    row = model or MotorModel(designation=frame or f"{motor.width:g} mm")
    return with_frame_sizes(with_sizes(row, given | {"frame": frame}))
