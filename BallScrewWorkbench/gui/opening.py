"""What follows once a document with the workbench's objects has been opened.

It runs for every document, so it imports little until it has found one of those objects.
"""

from functools import partial
from typing import Any

import FreeCAD

from ..errors import InputError
from .qt import QtCore

_waiting: set[str] = set()


def note_opening(document: Any) -> None:
    if document.Name not in _waiting:
        _waiting.add(document.Name)
        QtCore.QTimer.singleShot(0, partial(_after_opening, document.Name))


def _after_opening(name: str) -> None:
    document: Any = FreeCAD.listDocuments().get(name)
    # The progress bar runs the event loop.
    if document is not None and (document.Restoring or FreeCAD.isRestoring()):
        QtCore.QTimer.singleShot(100, partial(_after_opening, name))
        return
    _waiting.discard(name)
    if document is None or document.Partial or not document.FileName:
        return
    if any(hasattr(obj, "BallScrewType") for obj in document.Objects):
        _show(document)
        _offer_upkeep(document)


def _show(document: Any) -> None:
    from .camera import show_all

    if hidden := _wrongly_hidden(document.FileName):
        for obj in filter(None, map(document.getObject, hidden)):
            obj.ViewObject.show()
        show_all(document)


def _offer_upkeep(document: Any) -> None:
    from .commands.repair_and_update import offer_repair, offer_updates

    try:
        if not offer_repair(document):
            offer_updates(document)
    except InputError as error:
        FreeCAD.Console.PrintWarning(f"{error}\n")


def _wrongly_hidden(path: str) -> list[str]:
    """FreeCAD hides all in a file that was saved without a GUI, though it says what to show."""
    import zipfile
    from xml.etree import ElementTree

    try:
        with zipfile.ZipFile(path) as archive:
            if "GuiDocument.xml" in archive.namelist():
                return []
            root = ElementTree.fromstring(archive.read("Document.xml"))
    except (OSError, KeyError, zipfile.BadZipFile, ElementTree.ParseError):
        return []
    shown = "Properties/Property[@name='Visibility']/Bool[@value='true']"
    objects = root.iterfind("ObjectData/Object")
    return [obj.attrib["name"] for obj in objects if obj.find(shown) is not None]
