"""How far the carriage may stand from where it was sent."""

import math

from ...catalog.nut import Nut
from ...catalog.options import axial_play, clearance_classes
from ...catalog.tables import table
from ...design.criteria import Criteria
from ...design.pose import NUT
from ...design.preload import is_preloaded_as_made, ordered_clearance
from ...design.screw import Screw
from ...errors import InputError
from ...i18n import tr, translatable
from ...parsing.did_you_mean import quoted
from ...parsing.units import parse_quantity
from .. import defaults
from ..context import CheckContext, once
from ..declaration import Value, records, rule
from ..finding import MissingData, compared, figure, unasked, with_limit
from ..formula import equation, within
from ..mechanics.cycle import Duty
from ..mechanics.load_path import bearings_compliance, is_fixed_fixed, span_compliance  # fmt: skip
from ..mechanics.tolerances import lead_tolerance, proportional_error, tabled_class
from ..methods import EXPANSION, class_grade
from ..result import Check, Step
from .stiffness import held_stiffness, total_stiffness


def play_of(nut: Nut, screw: Screw, preloaded: bool) -> float | None:
    """The largest axial play: as the design sets it, else none under preload, else the nut's."""
    text = ordered_clearance(nut, screw)
    if preloaded and not screw.clearance.strip():
        return 0.0
    if not preloaded and text.upper() in ("", "G0") and is_preloaded_as_made(nut, screw):
        return None  # without the preload that took its play out
    if not text:
        return nut.clearance
    if text[0].isalpha():
        classes = [row["class"] for row in table("thk/tables/clearance")]
        if text.upper() not in classes:
            raise InputError(
                tr(
                    "screw.clearance: {value} is neither a length nor one of {classes}.",
                    value=quoted(text),
                    classes=", ".join(classes),
                )
            )
        return axial_play(nut, text)
    play = parse_quantity(text, "length", "screw.clearance")
    if play < 0:
        raise InputError(tr("screw.clearance cannot be negative."))
    return play


def reverses(duty: Duty, incline: float) -> bool:
    """Whether the load leaves one flank, so that the play shows."""
    # A level axis must come back, even if its duty lists one direction or only magnitudes.
    if not incline and not duty.speed.min() < 0 < duty.speed.max():
        return True
    return not (duty.force.min() > 0 or duty.force.max() < 0)


def lead_error_of(nut: Nut, accuracy: str, travel: float) -> tuple[float, float] | None:
    if not nut.is_trapezoidal:
        return lead_tolerance(accuracy, travel)
    printed = [
        float(row["lead_error_300"])
        for row in table("atlanta/tables/shafts")
        if (nut.maker, row["kind"]) == ("ATLANTA", "trapezoidal")
        and float(row["nominal_diameter"]) == nut.nominal_diameter
    ]
    return (proportional_error(max(printed), travel), 0.0) if printed else None


@records(
    Value("axial_play", translatable("Axial play"), "mm", "accuracy", 30),
    Value("backlash", translatable("Backlash"), "mm", "accuracy", 40),
)
@once
def _backlash(context: CheckContext) -> float:
    nut, screw = context.nut, context.design.screw
    play = play_of(nut, screw, bool(context.preload))
    context.record(axial_play=play)
    if context.known_duty and not reverses(context.known_duty, context.installation.incline):
        play = 0.0
    if play is None:
        classes = ", ".join(clearance_classes(nut))
        raise MissingData(
            tr(
                "The axial play is not known: set screw.clearance to one of {classes}.",
                classes=classes,
            )
            if classes
            else tr("The axial play is not known: give it in mm as screw.clearance.")
        )
    context.record(backlash=play)
    return play


def _less_play(context: CheckContext) -> str:
    if context.nut.is_trapezoidal:
        return tr("Use an anti-backlash nut, or a preloaded ball screw.")
    if context.preload:
        return tr("A preloaded nut has no play: leave screw.clearance out.")
    if clearance_classes(context.nut):
        return tr("Order a tighter clearance class or a preloaded nut.")
    return tr("Use a preloaded nut, or one with less axial play.")


@rule(
    translatable("Backlash"), part=NUT, asked_by="checks.max_backlash", independent_of_supports=True
)
def backlash(context: CheckContext) -> Check:
    play, allowed = _backlash(context), context.criteria.max_backlash
    if play or context.values.get("axial_play") == 0:
        message = tr("The backlash is up to {play}.", play=figure(play, "mm"))
    else:
        message = tr("The load always acts on the same flank, so there is no backlash.")
    if allowed is None:
        return unasked(message)
    return compared(
        play, allowed, "mm", with_limit(message, allowed, "mm"),
        _less_play(context),
        working=[within("mm", b=play, bp=allowed)],
        method="THK",
    )  # fmt: skip


