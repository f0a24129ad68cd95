"""Thread forms, their estimates and the groove's mathematics, without a kernel."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.nut import Nut
from BallScrewWorkbench.design.screw import Screw
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.kernels.thread.groove_faces import DEGREE, SPANS_PER_TURN, TOLERANCE
from BallScrewWorkbench.solids.recipe import MAX_TURNS, Cylinder, Threaded
from BallScrewWorkbench.solids.thread.form import thread_form
from BallScrewWorkbench.solids.thread.profile import (
    check_grooves,
    groove_area,
    groove_width,
    profile,
)
from BallScrewWorkbench.solids.thread.splines import Basis, bezier
from BallScrewWorkbench.solids.thread.unrolled import RUN_OUT, thread_layout, thread_notes


def nut(diameter=20, lead=5, **columns):
    return Nut(designation="Test", nominal_diameter=diameter, lead=lead, **columns)


def threaded(form, length, start=0.0):
    return Threaded(
        Cylinder(form.outer_diameter, (0, 0, 0), (0, 0, 1)), form, start, start + length
    )


KNOWN = nut(root_diameter=17.1, pitch_diameter=20.75, ball_diameter=3.175, starts=1)


def test_printed_values_are_kept_and_need_no_note():
    form = thread_form(KNOWN, Screw(hand="left"))
    assert (form.root_diameter, form.pitch_diameter, form.ball_diameter) == (17.1, 20.75, 3.175)
    assert form.left_hand
    assert form.notes == ()


@pytest.mark.parametrize(
    ("column", "word"),
    [
        ("ball_diameter", "ball diameter"),
        ("starts", "number of starts"),
        ("pitch_diameter", "pitch diameter"),
        ("root_diameter", "root diameter"),
    ],
)
def test_a_missing_value_is_estimated_and_says_so(column, word):
    form = thread_form(replace(KNOWN, **{column: None}), Screw())
    assert getattr(form, column) == pytest.approx(getattr(KNOWN, column), rel=0.025)
    (note,) = form.notes
    assert f"{word} is an estimate" in note


def test_the_ball_estimate_finds_the_sizes_that_thk_prints():
    printed = [n for n in load_catalog().nuts if n.maker == "THK" and n.ball_diameter]
    assert len(printed) >= 90
    for row in printed:
        estimate = thread_form(replace(row, ball_diameter=None), Screw()).ball_diameter
        assert estimate == row.ball_diameter, row.name


def test_the_users_ball_and_starts_win():
    row = nut(20, 20, root_diameter=17.5, pitch_diameter=20.75)
    assert thread_form(row, Screw()).starts == 2
    form = thread_form(row, Screw(ball_diameter=3.0, starts=4))
    assert (form.ball_diameter, form.starts, form.pitch, form.notes) == (3.0, 4, 5.0, ())


def test_every_catalogue_thread_can_exist():
    for form in {thread_form(row, Screw()) for row in load_catalog().nuts}:
        check_grooves(form)
        assert form.root_diameter < form.outer_diameter < form.bore_diameter


# The basic sizes of DIN 103: flank, shaft root, nut crest and nut root.
@pytest.mark.parametrize(
    ("diameter", "pitch", "sizes"),
    [(12, 3, (10.5, 8.5, 9, 12.5)), (30, 6, (27, 23, 24, 31)), (70, 10, (65, 59, 60, 71))],
)
def test_a_trapezoid_has_the_sizes_of_din_103(diameter, pitch, sizes):
    form = thread_form(nut(diameter, pitch, kind="trapezoidal", starts=1), Screw())
    crest = 2 * profile(form, True)[1][0, 0]
    assert (form.pitch_diameter, form.root_diameter, crest, form.bore_diameter) == sizes
    (r0, z0), (r1, z1) = profile(form, False)[-1]
    assert math.degrees(math.atan2(z1 - z0, r1 - r0)) == pytest.approx(15)
    assert form.pitch - groove_width(form, False) == pytest.approx(0.366 * pitch, rel=1e-3)


def test_a_trapezoids_starts_follow_from_its_diameters():
    for columns in ({"pitch_diameter": 18}, {"root_diameter": 15.5}, {}):
        assert thread_form(nut(20, 8, kind="trapezoidal", **columns), Screw()).starts == 2


def test_the_trapezoids_area_follows_pappus():
    form = thread_form(nut(20, 4, kind="trapezoidal"), Screw())
    depth, top = 2.25, 4 - 0.366 * 4
    bottom = top - 2 * depth * math.tan(math.radians(15))
    centroid = 10 - depth * (top + 2 * bottom) / (3 * (top + bottom))
    expected = math.tau * centroid * depth * (top + bottom) / 2 / 4
    assert groove_area(form) == pytest.approx(expected, rel=1e-3)
    assert groove_area(form, internal=True) < 0


def test_a_round_grooves_area_is_half_a_tube():
    row = nut(100, 10, root_diameter=94, ball_diameter=6, starts=1)
    path = math.hypot(math.tau * (50 - 4 * 3 / (3 * math.pi)), 10)
    assert groove_area(thread_form(row, Screw())) == pytest.approx(
        math.pi * 9 / 2 * path / 10, rel=0.005
    )


@pytest.mark.parametrize("internal", [False, True])
@pytest.mark.parametrize(("lead", "starts"), [(5, 1), (20, 4), (60, 2)])
def test_the_ball_touches_the_arch_at_45_degrees(lead, starts, internal):
    form = thread_form(replace(KNOWN, lead=lead, starts=starts), Screw())
    radius, z = bezier(profile(form, internal)[-1], np.linspace(0, 1, 400)).T[..., None]
    angle = np.linspace(-0.3, 0.3, 1201)
    x, y = radius * np.cos(angle) - 20.75 / 2, radius * np.sin(angle)
    distance = np.sqrt(x**2 + y**2 + (z + angle * lead / math.tau) ** 2)
    assert distance.min() == pytest.approx(3.175 / 2, abs=0.002)
    contact = math.acos(abs(x.flat[distance.argmin()]) / distance.min())
    assert math.degrees(contact) == pytest.approx(45, abs=1.5)


@pytest.mark.parametrize("angle", np.linspace(0.01, math.tau, 25))
def test_a_helix_spline_keeps_within_the_edge_tolerance(angle):
    basis = Basis(DEGREE, math.ceil(SPANS_PER_TURN * angle / math.tau - 1e-9), 0, angle)
    samples = np.linspace(0, angle, 300)
    spline = basis.evaluate(basis.fit(np.exp(1j * basis.nodes)), samples)
    assert abs(spline - np.exp(1j * samples)).max() < TOLERANCE


@given(st.floats(-50, 50), st.floats(15, 200), st.integers(1, 4), st.floats(-math.pi, math.pi))
def test_grooves_fill_their_stretch_and_stay_within_it(start, length, starts, seam):
    form = thread_form(replace(KNOWN, lead=5 * starts, starts=starts), Screw())
    layout = thread_layout(threaded(form, length, start), seam)
    reach = RUN_OUT * 5 + groove_width(form, False) / 2
    assert 0 < layout.height + 5 * layout.first - reach - start < 0.35 * 5
    assert 0 < start + length - (layout.height + 5 * layout.last + reach) < 0.35 * 5
    assert sum(lap.begins is not None for lap in layout.partial) == starts


@pytest.mark.parametrize(
    ("row", "screw", "length", "message"),
    [
        (KNOWN, Screw(ball_diameter=6), 100, r"screw.ball_diameter.*2.92 to 3.6\d mm"),
        (KNOWN, Screw(starts=2), 100, "screw.starts.*overlap"),
        (nut(root_diameter=20), Screw(), 100, "root_diameter"),
        (nut(12, 12, kind="trapezoidal", starts=1), Screw(), 100, "screw.thread.*no core"),
        (nut(4, 1), Screw(), MAX_TURNS + 1, f"screw.thread.*{MAX_TURNS} turns"),
    ],
)
def test_an_impossible_thread_is_refused_before_any_solid(row, screw, length, message):
    with pytest.raises(InputError, match=message):
        threaded(thread_form(row, screw), length)


def test_a_thread_too_short_for_a_groove_says_so():
    form = thread_form(nut(root_diameter=17.1), Screw())
    short, long = (
        Threaded(Cylinder(20, (0, 0, 0), (0, 0, length)), form, 0, length) for length in (5, 50)
    )
    assert "too short" in thread_notes(short)[0]
    assert thread_notes(long) == form.notes
