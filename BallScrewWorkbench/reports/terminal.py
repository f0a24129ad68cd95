"""Tables and paragraphs for a terminal of 100 columns."""

import re
import textwrap
import unicodedata
from collections.abc import Sequence
from itertools import zip_longest

from .wording import printable

WIDTH = 100
_GAP = "  "
_NARROWEST = 12
_GLUE = "\0"  # holds a figure and its unit together; `printable` has removed any other


def paragraph(text: str, first: str = "", later: str | None = None) -> list[str]:
    """`first` starts the first line and `later` the others, or else as many spaces."""
    indent = " " * len(first) if later is None else later
    glued = re.sub(r"(?<=\d) (?=(%|mm|N|N·m|h|rpm|kg|s|Hz)(?!\w))", _GLUE, printable(text))
    lines = textwrap.wrap(
        glued, WIDTH, initial_indent=first, subsequent_indent=indent, break_on_hyphens=False
    )
    return [line.replace(_GLUE, " ") for line in lines]


def columns(
    rows: Sequence[Sequence[str]], alignments: str, header: bool = True, names: int | None = None
) -> list[str]:
    """`alignments` has < or > for each column. Long cells wrap, and a header is underlined.

    The column `names` wraps last, so that a name can be copied whole.
    """
    cleaned = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*cleaned, strict=True)]
    while sum(widths) + len(_GAP) * (len(widths) - 1) > WIDTH and max(widths) > _NARROWEST:
        wide = [place for place, width in enumerate(widths) if width > _NARROWEST]
        widths[max(wide, key=lambda place: (place != names, widths[place]))] -= 1
    if header:
        cleaned.insert(1, ["-" * width for width in widths])
    lines = []
    for row in cleaned:
        wrapped = [
            [cell] if len(cell) <= width else textwrap.wrap(cell, width)
            for cell, width in zip(row, widths, strict=True)
        ]
        for parts in zip_longest(*wrapped, fillvalue=""):
            lines.append(_GAP.join(map(_padded, parts, widths, alignments)).rstrip())
    return lines


def _width(text: str) -> int:
    wide = sum(unicodedata.east_asian_width(character) in "WF" for character in text)
    return len(text) + wide - sum(bool(unicodedata.combining(character)) for character in text)


def _padded(text: str, width: int, alignment: str) -> str:
    padding = " " * (width - _width(text))
    return text + padding if alignment == "<" else padding + text
