import csv
import re

import FreeCAD
import FreeCADGui
import pytest
from helpers import gui_user as user
from helpers.documents import router
from helpers.sheets import assert_inked, delete_page, dxf_texts, pdf_ink, pdf_text

from BallScrewWorkbench import api
from BallScrewWorkbench.document.drawing import create_drawing
from BallScrewWorkbench.document.export.drawing_files import export_drawing
from BallScrewWorkbench.gui.drawing_page import finish_projections, watch_pieces
from BallScrewWorkbench.gui.qt import QtCore, QtGui


def export(command, path):
    with user.choosing_file(path):
        user.run(command)


def projected_height(view):
    """In the model's mm."""
    points = [vertex.Point.y for edge in view.getVisibleEdges() for vertex in edge.Vertexes]
    return round((max(points, default=0) - min(points, default=0)) / view.Scale, 2)


def test_a_drawing_is_made_exported_and_undone(drive, document, tmp_path):
    user.run("BallScrew_ExportDrawingPdf")
    assert "no drawing yet" in user.take_message()
    before = len(document.Objects)
    user.select(drive.Nut)
    user.run("BallScrew_ShaftDrawing")
    assert document.UndoCount == 1
    assert FreeCADGui.activeWorkbench().name() == "BallScrewWorkbench"
    user.wait_until(lambda: all(view.getVisibleEdges() for view in document.Page.Views[:4]))

    export("BallScrew_ExportDrawingPdf", tmp_path / "Welle ä")
    assert "M15×1-6g*" in pdf_text(tmp_path / "Welle ä.pdf")
    user.select(document.Page)
    export("BallScrew_ExportDrawingDxf", tmp_path / "shaft")
    assert "Ø14.3 0/-0.2" in dxf_texts(tmp_path / "shaft.dxf")
    assert document.UndoCount == 1
    assert not user.has_message()

    finish_projections()
    document.undo()
    user.settle()
    assert len(document.Objects) == before


def test_techdraws_own_print_has_the_views_under_the_dimensions(drive, document, tmp_path):
    page = create_drawing(drive)
    drive.NutModel, drive.DriveEnd, drive.FarEnd = "EBB 3205-4", "BK20", "BF20"
    document.recompute()  # while 1.0 is still projecting the first shaft
    note = document.addObject("TechDraw::DrawViewAnnotation", "Note")
    page.addView(note)
    note.Text, note.X, note.Y = ["Harden to HRC58"], 100, 85
    export("BallScrew_ExportDrawingPdf", tmp_path / "shaft.pdf")
    export("BallScrew_ExportDrawingDxf", tmp_path / "shaft.dxf")
    assert "Note" in user.take_message()

    ink = pdf_ink(tmp_path / "shaft.pdf")
    assert any((x, y) in ink for x in range(360, 440) for y in range(320, 360))  # the note
    assert_inked(ink, tmp_path / "shaft.dxf")


def test_the_views_catch_up_with_quick_edits_undo_and_reopening(drive, document, tmp_path):
    create_drawing(drive)
    view = document.DriveEndDetail
    document.openTransaction("Larger")
    drive.NutModel, drive.DriveEnd, drive.FarEnd = "EBB 3205-4", "BK20", "BF20"
    document.recompute()
    document.commitTransaction()
    user.wait_until(lambda: projected_height(view) == 32)
    document.undo()
    user.wait_until(lambda: projected_height(view) == 20)
    assert ">M15×1-6g*<" in document.ShaftDrawing.Symbol

    document.saveAs(str(tmp_path / "drawn.FCStd"))
    user.close_everything()
    reopened = FreeCAD.openDocument(str(tmp_path / "drawn.FCStd"))
    reopened.Drive.DriveStub = "Keyway"
    export_drawing(reopened.Page, tmp_path / "shaft.pdf")
    assert "4 N9" in pdf_text(tmp_path / "shaft.pdf")
    finish_projections()  # TechDraw complains if a view is deleted while its thread runs
    delete_page(reopened.Page)
    reopened.recompute()
    user.settle()
    assert all(obj.isValid() for obj in reopened.Objects)


def test_finishing_leaves_no_projection_due(drive, document, monkeypatch):
    monkeypatch.setattr("BallScrewWorkbench.gui.drawing_page._QUIET_MILLISECONDS", 60_000)
    create_drawing(drive)
    drive.NutModel, drive.DriveEnd, drive.FarEnd = "EBB 3205-4", "BK20", "BF20"
    document.recompute()  # while 1.0 is still projecting the first shaft
    finish_projections()
    assert projected_height(document.DriveEndDetail) == 32
    assert not watch_pieces().timer.isActive()


def test_the_parts_list_as_spreadsheet_and_csv(drive, document, tmp_path):
    drive.Label = "=Y"
    user.run("BallScrew_PartsList")
    assert (document.PartsList.get("D3"), document.PartsList.get("J3")) == ("BK 15", "=Y")
    export("BallScrew_ExportPartsList", tmp_path / "parts")
    with (tmp_path / "parts.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [(row["order_code"], row["used_in"]) for row in rows[1:]] == [
        ("BK 15", "'=Y"),
        ("BF 15", "'=Y"),
    ]


class Opener(QtCore.QObject):
    @QtCore.Slot(QtCore.QUrl)
    def open(self, url):
        self.setObjectName(url.toLocalFile())


def test_the_inquiry_for_an_upright_shaft_has_the_ends_it_is_cut_for(document, tmp_path):
    api.create_shaft(document, router()).Placement = FreeCAD.Placement()
    opener = Opener()
    QtGui.QDesktopServices.setUrlHandler("file", opener, "open")
    try:
        export("BallScrew_Inquiry", tmp_path / "inquiry")
    finally:
        QtGui.QDesktopServices.unsetUrlHandler("file")
    assert opener.objectName() == str(tmp_path / "inquiry.html")
    page = (tmp_path / "inquiry.html").read_text(encoding="utf-8")
    assert "vertical, drive end below" in page
    assert "supported, THK BF 15" in page


@pytest.mark.parametrize("command", ["ShaftDrawing", "ExportDrawingDxf", "PartsList", "Inquiry"])
def test_a_document_without_a_screw_gets_a_message(document, command):
    user.select(document.addObject("Part::Box", "Box"))
    user.run(f"BallScrew_{command}")
    assert re.search("(no|not a) ball screw", user.take_message())
    assert len(document.Objects) == 1
