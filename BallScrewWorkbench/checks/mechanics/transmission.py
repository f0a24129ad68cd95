"""The loads that a coupling or a timing belt carries, and that a belt puts on the shafts."""

import math

import numpy as np

from ...catalog.support import Support
from ...design.layout.train.belt import span_angle
from ...design.motor import Motor
from ...design.train_plan import PlacedTrain
from ...i18n import tr, translatable
from ...parsing.torque_curves import highest_torque
from ..context import CheckContext, once
from ..declaration import Value, records
from ..finding import Number, figure
from .torque import radius, torques, train_of

# Each span's tension over the effective tension. Below a half the slack span would go loose; the
# rest is our own allowance for tensioning by hand.
PRETENSION = 0.75


def placed_train(context: CheckContext) -> PlacedTrain:
    assert context.installation.train is not None
    return context.installation.train


def strongest_torque(motor: Motor) -> float:
    """What the motor can give when the axis is blocked. Zero if that is not known."""
    on_curve = highest_torque(motor.curve)
    return motor.peak_torque or motor.holding_torque or on_curve or motor.rated_torque or 0.0


def blocked_torque(motor: Motor) -> float:
    """The strongest torque as it arrives at the screw."""
    return strongest_torque(motor) * motor.ratio


@once
def input_torque(context: CheckContext) -> float:
    """The peak in N·m at the screw, with what it takes to accelerate the coupling or pulleys."""
    angular = context.duty.acceleration / radius(train_of(context).lead)
    own = context.design.chosen_motor.coupling_inertia * angular
    return float(np.abs(torques(context)[0] + own).max())


def coupled_inertias(motor: Motor, load_inertia: Number) -> tuple[float, Number]:
    """On the motor's side and the screw's, at the screw's speed. Each has half of the coupling."""
    half, gearing = motor.coupling_inertia / 2, motor.ratio**2
    return (motor.inertia or 0.0) * gearing + half, load_inertia * gearing - half


def coupled_frequency(motor: Motor, load_inertia: Number) -> Number:
    """Of two inertias on one spring, in Hz from N·m/rad and kg·m²."""
    first, second = coupled_inertias(motor, load_inertia)
    return np.sqrt((motor.coupling_stiffness or 0.0) * (1 / first + 1 / second)) / math.tau


def _span_cosine(context: CheckContext) -> float:
    pulleys, belt = context.design.pulleys, placed_train(context).plan.belt
    assert pulleys is not None and belt is not None
    return math.cos(span_angle(*pulleys, belt.centre_distance))


def effective_tension(context: CheckContext) -> float:
    """Fu = 2000 · T / dp, in N from N·m and mm."""
    assert context.design.screw_pulley is not None
    return 2e3 * input_torque(context) / context.design.screw_pulley.pitch_diameter


def least_pull(context: CheckContext) -> float:
    """At this pull the slack span just goes loose at the peak torque."""
    return effective_tension(context) * _span_cosine(context)


@records(Value("belt_pull", translatable("Belt pull on each shaft"), "N", "motor", 230))
@once
def belt_pull(context: CheckContext) -> float:
    """Fr = 2 · F0 · cos φ, with the belt tight enough for the most that the motor can give."""
    design = context.design
    if not design.pulleys:
        return design.motor.belt_force
    pull = design.motor.belt_force and max(design.motor.belt_force, least_pull(context))
    if not pull:
        torque = max(input_torque(context), blocked_torque(design.chosen_motor))
        tension = PRETENSION * 2e3 * torque / design.pulleys[1].pitch_diameter
        pull = 2 * tension * _span_cosine(context)
        context.assume(
            tr(
                "The belt is taken to be tensioned to {tension} in each span, which keeps it taut "
                "at {torque} on the screw. Give motor.belt_force if you tension it otherwise.",
                tension=figure(tension, "N"),
                torque=figure(torque, "N·m"),
            )
        )
    context.record(belt_pull=pull)
    return pull


@records(Value("belt_bearing_load", translatable("Radial load on the support"), "N", "motor", 240))
@once
def bearing_radial_load(context: CheckContext) -> float:
    """Fr · (1 + a / L): the pulley overhangs the bearing by a. Zero without pulleys on a stub."""
    placed = context.installation
    if not (placed.train and placed.train.belt_station is not None):
        return 0.0
    overhang = placed.drive_end.station - placed.train.belt_station
    load = belt_pull(context) * (1 + overhang / placed.span)
    context.record(belt_bearing_load=load)
    return load


def contact_angle(unit: Support) -> int:
    """The steepest that the bearings may have, which is the worst for a radial load."""
    return 45 if unit.bearing.startswith("7") and not unit.bearing.startswith("76") else 60


def static_equivalent(unit: Support, axial: np.ndarray, radial: float) -> np.ndarray:
    """P0a = Fa + 2.3 · Fr · tan α. ISO 76, for thrust ball bearings."""
    return axial + 2.3 * radial * math.tan(math.radians(contact_angle(unit)))


def dynamic_equivalent(unit: Support, axial: np.ndarray, radial: float) -> np.ndarray:
    """Pa = X · Fr + Y · Fa. ISO 281, for double-direction thrust ball bearings."""
    (x, y), high_x = {45: ((1.18, 0.59), 0.66), 60: ((1.90, 0.55), 0.92)}[contact_angle(unit)]
    return np.asarray(np.maximum(x * radial + y * axial, high_x * radial + axial))
