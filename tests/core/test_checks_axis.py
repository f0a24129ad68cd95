"""Motor, stiffness, accuracy, sliding nuts and service limits."""

import math

import pytest
from helpers.checking import PLAIN, ROUTER, changed, report, spectrum, steady
from pytest import approx

from BallScrewWorkbench.catalog.tables import table
from BallScrewWorkbench.checks.mechanics.tolerances import lead_tolerance, torque_tolerance
from BallScrewWorkbench.design.screw import ACCURACY_CLASSES
from BallScrewWorkbench.errors import InputError

G = 9.807
ARM = 0.010 / (2 * math.pi)
SHAFT_INERTIA = 7850 * math.pi / 32 * 0.020**4 * 0.980
AXIAL_RIGIDITY = 206 * math.pi / 4 * 17**2  # N/µm of a shaft 1 mm long
SLIDING = changed(PLAIN, nut=None, screw={"nut": "Tr 24x5 round Rg7", "stroke": 300})


def test_the_mass_counts_once_in_the_torque():
    values = report(PLAIN, motor={"inertia": 1e-4}).values
    assert values["load_inertia"] == approx(100 * ARM**2 + SHAFT_INERTIA)
    assert values["peak_torque"] == approx(200 * ARM / 0.9 + (SHAFT_INERTIA + 1e-4) * 2 / ARM)


def test_without_losses_thk_and_standard_agree_on_torque():
    tables = {"screw": {"efficiency": 1, "incline": 40}, "motor": {"inertia": 1e-4, "ratio": 2}}
    one, other = (report(PLAIN, checks={"method": m}, **tables).values for m in ("standard", "thk"))
    for name in ("peak_torque", "rms_torque", "peak_power"):
        assert one[name] == approx(other[name])


def test_a_gear_divides_torque_and_inertia():
    motor = {"ratio": 4, "gear_efficiency": 0.8, "drag_torque": 0.1, "coupling_inertia": 2e-4}
    values = report(PLAIN, motor=motor, **steady(1000, 600)).values
    torque = (1000 * ARM / 0.9 + 0.1) / 4 / 0.8
    assert values["peak_torque"] == approx(torque)
    assert values["motor_rpm"] == approx(2400)
    assert values["peak_power"] == approx(torque * 2400 * math.pi / 30)
    assert values["load_inertia"] == approx((SHAFT_INERTIA + 2e-4) / 16)


def test_a_vertical_axis_needs_a_brake():
    upright = changed(PLAIN, screw={"incline": 90})
    found = report(upright)
    assert found["holding"].verdict == "warn"
    verdicts = [report(upright, motor={"brake_torque": t})["holding"].verdict for t in (1.45, 1.55)]
    assert verdicts == ["fail", "pass"]


def test_a_stepper():
    motor = {"step_angle": 1.8, "microsteps": 8, "peak_torque": 3, "max_pulse_rate": 20_000}
    found = report(PLAIN, motor=motor, checks={"resolution": 0.01}, **steady(1000, 1200))
    assert found.values["feed_per_pulse"] == approx(10 / 1600)
    assert found.values["required_step_angle"] == approx(0.36)
    assert found.values["pulse_rate"] == approx(32_000)
    assert found.values["torque_margin"] == approx(3 / (1000 * ARM / 0.9))
    verdicts = [found[name].verdict for name in ("resolution", "pulse_rate", "peak_torque")]
    assert verdicts == ["pass", "fail", "fail"]
    assert found["peak_torque"].capacity == 1.5


def test_rms_torque_counts_the_rest():
    steps = spectrum((1000, 100, 25), (0, 0, 75))
    check = report(PLAIN, motor={"rated_torque": 0.8}, **steps)["rms_torque"]
    assert (check.verdict, check.demand) == ("fail", approx(1000 * ARM / 0.9 / 2))


@pytest.mark.parametrize(("limit", "verdict"), [(None, "warn"), (10, "fail"), (50, "pass")])
def test_inertia_ratio(limit, verdict):
    found = report(PLAIN, motor={"inertia": 1e-5, "max_inertia_ratio": limit})
    assert found["inertia_ratio"].verdict == verdict


def test_stiffness_in_series_and_the_frequency():
    checks = {"housing_stiffness": 500, "min_stiffness": 40, "min_frequency": 50}
    found = report(PLAIN, checks=checks, motion={"speed": None}, load=steady(3000)["load"])
    stiffness = 1 / (940 / AXIAL_RIGIDITY + 1 / (0.8 * 200) + 1 / 500)
    assert found["stiffness"].capacity == approx(stiffness)
    assert found["stiffness"].verdict == "fail"
    assert found["stiffness"].remedy.startswith("The shaft")
    mass = 100 + found.values["shaft_mass"] / 3
    assert found["axial_frequency"].capacity == approx(
        math.sqrt(stiffness * 1e6 / mass) / 2 / math.pi
    )


