"""One sketch for all parts on a plate.

A BK12 has four base holes and a BF12 two, 46 mm apart across the axis, or 54 mm in size 15.
"""

import pytest
from helpers.assemblies import BOTTOM, TOP, at, body, box, needs_assembly, sfu

from BallScrewWorkbench import api
from BallScrewWorkbench.api.machine import create_plate_sketches


@pytest.fixture
def bed(document):
    return body(document, "Bed", (800, 500, 20), (-100, -100, -20))[0]


@pytest.fixture
def drives(document, bed):
    made = [api.create_drive(document, sfu()) for _ in range(2)]
    made[0].Label, made[1].Label = "Left", "Right"
    made[1].Placement = at(y=300) * made[1].Placement
    document.recompute()
    return made


def centres(sketch):
    frame = sketch.getGlobalPlacement()
    return [frame.multVec(circle.Center) for circle in sketch.Geometry]


def rows(sketch):
    return sorted({round(centre.y, 6) for centre in centres(sketch)})


def test_the_plate_alone_gives_one_sketch_that_follows(document, bed, drives):
    (sketch,) = create_plate_sketches(bed)
    assert (sketch.Bolt, len(sketch.Bolts), sketch in bed.Group) == ("12 × M6", 4, True)
    assert "Left / Drive end support: 4 × M6" in sketch.Bolts
    assert rows(sketch) == [-23, 23, 277, 323]
    assert {round(centre.z, 6) for centre in centres(sketch)} == {0}
    pocket = bed.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile = sketch
    right = drives[1]
    right.NutModel, right.HousingModel, right.DriveEnd, right.FarEnd = (
        "SFU2005",
        "DSG20H",
        "BK15",
        "BF15",
    )
    right.Placement = at(y=10, z=3) * right.Placement
    document.recompute()
    assert rows(sketch) == [-23, 23, 283, 337]
    assert len(bed.Shape.Faces) == 6 + 2 * 12
    assert [obj.Name for obj in document.Objects if "Up-to-date" not in obj.State] == []
    right.FarEnd = "free"
    document.recompute()
    assert (sketch.isValid(), len(sketch.Geometry)) == (True, 10)


def test_a_selection_narrows_it_and_the_underside_takes_counterbores(document, bed, drives):
    (sketch,) = create_plate_sketches(
        (bed, f"BedBlock.{BOTTOM}"), [drives[0], drives[1].FarSupport]
    )
    assert (sketch.Bolt, sketch.FarSide) == ("8 × M6", True)
    assert {round(centre.z, 6) for centre in centres(sketch)} == {-20}


def test_a_part_that_hangs_over_the_edge_is_named(document, bed, drives):
    drives[1].Placement = at(y=90) * drives[1].Placement
    (sketch,) = create_plate_sketches(bed)
    assert rows(sketch) == [-23, 23]
    assert "Right / Drive end support001 is left out." in sketch.Notes[0]


def test_holes_that_leave_the_plate_empty_the_sketch(document, bed, drives):
    (sketch,) = create_plate_sketches(bed)
    drives[1].Placement = at(y=200) * drives[1].Placement
    document.recompute()
    assert (sketch.isValid(), sketch.Geometry, sketch.Bolts) == (False, [], [])


def test_a_bare_plate_is_refused(document, drives):
    with pytest.raises(api.InputError, match="No part with known holes stands on Shelf"):
        create_plate_sketches(box(document, "Shelf", (100, 100, 10), (0, 0, 300)))


@needs_assembly
def test_a_gantry_gets_a_sketch_for_each_face(document, bed, drives):
    gantry = box(document, "Gantry", (80, 600, 20), (10, -150, 45))
    cross = api.create_drive(document, sfu())
    api.attach(cross, (gantry, TOP))
    cross.AttachedOffset = at(z=20)
    assembly = api.create_assembly(document, [bed, gantry])
    api.add_ground(assembly, bed)
    for drive in drives:
        api.add_to_assembly(drive, assembly, base=bed, carried=[gantry])
    api.add_to_assembly(cross, assembly, base=gantry)
    sketches = {round(centres(e)[0].z): e for e in create_plate_sketches(gantry)}
    assert {z: sketch.Bolt for z, sketch in sketches.items()} == {45: "8 × M5", 65: "6 × M6"}
    before = centres(sketches[45])[0].x
    drives[0].Position = 100
    document.recompute()
    assert centres(sketches[45])[0].x == pytest.approx(before + 100)
    assert [obj.Name for obj in document.Objects if "Up-to-date" not in obj.State] == []
