"""The defaults that a failure may rest on. Each function names one, if the design leaves it so."""

from dataclasses import replace

import numpy as np

from ..design.criteria import Criteria
from ..design.duty import Motion
from ..design.screw import Screw
from ..i18n import tr
from .context import CheckContext
from .finding import figure
from .mechanics.torque import steady_torques
from .result import Check


def required_life(context: CheckContext, check: Check) -> str:
    if context.criteria.life_hours != Criteria.life_hours:
        return ""
    return tr(
        "The required life of {hours} is the default of checks.life_hours.",
        hours=figure(Criteria.life_hours, "h"),
    )


def no_rest(context: CheckContext, check: Check) -> str:
    duty = context.duty
    if duty.is_spectrum or duty.period or not duty.moving.all():
        return ""
    return tr("By default, the axis runs without rest: motion.cycles_per_minute is not given.")


def load_factor(context: CheckContext, check: Check) -> str:
    factor = context.load_factor
    if context.criteria.load_factor or not 1 < (check.utilisation or 0) <= factor**3:
        return ""
    return tr(
        "The load factor of {factor} is the default of checks.load_factor.", factor=figure(factor)
    )


def static_safety(context: CheckContext, check: Check) -> str:
    safety = context.criteria.static_safety
    if safety != Criteria.static_safety or "fs" not in check.formula:
        return ""
    if (check.utilisation or 0) > safety:
        return ""
    return tr(
        "The safety factor of {factor} is the default of checks.static_safety.",
        factor=figure(safety),
    )


def stepper_safety(context: CheckContext, check: Check) -> str:
    motor = context.design.chosen_motor
    if motor.torque_safety or not motor.is_stepper:
        return ""
    return tr("This safety factor is the default of motor.torque_safety for a stepper motor.")


def accuracy_class(context: CheckContext, check: Check) -> str:
    if context.design.screw.accuracy != Screw.accuracy or context.nut.is_trapezoidal:
        return ""
    return tr("Class {accuracy} is the default of screw.accuracy.", accuracy=Screw.accuracy)


def ramp_for_load(context: CheckContext, check: Check) -> str:
    """For a limit on the load, which the load without acceleration would meet."""
    duty = context.duty
    eased = duty.max_load - float(np.abs(duty.steady_force).max())
    return _ramp(context) if (check.demand or 0) - eased < (check.capacity or 0) else ""


def ramp_for_torque(context: CheckContext, check: Check) -> str:
    return _ramp(context) if np.abs(steady_torques(context)).max() < (check.capacity or 0) else ""


def _ramp(context: CheckContext) -> str:
    design = context.design
    motion = design.motion
    own = [move.ramp_time or move.acceleration for move in design.moves if move.distance]
    if design.loads or motion.acceleration or motion.ramp_time != Motion.ramp_time:
        return ""
    if own and all(own):
        return ""
    return tr(
        "The ramp time of {time} is the default of motion.ramp_time.",
        time=figure(Motion.ramp_time, "s"),
    )


def named(check: Check, sentences: list[str]) -> Check:
    """The check with these sentences between its finding and its remedy."""
    finding = check.message.removesuffix(check.remedy).strip()
    return replace(check, message=" ".join(filter(None, [finding, *sentences, check.remedy])))
