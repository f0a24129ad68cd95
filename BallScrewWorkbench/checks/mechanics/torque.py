"""The torque in each phase of the duty, at the screw and at the motor."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ...catalog.nut import Nut
from ...design.design import Design
from ...i18n import tr, translatable
from ..context import CheckContext, once
from ..declaration import Value, records
from ..finding import MissingData, Number
from ..formula import equation
from ..methods import DENSITY, METHODS
from ..result import Step
from .cycle import Duty
from .efficiency import efficiencies, holding_efficiency, preload_torque
from .motor_torque import motor_rpm


@dataclass(frozen=True, kw_only=True)
class Train:
    """What the motor turns: numbers for one screw, or columns with one row a screw."""

    lead: Number
    forward: Number
    reverse: Number
    holding: Number  # the back-driving efficiency at rest
    drag: Number  # N·m, of the preload
    inertia: Number  # kg·m², of the shaft or the rotating nut
    slides: Number  # whether the thread is trapezoidal


def radius(lead: Number) -> Number:
    """In m: the travel for one radian."""
    return lead / (2e3 * math.pi)


def bar_inertia(diameter: Number, length: Number) -> Number:
    """J = ρ · π/32 · d⁴ · l, in kg·m² from mm, of a solid steel cylinder about its axis."""
    return DENSITY * math.pi / 32 * diameter**4 * length / 1e6


@dataclass(frozen=True, kw_only=True)
class _Terms:
    """The terms of the torque in each phase, each with the sign of the force."""

    force: np.ndarray  # N, through the thread
    driven: np.ndarray  # whether the screw drives that force, so that the efficiency divides
    back_efficiency: np.ndarray  # which multiplies otherwise
    mass: Number  # kg, that counts as inertia
    drag: np.ndarray
    angular: np.ndarray  # rad/s², of the screw
    gear_driven: np.ndarray  # whether the gear's losses count
    screw: np.ndarray
    motor: np.ndarray


def _terms(duty: Duty, train: Train, design: Design) -> _Terms:
    method, motor = METHODS[design.checks.method], design.chosen_motor
    arm, way = radius(train.lead), np.sign(duty.speed)
    angular = duty.acceleration / arm
    force, mass = duty.force, np.zeros(1)
    driven = duty.moving & (force * way > 0)
    if duty.is_spectrum:
        # A spectrum need not say which way the screw turns, so every step counts as driving.
        driven, way = duty.moving, np.where(force < 0, -1, 1) * duty.moving
    holding = np.maximum(train.holding, 0)
    back: Number = np.where(duty.moving, train.reverse, holding)
    if method.mass_as_inertia:
        # THK divides by the efficiency in every phase; at rest, the guide's drag helps to hold.
        help_at_rest = 0 if duty.is_spectrum else design.motion.resistance / design.motion.screws
        held = np.sign(force) * np.maximum(np.abs(force) - help_at_rest, 0)
        steady = np.where(duty.moving, duty.steady_force, held * (holding > 0))
        # A sliding thread loses too much for the accelerating force to pass it freely.
        force = np.where(train.slides, force, steady)
        driven = np.where(train.slides, driven, True)
        mass = np.where(train.slides, 0, duty.mass)

    driving = 1 / (train.forward * method.bearing_efficiency)
    thrust = force * np.where(driven, driving, back) + mass * duty.acceleration
    drag = way * (train.drag + motor.drag_torque)
    screw = thrust * arm + drag + train.inertia * angular
    geared = screw + motor.coupling_inertia * angular
    gear_driven = geared * way > 0
    losses = np.where(gear_driven, 1 / motor.gear_efficiency, 1)
    return _Terms(
        force=force,
        driven=driven,
        back_efficiency=back,
        mass=mass,
        drag=drag,
        angular=angular,
        gear_driven=gear_driven,
        screw=screw,
        motor=geared * losses / motor.ratio + (motor.inertia or 0) * angular * motor.ratio,
    )


def phase_torques(duty: Duty, train: Train, design: Design) -> tuple[np.ndarray, np.ndarray]:
    """In N·m at the screw's drive end and at the motor, with the sign of the force.

        T = (F · Ph / (2000π · η) + Td + J · α) / (i · ηG) + JM · α · i

    F in N, Ph in mm, J in kg·m², α in rad/s², for a rigid drive train. THK, formulas (44) to (48).
    Where the load drives the screw, η′ multiplies instead (Thomson, "Torques"; ATLANTA, the ball
    screw formulas from page H-10). Counting ηG only while the motor drives is our own choice.
    """
    terms = _terms(duty, train, design)
    return terms.screw, terms.motor


def torque_equation(context: CheckContext, phase: int) -> Step:
    """The motor's torque in one phase, with the terms that apply in it."""
    train, motor = train_of(context), context.design.chosen_motor
    terms = _terms(context.duty, train, context.design)
    thread = "F · Ph / (2000π · η)" if terms.driven[phase] else "F · Ph · η′ / (2000π)"
    gear = "(i · ηG)" if terms.gear_driven[phase] else "i"
    mass = np.broadcast_to(terms.mass, terms.force.shape)[phase]
    numbers = {
        "F": terms.force[phase],
        "Ph": train.lead,
        "η": train.forward * context.method.bearing_efficiency,
        "η′": terms.back_efficiency[phase],
        "Td": terms.drag[phase],
        "J": train.inertia + motor.coupling_inertia + mass * radius(train.lead) ** 2,
        "JM": motor.inertia or 0,
        "α": terms.angular[phase],
        "i": motor.ratio,
        "ηG": motor.gear_efficiency,
    }
    formula = f"T = |({thread} + Td + J · α) / {gear} + JM · α · i|"
    return equation(formula, abs(terms.motor[phase]), "N·m", **numbers)


