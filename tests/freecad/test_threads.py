"""Helical threads as solids. scripts/thread_sweep.py runs all of the catalogues' threads."""

import math
import random
from dataclasses import replace

import FreeCAD
import Part
import pytest
from helpers import threads
from helpers.geometry import drive
from helpers.threads import assert_sound, form_of, on_helix, rod, shape_of, sleeve

from BallScrewWorkbench.errors import KernelError
from BallScrewWorkbench.kernels import freecad as kernel
from BallScrewWorkbench.solids.drive import drive_parts
from BallScrewWorkbench.solids.recipe import Cut, Cylinder, Revolve, Threaded
from BallScrewWorkbench.solids.thread.profile import groove_area

SAMPLE = random.Random(5).sample(list(threads.catalogue_threads()), 8)


BALL, STEEP, TRAPEZOID = (form_of(n) for n in ("EBB 2005-3", "WTF 2040-2", "Tr 20x4 flange"))


@pytest.mark.parametrize(("name", "form", "length"), SAMPLE, ids=[case[0] for case in SAMPLE])
def test_catalogue_threads_are_valid_exportable_and_cuttable(name, form, length, tmp_path):
    for thread in (rod(form, length), sleeve(form, length)):
        assert_sound(thread)
        threads.assert_exports(thread, tmp_path)
    threads.assert_cuttable(rod(form, length))


@pytest.mark.parametrize("make", [rod, sleeve])
@pytest.mark.parametrize("form", [BALL, STEEP, TRAPEZOID], ids=["ball", "steep", "trapezoid"])
def test_any_length_and_phase_gives_a_valid_solid(form, make):
    """From too short for a groove, through less than a turn, to several."""
    chance = random.Random(1)
    for step in range(1, 21):
        length = (form.pitch + 2.5 * form.lead) * step / 20
        handed = replace(form, left_hand=step % 2 == 0)
        assert_sound(make(handed, length, start=chance.uniform(-form.lead, form.lead)))


@pytest.mark.parametrize("form", [BALL, STEEP, TRAPEZOID], ids=["ball", "steep", "trapezoid"])
def test_a_thread_exports_and_does_not_intersect_itself(form, tmp_path):
    thread = rod(form, 1.3 * form.lead + 2 * form.pitch)
    threads.assert_exports(thread, tmp_path)
    assert not shape_of(thread).copy().check(True)  # raises on a fault


def test_a_long_thread_has_the_groove_volume_of_its_whole_length():
    thread = rod(BALL, 2003.7)
    removed = math.pi * 100 * 2003.7 - assert_sound(thread).Volume
    assert removed == pytest.approx(groove_area(BALL) * 2003.7, rel=0.005)


def test_the_laps_share_their_faces():
    """This is what lets FreeCAD store and mesh one lap."""
    short, long = (shape_of(rod(BALL, length)).exportBrepToString() for length in (50, 5000))
    assert short.count("\nFa\n") == long.count("\nFa\n")


@pytest.mark.parametrize("left_hand", [False, True])
@pytest.mark.parametrize("form", [BALL, STEEP], ids=["ball", "steep"])
def test_a_ball_fits_between_shaft_and_nut(form, left_hand):
    form = replace(form, left_hand=left_hand)
    centre = Part.Vertex(on_helix(form, form.pitch_diameter, 13.3))
    for thread in (rod(form, 31, start=-2), sleeve(form, 27)):
        gap = shape_of(thread).Shells[0].distToShape(centre)[0]
        assert gap == pytest.approx(form.ball_diameter / 2, abs=0.003)


def test_a_trapezoidal_nut_clears_its_shaft_in_phase_alone():
    """The nut is at the end of the thread, and the seams of the two are a quarter turn apart."""
    shaft, nut = shape_of(rod(TRAPEZOID, 17, start=1.5)), shape_of(sleeve(TRAPEZOID, 11, start=0.5))
    nut.Placement = FreeCAD.Placement(FreeCAD.Vector(0, 0, 1), FreeCAD.Rotation(90, 0, 0))
    assert shaft.common(nut).Volume == pytest.approx(0, abs=1e-6)
    nut.translate(FreeCAD.Vector(0, 0, 0.5))
    assert shaft.common(nut).Volume > 10


def test_the_cylinder_may_go_on_with_holes_and_flats_beyond_the_thread(tmp_path):
    bar = Revolve(((0, 80), (10, 80), (10, -30), (0, -30)))
    holes = (
        Cylinder(4, (0, 20, -10), (0, 5, -10)),
        Cylinder(4, (20, 0, 60), (5, 0, 60)),  # through the seam
        Cylinder(6, (9, 0, -40), (9, 0, -20)),  # a notch in the rim
    )
    for length in (9.9, 41.3):
        thread = Threaded(Cut(bar, holes), BALL, 0, length)
        assert_sound(thread)
        threads.assert_exports(thread, tmp_path)
    with pytest.raises(KernelError, match="continuous cylinder"):
        shape_of(Threaded(Cut(bar, holes), BALL, -15, 40))


@pytest.mark.parametrize(
    ("nut", "ends", "screw"),
    [
        ("SFU1605", ("BK12", "BF12"), {"drive_stub": "keyway"}),
        ("WTF 2040-2", ("FK15", "FF15"), {"hand": "left", "flange_toward": "far_end"}),
    ],
)
def test_a_drives_grooves_are_in_phase_and_its_other_faces_keep_their_numbers(nut, ends, screw):
    design = drive(nut, *ends, stroke=83.7, position=31.9, thread="helical", **screw)
    shaft, nut = drive_parts(design)[:2]
    shaft_thread, nut_thread = (part.recipe.bodies[0].solid for part in (shaft, nut))
    form = shaft_thread.form
    ball = on_helix(form, form.pitch_diameter, (nut_thread.start + nut_thread.end) / 2)
    ball = kernel.placement(nut.pose).multVec(ball)
    for part, thread in ((shaft, shaft_thread), (nut, nut_thread)):
        shape = assert_sound(thread)
        changed = 1 + sum(thread.open_ends)  # the cylinder, and the faces that the groove opens
        areas = zip(shape_of(thread.base).Faces, shape.Faces, strict=False)
        assert sum(abs(plain.Area - face.Area) > 1e-6 for plain, face in areas) == changed
        shape.Placement = kernel.placement(part.pose)
        gap = shape.Shells[0].distToShape(Part.Vertex(ball))[0]
        assert gap == pytest.approx(form.ball_diameter / 2, abs=0.003)


def test_a_thread_survives_saving_moving_and_mirroring(document, tmp_path):
    shape = shape_of(rod(BALL, 33.3))
    feature = document.addObject("Part::Feature", "Shaft")
    feature.Shape = shape
    feature.Placement = FreeCAD.Placement(FreeCAD.Vector(5, 6, 7), FreeCAD.Rotation(10, 20, 30))
    document.saveCopy(str(tmp_path / "shaft.FCStd"))
    restored = FreeCAD.openDocument(str(tmp_path / "shaft.FCStd")).Shaft.Shape
    for other in (restored, restored.mirror(FreeCAD.Vector(), FreeCAD.Vector(0, 1, 0))):
        assert other.isValid()
        assert other.Volume == pytest.approx(shape.Volume)
