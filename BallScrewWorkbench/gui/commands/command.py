"""A toolbar or menu entry.

A command module lists its entries in `COMMANDS`. Activating the workbench imports these modules,
so they import what is heavy inside the function that needs it.
"""

from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD
import FreeCADGui

from ...i18n import tr
from ..dialogs import errors_shown
from ..icons import icon
from ..language import follow_language
from ..panel_state import close_passive_panel, is_held_up


def always() -> bool:
    return True


def has_document() -> bool:
    return FreeCAD.ActiveDocument is not None


def has_selection() -> bool:
    return bool(FreeCADGui.Selection.getSelection())


@dataclass(frozen=True, kw_only=True)
class Command:
    name: str  # FreeCAD's name for it, which macros use: BallScrew_...
    text: str  # `text` and `tool_tip` are marked with `translatable`
    tool_tip: str
    icon: str  # a file in Resources/icons, without its ending
    run: Callable[[], None]  # may raise InputError or KernelError
    is_active: Callable[[], bool] = has_document
    in_toolbar: bool = True
    in_context_menu: bool = False  # of the workbench's objects

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": tr(self.text), "ToolTip": tr(self.tool_tip), "Pixmap": icon(self.icon)}

    def IsActive(self) -> bool:
        return not is_held_up() and self.is_active()

    def Activated(self) -> None:
        follow_language()
        close_passive_panel()
        with errors_shown(tr(self.text).removesuffix("…")):
            self.run()
