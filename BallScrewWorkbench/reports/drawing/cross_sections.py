"""Cross-sections through the keyway and the flats, with +Y up."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ...design.layout.stations import EndPlan, Stations
from ...i18n import localised, tr
from . import symbols
from .marks import Line, Mark, Point, Text, line, number
from .tolerances import THK_KEYWAY_DEPTH
from .views import SCALES, neck_diameter, scale_text

_LEFT, _RIGHT, _AXIS, _CAPTION_Y = 230.0, 410.0, 74.0, 54.0
_LARGEST = 25.0
_HATCH_PITCH = 1.8
_CORNERS = 120


@dataclass(frozen=True)
class _Section:
    """A circle less what is cut off it."""

    title: str
    radius: float
    top: float  # of a flat or the keyway's floor
    bottom: float
    right: float
    size: str  # from top to bottom
    keyway_width: float = 0.0
    keyway_size: str = ""


def cross_sections(planned: Stations, shaft_diameter: float) -> Iterator[Mark]:
    ends = {tr("drive end"): planned.drive, tr("far end"): planned.far}
    sections = [
        section for name, end in ends.items() for section in _sections(end, name, shaft_diameter)
    ]
    for place, section in enumerate(sections):
        x = _LEFT + (_RIGHT - _LEFT) * (place + 0.4) / len(sections)
        yield from _marks(section, x)


def _sections(end: EndPlan, name: str, shaft_diameter: float) -> Iterator[_Section]:
    if end.mount is None:
        return
    machining = end.mount.machining
    radius = machining.steps[-1].diameter / 2
    if keyway := machining.keyway:
        tolerance = localised(THK_KEYWAY_DEPTH) if keyway.fit else ""
        depth = f"{number(keyway.depth)} {tolerance}".strip()
        width = f"{number(keyway.width)} {keyway.fit}".strip()
        floor = radius - keyway.depth
        yield _Section(tr("Keyway"), radius, floor, -radius, radius, depth, keyway.width, width)
    if flats := machining.stub_flats:
        height = flats.size - radius
        yield _Section(
            tr("Stub flats"), radius, height, -radius, height, f"2× {number(flats.size)}"
        )
    if flats := machining.wrench_flats:
        radius, half = neck_diameter(end, shaft_diameter) / 2, flats.size / 2
        title = tr("Wrench flats, {end}", end=name)
        yield _Section(title, radius, half, -half, radius, number(flats.size))


def _outline(section: _Section) -> list[Point]:
    radius, half = section.radius, section.keyway_width / 2
    opening = math.asin(half / radius)
    turns = (opening + (math.tau - 2 * opening) * n / _CORNERS for n in range(_CORNERS + 1))
    rim = [(radius * math.sin(turn), radius * math.cos(turn)) for turn in turns]
    if half:
        return [*rim, (-half, section.top), (half, section.top), rim[0]]
    return [(min(x, section.right), min(max(y, section.bottom), section.top)) for x, y in rim]


def _hatching(outline: list[Point]) -> Iterator[Line]:
    """Lines at 45°, on each of which x - y is constant."""
    offsets = [x - y for x, y in outline]
    pitch = _HATCH_PITCH * math.sqrt(2)
    for step in range(math.ceil(min(offsets) / pitch), math.floor(max(offsets) / pitch) + 1):
        level, crossings = step * pitch, []
        for n in range(len(outline) - 1):
            if (offsets[n] < level) != (offsets[n + 1] < level):
                share = (level - offsets[n]) / (offsets[n + 1] - offsets[n])
                x = outline[n][0] + share * (outline[n + 1][0] - outline[n][0])
                crossings.append((x, x - level))
        crossings.sort()
        yield from map(line, crossings[::2], crossings[1::2])


def _marks(section: _Section, x: float) -> Iterator[Mark]:
    scale = next(scale for scale in SCALES if 2 * section.radius * scale <= _LARGEST)
    radius = section.radius * scale
    outline = [(x + across * scale, _AXIS + up * scale) for across, up in _outline(section)]
    yield Line(tuple(outline), "outline")
    yield from _hatching(outline)
    yield line((x - radius - 2, _AXIS), (x + radius + 2, _AXIS), style="centre")
    yield line((x, _AXIS - radius - 2), (x, _AXIS + radius + 2), style="centre")
    yield Text(f"{section.title} ({scale_text(scale)})", x + 5, _CAPTION_Y, "middle")

    other = section.radius if section.keyway_width else section.bottom
    levels, beside = [_AXIS + level * scale for level in (section.top, other)], x + radius + 5
    yield from (line((x, y), (beside + 1.5, y)) for y in levels)
    yield from symbols.measured((beside, levels[0]), (beside, levels[1]))
    yield Text(section.size, beside + 2.5, sum(levels) / 2 - 1.2)
    if half := section.keyway_width * scale / 2:
        y = _AXIS + radius + 4
        yield from (line((side, levels[0]), (side, y + 1.5)) for side in (x - half, x + half))
        yield from symbols.measured((x - half, y), (x + half, y))
        yield from symbols.callout((x - half - 2, y), -1, section.keyway_size, None)
        yield line((x - half - 2, y), (x - half, y))
