"""Recipes as CadQuery shapes. Never import this inside FreeCAD: each has its own OpenCASCADE."""

import io
import math
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import numpy as np

from ..design.pose import Pose, Vector
from ..errors import KernelError
from ..i18n import tr
from ..solids.recipe import Body, PlacedRecipe, Recipe
from ..solids.thread.profile import Array
from . import export
from .builder import Builder, Segment
from .products import distinct

if "FreeCAD" in sys.modules:
    raise KernelError(
        tr("CadQuery cannot run inside FreeCAD. Use it from a separate Python installation.")
    )
try:
    import cadquery as cq
    from OCP.BRepMesh import BRepMesh_IncrementalMesh
    from OCP.BRepTools import BRepTools
    from OCP.TopTools import TopTools_FormatVersion
except ImportError as error:
    raise KernelError(
        tr(
            "CadQuery cannot be imported ({cause}). To install it, run this in a clone of the "
            'project: pip install ".[cadquery]"',
            cause=error,
        )
    ) from error


class _CadQueryBuilder(Builder[cq.Shape]):
    def revolve(self, outline: Sequence[Segment]) -> cq.Shape:
        return cq.Solid.revolve(_face(outline), 360, (0, 0, 0), (0, 0, 1))

    def extrude(self, outline: Sequence[Segment], along: Vector) -> cq.Shape:
        return cq.Solid.extrudeLinear(_face(outline), along)

    def cylinder(self, radius: float, start: Vector, along: Vector) -> cq.Shape:
        return cq.Solid.makeCylinder(radius, math.hypot(*along), start, along)

    def cut(self, base: cq.Shape, tools: Sequence[cq.Shape]) -> cq.Shape:
        return base.cut(*tools)

    def fuse(self, first: cq.Shape, others: Sequence[cq.Shape]) -> cq.Shape:
        return first.fuse(*others).clean()

    def solids_of(self, shape: cq.Shape) -> list[cq.Shape]:
        return list(shape.Solids())

    def to_brep(self, shape: cq.Shape) -> str:
        text = io.BytesIO()
        version = TopTools_FormatVersion.TopTools_FormatVersion_VERSION_1
        BRepTools.Write_s(shape.wrapped, text, False, False, version)
        return text.getvalue().decode("ascii")

    def from_brep(self, text: str) -> cq.Shape:
        return cq.Shape.importBrep(io.BytesIO(text.encode("ascii")))

    def export_step(self, shape: cq.Shape, path: Path) -> None:
        shape.exportStep(str(path))

    def triangles(self, shape: cq.Shape, deviation: float) -> Array:
        # `tessellate` takes the deviation as relative, but keeps a finer mesh that it finds.
        BRepMesh_IncrementalMesh(shape.wrapped, deviation)
        points, corners = shape.tessellate(1000 * deviation, angularTolerance=0.5)
        return np.array([point.toTuple() for point in points])[np.array(corners)]


def _face(outline: Sequence[Segment]) -> cq.Face:
    edges = [
        cq.Edge.makeThreePointArc(*points) if len(points) == 3 else cq.Edge.makeLine(*points)
        for points in outline
    ]
    return cq.Face.makeFromWires(cq.Wire.assembleEdges(edges))


BUILDER = _CadQueryBuilder()


def build(recipe: Recipe) -> cq.Shape:
    """One Solid for one body, else a Compound in body order; an empty Compound for none."""
    solids = [_solid(body) for body in recipe.bodies]
    return solids[0] if len(solids) == 1 else cq.Compound.makeCompound(solids)


def assembly(name: str, parts: Sequence[PlacedRecipe]) -> cq.Assembly:
    """Named, coloured parts. A part of several bodies is a sub-assembly."""
    whole, parts = cq.Assembly(name=name), export.solid_parts(parts)
    for label, part in zip(distinct(part.recipe.name for part in parts), parts, strict=True):
        bodies = part.recipe.bodies
        members = [
            cq.Assembly(_solid(body), name=body_name, color=cq.Color(*body.colour))
            for body_name, body in zip(distinct(body.name for body in bodies), bodies, strict=True)
        ]
        group = members[0]
        if len(members) > 1:
            group = cq.Assembly()
            for member in members:
                group.add(member)
        whole.add(group, name=label, loc=_location(part.pose))
    return whole


def _solid(body: Body) -> cq.Shape:
    """A new handle, so that a caller who moves it leaves the cache alone."""
    return BUILDER.solid(body.solid).located(cq.Location())


def _location(pose: Pose) -> cq.Location:
    return cq.Location(cq.Plane(pose.origin, pose.x_axis, pose.z_axis))


write_step = partial(export.write_step, BUILDER)
write_stl = partial(export.write_stl, BUILDER)
