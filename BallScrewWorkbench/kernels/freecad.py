"""Recipes as FreeCAD shapes. Needs no GUI and touches no document."""

import math
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import FreeCAD
import numpy as np
import Part

from ..design.pose import Pose, Vector
from ..solids.recipe import Recipe
from ..solids.thread.profile import Array
from . import export
from .builder import Builder, Segment

_SCHEMA = "AP214IS"
_ORIGIN, _X, _Z = FreeCAD.Vector(), FreeCAD.Vector(1, 0, 0), FreeCAD.Vector(0, 0, 1)


class _FreeCADBuilder(Builder[Part.Shape]):
    def revolve(self, outline: Sequence[Segment]) -> Part.Shape:
        return _face(outline).revolve(_ORIGIN, _Z, 360)

    def extrude(self, outline: Sequence[Segment], along: Vector) -> Part.Shape:
        return _face(outline).extrude(FreeCAD.Vector(*along))

    def cylinder(self, radius: float, start: Vector, along: Vector) -> Part.Shape:
        height = math.hypot(*along)
        return Part.makeCylinder(radius, height, FreeCAD.Vector(*start), FreeCAD.Vector(*along))

    def cut(self, base: Part.Shape, tools: Sequence[Part.Shape]) -> Part.Shape:
        return base.cut(tuple(tools))

    def fuse(self, first: Part.Shape, others: Sequence[Part.Shape]) -> Part.Shape:
        return first.fuse(tuple(others)).removeSplitter()

    def solids_of(self, shape: Part.Shape) -> list[Part.Shape]:
        return list(shape.Solids)

    def to_brep(self, shape: Part.Shape) -> str:
        return shape.exportBrepToString()

    def from_brep(self, text: str) -> Part.Shape:
        shape = Part.Shape()
        shape.importBrepFromString(text, False)
        return shape.Solids[0]

    def export_step(self, shape: Part.Shape, path: Path) -> None:
        def set_up(unit: str, schema: str) -> None:
            Part.setStaticValue("write.step.unit", unit)
            Part.setStaticValue("write.step.schema", schema)

        preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Part/STEP")
        preferred = Part.exportUnits()["write.step.unit"], preferences.GetString("Scheme", _SCHEMA)
        set_up("MM", _SCHEMA)  # writing AP203 can end FreeCAD 1.0's process
        try:
            shape.exportStep(str(path))
        finally:
            set_up(*preferred)

    def triangles(self, shape: Part.Shape, deviation: float) -> Array:
        # On its own, 1.0's `tessellate` meshes five times too fine. It keeps a mesh that it finds.
        shape.writeInventor(2, deviation)
        points, corners = shape.tessellate(1000 * deviation)
        return np.array([(p.x, p.y, p.z) for p in points])[np.array(corners)]


def _face(outline: Sequence[Segment]) -> Part.Face:
    edges = []
    for segment in outline:
        points = [FreeCAD.Vector(*point) for point in segment]
        edges.append((Part.Arc if len(points) == 3 else Part.LineSegment)(*points).toShape())
    return Part.Face(Part.Wire(edges))


BUILDER = _FreeCADBuilder()


def build(recipe: Recipe) -> Part.Shape:
    """One Solid for one body, else a Compound in body order; an empty Compound for none."""
    # Not makeCompound, which crashes FreeCAD 1.0 when it is imported as a library.
    compound = Part.Compound([BUILDER.solid(body.solid) for body in recipe.bodies])
    # Taking it out again gives a new handle, so a caller who moves it leaves the cache alone.
    return compound.Solids[0] if len(recipe.bodies) == 1 else compound


def circles(recipe: Recipe) -> list[Part.Edge]:
    """The recipe's drawn lines, which are no part of its solids."""
    return [Part.makeCircle(c.diameter / 2, FreeCAD.Vector(0, 0, c.z)) for c in recipe.circles]


def placement(pose: Pose) -> FreeCAD.Placement:
    x_axis, z_axis = FreeCAD.Vector(*pose.x_axis), FreeCAD.Vector(*pose.z_axis)
    rotation = FreeCAD.Rotation(x_axis, z_axis.cross(x_axis), z_axis, "ZXY")
    return FreeCAD.Placement(FreeCAD.Vector(*pose.origin), rotation)


def pose_of(placed: FreeCAD.Placement) -> Pose:
    vectors = placed.Base, placed.Rotation.multVec(_Z), placed.Rotation.multVec(_X)
    return Pose(*((vector.x, vector.y, vector.z) for vector in vectors))


write_step = partial(export.write_step, BUILDER)
write_stl = partial(export.write_stl, BUILDER)
