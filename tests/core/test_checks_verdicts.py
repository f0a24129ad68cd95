"""No false pass and no false alarm: preload ranges, holding, sag, defaults and remedies."""

import math
import re

import pytest
from helpers.checking import PLAIN, ROUTER, changed, report, steady
from pytest import approx

from BallScrewWorkbench.design.criteria import METHODS

G = 9.807
UPRIGHT = changed(PLAIN, screw={"incline": 90})
GUESSED = changed(PLAIN, screw={"clearance": "G0"}, **steady(0, 100))  # 500 to 1000 N


def idle_life(preload, rpm=100):
    """Both halves carry the preload, and their lives combine with the exponent 10/9."""
    return (10_000 / preload) ** 3 * 2**-0.9 * 1e6 / (60 * rpm)


def named_preload(check):
    return re.search(r"preload of at \w+ (\d+ N)", check.remedy)[1]


@pytest.mark.parametrize(
    ("hours", "verdict", "preload"), [(8e4, "pass", 1000), (3e5, "warn", 500), (8e5, "fail", 500)]
)
def test_a_preload_that_nobody_states_decides_no_failure(hours, verdict, preload):
    found = report(GUESSED, checks={"life_hours": hours})
    assert (found["life"].verdict, found["life"].capacity) == (verdict, approx(idle_life(preload)))
    tangent = 10 / (math.pi * 20.5)
    assert found.values["preload_torque"] == approx(0.05 * tangent**-0.5 * 1000 / (200 * math.pi))


@pytest.mark.parametrize("method", METHODS)
def test_the_warning_names_a_preload_that_passes(method):
    base = changed(GUESSED, checks={"life_hours": 3e5, "method": method})
    warning = report(base)["life"]
    assert warning.verdict == "warn" and "screw.preload" in warning.remedy
    assert report(base, screw={"preload": named_preload(warning)})["life"].verdict == "pass"


def test_a_stated_preload_can_fail():
    found = report(GUESSED, screw={"preload": "10 %"}, checks={"life_hours": 3e5})
    assert found["life"].verdict == "fail"


@pytest.mark.parametrize("name", ["stiffness", "preload"])
def test_what_needs_the_upper_preload_warns(name):
    base = changed(GUESSED, nut={"stiffness_basis": "preload"}, **steady(2000, 10))
    stiffest = report(base).values["axial_stiffness"]
    base = changed(base, checks={"min_stiffness": 0.99 * stiffest})
    warning = report(base)[name]
    assert warning.verdict == "warn"
    assert report(base, screw={"preload": named_preload(warning)})[name].verdict == "pass"


def test_the_load_factor_spares_the_preload():
    base = changed(PLAIN, screw={"preload": "800 N"})
    shocked = report(base, checks={"load_factor": 2}, **steady(500)).values["life_hours"]
    assert shocked == approx(report(base, **steady(1000)).values["life_hours"])


@pytest.mark.parametrize(
    ("nut", "least", "most"),
    [("BNK 0401-3", None, 0.0098), ("BNK 1616-3.6", 0.02, 0.098), ("BNK 2520-3.6", 0.049, 0.22)],
)
def test_a_bnk_drags_as_thk_prints_it(nut, least, most):
    base = changed(PLAIN, nut=None, screw={"nut": nut, "stroke": 20}, **steady(0))
    found = report(base, screw={"clearance": "G0"})
    assert found.values["peak_torque"] == approx(most)
    assert found.values.get("preload_torque_min") == least
    assert found["preload"].verdict == "pass"
    assert report(base, screw={"clearance": "G2"}).values["peak_torque"] == 0


def test_a_nut_of_one_clearance_class_is_checked_in_it():
    assert report(PLAIN, nut=None, screw={"nut": "SDA 1510-2.8"}).values["preload_force"] > 0
    assert report(PLAIN, nut=None, screw={"nut": "BNK 1208-2.6"}).values["backlash"] == 0.02


def test_a_nut_without_its_preload_is_not_free_of_play():
    screw = {"nut": "BIF 2005-5", "preload": "0"}
    found = report(PLAIN, nut=None, screw=screw, checks={"max_backlash": 0.001})
    assert found["backlash"].verdict == "unknown"


@pytest.mark.parametrize("method", METHODS)
def test_a_rotating_nut_has_the_critical_speed_of_its_shaft(method):
    base = changed(PLAIN, screw={"stroke": 2500}, checks={"method": method})
    standing = report(base, screw={"rotating": "nut"})["critical_speed"]
    assert standing.verdict == "fail"
    assert standing.capacity == approx(report(base)["critical_speed"].capacity)


def test_gross_sag_warns_without_being_asked():
    def sag(span, **checks):
        ends = {"drive_end": "supported", "span": span}
        return report(PLAIN, supports=ends, checks=checks)["sag"].verdict

    # 5 · q · L⁴ / (384 · E · I) = L / 500, with q / I = 16 · ρ · g / d²
    limit = (384 * 206_000 * 17**2 / (500 * 5 * 16 * 7.85e-6 * G)) ** (1 / 3)
    assert (sag(0.98 * limit), sag(1.02 * limit)) == ("skipped", "warn")
    assert sag(1.02 * limit, max_sag=10) == "pass"


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("efficiency", [None, 0.4])
def test_a_cautious_efficiency_does_not_help_to_hold(method, efficiency):
    found = report(UPRIGHT, screw={"efficiency": efficiency}, checks={"method": method})
    angle = math.atan(10 / (math.pi * 20.5))
    friction = 0.286 if (method, efficiency) == ("hiwin", None) else 0.34  # the lower one holds
    back = math.tan(angle - math.radians(friction)) / math.tan(angle)
    assert found.values["holding_torque"] == approx(100 * G * back / (200 * math.pi))


