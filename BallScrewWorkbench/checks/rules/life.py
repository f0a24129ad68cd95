"""Fatigue life of the balls and their tracks."""

import math

import numpy as np

from ...design.pose import NUT
from ...i18n import tr, translatable
from ..context import CheckContext
from ..declaration import Value, records, rule
from ..finding import (  # fmt: skip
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
    LIFT_OFF,
    class_rating,
    equivalent_load,
    mean_loads,
    rating_life,
    reliability_factor,
)
from ..methods import METHODS, Method
from ..result import Check

MAX_PRELOAD = 0.1  # of the dynamic load rating: THK's guide value, in its section on preload
_PRELOAD_STEPS = 101  # that a remedy tries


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
    positive, negative, load = loads
    combination = {
        "worse": "max(F+, F−)",
        "alike": "(F+³ + F−³)^(1/3)",
        "combined": "(F+^(10/3) + F−^(10/3))^(3/10)",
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
        _life_remedy(context, load, hours) if hours < required else "",
        working=[
            equation(f"Fm = {combination}", load, "N", **{"F+": positive, "F−": negative}),
            equation(
                f"Lh = a1 · ({bonus}Ca / (fw · Fm))³ · 10⁶ / (60 · nm)", hours, "h",
                a1=reliability_factor(context.criteria.reliability),
                Ca=rating, fw=context.load_factor, Fm=load, nm=context.mean_rpm,
            ),
        ],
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
        working=[equation("Flim = 2^1.5 · Fp", lift_off, "N", Fp=force)],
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
