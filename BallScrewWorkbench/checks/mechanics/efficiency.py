"""Friction in the thread: efficiency both ways, and the drag of a preload."""

import math

import numpy as np

from ...design.preload import preload_drag, printed_drag
from ...design.screw import Screw
from ...i18n import translatable
from ..context import CheckContext, once
from ..declaration import Value, records
from ..finding import Number
from ..methods import Method, class_grade
from .tolerances import torque_tolerance

_BALL_EFFICIENCY = 0.9  # ATLANTA, page H-10
_THEORETICAL_FRICTION = math.radians(0.286)  # HIWIN, example 4.5-5
_SLIDING_FRICTION = math.atan(0.1)  # ATLANTA, page H-7, note 2
# From Thomson's "Efficiency": the friction angles, the 5 % lost in service, and the factor for
# light loads by load over dynamic load rating. Its table ends at 0.4; we continue it to 0.5.
_FINE_FRICTION = math.radians(0.23)
_COARSE_FRICTION = math.radians(0.34)
_RUNNING_SHARE = 0.95
_LIGHT_LOAD = ((0.1, 0.5), (0.96, 1.0))


def lead_tangent(lead: Number, diameter: Number) -> Number:
    """tan φ = Ph / (π · d), of the lead angle."""
    return lead / (math.pi * diameter)


def driving_efficiency(tangent: Number, friction: float) -> Number:
    """η = tan φ / tan(φ + ρ), with the friction angle ρ in radians. Thomson, "Efficiency".

    For a lubricated thread alone, without wipers or bearings; Thomson gives it to ±5 %.
    """
    return tangent / np.tan(np.minimum(np.arctan(tangent) + friction, 1.57))


def back_driven_efficiency(tangent: Number, friction: Number) -> Number:
    """η′ = tan(φ − ρ) / tan φ. Thomson, "Efficiency".

    It is negative where the thread self-locks: then it takes torque to move with the load.
    """
    return np.tan(np.arctan(tangent) - friction) / tangent


def friction_angle(tangent: Number, efficiency: Number) -> Number:
    """In radians: the one that explains a driving efficiency."""
    return np.arctan(tangent / efficiency) - np.arctan(tangent)


def _rolling_friction(accuracy: str) -> float:
    grade = class_grade(accuracy)
    fine = grade < 5 or (grade == 5 and not accuracy.startswith("T"))
    return _FINE_FRICTION if fine else _COARSE_FRICTION


def freest_efficiency(tangent: Number, reverse: Number, slides: bool, screw: Screw) -> Number:
    """η′ of the bare thread, or the given η′ if that is higher.

    A low efficiency is cautious for driving a load, but would help to hold one.
    """
    friction = _SLIDING_FRICTION if slides else _rolling_friction(screw.accuracy)
    return np.maximum(reverse, back_driven_efficiency(tangent, friction))


def thread_efficiencies(
    tangent: Number, load_share: Number, slides: bool, screw: Screw, method: Method
) -> tuple[Number, Number]:
    """Driving and back-driven. The load share is the highest load over the dynamic rating."""
    if screw.efficiency:
        forward = screw.efficiency * np.ones_like(tangent)
    elif slides:
        forward = driving_efficiency(tangent, _SLIDING_FRICTION)
    elif method.efficiency == "practical":
        friction = _rolling_friction(screw.accuracy)
        share = _RUNNING_SHARE * np.interp(load_share, *_LIGHT_LOAD)
        return (
            share * driving_efficiency(tangent, friction),
            share * back_driven_efficiency(tangent, friction),
        )
    elif method.efficiency == "theoretical":
        forward = driving_efficiency(tangent, _THEORETICAL_FRICTION)
    elif method.efficiency == "capped":
        forward = np.minimum(driving_efficiency(tangent, _COARSE_FRICTION), _BALL_EFFICIENCY)
    else:
        forward = _BALL_EFFICIENCY * np.ones_like(tangent)
    if method.reverse_efficiency and not slides:
        return forward, method.reverse_efficiency * np.ones_like(tangent)
    return forward, back_driven_efficiency(tangent, friction_angle(tangent, forward))


@records(
    Value("lead_angle", translatable("Lead angle"), "°", "geometry", 60),
    Value("forward_efficiency", translatable("Forward efficiency"), "", "motor", 10),
    Value("reverse_efficiency", translatable("Back-driving efficiency"), "", "motor", 20),
)
@once
def efficiencies(context: CheckContext) -> tuple[float, float]:
    nut, duty = context.nut, context.known_duty
    tangent = lead_tangent(nut.lead, context.pitch_diameter)
    load_share = duty.max_load / nut.dynamic_rating if duty and nut.dynamic_rating else 0.0
    forward, reverse = thread_efficiencies(
        tangent, load_share, nut.is_trapezoidal, context.design.screw, context.method
    )
    context.record(
        lead_angle=math.degrees(math.atan(tangent)),
        forward_efficiency=forward,
        reverse_efficiency=max(reverse, 0),
    )
    return float(forward), float(reverse)


@records(
    Value("holding_efficiency", translatable("Back-driving efficiency at rest"), "", "motor", 25)
)
@once
def holding_efficiency(context: CheckContext) -> float:
    nut, reverse = context.nut, efficiencies(context)[1]
    tangent = lead_tangent(nut.lead, context.pitch_diameter)
    freest = float(freest_efficiency(tangent, reverse, nut.is_trapezoidal, context.design.screw))
    context.record(holding_efficiency=max(freest, 0))
    return freest


@records(
    Value("preload_torque", translatable("Preload drag torque"), "N·m", "motor", 30),
    Value("preload_torque_min", translatable("Minimum preload drag torque"), "N·m", "motor", 40),
    Value("preload_torque_max", translatable("Maximum preload drag torque"), "N·m", "motor", 50),
)
@once
def preload_torque(context: CheckContext) -> float:
    if not context.preload:
        return 0.0
    nut = context.nut
    if printed := printed_drag(nut, context.design.screw):
        context.uses(nut, "max_drag_torque")
        context.record(
            preload_torque=printed,
            preload_torque_min=nut.min_drag_torque,
            preload_torque_max=printed,
        )
        return printed
    torque = preload_drag(context.preload, nut.lead, lead_tangent(nut.lead, context.pitch_diameter))
    context.record(preload_torque=torque)
    tolerance = torque_tolerance(
        torque,
        context.installation.thread_length,
        nut.nominal_diameter,
        context.design.screw.accuracy,
    )
    if tolerance:
        context.record(
            preload_torque_min=torque * (1 - tolerance), preload_torque_max=torque * (1 + tolerance)
        )
    return torque
