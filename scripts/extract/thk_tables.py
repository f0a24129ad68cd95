"""THK's tables that are not parts: seals and lubricator, longest shafts, clearance classes."""

import re
from collections.abc import Iterator

from thk_series import ROTARY
from thk_stock import FINISHED_COLUMNS, UNFINISHED_COLUMNS, finished_screws, unfinished_screws
from thk_text import CATALOGUE, NUMBER, Row, Text, first_number, lettered, write_csv, written

# The first line of each series in the option tables, whose own labels are lost or misplaced.
_OPTION_SERIES = (
    (10363, "EBA EBB EBC"), (10381, "EPA EPB EPC"), (10396, "SBN"), (10419, "SBK"), (10451, "SDA"),
    (10464, "HBN"), (10475, "SBKH"), (10482, "BNF"), (10672, "BNFN"), (10737, "BIF"),
    (10864, "DIK"), (10918, "DK"), (10981, "DKN"), (10984, "BLW"), (10992, "WHF"), (11005, "BLK"),
    (11022, "WGF"), (11042, "BNK"), (11070, "BNT"), (11085, "WHF"), (11090, "BLK"), (11107, "WTF"),
    (11128, "CNF"), (11132, "MBF"), (11139, "BTK"), (11161, "JPF"),
)  # fmt: skip
_OPTIONS_END = 11172
_FIRST_ROLLED_OPTION = 11085
_OPTION_ROW = re.compile(r"(\d{4,5}A?)(-[\d.]+)\t+([○△×])\t([○△×])\t(.*)")
_AVAILABILITY = {"○": "yes", "△": "on request", "×": "no"}
_OPTION_COLUMNS = (
    "designation", "kind", "wiper_ring", "lubricator", "length_with_RR", "length_with_ZZ",
    "length_with_WW", "length_with_QZ", "length_with_QZ_WW", "lubricator_length",
    "lubricator_diameter", "source",
)  # fmt: skip
_WITHOUT_LABYRINTH = ("MDK 0401", "MDK 0601", "MDK 0801", "MBF 0401", "MBF 0601")
# Of the end cap nuts, only these are printed with a labyrinth seal.
_END_CAP_WITH_LABYRINTH = (
    "SBKH", "SBK 36", "SBK 40", "SBK 5", "SDA 1510", "SDA 2020", "SDA 2040", "SDA 2060",
)  # fmt: skip

_GROUND_LENGTHS, _ROLLED_LENGTHS = 1002, 1047
_GROUND_CLASSES = ("C0", "C1", "C2", "C3", "C5", "C7")
_ROLLED_CLASSES = ("C7", "C8", "C10")
# Below a merged cell the columns shift: the class of such a row's first value.
_FIRST_CLASS = {"70": "C2", "80": "C3", "100": "C3"}
_CLEARANCES = 805
# Tables 11 and 12: the first line, and the clearance and accuracy classes of each column, whose
# headings are merged or shifted in the text.
_CLEARANCE_LENGTHS = (
    ("JIS", 814, "table 11", {
        "GT": ("C0", "C1", "C2 C3", "C5"),
        "G1": ("C0", "C1", "C2 C3", "C5"),
        "G2": ("C0", "C1", "C2", "C3", "C5", "C7"),
    }),
    ("DIN", 838, "table 12", {"GT": ("C3", "C5"), "G1": ("C3", "C5"), "G2": ("C3", "C5", "C7")}),
)  # fmt: skip


def write_tables(text: Text, nuts: list[Row]) -> None:
    write_csv("tables/options", _OPTION_COLUMNS, _options(text, nuts))
    columns = ("kind", "least_diameter", "most_diameter", *_GROUND_CLASSES, "C8", "C10", "source")
    write_csv("tables/max_length", columns, _max_lengths(text))
    write_csv("tables/clearance", ("class", "axial_play", "source"), _clearances(text))
    columns = ("standard", "least_diameter", "most_diameter", "class", *_GROUND_CLASSES, "source")
    write_csv("tables/clearance_lengths", columns, _clearance_lengths(text))
    write_csv("tables/finished_screws", FINISHED_COLUMNS, finished_screws(text))
    write_csv("tables/unfinished_screws", UNFINISHED_COLUMNS, unfinished_screws(text))


