"""Reads the tables in a user's file: CSV, .xlsx or .ods, told apart by their content."""

import os
import zlib
from io import BytesIO
from zipfile import BadZipFile, ZipFile

from ..errors import InputError
from ..i18n import tr
from .csv_table import csv_table
from .decoding import OLD_WORKBOOK, ZIP, decode_text, read_bytes
from .faults import Faults
from .ods import CONTENT, read_ods
from .sheet_table import sheet_table
from .table import Expected, Table, no_header
from .workbook import Sheet, Workbook
from .xlsx import BOOK, read_xlsx

# What zipfile, the XML parser and our readers raise on a file that is not as its format says.
_DAMAGE = (
    BadZipFile, zlib.error, EOFError, OSError, RuntimeError, SyntaxError, LookupError, ValueError,
    OverflowError,
)  # fmt: skip


def read_tables(path: str | os.PathLike[str], expected: Expected) -> list[Table]:
    """One table for a CSV file, and one for each sheet of a workbook that has a header."""
    name = os.fspath(path)
    data = read_bytes(path, expected.most_bytes)
    if not data.startswith((ZIP, OLD_WORKBOOK)):
        text = decode_text(data, path)
        del data  # a trace may be large
        return [csv_table(name, text, expected)]
    tables: list[Table] = []
    faults = Faults()
    for sheet in read_sheets(name, data):
        with faults:
            if table := sheet_table(name, sheet, expected):
                tables.append(table)
    faults.raise_any()
    if not tables:
        raise no_header(name, expected)
    return tables


def read_sheets(path: str, data: bytes) -> list[Sheet]:
    if data.startswith(OLD_WORKBOOK):
        raise InputError(
            tr(
                "{path} is an old Excel workbook (.xls), or has a password. Save it without a "
                "password as .xlsx, .ods or CSV.",
                path=path,
            )
        )
    try:
        with ZipFile(BytesIO(data)) as archive:
            book = Workbook(path, archive)
            if BOOK in book.names:
                read_xlsx(book)
            elif CONTENT in book.names:
                read_ods(book)
            else:
                raise _unreadable(path)
    except InputError:
        raise
    except _DAMAGE as error:
        raise _unreadable(path) from error
    return book.sheets


def _unreadable(path: str) -> InputError:
    return InputError(
        tr(
            "{path} is damaged, has a password, or is not an .xlsx or .ods workbook. Save it again "
            "as .xlsx, .ods or CSV.",
            path=path,
        )
    )
