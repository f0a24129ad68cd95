"""A whole machine as it stands on screen, with the user's solids, ready to be written."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import FreeCAD

from ...design.layout.stations import stations
from ...design.part_kinds import KINDS
from ...design.pose import Vector
from ...errors import InputError
from ...i18n import tr, translatable
from ...kernels import freecad as kernel
from ...kernels.products import Assembly, product_of
from ...solids.recipe import Recipe
from ..discovery.bodies import is_solid
from ..discovery.substitution import distortion
from ..discovery.tree import Instance
from ..feature import type_of
from ..storage.settings import read_design
from .axes import Axes
from .colours import Palette
from .own_parts import (
    lacks_real_thread,
    meshing_placements,
    recipe_of,
    role_of,
    shows_earlier_shape,
)
from .scene import Scene, is_part, place_of
from .shapes import Placed, ShapeProducts, has_loose_faces, is_mesh, mesh_product
from .structure import Item, arrange

_MOST_NAMES = 10
_HIDDEN = translatable("Hidden objects are left out: {names}.")
_SOURCES = translatable("Originals that are only the source of links are left out: {names}.")
_USED_UP = translatable("Objects that a later feature has consumed are left out: {names}.")
_SURFACES = translatable("Surfaces that enclose no solid are left out: {names}.")
_MESHES = translatable("Meshes are left out of a STEP file: {names}. Convert them to solids.")
_NO_SIZES = translatable("Parts whose dimensions are unknown are left out: {names}.")
_FAILED = translatable("Objects with an error are written with their last good shape: {names}.")


class Machine:
    def __init__(self, scene: Scene, with_meshes: bool) -> None:
        self._scene = scene
        self._remarks: dict[str, list[Instance]] = defaultdict(list)
        self.instances = [each for each in scene.on_screen() if self._is_written(each, with_meshes)]
        self._remarks |= {_USED_UP: scene.used_up, _SOURCES: scene.sources, _HIDDEN: scene.hidden}
        if not self.instances:
            nothing = tr("There is nothing to export: no solid is shown.")
            raise InputError(" ".join([nothing, *self.notes()]))

    def notes(self) -> Iterator[str]:
        """What is left out, and what is not as it should be."""
        for part in filter(is_part, self.instances):
            yield from (mismatch.message for mismatch in distortion(part, role_of(part.obj)))
        for text, instances in self._remarks.items():
            if names := list(dict.fromkeys(each.name for each in instances)):
                more = ["…"] if len(names) > _MOST_NAMES else []
                yield tr(text, names=", ".join(names[:_MOST_NAMES] + more))

    def assembly(self, real_threads: bool) -> Assembly:
        scene, screws = self._scene, self._scene.screws
        turned = meshing_placements(screws, self.instances) if real_threads else {}
        products = _Products(self.instances, real_threads)
        items = []
        for each in self.instances:
            product, offset = products.of(each)
            items.append(Item(each, product, turned.get(place_of(each), each.placement) * offset))
        axes = Axes(screws, scene.everything, set(map(place_of, self.instances)))
        return arrange(scene.name, items, axes)

    def _is_written(self, instance: Instance, with_meshes: bool) -> bool:
        if is_mesh(instance):
            if not with_meshes:
                self._remarks[_MESHES].append(instance)
            return with_meshes
        if is_part(instance):
            if not is_solid(instance):
                self._remarks[_NO_SIZES].append(instance)
        elif has_loose_faces(instance.obj.Shape):
            self._remarks[_SURFACES].append(instance)
        if not instance.obj.isValid():
            self._remarks[_FAILED].append(instance)
        return is_solid(instance)


class _Products:
    def __init__(self, instances: Sequence[Instance], real_threads: bool) -> None:
        self._real_threads = real_threads
        self._palette, self._shapes = Palette(), ShapeProducts()
        self._recipes: dict[Any, Recipe] = {}
        self._link_colours: dict[Any, set[Vector | None]] = defaultdict(set)
        for each in instances:
            if not is_part(each):
                self._link_colours[each.obj].add(self._palette.of_links(each))

    def of(self, instance: Instance) -> Placed:
        obj = instance.obj
        if is_mesh(instance):
            return mesh_product(instance)
        if is_part(instance):
            return self._of_part(instance)
        # A product has one colour, so links that disagree leave it the original's.
        colour, *others = self._link_colours[obj]
        colours = [colour] if colour and not others else self._palette.of_shape(obj)
        return self._shapes.of(instance, obj.Shape, colours, obj.Label)

    def _of_part(self, part: Instance) -> Placed:
        obj = part.obj
        if obj not in self._recipes:
            self._recipes[obj] = recipe_of(obj, self._real_threads)
        recipe = self._recipes[obj]
        name = f"{recipe.name} ({_kind_or_length(obj)})"
        is_as_shown = not (self._real_threads and lacks_real_thread(obj))
        is_earlier = is_as_shown and shows_earlier_shape(obj, recipe)
        if not (is_earlier or part.is_mirrored or part.is_scaled):
            return replace(product_of(recipe), name=name), FreeCAD.Placement()
        shape = obj.Shape
        if not is_as_shown:
            shape = kernel.build(recipe)
            shape.Placement = obj.Placement
        solids = zip(recipe.bodies, shape.Solids, strict=False)
        colours = [body.colour for body, solid in solids for _ in solid.Faces]
        names = [body.name for body in recipe.bodies]
        return self._shapes.of(part, shape, colours, name, names)


def _kind_or_length(part: Any) -> str:
    """Ends a part's name. FreeCAD counts up a number there, and would make BK 013 of BK 12."""
    if type_of(part) != "Shaft":
        return tr(KINDS[type_of(part)].label)
    planned = stations(read_design(part))
    return f"{planned.far.tip - planned.drive.tip:g} mm"
