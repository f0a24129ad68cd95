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


def test_the_tutorials_pick_has_holes_stands_on_a_bed_and_shows_its_motor():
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
    panel.enter(screw_stroke="180", motion_mass="5", motion_speed="5")
    user.click(panel.reach("suggest"))
    drive, names = FreeCAD.ActiveDocument.Drive, panel.column_of("suggest.picks")
    user.click_cell(user.find("suggest.picks"), names.index("THK BNK 2010-2.5"))
    screw = api.design_of(drive).screw
    assert (screw.stroke, screw.overall_length) == (180, 499)  # the shortest that THK lists
    user.click_cell(user.find("suggest.picks"), names.index("THK EBB 1605-4"))
    screw = api.design_of(drive).screw
    assert (screw.nut, screw.stroke, screw.overall_length) == ("THK EBB 1605-4", 180, None)
