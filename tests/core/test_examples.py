"""The example axes pass, and are what their names say."""

from pathlib import Path

import pytest

from BallScrewWorkbench import api

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def checked(name):
    report = api.check(api.load_design(EXAMPLES / f"{name}.toml"))
    assert report.verdict == "pass"
    return report


def test_the_router_axis_is_made_of_trade_parts():
    report = checked("router-sfu1605")
    design = report.installation.design
    parts = (design.nut, design.drive_unit, design.far_unit, design.housing)
    assert [part.designation[:7] for part in parts] == ["SFU1605", "BK 12", "BF 12", "DSG16H"]
    assert report.values["max_rpm"] == pytest.approx(6000 / 5)


def test_the_vertical_axis_lifts_its_head_and_its_brake_holds_it():
    report = checked("vertical-axis")
    lifting = 60 * (9.81 + 8 / 60 / 0.15) + 20 + 100
    assert report.values["max_axial_load"] == pytest.approx(lifting, rel=1e-3)
    assert report["holding"].verdict == "pass"


def test_the_machine_tool_axis_is_stretched_between_fixed_ends():
    report = checked("machine-tool-axis")
    placed = report.installation
    assert (placed.drive_end.condition, placed.far_end.condition) == ("fixed", "fixed")
    assert (report["pretension"].verdict, report["stiffness"].verdict) == ("pass", "pass")


def test_the_stepper_axis_runs_within_its_curve():
    """The curve for 36 V gives 0.88 N·m at 600 rpm."""
    values = checked("stepper-axis").values
    assert (values["motor_rpm"], values["steps_per_mm"]) == pytest.approx((2400 / 4, 200 * 8 / 4))
    assert values["available_torque"] == pytest.approx(0.88)


def test_the_belt_driven_axis_has_the_ratio_of_its_pulleys():
    assert checked("belt-driven-axis").values["motor_rpm"] == pytest.approx(18_000 / 10 * 48 / 32)
