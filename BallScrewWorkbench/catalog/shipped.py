"""The catalogues that come with the workbench. A row's numbers are read when it is asked for."""

import csv
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import cast

from ..parsing.csv_table import Column, read_title
from ..parsing.units import unit_factor
from ..paths import CATALOGS
from .cells import column_kinds, read_cells, record_for
from .entry import ORDER_NUMBERS, Entry, entry_of
from .nut import Nut
from .part import Erratum, Part
from .precedence import is_later_file
from .tables import table
from .train_names import with_other_names

TRADE_MAKER = "Generic"
TRADE_MAKERS = (TRADE_MAKER, "TBI")  # whose parts online sellers offer

_later_parts: dict[int, Part] = {}


def shipped_files() -> list[Path]:
    return sorted(CATALOGS.glob("*/*.csv"))


@cache
def shipped_entries() -> tuple[Entry, ...]:
    entries = [entry for path in shipped_files() for entry in _entries(path)]
    defaults = _trade_defaults(entries) | with_other_names(entries)
    return tuple(defaults.get(entry, entry) for entry in entries)


def is_later(part: Part) -> bool:
    """Whether this very object is a shipped part that gives way to others of its name."""
    return id(part) in _later_parts


def _entries(path: Path) -> Iterator[Entry]:
    with path.open(encoding="utf-8", newline="") as file:
        titles, *rows = csv.reader(file)
    name, later = f"{path.parent.name}/{path.name}", is_later_file(path)

    def column(title: str) -> list[str]:
        place = titles.index(title) if title in titles else None
        return [""] * len(rows) if place is None else [row[place] for row in rows]

    def read(index: int, category: str) -> Part:
        row = dict(zip(titles, rows[index], strict=False))
        return _noted(_part(row, category, name, index + 2), later)

    heads = map(column, ("category", "maker", "designation", "kind", *ORDER_NUMBERS))
    for index, (category, maker, model, kind, *numbers) in enumerate(zip(*heads, strict=True)):
        category = category or "nut"
        reader = partial(read, index, category)
        yield Entry(category, maker, model, kind, reader, tuple(numbers), later)


def _noted(part: Part, later: bool) -> Part:
    if later:
        _later_parts[id(part)] = part
    return part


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
    variants: dict[tuple[str, str, bool], list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.maker in TRADE_MAKERS and entry.category == "nut":
            variants[entry.maker, entry.designation.partition("-")[0], entry.is_later].append(entry)
    defaults = {}
    for (_, name, later), group in variants.items():
        if len(group) == 1 or any(entry.designation == name for entry in group):
            continue
        nuts = {entry: cast(Nut, entry.part) for entry in group}
        mountings = {(nut.body_diameter, nut.bolt_circle) for nut in nuts.values()}
        if len(mountings) > 1:
            continue
        entry, nut = min(nuts.items(), key=lambda pair: pair[1].static_rating or 0)
        others = ", ".join(other.designation for other in nuts.values() if other is not nut)
        note = (
            f"The short name {name} means this variant, as none has a lower static rating. "
            f"Also sold under that name: {others}. Compare the length with your nut's."
        )
        own = nut.note.rstrip(".") + ". " if nut.note else ""
        defaults[entry] = entry_of(_noted(replace(nut, note=own + note), later), (name,), later)
    return defaults
