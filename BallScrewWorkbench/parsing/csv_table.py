"""Tables as spreadsheets and data loggers save them: finds header, separator and units."""

import csv
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice

from ..errors import InputError
from ..i18n import tr
from .decoding import read_text_file
from .did_you_mean import quoted
from .fields import plain_key
from .limits import COLUMNS
from .numerals import decimal_marks
from .units import is_unit, unit_factor

_SEPARATORS = ",;\t|"
_HEAD_ROWS = 100
_HEAD_CHARACTERS = 50_000
_BRACKETED = re.compile(r"(.*?)[\[({](.*)[\])}]", re.DOTALL)
_SPREADSHEET_ERROR = re.compile(r"#(?:[A-Z/0]+[!?]|N/A|NV|#+)")

Row = tuple[int, list[str]]  # line number and cells


@dataclass(frozen=True)
class Column:
    title: str  # as written
    name: str  # empty if the column is not a known one
    unit: str = ""
    factor: float = 1


@dataclass(frozen=True)
class CsvTable:
    path: str
    columns: tuple[Column, ...]
    separator: str
    header_line: int
    first_line: int  # of the body
    body: str

    def place(self, line: int, column: str = "") -> str:
        return place(self.path, line, column)

    def index(self, name: str) -> int | None:
        return next((i for i, column in enumerate(self.columns) if column.name == name), None)

    def rows(self) -> Iterator[Row]:
        """The rows that hold something, each as wide as the header."""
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
                if not any(cells) or _is_comment(cells) or cells[:width] == titles:
                    continue
                if any(cells[width:]):
                    raise self._too_wide(line, cells)
                yield line, cells[:width] + [""] * (width - len(cells))
        except csv.Error as error:
            raise self._open_quote(next_line) from error

    def decimal(self, numbers: Iterable[str]) -> str:
        """The decimal mark that these cells prove, in the terms of `numerals.split_number`."""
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


def read_csv_table(
    path: str | os.PathLike[str],
    kinds: Mapping[str, str],
    needed: str,
    most_bytes: int,
    most_rows: int,
) -> CsvTable:
    """Reads a table whose known columns are the keys of `kinds`. `needed` names the main ones."""
    name = os.fspath(path)
    text = read_text_file(path, most_bytes)
    head = list(islice(lines(text[:_HEAD_CHARACTERS]), _HEAD_ROWS))
    found = _find_header(head, kinds)
    if found is None:
        raise InputError(
            tr("{path} has no header row with the columns {columns}.", path=name, columns=needed)
        )
    separator, header_line, end, titles = found
    while not titles[-1]:
        titles.pop()
    if len(titles) > COLUMNS:
        raise InputError(tr("{path} has more than {limit} columns.", path=name, limit=COLUMNS))
    columns = [read_title(title, kinds) for title in titles]
    if end < len(head) and (with_units := _with_unit_row(columns, head[end], separator, kinds)):
        columns, end = with_units, end + 1
    body = text[sum(map(len, head[:end])) :]
    if body.count("\n") > most_rows:
        raise InputError(tr("{path} has more than {limit} rows.", path=name, limit=most_rows))
    checked = _checked(columns, kinds, name, header_line)
    return CsvTable(name, checked, separator, header_line, end + 1, body)


def read_title(title: str, kinds: Mapping[str, str]) -> Column:
    """Reads `Dynamic rating [kN]`, `force (N)`, `force / kN`, `force in kN` or `force_kN`."""
    if title in kinds:
        return Column(title, title)
    text = title.lstrip("# ")
    name, unit = split_unit(text)
    if name in kinds:
        return Column(title, name, "" if unit in ("-", "1") else unit)
    for gap in islice(re.finditer(r"\s+in\s+|\s*[/,]\s*|[\s_]+", text), 6):
        name, unit = plain_key(text[: gap.start()]), text[gap.end() :]
        for spelling in (unit, unit.replace("_per_", "/").replace("_", "/")):
            if name in kinds and is_unit(spelling, kinds[name]):
                return Column(title, name, spelling)
    return Column(title, "")


def lines(text: str) -> Iterator[str]:
    """Each line with its end, without a second copy of the whole text."""
    return (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", text))


def split_unit(title: str) -> tuple[str, str]:
    match = _BRACKETED.fullmatch(title[:200])
    name, unit = match.groups() if match else (title, "")
    return plain_key(name.rstrip(": ")), unit.strip()


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("#") and not (
        _SPREADSHEET_ERROR.fullmatch(cells[0]) and any(cells[1:])
    )


def _find_header(
    head: list[str], kinds: Mapping[str, str]
) -> tuple[str, int, int, list[str]] | None:
    """Separator, first and last line and cells of the row that names the most known columns."""
    best, most = None, 1
    for separator in _SEPARATORS:
        for start, text in enumerate(head):
            if separator not in text or not re.search(r"[A-Za-z]{3}", text):
                continue
            reader = csv.reader(head[start:], delimiter=separator, skipinitialspace=True)
            titles = [" ".join(cell.split()) for cell in next(reader)]
            worded = (title for title in titles[:COLUMNS] if title.lstrip("# ")[:1].isalpha())
            known = len({read_title(title, kinds).name for title in worded} - {""})
            if known > most:
                best, most = (separator, start + 1, start + reader.line_num, titles), known
    return best


def _with_unit_row(
    columns: list[Column], text: str, separator: str, kinds: Mapping[str, str]
) -> list[Column] | None:
    """The columns with their units, if this line below the header holds units alone."""
    cells = next(csv.reader([text], delimiter=separator, skipinitialspace=True), [])
    units = [cell.strip().strip("[]()-") for cell in cells] + [""] * len(columns)
    given = [(c, unit) for c, unit in zip(columns, units, strict=False) if c.name and unit]
    if not given and not re.fullmatch(r"[-\s,;|]*", text):
        return None
    if given and not any(is_unit(unit, kinds[column.name]) for column, unit in given):
        return None
    if any(c.unit not in ("", unit) or re.fullmatch(r"[-+0-9.,eE ]+", unit) for c, unit in given):
        return None
    return [replace(c, unit=unit or c.unit) for c, unit in zip(columns, units, strict=False)]


def _checked(
    columns: list[Column], kinds: Mapping[str, str], path: str, line: int
) -> tuple[Column, ...]:
    """The columns with the factors of their units. One that is repeated is refused."""
    names = [column.name for column in columns]
    checked = []
    for column in columns:
        where = place(path, line, quoted(column.title))
        if not column.name:
            checked.append(column)
        elif names.count(column.name) > 1:
            raise InputError(tr("{place} appears twice. Remove one of them.", place=where))
        else:
            factor = unit_factor(column.unit, kinds[column.name], where)
            checked.append(replace(column, factor=factor))
    return tuple(checked)
