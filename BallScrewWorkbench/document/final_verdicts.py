"""Brings each drive's verdict into line with Check all at the end of a recompute.

Only then do all plates and loose parts have their shapes and places. A drive cannot wait for them
by a dependency: a plate with linked holes depends on the drive. Every FreeCAD version announces the
end of a recompute, and Check itself does not rest on this.
"""

from collections import defaultdict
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
from .drive_observer import was_traversed
from .feature import is_alive, type_of
from .members import STAND_IN
from .parts import owning_drive
from .plates import Plates
from .seating import remember, seating_of
from .storage import results, settings
from .surroundings import last_seating, measure_drive


def renew(document: Any, bare: dict[Any, set[Any]]) -> None:
    """`bare` has the drives that stand on nothing and are unchanged, each with its parts.

    They are passed over, so that an edit costs no more among many drives than among few.
    """
    present = set(document.Objects)
    for drive in [each for each in bare if each not in present or not each.isValid()]:
        del bare[drive]
    others = present.difference(bare, *bare.values())
    for sketch in (each for each in others if type_of(each) == "HoleSketch"):
        for mounted in (each.getLinkedObject() for each in sketch.OutList):
            bare.pop(mounted if mounted in bare else owning_drive(mounted), None)
    drives = [each for each in document.findObjects("App::GeometryPython") if each not in bare]
    owned = {drive: set(own_parts(drive).values()) for drive in drives if type_of(drive) == "Drive"}
    shown = {drive: drive.Findings for drive in owned if is_alive(drive)}
    plates = Plates(document)
    for drive in filter(_is_sound, owned):
        with suppress(InputError):  # an edit that this recompute has passed over
            _renew_own(drive, plates)
            if not plates.may_have_any(drive):
                bare[drive] = owned[drive]
    if any(map(_may_show_part, others.difference(*owned.values()))):
        concerned = _show_with_loose_parts(document)
        shown = concerned | shown
        for drive in concerned:
            bare.pop(drive, None)
    for drive, findings in shown.items():
        drive.Proxy.final_findings = drive.Findings
        if drive.Findings != findings:
            _renew_readers(drive)


def _is_sound(obj: Any) -> bool:
    if not (is_alive(obj) and obj.isValid() and obj.Verdict):
        return False
    return obj.Verdict != results.ERROR or all(each.isValid() for each in obj.OutListRecursive)


def _renew_own(drive: Any, plates: Plates) -> None:
    proxy, seating = drive.Proxy, last_seating(drive)
    if not (was_traversed(drive.Document) and seating.is_rigid):
        seating = seating_of(drive, plates)
    remember(drive, seating)
    # An undo brings back findings without a recompute of the drive.
    is_current = getattr(proxy, "final_findings", ()) in (None, drive.Findings)
    if seating != last_seating(drive) or getattr(proxy, "had_loose_parts", False) or not is_current:
        proxy.seating, proxy.had_loose_parts = seating, False
        results.show(drive, verdict_report(measure_drive(drive, settings.read_design(drive))))
    proxy.seating = seating


def _renew_readers(drive: Any) -> None:
    """A spreadsheet has read the drive's results before they were final."""
    for sheet in {each for each in drive.InList if each.isDerivedFrom("Spreadsheet::Sheet")}:
        sheet.recompute()
        sheet.purgeTouched()
        for reader in sheet.InList:
            if reader.ExpressionEngine or reader.isDerivedFrom("Spreadsheet::Sheet"):
                reader.touch()


def _may_show_part(obj: Any) -> bool:
    """Whether it can put a part on a drive's shaft. Errs toward yes."""
    if not is_link(obj):
        return type_of(obj) in KINDS
    shown = obj.getLinkedObject()
    if hasattr(obj, STAND_IN) or shown.isDerivedFrom("Part::BodyBase"):
        return False
    kind = type_of(shown)
    return kind in KINDS or (not kind and not shown.isDerivedFrom("Part::Feature"))


def _show_with_loose_parts(document: Any) -> dict[Any, list[str]]:
    """Gives the drives that they concern, each with the findings that it had."""
    found, before = survey(document), {}
    strays = strays_by_screw(found)
    for screw in found.screws:
        drive = screw.head.obj
        is_original = type_of(drive) == "Drive" and not screw.head.is_linked
        if is_original and _is_sound(drive) and _differs(screw, strays[screw]):
            before[drive], drive.Proxy.had_loose_parts = drive.Findings, True
            try:
                installation = installation_of(screw, drive.Label, found, strays[screw])
                results.show(drive, verdict_report(installation))
            except InputError as error:
                results.show_error(drive, str(error))
    return before


def _differs(screw: Screw, strays: list[Instance]) -> bool:
    own = own_parts(screw.head.obj)
    is_own = (
        part.obj is own.get(role)
        and (part.parent is screw.head or hasattr(part.shown_by, STAND_IN))
        for role, part in screw.parts.items()
    )
    return bool(strays or screw.surplus) or not all(is_own)


class _Observer:
    def __init__(self) -> None:
        self.bare: dict[str, dict[Any, set[Any]]] = defaultdict(dict)  # by document
        self._is_busy = False

    def slotRecomputedDocument(self, document: Any) -> None:
        if not self._is_busy:
            self._is_busy = True
            try:
                renew(document, self.bare[document.Name])
            finally:
                self._is_busy = False

    def slotDeletedDocument(self, document: Any) -> None:
        self.bare.pop(document.Name, None)

    slotUndoDocument = slotRedoDocument = slotAbortTransaction = slotDeletedDocument


@cache
def _watch() -> _Observer:
    observer = _Observer()
    FreeCAD.addDocumentObserver(observer)
    return observer


def expect(drive: Any) -> None:
    """Notes that a drive has been rebuilt, so that its verdict is not final yet."""
    drive.Proxy.final_findings = None
    _watch().bare[drive.Document.Name].pop(drive, None)
