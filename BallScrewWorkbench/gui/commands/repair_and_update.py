"""Commands that keep an older document sound."""

from collections.abc import Callable
from typing import Any

import FreeCAD

from ...errors import InputError
from ...i18n import tr, translatable
from ..dialogs import inform, offer
from ..panel_state import close_passive_panel, is_held_up
from .command import Command


def _repair() -> None:
    from ... import api

    mended = api.repair(FreeCAD.ActiveDocument)
    inform(tr("Repair"), tr("Repaired:") if mended else tr("Nothing needed repair."), mended)


def _update() -> None:
    if not offer_updates(FreeCAD.ActiveDocument):
        inform(tr("Update catalogue data"), tr("The document's catalogue data is up to date."))


def offer_repair(document: Any) -> bool:
    """Tells whether there is anything to offer."""
    from ...document.feature import objects_of
    from ...document.repair import needs_revival, repair

    labels = [obj.Label for obj in objects_of(document) if needs_revival(obj)]
    if labels:
        text = tr(
            "{document} was saved without the Ball Screw workbench. Until it is repaired, these "
            "objects do not update, and their results may be out of date.",
            document=document.Label,
        )
        offer(tr("Repair"), text, labels, tr("Repair"), _later(document, repair))
    return bool(labels)


def offer_updates(document: Any) -> bool:
    """Tells whether there is anything to offer."""
    from ... import api

    changes = [update.describe() for update in api.find_updates(document)]
    if changes:
        text = tr(
            "The catalogue has changed since the parts of {document} were chosen. "
            "The document keeps its own data unless you update it.",
            document=document.Label,
        )
        apply = _later(document, lambda each: api.apply_updates(each, api.find_updates(each)))
        offer(tr("Update catalogue data"), text, changes, tr("Update"), apply)
    return bool(changes)


def _later(document: Any, change: Callable[[Any], object]) -> Callable[[], None]:
    """The answer to an offer may come when the document is closed, or is being edited."""
    name = document.Name

    def apply() -> None:
        if is_held_up():
            raise InputError(tr("Close the open task panel first."))
        if FreeCAD.listDocuments().get(name) is document:
            close_passive_panel()
            change(document)

    return apply


COMMANDS = (
    Command(
        name="BallScrew_UpdateCatalog",
        text=translatable("Update catalogue data…"),
        tool_tip=translatable("Compares the document's parts with today's catalogue."),
        icon="update",
        run=_update,
        in_toolbar=False,
    ),
    Command(
        name="BallScrew_Repair",
        text=translatable("Repair"),
        tool_tip=translatable(
            "Repairs objects that were saved without the workbench, and restores deleted parts."
        ),
        icon="repair",
        run=_repair,
        in_toolbar=False,
    ),
)
