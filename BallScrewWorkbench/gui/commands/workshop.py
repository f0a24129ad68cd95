"""Commands for what goes to the workshop and the supplier."""

from typing import Any

import FreeCAD
import FreeCADGui

from ...errors import InputError
from ...i18n import tr, translatable
from ..dialogs import ask_save_path, inform, show_status
from ..progress import busy
from ..qt import QtCore, QtGui
from ..selected_objects import as_picked, whole_of
from .command import Command


def _selected(*type_names: str) -> Any:
    """The one selected object; with no selection, the document's only one of some types."""
    from ...document.feature import objects_of

    chosen = FreeCADGui.Selection.getSelection() or objects_of(FreeCAD.ActiveDocument, *type_names)
    wholes = list(dict.fromkeys(map(whole_of, chosen)))
    if len(wholes) != 1:
        raise InputError(tr("Select one ball screw drive or shaft first."))
    return wholes[0]


def _new_drawing() -> None:
    from ...document.drawing import create_drawing
    from ..drawing_page import show_page

    with busy(tr("Drawing the shaft…")):
        page = create_drawing(_selected("Drive", "Shaft"))
    show_page(page)


def _export_drawing(title: str, kind: str) -> None:
    from ...document.drawing import current_drawing, page_of
    from ...document.export.drawing_files import additions, export_drawing
    from ...document.feature import objects_of
    from ..drawing_page import needs_techdraw, print_page

    has_drawings = objects_of(FreeCAD.ActiveDocument, "ShaftDrawing")
    drawing = current_drawing(
        _selected(*(["ShaftDrawing"] if has_drawings else ["Drive", "Shaft"]))
    )
    path = ask_save_path(title, page_of(drawing).Label, kind, [kind.lower()])
    if path is None:
        return
    is_printed = path.suffix.lower() == ".pdf" and needs_techdraw(drawing)
    with busy(tr("Writing {name}…", name=path.name)):
        (print_page if is_printed else export_drawing)(page_of(drawing), path)
    show_status(tr("Written: {path}", path=path))
    if not is_printed and (added := additions(drawing)):
        inform(
            title,
            tr(
                "The DXF file does not include what you added to the page. Export a PDF to "
                "include it."
            ),
            added,
        )


def _parts_list() -> None:
    from ...document.export.parts_list import create_parts_list
    from ..drawing_page import show_page

    show_page(create_parts_list(FreeCAD.ActiveDocument))


def _export_parts_list() -> None:
    from ...document.export.parts_list import document_parts
    from ...reports.parts_list.table import write_csv

    document: Any = FreeCAD.ActiveDocument
    items = document_parts(document)
    name = tr("{name} parts", name=document.Label)
    if path := ask_save_path(tr("Export parts list"), name, "CSV", ["csv"]):
        write_csv(items, path)
        show_status(tr("Written: {path}", path=path))


def _inquiry() -> None:
    from ... import api
    from ...document.parts import duty_holder
    from ...reports.html.inquiry import write_inquiry

    holder = duty_holder(_selected("Drive", "Shaft"))
    # By its design, since a shaft may be asked for before its supports are placed.
    report = api.check(api.design_of(as_picked(holder)))
    name = tr("{name} inquiry", name=report.name)
    if path := ask_save_path(tr("Inquiry sheet"), name, "HTML", ["html"]):
        write_inquiry(report, path)
        show_status(tr("Written: {path}", path=path))
        QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path)))


COMMANDS = (
    Command(
        name="BallScrew_ShaftDrawing",
        text=translatable("Shaft drawing"),
        tool_tip=translatable("Creates a TechDraw drawing for machining the shaft's ends."),
        icon="shaft-drawing",
        run=_new_drawing,
        in_context_menu=True,
    ),
    Command(
        name="BallScrew_ExportDrawingPdf",
        text=translatable("Export drawing as PDF…"),
        tool_tip=translatable("Writes a shaft's drawing as PDF."),
        icon="export-pdf",
        run=lambda: _export_drawing(tr("Export drawing as PDF"), "PDF"),
        in_toolbar=False,
    ),
    Command(
        name="BallScrew_ExportDrawingDxf",
        text=translatable("Export drawing as DXF…"),
        tool_tip=translatable("Writes a shaft's drawing as DXF, with its dimensions and notes."),
        icon="export-dxf",
        run=lambda: _export_drawing(tr("Export drawing as DXF"), "DXF"),
        in_toolbar=False,
    ),
    Command(
        name="BallScrew_PartsList",
        text=translatable("Parts list"),
        tool_tip=translatable(
            "Creates the bill of materials (BOM) as a spreadsheet, with order codes, "
            "quantities and masses."
        ),
        icon="parts-list",
        run=_parts_list,
    ),
    Command(
        name="BallScrew_ExportPartsList",
        text=translatable("Export parts list…"),
        tool_tip=translatable("Writes the document's parts list as CSV."),
        icon="export-parts-list",
        run=_export_parts_list,
        in_toolbar=False,
    ),
    Command(
        name="BallScrew_Inquiry",
        text=translatable("Inquiry sheet…"),
        tool_tip=translatable("Writes a printable page with the data that makers ask for."),
        icon="inquiry",
        run=_inquiry,
        in_context_menu=True,
    ),
)
