"""How one of a drive's parts meets a plate: the gaps under its holes, and whether they overlap."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import FreeCAD

from ..kernels import freecad as kernel
from ..solids.recipe import Recipe
from .assembly.faces_and_edges import extent
from .assembly.sweeping import boxes_overlap, shared_solids, unthreaded
from .discovery.tree import Instance
from .feature import type_of
from .mounting_faces import SEATED, breaking_out, hole_sets, landings

_FASTENER = 0.1  # of the part's volume: a smaller solid is a bolt or a washer, not a plate


@dataclass(frozen=True)
class Contact:
    gaps: dict[str, list[float]]  # by hole set, to each face under its holes; negative is too deep
    overlaps: bool = False
    lacks_bore: bool = False  # the overlap lies where the shaft has to pass
    loose_bolts: int = 0  # of a motor mount that touches the plate: its holes that cannot be tapped
    unreached: bool = False  # it touches the plate, which lies under none of its holes

    @property
    def seated_on(self) -> list[str]:
        return [name for name, gaps in self.gaps.items() if any(abs(e) <= SEATED for e in gaps)]


class Contacts:
    """Remembers each contact until part or plate changes, or one moves against the other."""

    def __init__(self) -> None:
        self._known: dict[str, tuple[object, Contact]] = {}
        self._shapes: dict[str, tuple[Any, object]] = {}

    def between(self, key: str, part: Instance, plate: Instance) -> Contact:
        relative: Any = part.placement.inverse().toMatrix().multiply(plate.matrix)
        state = part.obj.ShapeKey, self._signature(plate.obj), [round(n, 4) for n in relative.A]
        if key not in self._known or self._known[key][0] != state:
            self._known[key] = state, _measure(part, plate)
        return self._known[key][1]

    def _signature(self, plate: Any) -> object:
        """A plate with linked holes is rebuilt with the drive, mostly to the shape that it had."""
        shape, known = plate.Shape, self._shapes.get(plate.FullName)
        if known is None or not known[0].isPartner(shape):
            to_own = shape.Placement.inverse()
            figures = [(e.Volume, *to_own.multVec(e.CenterOfMass)) for e in shape.Solids]
            known = shape, [round(number, 4) for each in figures for number in each]
            self._shapes[plate.FullName] = known
        return known[1]


def _measure(part: Instance, plate: Instance) -> Contact:
    recipe = part.obj.Proxy.recipe(part.obj)
    if not recipe.bodies:
        return Contact({})
    own, box = _main_body(recipe)
    placed = plate.placed(plate.obj.Shape, part.placement)
    solids = [each for each in placed.Solids if each.Volume > _FASTENER * own.Volume]
    faces, gaps = [face for solid in solids for face in solid.Faces], {}
    for name, holes in hole_sets(part).items():
        # The bottom of a blind hole is nothing to stand on.
        wide = [face for face in faces if face.Area > math.pi * holes[0].diameter ** 2]
        gaps[name] = [each.gap for each in landings(name, holes, wide) if each.is_over_plate]
    for solid in solids:
        if boxes_overlap(box, extent(solid)) and (pieces := shared_solids(own, solid, SEATED / 2)):
            on_axis = FreeCAD.Vector(0, 0, pieces[0].CenterOfMass.z)
            return Contact(gaps, True, solid.isInside(on_axis, SEATED, False))
    if type_of(part.obj) == "Mount" and solids and own.distToShape(placed)[0] <= SEATED:
        return _with_bolts(Contact(gaps), part, faces)
    return Contact(gaps)


def _with_bolts(contact: Contact, mount: Instance, faces: list[Any]) -> Contact:
    """Its holes are ours, so they may not suit a plate that the user has made."""
    found = [e for name, holes in hole_sets(mount).items() for e in landings(name, holes, faces)]
    touching = [each for each in found if abs(each.gap) <= SEATED]
    return replace(
        contact,
        loose_bolts=sum(breaking_out(each, faces) for each in touching),
        unreached=bool(touching) and not any(each.is_over_plate for each in touching),
    )


@lru_cache(maxsize=32)
def _main_body(recipe: Recipe) -> tuple[Any, FreeCAD.BoundBox]:
    """Without lock nut, lid and seals, which reach past the mounting face by design."""
    body = replace(recipe.bodies[0], solid=unthreaded(recipe.bodies[0].solid))
    solid = kernel.build(replace(recipe, bodies=(body,))).Solids[0]
    return solid, extent(solid)
