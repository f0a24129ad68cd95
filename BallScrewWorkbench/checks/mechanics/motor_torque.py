"""The torque that a motor gives at each speed, and how much of it a duty uses."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from ...design.motor import Motor
from ...parsing.torque_curves import MeasuredCurve, read_curves
from ..finding import Number
from . import stepper
from .cycle import Duty

# Our own choices. Among the published curves, the first to fall below half its holding torque does
# so just above 100 rpm. Nearly all small servos are rated at 3000 rpm.
LABEL_RPM = 100.0
USUAL_RATED_RPM = 3000.0
_STEPPER_SAFETY = 2.0
_LEAST_TORQUE = 1e-9  # N·m, in place of none, so that a ratio stays finite
_SLACK = 1 + 1e-9

# A label is one torque that says nothing about speed; a rating holds up to the rated speed.
Basis = Literal["curve", "estimate", "rating", "label"]


@dataclass(frozen=True, eq=False)
class Envelope:
    """The most that a motor gives. Above `known_rpm` this is only an upper bound."""

    motor: Motor
    ceiling: float
    curve: MeasuredCurve | None = None
    is_estimated: bool = False  # wherever there is no curve

    @property
    def curve_end(self) -> float:
        return self.curve.points[-1][0] if self.curve else -math.inf

    @property
    def known_rpm(self) -> float:
        if self.is_estimated:
            least, most = stepper.FITTED_VOLTS
            is_fitted = least <= (self.motor.supply_voltage or 0) <= most
            return max(self.curve_end, stepper.FITTED_RPM if is_fitted else LABEL_RPM)
        if self.curve:
            return self.curve_end
        return rated_rpm(self.motor) if self.basis(0) == "rating" else LABEL_RPM

    def knows(self, rpm: Number) -> Number:
        return rpm <= self.known_rpm * _SLACK

    def basis(self, rpm: float) -> Basis:
        if self.is_estimated and rpm > self.curve_end * _SLACK:
            return "estimate"
        if self.curve:
            return "curve"
        return "rating" if self.motor.rated_torque and not self.motor.is_stepper else "label"

    def at(self, rpm: Number) -> np.ndarray:
        """In N·m. A curve is level before its first point and after its last."""
        rpm = np.asarray(rpm, float)
        torque = np.full_like(rpm, self.ceiling)
        if self.curve:
            torque = np.minimum(torque, np.interp(rpm, *np.transpose(self.curve.points)))
        if self.is_estimated:
            safe = stepper.SAFE_SHARE * stepper.typical_torque(self.motor, rpm)
            torque = np.where(rpm > self.curve_end * _SLACK, np.minimum(torque, safe), torque)
        return np.maximum(torque, _LEAST_TORQUE)

    def up_to(self, rpm: Number) -> np.ndarray:
        """The least torque between rest and this speed, since a ramp passes through any dip."""
        if not self.curve:
            return self.at(rpm)
        speeds, torques = np.transpose(self.curve.points)
        passed = np.maximum(np.searchsorted(speeds, rpm) - 1, 0)
        dip = np.minimum.accumulate(torques)[passed]
        return np.minimum(self.at(rpm), np.maximum(dip, _LEAST_TORQUE))

    def in_phases(self, duty: Duty, rpm: np.ndarray) -> np.ndarray:
        return np.where(duty.acceleration != 0, self.up_to(rpm), self.at(rpm))


def torque_safety(motor: Motor) -> float:
    return motor.torque_safety or (_STEPPER_SAFETY if motor.is_stepper else 1.0)


def rated_rpm(motor: Motor) -> float:
    return motor.rated_rpm or USUAL_RATED_RPM


@lru_cache(maxsize=256)
def envelope_of(motor: Motor) -> Envelope | None:
    """Takes `Design.chosen_motor`. None if nothing says how much torque the motor has."""
    curve = _curve_at_supply(motor)
    is_estimated = not stepper.lacks_for_estimate(motor)
    if curve:
        # The estimate continues a catalogue's curve, but never one that the user has given.
        is_estimated = is_estimated and curve.voltage is not None
        return Envelope(motor, motor.peak_torque or math.inf, curve, is_estimated)
    running = stepper.CURRENT_FACTOR * stepper.standing_torque(motor)
    ceiling = min(filter(None, (motor.peak_torque, running)), default=None)
    return None if ceiling is None else Envelope(motor, ceiling, None, is_estimated)


def _curve_at_supply(motor: Motor) -> MeasuredCurve | None:
    """That of the highest voltage that the supply reaches, reduced for a lower current."""
    supply = motor.supply_voltage or 0
    usable = [curve for curve in read_curves(motor.curve) if (curve.voltage or 0) <= supply]
    if not usable:
        return None
    curve = max(usable, key=lambda each: each.voltage or 0)
    if not (motor.current and curve.current and motor.current < curve.current):
        return curve
    share = motor.current / curve.current
    return curve._replace(points=tuple((rpm, torque * share) for rpm, torque in curve.points))


def continuous_torque(motor: Motor, rpm: Number) -> np.ndarray:
    """In N·m: from the curve, or else the rated torque, and the rated power above its speed."""
    torque = np.full_like(rpm, motor.rated_torque or math.inf, float)
    if curves := read_curves(motor.continuous_curve):
        torque = np.minimum(torque, np.interp(rpm, *np.transpose(curves[0].points)))
    elif motor.rated_rpm:
        torque = torque * (motor.rated_rpm / np.maximum(rpm, motor.rated_rpm))
    return np.maximum(torque, _LEAST_TORQUE)


def continuous_known_rpm(motor: Motor) -> float:
    curves = read_curves(motor.continuous_curve)
    return (curves[0].points[-1][0] if curves else rated_rpm(motor)) * _SLACK


def motor_rpm(duty: Duty, lead: Number, motor: Motor) -> np.ndarray:
    """The highest speed within each phase. A column of leads gives one row a lead."""
    return np.asarray(duty.top_speed * duty.rpm_per_speed(lead) * motor.ratio)


def peak_utilisation(torque: np.ndarray, duty: Duty, lead: Number, motor: Motor) -> np.ndarray:
    """S · |T| / Tmax(n) in each phase; 0 without a motor."""
    envelope = envelope_of(motor)
    if envelope is None:
        return np.zeros_like(torque)
    available = envelope.in_phases(duty, motor_rpm(duty, lead, motor))
    return np.asarray(torque_safety(motor) * np.abs(torque) / available)


def thermal_utilisation(torque: np.ndarray, duty: Duty, lead: Number, motor: Motor) -> np.ndarray:
    """√(Σ (T / Tc(n))² · t / Σ t), with the continuous torque Tc at each phase's mean speed."""
    rpm = np.abs(duty.speed) * duty.rpm_per_speed(lead) * motor.ratio
    return np.sqrt((torque / continuous_torque(motor, rpm)) ** 2 @ duty.time / duty.total_time)
