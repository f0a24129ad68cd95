"""Fatigue life of the balls and their tracks."""

import math

import numpy as np

from ...design.pose import NUT
from ...i18n import tr, translatable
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
from ..mechanics.cycle import Duty
from ..methods import METHODS, Method, class_grade
from ..result import Check

LIFT_OFF = 2**1.5  # the load, in preloads, at which the relieved half loses contact
MAX_PRELOAD = 0.1  # of the dynamic rating
_PRELOAD_STEPS = 101  # that a remedy tries
_WEIBULL_SLOPE = 10 / 9
_RELIABILITY = {90: 1.0, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}


def reliability_factor(percent: float) -> float:
    return float(np.interp(percent, list(_RELIABILITY), list(_RELIABILITY.values())))


def rating_life(rating: Number, load: Number, exponent: float = 3) -> Number:
    """Revolutions that 90 % of like parts reach before fatigue (L10). No load: infinite."""
    return np.divide(rating, load) ** exponent * 1e6


def half_loads(force: np.ndarray, preload: Number) -> tuple[np.ndarray, np.ndarray]:
    """What the tracks that take positive and negative loads carry."""
    size = np.abs(force)
    within = size < LIFT_OFF * preload
    ratio = size / np.where(within, LIFT_OFF * preload, np.inf)
    loaded = np.where(within, preload * (1 + ratio) ** 1.5, size)
    relieved = np.maximum(loaded - size, 0)
    return np.where(force >= 0, loaded, relieved), np.where(force >= 0, relieved, loaded)


def mean_loads(duty: Duty, preload: Number, method: Method) -> tuple[Number, Number]:
    """The cubic mean load of each direction. Preloads in a column give one pair a row."""
    shares = duty.wear_shares(method.weighs_by_time)
    positive, negative = half_loads(duty.force, preload * method.counts_preload)
    return np.cbrt(positive**3 @ shares), np.cbrt(negative**3 @ shares)


def equivalent_load(positive: Number, negative: Number, method: Method) -> Number:
    """The one-sided constant load that gives the same life as the two mean loads."""
    if method.directions == "worse":
        return np.maximum(positive, negative)
    power = 3 * (_WEIBULL_SLOPE if method.directions == "combined" else 1)
    return (positive**power + negative**power) ** (1 / power)


def class_rating(rating: Number, c7_factor: Number, accuracy: str) -> Number:
    return rating * c7_factor if class_grade(accuracy) >= 7 else rating


def dynamic_rating(context: CheckContext) -> float:
    nut = context.nut
    printed = context.need(nut, "dynamic_rating")
    rating = class_rating(printed, nut.c7_rating_factor or 1, context.design.screw.accuracy)
    if rating != printed:
        context.assume(
            tr(
                "In class {accuracy} the maker lowers the dynamic rating from {printed} to {used}.",
                accuracy=context.design.screw.accuracy,
                printed=figure(printed, "N"),
                used=figure(rating, "N"),
            )
        )
    return rating


@rule(translatable("Life"), part=NUT, independent_of_supports=True)
@records(
    Value("mean_load", translatable("Mean load"), "N", "loads", 30),
    Value("equivalent_load", translatable("Equivalent load for life"), "N", "loads", 40),
    Value("mean_load_positive", translatable("Mean load, positive direction"), "N", "loads", 50),
    Value("mean_load_negative", translatable("Mean load, negative direction"), "N", "loads", 60),
    Value("life_revolutions", translatable("Life in revolutions"), "rev", "life", 10),
    Value("life_hours", translatable("Life in hours"), "h", "life", 20),
    Value("life_km", translatable("Life in travel"), "km", "life", 30),
)
def life(context: CheckContext) -> Check:
    if context.nut.is_trapezoidal:
        return skipped(tr("A sliding nut wears; it has no fatigue life."))
    method, required = context.method, context.criteria.life_hours
    if not context.mean_rpm:
        return skipped(tr("The screw never turns."))
    positive, negative = mean_loads(context.duty, context.preload, method)
    load = equivalent_load(positive, negative, method)
    context.record(
        mean_load=load if method.directions == "alike" else max(positive, negative),
        equivalent_load=load,
        mean_load_positive=positive,
        mean_load_negative=negative,
    )
    rating = dynamic_rating(context)
    revolutions = _revolutions(context, rating, load, method)
    hours = revolutions / (60 * context.mean_rpm)
    if math.isfinite(hours):
        context.record(
            life_revolutions=revolutions,
            life_hours=hours,
            life_km=revolutions * context.nut.lead / 1e6,
        )
        check = _life_check(context, rating, (positive, negative, load), hours)
    else:
        check = stated("pass", tr("The nut turns without load, so it does not fatigue."))
    if not context.preload or method.counts_preload:
        return check

    context.assume(tr("This method's life leaves out the preload."))
    standard = METHODS["standard"]
    load = equivalent_load(*mean_loads(context.duty, context.preload, standard), standard)
    hours = _revolutions(context, rating, load, standard) / (60 * context.mean_rpm)
    if hours >= required:
        return check
    return warned(
        check,
        tr("With its preload, the nut lasts only {hours}.", hours=figure(hours, "h")),
        tr("Lower the preload, or take a larger nut with no more of it."),
    )


