"""CSV files as spreadsheets and data loggers save them: finds the header and the separator."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice

from ..errors import InputError
from ..i18n import tr
from .did_you_mean import quoted
from .faults import Faults
from .limits import COLUMNS
from .numerals import decimal_marks
from .table import (
    HEAD_ROWS,
    Expected,
    Row,
    Table,
    count_known,
    is_comment,
    no_header,
    with_factors,
    with_unit_row,
)
from .table import Column as Column
from .table import read_title as read_title

_SEPARATORS = ",;\t|"
_HEAD_CHARACTERS = 50_000


@dataclass(frozen=True)
class CsvTable(Table):
    separator: str
    first_line: int  # of the body
    body: str

    def place(self, line: int, column: str = "") -> str:
        return place(self.path, line, column)

    def rows(self, faults: Faults | None = None) -> Iterator[Row]:
        titles = [column.title for column in self.columns]
        width = len(titles)
        reader = csv.reader(lines(self.body), delimiter=self.separator, skipinitialspace=True)
        next_line = self.first_line
        try:
            for cells in reader:
                line, next_line = next_line, self.first_line + reader.line_num
                if next_line - line > 1:
                    self._refuse_open_quote(line, cells)
                cells = [cell.strip() for cell in cells]
                if not any(cells) or is_comment(cells) or cells[:width] == titles:
                    continue
                if not any(cells[width:]):
                    yield line, cells[:width] + [""] * (width - len(cells))
                elif faults is None:
                    raise self._too_wide(line, cells)
                else:
                    faults.add(self._too_wide(line, cells))
        except csv.Error as error:
            raise self._open_quote(next_line) from error

    def decimal(self, numbers: Iterable[str]) -> str:
        marks = decimal_marks(numbers)
        if len(marks) == 1:
            return marks.pop()
        return "point" if self.separator == "," and not marks else ""

    def _refuse_open_quote(self, line: int, cells: list[str]) -> None:
        """A quote that is never closed would swallow the rows below it."""
        for cell in cells:
            below = cell.split("\n")[1:]
            if any(text.count(self.separator) >= len(self.columns) - 1 for text in below):
                raise self._open_quote(line)

    def _open_quote(self, line: int) -> InputError:
        return InputError(
            tr("{place}: a quote is not closed, or a cell is too long.", place=self.place(line))
        )

    def _too_wide(self, line: int, cells: list[str]) -> InputError:
        return InputError(
            tr(
                "{place} has {cells} cells, but the header has {columns}. A cell that contains "
                "{separator} must be in quotes.",
                place=self.place(line),
                cells=len(cells),
                columns=len(self.columns),
                separator=quoted(self.separator),
            )
        )


def place(path: str, line: int, column: str = "") -> str:
    if column:
        return tr("{path}, line {line}, column {column}", path=path, line=line, column=column)
    return tr("{path}, line {line}", path=path, line=line)


def csv_table(path: str, text: str, expected: Expected) -> CsvTable:
    head = list(islice(lines(text[:_HEAD_CHARACTERS]), HEAD_ROWS))
    found = _find_header(head, expected)
    if found is None:
        raise no_header(path, expected)
    separator, header_line, end, titles = found
    while not titles[-1]:
        titles.pop()
    if len(titles) > COLUMNS:
        raise InputError(tr("{path} has more than {limit} columns.", path=path, limit=COLUMNS))
    columns = [read_title(title, expected.kinds) for title in titles]
    below = next(csv.reader(head[end : end + 1], delimiter=separator, skipinitialspace=True), None)
    if below is not None and (with_units := with_unit_row(columns, below, expected.kinds)):
        columns, end = with_units, end + 1
    body = text[sum(map(len, head[:end])) :]
    if body.count("\n") > expected.most_rows:
        raise InputError(
            tr("{path} has more than {limit} rows.", path=path, limit=expected.most_rows)
        )
    checked = with_factors(columns, expected, partial(place, path, header_line))
    return CsvTable(path, checked, header_line, separator, end + 1, body)


def lines(text: str) -> Iterator[str]:
    """Each line with its end, without a second copy of the whole text."""
    return (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", text))


def _find_header(head: list[str], expected: Expected) -> tuple[str, int, int, list[str]] | None:
    """Separator, first and last line and cells of the row that names the most known columns."""
    best, most = None, 1
    for separator in _SEPARATORS:
        for start, text in enumerate(head):
            if separator not in text or not re.search(r"[A-Za-z]", text):
                continue
            reader = csv.reader(head[start:], delimiter=separator, skipinitialspace=True)
            titles = [" ".join(cell.split()) for cell in next(reader)]
            if (known := count_known(titles, expected)) > most:
                best, most = (separator, start + 1, start + reader.line_num, titles), known
    return best