def test_between_fixed_ends_the_middle_is_softest():
    found = report(PLAIN, supports={"far_end": "fixed"})
    assert found.values["shaft_stiffness"] == approx(4 * AXIAL_RIGIDITY / 980)


def test_a_preloaded_nut_stiffens_with_its_preload():
    nut = {"stiffness_basis": "preload", "stiffness_load": 10}
    found = report(PLAIN, nut=nut, screw={"preload": "1.25 %"})
    assert found.values["nut_stiffness"] == approx(0.8 * 200 / 2)


def test_heat_between_rigid_ends():
    hot = changed(PLAIN, supports={"far_end": "fixed"}, checks={"temperature_rise": "5 K"})
    force = AXIAL_RIGIDITY * 1e3 * 12e-6 * 5
    found = report(hot, **steady(100))
    assert found.values["thermal_force"] == approx(force)
    assert found["buckling"].demand == found["shaft_stress"].demand == approx(force + 100)
    assert found["pretension"].verdict == "warn"

    stretched = report(hot, checks={"pretension": 3000}, **steady(100))
    assert stretched.values["pretension_stretch"] == approx(3000 * 980 / AXIAL_RIGIDITY / 1e3)
    assert (stretched["pretension"].verdict, stretched["buckling"].verdict) == ("pass", "skipped")
    assert stretched["critical_speed"].capacity > found["critical_speed"].capacity


def test_pretension_and_heat_load_the_bearings():
    both = changed(ROUTER, supports={"far_end": "BK15"}, **steady(100))
    assert report(both, checks={"pretension": 1000})["support_static"].demand == approx(1100)
    hot = report(both, checks={"temperature_rise": 5})
    span = hot.values["span"]
    plain_bar = 12e-3 * 5 * span / (span / (206 * math.pi / 4 * 17.1**2) + 2 / 100)
    assert hot["support_static"].demand == approx(100 + plain_bar, rel=0.01)


@pytest.mark.parametrize(
    ("accuracy", "travel", "expected"),
    [
        ("C0", 100, (3, 3)),
        ("C3", 1000, (21, 15)),
        ("C3", 1001, (24, 16)),
        ("C5", 10_000, (260, 140)),
        ("C7", 600, (100, 0)),
        ("C7", 100, (50, 0)),
        ("C10", 600, (420, 0)),
        ("P1", 315, (6, 6)),
        ("P5", 2000, (65, 51)),
        ("T7", 900, (2 * 3 * 52, 0)),
    ],
)
def test_lead_tolerances(accuracy, travel, expected):
    assert [1000 * part for part in lead_tolerance(accuracy, travel)] == approx(expected)


def test_every_class_has_a_tolerance_up_to_its_longest_travel():
    assert all(lead_tolerance(accuracy, 1000) for accuracy in ACCURACY_CLASSES)
    checks = {"position_tolerance": 1}
    found = report(PLAIN, screw={"accuracy": "C0", "stroke": 1700}, checks=checks)
    assert found["position_error"].verdict == "unknown"


@pytest.mark.parametrize(
    ("torque", "length", "accuracy", "expected"),
    [
        (0.5, 1000, "C5", 0.40),
        (2.0, 2000, "C7", 0.40),
        (0.7, 5000, "C3", 0.40),
        (0.1, 1000, "C5", None),
        (0.1, 1000, "P5", 0.40),
        (7.0, 5000, "T7", 0.35),
    ],
)
def test_torque_tolerances(torque, length, accuracy, expected):
    assert torque_tolerance(torque, length, 40, accuracy) == expected


def test_position_error_adds_its_parts():
    checks = {"temperature_rise": 2, "guide_tilt": 0.01, "work_offset": 100}
    values = report(PLAIN, screw={"accuracy": "C5"}, checks=checks).values
    expected = 0.040 + 0.027 / 2 + 0.05 + 12e-6 * 2 * 900 + 100 * math.sin(math.radians(0.01))
    assert values["position_error"] == approx(expected)


@pytest.mark.parametrize(
    ("screw", "backlash"),
    [({}, 0.05), ({"clearance": "0.02 mm"}, 0.02), ({"preload": "2 %"}, 0), ({"incline": 90}, 0)],
)
def test_backlash(screw, backlash):
    check = report(PLAIN, screw=screw, checks={"max_backlash": 0.03})["backlash"]
    assert (check.demand, check.verdict) == (backlash, "pass" if backlash < 0.03 else "fail")


def test_clearance_classes():
    asked = changed(ROUTER, checks={"max_backlash": 0.03})
    assert "G0, GT, G1" in report(asked)["backlash"].message
    assert report(asked).verdict == "unknown"
    assert report(asked, screw={"clearance": "g2"})["backlash"].demand == 0.02
    with pytest.raises(InputError, match=r"screw\.clearance.*G0"):
        report(asked, screw={"clearance": "G9"})