def test_the_brake_holds_the_mass_at_rest_without_a_cycle_rate():
    heavier = report(UPRIGHT, motion={"rest_mass": 150}).values["holding_torque"]
    assert heavier == approx(1.5 * report(UPRIGHT).values["holding_torque"])


def test_a_cautious_efficiency_does_not_make_a_thread_self_locking():
    nut = {"kind": "trapezoidal", "material": "CuSn12"}  # tan φ = 0.155, above μ = 0.1
    found = report(UPRIGHT, nut=nut, screw={"efficiency": 0.3}, checks={"self_locking": True})
    assert (found["self_locking"].verdict, found["holding"].verdict) == ("fail", "warn")


@pytest.mark.parametrize(
    ("tables", "verdict"),
    [
        ({}, "warn"),
        (steady(500), "warn"),
        ({"checks": {"allow_back_driving": True}}, "skipped"),
        ({"motor": {"brake_torque": 2}}, "pass"),
        ({"screw": {"incline": 0.1}, "motion": {"friction": 0.005}}, "skipped"),
        ({"screw": {"incline": 0}, "move": [{"distance": 0, "force": 90, "dwell": 1}]}, "skipped"),
        ({"nut": None, "screw": {"nut": "Tr 24x5 round Rg7"}}, "skipped"),
    ],
)
def test_an_axis_that_can_drop_warns(tables, verdict):
    assert report(UPRIGHT, **tables)["holding"].verdict == verdict


def test_a_belt_bends_each_section_with_the_moment_that_acts_there():
    found = report(ROUTER, motor={"belt_force": 400}, **steady(0))
    placed = found.installation
    arm = placed.drive_end.station - (placed.sections[0].start + 10)  # the stub is 20 long
    # The journal of 15 mm at the bearing governs, and not the stub of 12 mm.
    assert found["drive_stub"].demand == approx(400 * arm / 1e3)
    assert found["drive_stub"].capacity == approx(49 * math.pi * 15**3 / 16e3)


def test_the_belt_pull_that_a_remedy_names_passes():
    pull = re.search(
        r"pull to (\d+)", report(ROUTER, motor={"belt_force": 1500})["drive_stub"].remedy
    )
    assert 0.98 < report(ROUTER, motor={"belt_force": pull[1]})["drive_stub"].utilisation <= 1


@pytest.mark.parametrize(
    ("name", "failing", "key", "given"),
    [
        ("life", {"motion": {"force": 3000}}, "checks.life_hours", 19_000),
        ("life", {"motion": {"force": 3000}}, "motion.cycles_per_minute", 6),
        ("static_load", {"motion": {"force": 15_000}}, "checks.static_safety", 1.9),
        ("static_load", {"motion": {"mass": 6000}}, "motion.ramp_time", 0.11),
        ("peak_torque", {"motor": {"peak_torque": 0.1}}, "motion.ramp_time", 0.11),
        ("rms_torque", {"motor": {"rated_torque": 0.01}}, "motion.cycles_per_minute", 6),
        ("position_error", {"checks": {"position_tolerance": 0.01}}, "screw.accuracy", "C5"),
    ],
)
def test_a_failure_names_the_defaults_that_it_rests_on(name, failing, key, given):
    base, (table, setting) = changed(PLAIN, **failing), key.split(".")
    by_default, stated = report(base)[name], report(base, **{table: {setting: given}})[name]
    assert by_default.verdict == stated.verdict == "fail"
    assert key in by_default.message and key not in stated.message
    assert by_default.message.endswith(by_default.remedy)


FIXED_ENDS = {"supports": {"far_end": "BK15"}}
WEAK_MOTOR = {"motor": {"peak_torque": 0.1, "rated_torque": 0.01}}


@pytest.mark.parametrize(
    ("name", "base", "fits", "misfits"),
    [
        ("peak_torque", changed(PLAIN, **WEAK_MOTOR), "acceleration", "lead"),
        ("rms_torque", changed(PLAIN, **WEAK_MOTOR), "acceleration", "gear"),
        ("peak_torque", changed(PLAIN, **WEAK_MOTOR, **steady(900)), "lead", "acceleration"),
        ("peak_torque", changed(UPRIGHT, **WEAK_MOTOR), "counterweight", "acceleration"),
        ("peak_torque", changed(GUESSED, **WEAK_MOTOR), "preload", "acceleration"),
        ("support_static", changed(ROUTER, checks={"temperature_rise": 30}, **FIXED_ENDS),
         "Thermal expansion", "Pre-tension causes"),
        ("support_life", changed(ROUTER, checks={"pretension": 4000}, **FIXED_ENDS),
         "Pre-tension causes", "Thermal"),
        ("buckling", changed(PLAIN, motion={"force": 5e4}), "diameter", "other end"),
        ("buckling", changed(PLAIN, **steady(5e4)), "other end", "Thermal"),
        ("sag", changed(PLAIN, checks={"max_sag": 0.001}), "span", "pre-tension"),
        ("drive_stub", changed(ROUTER, **steady(5e4)), "lead", "belt"),
        ("critical_speed", changed(ROUTER, screw={"stroke": None, "overall_length": 1800},
                                   motion={"cycles_per_minute": None}), "overall length", "span"),
    ],
)  # fmt: skip
def test_a_remedy_fits_its_cause(name, base, fits, misfits):
    remedy = report(base)[name].remedy
    assert fits in remedy and misfits not in remedy
