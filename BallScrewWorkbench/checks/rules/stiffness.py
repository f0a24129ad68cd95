"""Axial stiffness along the stroke, the natural frequency that follows, and pre-tension."""

import math

import numpy as np

from ...catalog.nut import Nut
from ...design.pose import SHAFT
from ...i18n import tr, translatable
from ..context import CheckContext, once
from ..declaration import Value, records, rule
from ..finding import (  # fmt: skip
    MissingData,
    Number,
    at_least,
    compared,
    figure,
    skipped,
    stated,
    unasked,
    warned,
    with_requirement,
)
from ..formula import equation
from ..mechanics.load_path import (  # fmt: skip
    bearing_compliance,
    free_span,
    is_fixed_fixed,
    locked_in_forces,
    nut_stations,
    shaft_compliance,
    span_compliance,
    thrust_ends,
)
from ..methods import EXPANSION, Method
from ..result import Check, Step

POSITIONS = 41
# The load at which a stiffness is stated, in % of the dynamic load rating: THK, (40) and (39).
_STATED_AT = {"preload": 10.0, "axial": 30.0}


def contact_stiffness(nut: Nut, preload: float, load: float, method: Method) -> float:
    """KN = 0.8 · K · (F / Fref)^(1/3), in N/µm. THK, formulas (39) and (40).

    K is the catalogue's stiffness at the load Fref. F is the preload, up to lift-off, or else the
    axial load. Halving K for a nut that is used without its preload is our own choice. HIWIN
    has one Fref for every preloaded nut, and another for those with play.
    """
    assert nut.stiffness is not None and nut.dynamic_rating is not None
    basis = nut.stiffness_basis or ("preload" if nut.preload else "axial")
    stated_at = (nut.stiffness_load or _STATED_AT[basis]) / 100 * nut.dynamic_rating
    if method.stiffness_stated_at:
        stated_at = method.stiffness_stated_at[0 if preload else 1] * nut.dynamic_rating
        force, halves = preload or load, 0.5 if basis == "preload" and not preload else 1.0
    elif basis == "axial":
        force, halves = max(load, preload), 1.0
    else:
        # Without its preload, only one of the nut's two halves bears.
        force, halves = (preload, 1.0) if preload else (load, 0.5)
    # Thomson's figures are minimum values that include the nut's body.
    share = 1.0 if nut.maker == "Thomson" else method.nut_stiffness_share
    return share * halves * nut.stiffness * (force / stated_at) ** (1 / 3)


def _in_series(compliances: dict[str, float]) -> tuple[str, dict[str, float]]:
    """The sum of the compliances as a formula, and their stiffnesses. Rigid parts are left out."""
    springs = {name: 1 / each for name, each in compliances.items() if each > 1e-12}
    return " + ".join(f"1/{name}" for name in springs), springs


def natural_frequency(stiffness: Number, mass: Number) -> Number:
    """f = √(K · 10⁶ / m) / (2π), in Hz from N/µm and kg: one mass on an undamped spring."""
    return np.sqrt(stiffness * 1e6 / mass) / (2 * math.pi)


@records(Value("nut_stiffness", translatable("Nut stiffness"), "N/µm", "stiffness", 20))
@once
def nut_stiffness(context: CheckContext) -> float:
    context.need(context.nut, "stiffness")
    context.uses(context.nut, "stiffness_load")
    context.need(context.nut, "dynamic_rating")
    duty = context.known_duty if context.preload else context.duty
    stiffness = contact_stiffness(
        context.nut, context.preload, duty.max_load if duty else 0.0, context.method
    )
    if not stiffness:
        raise MissingData(tr("The stiffness of a nut with neither load nor preload is undefined."))
    if not context.preload:
        context.assume(
            tr(
                "Without preload, the nut's stiffness is calculated at the maximum load; it is "
                "lower at smaller loads."
            )
        )
    context.record(nut_stiffness=stiffness)
    return stiffness


@once
def shaft_stiffness(context: CheckContext) -> np.ndarray:
    """At even steps of the stroke. Two fixed ends act side by side."""
    return np.sum([1 / path for path in _shaft_paths(context).values()], axis=0)


@records(Value("bearing_stiffness", translatable("Bearing stiffness"), "N/µm", "stiffness", 30))
@once
def held_stiffness(context: CheckContext) -> np.ndarray:
    """Of the shaft together with its bearings."""
    ends = thrust_ends(context.installation)
    bearings = {sign: bearing_compliance(context, end) for sign, end in ends.items()}
    if all(bearings.values()):
        context.record(bearing_stiffness=sum(1 / value for value in bearings.values()))
    paths = _shaft_paths(context).items()
    return np.sum([1 / (path + bearings[sign]) for sign, path in paths], axis=0)


@once
def _shaft_paths(context: CheckContext) -> dict[int, np.ndarray]:
    stations = nut_stations(context.installation, POSITIONS)
    return {
        sign: shaft_compliance(context, end.station, stations)
        for sign, end in thrust_ends(context.installation).items()
    }


