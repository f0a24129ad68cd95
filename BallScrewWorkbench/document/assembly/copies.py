"""Makes the copy of an attached drive sound.

FreeCAD copies all that a drive depends on, so the feature of a PartDesign Body that it is attached
to arrives without its Body: a broken, invisible double of the plate.
"""

from typing import Any

from ...i18n import tr
from .. import gui_hooks
from ..feature import type_of
from ..storage.properties import assign, ensure_plain
from .attaching import references

_NAMES = "AttachedNames"


def ensure(drive: Any) -> None:
    doc = tr("The document and the objects of AttachedTo, by which a copy finds the originals.")
    if ensure_plain(drive, "StringList", _NAMES, "Attached", doc, "Hidden", "Output"):
        note_originals(drive)


def note_originals(drive: Any) -> None:
    assign(drive, _NAMES, [drive.Document.Uid, *(obj.Name for obj, _ in references(drive))])


def return_to_originals(drive: Any) -> None:
    """Attaches the copy to what the original is attached to, or else detaches it."""
    strays = _stray_features(drive)
    if not strays:
        return
    document, (uid, *names) = drive.Document, getattr(drive, _NAMES)
    originals = [document.getObject(name) if uid == document.Uid else None for name in names]
    if all(originals):
        pairs = zip(originals, references(drive), strict=True)
        with drive.Proxy.writing():  # so that it keeps its direction
            drive.AttachedTo = [(original, subname) for original, (_, subname) in pairs]
        message = tr("{drive} is attached where its original is. Use Attach to move it aside.")
    else:
        drive.AttachedTo = []
        message = tr("{drive} is no longer attached, since its body was not copied with it.")
    _remove_with_inputs(strays)
    gui_hooks.warn(message.format(drive=drive.Label))


def _stray_features(drive: Any) -> set[Any]:
    """A copy goes by another name than the one noted, or is in another document."""
    uid, *names = getattr(drive, _NAMES, None) or [""]
    attached = [obj for obj, _ in references(drive)]
    if len(names) != len(attached):
        return set()
    return {
        obj
        for obj, name in zip(attached, names, strict=True)
        if obj.isDerivedFrom("PartDesign::Feature")
        and obj.getParentGeoFeatureGroup() is None
        and (obj.Name != name or uid != drive.Document.Uid)
    }


def _remove_with_inputs(strays: set[Any]) -> None:
    """Also their sketches and the like, unless something that stays uses them."""
    going = strays | {each for stray in strays for each in stray.OutListRecursive}
    going = {each for each in going if type_of(each) != "Drive"}
    while used := {each for each in going if not set(each.InList) <= going}:
        going -= used
    for document, name in [(each.Document, each.Name) for each in going]:
        if document.getObject(name):  # an origin takes its planes with it
            document.removeObject(name)
