"""Keeps a drive's part objects in step with its design."""

import math
from dataclasses import dataclass
from typing import Any

import FreeCAD
import Part

from ..design.design import Design
from ..design.layout.poses import lay_out
from ..design.pose import DRIVE_SUPPORT, FAR_SUPPORT, HOUSING, NUT, SHAFT
from ..design.screw import IDEAL_ENDS
from ..i18n import tr, translatable
from ..kernels.freecad import placement
from .feature import require_alive
from .parts import MOUNTING, Housing, Nut, PartFeature, Shaft, Support, owning_drive
from .storage.properties import assign, ensure_plain, set_status


@dataclass(frozen=True)
class Member:
    link: str  # the drive's property
    feature: type[PartFeature]
    label: str


MEMBERS = {
    SHAFT: Member("Shaft", Shaft, translatable("Shaft")),
    NUT: Member("Nut", Nut, translatable("Nut")),
    DRIVE_SUPPORT: Member("DriveSupport", Support, translatable("Drive end support")),
    FAR_SUPPORT: Member("FarSupport", Support, translatable("Far end support")),
    HOUSING: Member("Housing", Housing, translatable("Nut housing")),
}


def ensure(drive: Any) -> None:
    for member in MEMBERS.values():
        ensure_plain(drive, "LinkChild", member.link, "Parts", tr(member.label), "ReadOnly")
    doc = tr("The parts that the drive has made; one that the user deleted stays deleted.")
    ensure_plain(drive, "Map", "MadeParts", "Parts", doc, "Hidden", "Output")


def parts_of(drive: Any) -> dict[str, Any]:
    """The drive's part objects by role."""
    return {role: part for role, part in _linked(drive).items() if role in drive.MadeParts}


def _linked(drive: Any) -> dict[str, Any]:
    linked = {role: getattr(drive, member.link) for role, member in MEMBERS.items()}
    return {role: part for role, part in linked.items() if part is not None}


def unnamed_parts(drive: Any) -> dict[str, Any]:
    """The part objects whose setting now names no part."""
    names = {DRIVE_SUPPORT: drive.DriveEnd, FAR_SUPPORT: drive.FarEnd, HOUSING: drive.HousingModel}
    return {
        role: part
        for role, part in _linked(drive).items()
        if role in names and names[role].strip().lower() in ("", *IDEAL_ENDS)
    }


def remove(drive: Any, role: str) -> None:
    part = getattr(drive, MEMBERS[role].link)
    setattr(drive, MEMBERS[role].link, None)
    if owning_drive(part) is drive:
        drive.removeObject(part)
        drive.Document.removeObject(part.Name)


def wanted_models(design: Design) -> dict[str, str]:
    """The name of the catalogue part in each role that the design has."""
    rows = {
        SHAFT: design.nut,
        NUT: design.nut,
        DRIVE_SUPPORT: design.drive_unit,
        FAR_SUPPORT: design.far_unit,
        HOUSING: design.housing,
    }
    return {role: row.name for role, row in rows.items() if row}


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
    poses, models = lay_out(design), wanted_models(design)
    _release_strays(drive)
    for part in parts_of(drive).values():
        require_alive(part)
    is_automatic = drive.Layout == "Automatic"
    for role, member in MEMBERS.items():
        part = getattr(drive, member.link)
        if role not in models:
            if part is not None:
                # An expression has dropped it. It is removed before the next recompute.
                part.Shape, part.ShapeKey = Part.Shape(), ""
                part.purgeTouched()
            continue
        is_new = part is None
        if is_new:
            if drive.MadeParts.get(role) == models[role]:
                continue
            part = _make(drive, member)
        _follow(part, role, design)
        if is_automatic or is_new:
            _place(part, placement(poses[role]))
        set_status(part, "Placement", "ReadOnly", is_automatic)
        if is_new:
            # A running recompute does not know of an object that is added during it.
            part.recompute()
            part.purgeTouched()
    assign(drive, "MadeParts", models)


def _make(drive: Any, member: Member) -> Any:
    part = member.feature.create(drive.Document, member.link, tr(member.label))
    drive.addObject(part)
    setattr(drive, member.link, part)
    return part


def _release_strays(drive: Any) -> None:
    """A part that was dragged out, or that a copied drive shares, is no longer this drive's."""
    for role, part in _linked(drive).items():
        owner = owning_drive(part)
        if owner is not drive:
            setattr(drive, MEMBERS[role].link, None)
            drive.Group = [child for child in drive.Group if child is not part]
            if owner is not None:
                forget_deleted(drive)


def _follow(part: Any, role: str, design: Design) -> None:
    if role in (SHAFT, NUT):
        part.Proxy.follow(part, design)
    elif role == HOUSING:
        part.Proxy.take(part, design.housing)
    else:
        is_drive_end = role == DRIVE_SUPPORT
        ends = design.supports
        part.Proxy.take(part, design.drive_unit if is_drive_end else design.far_unit)
        MOUNTING.write(part, ends.drive_mounting if is_drive_end else ends.far_mounting)


def _place(part: Any, wanted: FreeCAD.Placement) -> None:
    if math.dist(part.Placement.toMatrix().A, wanted.toMatrix().A) > 1e-9:
        part.Placement = wanted