def rms(torque: np.ndarray, duty: Duty) -> np.ndarray:
    """Trms = √(Σ T² · t / Σ t) over the whole cycle, rests included. THK, formula (53)."""
    return np.sqrt(torque**2 @ duty.time / duty.total_time)


def load_inertia(mass: float, train: Train, design: Design) -> Number:
    """JL = (m · (Ph / 2000π)² + J) / i², in kg·m² at the motor, without its rotor."""
    motor = design.chosen_motor
    return (
        mass * radius(train.lead) ** 2 + train.inertia + motor.coupling_inertia
    ) / motor.ratio**2


def nut_inertia(nut: Nut) -> float | None:
    if nut.inertia or not (nut.body_diameter and nut.length):
        return nut.inertia
    rim = max(nut.flange_diameter or 0, nut.body_diameter)
    flange = min(nut.flange_thickness or 0, nut.length)
    solid = bar_inertia(nut.body_diameter, nut.length - flange) + bar_inertia(rim, flange)
    return solid - bar_inertia(nut.shaft_diameter, nut.length)


def _turning_inertia(context: CheckContext) -> float:
    nut = context.nut
    if not context.nut_turns:
        # The makers table a thread as a plain bar of its outer diameter.
        return sum(
            bar_inertia(
                nut.shaft_diameter if s.feature == "thread" else s.mass_diameter, s.end - s.start
            )
            for s in context.installation.sections
        )
    if nut.inertia:
        return context.need(nut, "inertia")
    inertia = nut_inertia(nut)
    if inertia is None:
        raise MissingData(tr("The inertia of the rotating nut is not known: give its dimensions."))
    context.assume(
        tr(
            "The rotating nut's inertia is estimated from a steel body and flange, without its "
            "bearing."
        )
    )
    return inertia


@once
def train_of(context: CheckContext) -> Train:
    forward, reverse = efficiencies(context)
    return Train(
        lead=context.nut.lead,
        forward=forward,
        reverse=reverse,
        holding=holding_efficiency(context),
        drag=preload_torque(context),
        inertia=_turning_inertia(context),
        slides=context.nut.is_trapezoidal,
    )


@records(
    Value("screw_torque", translatable("Peak torque at the screw"), "N·m", "motor", 80),
    Value("peak_torque", translatable("Peak torque at the motor"), "N·m", "motor", 90),
    Value("rms_torque", translatable("RMS torque at the motor"), "N·m", "motor", 100),
    Value("peak_power", translatable("Peak power"), "W", "motor", 110),
    Value("load_inertia", translatable("Load inertia at the motor"), "kg·m²", "motor", 130),
)
@once
def torques(context: CheckContext) -> tuple[np.ndarray, np.ndarray]:
    train, duty, design = train_of(context), context.duty, context.design
    screw, motor = phase_torques(duty, train, design)
    rpm = motor_rpm(duty, context.nut.lead, design.chosen_motor)
    _record_steady(context, motor, rpm)
    context.record(
        screw_torque=np.abs(screw).max(),
        peak_torque=np.abs(motor).max(),
        rms_torque=float(rms(motor, duty)),
        peak_power=np.abs(motor * rpm).max() * math.pi / 30,
        load_inertia=float(load_inertia(float(duty.mass.max()), train, design)),
    )
    if duty.is_spectrum:
        context.assume(
            tr(
                "A load spectrum has no ramps, so neither its loads nor the torque include "
                "accelerating the mass, the screw and the rotor."
            )
        )
    elif design.chosen_motor.inertia is None:
        context.assume(tr("The rotor inertia is not given, so the torque does not include it."))
    if not design.motor.drag_torque and context.method.bearing_efficiency == 1:
        context.assume(
            tr(
                "The drag torque of bearings and seals is not given, so the torque does not "
                "include it."
            )
        )
    return screw, motor


@records(
    Value("steady_torque", translatable("Steady torque at the motor"), "N·m", "motor", 102),
    Value("steady_power", translatable("Steady power"), "W", "motor", 112),
)
def _record_steady(context: CheckContext, torque: np.ndarray, rpm: np.ndarray) -> None:
    """Of the fastest phase at constant speed; if there is none, as at the tip of the ramps."""
    duty = context.duty
    steady = duty.moving & (duty.acceleration == 0)
    if not steady.any():
        steady, torque = duty.moving, steady_torques(context)
    if steady.any():
        fastest = rpm[steady].max()
        most = np.abs(torque[steady & (rpm == fastest)]).max()
        context.record(steady_torque=most, steady_power=most * fastest * math.pi / 30)


def steady_torques(context: CheckContext) -> np.ndarray:
    """At the motor in each phase, if nothing had to be accelerated."""
    duty = replace(context.duty, acceleration=np.zeros_like(context.duty.acceleration))
    return phase_torques(duty, train_of(context), context.design)[1]


def screw_torque(context: CheckContext) -> float:
    """The most that the shaft carries. A stationary one holds the thread's torque alone."""
    if not context.nut_turns:
        return float(np.abs(torques(context)[0]).max())
    forward = efficiencies(context)[0]
    return context.duty.max_load * radius(context.nut.lead) / forward + preload_torque(context)