def test_sag_of_a_plain_bar():
    supports = {"drive_end": "supported", "span": 1500}
    check = report(PLAIN, supports=supports, checks={"max_sag": 0.5})["sag"]
    expected = 5 / 384 * 7.85e-6 * G * 1500**4 * 16 / (206_000 * 17**2)
    assert (check.verdict, check.demand) == ("fail", approx(expected, rel=0.005))


def test_drive_stub_under_torque_and_belt():
    found = report(
        ROUTER, motor={"belt_force": 500}, screw={"drive_stub": "keyway"}, **steady(1000)
    )
    # The pulley sits in the middle of a stub that is 20 long.
    assert found["drive_stub"].demand == approx(math.hypot(500 * 0.01, 5 / (2 * math.pi * 0.9)))
    assert found["drive_stub"].capacity == approx(49 * math.pi * (12 - 2.5) ** 3 / 16e3)


def test_flange_bolts():
    found = report(ROUTER, **spectrum((1000, 100, 50), (40_000, 0, 50)))
    assert (found["flange_bolts"].demand, found["flange_bolts"].capacity) == (40_000, 63_000)
    assert report(ROUTER, **steady(17_000))["flange_bolts"].verdict == "fail"
    assert found.values["bolt_torque"] == 10


def test_the_makers_longest_shaft():
    check = report(ROUTER, screw={"accuracy": "C3", "stroke": 1400}, **steady(1, 1))["max_length"]
    assert (check.verdict, check.capacity) == ("fail", 1400)


@pytest.mark.parametrize(
    ("nut", "ambient", "verdict"),
    [
        ("EBB 2005-3", 70, "pass"),
        ("EBB 2005-3", 78, "fail"),
        ("EBB 2005-3", -20, "unknown"),
        ("Thomson 40x10-6.35-4", -20, "pass"),
        ("Thomson 40x10-6.35-4", -40, "fail"),
        ("ATLANTA KG 32x5 A", 20, "skipped"),
        ("ATLANTA KG 32x5 A", 70, "unknown"),
    ],
)
def test_temperature(nut, ambient, verdict):
    checks = {"temperature": ambient, "temperature_rise": 5}
    assert (
        report(PLAIN, nut=None, screw={"nut": nut}, checks=checks)["temperature"].verdict == verdict
    )


def test_lubrication():
    fast, slow = (report(ROUTER, **steady(10, rpm)).values for rpm in (1000, 10))
    assert (fast["grease_interval"], slow["grease_interval"]) == (approx(100 / 0.3), 700)
    assert (fast["oil_flow"], fast["fluid_grease_flow"]) == approx((1.5, 0.15))


@pytest.mark.parametrize(
    "row", table("atlanta/tables/trapezoidal-selection"), ids=lambda r: r["thread"]
)
def test_sliding_nuts_reproduce_atlantas_selection_table(row):
    nut = f"Tr {row['nominal_diameter']}x{row['lead']} round Rg7"
    found = report(SLIDING, screw={"nut": nut}, **steady(1000, float(row["max_rpm"])))
    assert found["sliding_speed"].utilisation == approx(1, rel=0.005)
    assert found.values["forward_efficiency"] == approx(float(row["efficiency"]), abs=0.007)
    # The table rounds to two digits, and counts eight threads even where the nut is shorter.
    threads = min(found.installation.nut_length / float(row["lead"]), 8)
    for check, column in (("surface_pressure", "nominal_load"), ("static_load", "static_load")):
        expected = float(row[f"{column} [kN]"]) * 1000 * threads / 8
        assert found[check].capacity == approx(expected, rel=0.04)


@pytest.mark.parametrize(
    ("force", "running", "verdict"), [(6000, 20, "pass"), (3000, 40, "warn"), (6000, 40, "fail")]
)
def test_duty_of_a_sliding_nut(force, running, verdict):
    steps = spectrum((force, 100, running), (0, 0, 100 - running))
    assert report(SLIDING, **steps)["duty_cycle"].verdict == verdict


def test_a_steel_nut_is_not_for_motion():
    found = report(SLIDING, screw={"nut": "Tr 24x5 hexagon"}, **steady(10, 10))
    assert found["surface_pressure"].verdict == "fail"


@pytest.mark.parametrize(
    ("nut", "verdict"),
    [("Tr 24x5 round Rg7", "pass"), ("Tr 14x4 round Rg7", "fail"), ("EBB 2005-3", "fail")],
)
def test_self_locking(nut, verdict):
    found = report(SLIDING, screw={"nut": nut, "incline": 90}, checks={"self_locking": True})
    assert found["self_locking"].verdict == verdict
    assert (found.values["holding_torque"] == 0) == (verdict == "pass")