@records(
    Value("lead_error", translatable("Mean travel deviation"), "mm", "accuracy", 10),
    Value("lead_variation", translatable("Travel variation"), "mm", "accuracy", 20),
)
def _lead_error(context: CheckContext) -> float:
    accuracy, stroke, nut = context.design.screw.accuracy, context.installation.stroke, context.nut
    tolerance = lead_error_of(nut, accuracy, stroke)
    if tolerance is None:
        raise MissingData(
            tr(
                "No lead tolerance is listed for this screw in class {accuracy} over {stroke}.",
                accuracy=accuracy,
                stroke=figure(stroke, "mm"),
            )
        )
    if tabled_class(accuracy) != accuracy:
        context.assume(
            tr(
                "The lead tolerance of class {coarser} is used for class {accuracy}.",
                accuracy=accuracy,
                coarser=tabled_class(accuracy),
            )
        )
    deviation, variation = tolerance
    context.record(lead_error=deviation, lead_variation=variation or None)
    return deviation + variation / 2


def free_growth(criteria: Criteria, length: float) -> float:
    """Δl = α · ΔT · l in mm, for an evenly warm shaft that is free to grow. THK, formula (42)."""
    return EXPANSION * criteria.temperature_rise * length


def tilt_error(criteria: Criteria) -> float:
    """h · sin θ in mm, from the guide's pitching or yawing. THK, formula (43)."""
    return criteria.work_offset * math.sin(math.radians(criteria.guide_tilt))


def _growth_share(context: CheckContext) -> float:
    """Between two fixed ends, the shaft grows only as far as its bearings give way."""
    if not (context.criteria.temperature_rise and is_fixed_fixed(context.installation)):
        return 1.0
    bearings = bearings_compliance(context)
    return bearings / (bearings + span_compliance(context))


def _elastic_error(context: CheckContext, both_ways: bool) -> float:
    """How much the deflection varies. Acceleration is over when a position counts."""
    force = context.duty.steady_force
    if not force.any():
        return 0.0
    if not both_ways:
        compliance = 1 / held_stiffness(context)
        return float(abs(force).max() * (compliance.max() - compliance.min())) / 1e3
    stiffness = total_stiffness(context)
    deflections = [
        load / extreme
        for load in (force.min(), force.max())
        for extreme in (stiffness.min(), stiffness.max())
    ]
    return float(max(deflections) - min(deflections)) / 1e3


@rule(
    translatable("Position error"),
    asked_by="checks.position_tolerance",
    symbols={"l": translatable("stroke"), "θ": translatable("guide tilt")},
    gains_from_preload=True,
    rests_on=(defaults.accuracy_class,),
)
@records(
    Value("elastic_error", translatable("Deflection error"), "mm", "accuracy", 50),
    Value("thermal_error", translatable("Thermal expansion error"), "mm", "accuracy", 60),
    Value("tilt_error", translatable("Guide tilt error"), "mm", "accuracy", 70),
    Value("position_error", translatable("Position error"), "mm", "accuracy", 80),
)
def position_error(context: CheckContext) -> Check:
    """Adds the error sources that THK lists as worst cases, with no compensation."""
    criteria = context.criteria
    both_ways = criteria.approach == "both_ways"
    lead = _lead_error(context)
    thermal = free_growth(criteria, context.installation.stroke) * _growth_share(context)
    tilt = tilt_error(criteria)
    context.record(thermal_error=thermal, tilt_error=tilt)
    elastic = _elastic_error(context, both_ways)
    context.record(elastic_error=elastic)
    play = _backlash(context) if both_ways else 0.0
    finer = tr("Lead error is the largest error: choose a finer accuracy class.")
    if context.nut.is_trapezoidal or class_grade(context.design.screw.accuracy) == 0:
        finer = tr("Lead error is the largest error: compensate for it, or use a linear scale.")
    terms = (
        (lead, finer),
        (play, tr("Backlash is the largest error.") + " " + _less_play(context)),
        (elastic, tr("Deflection is the largest error: use a stiffer shaft, nut or bearings.")),
        (
            thermal,
            tr(
                "Thermal expansion is the largest error: cool the shaft, or compensate for its "
                "expansion."
            ),
        ),
        (tilt, tr("Guide tilt is the largest error: move the working point closer to the screw.")),
    )
    error = sum(term for term, _ in terms)
    context.record(position_error=error)
    message = tr("The position error is up to {error}.", error=figure(error, "mm"))
    allowed = criteria.position_tolerance
    if allowed is None:
        return unasked(message)
    return compared(
        error, allowed, "mm", with_limit(message, allowed, "mm"), max(terms)[1],
        working=[_error_equation(context, play)],
        method="THK",
    )  # fmt: skip


def _error_equation(context: CheckContext, play: float) -> Step:
    criteria, values, share = context.criteria, context.values, _growth_share(context)
    hindered = "κ · " if share < 1 else ""
    return equation(
        f"Δp = (ep + vu / 2) + b + Δδ + {hindered}α · ΔT · l + h · sin θ",
        values["position_error"], "mm",
        ep=values["lead_error"], vu=values.get("lead_variation", 0), b=play,
        Δδ=values["elastic_error"], κ=share, α=EXPANSION, ΔT=criteria.temperature_rise,
        l=context.installation.stroke, h=criteria.work_offset, θ=figure(criteria.guide_tilt, "°"),
    )  # fmt: skip
