"""Recomputes objects for changes that FreeCAD's dependencies do not carry.

A container moves what it holds without touching it, and a dependency that would close a cycle has
to be hidden from FreeCAD. So a recompute asks each follower whether it is stale, and so does
whatever reads one. Neither waits for the signal that a recompute starts, which may not come.
"""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from typing import Any

import FreeCAD

from ..errors import InputError
from .discovery.tree import Reference, resolve
from .feature import Feature, is_newer, type_of


class Follower(Feature):
    """Is rebuilt when the things that it refers to have moved against it."""

    _followed: object = None

    def references(self, obj: Any) -> list[Reference]:
        raise NotImplementedError

    def watched(self, obj: Any) -> Iterable[Any]:
        """The objects after whose recompute it may be stale."""
        references = [(obj, ""), *self.references(obj)]
        return [each for reference in references for each in resolve(*reference).path]

    def is_affected_by(self, obj: Any, recomputed: Any) -> bool:
        """Whether the recompute of a watched object is worth asking `is_stale` for."""
        return True

    def is_stale(self, obj: Any) -> bool:
        return not self.is_in_place(obj)

    def is_in_place(self, obj: Any) -> bool:
        return self._places(obj) == self._followed

    def note_places(self, obj: Any) -> None:
        self._followed = self._places(obj)

    def mustExecute(self, obj: Any) -> bool:
        """FreeCAD asks at the object's turn in a recompute, and also to draw the tree."""
        if not obj.Document.Recomputing or is_newer(obj):
            return False
        known = during_recompute(obj.Document)
        if (Follower, obj) not in known:  # once, since the watch catches what changes later
            _watch().follow(obj)
            known[Follower, obj] = _is_stale(obj)
        return bool(known[Follower, obj])

    def execute(self, obj: Any) -> None:
        if obj.Document.Recomputing and not is_newer(obj):
            _watch().follow(obj)
            during_recompute(obj.Document)[Follower, obj] = False
        super().execute(obj)

    def upgrade(self, obj: Any) -> None:
        super().upgrade(obj)
        _watch()

    def _places(self, obj: Any) -> object:
        references = self.references(obj)
        if not references:
            return None
        to_own: Any = container_placement(obj).inverse().toMatrix()
        matrices = (to_own.multiply(resolve(*reference).matrix) for reference in references)
        return [round(value, 7) for matrix in matrices for value in matrix.A]


def container_placement(obj: Any) -> FreeCAD.Placement:
    """The global frame in which the object's Placement counts."""
    parent = resolve(obj).parent
    return parent.placement if parent else FreeCAD.Placement()


def awaits_recompute(obj: Any) -> bool:
    """Whether an edit of the object, or of what it depends on or follows, has not reached it."""
    inputs = {obj, *obj.OutListRecursive}
    for follower in [each for each in inputs if _is_follower(each)]:
        with suppress(InputError):  # it has lost what it follows, and says so itself
            for followed, _ in follower.Proxy.references(follower):
                inputs |= {followed, *followed.OutListRecursive}
    return any("Touched" in each.State for each in inputs) or any(
        map(_is_stale, filter(_is_follower, inputs))
    )


def bring_up_to_date(objects: Iterable[Any]) -> bool:
    """Recomputes the documents in which one of the objects awaits it. Tells whether any did."""
    waiting: set[Any] = set()
    for obj in objects:
        if not (obj.Document in waiting or obj.Document.Recomputing) and awaits_recompute(obj):
            waiting.add(obj.Document)
    for document in waiting:
        document.recompute()
    return bool(waiting)


def _is_follower(obj: Any) -> bool:
    return bool(type_of(obj)) and isinstance(obj.Proxy, Follower) and not is_newer(obj)


def _is_stale(follower: Any) -> bool:
    try:
        return bool(follower.Proxy.is_stale(follower))
    except InputError:
        return True  # the recompute reports it


def during_recompute(document: Any) -> dict[object, Any]:
    """A place for results that hold until the running recompute ends. Outside one, it is empty."""
    return _watch().remembered if document.Recomputing else {}


def vouch_for(followers: Iterable[Any]) -> None:
    """Spares the coming recompute the question whether these are stale."""
    _watch().remembered.update({(Follower, each): False for each in followers})


class _LateChanges:
    """Catches what changes in a recompute after the turn of the follower that depends on it."""

    def __init__(self) -> None:
        self._watchers: dict[Any, set[Any]] = defaultdict(set)
        self._followers: set[Any] = set()
        self.remembered: dict[object, Any] = {}

    def follow(self, follower: Any) -> None:
        if follower not in self._followers:
            self._followers.add(follower)
            with suppress(InputError):
                for obj in set(follower.Proxy.watched(follower)) - {follower}:
                    self._watchers[obj].add(follower)

    def slotRecomputedObject(self, obj: Any) -> None:
        """What is touched now is still reached by FreeCAD's second pass."""
        for follower in self._watchers.get(obj, ()):
            is_asked = "Touched" not in follower.State and follower.Proxy.is_affected_by(
                follower, obj
            )
            if is_asked and _is_stale(follower):
                follower.touch()

    def slotRecomputedDocument(self, document: Any) -> None:
        self._watchers.clear()
        self._followers.clear()
        self.remembered.clear()


@cache
def _watch() -> _LateChanges:
    observer = _LateChanges()
    FreeCAD.addDocumentObserver(observer)
    return observer
