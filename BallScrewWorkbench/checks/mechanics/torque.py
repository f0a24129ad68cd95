"""The torque in each phase of the duty, at the screw and at the motor."""

import math
from dataclasses import dataclass

import numpy as np

from ...catalog.nut import Nut
from ...design.design import Design
from ...i18n import tr, translatable
from ..context import CheckContext, once
from ..declaration import Value, records
from ..finding import MissingData, Number
from ..methods import DENSITY, METHODS
from .cycle import Duty
from .efficiency import efficiencies, preload_torque


@dataclass(frozen=True, kw_only=True)
class Train:
    """What the motor turns: numbers for one screw, or columns with one row a screw."""

    lead: Number
    forward: Number
    reverse: Number
    drag: Number  # N·m, of the preload
    inertia: Number  # kg·m², of the shaft or the rotating nut
    slides: Number  # whether the thread is trapezoidal


def radius(lead: Number) -> Number:
    """In m: the travel for one radian."""
    return lead / (2e3 * math.pi)


def bar_inertia(diameter: Number, length: Number) -> Number:
    """In kg·m², of a steel cylinder."""
    return DENSITY * math.pi / 32 * diameter**4 * length / 1e6


def phase_torques(duty: Duty, train: Train, design: Design) -> tuple[np.ndarray, np.ndarray]:
    """In N·m at the screw's drive end and at the motor, with the sign of the force."""
    method, motor = METHODS[design.checks.method], design.motor
    arm, way = radius(train.lead), np.sign(duty.speed)
    angular = duty.acceleration / arm
    driving = 1 / (train.forward * method.bearing_efficiency)
    holding = np.maximum(train.reverse, 0)
    if duty.is_spectrum:
        # A spectrum need not say which way the screw turns, so every step counts as driving.
        thrust = duty.force * np.where(duty.moving, driving, holding)
    else:
        in_motion = np.where(duty.force * way > 0, driving, train.reverse)
        thrust = duty.force * np.where(duty.moving, in_motion, holding)
    if method.mass_as_inertia:
        # THK divides by the efficiency in every phase; at rest, the guide's drag helps to hold.
        help_at_rest = 0 if duty.is_spectrum else design.motion.resistance
        held = np.sign(duty.force) * np.maximum(np.abs(duty.force) - help_at_rest, 0)
        force = np.where(duty.moving, duty.steady_force, held * (holding > 0))
        # A sliding thread loses too much for the accelerating force to pass it freely.
        thrust = np.where(train.slides, thrust, force * driving + duty.mass * duty.acceleration)
    if duty.is_spectrum:
        way = np.where(duty.force < 0, -1, 1) * duty.moving

    screw = thrust * arm + way * (train.drag + motor.drag_torque) + train.inertia * angular
    geared = screw + motor.coupling_inertia * angular
    losses = np.where(geared * way > 0, 1 / motor.gear_efficiency, 1)
    return screw, geared * losses / motor.ratio + (motor.inertia or 0) * angular * motor.ratio


def rms(torque: np.ndarray, duty: Duty) -> np.ndarray:
    return np.sqrt(torque**2 @ duty.time / duty.total_time)


def load_inertia(mass: float, train: Train, design: Design) -> Number:
    """In kg·m² at the motor, without its rotor."""
    turning = train.inertia + design.motor.coupling_inertia
    return (mass * radius(train.lead) ** 2 + turning) / design.motor.ratio**2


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
        raise MissingData(tr("The inertia of the rotating nut is not known: give its size."))
    context.assume(
        tr("The rotating nut's inertia is that of a steel body and flange, without its bearing.")
    )
    return inertia


@once
def train_of(context: CheckContext) -> Train:
    forward, reverse = efficiencies(context)
    return Train(
        lead=context.nut.lead,
        forward=forward,
        reverse=reverse,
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
    motor_rpm = duty.top_speed * duty.rpm_per_speed(context.nut.lead) * design.motor.ratio
    context.record(
        screw_torque=np.abs(screw).max(),
        peak_torque=np.abs(motor).max(),
        rms_torque=float(rms(motor, duty)),
        peak_power=np.abs(motor * motor_rpm).max() * math.pi / 30,
        load_inertia=float(load_inertia(float(duty.mass.max()), train, design)),
    )
    if duty.is_spectrum:
        context.assume(
            tr(
                "The spectrum's forces are taken as they are: gravity is not added, and the "
                "torque leaves out the acceleration of screw and rotor."
            )
        )
    elif design.motor.inertia is None:
        context.assume(tr("The rotor's inertia is not given, so the torque leaves it out."))
    if not design.motor.drag_torque and context.method.bearing_efficiency == 1:
        context.assume(
            tr("The drag of bearings and seals is not given, so the torque leaves it out.")
        )
    return screw, motor


def screw_torque(context: CheckContext) -> float:
    """The most that the shaft carries. A stationary one holds the thread's torque alone."""
    if not context.nut_turns:
        return float(np.abs(torques(context)[0]).max())
    forward = efficiencies(context)[0]
    return context.duty.max_load * radius(context.nut.lead) / forward + preload_torque(context)
