"""Grooves that run out through a shoulder or a tip."""

import random
from dataclasses import replace

import Part
import pytest
from helpers.geometry import drive
from helpers.threads import assert_exports, assert_sound, form_of, on_helix, rod, shape_of

from BallScrewWorkbench.solids.shaft import shaft_recipe
from BallScrewWorkbench.solids.thread.profile import groove_width

FORMS = {name: form_of(name) for name in ("EBB 2005-3", "WTF 2040-2", "Tr 20x4 flange")}


def shaft(nut, ends, thread="helical", **screw):
    return shaft_recipe(drive(nut, *ends, stroke=41.7, thread=thread, **screw)).bodies[0].solid


def gaps(thread, side, diameter):
    """From the shaft's surface to a point that follows the groove out through one end."""
    form, shell = thread.form, shape_of(thread).Shells[0]
    end, outward = (thread.start, thread.end)[side], 2 * side - 1
    heights = [end + outward * share * form.pitch for share in (-0.5, -0.1, 0, 0.3)]
    return [shell.distToShape(Part.Vertex(on_helix(form, diameter, z)))[0] for z in heights]


def least_gap(thread, side):
    """Of a ball's centre."""
    return min(gaps(thread, side, thread.form.pitch_diameter))


@pytest.mark.parametrize(
    ("nut", "ends", "screw"),
    [
        ("SFU1605", ("BK12", "BF12"), {"drive_stub": "keyway"}),
        ("WTF 2040-2", ("FK15", "free"), {"hand": "left"}),
    ],
)
def test_a_ball_leaves_a_rolled_screw_at_both_ends(nut, ends, screw, tmp_path):
    thread = shaft(nut, ends, **screw)
    assert_sound(thread)
    assert_exports(thread, tmp_path)
    for side in (0, 1):
        assert least_gap(thread, side) == pytest.approx(thread.form.ball_diameter / 2, abs=0.003)


def test_a_ball_leaves_a_ground_screw_at_the_far_end_alone(tmp_path):
    thread = shaft("EBB 2005-3", ("BK15", "BF15"))
    assert_sound(thread)
    assert_exports(thread, tmp_path)
    ball = thread.form.ball_diameter / 2
    assert least_gap(thread, 1) == pytest.approx(ball, abs=0.003)
    assert least_gap(thread, 0) < ball / 2


def test_a_trapezoidal_nuts_ridge_leaves_at_both_ends():
    thread = shaft("Tr 20x4 flange", ("BK15", "BF15"))
    assert_sound(thread)
    crest = 20 - 4  # of the nut; DIN 103 leaves 0.25 mm below it
    for side in (0, 1):
        assert gaps(thread, side, crest)[:3] == pytest.approx([0.25] * 3, abs=0.003)


@pytest.mark.parametrize(
    ("nut", "ends"),
    [
        ("SFU1204-4", ("BK10", "BF10")),  # the journal is thicker than the root
        ("SFU1605", ("fixed", "supported")),
        ("EBB 2005-3", ("BK15", "free")),
    ],
)
def test_the_ends_keep_their_face_numbers_when_the_thread_changes(nut, ends, tmp_path):
    thread = shaft(nut, ends)
    helical, plain = assert_sound(thread), shape_of(shaft(nut, ends, "plain"))
    assert_exports(thread, tmp_path)
    for before, after in zip(plain.Faces, helical.Faces, strict=False):
        if not thread.start < before.CenterOfMass.z < thread.end:
            assert after.CenterOfMass.z == pytest.approx(before.CenterOfMass.z, abs=0.11)


@pytest.mark.parametrize("open_ends", [(True, True), (False, True), (True, False)])
@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_any_length_and_phase_gives_a_valid_solid(form, open_ends):
    chance = random.Random(2)
    for step in range(1, 7):
        length = (3 * form.pitch + 1.5 * form.lead) * step / 6
        handed = replace(form, left_hand=step % 2 == 0)
        assert_sound(rod(handed, length, chance.uniform(-form.lead, form.lead), open_ends))


@pytest.mark.parametrize("miss", [0, 1e-7, -1e-4, 4e-4, -6e-4, 3e-3])
@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_an_end_may_meet_a_corner_of_the_profile_at_the_seam(form, miss, tmp_path):
    length = 2 * form.lead + groove_width(form, False) / 2
    thread = rod(form, length, miss, (True, True))
    assert_sound(thread)
    assert_exports(thread, tmp_path)


def test_the_laps_share_their_faces():
    form = FORMS["EBB 2005-3"]
    short, long = (
        shape_of(rod(form, length, 1.0, (True, True))).exportBrepToString() for length in (50, 5000)
    )
    assert short.count("\nFa\n") == long.count("\nFa\n")
