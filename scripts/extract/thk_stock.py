"""THK's stock articles: their shaft lengths, and the MBF and BNK nuts that stand nowhere else."""

import re
from collections.abc import Iterator

from thk_pages import STOCK_LIST, Entry
from thk_text import (
    CATALOGUE,
    NUMBER,
    Row,
    Text,
    designations,
    first_number,
    lettered,
    split_designation,
    written,
)

# First lines of the left and right pages. A right page has one row for each shaft length.
_MINIATURE = ((3501, 3535), (3559, 3595), (3619, 3655), (3683, 3716), (3737, 3770))
_STANDARD = ((3801, 3829), (3858, 3891), (3917, 3950), (3979, 4011), (4035, 4068), (4092, 4129))
_STARTS_A_ROW_EARLY = 4074  # names size 4010, but its shaft is still the 36 mm one
_MTF = (9108, 9142)
# Rolled shafts: the lines of a right page that one merged cell spans, and the way to the left
# page. The cells of the smaller sizes are lost or stand on the wrong row.
_ROLLED = (
    (8852, 8852, -40), (8854, 8854, -40), (8918, 8919, -32), (8920, 8921, -32), (8922, 8923, -32),
    (8924, 8927, -32), (8928, 8928, -32), (8929, 8932, -32), (8933, 8934, -32), (8935, 8938, -32),
)  # fmt: skip
_BNK_PAGES = range(4229, 5517)
_BNK_CODE = re.compile(r"BNK (\d+-[\d.]+)(?:RR)?G[0T2]\+(\d+)L")
_BNK_VERSION = re.compile(r"(RR)?(G[0T2])\+\d+L(C\d)Y")
_UNITS_FOR_BNK = 9468
FINISHED_COLUMNS = (
    "designation", "length", "stroke", "thread_length", "drive_journal", "far_journal", "seal",
    "versions", "source",
)  # fmt: skip
UNFINISHED_COLUMNS = ("designation", "letter", "length", "thread_length", "source")
_LONGEST_A_BLANK = 200
_RETURNS = {"Deflektor": "internal", "Umlenkrohr": "external", "Endkappe": "end_cap"}


def stock_lengths(text: Text) -> dict[tuple[str, str], str]:
    """Overall shaft lengths, by designation and kind."""
    found: dict[tuple[str, str], list[int]] = {}
    for left, right in _MINIATURE + _STANDARD:
        names = [designations(text.cells(number)[0]) for number in text.table(left)]
        for group, lines in zip(filter(None, names), _groups(text, right), strict=True):
            lengths = [int(_shaft_cells(text, number)[0]) for number in lines]
            found |= {(name, "ground"): lengths for name in group}
    for index, number in enumerate(text.table(_MTF[0])):
        first = _MTF[1] + 2 * index
        lengths = [int(text.cells(line)[7]) for line in (first, first + 1)]
        found[text.cells(number)[0], "rolled"] = lengths
    for first, last, to_left in _ROLLED:
        span = range(first, last + 1)
        cells = [cell for line in span for cell in text.cells(line) if STOCK_LIST.fullmatch(cell)]
        for line in span:
            name = split_designation(text.line(line + to_left))[0]
            found[name, "rolled"] = [int(length) for length in NUMBER.findall(" ".join(cells))]
    return {key: " ".join(map(str, sorted(set(lengths)))) for key, lengths in found.items()}


def unfinished_screws(text: Text) -> Iterator[Row]:
    """One row for each length of the stock articles A and B.

    Their marks are merged cells, two of which stand on the wrong row. So the letter follows from
    the blank at the drive end, which is what makes a B.
    """
    source = f"{CATALOGUE}, stock screws with unfinished ends"
    for left, right in _MINIATURE + _STANDARD:
        names = [designations(text.cells(number)[0]) for number in text.table(left)]
        for group, lines in zip(filter(None, names), _groups(text, right), strict=True):
            rows = [_article(text, number, (left, right) in _MINIATURE) for number in lines]
            for name in group:
                yield from ({"designation": name, **row, "source": source} for row in rows)


def _article(text: Text, number: int, is_miniature: bool) -> Row:
    length, *sizes = _shaft_cells(text, number)
    if not sizes:
        return {"letter": "A", "length": length}
    thread, far, drive, grooved = sizes[:4]
    if int(length) != int(far) + int(drive) + int(grooved if is_miniature else thread):
        raise ValueError(f"line {number}: the lengths do not add up")
    letter = "B" if int(drive) > _LONGEST_A_BLANK else "A"
    return {"letter": letter, "length": length, "thread_length": thread}


