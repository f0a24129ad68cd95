"""The DIN flanges and the shaft tables of WMH Herion and ATLANTA."""

import math
from dataclasses import replace

import pytest

from BallScrewWorkbench.catalog.din_flange import din_flange_of, din_flanges
from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.tables import table


def flange_of(name):
    return din_flange_of(load_catalog().nut(name))


def test_flange_table_is_whole_and_its_holes_lie_in_the_flange():
    assert len(din_flanges()) == 28
    assert sum(flange.heavy for flange in din_flanges()) == 7
    for flange in din_flanges():
        assert flange.body_diameter < flange.bolt_circle - flange.hole_diameter
        assert flange.bolt_circle + flange.hole_diameter < flange.flange_diameter
        assert flange.bolt_circle * math.sqrt(0.5) + flange.hole_diameter < flange.flat_width
        assert 1.05 < flange.hole_diameter / float(flange.bolt[1:]) < 1.15


@pytest.mark.parametrize(
    ("name", "bolts"),
    [
        ("SFU1605-4", (6, "M5", 12e3, 40e3, 6)),
        ("SFU2005-3", (6, "M6", 16e3, 63e3, 10)),  # drilled 6.7
        ("R25-10T3-FSI", (6, "M6", 16e3, 63e3, 10)),  # a lead that the table lacks
        ("R38-40K2-FSC", (8, "M8", 40e3, 150e3, 25)),  # a diameter that the table lacks
        ("Thomson 160x32-19.05-4H", (8, "M20", 400e3, 1000e3, 410)),
    ],
)
def test_bolts(name, bolts):
    flange = flange_of(name)
    loads = (flange.dynamic_bolt_load, flange.static_bolt_load)
    assert (flange.bolt_count, flange.bolt, *loads, flange.tightening_torque) == bolts


@pytest.mark.parametrize(
    ("name", "size"),
    [
        ("R40-5T6-FSI", (40, "<10")),
        ("R40-10T4-FSI", (40, "≥10")),
        ("R50-10T6-FSI", (50, "≤10")),
        ("Thomson 50x15-7.938-3", (50, ">10")),
        ("Thomson 80x10-7.144-3", (80, "≤10")),  # mounts like the heavy 63
    ],
)
def test_of_rows_that_mount_alike_the_nuts_own_size_wins(name, size):
    assert (flange_of(name).nominal_diameter, flange_of(name).leads) == size


@pytest.mark.parametrize(
    "name", ["SFU1204-3", "R32-20K3-FSC", "R16-5T3-FSR", "R16-5B1-RSB", "Thomson 25x20-3.5-3.6"]
)
def test_other_flanges_are_not_din(name):
    assert flange_of(name) is None


@pytest.mark.parametrize(
    "change", [{"hole_diameter": 4.5}, {"hole_diameter": None}, {"hole_pattern": "2"}]
)
def test_other_holes_are_not_din(change):
    assert din_flange_of(replace(load_catalog().nut("R16-5T3-FSI"), **change)) is None


def test_every_fsi_and_every_drilled_thomson_nut_has_a_din_flange():
    for nut in load_catalog().nuts:
        if (nut.maker, nut.series) == ("WMH Herion", "FSI") or (
            nut.maker == "Thomson" and nut.bolt_circle
        ):
            assert din_flange_of(nut), nut.name


def test_herion_order_numbers_spell_their_rows():
    rows = table("herion/tables/shafts")
    assert len({(row["nominal_diameter"], row["lead"]) for row in rows}) == 29
    for row in rows:
        spelt = f"R{row['nominal_diameter']}-{row['lead']}-{int(row['length']):04}"
        assert row["order_number"] == spelt


def test_herion_recommended_lengths():
    lengths = {
        (row["process"], row["accuracy"], row["nominal_diameter"]): row["thread_length"]
        for row in table("herion/tables/recommended-lengths")
    }
    assert lengths["ground", "IT1", "40"] == "1200"
    assert lengths["whirled", "T7", "80"] == "12000"
    assert lengths["rolled", "T7", "25"] == "5000"
    assert ("whirled", "T7", "32") not in lengths


def test_atlanta_order_numbers_spell_their_rows():
    groups = {
        "81": ("right", "X2CrNiMo17-12-2"),
        "83": ("right", "Cf53"),
        "85": ("right", "C15"),
        "86": ("left", "C15"),
    }
    for row in table("atlanta/tables/shafts"):
        group, diameter, centimetres = row["order_number"].split()
        assert groups[group] == (row["hand"], row["material"])
        assert (diameter, int(centimetres) * 10) == (row["nominal_diameter"], int(row["length"]))


def test_atlanta_selection_table_follows_its_footnotes():
    rows = table("atlanta/tables/trapezoidal-selection")
    assert len(rows) == 12
    for row in rows:
        nut = load_catalog().nut(f"{row['thread']} hexagon")
        circumference = math.pi * nut.pitch_diameter
        angle = math.degrees(math.atan(nut.lead / circumference))
        assert float(row["lead_angle"]) == pytest.approx(angle, abs=0.03)
        assert float(row["max_rpm"]) == pytest.approx(60_000 / circumference, abs=1)
        tension = 120 * math.pi / 4 * nut.root_diameter**2
        assert float(row["tensile_load [kN]"]) * 1000 == pytest.approx(tension, rel=0.03)
