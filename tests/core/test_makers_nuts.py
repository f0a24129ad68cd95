"""Thomson's, WMH Herion's, ATLANTA's and the SFU nuts against counts and figures in print."""

from collections import Counter

import pytest

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.tables import table

KGF = 9.80665


def nuts_of(maker):
    return [nut for nut in load_catalog().nuts if nut.maker == maker]


def sfu_nuts():
    return [nut for nut in nuts_of("Generic") if nut.series == "SFU"]


def nut(name):
    return load_catalog().nut(name)


def test_counts():
    assert Counter(n.starts for n in nuts_of("Thomson")) == {1: 182, 2: 110}
    herion = Counter(n.series for n in nuts_of("WMH Herion"))
    assert herion == {"FSI": 15, "FSR": 12, "FSC": 9, "FSH": 6, "RSB": 11, "SSV": 8}
    atlanta = Counter(n.series for n in nuts_of("ATLANTA"))
    assert atlanta == {"KG": 14, "Tr flange": 12, "Tr heavy": 6, "Tr round": 23, "Tr hexagon": 12}
    assert Counter(dict(n.extra)["seller"] for n in sfu_nuts()) == {"A": 14, "B": 12}


@pytest.mark.parametrize("maker", ["Thomson", "WMH Herion", "ATLANTA", "Generic", "TBI"])
def test_each_nut_is_found_by_its_name_and_has_a_source(maker):
    for each in nuts_of(maker):
        assert nut(each.name) == each
        assert each.source
        removed = {erratum.column for erratum in each.errata if not erratum.used}
        marked = {*each.estimated, *each.unverified} - removed
        assert all(getattr(each, column) for column in marked), each.name


# fmt: off
PRINTED = {
    "Thomson 16x5-3.5-2": {"dynamic_rating": 6700, "static_rating": 7200, "stiffness": 160,
        "length": 55, "body_diameter": 28, "bolt_circle": 38, "root_diameter": 12.5},
    "Thomson 40x10-6.35-8": {"dynamic_rating": 98e3, "static_rating": 186e3, "stiffness": 1820,
        "length": 251, "pilot_length": 20, "hole_pattern": "2", "port_thread": "M8x1"},
    "Thomson 160x25-19.05-7H": {"dynamic_rating": 687e3, "static_rating": 1548e3,
        "stiffness": 6010, "length": 540.5, "flange_diameter": 340, "flange_thickness": 40},
    "Thomson 32x20-5.556-1.8": {"dynamic_rating": 20e3, "static_rating": 30e3, "stiffness": 370,
        "length": 63, "body_diameter": 56, "bolt_circle": 71, "flat_width": 65},
    "Thomson 50x20-6.35-2.8": {"dynamic_rating": 48e3, "body_diameter": 75, "length": 85},
    "Thomson 50x20-6.35-5.6H": {"dynamic_rating": 79e3, "static_rating": 189e3, "stiffness": 1690,
        "length": 165, "body_diameter": 82, "bolt_circle": 100},
    "R20-5T4-FSI": {"dynamic_rating": 12749, "static_rating": 30401, "root_diameter": 16.924,
        "length": 52, "flat_width": 44, "hole_diameter": 6.6, "dn_limit": 100_000,
        "stock_lengths": (500, 1000, 2000, 3000), "max_length": 3000},
    "R50-10T3-FSR": {"dynamic_rating": 29861, "flange_diameter": 110, "bolt_circle": 90,
        "length": 97, "flange_thickness": 18, "ball_diameter": 6.35, "hole_pattern": ""},
    "R63-10K5-FSC": {"dynamic_rating": 75707, "static_rating": 286256, "stiffness": 1412,
        "pitch_diameter": 64.4, "root_diameter": 57.91, "length": 84, "bolt_circle": 115},
    "R25-25S4-FSH": {"dynamic_rating": 21477, "turns": 7.2, "length": 67, "flange_diameter": 74,
        "bolt_circle": 60, "flat_width": 56, "dn_limit": 125_000, "hole_pattern": ""},
    "R16-5B1-RSB": {"static_rating": 12023, "body_diameter": 32.5, "nose_thread": "M26x1.5",
        "nose_length": 12, "length": 42},
    "R25-10B2-SSV": {"dynamic_rating": 25978, "block_width": 60, "axis_height": 23,
        "hole_pitch_across": 40, "hole_pitch_along": 60, "mounting_thread": "M8",
        "mounting_depth": 12, "dn_limit": 70_000},
    "KG 32x5 B": {"dynamic_rating": 24e3, "static_rating": 49e3, "root_diameter": 28.9,
        "length": 59, "flange_thickness": 16, "bolt_circle": 58, "shaft_mass": 5.6},
    "KG 50x10 A": {"length": 82, "keyway_length": 36, "keyway_width": 6, "keyway_depth": 2.5,
        "mass": 1.17, "flange_diameter": None},
    "Tr 24x5 flange": {"root_diameter": 17.5, "flange_diameter": 55, "body_diameter": 32,
        "length": 44, "bolt_circle": 45, "hand": "both", "dynamic_rating": None},
    "Tr 30x6 flange large": {"flange_diameter": 70, "port_thread": "G1/8", "hand": "right"},
    "Tr 60x9 heavy": {"length": 120, "bolt_circle": 110, "mass": 6.7, "material": "CuSn12"},
    "Tr 70x10 round GG25": {"length": 140, "body_diameter": 110, "mass": 6.1},
    "Tr 18x4 hexagon": {"across_flats": 27, "length": 27, "hand": "right"},
    "SFU1204-3": {"body_diameter": 22, "dynamic_rating": 4000, "relief_diameter": 21.5},
    "SFU1204-4": {"body_diameter": 24, "dynamic_rating": 593 * KGF, "length": 40},
    "SFU4010-4 B": {"static_rating": 9520 * KGF, "hole_pattern": "2", "length": 93},
}
# fmt: on


