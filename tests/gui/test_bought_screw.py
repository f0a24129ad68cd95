"""The panel for a screw that is already bought, and for a machine that is drawn with Y up."""

import FreeCAD
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user

from BallScrewWorkbench.gui.qt import Qt


def shaft_length(drive):
    return pytest.approx(drive.Shaft.Shape.BoundBox.ZLength, abs=1e-6)


@pytest.mark.parametrize(
    ("name", "length", "accuracy", "hand"),
    [
        ("SFU1605-1000mm", 1000, "", "Right"),
        ("rm1605 c5 600", 600, "C5", "Right"),
        ("SFU 1605 LH C7 L800", 800, "C7", "Left"),
    ],
)
def test_a_sellers_name_sets_length_class_and_hand(document, name, length, accuracy, hand):
    user.run("BallScrew_NewDrive")
    user.type_into(panel.reach("catalog.search"), name)
    assert all("SFU1605" in hit for hit in panel.column_of("catalog.table"))
    assert f"to set: Overall length {length}\xa0mm" in user.find("catalog.note").text()
    user.click_cell(user.find("catalog.table"), 0)  # which is the drive's nut already
    panel.pause()
    assert user.find("catalog.note").text().startswith("Applied: ")
    assert f"{length}\xa0mm" in panel.verdict_text()
    assert panel.shown("screw.overall_length") == f"{length} mm"
    user.press_task_button("Ok")
    drive = document.Drive
    assert (shaft_length(drive), drive.Hand) == (length, hand)
    assert accuracy in drive.Accuracy
    assert drive.LengthGiven == "OverallLength"


def test_a_bought_screw_gets_supports_for_the_ends_that_it_comes_with(document):
    user.run("BallScrew_NewDrive")
    panel.choose("supports.drive_end", "FK 10")
    panel.choose("supports.far_end", "FF 10")
    panel.pick_part("SFU1605-800mm")
    assert (document.Drive.DriveEnd, document.Drive.FarEnd) == ("Generic FK12", "Generic FF12")


def test_enter_takes_the_hit_and_a_single_nut_says_what_it_cannot_take(document):
    user.run("BallScrew_NewNut")
    search = user.find("catalog.search")
    user.type_into(search, "SFU2005 500mm 600mm")
    assert "says both" in user.find("catalog.note").text()
    user.type_into(search, "SFU2005 500mm LH")
    user.press_key(search, Qt.Key.Key_Return)
    panel.pause()
    assert (document.Nut.NutModel[:15], document.Nut.Hand) == ("Generic SFU2005", "Left")
    assert "Cannot be set here: Overall length" in user.find("catalog.note").text()


def test_a_search_scrolls_to_its_first_hit(drive):
    panel.edit(drive)
    table = panel.reach("catalog.table")
    table.scrollToBottom()
    user.type_into(user.find("catalog.search"), "thk")
    assert table.rowAt(0) == 0


def test_the_overall_length_stands_beside_a_stroke_until_it_is_cleared(drive):
    panel.edit(drive)
    planned = drive.OverallLength.Value
    assert panel.shown("screw.overall_length") == ""
    panel.enter(screw_overall_length="1000")
    assert (shaft_length(drive), drive.Stroke.Value) == (1000, 600)
    panel.enter(screw_stroke="990")
    assert (shaft_length(drive), panel.headline()) == (1000, "The drive fails")
    panel.enter(screw_stroke="")
    assert 800 < drive.Stroke.Value < 990
    assert panel.shown("screw.stroke") == f"{drive.Stroke.Value:g} mm"
    panel.enter(screw_stroke="600", screw_overall_length="")
    assert shaft_length(drive) == planned


def test_a_stock_length_is_chosen_from_a_menu(document):
    user.run("BallScrew_NewDrive")
    next(each for each in user.find("stock").menu().actions() if each.text() == "1000 mm").trigger()
    panel.pause()
    assert (shaft_length(document.Drive), panel.shown("screw.overall_length")) == (1000, "1000 mm")
    assert document.Drive.Stroke.Value > 800


def test_gravity_is_shown_and_a_new_drive_keeps_its_incline(document):
    user.run("BallScrew_NewDrive")
    assert user.find("gravity").currentText() == "Along −Z"
    panel.choose("orientation", "motor above")
    panel.choose("gravity", "−Y")
    axis = document.Drive.Placement.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
    assert tuple(axis) == pytest.approx((0, -1, 0), abs=1e-9)
    assert user.find("orientation").currentText() == "Vertical, motor above"
    user.press_task_button("Cancel")
    assert document.Objects == []


def test_a_placed_drive_keeps_its_place_when_gravity_changes(drive):
    before = drive.Placement
    panel.edit(drive)
    panel.choose("gravity", "+X")
    assert drive.Placement == before
    assert user.find("orientation").currentText() == "Vertical, motor above"
