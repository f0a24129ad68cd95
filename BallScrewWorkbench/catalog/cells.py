"""From the cells of a catalogue's row to a part."""

from collections.abc import Callable, Iterable
from functools import cache, lru_cache, partial
from typing import Any

from ..errors import InputError
from ..i18n import tr
from ..parsing.csv_table import place
from ..parsing.faults import Faults
from ..parsing.fields import LONGEST_TEXT, one_line, read_value, required_fields
from ..parsing.schema import specs
from ..parsing.table import Column, Unusable
from .part import Part
from .rows import RECORDS, record_of

# What people put in a cell that has no value.
BLANKS = frozenset(("", "-", "--", "–", "—", "n/a", "N/A", "n.a.", "NA", "NULL", "null", "#N/A"))


@cache
def column_kinds() -> dict[str, str]:
    """The kind of value in each column that some category of part has."""
    kinds = {
        name: spec.kind for record in RECORDS.values() for name, (spec, _) in specs(record).items()
    }
    return {**kinds, "category": "text"}


def read_cells(
    record: type[Part],
    cells: Iterable[tuple[Column, str]],
    path: str,
    line: int,
    decimal: str,
    field: Callable[[str], str] | None = None,
) -> dict[str, Any]:
    """The arguments for a part's record. Columns that it does not have go to `extra`.

    `field` gives the place of a column for a message, where the row is no line of a CSV file.
    """
    field = field or partial(place, path, line)
    faults, faulty = Faults(), set()
    described = specs(record)
    values: dict[str, Any] = {}
    extra: dict[str, str] = {}
    for column, cell in cells:
        if cell in BLANKS or column.name == "category":
            continue
        if column.name not in described:
            title = one_line(column.title) or "x"
            while title in extra:
                title += "'"
            extra[title] = one_line(cell[:LONGEST_TEXT])
            continue
        try:
            if isinstance(cell, Unusable):
                raise cell.error("")
            values[column.name] = _value(record.category, column.name, cell, column.factor, decimal)
        except InputError:
            # Naming the place costs more than reading the cell, so it waits for a fault.
            faulty.add(column.name)
            with faults:
                where = field(column.name)
                if isinstance(cell, Unusable):
                    raise cell.error(where) from None
                read_value(cell, described[column.name][0], where, column.factor, decimal)
                raise
    for name in required_fields(record):
        if name not in values and name not in faulty:
            faults.add(InputError(tr("{field} is missing.", field=field(name))))
    faults.raise_any()
    return {**values, "extra": tuple(extra.items())}


@lru_cache(maxsize=8192)
def _value(category: str, name: str, cell: str, factor: float, decimal: str) -> Any:
    """Most cells repeat one above them."""
    return read_value(cell, specs(RECORDS[category])[name][0], "", factor, decimal)


def record_for(category: str, path: str, line: int) -> type[Part]:
    return RECORDS.get(category.casefold()) or record_of(category, place(path, line, "category"))
