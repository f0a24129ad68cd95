"""Products of the shapes that have no recipe: the user's own solids and meshes."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

import FreeCAD
import numpy as np

from ...design.pose import Pose, Vector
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


def rounded_pose(placement: FreeCAD.Placement) -> Pose:
    """Rounded, so that two copies of a sub-assembly come out equal."""
    pose = pose_of(placement)
    origin, z_axis, x_axis = (
        (round(x, digits) + 0.0, round(y, digits) + 0.0, round(z, digits) + 0.0)
        for (x, y, z), digits in ((pose.origin, 8), (pose.z_axis, 12), (pose.x_axis, 12))
    )
    return Pose(origin, z_axis, x_axis)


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

    def of(
        self,
        instance: Instance,
        shape: Any,
        colours: Sequence[Vector],
        name: str,
        solid_names: Sequence[str] = (),
    ) -> Placed:
        """`shape` is placed as the object's own. `colours` are one, or one for each face."""
        distortion: Any = instance.placement.inverse().toMatrix().multiply(instance.matrix)
        key = instance.obj, tuple(round(number, 7) + 0.0 for number in distortion.A)
        if key in self._made:
            return self._made[key]
        if instance.is_mirrored:
            name = tr("{label} mirrored", label=name)
        elif instance.is_scaled:
            name = tr("{label} scaled", label=name)
        solids = shape.Solids
        if len(solids) == 1:
            solid_names = [name]
        elif len(solid_names) != len(solids):
            solid_names = [tr("{label} solid", label=name)] * len(solids)
        members = []
        for solid, label, own in zip(solids, solid_names, _by_solid(shape, colours), strict=True):
            bare, placement = _unplaced(solid, instance, distortion)
            members.append((self._piece(label, bare, own, name if solids[1:] else ""), placement))
        occurrences = tuple(
            Occurrence(piece.name, piece, rounded_pose(at)) for piece, at in members
        )
        whole = Assembly(name, occurrences), FreeCAD.Placement()
        self._made[key] = whole if solids[1:] else members[0]
        return self._made[key]

    def _piece(self, name: str, solid: Any, colours: Sequence[Vector], parent: str) -> Piece:
        ((colour, _),) = Counter(colours).most_common(1)
        by_face = tuple(colours) if len(set(colours)) > 1 else ()
        corners = tuple(round(n, 6) + 0.0 for vertex in solid.Vertexes for n in vertex.Point)
        # Equal solids that the user has named differently keep their names.
        alike = self._pieces[_COPY_NUMBER.sub("", name), colour, by_face, corners]
        for piece in alike:
            assert isinstance(piece.geometry, KernelSolid)
            if _is_same(piece.geometry.shape, solid):
                return piece
        alike.append(
            Piece(name, KernelSolid(solid), colour, by_face, "" if parent in name else parent)
        )
        return alike[-1]


def _is_same(first: Any, second: Any) -> bool:
    """Of two solids with the same vertices."""

    def measures(solid: Any) -> list[float]:
        return [n for face in solid.Faces for n in (face.Area, *face.CenterOfMass)]

    if first.isPartner(second):
        return True
    one, other = measures(first), measures(second)
    return len(one) == len(other) and bool(np.allclose(one, other, rtol=1e-9, atol=1e-7))


def _unplaced(solid: Any, instance: Instance, distortion: Any) -> tuple[Any, FreeCAD.Placement]:
    """The solid without a placement of its own, and its place in the instance's rigid frame."""
    placement = instance.obj.Placement.inverse() * solid.Placement
    solid.Placement = FreeCAD.Placement()  # of this handle, not of the object's shape
    if not (instance.is_mirrored or instance.is_scaled):
        return solid, placement
    moved = solid.transformed(distortion.multiply(placement.toMatrix()), True, True).Solids[0]
    return moved.reversed() if moved.Volume < 0 else moved, FreeCAD.Placement()


def _by_solid(shape: Any, colours: Sequence[Vector]) -> list[Sequence[Vector]]:
    if len(set(colours)) == 1 or len(colours) != shape.countElement("Face"):
        return [colours[:1]] * shape.countElement("Solid")
    of_face = {face.hashCode(): colour for face, colour in zip(shape.Faces, colours, strict=True)}
    return [[of_face[face.hashCode()] for face in solid.Faces] for solid in shape.Solids]
