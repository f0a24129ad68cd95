"""Runs every check on an installation."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from operator import attrgetter

import numpy as np

from ..design.criteria import METHODS
from ..design.installation import Installation
from ..design.pose import NUT, SHAFT
from ..errors import InputError
from ..i18n import localised, tr, translatable
from .beam.shaft import given_span
from .context import CheckContext
from .finding import MissingData, stated
from .mechanics.efficiency import efficiencies
from .mechanics.ratings import solid_share
from .methods import class_grade
from .result import Check, Report
from .result_values import VALUES
from .rules import (
    accuracy,
    buckling,
    life,
    motor,
    placement,
    service,
    sliding,
    speed,
    stiffness,
    strength,
    supports,  # fmt: skip
)


@dataclass(frozen=True)
class Rule:
    run: Callable[[CheckContext], Check]  # its name is the check's id
    title: str
    part: str = ""
    asked_by: str = ""  # the setting without which missing data is no concern

    @property
    def id(self) -> str:
        return self.run.__name__


RULES = (
    Rule(strength.static_load, translatable("Static load"), NUT),
    Rule(life.life, translatable("Life"), NUT),
    Rule(buckling.buckling, translatable("Buckling"), SHAFT),
    Rule(strength.shaft_stress, translatable("Shaft stress"), SHAFT),
    Rule(speed.critical_speed, translatable("Critical speed"), SHAFT),
    Rule(speed.dn_limit, translatable("Speed of the nut"), NUT),
    Rule(supports.support_static, translatable("Support static load")),
    Rule(supports.support_life, translatable("Support life")),
    Rule(placement.stroke, translatable("Stroke"), NUT),
    Rule(placement.alignment, translatable("Alignment")),
    Rule(placement.seating, translatable("Seating")),
    Rule(placement.parts, translatable("Matching parts")),
    Rule(placement.cycle_time, translatable("Cycle time"), "", "motion.cycles_per_minute"),
    Rule(life.preload, translatable("Preload"), NUT),
    Rule(life.short_stroke, translatable("Short stroke"), NUT),
    Rule(sliding.surface_pressure, translatable("Surface pressure"), NUT),
    Rule(sliding.sliding_speed, translatable("Sliding speed"), NUT),
    Rule(sliding.duty_cycle, translatable("Duty cycle"), NUT),
    Rule(sliding.self_locking, translatable("Self-locking"), NUT, "checks.self_locking"),
    Rule(strength.drive_stub, translatable("Drive stub"), SHAFT),
    Rule(strength.flange_bolts, translatable("Flange bolts"), NUT),
    Rule(service.max_length, translatable("Shaft length"), SHAFT),
    Rule(service.accuracy_class, translatable("Accuracy class"), SHAFT),
    Rule(service.temperature, translatable("Temperature"), NUT),
    Rule(motor.motor_speed, translatable("Motor speed"), "", "motor.max_rpm"),
    Rule(motor.peak_torque, translatable("Peak torque"), "", "motor.peak_torque"),
    Rule(motor.rms_torque, translatable("RMS torque"), "", "motor.rated_torque"),
    Rule(motor.inertia_ratio, translatable("Inertia ratio"), "", "motor.max_inertia_ratio"),
    Rule(motor.resolution, translatable("Resolution"), "", "checks.resolution"),
    Rule(motor.pulse_rate, translatable("Pulse rate"), "", "motor.max_pulse_rate"),
    Rule(motor.holding, translatable("Holding the load"), "", "motor.brake_torque"),
    Rule(stiffness.stiffness, translatable("Stiffness"), SHAFT, "checks.min_stiffness"),
    Rule(stiffness.axial_frequency, translatable("Axial frequency"), SHAFT, "checks.min_frequency"),
    Rule(stiffness.pretension, translatable("Pre-tension"), SHAFT),
    Rule(speed.sag, translatable("Sag"), SHAFT, "checks.max_sag"),
    Rule(accuracy.backlash, translatable("Backlash"), NUT, "checks.max_backlash"),
    Rule(accuracy.position_error, translatable("Position error"), "", "checks.position_tolerance"),
)

# These tell whether the parts fit, and say nothing of a reserve.
_WITHOUT_MARGIN = (
    "stroke", "alignment", "seating", "cycle_time", "max_length", "resolution", "self_locking",
)  # fmt: skip
# No cycle rate mends a drive that fails one of these.
_RATE_FREE = ("static_load", "buckling", "shaft_stress", "critical_speed", "dn_limit")


def run_checks(installation: Installation) -> Report:
    """A cycle that does not fit its time raises InputError, unless the drive fails regardless."""
    report = _report(installation)
    failed = {check.id for check in report.checks if check.verdict == "fail"}
    if "cycle_time" in failed and failed.isdisjoint(_RATE_FREE):
        raise InputError(report["cycle_time"].message)
    return report


def _report(installation: Installation) -> Report:
    context = CheckContext(installation)
    checks = tuple(apply(rule, context) for rule in RULES)
    _record_basics(context)
    design = installation.design
    ends = (installation.drive_end, installation.far_end)
    parts = (design.nut, *(end.unit for end in ends), design.housing)
    return Report(
        installation=installation,
        checks=checks,
        values={name: context.values[name] for name in VALUES if name in context.values},
        assumptions=(*context.doubts(), *context.assumptions),
        errata=tuple(dict.fromkeys(e for part in parts if part for e in part.errata)),
    )


def with_method(installation: Installation, method: str) -> Installation:
    design = installation.design
    checks = replace(design.checks, method=method)
    return replace(installation, design=replace(design, checks=checks))


def compare_methods(installation: Installation) -> dict[str, Report]:
    """The same installation under each method."""
    own = installation.design.checks.method
    return {
        name: (run_checks if name == own else _report)(with_method(installation, name))
        for name in METHODS
    }


def governing(report: Report) -> Check | None:
    """A failure if there is one, else the check with the least reserve."""
    failed = [c for c in report.checks if c.verdict == "fail" and c.id != "cycle_time"]
    rated = [c for c in report.checks if c.utilisation is not None and c.id not in _WITHOUT_MARGIN]
    return max(failed or rated, key=lambda check: check.utilisation or 0, default=None)


def _is_asked(rule: Rule, context: CheckContext) -> bool:
    return not rule.asked_by or bool(attrgetter(rule.asked_by)(context.design))


def apply(rule: Rule, context: CheckContext) -> Check:
    try:
        # No load means an endless life; the checks see to it that no infinity gets out.
        with np.errstate(divide="ignore", over="ignore"):
            found = rule.run(context)
    except MissingData as missing:
        found = stated("unknown" if _is_asked(rule, context) else "skipped", str(missing))
    return replace(
        found,
        id=rule.id,
        title=tr(rule.title),
        formula=localised(found.formula),
        worked=localised(found.worked),
        part=found.part or rule.part,
    )


def _record_basics(context: CheckContext) -> None:
    placed, duty, nut = context.installation, context.known_duty, context.nut
    context.record(
        span=given_span(placed) or placed.span,
        thread_length=placed.thread_length,
        overall_length=placed.overall_length,
        shaft_mass=context.shaft_mass,
    )
    efficiencies(context)
    service.record_lubrication(context)
    if duty:
        context.record(
            max_axial_load=duty.max_load,
            max_rpm=context.max_rpm,
            mean_rpm=context.mean_rpm,
            cycle_time=None if duty.is_spectrum else duty.total_time,
            running_share=100 * duty.running_share,
        )
    if nut.maker == "Thomson" and class_grade(context.design.screw.accuracy) > 5:
        context.assume(
            tr("Thomson prints its ratings for classes 1 to 5; ask for a coarser class's.")
        )
    if nut.body == "rotary" and not context.nut_turns:
        context.assume(
            tr("This nut is made to rotate, but screw.rotating says that the shaft does.")
        )
    units = [end.unit for end in (placed.drive_end, placed.far_end) if end.unit]
    if context.nut_turns and units and all(unit.body != "clamp" for unit in units):
        context.assume(tr("The supports let the shaft turn: lock it against the nut's torque."))
    if nut is not context.design.nut:
        context.assume(
            tr("Under preload this nut has spacer balls, so its lower ratings are used.")
        )
    if solid_share(nut, 2) < 1:
        context.assume(tr("The shaft is hollow: strength and stiffness are lowered for its bore."))
