"""Opens the task panel for a new object, or for one that is there."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui

from ...design.design import Design
from ...design.layout.fitting import fitting_housings
from ...design.layout.poses import resting_pose
from ...document import create as making
from ...document.feature import require_alive, type_of
from ...document.preferences import user_catalog
from ...errors import InputError
from ...i18n import tr, translatable
from ...kernels.freecad import placement
from .. import animation
from ..camera import show_if_alone
from ..defaults import default_design
from ..dialogs import errors_shown
from ..language import follow_language
from ..panel_state import close_passive_panel, is_held_up
from ..progress import busy
from ..selected_objects import whole_of
from .drive_panel import DrivePanel
from .editing import Edit
from .part_panel import PartPanel

EDITABLE = ("Drive", "Shaft", "Nut", "Support", "Housing")


def _new_shaft(document: Any, design: Design) -> Any:
    shaft = making.create_shaft(document, design)
    shaft.Placement = placement(resting_pose(design))
    return shaft


def _new_support(document: Any, design: Design) -> Any:
    return making.create_support(document, design.drive_unit or user_catalog().supports[0])


def _new_housing(document: Any, design: Design) -> Any:
    catalog = user_catalog()
    fitting = fitting_housings(design.chosen_nut, catalog)
    return making.create_housing(document, (fitting or catalog.housings)[0])


_NEW: dict[str, tuple[str, Callable[[Any, Design], Any]]] = {
    "Drive": (translatable("New ball screw drive"), making.create_drive),
    "Shaft": (translatable("New ball screw shaft"), _new_shaft),
    "Nut": (translatable("New ball screw nut"), making.create_nut),
    "Support": (translatable("New support unit"), _new_support),
    "Housing": (translatable("New nut housing"), _new_housing),
}


def create(type_name: str) -> None:
    title, make = _NEW[type_name]
    with busy(tr("Reading the catalogues…")):
        design = default_design()
        is_first = FreeCAD.ActiveDocument is None
        document = FreeCAD.newDocument() if is_first else FreeCAD.ActiveDocument
        edit = Edit(document, tr(title), closes_document=is_first)
        _open(edit, tr(title), lambda: make(document, design), is_new=True)
    show_if_alone(document)


def edit(obj: Any) -> None:
    follow_language()
    with errors_shown(tr("Edit")):
        _open_editor(obj)


def _open_editor(obj: Any) -> None:
    """A part of a drive opens the drive."""
    whole = whole_of(obj)
    if is_held_up():
        raise InputError(tr("Close the open task panel first."))
    close_passive_panel()
    if type_of(whole) not in EDITABLE:
        raise InputError(tr("{label} is no ball screw drive or part.", label=whole.Label))
    require_alive(whole)
    title = tr("Edit {label}", label=whole.Label)
    with busy(tr("Reading the catalogues…")):
        _open(Edit(whole.Document, title), title, lambda: whole, is_new=False)


def _open(edit: Edit, title: str, subject: Callable[[], Any], is_new: bool) -> None:
    animation.stop()
    try:
        edit.start(subject())
        panel_type = DrivePanel if type_of(edit.obj) in ("Drive", "Shaft") else PartPanel
        panel = panel_type(edit, title, is_new)
        edit.refresh()
    except BaseException:
        edit.cancel()
        raise
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Control.showDialog(panel)
