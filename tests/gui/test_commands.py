import FreeCAD
import FreeCADGui
import Part
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user
from helpers.gui_process import PROJECT

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.placing import add_to_assembly
from BallScrewWorkbench.document.assembly.stand_ins import stand_ins
from BallScrewWorkbench.gui import animation
from BallScrewWorkbench.gui.qt import QtCore, QtGui

ROUTER = PROJECT / "examples" / "router-x.toml"


class Browser(QtCore.QObject):
    """Stands where the desktop's browser would be started."""

    opened = None

    @QtCore.Slot(QtCore.QUrl)
    def open(self, url):
        self.opened = url.toLocalFile()


def test_the_router_is_imported_passes_and_is_exported(tmp_path):
    with user.choosing_file(ROUTER):
        user.run("BallScrew_ImportDesign")
    document = FreeCAD.ActiveDocument
    drive = document.Drive
    assert (drive.Label, drive.Verdict, len(document.UndoNames)) == ("Router X", "pass", 1)

    user.select(drive.Nut)
    user.run("BallScrew_Check")
    assert panel.headline() == "The drive passes"

    with user.choosing_file(tmp_path / "Fräse X"), user.watching_progress() as texts:
        user.run("BallScrew_ExportStep")
    assert texts == ["Writing Fräse X.step…"]
    exported = Part.read(str(tmp_path / "Fräse X.step"))
    assert exported.Volume == pytest.approx(sum(part.Shape.Volume for part in drive.Group), 1e-4)
    with user.choosing_file(tmp_path / "x.stl"):
        user.run("BallScrew_ExportStl")
    mesh = (tmp_path / "x.stl").read_bytes()
    assert len(mesh) == 84 + 50 * int.from_bytes(mesh[80:84], "little") > 84
    with user.choosing_file(tmp_path / "x.toml"):
        user.run("BallScrew_ExportDesign")
    assert api.load_design(tmp_path / "x.toml") == api.load_design(ROUTER)
    assert len(document.UndoNames) == 1


def test_a_bad_design_file_gives_a_message_and_no_document(tmp_path):
    file = tmp_path / "bad.toml"
    file.write_text(ROUTER.read_text().replace("BK15", "BK40"))
    with user.choosing_file(file):
        user.run("BallScrew_ImportDesign")
    assert "supports.drive_end" in user.take_message()
    with user.choosing_file(None):
        user.run("BallScrew_ImportDesign")
    assert FreeCAD.listDocuments() == {}


def test_the_report_is_written_and_shown(drive, tmp_path):
    browser = Browser()
    QtGui.QDesktopServices.setUrlHandler("file", browser, "open")
    try:
        with user.choosing_file(tmp_path / "report"):
            user.run("BallScrew_Report")
    finally:
        QtGui.QDesktopServices.unsetUrlHandler("file")
    assert browser.opened == str(tmp_path / "report.html")
    assert "Router X" in (tmp_path / "report.html").read_text()


def test_check_all_opens_at_the_worst_drive(drive, document):
    long = api.create_drive(document, api.load_design(ROUTER))
    long.Label, long.Stroke, long.CyclesPerMinute = "<b>Long</b>", 2000, 1
    user.run("BallScrew_CheckAll")
    assert panel.column_of("drives") == ["Router X", "<b>Long</b>"]
    assert panel.headline() == "The drive fails"
    user.click(user.find("check.critical_speed"))
    assert FreeCADGui.Selection.getSelection() == [long.Shaft]
    user.click_cell(user.find("drives"), 0)
    assert panel.headline() == "The drive passes"
    user.press_task_button("Close")
    assert not FreeCADGui.Control.activeDialog()


def test_results_give_way_to_an_edit_but_an_edit_holds_up_other_commands(drive):
    user.run("BallScrew_Check")
    drive.ViewObject.doubleClicked()
    user.settle()
    assert panel.shown("screw.stroke") == "600 mm"
    assert not FreeCADGui.Command.get("BallScrew_NewDrive").isActive()
    drive.ViewObject.doubleClicked()
    assert user.take_message() == "Close the open task panel first."


