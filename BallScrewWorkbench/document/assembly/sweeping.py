"""Where a part that moves along a shaft overlaps an obstacle. All is in the shaft's frame.

Each stretch of a nut or housing that has one outline sweeps a prism, which is cut with the
obstacle. A carried body may have any shape: its mesh tells where to look, and the solids decide.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise, product
from typing import Any, NamedTuple

import FreeCAD
import numpy as np
import Part

from ...errors import InputError, KernelError
from ...i18n import tr
from ...kernels import freecad as kernel
from ...solids.recipe import Cut, Cylinder, Recipe, Solid, Threaded
from ..discovery.tree import Instance
from .faces_and_edges import extent
from .translation import Triangles, passages

TOUCH = 1e-4  # mm: an overlap that is thinner than this is a touch
_FACETING = 0.01  # mm: how far a mesh may be off a curved face
_LEAST_UNCONFIRMED = 1.0  # mm of travel: anything shorter may be two curved faces coming to rest
_Z = FreeCAD.Vector(0, 0, 1)


class Span(NamedTuple):
    start: float  # the Position from which they overlap
    end: float
    overlap: Any


class Lump:
    """One solid of a body."""

    def __init__(self, solid: Any) -> None:
        self.solid = solid

    @cached_property
    def box(self) -> FreeCAD.BoundBox:
        return extent(self.solid)

    @cached_property
    def triangles(self) -> Triangles:
        points, corners = self.solid.copy().tessellate(_FACETING)  # a copy has no coarser mesh
        if not corners:
            raise KernelError("no mesh")
        triangles = np.array([(point.x, point.y, point.z) for point in points])[np.array(corners)]
        is_inside_out = np.linalg.det(triangles - triangles[0, 0]).sum() < 0
        return triangles[:, ::-1] if is_inside_out else triangles


class Body:
    """A part of the machine as the shaft sees it. Its solids are fetched only if it comes near."""

    def __init__(self, instance: Instance, frame: FreeCAD.Placement) -> None:
        self.instance, self._frame = instance, frame

    @cached_property
    def box(self) -> FreeCAD.BoundBox:
        obj = self.instance.obj
        box = (obj.Shape if obj.isDerivedFrom("Part::Feature") else obj.Mesh).BoundBox
        box.enlarge(0.02 * box.DiagonalLength)  # it may come from the drawn mesh, inside the curves
        return box.transformed(self.instance.transform(self._frame))

    @cached_property
    def lumps(self) -> list[Lump]:
        shape = self.instance.placed(_without_grooves(self.instance.obj), self._frame)
        return [Lump(solid) for solid in shape.Solids]


@dataclass(frozen=True)
class Slab:
    """A stretch of a nut or housing at Position zero, and all that it sweeps."""

    start: float
    end: float
    swept: Any
    box: FreeCAD.BoundBox


def slabs_of(
    part: Instance, frame: FreeCAD.Placement, position: float, stroke: float, is_turning: bool
) -> Iterator[Slab]:
    """`position` is that at which the part stands now."""
    recipe = part.obj.Proxy.recipe(part.obj)
    if not recipe.bodies or part.is_scaled:
        raise InputError(
            tr("The true size of {label} is not known, so it cannot be swept.", label=part.name)
        )
    matrix: Any = frame.inverse().toMatrix().multiply(part.matrix)
    matrix.move(_Z * -position)
    for outline, length in _outlines(recipe, is_turning):
        face = outline.transformed(matrix, part.is_mirrored)
        if matrix.A33 < 0:  # the part's own Z points at the drive end
            face = face.translated(_Z * -length)
        swept = face.extrude(_Z * (length + stroke))
        start = face.CenterOfMass.z
        yield Slab(start, start + length, swept, extent(swept))


def slab_spans(slab: Slab, obstacle: Body, stroke: float) -> Iterator[Span]:
    for lump in obstacle.lumps:
        for piece in (
            shared_solids(slab.swept, lump.solid) if boxes_overlap(slab.box, lump.box) else ()
        ):
            box = extent(piece)
            yield Span(max(box.ZMin - slab.end, 0.0), min(box.ZMax - slab.start, stroke), piece)


def body_spans(body: Body, obstacle: Body, position: float, stroke: float) -> Iterator[Span]:
    for moving in body.lumps:
        reach = swept_box(moving.box, position, stroke)
        for fixed in obstacle.lumps:
            if boxes_overlap(reach, fixed.box):
                yield from _lump_spans(moving, fixed, position, stroke)


def standing_spans(body: Body, obstacle: Body, stroke: float) -> Iterator[Span]:
    for own, other in product(body.lumps, obstacle.lumps):
        if boxes_overlap(own.box, other.box):
            yield from (Span(0.0, stroke, each) for each in shared_solids(own.solid, other.solid))


def swept_box(box: FreeCAD.BoundBox, position: float, stroke: float) -> FreeCAD.BoundBox:
    return FreeCAD.BoundBox(
        box.XMin, box.YMin, box.ZMin - position, box.XMax, box.YMax, box.ZMax + stroke - position
    )


def merged(spans: list[Span]) -> Iterator[Span]:
    """Those that run into each other become one."""
    waiting = sorted(spans, key=lambda span: span.start)
    while waiting:
        start, end, piece = waiting.pop(0)
        pieces = [piece]
        while waiting and waiting[0].start <= end + TOUCH:
            _, later, piece = waiting.pop(0)
            end, pieces = max(end, later), [*pieces, piece]
        yield Span(round(start, 4) + 0.0, round(end, 4), Part.Compound(pieces))


def _lump_spans(moving: Lump, fixed: Lump, position: float, stroke: float) -> Iterator[Span]:
    found = passages(moving.triangles, fixed.triangles, -position, stroke - position, 2 * _FACETING)
    for passage in found:
        length = passage.end - passage.start
        shifts = passage.deepest if length > TOUCH else ()
        tries = (
            shared_solids(moving.solid.translated(_Z * shift), fixed.solid) for shift in shifts
        )
        pieces = next(filter(None, tries), [])
        if not pieces and passage.is_certain and length > _LEAST_UNCONFIRMED:
            pieces = [fixed.solid]  # a Boolean can fail without a word
        if pieces:
            yield Span(position + passage.start, position + passage.end, Part.Compound(pieces))


def boxes_overlap(first: FreeCAD.BoundBox, second: FreeCAD.BoundBox) -> bool:
    shared = first.intersected(second)
    return bool(first.intersect(second)) and (
        min(shared.XLength, shared.YLength, shared.ZLength) > TOUCH
    )


def shared_solids(first: Any, second: Any, thinnest: float = TOUCH) -> list[Any]:
    try:
        pieces = first.common(second).Solids
    except (Part.OCCError, ValueError) as error:
        raise KernelError(str(error)) from None
    return [piece for piece in pieces if 2 * piece.Volume > thinnest * piece.Area]


def _without_grooves(obj: Any) -> Any:
    """A helical thread would take minutes, and its grooves make no room for anything."""
    if getattr(obj, "ShapeKey", "") and getattr(obj, "Thread", "") == "Helical":
        recipe = obj.Proxy.recipe(obj)
        bodies = tuple(replace(body, solid=unthreaded(body.solid)) for body in recipe.bodies)
        return kernel.build(replace(recipe, bodies=bodies)).transformed(obj.Placement.toMatrix())
    return obj.Shape


def unthreaded(solid: Solid) -> Solid:
    return solid.base if isinstance(solid, Threaded) else solid


@lru_cache(maxsize=32)
def _outlines(recipe: Recipe, is_turning: bool) -> list[tuple[Any, float]]:
    """The part's filled cross-sections, each at the start of the length over which it holds."""
    blanks = tuple(replace(body, solid=_undrilled(body.solid)) for body in recipe.bodies)
    outlines = []
    for solid in kernel.build(replace(recipe, bodies=blanks)).Solids:
        for start, end in pairwise(sorted({round(vertex.Z, 6) for vertex in solid.Vertexes})):
            # A chamfer counts with its wider end.
            levels = (start + (end - start) * share for share in (0.001, 0.999))
            faces = [Part.Face(wire) for z in levels for wire in solid.slice(_Z, z)]
            face: Any = max(faces, key=lambda each: each.Area)
            if is_turning:
                points = face.OuterWire.discretize(720) + [vertex.Point for vertex in face.Vertexes]
                radius = max(math.hypot(point.x, point.y) for point in points)
                face = Part.Face(Part.Wire(Part.makeCircle(radius)))
            outlines.append((face.translated(_Z * (start - face.CenterOfMass.z)), end - start))
    return outlines


def _undrilled(solid: Solid) -> Solid:
    solid = unthreaded(solid)
    if isinstance(solid, Cut):
        tools = tuple(tool for tool in solid.tools if not isinstance(tool, Cylinder))
        return Cut(solid.base, tools) if tools else solid.base
    return solid