@pytest.mark.parametrize("name", PRINTED)
def test_printed_figures(name):
    for column, printed in PRINTED[name].items():
        assert getattr(nut(name), column) == pytest.approx(printed), column


@pytest.mark.parametrize(
    ("name", "column", "used"),
    [
        ("Thomson 63x5-3.5-8", "stiffness", 1800),
        ("Thomson 40x10-7.144-3", "dynamic_rating", 40e3),
        ("R40-40K2-FSC", "root_diameter", 34.91),
        ("R32-5B1-SSV", "ball_diameter", 3.175),
        ("R32-5B1-SSV", "hole_pitch_along", None),
        ("R20-5C1-RSB", "dn_limit", 70_000),
        ("SFU2010-3", "flat_width", 44),
    ],
)
def test_doubtful_figures_carry_their_erratum(name, column, used):
    assert getattr(nut(name), column) == used
    assert column in [erratum.column for erratum in nut(name).errata]


def test_thomson_bodies_off_the_din_table_get_no_holes():
    without = {n.body_diameter for n in nuts_of("Thomson") if n.bolt_circle is None}
    assert without == {38, 43, 185}


def test_herion_limit_on_the_pitch_circle_gives_the_printed_speed():
    for each in nuts_of("WMH Herion"):
        if each.series == "FSC":
            speed = each.dn_limit / each.pitch_diameter
            assert speed == pytest.approx(125_000 / each.nominal_diameter, rel=1e-4)


def test_sfu_ratings_are_unverified_and_roots_below_every_makers():
    named = [n for n in load_catalog().nuts if n.maker != "Generic" and n.root_diameter]
    named = [n for n in named if "root_diameter" not in n.estimated]
    compared = 0
    for sfu in sfu_nuts():
        assert set(sfu.unverified) >= {"dynamic_rating", "static_rating"}
        assert {"root_diameter", "dn_limit"} <= set(sfu.estimated)
        size = (sfu.nominal_diameter, sfu.lead, sfu.ball_diameter)
        roots = [
            n.root_diameter for n in named if (n.nominal_diameter, n.lead, n.ball_diameter) == size
        ]
        assert all(sfu.root_diameter <= root for root in roots), sfu.name
        compared += bool(roots)
    assert compared >= 20


def test_bearing_area_gives_atlantas_permitted_loads():
    # The table is for 5 N/mm² on eight turns, and a shorter nut carries its share.
    for row in table("atlanta/tables/trapezoidal-selection"):
        round_nut = nut(f"{row['thread']} round Rg7")
        share = min(round_nut.length / (8 * round_nut.lead), 1)
        printed = float(row["nominal_load [kN]"]) * 1000
        assert 5 * round_nut.bearing_area == pytest.approx(printed * share, rel=0.04)


def test_every_atlanta_order_number_has_a_shaft_of_its_hand():
    shafts = {
        (row["kind"], float(row["nominal_diameter"]), float(row["lead"]), row["hand"])
        for row in table("atlanta/tables/shafts")
    }
    for each in nuts_of("ATLANTA"):
        hands = [hand for hand in ("right", "left") if f"order_number_{hand}" in dict(each.extra)]
        assert hands == (["right", "left"] if each.hand == "both" else ["right"])
        for hand in hands:
            assert (each.kind, each.nominal_diameter, each.lead, hand) in shafts
