"""Runs every check on an installation."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from operator import attrgetter

import numpy as np

from ..catalog.alternatives import namesake_sentence
from ..catalog.library import load_catalog
from ..catalog.part import Part
from ..design.criteria import METHODS
from ..design.design import Design
from ..design.installation import Installation
from ..design.part_kinds import parts_of_design
from ..errors import InputError
from ..i18n import localised, tr, translatable
from .axis_limits import record_axis_limits, torque_samples
from .beam.shaft import given_span
from .context import CheckContext
from .declaration import Rule as Rule
from .declaration import Value, declared_values, records
from .defaults import named
from .finding import MissingData, figure, stated
from .mechanics.efficiency import efficiencies
from .mechanics.ratings import solid_share
from .methods import class_grade
from .phases import phases_of
from .result import Check, Report
from .rules import (
    accuracy,
    availability,
    belt,
    buckling,
    coupling,
    holding,
    life,
    motor,
    motor_torque,
    placement,
    preload,
    sag,
    service,
    sliding,
    speed,
    stiffness,
    strength,
    supports,  # fmt: skip
)
from .unused_settings.notes import with_unused_settings

# In the order of a report.
RULES: tuple[Rule, ...] = (
    strength.static_load,
    life.life,
    buckling.buckling,
    strength.shaft_stress,
    speed.critical_speed,
    speed.dn_limit,
    supports.support_static,
    supports.support_life,
    supports.support_speed,
    placement.stroke,
    placement.alignment,
    placement.seating,
    placement.parts,
    placement.cycle_time,
    preload.preload,
    life.short_stroke,
    sliding.surface_pressure,
    sliding.sliding_speed,
    sliding.duty_cycle,
    sliding.self_locking,
    strength.drive_stub,
    strength.flange_bolts,
    service.max_length,
    service.accuracy_class,
    availability.availability,
    availability.finished_screw,
    service.temperature,
    motor.motor_speed,
    motor_torque.peak_torque,
    motor_torque.rms_torque,
    motor.inertia_ratio,
    motor.resolution,
    motor.pulse_rate,
    coupling.coupling_fit,
    coupling.coupling_torque,
    coupling.coupling_misalignment,
    coupling.torsional_frequency,
    belt.pulley_fit,
    belt.belt_geometry,
    belt.belt_load,
    belt.motor_shaft_load,
    holding.holding,
    stiffness.stiffness,
    stiffness.axial_frequency,
    stiffness.pretension,
    sag.sag,
    accuracy.backlash,
    accuracy.position_error,
)
RULE_BY_ID = {rule.id: rule for rule in RULES}


def rules_for(design: Design) -> list[Rule]:
    """Without those for parts that the design does not have."""
    return [rule for rule in RULES if rule.applies_to(design)]


def run_checks(installation: Installation) -> Report:
    """A cycle that does not fit its time raises InputError, unless the drive fails regardless."""
    report = _report(installation, with_limits=True)
    failed = [RULE_BY_ID[check.id] for check in report.checks if check.verdict == "fail"]
    if placement.cycle_time in failed and not any(r.independent_of_cycle_rate for r in failed):
        raise InputError(report["cycle_time"].message)
    return report


def _report(installation: Installation, with_limits: bool = False) -> Report:
    context = CheckContext(installation)
    rules = rules_for(installation.design)
    checks = tuple(apply(rule, context) for rule in rules)
    _record_basics(context)
    if with_limits:
        record_axis_limits(context, rules, apply)
    ends = (installation.drive_end, installation.far_end)
    parts = (*parts_of_design(installation.design).values(), *(end.unit for end in ends))
    return Report(
        installation=installation,
        checks=checks,
        values={name: context.values[name] for name in VALUES if name in context.values},
        assumptions=partial(
            _assumptions, (*context.doubts(), *context.assumptions), installation, parts
        ),
        phases=phases_of(context),
        errata=tuple(dict.fromkeys(e for part in parts if part for e in part.errata)),
    )


def _assumptions(
    made: tuple[str, ...], installation: Installation, parts: tuple[Part | None, ...]
) -> tuple[str, ...]:
    shared = dict.fromkeys(namesake_sentence(part, load_catalog()) for part in parts if part)
    return with_unused_settings((*made, *filter(None, shared)), installation, _findings)


def _findings(installation: Installation) -> Iterator[object]:
    """The results of a report one by one, for trials that stop at the first difference."""
    context = CheckContext(installation, searches_remedies=False)
    yield from (apply(rule, context) for rule in rules_for(installation.design))
    _record_basics(context)
    yield context.values, phases_of(context), torque_samples(context)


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
    rated = [c for c in report.checks if c.utilisation is not None and RULE_BY_ID[c.id].has_margin]
    return max(failed or rated, key=lambda check: check.utilisation or 0, default=None)


def is_asked(rule: Rule, context: CheckContext) -> bool:
    return not rule.asked_by or bool(attrgetter(rule.asked_by)(context.design))


def apply(rule: Rule, context: CheckContext) -> Check:
    try:
        # No load means an endless life; the checks see to it that no infinity gets out.
        with np.errstate(divide="ignore", over="ignore"):
            found = rule.run(context)
            if found.verdict == "pass" and rule.gains_from_preload:
                found = preload.at_least_preload(rule, context, found)
            elif found.verdict == "fail" and context.searches_remedies:
                found = named(found, [default(context, found) for default in rule.rests_on])
    except MissingData as missing:
        found = stated("unknown" if is_asked(rule, context) else "skipped", str(missing))
    return replace(
        found,
        id=rule.id,
        title=tr(rule.title),
        formula=localised(found.formula),
        worked=localised(found.worked),
        part=found.part or rule.part,
    )


@records(
    Value("span", translatable("Unsupported length"), "mm", "geometry", 10),
    Value("thread_length", translatable("Thread length"), "mm", "geometry", 30),
    Value("overall_length", translatable("Overall length"), "mm", "geometry", 40),
    Value("shaft_mass", translatable("Shaft mass"), "kg", "geometry", 50),
    Value("max_axial_load", translatable("Maximum axial load"), "N", "loads", 10),
    Value("max_rpm", translatable("Maximum speed"), "rpm", "loads", 90),
    Value("mean_rpm", translatable("Mean speed"), "rpm", "loads", 100),
    Value("cycle_time", translatable("Cycle time"), "s", "loads", 110),
    Value("running_share", translatable("Duty cycle"), "%", "loads", 120),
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
    _note_duty(context)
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
            tr(
                "Thomson's load ratings apply to classes 1 to 5. Ask Thomson for the ratings of a "
                "coarser class."
            )
        )
    if nut.body == "rotary" and not context.nut_turns:
        context.assume(tr("This is a rotary nut, but screw.rotating specifies a rotating shaft."))
    units = [end.unit for end in (placed.drive_end, placed.far_end) if end.unit]
    if context.nut_turns and units and all(unit.body != "clamp" for unit in units):
        context.assume(
            tr("The supports allow the shaft to rotate: lock it against the nut's torque.")
        )
    if nut is not context.design.nut and not nut.is_trapezoidal:
        context.assume(
            tr("When preloaded, this nut has spacer balls, so its lower load ratings are used.")
        )
    if solid_share(nut, 2) < 1:
        context.assume(
            tr("The shaft is hollow, so its strength and stiffness are reduced for the bore.")
        )


def _note_duty(context: CheckContext) -> None:
    for note in context.carriage.notes():
        context.assume(note)
    duty, choice = context.known_duty, context.design.motion.spectrum_weight
    if not (duty and duty.is_spectrum and duty.weight.any()):
        return
    weight = figure(abs(duty.weight[0]), "N")
    if choice == "included":
        note = tr("The forces of the load spectrum include the weight of {weight}.", weight=weight)
    elif choice == "add":
        note = tr("The weight of {weight} is added to the load spectrum.", weight=weight)
    else:
        note = tr(
            "The weight of {weight} is added to each step of the load spectrum whose load it "
            'increases. Set motion.spectrum_weight to "included" if the forces already contain '
            'it, or to "add" if they do not.',
            weight=weight,
        )
    context.assume(note)


# Last, so that every value has been declared.
VALUES = declared_values()
