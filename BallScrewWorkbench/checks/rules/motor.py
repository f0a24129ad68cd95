"""Whether the motor, its encoder and its brake suit the drive."""

from collections.abc import Callable

import numpy as np

from ...design.criteria import Motor
from ...i18n import tr, translatable
from .. import defaults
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
from ..mechanics.torque import rms, steady_torques, torque_equation, torques, train_of
from ..result import Check

# Both are our own defaults, for a motor that does not give its own.
_STEPPER_SAFETY = 2.0
USUAL_INERTIA_RATIO = 10.0


def torque_safety(motor: Motor) -> float:
    return motor.torque_safety or (_STEPPER_SAFETY if motor.step_angle else 1.0)


def pulses_per_turn(motor: Motor) -> float | None:
    return 360 / motor.step_angle * motor.microsteps if motor.step_angle else motor.encoder_counts


def feed_per_pulse(lead: Number, motor: Motor, pulses: float) -> Number:
    """s = Ph / (i · B) in mm, with B pulses per motor revolution. THK, formula (52)."""
    return lead / motor.ratio / pulses


@rule(translatable("Motor speed"), asked_by="motor.max_rpm", independent_of_supports=True)
@records(Value("motor_rpm", translatable("Maximum motor speed"), "rpm", "motor", 120))
def motor_speed(context: CheckContext) -> Check:
    motor = context.design.motor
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


@rule(
    translatable("Peak torque"),
    asked_by="motor.peak_torque",
    symbols={"α": translatable("angular acceleration of the screw")},
    rests_on=(defaults.stepper_safety, defaults.ramp_for_torque),
)
@records(
    Value(
        "torque_margin",
        translatable("Ratio of available to required peak torque"),
        "",
        "motor",
        150,
    )
)
def peak_torque(context: CheckContext) -> Check:
    motor, torque = context.design.motor, torques(context)[1]
    phase = int(np.abs(torque).argmax())
    peak, safety = abs(float(torque[phase])), torque_safety(motor)
    message = tr("The required peak torque is {torque}.", torque=figure(peak, "N·m"))
    if motor.peak_torque is None:
        return unasked(message)
    if motor.step_angle:
        context.assume(
            tr(
                "For a stepper motor, the peak torque must be read from its torque curve at the "
                "maximum speed."
            )
        )
    context.record(torque_margin=np.divide(motor.peak_torque, peak))
    permitted = motor.peak_torque / safety
    if safety == 1:
        message = with_limit(message, permitted, "N·m")
    else:
        message += " " + tr(
            "With a safety factor of {safety}, the limit is {limit}.",
            safety=figure(safety),
            limit=figure(permitted, "N·m"),
        )
    return compared(
        peak, permitted, "N·m", message,
        tr(
            "Use a motor with a peak torque of at least {torque}.",
            torque=at_least(peak * safety, "N·m"),
        ) + " " + _less_torque(context, permitted, lambda each: float(np.abs(each).max())),
        working=[
            torque_equation(context, phase),
            equation("Tp = Tmax / S", permitted, "N·m", Tmax=motor.peak_torque, S=safety),
        ],
        method=context.method_title,
    )  # fmt: skip


def _less_torque(
    context: CheckContext, limit: float, measure: Callable[[np.ndarray], float]
) -> str:
    """The way to need less torque that suits its cause."""
    steady, duty, motor = steady_torques(context), context.duty, context.design.motor
    if measure(steady) < limit:
        return tr("Or reduce the acceleration.")
    drag = (train_of(context).drag + motor.drag_torque) / motor.ratio
    if measure(drag * duty.moving) > measure(steady) / 2:
        return tr("Most of it is drag: reduce the preload or seal drag, or add a gear reduction.")
    if np.abs(duty.weight).max() > np.abs(duty.steady_force).max() / 2:
        return tr(
            "Most of it carries the weight: use a smaller lead, a gear reduction or a "
            "counterweight."
        )
    return tr("The steady load alone needs too much: use a smaller lead or a gear reduction.")


@rule(
    translatable("RMS torque"),
    asked_by="motor.rated_torque",
    rests_on=(defaults.no_rest, defaults.ramp_for_torque),
)
def rms_torque(context: CheckContext) -> Check:
    duty, torque, rated = context.duty, torques(context)[1], context.design.motor.rated_torque
    effective = float(rms(torque, duty))
    message = tr("The RMS torque over the cycle is {torque}.", torque=figure(effective, "N·m"))
    if rated is None:
        return unasked(message)
    sums = {"Σ(T² · t)": torque**2 @ duty.time, "Σ(t)": duty.total_time}
    return compared(
        effective, rated, "N·m", with_limit(message, rated, "N·m"),
        tr(
            "Use a motor with a continuous torque of at least {torque}.",
            torque=at_least(effective, "N·m"),
        ) + " " + _less_torque(context, rated, lambda each: float(rms(each, duty))),
        working=[equation("Trms = √(Σ(T² · t) / Σ(t))", effective, "N·m", **sums)],
        method="THK",
    )  # fmt: skip


@rule(translatable("Inertia ratio"), asked_by="motor.max_inertia_ratio")
@records(Value("inertia_ratio", translatable("Inertia ratio"), "", "motor", 140))
def inertia_ratio(context: CheckContext) -> Check:
    motor = context.design.motor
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
    Value("feed_per_pulse", translatable("Travel per pulse"), "mm", "motor", 160),
    Value(
        "required_counts", translatable("Required pulses per motor revolution"), "", "motor", 180
    ),
    Value("required_step_angle", translatable("Required step angle"), "°", "motor", 190),
)
def resolution(context: CheckContext) -> Check:
    motor, wanted, lead = context.design.motor, context.criteria.resolution, context.nut.lead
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
    context.record(feed_per_pulse=feed)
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
    motor = context.design.motor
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
