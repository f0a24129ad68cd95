"""Recomputes objects for changes that FreeCAD's dependencies do not carry.

A container moves what it holds without touching it, and a dependency that would close a cycle has
to be hidden from FreeCAD.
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

    def is_stale(self, obj: Any) -> bool:
        return self._places(obj) != self._followed

    def note_places(self, obj: Any) -> None:
        self._followed = self._places(obj)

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
    return any("Touched" in each.State for each in inputs)


def _is_follower(obj: Any) -> bool:
    return bool(type_of(obj)) and isinstance(obj.Proxy, Follower) and not is_newer(obj)


def touch_stale(document: Any) -> list[Any]:
    """Marks the stale followers for a recompute. Gives all of the document's followers."""
    followers = list(filter(_is_follower, document.Objects))
    for follower in followers:
        _touch_if_stale(follower)
    return followers


def _touch_if_stale(follower: Any) -> None:
    try:
        is_stale = "Touched" not in follower.State and follower.Proxy.is_stale(follower)
    except InputError:
        is_stale = True  # the recompute reports it
    if is_stale:
        follower.touch()


class _Observer:
    def __init__(self) -> None:
        self._watchers: dict[Any, set[Any]] = defaultdict(set)

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        self._watchers.clear()
        for follower in touch_stale(document):
            try:
                watched = set(follower.Proxy.watched(follower)) - {follower}
            except InputError:
                continue
            for obj in watched:
                self._watchers[obj].add(follower)

    def slotRecomputedObject(self, obj: Any) -> None:
        """What is touched now is still reached by FreeCAD's second pass."""
        for follower in self._watchers.get(obj, ()):
            _touch_if_stale(follower)

    def slotRecomputedDocument(self, document: Any) -> None:
        self._watchers.clear()


@cache
def _watch() -> None:
    FreeCAD.addDocumentObserver(_Observer())
