"""Revives objects that were saved without the addon, and makes deleted parts again."""

import importlib
from typing import Any

from ..i18n import tr
from . import members
from .assembly import drive_joints
from .create import undo_step
from .feature import is_alive, is_newer, objects_of, type_of

# The module of each type marker's proxy class, which has the marker's name.
PROXY_MODULES = {
    "Drive": "drive",
    "Shaft": "parts",
    "Nut": "parts",
    "Support": "parts",
    "Housing": "parts",
    "MovingMass": "moving_mass",
    "HoleSketch": "hole_sketch",
    "ShaftDrawing": "drawing",
}


def needs_revival(obj: Any) -> bool:
    return type_of(obj) in PROXY_MODULES and not (is_alive(obj) or is_newer(obj))


def repair(document: Any) -> list[str]:
    """Gives a line for each thing that it mended."""
    mended = []
    with undo_step(document, tr("Repair ball screw objects")):
        for obj in filter(needs_revival, objects_of(document)):
            module = importlib.import_module(f".{PROXY_MODULES[type_of(obj)]}", __package__)
            getattr(module, type_of(obj))().adopt(obj)
            obj.touch()
            mended.append(tr("{label} is parametric again.", label=obj.Label))
        drives = filter(is_alive, objects_of(document, "Drive"))
        deleted = [(drive, role) for drive in drives for role in members.forget_deleted(drive)]
        if deleted:
            document.recompute()
        for drive, role in deleted:
            drive_joints.relink(drive, role)
            part = tr(members.MEMBERS[role].label)
            mended.append(tr("{label} has its part again: {part}.", label=drive.Label, part=part))
        if mended:
            document.recompute()
    return mended
