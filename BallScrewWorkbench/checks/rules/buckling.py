"""Buckling of the shaft between the nut and the end that takes the thrust."""

import math

import numpy as np

from ...design.pose import SHAFT
from ...i18n import tr, translatable
from .. import defaults
from ..beam import analysis
from ..context import CheckContext, area
from ..declaration import Value, records, rule
from ..finding import (  # fmt: skip
    MissingData,
    Number,
    at_least,
    at_most,
    compared,
    figure,
    severest,
    skipped,
    warned,
)
from ..formula import equation
from ..mechanics.load_path import (
    column_length,
    free_span,
    is_fixed_fixed,
    locked_in_forces,
    locked_in_remedy,
    thrust_ends,
)
from ..mechanics.ratings import solid_share
from ..methods import METHODS, MODULUS, EndCase, Method
from ..result import Check
from .speed import held_as

YIELD_STRENGTH = 380.0  # N/mm², of a ball screw's core: Thomson, "Materials", page 27
_SOFT_YIELD_STRENGTH = 240.0  # our assumption for a trapezoidal screw of mild steel
# Our choice of where ATLANTA's safety factor, which rises with the length, has its two limits.
_SLENDERNESS = (100.0, 250.0)


def euler_load(
    diameter: Number, length: Number, case: EndCase, method: Method = METHODS["standard"]
) -> Number:
    """Euler's load F = k · d⁴ / L², in N from mm, with the method's k for the end conditions.

    For a slender, uniform bar that stays elastic. THK, formula (5); Thomson, "Buckling";
    WMH Herion, section 6.
    """
    return method.buckling_factors[case] * diameter**4 / length**2


def buckling_share(diameter: Number, length: Number, case: EndCase, method: Method) -> Number:
    """The share of the buckling load that the method permits."""
    if method.slender_buckling_share is None:
        return np.ones_like(diameter) * method.buckling_share
    euler_stress = euler_load(diameter, length, case, method) / area(diameter)
    slenderness = math.pi * np.sqrt(MODULUS / euler_stress)
    safeties = (1 / method.buckling_share, 1 / method.slender_buckling_share)
    return 1 / np.interp(slenderness, _SLENDERNESS, safeties)


def permitted_compression(
    diameter: Number, length: Number, case: EndCase, method: Method
) -> Number:
    """In N, for a plain bar."""
    euler = euler_load(diameter, length, case, method)
    return buckling_share(diameter, length, case, method) * euler


def inelastic_load(euler: Number, squash: Number) -> Number:
    """Johnson's parabola: F = Fs · (1 − Fs / (4 · Fcr)), in N, with the yield load Fs = Re · A.

    It applies where Euler's load Fcr is above Fs / 2, since a short column yields first.
    None of the catalogues has it; using it is our own choice.
    """
    return np.where(euler <= squash / 2, euler, squash * (1 - np.divide(squash, 4 * euler)))


@rule(
    translatable("Buckling"),
    part=SHAFT,
    independent_of_cycle_rate=True,
    uses_beam_model=True,
    rests_on=(defaults.ramp_for_load,),
)
@records(
    Value("buckling_length", translatable("Buckling length"), "mm", "geometry", 20),
    Value("max_compression", translatable("Maximum compressive load"), "N", "loads", 20),
    Value("permitted_compression", translatable("Permissible buckling load"), "N", "limits", 40),
    Value(
        "permitted_compression_pinned",
        translatable("Permissible buckling load if the fixed supports tilt"),
        "N",
        "limits",
        50,
    ),
)
def buckling(context: CheckContext) -> Check:
    tension = min(locked_in_forces(context))
    force = context.duty.force
    pushes = {
        sign: max(float((sign * force).max()), 0.0) for sign in thrust_ends(context.installation)
    }
    context.record(max_compression=max(max(pushes.values()) - tension, 0))
    findings = {
        sign: _column(context, sign, push, tension)
        for sign, push in pushes.items()
        if push > tension
    }
    if not findings:
        message = tr("The shaft is never under compression, so it cannot buckle.")
        if context.duty.weight.any() and context.design.motion.moving_part == "nut":
            message += " " + tr(
                "If the nut stands still and the screw rides with the load, set motion.moving_part "
                'to "frame".'
            )
        return skipped(message)
    worst = severest([check for check, _ in findings.values()])
    context.record(**next(values for check, values in findings.values() if check is worst))
    return worst


