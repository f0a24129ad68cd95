from dataclasses import replace

import FreeCAD
import FreeCADGui
import pytest
from helpers import gui_user as user

from BallScrewWorkbench import api
from BallScrewWorkbench.gui.icons import icon


def reopened(document, folder):
    path = str(folder / "machine.FCStd")
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    opened = FreeCAD.openDocument(path)
    user.settle()
    return opened


def test_the_tree_icon_shows_the_verdict(drive, document):
    seen = []
    for speed in (100, 1000, 0):
        drive.Speed = speed
        document.recompute()
        assert drive.ViewObject.Proxy.getIcon() == icon(f"drive-{drive.Verdict}")
        seen.append((drive.Verdict, user.tree_icon(drive)))
    assert [verdict for verdict, _ in seen] == ["pass", "fail", "unknown"]
    assert seen[0][1] != seen[1][1] != seen[2][1]


def test_deleting_a_drive_deletes_its_parts_and_undo_brings_them_back(drive, document):
    user.select(drive)
    FreeCADGui.runCommand("Std_Delete")
    user.settle()
    assert document.Objects == []
    document.undo()
    document.recompute()
    assert document.Drive.Verdict == "pass"
    assert len(document.Drive.Group) == len(document.Drive.ViewObject.claimChildren()) == 4


def test_a_foreign_object_cannot_be_dropped_in_and_outlives_the_drive(drive, document):
    motor = document.addObject("Part::Box", "Motor")
    assert not drive.ViewObject.canDropObject(motor)
    drive.addObject(motor)  # as a macro still can
    document.recompute()
    assert drive.Verdict == "pass"
    placed = motor.getGlobalPlacement()
    user.select(drive)
    FreeCADGui.runCommand("Std_Delete")
    assert document.Objects == [motor]
    assert pytest.approx(placed.toMatrix().A) == motor.Placement.toMatrix().A


def test_a_saved_document_keeps_what_the_user_hid_and_offers_nothing(drive, document, tmp_path):
    drive.FarSupport.ViewObject.hide()
    opened = reopened(document, tmp_path)
    assert (opened.Nut.Visibility, opened.FarSupport.Visibility) == (True, False)
    assert not user.has_message()
    user.run("BallScrew_UpdateCatalog")
    assert "up to date" in user.take_message()


def test_outdated_rows_are_offered_on_opening_without_blocking(drive, document, tmp_path):
    design = api.design_of(drive)
    api.create_drive(document, replace(design, nut=replace(design.nut, dynamic_rating=1234.0)))
    opened = reopened(document, tmp_path)
    user.wait_until(user.has_message)
    assert user.Application.activeModalWidget() is None
    assert "dynamic_rating 1234" in user.take_message("Not now")
    assert api.design_of(opened.Drive001).nut.dynamic_rating == 1234
    user.run("BallScrew_UpdateCatalog")
    user.take_message("Update")
    assert api.design_of(opened.Drive001).nut == design.nut
    assert opened.UndoNames == ["Update catalogue data"]


def test_repair_is_offered_for_a_file_that_was_saved_without_the_addon(drive, document, tmp_path):
    for obj in document.Objects:
        obj.Proxy = obj.ViewObject.Proxy = None
    opened = reopened(document, tmp_path)
    assert "Router X" in user.take_message("Not now")
    for command in ("Edit", "ExportStep", "ShaftDrawing", "MovingMass"):
        user.run(f"BallScrew_{command}")
        assert "run Repair" in user.take_message()

    opened = reopened(opened, tmp_path)
    user.take_message("Repair")
    assert opened.Drive.ViewObject.Proxy.getIcon() == icon("drive-pass")
    assert opened.Nut.ViewObject.Proxy.getIcon() == icon("nut")
    opened.Drive.Stroke = 2000
    opened.recompute()
    assert opened.Drive.Verdict == "fail"
