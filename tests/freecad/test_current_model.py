"""Whatever reads a drive sees the model as it is now, also after changes that touch no drive."""

import FreeCAD
import pytest
from helpers.assemblies import TOP, Rotation, Vector, at, box, sfu
from helpers.documents import assert_sound

from BallScrewWorkbench import api
from BallScrewWorkbench.document.export.solids import placed_recipes


def by_recompute(drive):
    drive.Document.recompute()


READERS = {
    "recompute": by_recompute,
    "check": api.check,
    "check all": lambda drive: api.check_all(drive.Document),
    "clearance": api.check_clearance,
    "design": api.design_of,
    "export": lambda drive: placed_recipes([drive]),
    "parts list": lambda drive: api.parts_list(drive.Document),
    "order code": api.order_code,
}


@pytest.fixture(params=READERS)
def read(request):
    return READERS[request.param]


def contained(document, obj):
    container = document.addObject("App::Part", "Container")
    container.addObject(obj)
    document.recompute()
    return container


def test_the_moving_mass_follows_a_body(document, read):
    drive, table = api.create_drive(document, sfu()), box(document, "Table", (100, 100, 100))
    api.link_moving_mass(drive, [table])
    table.Height = 200
    read(drive)
    assert drive.Mass.Value == pytest.approx(15.7)
    assert_sound(document)


def test_the_incline_follows_a_container_that_was_moved_in_silence(document, read):
    drive = api.create_drive(document, sfu())
    container = contained(document, drive)
    container.Placement = at(rotation=Rotation(Vector(0, 1, 0), -30))
    container.purgeTouched()  # as the Assembly workbench's solver does
    read(drive)
    assert drive.Incline.Value == pytest.approx(30)
    assert_sound(document)


def test_a_drive_and_its_holes_follow_the_container_of_their_bed(document, read):
    drive, bed = api.create_drive(document, sfu()), box(document, "Bed", (700, 100, 20))
    container = contained(document, bed)
    api.attach(drive, (bed, TOP))
    holes = api.create_hole_sketch(drive.DriveSupport, bed)
    start, drilled = drive.Placement.Base, holes.Placement.copy()
    container.Placement = at(0, 50, 100)
    container.purgeTouched()
    read(drive)
    assert tuple(drive.Placement.Base - start) == pytest.approx((0, 50, 100))
    assert holes.Placement.Base.isEqual(drilled.Base, 1e-7)
    drive.AttachedOffset = FreeCAD.Placement(Vector(0, 0, 25), Rotation())
    read(drive)
    assert tuple(holes.Placement.Base - drilled.Base) == pytest.approx((25, 0, 0))
    assert_sound(document)


def test_a_housing_that_is_no_longer_named_goes(document, read):
    drive = api.create_drive(document, sfu())
    drive.HousingModel = ""
    read(drive)
    assert (drive.Housing, len(document.Objects)) == (None, 5)
    assert_sound(document)
    drive.HousingModel = "DSG16H"
    read(drive)
    assert drive.Housing.Shape.isValid()
