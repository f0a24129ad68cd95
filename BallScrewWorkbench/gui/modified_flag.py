"""Keeps FreeCAD from asking to save a document in which nothing has changed."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import FreeCADGui


def mark_unmodified(document: Any) -> None:
    shown: Any = FreeCADGui.getDocument(document.Name)
    with suppress(AttributeError):  # read-only in FreeCAD 0.20
        shown.Modified = False


@contextmanager
def keeping_unmodified(document: Any) -> Iterator[None]:
    was_modified = FreeCADGui.getDocument(document.Name).Modified
    yield
    if not was_modified:
        mark_unmodified(document)