def test_checking_something_else_says_so(document):
    user.run("BallScrew_CheckAll")
    assert user.take_message() == "The document holds no ball screw drive."
    user.select(document.addObject("Part::Box", "Bed"))
    user.run("BallScrew_Check")
    assert "Bed" in user.take_message()


def drawn_at(part):
    return part.ViewObject.getBoundingBox().ZMin


def test_the_animation_moves_the_view_and_leaves_the_document(drive, document, monkeypatch):
    monkeypatch.setattr(animation, "SECONDS", 1.0)
    start, placed = drawn_at(drive.Nut), drive.Nut.Placement
    user.run("BallScrew_Animate")
    user.wait_until(lambda: drawn_at(drive.Nut) > start + 1)
    assert drawn_at(drive.Nut) <= start + 600.01
    assert drive.Nut.Placement == placed
    user.wait_until(lambda: drawn_at(drive.Nut) == start)
    assert not animation.stop()
    assert (document.UndoNames, drive.State, drive.Position.Value) == ([], ["Up-to-date"], 0)


def test_the_animation_ends_on_a_second_click_an_edit_or_a_close(drive, document):
    start = drawn_at(drive.Nut)
    for end in (lambda: user.run("BallScrew_Animate"), lambda: setattr(drive, "Mass", 5)):
        user.run("BallScrew_Animate")
        user.wait_until(lambda: drawn_at(drive.Nut) > start + 1)
        end()
        assert drawn_at(drive.Nut) == start
        user.settle(0.06)
    user.run("BallScrew_Animate")
    FreeCAD.closeDocument(document.Name)
    user.settle(0.06)
    assert not animation.stop()


def test_repair_makes_a_deleted_part_again(drive, document):
    user.run("BallScrew_Repair")
    assert user.take_message() == "Nothing needed repair."
    document.removeObject(drive.FarSupport.Name)
    document.recompute()
    user.run("BallScrew_Repair")
    assert "Far end support" in user.take_message()
    assert (drive.Verdict, len(document.UndoNames)) == ("pass", 1)


def test_a_part_that_is_picked_through_a_link_is_checked_and_highlighted_there(drive, document):
    link = document.addObject("App::Link", "Upright")
    link.setLink(drive)
    link.Placement = FreeCAD.Placement(FreeCAD.Vector(0, 500, 0), FreeCAD.Rotation())
    document.recompute()
    FreeCADGui.Selection.addSelection(link, "Nut.")
    user.run("BallScrew_Check")
    assert "incline 90°" in user.find("outline").text()
    user.click(user.find("check.critical_speed"))
    (picked,) = FreeCADGui.Selection.getSelectionEx("", 0)
    assert (picked.Object, picked.SubElementNames) == (link, ("Shaft.",))


def test_a_drive_with_joints_animates_its_links_and_takes_them_along(drive, document):
    pytest.importorskip("JointObject", reason="the Assembly workbench came with FreeCAD 1.0")
    add_to_assembly(drive)
    links = stand_ins(drive)
    box = links["nut"].ViewObject.getBoundingBox
    start = box().Center
    user.run("BallScrew_Animate")
    user.wait_until(lambda: (box().Center - start).Length > 1)
    assert (box().Center - start).normalize().x == pytest.approx(1, abs=1e-3)
    animation.stop()
    names = {link.Name for link in links.values()}
    user.select(drive)
    FreeCADGui.runCommand("Std_Delete")
    assert not (names | {"Drive", "Nut"}) & {obj.Name for obj in document.Objects}


def test_a_drive_that_is_picked_through_a_link_is_exported_there(drive, document, tmp_path):
    link = document.addObject("App::Link", "Copy")
    link.LinkedObject = drive
    link.Placement.Base = FreeCAD.Vector(0, 500, 0)
    document.recompute()
    FreeCADGui.Selection.addSelection(link, "Nut.Face1")
    with user.choosing_file(tmp_path / "copy"):
        user.run("BallScrew_ExportStep")
    written, shown = Part.read(str(tmp_path / "copy.step")), Part.getShape(link)
    assert len(written.Solids) == len(shown.Solids)
    assert written.BoundBox.Center.isEqual(shown.BoundBox.Center, 0.5)