@records(
    Value("shaft_stiffness", translatable("Minimum shaft stiffness"), "N/µm", "stiffness", 10),
    Value("axial_stiffness", translatable("Minimum axial stiffness"), "N/µm", "stiffness", 40),
    Value("axial_stiffness_max", translatable("Maximum axial stiffness"), "N/µm", "stiffness", 50),
    Value(
        "axial_deflection", translatable("Axial deflection at maximum load"), "mm", "stiffness", 60
    ),
)
@once
def total_stiffness(context: CheckContext) -> np.ndarray:
    """1/K = 1/KS + 1/KN + 1/KB + 1/KH in N/µm, along the stroke. THK, formula (36)."""
    context.record(shaft_stiffness=shaft_stiffness(context).min())
    compliance = 1 / held_stiffness(context) + 1 / nut_stiffness(context)
    if context.criteria.housing_stiffness:
        compliance = compliance + 1 / context.criteria.housing_stiffness
    else:
        context.assume(
            tr("No housing stiffness is given, so housings and ideal ends are assumed to be rigid.")
        )
    total = 1 / compliance
    context.record(axial_stiffness=total.min(), axial_stiffness_max=total.max())
    if context.known_duty:
        context.record(axial_deflection=context.known_duty.max_load / total.min() / 1e3)
    return total


@rule(
    translatable("Stiffness"), part=SHAFT, asked_by="checks.min_stiffness", gains_from_preload=True
)
def stiffness(context: CheckContext) -> Check:
    total, required = total_stiffness(context), context.criteria.min_stiffness
    weakest = int(total.argmin())
    lowest, shaft = float(total[weakest]), float(shaft_stiffness(context)[weakest])
    message = tr(
        "The axial stiffness ranges from {lowest} to {highest} over the stroke.",
        lowest=figure(lowest, "N/µm"),
        highest=figure(float(total.max()), "N/µm"),
    )
    if required is None:
        return unasked(message)
    terms = {
        "KS": 1 / shaft,
        "KN": 1 / nut_stiffness(context),
        "KB": 1 / float(held_stiffness(context)[weakest]) - 1 / shaft,
        "KH": 1 / (context.criteria.housing_stiffness or math.inf),
    }
    remedies = {
        "KS": tr("The shaft deflects most: use a larger diameter or a shorter screw."),
        "KN": tr("The nut deflects most: use a larger one, or one with more ball circuits.")
        if context.preload
        else tr("The nut deflects most: preload it, or use one with more ball circuits."),
        "KB": tr("The bearings deflect most: use a stiffer fixed support."),
        "KH": tr("The housings deflect most: stiffen them."),
    }
    series, springs = _in_series(terms)
    return compared(
        required, lowest, "N/µm", with_requirement(message, required, "N/µm"),
        remedies[max(terms, key=terms.__getitem__)],
        working=[equation(f"K = 1 / ({series})", lowest, "N/µm", **springs)],
        method=context.method_title,
    )  # fmt: skip


@rule(
    translatable("Axial natural frequency"),
    part=SHAFT,
    asked_by="checks.min_frequency",
    gains_from_preload=True,
)
@records(Value("axial_frequency", translatable("Axial natural frequency"), "Hz", "stiffness", 70))
def axial_frequency(context: CheckContext) -> Check:
    duty, required = context.known_duty, context.criteria.min_frequency
    moved = float(duty.mass.max()) if duty else context.carriage.inertia(context.design.motion.mass)
    if not moved:
        raise MissingData(tr("The natural frequency needs motion.mass."))
    lowest, mass = float(total_stiffness(context).min()), moved + context.shaft_mass / 3
    frequency = float(natural_frequency(lowest, mass))
    context.record(axial_frequency=frequency)
    message = tr("The axial natural frequency is {frequency}.", frequency=figure(frequency, "Hz"))
    if required is None:
        return unasked(message)
    return compared(
        required, frequency, "Hz", with_requirement(message, required, "Hz"),
        tr(
            "Increase the axial stiffness to {stiffness}, or reduce the mass.",
            stiffness=at_least(lowest * (required / frequency) ** 2, "N/µm"),
        ),
        working=[
            equation(
                "f = √(K · 10⁶ / (m + mS / 3)) / (2π)", frequency, "Hz",
                K=lowest, m=moved, mS=context.shaft_mass,
            )
        ],
        method=tr("Spring-mass model"),
    )  # fmt: skip


@rule(translatable("Pre-tension"), part=SHAFT, warns_about_design=True)
@records(
    Value(
        "pretension_stretch",
        translatable("Shaft elongation under pre-tension"),
        "mm",
        "stiffness",
        90,
    )
)
def pretension(context: CheckContext) -> Check:
    cold, warm = locked_in_forces(context)
    if not is_fixed_fixed(context.installation):
        return skipped(tr("The shaft is free to expand at one end."))
    if not cold and not warm:
        return skipped(tr("Neither a pre-tension nor a temperature rise is given."))
    context.record(pretension_stretch=cold * span_compliance(context) / 1e3)
    check = stated(
        "pass",
        tr(
            "The tension in the shaft is {cold} when cold and {warm} when warm.",
            cold=figure(cold, "N"),
            warm=figure(warm, "N"),
        ),
        working=[_warm_equation(context, cold, warm)],
        method=tr("Restrained thermal expansion"),
    )
    if warm >= 0:
        return check
    return warned(
        check,
        tr("Thermal expansion puts it under compression."),
        tr("Pre-tension it with at least {force}.", force=at_least(cold - warm, "N")),
    )


def _warm_equation(context: CheckContext, cold: float, warm: float) -> Step:
    rise, placed = context.criteria.temperature_rise, context.installation
    if not rise:
        return equation("Fwarm = Fcold", warm, "N", Fcold=cold)
    series, springs = _in_series(
        {
            "KS": span_compliance(context),
            "KB1": bearing_compliance(context, placed.drive_end),
            "KB2": bearing_compliance(context, placed.far_end),
        }
    )
    return equation(
        f"Fwarm = Fcold − 1000 · α · ΔT · L / ({series})", warm, "N",
        Fcold=cold, α=EXPANSION, ΔT=rise, L=free_span(placed), **springs,
    )  # fmt: skip
