"""A parts list as rows of cells, as CSV and as text for a terminal."""

import csv
import io
import os
import re
from collections.abc import Sequence

from ...files import write_text
from ...i18n import tr, translatable
from ..terminal import paragraph
from ..wording import printable
from .items import Item, total_mass

Cell = str | float | None

# The CSV header, and the heading for people.
COLUMNS = {
    "item": translatable("Item"),
    "quantity": translatable("Quantity"),
    "maker": translatable("Maker"),
    "order_code": translatable("Order code"),
    "description": translatable("Description"),
    "caution": translatable("Before you order"),
    "mass [kg]": translatable("Unit mass [kg]"),
    "total_mass [kg]": translatable("Total mass [kg]"),
    "mass_basis": translatable("Mass source"),
    "used_in": translatable("Used in"),
    "remark": translatable("Remark"),
}
_BASES = {
    "catalogue": translatable("from catalogue"),
    "computed": translatable("computed"),
    "unknown": translatable("unknown"),
}
# Text that starts with a letter, and that a spreadsheet still reads as a date, sum or truth value.
_CONVERTED = re.compile(
    r"(?:true|false|wahr|falsch|vrai|faux)$"
    r"|(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])"
    r"(?:r?uary?|ch|z|il|[eiyt]|ust|(?:t?em|o)ber)?[\s.,/-]*\d[\d\s.,/-]*$"
    r"|(?:eur|usd|chf|gbp)\s*[\d.,]+$",
    re.IGNORECASE,
)
# Where the list separator is a semicolon, a spreadsheet starts a new cell there, quotes or not.
_AFTER_SEMICOLON = re.compile(r""";(?=[\s"]*[=+\-@＝＋－＠])""")


def item_rows(items: Sequence[Item], in_words: bool = True) -> list[list[Cell]]:
    """In the order of COLUMNS. A mass that is not known is None, never zero."""
    return [
        [
            number,
            item.quantity,
            item.maker,
            item.order_code,
            item.description,
            item.caution,
            item.mass,
            item.total_mass,
            tr(_BASES[item.mass_basis]) if in_words else item.mass_basis,
            ", ".join(item.used_in),
            item.remark,
        ]
        for number, item in enumerate(items, 1)
    ]


def total_title(items: Sequence[Item]) -> str:
    return tr("Total mass") if total_mass(items)[1] else tr("Total of the known masses")


def render_csv(items: Sequence[Item]) -> str:
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow(COLUMNS)
    for row in item_rows(items, in_words=False):
        writer.writerow(_inert(cell) if isinstance(cell, str) else cell for cell in row)
    return output.getvalue()


def write_csv(items: Sequence[Item], path: str | os.PathLike[str]) -> None:
    """With a byte order mark, by which spreadsheets know UTF-8."""
    write_text(path, render_csv(items), "utf-8-sig")


def _inert(text: str) -> str:
    """An apostrophe keeps a spreadsheet from taking text for a formula, number or date."""
    text = _AFTER_SEMICOLON.sub(";'", printable(text).strip())
    return f"'{text}" if text and (not text[0].isalpha() or _CONVERTED.match(text)) else text


def render_parts_text(items: Sequence[Item]) -> str:
    """An order code has a line to itself, so that it can be copied whole."""
    lines = []
    for item in items:
        name = f"{item.maker} {item.order_code}".strip() or tr("No order code")
        lines.append(printable(f"{item.quantity:3} × {name}"))
        mass = tr("mass unknown")
        if item.mass:
            mass = tr(
                "{mass:g} kg each, {basis}", mass=item.mass, basis=tr(_BASES[item.mass_basis])
            )
        lines += paragraph(f"{item.description}; {mass}", " " * 6)
        if item.caution:
            lines += paragraph(item.caution, "    ! ", " " * 6)
    return "\n".join([*lines, "", f"{total_title(items)}: {total_mass(items)[0]:.3f} kg", ""])
