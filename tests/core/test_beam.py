"""The beam model against closed forms, and its symmetries."""

import math
from dataclasses import astuple, replace
from itertools import pairwise

import numpy as np
import pytest
from helpers.beams import end, installation, mirrored, plain_bar, stepped_shaft
from hypothesis import given, settings
from hypothesis import strategies as st

from BallScrewWorkbench.checks.beam.analysis import (
    beam_notes,
    buckling,
    critical_speeds,
    is_held,
    sag,
)
from BallScrewWorkbench.checks.beam.solver import Resolution, compliances, free_beam, unit_shapes
from BallScrewWorkbench.design.installation import Section

LENGTH, DIAMETER = 1000.0, 16.0
RIGIDITY = 206_000 * math.pi * DIAMETER**4 / 64
LINE_MASS = 7.85e-6 * math.pi * DIAMETER**2 / 4
LINE_WEIGHT = LINE_MASS * 9.807
EULER = math.pi**2 * RIGIDITY / LENGTH**2

# Roots of the frequency equations, and the factors of q·L⁴/EI for the largest deflection.
END_CASES = {
    ("fixed", "free"): ((1.87510, 4.69409, 7.85476), 1 / 8),
    ("supported", "supported"): ((math.pi, 2 * math.pi, 3 * math.pi), 5 / 384),
    ("fixed", "supported"): ((3.92660, 7.06858, 10.21018), 1 / 184.63),
    ("fixed", "fixed"): ((4.73004, 7.85320, 10.99561), 1 / 384),
}
HELD_ENDS = [("fixed", "supported"), ("fixed", "fixed"), ("fixed", "free"), ("supported", "fixed")]


def rpm(root, length=LENGTH):
    return 30 / math.pi * (root / length) ** 2 * math.sqrt(1000 * RIGIDITY / LINE_MASS)


def close(expected):
    return pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("span", [None, LENGTH])
@pytest.mark.parametrize("ends", END_CASES)
def test_speeds_and_sag_of_a_plain_bar(ends, span):
    roots, sag_factor = END_CASES[ends]
    bar = plain_bar(*ends, length=1400 if span else LENGTH, span=span)
    speeds = critical_speeds(bar)
    assert speeds.clamped.speeds == close([rpm(root) for root in roots])
    assert speeds.pinned == speeds.clamped
    assert sag(bar).clamped.deflection == close(sag_factor * LINE_WEIGHT * LENGTH**4 / RIGIDITY)


@pytest.mark.parametrize(
    ("drive", "nut", "factor"),
    [("supported", "supported", 1), ("fixed", "supported", 2.0457), ("fixed", "fixed", 4)],
)
def test_euler_loads(drive, nut, factor):
    by_span = plain_bar(drive, "supported", length=1400, span=LENGTH, nut=nut)
    swept = plain_bar(drive, "free", length=1400, travel=(50, LENGTH), nut=nut)
    for bar in (by_span, swept):
        result = buckling(bar).clamped
        assert (result.load, result.length) == close((factor * EULER, LENGTH))


def test_euler_load_of_a_free_column():
    sections = (Section(0, LENGTH, DIAMETER, DIAMETER, "thread"),)
    beam = free_beam(sections, np.array([[0.0]]), Resolution(5, 8)).held([True])
    compression = beam.stiffening(np.ones_like(beam.points))
    assert 1 / compliances(unit_shapes(beam.bending), compression)[0] == close(EULER / 4)


def test_mode_shapes_are_sines_between_pins():
    whirl = critical_speeds(plain_bar("supported", "supported")).clamped
    for order, shape in enumerate(whirl.shapes, 1):
        sine = np.sin(order * np.pi * np.array(whirl.stations) / LENGTH)
        assert np.abs(shape) == pytest.approx(np.abs(sine), abs=0.01)


def test_a_fixed_unit_lies_between_clamp_and_pin():
    bar = plain_bar("fixed", "supported", ideal=False)
    speeds, sags = critical_speeds(bar), sag(bar)
    assert (speeds.clamped.speed, speeds.pinned.speed) == close((rpm(3.9266), rpm(math.pi)))
    assert sags.pinned.deflection / sags.clamped.deflection == close(5 / 384 * 184.63)
    loads = buckling(plain_bar("fixed", "free", ideal=False, travel=(50, LENGTH)))
    assert (loads.clamped.load, loads.pinned.load) == close((2.0457 * EULER, EULER))


