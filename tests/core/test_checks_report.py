"""Checks of parts as placed, missing data, and what a report holds."""

import re
from dataclasses import replace

import numpy as np
import pytest
from helpers.checking import PLAIN, ROUTER, design, report, spectrum
from pytest import approx

from BallScrewWorkbench.checks import curves
from BallScrewWorkbench.checks.result_values import VALUES
from BallScrewWorkbench.checks.run import compare_methods, governing, run_checks
from BallScrewWorkbench.design.design import TABLES
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.poses import lay_out
from BallScrewWorkbench.parsing.schema import specs


def moved(role, shift=(0, 0, 0), **changes):
    router = design(ROUTER)
    poses = lay_out(router)
    origin = tuple(np.add(poses[role].origin, shift).tolist())
    return run_checks(
        install(router, poses | {role: replace(poses[role], origin=origin, **changes)})
    )


def failures(found):
    return {check.id: check.part for check in found.checks if check.verdict == "fail"}


def test_the_placed_incline_counts_and_not_the_designs():
    upright = run_checks(install(design(ROUTER), incline=90))
    assert upright.values["max_axial_load"] == approx(60 * 9.807 + 170 + 100)


def test_an_offset_or_tilted_part_fails_alignment():
    assert failures(moved("far_support", (0.5, 0, 0))) == {"alignment": "far_support"}
    assert failures(moved("nut", z_axis=(0.001, 0, 0.9999995))) == {"alignment": "nut"}
    assert moved("nut", (0.01, 0, 0))["alignment"].utilisation == approx(0.5)


def test_a_floating_bearing_may_slide_and_a_fixed_one_may_not():
    assert moved("far_support", (0, 0, 2)).verdict == "pass"
    found = moved("drive_support", (0, 0, -2))
    assert failures(found) == {"seating": "drive_support"}
    assert "2 mm toward the nut" in found["seating"].remedy


def test_a_support_in_the_stroke_shortens_it_and_the_span():
    found = moved("far_support", (0, 0, -100))
    assert set(failures(found)) == {"stroke", "seating"}
    assert 500 < found["stroke"].capacity < 530
    assert found.values["span"] == approx(report(ROUTER).values["span"] - 100)


@pytest.mark.parametrize(("position", "verdict"), [(600, "pass"), (605, "warn"), (700, "fail")])
def test_where_the_nut_stands(position, verdict):
    assert moved("nut", (0, 0, position))["stroke"].verdict == verdict


@pytest.mark.parametrize(
    "missing", [("far_support",), ("drive_support",), ("drive_support", "far_support")]
)
def test_missing_parts_fail_under_every_method(missing):
    router = design(ROUTER)
    poses = {role: pose for role, pose in lay_out(router).items() if role not in missing}
    for found in compare_methods(install(router, poses)).values():
        assert found["parts"].verdict == found.verdict == "fail"


def test_without_a_duty_only_the_geometry_is_judged():
    found = report(ROUTER, motion=None)
    assert found.verdict == "unknown"
    assert {check.verdict for check in found.checks[:8]} == {"unknown"}
    assert {found[name].verdict for name in ("stroke", "alignment", "seating")} == {"pass"}
    assert "permitted_rpm" in found.values


@pytest.mark.parametrize(
    ("column", "unknown"),
    [
        ("dynamic_rating", {"life"}),
        ("static_rating", {"static_load"}),
        ("dn_limit", {"dn_limit"}),
        ("root_diameter", {"buckling", "shaft_stress", "critical_speed", "drive_stub"}),
        ("stiffness", set()),
    ],
)
def test_missing_data_is_unknown_and_named(column, unknown):
    found = report(PLAIN, nut={column: None}, motion={"speed": 450})  # above the lowest DN limit
    assert {check.id for check in found.checks if check.verdict == "unknown"} == unknown
    assert all(column in found[name].message for name in unknown)


def test_what_is_asked_for_is_unknown_without_its_data():
    found = report(PLAIN, nut={"stiffness": None}, checks={"min_stiffness": 10})
    assert found["stiffness"].verdict == found.verdict == "unknown"


def test_estimates_and_errata_are_named():
    found = report(PLAIN, nut=None, screw={"nut": "SFU1605"})
    text = " ".join(found.assumptions)
    assert re.search(r"Estimated for Generic SFU1605[^.]*root diameter", text)
    assert re.search(r"Unverified for Generic SFU1605[^.]*static load rating, dynamic load", text)
    flawed = report(PLAIN, nut=None, screw={"nut": "DIK 4016-4"})
    assert "static_rating" in [erratum.column for erratum in flawed.errata]


def test_the_governing_check_has_the_least_reserve():
    assert governing(report(ROUTER)).id == "critical_speed"
    assert governing(moved("far_support", (0.5, 0, 0))).id == "alignment"


def test_a_reviewer_gets_formula_numbers_and_method():
    for name, found in compare_methods(install(design(ROUTER))).items():
        assert found.to_dict()["method"] == name
        assert all(c.formula and c.worked and c.method and c.part for c in found.checks[:8])


def test_values_and_settings_have_different_property_names():
    settings = [spec.property for each in TABLES.values() for spec, _ in specs(each).values()]
    settings = [name for name in settings if name]
    results = {name.title().replace("_", "") for name in VALUES}
    assert len(settings) == len(set(settings))
    assert results & set(settings) == {"ThreadLength", "OverallLength"}  # each is both


def test_curves_agree_with_the_report():
    placed = install(design(ROUTER))
    values = run_checks(placed).values
    load, speed, torque = (curve.lines[0] for curve in curves.duty_curves(placed))
    peaks = [abs(line.y).max() for line in (load, speed, torque)]
    assert peaks == approx([values[name] for name in ("max_axial_load", "max_rpm", "peak_torque")])
    assert load.x[-1] == approx(15)
    limit = curves.speed_limit_curve(placed).lines[0]
    assert np.interp(values["span"], limit.x, limit.y) == approx(values["permitted_rpm"])
    assert curves.stiffness_curve(placed).lines[0].y.min() == approx(values["axial_stiffness"])
    assert 0.8 * curves.first_modes(placed).clamped.speed == approx(values["permitted_rpm"])


def test_the_plot_of_a_long_spectrum_keeps_its_peak():
    steps = [(999 if step == 1234 else step % 7, 100, 0.05) for step in range(2000)]
    line = curves.duty_curves(install(design(PLAIN, **spectrum(*steps))))[0].lines[0]
    assert len(line.x) <= 2000
    assert line.y.max() == 999