def _column(
    context: CheckContext, sign: int, push: float, tension: float
) -> tuple[Check, dict[str, float | None]]:
    """One side of the nut, with the whole load on it."""
    placed, method = context.installation, context.method
    diameter, load = context.diameter(method.diameter), push - tension
    if method.buckles_over_span:
        length = free_span(placed)
        case = held_as(placed.drive_end.condition, placed.far_end.condition)
        context.assume(
            tr(
                "WMH Herion's buckling formula is used as printed. It gives a sixth of the Euler "
                "load."
            )
        )
    else:
        length = column_length(placed, sign)
        case = held_as(thrust_ends(placed)[sign].condition, context.criteria.nut_support)
    if method.beam_model:
        permitted, pinned, formula, numbers = _beam_limits(context, sign, tension)
    else:
        permitted, formula, numbers = _formula_limit(context, diameter, length, case)
        pinned = permitted
    if (solid := solid_share(context.nut, 2)) < 1:
        permitted, pinned, formula = permitted * solid, pinned * solid, f"{formula} · kh"

    check = compared(
        load, permitted, "N",
        tr(
            "The maximum compressive load is {load}; the permissible load over {length} is "
            "{permitted}.",
            load=figure(load, "N"),
            length=figure(length, "mm"),
            permitted=figure(permitted, "N"),
        ),
        _remedy(context, load, permitted)
        + (locked_in_remedy(context, load) if tension < 0 else ""),
        working=[equation(f"Fp = {formula}", permitted, "N", **numbers, kh=solid)],
        method=tr("Beam model") if method.beam_model else context.method_title,
    )  # fmt: skip
    if load > pinned:
        check = warned(
            check,
            tr(
                "This assumes a rigid fixed support; if its bearings tilt, the limit is {pinned}.",
                pinned=figure(pinned, "N"),
            ),
            tr(
                "To be safe, stay below {load}, or use a larger screw diameter.",
                load=at_most(pinned, "N"),
            ),
        )
    return check, {
        "buckling_length": length,
        "permitted_compression": permitted,
        "permitted_compression_pinned": pinned if pinned < permitted else None,
    }


def _remedy(context: CheckContext, load: float, permitted: float) -> str:
    nut, method = context.nut, context.method
    lower = tr("Keep the compressive load below {load}.", load=at_most(permitted, "N"))
    if not permitted:
        return tr(
            "The shaft buckles even without a load: use a larger diameter or a shorter screw."
        )
    if method.dynamic_rating_caps_buckling and load > (nut.dynamic_rating or math.inf):
        return f"{lower} " + tr(
            "Or use a larger screw, with a dynamic load rating of at least {rating}.",
            rating=at_least(load, "N"),
        )
    # Euler's load grows with d⁴, but that of a column that yields with little more than d².
    growth = (load / permitted) ** 0.25
    if method.beam_model:
        squash, share = _squash_load(context), method.buckling_share
        needed, held = load / share / squash, permitted / share / squash
        euler = held if held <= 0.5 else 1 / (4 * max(1 - held, 1e-9))
        growth = (needed / euler) ** 0.25
        if euler * growth**2 > 0.5:
            growth = math.sqrt(needed + 1 / (4 * euler))
    larger = tr(
        "Or use a screw diameter of about {diameter} instead of {now}.",
        diameter=at_least(nut.nominal_diameter * growth, "mm"),
        now=figure(nut.nominal_diameter, "mm"),
    )
    # With the thrust at the other end, the loads that now pull the shaft would compress it.
    force = context.duty.force
    if is_fixed_fixed(context.installation) or min(force.max(), -force.min()) > permitted:
        return f"{lower} {larger}"
    return f"{lower} {larger} " + tr("Or fix the other end, so that this load pulls the shaft.")


def _yield_strength(context: CheckContext) -> float:
    return _SOFT_YIELD_STRENGTH if context.nut.is_trapezoidal else YIELD_STRENGTH


def _squash_load(context: CheckContext) -> float:
    return _yield_strength(context) * area(context.diameter("root"))


def _beam_limits(
    context: CheckContext, sign: int, tension: float
) -> tuple[float, float, str, dict[str, float]]:
    # Heat compresses the whole span, which the load on one side of the nut does not stand for.
    bounds = analysis.buckling(context.installation, sign, min(tension, 0))
    if bounds is None:
        raise MissingData(
            tr("No bearing carries the axial load. Place the supports on their journals.")
        )
    for note in analysis.beam_notes(context.installation):
        context.assume(note)
    squash, share = _squash_load(context), context.method.buckling_share
    euler, pinned = (
        bound.load - min(tension, 0) if bound.load else 0.0
        for bound in (bounds.clamped, bounds.pinned)
    )
    formula = "Re · A · (1 − Re · A / (4 · Fcr))" if euler > squash / 2 else "Fcr"
    numbers = {"Fcr": euler, "Re": _yield_strength(context), "A": area(context.diameter("root"))}
    permitted = [share * float(inelastic_load(load, squash)) for load in (euler, pinned)]
    return permitted[0], permitted[1], f"{share} · {formula}", numbers


def _formula_limit(
    context: CheckContext, diameter: float, length: float, case: EndCase
) -> tuple[float, str, dict[str, float]]:
    method = context.method
    permitted = float(permitted_compression(diameter, length, case, method))
    share = float(buckling_share(diameter, length, case, method))
    formula = "s · k · d⁴ / L²"
    numbers = {"s": share, "k": method.buckling_factors[case], "d": diameter, "L": length}
    if method.slender_buckling_share:
        context.assume(
            tr(
                "ATLANTA's buckling safety factor is assumed to rise linearly from 3 to 6 between "
                "slenderness ratios of 100 and 250."
            )
        )
    if method.dynamic_rating_caps_buckling and not context.nut.is_trapezoidal:
        numbers["Ca"] = context.need(context.nut, "dynamic_rating")
        permitted, formula = min(permitted, numbers["Ca"]), f"min({formula}, Ca)"
    return permitted, formula, numbers
