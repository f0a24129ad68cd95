"""The colours in which a user's solids are shown.

FreeCAD without a GUI does not load them, so they are then read from the document's file.
"""

import re
import struct
import zipfile
from contextlib import suppress
from typing import Any
from xml.etree import ElementTree

from ...design.pose import Vector
from ..discovery.tree import Instance, is_link

_GREY: Vector = (0.8, 0.8, 0.8)
# In a list's file, after its count: the bytes of an entry, and those before its colour.
_LISTS = {"ShapeAppearance": (24, 4), "DiffuseColor": (4, 0)}  # from FreeCAD 1.0, and before


class Palette:
    def __init__(self) -> None:
        self._stored: dict[Any, dict[str, list[Vector]]] = {}

    def of_shape(self, obj: Any) -> list[Vector]:
        """One colour, or one for each face."""
        view = obj.ViewObject
        if view is None:
            return self._from_file(obj) or [_of_material(obj)]
        shown = getattr(view, "DiffuseColor", None) or [getattr(view, "ShapeColor", _GREY)]
        return [_plain(colour) for colour in shown]

    def of_links(self, instance: Instance) -> Vector | None:
        """The colour with which the outermost link overrides all in it, if one does."""
        for link in filter(is_link, instance.path):
            view = link.ViewObject
            if getattr(view, "OverrideMaterial", False):
                return _plain(view.ShapeMaterial.DiffuseColor)
            if view is None and (stored := self._from_file(link)):
                return stored[0]
        return None

    def _from_file(self, obj: Any) -> list[Vector]:
        document = obj.Document
        if document not in self._stored:
            self._stored[document] = _read_colours(document.FileName)
        return self._stored[document].get(obj.Name, [])


def _read_colours(path: str) -> dict[str, list[Vector]]:
    """By object. A document that is unsaved, or was saved without a GUI, has none."""
    unreadable = (OSError, KeyError, ValueError, SyntaxError, struct.error, zipfile.BadZipFile)
    with suppress(*unreadable), zipfile.ZipFile(path) as archive:
        views = ElementTree.fromstring(archive.read("GuiDocument.xml")).iter("ViewProvider")
        return {view.attrib["name"]: _view_colours(view, archive) for view in views}
    return {}


def _view_colours(view: ElementTree.Element, archive: zipfile.ZipFile) -> list[Vector]:
    values = {each.get("name"): each[0].attrib for each in view.iter("Property") if len(each)}
    if "OverrideMaterial" in values:
        packed = values.get("ShapeMaterial", {}).get("diffuseColor")
        overrides = values["OverrideMaterial"].get("value") == "true"
        return [_unpacked(int(packed))] if overrides and packed else []
    for name, (size, offset) in _LISTS.items():
        if file := values.get(name, {}).get("file"):
            data = archive.read(file)
            starts = (4 + size * n + offset for n in range(struct.unpack_from("<I", data)[0]))
            return [_unpacked(struct.unpack_from("<I", data, start)[0]) for start in starts]
    packed = values.get("ShapeColor", {}).get("value")
    return [_unpacked(int(packed))] if packed else []


def _of_material(obj: Any) -> Vector:
    appearance = getattr(getattr(obj, "ShapeMaterial", None), "AppearanceProperties", {})
    shares = re.findall(r"\d+\.?\d*", appearance.get("DiffuseColor", ""))
    return _plain([float(share) for share in shares]) if len(shares) >= 3 else _GREY


def _unpacked(rgba: int) -> Vector:
    return _plain([(rgba >> shift & 255) / 255 for shift in (24, 16, 8)])


def _plain(colour: Any) -> Vector:
    """In the steps that a file holds, so that it is the same with and without a GUI."""
    red, green, blue = (round(share * 255) / 255 for share in colour[:3])
    return red, green, blue
