"""Catalogue rows that have changed since a document copied them."""

from dataclasses import dataclass
from typing import Any

from ..catalog.part import Part
from ..catalog.rows import differences
from ..design.part_kinds import KINDS, SINGLE_KINDS
from ..errors import InputError
from ..i18n import tr
from .create import undo_step
from .feature import is_newer, objects_of, type_of
from .parts import PART_PROXIES, NamedPart, owning_drive
from .preferences import user_catalog
from .storage import stored_rows
from .storage.settings import read_design, rows_of
from .storage.stored_rows import Request


@dataclass(frozen=True)
class Update:
    obj: Any
    request: Request
    stored: Part
    current: Part

    def describe(self) -> str:
        changes = "; ".join(map(str, differences(self.stored, self.current)))
        return f"{self.obj.Label}, {self.stored.name}: {changes}"


def find_updates(document: Any) -> list[Update]:
    updates = []
    for obj in objects_of(document, "Drive", *SINGLE_KINDS):
        if is_newer(obj) or owning_drive(obj):
            continue
        for request, stored in _rows_in_use(obj).items():
            current = user_catalog().current(stored)
            if current is not None and differences(stored, current):
                updates.append(Update(obj, request, stored, current))
    return updates


def apply_updates(document: Any, updates: list[Update]) -> None:
    with undo_step(document, tr("Update catalogue data")):
        for update in updates:
            rows = stored_rows.read(update.obj)
            stored_rows.write(update.obj, rows | {update.request: update.current})
        document.recompute()


def _rows_in_use(obj: Any) -> dict[Request, Part]:
    try:
        if type_of(obj) in KINDS and issubclass(PART_PROXIES[type_of(obj)], NamedPart):
            stored = stored_rows.read(obj)
            return {request: row for request, row in stored.items() if request.name == obj.Model}
        return rows_of(read_design(obj))
    except InputError:
        return {}  # the object shows that error itself
