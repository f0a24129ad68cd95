"""Curves as inline SVG, so that a report needs no plotting library."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...checks.curves import Curve, Line
from ...checks.finding import figure
from .markup import Markup, label, polyline, svg, tag

_WIDTH, _HEIGHT = 340, 190
_LEFT, _RIGHT, _TOP, _BOTTOM = 54, 326, 8, 156
_LINE_STYLES, _MARK_STYLES = 4, 3
_MOST_STEPS = 7


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    ticks: tuple[float, ...]
    start: float  # where the low end is drawn
    end: float

    def place(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)


def axis(values: np.ndarray, start: float, end: float, headroom: float) -> Axis:
    """Covers the values and some room beyond, except beyond zero. Ticks step by 1, 2 or 5."""
    low, high = float(values.min()), float(values.max())
    if high - low <= max(1e-9 * abs(high), 1e-30):
        high = low + (abs(low) or 1.0)
    room = headroom * (high - low)
    low, high = low - room if low else 0.0, high + room if high else 0.0
    power = 10.0 ** math.floor(math.log10((high - low) / _MOST_STEPS))
    step = next(f * power for f in (1, 2, 5, 10, 20) if (high - low) / (f * power) <= _MOST_STEPS)
    first, last = math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6)
    return Axis(low, high, tuple(index * step for index in range(first, last + 1)), start, end)


def plot(curve: Curve) -> Markup:
    """A figure with its title and legend. The vertical axis always shows zero."""
    lines = [_drawable(line) for line in curve.lines]
    marks = [mark for mark in curve.marks if math.isfinite(mark.x) and math.isfinite(mark.y)]
    xs = np.concatenate([*(line.x for line in lines), [mark.x for mark in marks]])
    if marks and not lines:
        xs = np.append(xs, 0.0)
    ys = np.concatenate([*(line.y for line in lines), [mark.y for mark in marks], [0.0]])
    if not xs.size:
        return Markup()
    across = axis(xs, _LEFT, _RIGHT, headroom=0.02)
    up = axis(ys, _BOTTOM, _TOP, headroom=0.06)

    drawn = list(_grid(across, up, curve))
    legend = []
    for index, line in enumerate(lines):
        style = f"curve c{index % _LINE_STYLES}"
        points = zip(map(across.place, line.x), map(up.place, line.y), strict=True)
        drawn.append(polyline(points, style))
        if line.label != curve.title:
            legend.append(_key(line.label, polyline([(0, 5), (20, 5)], style)))
    names = list(dict.fromkeys(mark.label for mark in marks))
    for mark in marks:
        drawn.append(_dot(across.place(mark.x), up.place(mark.y), names.index(mark.label)))
    legend += [_key(name, _dot(10, 5, index)) for index, name in enumerate(names)]
    return tag(
        "figure",
        tag("figcaption", curve.title),
        svg(_WIDTH, _HEIGHT, curve.title, *drawn),
        tag("div", *legend, class_="legend"),
    )


def _drawable(line: Line) -> Line:
    finite = np.isfinite(line.x) & np.isfinite(line.y)
    return Line(line.label, line.x[finite], line.y[finite])


def _grid(across: Axis, up: Axis, curve: Curve) -> Iterator[Markup]:
    yield tag("rect", x=_LEFT, y=_TOP, width=_RIGHT - _LEFT, height=_BOTTOM - _TOP, class_="frame")
    for tick in across.ticks:
        x = across.place(tick)
        yield polyline([(x, _TOP), (x, _BOTTOM)], "grid")
        yield label(figure(tick), x, _BOTTOM + 13)
    for tick in up.ticks:
        y = up.place(tick)
        yield polyline([(_LEFT, y), (_RIGHT, y)], "grid" if tick else "thin")
        yield label(figure(tick), _LEFT - 5, y + 3.5, "end")
    yield label(curve.x_label, (_LEFT + _RIGHT) / 2, _HEIGHT - 6)
    yield label(curve.y_label, 11, (_TOP + _BOTTOM) / 2, upright=True)


def _dot(x: float, y: float, index: int) -> Markup:
    return tag("circle", cx=x, cy=y, r=3.2, class_=f"dot d{index % _MARK_STYLES}")


def _key(name: str, sample: Markup) -> Markup:
    return tag("span", tag("svg", sample, viewBox="0 0 20 10"), name)
