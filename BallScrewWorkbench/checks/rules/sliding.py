"""Trapezoidal screws, whose nuts slide: pressure on the flanks, sliding speed and duty."""

import math

import numpy as np

from ...catalog.nut import Nut
from ...design.pose import NUT
from ...i18n import tr, translatable
from .. import defaults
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
    stated,
    warned,
)
from ..formula import equation, within
from ..mechanics.efficiency import holding_efficiency, lead_tangent
from ..mechanics.nut_materials import MATERIALS, STEEL, grade_of, limits_of
from ..result import Check

_LOADED_THREADS = 8  # ATLANTA, page H-7, note 3
_MAX_RUNNING_SHARE = 0.2  # of any ten minutes
FLANK_SYMBOLS = {"A": translatable("flank area"), "p": translatable("permissible surface pressure")}


def _engaged_length(nut: Nut, length: float) -> float:
    return min(length, _LOADED_THREADS * (nut.lead / (nut.starts or 1)))


def flank_area(nut: Nut, pitch_diameter: float) -> float | None:
    """In mm²: the catalogue's, or A = π · d2 · l / 2 over at most eight threads.

    For a trapezoidal thread, whose flanks are half a pitch deep. From ATLANTA's surface pressure.
    """
    if nut.bearing_area or not nut.length:
        return nut.bearing_area
    return math.pi * pitch_diameter * _engaged_length(nut, nut.length) / 2


def flank_speed(pitch_diameter: Number, rpm: Number) -> Number:
    """v = π · d2 · n / 1000, in m/min from mm and rpm. From ATLANTA's permissible speed."""
    return math.pi * pitch_diameter * rpm / 1e3


def permitted_share(pressure_used: Number) -> Number:
    """The permissible duty cycle. Above 20 % the rule is ours: it keeps the friction heat equal."""
    return _MAX_RUNNING_SHARE / np.clip(pressure_used, _MAX_RUNNING_SHARE, 1)


def _area(context: CheckContext) -> float:
    nut = context.nut
    context.uses(nut, "bearing_area")
    context.uses(nut, "starts")
    if area := flank_area(nut, context.pitch_diameter):
        return area
    raise MissingData(
        tr(
            "The length of the nut {nut} is not known. Add length or bearing_area to a [nut] "
            "table or to a catalogue of your own.",
            nut=nut.name,
        )
    )


def _limit(context: CheckContext, limit: float | None, column: str) -> float:
    """`column` is where a user can give it."""
    nut = context.nut
    if limit is None:
        raise MissingData(
            tr(
                "This limit is not known for the nut's material ({material}). Ask its maker, and "
                "add it as {column} to the [nut] table or to a catalogue of your own. Limits are "
                "known for {materials}.",
                material=nut.material or tr("not given"),
                column=column,
                materials=", ".join(("bronze", *MATERIALS)),
            )
        )
    context.uses(nut, column if getattr(nut, column) else "material")
    if nut.material.casefold() == "bronze" and not getattr(nut, column):
        context.assume(tr("The bronze is not named, so the limits of CuSn7ZnPb are assumed."))
    return limit


def _moving_pressure(context: CheckContext) -> float:
    return _limit(context, limits_of(context.nut).pressure, "permitted_pressure")


def _source(own_limit: float | None) -> str:
    return tr("The nut's own limit") if own_limit else "ATLANTA"


def _rolls() -> Check:
    return skipped(tr("This check applies to trapezoidal lead screws only."))


def _pressure_check(context: CheckContext, load: float, pressure: float, source: str) -> Check:
    nut, flanks = context.nut, _area(context)
    permitted = pressure * flanks
    working = [equation("Fp = p · A", permitted, "N", p=pressure, A=flanks)]
    if nut.length and not nut.bearing_area:
        sizes = {"d2": context.pitch_diameter, "l": _engaged_length(nut, nut.length)}
        working.insert(0, equation("A = π · d2 · l / 2", flanks, "mm²", **sizes))
    return compared(
        load, permitted, "N",
        tr(
            "A load of {load} causes a surface pressure of {pressure}; the permissible pressure "
            "is {permitted}.",
            load=figure(load, "N"),
            pressure=figure(load / flanks, "N/mm²"),
            permitted=figure(pressure, "N/mm²"),
        ),
        tr(
            "Keep the load below {load}, or use a nut with a flank area of at least {area}.",
            load=at_most(permitted, "N"),
            area=at_least(load / pressure, "mm²"),
        ),
        working=working,
        method=source,
    )  # fmt: skip


def static_pressure(context: CheckContext) -> Check:
    nut, grade = context.nut, grade_of(context.nut)
    permitted = _limit(context, limits_of(nut).static_pressure, "permitted_static_pressure")
    own = nut.permitted_static_pressure
    if not own and not grade:
        own = permitted
        context.assume(tr("The nut's permissible pressure in motion is assumed at rest too."))
    elif not own and not grade.startswith("CuSn"):
        context.assume(tr("The permissible static pressure of bronze is assumed for this nut too."))
    return _pressure_check(context, context.duty.max_load, permitted, _source(own))


