"""What a user has attached or jointed to a face stays there when the faces are renumbered."""

import shutil

import FreeCAD
import pytest
from helpers.assemblies import box, needs_assembly, sfu
from helpers.documents import PROJECT

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.stand_ins import stand_ins


def far_tip(shaft):
    shape = shaft.Shape.copy()
    shape.Placement = FreeCAD.Placement()
    number, _ = max(enumerate(shape.Faces, 1), key=lambda each: each[1].BoundBox.ZMin)
    return f"Face{number}"


def encoder_on(drive):
    encoder = drive.Document.addObject("Part::Cylinder", "Encoder")
    support = "AttachmentSupport" if hasattr(encoder, "AttachmentSupport") else "Support"
    setattr(encoder, support, [(drive.Shaft, far_tip(drive.Shaft))])
    encoder.MapMode = "FlatFace"
    encoder.recompute()
    return encoder


@pytest.mark.parametrize("longer", [0, 100])
def test_an_attachment_stays_on_the_far_tip_when_the_stub_gets_a_keyway(document, longer):
    drive = api.create_drive(document, sfu())
    encoder, before = encoder_on(drive), far_tip(drive.Shaft)
    start = encoder.Placement.Base
    drive.DriveStub, drive.Stroke = "Keyway", drive.Stroke.Value + longer
    document.recompute()
    assert far_tip(drive.Shaft) != before
    assert tuple(encoder.Placement.Base - start) == pytest.approx((0, 0, longer), abs=1e-6)


def test_an_attachment_stays_when_a_format_1_shaft_loses_its_necks(document, tmp_path):
    stored = PROJECT / "tests/fixtures/format-1/freecad-0.20/machine.FCStd"
    opened = FreeCAD.openDocument(str(shutil.copy(stored, tmp_path)))
    drive = opened.Drive
    encoder, before = encoder_on(drive), far_tip(drive.Shaft)
    start = encoder.Placement
    drive.Shaft.touch()
    opened.recompute()
    assert far_tip(drive.Shaft) != before
    assert pytest.approx(start.toMatrix().A, abs=1e-6) == encoder.Placement.toMatrix().A


@needs_assembly
def test_a_joint_follows_through_the_link_of_the_shaft(document):
    drive = api.create_drive(document, sfu())
    assembly = api.add_to_assembly(drive)
    wheel, link = box(document, "Wheel", (5, 5, 5)), stand_ins(drive)["shaft"]
    assembly.addObject(wheel)
    joint = api.add_fixed_joint(assembly, link, wheel)
    owner, (path, *_) = joint.Reference1
    joint.Reference1 = owner, [path + far_tip(drive.Shaft)] * 2
    before = far_tip(drive.Shaft)
    drive.DriveStub = "Keyway"
    document.recompute()
    assert far_tip(drive.Shaft) != before
    assert joint.Reference1[1] == [path + far_tip(drive.Shaft)] * 2
