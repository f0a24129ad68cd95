"""Whether the motor's speed, inertia and resolution suit the drive."""

import numpy as np

from ...design.motor import Motor
from ...i18n import tr, translatable
from ..context import CheckContext
from ..declaration import Value, records, rule
from ..finding import (  # fmt: skip
    MissingData,
    Number,
    at_least,
    at_most,
    compared,
    figure,
    skipped,
    stated,
    unasked,
    warned,
    with_limit,
)
from ..formula import equation
from ..mechanics.stepper import USUAL_STEP_ANGLE
from ..mechanics.torque import torques, train_of
from ..result import Check

USUAL_INERTIA_RATIO = 10.0  # our own default, for a motor that does not give its own


def pulses_per_turn(motor: Motor) -> float | None:
    if not motor.is_stepper:
        return motor.encoder_counts
    return 360 / (motor.step_angle or USUAL_STEP_ANGLE) * motor.microsteps


def feed_per_pulse(lead: Number, motor: Motor, pulses: float) -> Number:
    """s = Ph / (i · B) in mm, with B pulses per motor revolution. THK, formula (52)."""
    return lead / motor.ratio / pulses


@rule(translatable("Motor speed"), asked_by="chosen_motor.max_rpm", independent_of_supports=True)
@records(Value("motor_rpm", translatable("Maximum motor speed"), "rpm", "motor", 120))
def motor_speed(context: CheckContext) -> Check:
    motor = context.design.chosen_motor
    rpm = context.max_rpm * motor.ratio
    context.record(motor_rpm=rpm)
    message = tr("The maximum motor speed is {rpm}.", rpm=figure(rpm, "rpm"))
    if motor.max_rpm is None:
        return unasked(message)
    return compared(
        rpm, motor.max_rpm, "rpm", with_limit(message, motor.max_rpm, "rpm"),
        tr(
            "Use a faster motor, reduce the speed to {share}, or use a lead of at least {lead}.",
            share=at_most(100 * np.divide(motor.max_rpm, rpm), "%"),
            lead=at_least(context.nut.lead * rpm / motor.max_rpm, "mm"),
        ),
        working=[equation("nM = i · n", rpm, "rpm", i=motor.ratio, n=context.max_rpm)],
        method="THK",
    )  # fmt: skip


@rule(translatable("Inertia ratio"), asked_by="motor.max_inertia_ratio")
@records(Value("inertia_ratio", translatable("Inertia ratio"), "", "motor", 140))
def inertia_ratio(context: CheckContext) -> Check:
    motor = context.design.chosen_motor
    if motor.inertia is None:
        if motor.max_inertia_ratio:
            raise MissingData(tr("The inertia ratio needs motor.inertia."))
        return skipped(tr("The rotor inertia is not given."))
    torques(context)
    load = context.values["load_inertia"]
    ratio, most = load / motor.inertia, motor.max_inertia_ratio or USUAL_INERTIA_RATIO
    context.record(inertia_ratio=ratio)
    message = tr("The load inertia is {ratio} times the rotor inertia.", ratio=figure(ratio))
    remedy = tr(
        "Use a motor with a rotor inertia of at least {inertia}, or a gear ratio of {ratio}.",
        inertia=at_least(load / most, "kg·m²"),
        ratio=at_least(motor.ratio * (ratio / most) ** 0.5),
    )
    working = [
        equation(
            "JL = (m · (Ph / (2000π))² + J) / i²", load, "kg·m²",
            m=context.duty.mass.max(), Ph=context.nut.lead,
            J=train_of(context).inertia + motor.coupling_inertia, i=motor.ratio,
        ),
        equation("R = JL / JM", ratio, JL=load, JM=motor.inertia),
    ]  # fmt: skip
    if ratio > most and motor.max_inertia_ratio is None:
        advice = tr("Most motors are hard to tune at an inertia ratio above 10.")
        return warned(stated("pass", message, working=working, method="THK"), advice, remedy)
    return compared(
        ratio, most, "", with_limit(message, most, ""), remedy, working=working, method="THK"
    )


@rule(
    translatable("Resolution"),
    asked_by="checks.resolution",
    symbols={"s": translatable("travel per pulse")},
    has_margin=False,
    independent_of_supports=True,
)
@records(
    Value("steps_per_mm", translatable("Steps per mm"), "", "motor", 158),
    Value("feed_per_pulse", translatable("Travel per pulse"), "mm", "motor", 160),
    Value(
        "required_counts", translatable("Required pulses per motor revolution"), "", "motor", 180
    ),
    Value("required_step_angle", translatable("Required step angle"), "°", "motor", 190),
)
def resolution(context: CheckContext) -> Check:
    motor, wanted, lead = context.design.chosen_motor, context.criteria.resolution, context.nut.lead
    pulses = pulses_per_turn(motor)
    needed = feed_per_pulse(lead, motor, 1) / wanted if wanted else 0.0
    if wanted:
        context.record(required_counts=needed, required_step_angle=360 / needed)
    if pulses is None:
        if wanted is None:
            return skipped(tr("Neither an encoder nor a step angle is given."))
        return skipped(
            tr(
                "The motor will need {pulses} pulses per revolution, or a step angle of {angle}.",
                pulses=at_least(needed),
                angle=at_most(360 / needed, "°"),
            )
        )
    feed = feed_per_pulse(lead, motor, pulses)
    context.record(feed_per_pulse=feed, steps_per_mm=pulses * motor.ratio / lead)
    if motor.is_stepper and not motor.step_angle:
        context.assume(
            tr(
                "No step angle is given, so {angle} is assumed.",
                angle=figure(USUAL_STEP_ANGLE, "°"),
            )
        )
    message = tr("The travel per pulse is {feed}.", feed=figure(feed, "mm"))
    if wanted is None:
        return unasked(message)
    return compared(
        feed, wanted, "mm", with_limit(message, wanted, "mm"),
        tr(
            "Use at least {pulses} pulses per revolution, or a smaller lead.",
            pulses=at_least(needed),
        ),
        working=[equation("s = Ph / (i · B)", feed, "mm", Ph=lead, i=motor.ratio, B=pulses)],
        method="THK",
    )  # fmt: skip


@rule(translatable("Pulse rate"), asked_by="motor.max_pulse_rate", independent_of_supports=True)
@records(Value("pulse_rate", translatable("Maximum pulse rate"), "Hz", "motor", 170))
def pulse_rate(context: CheckContext) -> Check:
    motor = context.design.chosen_motor
    pulses = pulses_per_turn(motor) or context.values.get("required_counts")
    if pulses is None:
        raise MissingData(tr("The pulse rate needs motor.step_angle or motor.encoder_counts."))
    rpm = context.max_rpm * motor.ratio
    rate = pulses * rpm / 60
    context.record(pulse_rate=rate)
    message = tr("The pulse rate at maximum speed is {rate}.", rate=figure(rate, "Hz"))
    if motor.max_pulse_rate is None:
        return unasked(message)
    return compared(
        rate, motor.max_pulse_rate, "Hz", with_limit(message, motor.max_pulse_rate, "Hz"),
        tr(
            "Use at most {pulses} pulses per revolution, or a larger lead.",
            pulses=at_most(pulses * np.divide(motor.max_pulse_rate, rate)),
        ),
        working=[equation("f = B · nM / 60", rate, "Hz", B=pulses, nM=rpm)],
        method="THK",
    )  # fmt: skip
