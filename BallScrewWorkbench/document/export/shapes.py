"""Products of the shapes that have no recipe: the user's own solids and meshes."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

import FreeCAD
import numpy as np

from ...design.pose import Vector
from ...i18n import tr
from ...kernels.freecad import pose_of
from ...kernels.products import Assembly, KernelSolid, Occurrence, Piece, Product, Triangles
from ..discovery.tree import Instance

Placed = tuple[Product, FreeCAD.Placement]  # a product, and its place in its object's frame

_COPY_NUMBER = re.compile(r"\d{3}$")  # that FreeCAD adds to the label of a copy


def is_mesh(instance: Instance) -> bool:
    return bool(instance.obj.isDerivedFrom("Mesh::Feature"))


def has_loose_faces(shape: Any) -> bool:
    in_solids = sum(solid.countElement("Face") for solid in shape.Solids)
    return bool(shape.countElement("Face") > in_solids)


def mesh_product(instance: Instance) -> Placed:
    points, facets = instance.obj.Mesh.Topology
    matrix = np.array(instance.transform(instance.placement).A).reshape(4, 4)
    moved = np.array([tuple(point) for point in points]).reshape(-1, 3) @ matrix[:3, :3].T
    corners = (moved + matrix[:3, 3])[np.array(facets, int).reshape(-1, 3)]
    outward = corners[:, ::-1] if instance.is_mirrored else corners
    return Piece(instance.obj.Label, Triangles(outward), (0, 0, 0)), FreeCAD.Placement()


class ShapeProducts:
    """Gives one product for all links to an object, and for its unchanged copies."""

    def __init__(self) -> None:
        self._made: dict[object, Placed] = {}
        self._pieces: dict[object, list[Piece]] = defaultdict(list)

    def of(self, instance: Instance, shape: Any, colours: Sequence[Vector]) -> Placed:
        """`shape` is placed as the object's own. `colours` are one, or one for each face."""
        distortion: Any = instance.placement.inverse().toMatrix().multiply(instance.matrix)
        key = instance.obj, tuple(round(number, 7) + 0.0 for number in distortion.A)
        if key not in self._made:
            self._made[key] = self._make(instance, shape, colours, distortion)
        return self._made[key]

    def _make(
        self, instance: Instance, shape: Any, colours: Sequence[Vector], distortion: Any
    ) -> Placed:
        name = instance.obj.Label
        if instance.is_mirrored:
            name = tr("{label} mirrored", label=name)
        elif instance.is_scaled:
            name = tr("{label} scaled", label=name)
        members = []
        for solid, own in zip(shape.Solids, _by_solid(shape, colours), strict=True):
            placement = instance.obj.Placement.inverse() * solid.Placement
            bare = solid
            bare.Placement = FreeCAD.Placement()  # of this handle, not of the object's shape
            if instance.is_mirrored or instance.is_scaled:
                matrix = distortion.multiply(placement.toMatrix())
                bare, placement = _distorted(bare, matrix), FreeCAD.Placement()
            is_alone = shape.countElement("Solid") == 1
            label = name if is_alone else tr("{label} solid", label=name)
            members.append((self._piece(label, bare, own), placement))
        if len(members) == 1:
            return members[0]
        occurrences = tuple(Occurrence(piece.name, piece, pose_of(at)) for piece, at in members)
        return Assembly(name, occurrences), FreeCAD.Placement()

    def _piece(self, name: str, solid: Any, colours: Sequence[Vector]) -> Piece:
        ((colour, _),) = Counter(colours).most_common(1)
        by_face = tuple(colours) if len(set(colours)) > 1 else ()
        corners = tuple(round(n, 6) + 0.0 for vertex in solid.Vertexes for n in vertex.Point)
        # Equal solids that the user has named differently keep their names.
        alike = self._pieces[_COPY_NUMBER.sub("", name), colour, by_face, corners]
        for piece in alike:
            assert isinstance(piece.geometry, KernelSolid)
            if _is_same(piece.geometry.shape, solid):
                return piece
        alike.append(Piece(name, KernelSolid(solid), colour, by_face))
        return alike[-1]


def _is_same(first: Any, second: Any) -> bool:
    """Of two solids with the same vertices."""

    def measures(solid: Any) -> list[float]:
        return [n for face in solid.Faces for n in (face.Area, *face.CenterOfMass)]

    if first.isPartner(second):
        return True
    one, other = measures(first), measures(second)
    return len(one) == len(other) and bool(np.allclose(one, other, rtol=1e-9, atol=1e-7))


def _distorted(solid: Any, matrix: Any) -> Any:
    moved = solid.transformed(matrix, True, True).Solids[0]
    return moved.reversed() if moved.Volume < 0 else moved


def _by_solid(shape: Any, colours: Sequence[Vector]) -> list[Sequence[Vector]]:
    if len(set(colours)) == 1 or len(colours) != shape.countElement("Face"):
        return [colours[:1]] * shape.countElement("Solid")
    of_face = {face.hashCode(): colour for face, colour in zip(shape.Faces, colours, strict=True)}
    return [[of_face[face.hashCode()] for face in solid.Faces] for solid in shape.Solids]
