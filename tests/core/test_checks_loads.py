"""Loads, life and the limits of shaft and supports, against closed forms."""

import math
import re

import pytest
from helpers.checking import PLAIN, ROUTER, changed, report, spectrum, steady
from pytest import approx

from BallScrewWorkbench.errors import InputError

G = 9.807
AREA = math.pi / 4 * 17**2
RIGIDITY = 206_000 * math.pi / 64 * 17**4


def figures(text):
    return [float(number) for number in re.findall(r"\d+\.?\d*", text)]


@pytest.mark.parametrize("incline", [0, 30, 90, -45])
def test_load_at_an_incline(incline):
    motion = {"friction": 0.1, "resistance": 20, "force": 50}
    angle = math.radians(abs(incline))
    expected = 100 * G * (math.sin(angle) + 0.1 * math.cos(angle)) + 70 + 100 * 2
    found = report(PLAIN, screw={"incline": incline}, motion=motion)
    assert found.values["max_axial_load"] == approx(expected)


def test_a_short_move_is_a_triangle():
    values = report(PLAIN, move=[{"distance": 5}, {"distance": -5}]).values
    top = math.sqrt(2000 * 5)
    assert values["max_rpm"] == approx(top * 6)
    assert values["cycle_time"] == approx(4 * top / 2000)


def test_moves_have_their_own_mass_force_and_dwell():
    moves = [
        {"distance": 400, "mass": 10, "force": 500, "dwell": 1},
        {"distance": 0, "force": 900, "dwell": 2},
        {"distance": -400, "speed": 400},
    ]
    values = report(PLAIN, move=moves).values
    assert values["cycle_time"] == approx(2.1 + 1 + 2 + 1.1)
    assert values["max_axial_load"] == approx(900)
    assert values["mean_rpm"] == approx(80 / 6.2 * 60)
    assert values["running_share"] == approx(100 * 3.2 / 6.2)


def test_a_cycle_that_does_not_fit_names_what_would():
    with pytest.raises(InputError, match=r"motion\.cycles_per_minute.*At most 6\.52 cycles"):
        report(PLAIN, motion={"cycles_per_minute": 7})
    assert report(PLAIN, motion={"cycles_per_minute": 6.52}).values["running_share"] > 99.9


def test_moves_that_leave_the_stroke_name_the_stroke_that_fits():
    with pytest.raises(InputError, match=r"move\.distance.*screw\.stroke at least 1000 mm"):
        report(PLAIN, move=[{"distance": 600}, {"distance": 400}, {"distance": -1000}])


def test_moves_that_do_not_return_warn():
    assert report(PLAIN, move=[{"distance": 600}])["stroke"].verdict == "warn"


@pytest.mark.parametrize(
    ("method", "factor"),
    [
        ("standard", 2**0.1),
        ("thk", 2),
        ("thomson", 1),
        ("atlanta", 1),
        ("herion", 2**0.1 * 1.25**3),
    ],
)
def test_life_under_equal_loads_both_ways(method, factor):
    found = report(PLAIN, checks={"method": method}, **spectrum((1000, 500, 50), (-1000, 500, 50)))
    assert found.values["life_revolutions"] == approx(1e9 * factor)
    assert found.values["life_hours"] == approx(1e9 * factor / 30_000)
    assert found.values["life_km"] == approx(1e4 * factor)


def test_life_with_preload():
    loaded = 500 * (1 + 800 / (2**1.5 * 500)) ** 1.5
    lives = [(10_000 / load) ** 3 * 1e6 for load in (loaded, loaded - 800)]
    found = report(PLAIN, screw={"preload": "5 %"}, **steady(800))
    assert found.values["life_revolutions"] == approx(sum(x ** (-10 / 9) for x in lives) ** -0.9)
    assert found["preload"].verdict == "pass"


def test_beyond_lift_off_the_preload_no_longer_counts():
    found = report(PLAIN, screw={"preload": "500 N"}, **steady(2000))
    assert found.values["life_revolutions"] == approx(125e6)
    assert found["preload"].verdict == "warn"
    assert "708 N" in found["preload"].remedy


