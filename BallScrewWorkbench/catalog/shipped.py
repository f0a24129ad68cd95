"""The catalogues that come with the workbench. A row's numbers are read when it is asked for."""

import csv
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from ..parsing.csv_table import Column, read_title
from ..parsing.units import unit_factor
from ..paths import CATALOGS
from .cells import column_kinds, read_cells, record_for
from .entry import Entry, entry_of, order_numbers
from .nut import Nut
from .part import Erratum, Part
from .tables import table

TRADE_MAKER = "Generic"


@cache
def shipped_entries() -> tuple[Entry, ...]:
    entries = [entry for path in sorted(CATALOGS.glob("*/*.csv")) for entry in _entries(path)]
    defaults = _trade_defaults(entries)
    return tuple(defaults.get(entry, entry) for entry in entries)


def _entries(path: Path) -> Iterator[Entry]:
    with path.open(encoding="utf-8", newline="") as file:
        titles, *rows = csv.reader(file)
    name = f"{path.parent.name}/{path.name}"
    for line, cells in enumerate(rows, 2):
        row = dict(zip(titles, cells, strict=False))
        category = row.get("category") or "nut"
        read = partial(_part, row, category, name, line)
        numbers = order_numbers(row)
        yield Entry(category, row["maker"], row["designation"], row.get("kind", ""), read, numbers)


def _part(row: dict[str, str], category: str, path: str, line: int) -> Part:
    cells = dict(row)
    errata = []
    for erratum in _errata().get((row["maker"], row["designation"]), ()):
        if erratum["kind"] in ("", row.get("kind")):
            name = erratum["column"]
            column = _column(next((title for title in row if _column(title).name == name), name))
            cells[column.title] = erratum["used"]
            printed, used = (
                f"{erratum[key]} {column.unit}".strip() if erratum[key] else ""
                for key in ("printed", "used")
            )
            part = f"{row['maker']} {row['designation']}"
            errata.append(Erratum(part, column.name or name, printed, used, erratum["reason"]))
    record = record_for(category, path, line)
    filled = ((_column(title), cell) for title, cell in cells.items() if cell)
    return record(**read_cells(record, filled, path, line, "."), errata=tuple(errata))


@cache
def _column(title: str) -> Column:
    column = read_title(title, column_kinds())
    return replace(
        column, factor=unit_factor(column.unit, column_kinds().get(column.name, ""), title)
    )


@cache
def _errata() -> dict[tuple[str, str], list[dict[str, str]]]:
    by_part = defaultdict(list)
    for row in table("errata") if (CATALOGS / "errata.csv").exists() else ():
        by_part[row["maker"], row["designation"]].append(row)
    return by_part


def _trade_defaults(entries: list[Entry]) -> dict[Entry, Entry]:
    """Sellers offer "SFU1605" and send any variant, so that name means the weakest one.

    Variants that do not fit the same bore and holes get no default.
    """
    variants: dict[str, dict[Entry, Nut]] = defaultdict(dict)
    for entry in entries:
        if entry.maker == TRADE_MAKER and isinstance(entry.part, Nut):
            variants[entry.designation.partition("-")[0]][entry] = entry.part
    defaults = {}
    for name, nuts in variants.items():
        mountings = {(nut.body_diameter, nut.bolt_circle) for nut in nuts.values()}
        if len(nuts) == 1 or len(mountings) > 1:
            continue
        entry, nut = min(nuts.items(), key=lambda pair: pair[1].static_rating or 0)
        others = ", ".join(other.designation for other in nuts.values() if other is not nut)
        note = (
            f"The short name {name} means this variant, as none has a lower static rating. "
            f"Also sold under that name: {others}. Compare the length with your nut's."
        )
        own = nut.note.rstrip(".") + ". " if nut.note else ""
        defaults[entry] = entry_of(replace(nut, note=own + note), aliases=(name,))
    return defaults
