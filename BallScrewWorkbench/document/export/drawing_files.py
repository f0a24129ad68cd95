"""A shaft drawing as PDF or DXF, with or without a GUI.

TechDraw's own DXF leaves out symbols and the template, and its PDF turns their text into outlines.
"""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD
import TechDraw

from ...design.design import Design
from ...errors import InputError
from ...files import replacing
from ...i18n import tr
from ...kernels import freecad as kernel
from ...reports.drawing.dxf import render_dxf
from ...reports.drawing.marks import Line
from ...reports.drawing.pdf import render_pdf
from ...reports.drawing.svg import TEMPLATE, template_marks
from ...reports.drawing.views import VIEW_NAMES, View, view_recipe
from .. import gui_hooks
from ..drawing import current_drawing, page_of, sheet_of

_HAND_DRAWN = ("CosmeticEdges", "CenterLines")
_CHORD_ERROR = 0.01  # on paper
# Lays the shaft along X and turns its +Y to the eye, which looks down on +Z.
_ONTO_PAPER = FreeCAD.Rotation(FreeCAD.Vector(1, 1, 1), 120)


def export_drawing(obj: Any, path: str | os.PathLike[str]) -> None:
    """Writes the format that the path's ending names, in mm on paper."""
    ending = Path(path).suffix.lower()
    if ending not in (".pdf", ".dxf"):
        raise InputError(tr("Cannot write {path}: end its name in .pdf or .dxf.", path=path))
    drawing = current_drawing(obj)
    design, sheet = sheet_of(drawing)
    outlines = [edge for view in sheet.views.values() for edge in _outline(design, view)]
    marks = [*template_marks(), *outlines, *sheet.marks]
    content = render_pdf(marks) if ending == ".pdf" else render_dxf(marks)
    with replacing(path) as draft:
        draft.write_bytes(content)
    if added := additions(drawing):
        gui_hooks.warn(
            tr(
                "{path} does not include what you added to the page: {names}.",
                path=path,
                names=", ".join(added),
            )
        )


def additions(drawing: Any) -> list[str]:
    """The labels of what the user has added to the page, which only TechDraw can print."""
    page, own = page_of(drawing), [drawing, *(getattr(drawing, name) for name in VIEW_NAMES)]
    added = [
        view
        for view in page.Views
        if view not in own or any(getattr(view, name, None) for name in _HAND_DRAWN)
    ]
    if page.Template and not _is_our_template(page.Template):
        added.append(page.Template)
    return [each.Label for each in added]


def _is_our_template(template: Any) -> bool:
    """By the document's own copy, since the path does not survive a change of FreeCAD version."""
    copy = Path(getattr(template, "PageResult", ""))
    return copy.is_file() and _elements(copy) == _elements(TEMPLATE)


def _elements(svg: Path) -> list[object] | None:
    try:
        return [(each.tag, each.attrib) for each in ElementTree.parse(svg).iter()]
    except ElementTree.ParseError:
        return None


def _outline(design: Design, view: View) -> Iterator[Line]:
    """Projected here and now: a page's own views are projected in a thread on FreeCAD 1.0."""
    piece = kernel.build(view_recipe(design, view))
    piece.Placement = FreeCAD.Placement(FreeCAD.Vector(), _ONTO_PAPER)
    sharp, _, _, silhouettes, *_ = TechDraw.projectEx(piece, FreeCAD.Vector(0, 0, 1))
    for edge in (*sharp.Edges, *silhouettes.Edges):
        points = edge.discretize(QuasiDeflection=_CHORD_ERROR / view.scale)
        yield Line(tuple(view.at(point.x, point.y) for point in points), "outline")
