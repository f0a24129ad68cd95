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
                "In class {accuracy} the maker reduces the dynamic load rating from {printed} to "
                "{used}.",
                accuracy=context.design.screw.accuracy,
                printed=figure(printed, "N"),
                used=figure(rating, "N"),
            )
        )
    return rating


@rule(translatable("Service life"), part=NUT, independent_of_supports=True)
@records(
    Value("mean_load", translatable("Mean load"), "N", "loads", 30),
    Value("equivalent_load", translatable("Equivalent dynamic load"), "N", "loads", 40),
    Value("mean_load_positive", translatable("Mean load, positive direction"), "N", "loads", 50),
    Value("mean_load_negative", translatable("Mean load, negative direction"), "N", "loads", 60),
    Value("life_revolutions", translatable("Service life in revolutions"), "rev", "life", 10),
    Value("life_hours", translatable("Service life in hours"), "h", "life", 20),
    Value("life_km", translatable("Service life as travel"), "km", "life", 30),
)
def life(context: CheckContext) -> Check:
    if context.nut.is_trapezoidal:
        return skipped(tr("A lead screw nut is limited by wear, so it has no fatigue life."))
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

    context.assume(tr("This method does not include the preload in the service life."))
    standard = METHODS["standard"]
    load = equivalent_load(*mean_loads(context.duty, context.preload, standard), standard)
    hours = _revolutions(context, rating, load, standard) / (60 * context.mean_rpm)
    if hours >= required:
        return check
    return warned(
        check,
        tr(
            "With the preload included, the service life is only {hours}.",
            hours=figure(hours, "h"),
        ),
        tr("Reduce the preload, or use a larger nut with the same preload force."),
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
            "The service life is {hours} at {reliability} reliability (L{failing}); the required "
            "life is {required}.",
            hours=figure(hours, "h"),
            reliability=figure(context.criteria.reliability, "%"),
            failing=figure(100 - context.criteria.reliability),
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
        preload=at_most(context.preload, "N"),
    )
    preloads = np.linspace(0, context.preload, _PRELOAD_STEPS)[1:, None]
    loads = equivalent_load(*mean_loads(context.duty, preloads, context.method), context.method)
    passing = preloads[loads <= load / shortfall]
    if not passing.size:
        return remedy
    lower = tr("Or reduce the preload to {preload}.", preload=at_most(passing.max(), "N"))
    return f"{remedy} {lower}"


@rule(
    translatable("Preload"),
    part=NUT,
    symbols={"Fp": translatable("preload")},
    independent_of_supports=True,
)
@records(
    Value("preload_force", translatable("Preload"), "N", "loads", 70),
    Value("lift_off_load", translatable("Lift-off load"), "N", "loads", 80),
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
            "The preload of {preload} is effective up to a load of {lift_off}; the maximum axial "
            "load is {load}.",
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
            tr(
                "A preload above 10 % of the dynamic load rating heats the nut and shortens its "
                "life."
            ),
            tr("Reduce it to {preload}.", preload=at_most(most, "N")),
        )
    if load > lift_off:
        needed = at_least(load / LIFT_OFF, "N")
        remedy = tr("A preload of {preload} would prevent this.", preload=needed)
        if load / LIFT_OFF > most:
            remedy = tr(
                "Preventing this needs a preload of {preload}, and therefore a nut with a dynamic "
                "load rating of {rating}.",
                preload=needed,
                rating=at_least(load / LIFT_OFF / MAX_PRELOAD, "N"),
            )
        lost = tr(
            "One half of the nut loses its preload at this load, which reduces the stiffness."
        )
        return warned(check, lost, remedy)
    return check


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
