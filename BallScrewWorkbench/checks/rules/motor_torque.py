"""Whether the motor gives the torque of every phase at that phase's speed."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...i18n import tr, translatable
from ...parsing.torque_curves import read_curves
from .. import defaults
from ..context import CheckContext
from ..declaration import Value, records, rule
from ..finding import at_least, compared, figure, stated, unasked, warned, with_limit
from ..formula import equation
from ..mechanics import stepper
from ..mechanics.motor_torque import (
    Envelope,
    continuous_known_rpm,
    continuous_torque,
    envelope_of,
    motor_rpm,
    thermal_utilisation,
    torque_safety,
)
from ..mechanics.torque import rms, steady_torques, torque_equation, torques, train_of
from ..result import Check
from .motor_doubts import motor_doubts

_COLUMNS = {
    "curve": ("curve",),
    "estimate": ("holding_torque", "rated_current", "resistance", "inductance"),
    "rating": ("peak_torque",),
    "label": ("holding_torque", "peak_torque"),
}


@rule(
    translatable("Peak torque"),
    asked_by="chosen_motor.has_peak_torque",
    symbols={"α": translatable("angular acceleration of the screw")},
    warns_about_design=True,
    rests_on=(defaults.stepper_safety, defaults.ramp_for_torque),
)
@records(
    Value("available_torque", translatable("Available torque at top speed"), "N·m", "motor", 145),
    Value(
        "torque_margin",
        translatable("Ratio of available to required peak torque"),
        "",
        "motor",
        150,
    ),
)
def peak_torque(context: CheckContext) -> Check:
    """S · |T| ≤ Tmax(n) in every phase, with n the highest motor speed within the phase."""
    motor, torque = context.design.chosen_motor, np.abs(torques(context)[1])
    if envelope := envelope_of(motor):
        check = _at_speed(context, envelope, torque)
    elif context.design.motor_model and not motor.peak_torque:
        remedy = tr("The catalogue has no peak torque for this motor: give motor.peak_torque.")
        check = stated("unknown", _needed(torque.max()), remedy)
    else:
        check = unasked(_needed(torque.max()))
    if doubts := " ".join(motor_doubts(motor)):
        verdict = check.verdict if check.verdict in ("fail", "unknown") else "warn"
        return replace(check, verdict=verdict, message=f"{doubts} {check.message}")
    return check


def _needed(torque: float) -> str:
    return tr("The required peak torque is {torque}.", torque=figure(torque, "N·m"))


def _at_speed(context: CheckContext, envelope: Envelope, torque: np.ndarray) -> Check:
    motor, duty = envelope.motor, context.duty
    speeds = motor_rpm(duty, context.nut.lead, motor)
    limits = envelope.in_phases(duty, speeds)
    phase, top = int((torque / limits).argmax()), float(speeds.max())
    needed, available, rpm = float(torque[phase]), float(limits[phase]), float(speeds[phase])
    safety = torque_safety(motor)
    permitted = available / safety
    context.record(torque_margin=np.divide(available, needed))
    if envelope.knows(top) or envelope.basis(top) == "estimate":
        context.record(available_torque=float(envelope.at(top)))
    _note_basis(context, envelope, top)
    _uses(context, *_COLUMNS[envelope.basis(top)], "inertia")

    basis = envelope.basis(rpm)
    follows_speed = basis == "estimate" or (basis == "curve" and envelope.knows(rpm))
    figures = {"needed": figure(needed, "N·m"), "rpm": figure(rpm, "rpm")}
    figures["available"] = figure(round(available, 6), "N·m")
    if follows_speed:
        message = (
            tr("{needed} is required at {rpm}, where the motor gives an estimated {available}.")
            if basis == "estimate"
            else tr("{needed} is required at {rpm}, where the motor's curve gives {available}.")
        ).format(**figures)
        remedy = tr(
            "Use a motor that gives at least {torque} at that speed, or reduce the speed.",
            torque=at_least(needed * safety, "N·m"),
        )
    else:
        message = _needed(needed)
        # A running stepper gives only part of its holding torque.
        is_held = not envelope.curve and available != motor.peak_torque
        remedy = (
            tr("Use a motor that gives at least {torque} while it runs.")
            if is_held or envelope.curve
            else tr("Use a motor with a peak torque of at least {torque}.")
        ).format(torque=at_least(needed * safety, "N·m"))
    if safety != 1:
        message += " " + tr(
            "With a safety factor of {safety}, the limit is {limit}.",
            safety=figure(safety),
            limit=figure(permitted, "N·m"),
        )
    elif not follows_speed:
        message = with_limit(message, permitted, "N·m")
    if needed > permitted:
        remedy += " " + _less_torque(context, permitted, lambda each: float(np.abs(each).max()))
    check = compared(
        needed, permitted, "N·m", message, remedy,
        working=[
            torque_equation(context, phase),
            equation("Tp = Tmax / S", permitted, "N·m", Tmax=available, S=safety),
        ],
        method=context.method_title,
    )  # fmt: skip
    if envelope.knows(top) or check.verdict == "fail":
        return check
    check = warned(check, *_not_known(envelope, top))
    if envelope.basis(top) == "curve":
        return replace(check, verdict="unknown", capacity=None, utilisation=None)
    return check


def _not_known(envelope: Envelope, rpm: float) -> tuple[str, str]:
    """Why the torque at this speed is not known, and what to give."""
    motor, basis = envelope.motor, envelope.basis(rpm)
    speeds = {"rpm": figure(rpm, "rpm"), "known": figure(envelope.known_rpm, "rpm")}
    remedy = tr("Give the maker's torque curve as motor.curve.")
    if basis == "curve":
        message = tr("The curve ends at {known}, so the torque at {rpm} is not known.", **speeds)
        return message, tr("Give a curve that reaches this speed, or reduce the speed.")
    if basis == "estimate":
        return tr("The estimate is calibrated only for 24 to 60 V and up to 1500 rpm."), remedy
    if basis == "rating":
        return _above_rated_speed(**speeds), remedy
    message = tr(
        "The torque at {rpm} is not known, and may be far lower: a stepper motor loses most of "
        "its torque by 1000 rpm.",
        **speeds,
    )
    if not motor.is_stepper:
        return message, remedy + " " + tr("For a servo motor, motor.rated_torque is enough.")
    lacking = stepper.lacks_for_estimate(motor)
    if not motor.supply_voltage and read_curves(motor.curve):
        return message, tr("Give motor.supply_voltage, which selects the catalogue's curve.")
    return message, remedy + " " + tr("For an estimate, give {keys}.", keys=", ".join(lacking))


def _above_rated_speed(rpm: str, known: str) -> str:
    return tr(
        "The rated figures are taken to hold up to {known}; at {rpm} the torque may be lower.",
        known=known,
        rpm=rpm,
    )


def _note_basis(context: CheckContext, envelope: Envelope, rpm: float) -> None:
    curve, motor = envelope.curve, envelope.motor
    if curve and curve.voltage:
        context.assume(
            tr(
                "The motor's torque is taken from the catalogue's curve for {voltage}, which ends "
                "at {rpm}.",
                voltage=figure(curve.voltage, "V"),
                rpm=figure(envelope.curve_end, "rpm"),
            )
        )
    if curve and curve.current and motor.current and motor.current < curve.current:
        context.assume(
            tr(
                "The curve was measured at {current}, and is reduced in proportion to the current.",
                current=figure(curve.current, "A"),
            )
        )
    if envelope.basis(rpm) == "estimate":
        context.assume(
            tr(
                "The stepper's torque at {rpm} is an estimate from its winding and supply: "
                "typically {typical}, with errors of −41 to +49 % against published curves. The "
                "check uses 70 % of it. A curve in motor.curve replaces the estimate.",
                rpm=figure(rpm, "rpm"),
                typical=figure(float(stepper.typical_torque(motor, np.asarray(rpm))), "N·m"),
            )
        )
    elif envelope.basis(rpm) == "label" and motor.holding_torque:
        context.assume(tr("A running stepper is taken to give 73 % of its holding torque at most."))


def _uses(context: CheckContext, *columns: str) -> None:
    """Notes the catalogue's doubtful values, unless the design overrides them."""
    design = context.design
    for column in columns:
        if design.motor_model and not getattr(design.motor, column):
            context.uses(design.motor_model, column)


