import re

import FreeCAD
import FreeCADGui
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.placing import attach
from BallScrewWorkbench.document.storage.settings import SETTINGS
from BallScrewWorkbench.gui.panels import editing
from BallScrewWorkbench.gui.qt import Qt, QtWidgets


def axis_of(drive):
    return tuple(drive.Placement.Rotation.multVec(FreeCAD.Vector(0, 0, 1)))


def test_from_three_figures_to_a_checked_drive_in_one_undo_step():
    user.run("BallScrew_NewDrive")
    # With the keyboard alone: each Enter goes on, and the last presses Suggest.
    for text in ("600", "80", "10", ""):
        focused = user.wait_until(user.Application.focusWidget)
        for letter in text:
            user.press_key(focused, Qt.Key.Key_unknown, letter)
        user.press_key(focused, Qt.Key.Key_Return)
        user.settle()
    document = FreeCAD.ActiveDocument
    picks = panel.column_of("suggest.picks")
    assert picks[0].startswith(document.Drive.NutModel)
    on_blocks = panel.column_of("suggest.picks", 1).index("BK12 / BF12", 1)
    user.find("suggest.all").click()
    user.click_cell(user.find("suggest.picks"), on_blocks)
    assert picks[on_blocks].startswith(document.Drive.NutModel)
    assert panel.headline() == "The drive passes"
    user.press_task_button("Ok")

    design = api.design_of(document.Drive)
    assert (design.screw.stroke, design.motion.mass) == (600, 80)
    assert design.motion.speed == pytest.approx(10_000 / 60, rel=1e-12)
    assert document.Drive.Verdict == api.check(design).verdict == "pass"
    for support in (document.DriveSupport, document.FarSupport):
        placed = support.Shape.transformed(document.Drive.Placement.toMatrix())
        assert placed.BoundBox.ZMin == pytest.approx(0, abs=1e-6)
    assert document.UndoNames == ["New ball screw drive"]
    document.undo()
    assert document.Objects == []
    document.redo()
    assert document.Drive.Shaft.Shape.isValid()


def test_suggest_filters_says_what_stands_in_the_way_and_withdraws_stale_picks(drive):
    panel.edit(drive)
    panel.choose("suggest.maker", "Generic")
    user.click(panel.reach("suggest"))
    assert all(name.startswith("Generic") for name in panel.column_of("suggest.picks"))
    assert "seller" in user.find("suggest.note").text().lower()
    chosen = drive.NutModel
    panel.enter(motion_mass="90 t")
    assert not panel.reach("suggest.picks").isVisible()
    user.click(panel.reach("suggest"))
    assert user.find("suggest.note").text().startswith("No nut passes.\n• ")
    assert drive.NutModel == chosen


def test_cancel_takes_back_a_new_drive_and_the_document_made_for_it():
    user.run("BallScrew_NewDrive")
    user.press_task_button("Cancel")
    assert FreeCAD.listDocuments() == {}


@pytest.mark.parametrize("undo_mode", [1, 0])
def test_cancel_leaves_no_trace_of_a_new_drive(document, undo_mode):
    document.UndoMode = undo_mode
    user.run("BallScrew_NewDrive")
    panel.choose("screw.housing", "DSG16H")
    user.press_task_button("Cancel")
    assert (document.Objects, document.UndoNames, document.RedoNames) == ([], [], [])
    assert document.UndoMode == undo_mode


def test_cancel_leaves_no_trace_of_an_edit(drive, document):
    drive.setExpression("Mass", "2 * 30 kg")
    document.recompute()
    before = panel.state(document)
    panel.edit(drive)
    panel.set_expression("screw.stroke", "2 * 200 mm")
    panel.choose("orientation", "motor above")
    panel.pick_part("SFU1605")
    panel.choose("screw.housing", "DSG16H")
    panel.choose("supports.far_end", "Free end")
    assert drive.Housing and not drive.FarSupport and drive.Stroke.Value == 400
    user.press_task_button("Cancel")
    document.recompute()
    after = panel.state(document)
    assert after.keys() == before.keys()
    for name in before:
        assert after[name] == before[name]
    assert (document.UndoNames, document.RedoNames) == ([], [])


def test_a_double_click_on_a_part_in_the_tree_edits_its_drive(drive, document, monkeypatch):
    monkeypatch.setattr(editing, "PAUSE_MILLISECONDS", 60_000)
    user.double_click_in_tree(drive.Nut)
    assert panel.shown("screw.stroke") == "600 mm"
    user.type_into(user.find("screw.stroke"), "700")
    assert drive.Shaft.Stroke.Value == 600  # the preview waits for a pause in typing
    user.press_task_button("Ok")
    assert drive.Shaft.Stroke.Value == 700
    assert document.UndoNames == ["Edit Router X"]


def test_impossible_input_is_explained_and_keeps_the_last_shape(drive, document):
    panel.edit(drive)
    volume = drive.Shaft.Shape.Volume
    for key, text, message, mended in (
        ("screw_stroke", "-5", "Stroke must be above 0 mm, not -5 mm.", "600"),
        ("screw_stroke", "5 kg", "Stroke: the unit", "600"),
        ("supports_span", "500", "“Span” applies only to ideal ends.", ""),
        ("screw_preload", "lots", "“Preload”", ""),
    ):
        panel.enter(**{key: text})
        assert panel.headline() == "The input needs correcting"
        assert message in panel.verdict_text()
        assert not panel.reach("check.life").isVisible()
        document.recompute()
        user.press_task_button("Ok")
        assert FreeCADGui.Control.activeDialog()
        assert drive.Shaft.Shape.Volume == volume
        panel.enter(**{key: mended})
        assert panel.headline() == "The drive passes"
    assert user.report_view().toPlainText() == ""


