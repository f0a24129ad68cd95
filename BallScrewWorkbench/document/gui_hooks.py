"""How objects reach the GUI, if there is one, without importing it."""

from collections.abc import Callable
from typing import Any

import FreeCAD

_attachers: list[Callable[[Any], None]] = []


def on_attach(attacher: Callable[[Any], None]) -> None:
    """Registers what gives a new or restored object its view provider."""
    _attachers.append(attacher)


def attach(obj: Any) -> None:
    for attacher in _attachers:
        attacher(obj)


def warn(message: str) -> None:
    FreeCAD.Console.PrintWarning(message + "\n")
