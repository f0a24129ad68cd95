"""Reads the sheets of an Office Open XML workbook (.xlsx), as ECMA-376 describes it."""

import posixpath
import re
from datetime import datetime, timedelta
from functools import lru_cache
from xml.etree.ElementTree import Element

from .workbook import Cell, Sheet, Special, Workbook, attributes, digits

BOOK = "xl/workbook.xml"
_DAY = 86_400
# Stand-ins for the built-in number formats that change what a number means.
_BUILT_IN = {9: "0%", 10: "0%", 11: "0E+0", 48: "0E+0"} | dict.fromkeys(
    (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), "d"
)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[(?![hms]+\])[^\]]*\]|[_*].', re.IGNORECASE)


def read_xlsx(book: Workbook) -> None:
    parts = {
        link.get("Id"): (link.attrib["Type"].rpartition("/")[2], _member(link.attrib["Target"]))
        for link in book.elements("xl/_rels/workbook.xml.rels", "Relationship")
    }
    members = dict(parts.values())
    strings = []
    if members.get("sharedStrings") in book.names:
        strings = [_text(item) for item in book.elements(members["sharedStrings"], "si")]
    formats = _formats(book, members["styles"]) if "styles" in members else []
    epoch = datetime(1899, 12, 30)
    for entry in [attributes(found) for found in book.elements(BOOK, "workbookPr", "sheet")]:
        if entry.get("date1904") in ("1", "true"):
            epoch = datetime(1904, 1, 1)
        if "id" in entry and parts[entry["id"]][0] == "worksheet":
            book.sheets.append(Sheet(entry["name"]))
            _read_sheet(book, parts[entry["id"]][1], strings, formats, epoch)


def _member(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def _formats(book: Workbook, member: str) -> list[str]:
    """The number format of each cell style."""
    codes, used = dict(_BUILT_IN), []
    for group in book.elements(member, "numFmts", "cellXfs"):
        if group.tag == "numFmts":
            codes |= {int(one.attrib["numFmtId"]): one.get("formatCode", "") for one in group}
        else:
            used = [int(one.get("numFmtId", 0)) for one in group]
    return [codes.get(number, "") for number in used]


def _read_sheet(
    book: Workbook, member: str, strings: list[str], formats: list[str], epoch: datetime
) -> None:
    sheet, row = book.sheets[-1], 0
    for element in book.elements(member, "row", "mergeCell"):
        if element.tag == "mergeCell":
            first, _, last = element.attrib["ref"].partition(":")
            (top, left), (bottom, right) = _address(first), _address(last or first)
            book.merge(sheet, top, left, bottom - top + 1, right - left + 1)
            continue
        row, column = int(element.get("r", row + 1)), -1
        for cell in element.findall("c"):
            column = _address(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            style = int(cell.get("s", 0))
            code = formats[style] if style < len(formats) else ""
            book.put(sheet, row, column, _cell(cell, strings, code, epoch))


def _address(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(reference)
    column = 0
    for letter in letters:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]), column - 1


def _cell(cell: Element, strings: list[str], code: str, epoch: datetime) -> Cell:
    sort, value = cell.get("t", "n"), cell.findtext("v")
    if (inline := cell.find("is")) is not None:
        return _text(inline)
    if not value:
        gave_empty_text = sort == "str" and value is not None
        return "" if gave_empty_text or cell.find("f") is None else Special("uncalculated")
    if sort == "s":
        return strings[int(value)]
    if sort == "b":
        return "true" if value == "1" else "false"
    if sort == "e":
        return Special("error", value)
    if sort == "d":
        moment = datetime.fromisoformat(value if "-" in value else f"{epoch.date()}T{value}")
        return Special("date", value, (moment.replace(tzinfo=None) - epoch).total_seconds())
    return _number(float(value), code, epoch) if sort == "n" else value.strip()


def _number(number: float, code: str, epoch: datetime) -> Cell:
    pattern, suffix = _split_format(code)
    if re.search("[dmyhs]", pattern):
        try:
            text = str(epoch + timedelta(days=number)).removesuffix(" 00:00:00")
        except (OverflowError, ValueError):
            text = digits(number)
        return Special("date", text, number * _DAY)
    if "%" in pattern:
        return Special("percent", f"{digits(number * 100)}%", number)
    if re.search("e[+-]", pattern):
        return Special("scientific", digits(number), number, suffix)
    if re.fullmatch("00+", pattern):
        return Special("number", digits(number).zfill(len(pattern)), number, suffix)
    return Special("number", digits(number), number, suffix) if suffix else number


@lru_cache(maxsize=256)
def _split_format(code: str) -> tuple[str, str]:
    """The placeholders of a number format, and the literal text after them."""
    first = code.partition(";")[0]
    bare = _LITERAL.sub(lambda match: " " * len(match[0]), first)
    after = first[len(bare.rstrip()) :]
    literal = "".join(quoted + escaped for quoted, escaped in _LITERAL.findall(after))
    return _LITERAL.sub("", first).lower().replace("general", "").strip(), literal.strip()


def _text(item: Element) -> str:
    """Plain or rich text, without the phonetic guides that Japanese Excel adds."""
    text = "".join(run.text or "" for run in (*item.findall("t"), *item.findall("r/t")))
    return re.sub("_x([0-9A-Fa-f]{4})_", lambda match: chr(int(match[1], 16)), text).strip()
