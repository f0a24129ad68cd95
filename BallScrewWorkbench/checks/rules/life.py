"""Fatigue life of the balls and their tracks."""

import math

import numpy as np

from ...design.pose import NUT
from ...i18n import tr, translatable
from .. import defaults
from ..context import CheckContext
from ..declaration import Value, records, rule
from ..finding import (  # fmt: skip
    Number,
    at_least,
    at_most,
    compared,
    figure,
    skipped,
    stated,
    warned,
)
from ..formula import equation
from ..mechanics.fatigue import (
    class_rating,
    damaging_load,
    equivalent_load,
    mean_loads,
    rating_life,
    reliability_factor,
)
from ..methods import METHODS, Method
from ..result import Check

_PRELOAD_STEPS = 101  # that a remedy tries


def dynamic_rating(context: CheckContext) -> float:
    nut = context.nut
    printed = context.need(nut, "dynamic_rating")
    rating = class_rating(printed, nut.c7_rating_factor or 1, context.design.screw.accuracy)
    if rating != printed:
        context.assume(
            tr(
                "In class {accuracy} the maker reduces the dynamic load rating from {printed} to "
                "{used}.",
                accuracy=context.design.screw.accuracy,
                printed=figure(printed, "N"),
                used=figure(rating, "N"),
            )
        )
    return rating


@rule(
    translatable("Service life"),
    part=NUT,
    symbols={"Fp": translatable("preload")},
    independent_of_supports=True,
    rests_on=(defaults.required_life, defaults.no_rest, defaults.load_factor),
)
@records(
    Value("mean_load", translatable("Mean load"), "N", "loads", 30),
    Value("equivalent_load", translatable("Equivalent dynamic load"), "N", "loads", 40),
    Value("mean_load_positive", translatable("Mean load, positive direction"), "N", "loads", 50),
    Value("mean_load_negative", translatable("Mean load, negative direction"), "N", "loads", 60),
    Value("life_revolutions", translatable("Service life in revolutions"), "rev", "life", 10),
    Value("life_hours", translatable("Service life in hours"), "h", "life", 20),
    Value("life_km", translatable("Service life as travel"), "km", "life", 30),
    Value("life_preload", translatable("Preload used for the service life"), "N", "life", 35),
)
def life(context: CheckContext) -> Check:
    if context.nut.is_trapezoidal:
        return skipped(tr("A lead screw nut is limited by wear, so it has no fatigue life."))
    method, required = context.method, context.criteria.life_hours
    if not context.mean_rpm:
        return skipped(tr("The screw never turns."))
    least, most = context.preload_range
    if not most:
        return _life_at(context, 0.0)
    if not method.counts_preload:
        context.assume(tr("This method does not include the preload in the service life."))
        check, method = _life_at(context, 0.0), METHODS["standard"]
    elif least == most or _hours(context, most, method) >= required:
        return _life_at(context, most)
    else:
        # A guess must not decide the verdict, so only the lower end of the range can fail.
        check = _life_at(context, least)
    hours = float(_hours(context, most, method))
    if hours >= required:
        return check
    passing = _highest_preload(context, most, method)
    if least == most:
        finding = translatable("With the preload included, the service life is only {hours}.")
    else:
        finding = translatable(
            "The maker does not state the preload; at {most}, the service life is only {hours}."
        )
    if passing:
        remedy = tr(
            "Order a preload of at most {preload}, and set screw.preload to it.",
            preload=at_most(passing, "N"),
        )
    else:
        remedy = tr("Use a larger nut with the same preload force.")
    return warned(check, tr(finding, most=figure(most, "N"), hours=figure(hours, "h")), remedy)


def _hours(context: CheckContext, preload: Number, method: Method) -> Number:
    load = damaging_load(context.duty, preload, context.load_factor, method)
    basic = rating_life(dynamic_rating(context) * method.rating_bonus, load)
    return reliability_factor(context.criteria.reliability) * basic / (60 * context.mean_rpm)


def _highest_preload(context: CheckContext, below: float, method: Method) -> float:
    """That gives the required life; 0 if none does."""
    preloads = np.linspace(0, below, _PRELOAD_STEPS)[1:, None]
    lasting = _hours(context, preloads, method) >= context.criteria.life_hours
    return float(preloads[lasting].max(initial=0))


