"""Commands that check drives and show them at work."""

from typing import TYPE_CHECKING, Any

import FreeCAD

from ...errors import InputError
from ...i18n import tr, translatable
from ..dialogs import ask_save_path, show_status
from ..progress import busy
from ..qt import QtCore, QtGui
from ..selected_objects import selected_drive, selected_references, selected_wholes
from .command import Command, has_selection

if TYPE_CHECKING:
    from ...checks.result import Report
    from ...checks.unchecked import Unchecked

    _Results = tuple[list[Report], list[Unchecked]]


def _selected_reports() -> "list[Report]":
    """The selection is taken with its links, since one part may be linked into several drives."""
    from ...checks.run import run_checks
    from ...document.discovery.installations import installations_for

    references = selected_references() or [(drive, "") for drive in selected_wholes()]
    found = [each for reference in references for each in installations_for(*reference)]
    return [run_checks(installation) for installation in dict.fromkeys(found)]


def _all_reports() -> "_Results":
    from ... import api
    from ...checks.unchecked import IncompleteCheckError

    try:
        reports = api.check_all(FreeCAD.ActiveDocument)
    except IncompleteCheckError as error:
        if not error.reports:
            raise
        return error.reports, error.unchecked
    if not reports:
        raise InputError(tr("The document holds no ball screw drive."))
    return reports, []


def _check(whole_document: bool) -> None:
    from ..panels.check_panel import show_reports

    with busy(tr("Checking…")):
        reports, unchecked = _all_reports() if whole_document else (_selected_reports(), [])
    show_reports(FreeCAD.ActiveDocument, reports, unchecked)


def _write_report() -> None:
    from ...reports.html.page import write_html

    reports, unchecked = (_selected_reports(), []) if has_selection() else _all_reports()
    document: Any = FreeCAD.ActiveDocument
    name = reports[0].name if len(reports) == 1 and not unchecked else document.Label
    path = ask_save_path(tr("Write report"), name, tr("Web page"), ["html", "htm"])
    if path:
        with busy(tr("Writing {name}…", name=path.name)):
            write_html(reports, path, unchecked=unchecked)
        show_status(tr("Written: {path}", path=path))
        QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path)))


def _animate() -> None:
    from .. import animation

    if not animation.stop():
        animation.start(selected_drive())


COMMANDS = (
    Command(
        name="BallScrew_Check",
        text=translatable("Check"),
        tool_tip=translatable("Checks the selected drive as its parts are placed."),
        icon="check",
        run=lambda: _check(whole_document=False),
        in_context_menu=True,
    ),
    Command(
        name="BallScrew_CheckAll",
        text=translatable("Check all"),
        tool_tip=translatable("Checks every drive in the document."),
        icon="check-all",
        run=lambda: _check(whole_document=True),
    ),
    Command(
        name="BallScrew_Report",
        text=translatable("Write report…"),
        tool_tip=translatable(
            "Writes the calculation of the selected drives, or of all, as one HTML file."
        ),
        icon="report",
        run=_write_report,
        in_context_menu=True,
    ),
    Command(
        name="BallScrew_Animate",
        text=translatable("Animate"),
        tool_tip=translatable("Runs the nut out and back over its stroke. Click again to stop it."),
        icon="animate",
        run=_animate,
        in_context_menu=True,
    ),
)
