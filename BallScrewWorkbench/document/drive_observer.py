"""What a drive cannot do from within its own recompute."""

from contextlib import suppress
from functools import cache
from typing import Any

import FreeCAD

from ..errors import InputError
from .assembly import attaching
from .assembly.stand_ins import dragged_distance
from .assembly.traverse import traverse
from .feature import is_alive, type_of
from .storage import results

_prepared: set[str] = set()  # the documents whose running recompute was announced
_traversed: set[str] = set()  # those in which the last recompute only moved an axis


def was_traversed(document: Any) -> bool:
    return document.Name in _traversed


def was_prepared(document: Any) -> bool:
    """Whether unwanted parts went before this recompute. Not all versions announce its start."""
    return document.Name in _prepared


class _Observer:
    def slotDeletedObject(self, obj: Any) -> None:
        if not obj.Document.Transacting:
            for drive in filter(_is_live_drive, set(obj.InList)):
                attaching.let_go_of(drive, obj)

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        """After a removal during a recompute, 0.20 deletes every later object of that name."""
        _prepared.add(document.Name)
        _traversed.discard(document.Name)
        drives = _live_drives(document)
        for drive in drives:
            with suppress(InputError):  # the recompute reports it
                drive.Proxy.remove_unwanted_parts(drive)
        with suppress(InputError):
            if traverse(document, drives):
                _traversed.add(document.Name)

    def slotRecomputedObject(self, obj: Any) -> None:
        _traversed.discard(obj.Document.Name)

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """A drag or a paste ends without a recompute, though what follows belongs in its step."""
        documents: dict[str, Any] = FreeCAD.listDocuments()
        for document in () if is_aborted else documents.values():
            is_open = document.HasPendingTransaction and not document.Recomputing
            drives = _live_drives(document) if is_open else ()
            if any(
                drive.Proxy.is_pasted or (drive.IsJointed and dragged_distance(drive))
                for drive in drives
            ):
                document.recompute()

    def slotRecomputedDocument(self, document: Any) -> None:
        """FreeCAD skips a drive whose expression or input has failed, so a verdict would stay."""
        _prepared.discard(document.Name)
        if failed := [obj for obj in document.Objects if not obj.isValid()]:
            for drive in _live_drives(document):
                _withdraw_verdict(drive, failed)


def _withdraw_verdict(drive: Any, failed: list[Any]) -> None:
    if drive in failed:
        if drive.Verdict != results.ERROR:
            results.show_error(drive, drive.getStatusString())
    elif causes := [obj for obj in failed if drive in obj.InListRecursive]:
        results.show_error(drive, results.failed_input(causes[0]))


def _live_drives(document: Any) -> list[Any]:
    return list(filter(_is_live_drive, document.findObjects("App::GeometryPython")))


def _is_live_drive(obj: Any) -> bool:
    return type_of(obj) == "Drive" and is_alive(obj)


@cache
def watch() -> None:
    """Starts to watch, once."""
    FreeCAD.addDocumentObserver(_Observer())
