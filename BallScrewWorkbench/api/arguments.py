"""Validation that several public functions share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..errors import InputError
from ..i18n import tr

if TYPE_CHECKING:
    from FreeCAD import Document


def require_open(document: Document | None) -> Document:
    """Macros pass `FreeCAD.ActiveDocument`, which is None while no document is open."""
    if document is None:
        raise InputError(tr("No document is open. Create or open one first."))
    return document
