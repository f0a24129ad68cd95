"""Refuses a motor, coupling, belt and mount that contradict one another."""

import math

from ..catalog.motor import MotorModel
from ..catalog.motor_frames import frame_name
from ..catalog.pulley import Pulley
from ..errors import InputError
from ..i18n import tr
from .design import Design

_RATIO_TOLERANCE = 0.005  # so that 1.33 stands for 32 teeth over 24


def check_train(design: Design) -> None:
    motor = design.motor
    if bool(design.motor_pulley) != bool(design.screw_pulley):
        lacking = "motor.screw_pulley" if design.motor_pulley else "motor.motor_pulley"
        raise InputError(tr("{field} is missing: a belt needs two pulleys.", field=lacking))
    if design.coupling and design.screw.rotating == "nut":
        raise InputError(
            tr("motor.coupling: a rotating nut is driven by a belt. Give the two pulleys instead.")
        )
    if design.pulleys:
        _check_belt(design, *design.pulleys)
    if motor.hole_square and motor.bolt_circle:
        raise InputError(tr("Give motor.hole_square or motor.bolt_circle, not both."))
    if part := design.motor_part:
        if motor.frame and frame_name(motor.frame, design.chosen_motor.is_stepper) != part.frame:
            raise InputError(
                tr(
                    "motor.frame is {given}, but {motor} has the frame {frame}. Leave it out.",
                    given=motor.frame, motor=part.designation, frame=part.frame,
                )
            )  # fmt: skip
        _check_sizes(part)
    elif design.made_mount and design.nut:  # without a nut, a selection may choose the motor
        raise InputError(
            tr("motor.mount is made to suit the motor: give motor.model or motor.frame.")
        )
    if design.made_mount and design.motor_bracket:
        raise InputError(
            tr(
                "motor.mount: {unit} carries the motor itself. Leave motor.mount out, or choose "
                "another unit for supports.drive_end.",
                unit=design.motor_bracket.designation,
            )
        )
    if design.far_unit and design.far_unit.carries_motor:
        raise InputError(
            tr(
                "supports.far_end: {unit} carries the motor, so it belongs at the drive end.",
                unit=design.far_unit.designation,
            )
        )


def _check_belt(design: Design, first: Pulley, second: Pulley) -> None:
    motor, ratio = design.motor, second.teeth / first.teeth
    if design.coupling:
        raise InputError(tr("Give motor.coupling or the two pulleys, not both."))
    if not first.shares_belt_with(second):
        raise InputError(
            tr(
                "motor.screw_pulley: {second} does not take the same belt as {first}. Profile, "
                "pitch and belt width must be alike.",
                first=first.designation, second=second.designation,
            )
        )  # fmt: skip
    if motor.ratio != 1 and not math.isclose(motor.ratio, ratio, rel_tol=_RATIO_TOLERANCE):
        raise InputError(
            tr(
                "motor.ratio is {given:g}, but the pulleys give {ratio:.4g}. Leave it out, or "
                "choose other pulleys.",
                given=motor.ratio, ratio=ratio,
            )
        )  # fmt: skip
    if motor.belt_length and motor.centre_distance:
        raise InputError(
            tr(
                "Give motor.belt_length or motor.centre_distance, not both: each follows from "
                "the other."
            )
        )
    if design.motor_bracket:
        raise InputError(
            tr(
                "motor.screw_pulley: {unit} holds the motor in line with the screw, so it needs a "
                "coupling.",
                unit=design.motor_bracket.designation,
            )
        )


def _check_sizes(motor: MotorModel) -> None:
    """The keys, the row and the frame may each have given some of them."""
    hole, offset = motor.hole_diameter or 0.0, motor.hole_offset
    spread = "motor.hole_square" if motor.hole_square else "motor.bolt_circle"
    for small, inner, large, outer in (
        (
            "motor.shaft_diameter",
            motor.shaft_diameter,
            "motor.pilot_diameter",
            motor.pilot_diameter,
        ),
        ("motor.pilot_diameter", motor.pilot_diameter, "motor.width", motor.width),
        ("motor.pilot_length", motor.pilot_length, "motor.shaft_length", motor.shaft_length),
        (spread, offset and 2 * offset + hole, "motor.width", motor.width),
        ("motor.pilot_diameter", motor.pilot_diameter, spread, offset and 8**0.5 * offset - hole),
    ):
        if inner and outer and inner >= outer:
            raise InputError(
                tr(
                    "{small} is too large for {large}. Check both: what you do not give comes from "
                    "the motor's model or its frame size.",
                    small=small, large=large,
                )
            )  # fmt: skip
