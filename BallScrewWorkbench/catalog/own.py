"""Users' own catalogues. Every row is read and checked at once."""

from collections.abc import Iterator
from functools import lru_cache, partial
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..parsing.did_you_mean import nearest, quoted
from ..parsing.faults import Faults
from ..parsing.fields import required_fields
from ..parsing.limits import CATALOG_BYTES, CATALOG_ROWS
from ..parsing.schema import specs
from ..parsing.table import Expected, NoHeaderError, Table, split_unit
from ..parsing.table_files import read_tables
from .cells import column_kinds, read_cells
from .column_meanings import columns_meant
from .nut import Nut
from .part import Part
from .plausible import check_plausible
from .rows import RECORDS, record_of
from .support import BRACKET_COLUMNS

_MISSPELT = 0.8  # likeness to a known column, from 0 to 1
_SUMS = ("total", "total:", "sum", "summe", "gesamt")  # a row of sums is no part
# The parts of a drive train, each with further columns that show a table to list them.
_TRAIN = {
    "pulley": ("belt_pitch",),
    "coupling": ("hub_length", "motor_bore", "screw_bore", "torsional_stiffness"),
    "motor": ("rated_torque", "peak_torque", "curve"),
}
_TEXT_ENDINGS = (".csv", ".tsv")
_WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".ods")


def catalog_files(folder: Path) -> list[Path]:
    """The catalogues in a folder and its subfolders."""
    # Spreadsheets leave lock files beside an open table, and macOS leaves "._" files.
    files = [file for file in folder.rglob("*") if not file.name.startswith((".", "~$"))]
    texts = [file for file in files if file.suffix.lower() in _TEXT_ENDINGS]
    # People keep the workbook that a CSV file was saved from beside it, and price lists too.
    exported = {file.with_suffix("") for file in texts}
    workbooks = [
        file
        for file in files
        if file.suffix.lower() in _WORKBOOK_ENDINGS
        and file.with_suffix("") not in exported
        and file.is_file()
        and _lists_parts(file, file.stat().st_mtime_ns)
    ]
    return sorted(texts + workbooks)


@lru_cache(maxsize=256)
def _lists_parts(workbook: Path, _changed: int) -> bool:
    try:
        return any(map(_is_catalog, read_tables(workbook, _expected())))
    except NoHeaderError:
        return False
    except InputError:
        return True  # reading it then says what is wrong


def _is_catalog(table: Table) -> bool:
    """A price list or a parts list has designations too, and at most the overall sizes."""
    names = {column.name for column in table.columns} - {"length", "width", "height"}
    return _usual_category(table) in _TRAIN or any(
        column_kinds().get(name) == "length" for name in names - _train_columns()
    )


def _train_columns() -> set[str]:
    """In a table of other parts, such a title, or one like it, is a column of the user's own."""
    others = (specs(record) for category, record in RECORDS.items() if category not in _TRAIN)
    own = {name for category in _TRAIN for name in specs(RECORDS[category])}
    return own.difference(*others) | set(BRACKET_COLUMNS)


def _expected() -> Expected:
    return Expected(column_kinds(), ", ".join(required_fields(Nut)), CATALOG_BYTES, CATALOG_ROWS)


def read_own_catalog(path: Path) -> Iterator[tuple[str, Part]]:
    """Each part of a file, with the place where it stands."""
    tables = read_tables(path, _expected())
    faults = Faults()
    parts = []
    for table in list(filter(_is_catalog, tables)) or tables:
        with faults:
            parts += _parts(table, faults)
    faults.raise_any()
    return iter(parts)


def _parts(table: Table, faults: Faults) -> list[tuple[str, Part]]:
    misspelt = _refuse_misspelt(table, faults)
    name = table.index("designation")
    rows = [
        row for row in table.rows(faults) if name is None or row[1][name].casefold() not in _SUMS
    ]
    numeric = [
        index
        for index, column in enumerate(table.columns)
        if column_kinds().get(column.name, "text") not in ("text", "names", "lengths", "angles")
    ]
    decimal = table.decimal({cells[index] for _, cells in rows for index in numeric})
    category, usual = table.index("category"), _usual_category(table)
    is_readable: dict[type[Part], bool] = {}
    parts = []
    for line, cells in rows:
        field = partial(table.place, line)
        with faults:
            named = ("" if category is None else cells[category]) or usual
            record = RECORDS.get(named.casefold()) or record_of(named, field("category"))
            if record not in is_readable:
                is_readable[record] = _require_columns(table, record, misspelt, faults)
            if not is_readable[record]:
                continue
            given = zip(table.columns, cells, strict=True)
            values = read_cells(record, given, table.path, line, decimal, field)
            part = record(**{"source": Path(table.path).name, **values})
            check_plausible(part, field)
            parts.append((table.place(line), part))
    return parts


def _refuse_misspelt(table: Table, faults: Faults) -> list[str]:
    """Returns the columns that were meant. Any other is the user's own, and is kept."""
    foreign = set() if _usual_category(table) in _TRAIN else _train_columns()
    absent = [name for name in column_kinds() if table.index(name) is None and name not in foreign]
    meant = []
    for column in table.columns:
        name = split_unit(column.title)[0]
        if column.name or name.startswith("x_"):
            continue
        looks_known = nearest(name, absent, 1, _MISSPELT) or any(
            sorted(other) == sorted(name) or (name.startswith(f"{other}_") and "_" in other)
            for other in absent
        )
        if looks_known and (close := columns_meant(name, absent)):
            meant.append(close[0])
            message = tr(
                "{place} is not known. Did you mean {name}? If it is a column of your own, "
                "start its name with x_.",
                place=table.place(table.header_line, quoted(column.title)),
                name=close[0],
            )
            faults.add(InputError(message))
    return meant


def _usual_category(table: Table) -> str:
    """The category of rows that name none."""
    for category, record in RECORDS.items():
        if all(table.index(name) is not None for name in record.recognised_by):
            return category
    names = {column.name for column in table.columns}
    for category, signs in _TRAIN.items():
        if not names.isdisjoint(signs):
            return category
    return Nut.category  # such rows are then refused for the column that a nut lacks


def _require_columns(table: Table, record: type[Part], misspelt: list[str], faults: Faults) -> bool:
    missing = [name for name in required_fields(record) if table.index(name) is None]
    for name in missing:
        if name in misspelt:
            continue
        message = tr(
            "{place}: the header has no column {name}.",
            place=table.place(table.header_line),
            name=name,
        )
        for column in table.columns:
            if not column.name and columns_meant(split_unit(column.title)[0], [name]):
                message += " " + tr(
                    "Rename {title} if it is that column.", title=quoted(column.title)
                )
                break
        faults.add(InputError(message))
    return not missing