def test_a_failure_comes_first_with_its_remedy_and_highlights_its_part(drive):
    panel.edit(drive)
    passing = user.tree_icon(drive)
    panel.enter(motion_cycles_per_minute="", screw_stroke="2000")
    assert panel.headline() == "The drive fails"
    assert user.tree_icon(drive) != passing
    user.click(user.find("verdict"))
    failure = user.find("check.critical_speed")
    assert failure.y() < user.find("check.static_load").y()
    message = failure.findChild(QtWidgets.QLabel, "message")
    assert message.isVisible()
    assert message.text().endswith(api.check(drive)["critical_speed"].remedy[-20:])
    in_mm_s, in_m_min = re.search(r"([\d.]+)\smm/s \(([\d.]+)\sm/min", message.text()).groups()
    assert float(in_m_min) == pytest.approx(0.06 * float(in_mm_s), rel=1e-3)
    assert int(failure.findChild(QtWidgets.QLabel, "share").text().rstrip(" %")) > 100
    user.click(failure)
    assert FreeCADGui.Selection.getSelection() == [drive.Shaft]
    user.click(user.find("check.support_static"))
    assert FreeCADGui.Selection.getSelection() == [drive.DriveSupport]

    methods = panel.reach("methods")
    assert methods.columnCount() == 6
    assert [methods.item(1, place).toolTip() for place in range(5)] == ["FAIL"] * 5


def test_every_setting_has_a_field(drive):
    panel.edit(drive)
    form = user.find("BallScrewPanel")
    names = {widget.objectName() for widget in form.findChildren(QtWidgets.QWidget)}
    assert SETTINGS.keys() - names == {"screw.nut", "screw.kind"}  # the table chooses those


def test_orientation_turns_the_drive_and_its_load(drive):
    drive.Placement = FreeCAD.Placement(FreeCAD.Vector(5, 6, 7), FreeCAD.Vector(1, 0, 0), -90)
    panel.edit(drive)
    level_load = drive.MaxAxialLoad.getValueAs("N").Value
    panel.choose("orientation", "motor above")
    assert axis_of(drive) == pytest.approx((0, 0, -1), abs=1e-9)
    # The weight of 60 kg replaces the guide's friction on it.
    gain = drive.MaxAxialLoad.getValueAs("N").Value - level_load
    assert gain == pytest.approx(60 * 9.807 * (1 - 0.005), rel=1e-3)
    panel.choose("orientation", "Inclined")
    user.type_into(user.find("incline"), "30")
    panel.pause()
    assert axis_of(drive) == pytest.approx((0, 3**0.5 / 2, 0.5), abs=1e-9)
    assert tuple(drive.Placement.Base) == pytest.approx((5, 6, 7))


def test_supports_and_housing_follow_the_nut(drive):
    panel.edit(drive)
    assert "THK BK 15 (fixed)" in panel.entries("supports.drive_end")
    assert not any("BK 40" in entry for entry in panel.entries("supports.drive_end"))
    panel.choose("screw.housing", "DSG20H")
    panel.pick_part("SFU1605")
    assert (drive.DriveEnd, drive.FarEnd) == ("Generic BK12", "Generic BF12")
    assert drive.HousingModel == "Generic DSG16H"
    assert not any("BK 15" in entry for entry in panel.entries("supports.drive_end"))
    assert "Not verified by a maker" in user.find("part.remarks").text()
    panel.pick_part("blk1510-5,6 rolled")
    assert (drive.NutModel, drive.Kind) == ("THK BLK 1510-5.6", "Rolled")
    assert "DSG" not in drive.HousingModel
    assert drive.Verdict != "error"


def test_undo_or_closing_the_document_closes_the_panel(document):
    user.run("BallScrew_NewDrive")
    FreeCADGui.runCommand("Std_Undo")
    user.wait_until(lambda: not FreeCADGui.Control.activeDialog())
    assert document.Objects == []
    user.run("BallScrew_NewDrive")
    FreeCADGui.Control.closeDialog()
    user.wait_until(lambda: document.Objects == [])
    user.run("BallScrew_NewDrive")
    user.type_into(user.find("screw.stroke"), "700")
    FreeCAD.closeDocument(document.Name)
    user.wait_until(lambda: not FreeCADGui.Control.activeDialog())
    panel.pause()
    assert FreeCAD.getActiveTransaction() is None


def test_a_helical_thread_shows_progress(drive):
    panel.edit(drive)
    with user.watching_progress() as texts:
        panel.enter(screw_stroke="60")
        plain = drive.Shaft.Shape.Volume
        panel.choose("screw.thread", "Helical")
    assert texts == ["Cutting the thread…"]
    assert drive.Shaft.Shape.Volume < plain


def test_what_an_attachment_sets_is_greyed_out(drive, document):
    walls = [document.addObject("Part::Box", "Wall") for _ in range(2)]
    for wall, x in zip(walls, (0, 700), strict=True):
        wall.Width = wall.Height = 100
        wall.Placement.Base.x = x
    document.recompute()
    attach(drive, (walls[0], "Face2"), (walls[1], "Face1"))
    panel.edit(drive)
    assert not user.find("screw.stroke").isEnabled()
    assert not user.find("orientation").isEnabled()
    before = panel.shown("screw.stroke")
    panel.enter(screw_overrun="20")
    assert float(before.split()[0]) - float(
        panel.shown("screw.stroke").split()[0]
    ) == pytest.approx(20)
