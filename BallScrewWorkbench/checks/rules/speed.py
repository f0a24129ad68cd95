"""How fast the shaft may turn before it whips, and the nut before its balls jam."""

import math

import numpy as np

from ...catalog.nut import Nut
from ...design.installation import Installation
from ...design.pose import NUT, SHAFT
from ...i18n import tr, translatable
from ..beam import analysis
from ..beam.shaft import given_span
from ..context import CheckContext
from ..declaration import Value, records, rule
from ..finding import (  # fmt: skip
    MissingData,
    Number,
    at_least,
    at_most,
    compared,
    figure,
    skipped,
    warned,
)
from ..formula import equation
from ..mechanics.load_path import free_span, locked_in_forces, with_span
from ..mechanics.ratings import extra_number, pitch_diameter
from ..methods import EndCase, Method, class_grade, end_case
from ..result import Check

# In mm · rpm, from "Nominal thread diameter", which lists them in the order of the ball returns.
_HERION_DN = {"internal": 100_000, "external": 70_000, "end_cap": 125_000}
_THOMSON_DN = {"precision": 140_000, "coarse": 100_000}  # "Speed": up to class 5, and above it
_HIWIN_DN = 70_000  # its formula M33, on the pitch circle
LOWEST_DN = 50_000  # of any maker's ball nut in the catalogues: THK's rolled ones
_SPAN_TRIALS = 4


def permitted_speed(diameter: Number, length: Number, case: EndCase, method: Method) -> Number:
    """n = 0.8 · λ · d / L², in rpm from mm, with the method's λ for the end conditions.

    For the first bending mode of a slender, uniform bar without axial load. THK, formula (7);
    Thomson, "Speed"; WMH Herion, section 5; ATLANTA, page H-12.
    """
    return method.speed_share * method.speed_factors[case] * diameter / length**2


def held_as(one: str, other: str) -> EndCase:
    case = end_case(one, other)
    if case is None:
        raise MissingData(
            tr(
                "No formula covers a shaft with a free end and no fixed end. Use a fixed support "
                "at the other end."
            )
        )
    return case


def speed_limits(context: CheckContext, installation: Installation) -> tuple[float, float]:
    """The permitted rpm with the fixed units as clamps, and as pins."""
    method, diameter = context.method, context.diameter(context.method.diameter)
    span = free_span(installation)
    if not method.beam_model:
        case = held_as(installation.drive_end.condition, installation.far_end.condition)
        return (permitted_speed(diameter, span, case, method),) * 2
    bounds = whirl(context, installation)
    return method.speed_share * bounds.clamped.speed, method.speed_share * bounds.pinned.speed


def whirl(context: CheckContext, installation: Installation) -> analysis.Bounds[analysis.Whirl]:
    duty = context.known_duty
    turning = duty.force[duty.moving] if duty else np.zeros(0)
    forces = (float(turning.min(initial=0)), float(turning.max(initial=0)))
    bounds = analysis.critical_speeds(installation, forces, min(locked_in_forces(context)))
    if bounds is None:
        raise MissingData(tr("No bearing is on the shaft. Place the supports on their journals."))
    return bounds


