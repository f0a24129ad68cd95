"""What a nut and its housing run into over the stroke.

Nothing is sampled. Each stretch of a part that has one outline sweeps a prism, and where that
prism cuts an obstacle tells from which Position to which they overlap.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from typing import Any

import FreeCAD
import Part

from ...design.part_kinds import MOVING_ROLES
from ...design.pose import NUT, SHAFT
from ...errors import InputError, KernelError
from ...i18n import tr
from ...kernels import freecad as kernel
from ...solids.recipe import Cut, Cylinder, Recipe, Solid, Threaded
from ..discovery.bodies import is_material, is_solid
from ..discovery.grouping import Screw
from ..discovery.installations import current_survey, match_of, one_of, screws_for
from ..discovery.tree import Instance, Reference, as_reference, is_link
from ..moving_mass import masses_of, resolve_body
from ..parts import duty_holder
from .faces_and_edges import extent
from .joints import carried_by

Vector = FreeCAD.Vector

TOUCH = 1e-4  # mm: an overlap that is thinner than this is a touch
_Z = Vector(0, 0, 1)


@dataclass(frozen=True)
class Hit:
    role: str  # of the nut, or of a part that moves with it
    part: str
    obstacle: Instance
    start: float  # the Position from which they overlap
    end: float
    overlap: Any  # what is swept of the obstacle, as a shape in global coordinates

    @property
    def message(self) -> str:
        return tr(
            "{part} hits {obstacle} from Position {start:.1f} to {end:.1f} mm.",
            part=self.part, obstacle=self.obstacle.name, start=self.start, end=self.end,
        )  # fmt: skip


@dataclass(frozen=True)
class Clearance:
    name: str
    stroke: float
    hits: tuple[Hit, ...]  # in the order of their Positions
    tested: int  # how many solid parts stood against the sweep
    untested: tuple[str, ...]  # surfaces and meshes in its way, which have no inside

    @property
    def verdict(self) -> str:
        return "fail" if self.hits else "unknown" if self.untested else "pass"


@dataclass(frozen=True)
class _Slab:
    """A stretch of a moving part at Position zero, and all that it sweeps."""

    role: str
    start: float
    end: float
    swept: Any
    box: FreeCAD.BoundBox


def check_clearance(subject: Any, moving: Iterable[Any] = ()) -> Clearance:
    """`moving` rides with the nut, like the moving mass's bodies and what is jointed to it."""
    obj, subname = as_reference(subject)
    found = current_survey(obj.Document)
    found.require_whole()
    screw = one_of(screws_for(found, obj, subname), obj)
    if not {SHAFT, NUT} <= set(screw.parts):
        raise InputError(tr("{label} needs a shaft and a nut for this.", label=screw.head.name))
    match, frame = match_of(screw), screw.parts[SHAFT].placement
    planned = match.planned
    centre = frame.inverse().multiply(screw.parts[NUT].placement).multVec(_Z * planned.nut.centre)
    is_turning = match.design.screw.rotating == "nut"
    slabs = list(_slabs(screw, planned.travel_start - centre.z, planned.stroke, is_turning))
    riders = [*_riders(screw), *(resolve_body(each).reference for each in moving)]
    own = [screw.parts.get(role) for role in (SHAFT, *MOVING_ROLES)]
    others = [
        each
        for each in found.physical
        if each not in own and is_material(each) and not _rides(each, riders, screw)
    ]
    hits: list[Hit] = []
    untested = []
    for other in others:
        box = _box(other, frame)
        near = [slab for slab in slabs if slab.box.intersect(box)]
        if near and is_solid(other):
            hits += _hits(screw, other, near, planned.stroke)
        elif near:
            untested.append(other.name)
    hits.sort(key=lambda hit: hit.start)
    tested = sum(map(is_solid, others))
    return Clearance(screw.head.name, planned.stroke, tuple(hits), tested, tuple(untested))


