"""The drawing without a GUI, read back from its DXF."""

import pytest
from helpers.documents import assert_sound, in_fresh_freecad, router
from helpers.sheets import delete_page, design, dxf_lines, dxf_texts, pdf_text

from BallScrewWorkbench import api
from BallScrewWorkbench.document.drawing import create_drawing
from BallScrewWorkbench.document.export.drawing_files import additions, export_drawing
from BallScrewWorkbench.errors import InputError

J2_FOR_BK15 = {"Ø15 h6*", "Ø12 h7*", "M15×1-6g*", "40", "20", "12", "4 N9", "2.5 +0.1/0"}
J3_FOR_BK20 = {"Ø20 h6*", "Ø17 h7*", "M20×1-6g*", "53", "25", "15", "2× 16"}


@pytest.fixture
def drive(document):
    return api.create_drive(document, router(screw={"drive_stub": "keyway", "accuracy": "C5"}))


@pytest.fixture
def dxf(tmp_path):
    return tmp_path / "Welle 'ä' 1.dxf"


def exported(obj, path):
    export_drawing(obj, path)
    return set(dxf_texts(path))


def shaft_length(shaft):
    shape = shaft.Shape.copy()
    shape.Placement = type(shape.Placement)()
    return shape.BoundBox.ZLength


def test_the_dxf_has_the_catalogues_figures_and_the_solids_outline(drive, dxf):
    page = create_drawing(drive.Shaft)
    assert_sound(drive.Document)
    found = exported(page, dxf)
    assert J2_FOR_BK15 | {"Ø14.3 0/-0.2", "0.012", "0.005", "Router X", "C5"} <= found
    assert {f"{shaft_length(drive.Shaft):g}", api.order_code(drive)} <= found

    # In the enlarged drive end, at 2:1, each step's silhouette ends at an extension line.
    level = [line for line in dxf_lines(dxf, "OUTLINE") if abs(line[1] - line[3]) < 1e-3]
    level = [line for line in level if 100 < line[1] < 200 and max(line[0], line[2]) < 170]
    axis = (min(line[1] for line in level) + max(line[1] for line in level)) / 2
    extensions = {
        round(x1, 2) for x1, y1, x2, y2 in dxf_lines(dxf, "THIN") if x1 == x2 and y2 < 125
    }
    for diameter, length in ((12, 20), (15, 40)):
        ends = [x for x1, y, x2, _ in level if abs(y - axis - diameter) < 1e-3 for x in (x1, x2)]
        assert (max(ends) - min(ends)) / 2 == pytest.approx(length - 0.5, abs=0.01)  # a chamfer
        assert round(max(ends), 2) in extensions


def test_the_pdf_has_the_same_figures_as_text(drive, tmp_path):
    page, pdf = create_drawing(drive), tmp_path / "shaft.PDF"
    export_drawing(page, pdf)
    text = pdf_text(pdf)
    wanted = J2_FOR_BK15 | {"0.012", api.order_code(drive), f"{shaft_length(drive.Shaft):g}"}
    assert [figure for figure in wanted if figure not in text] == []

    drive.Document.ShaftDrawing.Company = "丝杠 GmbH"
    with pytest.raises(InputError, match="丝杠"):
        export_drawing(page, pdf)
    with pytest.raises(InputError, match=r"\.pdf or \.dxf"):
        export_drawing(page, tmp_path / "shaft.svg")
    assert pdf_text(pdf) == text


def test_it_follows_the_model(drive, dxf):
    document = drive.Document
    create_drawing(drive)
    drawing = document.ShaftDrawing
    drive.Stroke, drive.Accuracy, drive.DriveStub, drive.Hand = 900, "C3", "Flats", "Left"
    drive.NutModel, drive.DriveEnd, drive.FarEnd = "EBB 3205-4", "BK20", "BF20"
    document.recompute()
    assert_sound(document)
    wanted = J3_FOR_BK20 | {"13.35 +0.2/0", "0.01", "0.004", "LEFT-hand", "900"}
    wanted.add(f"{shaft_length(drive.Shaft):g}")
    assert [text for text in wanted if f">{text}<" not in drawing.Symbol] == []
    assert drawing.DriveEndDetail.Source[0].Shape.BoundBox.YLength == pytest.approx(32, abs=0.1)
    found = exported(drive, dxf)
    assert wanted <= found
    assert not found & {"M15×1-6g*", "4 N9"}