def _life_at(context: CheckContext, preload: float) -> Check:
    method = context.method
    positive, negative = mean_loads(context.duty, preload, method, context.load_factor)
    load = equivalent_load(positive, negative, method)
    context.record(
        mean_load=load if method.directions == "alike" else max(positive, negative),
        equivalent_load=load,
        mean_load_positive=positive,
        mean_load_negative=negative,
        life_preload=preload or None,
    )
    hours = float(_hours(context, preload, method))
    if not math.isfinite(hours):
        return stated("pass", tr("The nut turns without load, so it does not fatigue."))
    revolutions = hours * 60 * context.mean_rpm
    context.record(
        life_revolutions=revolutions, life_hours=hours, life_km=revolutions * context.nut.lead / 1e6
    )
    return _life_check(context, preload, (positive, negative, load), hours)


def _life_check(
    context: CheckContext, preload: float, loads: tuple[float, float, float], hours: float
) -> Check:
    method, required = context.method, context.criteria.life_hours
    positive, negative, load = loads
    combination = {
        "worse": "max(F+, F−)",
        "alike": "(F+³ + F−³)^(1/3)",
        "combined": "(F+^(10/3) + F−^(10/3))^(3/10)",
    }[method.directions]
    bonus = "" if method.rating_bonus == 1 else f"{method.rating_bonus} · "
    # Where the load factor spares the preload, the mean loads already include it.
    mean = "Fm" if preload and not method.factors_preload else "(fw · Fm)"
    if preload and method.adds_preload:
        mean = "(fw · Fm + Fp)"
    message = tr(
        "The service life is {hours} at {reliability} reliability (L{failing}); the required "
        "life is {required}.",
        hours=figure(hours, "h"),
        reliability=figure(context.criteria.reliability, "%"),
        failing=figure(100 - context.criteria.reliability),
        required=figure(required, "h"),
    )
    if preload and len(set(context.preload_range)) > 1:
        message += " " + tr("This assumes a preload of {preload}.", preload=figure(preload, "N"))
    return compared(
        required, hours, "h", message,
        _life_remedy(context, preload, hours) if hours < required else "",
        working=[
            equation(f"Fm = {combination}", load, "N", **{"F+": positive, "F−": negative}),
            equation(
                f"Lh = a1 · ({bonus}Ca / {mean})³ · 10⁶ / (60 · nm)", hours, "h",
                a1=reliability_factor(context.criteria.reliability),
                Ca=dynamic_rating(context), fw=context.load_factor, Fm=load, nm=context.mean_rpm,
                Fp=preload,
            ),
        ],
        method=context.method_title,
    )  # fmt: skip


def _life_remedy(context: CheckContext, preload: float, hours: float) -> str:
    shortfall = float(np.cbrt(np.divide(context.criteria.life_hours, hours)))
    rating = at_least(context.need(context.nut, "dynamic_rating") * shortfall, "N")
    if not preload:
        return tr(
            "Use a nut with a dynamic load rating of at least {rating}, or reduce the loads to "
            "{share}.",
            rating=rating,
            share=at_most(100 / shortfall, "%"),
        )
    # A larger nut with the same share of preload would last no longer, so the force is named.
    remedy = tr(
        "Use a nut with a dynamic load rating of at least {rating} and a preload of at most "
        "{preload}.",
        rating=rating,
        preload=at_most(preload, "N"),
    )
    passing = _highest_preload(context, preload, context.method)
    if not passing:
        return remedy
    lower = tr("Or reduce the preload to {preload}.", preload=at_most(passing, "N"))
    return f"{remedy} {lower}"


@rule(translatable("Short stroke"), part=NUT, warns_about_design=True)
def short_stroke(context: CheckContext) -> Check:
    nut, duty = context.nut, context.known_duty
    if nut.is_trapezoidal:
        return skipped(tr("This check applies to ball nuts only."))
    travel = duty.travel if duty and duty.travel else context.installation.stroke
    length = nut.length or context.installation.nut_length
    check = stated(
        "pass",
        tr(
            "The nut travels {travel} and is {length} long.",
            travel=figure(travel, "mm"),
            length=figure(length, "mm"),
        ),
    )
    if travel >= length:
        return check
    return warned(
        check,
        tr(
            "Such a short stroke does not distribute the lubricant, so the life may be shorter "
            "than calculated."
        ),
        tr(
            "Run a lubrication stroke of at least {length} regularly, and use an anti-fretting "
            "grease.",
            length=at_least(length, "mm"),
        ),
    )
