"""Parts that a change of size buries in a plate or lifts off it.

The DSG16H's table face is 20 mm above the axis. The axis is 25 mm above a BK12's base, and 28 mm
above a BK15's.
"""

import Part
import pytest
from helpers.assemblies import HAS_ASSEMBLY, TOP, Vector, at, body, box, link, sfu

from BallScrewWorkbench import api

LARGER = {"NutModel": "SFU2005", "HousingModel": "DSG20H", "DriveEnd": "BK15", "FarEnd": "BF15"}


@pytest.fixture
def drive(document):
    return api.create_drive(document, sfu())


def change(obj, **values):
    for name, value in values.items():
        setattr(obj, name, value)
    obj.Document.recompute()


def finding(drive):
    """That of the tree, which Check all must share."""
    shown = drive.Verdict, drive.Findings
    assert [obj.Name for obj in drive.Document.Objects if "Touched" in obj.State] == []
    report = next(each for each in api.check_all(drive.Document) if each.name == drive.Label)
    parts = report["parts"]
    assert shown[0] == report.verdict
    assert (f"{parts.title}: {parts.message}" in shown[1]) == (parts.verdict == "fail")
    return parts.message if parts.verdict == "fail" else ""


def test_larger_supports_sink_into_a_drilled_bed_until_it_is_lowered(document, drive):
    bed, _ = body(document, "Bed", (700, 200, 20), (-100, -100, -20))
    sketch = api.create_hole_sketch(drive.DriveSupport, bed)
    pocket = bed.newObject("PartDesign::Pocket", "Pocket")
    change(pocket, Profile=sketch, Length=3)  # as deep as the support will sink
    assert finding(drive) == ""
    change(drive, **LARGER)
    assert "Drive end support is buried 3.00 mm deep in Bed." in finding(drive)
    change(bed, Placement=at(-100, -100, -23))
    assert finding(drive) == ""
    change(bed, Placement=at(-100, -100, -30))
    assert "is lifted 7.00 mm off Bed" in finding(drive)
    box(document, "Spacer", (100, 100, 7), (-60, -50, -10))
    document.recompute()
    assert finding(drive) == ""


def test_a_table_with_holes_is_judged_wherever_the_nut_is_under_it(document, drive):
    table = box(document, "Table", (200, 100, 20), (10, -50, 45))
    api.create_hole_sketch(drive.Housing, table)
    change(drive, Position=50)
    assert finding(drive) == ""
    change(table, Placement=at(10, -50, 44))
    assert "Nut housing is buried 1.00 mm deep in Table." in finding(drive)


@pytest.mark.parametrize("is_jointed", [False, True][: 1 + HAS_ASSEMBLY])
@pytest.mark.parametrize(("gap", "is_found"), [(0, True), (5, False)])
def test_a_smaller_housing_leaves_only_a_table_that_it_touched(document, gap, is_found, is_jointed):
    drive = api.create_drive(document, sfu())
    change(drive, **LARGER)
    top = drive.Housing.Shape.BoundBox.YMax
    table = box(document, "Table", (200, 100, 20), (10, -50, 25 + top + gap))
    if is_jointed:
        api.add_to_assembly(drive, api.create_assembly(document, [table]), carried=[table])
    else:
        api.link_moving_mass(drive, [table])
    assert finding(drive) == ""
    change(drive, NutModel="SFU1605", HousingModel="DSG16H", DriveEnd="BK12", FarEnd="BF12")
    assert (f"housing is lifted {top - 20:.2f} mm off Table" in finding(drive)) == is_found
    assert bool(finding(drive)) == is_found


def test_a_drive_stored_without_its_seats_notes_them_before_it_changes(document, drive):
    change(drive, **LARGER)
    top = drive.Housing.Shape.BoundBox.YMax
    api.link_moving_mass(drive, [box(document, "Table", (200, 100, 20), (10, -50, 25 + top))])
    drive.removeProperty("Seats")
    change(drive, NutModel="SFU1605", HousingModel="DSG16H", DriveEnd="BK12", FarEnd="BF12")
    assert "is lifted" in finding(drive)


def test_a_weighed_body_that_stays_behind_is_no_finding(document, drive):
    table = box(document, "Table", (80, 100, 20), (10, -50, 45))
    api.link_moving_mass(drive, [table, box(document, "Lump", (300, 50, 30))])
    change(drive, Position=300)
    assert finding(drive) == ""


def test_an_attached_drive_may_be_offset_upward_but_not_into_its_bed(document, drive):
    api.attach(drive, (box(document, "Bed", (700, 200, 20)), TOP))
    change(drive, AttachedOffset=at(y=10))
    assert finding(drive) == ""
    change(drive, AttachedOffset=at(y=-2))
    assert "Far end support is buried 2.00 mm deep in Bed." in finding(drive)
    link(document, drive, "Copy", at(y=900) * drive.Placement)
    assert {each.name: each["parts"].verdict for each in api.check_all(document)}["Copy"] == "pass"


def test_a_nut_outgrows_its_bore(document):
    drive = api.create_drive(document, sfu(screw={"housing": ""}))
    seat = drive.Nut.getGlobalPlacement().Base
    blank = Part.makeBox(15, 100, 100, seat - Vector(0, 50, 50))
    web = document.addObject("Part::Feature", "Web")
    web.Shape = blank
    api.create_hole_sketch(drive.Nut, web)
    assert finding(drive) == ""
    assert "Web still needs a bore for Nut." in api.check(drive).assumptions
    change(web, Shape=blank.cut(Part.makeCylinder(14, 15, seat, Vector(1, 0, 0))))
    assert finding(drive) == ""
    change(drive, NutModel="SFU2005", DriveEnd="BK15", FarEnd="BF15")
    assert finding(drive).startswith("Nut ")


def test_a_finding_goes_and_returns_with_undo(document, drive):
    document.UndoMode = 1
    bed = box(document, "Bed", (700, 200, 20), (-100, -100, -20))
    api.create_hole_sketch(drive.FarSupport, bed)
    for _ in range(2):
        document.openTransaction("Thicker")
        change(bed, Height=22)
        document.commitTransaction()
        assert drive.Verdict == "fail"
        document.undo()
        assert drive.Verdict == "pass"