def test_a_helical_thread_or_a_moved_nut_projects_nothing_again(document):
    drive = api.create_drive(document, design("SFU1605", "BK12", "free", stroke=20))
    create_drawing(drive)
    piece = document.ShaftDrawing.OverallDriveEnd.Source[0]
    before = piece.Shape
    drive.Position, drive.Thread = 10, "Helical"
    document.recompute()
    assert_sound(document)
    assert piece.Shape.isSame(before)


def test_one_undo_step_and_sound_after_deleting(document, dxf):
    shaft = api.create_shaft(document, router())
    before, steps = len(document.Objects), document.UndoCount
    create_drawing(shaft)
    assert document.UndoCount == steps + 1
    document.undo()
    assert len(document.Objects) == before
    document.redo()
    shaft.Stroke = 300
    assert "300" in exported(shaft, dxf)

    document.removeObject("DriveEndDetail")
    shaft.Stroke = 310
    document.recompute()
    assert_sound(document)

    document.removeObject(shaft.Name)
    document.recompute()
    assert_sound(document)
    assert "OUT OF DATE" in document.ShaftDrawing.Symbol
    with pytest.raises(InputError, match="has been deleted"):
        export_drawing(document.Page, dxf)
    assert "300" in dxf_texts(dxf)

    delete_page(document.Page)
    document.recompute()
    assert_sound(document)


def test_bad_input_is_refused(drive, dxf):
    document = drive.Document
    with pytest.raises(InputError, match="no drawing yet"):
        export_drawing(drive, dxf)
    with pytest.raises(InputError, match="not a ball screw drive or shaft"):
        create_drawing(api.create_support(document, "BK12"))
    page = create_drawing(drive)
    document.ShaftDrawing.StubFit = "as tight as you can make it"
    with pytest.raises(InputError, match="StubFit"):
        export_drawing(page, dxf)
    document.ShaftDrawing.StubFit, drive.DriveEnd = "k6", "BK40"
    with pytest.raises(InputError, match="BK 40"):
        export_drawing(page, dxf)
    assert not dxf.exists()
    drive.DriveEnd = "BK15"
    assert "Ø12 k6" in exported(page, dxf)
    assert "OUT OF DATE" not in document.ShaftDrawing.Symbol

    delete_page(page)
    drive.Stroke = 100
    document.recompute()
    assert_sound(document)


def test_it_still_follows_in_a_fresh_process(drive, dxf, tmp_path):
    create_drawing(drive)
    drive.Document.ShaftDrawing.DrawingNumber = "A-17"
    drive.Document.saveAs(str(tmp_path / "drawn.FCStd"))
    result = in_fresh_freecad(
        """
        from BallScrewWorkbench.document.export.drawing_files import export_drawing
        document = FreeCAD.openDocument(saved)
        document.Drive.Stroke = 700
        document.recompute()
        failed = [obj.Name for obj in document.Objects if not obj.isValid()]
        result = [document.ShaftDrawing.Symbol, failed]
        export_drawing(document.Page, dxf)
        """,
        saved=tmp_path / "drawn.FCStd",
        dxf=dxf,
    )
    longer = f"{shaft_length(drive.Shaft) + 100:g}"
    assert f">{longer}<" in result[0]
    assert result[1] == []
    assert J2_FOR_BK15 | {longer, "A-17"} <= set(dxf_texts(dxf))


def test_repair_revives_a_drawing_that_lost_its_proxy(drive, dxf):
    page = create_drawing(drive)
    drive.Document.ShaftDrawing.Proxy = None
    with pytest.raises(InputError, match="run Repair"):
        export_drawing(page, dxf)
    drive.Stroke = 444
    assert len(api.repair(drive.Document)) == 1
    assert ">444<" in drive.Document.ShaftDrawing.Symbol


def test_only_a_template_of_the_users_own_counts_as_an_addition(drive, document, tmp_path):
    template = create_drawing(drive).Template
    own = tmp_path / "company.svg"
    own.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="420mm" height="297mm"/>')
    template.Template = ""  # as FreeCAD 1.0 leaves it in a file from 0.20
    assert additions(document.ShaftDrawing) == []
    template.Template = str(own)
    assert additions(document.ShaftDrawing) == [template.Label]
    template.Template = ""
    assert additions(document.ShaftDrawing) == [template.Label]