def _options(text: Text, nuts: list[Row]) -> Iterator[Row]:
    printed = dict(_printed_options(text))
    for nut in nuts:
        key = nut["designation"], nut["kind"]
        row = _seals(nut) | printed.get(key, {})
        if row:
            table = "dimensions with accessories" if key in printed else "seals"
            yield {"designation": key[0], "kind": key[1], "source": f"{CATALOGUE}, {table}"} | row


def _printed_options(text: Text) -> Iterator[tuple[tuple[str, str], Row]]:
    for number in range(_OPTION_SERIES[0][0], _OPTIONS_END):
        found = _OPTION_ROW.search(text.line(number))
        if not found:
            continue
        size, turns, wiper, lubricator, rest = found.groups()
        letters = "length_with_WW lubricator_length lubricator_diameter length_with_QZ"
        cells = rest.split()[:4]
        row = lettered(letters, cells + ["—"] * (4 - len(cells)), number)
        # A total in brackets is one without the wiper ring.
        if wiper == "○" and "(" not in row.get("length_with_QZ", "("):
            row["length_with_QZ_WW"] = row["length_with_QZ"]
        row = {name: first_number(cell) for name, cell in row.items()}
        if wiper == "×":
            row.pop("length_with_WW", None)
        row |= {"wiper_ring": _AVAILABILITY[wiper], "lubricator": _AVAILABILITY[lubricator]}
        for series in next(s for first, s in reversed(_OPTION_SERIES) if first <= number).split():
            name = f"{series} {size}{'V' if series == 'BTK' else ''}{turns}"
            is_rolled = number >= _FIRST_ROLLED_OPTION and series != "MBF"
            yield (name, "rolled" if is_rolled else "ground"), row
            if series == "BNT":
                yield (name, "rolled"), row


def _seals(nut: Row) -> Row:
    """Only end cap nuts grow by a labyrinth or brush seal; the others hold it inside."""
    name, series = nut["designation"], nut["series"]
    if "length" not in nut or series == "MTF" or (series in ROTARY and series != "DIR"):
        return {}
    if nut["kind"] == "rolled" and series != "JPF":
        brushes = 2 * float(nut.get("brush_seal_length", 0))
        return {"length_with_ZZ": written(float(nut["length"]) + brushes)}
    if nut["ball_return"] == "end_cap":
        is_sealed = name.startswith(_END_CAP_WITH_LABYRINTH)
    else:
        is_sealed = not name.startswith(_WITHOUT_LABYRINTH)
    return {"length_with_RR": nut["length"]} if is_sealed else {}


def _max_lengths(text: Text) -> Iterator[Row]:
    tables = (
        ("ground", _GROUND_LENGTHS, _GROUND_CLASSES, "precision"),
        ("rolled", _ROLLED_LENGTHS, _ROLLED_CLASSES, "rolled"),
    )
    for kind, first, classes, title in tables:
        for number in text.table(first):
            size, *cells = text.cells(number)
            if size in _FIRST_CLASS:
                cells = [""] * classes.index(_FIRST_CLASS[size]) + text.filled(number)[1:]
            diameters = NUMBER.findall(size)
            yield {
                "kind": kind,
                "least_diameter": diameters[0],
                "most_diameter": diameters[-1],
                "source": f"{CATALOGUE}, maximum lengths of {title} ball screws",
            } | {name: cell for name, cell in zip(classes, cells, strict=False) if cell.isdigit()}


def _clearances(text: Text) -> Iterator[Row]:
    source = f"{CATALOGUE}, axial clearance of precision ball screws"
    for name, play in zip(
        text.cells(_CLEARANCES)[1:], text.cells(_CLEARANCES + 1)[1:], strict=True
    ):
        yield {"class": name, "axial_play": NUMBER.findall(play)[-1], "source": source}


def _clearance_lengths(text: Text) -> Iterator[Row]:
    for standard, first, title, columns in _CLEARANCE_LENGTHS:
        for number in text.table(first):
            size, *lengths = text.filled(number)
            if len(lengths) != sum(map(len, columns.values())):
                raise ValueError(f"line {number}: {lengths} does not fit {title}")
            diameters, cells = NUMBER.findall(size), iter(lengths)
            for clearance, groups in columns.items():
                yield {
                    "standard": standard,
                    "least_diameter": diameters[0],
                    "most_diameter": diameters[-1],
                    "class": clearance,
                    "source": f"{CATALOGUE}, axial clearance, {title}",
                } | {
                    accuracy: cell
                    for group, cell in zip(groups, cells, strict=False)
                    for accuracy in group.split()
                    if cell.isdigit()
                }
