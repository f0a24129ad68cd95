"""Opens the task panel for a new object, or for one that is there."""

from collections.abc import Callable
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui

from ...design.design import Design
from ...design.layout.kinds import LAYOUTS
from ...design.part_kinds import KINDS
from ...document import create as making
from ...document.feature import require_alive, type_of
from ...document.measure import resting_placement
from ...document.preferences import user_catalog
from ...errors import InputError
from ...i18n import tr, translatable
from .. import animation
from ..camera import show_if_alone
from ..defaults import default_design
from ..dialogs import errors_shown
from ..language import follow_language
from ..panel_state import close_passive_panel, is_held_up
from ..part_kinds import GUI_KINDS
from ..progress import busy
from ..selected_objects import whole_of
from .drive_panel import DrivePanel
from .editing import Edit
from .part_panel import PartPanel

EDITABLE = ("Drive", *KINDS)


def _new_shaft(document: Any, design: Design) -> Any:
    shaft = making.create_shaft(document, design)
    shaft.Placement = resting_placement(design, document)
    return shaft


def _new_named_part(type_name: str, document: Any, design: Design) -> Any:
    """The default design's part of that kind, or else the first that fits its nut."""
    catalog, role = user_catalog(), KINDS[type_name].roles[0]
    fitting = LAYOUTS[type_name].fitting(design.chosen_nut, catalog, role)
    row = role.row(design) or (fitting or catalog.of_category(role.kind.record.category))[0]
    return making.create_named_part(document, type_name, row)


# What is made from a whole design, and not from one catalogue row.
_FROM_DESIGN = {"Drive": making.create_drive, "Shaft": _new_shaft, "Nut": making.create_nut}


def create(type_name: str) -> None:
    is_drive = type_name == "Drive"
    title = translatable("New ball screw drive") if is_drive else GUI_KINDS[type_name].title
    make: Callable[[Any, Design], Any] = _FROM_DESIGN.get(
        type_name, partial(_new_named_part, type_name)
    )
    with busy(tr("Reading the catalogues…")):
        design = default_design()
        is_first = FreeCAD.ActiveDocument is None
        document = FreeCAD.newDocument() if is_first else FreeCAD.ActiveDocument
        edit = Edit(document, tr(title), is_new=True, closes_document=is_first)
        _open(edit, tr(title), lambda: make(document, design))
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
    if _is_in_train(whole):
        raise InputError(
            tr("{label} is no longer in a drive, so it cannot be edited.", label=whole.Label)
        )
    if type_of(whole) not in EDITABLE:
        raise InputError(tr("{label} is not a ball screw drive or part.", label=whole.Label))
    require_alive(whole)
    title = tr("Edit {label}", label=whole.Label)
    with busy(tr("Reading the catalogues…")):
        panel = _open(Edit(whole.Document, title, is_new=False), title, lambda: whole)
    if _is_in_train(obj):
        panel.show_motor()


def _is_in_train(obj: Any) -> bool:
    return type_of(obj) in KINDS and KINDS[type_of(obj)].in_drive_train


def _open(edit: Edit, title: str, subject: Callable[[], Any]) -> Any:
    animation.stop()
    try:
        edit.start(subject())
        panel_type = DrivePanel if type_of(edit.obj) in ("Drive", "Shaft") else PartPanel
        panel = panel_type(edit, title)
        edit.refresh()
    except BaseException:
        edit.cancel()
        raise
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Control.showDialog(panel)
    return panel
