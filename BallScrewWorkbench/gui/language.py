"""Keeps the workbench's language that of FreeCAD."""

from functools import lru_cache

import FreeCADGui

from .. import i18n


def follow_language() -> None:
    _load(FreeCADGui.supportedLocales().get(FreeCADGui.getLocale(), "en"))


@lru_cache(maxsize=1)
def _load(code: str) -> None:
    """Every command asks, and the file is read only when the answer has changed."""
    i18n.set_language(code)
