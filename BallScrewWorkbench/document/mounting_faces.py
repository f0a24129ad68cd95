"""A part's sets of mounting holes, and the faces of a plate on which they land."""

from dataclasses import dataclass, replace
from typing import Any

import FreeCAD
import Part

from ..design.part_kinds import KINDS
from ..errors import InputError
from ..i18n import tr
from ..solids.recipe import Hole
from ..solids.shapes import polar
from .assembly.faces_and_edges import PARALLEL, is_flat
from .assembly.stand_ins import stand_ins
from .discovery.tree import Instance, Reference, resolve
from .feature import require_alive, type_of
from .parts import owning_drive

Vector = FreeCAD.Vector

FACES = {"Base": "base", "Face": "face", "Flange": "flange"}  # the recipes' names for them
SEATED = 0.01  # mm: a smaller gap or overlap counts as contact


@dataclass(frozen=True)
class Landing:
    """Where a set of holes meets a face of the plate, in the part's frame."""

    name: str
    holes: tuple[Hole, ...]
    gap: float  # from the part's mounting face, toward the plate
    missed: int  # holes beyond the face's outline

    @property
    def is_over_plate(self) -> bool:
        return self.missed < len(self.holes)


def as_it_moves(reference: Reference) -> Reference:
    """In an Assembly a drive's nut and housing are where their links are."""
    part = resolve(*reference)
    drive = None if part.is_linked else owning_drive(part.obj)
    links = stand_ins(drive).values() if drive else ()
    return next(((link, "") for link in links if link.LinkedObject is part.obj), reference)


def hole_sets(part: Instance) -> dict[str, tuple[Hole, ...]]:
    if type_of(part.obj) not in KINDS:
        raise InputError(tr("{label} is not a part of a ball screw drive.", label=part.name))
    require_alive(part.obj)
    if part.is_scaled or part.is_mirrored:
        raise InputError(
            tr("{label} is scaled or mirrored: its holes are not the real part's.", label=part.name)
        )
    holes = part.obj.Proxy.recipe(part.obj).holes
    sets = {name: tuple(h for h in holes if h.face == face) for name, face in FACES.items()}
    if sets["Face"] and type_of(part.obj) == "Support":  # they run right through the block
        unit: Any = part.obj.Proxy.row(part.obj)
        sets["Back"] = tuple(
            replace(hole, centre=(*hole.centre[:2], -unit.length), direction=(0, 0, -1))
            for hole in sets["Face"]
        )
    return {name: found for name, found in sets.items() if found}


def facing_set(part: Instance, normal: Vector) -> str:
    """The set of holes that points against a global direction, if there is one."""
    inward = part.placement.Rotation.inverted().multVec(-normal)
    sets = hole_sets(part).items()
    return next((name for name, holes in sets if inward.dot(Vector(*holes[0].direction)) > 0.5), "")


def full_name(part: Instance) -> str:
    """With its drive's label, since a plate may carry the supports of several."""
    drive = None if part.is_linked else owning_drive(part.obj)
    return f"{drive.Label} / {part.name}" if drive else part.name


def no_holes(part: Instance) -> InputError:
    recipe = part.obj.Proxy.recipe(part.obj)
    cause = tr(
        "The catalogue gives no such mounting holes for {label} ({model}).",
        label=part.name, model=recipe.name,
    )  # fmt: skip
    return InputError(" ".join([cause, *recipe.notes]))


def land(
    name: str, holes: tuple[Hole, ...], part: Instance, plate: Instance, far_side: bool = False
) -> Landing | None:
    """On the nearest face that takes the most holes."""
    found = landings(name, holes, plate.placed(plate.obj.Shape, part.placement).Faces, far_side)
    return min(found, key=lambda each: (each.missed, abs(each.gap)), default=None)


def landings(
    name: str, holes: tuple[Hole, ...], faces: list[Any], far_side: bool = False
) -> list[Landing]:
    """One for each level of the faces. Found by geometry each time, as FreeCAD renumbers faces."""
    inward, found = Vector(*holes[0].direction), []
    for gap, level in _levels(holes[0], faces, far_side).items():
        missed = sum(not _is_on(level, Vector(*hole.centre) + inward * gap) for hole in holes)
        found.append(Landing(name, holes, gap, missed))
    return found


def _levels(hole: Hole, faces: list[Any], far_side: bool) -> dict[float, list[Any]]:
    """The filled outlines of the faces that look at a hole, by their gap to it."""
    inward = Vector(*hole.direction)
    levels: dict[float, list[Any]] = {}
    for face in faces:
        normal = face.normalAt(0, 0) if is_flat(face) else Vector()
        if (normal - (inward if far_side else -inward)).Length < PARALLEL:
            gap = inward.dot(face.CenterOfMass - Vector(*hole.centre))
            levels.setdefault(round(gap, 6), []).append(Part.Face(face.OuterWire))
    return levels


def _is_on(level: list[Any], point: Vector) -> bool:
    return any(face.distToShape(Part.Vertex(point))[0] <= 1e-4 for face in level)


def breaking_out(landing: Landing, faces: list[Any]) -> int:
    """How many of its holes lie partly beyond the outline of the faces that they land on."""
    inward = Vector(*landing.holes[0].direction)
    level = _levels(landing.holes[0], faces, far_side=False).get(landing.gap, [])
    turn = FreeCAD.Rotation(Vector(0, 0, 1), inward)

    def is_cut(hole: Hole) -> bool:
        centre = Vector(*hole.centre) + inward * landing.gap
        rim = (turn.multVec(Vector(*polar(hole.diameter / 2, a), 0)) for a in range(0, 360, 45))
        return len({_is_on(level, centre + offset) for offset in rim}) > 1

    return sum(map(is_cut, landing.holes))


def require_landed(landing: Landing | None, part: Instance, plate: Instance) -> None:
    if landing is None:
        raise InputError(
            tr(
                "{plate} has no flat face that is parallel to the mounting face of {part}.",
                plate=plate.name, part=part.name,
            )
        )  # fmt: skip
    if landing.missed:
        raise InputError(
            tr(
                "{missed} of the {count} holes of {part} miss {plate}. Move the part, or make "
                "the plate larger.",
                missed=landing.missed, count=len(landing.holes), part=part.name, plate=plate.name,
            )
        )  # fmt: skip
