"""Revives objects that were saved without the addon, and makes deleted parts again."""

from typing import Any

from ..design.part_kinds import ROLES
from ..i18n import tr
from . import members
from .assembly import drive_joints
from .create import undo_step
from .drawing import ShaftDrawing
from .drive import Drive
from .feature import Feature, is_alive, is_newer, objects_of, type_of
from .gravity import Gravity
from .hole_sketch import HoleSketch
from .moving_mass import MovingMass
from .parts import PART_PROXIES

_OTHERS: tuple[type[Feature], ...] = (Drive, Gravity, MovingMass, HoleSketch, ShaftDrawing)
# By the type marker that each object stores.
PROXIES: dict[str, type[Feature]] = {
    proxy.type_name: proxy for proxy in (*PART_PROXIES.values(), *_OTHERS)
}


def needs_revival(obj: Any) -> bool:
    return type_of(obj) in PROXIES and not (is_alive(obj) or is_newer(obj))


def repair(document: Any) -> list[str]:
    """Gives a line for each thing that it mended."""
    mended = []
    with undo_step(document, tr("Repair ball screw objects")):
        for obj in filter(needs_revival, objects_of(document)):
            PROXIES[type_of(obj)]().adopt(obj)
            obj.touch()
            mended.append(tr("{label} is parametric again.", label=obj.Label))
        drives = filter(is_alive, objects_of(document, "Drive"))
        deleted = [(drive, role) for drive in drives for role in members.forget_deleted(drive)]
        if deleted:
            document.recompute()
        for drive, role in deleted:
            drive_joints.relink(drive, role)
            part = tr(ROLES[role].label)
            mended.append(
                tr(
                    "{label}: a deleted part has been restored: {part}.",
                    label=drive.Label,
                    part=part,
                )
            )
        if mended:
            document.recompute()
    return mended