@rule(
    translatable("Surface pressure"), part=NUT, symbols=FLANK_SYMBOLS, independent_of_supports=True
)
@records(Value("surface_pressure", translatable("Surface pressure"), "N/mm²", "limits", 60))
def surface_pressure(context: CheckContext) -> Check:
    if not context.nut.is_trapezoidal:
        return _rolls()
    load, flanks = context.duty.max_moving_load, _area(context)
    context.record(surface_pressure=load / flanks)
    own = context.nut.permitted_pressure
    if grade_of(context.nut) == STEEL and not own:
        return stated(
            "fail",
            tr(
                "A steel nut is suitable only for clamping and adjusting; it seizes in continuous "
                "motion."
            ),
            tr("Use a bronze or cast iron nut."),
            method="ATLANTA",
        )
    return _pressure_check(context, load, _moving_pressure(context), _source(own))


@rule(translatable("Sliding speed"), part=NUT, independent_of_supports=True)
@records(Value("sliding_speed", translatable("Sliding speed"), "m/min", "limits", 70))
def sliding_speed(context: CheckContext) -> Check:
    if not context.nut.is_trapezoidal:
        return _rolls()
    diameter, rpm = context.pitch_diameter, context.max_rpm
    speed = flank_speed(diameter, rpm)
    context.record(sliding_speed=speed)
    permitted = _limit(context, limits_of(context.nut).speed, "max_sliding_speed")
    most = permitted / flank_speed(diameter, 1.0)
    return compared(
        speed, permitted, "m/min",
        tr(
            "The sliding speed is {speed}; the permissible speed is {permitted}.",
            speed=figure(speed, "m/min"),
            permitted=figure(permitted, "m/min"),
        ),
        tr(
            "Stay below {rpm}, which is {feed}, or use a ball screw.",
            rpm=at_most(most, "rpm"),
            feed=at_most(most * context.nut.lead / 60, "mm/s"),
        ),
        working=[equation("v = π · d2 · n / 1000", speed, "m/min", d2=diameter, n=rpm)],
        method=_source(context.nut.max_sliding_speed),
    )  # fmt: skip


@rule(
    translatable("Duty cycle"), part=NUT, independent_of_supports=True, rests_on=(defaults.no_rest,)
)
def duty_cycle(context: CheckContext) -> Check:
    if not context.nut.is_trapezoidal:
        return _rolls()
    running = 100 * context.duty.running_share
    rated = 100 * _MAX_RUNNING_SHARE
    is_rated = running <= rated * (1 + 1e-9)
    try:
        pressure = context.duty.max_moving_load / _area(context)
        permitted = _moving_pressure(context)
    except MissingData:
        if not is_rated:
            raise
        return skipped(tr("Up to a duty cycle of 20 %, the full permissible pressure applies."))
    most = 100 * float(permitted_share(pressure / permitted))
    check = compared(
        running, most, "%",
        tr(
            "The duty cycle is {running}; the permissible duty cycle at this load is {most}.",
            running=figure(running, "%"),
            most=figure(most, "%"),
        ),
        tr("Allow longer rests, or use a larger nut or a ball screw."),
        working=[
            equation("EDp = 20 / min(max(p / pp, 0.2), 1)", most, "%", p=pressure, pp=permitted)
        ],
        method="ATLANTA",
    )  # fmt: skip
    if is_rated:
        return check
    return warned(
        check,
        tr(
            "The maker's ratings apply up to a duty cycle of 20 % in ten minutes; above that, "
            "this limit is an estimate."
        ),
        tr("Ask the maker, or allow longer rests."),
    )


@rule(
    translatable("Self-locking"),
    part=NUT,
    asked_by="checks.self_locking",
    symbols={"ρ": translatable("friction angle")},
    has_margin=False,
    independent_of_supports=True,
)
def self_locking(context: CheckContext) -> Check:
    reverse = holding_efficiency(context)
    tangent = lead_tangent(context.nut.lead, context.pitch_diameter)
    lead = math.degrees(math.atan(tangent))
    friction = lead - math.degrees(math.atan(reverse * tangent))
    if context.nut.is_trapezoidal and reverse <= 0:
        message = tr("The thread is self-locking, unless vibration works it loose.")
    else:
        message = tr("The thread is not self-locking: a load can back-drive it.")
    if not context.criteria.self_locking:
        return skipped(message)
    brake = tr("Or fit a brake, and turn checks.self_locking off.")
    if not context.nut.is_trapezoidal:
        return stated("fail", message, tr("Use a trapezoidal lead screw.") + " " + brake)
    return compared(
        lead, friction, "°", message,
        tr("Use a smaller lead or a larger screw diameter.") + " " + brake,
        working=[within("°", φ=lead, ρ=friction)],
        method="ATLANTA",
    )  # fmt: skip
