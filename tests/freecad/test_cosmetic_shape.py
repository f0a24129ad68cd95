"""A cosmetic thread leaves every solid plain, and stored documents gain the choice."""

import json
import math

import FreeCAD
import Part
import pytest
from helpers.assemblies import sfu
from helpers.documents import PROJECT, assert_sound

from BallScrewWorkbench import api


def test_the_shapes_are_those_of_a_plain_drive(document):
    plain, cosmetic = (
        api.create_drive(document, sfu({"thread": t})) for t in ("plain", "cosmetic")
    )
    for name in ("Shaft", "Nut"):
        ours, theirs = getattr(cosmetic, name), getattr(plain, name)
        assert ours.ShapeKey == theirs.ShapeKey
        assert ours.Placement.toMatrix().A == theirs.Placement.toMatrix().A
        assert [face.Area for face in ours.Shape.Faces] == [f.Area for f in theirs.Shape.Faces]
        assert json.loads(ours.CosmeticThread)["internal"] == (name == "Nut")
        assert theirs.CosmeticThread == ""


@pytest.mark.parametrize(("rotating", "sense"), [("shaft", -1), ("nut", 1)])
def test_a_quarter_of_the_lead_is_a_quarter_turn(document, rotating, sense):
    drive = api.create_drive(document, sfu({"thread": "cosmetic", "housing": ""}))
    drive.Rotating, drive.Position = rotating.title(), 1.25
    document.recompute()
    assert_sound(document)
    across = getattr(drive, rotating.title()).Placement.Rotation.multVec(FreeCAD.Vector(1, 0, 0))
    assert math.degrees(math.atan2(across.y, across.x)) == pytest.approx(90 * sense)


def test_an_export_is_plain_unless_real_threads_are_asked_for(document, tmp_path):
    shafts = [
        api.create_shaft(document, sfu({"thread": thread, "stroke": 20}))
        for thread in ("cosmetic", "helical")
    ]
    for real_threads, like in zip((False, True), shafts, strict=True):
        api.export_step(shafts[0], tmp_path / "shaft.step", real_threads=real_threads)
        written = Part.read(str(tmp_path / "shaft.step"))
        assert written.Volume == pytest.approx(like.Shape.Volume, rel=1e-3)


def test_grooves_that_could_not_be_cut_are_still_shown(document):
    drive = api.create_drive(document, sfu({"thread": "cosmetic", "starts": 4}))
    assert_sound(document)
    assert json.loads(drive.Shaft.CosmeticThread)["groove_share"] < 1


def test_a_document_of_release_1_gains_the_choice_and_keeps_its_values():
    document = FreeCAD.openDocument(
        str(PROJECT / "tests/fixtures/format-1/freecad-0.20/machine.FCStd")
    )
    try:
        threaded = [obj for obj in document.Objects if "Thread" in obj.PropertiesList]
        for obj in threaded:
            assert obj.getEnumerationsOfProperty("Thread") == ["Plain", "Helical", "Cosmetic"]
        drives = [obj for obj in threaded if obj.BallScrewType == "Drive"]
        assert {drive.Thread for drive in drives} == {"Plain", "Helical"}
        for drive in drives:
            assert drive.Shaft.Thread == drive.Nut.Thread == drive.Thread
            drive.Thread = "Cosmetic"
        document.recompute()
        assert all(drive.Shaft.CosmeticThread for drive in drives)
    finally:
        FreeCAD.closeDocument(document.Name)
