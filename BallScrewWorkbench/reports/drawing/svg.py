"""Marks as SVG for TechDraw, and the marks of our template."""

from collections.abc import Iterable, Iterator
from xml.etree import ElementTree

from ...paths import RESOURCES
from ..html.markup import Markup, tag
from .marks import CENTRE_DASHES, LINE_WIDTHS, SHEET_HEIGHT, SHEET_WIDTH, Line, Mark, Text, line

TEMPLATE = RESOURCES / "templates" / "shaft-a3.svg"
_NAMESPACE = "http://www.w3.org/2000/svg"
_UNITS = 10  # to the mm: Qt spaces the letters of a tiny font badly
SYMBOL_SCALE = 3.78 / _UNITS  # TechDraw takes 3.78 pixels for a mm


def render_svg(marks: Iterable[Mark]) -> str:
    return tag(
        "svg",
        *(_line(mark) if isinstance(mark, Line) else _text(mark) for mark in marks),
        xmlns=_NAMESPACE,
        version="1.1",
        width=SHEET_WIDTH * _UNITS,
        height=SHEET_HEIGHT * _UNITS,
        viewBox=f"0 0 {SHEET_WIDTH * _UNITS:g} {SHEET_HEIGHT * _UNITS:g}",
    )


def _line(mark: Line) -> Markup:
    points = " ".join(f"{x * _UNITS:.1f},{(SHEET_HEIGHT - y) * _UNITS:.1f}" for x, y in mark.points)
    if mark.style == "filled":
        return tag("polygon", points=points, fill="#000")
    dashes = CENTRE_DASHES if mark.style == "centre" else ()
    return tag(
        "polyline",
        points=points,
        fill="none",
        stroke="#000",
        stroke_width=LINE_WIDTHS[mark.style] * _UNITS,
        stroke_linejoin="round",
        stroke_dasharray=",".join(f"{dash * _UNITS:g}" for dash in dashes),
    )


def _text(mark: Text) -> Markup:
    return tag(
        "text",
        mark.text,
        x=mark.x * _UNITS,
        y=(SHEET_HEIGHT - mark.y) * _UNITS,
        font_family="sans-serif",
        font_size=mark.size * _UNITS,
        text_anchor=mark.anchor,
    )


def template_marks() -> Iterator[Mark]:
    root = ElementTree.parse(TEMPLATE).getroot()
    for element in root.iter(f"{{{_NAMESPACE}}}line"):
        x1, y1, x2, y2 = (float(element.attrib[name]) for name in ("x1", "y1", "x2", "y2"))
        yield line((x1, SHEET_HEIGHT - y1), (x2, SHEET_HEIGHT - y2), style="outline")


def stamped(svg: str, warning: str) -> str:
    """A sheet with a warning across it."""
    words = _text(Text(warning, SHEET_WIDTH / 2, 100.0, "middle", 8.0))
    stamp = tag("g", words, fill="#c00")
    return svg if stamp in svg else svg.replace("</svg>", f"{stamp}</svg>")
