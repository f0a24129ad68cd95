"""A side view of the drive as placed, with its stations, as inline SVG."""

import math
from collections.abc import Iterator

from ...checks.finding import figure
from ...design.installation import End, Installation
from ...i18n import localised, tr
from ..wording import condition_word
from .markup import Markup, label, polyline, svg, tag

_WIDTH, _HEIGHT = 700, 204
_LEFT, _RIGHT = 78, 662
_AXIS = 82
_SHAFT_RADIUS, _PART_RADIUS = 8, 18
_STATIONS_TOP = 142
_STATION_PITCH = 13


class _View:
    """Lengths along the shaft are to scale; diameters are drawn larger."""

    def __init__(self, installation: Installation) -> None:
        self.installation = installation
        self.travel = (installation.travel_start, installation.travel_start + installation.stroke)
        self.tips = (installation.sections[0].start, installation.sections[-1].end)
        half = installation.nut_length / 2
        nuts = [
            at + side for at in (*self.travel, installation.nut_station) for side in (-half, half)
        ]
        shown = [*self.tips, *nuts, installation.drive_end.station, installation.far_end.station]
        self.first, self.last = min(shown), max(shown)

    def x(self, station: float) -> float:
        return _LEFT + (station - self.first) / (self.last - self.first) * (_RIGHT - _LEFT)

    def box(self, start: float, end: float, radius: float, style: str) -> Markup:
        left, right = self.x(start), self.x(end)
        return tag(
            "rect", x=left, y=_AXIS - radius, width=right - left, height=2 * radius, class_=style
        )

    def dimension(self, start: float, end: float, y: float, text: str) -> Iterator[Markup]:
        left, right = self.x(start), self.x(end)
        yield polyline([(left, y), (right, y)], "thin")
        for x in (left, right):
            yield polyline([(x, y - 4), (x, y + 4)], "thin")
        yield label(text, (left + right) / 2, y - 4)


def sketch(installation: Installation) -> Markup:
    view = _View(installation)
    title = tr("The drive as placed")
    drawn = (*_stations(view), *_shaft(view), *_nut(view), *_ends(view), *_gravity(installation))
    caption = tr(
        "Positions are in mm from the shoulder at the drive end. Only lengths are to scale. "
        "Dashed lines mark the ends of the stroke."
    )
    return tag("figure", svg(_WIDTH, _HEIGHT, title, *drawn), tag("p", caption, class_="aside"))


def _shaft(view: _View) -> Iterator[Markup]:
    sections = view.installation.sections
    outer = view.installation.design.chosen_nut.shaft_diameter
    scale = _SHAFT_RADIUS / max(outer, *(section.diameter for section in sections))
    for section in sections:
        yield view.box(section.start, section.end, section.diameter * scale, "steel")
    thread, radius = (view.installation.thread_start, view.installation.thread_end), outer * scale
    yield view.box(*thread, radius, "steel")
    lean = 3 if view.installation.design.screw.hand == "right" else -3
    crests = range(math.ceil(view.x(thread[0])) + 4, math.floor(view.x(thread[1])) - 3, 6)
    strokes = (f"M{x - lean / 2} {_AXIS - radius:.1f}l{lean} {2 * radius:.1f}" for x in crests)
    yield tag("path", d="".join(strokes), class_="crest")
    overall = figure(view.installation.overall_length, "mm")
    yield from view.dimension(*view.tips, 16, tr("Overall length {length}", length=overall))


def _nut(view: _View) -> Iterator[Markup]:
    installation = view.installation
    half = installation.nut_length / 2
    for centre in view.travel:
        yield view.box(centre - half, centre + half, _PART_RADIUS - 2, "ghost")
    centre = installation.nut_station
    yield view.box(centre - half, centre + half, _PART_RADIUS - 2, "nut")
    stroke = tr("Stroke {length}", length=figure(installation.stroke, "mm"))
    yield from view.dimension(*view.travel, 56, stroke)


def _ends(view: _View) -> Iterator[Markup]:
    drive, far = view.installation.drive_end, view.installation.far_end
    span = tr("Span {length}", length=figure(abs(view.installation.span), "mm"))
    yield from view.dimension(drive.station, far.station, 36, span)
    for end, name, x, anchor in (
        (drive, tr("Drive end"), 2, "start"),
        (far, tr("Far end"), _WIDTH - 2, "end"),
    ):
        yield from _bearing(end, view.x(end.station))
        holder = f"{end.unit.designation[:24]}, " if end.unit else ""
        yield label(f"{name}: {holder}{condition_word(end.condition)}", x, _HEIGHT - 5, anchor)


def _bearing(end: End, x: float) -> Iterator[Markup]:
    """Blocks for a fixed end and knife edges for a supported one."""
    if end.condition == "free":
        return
    tip = 6 if end.condition == "fixed" else 0
    for side in (-1, 1):
        near, away = _AXIS + side * (_SHAFT_RADIUS - 1), _AXIS + side * (_PART_RADIUS + 2)
        corners = [(x - tip, near), (x + tip, near), (x + 6, away), (x - 6, away), (x - tip, near)]
        yield polyline(corners, "bearing")


def _stations(view: _View) -> Iterator[Markup]:
    installation = view.installation
    ends = (installation.drive_end.station, installation.far_end.station)
    thread = (installation.thread_start, installation.thread_end)
    named = (0.0, *view.tips, *ends, *thread, *view.travel, installation.nut_station)
    stations = sorted({round(station, 1) + 0.0 for station in named})
    places = [view.x(station) for station in stations]
    for station, x, at in zip(stations, places, spread(places, _STATION_PITCH), strict=True):
        leader = [(x, _AXIS), (x, _STATIONS_TOP - 30), (at, _STATIONS_TOP - 10)]
        yield polyline([*leader, (at, _STATIONS_TOP - 4)], "leader")
        yield label(localised(f"{station:.10g}"), at + 3.5, _STATIONS_TOP, "end", upright=True)


def spread(places: list[float], pitch: float) -> list[float]:
    """Rising places moved apart to at least a pitch, each crowd about its own middle."""
    crowds: list[list[float]] = []

    def start(crowd: list[float]) -> float:
        return sum(crowd) / len(crowd) - pitch * (len(crowd) - 1) / 2

    for place in places:
        crowds.append([place])
        while len(crowds) > 1 and start(crowds[-1]) < start(crowds[-2]) + pitch * len(crowds[-2]):
            crowds[-2:] = [crowds[-2] + crowds[-1]]
    return [start(crowd) + pitch * index for crowd in crowds for index in range(len(crowd))]


def _gravity(installation: Installation) -> Iterator[Markup]:
    """The shaft is always drawn level, so the arrow turns instead."""
    x, y = 26, 36
    arrow = polyline([(0, -14), (0, 14), (-3, 7), (3, 7), (0, 14)], "arrow")
    yield tag("g", arrow, transform=f"translate({x} {y}) rotate({installation.incline:.1f})")
    yield label(tr("Gravity"), x, y - 20)