@rule(
    translatable("Critical speed"),
    part=SHAFT,
    independent_of_cycle_rate=True,
    uses_beam_model=True,
    depends_on_speed=True,
)
@records(
    Value("permitted_rpm", translatable("Permissible shaft speed"), "rpm", "limits", 10),
    Value(
        "permitted_rpm_pinned",
        translatable("Permissible shaft speed if the fixed supports tilt"),
        "rpm",
        "limits",
        20,
    ),
)
def critical_speed(context: CheckContext) -> Check:
    if context.nut_turns:
        context.assume(
            tr(
                "A rotating nut excites the stationary shaft at its own speed, so the critical "
                "speed applies, as THK requires for its rotary nuts."
            )
        )
    placed, method = context.installation, context.method
    permitted, pinned = speed_limits(context, placed)
    context.record(
        permitted_rpm=permitted, permitted_rpm_pinned=pinned if pinned < permitted else None
    )
    span, rpm, share = free_span(placed), context.max_rpm, method.speed_share
    if method.beam_model:
        for note in analysis.beam_notes(placed):
            context.assume(note)
        step = equation(f"np = {share} · n1", permitted, "rpm", n1=permitted / share)
    else:
        case = held_as(placed.drive_end.condition, placed.far_end.condition)
        numbers = {"λ": method.speed_factors[case], "d": context.diameter(method.diameter)}
        step = equation(f"np = {share} · λ · d / L²", permitted, "rpm", **numbers, L=span)
    check = compared(
        rpm, permitted, "rpm",
        tr(
            "The maximum speed is {rpm}; the permissible speed over a span of {span} is "
            "{permitted}.",
            rpm=figure(rpm, "rpm"),
            span=figure(span, "mm"),
            permitted=figure(permitted, "rpm"),
        ),
        _speed_remedy(context, permitted) if rpm > permitted and context.searches_remedies else "",
        working=[step],
        method=tr("Beam model: first bending mode") if method.beam_model else context.method_title,
    )  # fmt: skip
    if rpm <= pinned:
        return check
    return warned(
        check,
        tr(
            "This assumes a rigid fixed support; if its bearings tilt, the limit is {pinned}.",
            pinned=figure(pinned, "rpm"),
        ),
        tr(
            "To be safe, stay below {speed}, or use a larger screw diameter or lead.",
            speed=speed_at_most(context, pinned),
        ),
    )


def speed_at_most(context: CheckContext, rpm: float) -> str:
    """An upper limit on the speed, in the terms in which the duty is given."""
    if context.duty.is_spectrum:
        return at_most(rpm, "rpm")
    return at_most(rpm * context.nut.lead / 60, "mm/s")


def _speed_remedy(context: CheckContext, permitted: float) -> str:
    if not permitted:
        return tr("The shaft buckles under its load: use a larger screw diameter.")
    placed, speed = context.installation, speed_at_most(context, permitted)
    shorter = _longest_that_passes(context, permitted)
    if shorter is None:
        first = tr("Stay below {speed}.", speed=speed)
    elif given_span(placed):
        span = at_most(free_span(shorter), "mm")
        first = tr("Stay below {speed}, or shorten the span to {span}.", speed=speed, span=span)
    elif context.design.screw.overall_length:
        first = tr(
            "Stay below {speed}, or use a screw with an overall length of at most {length}, "
            "which leaves {stroke} of stroke.",
            stroke=at_most(shorter.longest_stroke or shorter.stroke, "mm"),
            speed=speed,
            length=at_most(shorter.overall_length, "mm"),
        )
    else:
        first = tr(
            "Stay below {speed}, or shorten the span to {span}, which leaves {stroke} of stroke.",
            speed=speed,
            span=at_most(shorter.span, "mm"),
            stroke=at_most(shorter.stroke, "mm"),
        )
    if placed.drive_end.condition == placed.far_end.condition == "fixed":
        return first + " " + tr("A larger screw diameter or lead also helps.")
    return first + " " + tr("A larger screw diameter, a larger lead or two fixed ends also help.")


def _longest_that_passes(context: CheckContext, permitted: float) -> Installation | None:
    """A stepped shaft follows 1 / L² only roughly, so each guess is checked."""
    trial: Installation | None = context.installation
    for _ in range(_SPAN_TRIALS):
        assert trial is not None
        trial = with_span(trial, free_span(trial) * math.sqrt(permitted / context.max_rpm) * 0.997)
        if trial is None:
            return None
        permitted = speed_limits(context, trial)[0]
        if permitted >= context.max_rpm:
            return trial
    return None


