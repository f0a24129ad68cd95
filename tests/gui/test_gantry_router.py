"""The router of examples/gantry_router.py, made and used through the commands alone."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user
from helpers.assemblies import BACK, BOTTOM, FRONT, HAS_ASSEMBLY, LEFT, RIGHT, TOP, box
from helpers.gui_view import drag, look_from_above, pick

from BallScrewWorkbench.document.assembly.stand_ins import stand_ins

pytestmark = pytest.mark.skipif(not HAS_ASSEMBLY, reason="needs the Assembly workbench")

SECONDS_FOR_A_TEST = 400
BLOCKS = {
    "Bed": ((800, 1000, 30), (0, 0, -30)),
    "LeftUpright": ((60, 80, 255), (30, 50, 45)),
    "RightUpright": ((60, 80, 255), (710, 50, 45)),
    "Beam": ((740, 60, 100), (30, 60, 300)),
    "Carriage": ((110, 15, 330), (70, 0, 180)),
    "Spindle": ((80, 80, 200), (85, -125, 300)),
}


def whole(*objects):
    pick(*((obj, "") for obj in objects))


def new_axis(label, nut, base, faces, across=None, brake=None):
    pick()
    user.run("BallScrew_NewDrive")
    drive = FreeCAD.ActiveDocument.findObjects(Name="^Drive[0-9]*$")[-1]
    panel.pick_part(nut)
    panel.choose("screw.housing", "DSG16H")
    panel.enter(motion_speed="5 m/min", **({"motor_brake_torque": brake} if brake else {}))
    user.press_task_button("Ok")
    drive.Label = label
    pick((drive, ""), *((base, face) for face in faces))
    user.run("BallScrew_Attach")
    if across:
        panel.enter(attach_across=across)
    user.press_task_button("Ok")
    return drive


def build(document):
    bed, left, right, beam, carriage, spindle = (box(document, n, *BLOCKS[n]) for n in BLOCKS)
    document.recompute()
    y_left = new_axis("Y left", "SFU1610", bed, (FRONT, BACK, TOP), across="340")
    y_right = new_axis("Y right", "SFU1610", bed, (FRONT, BACK, TOP), across="-340")
    x = new_axis("X axis", "SFU1610", beam, (LEFT, RIGHT, FRONT))
    z = new_axis("Z axis", "SFU1605", carriage, (TOP, BOTTOM, FRONT), brake="1")
    gantry = [left, right, beam]
    for drive, carried in ((y_left, gantry), (y_right, gantry), (x, [carriage]), (z, [spindle])):
        whole(drive, *carried)
        user.run("BallScrew_AddToAssembly")
    whole(y_left, *gantry, x, carriage, z, spindle)
    user.run("BallScrew_MovingMass")
    user.choose(user.find("material"), "Aluminium")
    user.press_task_button("Ok")
    return [y_left, y_right, x, z]


def assert_whole(document, y_position):
    """All is where a gantry at this Position has it, and the tree agrees with Check all."""
    drives = document.findObjects(Name="^Drive[0-9]*$")
    assert [obj.Label for obj in document.Objects if "Up-to-date" not in obj.State] == []
    assert [drive.Position.Value for drive in drives[:2]] == pytest.approx([y_position] * 2)
    for name, (_, (x, y, z)) in BLOCKS.items():
        placed = document.getObject(name).Placement
        expected = (x, y if name == "Bed" else y + y_position, z)
        assert tuple(placed.Base) == pytest.approx(expected, abs=1e-3), name
        assert placed.Rotation.isSame(FreeCAD.Rotation(), 1e-9), name
    for drive in drives:
        for role, part in (("shaft", drive.Shaft), ("nut", drive.Nut)):
            shown = stand_ins(drive)[role].Placement.Base
            assert shown.isEqual(part.getGlobalPlacement().Base, 1e-3), (drive.Label, role)
    in_tree = {drive.Label: drive.Verdict for drive in drives}
    assert "fail" not in in_tree.values()
    user.run("BallScrew_CheckAll")
    assert sorted(panel.column_of("drives")) == sorted(in_tree)
    user.press_task_button("Close")
    assert {drive.Label: drive.Verdict for drive in drives} == in_tree


def test_build_drag_resize_undo_reopen_and_export(document, tmp_path):
    y_left, y_right, *_ = build(document)
    assert (y_right.Twin, y_left.Screws, y_right.Screws) == (y_left, 2, 2)
    assert_whole(document, 0)

    (assembly,) = document.findObjects("Assembly::AssemblyObject")
    pick()
    FreeCADGui.ActiveDocument.setEdit(assembly)
    look_from_above()
    drag((600, 90, 400), (600, 290, 400), steps=3)  # a brisk one
    FreeCADGui.ActiveDocument.resetEdit()
    dragged = y_left.Position.Value
    assert 180 < dragged < 205  # its first few pixels only start the drag
    assert "bad solve" not in user.report_view().toPlainText()
    assert_whole(document, dragged)

    panel.edit(y_right)
    panel.pick_part("SFU1605")
    user.press_task_button("Ok")
    assert ["SFU1605" in drive.NutModel for drive in (y_left, y_right)] == [True, True]
    FreeCADGui.runCommand("Std_Undo")
    FreeCADGui.runCommand("Std_Refresh")
    user.settle()
    assert ["SFU1610" in drive.NutModel for drive in (y_left, y_right)] == [True, True]
    assert_whole(document, dragged)

    document.saveAs(str(tmp_path / "router.FCStd"))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(str(tmp_path / "router.FCStd"))
    user.settle()
    assert_whole(document, dragged)

    whole(*document.findObjects("Assembly::AssemblyObject"))
    with user.choosing_file(tmp_path / "router.step"):
        user.run("BallScrew_ExportStep")
    written = Part.read(str(tmp_path / "router.step")).Solids
    (beam,) = (solid for solid in written if solid.Volume == pytest.approx(740 * 60 * 100))
    assert beam.BoundBox.YMin == pytest.approx(60 + dragged, abs=1e-3)
