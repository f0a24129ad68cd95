"""Makes one sketch with the holes of all the parts that stand on a face of a plate."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import FreeCAD

from ..design.part_kinds import KINDS
from ..design.pose import SHAFT
from ..errors import InputError
from ..i18n import tr
from .assembly.faces_and_edges import PARALLEL, element, is_flat
from .create import undo_step
from .discovery.installations import current_survey
from .discovery.survey import Survey
from .discovery.tree import Instance, Reference, as_reference, resolve, split
from .feature import type_of
from .hole_sketch import HoleSketch, choose_holes, container_for, plate_to_draw_on, through_drive
from .mounting_faces import SEATED, Landing, as_it_moves, full_name, hole_sets, land, no_holes
from .parts import owning_drive

Vector = FreeCAD.Vector

_WITHOUT_HOLES = ("Shaft", "Coupling", "Pulley", "Belt")


class _Mounting(NamedTuple):
    part: Instance
    normal: Vector  # of the plate's face, in the plate's frame
    level: float  # of that face, along the normal

    def shares_face(self, other: "_Mounting") -> bool:
        is_parallel = (self.normal - other.normal).Length < PARALLEL
        return is_parallel and abs(self.level - other.level) <= SEATED


def create_plate_sketches(plate: Any, parts: Iterable[Any] = ()) -> list[Any]:
    """One for each face with parts on it, or for the face that `plate` names.

    A part that is given is drawn even if it stands off the plate. Of a drive or a container, and
    without any, those are drawn that touch it.
    """
    selected, given = as_reference(plate), [resolve(*as_reference(each)) for each in parts]
    found = current_survey(selected[0].Document)
    solid = plate_to_draw_on(selected, given)
    named = [resolve(*as_it_moves(each.reference)) for each in given if _can_have_holes(each)]
    mountings = [_mounting(e, choose_holes(e, solid, selected, "")[0], solid) for e in named]
    wholes = [each.reference for each in given if not _can_have_holes(each)]
    left_out: list[str] = []
    for part in _candidates(found, wholes) if wholes or not given else ():
        if all(part.reference != each.reference for each in named):
            mountings += _standing(part, solid, left_out)
    faces = _faces(
        list({each.part.reference: each for each in mountings}.values()), selected, solid
    )
    if not faces:
        cause = tr(
            "No part with known holes stands on {plate}, or on the face that is selected. To draw "
            "a part that stands off the plate, select that part too.",
            plate=_name(solid),
        )
        raise InputError(" ".join([cause, *left_out]))
    containers = [container_for(solid, each.part) for group, _ in faces for each in group]
    document = solid.root.Document
    with undo_step(document, tr("Mounting holes")):
        sketches = [_sketch(solid, containers[0], *face, left_out) for face in faces]
        document.recompute()
    return sketches


def _candidates(found: Survey, wholes: list[Reference]) -> Iterator[Instance]:
    """A click on a shaft stands for its drive."""
    screws = {part: screw for screw in found.screws for part in screw.members}
    for part in filter(_can_have_holes, found.parts):
        screw = screws.get(part)
        owners = [part, screw.head, screw.parts.get(SHAFT, part)] if screw else [part]
        if not wholes or any(each.is_within(whole) for each in owners for whole in wholes):
            yield part


def _can_have_holes(part: Instance) -> bool:
    return type_of(part.obj) in KINDS and type_of(part.obj) not in _WITHOUT_HOLES


def _standing(part: Instance, plate: Instance, left_out: list[str]) -> list[_Mounting]:
    """Empty unless it stands on the plate. Says why, if it touches the plate all the same."""
    if part.obj.Shape.isNull():
        return []
    shape = plate.placed(plate.obj.Shape, part.placement)
    own = part.placed(part.obj.Shape, part.placement)
    reach = own.BoundBox
    reach.enlarge(1.0)
    if not reach.intersect(shape.BoundBox):
        return []
    try:
        sets = hole_sets(part)
        cause = "" if sets else str(no_holes(part))
    except InputError as error:
        sets, cause = {}, str(error)
    for name, holes in sets.items():
        landing = land(name, holes, part, plate)
        if landing and not landing.missed and abs(landing.gap) <= SEATED:
            return [_mounting(part, landing, plate)]
    # A nut beside its housing may touch the table without being bolted to it.
    is_in_housing = type_of(part.obj) == "Nut" and getattr(owning_drive(part.obj), "Housing", None)
    is_on_mount = type_of(part.obj) == "Motor" and not sets
    if not (is_in_housing or is_on_mount) and own.Solids[0].distToShape(shape)[0] <= SEATED:
        cause = cause or tr("It is not seated on a face that takes all its holes.")
        left_out.append(tr("{part} is left out. {cause}", part=full_name(part), cause=cause))
    return []


def _mounting(part: Instance, landing: Landing, plate: Instance) -> _Mounting:
    to_plate, hole = plate.placement.inverse().multiply(part.placement), landing.holes[0]
    normal = to_plate.Rotation.multVec(-Vector(*hole.direction))
    return _Mounting(part, normal, normal.dot(to_plate.multVec(Vector(*hole.centre))) - landing.gap)


def _faces(
    mountings: list[_Mounting], selected: Reference, plate: Instance
) -> list[tuple[list[_Mounting], bool]]:
    """The parts of each sketch, and whether it lies on the plate's far side."""
    groups = []
    while mountings:
        first = mountings[0]
        groups.append([each for each in mountings if first.shares_face(each)])
        mountings = [each for each in mountings if not first.shares_face(each)]
    if not split(selected[1])[1].startswith("Face"):
        return [(group, False) for group in groups]
    face = element(selected, plate.placement)
    normal = face.normalAt(0, 0) if is_flat(face) else Vector()
    near = [(group, False) for group in groups if normal.dot(group[0].normal) > 0.5]
    return near or [(group, True) for group in groups if normal.dot(group[0].normal) < -0.5]


def _sketch(
    plate: Instance, container: Any, group: list[_Mounting], is_far_side: bool, left_out: list[str]
) -> Any:
    label = tr("Holes in {plate}", plate=_name(plate))
    sketch = HoleSketch.create(plate.root.Document, "MountingHoles", label)
    if container:
        container.addObject(sketch)
    sketch.MountedParts = [through_drive(each.part) for each in group]
    sketch.Plate, sketch.PlateNormal = plate.reference, group[0].normal
    sketch.FarSide, sketch.LeftOut = is_far_side, left_out
    for name in ("MountedPart", "HoleSet"):
        sketch.setPropertyStatus(name, "Hidden")
    return sketch


def _name(plate: Instance) -> str:
    parent = plate.parent
    return parent.name if parent and parent.obj.isDerivedFrom("Part::BodyBase") else plate.name