def test_pin_and_nut_hold_a_free_end():
    """With the nut at the tip the shaft is a span between pins; it is no better than the clamp."""
    at_tip = critical_speeds(plain_bar("supported", "free", travel=(LENGTH, LENGTH)))
    assert at_tip.clamped.speed == close(rpm(math.pi))
    assert at_tip.clamped.nut_station == LENGTH
    swept = critical_speeds(plain_bar("fixed", "free", ideal=False))
    assert swept.pinned.speed == swept.clamped.speed == close(rpm(1.8751))


def test_the_threads_mass_counts_with_units_but_not_between_ideal_ends():
    thread = [Section(0, LENGTH, DIAMETER, 1.1 * DIAMETER, "thread")]
    for ideal, factor in ((True, 1), (False, 1 / 1.1)):
        ends = end("supported", 0, ideal), end("supported", LENGTH, ideal)
        speed = critical_speeds(installation(thread, *ends, (50, 950))).clamped.speed
        assert speed == close(factor * rpm(math.pi))


def test_sag_of_a_stepped_cantilever():
    """By the unit-load integral, with the outer half of half the diameter and the same mass."""
    sections = [
        Section(0, 500, DIAMETER, DIAMETER, "thread"),
        Section(500, LENGTH, DIAMETER / 2, DIAMETER, "journal"),
    ]
    bar = installation(sections, end("fixed", 0), end("free", LENGTH), (50, 450))
    expected = LINE_WEIGHT / (8 * RIGIDITY) * (LENGTH**4 - 500**4 + 16 * 500**4)
    assert sag(bar).clamped.deflection == close(expected)
    assert sag(bar).clamped.station == LENGTH


def test_sag_follows_the_incline():
    level = sag(plain_bar("fixed", "supported")).clamped.deflection
    assert sag(plain_bar("fixed", "supported", incline=60)).clamped.deflection == close(level / 2)
    assert sag(plain_bar("fixed", "supported", incline=-90)).clamped.deflection == 0


@pytest.mark.parametrize("share", [-0.5, 1.0, 4.0])
def test_pre_tension_between_pins(share):
    bar = plain_bar("fixed", "fixed", ideal=False)
    speed = critical_speeds(bar, pre_tension=share * EULER).pinned.speed
    assert speed == close(rpm(math.pi) * math.sqrt(1 + share))


def test_pre_tension_needs_two_fixed_ends():
    shaft = stepped_shaft()
    assert critical_speeds(shaft, pre_tension=5000) == critical_speeds(shaft)


def test_pre_tension_adds_to_the_buckling_load():
    bar = plain_bar("fixed", "fixed", nut="fixed", travel=(50, 800))
    assert buckling(bar, 1, 3000).clamped.load == close(4 * EULER / 0.8**2 + 3000)


def test_force_lowers_the_speed_until_the_shaft_buckles():
    bar = plain_bar("supported", "free", travel=(LENGTH, LENGTH))
    assert critical_speeds(bar, [0.75 * EULER]).clamped.speed == close(rpm(math.pi) / 2)
    assert critical_speeds(bar, [1.01 * EULER]).clamped.speed == 0
    assert critical_speeds(bar, [-10 * EULER]).clamped.speed == close(rpm(math.pi))


def test_a_large_force_governs_over_the_shaft_without_its_nut():
    bar = plain_bar("fixed", "fixed", nut="fixed", travel=(50, 800))
    limit = 4 * EULER / 0.8**2
    light, heavy = (critical_speeds(bar, [share * limit]).clamped for share in (0.5, 0.75))
    assert (light.speed, light.nut_station) == (close(rpm(4.73004)), None)
    # Between clamps, the factor √(1 - F/Fcr) is close but not exact.
    assert heavy.speed == pytest.approx(rpm(4.73004, 800) / 2, rel=0.02)
    assert heavy.nut_station == 800


def test_a_standing_shaft_buckles_under_its_own_weight_at_greenhills_length():
    limit = (7.8373 * RIGIDITY / LINE_WEIGHT) ** (1 / 3)
    speed = {
        (share, incline): critical_speeds(
            plain_bar("fixed", "free", share * limit, incline=incline)
        ).clamped.speed
        for share in (0.995, 1.005)
        for incline in (90, -90)
    }
    assert speed[0.995, 90] > 0
    assert speed[1.005, 90] == 0
    assert speed[1.005, -90] > rpm(1.8751, limit)
    assert sag(plain_bar("fixed", "free", 1.005 * limit, incline=90)) is None