def test_a_method_without_preload_warns_when_that_decides():
    tables = {"screw": {"preload": "10 %"}, **steady(100)}
    assert report(PLAIN, checks={"method": "thk"}, **tables)["life"].verdict == "warn"
    assert report(PLAIN, **tables)["life"].verdict == "fail"


@pytest.mark.parametrize(("percent", "factor"), [(90, 1), (95, 0.62), (97, 0.44), (99, 0.21)])
def test_reliability_and_load_factor(percent, factor):
    found = report(PLAIN, checks={"reliability": percent, "load_factor": 2}, **steady(500))
    assert found.values["life_revolutions"] == approx(1e9 * factor)


def test_the_rating_that_a_failed_life_asks_for_passes():
    check = report(PLAIN, **steady(2000))["life"]
    assert check.verdict == "fail"
    rating = figures(check.remedy)[0]
    assert (
        0.97
        < report(PLAIN, nut={"dynamic_rating": rating}, **steady(2000))["life"].utilisation
        <= 1
    )


def test_without_load_life_passes_and_has_no_figure():
    found = report(PLAIN, **steady(0))
    assert found["life"].verdict == "pass"
    assert "life_hours" not in found.values


def test_class_7_lowers_the_rating_of_thk_din_nuts():
    lives = [report(ROUTER, screw={"accuracy": name})["life"].capacity for name in ("C7", "C5")]
    assert lives[0] / lives[1] == approx(0.9**3)


def test_spacer_balls_lower_the_ratings():
    named = changed(PLAIN, nut=None, screw={"nut": "BNK 1510-5.6", "stroke": 300})
    assert report(named, screw={"clearance": "G0"})["static_load"].capacity == approx(13_900 / 2)
    assert report(named, screw={"clearance": "G2"})["static_load"].capacity == approx(27_900 / 2)


@pytest.mark.parametrize(
    ("ends", "root", "euler"),
    [
        (("fixed", "free"), 1.8751, 2.0457),
        (("supported", "supported"), math.pi, 1),
        (("fixed", "supported"), 3.9266, 2.0457),
        (("fixed", "fixed"), 4.7300, 2.0457),
    ],
)
def test_standard_limits_on_a_given_span(ends, root, euler):
    found = report(PLAIN, supports={"drive_end": ends[0], "far_end": ends[1], "span": 1500})
    whirl = (root / 1500) ** 2 * math.sqrt(RIGIDITY * 1e3 / (7.85e-6 * AREA)) * 30 / math.pi
    assert found["critical_speed"].capacity == approx(0.8 * whirl, rel=0.005)
    load = euler * math.pi**2 * RIGIDITY / 1500**2
    assert found["buckling"].capacity == approx(0.5 * load, rel=0.005)
    assert found.values["span"] == found.values["buckling_length"] == 1500


def test_herion_formulas():
    found = report(PLAIN, supports={"span": 1500}, checks={"method": "herion"})
    assert found["critical_speed"].capacity == approx(0.8 * 1e7 * 15 * 20 / 1500**2)
    assert found["buckling"].capacity == approx(0.33 * math.pi**3 * 500 * 20**4 / (0.5 * 1500**2))
    assert any("a sixth of the Euler load" in line for line in found.assumptions)


def test_a_short_column_yields_before_eulers_load():
    found = report(PLAIN, screw={"stroke": 100}, supports={"span": 200})
    euler, squash = 2.0457 * math.pi**2 * RIGIDITY / 200**2, 380 * AREA
    assert found["buckling"].capacity == approx(0.5 * squash * (1 - squash / euler / 4), rel=0.001)


@pytest.mark.parametrize(
    ("drive_end", "far_end", "force", "buckles"),
    [
        ("fixed", "supported", 100, True),
        ("fixed", "supported", -100, False),
        ("supported", "fixed", 100, False),
        ("supported", "fixed", -100, True),
        ("fixed", "fixed", -100, True),
    ],
)
def test_only_the_compressed_side_buckles(drive_end, far_end, force, buckles):
    found = report(PLAIN, supports={"drive_end": drive_end, "far_end": far_end}, **steady(force))
    assert found["buckling"].verdict == ("pass" if buckles else "skipped")


