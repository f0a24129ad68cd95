"""The workbench's parts as an export writes them: their recipes, and their global placements."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import FreeCAD

from ...design.pose import NUT, SHAFT
from ...solids.recipe import Recipe
from ..discovery.grouping import Screw
from ..discovery.tree import Instance
from ..drive import naming
from ..feature import type_of
from ..members import parts_of
from ..parts import owning_drive, shape_key
from ..storage.settings import read_design
from .scene import Place, place_of

_THREADED = ("Shaft", "Nut")
_X, _Z = FreeCAD.Vector(1, 0, 0), FreeCAD.Vector(0, 0, 1)


def role_of(part: Any) -> str:
    drive = owning_drive(part)
    roles = {obj: role for role, obj in parts_of(drive).items()} if drive else {}
    return roles.get(part, type_of(part).lower())


def lacks_real_thread(part: Any) -> bool:
    return type_of(part) in _THREADED and read_design(part).screw.thread != "helical"


def recipe_of(part: Any, real_threads: bool) -> Recipe:
    recipe: Recipe
    if real_threads and lacks_real_thread(part):
        design = read_design(part)
        with naming((owning_drive(part) or part).Label):
            helical = replace(design, screw=replace(design.screw, thread="helical"))
            recipe = part.Proxy.recipe_for(helical)
    else:
        recipe = part.Proxy.recipe(part)
    return recipe


def shows_earlier_shape(part: Any, recipe: Recipe) -> bool:
    """A stored part keeps the shape that an earlier release gave it until it is rebuilt."""
    return bool(part.ShapeKey != shape_key(recipe))


def meshing_placements(
    screws: Sequence[Screw], parts: Sequence[Instance]
) -> dict[Place, FreeCAD.Placement]:
    """Where the rotating parts stand once they are turned so that the grooves meet."""
    exported = set(map(place_of, parts))
    turned = {}
    for screw in screws:
        shaft, nut = screw.parts.get(SHAFT), screw.parts.get(NUT)
        if not (shaft and nut and exported & {place_of(shaft), place_of(nut)}):
            continue
        design = read_design(shaft.obj)
        on_shaft = shaft.placement.inverse() * nut.placement
        # Each groove crosses its part's +X at the part's origin.
        across = on_shaft.Rotation.multVec(_X)
        turns = on_shaft.Base.z / design.chosen_nut.lead
        groove = 360 * (-turns if design.screw.hand == "left" else turns)
        ahead = (math.degrees(math.atan2(across.y, across.x)) - groove) % 360
        if design.screw.rotating == "nut":
            turned[place_of(nut)] = shaft.placement * _turn(-ahead) * on_shaft
        else:
            turned[place_of(shaft)] = shaft.placement * _turn(ahead)
    return turned


def _turn(degrees: float) -> FreeCAD.Placement:
    return FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(_Z, degrees))
