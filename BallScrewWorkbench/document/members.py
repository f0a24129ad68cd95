"""Keeps a drive's part objects in step with its design."""

import math
from typing import Any

import FreeCAD
import Part

from ..design.design import Design
from ..design.layout.poses import lay_out
from ..design.motor import MADE_MOUNTS
from ..design.part_kinds import OPTIONAL_ROLES, ROLES, Role, roles_of
from ..design.pose import DRIVE_SUPPORT, MOTOR, MOTOR_MOUNT
from ..design.screw import IDEAL_ENDS
from ..i18n import tr
from ..kernels.freecad import placement
from .feature import require_alive
from .parts import PART_PROXIES, owning_drive
from .storage.properties import assign, ensure_plain, set_status
from .storage.settings import SETTINGS

STAND_IN = "BallScrewStandIn"  # a property of the links that an Assembly moves for a drive


def ensure(drive: Any) -> None:
    for role in ROLES.values():
        ensure_plain(drive, "LinkChild", role.link, "Parts", tr(role.label), "ReadOnly")
    doc = tr("The parts that the drive has made; one that the user deleted stays deleted.")
    ensure_plain(drive, "Map", "MadeParts", "Parts", doc, "Hidden", "Output")


def parts_of(drive: Any) -> dict[str, Any]:
    """The drive's part objects by role."""
    return {role: part for role, part in _linked(drive).items() if role in drive.MadeParts}


def _linked(drive: Any) -> dict[str, Any]:
    # While a stored document opens, a drive that has not had its turn lacks the newer links.
    linked = {name: getattr(drive, role.link, None) for name, role in ROLES.items()}
    if linked[MOTOR_MOUNT] is linked[DRIVE_SUPPORT]:
        del linked[MOTOR_MOUNT]  # a bought bracket, which is there as the support
    return {role: part for role, part in linked.items() if part is not None}


def unnamed_parts(drive: Any) -> dict[str, Any]:
    """The part objects whose setting now names no part."""
    linked = _linked(drive)
    return {
        role.name: linked[role.name]
        for role in OPTIONAL_ROLES
        if role.name in linked and not _is_named(drive, role)
    }


def _is_named(drive: Any, role: Role) -> bool:
    name = SETTINGS[role.setting].read(drive).strip().lower()
    if role.name == MOTOR:
        return bool(name or drive.MotorFrame.strip() or SETTINGS["motor.width"].read(drive))
    return name in MADE_MOUNTS if role.name == MOTOR_MOUNT else name not in ("", *IDEAL_ENDS)


def remove(drive: Any, role: str) -> None:
    part = getattr(drive, ROLES[role].link)
    setattr(drive, ROLES[role].link, None)
    if owning_drive(part) is drive:
        drive.removeObject(part)
        drive.Document.removeObject(part.Name)


def forget_deleted(drive: Any) -> list[str]:
    """Lets the next recompute make deleted parts again. Gives their roles."""
    present = parts_of(drive)
    deleted = [role for role in drive.MadeParts if role not in present]
    if deleted:
        drive.MadeParts = {role: name for role, name in drive.MadeParts.items() if role in present}
        drive.touch()
    return deleted


def synchronise(drive: Any, design: Design) -> None:
    """Makes, sets and places the parts. FreeCAD's second pass then rebuilds them."""
    poses = lay_out(design)
    models = {role.name: role.row(design).name for role in roles_of(design)}
    _release_strays(drive)
    for part in parts_of(drive).values():
        require_alive(part)
    is_automatic = drive.Layout == "Automatic"
    linked = _linked(drive)
    for name, role in ROLES.items():
        part = linked.get(name)
        if name not in models:
            if part is not None:
                # An expression has dropped it. It is removed before the next recompute.
                part.Shape, part.ShapeKey = Part.Shape(), ""
                part.purgeTouched()
            continue
        is_new = part is None
        if is_new:
            if drive.MadeParts.get(name) == models[name]:
                continue
            part = _make(drive, role)
        part.Proxy.follow(part, design, role)
        if is_automatic or is_new:
            _place(part, placement(poses[name]))
        set_status(part, "Placement", "ReadOnly", is_automatic)
        if is_new:
            # A running recompute does not know of an object that is added during it.
            part.recompute()
            part.purgeTouched()
    if MOTOR_MOUNT not in _linked(drive):
        assign(drive, "MotorMount", drive.DriveSupport if design.motor_bracket else None)
    assign(drive, "MadeParts", models)


def place(drive: Any, design: Design) -> None:
    """Only places the parts that there are."""
    poses = lay_out(design)
    for role, part in parts_of(drive).items():
        _place(part, placement(poses[role]))


def _make(drive: Any, role: Role) -> Any:
    part = PART_PROXIES[role.kind.name].create(drive.Document, role.link, tr(role.label))
    drive.addObject(part)
    setattr(drive, role.link, part)
    return part


def _release_strays(drive: Any) -> None:
    """A part that was dragged out, or that a copied drive shares, is no longer this drive's."""
    for role, part in _linked(drive).items():
        owner = owning_drive(part)
        if owner is not drive:
            setattr(drive, ROLES[role].link, None)
            drive.Group = [child for child in drive.Group if child is not part]
            if owner is not None:
                forget_deleted(drive)


def _place(part: Any, wanted: FreeCAD.Placement) -> None:
    if math.dist(part.Placement.toMatrix().A, wanted.toMatrix().A) > 1e-9:
        # A move alone needs no second pass, unless something else is built on the part.
        is_settled = "Touched" not in part.State and all(
            user is owning_drive(part) or hasattr(user, STAND_IN) for user in part.InList
        )
        part.Placement = wanted
        if is_settled:
            part.purgeTouched()
