"""A drive stands on a face, lies along an edge or a bore, fits between faces, and follows."""

import pytest
from helpers.assemblies import (
    BACK,
    FRONT,
    LEFT,
    RIGHT,
    TOP,
    Rotation,
    Vector,
    at,
    body,
    box,
    global_box,
    link,
)
from helpers.documents import assert_sound, router

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.placing import attach

BK15_LID = 6


@pytest.fixture
def drive(document):
    return api.create_drive(document, router())


@pytest.fixture
def bed(document):
    return box(document, "Bed", (900, 200, 30), (100, 50, 10))


def axis(drive):
    return tuple(drive.Shaft.getGlobalPlacement().Rotation.multVec(Vector(0, 0, 1)))


def test_it_stands_along_the_middle_of_a_face_and_follows(document, drive, bed):
    attach(drive, (bed, TOP))
    unit = global_box(drive.FarSupport)
    assert (unit.ZMin, unit.Center.y, *axis(drive)) == pytest.approx((40, 150, 1, 0, 0))
    assert drive.Shaft.getGlobalPlacement().Base.x == pytest.approx(100 + BK15_LID + 27)
    bed.Height, bed.Width = 50, 1000  # now wider than long
    drive.NutModel, drive.DriveEnd, drive.FarEnd = "SFU1605", "BK12", "BF12"
    document.recompute()
    unit = global_box(drive.FarSupport)
    assert (unit.ZMin, unit.Center.y, *axis(drive)) == pytest.approx((60, 550, 1, 0, 0))
    assert_sound(document)


def test_offset_and_reversal(document, drive, bed):
    attach(drive, (bed, TOP))
    drive.AttachedReversed, drive.AttachedOffset = True, at(0, 5, 20)
    document.recompute()
    assert axis(drive) == pytest.approx((-1, 0, 0))
    assert tuple(drive.Placement.Base) == pytest.approx((1000 - 33 - 20, 150, 40 + 28 + 5))


def test_on_a_wall_it_is_checked_upright(document, drive):
    column = box(document, "Column", (100, 40, 900))
    attach(drive, (column, FRONT))
    assert drive.Incline.Value == pytest.approx(90)
    assert global_box(drive.DriveSupport).YMax == pytest.approx(0, abs=1e-6)


def test_its_axis_lies_along_an_edge_or_above_it(document, drive, bed):
    line = document.addObject("Part::Line", "Line")
    line.X1, line.Y1, line.Z1, line.X2, line.Y2, line.Z2 = 0, 0, 0, 300, 400, 0
    document.recompute()
    attach(drive, (line, "Edge1"))
    assert axis(drive) == pytest.approx((0.6, 0.8, 0))
    assert tuple(drive.Placement.Base) == pytest.approx((0.6 * 33, 0.8 * 33, 0))
    attach(drive, (line, "Edge1"), (bed, TOP))
    line.X2, line.Y2 = 400, 300
    document.recompute()
    assert tuple(drive.Placement.Base) == pytest.approx((0.8 * 33, 0.6 * 33, 40 + 28))


def test_it_fits_between_two_faces_and_the_stroke_follows(document, drive, bed):
    attach(drive, (bed, LEFT), (bed, RIGHT), (bed, TOP))
    stroke = drive.Stroke.Value
    for length in (900, 1150):
        bed.Length = length
        document.recompute()
        assert drive.Stroke.Value == pytest.approx(stroke + length - 900)
        assert drive.DriveSupport.getGlobalPlacement().Base.x == pytest.approx(100 + BK15_LID + 27)
        far = global_box(drive.FarSupport)
        assert (far.XMax, far.ZMin) == pytest.approx((100 + length, 40))
        assert_sound(document)
    attach(drive)
    drive.Stroke = 300
    document.recompute()
    assert "ReadOnly" not in drive.getPropertyStatus("Stroke") + drive.getPropertyStatus(
        "Placement"
    )
    assert drive.Stroke.Value == 300


