"""Which way gravity points in a document. Many machines are drawn with Y up."""

import math
from collections.abc import Sequence
from typing import Any

import FreeCAD

from ..errors import InputError
from ..i18n import tr
from .feature import Feature, type_of
from .storage.properties import ensure_plain

DEFAULT = (0.0, 0.0, -1.0)
AXES = {
    "−Z": DEFAULT, "−Y": (0.0, -1.0, 0.0), "−X": (-1.0, 0.0, 0.0),
    "+Z": (0.0, 0.0, 1.0), "+Y": (0.0, 1.0, 0.0), "+X": (1.0, 0.0, 0.0),
}  # fmt: skip


class Gravity(Feature):
    """An object, and not a property of the document, so that a change can be undone."""

    type_name = "Gravity"
    base_type = "App::FeaturePython"

    def ensure_properties(self, obj: Any) -> None:
        doc = tr("The direction in which gravity acts, for all drives of the document.")
        if ensure_plain(obj, "Vector", "Direction", "Gravity", doc):
            obj.Direction = DEFAULT

    def rebuild(self, obj: Any) -> None:
        if obj is not gravity_objects(obj.Document)[0]:
            raise InputError(tr("The document has a Gravity object already: delete this one."))
        gravity_of(obj.Document)


def gravity_objects(document: Any) -> list[Any]:
    """The first one counts. Any other has been pasted from another document."""
    named = document.findObjects(Gravity.base_type, Gravity.type_name)
    return [obj for obj in named if type_of(obj) == Gravity.type_name]


def gravity_of(document: Any) -> FreeCAD.Vector:
    """Of length 1."""
    found = gravity_objects(document)
    return direction_from(found[0].Direction if found else DEFAULT)


def direction_from(numbers: Sequence[float]) -> FreeCAD.Vector:
    try:
        x, y, z = map(float, numbers)
    except (TypeError, ValueError):
        x = y = z = 0.0
    length = math.hypot(x, y, z)
    if not 0 < length < math.inf:
        raise InputError(
            tr(
                "Gravity needs a direction of three numbers that are not all zero, such as "
                "0, -1, 0."
            )
        )
    return FreeCAD.Vector(x / length, y / length, z / length)


def gravity_name(document: Any) -> str:
    """Such as −Z."""
    direction = gravity_of(document)
    named = (name for name, axis in AXES.items() if direction.isEqual(FreeCAD.Vector(*axis), 1e-9))
    return next(named, f"({direction.x:.3g}; {direction.y:.3g}; {direction.z:.3g})")


def level_frame(document: Any) -> FreeCAD.Placement:
    """The frame whose Z points up, and whose X is the document's where that can be."""
    up = -gravity_of(document)
    along = FreeCAD.Vector(1, 0, 0) if abs(up.x) < 0.99 else FreeCAD.Vector(0, 1, 0)
    return FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(along, up.cross(along), up, "ZXY"))
