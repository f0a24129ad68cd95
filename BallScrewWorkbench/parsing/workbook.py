"""What the readers of .xlsx and .ods files share: sheets, cells and a guarded archive."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from ..errors import InputError
from ..i18n import tr
from .limits import COLUMNS, MEGABYTE, WORKBOOK_CELLS, WORKBOOK_UNPACKED_BYTES


class Special(NamedTuple):
    """A cell that is neither text nor a plainly shown number."""

    sort: Literal["number", "percent", "scientific", "date", "error", "uncalculated"]
    text: str = ""  # as a column of text takes it
    number: float = 0.0  # seconds, for a date or a time
    suffix: str = ""  # what the number format writes after the number, such as kN


Cell = str | float | Special


@dataclass
class Sheet:
    name: str
    rows: dict[int, list[Cell]] = field(default_factory=dict)  # by number, without empty ones
    banners: set[int] = field(default_factory=set)  # rows in which a merge across columns starts


class Workbook:
    """An archive that is being read into `sheets`, within the limits on its size."""

    def __init__(self, path: str, archive: ZipFile) -> None:
        self.path = path
        self.sheets: list[Sheet] = []
        self.names = set(archive.namelist())
        self._archive = archive
        self._bytes = 0
        self._cells = 0

    def elements(self, member: str, *tags: str) -> Iterator[Element]:
        """Each element with one of these names, complete. It is dropped afterwards."""
        self._bytes += self._archive.getinfo(member).file_size  # zipfile gives no more than this
        if self._bytes > WORKBOOK_UNPACKED_BYTES:
            raise InputError(
                tr(
                    "{path} unpacks to more than the limit of {size} MB. Save it as CSV.",
                    path=self.path,
                    size=WORKBOOK_UNPACKED_BYTES // MEGABYTE,
                )
            )
        with self._archive.open(member) as file:
            for _, element in iterparse(file):
                # Strict and transitional .xlsx differ in their namespaces alone.
                element.tag = element.tag.rpartition("}")[2]
                if element.tag in tags:
                    yield element
                    element.clear()

    def put(self, sheet: Sheet, row: int, column: int, cell: Cell) -> None:
        """Rows count from 1 and columns from 0."""
        if cell == "":
            return
        if column >= COLUMNS:
            raise InputError(
                tr("{path} has more than {limit} columns.", path=self.path, limit=COLUMNS)
            )
        cells = sheet.rows.setdefault(row, [])
        missing = column + 1 - len(cells)
        self._cells += max(missing, 1)
        if self._cells > WORKBOOK_CELLS:
            raise InputError(
                tr(
                    "{path} has more than {limit} cells. Save it as CSV.",
                    path=self.path,
                    limit=WORKBOOK_CELLS,
                )
            )
        cells += [""] * missing
        cells[column] = cell

    def merge(self, sheet: Sheet, row: int, column: int, height: int, width: int) -> None:
        """A value that is merged down a column holds for each of its rows."""
        cells = sheet.rows.get(row, [])
        if width > 1:
            sheet.banners.add(row)
        if column < len(cells) and cells[column] != "":
            for below in range(row + 1, row + min(height, WORKBOOK_CELLS)):
                if below in sheet.rows:
                    self.put(sheet, below, column, cells[column])


def attributes(element: Element) -> dict[str, str]:
    """By name without the namespace. Of two with one name, the later wins."""
    return {name.rpartition("}")[2]: value for name, value in element.attrib.items()}


def digits(number: float) -> str:
    """A spreadsheet shows 15 digits; the rest is the residue of its arithmetic."""
    return f"{number:.15g}"
