"""Stroke and thread length: one is given, and the other follows."""

from typing import Any

from ...design.installation import Installation
from .properties import assign
from .settings import LENGTHS, SETTINGS


def select_given(obj: Any, changed: str) -> None:
    """Makes the length that the user has just set the given one."""
    if changed in LENGTHS and hasattr(obj, "LengthGiven"):
        assign(obj, "LengthGiven", changed)


def show_derived(obj: Any, installation: Installation) -> None:
    if obj.LengthGiven == "Stroke":
        SETTINGS["screw.thread_length"].write(obj, installation.thread_length)
    else:
        SETTINGS["screw.stroke"].write(obj, installation.stroke)
