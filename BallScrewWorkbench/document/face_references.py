"""Keeps the user's references on their faces when a new shape numbers them differently.

FreeCAD stores a joint's or an attachment's face as its number. New holes in a flange, or a keyway
in a shaft, would otherwise move the reference to another face, and the user's part with it.
"""

import re
from collections.abc import Callable, Iterator
from typing import Any

import FreeCAD

from ..i18n import tr
from . import gui_hooks
from .discovery.tree import split
from .feature import type_of

_ELEMENT = re.compile(r"(Face|Edge|Vertex)(\d+)")
_SAME = 0.05  # mm; a curved edge's bounding box is not exact


def replace_shape(part: Any, shape: Any) -> None:
    old = part.Shape
    is_renumbered = not (old.isNull() or shape.isNull()) and _counts(old) != _counts(shape)
    if is_renumbered:
        old = old.copy(False)
        old.Placement = shape.Placement
    part.Shape = shape
    if is_renumbered:
        for user, name in _link_properties(part.Document):
            _redirect(user, name, _Renumbering(part, old, shape, user).apply)


class _Renumbering:
    def __init__(self, part: Any, old: Any, new: Any, user: Any) -> None:
        self._part, self._old, self._new, self._user = part, old, new, user

    def apply(self, obj: Any, subname: str) -> str:
        path, element = split(subname)
        found = _ELEMENT.fullmatch(element)
        owner = obj.getSubObject(path, retType=1) if found else None
        if not found or owner is None or owner.getLinkedObject() is not self._part:
            return subname
        if int(found[2]) > self._old.countElement(found[1]):
            return subname
        if number := self._successor(self._old.getElement(element)):
            return f"{path}{found[1]}{number}"
        gui_hooks.warn(
            tr(
                "{user} refers to {element} of {part}, which has changed or gone. Pick it again.",
                user=self._user.Label, element=element, part=self._part.Label,
            )
        )  # fmt: skip
        return subname

    def _successor(self, element: Any) -> int | None:
        """The element at the same place, counted from either end of the part."""
        plural = {"Vertex": "Vertexes"}.get(element.ShapeType, f"{element.ShapeType}s")
        alike = [
            (number, each)
            for number, each in enumerate(getattr(self._new, plural), 1)
            if _geometry(each) == _geometry(element)
        ]
        grown = self._new.BoundBox.ZMax - self._old.BoundBox.ZMax
        for ends in ((0.0, 0.0), (grown, grown), (0.0, grown)):
            for number, each in alike:
                if _is_same_box(element.BoundBox, each.BoundBox, *ends):
                    return number
        return None


def _counts(shape: Any) -> tuple[int, int]:
    return shape.countElement("Face"), shape.countElement("Edge")


def _geometry(element: Any) -> type:
    return type(getattr(element, "Surface", None) or getattr(element, "Curve", None))


def _is_same_box(old: FreeCAD.BoundBox, new: FreeCAD.BoundBox, low: float, high: float) -> bool:
    before = old.XMin, old.XMax, old.YMin, old.YMax, old.ZMin + low, old.ZMax + high
    after = new.XMin, new.XMax, new.YMin, new.YMax, new.ZMin, new.ZMax
    return all(abs(a - b) < _SAME for a, b in zip(before, after, strict=True))


def _link_properties(document: Any) -> Iterator[tuple[Any, str]]:
    for user in document.Objects:
        if type_of(user) in ("", "Drive", "HoleSketch"):
            for name in user.PropertiesList:
                if "LinkSub" in user.getTypeIdOfProperty(name):
                    yield user, name


def _redirect(user: Any, name: str, renumbered: Callable[[Any, str], str]) -> None:
    value = getattr(user, name)
    links = value if isinstance(value, list) else [value] if isinstance(value, tuple) else []
    before = [(obj, [subs] if isinstance(subs, str) else list(subs)) for obj, subs in links]
    after = [(obj, [renumbered(obj, sub) for sub in subs]) for obj, subs in before]
    if after != before:
        setattr(user, name, after if isinstance(value, list) else after[0])
