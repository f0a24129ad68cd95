"""Brings each drive's verdict into line with Check all at the end of a recompute.

Only then do all plates and loose parts have their shapes and places. A drive cannot wait for them
by a dependency: a plate with linked holes depends on the drive. Every FreeCAD version announces the
end of a recompute, and Check itself does not rest on this.
"""

from contextlib import suppress
from functools import cache
from typing import Any

import FreeCAD

from ..design.part_kinds import KINDS
from ..errors import InputError
from .discovery.grouping import Screw, own_parts
from .discovery.installations import installation_of, strays_by_screw
from .discovery.survey import survey
from .discovery.tree import Instance, is_link
from .drive import verdict_report
from .feature import is_alive, type_of
from .members import STAND_IN
from .plates import Plates
from .seating import remember, seating_of
from .storage import results, settings
from .surroundings import last_seating, measure_drive


def renew(document: Any) -> None:
    drives = [each for each in document.findObjects("App::GeometryPython") if _is_sound(each)]
    if not drives:
        return
    plates = Plates(document)
    for drive in drives:
        with suppress(InputError):  # an edit that this recompute has passed over
            _renew_own(drive, plates)
    if _has_loose_parts(document):
        _renew_with_loose_parts(document, set(drives))
    for drive in drives:
        drive.Proxy.final_findings = drive.Findings


def _is_sound(obj: Any) -> bool:
    if not (type_of(obj) == "Drive" and is_alive(obj) and obj.isValid() and obj.Verdict):
        return False
    return obj.Verdict != results.ERROR or all(each.isValid() for each in obj.OutListRecursive)


def _renew_own(drive: Any, plates: Plates) -> None:
    proxy, seating = drive.Proxy, seating_of(drive, plates)
    remember(drive, seating)
    # An undo brings back findings without a recompute of the drive.
    is_current = getattr(proxy, "final_findings", None) == drive.Findings
    if seating != last_seating(drive) or getattr(proxy, "had_loose_parts", False) or not is_current:
        proxy.seating, proxy.had_loose_parts = seating, False
        results.show(drive, verdict_report(measure_drive(drive, settings.read_design(drive))))


def _has_loose_parts(document: Any) -> bool:
    """Whether anything but its own parts can be on a drive's shaft. Errs toward yes."""
    owned: set[Any] = set()
    for drive in document.findObjects("App::GeometryPython"):
        owned.update(own_parts(drive).values() if type_of(drive) == "Drive" else ())
    return any(_may_show_part(each) for each in document.Objects if each not in owned)


def _may_show_part(obj: Any) -> bool:
    if not is_link(obj):
        return type_of(obj) in KINDS
    shown = obj.getLinkedObject()
    if hasattr(obj, STAND_IN) or shown.isDerivedFrom("Part::BodyBase"):
        return False
    kind = type_of(shown)
    return kind in KINDS or (not kind and not shown.isDerivedFrom("Part::Feature"))


def _renew_with_loose_parts(document: Any, drives: set[Any]) -> None:
    found = survey(document)
    strays = strays_by_screw(found)
    for screw in found.screws:
        drive = screw.head.obj
        if drive in drives and not screw.head.is_linked and _differs(screw, strays[screw]):
            drive.Proxy.had_loose_parts = True
            try:
                results.show(
                    drive, verdict_report(installation_of(screw, drive.Label, found, strays[screw]))
                )
            except InputError as error:
                results.show_error(drive, str(error))


def _differs(screw: Screw, strays: list[Instance]) -> bool:
    own = own_parts(screw.head.obj)
    is_own = (
        part.obj is own.get(role)
        and (part.parent is screw.head or hasattr(part.shown_by, STAND_IN))
        for role, part in screw.parts.items()
    )
    return bool(strays or screw.surplus) or not all(is_own)


class _Observer:
    _is_busy = False

    def slotRecomputedDocument(self, document: Any) -> None:
        if not self._is_busy:
            self._is_busy = True
            try:
                renew(document)
            finally:
                self._is_busy = False


@cache
def watch() -> None:
    """Starts to watch, once."""
    FreeCAD.addDocumentObserver(_Observer())
