"""The table on a spreadsheet's sheet, with its cells as the text that a CSV file would hold."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from ..errors import InputError
from ..i18n import tr
from .did_you_mean import quoted
from .faults import Faults
from .numerals import decimal_marks, unambiguous
from .schema import BASE_UNITS
from .table import (
    HEAD_ROWS,
    Column,
    Expected,
    Row,
    Table,
    Unusable,
    count_known,
    is_comment,
    read_title,
    with_factors,
    with_unit_row,
)
from .units import is_unit
from .workbook import Cell, Sheet, Special, digits

_FREE_TEXT = ("", "note", "source")  # columns in which a date is just a date
_WORDS = ("text", "names")


class _Number(str):
    """The text of a cell that is stored as a number, and so says nothing of the user's locale."""


@dataclass(frozen=True)
class SheetTable(Table):
    sheet: Sheet
    lines: tuple[int, ...]  # of the body
    kinds: Mapping[str, str]

    def place(self, line: int, column: str = "") -> str:
        where = {"path": self.path, "sheet": quoted(self.sheet.name)}
        for index, known in enumerate(self.columns):
            if column and column in (known.name, known.title, quoted(known.title)):
                cell = f"{_letters(index)}{line}"
                return tr(
                    "{path}, sheet {sheet}, cell {cell} ({column})",
                    **where,
                    cell=cell,
                    column=column,
                )
        row = tr("{path}, sheet {sheet}, row {row}", **where, row=line)
        return f"{row} ({column})" if column else row

    def rows(self, faults: Faults | None = None) -> Iterator[Row]:
        titles = [column.title for column in self.columns]
        for line in self.lines:
            cells = self.sheet.rows[line]
            if line in self.sheet.banners and len(cells) - cells.count("") == 1:
                continue
            # Remarks to the right of the header are no part of the table.
            cells = (cells + [""] * len(titles))[: len(titles)]
            shown = [_shown(cell) for cell in cells]
            if cells.count("") == len(cells) or shown == titles or is_comment(_from_first(shown)):
                continue
            yield line, [self._text(*pair) for pair in zip(cells, self.columns, strict=True)]

    def decimal(self, numbers: Iterable[str]) -> str:
        marks = decimal_marks(text for text in numbers if not isinstance(text, _Number))
        return marks.pop() if len(marks) == 1 else ""

    def _text(self, cell: Cell, column: Column) -> str:
        if isinstance(cell, str):
            return cell
        kind = self.kinds.get(column.name, "text")
        if not isinstance(cell, Special):
            return digits(cell) if kind in _WORDS else _number(cell)
        if column.name in _FREE_TEXT or cell.text == "#N/A":
            return cell.text
        if cause := _fault(cell, kind):
            return Unusable(cause)
        if kind in _WORDS:
            return cell.text
        if cell.sort == "percent":
            return _number(cell.number * 100, "%")
        if cell.sort == "date":
            return _number(round(cell.number, 5), "s")
        # A format such as 0.0 "kN" shows the user a unit, so it counts.
        shows_unit = any(is_unit(cell.suffix, other) for other in BASE_UNITS)
        return _number(cell.number, cell.suffix if shows_unit else "")


def sheet_table(path: str, sheet: Sheet, expected: Expected) -> SheetTable | None:
    """None if the sheet has no header, as a cover sheet has none."""
    lines = sorted(sheet.rows)
    head = [[_shown(cell) for cell in sheet.rows[line]] for line in lines[: HEAD_ROWS + 1]]
    counts = [count_known(titles, expected) for titles in head[:HEAD_ROWS]]
    if max(counts, default=0) < 2:
        return None
    start = counts.index(max(counts))
    titles, end = head[start], start + 1
    columns = [read_title(title, expected.kinds) for title in titles]
    if end < len(head):
        # A title that is merged down into the row of units is no unit.
        below = ["" if [text] == titles[i : i + 1] else text for i, text in enumerate(head[end])]
        if with_units := with_unit_row(columns, below, expected.kinds):
            columns, end = with_units, end + 1
    if len(lines) - end > expected.most_rows:
        raise InputError(
            tr("{path} has more than {limit} rows.", path=path, limit=expected.most_rows)
        )
    body = tuple(lines[end:])
    table = SheetTable(path, tuple(columns), lines[start], sheet, body, expected.kinds)
    place = partial(table.place, table.header_line)
    return replace(table, columns=with_factors(columns, expected, place))


def _fault(cell: Special, kind: str) -> str:
    if cell.sort == "error":
        return tr("the formula gives the error {error}.", error=quoted(cell.text))
    if cell.sort == "uncalculated":
        return tr("the formula has no stored result. Open the file in a spreadsheet and save it.")
    if cell.sort == "date" and kind != "time":
        return tr(
            "the spreadsheet has turned this into the date or time {value}. Format the cell as "
            "text, and type the value again.",
            value=quoted(cell.text),
        )
    if cell.sort == "scientific" and kind in _WORDS:
        return tr(
            "the spreadsheet has turned this into the number {value}. Format the cell as text, "
            "and type the value again.",
            value=cell.text,
        )
    return ""


def _number(number: float, unit: str = "") -> str:
    return _Number(f"{unambiguous(digits(number))} {unit}".strip())


def _shown(cell: Cell) -> str:
    if isinstance(cell, str):
        return " ".join(cell.split())
    return cell.text if isinstance(cell, Special) else digits(cell)


def _from_first(cells: list[str]) -> list[str]:
    """A table need not start in column A."""
    return cells[next((index for index, cell in enumerate(cells) if cell), 0) :]


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
