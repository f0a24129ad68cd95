"""What a shaft drawing needs of the GUI: its window, its PDF, and patience with its threads.

From FreeCAD 0.21 a view is projected in a thread, and ignores every change until that is done.
"""

import os
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ..document.drawing import ShaftDrawing, project, sheet_of
from ..document.export.drawing_files import additions
from ..document.feature import type_of
from ..document.storage.properties import assign
from ..document.version_differences import undo_snapping
from ..errors import KernelError
from ..files import replacing
from ..i18n import tr
from ..reports.drawing.pdf import missing_letters
from ..reports.drawing.views import VIEW_NAMES
from .modified_flag import keeping_unmodified
from .qt import QtCore, QtWidgets, main_window

_QUIET_MILLISECONDS = 400
_THREAD_STAGES = 3  # edges, then faces, then the repaint


def show_page(page: Any) -> None:
    """Opens a drawing or a spreadsheet, which would switch to its own workbench."""
    workbench = FreeCADGui.activeWorkbench().name()
    page.ViewObject.doubleClicked()
    FreeCADGui.activateWorkbench(workbench)
    put_views_in_place()


def put_views_in_place() -> None:
    """Draws each view where the sheet has it, so that the dimensions meet the outlines."""
    documents: dict[str, Any] = FreeCAD.listDocuments()
    for document in (each for each in documents.values() if not each.Restoring):
        for drawing in filter(type_of, document.findObjects(ShaftDrawing.base_type)):
            views = (getattr(drawing, name, None) for name in VIEW_NAMES)
            with keeping_unmodified(document):
                undo_snapping(drawing, filter(None, views))


def needs_techdraw(drawing: Any) -> bool:
    """Whether our own PDF would lack something of the page."""
    return bool(additions(drawing) or missing_letters(sheet_of(drawing)[1].marks))


def print_page(page: Any, path: str | os.PathLike[str]) -> None:
    """A PDF as TechDraw prints it, with whatever the user has added."""
    import TechDrawGui

    assign(page, "KeepUpdated", True)
    show_page(page)
    _project_again([view for view in page.Views if view.isDerivedFrom("TechDraw::DrawViewPart")])
    finish_projections()
    with replacing(path) as draft:
        # TechDraw mangles some letters in a file's name.
        printed = draft.with_name("page.pdf")
        TechDrawGui.exportPageAsPdf(page, str(printed))
        if not (printed.exists() and printed.stat().st_size):
            raise KernelError(tr("TechDraw did not write {path}.", path=path))
        printed.rename(draft)


def finish_projections() -> None:
    """Returns once every view is up to date, with no projection running or due."""
    watch_pieces().catch_up()
    _wait_for_threads()


def _wait_for_threads() -> None:
    for _ in range(_THREAD_STAGES):
        QtCore.QThreadPool.globalInstance().waitForDone()
        QtCore.QCoreApplication.processEvents(
            QtCore.QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents
        )


def _project_again(views: list[Any]) -> None:
    finish_projections()
    for view in views:
        project(view)


class _Latecomers:
    """Projects the pieces again that changed twice in quick succession, or by an undo."""

    def __init__(self) -> None:
        self.changed: set[tuple[str, str]] = set()
        self.missed: set[tuple[str, str]] = set()
        self.timer = QtCore.QTimer()
        self.timer.setSingleShot(True)
        self.timer.timeout.connect(self.catch_up)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name == "PieceKey":
            piece = (obj.Document.Name, obj.Name)
            is_late = piece in self.changed or obj.Document.Transacting
            (self.missed if is_late else self.changed).add(piece)
            self.timer.start(_QUIET_MILLISECONDS)

    def catch_up(self) -> None:
        self.timer.stop()  # or it could start threads while we wait for the last ones
        _wait_for_threads()
        missed, self.missed, self.changed = self.missed, set(), set()
        documents: dict[str, Any] = FreeCAD.listDocuments()
        for document, name in missed:
            piece = documents[document].getObject(name) if document in documents else None
            for view in piece.InList if piece else ():
                if view.isDerivedFrom("TechDraw::DrawViewPart"):
                    project(view)
        put_views_in_place()

    def note_window(self, window: Any) -> None:
        """A page lays its views out when its window opens."""
        if window is not None and window.widget().inherits("TechDrawGui::MDIViewPage"):
            self.timer.start(0)


@cache
def watch_pieces() -> _Latecomers:
    """Starts to watch, once."""
    watcher = _Latecomers()
    FreeCAD.addDocumentObserver(watcher)
    main_window().findChild(QtWidgets.QMdiArea).subWindowActivated.connect(watcher.note_window)
    return watcher
