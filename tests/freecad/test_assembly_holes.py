"""Mounting holes as a sketch. The expected places are the catalogues' printed hole pitches."""

import math

import pytest
from helpers.assemblies import BOTTOM, LEFT, RIGHT, TOP, at, body, box, link, sfu
from helpers.documents import assert_sound, in_fresh_freecad, router

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.placing import attach
from BallScrewWorkbench.document.hole_sketch import create_hole_sketch
from BallScrewWorkbench.document.moving_mass import link_moving_mass


@pytest.fixture
def drive(document):
    return api.create_drive(document, router())


@pytest.fixture
def bed(document):
    return box(document, "Bed", (1000, 200, 20), (-100, -100, -20))


def circles(sketch):
    """Global centre and diameter of each."""
    shape = sketch.Shape.copy()
    shape.Placement = sketch.getGlobalPlacement()
    found = [(*edge.Curve.Center, 2 * edge.Curve.Radius) for edge in shape.Edges]
    return sorted(tuple(round(number, 4) for number in circle) for circle in found)


def test_a_supports_holes_follow_its_place_and_its_model(document, drive, bed):
    sketch = create_hole_sketch(drive.DriveSupport, bed)
    assert circles(sketch) == [(x, y, 0, 6.6) for x in (-21, -6) for y in (-27, 27)]
    assert (sketch.Bolt, sketch.Gap.Value) == ("4 × M6", 0)
    drive.Placement = at(100, 10, 0).multiply(drive.Placement)
    document.recompute()
    assert circles(sketch) == [(x, y, 0, 6.6) for x in (79, 94) for y in (-17, 37)]
    drive.NutModel, drive.DriveEnd, drive.FarEnd = "SFU1605", "BK12", "BF12"
    document.recompute()
    assert circles(sketch) == [(x, y, 0, 6.6) for x in (81, 94) for y in (-13, 33)]
    assert "3.00 mm off the plate" in " ".join(sketch.Notes)
    assert_sound(document)


def test_a_housings_holes_let_its_bolts_pass_on_either_side_of_the_table(document):
    drive = api.create_drive(document, sfu())
    table, x = box(document, "Table", (200, 200, 12), (0, -100, 45)), drive.Housing.Placement.Base.z
    for face, z in ((BOTTOM, 45), (TOP, 57)):
        sketch = create_hole_sketch(drive.Housing, (table, face))
        assert circles(sketch) == [(x + along, y, z, 5.5) for along in (8, 32) for y in (-20, 20)]
    assert sketch.Bolt == "4 × M5"


def test_a_din_flange_on_a_bracket_and_a_block_by_its_face(document, drive):
    x = drive.Nut.Placement.Base.z
    sketch = create_hole_sketch(drive.Nut, box(document, "Bracket", (15, 100, 100), (x, -50, -20)))
    angles = map(math.radians, (0, 45, 135, 180, 225, 315))
    assert circles(sketch) == sorted(
        (x, round(23.5 * math.cos(a), 4), round(28 + 23.5 * math.sin(a), 4), 6.6) for a in angles
    )
    sketch = create_hole_sketch(
        drive.DriveSupport, (box(document, "Wall", (10, 100, 100), (0, -50, -20)), LEFT)
    )
    assert circles(sketch) == [(0, y, z, 5.5) for y in (-27, 27) for z in (10, 28)]
    sketch = create_hole_sketch(
        drive.DriveSupport, box(document, "Behind", (10, 100, 100), (-43, -50, -20))
    )
    assert circles(sketch) == [(-33, y, z, 5.5) for y in (-27, 27) for z in (10, 28)]
    assert (sketch.HoleSet, sketch.Gap.Value) == ("Back", 6)  # the lid lies between


@pytest.mark.parametrize("kind", ["Pocket", "Hole"])
def test_a_body_that_carries_the_drive_is_drilled_by_it(document, drive, kind):
    plate, block = body(document, "Plate", (900, 200, 20), (5, 6, 7))
    attach(drive, (plate, TOP))
    sketch = create_hole_sketch(drive.FarSupport, plate)
    assert sketch in plate.Group
    drilled = plate.newObject(f"PartDesign::{kind}", kind)
    drilled.Profile = sketch
    if kind == "Hole":
        drilled.Diameter, drilled.DepthType = 6.6, "ThroughAll"
    else:
        drilled.Type = "ThroughAll"
    document.recompute()
    # The faces that a user now clicks are those of the drilled plate.
    ends = [
        (drilled, f"Face{number}")
        for x in (0, 900)
        for number, face in enumerate(drilled.Shape.Faces, 1)
        if abs(face.CenterOfMass.x - x) < 1e-6
    ]
    attach(drive, *ends, (block, TOP))
    assert drive.AttachedTo == [(block, (LEFT, RIGHT, TOP))]
    block.Length = 1000
    document.recompute()
    assert_sound(document)
    assert plate.Shape.Volume == pytest.approx((1000 * 200 - 2 * math.pi * 3.3**2) * 20)
    bores = [face.Surface.Center for face in plate.Shape.Faces if hasattr(face.Surface, "Radius")]
    assert sorted((round(c.x, 4), round(c.y, 4)) for c in bores) == [(995, 79), (995, 133)]


