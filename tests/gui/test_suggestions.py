"""Suggest, as a user of the panel meets it."""

import FreeCAD
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog.flange_holes import flange_holes
from BallScrewWorkbench.document.preferences import PREFERRED_MAKER, parameters
from BallScrewWorkbench.gui.panels.suggestions import Suggestions
from BallScrewWorkbench.gui.preferences_page import PreferencesPage
from BallScrewWorkbench.gui.qt import QtWidgets

TUTORIAL = {"screw_stroke": "700", "motion_mass": "30", "motion_speed": "5"}


def suggested(**settings):
    user.run("BallScrew_NewDrive")
    panel.enter(**settings)
    user.click(panel.reach("suggest"))
    return FreeCAD.ActiveDocument.Drive


@pytest.fixture
def prefer():
    def choose(maker):
        page = PreferencesPage()
        page.loadSettings()
        choice = page.form.findChild(QtWidgets.QComboBox, "suggest.prefer")
        choice.setCurrentIndex(choice.findData(maker))
        page.saveSettings()

    yield choose
    parameters().RemString(PREFERRED_MAKER)


def test_the_first_pick_has_holes_stands_on_a_bed_and_shows_its_motor():
    design = api.design_of(suggested(screw_stroke="600", motion_mass="80", motion_speed="10"))
    assert flange_holes(design.nut).angles
    assert design.drive_unit.axis_height == design.far_unit.axis_height > 0
    assert float(panel.column_of("suggest.picks", 4)[0]) == round(10_000 / design.nut.lead)
    torque = api.check(design).values["peak_torque"]
    assert float(panel.column_of("suggest.picks", 3)[0]) == pytest.approx(torque, rel=0.01)


def test_the_preference_favours_trade_parts(prefer):
    prefer("trade")
    drive = suggested(screw_stroke="600", motion_mass="80", motion_speed="10")
    assert api.design_of(drive).nut.maker in ("Generic", "TBI")


def test_a_finished_screw_brings_its_length_and_the_next_pick_takes_it_away(monkeypatch):
    shipped = api.load_catalog()
    nuts = [shipped.nut("BNK 2010-2.5"), shipped.nut("THK EBB 1605-4")]
    monkeypatch.setattr(Suggestions, "_on_offer", lambda _: api.Catalog([*nuts, *shipped.supports]))
    user.run("BallScrew_NewDrive")
    user.click(panel.reach("suggest.drive_train"))
    panel.enter(screw_stroke="180", motion_mass="5", motion_speed="5")
    user.click(panel.reach("suggest"))
    drive, names = FreeCAD.ActiveDocument.Drive, panel.column_of("suggest.picks")
    user.click_cell(user.find("suggest.picks"), names.index("THK BNK 2010-2.5"))
    screw = api.design_of(drive).screw
    assert (screw.stroke, screw.overall_length) == (180, 499)  # the shortest that THK lists
    user.click_cell(user.find("suggest.picks"), names.index("THK EBB 1605-4"))
    screw = api.design_of(drive).screw
    assert (screw.nut, screw.stroke, screw.overall_length) == ("THK EBB 1605-4", 180, None)


def test_three_figures_give_a_checked_axis_with_motor_coupling_and_mount():
    drive = suggested(**TUTORIAL)
    rows = panel.column_of("suggest.picks")
    assert api.design_of(drive).motor_model.designation in rows[0]
    assert "48 V" in user.find("suggest.note").text()
    assert panel.headline() == "The drive passes"
    other = next(at for at, row in enumerate(rows) if row.split("\n")[1] not in rows[0])
    user.find("suggest.all").click()
    user.click_cell(user.find("suggest.picks"), other)
    assert api.design_of(drive).motor_model.designation in rows[other]
    assert panel.headline() == "The drive passes"
    user.click_cell(user.find("suggest.picks"), 0)
    user.press_task_button("Ok")
    design = api.design_of(drive)
    assert (design.motor_model.frame, design.motor.supply_voltage) == ("NEMA 23", 48)
    assert drive.Verdict == "pass"
    assert all(part.Shape.isValid() for part in (drive.Motor, drive.Coupling, drive.MotorMount))


def test_suggest_chooses_its_own_motor_afresh_in_a_later_sitting_and_keeps_the_users():
    drive = suggested(**TUTORIAL)
    user.press_task_button("Ok")
    light = api.design_of(drive).motor_model
    panel.edit(drive)
    assert user.find("suggest.drive_train").isChecked()
    panel.enter(motion_mass="200", motion_force="1500")
    user.click(panel.reach("suggest"))
    heavy = api.design_of(drive)
    assert heavy.motor_model != light and not heavy.motor.supply_voltage  # a servo
    assert panel.headline() == "The drive passes"

    panel.enter(motion_mass="30", motion_force="0")
    panel.reach("motor.model")
    panel.choose("motor.model", "23HS30-2804S")
    user.click(panel.reach("suggest"))
    assert api.design_of(drive).motor_model.designation == "23HS30-2804S"
    assert panel.headline() == "The drive passes"


def test_clearing_the_box_takes_the_suggested_train_away_and_leaves_it_clear():
    drive = suggested(**TUTORIAL)
    user.click(panel.reach("suggest.drive_train"))
    user.press_task_button("Ok")
    assert (drive.Motor, drive.Coupling, drive.MotorMount) == (None, None, None)
    panel.edit(drive)
    assert not user.find("suggest.drive_train").isChecked()


def test_a_motor_whose_data_was_typed_in_is_not_replaced():
    design = api.design_of(suggested(**TUTORIAL, motor_peak_torque="2", motor_rated_torque="1"))
    assert (design.motor.peak_torque, design.motor_model) == (2, None)
    assert "The motor that you have described is kept" in user.find("suggest.note").text()
