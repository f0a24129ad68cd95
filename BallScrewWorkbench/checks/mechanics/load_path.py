"""The way of the axial load from the nut to the fixed ends, and what heat adds to it."""

from dataclasses import replace

import numpy as np

from ...design.installation import End, Installation
from ...i18n import tr, translatable
from ..beam.shaft import given_span
from ..context import CheckContext, area, once
from ..declaration import Value, records
from ..finding import MissingData, Number, figure
from ..methods import EXPANSION, MODULUS
from .ratings import solid_share

_SHORTEST = 1.0  # mm


def thrust_ends(installation: Installation) -> dict[int, End]:
    """The ends that take axial load, by the sign of the force that compresses their side."""
    ends = {1: installation.drive_end, -1: installation.far_end}
    fixed = {sign: end for sign, end in ends.items() if end.condition == "fixed"}
    return fixed or {1: installation.drive_end}


def is_fixed_fixed(installation: Installation) -> bool:
    return len(thrust_ends(installation)) == 2


def free_span(installation: Installation) -> float:
    span = given_span(installation) or installation.span
    if span < _SHORTEST:
        raise MissingData(
            tr("The far end must lie beyond the drive end. Correct the positions of the supports.")
        )
    return span


def nut_stations(installation: Installation, count: int) -> np.ndarray:
    return installation.travel_start + np.linspace(0, installation.stroke, count)


def column_length(installation: Installation, sign: int) -> float:
    """The longest that a force of this sign compresses: from its thrust end to the nut."""
    reach = sign * (nut_stations(installation, 2) - thrust_ends(installation)[sign].station)
    return given_span(installation) or max(float(reach.max()), _SHORTEST)


def shaft_compliance(context: CheckContext, station: float, others: np.ndarray) -> np.ndarray:
    """In µm/N, of the shaft between one station and each of the others."""
    return _solid_compliance(context, station, others) / solid_share(context.nut, 2)


def bar_compliance(diameter: Number, length: Number, modulus: float = MODULUS) -> Number:
    """1/K = 1000 · L / (E · A), in µm/N from mm, of a uniform bar. THK, formula (37)."""
    return length * 1e3 / modulus / area(diameter)


def _solid_compliance(context: CheckContext, station: float, others: np.ndarray) -> np.ndarray:
    sections, method = context.installation.sections, context.method
    if method.stiffness_diameter or given_span(context.installation):
        diameter = context.diameter(method.stiffness_diameter or "root")
        return bar_compliance(
            diameter, np.maximum(abs(others - station), _SHORTEST), method.modulus
        )
    context.need(context.nut, "root_diameter")
    rates = bar_compliance(np.array([section.diameter for section in sections]), 1)
    edges = np.array([sections[0].start, *(section.end for section in sections)])
    total = np.concatenate([[0], np.cumsum(rates * np.diff(edges))])
    between = abs(np.interp(others, edges, total) - np.interp(station, edges, total))
    return np.maximum(between, _SHORTEST * rates.min())


def bearing_compliance(context: CheckContext, end: End) -> float:
    """In µm/N. An ideal end and a clamp are rigid."""
    if end.unit is None or end.unit.body == "clamp":
        return 0.0
    return 1 / context.need(end.unit, "stiffness")


def span_compliance(context: CheckContext) -> float:
    start = context.installation.drive_end.station
    end = np.array([start + free_span(context.installation)])
    return float(shaft_compliance(context, start, end)[0])


def bearings_compliance(context: CheckContext) -> float:
    """Of the two fixed ends in series."""
    return sum(
        bearing_compliance(context, end) for end in thrust_ends(context.installation).values()
    )


@records(Value("thermal_force", translatable("Thermal expansion force"), "N", "stiffness", 80))
@once
def locked_in_forces(context: CheckContext) -> tuple[float, float]:
    """The tension of the cold and of the warm shaft without load; negative is compression."""
    pretension, rise = context.criteria.pretension, context.criteria.temperature_rise
    if not is_fixed_fixed(context.installation):
        if pretension:
            context.assume(tr("Pre-tension needs two fixed ends, so it is ignored."))
        return 0.0, 0.0
    if not rise:
        context.assume(
            tr(
                "No temperature rise is given. With two fixed ends, thermal expansion loads the "
                "bearings."
            )
        )
        return pretension, pretension
    growth = EXPANSION * rise * free_span(context.installation) * 1e3
    thermal = growth / (span_compliance(context) + bearings_compliance(context))
    context.record(thermal_force=thermal)
    return pretension, pretension - thermal


def locked_in_load(context: CheckContext) -> float:
    """The most that pre-tension and heat add to the load on shaft and bearings."""
    return max(abs(force) for force in locked_in_forces(context))


def locked_in_remedy(context: CheckContext, load: float) -> str:
    """What to add to a remedy if pre-tension or heat makes up much of this load."""
    cold, warm = locked_in_forces(context)
    if locked_in_load(context) < load / 4:
        return ""
    if -warm > cold:
        return " " + tr(
            "Thermal expansion causes {force} of the load: pre-tension or cool the shaft, or let "
            "one end float.",
            force=figure(-warm, "N"),
        )
    return " " + tr("Pre-tension causes {force} of the load: reduce it.", force=figure(cold, "N"))


def with_span(installation: Installation, span: float) -> Installation | None:
    """The same drive with a longer or shorter thread; None if that leaves no stroke."""
    if given_span(installation):
        design = installation.design
        supports = replace(design.supports, span=span)
        return replace(installation, design=replace(design, supports=supports))
    extra = span - installation.span
    thread = max(installation.sections, key=lambda s: (s.feature == "thread", s.end - s.start))
    # A screw that is given by its length may have thread to spare beyond the stroke.
    travel = max(installation.stroke, installation.longest_stroke or 0)
    if min(travel, thread.end - thread.start, installation.span) + extra < _SHORTEST:
        return None

    spare = travel - installation.stroke
    stroke = installation.stroke + (min(extra + spare, 0) if spare else extra)

    def moved(station: float) -> float:
        return station + extra if station >= thread.end else station

    return replace(
        installation,
        sections=tuple(
            replace(s, start=moved(s.start), end=moved(s.end)) for s in installation.sections
        ),
        far_end=replace(installation.far_end, station=installation.far_end.station + extra),
        thread_end=installation.thread_end + extra,
        stroke=stroke,
        travel_start=installation.travel_start + (installation.stroke + extra - stroke) / 2,
        longest_stroke=installation.longest_stroke and installation.longest_stroke + extra,
    )
