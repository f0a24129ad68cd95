"""Torque at speed, against closed forms and Yaskawa's worked example."""

import math

import pytest
from helpers.checking import PLAIN, changed, design, report, spectrum, steady
from pytest import approx

from BallScrewWorkbench.checks.motor_curve import torque_speed_curve
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.files.writing import design_to_dict
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.reports.html import render_html

BASE = changed(PLAIN, screw={"efficiency": 0.9, "stroke": 400})
PER_NEWTON = 0.01 / (2 * math.pi * 0.9)
WINDING = {
    "holding_torque": "190 N·cm", "current": "2.8 A", "resistance": "1.13 ohm",
    "inductance": "5.4 mH", "supply_voltage": "36 V",
}  # fmt: skip
CURVE = [[300, 1.4], [600, 0.9], [1200, 0.3]]


def running(torque, rpm, **motor):
    return report(BASE, motor=motor, **steady(torque / PER_NEWTON, rpm))


def test_yaskawas_example():
    """The ball screw example of the Sigma-V manual."""
    motion = {"mass": 250, "speed": "15 m/min", "friction": 0.2}
    values = report(BASE, motion=motion, motor={"ratio": 2}).values
    assert [values[name] for name in ("motor_rpm", "steady_torque", "steady_power")] == approx(
        [3000, 0.43, 135], rel=0.01
    )


def test_steady_torque_is_that_of_the_fastest_phase():
    moves = [{"distance": 300, "speed": 20, "force": 900}, {"distance": -300, "force": 100}]
    assert report(BASE, move=moves).values["steady_torque"] == approx(100 * PER_NEWTON)


def test_a_drive_without_a_motor_is_not_judged():
    found = report(BASE)
    assert {found[name].verdict for name in ("peak_torque", "rms_torque")} == {"skipped"}
    assert not {"available_torque", "highest_speed", "steps_per_mm"} & found.values.keys()


def test_each_phase_is_judged_at_its_own_speed():
    def check(*steps):
        loads = spectrum(*((torque / PER_NEWTON, rpm, 50) for torque, rpm in steps))
        return report(BASE, motor={"curve": CURVE}, **loads)

    found = check((1.3, 100), (0.5, 900))
    assert (found["peak_torque"].verdict, found["peak_torque"].capacity) == ("pass", 1.4)
    assert found.values["available_torque"] == approx(0.6)
    swapped = check((0.5, 100), (0.7, 900))["peak_torque"]
    assert (swapped.verdict, swapped.utilisation) == ("fail", approx(0.7 / 0.6))


def test_a_ramp_passes_through_a_dip_in_the_curve():
    dipped = {"curve": [[0, 5], [200, 0.2], [400, 5], [2000, 5]]}
    assert report(BASE, motor=dipped)["peak_torque"].capacity == 0.2
    assert running(1, 1200, **dipped)["peak_torque"].verdict == "pass"


def test_a_curve_wins_over_the_estimate_and_is_not_extended():
    assert running(0.01, 600, curve=CURVE, **WINDING).values["available_torque"] == 0.9
    beyond = running(0.01, 1300, curve=CURVE, **WINDING)
    assert beyond["peak_torque"].verdict == "unknown"
    assert "available_torque" not in beyond.values
    assert running(0.4, 1300, curve=CURVE)["peak_torque"].verdict == "fail"


def test_the_estimate_is_the_safe_side_of_the_fit_and_says_so():
    speed, constant = 1000 * math.pi / 30, 1.9 / (math.sqrt(2) * 2.8)
    impedance = math.hypot(1.13, 50 * speed * 5.4e-3)
    textbook = constant * 36 / impedance - constant**2 * speed * 1.13 / impedance**2
    found = running(0.1, 1000, **WINDING)
    assert found.values["available_torque"] == approx(0.7 * 0.68 * textbook)
    assert found["peak_torque"].verdict == "pass" and "estimated" in found["peak_torque"].message
    assert any("−41 to +49 %" in note for note in found.assumptions)
    halved = running(0.1, 60, **WINDING | {"current": 1.4, "rated_current": 2.8})
    assert halved.values["available_torque"] == approx(0.7 * 0.73 * 1.9 / 2)


@pytest.mark.parametrize(
    ("motor", "rpm"),
    [
        ({"holding_torque": 3}, 600),
        ({"peak_torque": 3}, 600),
        ({"peak_torque": 3, "rated_torque": 1, "step_angle": 1.8}, 600),
        ({"model": "23HS30-2804S"}, 600),
        (WINDING, 1600),
        (WINDING | {"supply_voltage": 12}, 300),
        ({"peak_torque": 3, "rated_torque": 1, "rated_rpm": 2000}, 2500),
        ({"peak_torque": 3, "rated_torque": 1}, 3500),
    ],
)
def test_a_torque_that_is_not_known_at_speed_gets_no_plain_pass(motor, rpm):
    assert running(0.01, rpm, **motor)["peak_torque"].verdict == "warn"
    assert running(0.01, 60, **motor)["peak_torque"].verdict == "pass"
    assert running(4, rpm, **motor)["peak_torque"].verdict == "fail"


def test_a_servo_follows_both_envelopes():
    """Omron's graph: 3.6 N·m to 3800 rpm and 1.3 N·m to 3000, then 1.7 and 0.78 at 5000."""
    found = running(1.1, 4400, model="R88M-G40030")
    assert found.values["available_torque"] == approx((3.6 + 1.7) / 2)
    assert found["rms_torque"].capacity == approx(1.3 - 0.7 * (1.3 - 0.78))
    assert (found["peak_torque"].verdict, found["rms_torque"].verdict) == ("pass", "fail")
    assert running(1.1, 3000, model="R88M-G40030")["rms_torque"].capacity == 1.3


