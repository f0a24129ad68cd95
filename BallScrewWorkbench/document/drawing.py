"""A TechDraw page of a shaft, which follows the model.

TechDraw projects four pieces of the plain shaft. Dimensions and notes lie over them as one symbol
that is laid out from the design, so nothing hangs on the numbers of edges.
"""

import hashlib
from collections.abc import Iterator
from datetime import date
from typing import Any

import FreeCAD

from ..design.design import Design
from ..errors import InputError
from ..i18n import tr, translatable
from ..kernels import freecad as kernel
from ..reports.drawing.legend import Heading
from ..reports.drawing.marks import LINE_WIDTHS, SHEET_HEIGHT, SHEET_WIDTH
from ..reports.drawing.sheet import DrawingSheet, lay_out_sheet
from ..reports.drawing.svg import SYMBOL_SCALE, TEMPLATE, render_svg, stamped
from ..reports.drawing.tolerances import Fits
from ..reports.drawing.views import VIEW_NAMES, View, view_recipe
from .create import undo_step
from .drive import current_design, naming, sound_design
from .feature import Feature, objects_of, require_alive
from .parts import duty_holder
from .storage import settings
from .storage.properties import assign, ensure_plain
from .version_differences import keep_symbol_scale

LONGEST_FIT = 14
_FITS = {
    "DriveJournalFit": translatable("The fit of the drive end's journal, such as g6."),
    "FarJournalFit": translatable("The fit of the far end's journal, such as g6."),
    "StubFit": translatable("The fit of the drive stub, such as h6."),
}
_HEADING = {
    "Title": translatable("If empty, the name of the drive or shaft."),
    "Material": translatable("The shaft's material, if you prescribe one."),
    "Company": translatable("The company that owns the drawing."),
    "DrawnBy": translatable("The author of the drawing."),
    "Date": translatable("The date of issue."),
    "DrawingNumber": translatable("Your number for the drawing."),
}
_VIEW_LABELS = (
    translatable("Shaft, drive side"),
    translatable("Shaft, far side"),
    translatable("Drive end"),
    translatable("Far end"),
)


class ShaftDrawing(Feature):
    type_name = "ShaftDrawing"
    base_type = "TechDraw::DrawViewSymbolPython"

    def ensure_properties(self, obj: Any) -> None:
        ensure_plain(obj, "LinkGlobal", "Subject", "Drawing", tr("The drive or shaft to draw."))
        otherwise = tr("If empty, the catalogue's fit is used, or else a recommended one.")
        for name, doc in _FITS.items():
            ensure_plain(obj, "String", name, "Drawing", f"{tr(doc)} {otherwise}")
        for name, doc in _HEADING.items():
            ensure_plain(obj, "String", name, "Title block", tr(doc))
        # Hidden links make no dependency, so moving the nut projects nothing again.
        doc = tr("A view that the dimensions belong to.")
        for name in VIEW_NAMES:
            ensure_plain(obj, "LinkHidden", name, "Drawing", doc, "Hidden")
        keep_symbol_scale(obj)

    def rebuild(self, obj: Any) -> None:
        if obj.Subject is None:
            self.on_failure(obj, "")
            return
        design, sheet = sheet_of(obj)
        for name, view in sheet.views.items():
            if projection := getattr(obj, name):
                _follow(projection, design, view)
        assign(obj, "Symbol", render_svg(sheet.marks))

    def on_failure(self, obj: Any, message: str) -> None:
        warning = tr("OUT OF DATE: this sheet does not follow the model")
        assign(obj, "Symbol", stamped(obj.Symbol, warning))


def sheet_of(drawing: Any) -> tuple[Design, DrawingSheet]:
    fits = {name: getattr(drawing, name).strip() for name in _FITS}
    for name, fit in fits.items():
        if len(fit) > LONGEST_FIT or not fit.isprintable():
            raise InputError(
                tr(
                    "{name}: write a fit such as g6 or -0.005/-0.012, in at most {most} "
                    "characters.",
                    name=name,
                    most=LONGEST_FIT,
                )
            )
    design = settings.read_design(duty_holder(drawing.Subject))
    heading = Heading(*(getattr(drawing, name) for name in _HEADING))
    return design, lay_out_sheet(design, Fits(*fits.values()), heading)


def _follow(projection: Any, design: Design, view: View) -> None:
    """Brings a view up to date at once, since a running recompute may already have passed it."""
    recipe = view_recipe(design, view)
    key = hashlib.sha256(repr((recipe.bodies, view)).encode()).hexdigest()[:32]
    for piece in projection.Source:
        if getattr(piece, "PieceKey", key) == key:
            continue
        piece.Shape, piece.PieceKey = kernel.build(recipe), key
        piece.purgeTouched()
        projection.Scale = view.scale
        projection.X, projection.Y = view.centre
        project(projection)


