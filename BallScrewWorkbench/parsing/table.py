"""What a CSV file and a spreadsheet's sheet share: a header of known columns, with units."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from ..errors import InputError
from ..i18n import tr
from .did_you_mean import quoted
from .faults import Faults
from .fields import plain_key
from .limits import COLUMNS
from .units import is_unit, unit_factor

HEAD_ROWS = 100  # the header is looked for in these
_BRACKETED = re.compile(r"(.*?)[\[({（](.*)[\])}）]", re.DOTALL)
_NO_UNIT = re.compile(r"-|1|(?:h+:)?m+:s+(?:[.,]\w+)?", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#(?:[A-Z/0]+[!?]|N/A|NV|#+)")

Row = tuple[int, list[str]]  # line number and cells


@dataclass(frozen=True)
class Column:
    title: str  # as written
    name: str  # empty if the column is not a known one
    unit: str = ""
    factor: float = 1


@dataclass(frozen=True)
class Expected:
    """The table that a reader wants."""

    kinds: Mapping[str, str]  # the kind of value in each known column
    needed: str  # the main columns, for a message
    most_bytes: int
    most_rows: int
    # Names that may also mean something else, as T does. A unit of another kind shows that.
    doubtful: Collection[str] = ()


class NoHeaderError(InputError):
    """The file holds no table of the kind that is wanted."""


class Unusable(str):
    """A spreadsheet's cell that holds no value of its column. Its text is the cause."""

    def error(self, field: str) -> InputError:
        return InputError(f"{field}: {self}")


@dataclass(frozen=True)
class Table(ABC):
    path: str
    columns: tuple[Column, ...]
    header_line: int

    @abstractmethod
    def place(self, line: int, column: str = "") -> str:
        """For a message. `column` is a name or a title, which may be in quotes."""

    @abstractmethod
    def rows(self, faults: Faults | None = None) -> Iterator[Row]:
        """The rows that hold something, each as wide as the header.

        A row that does not fit the header raises its error, or adds it to `faults`.
        """

    @abstractmethod
    def decimal(self, numbers: Iterable[str]) -> str:
        """The decimal mark that these cells prove, in the terms of `numerals.split_number`."""

    def index(self, name: str) -> int | None:
        return next((i for i, column in enumerate(self.columns) if column.name == name), None)


def read_title(title: str, kinds: Mapping[str, str]) -> Column:
    """Reads `Dynamic rating [kN]`, `Pos. (mm)`, `force / kN`, `force in kN` or `ForceKN`."""
    if title in kinds:
        return Column(title, title)
    written = title.lstrip("# ")[:200]
    for text in dict.fromkeys((written, re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", written))):
        name, unit = split_unit(text)
        if name in kinds:
            return Column(title, name, "" if _NO_UNIT.fullmatch(unit) else unit)
        for gap in islice(re.finditer(r"\s+in\s+|\s*[/,]\s*|[\s_]+", text), 6):
            name, unit = _name(text[: gap.start()]), text[gap.end() :]
            for spelling in (unit, unit.replace("_per_", "/").replace("_", "/")):
                if name in kinds and is_unit(spelling, kinds[name]):
                    return Column(title, name, spelling)
    return Column(title, "")


def split_unit(title: str) -> tuple[str, str]:
    match = _BRACKETED.fullmatch(title[:200])
    name, unit = match.groups() if match else (title, "")
    return _name(name), unit.strip()


def _name(text: str) -> str:
    return plain_key(text.rstrip(": ").replace(".", " "))


def is_comment(cells: Sequence[str]) -> bool:
    if cells[0].startswith("```"):  # the fence round a table that was copied from a page
        return True
    return cells[0].startswith("#") and not (
        _SPREADSHEET_ERROR.fullmatch(cells[0]) and any(cells[1:])
    )


def count_known(titles: Sequence[str], expected: Expected) -> int:
    """How many known columns a row names. The header is the first row that names the most."""
    worded = (title for title in titles[:COLUMNS] if title.lstrip("# ")[:1].isalpha())
    names = {read_title(title, expected.kinds).name for title in worded} - {""}
    return len({expected.kinds[name] if name in expected.doubtful else name for name in names})


def no_header(path: str, expected: Expected) -> InputError:
    return NoHeaderError(
        tr(
            "{path} has no header row with the columns {columns}.",
            path=path,
            columns=expected.needed,
        )
    )


def with_unit_row(
    columns: list[Column], cells: Sequence[str], kinds: Mapping[str, str]
) -> list[Column] | None:
    """The columns with their units, if these cells below the header hold units alone."""
    units = [cell.strip().strip("[]()-") for cell in cells] + [""] * len(columns)
    given = [(c, unit) for c, unit in zip(columns, units, strict=False) if c.name and unit]
    if not given and any(cell.strip("- \t\n,;|") for cell in cells):
        return None
    if given and not any(is_unit(unit, kinds[column.name]) for column, unit in given):
        return None
    if any(c.unit not in ("", unit) or re.fullmatch(r"[-+0-9.,eE ]+", unit) for c, unit in given):
        return None
    return [replace(c, unit=unit or c.unit) for c, unit in zip(columns, units, strict=False)]


def with_factors(
    columns: Sequence[Column], expected: Expected, place: Callable[[str], str]
) -> tuple[Column, ...]:
    """The columns with the factors of their units. One that is repeated is refused."""
    checked: list[Column] = []
    faults = Faults()
    for column in columns:
        where, kind = place(quoted(column.title)), expected.kinds.get(column.name, "")
        if column.name in expected.doubtful:
            if column.unit and not is_unit(column.unit, kind):
                column = replace(column, name="", unit="")
        elif column.name and any(other.name == column.name for other in checked):
            faults.add(InputError(tr("{place} appears twice. Remove one of them.", place=where)))
        with faults:
            factor = unit_factor(column.unit, kind, where) if column.name else 1
            checked.append(replace(column, factor=factor))
    faults.raise_any()
    return tuple(checked)
