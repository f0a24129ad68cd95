"""How much of a motor a screw uses, and what the motor adds to the screw's handicap.

The allowance for drag and all factors are our own judgement, not a maker's.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...catalog.coupling import Coupling
from ...checks.finding import Number
from ...checks.mechanics.cycle import Duty
from ...checks.mechanics.motor_torque import (
    Envelope,
    continuous_known_rpm,
    envelope_of,
    peak_utilisation,
    rated_rpm,
    thermal_utilisation,
    torque_safety,
)
from ...checks.mechanics.torque import Train, load_inertia, phase_torques
from ...checks.mechanics.transmission import blocked_torque, coupled_frequency, strongest_torque
from ...checks.rules.motor import USUAL_INERTIA_RATIO, feed_per_pulse, pulses_per_turn
from ...design.design import Design
from ...design.motor import Motor
from ..handicaps import STEPPER_RPM

DRAG_PER_DIAMETER = 0.005  # N·m per mm of the screw, for bearings and seals
# The sizes from which a mount is drilled.
MOUNTING_SIZES = frozenset(
    ("pilot_diameter", "hole_square", "bolt_circle", "hole_diameter", "mounting_thread")
)

_SMALLEST_TORQUE = 0.4  # N·m, of a NEMA 17 motor
_TORQUE_POWER = 0.12
_SERVO = 2.0
_SLIGHT = 1.35
_SLIGHT_TORQUE, _SLIGHT_MASS = 1.0, 15.0  # N·m and kg: a printer's motor on a machine's slide
_ESTIMATED_TORQUE = 1.06
_SELLERS_SIZES = 1.02
_UNKNOWN_SIZES = 1.2
_EASY_INERTIA = 0.5  # of the permitted ratio
_WORST_INERTIA = 3.0  # times the usual ratio, where a warning is accepted


def with_drag(design: Design, diameter: float) -> Design:
    """With the allowance, unless the design gives the drag."""
    drag = design.motor.drag_torque or DRAG_PER_DIAMETER * diameter
    return replace(design, motor=replace(design.motor, drag_torque=drag))


def torque_used(duty: Duty, train: Train, design: Design, ramp_rpm: Number | None = None) -> Number:
    """The higher of the peak and the thermal utilisation, for one screw or for a column of them.

    `ramp_rpm` is the motor's speed at the top of the ramps, for a duty that lacks its stroke.
    """
    motor, torque = design.chosen_motor, phase_torques(duty, train, design)[1]
    if ramp_rpm is None:
        peak = peak_utilisation(torque, duty, train.lead, motor).max(axis=-1)
        return np.maximum(peak, thermal_utilisation(torque, duty, train.lead, motor))
    envelope, most = envelope_of(motor), np.abs(torque[..., duty.moving]).max(axis=-1)
    return torque_safety(motor) * most / (envelope.up_to(ramp_rpm) if envelope else np.inf)


@dataclass(frozen=True, eq=False)
class Candidate:
    """A motor, as part of a design that has no screw yet."""

    design: Design
    is_given: bool

    @cached_property
    def motor(self) -> Motor:
        return self.design.chosen_motor

    @cached_property
    def envelope(self) -> Envelope | None:
        return envelope_of(self.motor)

    @cached_property
    def blocked_torque(self) -> float:
        return blocked_torque(self.motor)

    @property
    def usual_rpm(self) -> float:
        return STEPPER_RPM if self.motor.is_stepper else rated_rpm(self.motor)

    @cached_property
    def price(self) -> float:
        """The handicap for its size and kind, and for the doubts about its dimensions."""
        part = self.design.motor_part
        if self.is_given or part is None:
            return 1.0
        size = max(strongest_torque(self.motor) / _SMALLEST_TORQUE, 1.0) ** _TORQUE_POWER
        is_sized = part.hole_offset and not MOUNTING_SIZES & set(part.estimated)
        factors = (
            size,
            not self.motor.is_stepper and _SERVO,
            not is_sized and _UNKNOWN_SIZES,
            bool(MOUNTING_SIZES & set(part.unverified)) and _SELLERS_SIZES,
        )
        return float(math.prod(filter(None, factors)))

    def inertia_used(self, duty: Duty, train: Train) -> Number:
        """The share of the permitted inertia ratio."""
        most = self.motor.max_inertia_ratio or USUAL_INERTIA_RATIO
        load = load_inertia(duty.mass.max(), train, self.design)
        return load / (self.motor.inertia or math.inf) / most

    def torsion_used(self, duty: Duty, train: Train, couplings: Sequence[Coupling]) -> Number:
        """The required torsional frequency over the highest that any of the couplings gives."""
        least, highest = self.design.checks.min_torsional_frequency, np.zeros_like(train.lead)
        if not (least and couplings):
            return highest
        for coupling in couplings:
            design = replace(self.design, coupling=coupling)
            motor = design.chosen_motor
            if motor.coupling_stiffness and motor.inertia:
                load = load_inertia(duty.mass.max(), train, design)
                highest = np.maximum(highest, coupled_frequency(motor, load))
        return least / highest

    def handicap(self, mass: float, rpm: np.ndarray, inertia_used: np.ndarray) -> np.ndarray:
        envelope = self.envelope
        estimated_above = envelope.curve_end if envelope and envelope.is_estimated else math.inf
        is_small = (self.motor.holding_torque or math.inf) < _SLIGHT_TORQUE
        return np.asarray(
            self.price
            * (_SLIGHT if is_small and mass > _SLIGHT_MASS else 1.0)
            * np.where(rpm > estimated_above, _ESTIMATED_TORQUE, 1)
            * np.sqrt(np.fmax(rpm / self.usual_rpm, 1))
            * np.sqrt(np.fmax(inertia_used / _EASY_INERTIA, 1))
        )

    def limits_used(
        self, lead: np.ndarray, rpm: np.ndarray, inertia_used: np.ndarray, accepts_warnings: bool
    ) -> np.ndarray:
        """The highest utilisation of all its limits but the torque."""
        motor, resolution = self.motor, self.design.checks.resolution
        used = [rpm / (motor.max_rpm or math.inf)]
        if motor.max_inertia_ratio or not accepts_warnings:
            used.append(inertia_used)
        elif not self.is_given:
            used.append(inertia_used / _WORST_INERTIA)
        if not (accepts_warnings and self.is_given):
            used.append(rpm / self.known_rpm)
        if pulses := pulses_per_turn(motor):
            used.append(pulses * rpm / 60 / (motor.max_pulse_rate or math.inf))
            used.append(feed_per_pulse(lead, motor, pulses) / (resolution or math.inf))
        elif motor.max_pulse_rate and not resolution:  # that check would be unknown
            used.append(np.full_like(rpm, math.inf))
        return np.asarray(np.max(used, axis=0))

    @cached_property
    def known_rpm(self) -> float:
        """Up to which its torque is known."""
        peak = self.envelope.known_rpm if self.envelope else math.inf
        is_rated = self.motor.has_continuous_torque
        return min(peak, continuous_known_rpm(self.motor)) if is_rated else peak
