"""Selection for a screw of a given length, for a vertical axis, and of the listed supports."""

from dataclasses import replace

import pytest

from BallScrewWorkbench import api
from BallScrewWorkbench.design.layout.fitting import is_listed
from BallScrewWorkbench.errors import InputError

MOTION = {"mass": 30, "speed": 200}


def selected(screw, motion=MOTION, supports=(), **filters):
    tables = {"screw": screw, "motion": motion, "supports": dict(supports)}
    return api.select(api.design_from_dict(tables), **filters)


@pytest.mark.parametrize("stroke", [{}, {"stroke": 300}, {"nut": "SFU1605"}])
def test_every_pick_has_the_given_overall_length(stroke):
    picks = selected({"overall_length": 1400} | stroke, limit=4).picks
    assert len(picks) == 4
    for pick in picks:
        again = api.check(pick.design)
        assert (again.verdict, again.values) == ("pass", pick.report.values)
        assert again.values["overall_length"] == pytest.approx(1400)
        assert again.installation.stroke == 300 or "stroke" not in stroke


@pytest.mark.parametrize("length", [260, 1100])
def test_a_length_alone_loses_no_nut_that_passes(length):
    screw, ends = {"overall_length": length}, {"drive_end": "fixed", "far_end": "supported"}
    motion = {"mass": 150, "speed": 300, "cycles_per_minute": 6}
    picks = selected(screw, motion, ends, series="SFU", limit=None).picks
    passing = set()
    for nut in (nut for nut in api.load_catalog().nuts if nut.series == "SFU"):
        try:
            found = api.check(replace(picks[0].design, nut=nut))
        except InputError:
            continue
        if all(c.verdict in ("pass", "skipped") or c.id == "short_stroke" for c in found.checks):
            passing.add(nut.name)
    assert {pick.nut for pick in picks} == passing and len(passing) < 26


def test_a_stroke_that_the_length_cannot_hold_is_the_obstacle():
    selection = selected({"overall_length": 400, "stroke": 390}, series="SFU")
    assert not selection.picks and "stroke" in [each.id for each in selection.obstacles]


def test_a_vertical_axis_without_a_brake_still_gets_picks():
    picks = selected({"stroke": 300, "incline": 90}, limit=3).picks
    assert [pick.report["holding"].verdict for pick in picks] == ["warn"] * 3
    assert all(sum(c.verdict == "warn" for c in pick.report.checks) == 1 for pick in picks)


def test_the_supports_that_the_maker_lists_come_first():
    motion = {"mass": 70, "speed": 150}
    (pick,) = selected({"stroke": 500}, motion, series="BTK-V", lead=5, max_diameter=14).picks
    assert pick.nut == "THK BTK 1405V-2.6" and pick.design.drive_unit.bore >= 10
    assert is_listed(pick.design.drive_unit, pick.design.nut)
