"""Walks a recipe with the few operations that every kernel has."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Generic, TypeVar

from ..design.pose import Vector
from ..errors import KernelError
from ..i18n import tr
from ..solids.recipe import (
    Arc,
    Cut,
    Cylinder,
    Extrude,
    Fuse,
    Outline,
    Point,
    Revolve,
    Solid,
    Threaded,
)
from ..solids.thread.profile import Array
from .thread.cutting import threaded_brep

Shape = TypeVar("Shape")
Segment = tuple[Vector, ...]  # two points of a line, or three of an arc

CACHED_SOLIDS = 64
_SAME_POINT = 1e-9


class Builder(ABC, Generic[Shape]):
    def __init__(self) -> None:
        self.solid = lru_cache(maxsize=CACHED_SOLIDS)(self._solid)

    def _solid(self, recipe: Solid) -> Shape:
        """The one solid of a body. It is shared through the cache: do not change it."""
        if isinstance(recipe, Threaded):
            plain = self.to_brep(self.solid(recipe.base))
            return self.from_brep(threaded_brep(plain, recipe))
        try:
            solids = self.solids_of(self._shape(recipe))
        except Exception as error:  # OpenCASCADE's errors share no narrower base
            cause = str(error) or type(error).__name__
            raise KernelError(
                tr("The CAD kernel could not build a part: {cause}", cause=cause)
            ) from error
        if len(solids) != 1:
            raise KernelError(
                tr(
                    "The dimensions of a part give {count} solids instead of one.",
                    count=len(solids),
                )
            )
        return solids[0]

    def _shape(self, recipe: Solid) -> Shape:
        match recipe:
            case Revolve(outline):
                return self.revolve(_segments(outline, "radial", 0.0))
            case Extrude(outline, start, end, axis):
                along = _in_space((0.0, 0.0), axis, end - start)
                return self.extrude(_segments(outline, axis, start), along)
            case Cylinder(diameter, start, end):
                start, end = sorted((start, end))  # so that the seam of a bore along Z is on +X
                along = (end[0] - start[0], end[1] - start[1], end[2] - start[2])
                return self.cylinder(diameter / 2, start, along)
            case Cut(base, tools):
                whole = self._shape(base)
                return self.cut(whole, [self._shape(tool) for tool in tools]) if tools else whole
            case Fuse(solids):
                first, *others = (self._shape(solid) for solid in solids)
                return self.fuse(first, others) if others else first
            case Threaded():
                return self._solid(recipe)

    @abstractmethod
    def revolve(self, outline: Sequence[Segment]) -> Shape: ...

    @abstractmethod
    def extrude(self, outline: Sequence[Segment], along: Vector) -> Shape: ...

    @abstractmethod
    def cylinder(self, radius: float, start: Vector, along: Vector) -> Shape: ...

    @abstractmethod
    def cut(self, base: Shape, tools: Sequence[Shape]) -> Shape: ...

    @abstractmethod
    def fuse(self, first: Shape, others: Sequence[Shape]) -> Shape:
        """The union, with faces that lie on one surface merged."""

    @abstractmethod
    def solids_of(self, shape: Shape) -> list[Shape]: ...

    @abstractmethod
    def to_brep(self, shape: Shape) -> str:
        """Version 1 of OpenCASCADE's text format."""

    @abstractmethod
    def from_brep(self, text: str) -> Shape: ...

    @abstractmethod
    def export_step(self, shape: Shape, path: Path) -> None:
        """Writes one solid in mm, whatever the user's preferences say."""

    @abstractmethod
    def triangles(self, shape: Shape, deviation: float) -> Array:
        """Each triangle's corners, counterclockwise from outside."""


def _in_space(point: Point, plane: str, level: float) -> Vector:
    first, second = point
    return {
        "radial": (first, level, second),
        "x": (level, first, second),
        "y": (second, level, first),
        "z": (first, second, level),
    }[plane]


def _segments(outline: Outline, plane: str, level: float) -> list[Segment]:
    start = outline[0]
    assert not isinstance(start, Arc), "an outline starts with a point"
    segments: list[tuple[Point, ...]] = []
    here = start
    for step in (*outline[1:], start):
        if isinstance(step, Arc):
            segments.append((here, step.via, step.end))
        elif abs(step[0] - here[0]) + abs(step[1] - here[1]) > _SAME_POINT:
            segments.append((here, step))
        else:
            continue
        here = segments[-1][-1]
    return [tuple(_in_space(point, plane, level) for point in segment) for segment in segments]
