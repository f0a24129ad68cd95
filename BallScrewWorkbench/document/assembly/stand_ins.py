"""The links that an Assembly moves in place of a drive's parts, and where they stand.

The solver moves only an Assembly's own children, each as one body. So the App::Part round the
drive is one body, its frame, and links beside that stand in for the shaft and what moves.
"""

import json
from typing import Any

import FreeCAD

from ...design.pose import NUT, SHAFT
from ...i18n import tr
from ..members import STAND_IN, parts_of
from ..storage.properties import assign, ensure_plain
from .joints import assembly_of

_LEAST_DRAG = 1e-4  # mm: less than this is the solver's noise


def ensure(drive: Any) -> None:
    doc = tr("Whether links in an Assembly stand in for the drive's moving parts.")
    if ensure_plain(drive, "Bool", "IsJointed", "Parts", doc, "Hidden", "Output"):
        drive.IsJointed = bool(stand_ins(drive))
    doc = tr("The Position at which the drive last placed those links.")
    if ensure_plain(drive, "Distance", "SeatedPosition", "Parts", doc, "Hidden", "Output"):
        drive.SeatedPosition = drive.Position


def frame_of(drive: Any) -> Any:
    """The Assembly's component that holds the drive, if one does."""
    container = drive.getParentGeoFeatureGroup()
    return container if assembly_of(container) and container.TypeId == "App::Part" else None


def stand_ins(drive: Any) -> dict[str, Any]:
    """By role."""
    assembly = assembly_of(frame_of(drive))
    return {
        role: link
        for role, part in (parts_of(drive) if assembly else {}).items()
        for link in part.InList
        if hasattr(link, STAND_IN) and assembly_of(link) is assembly
    }


def places_in_frame(drive: Any) -> dict[str, FreeCAD.Placement]:
    """Where the links stand against the drive's frame, by role."""
    links = stand_ins(drive)
    to_frame = frame_of(drive).Placement.inverse() if links else None
    return {role: to_frame * link.Placement for role, link in links.items()}


def note_unjointed(drive: Any) -> None:
    """Shows the parts again of a drive that has lost its links, as a copy of a jointed one has."""
    if drive.IsJointed:
        drive.IsJointed = False
        for part in parts_of(drive).values():
            part.Visibility = True


def dragged_distance(drive: Any) -> float:
    """How far the solver has moved the nut along the shaft since the drive placed it."""
    links = stand_ins(drive)
    state = getattr(links.get(NUT), STAND_IN, "")
    numbers = json.loads(state)[1:] if state and SHAFT in links else []
    if not numbers or len(numbers) != 16 * len(links):
        return 0.0
    seated = {
        role: FreeCAD.Placement(FreeCAD.Matrix(*numbers[16 * n : 16 * n + 16]))
        for n, role in enumerate(sorted(links))
    }
    moved = places_in_frame(drive)[NUT].Base - seated[NUT].Base
    distance = moved.dot(seated[SHAFT].Rotation.multVec(FreeCAD.Vector(0, 0, 1)))
    return round(distance, 6) if abs(distance) > _LEAST_DRAG else 0.0


def follow_drag(drive: Any) -> bool:
    """Makes Position that of a dragged nut, unless it has been set too. Tells whether it did."""
    distance = dragged_distance(drive)
    is_free = drive.Layout == "Automatic" and "Position" not in dict(drive.ExpressionEngine)
    if distance and is_free and drive.Position == drive.SeatedPosition:
        drive.Position = round(drive.Position.Value + distance, 6)
        return True
    return False


def needs_seating(drive: Any, in_frame: dict[str, Any], stroke: float) -> bool:
    """Notes where the links now belong. Tells whether that is a new place for them."""
    links = stand_ins(drive)
    numbers = [stroke, *(n for role in sorted(links) for n in in_frame[role].toMatrix().A)]
    state = repr([round(number, 7) + 0.0 for number in numbers])
    is_new = any(getattr(link, STAND_IN) != state for link in links.values())
    for link in links.values():
        assign(link, STAND_IN, state)
    assign(drive, "IsJointed", True)
    assign(drive, "SeatedPosition", drive.Position)
    return is_new
