"""Export STEP of a whole machine, and FreeCAD's own File > Export of one."""

import runpy

import FreeCAD
import ImportGui
import Part
import pytest
from helpers import gui_user as user
from helpers.assemblies import at, box, link, needs_assembly, sfu
from helpers.documents import PROJECT
from helpers.step_files import assert_holds, colours, product_names, shown, shown_in
from helpers.trains import MOUNTED

from BallScrewWorkbench import api
from BallScrewWorkbench.document.export.colours import _read_colours
from BallScrewWorkbench.gui.qt import QtCore, QtWidgets, main_window


def export(path, *selected):
    user.select(*selected)
    with user.choosing_file(path):
        user.run("BallScrew_ExportStep")
    return path


@needs_assembly
def test_the_jointed_mill_is_written_whole_by_both_exports(tmp_path):
    mill = runpy.run_path(str(PROJECT / "examples" / "three_axis_mill.py"))["mill"]
    user.settle()
    assert_holds(export(tmp_path / "ours.step", mill), shown_in(mill))
    assert "Parts: 30." in main_window().statusBar().currentMessage()
    assert not user.has_message()
    ImportGui.export([mill], str(tmp_path / "freecad.step"))
    assert_holds(tmp_path / "freecad.step", shown_in(mill))


def test_without_a_selection_all_that_is_shown_is_written(document, tmp_path):
    frame = document.addObject("App::Part", "Frame")
    folder = frame.newObject("App::DocumentObjectGroup", "Plates")
    folder.addObject(frame.newObject("Part::Box", "Plate"))
    left = box(document, "Left", (5, 6, 7), (0, 0, 40))
    right = document.addObject("Part::Mirroring", "Right")
    right.Source = left
    frame.addObjects([left, right])
    box(document, "Cover", (1, 1, 1)).Visibility = False
    document.recompute()
    user.settle()
    assert_holds(export(tmp_path / "all.step"), [document.Plate.Shape, left.Shape, right.Shape])
    assert "Hidden objects are left out: Cover." in user.take_message()


def test_colours_are_the_same_on_screen_and_in_the_saved_file(document, tmp_path):
    red, green, blue, yellow = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0), (1.0, 1.0, 0.0)
    box(document, "Red", (1, 2, 3)).ViewObject.ShapeColor = red
    box(document, "Faces", (2, 3, 4)).ViewObject.DiffuseColor = [green] * 5 + [blue]
    original = box(document, "Original", (3, 4, 5))
    original.Visibility = False
    view = link(document, original, "Painted", at(50)).ViewObject
    view.OverrideMaterial, view.ShapeMaterial = True, FreeCAD.Material(DiffuseColor=yellow)
    document.recompute()
    assert colours(export(tmp_path / "a.step")) == {red, green, blue, yellow}
    document.saveAs(str(tmp_path / "a.FCStd"))
    stored = _read_colours(document.FileName)
    assert [stored[name] for name in ("Red", "Faces", "Painted")] == [
        [red], [green] * 5 + [blue], [yellow]
    ]  # fmt: skip


def test_the_file_type_chooses_helical_threads(document, tmp_path):
    drive = api.create_drive(document, sfu(screw={"stroke": 20}))
    offered = []

    def choose_last_type():
        if chooser := QtWidgets.QApplication.activeModalWidget():
            timer.stop()
            offered.append(chooser.nameFilters())
            chooser.selectNameFilter(chooser.nameFilters()[-1])

    timer = QtCore.QTimer(interval=0)
    timer.timeout.connect(choose_last_type)

    def shaft_faces(name):
        timer.start()
        solids = Part.read(str(export(tmp_path / name, drive))).Solids
        return len(max(solids, key=lambda solid: solid.BoundBox.XLength).Faces)

    asked = shaft_faces("asked.step")
    assert asked > len(drive.Shaft.Shape.Faces)
    drive.Thread = "Helical"
    assert shaft_faces("modelled.step") == asked
    plain = "STEP (*.step *.stp)"
    assert offered == [[plain, "STEP with helical threads (*.step *.stp)"], [plain]]


def test_a_drive_with_a_plate_is_written_with_it(drive, document, tmp_path):
    bed = box(document, "Bed", (900, 200, 20), (-100, -100, -20))
    box(document, "Other", (1, 2, 3))
    path = export(tmp_path / "two.step", drive, bed)
    assert_holds(path, [shown(drive), bed.Shape])
    assert {"Bed", "Router X"} < set(product_names(path))


def test_a_made_mount_is_written_alone(document, tmp_path):
    mount = api.create_drive(document, MOUNTED["bracket"]()).MotorMount
    (solid,) = Part.read(str(export(tmp_path / "bracket.step", mount))).Solids
    assert solid.Volume == pytest.approx(mount.Shape.Volume)
