"""The shipped parts against a second, model-labelled reading of the makers' catalogues.

second_reading.csv and second_reading_hiwin.csv are seeded random samples that a model read from the
catalogues' text, not from the extracted values. second_reading_options.csv adds THK's seal and
lubricator sizes for some of these nuts. All hold printed values, before any erratum. Mend a cell
only from the catalogue, never from the shipped row.
"""

import csv
from collections import Counter
from pathlib import Path

import pytest

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.tables import table


def rows_of(name):
    with Path(__file__).with_name(name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


READING = rows_of("second_reading.csv") + rows_of("second_reading_hiwin.csv")
OPTIONS = rows_of("second_reading_options.csv")
LABELS = ("category", "maker", "designation", "kind", "force_unit")
FORCES = ("dynamic_rating", "static_rating", "permitted_load")
NEWTONS = {"N": 1, "kN": 1000, "kgf": 9.80665}


def part_of(row):
    return load_catalog().find(f"{row['maker']} {row['designation']}", row["kind"])


def values_of(row):
    return {column: cell for column, cell in row.items() if cell and column not in LABELS}


def as_printed(part, column, force_unit):
    for erratum in part.errata:
        if erratum.column == column:
            return erratum.printed.split()[0]  # without its unit
    value = getattr(part, column)
    if value and column in FORCES:
        return value / NEWTONS[force_unit]
    if value and column == "stiffness" and force_unit == "kgf":
        return value / NEWTONS[force_unit]
    if value and column == "inertia":
        return value * 1e4  # printed in kg·cm²
    return value


def comparable(value):
    try:
        return round(float(value), 6)
    except (TypeError, ValueError):
        return value


@pytest.mark.parametrize("row", READING, ids=lambda row: f"{row['designation']} {row['kind']}")
def test_the_shipped_part_is_what_was_read(row):
    part = part_of(row)
    read = {column: comparable(cell) for column, cell in values_of(row).items()}
    shipped = {column: comparable(as_printed(part, column, row["force_unit"])) for column in read}
    assert (part.category, part.designation) == (row["category"], row["designation"])
    assert shipped == read


def test_the_shipped_options_are_what_was_read():
    options = {(row["designation"], row["kind"]): row for row in table("thk/tables/options")}
    shipped = [
        {column: options[row["designation"], row["kind"]][column] for column in row}
        for row in OPTIONS
    ]
    assert shipped == OPTIONS


def test_the_sample_is_as_large_as_the_manual_says():
    parts = {part_of(row) for row in READING}
    assert Counter(part.category for part in parts) == {"nut": 190, "support": 28, "housing": 5}
    assert sum(len(values_of(row)) for row in READING) == 3430
    assert (len(OPTIONS), sum(len(values_of(row)) for row in OPTIONS)) == (48, 134)


def test_every_series_was_read():
    read = {(part.maker, part.series) for part in map(part_of, READING)}
    catalog = load_catalog()
    shipped = {(p.maker, p.series) for p in (*catalog.nuts, *catalog.supports, *catalog.housings)}
    # test_trade_second_reading.py has the trade's other series.
    trade = {(maker, series) for maker, series in shipped if maker in ("Generic", "TBI")}
    assert read == shipped - trade | {("Generic", "SFU"), ("Generic", "DSG")}


@pytest.mark.parametrize(
    ("name", "behind_flange"),
    [("R16-16S2-FSH", 26), ("R50-50S2-FSH", 83.5), ("BLK 1616-2.8", 37.5)],
)
def test_an_end_cap_nut_has_the_printed_body_behind_its_flange(name, behind_flange):
    nut = load_catalog().nut(name)
    assert nut.length - nut.nose_length - nut.flange_thickness == pytest.approx(behind_flange)


def test_the_room_asked_for_return_tubes_is_their_greatest_reach():
    assert "72.5 mm from the axis" in load_catalog().nut("HBN 6316-7.5").note  # R; U is 70.5
