"""HTML and SVG in which any text is escaped unless it was made here."""

from collections.abc import Iterable, Sequence
from html import escape

from ...i18n import language
from ..wording import printable


class Markup(str):
    """Text that is already markup."""


_META = Markup(
    '<meta charset="utf-8">'
    '<meta name="viewport" content="width=device-width, initial-scale=1">'
    '<meta http-equiv="Content-Security-Policy" '
    "content=\"default-src 'none'; style-src 'unsafe-inline'\">"
)


def joined(children: Iterable[str]) -> Markup:
    return Markup("".join(c if isinstance(c, Markup) else escape(printable(c)) for c in children))


def tag(name: str, /, *children: str, **attributes: str | float) -> Markup:
    """`class_` and `text_anchor` become `class` and `text-anchor`. Empty ones are left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value != ""
    )
    return Markup(f"<{name}{written}>{joined(children)}</{name}>")


def _attribute(value: str | float) -> str:
    return escape(printable(value)) if isinstance(value, str) else f"{round(value, 1) + 0:.10g}"


def page(title: str, style: str, body: Markup) -> str:
    """A whole file, which loads nothing from elsewhere."""
    head = tag("head", _META, tag("title", title), tag("style", Markup(style)))
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=language())}\n"


def table(head: Sequence[str], rows: Iterable[Sequence[str]], style: str = "") -> Markup:
    """`style` is the table's class, which aligns its columns."""
    header = tag("thead", tag("tr", *(tag("th", cell) for cell in head))) if head else ""
    body = (tag("tr", *(tag("td", cell) for cell in row)) for row in rows)
    return tag("table", header, tag("tbody", *body), class_=style)


def bullets(items: Iterable[str]) -> Markup:
    return tag("ul", *(tag("li", item) for item in items))


def svg(width: float, height: float, title: str, *children: str) -> Markup:
    return tag("svg", tag("title", title), *children, viewBox=f"0 0 {width} {height}", role="img")


def polyline(points: Iterable[tuple[float, float]], style: str) -> Markup:
    return tag("polyline", points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points), class_=style)


def label(text: str, x: float, y: float, anchor: str = "middle", upright: bool = False) -> Markup:
    turn = f"rotate(-90 {x:.1f} {y:.1f})" if upright else ""
    return tag("text", text, x=x, y=y, text_anchor=anchor, transform=turn)