def test_flange_units_seat_on_two_walls_round_a_bore(document):
    drive = api.create_drive(document, router(supports={"drive_end": "FK15", "far_end": "FF15"}))
    near, far = (
        box(document, "Near", (200, 15, 200)),
        box(document, "Far", (200, 15, 200), (0, 700, 0)),
    )
    bore = document.addObject("Part::Cylinder", "Bore")
    bore.Radius, bore.Placement = 20, at(60, 0, 80, Rotation(Vector(1, 0, 0), -90))
    document.recompute()
    attach(drive, (far, BACK), (near, FRONT), (bore, "Face1"))
    assert tuple(drive.DriveSupport.getGlobalPlacement().Base) == pytest.approx((60, 715, 80))
    assert tuple(drive.FarSupport.getGlobalPlacement().Base) == pytest.approx((60, 0, 80), abs=1e-6)
    assert drive.Verdict == "pass"


def test_it_follows_a_container_a_body_and_a_link(document, drive):
    frame, own = (document.addObject("App::Part", name) for name in ("Frame", "Own"))
    plate, _ = body(document, "Plate", (900, 200, 30))
    frame.addObject(plate)
    own.addObject(drive)
    own.Placement = at(7, 8, 9, Rotation(Vector(1, 2, 3), 40))
    attach(drive, (frame, f"Plate.{TOP}"))
    for moved in (frame, plate):
        moved.Placement = at(z=100)
        document.recompute()
    own.Placement = at()
    document.recompute()
    assert global_box(drive.FarSupport).ZMin == pytest.approx(230)
    copy = link(document, frame, "Copy", at(z=-500))
    attach(drive, (copy, f"Plate.PlateBlock.{TOP}"))
    copy.Placement = at(rotation=Rotation(Vector(0, 1, 0), -30))
    document.recompute()
    assert drive.Incline.Value == pytest.approx(30)
    assert_sound(document)


def test_attaching_is_one_undo_step(document, drive, bed):
    placed = drive.Placement
    attach(drive, (bed, LEFT), (bed, RIGHT))
    document.undo()
    document.recompute()
    assert (drive.Stroke.Value, drive.Placement, drive.AttachedTo) == (600, placed, [])


@pytest.mark.parametrize(
    ("names", "words"),
    [
        ([FRONT, TOP], "takes a flat face"),
        (["Vertex1"], "takes a flat face"),
        ([""], "Select a face or an edge of Bed"),
        (["Face9"], "Bed has no Face9"),
        (["Face5", TOP], "30 mm apart, which leaves no stroke"),
        ([TOP, "Edge1"], "not parallel to the axis"),
        ([LEFT, RIGHT, "Edge1"], "not square"),
    ],
)
def test_what_cannot_hold_it_changes_nothing(drive, bed, names, words):
    with pytest.raises(api.InputError, match=words):
        attach(drive, *((bed, name) for name in names))
    assert (drive.AttachedTo, drive.Verdict) == ([], "pass")


def test_it_cannot_stand_on_flanges_or_on_itself(document, drive, bed):
    with pytest.raises(api.InputError, match="depends on Router X"):
        attach(drive, (drive.DriveSupport, "Face1"))
    drive.DriveEnd, drive.FarEnd = "FK15", "FF15"
    with pytest.raises(api.InputError, match="only block units"):
        attach(drive, (bed, TOP))


def test_faces_that_close_in_give_an_error_and_no_pass(document, drive, bed):
    attach(drive, (bed, LEFT), (bed, RIGHT))
    bed.Length = 100
    with pytest.raises(api.InputError, match=r"Router X.*leaves no stroke"):
        api.check(drive)
    assert drive.Verdict == "error"
    bed.Length = 800
    assert api.check(drive).verdict == "pass"


def test_it_stays_where_it_is_when_one_of_its_walls_is_deleted(document):
    drive = api.create_drive(document, router())
    near, far = (box(document, "Wall", (20, 300, 200), (x, 0, 0)) for x in (0, 700))
    api.attach(drive, (near, RIGHT), (far, LEFT))
    placed = drive.Placement.toMatrix().A
    document.openTransaction("Delete")
    document.removeObject(far.Name)
    document.recompute()
    document.commitTransaction()
    assert drive.AttachedTo == []
    assert pytest.approx(placed) == drive.Placement.toMatrix().A
    document.undo()
    document.recompute()
    assert len(drive.AttachedTo) == 2
    assert pytest.approx(placed) == drive.Placement.toMatrix().A
