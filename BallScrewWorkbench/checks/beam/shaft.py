"""The shaft as the beam model sees it: sections, the bearings that are on it, the nut's travel."""

from dataclasses import dataclass, replace

from ...design.installation import End, Installation, Section
from ...i18n import tr

NUT_POSITIONS = 5
_SHORTEST_SPAN = 1.0
_ON_THE_TIP = 1e-6  # an ideal end stands on the shaft's tip, give or take rounding


@dataclass(frozen=True)
class Bearing:
    station: float
    fixed: bool  # takes thrust, and is a clamp in the upper bound
    ideal: bool  # if fixed, a clamp in the lower bound too

    def is_clamp(self, units_clamp: bool) -> bool:
        return self.fixed and (self.ideal or units_clamp)


@dataclass(frozen=True, kw_only=True)
class Shaft:
    sections: tuple[Section, ...]
    bearings: tuple[Bearing, ...]
    nut_stations: tuple[float, ...]
    nut_clamps: bool
    incline: float

    @property
    def thrust_stations(self) -> list[float]:
        fixed = [bearing.station for bearing in self.bearings if bearing.fixed]
        return sorted(fixed) or [self.bearings[0].station]

    @property
    def has_fixed_unit(self) -> bool:
        return any(bearing.fixed and not bearing.ideal for bearing in self.bearings)

    def stands_without_nut(self, units_clamp: bool) -> bool:
        return len(self.bearings) > 1 or self.bearings[0].is_clamp(units_clamp)


def has_ideal_ends(installation: Installation) -> bool:
    return installation.drive_end.unit is None and installation.far_end.unit is None


def given_span(installation: Installation) -> float | None:
    span = installation.design.supports.span
    return max(span, _SHORTEST_SPAN) if span and has_ideal_ends(installation) else None


def shaft_of(installation: Installation) -> Shaft | None:
    """None if no bearing is on the shaft."""
    span = given_span(installation)
    if span:
        start, root = installation.drive_end.station, _root_diameter(installation)
        sections: tuple[Section, ...] = (Section(start, start + span, root, root, "thread"),)
        ends = (installation.drive_end, replace(installation.far_end, station=start + span))
        bearings = tuple(_bearing(end) for end in ends if end.condition != "free")
    else:
        sections = installation.sections
        if has_ideal_ends(installation):
            sections = tuple(replace(s, mass_diameter=s.diameter) for s in sections)
        bearings = _merged(_bearings_on_shaft(installation), _least_gap(installation))
    if not bearings:
        return None
    return Shaft(
        sections=sections,
        bearings=bearings,
        nut_stations=() if span else _nut_stations(installation, bearings),
        nut_clamps=installation.design.checks.nut_support == "fixed",
        incline=installation.incline,
    )


def column_of(shaft: Shaft, direction: int) -> Shaft | None:
    """A given span as a column: its thrust bearing at one end and the nut at the other."""
    tips = (shaft.sections[0].start, shaft.sections[-1].end)
    foot, head = tips if direction > 0 else tips[::-1]
    if foot not in shaft.thrust_stations:
        return None
    bearings = tuple(bearing for bearing in shaft.bearings if bearing.station == foot)
    return replace(shaft, bearings=bearings, nut_stations=(head,))


def misplacements(installation: Installation) -> list[str]:
    """How the model took bearings that are not where they can work."""
    if given_span(installation):
        return []
    on_shaft = _bearings_on_shaft(installation)
    ends = (installation.drive_end, installation.far_end)
    notes = []
    if len(on_shaft) < sum(end.condition != "free" for end in ends):
        notes.append(tr("A support beyond the end of the shaft is ignored in the beam model."))
    if len(_merged(on_shaft, _least_gap(installation))) < len(on_shaft):
        notes.append(tr("The two supports overlap, so the beam model treats them as one."))
    return notes


def _root_diameter(installation: Installation) -> float:
    return max(installation.sections, key=lambda s: (s.feature == "thread", s.diameter)).diameter


def _least_gap(installation: Installation) -> float:
    """Two holds closer than this would make a clamp that no real parts give."""
    return min(_root_diameter(installation), installation.overall_length / 8)


def _bearing(end: End) -> Bearing:
    return Bearing(end.station, end.condition == "fixed", end.unit is None)


def _bearings_on_shaft(installation: Installation) -> tuple[Bearing, ...]:
    first, last = installation.sections[0].start, installation.sections[-1].end
    return tuple(
        replace(_bearing(end), station=min(max(end.station, first), last))
        for end in (installation.drive_end, installation.far_end)
        if end.condition != "free" and first - _ON_THE_TIP <= end.station <= last + _ON_THE_TIP
    )


def _merged(bearings: tuple[Bearing, ...], gap: float) -> tuple[Bearing, ...]:
    if len(bearings) < 2 or abs(bearings[0].station - bearings[1].station) >= gap:
        return bearings
    firmer = max(bearings, key=lambda bearing: (bearing.fixed, bearing.ideal))
    return (replace(firmer, station=(bearings[0].station + bearings[1].station) / 2),)


def _nut_stations(installation: Installation, bearings: tuple[Bearing, ...]) -> tuple[float, ...]:
    """Even steps over the stroke, each moved onto the shaft and clear of the bearings."""
    first, last = installation.sections[0].start, installation.sections[-1].end
    gap = _least_gap(installation) / 2
    beside = [bearing.station + side for bearing in bearings for side in (-gap, gap)]

    def is_clear(station: float) -> bool:
        nearest = min(abs(station - bearing.station) for bearing in bearings)
        return first <= station <= last and nearest > 0.99 * gap

    stations: set[float] = set()
    for step in range(NUT_POSITIONS):
        wanted = installation.travel_start + installation.stroke * step / (NUT_POSITIONS - 1)
        if is_clear(wanted):
            stations.add(wanted)
            continue
        places = [place for place in (first, last, *beside) if is_clear(place)]
        nearest = min(abs(place - wanted) for place in places)
        # Both sides of a bearing where they are equally near, so that a mirror image agrees.
        stations.update(place for place in places if abs(place - wanted) <= nearest + 1e-9)
    return tuple(sorted(stations))