def test_only_a_push_toward_a_thrust_bearing_buckles():
    assert buckling(stepped_shaft(), -1) is None
    assert buckling(plain_bar("fixed", "supported", span=500), -1) is None
    assert buckling(stepped_shaft("supported", "fixed"), 1) is None
    both = stepped_shaft("fixed", "fixed")
    assert [buckling(both, sign).clamped.nut_station for sign in (1, -1)] == [640, 40]


def test_sections_of_almost_no_length_change_nothing():
    cuts = [0, 1e-12, 1e-7, 400, 400, 400 + 1e-9, LENGTH - 1e-6, LENGTH]
    sections = [Section(a, b, 16, 16, "thread") for a, b in pairwise(cuts)]
    bar = installation(sections, end("fixed", 1e-8), end("supported", LENGTH - 1e-5), (50, 950))
    assert critical_speeds(bar).clamped.speed == close(rpm(3.9266))


def test_a_support_beyond_the_tip_holds_nothing():
    bar = replace(plain_bar("fixed", "supported", ideal=False), far_end=end("supported", 1200))
    assert critical_speeds(bar).clamped.speed == close(rpm(1.8751))
    assert "beyond the end of the shaft" in " ".join(beam_notes(bar))
    loose = replace(bar, drive_end=end("fixed", -50))
    assert not is_held(loose)
    assert (critical_speeds(loose), buckling(loose), sag(loose)) == (None, None, None)


def test_supports_on_each_other_count_as_one():
    bar = replace(plain_bar("fixed", "supported", ideal=False), far_end=end("supported", 0))
    assert critical_speeds(bar).clamped.speed == close(rpm(1.8751))
    assert "supports overlap" in " ".join(beam_notes(bar))


def figures(shaft, force, pre_tension=0.0):
    """Each bound's speed, buckling load for the force's sign, and sag."""
    results = (
        critical_speeds(shaft, [force], pre_tension),
        buckling(shaft, 1 if force > 0 else -1, pre_tension),
        sag(shaft, pre_tension),
    )
    return [
        float(np.ravel(astuple(bound)[0])[0])
        for bounds in results
        if bounds
        for bound in (bounds.clamped, bounds.pinned)
    ]


stations = st.floats(-100, 750) | st.sampled_from([-60.0, -15.0, 0.0, 40.0, 340.0, 680.0, 693.0])


@settings(max_examples=100)
@given(
    ends=st.sampled_from(HELD_ENDS),
    drive=stations,
    far=stations,
    travel_start=stations,
    stroke=st.floats(0, 900),
    force=st.floats(1, 1e5) | st.floats(-1e5, -1),
    pre_tension=st.floats(-3e3, 1e4),
    incline=st.floats(-90, 90),
    nut=st.sampled_from(["supported", "fixed"]),
)
def test_any_placement_gives_finite_results_that_its_mirror_image_shares(
    ends, drive, far, travel_start, stroke, force, pre_tension, incline, nut
):
    shaft = replace(
        stepped_shaft(nut=nut, incline=incline),
        drive_end=end(ends[0], drive),
        far_end=end(ends[1], far),
        travel_start=travel_start,
        stroke=stroke,
    )
    found = figures(shaft, force, pre_tension)
    assert all(0 <= figure < math.inf for figure in found)
    assert figures(mirrored(shaft), -force, pre_tension) == pytest.approx(found, rel=1e-4)


@pytest.mark.parametrize("incline", [0, 90, -90])
@pytest.mark.parametrize("ends", HELD_ENDS)
def test_a_longer_shaft_never_turns_faster_or_carries_more(ends, incline):
    series = []
    for thread in np.geomspace(90, 50_000, 25):
        shaft = stepped_shaft(*ends, thread=thread, incline=incline)
        speeds = critical_speeds(shaft, [800, -800])
        loads = buckling(shaft, 1) or buckling(shaft, -1)
        assert speeds.pinned.speed <= speeds.clamped.speed
        series.append((speeds.clamped.speed, speeds.pinned.speed, loads.clamped.load))
    speed_steps, load_steps = np.split(np.diff(series, axis=0), [2], axis=1)
    assert (speed_steps <= 0).all()
    # The weight of a very long hanging shaft pulls it straight, and that grows with its length.
    assert incline or (load_steps < 0).all()
