"""Motor, coupling, belt and mount as objects of a drive."""

from itertools import combinations

import FreeCAD
import Part
import pytest
from helpers.documents import assert_sound
from helpers.trains import BELT, JAW, MOUNTED, STEPPER, axis, in_bracket
from pytest import approx

from BallScrewWorkbench import api

PLATE = STEPPER | JAW | {"mount": "plate"}


def made(document, design):
    drive = api.create_drive(document, design)
    document.recompute()
    return drive


def names(drive):
    return [part.Name for part in drive.Group[4:]]


def overlaps(drive):
    solids = [(part.Name, solid) for part in drive.Group for solid in part.Shape.Solids]
    return [
        (first, second)
        for (first, a), (second, b) in combinations(solids, 2)
        if a.BoundBox.intersect(b.BoundBox) and a.common(b).Volume > 1e-4
    ]


def gap(first, second):
    return first.Shape.distToShape(second.Shape)[0]


@pytest.mark.parametrize("mount", MOUNTED)
def test_the_parts_are_valid_touch_and_do_not_overlap(document, mount):
    drive = made(document, MOUNTED[mount]())
    assert all(part.Shape.isValid() and part.Shape.Solids for part in drive.Group)
    assert overlaps(drive) == []
    on_motor, on_stub = drive.Coupling or drive.MotorPulley, drive.Coupling or drive.ScrewPulley
    for pair in ((drive.Motor, drive.MotorMount), (drive.Motor, on_motor), (drive.Shaft, on_stub)):
        assert gap(*pair) < 1e-6
    assert gap(on_motor, drive.MotorMount) > 0.99
    assert_sound(document)


def test_a_bolt_passes_through_motor_and_mount(document):
    drive = made(document, axis(PLATE))
    face = drive.Motor.Placement.Base
    for x, y in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        start = face + FreeCAD.Vector(x * 23.57, y * 23.57, -6)
        bolt = Part.makeCylinder(2.49, 14, start).fuse(
            Part.makeCylinder(4.25, 5, start, FreeCAD.Vector(0, 0, -1))
        )
        assert bolt.common([drive.Motor.Shape, drive.MotorMount.Shape]).Volume < 1e-6


def test_a_drive_without_a_motor_has_none_of_them(document):
    drive = made(document, axis({"peak_torque": 2}))
    assert (drive.Motor, drive.Coupling, drive.MotorMount, names(drive)) == (None, None, None, [])


def test_parts_come_and_go_with_their_settings_and_with_undo(document):
    drive = made(document, axis({}))

    def edit(**settings):
        document.openTransaction("Edit")
        for name, value in settings.items():
            setattr(drive, name, value)
        document.recompute()
        document.commitTransaction()
        assert_sound(document)
        return sorted(names(drive))

    assert edit(MotorFrame="NEMA 23") == ["Motor"]
    coupled = ["Coupling", "Motor", "MotorMount"]
    assert edit(CouplingModel="ROTEX GS 14", MountType="Plate") == coupled
    belted = edit(CouplingModel="", MotorPulleyModel="20-5M-15", ScrewPulleyModel="40-5M-15")
    assert belted == ["Motor", "MotorMount", "MotorPulley", "ScrewPulley", "TimingBelt"]
    assert overlaps(drive) == []
    document.undo()
    document.recompute()
    assert sorted(names(drive)) == coupled and overlaps(drive) == []
    assert edit(MotorFrame="", CouplingModel="", MountType="") == []


def test_they_follow_a_larger_screw_and_motor(document):
    drive = made(document, axis(PLATE))
    drive.NutModel, drive.DriveEnd, drive.FarEnd = "SFU2505", "BK17", "BF17"
    drive.MotorModel, drive.CouplingModel = "34HS59-5004S", "ROTEX GS 19 98 ShA"
    document.recompute()
    assert drive.Motor.Shape.BoundBox.XLength == approx(86)
    assert drive.MotorMount.Shape.BoundBox.XLength == approx(92)
    assert overlaps(drive) == [] and gap(drive.Shaft, drive.Coupling) < 1e-6
    assert_sound(document)


def test_a_bought_bracket_is_the_support_and_the_mount(document):
    drive = made(document, axis(PLATE, "BK10", "SFU1204-3", "BF10"))
    drive.MountType = "HM10-57"
    document.recompute()
    assert (drive.DriveEnd, drive.MountType) == ("Generic HM10-57", "")
    assert drive.MotorMount is drive.DriveSupport and names(drive) == ["Motor", "Coupling"]
    drive.DriveEnd, drive.MountType = "BK10", "bracket"
    document.recompute()
    assert drive.MotorMount is not drive.DriveSupport and overlaps(drive) == []
    assert_sound(document)


def test_impossible_input_keeps_the_parts(document):
    drive = made(document, axis(PLATE))
    drive.MotorModel = ""
    document.recompute()
    assert drive.Verdict == "error" and "MotorModel" in drive.Findings[0]
    assert drive.Motor.Shape.Solids and drive.MotorMount.Shape.Solids


