"""Check all with a broken drive, and the holes of a whole plate."""

import FreeCADGui
from helpers import gui_panel as panel
from helpers import gui_user as user
from helpers.assemblies import at, body, sfu

from BallScrewWorkbench import api


def test_check_all_lists_a_broken_drive_before_the_others(document, drive):
    broken = api.create_drive(document, sfu())
    broken.Label, broken.Placement = "Broken", at(y=300) * broken.Placement
    broken.NutModel = "No such nut"
    user.run("BallScrew_CheckAll")
    assert panel.column_of("drives") == ["Broken", "Router X"]
    assert "No such nut" in user.find("verdict.text").text()
    user.click_cell(user.find("drives"), 1)
    assert "EBB 2005" in user.find("verdict.text").text()
    assert user.find("outline").isVisible()
    user.report_view().clear()  # FreeCAD reports the failed recompute there


def test_a_plate_alone_gets_the_holes_of_all_its_parts(document, drive):
    plate, _ = body(document, "Plate", (900, 200, 30), (-100, -100, -30))
    user.select(plate)
    user.run("BallScrew_HoleSketch")
    assert "Holes in Plate: 6 × M6." in user.take_message()
    (sketch,) = FreeCADGui.Selection.getSelection()
    assert (len(sketch.Geometry), sketch in plate.Group, document.UndoCount) == (6, True, 1)