def _less_torque(
    context: CheckContext, limit: float, measure: Callable[[np.ndarray], float]
) -> str:
    """The way to need less torque that suits its cause."""
    steady, duty, motor = steady_torques(context), context.duty, context.design.chosen_motor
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
    asked_by="chosen_motor.has_continuous_torque",
    warns_about_design=True,
    rests_on=(defaults.no_rest, defaults.ramp_for_torque),
)
def rms_torque(context: CheckContext) -> Check:
    """The limit is the continuous torque, weighted by the heat of each phase at its own speed."""
    duty, torque, motor = context.duty, torques(context)[1], context.design.chosen_motor
    effective = float(rms(torque, duty))
    message = tr("The RMS torque over the cycle is {torque}.", torque=figure(effective, "N·m"))
    if not motor.has_continuous_torque:
        return unasked(message)
    _uses(context, "rated_torque")
    used = float(thermal_utilisation(torque, duty, context.nut.lead, motor))
    rated = float(continuous_torque(motor, 0.0))
    is_reduced = used * rated > effective * (1 + 1e-9)
    limit = effective / used if is_reduced else rated
    message = with_limit(message, limit, "N·m")
    if is_reduced:
        message += " " + tr("It allows for the lower continuous torque at high speed.")
    sums = {"Σ(T² · t)": torque**2 @ duty.time, "Σ(t)": duty.total_time}
    check = compared(
        effective, limit, "N·m", message,
        tr(
            "Use a motor with a continuous torque of at least {torque}.",
            torque=at_least(effective * (rated / limit), "N·m"),
        ) + " " + _less_torque(context, limit, lambda each: float(rms(each, duty))),
        working=[equation("Trms = √(Σ(T² · t) / Σ(t))", effective, "N·m", **sums)],
        method="THK",
    )  # fmt: skip
    top, known = context.max_rpm * motor.ratio, continuous_known_rpm(motor)
    if top <= known:
        return check
    return warned(
        check,
        _above_rated_speed(figure(top, "rpm"), figure(known, "rpm")),
        tr("Give the maker's continuous torque curve as motor.continuous_curve."),
    )
