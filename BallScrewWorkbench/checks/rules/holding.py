"""Whether the load back-drives the screw when the motor is off, and whether the brake holds it."""

import numpy as np

from ...design.installation import Installation
from ...design.motor import Motor
from ...i18n import tr, translatable
from ..context import CheckContext
from ..declaration import Value, records, rule
from ..finding import Number, at_least, compared, figure, skipped, stated, with_limit
from ..formula import equation
from ..mechanics.cycle import Duty
from ..mechanics.efficiency import holding_efficiency
from ..mechanics.torque import radius
from ..result import Check

_STEEP = 45.0  # degrees; our reading of "vertical"


def _hides_weight(duty: Duty, incline: float) -> bool:
    """Whether an unknown part of a spectrum's forces is weight."""
    return bool(duty.is_spectrum and incline and not duty.mass.max())


def resting_load(duty: Duty, incline: float) -> float:
    """What turns the screw when the power fails."""
    if _hides_weight(duty, incline):
        return duty.max_load
    return float(np.abs([*duty.weight, *duty.force[~duty.moving]]).max())


def holding_torque(load: float, lead: Number, efficiency: Number, motor: Motor) -> Number:
    """Th = F · Ph · η′ / (2000π · i), in N·m from N and mm; zero where the thread self-locks.

    Thomson's output torque, under "Torques". The friction of gear and bearings is left out.
    """
    return load * radius(lead) * np.maximum(efficiency, 0) / motor.ratio


def _idle_weight(context: CheckContext) -> float:
    """A brake must hold the mass at rest, even if the duty leaves no time to rest."""
    mass = context.design.motion.rest_mass
    return abs(context.carriage.weight(mass)) if mass else 0.0


def _runs_away(context: CheckContext) -> bool:
    """A weight does, if it overcomes the guide. A force that the drive itself exerts only eases."""
    duty = context.duty
    if _hides_weight(duty, context.installation.incline):
        return True
    weight = max(np.abs(duty.weight).max(), _idle_weight(context))
    return bool(weight > context.carriage.drag(context.design.motion.mass))


def needs_safety_nut(installation: Installation) -> bool:
    """Thomson advises one for a vertical ball screw."""
    return abs(installation.incline) > _STEEP and not installation.design.chosen_nut.is_trapezoidal


@rule(
    translatable("Holding torque"),
    asked_by="motor.brake_torque",
    symbols={"η′": translatable("back-driving efficiency at the least friction")},
    independent_of_supports=True,
    warns_about_design=True,
)
@records(
    Value(
        "back_driving_torque", translatable("Back-driving torque at the screw"), "N·m", "motor", 60
    ),
    Value("holding_torque", translatable("Holding torque at the motor"), "N·m", "motor", 70),
)
def holding(context: CheckContext) -> Check:
    duty, motor, lead = context.duty, context.design.chosen_motor, context.nut.lead
    if needs_safety_nut(context.installation):
        context.assume(
            tr(
                "A brake does not hold the load if the ball nut breaks. For a vertical screw, "
                "Thomson advises a safety nut, which is neither modelled nor checked here."
            )
        )
    efficiency = max(holding_efficiency(context), 0)
    context.record(back_driving_torque=duty.max_load * radius(lead) * efficiency)
    load = max(resting_load(duty, context.installation.incline), _idle_weight(context))
    torque = float(holding_torque(load, lead, efficiency, motor))
    context.record(holding_torque=torque)
    if not torque:
        return skipped(tr("No load back-drives the screw at rest."))
    message = tr(
        "A load of {load} back-drives the screw unless the motor or a brake holds {torque}.",
        load=figure(load, "N"),
        torque=figure(torque, "N·m"),
    )
    numbers = {"F": load, "Ph": lead, "η′": efficiency, "i": motor.ratio}
    working = [equation("Th = F · Ph · η′ / (2000π · i)", torque, "N·m", **numbers)]
    needed = at_least(torque, "N·m")
    if motor.brake_torque:
        return compared(
            torque, motor.brake_torque, "N·m", with_limit(message, motor.brake_torque, "N·m"),
            tr("Use a brake with a holding torque of at least {torque}.", torque=needed),
            working=working,
            method="Thomson",
        )  # fmt: skip
    if context.criteria.allow_back_driving or not _runs_away(context):
        context.assume(message)
        return skipped(message + " " + tr("No brake is given."))
    return stated(
        "warn",
        message + " " + tr("No brake is given, so the axis can drop when the power is off."),
        tr(
            "Fit a brake of at least {torque} and give it as motor.brake_torque, or set "
            "checks.allow_back_driving if the axis may drop.",
            torque=needed,
        ),
        working=working,
        method="Thomson",
    )
