"""Reads the sheets of an OpenDocument spreadsheet (.ods)."""

import re
from datetime import datetime
from xml.etree.ElementTree import Element

from .workbook import Cell, Sheet, Special, Workbook, attributes, digits

CONTENT = "content.xml"
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")


def read_ods(book: Workbook) -> None:
    sheet, row = Sheet(""), 1
    merges: list[tuple[int, int, int, int]] = []
    for element in book.elements(CONTENT, "table-row", "table"):
        given = attributes(element)
        if element.tag == "table-row":
            count = int(given.get("number-rows-repeated", 1))
            merges += _read_row(book, sheet, element, range(row, row + count))
            row += count
            continue
        for merge in merges:
            book.merge(sheet, *merge)
        sheet.name = given.get("name", "")
        book.sheets.append(sheet)
        sheet, row, merges = Sheet(""), 1, []


def _read_row(
    book: Workbook, sheet: Sheet, element: Element, rows: range
) -> list[tuple[int, int, int, int]]:
    """Returns the merges that start in the row."""
    column, merges = 0, []
    for child in element:
        given = attributes(child)
        columns = range(column, column + int(given.get("number-columns-repeated", 1)))
        column += len(columns)
        # Empty cells are repeated to the sheet's edge, a million times over.
        if child.tag != "table-cell" or not columns or (cell := _cell(child, given)) == "":
            continue
        for row in rows:
            for index in columns:
                book.put(sheet, row, index, cell)
        height, width = (int(given.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if height > 1 or width > 1:
            merges.append((rows.start, columns.start, height, width))
    return merges


def _cell(element: Element, given: dict[str, str]) -> Cell:
    sort = given.get("value-type", "")
    shown = "\n".join(map(_text, element.findall("p"))).strip()
    if sort == "error" or ("formula" in given and _ERROR.fullmatch(shown)):
        return Special("error", shown)
    if sort == "date":
        moment = datetime.fromisoformat(given["date-value"]).replace(tzinfo=None)
        return Special("date", given["date-value"], (moment - datetime(2020, 1, 1)).total_seconds())
    if sort == "time" and (match := _DURATION.fullmatch(given["time-value"])):
        days, hours, minutes, seconds = map(float, match.groups("0")[1:])
        seconds += ((days * 24 + hours) * 60 + minutes) * 60
        return Special("date", shown or match[0], -seconds if match[1] else seconds)
    if sort == "boolean":
        return given["boolean-value"]
    if sort in ("float", "currency", "percentage") and "value" in given:
        return _number(float(given["value"]), sort, shown[:100])
    if "formula" in given and not sort and element.find("p") is None:
        return Special("uncalculated")
    return shown or given.get("string-value", "").strip()


def _number(number: float, sort: str, shown: str) -> Cell:
    if sort == "percentage":
        return Special("percent", f"{digits(number * 100)}%", number)
    suffix = re.sub(r"^[-−+\d\s.,'/]*(?:E[+-]?\d+)?", "", shown).strip()
    if re.search(r"\dE[+-]?\d", shown):
        return Special("scientific", digits(number), number, suffix)
    if re.fullmatch("0[0-9]+", shown):
        return Special("number", shown, number)
    return Special("number", digits(number), number, suffix) if suffix else number


def _text(element: Element) -> str:
    if element.tag in ("s", "tab", "line-break"):
        return " "
    inner = (_text(child) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)
