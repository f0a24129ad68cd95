"""Every shipped nut against physics, and every erratum against the row that it corrects."""

import csv
from collections import Counter
from dataclasses import replace

import pytest
from helpers import nut_physics as laws

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.tables import table
from BallScrewWorkbench.paths import CATALOGS

TWO_SELLERS = "the two variants come from different sellers, whose ratings disagree"
# Breaches that are no misprint. All others must stand in errata.csv as a doubt, with their reason.
EXCEPTIONS = {
    ("Generic SFU1204-3", "dynamic_rating"): TWO_SELLERS,
    ("Generic SFU1204-3", "static_rating"): TWO_SELLERS,
    ("Generic SFU1204-4", "dynamic_rating"): TWO_SELLERS,
    ("Generic SFU1204-4", "static_rating"): TWO_SELLERS,
    ("Generic SFU1605-3", "dynamic_rating"): TWO_SELLERS,
    ("Generic SFU1605-4", "dynamic_rating"): TWO_SELLERS,
    ("HIWIN R16-20K2-FSCDIN", "dynamic_rating"): "its shaft is 14 mm, so the ball is overestimated",
    ("Thomson 25x5-3.5-2", "stiffness"): "6 % below its row, which is on the safe side",
    ("WMH Herion R63-20K5-FSC", "root_diameter"): "the stock shaft's root, made for a larger ball",
}


@pytest.fixture(scope="module")
def nuts():
    return load_catalog().nuts


@pytest.fixture(scope="module")
def breaches(nuts):
    return {law: list(law(nuts)) for law in laws.LAWS}


def is_doubted(nut, column):
    return any(one.column == column and one.used == one.printed for one in nut.errata)


@pytest.mark.parametrize("law", laws.LAWS, ids=lambda law: law.__name__)
def test_every_nut_obeys_or_is_explained(law, breaches):
    unexplained = [
        (nut.name, nut.kind, column)
        for nut, column in breaches[law]
        if not is_doubted(nut, column) and (nut.name, column) not in EXCEPTIONS
    ]
    assert unexplained == []


def test_no_exception_is_stale(breaches):
    found = {(nut.name, column) for faults in breaches.values() for nut, column in faults}
    assert set(EXCEPTIONS) <= found


@pytest.mark.parametrize(
    ("name", "column", "wrong", "law"),
    [
        ("BNF 2505-5", "root_diameter", 25.2, laws.root_lies_under_pitch_circle_and_outer_diameter),
        ("EBB 2005-3", "ball_diameter", 6.35, laws.ball_fits_its_groove),
        ("DK 2505-3", "body_diameter", 28, laws.body_encloses_the_balls),
        ("BNF 2505-5", "bolt_circle", 51, laws.holes_lie_between_body_and_rim),
        ("BNF 2505-5", "bolt_circle", 69, laws.holes_lie_between_body_and_rim),
        ("BNT 2005-2.6", "hole_pitch_along", 35, laws.block_holes_lie_inside_the_block),
        ("BNF 3210A-5", "length", 45, laws.nut_is_long_enough),
        ("BNF 2505-5", "dynamic_rating", 12_000, laws.ratings_rise_with_turns),
        ("BNF 2505-3", "static_rating", 29_400, laws.ratings_follow_the_turns_of_siblings),
        ("DK 4020-3", "stiffness", 750, laws.ratings_are_in_line_with_the_series),
        ("DIK 4016-4", "static_rating", 96_800, laws.ratings_are_in_line_with_the_series),
        ("DK 2505-3", "static_rating", 2260, laws.static_rating_exceeds_dynamic_and_permitted_load),
        ("HBN 6316-10.5", "mass", 17.4, laws.mass_agrees_with_volume),
        ("HBN 4012-7.5", "shaft_mass", 5.24, laws.shaft_mass_lies_between_root_and_outer_bar),
    ],
)
def test_the_laws_catch_a_wrong_cell(nuts, name, column, wrong, law):
    sound = load_catalog().nut(name, "ground")
    spoilt = replace(sound, **{column: wrong})
    series = [spoilt if nut is sound else nut for nut in nuts if nut.series == sound.series]
    assert (spoilt, column) in list(law(series))


def test_every_nut_names_its_source(nuts):
    assert [nut.name for nut in nuts if not (nut.maker and nut.series and nut.source)] == []


def printed_rows():
    """Each part's cells as printed, before any erratum, with and without units in the titles."""
    options = {(row["designation"], row["kind"]): row for row in table("thk/tables/options")}
    for path in CATALOGS.glob("*/*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                cells = options.get((row["designation"], row.get("kind")), {}) | row
                yield {title.split(" [")[0]: cell for title, cell in cells.items()}


def test_each_erratum_quotes_its_row():
    rows = {}
    for row in printed_rows():
        rows.setdefault((row["maker"], row["designation"]), []).append(row)
    mismatches = []
    for erratum in table("errata"):
        named = rows.get((erratum["maker"], erratum["designation"]), [])
        column = erratum["column"].split(" [")[0]
        cells = {row[column] for row in named if erratum["kind"] in ("", row.get("kind"))}
        if cells != {erratum["printed"]}:
            mismatches.append((erratum["designation"], column, erratum["printed"], cells))
    assert mismatches == []


def test_each_erratum_stands_once_with_a_reason():
    errata = table("errata")
    keys = Counter((one["maker"], one["designation"], one["kind"], one["column"]) for one in errata)
    assert [key for key, count in keys.items() if count > 1] == []
    assert [one["designation"] for one in errata if len(one["reason"].split()) < 4] == []


def test_each_erratum_reaches_its_part():
    shown = {(one.part, one.reason) for part in load_catalog().parts for one in part.errata}
    listed = {(f"{one['maker']} {one['designation']}", one["reason"]) for one in table("errata")}
    assert shown == listed
