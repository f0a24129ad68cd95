"""What runs at every start of FreeCAD's GUI. It must stay light: all else loads on first use."""

from typing import Any

import FreeCAD
import FreeCADGui

from ..document import gui_hooks
from ..i18n import tr
from .icons import icon
from .language import follow_language


class BallScrewWorkbench(FreeCADGui.Workbench):
    Icon = icon("workbench")

    def __init__(self) -> None:
        self.MenuText = tr("Ball Screw")
        self.ToolTip = tr("Ball screw drives from catalogue data, checked as they are placed")

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"

    def Initialize(self) -> None:
        from .workbench import initialise

        initialise(self)

    def ContextMenu(self, _recipient: str) -> None:
        from .workbench import extend_context_menu

        extend_context_menu(self)


class _Documents:
    def slotCreatedDocument(self, document: Any) -> None:
        """Nothing else of ours runs for a file that was saved without the addon."""
        from .opening import note_opening

        note_opening(document)


def _attach_view(obj: Any) -> None:
    from .view_providers import attach

    attach(obj)


def register() -> None:
    follow_language()
    gui_hooks.on_attach(_attach_view)
    FreeCAD.addDocumentObserver(_Documents())
    FreeCADGui.addWorkbench(BallScrewWorkbench())