@pytest.mark.parametrize(
    ("keys", "torque"),
    [
        ({"supply_voltage": 48}, 2.51),
        ({"supply_voltage": 59}, 2.51),
        ({"supply_voltage": 60}, 3.29),
        ({"supply_voltage": 60, "current": 2.43}, 3.29 / 2),
        ({"supply_voltage": 60, "curve": CURVE}, 1.4),
    ],
)
def test_the_catalogues_curve_is_that_of_the_supply(keys, torque):
    found = running(0.1, 300, model="34HS59-5004S", **keys)
    assert found.values["available_torque"] == approx(torque)


@pytest.mark.parametrize(("volts", "rpm"), [(36, 300), (48, 600)])
def test_the_estimate_stands_in_below_a_curves_voltage_and_beyond_its_end(volts, rpm):
    found = running(0.1, rpm, model="34HS59-5004S", supply_voltage=volts)
    assert "estimated" in found["peak_torque"].message


@pytest.mark.parametrize(
    ("motor", "key"),
    [
        ({"inertia": 480}, "inertia"),
        ({"inertia": 0.48, "rated_torque": 1.3, "peak_torque": 4}, "inertia"),
        (WINDING | {"holding_torque": 425}, "holding_torque"),
        (WINDING | {"holding_torque": 45, "frame": "nema17"}, "holding_torque"),
        (WINDING | {"inductance": 0.0054}, "inductance"),
        (WINDING | {"current": 2800}, "current"),
        (WINDING | {"curve": [[300, 140], [600, 90]]}, "curve"),
    ],
)
def test_a_value_that_cannot_be_is_queried(motor, key):
    check = running(0.01, 60, **motor)["peak_torque"]
    assert check.verdict in ("warn", "fail") and check.message.startswith(f"Is motor.{key} ")


def test_a_curve_reads_alike_from_a_list_a_text_and_a_file(tmp_path):
    (tmp_path / "c.csv").write_text("Speed (rpm);Torque (Ncm)\n600;90\n300;140,0\n1200;30\n")
    forms = (CURVE, str(CURVE), "300 1.4; 600 0.9; 1200 0.3", "c.csv")
    designs = {design_from_dict(changed(BASE, motor={"curve": c}), folder=tmp_path) for c in forms}
    assert len(designs) == 1
    assert {design_from_dict(design_to_dict(each)) for each in designs} == designs


@pytest.mark.parametrize(
    "curve",
    [5, [], [300, 1.4], [[300, -1]], [[300, 1], [300, 2]], [[0, 1]], "[[", "steep", "none.csv"],
)
def test_a_faulty_curve_is_refused_by_name(curve):
    with pytest.raises(InputError, match=r"motor\.curve"):
        design(BASE, motor={"curve": curve})


def test_steps_per_mm():
    motor = {"holding_torque": 2, "microsteps": 16, "ratio": 1.5}
    assert report(BASE, motor=motor).values["steps_per_mm"] == 200 * 16 * 1.5 / 10


AXES = {
    "estimate": {"motor": WINDING, "motion": {"mass": 20, "speed": 50, "acceleration": 500}},
    "curve and ramp time": {"motor": {"curve": CURVE}, "motion": {"mass": 20, "speed": 50}},
    "servo": {"motor": {"model": "R88M-G75030"}, "motion": {"mass": 40}},
    "long shaft": {"motor": {"model": "R88M-G1K020T"}, "screw": {"stroke": 2000}},
}


@pytest.mark.parametrize("tables", AXES.values(), ids=AXES)
def test_the_checks_pass_at_the_highest_figures_and_not_just_above(tables):
    axis = changed(BASE, **tables)
    values = report(axis).values
    speed = values["highest_speed"]
    for key, value, more in (
        ("speed", speed, {}),
        ("acceleration", values["highest_acceleration"], {}),
        ("acceleration", values["acceleration_at_highest_speed"], {"speed": speed}),
    ):
        assert report(axis, motion={key: value, **more}).verdict == "pass"
        assert report(axis, motion={key: value * 1.011, **more}).verdict != "pass"


def test_the_highest_speed_is_where_the_curve_meets_the_load():
    motion = {"mass": 0, "speed": 50, "acceleration": 100, "force": 0.6 / PER_NEWTON}
    found = report(BASE, motor={"curve": CURVE}, motion=motion)
    assert found.values["highest_speed"] == approx(900 / 60 * 10, rel=0.01)


def test_slow_moves_keep_their_speed_and_a_short_travel_limits_the_rapids():
    moves = [{"distance": 40, "speed": 10, "force": 700}, {"distance": -40, "speed": 60}]
    found = report(BASE, motor={"curve": CURVE}, move=moves, motion={"acceleration": 250})
    assert found.values["highest_speed"] == math.sqrt(250 * 40)


def test_the_plot_has_the_phases_and_ends_with_the_curve():
    curve = torque_speed_curve(install(design(BASE, motor={"curve": CURVE, "step_angle": 1.8})))
    assert [(line.x[-1], line.y[-1]) for line in curve.lines] == [(1200, 0.3), (1200, 0.15)]
    assert {(mark.label, mark.x) for mark in curve.marks} == {
        ("Ramp", 1200),
        ("Constant speed", 1200),
    }


def test_the_report_says_what_is_required_before_a_motor_is_chosen():
    page = render_html([report(BASE)], comparison=False)
    assert "Required of the motor" in page and "Torque at speed" in page
    assert "For the controller" not in page
