"""Exporting models, reports, drawings and parts lists."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..checks.result import Report
from ..design.design import Design
from ..errors import InputError
from ..i18n import tr
from .aliases import FilePath, OpenDocument, Reference, Subject
from .arguments import require_open
from .checking import check
from .objects import design_of

if TYPE_CHECKING:
    import cadquery
    from FreeCAD import Document, DocumentObject

    from ..reports.parts_list.items import Item


def export_step(
    objects: Document | Reference | Sequence[Reference],
    path: FilePath,
    *,
    all_solids: bool = False,
    real_threads: bool = False,
) -> list[str]:
    """Export solids as a STEP file, in mm and in global coordinates.

    Args:
        objects: A document, Assembly, container, drive, part or link, or a list of them.
        path: The file to write or replace.
        all_solids: Write the machine as it is shown, with your own solids, grouped by axis.
            Otherwise only the workbench's parts are written.
        real_threads: Write helical threads, also where the document has plain or cosmetic ones.

    Returns:
        Notes on what `all_solids` left out. They are also printed as warnings.

    Raises:
        InputError: The file cannot be written, or there is nothing to export.
    """
    return _export_solids(objects, path, False, all_solids, real_threads)


def export_stl(
    objects: Document | Reference | Sequence[Reference],
    path: FilePath,
    *,
    all_solids: bool = False,
    real_threads: bool = False,
) -> list[str]:
    """Export solids as an STL mesh, in mm and in global coordinates.

    Args:
        objects: A document, Assembly, container, drive, part or link, or a list of them.
        path: The file to write or replace.
        all_solids: Write the machine as it is shown, with your own solids and meshes.
            Otherwise only the workbench's parts are written.
        real_threads: Write helical threads, also where the document has plain or cosmetic ones.

    Returns:
        Notes on what `all_solids` left out. They are also printed as warnings.

    Raises:
        InputError: The file cannot be written, or there is nothing to export.
    """
    return _export_solids(objects, path, True, all_solids, real_threads)


def to_cadquery(design: Design) -> cadquery.Assembly:
    """Build a design with CadQuery. This needs the `cadquery` extra, and no FreeCAD.

    Args:
        design: The design to build.

    Returns:
        An assembly of named, coloured parts in mm, with the screw axis along Z.

    Raises:
        InputError: The design is incomplete or impossible.
        KernelError: CadQuery is not installed, or this is called inside FreeCAD.
    """
    from ..kernels.cadquery import assembly
    from ..solids.drive import drive_parts

    return assembly(design.name, drive_parts(design))


def write_report(reports: Report | Sequence[Report], path: FilePath) -> None:
    """Write a calculation report as one self-contained HTML file.

    Args:
        reports: One or several results of `check`.
        path: The file to write or replace.

    Raises:
        InputError: The file cannot be written.
    """
    from ..reports.html.page import write_html

    write_html([reports] if isinstance(reports, Report) else reports, path)


def save_design(subject: Subject, path: FilePath) -> None:
    """Save a design file.

    Args:
        subject: A design or a drive.
        path: The TOML file to write or replace.

    Raises:
        InputError: The file cannot be written, or the object has no design.
    """
    from ..design.files import writing

    writing.save_design(_design(subject), path)


def order_code(subject: Subject) -> str:
    """Compose the manufacturer's order code for a screw and its nut.

    Args:
        subject: A design or a drive.

    Returns:
        The code. Anything that the code cannot express follows in brackets.

    Raises:
        InputError: The design is incomplete or impossible.
    """
    from ..design import ordering

    return ordering.order_code(_design(subject))


def create_drawing(subject: DocumentObject) -> DocumentObject:
    """Create a machining drawing of a shaft, which follows the model.

    Args:
        subject: A drive or a single shaft.

    Returns:
        The TechDraw page.

    Raises:
        InputError: The object has no shaft, or its properties are impossible.
    """
    from ..document import drawing

    return drawing.create_drawing(subject)


def export_drawing(subject: DocumentObject, path: FilePath) -> None:
    """Export a shaft drawing as PDF or DXF.

    Args:
        subject: The drawing's page, or the drive or shaft that it shows.
        path: The file to write or replace. Its extension, .pdf or .dxf, sets the format.

    Raises:
        InputError: The file cannot be written, it has another extension, or there is no drawing.
    """
    from ..document.export import drawing_files

    drawing_files.export_drawing(subject, path)


def parts_list(subject: Subject | Document) -> list[Item]:
    """List the parts to order: the bill of materials (BOM).

    Args:
        subject: A design, a drive, or a document for all of its drives and parts.

    Returns:
        The items, with their quantities and their masses in kg.

    Raises:
        InputError: The design is impossible, or the document has no ball screw parts.
    """
    if not hasattr(subject, "RootObjects"):
        from ..reports.parts_list.items import parts_list as list_design

        return list_design(_design(subject))
    from ..document.export.parts_list import document_parts

    return document_parts(subject)


def create_parts_list(document: OpenDocument) -> DocumentObject:
    """Create a document's parts list as a spreadsheet, or refresh the existing one.

    Args:
        document: The document whose parts are listed.

    Returns:
        The spreadsheet.

    Raises:
        InputError: The document has no ball screw parts.
    """
    from ..document.export.parts_list import create_parts_list as create

    return create(require_open(document))


def write_parts_list(subject: Subject | Document, path: FilePath) -> None:
    """Write a parts list as a CSV file.

    Args:
        subject: A design, a drive, or a document for all of its drives and parts.
        path: The file to write or replace.

    Raises:
        InputError: The file cannot be written, or there are no parts to list.
    """
    from ..reports.parts_list.table import write_csv

    write_csv(parts_list(subject), path)


def write_inquiry(subject: Subject, path: FilePath) -> None:
    """Write the data that a manufacturer needs for a quotation, as an HTML file.

    Args:
        subject: A design or a drive.
        path: The file to write or replace.

    Raises:
        InputError: The file cannot be written, or the design is impossible.
    """
    from ..reports.html import inquiry

    inquiry.write_inquiry(check(_design(subject)), path)


def _design(subject: Subject) -> Design:
    return subject if isinstance(subject, Design) else design_of(subject)


def _export_solids(
    objects: object, path: FilePath, as_mesh: bool, all_solids: bool, real_threads: bool
) -> list[str]:
    from ..document import gui_hooks
    from ..document.export.solids import SolidExport

    export = SolidExport(_listed(objects), as_mesh, all_solids)
    export.write(path, real_threads)
    for note in export.notes:
        gui_hooks.warn(note)
    return export.notes


def _listed(objects: object) -> list[object]:
    is_pair = isinstance(objects, tuple) and len(objects) == 2 and isinstance(objects[1], str)
    listed = list(objects) if isinstance(objects, list | tuple) and not is_pair else [objects]
    if objects is None or not listed:
        raise InputError(tr("There is nothing to export."))
    return listed
