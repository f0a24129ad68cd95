"""What leaves the workbench: models, reports, drawings and lists."""

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ..checks.result import Report
from ..design.design import Design
from ..errors import InputError
from ..i18n import tr
from .checking import check
from .objects import design_of

if TYPE_CHECKING:
    from ..reports.parts_list.items import Item

Target = str | os.PathLike[str]


def export_step(objects: Any, path: Target) -> None:
    """Writes a drive, part, link or container, or a list, as STEP in global coordinates."""
    from ..document.export import solids

    solids.export_step(_listed(objects), path)


def export_stl(objects: Any, path: Target) -> None:
    """As `export_step`, as a mesh."""
    from ..document.export import solids

    solids.export_stl(_listed(objects), path)


def to_cadquery(design: Design) -> Any:
    """A named, coloured `cadquery.Assembly` whose Z is the screw axis. Needs the extra."""
    from ..kernels.cadquery import assembly
    from ..solids.drive import drive_parts

    return assembly(design.name, drive_parts(design))


def write_report(reports: Report | Sequence[Report], path: Target) -> None:
    """Writes one self-contained HTML file."""
    from ..reports.html.page import write_html

    write_html([reports] if isinstance(reports, Report) else reports, path)


def save_design(subject: Any, path: Target) -> None:
    """Writes a design, or a drive's, as a design file."""
    from ..design.files import writing

    writing.save_design(_design(subject), path)


def order_code(subject: Any) -> str:
    """The maker's order code for the screw of a design or a drive."""
    from ..design import ordering

    return ordering.order_code(_design(subject))


def create_drawing(subject: Any) -> Any:
    """A TechDraw page of a drive's or a single shaft, which follows the model."""
    from ..document import drawing

    return drawing.create_drawing(subject)


def export_drawing(subject: Any, path: Target) -> None:
    """Writes a drawing as .pdf or .dxf, by the path's ending."""
    from ..document.export import drawing_files

    drawing_files.export_drawing(subject, path)


def parts_list(subject: Any) -> "list[Item]":
    """What to order for a design or a drive, or for all drives and parts of a document."""
    if not hasattr(subject, "RootObjects"):
        from ..reports.parts_list.items import parts_list as list_design

        return list_design(_design(subject))
    from ..document.export.parts_list import document_parts

    return document_parts(subject)


def create_parts_list(document: Any) -> Any:
    """The document's parts list as a spreadsheet in it."""
    from ..document.export.parts_list import create_parts_list as create

    return create(document)


def write_parts_list(subject: Any, path: Target) -> None:
    """Writes a design's, a drive's or a document's parts list as CSV."""
    from ..reports.parts_list.table import write_csv

    write_csv(parts_list(subject), path)


def write_inquiry(subject: Any, path: Target) -> None:
    """Writes the data that a maker asks for about a design or a drive, as HTML."""
    from ..reports.html import inquiry

    inquiry.write_inquiry(check(_design(subject)), path)


def _design(subject: Any) -> Design:
    return subject if isinstance(subject, Design) else design_of(subject)


def _listed(objects: Any) -> list[Any]:
    is_pair = isinstance(objects, tuple) and len(objects) == 2 and isinstance(objects[1], str)
    listed = list(objects) if isinstance(objects, list | tuple) and not is_pair else [objects]
    if not listed:
        raise InputError(tr("There is nothing to export."))
    return listed
