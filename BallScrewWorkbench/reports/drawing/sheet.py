"""A shaft's sheet: the views that a kernel projects, and all that is written round them."""

from dataclasses import dataclass

from ...design.design import Design
from ...design.layout.stations import stations
from ...i18n import tr
from .cross_sections import cross_sections
from .ends import EndDetail
from .legend import Heading, note_marks, notes, title_block
from .marks import Mark
from .overall import overall_marks, thread_lines
from .tolerances import Fits, runouts
from .views import View, choose_views


@dataclass(frozen=True)
class DrawingSheet:
    views: dict[str, View]
    marks: tuple[Mark, ...]


def lay_out_sheet(design: Design, fits: Fits, heading: Heading) -> DrawingSheet:
    nut, planned = design.chosen_nut, stations(design)
    views, tolerances = choose_views(planned, nut.shaft_diameter), runouts(design, planned)
    left, right, drive_view, far_view = views.values()
    marks = [*overall_marks(design, planned, (left, right), tolerances)]
    for end, view in zip((planned.drive, planned.far) * 2, views.values(), strict=True):
        marks += thread_lines(nut, end, view)
    for title, end, view, end_tolerances, journal_fit in (
        (tr("Drive end"), planned.drive, drive_view, tolerances.drive, fits.drive_journal),
        (tr("Far end"), planned.far, far_view, tolerances.far, fits.far_journal),
    ):
        marks += EndDetail(
            title=title,
            end=end,
            view=view,
            shaft_diameter=nut.shaft_diameter,
            tolerances=end_tolerances,
            journal_fit=journal_fit,
            stub_fit=fits.stub,
        ).marks()
    marks += cross_sections(planned, nut.shaft_diameter)
    marks += note_marks(notes(design, planned, tolerances))
    marks += title_block(design, planned, heading)
    return DrawingSheet(views, tuple(marks))