def _groups(text: Text, first: int) -> list[list[int]]:
    """A right page's lines, nut by nut. The mark A of a stock article opens each group."""
    groups: list[list[int]] = []
    for number in text.table(first):
        opens = "A" in text.cells(number) and number != _STARTS_A_ROW_EARLY
        if opens or number == _STARTS_A_ROW_EARLY + 1:
            groups.append([])
        groups[-1].append(number)
    return groups


def _shaft_cells(text: Text, number: int) -> list[str]:
    """From the overall length on."""
    cells = text.filled(number)
    marks = [index for index, cell in enumerate(cells) if cell in ("A", "B")]
    return cells[marks[0] + 1 if marks else 0 :]


def mbf_entries(text: Text) -> Iterator[Entry]:
    for left, right in _MINIATURE:
        for number, lines in zip(text.table(left), _groups(text, right), strict=True):
            name, cells = split_designation(text.line(number))
            if name.startswith("MBF"):
                sizes = text.filled(lines[0])
                row = lettered("d Ph dp dc rows Ca C0a D D1 L1 H", cells, number)
                row |= lettered("B1 PCD d1 d2 h Tw m ms", sizes[:6] + sizes[-2:], lines[0])
                yield Entry(name, "ground", "stock screws with unfinished ends", row)


def bnk_entries(text: Text) -> Iterator[Entry]:
    """Each BNK has a table of order codes, one of data, and one of tolerances with the masses."""
    name, strokes = "", {}
    for number in _BNK_PAGES:
        cells = text.filled(number)
        code = _BNK_CODE.match(text.line(number))
        if code and len(cells) > 1:
            name = _bnk_name(code[1])
            strokes[code[2]] = cells[1]
        elif cells and cells[0] == "Steigung (mm)":
            row = _bnk_data(text, number)
            row |= {"stock": " ".join(strokes), "strokes": " ".join(strokes.values())}
            # One size has lost its heading and order codes; the list of contents names it.
            yield Entry(name or "BNK 1002-3", "ground", "stock screws with finished ends", row)
            name, strokes = "", {}


def _bnk_data(text: Text, first: int) -> Row:
    lines = [text.filled(number)[1:] for number in text.table(first)]
    _, pitch, root, hand, rows, classes, _, dynamic, static, _, spacers, stiffness, returns = lines
    row = {
        "dp": pitch[0],
        "dc": root[0],
        "hand": {"rechts": "right"}[hand[0].split(",")[0]],
        "starts": first_number(hand[0]),
        "rows": rows[0],
        "classes": " ".join(classes),
        "Ca": dynamic[-1],
        "C0a": static[-1],
        "K": stiffness[-1],
        "return": _RETURNS[returns[0]],
    }
    if spacers[0] != "keine":
        row |= {"Ca_G0": dynamic[0], "C0a_G0": static[0], "K_G0": stiffness[0]}
    number = text.table(first).stop
    while not re.match(r"\t?0\.\d+\t", text.line(number)):
        number += 1
    row["m"], row["ms"] = (written(float(cell)) for cell in text.filled(number)[-2:])
    return row


def _bnk_name(size: str) -> str:
    return f"BNK {size}".replace(" 200-", " 2020-")  # a digit is lost throughout


def finished_screws(text: Text) -> Iterator[Row]:
    """One row for each length of a BNK, with the clearance and accuracy classes of its codes."""
    journals = {
        model: {"drive_journal": cells[0], "far_journal": cells[1].strip("—")}
        for cells in map(text.cells, text.table(_UNITS_FOR_BNK))
        for model in re.findall(r"BNK(\d+)", " ".join(cells))
    }
    rows: dict[tuple[str, str], Row] = {}
    for number in _BNK_PAGES:
        if not (code := _BNK_CODE.match(text.line(number))):
            continue
        name, length, cells = _bnk_name(code[1]), code[2], text.filled(number)
        seal, clearance, accuracy = _BNK_VERSION.findall(cells[0])[0]
        if (name, length) not in rows:
            rows[name, length] = lettered("_ stroke thread_length _ length", cells, number) | {
                "designation": name,
                "seal": seal,
                "source": f"{CATALOGUE}, stock screws with finished ends, and support units",
                **journals[NUMBER.findall(name)[0]],
            }
        row = rows[name, length]
        if row["length"] != length:
            raise ValueError(f"line {number}: the code and the table differ in length")
        row["versions"] = f"{row.get('versions', '')} {clearance}/{accuracy}".strip()
    return iter(rows.values())
