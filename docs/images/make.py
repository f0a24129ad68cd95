"""Remakes the screenshots of the README and the manual.

scripts/with-freecad 1.1 python3 docs/images/make.py
"""

import runpy
import sys
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parent


def main() -> None:
    """Runs inside FreeCAD's GUI."""
    import FreeCAD
    import FreeCADGui
    from helpers import gui_panel as panel
    from helpers import gui_user as user

    from BallScrewWorkbench.gui.camera import show_all

    view_settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    view_settings.SetBool("Gradient", False)
    view_settings.SetUnsigned("BackgroundColor", 0xF4F6F9FF)
    view_settings.SetBool("ShowNaviCube", False)
    user.arrange_window()
    FreeCADGui.activateWorkbench("BallScrewWorkbench")

    def save_panel(name: str, height: int) -> None:
        user.screenshot(FOLDER / f"{name}.png", user.find("BallScrewPanel"), 4, height)

    user.run("BallScrew_NewDrive")
    panel.enter(screw_stroke="700", motion_mass="30", motion_speed="5")
    save_panel("panel-axis", 310)
    user.click(user.find("suggest"))
    save_panel("panel-suggest", 440)
    panel.reach("motor.model")
    save_panel("panel-motor", 415)
    panel.pick_part("SFU1605-1000mm C7", "Generic SFU1605-3")
    save_panel("panel-parts", 250)
    panel.choose("supports.drive_end", "Generic BK12")
    panel.choose("supports.far_end", "Generic BF12")
    panel.choose("screw.housing", "DSG16H")
    panel.enter(motion_speed="8")
    user.click(user.find("verdict"))
    save_panel("panel-failure", 360)
    panel.enter(motion_speed="5", screw_overall_length="")
    panel.choose("duty.kind", "spectrum")
    for row, cells in enumerate((("300", "1500", "30"), ("600", "200", "70"))):
        user.click(user.find("loads.add"))
        for column, text in enumerate(cells):
            panel.fill_cell("loads", row, column, text)
    panel.pause()
    save_panel("panel-duty", 400)
    panel.choose("duty.kind", "Out and back")
    panel.enter(screw_stroke="300", screw_position="120")
    panel.choose("screw.thread", "Helical")
    user.press_task_button("Ok")

    FreeCAD.ActiveDocument.Drive.Label = "X axis"
    panel.edit(FreeCAD.ActiveDocument.Drive)
    panel.reach("check.life")
    user.settle(0.5)
    show_all(FreeCAD.ActiveDocument)
    user.screenshot(FOLDER / "workbench.png")
    user.close_everything()
    save_machine("gantry_router", "router")
    save_machine("three_axis_mill", "mill")
    save_threads()
    user.close_everything()
    save_mounts()


def save_view(view: Any, name: str) -> None:
    """Copies the pixels alone: FreeCAD writes the file's path into it."""
    from BallScrewWorkbench.gui.qt import QtGui

    path = str(FOLDER / f"{name}.png")
    view.saveImage(path, 900, 620, "White")
    picture = QtGui.QImage(900, 620, QtGui.QImage.Format.Format_RGB32)
    painter = QtGui.QPainter(picture)
    painter.drawImage(0, 0, QtGui.QImage(path))
    painter.end()
    picture.save(path, "PNG", 0)


def save_threads() -> None:
    import FreeCAD
    import FreeCADGui
    import Part
    from helpers import gui_user as user

    from BallScrewWorkbench import api

    scratch, shown = FreeCAD.newDocument(), FreeCAD.newDocument()
    screws = (
        ("SFU1605", "right", 12),
        ("THK WTF 2040-2", "left", 15),
        ("ATLANTA Tr 20x4 flange", "right", 12),
    )
    for row, (nut, hand, size) in enumerate(screws):
        screw = {"nut": nut, "hand": hand, "thread": "helical", "stroke": 60, "position": 55}
        supports = {"drive_end": f"BK{size}", "far_end": f"BF{size}"}
        drive = api.create_drive(
            scratch, api.design_from_dict({"screw": screw, "supports": supports})
        )
        near_half = Part.makeBox(200, 100, 400, FreeCAD.Vector(-100, 0, -50))
        for shape in (drive.Shaft.Shape, drive.Nut.Shape.cut(near_half)):
            copy = shown.addObject("Part::Feature")
            copy.Shape, copy.ViewObject.LineWidth = shape.translated((-65 * row, 0, 0)), 1
            copy.ViewObject.Deviation, copy.ViewObject.AngularDeflection = 0.02, 6
    view = FreeCADGui.getDocument(shown.Name).ActiveView
    view.setAnimationEnabled(False)
    along_the_screen = FreeCAD.Vector(0, 0, 1), FreeCAD.Vector(1, 0, 0), FreeCAD.Vector(0, 1, 0)
    view.setCameraOrientation(FreeCAD.Rotation(*along_the_screen, "XYZ").Q)
    user.settle(0.5)
    view.fitAll()
    view.getCameraNode().height = 0.7 * view.getCameraNode().height.getValue()
    save_view(view, "threads")


def save_mounts() -> None:
    import FreeCAD
    import FreeCADGui
    from helpers import gui_user as user
    from helpers.trains import MOUNTED

    from BallScrewWorkbench import api

    document = FreeCAD.newDocument()
    for row, name in enumerate(list(MOUNTED)[:5]):
        drive = api.create_drive(document, MOUNTED[name]())
        drive.Stroke, drive.Position, drive.Thread = 40, 20, "Cosmetic"
        drive.Placement.Base.y = 125 * row
    document.recompute()
    view = FreeCADGui.getDocument(document.Name).ActiveView
    view.setAnimationEnabled(False)
    view.setCameraOrientation(FreeCAD.Rotation(50, 0, 45).Q)
    user.settle(0.5)
    view.fitAll()
    view.getCameraNode().height = 0.7 * view.getCameraNode().height.getValue()
    save_view(view, "mounts")


def save_machine(example: str, name: str) -> None:
    import FreeCAD
    import FreeCADGui
    from helpers import gui_user as user

    from BallScrewWorkbench.gui.camera import show_all

    document = runpy.run_path(str(FOLDER.parents[1] / "examples" / f"{example}.py"))["document"]
    for drive in document.findObjects("App::GeometryPython"):
        drive.Thread = "Cosmetic"
    document.recompute()
    for joint in document.findObjects(Name="GroundedJoint"):
        joint.Visibility = False
    show_all(FreeCAD.ActiveDocument)
    user.settle(0.5)
    view = FreeCADGui.ActiveDocument.ActiveView
    view.getCameraNode().height = 0.8 * view.getCameraNode().height.getValue()
    save_view(view, name)
    user.close_everything()


if __name__ == "__main__":
    sys.path.insert(0, str(FOLDER.parents[1] / "tests"))
    from helpers.gui_process import run_in_gui

    status, log = run_in_gui(Path(__file__).resolve(), timeout=600)
    sys.exit(log if status else 0)
