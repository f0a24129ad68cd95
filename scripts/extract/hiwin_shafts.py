"""Extracts the accuracy classes and the longest shafts of HIWIN's two catalogues."""

import re

from hiwin_common import BS08, S99, figure, source_cells
from makers_csv import Row, write_csv

# Travel variation in 300 mm, in µm: BS-08's table 3.3, and S99's tables 4.3 and 7.1.
VARIATION = {
    "T0": 3.5, "T1": 6, "T2": 8, "T3": 12, "T4": 18, "T5": 23, "T7": 52, "T10": 210,
    "C0": 3.5, "C1": 5, "C2": 6, "C3": 8, "C4": 12, "C5": 18, "C6": 23, "C7": 50, "C8": 100,
    "C10": 210,
}  # fmt: skip


def shaft(kind: str, grade: str, diameter: str, length: str, table: str) -> Row:
    edition, title = ("BS-08", BS08) if grade.startswith("T") else ("S99", S99)
    return {
        "catalogue": edition,
        "kind": kind,
        "class": grade,
        "variation [µm]": VARIATION[grade],
        "nominal_diameter": figure(diameter),
        "length": figure(length),
        "source": f"{title}, table {table}",
    }


def words(name: str, first: str, last: str) -> list[str]:
    """The figures and the class names. The marks in the tables' grids are left out."""
    return re.findall(r"[CT][0-9]+|[0-9][0-9,.]*|—", " ".join(source_cells(name, first, last)[1:]))


def ground(cells: list[str], table: str) -> list[Row]:
    """The diameters, and then a line of lengths for each class."""
    grades = [index for index, cell in enumerate(cells) if cell in VARIATION]
    diameters = cells[: grades[0]]
    return [
        shaft("ground", cells[index], diameter, length, table)
        for index in grades
        for diameter, length in zip(diameters, cells[index + 1 :], strict=False)
    ]


def in_rows(cells: list[str], after: str, width: int) -> list[list[str]]:
    body = cells[cells.index(after) + 1 :]
    return [body[start : start + width] for start in range(0, len(body), width)]


def bs08() -> list[Row]:
    rolled = in_rows(words("BS-08.txt", "Table 4.2 ", "Unit: mm"), "T10", 3)
    rows = [
        shaft("rolled", grade, diameter, length, "4.2")
        for diameter, fine, coarse in rolled
        for grade, length in (("T5", fine), ("T7", coarse), ("T10", coarse))
        if length != "—"
    ]
    rows += [
        {**shaft("peeled", grade, diameter, length, "5.2"), "thread_length": figure(thread)}
        for diameter, length, thread in in_rows(
            words("BS-08.txt", "Table 5.2 ", "Unit: mm"), "20", 3
        )
        for grade in ("T5", "T7")
    ]
    return rows + ground(words("BS-08.txt", "Table 6.2 ", "Unit: mm"), "6.2")


def s99() -> list[Row]:
    # Table 7.3 prints no length for 48 mm. It holds for C7, and is all there is for the others.
    cells = words("S99.txt", "Table 7.3 ", "■ :")
    cells = cells[cells.index("63") + 1 :]
    cells.remove("48")
    rows = [
        shaft("rolled", grade, diameter, length, "7.3")
        for diameter, length in zip(cells[::2], cells[1::2], strict=True)
        for grade in ("C6", "C7", "C8", "C10")
    ]
    return rows + ground(words("S99.txt", "Table 4.10 ", "Please consult"), "4.10")


if __name__ == "__main__":
    write_csv("hiwin/tables/shafts", bs08() + s99())