def test_it_follows_containers_and_links(document, drive, bed):
    machine, frame = (document.addObject("App::Part", name) for name in ("Machine", "Frame"))
    frame.addObject(bed)
    second = link(document, drive, "Second", drive.Placement, machine)
    sketch = create_hole_sketch((second, "DriveSupport."), bed)
    machine.Placement, frame.Placement = at(50, 20, 3), at(-30, 0, 3)
    document.recompute()
    assert circles(sketch) == [(x, y, 3, 6.6) for x in (29, 44) for y in (-7, 47)]
    assert_sound(document)


def test_no_hole_is_drawn_that_is_not_known_or_that_misses(document, drive, bed):
    sketch = create_hole_sketch(drive.FarSupport, bed)
    drive.Stroke = 1500
    document.recompute()
    assert (sketch.Geometry, "Invalid" in sketch.State) == ([], True)
    assert "2 of the 2 holes of Far end support miss Bed" in sketch.Notes[0]
    drive.Stroke = 500
    document.recompute()
    assert len(circles(sketch)) == 2
    drive.FarEnd = "FF15"
    document.recompute()
    assert sketch.Shape.isNull()
    count = len(document.Objects) + 1
    nut = api.create_nut(document, "SBN 2005-5")
    for part, words in (
        (nut, "gives no such mounting holes"),
        (drive.Shaft, "gives no such mounting holes"),
        (bed, "not a part of a ball screw drive"),
        (drive.FarSupport, "miss Bed"),
    ):
        with pytest.raises(api.InputError, match=words):
            create_hole_sketch(part, bed)
    assert len(document.Objects) == count


def test_repair_revives_the_sketch_and_the_mass(document, drive, bed):
    sketch, weighed = (
        create_hole_sketch(drive.FarSupport, bed),
        link_moving_mass(drive, [bed], 1000),
    )
    sketch.Proxy = weighed.Proxy = None
    with pytest.raises(api.InputError, match=r"Router X.*Moving mass.*run Repair"):
        api.check(drive)
    bed.Height = 15
    assert len(api.repair(document)) == 2
    assert (drive.Mass.Value, sketch.Gap.Value) == pytest.approx((3, 5))


def test_it_is_one_undo_step(document, drive, bed):
    create_hole_sketch(drive.FarSupport, bed)
    document.undo()
    assert len(document.Objects) == 6


def test_attachment_holes_and_mass_still_follow_in_a_fresh_process(document, drive, bed, tmp_path):
    attach(drive, (bed, LEFT), (bed, RIGHT), (bed, TOP))
    create_hole_sketch(drive.FarSupport, bed)
    link_moving_mass(drive, [box(document, "Table", (100, 100, 100), (0, 0, 100))], 1000)
    document.saveAs(str(tmp_path / "machine.FCStd"))
    script = """
        document = FreeCAD.openDocument(path)
        document.Bed.Length, document.Table.Height = 1100, 300
        document.recompute()
        edges = document.MountingHoles.Shape.Edges
        result = [
            sorted([round(n, 4) for n in edge.Curve.Center] for edge in edges),
            round(document.Drive.Mass.Value, 6),
            [obj.Name for obj in document.Objects if obj.State != ["Up-to-date"]],
        ]
    """
    found = in_fresh_freecad(script, path=tmp_path / "machine.FCStd")
    assert found == [[[990, -27, 0], [990, 27, 0]], 3, []]


def test_a_sketch_that_has_lost_its_part_does_not_hold_up_the_check(document):
    drive = api.create_drive(document, sfu())
    api.create_hole_sketch(drive.FarSupport, box(document, "Bed", (900, 200, 20), (0, -100, -20)))
    document.removeObject(drive.FarSupport.Name)
    document.recompute()
    assert api.check(drive)["parts"].verdict == "fail"