def test_the_router_passes_and_fails_on_speed_when_long():
    assert report(ROUTER).verdict == "pass"
    found = report(ROUTER, screw={"stroke": 2000})
    check = found["critical_speed"]
    assert check.verdict == found["cycle_time"].verdict == "fail"
    assert found.values["running_share"] == 100
    long = changed(ROUTER, screw={"stroke": 2000}, motion={"cycles_per_minute": None})
    speed, _, stroke = figures(check.remedy)
    for mended in ({"motion": {"speed": speed}}, {"screw": {"stroke": stroke}}):
        assert 0.95 < report(long, **mended)["critical_speed"].utilisation <= 1


def test_a_speed_between_the_two_bounds_warns():
    values = report(ROUTER).values
    between = (values["permitted_rpm"] + values["permitted_rpm_pinned"]) / 2
    assert report(ROUTER, **steady(10, between))["critical_speed"].verdict == "warn"


@pytest.mark.parametrize(
    ("nut", "accuracy", "method", "limit"),
    [
        ("Thomson 40x10-6.35-4", "P5", "standard", 140_000 / 40),
        ("Thomson 40x10-6.35-4", "T7", "thk", 100_000 / 40),
        ("WTF 2040-2", "C5", "thomson", 70_000 / 20.75),
        ("ATLANTA KG 32x5 A", "C7", "thomson", 100_000 / 32),
        ("ATLANTA KG 32x5 A", "C7", "standard", None),
    ],
)
def test_the_nuts_own_speed_limit_goes_before_the_methods(nut, accuracy, method, limit):
    screw = {"nut": nut, "accuracy": accuracy}
    check = report(PLAIN, nut=None, screw=screw, checks={"method": method})["dn_limit"]
    assert (check.verdict, check.capacity) == (
        ("pass", approx(limit)) if limit else ("unknown", None)
    )


def test_the_support_is_weaker_than_the_nut():
    found = report(ROUTER, **steady(2000, 100))
    assert found["static_load"].verdict == "pass"
    assert (found["support_static"].verdict, found["support_static"].part) == (
        "fail",
        "drive_support",
    )
    assert found["support_static"].capacity == approx(4000 / 2.5)
    assert found["support_life"].capacity == approx((7600 / 2400) ** 3 * 1e6 / 6000)


def test_roller_bearings_have_their_own_exponent():
    tables = {"screw": {"nut": "EBB 2505-3"}, "supports": {"drive_end": "ZARF 1762-TN"}}
    found = report(ROUTER, **tables, **steady(2000, 100))
    assert found["support_life"].capacity == approx((26_000 / 2400) ** (10 / 3) * 1e6 / 6000)


def test_a_rotating_nut_loads_its_own_bearing():
    screw = {"nut": "DIR 1605-6", "rotating": "nut", "preload": "none"}
    found = report(PLAIN, nut=None, screw=screw, supports={"far_end": "fixed"}, **steady(1000))
    assert found["support_life"].capacity == approx(8.7**3 * 1e6 / 60_000)
    assert found.values["load_inertia"] == approx(6.1e-5)


def test_a_hollow_shaft_carries_less():
    found = report(PLAIN, nut=None, screw={"nut": "BNS 1616", "rotating": "nut"})
    root = found.installation.design.nut.root_diameter
    assert found["shaft_stress"].capacity == approx(147 * math.pi / 4 * (root**2 - 11**2))


def test_a_short_stroke_warns():
    assert report(PLAIN, screw={"stroke": 30})["short_stroke"].verdict == "warn"
    assert report(PLAIN, screw={"stroke": 60})["short_stroke"].verdict == "pass"


def test_a_warning_on_one_side_of_the_nut_is_not_hidden_by_the_other():
    mixed = changed(
        ROUTER,
        screw={"stroke": 1500},
        supports={"far_end": "fixed"},
        checks={"nut_support": "fixed"},
    )
    values = report(mixed, **steady(100, 1)).values
    push = 1.05 * values["permitted_compression_pinned"]
    found = report(mixed, **spectrum((push, 1, 50), (-1.2 * push, 1, 50)))
    assert found["buckling"].verdict == "warn"
