"""The makers' own examples, against the results that their catalogues print."""

import pytest
from helpers.checking import DESIGNS, PLAIN, changed, design, read, report, spectrum, steady

from BallScrewWorkbench.checks.context import CheckContext
from BallScrewWorkbench.checks.curves import stiffness_curve
from BallScrewWorkbench.checks.rules.stiffness import shaft_stiffness
from BallScrewWorkbench.checks.run import run_checks
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.paths import EXAMPLES

HORIZONTAL = read(EXAMPLES / "thk-horizontal.toml")
VERTICAL = read(EXAMPLES / "thk-vertical.toml")
BALL = read(DESIGNS / "worked-atlanta-ball.toml")
TRAPEZOIDAL = read(DESIGNS / "worked-atlanta-trapezoidal.toml")
BY_NAME = changed(PLAIN, nut=None, checks={"load_factor": None})


def printed(value, tolerance=0.01):
    return pytest.approx(value, rel=tolerance)


def result(found, name):
    """A value, or else the capacity of the check with that name."""
    return found.values[name] if name in found.values else found[name].capacity


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("max_axial_load", 550),
        ("mean_load", 225),
        ("buckling", 15_500),
        ("shaft_stress", 35_500),
        ("max_rpm", 1500),
        ("mean_rpm", 400),
        ("critical_speed", 2180),
        ("dn_limit", 3370),
        ("static_load", 5440),
        ("life_revolutions", 4.1e9),
        ("life_hours", 171_000),
        ("life_km", 164_000),
        ("load_inertia", 3.39e-3),
        ("peak_torque", 4.73),
        ("rms_torque", 1.305),
        ("thermal_error", 0.06),
        ("position_error", 0.234),
        ("required_counts", 2000),
        ("axial_play", 0.1),
    ],
)
def test_thk_horizontal(name, value):
    assert result(report(HORIZONTAL), name) == printed(value)


@pytest.mark.parametrize(
    ("nut", "hours", "km", "speed", "dn"),
    [
        ("WTF 2040-3", 311_000, 298_800, 2180, 3370),
        ("WTF 3060-2", 2_670_000, 2_562_000, 3294, 2240),
        ("WTF 3060-3", 4_950_000, 4_758_000, 3294, 2240),
    ],
)
def test_thk_horizontal_other_candidates(nut, hours, km, speed, dn):
    found = report(HORIZONTAL, screw={"nut": nut})
    names = ("life_hours", "life_km", "critical_speed", "dn_limit")
    assert [result(found, name) for name in names] == printed([hours, km, speed, dn])


def test_thk_horizontal_fails_on_speed_with_a_lead_of_20():
    found = report(HORIZONTAL, screw={"nut": "BLK 2020-3.6", "kind": "rolled"})
    assert [check.id for check in found.checks if check.verdict == "fail"] == ["critical_speed"]
    assert found["critical_speed"].demand == printed(3000)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("max_axial_load", 585),
        ("mean_load", 492),
        ("buckling", 9960),
        ("shaft_stress", 18_100),
        ("critical_speed", 3852),
        ("dn_limit", 4444),
        ("static_load", 12_600),
        ("mean_rpm", 600),
        ("life_revolutions", 2.34e9),
        ("life_hours", 65_000),
        ("life_km", 23_400),
        ("peak_torque", 1.10),
        ("rms_torque", 0.743),
        ("required_counts", 1000),
    ],
)
def test_thk_vertical(name, value):
    assert result(report(VERTICAL), name) == printed(value)


@pytest.mark.parametrize("example", [HORIZONTAL, VERTICAL, BALL])
def test_the_makers_choice_passes(example):
    assert report(example).verdict == "pass"


def test_thk_loads_of_both_signs():
    # At one speed, the shares of time are those of the travel: 10, 50, 10 and 70 mm.
    steps = [(force, 100, mm / 1.4) for force, mm in ((10, 10), (50, 50), (-40, 10), (-10, 70))]
    values = report(PLAIN, checks={"method": "thk"}, **spectrum(*steps)).values
    assert values["mean_load_positive"] == printed(35.5)
    assert values["mean_load_negative"] == printed(17.2)
    assert values["mean_load"] == printed(35.5)


def test_thk_preload_torque():
    screw = {
        "nut": "BIF 4010-10",
        "stroke": None,
        "thread_length": 1300,
        "preload": "3000 N",
        "accuracy": "C3",
    }
    values = report(BY_NAME, screw=screw, checks={"method": "thk"}).values
    torques = [values[f"preload_torque{suffix}"] for suffix in ("", "_min", "_max")]
    assert torques == printed([0.865, 0.606, 1.125])


def test_thk_shaft_stiffness():
    # A stroke of 600 mm in the middle of 800 puts the nut 100 to 700 mm from the fixed end.
    placed = install(
        design(
            BY_NAME,
            screw={"nut": "BNF 2512-2.5", "stroke": 600, "incline": 90},
            supports={"span": 800},
            checks={"method": "thk", "approach": "one_way"},
            **steady(1500),
        )
    )
    assert list(shaft_stiffness(CheckContext(placed))[[0, -1]]) == printed([776, 111])
    assert stiffness_curve(placed).lines[0].x[-1] == 600
    assert run_checks(placed).values["elastic_error"] == printed(0.0116)


@pytest.mark.parametrize(
    ("name", "span", "value"), [("critical_speed", 2700, 1210), ("buckling", 5200, 72_000)]
)
def test_thomson_diagrams(name, span, value):
    found = report(
        BY_NAME,
        screw={"nut": "Thomson 63x10-7.144-4"},
        supports={"span": span},
        checks={"method": "thomson"},
    )
    assert found[name].capacity == printed(value, 0.05)


def test_thomson_efficiency():
    screw = {"nut": "Thomson 40x10-6.35-4", "accuracy": "P5"}
    values = report(BY_NAME, screw=screw, checks={"method": "thomson"}, **steady(10_000)).values
    assert values["lead_angle"] == printed(4.55)
    assert values["forward_efficiency"] == printed(0.88)


def test_atlanta_ball_screw():
    values = report(BALL).values
    names = ("mean_load", "life_km", "peak_torque", "peak_power")
    assert [values[name] for name in names] == printed([4960, 566, 5.8, 730])


def test_atlanta_ball_screw_as_moves():
    moves = [
        {"distance": 700, "mass": 600, "dwell": 30},
        {"distance": -700, "mass": 350, "dwell": 76},
    ]
    values = report(BALL, load=None, move=moves, motion={"speed": 100, "friction": 0}).values
    assert [values["mean_load"], values["life_km"]] == printed([4960, 566])


def test_atlanta_trapezoidal():
    found = report(TRAPEZOIDAL)
    names = ("max_rpm", "forward_efficiency", "peak_torque", "peak_power")
    assert [found.values[name] for name in names] == printed([696, 0.42, 10.3, 750])
    assert [check.id for check in found.checks if check.verdict == "fail"] == ["buckling"]


def test_atlanta_trapezoidal_passes_one_size_up():
    assert report(TRAPEZOIDAL, screw={"nut": "ATLANTA Tr 30x6 flange"}).verdict == "pass"
