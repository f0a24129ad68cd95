"""A stepper's pull-out torque at speed, estimated from its winding and its supply."""

import math

import numpy as np

from ...design.motor import Motor

# Fitted to published pull-out curves; docs/motors.md has the method and the errors.
CURRENT_FACTOR = 0.73
VOLTAGE_FACTOR = 0.68
SAFE_SHARE = 0.7
FITTED_RPM = 1500.0
FITTED_VOLTS = (24.0, 60.0)
USUAL_STEP_ANGLE = 1.8


def standing_torque(motor: Motor) -> float:
    """T0 = TH · min(1, I / IR), in N·m: the holding torque at the current that the drive sets."""
    share = motor.current / motor.rated_current if motor.current and motor.rated_current else 1
    return (motor.holding_torque or 0) * min(share, 1)


def lacks_for_estimate(motor: Motor) -> list[str]:
    """The keys that are still needed."""
    given = {
        "holding_torque": motor.holding_torque,
        "current": motor.current or motor.rated_current,
        "resistance": motor.resistance,
        "inductance": motor.inductance,
        "supply_voltage": motor.supply_voltage,
    }
    return [f"motor.{key}" for key, value in given.items() if not value]


def voltage_limited_torque(motor: Motor, rpm: np.ndarray) -> np.ndarray:
    """Tv = k · U / Z − k² · ω · R / Z², in N·m, for a two-phase hybrid stepper.

    k = TH / (√2 · IR) is the torque constant, Z = √(R² + (p · ω · L)²) the impedance of a phase,
    and p = 90° / step angle the number of pole pairs. ω is in rad/s and the current is rms.
    """
    current = motor.rated_current or motor.current
    assert motor.holding_torque and current and motor.resistance and motor.inductance
    assert motor.supply_voltage
    constant, speed = motor.holding_torque / (math.sqrt(2) * current), rpm * math.pi / 30
    poles = 90 / (motor.step_angle or USUAL_STEP_ANGLE)
    impedance = np.hypot(motor.resistance, poles * speed * motor.inductance / 1e3)
    braking = constant**2 * speed * motor.resistance / impedance**2
    return np.maximum(constant * motor.supply_voltage / impedance - braking, 0)


def typical_torque(motor: Motor, rpm: np.ndarray) -> np.ndarray:
    """T = min(0.73 · T0, 0.68 · Tv). The checks use SAFE_SHARE of it."""
    return np.minimum(
        CURRENT_FACTOR * standing_torque(motor), VOLTAGE_FACTOR * voltage_limited_torque(motor, rpm)
    )
