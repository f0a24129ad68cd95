"""Reads columns of numbers from a long table, quickly where the file is plain."""

import re
from array import array
from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import compress, islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...i18n import tr
from ...parsing.csv_table import CsvTable, lines
from ...parsing.faults import Faults
from ...parsing.numerals import split_number
from ...parsing.table import Table, Unusable
from ...parsing.units import scaled, unit_factor
from .condensing import Array

_SAMPLED_ROWS = 1000
_CLOCK = re.compile(r"(?:([0-9]{1,6}):)?([0-9]{1,2}):([0-9]{2}(?:\.[0-9]+)?)")


class Channel(NamedTuple):
    """A column to read, and the kind of quantity in it."""

    column: int
    kind: str


def read_channels(table: Table, channels: Sequence[Channel]) -> list[Array]:
    """Each channel's numbers in bare units."""
    faults = Faults()
    head = list(islice(table.rows(faults), _SAMPLED_ROWS))
    if not head and not faults:
        raise InputError(tr("{path} has no rows below its header.", path=table.path))
    if isinstance(table, CsvTable) and not faults:
        decimal = table.decimal(cells[c.column] for _, cells in head for c in channels)
        if numbers := _read_plain(table, channels, decimal):
            return numbers
    return _read_by_cell(table, channels)


def places_of(table: Table, rows: NDArray[np.bool_], channel: Channel) -> Iterator[str]:
    """The places of the rows that are marked true. This is slow, since it counts the lines."""
    marked = np.flatnonzero(rows)
    if len(marked):
        title = table.columns[channel.column].title
        for line, _ in compress(table.rows(), rows[: marked[-1] + 1]):
            yield table.place(line, title)


def _read_plain(table: CsvTable, channels: Sequence[Channel], decimal: str) -> list[Array] | None:
    """None if any row needs more care than numpy's reader takes."""
    separator = table.separator
    text = table.body.rstrip(f"\n {separator}").replace(f"{separator}\n", "\n")
    if decimal == "," and separator == ",":
        return None
    if decimal in (",", ""):
        text = text.replace(".", "?").replace(",", "." if decimal else ",")
    try:
        numbers = np.loadtxt(
            lines(text), delimiter=separator, usecols=[channel.column for channel in channels],
            comments=None, quotechar='"', ndmin=2,
        )  # fmt: skip
    except ValueError:
        return None
    if text.count(separator) != len(numbers) * (len(table.columns) - 1):
        return None
    if not (np.abs(numbers) < 1e100).all():
        return None
    return [numbers[:, i] * table.columns[c.column].factor for i, c in enumerate(channels)]


def _read_by_cell(table: Table, channels: Sequence[Channel]) -> list[Array]:
    decimal = table.decimal(cells[c.column] for _, cells in table.rows(Faults()) for c in channels)
    found = [array("d") for _ in channels]
    faults = Faults()
    for line, cells in table.rows(faults):
        for (index, kind), numbers in zip(channels, found, strict=True):
            cell, column = cells[index], table.columns[index]
            try:
                numbers.append(_number(cell, kind, column.factor, decimal, ""))
            except InputError:
                # Naming the place costs more than reading the cell, so it waits for a fault.
                with faults:
                    _number(cell, kind, column.factor, decimal, table.place(line, column.title))
                    raise
    faults.raise_any()
    return [np.array(numbers) for numbers in found]


def _number(cell: str, kind: str, factor: float, decimal: str, field: str) -> float:
    if isinstance(cell, Unusable):
        raise cell.error(field)
    if not cell:
        raise InputError(tr("{field} is missing.", field=field))
    if kind == "time" and ":" in cell and (seconds := _clock_time(cell)) is not None:
        return seconds
    number, unit = split_number(cell, field, decimal)
    return scaled(number * (unit_factor(unit, kind, field) if unit else factor), 1, field)


def _clock_time(cell: str) -> float | None:
    """Seconds from a logger's 12:30:05.25, or from an ISO 8601 date and time."""
    text = cell.replace(",", ".")
    if match := _CLOCK.fullmatch(text):
        hours, minutes, seconds = map(float, match.groups("0"))
        return 3600 * hours + 60 * minutes + seconds
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        return None
    return (moment - datetime(2020, 1, 1, tzinfo=moment.tzinfo)).total_seconds()
