"""Users' own catalogues. Every row is read and checked at once."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..parsing.csv_table import CsvTable, read_csv_table, split_unit
from ..parsing.did_you_mean import nearest, quoted
from ..parsing.fields import required_fields
from ..parsing.limits import CATALOG_BYTES, CATALOG_ROWS
from .cells import column_kinds, read_cells, record_for
from .nut import Nut
from .part import Part
from .plausible import check_plausible
from .rows import RECORDS

_MISSPELT = 0.8  # likeness to a known column, from 0 to 1


def read_own_catalog(path: Path) -> Iterator[tuple[str, Part]]:
    """Each part of a file, with the place where it stands."""
    kinds = column_kinds()
    table = read_csv_table(
        path, kinds, ", ".join(required_fields(Nut)), CATALOG_BYTES, CATALOG_ROWS
    )
    _refuse_misspelt(table)
    rows = list(table.rows())
    numeric = [
        index
        for index, column in enumerate(table.columns)
        if kinds.get(column.name, "text") not in ("text", "names", "lengths")
    ]
    decimal = table.decimal({cells[index] for _, cells in rows for index in numeric})
    category, usual = table.index("category"), _usual_category(table)
    checked = set()
    for line, cells in rows:
        named = "" if category is None else cells[category]
        record = record_for(named or usual, table.path, line)
        if record not in checked:
            _require_columns(table, record)
            checked.add(record)
        values = read_cells(
            record, zip(table.columns, cells, strict=True), table.path, line, decimal
        )
        values.setdefault("source", path.name)
        part = record(**values)
        check_plausible(part, partial(table.place, line))
        yield table.place(line), part


def _refuse_misspelt(table: CsvTable) -> None:
    """Any other unknown column is the user's own, and is kept beside the part."""
    absent = [name for name in column_kinds() if table.index(name) is None]
    for column in table.columns:
        name = split_unit(column.title)[0]
        if column.name or name.startswith("x_"):
            continue
        close = nearest(name, absent, 1, _MISSPELT) or [
            other
            for other in absent
            if sorted(other) == sorted(name) or (name.startswith(f"{other}_") and "_" in other)
        ]
        if close:
            raise InputError(
                tr(
                    "{place} is not known. Did you mean {name}? If it is a column of your own, "
                    "start its name with x_.",
                    place=table.place(table.header_line, quoted(column.title)),
                    name=close[0],
                )
            )


def _usual_category(table: CsvTable) -> str:
    """The category of rows that name none."""
    for category, record in RECORDS.items():
        if all(table.index(name) is not None for name in record.recognised_by):
            return category
    return Nut.category  # such rows are then refused for the column that a nut lacks


def _require_columns(table: CsvTable, record: type[Part]) -> None:
    for name in required_fields(record):
        if table.index(name) is None:
            raise InputError(
                tr(
                    "{place}: the header has no column {name}.",
                    place=table.place(table.header_line),
                    name=name,
                )
            )
