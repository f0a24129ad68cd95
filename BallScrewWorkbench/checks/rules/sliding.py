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
from ..result import Check

# All from ATLANTA's selection table on page H-7, its notes, and the formulas that follow it.
STATIC_PRESSURE = 30.0  # N/mm², note 6
# Maximum pressure in motion, in N/mm², and maximum sliding speed, in m/min. No speed is printed
# for cast iron, so we take the 60 of note 8.
MATERIALS = {"CuSn7ZnPb": (5.0, 60.0), "CuSn12": (10.0, 80.0), "GG25": (15.0, 60.0)}
_NOT_FOR_MOTION = ("9SMnPb28", "steel")
_LOADED_THREADS = 8  # note 3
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
    context.uses(context.nut, "bearing_area")
    return flank_area(context.nut, context.pitch_diameter) or context.need(
        context.nut, "bearing_area"
    )


def _limits(context: CheckContext) -> tuple[float, float]:
    context.uses(context.nut, "material")
    if context.nut.material not in MATERIALS:
        raise MissingData(
            tr(
                "No pressure or speed limits are known for this nut's material. They are known "
                "for {materials}.",
                materials=", ".join(MATERIALS),
            )
        )
    return MATERIALS[context.nut.material]


def _rolls() -> Check:
    return skipped(tr("This check applies to trapezoidal lead screws only."))


def _pressure_check(context: CheckContext, load: float, pressure: float) -> Check:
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
        method="ATLANTA",
    )  # fmt: skip


def static_pressure(context: CheckContext) -> Check:
    if context.nut.material not in _NOT_FOR_MOTION:
        _limits(context)  # an unknown material may be a plastic
    if not context.nut.material.startswith("CuSn"):
        context.assume(tr("The permissible static pressure of bronze is assumed for this nut too."))
    return _pressure_check(context, context.duty.max_load, STATIC_PRESSURE)


@rule(
    translatable("Surface pressure"), part=NUT, symbols=FLANK_SYMBOLS, independent_of_supports=True
)
@records(Value("surface_pressure", translatable("Surface pressure"), "N/mm²", "limits", 60))
def surface_pressure(context: CheckContext) -> Check:
    if not context.nut.is_trapezoidal:
        return _rolls()
    load, flanks = context.duty.max_moving_load, _area(context)
    context.record(surface_pressure=load / flanks)
    if context.nut.material in _NOT_FOR_MOTION:
        return stated(
            "fail",
            tr(
                "A steel nut is suitable only for clamping and adjusting; it seizes in continuous "
                "motion."
            ),
            tr("Use a bronze or cast iron nut."),
            method="ATLANTA",
        )
    return _pressure_check(context, load, _limits(context)[0])


@rule(translatable("Sliding speed"), part=NUT, independent_of_supports=True)
@records(Value("sliding_speed", translatable("Sliding speed"), "m/min", "limits", 70))
def sliding_speed(context: CheckContext) -> Check:
    if not context.nut.is_trapezoidal:
        return _rolls()
    diameter, rpm = context.pitch_diameter, context.max_rpm
    speed = flank_speed(diameter, rpm)
    context.record(sliding_speed=speed)
    permitted = _limits(context)[1]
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
        method="ATLANTA",
    )  # fmt: skip


@rule(
    translatable("Duty cycle"), part=NUT, independent_of_supports=True, rests_on=(defaults.no_rest,)
)
def duty_cycle(context: CheckContext) -> Check:
    if not context.nut.is_trapezoidal:
        return _rolls()
    running = 100 * context.duty.running_share
    rated = 100 * _MAX_RUNNING_SHARE
    pressure, permitted = context.duty.max_moving_load / _area(context), _limits(context)[0]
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
    if running <= rated * (1 + 1e-9):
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