def test_a_motor_that_is_moved_by_hand_is_checked_as_placed(document):
    drive = made(document, axis(STEPPER | JAW))
    drive.Layout = "Manual"
    document.recompute()
    drive.Motor.Placement.Base.y += 0.5
    document.recompute()
    check = api.check(drive)["coupling_misalignment"]
    assert (drive.Verdict, check.part) == ("fail", "motor")
    assert check.demand == approx(0.5 / 0.21)


def test_a_deleted_motor_stays_deleted_until_repair(document):
    drive = made(document, axis(PLATE))
    document.removeObject(drive.Motor.Name)
    document.recompute()
    assert (drive.Motor, drive.Verdict) == (None, "pass")
    assert "leaves them out: Motor." in " ".join(api.check(drive).assumptions)
    api.repair(document)
    assert drive.Motor.Shape.Solids


@pytest.mark.parametrize("design", [lambda: axis(STEPPER | BELT | {"mount": "plate"}), in_bracket])
def test_a_document_reopens_with_its_train(document, design, tmp_path):
    drive = made(document, design())
    volumes = [part.Shape.Volume for part in drive.Group]
    document.saveAs(str(tmp_path / "train.FCStd"))
    FreeCAD.closeDocument(document.Name)
    reopened = FreeCAD.openDocument(str(tmp_path / "train.FCStd"))
    reopened.Drive.touch()
    reopened.recompute()
    assert [part.Shape.Volume for part in reopened.Drive.Group] == approx(volumes)
    assert reopened.Drive.MotorMount is not None
    assert_sound(reopened)


def test_an_own_coupling_needs_no_catalogue_afterwards(document):
    own = {"designation": "D25", "rated_torque": 5, "outer_diameter": 25, "length": 30}
    drive = made(document, axis(STEPPER, coupling=own))
    drive.Stroke = 250
    document.recompute()
    assert drive.Coupling.Shape.BoundBox.ZLength == approx(30)
    assert_sound(document)


def test_step_and_parts_list_have_the_train(document, tmp_path):
    design = axis(PLATE)
    drive = made(document, design)
    api.export_step(drive, tmp_path / "axis.step")
    written = Part.read(str(tmp_path / "axis.step"))
    assert written.Volume == approx(sum(part.Shape.Volume for part in drive.Group))
    text = (tmp_path / "axis.step").read_text(encoding="utf-8")
    assert all(name in text for name in ("23HS30-2804S", "ROTEX GS 14", "Motor plate NEMA 23"))
    assert api.parts_list(document) == api.parts_list(design)


def test_the_mount_can_be_exported_alone(document, tmp_path):
    mount = made(document, axis(PLATE)).MotorMount
    api.export_step(mount, tmp_path / "plate.step")
    (plate,) = Part.read(str(tmp_path / "plate.step")).Solids
    assert plate.Volume == approx(mount.Shape.Volume)


def test_a_copy_of_a_drive_has_a_train_of_its_own(document):
    drive = made(document, in_bracket())
    copy = document.copyObject(drive, True)
    copy.Placement.Base.y += 200
    document.recompute()
    assert copy.Motor is not drive.Motor and copy.MotorMount is copy.DriveSupport
    assert next(e.quantity for e in api.parts_list(document) if e.category == "motor") == 2
    assert_sound(document)


def test_links_to_each_part_are_checked_as_placed(document):
    drive = made(document, axis(STEPPER | JAW))
    links = {}
    for part in drive.Group:
        links[part.Name] = link = document.addObject("App::Link", "Link")
        link.LinkedObject = part
        link.Placement = FreeCAD.Placement(FreeCAD.Vector(300, 0, 0), FreeCAD.Rotation())
        link.Placement *= part.getGlobalPlacement()
    links["Motor"].Placement.Base.z += 0.5
    document.recompute()
    assert api.check(links["Shaft"])["coupling_misalignment"].demand == approx(0.5 / 0.21)


@pytest.mark.parametrize("layout", ["folded", "outboard"])
@pytest.mark.parametrize("pulleys", [("20-5M-15", "60-5M-15"), ("26-5M-09", "26-5M-09")])
def test_the_belt_passes_over_the_motors_bolts(document, layout, pulleys):
    """An M5 head is 5 mm high, and its washer 1 mm thick and 10 mm wide."""
    names = dict(zip(("motor_pulley", "screw_pulley"), pulleys, strict=True))
    drive = made(document, axis(STEPPER | names | {"mount": "plate", "belt_layout": layout}))
    turning = [part.Shape for part in (drive.TimingBelt, drive.MotorPulley, drive.ScrewPulley)]
    for x, y in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        head = Part.makeCylinder(5, 6, FreeCAD.Vector(x * 23.57, y * 23.57, 8))
        head.Placement = drive.Motor.Placement
        assert min(head.distToShape(shape)[0] for shape in turning) >= 1
