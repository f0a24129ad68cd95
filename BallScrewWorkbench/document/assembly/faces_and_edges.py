"""What selected faces and edges say of where a drive belongs."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import FreeCAD

from ...errors import InputError
from ...i18n import tr
from ..discovery.tree import Reference, resolve, split

Vector = FreeCAD.Vector

PARALLEL = 1e-6  # the sine of an angle that is none


@dataclass(frozen=True)
class Guides:
    ends: tuple[Any, ...] = ()  # two parallel faces to fit between
    base: Any = None  # a face to stand on
    line: Any = None  # a straight edge, a circle or a bore

    def direction(self) -> Vector:
        """Of the axis, either way round. A face alone gives that of its longest side."""
        if self.ends:
            return self.ends[0].normalAt(0, 0)
        if self.line:
            return _axis_of(self.line)[1]
        sides = [edge for edge in self.base.OuterWire.Edges if _kind(edge) == "Line"]
        if sides:
            return _axis_of(max(sides, key=lambda edge: edge.Length))[1]
        return self.base.tangentAt(0, 0)[0]

    def start(self, frame: FreeCAD.Placement) -> Vector:
        """Where the axis begins, in a frame whose Z runs along it."""
        boxes = [extent(shape, frame) for shape in self.ends or (self.line or self.base,)]
        if self.line:
            point = frame.inverse().multVec(_axis_of(self.line)[0])
            x, y = point.x, point.y
        else:  # the middle of what the faces share
            x = (max(box.XMin for box in boxes) + min(box.XMax for box in boxes)) / 2
            y = (max(box.YMin for box in boxes) + min(box.YMax for box in boxes)) / 2
        return Vector(x, y, min(box.ZMin for box in boxes))


def read_guides(references: Sequence[Reference], frame: FreeCAD.Placement) -> Guides:
    shapes = [element(reference, frame) for reference in references]
    faces = [shape for shape in shapes if is_flat(shape)]
    lines = [shape for shape in shapes if _kind(shape) in ("Line", "Circle", "Cylinder")]
    ends = next((pair for pair in combinations(faces, 2) if _are_parallel(*pair)), ())
    bases = [face for face in faces if not any(face is end for end in ends)]
    if not shapes or len(faces) + len(lines) < len(shapes) or len(bases) > 1 or len(lines) > 1:
        raise InputError(
            tr(
                "AttachedTo takes a flat face to stand on, an edge or bore to lie along, two "
                "parallel faces to fit between, or one of each together."
            )
        )
    guides = Guides(ends, bases[0] if bases else None, lines[0] if lines else None)
    along = guides.direction()
    if guides.line and along.cross(_axis_of(guides.line)[1]).Length > PARALLEL:
        raise InputError(tr("AttachedTo: the edge or bore is not square to the two faces."))
    if guides.base and abs(along.dot(guides.base.normalAt(0, 0))) > PARALLEL:
        raise InputError(tr("AttachedTo: the face to stand on is not parallel to the axis."))
    return guides


def element(reference: Reference, frame: FreeCAD.Placement) -> Any:
    """The face or edge that a reference names, seen from a global frame."""
    instance, name = resolve(*reference), split(reference[1])[1]
    if not name:
        raise InputError(tr("Select a face or an edge of {label}.", label=instance.name))
    try:
        return instance.placed(instance.obj.Shape.getElement(name), frame)
    except (AttributeError, IndexError, ValueError, RuntimeError):
        raise InputError(
            tr("{label} has no {name}: select it again.", label=instance.name, name=name)
        ) from None


def is_flat(shape: Any) -> bool:
    return bool(shape.ShapeType == "Face" and shape.findPlane() is not None)


def frame_of(z_axis: Vector, y_axis: Vector) -> FreeCAD.Placement:
    return FreeCAD.Placement(
        Vector(), FreeCAD.Rotation(y_axis.cross(z_axis), y_axis, z_axis, "ZYX")
    )


def extent(shape: Any, frame: FreeCAD.Placement | None = None) -> FreeCAD.BoundBox:
    """The exact box. `BoundBox` is too wide round curves, and depends on the drawn mesh."""
    seen = shape.transformed(frame.inverse().toMatrix()) if frame else shape
    # A copy has no mesh. Asking to ignore the mesh, by the arguments, crashes FreeCAD 0.20.
    return seen.copy().optimalBoundingBox()


def _kind(shape: Any) -> str:
    try:
        geometry = shape.Surface if shape.ShapeType == "Face" else shape.Curve
    except (AttributeError, TypeError):
        return ""
    return type(geometry).__name__


def _axis_of(shape: Any) -> tuple[Vector, Vector]:
    """A point and the direction of a straight edge, or of the axis of a circle or a bore."""
    if _kind(shape) == "Line":
        return shape.Vertexes[0].Point, shape.Curve.Direction
    geometry = shape.Surface if shape.ShapeType == "Face" else shape.Curve
    return geometry.Center, geometry.Axis


def _are_parallel(first: Any, second: Any) -> bool:
    return bool(first.normalAt(0, 0).cross(second.normalAt(0, 0)).Length < PARALLEL)
