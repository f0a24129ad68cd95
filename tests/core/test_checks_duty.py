"""Inputs as designers have them, against closed forms: what one screw carries in each phase."""

import pytest
from helpers.checking import PLAIN, changed, report, spectrum, steady
from pytest import approx

from BallScrewWorkbench.design.criteria import METHODS
from BallScrewWorkbench.errors import InputError

G = 9.807
UPRIGHT = changed(PLAIN, screw={"incline": 90})  # 100 kg at 2 m/s²


def forces(found):
    return [phase.force for phase in found.phases]


def notes(found):
    return " ".join(found.assumptions)


def loaded(base, *steps, **motion):
    return report(changed(base, **spectrum(*steps)), motion=motion)


def test_an_acceleration_replaces_the_ramp_time():
    given = report(PLAIN, motion={"acceleration": "0.4 m/s2", "ramp_time": 0.02})
    assert given.values == approx(report(PLAIN, motion={"ramp_time": 0.5}).values)
    assert given.values["max_axial_load"] == approx(40)


def test_a_move_s_own_ramp_goes_before_that_of_the_motion():
    moves = [
        {"distance": 300, "speed": 50},
        {"distance": 300, "ramp_time": 0.05},
        {"distance": -600, "ramp_time": 0.05, "acceleration": 300},
    ]
    found = report(PLAIN, motion={"acceleration": 1000}, move=moves)
    assert forces(found)[::3] == approx([100, 400, -30])


@pytest.mark.parametrize("method", METHODS)
def test_two_screws_carry_half_of_everything(method):
    def axis(screws):
        totals = {"mass": 80, "rest_mass": 30, "force": 200, "resistance": 25}
        motion = {key: screws * value for key, value in totals.items()}
        motion |= {"counterweight": f"{screws * 10} kg", "cycles_per_minute": 2, "friction": 0.1}
        moves = [
            {"distance": 500},
            {"distance": 0, "force": screws * 700, "dwell": 1},
            {"distance": -500, "mass": screws * 50},
        ]
        tables = {"screw": {"incline": 40}, "checks": {"method": method}, "move": moves}
        return report(PLAIN, motion=motion | {"screws": screws}, **tables)

    assert axis(2).values == approx(axis(1).values)
    assert "for one screw" in notes(axis(2))


def test_two_screws_share_a_spectrum():
    assert forces(loaded(PLAIN, (900, 100, 100), screws=2)) == [450]


@pytest.mark.parametrize("incline", [90, -90])
@pytest.mark.parametrize(("counterweight", "inertia"), [("60 kg", 160), (f"{60 * G} N", 100)])
def test_only_a_counterweight_with_a_mass_adds_inertia(counterweight, inertia, incline):
    found = report(PLAIN, screw={"incline": incline}, motion={"counterweight": counterweight})
    weight, push = 40 * G * incline / 90, 2 * inertia
    assert forces(found)[:3] == approx([weight + push, weight, weight - push])
    assert "392.3 N back-drives" in found["holding"].message


def test_a_balanced_axis_needs_no_brake_and_a_level_one_has_no_counterweight():
    assert report(UPRIGHT, motion={"counterweight": "100 kg"})["holding"].verdict == "skipped"
    level = report(PLAIN, motion={"counterweight": "100 kg"})
    assert level.values == report(PLAIN).values and "motion.counterweight had no effect" in notes(
        level
    )


@pytest.mark.parametrize("text", [40, "40", "40 mm", "-40 kg", "1e12 N", "heavy"])
def test_a_counterweight_must_be_a_mass_or_a_force(text):
    with pytest.raises(InputError, match=r"motion\.counterweight"):
        report(UPRIGHT, motion={"counterweight": text})


def test_a_frame_that_stands_on_its_nut_compresses_the_shaft():
    hanging = changed(PLAIN, screw={"incline": -90})
    assert report(hanging)["buckling"].verdict == "skipped"
    assert "motion.moving_part" in report(hanging)["buckling"].message
    leg = report(hanging, motion={"moving_part": "frame", "resistance": 10})
    assert leg["buckling"].demand == approx(100 * (G + 2) + 10)
    assert forces(leg)[4] == approx(100 * G - 10)  # sinking at constant speed


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("first", [0, 1, 2])
def test_a_force_held_at_rest_keeps_its_direction(way, first):
    moves = [
        {"distance": -200 * way, "force": 4000},
        {"distance": 0, "force": 4000, "dwell": 5},
        {"distance": 200 * way},
    ]
    found = report(PLAIN, screw={"incline": 90 * way}, move=moves[first:] + moves[:first])
    (held,) = (phase.force for phase in found.phases if phase.kind == "rest")
    assert held == approx(way * (100 * G - 4000))


@pytest.mark.parametrize(
    ("choice", "expected"),
    [
        ("add", [2000 + 100 * G, -1500 + 100 * G]),
        ("included", [2000, -1500]),
        ("", [2000 + 100 * G, -1500]),  # never less than the forces as they are given
    ],
)
def test_the_weight_counts_under_a_spectrum(choice, expected):
    found = loaded(UPRIGHT, (2000, 100, 50), (-1500, -100, 50), mass=100, spectrum_weight=choice)
    assert forces(found) == approx(expected)
    assert "weight of 980.7 N" in notes(found)
    assert ("motion.spectrum_weight" in notes(found)) == (not choice)


def test_the_weight_alone_is_a_peak_of_any_spectrum():
    found = loaded(UPRIGHT, (50, 100, 100), mass=100, spectrum_weight="included")
    assert found.values["max_axial_load"] == approx(100 * G)
    assert found.values["mean_load"] == approx(report(UPRIGHT, **steady(50)).values["mean_load"])
