"""What the scripts for HIWIN's two catalogues share."""

import csv
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from string import ascii_uppercase

from makers_csv import Row, write_csv

BS08 = "HIWIN, Ballscrews & Accessories (BS-08-2-EN-1704-K)"
S99 = "HIWIN, Ballscrews Technical Information (S99TE20-1610)"
MODEL = re.compile(r"R?([0-9]+)-([0-9.]+)([A-Z])([0-9])")
# In the ground tables, the root lies 1.01 to 1.035 balls below the pitch circle.
ROOT_DEPTH = 1.035
NO_HOLE_COUNT = "The table gives no number of flange holes, so only the bolt circle is marked."
DOUBLE_NUT: Row = {
    "preload": 10,
    "clearance": 0,
    "estimated": "preload",
    "note": "HIWIN prints no preload as delivered; its maximum for a double nut is used.",
}
STIFFNESS_AT_LOAD: Row = {"stiffness_load": 30, "stiffness_basis": "axial"}
STIFFNESS_AT_PRELOAD: Row = {"stiffness_load": 10, "stiffness_basis": "preload"}


def source_folder() -> Path:
    if len(sys.argv) != 2:
        sys.exit(f"Usage: {sys.argv[0]} FOLDER_WITH_HIWIN_TEXTS_AND_TABLES")
    return Path(sys.argv[1])


def source_table(name: str) -> list[dict[str, str]]:
    with (source_folder() / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def source_cells(name: str, first: str, last: str) -> list[str]:
    """The text's cells from the last line that starts with `first` up to one with `last`."""
    lines = (source_folder() / name).read_text(encoding="utf-8").split("\n")
    cells = [" ".join(line.split()) for line in lines if line.strip()]
    start = max(index for index, cell in enumerate(cells) if cell.startswith(first))
    end = next(i for i in range(start + 1, len(cells)) if cells[i].startswith(last))
    return cells[start:end]


def figure(cell: str) -> float:
    return float(cell.replace(",", ""))


def columns(cells: Mapping[str, str], **titles: str) -> Row:
    """Our columns from the table's. They print 0 for a feature that a nut lacks, and once ~."""
    found = ((ours, cells[theirs]) for ours, theirs in titles.items())
    return {ours: figure(cell) for ours, cell in found if cell.strip("~") and figure(cell)}


def joined(*parts: Row) -> Row:
    """One row. Its notes and its estimated columns are those of all the parts."""
    row: Row = {key: value for part in parts for key, value in part.items()}
    for key in ("estimated", "note"):
        row[key] = " ".join(str(part[key]) for part in parts if part.get(key))
    return row


def thread(cell: str) -> str:
    return cell.replace("×", "x").replace(" ", "").removesuffix("P").removesuffix(".0")


def total_turns(cell: str) -> float:
    """Circuits are printed as a number, or as turns times rows, such as 2.5x2."""
    turns, _, rows = cell.lower().partition("x")
    return float(turns) * float(rows or 1)


def threaded_nose(size: str, length: str) -> Row:
    return {
        "body": "threaded",
        "nose_thread": thread(size),
        "nose_diameter": float(size[1:].split("x")[0]),
        "nose_length": float(length),
    }


def estimated_root(pitch_diameter: float, ball: float) -> Row:
    root = round(pitch_diameter - ROOT_DEPTH * ball, 1)
    return {"root_diameter": root, "estimated": "root_diameter"}


def write_series(prefix: str, nuts: Iterable[Row]) -> None:
    """A file for each series and kind. Nuts that share a name get letters, in the table's order."""
    files: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for nut in nuts:
        files[f"{nut['kind']}-{nut['series']}".lower()][str(nut["designation"])].append(nut)
    for file, by_name in files.items():
        rows = [row for namesakes in by_name.values() for row in _lettered(namesakes)]
        write_csv(f"hiwin/{prefix}-{file}", rows)


def _lettered(namesakes: list[Row]) -> list[Row]:
    if len(namesakes) == 1:
        return namesakes
    note = (
        f"HIWIN lists {len(namesakes)} different nuts under this name. The last letter is not "
        "HIWIN's, so give the body diameter and the length in the order."
    )
    return [
        joined(row, {"designation": f"{row['designation']} {letter}", "note": note})
        for row, letter in zip(namesakes, ascii_uppercase, strict=False)
    ]
