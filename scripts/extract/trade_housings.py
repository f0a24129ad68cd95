"""The DSG housings of a seller's sheet, other than those that generic/dsg.csv has.

Usage: trade_housings.py DSG.csv
"""

import csv

from makers_csv import CATALOGS, Row, numbers, source_lines, write_csv

COLUMNS = {
    "L": "length", "W": "bolt_circle", "B": "width", "H": "height", "h": "axis_height",
    "E": "corner_chamfer", "C1": "first_hole", "C2": "hole_pitch_along", "P": "hole_pitch_across",
}  # fmt: skip
LARGEST_WITH_SIX_HOLES = 50  # the body diameter of DIN's last nut with hole pattern 1


def housing(printed: dict[str, str], designation: str, bore: float, note: str = "") -> Row:
    has_pattern = bore <= LARGEST_WITH_SIX_HOLES
    if not has_pattern:
        note = (
            "The sheet draws six flange holes for every size, but the nuts of this size have "
            "eight. Only the four at ±45° would match, so the holes are not drawn."
        )
    return {
        "category": "housing", "maker": "Generic", "series": "DSG", "designation": designation,
        "bore": bore, **numbers(list(COLUMNS.values()), [printed[key] for key in COLUMNS]),
        "mounting_thread": printed["X"], "hole_pattern": 1 if has_pattern else "",
        "flange_thread": printed["Y"],
        "unverified": "axis_height first_hole hole_pitch_along hole_pitch_across",
        "note": f"An unbranded part: measure the one that you buy. {note}".strip(),
        "source": "A seller's DSG sheet, model-transcribed",
    }  # fmt: skip


def housings(printed: dict[str, str]) -> list[Row]:
    name, bores = printed["designation"], [float(bore) for bore in printed["D"].split(" or ")]
    if len(bores) == 1:
        return [housing(printed, name, bores[0])]
    small, large = bores
    other = f"{name}-{large:.0f}"
    note = (
        f"It is sold as {name} with either of two bores, so state the bore when you order. Here "
        f"{name} has the {small:g} mm bore and {other} the {large:g} mm one."
    )
    return [housing(printed, name, small, note), housing(printed, other, large, note)]


def main() -> None:
    with (CATALOGS / "generic/dsg.csv").open(encoding="utf-8") as file:
        known = {row["designation"] for row in csv.DictReader(file)}
    sheet = csv.DictReader(source_lines("DSG.csv"))
    rows = [each for row in sheet if row["designation"] not in known for each in housings(row)]
    write_csv("generic/dsg-b", rows)


if __name__ == "__main__":
    main()