def project(projection: Any) -> None:
    projection.recompute()
    projection.purgeTouched()


def create_drawing(obj: Any) -> Any:
    """A TechDraw page for a drive or a shaft, in a group with the pieces that it projects."""
    subject = duty_holder(obj)
    lay_out_sheet(current_design(subject), Fits(), Heading())
    document = subject.Document
    with undo_step(document, tr("New shaft drawing")):
        group = document.addObject("App::DocumentObjectGroup", "ShaftDrawings")
        group.Label = tr("Drawing of {name}", name=subject.Label)
        page = _new_page(document, subject.Label)
        group.addObject(page)
        projections = [
            _new_projection(page, name, tr(label))
            for name, label in zip(VIEW_NAMES, _VIEW_LABELS, strict=True)
        ]
        # Last, since 0.20 fills the faces of a view with white, and stacks views as they come.
        drawing = ShaftDrawing.create(document, "ShaftDrawing", tr("Dimensions and notes"))
        drawing.Subject, drawing.Symbol = subject, render_svg(())
        drawing.Date = date.today().isoformat()
        _add(page, drawing, SYMBOL_SCALE)
        drawing.X, drawing.Y = SHEET_WIDTH / 2, SHEET_HEIGHT / 2
        _style(drawing, StackOrder=-1)
        for name, projection in zip(VIEW_NAMES, projections, strict=True):
            setattr(drawing, name, projection)
            # The view too: deleting a page on 1.0.0 leaves some of its views behind.
            group.addObjects([projection, *projection.Source])
        drawing.recompute()
        document.recompute()
    return page


def _new_page(document: Any, title: str) -> Any:
    template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    template.Template = str(TEMPLATE)
    page = document.addObject("TechDraw::DrawPage", "Page")
    page.Label, page.Template = tr("{name} shaft", name=title), template
    assign(page, "KeepUpdated", True)
    _style(page, ShowFrames=False)
    return page


def _new_projection(page: Any, name: str, label: str) -> Any:
    piece = page.Document.addObject("Part::Feature", f"{name}Piece")
    piece.Label, piece.Visibility = tr("Projected piece: {view}", view=label), False
    doc = tr("Identifies what the shape was built from.")
    ensure_plain(piece, "String", "PieceKey", "Base", doc, "Hidden")
    projection = page.Document.addObject("TechDraw::DrawViewPart", name)
    projection.Label, projection.Source = label, [piece]
    projection.Direction, projection.XDirection = FreeCAD.Vector(0, 1, 0), FreeCAD.Vector(0, 0, 1)
    projection.CoarseView = projection.HardHidden = projection.SeamVisible = False
    _add(page, projection, 1.0)
    _style(projection, LineWidth=LINE_WIDTHS["outline"], FaceTransparency=100)
    return projection


def _add(page: Any, view: Any, scale: float) -> None:
    page.Views = [*page.Views, view]  # on 1.0, addView refuses a view with a proxy
    assign(view, "ScaleType", "Custom")
    view.Scale, view.LockPosition = scale, True


def _style(view: Any, **looks: object) -> None:
    """Sets those of the looks that there are: none without a GUI, and more in later versions."""
    for name, value in looks.items():
        if hasattr(view.ViewObject, name):
            setattr(view.ViewObject, name, value)


def drawings_for(obj: Any) -> list[Any]:
    """The drawings of a page, or of a view on it, or of a drive or shaft."""
    drawings = objects_of(obj.Document, ShaftDrawing.type_name)
    near = {obj, *getattr(obj, "Group", ())} | set(_pages(obj))
    if on_page := [each for each in drawings if near & set(_pages(each))]:
        return on_page
    subject = duty_holder(obj)
    return [each for each in drawings if each.Subject is subject]


def _pages(view: Any) -> Iterator[Any]:
    return (parent for parent in view.InList if parent.isDerivedFrom("TechDraw::DrawPage"))


def page_of(drawing: Any) -> Any:
    page = next(_pages(drawing), None)
    if page is None:
        raise InputError(tr("{label} is not on a drawing page.", label=drawing.Label))
    return page


def current_drawing(obj: Any) -> Any:
    """The one drawing that an object stands for, up to date and fit to be sent out."""
    drawings = drawings_for(obj)
    if not drawings:
        raise InputError(tr("{label} has no drawing yet: make one first.", label=obj.Label))
    if len(drawings) > 1:
        raise InputError(tr("{label} has several drawings: select one page.", label=obj.Label))
    (drawing,) = drawings
    require_alive(drawing)
    if drawing.Subject is None:
        label = page_of(drawing).Label
        raise InputError(tr("The shaft that {label} shows has been deleted.", label=label))
    with naming(drawing.Subject.Label):
        sound_design(drawing.Subject)
    sheet_of(drawing)
    drawing.touch()
    drawing.Document.recompute()
    return drawing
