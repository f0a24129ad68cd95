"""The commands for the user's machine, run from the menu on a real selection."""

import runpy

import FreeCAD
import FreeCADGui
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user
from helpers.assemblies import HAS_ASSEMBLY, LEFT, RIGHT, TOP, array, at, body, box
from helpers.documents import PROJECT
from helpers.gui_view import pick

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.stand_ins import stand_ins


def assert_sound(document):
    assert [obj.Name for obj in document.Objects if "Up-to-date" not in obj.State] == []


def lines(name):
    model = user.find(name).model()
    return [model.index(row, 0).data() for row in range(model.rowCount())]


def marks():
    scene = FreeCADGui.ActiveDocument.ActiveView.getSceneGraph()
    return [
        node.getNumChildren() for node in scene.getChildren() if node.getName() == "ClearanceMark"
    ]


@pytest.fixture
def bed(document):
    return box(document, "Bed", (900, 200, 30), (-100, -100, -30))


def test_attach_and_detach_are_one_undo_step_each(document, drive, bed):
    pick((bed, RIGHT), (bed, LEFT), (bed, TOP))
    user.run("BallScrew_Attach")
    user.press_task_button("Ok")
    assert (drive.Placement.Base.x, document.UndoCount) == (pytest.approx(800 - 33), 1)
    pick((drive, "Nut.Face1"))
    user.run("BallScrew_Detach")
    assert (drive.AttachedTo, document.UndoCount) == ([], 2)
    document.undo()
    document.undo()
    document.recompute()
    assert (drive.Placement.Base.x, drive.Stroke.Value) == (0, 600)
    assert "ReadOnly" not in drive.getPropertyStatus("Stroke")


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("Attach", "Also select a face"),
        ("Detach", "is not attached"),
        ("MovingMass", "then the bodies"),
        ("HoleSketch", "Select one support"),
    ],
)
def test_a_selection_that_will_not_do_is_explained(document, drive, command, words):
    user.select(drive)
    user.run(f"BallScrew_{command}")
    assert words in user.take_message()
    assert document.UndoCount == 0


def test_the_moving_mass_is_chosen_in_a_panel(document, drive):
    table, _ = body(document, "Table", (400, 250, 20))
    pick((drive, ""), (table, f"TableBlock.{TOP}"))
    user.run("BallScrew_MovingMass")
    assert (lines("bodies"), user.find("total").text()) == (["Table"], "Moving mass: 15.7 kg")
    user.type_into(user.find("density"), "2.7")
    assert "Density must be between" in user.find("total").text()
    user.press_task_button("Ok")
    assert "Density must be between" in user.take_message()
    user.choose(user.find("material"), "Aluminium")
    user.type_into(user.find("added"), "600 g")
    user.press_task_button("Ok")
    assert (drive.Mass.Value, document.UndoCount) == (pytest.approx(6), 1)

    user.select(drive)
    user.run("BallScrew_MovingMass")
    assert user.find("total").text() == "Moving mass: 6 kg"
    user.choose(user.find("material"), "Steel")
    user.press_task_button("Cancel")
    assert (drive.Mass.Value, document.UndoCount) == (pytest.approx(6), 1)


def test_clearance_lists_and_marks_the_hits(document, drive, bed):
    user.run("BallScrew_Clearance")
    assert user.find("headline").text() == "The way is clear."
    user.press_task_button("Close")
    # The flange is 10 thick and lies before the nut's origin.
    stop = box(document, "Stop", (20, 10, 40), (drive.Nut.Placement.Base.z + 300, 22, 0))
    user.run("BallScrew_Clearance")
    assert (lines("hits"), marks()) == (["Nut hits Stop from Position 300.0 to 330.0 mm."], [5])
    user.press_task_button("Close")
    assert (marks(), document.UndoCount) == ([], 0)
    user.select(drive, stop)
    user.run("BallScrew_Clearance")
    assert lines("hits") == [
        "Stop hits Router X / Far end support from Position 331.0 to 371.0 mm."
    ]


def test_mounting_holes_go_into_a_body_and_a_pocket_takes_them(document, drive):
    plate, block = body(document, "Plate", (900, 200, 30), (-100, -100, -30))
    pick((drive, "DriveSupport.Face1"), (plate, f"PlateBlock.{TOP}"))
    user.run("BallScrew_HoleSketch")
    assert "4 × M6" in user.take_message()
    (sketch,) = FreeCADGui.Selection.getSelection()
    assert (sketch in plate.Group, sketch.ViewObject.isVisible(), document.UndoCount) == (
        True,
        True,
        1,
    )
    pocket = plate.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile = sketch
    document.recompute()
    assert len(plate.Shape.Faces) == len(block.Shape.Faces) + 2 * 4
    assert_sound(document)


def test_check_takes_the_array_element_that_was_clicked(document, drive):
    pair = array(document, drive, "Pair", [at(y=300), at(y=600)], with_elements=False)
    document.recompute()
    pick((pair, "1.Nut.Face1"))
    user.run("BallScrew_Check")
    assert lines("drives") == ["Pair [1]"]


def test_add_to_assembly(document, drive):
    user.run("BallScrew_AddToAssembly")
    if not HAS_ASSEMBLY:
        assert "FreeCAD 1.0" in user.take_message()
        return
    assert_sound(document)
    assert (float(document.Screw.Distance), document.UndoCount) == (5, 1)
    assert [each.ViewObject.isVisible() for each in (drive.Nut, stand_ins(drive)["nut"])] == [
        False,
        True,
    ]
    FreeCADGui.runCommand("Std_Undo")
    assert (len(document.Objects), drive.Nut.ViewObject.isVisible()) == (5, True)
    FreeCADGui.runCommand("Std_Redo")
    drive.Position = 200
    document.recompute()
    assert stand_ins(drive)["nut"].Placement.isSame(drive.Nut.getGlobalPlacement(), 1e-6)
    user.select(drive)
    FreeCADGui.runCommand("Std_Delete")
    user.settle()
    assert document.findObjects("App::Link") == []
    assert_sound(document)


def test_the_mill_runs_as_a_macro():
    runpy.run_path(str(PROJECT / "examples" / "three_axis_mill.py"))
    assert_sound(FreeCAD.ActiveDocument)
    user.run("BallScrew_CheckAll")
    assert sorted(lines("drives")) == ["X axis", "Y axis", "Z axis"]


def test_the_mass_panel_closes_with_its_document(drive, document):
    table = document.addObject("Part::Box", "Table")
    document.recompute()
    user.select(drive, table)
    user.run("BallScrew_MovingMass")
    assert FreeCADGui.Control.activeDialog()
    FreeCAD.closeDocument(document.Name)
    user.wait_until(lambda: not FreeCADGui.Control.activeDialog())


def test_a_part_that_is_a_cuts_tool_still_belongs_to_its_drive(drive, document):
    cut = document.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = document.addObject("Part::Box", "Block"), drive.Nut
    drive.addObject(cut)  # as the Part workbench of FreeCAD 1.0 does
    document.recompute()
    user.tree_icon(drive)
    assert api.check(drive).verdict == drive.Verdict == "pass"


def test_suggest_keeps_a_drive_standing_on_its_face(drive, document):
    bed = document.addObject("Part::Box", "Bed")
    bed.Length, bed.Width = 900, 200
    document.recompute()
    api.attach(drive, (bed, "Face6"))
    panel.edit(drive)
    user.click(user.find("suggest"))
    assert panel.headline() == "The drive passes"
    assert {ends[:2] for ends in panel.column_of("suggest.picks", 1)} <= {"BK", "EK"}