def dn_rule(nut: Nut, accuracy: str, method_name: str) -> tuple[float, float] | None:
    """The highest diameter times rpm, and that diameter. The nut's own goes before a method's."""
    precise = class_grade(accuracy) <= 5
    if nut.dn_limit:
        finer = extra_number(nut, "dn_limit_precision") if precise else None
        return finer or nut.dn_limit, nut.pitch_diameter or nut.nominal_diameter
    if nut.max_rpm:
        return None
    if method_name == "thomson":
        return _THOMSON_DN["precision" if precise else "coarse"], nut.nominal_diameter
    if method_name == "hiwin":
        return _HIWIN_DN, nut.pitch_diameter or nut.nominal_diameter
    if method_name == "herion" and nut.ball_return:
        return _HERION_DN[nut.ball_return], nut.nominal_diameter
    return None


def nut_speed_limit(nut: Nut, accuracy: str, method_name: str) -> float | None:
    """n = DN / D in rpm, or the maker's maximum speed if lower. THK, formulas (8) to (16)."""
    rule = dn_rule(nut, accuracy, method_name)
    limits = [rule[0] / rule[1] if rule else None, nut.max_rpm]
    return min((limit for limit in limits if limit), default=None)


def _within_every_limit(context: CheckContext) -> Check:
    diameter, rpm = pitch_diameter(context.nut), context.max_rpm
    limit = LOWEST_DN / diameter
    return compared(
        rpm, limit, "rpm",
        tr(
            "The maximum speed is {rpm}. The nut has no printed speed limit, but the lowest DN "
            "limit of any maker allows {limit}.",
            rpm=figure(rpm, "rpm"),
            limit=figure(limit, "rpm"),
        ),
        "",
        working=[equation("np = DN / D", limit, "rpm", DN=LOWEST_DN, D=diameter)],
        method="THK",
    )  # fmt: skip


@rule(
    translatable("DN limit (ball speed)"),
    part=NUT,
    independent_of_cycle_rate=True,
    independent_of_supports=True,
)
@records(Value("dn_rpm", translatable("Permissible speed at the DN limit"), "rpm", "limits", 30))
def dn_limit(context: CheckContext) -> Check:
    nut, accuracy, method_name = context.nut, context.design.screw.accuracy, context.criteria.method
    if nut.is_trapezoidal:
        return skipped(
            tr("A lead screw nut has no DN limit; its sliding speed is checked instead.")
        )
    limit = nut_speed_limit(nut, accuracy, method_name)
    if limit is None and not context.method.limits_nut_speed:
        return skipped(tr("Neither the nut nor this method has a speed limit."))
    if limit is None and context.max_rpm * pitch_diameter(nut) <= LOWEST_DN:
        return _within_every_limit(context)
    if limit is None:
        raise MissingData(
            tr(
                "{nut} has no DN limit, and this duty needs at least {needed}. Ask its maker, and "
                "add it as dn_limit to the [nut] table or to a catalogue of your own.",
                nut=nut.name,
                needed=at_least(context.max_rpm * pitch_diameter(nut)),
            )
        )
    if nut.dn_limit:
        context.uses(nut, "dn_limit")
    context.record(dn_rpm=limit)
    rule, rpm = dn_rule(nut, accuracy, method_name), context.max_rpm
    step = equation("np = nmax", limit, "rpm", nmax=limit)
    if rule and limit != nut.max_rpm:
        step = equation("np = DN / D", limit, "rpm", DN=rule[0], D=rule[1])
    if context.duty.is_spectrum:
        remedy = tr(
            "Stay below {speed}, or use a nut with a higher DN limit.",
            speed=speed_at_most(context, limit),
        )
    else:
        remedy = tr(
            "Stay below {speed}, or use a lead of at least {lead} or a nut with a higher DN limit.",
            speed=speed_at_most(context, limit),
            lead=at_least(nut.lead * rpm / limit, "mm"),
        )
    return compared(
        rpm, limit, "rpm",
        tr(
            "The maximum speed is {rpm}; the nut's speed limit is {limit}.",
            rpm=figure(rpm, "rpm"),
            limit=figure(limit, "rpm"),
        ),
        remedy,
        working=[step],
        method=tr("The nut's own limit") if nut.dn_limit or nut.max_rpm else context.method_title,
    )  # fmt: skip
