"""Where a plain reading of the input would pass too easily."""

import math

import pytest
from helpers.checking import PLAIN, ROUTER, changed, report, spectrum, steady
from pytest import approx

G = 9.807
UNSET = changed(PLAIN, checks={"load_factor": None})
HOLLOW = changed(
    PLAIN,
    nut=None,
    screw={"nut": "BNS 3232", "rotating": "nut"},
    supports={"far_end": "fixed"},
)


def notes(found):
    return " ".join(found.assumptions)


@pytest.mark.parametrize(
    ("method", "rpm", "factor"),
    [
        ("standard", 6000, 1.2),
        ("standard", 6100, 1.5),
        ("thk", 12_000, 1.5),
        ("thk", 12_100, 2),
        ("thomson", 12_100, 1),
    ],
)
def test_the_default_load_factor_follows_thks_table(method, rpm, factor):
    found = report(UNSET, checks={"method": method}, **steady(1000, rpm))
    assert found.values["life_revolutions"] == approx((10 / factor) ** 3 * 1e6)
    assert (f"{factor} is assumed" in notes(found)) == (method != "thomson")


@pytest.mark.parametrize(
    ("steps", "incline", "backlash"),
    [
        (((300, 1000, 50), (600, 100, 50)), 0, 0.05),
        (((300, 1000, 50), (600, -100, 50)), 0, 0),
        (((300, 1000, 50), (600, 100, 50)), 90, 0),
    ],
)
def test_a_spectrum_of_magnitudes_hides_no_backlash(steps, incline, backlash):
    found = report(PLAIN, screw={"incline": incline}, **spectrum(*steps))
    assert found.values["backlash"] == backlash


@pytest.mark.parametrize(
    ("nut", "kind", "accuracy", "verdict"),
    [
        ("SFU2005-4", "rolled", "C3", "warn"),
        ("SFU2005-4", "rolled", "C5", "skipped"),
        # THK rolls from C7, and grinds C0 up to 36 mm.
        ("BLK 2020-3.6", "rolled", "C5", "warn"),
        ("BLK 2020-3.6", "rolled", "C7", "skipped"),
        ("BLK 3636-3.6", "ground", "C0", "skipped"),
        ("Thomson 25x5-3.5-4", "ground", "C0", "warn"),
        ("BLK 4040-3.6", "ground", "C0", "warn"),
    ],
)
def test_a_class_that_is_not_made_warns(nut, kind, accuracy, verdict):
    found = report(PLAIN, nut=None, screw={"nut": nut, "kind": kind, "accuracy": accuracy})
    assert found["accuracy_class"].verdict == verdict


@pytest.mark.parametrize("method", ["standard", "thk"])
def test_a_sliding_thread_also_loses_on_the_force_that_accelerates(method):
    found = report(
        PLAIN,
        nut=None,
        screw={"nut": "Tr 24x5 round Rg7", "efficiency": 0.4},
        checks={"method": method},
    )
    arm, length = 0.005 / math.tau, found.values["overall_length"] / 1e3
    shaft = 7850 * math.pi / 32 * 0.024**4 * length
    assert found.values["peak_torque"] == approx(100 * 2 * arm / 0.4 + shaft * 2 / arm)


def test_a_hollow_shaft_has_its_printed_mass_and_sags_by_it():
    values = report(HOLLOW).values
    span, rigidity = values["span"], 206_000 * math.pi / 64 * (28.3**4 - 23**4)
    assert values["shaft_mass"] == approx(2.96e-3 * span)
    assert values["sag"] == approx(2.96e-3 * G * span**4 / 384 / rigidity, rel=0.01)


def test_a_shaft_that_must_stand_still_in_bearings_is_to_be_locked():
    assert "lock it" not in notes(report(ROUTER))
    found = notes(report(ROUTER, screw={"rotating": "nut"}))
    assert "lock it" in found


def test_what_the_checks_leave_out_is_named():
    assert "Set screw.preload" in notes(report(ROUTER, screw={"clearance": "G0"}))
    assert "Set screw.preload" not in notes(
        report(ROUTER, screw={"clearance": "G0", "preload": "3 %"})
    )
    assert "has no load ratings" in notes(report(ROUTER, supports={"far_end": "60 24 500"}))


def test_a_nut_of_four_sizes_and_two_ratings_lacks_only_its_speed_limit():
    keys = ("pitch_diameter", "dn_limit", "length", "stiffness", "clearance")
    tables = {"nut": dict.fromkeys(keys), "supports": ROUTER["supports"]}
    assert report(PLAIN, **tables).verdict == "pass"
    found = report(PLAIN, **tables, motion={"speed": 450})
    assert [c.id for c in found.checks if c.verdict == "unknown"] == ["dn_limit"]
    assert "needs at least 54000" in found["dn_limit"].message  # 20 mm at 2700 rpm
