import Part
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user
from helpers.trains import MOUNTED

from BallScrewWorkbench import api
from BallScrewWorkbench.gui.qt import QtWidgets


def figures(name):
    return [label.text() for label in user.find(name).findChildren(QtWidgets.QLabel)]


def test_the_page_shows_the_need_and_then_the_chosen_motor(document):
    user.run("BallScrew_NewDrive")
    panel.pick_part("SFU1605")
    panel.enter(motion_speed="3 m/min")
    plot = panel.reach("motor.plot")
    assert "600 rpm" in figures("motor.required")
    assert "not included: allow for it" in figures("motor.required")
    assert plot.curve.marks and not plot.curve.lines
    assert not user.find("motor.controller").isVisible()

    panel.choose("motor.model", "23HS30-2804S")
    assert "is not known" in user.find("motor.finding").text()
    panel.enter(motor_supply_voltage="48", motor_microsteps="8")
    assert "1.12 N·m" in user.find("motor.finding").text()
    assert "320" in figures("motor.controller")
    assert plot.curve.lines[0].y[0] == 1.76
    line = user.find("motor.holding_torque").findChild(QtWidgets.QLineEdit)
    assert (line.text(), line.placeholderText()) == ("", "1.9 N·m")
    user.press_task_button("Ok")
    assert document.Drive.MotorModel == "StepperOnline 23HS30-2804S"


def test_coupling_mount_and_belt_are_chosen_from_lists(document):
    user.run("BallScrew_NewDrive")
    drive = document.Drive
    panel.pick_part("SFU1204-3", "Generic SFU1204-3")
    panel.choose("motor.model", "23HS30-2804S")
    offered = panel.reach("motor.coupling")
    sizes = {offered.itemText(n).rsplit(" ", 2)[0] for n in range(offered.count())}
    assert "ROTEX GS 12" in sizes and not {"ROTEX GS 7", "ROTEX GS 24"} & sizes
    panel.choose("motor.coupling", "ROTEX GS 12 92 ShA")
    panel.choose("motor.mount", "HM10-57")
    assert drive.MotorMount is drive.DriveSupport and drive.Coupling.Shape.Solids

    panel.choose("motor.coupling", "Timing belt")
    assert (drive.Coupling, drive.MountType) == (None, "plate")
    panel.choose("motor.screw_pulley", "30-5M-15")
    panel.choose("motor.motor_pulley", "20-5M-09")
    assert drive.ScrewPulleyModel == "SATI 30-5M-09"
    assert drive.TimingBelt.Shape.Solids and drive.BeltRatio == 1.5

    user.press_task_button("Ok")
    document.undo()
    assert document.Objects == []


def test_a_double_click_on_the_coupling_opens_the_motor_page(document):
    coupling = api.create_drive(document, MOUNTED["end plate"]()).Coupling
    assert coupling.ViewObject.Proxy.doubleClicked(coupling.ViewObject)
    user.wait_for_task_panel()
    assert user.find("motor.coupling").isVisible()


def test_the_tutorial_gives_a_checked_axis_with_step_and_parts_list(document, tmp_path):
    user.run("BallScrew_NewDrive")
    panel.enter(screw_stroke="700", motion_mass="30", motion_speed="5")
    user.click(user.find("suggest"))
    user.press_task_button("Ok")
    drive = document.Drive
    assert drive.Verdict == "pass" and drive.Motor and drive.Coupling and drive.MotorMount
    with user.choosing_file(tmp_path / "axis.step"):
        user.run("BallScrew_ExportStep")
    volume = sum(part.Shape.Volume for part in drive.Group)
    assert Part.read(str(tmp_path / "axis.step")).Volume == pytest.approx(volume)
    user.run("BallScrew_PartsList")
    (sheet,) = document.findObjects("Spreadsheet::Sheet")
    listed = " ".join(str(sheet.get(f"E{row}")) for row in range(2, 10))
    assert all(part in listed for part in ("Stepper motor", "Coupling", "Motor plate", "cap screw"))