def _revolutions(context: CheckContext, rating: float, load: float, method: Method) -> float:
    basic = rating_life(rating * method.rating_bonus, context.load_factor * load)
    return float(reliability_factor(context.criteria.reliability) * basic)


def _life_check(
    context: CheckContext, rating: float, loads: tuple[float, float, float], hours: float
) -> Check:
    method, required = context.method, context.criteria.life_hours
    positive, negative, load = (figure(value) for value in loads)
    combination, combined = {
        "worse": ("max(F+, F−)", f"max({positive}, {negative})"),
        "alike": ("(F+³ + F−³)^(1/3)", f"({positive}³ + {negative}³)^(1/3)"),
        "combined": (
            "(F+^(10/3) + F−^(10/3))^(3/10)",
            f"({positive}^(10/3) + {negative}^(10/3))^(3/10)",
        ),
    }[method.directions]
    bonus = "" if method.rating_bonus == 1 else f"{method.rating_bonus} · "
    return compared(
        required, hours, "h",
        tr(
            "The nut lasts {hours} at {reliability} reliability; {required} are required.",
            hours=figure(hours, "h"),
            reliability=figure(context.criteria.reliability, "%"),
            required=figure(required, "h"),
        ),
        _life_remedy(context, loads[2], hours) if hours < required else "",
        formula=f"Fm = {combination}\nLh = a1 · ({bonus}Ca / (fw · Fm))³ · 10⁶ / (60 · nm)",
        worked=f"Fm = {combined} = {load} N\n"
        f"Lh = {figure(reliability_factor(context.criteria.reliability))} · "
        f"({bonus}{figure(rating)} / ({figure(context.load_factor)} · {load}))³ · 10⁶ / "
        f"(60 · {figure(context.mean_rpm)}) = {figure(hours, 'h')}",
        method=context.method_title,
    )  # fmt: skip


def _life_remedy(context: CheckContext, load: float, hours: float) -> str:
    shortfall = float(np.cbrt(np.divide(context.criteria.life_hours, hours)))
    rating = at_least(context.need(context.nut, "dynamic_rating") * shortfall, "N")
    if not (context.preload and context.method.counts_preload):
        return tr(
            "Take a nut with a dynamic rating of at least {rating}, or lower the loads to {share}.",
            rating=rating,
            share=at_most(100 / shortfall, "%"),
        )
    # A larger nut with the same share of preload would last no longer, so the force is named.
    remedy = tr(
        "Take a nut with a dynamic rating of at least {rating}, and no more than {preload} of "
        "preload.",
        rating=rating,
        preload=at_most(context.preload, "N"),
    )
    preloads = np.linspace(0, context.preload, _PRELOAD_STEPS)[1:, None]
    loads = equivalent_load(*mean_loads(context.duty, preloads, context.method), context.method)
    passing = preloads[loads <= load / shortfall]
    if not passing.size:
        return remedy
    lower = tr("Or lower the preload to {preload}.", preload=at_most(passing.max(), "N"))
    return f"{remedy} {lower}"


@rule(
    translatable("Preload"),
    part=NUT,
    symbols={"Fp": translatable("preload")},
    independent_of_supports=True,
)
@records(
    Value("preload_force", translatable("Preload"), "N", "loads", 70),
    Value("lift_off_load", translatable("Load that lifts the preload off"), "N", "loads", 80),
)
def preload(context: CheckContext) -> Check:
    force = context.preload
    if not force:
        return skipped(tr("The nut has no preload."))
    lift_off = LIFT_OFF * force
    context.record(preload_force=force, lift_off_load=lift_off)
    load, most = context.duty.max_load, MAX_PRELOAD * context.need(context.nut, "dynamic_rating")
    check = stated(
        "pass",
        tr(
            "The preload of {preload} holds up to {lift_off}; the highest load is {load}.",
            preload=figure(force, "N"),
            lift_off=figure(lift_off, "N"),
            load=figure(load, "N"),
        ),
        formula="Flim = 2^1.5 · Fp",
        worked=f"Flim = 2^1.5 · {figure(force)} = {figure(lift_off, 'N')}",
        method="THK, WMH Herion",
    )
    if force > most * (1 + 1e-9):
        return warned(
            check,
            tr("A preload above 10 % of the dynamic rating heats the nut and shortens its life."),
            tr("Lower it to {preload}.", preload=at_most(most, "N")),
        )
    if load > lift_off:
        needed = at_least(load / LIFT_OFF, "N")
        remedy = tr("A preload of {preload} would hold.", preload=needed)
        if load / LIFT_OFF > most:
            remedy = tr(
                "Holding it takes {preload}, and so a nut with a dynamic rating of {rating}.",
                preload=needed,
                rating=at_least(load / LIFT_OFF / MAX_PRELOAD, "N"),
            )
        lost = tr("One half of the nut lifts off, and the drive loses stiffness there.")
        return warned(check, lost, remedy)
    return check


@rule(translatable("Short stroke"), part=NUT, warns_about_design=True)
def short_stroke(context: CheckContext) -> Check:
    nut, duty = context.nut, context.known_duty
    if nut.is_trapezoidal:
        return skipped(tr("A sliding nut has no balls."))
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
        tr("So short a stroke spreads no lubricant, and the life may fall short of its figure."),
        tr(
            "Run a stroke of at least {length} regularly, and use a grease against fretting.",
            length=at_least(length, "mm"),
        ),
    )