def _riders(screw: Screw) -> list[Reference]:
    holder = duty_holder(screw.head.obj)
    bodies = [each for mass in masses_of(holder) for each in mass.Proxy.references(mass)]
    return bodies + [(component, "") for component in carried_by(screw.parts[NUT].shown_by)]


def _rides(instance: Instance, riders: list[Reference], screw: Screw) -> bool:
    """The screw's own supports never do, nor does the carriage of a linked copy of the machine."""
    found = filter(None, map(instance.within, riders))
    own = set(screw.head.lineage)
    return instance not in screw.members and any(
        all(above in own for above in rider.lineage[:-1] if is_link(above.shown_by))
        for rider in found
    )


def _slabs(screw: Screw, to_start: float, stroke: float, is_turning: bool) -> Iterator[_Slab]:
    to_shaft = screw.parts[SHAFT].placement.inverse()
    for role in MOVING_ROLES:
        part = screw.parts.get(role)
        if part is None:
            continue
        recipe = part.obj.Proxy.recipe(part.obj)
        if not recipe.bodies or part.is_scaled:
            raise InputError(
                tr("The true size of {label} is not known, so it cannot be swept.", label=part.name)
            )
        matrix: Any = to_shaft.toMatrix().multiply(part.matrix)
        matrix.move(_Z * to_start)
        for outline, length in _outlines(recipe, is_turning):
            face = outline.transformed(matrix, part.is_mirrored)
            if matrix.A33 < 0:  # the part's own Z points at the drive end
                face = face.translated(_Z * -length)
            swept = face.extrude(_Z * (length + stroke))
            start = face.CenterOfMass.z
            yield _Slab(role, start, start + length, swept, extent(swept))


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
    if isinstance(solid, Threaded):
        return _undrilled(solid.base)
    if isinstance(solid, Cut):
        tools = tuple(tool for tool in solid.tools if not isinstance(tool, Cylinder))
        return Cut(solid.base, tools) if tools else solid.base
    return solid


def _box(instance: Instance, frame: FreeCAD.Placement) -> FreeCAD.BoundBox:
    obj = instance.obj
    box = (obj.Shape if obj.isDerivedFrom("Part::Feature") else obj.Mesh).BoundBox
    box.enlarge(0.02 * box.DiagonalLength)  # it may come from the drawn mesh, inside the curves
    return box.transformed(instance.transform(frame))


def _hits(screw: Screw, obstacle: Instance, slabs: list[_Slab], stroke: float) -> Iterator[Hit]:
    frame = screw.parts[SHAFT].placement
    solids = obstacle.placed(obstacle.obj.Shape, frame).Solids
    for role in MOVING_ROLES:
        spans = sorted(
            (
                span
                for slab in slabs
                for solid in solids
                if slab.role == role
                for span in _spans(slab, solid, obstacle, stroke)
            ),
            key=lambda span: span[0],
        )
        while spans:
            start, end, piece = spans.pop(0)
            pieces = [piece]
            while spans and spans[0][0] <= end + TOUCH:
                _, later, piece = spans.pop(0)
                end, pieces = max(end, later), [*pieces, piece]
            overlap = Part.Compound(pieces).transformed(frame.toMatrix())
            yield Hit(role, screw.parts[role].name, obstacle, start, end, overlap)


def _spans(
    slab: _Slab, solid: Any, obstacle: Instance, stroke: float
) -> Iterator[tuple[float, float, Any]]:
    try:
        pieces = slab.swept.common(solid).Solids
    except (Part.OCCError, ValueError):
        raise KernelError(
            tr("FreeCAD cannot intersect {label}: check its geometry.", label=obstacle.name)
        ) from None
    for piece in pieces:
        if 2 * piece.Volume > TOUCH * piece.Area:
            box = extent(piece)
            start, end = max(box.ZMin - slab.end, 0.0), min(box.ZMax - slab.start, stroke)
            yield round(start, 4) + 0.0, round(end, 4), piece
