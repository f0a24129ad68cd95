"""STEP, STL and FCStd files from a document's objects, as they are placed."""

import os
from collections.abc import Sequence
from typing import Any

from ...errors import InputError
from ...files import replacing
from ...i18n import tr
from ...kernels import export as files
from ...kernels.freecad import BUILDER, pose_of
from ...kernels.products import Piece, placed_pieces, products_in
from ...solids.recipe import PlacedRecipe
from ..discovery.substitution import distortion
from ..discovery.tree import Instance
from .machine import Machine
from .own_parts import lacks_real_thread, meshing_placements, recipe_of, role_of
from .scene import Scene, place_of

Target = str | os.PathLike[str]


class SolidExport:
    """Refuses what cannot be exported when it is made, before a file name is asked for.

    Each of `chosen` is a document, an object, or a pair of an object and a dotted name.
    """

    def __init__(self, chosen: Sequence[Any], as_mesh: bool, all_solids: bool) -> None:
        self._scene, self._as_mesh = Scene(chosen), as_mesh
        self._machine = Machine(self._scene, as_mesh) if all_solids else None
        self._instances = self._machine.instances if self._machine else _real_parts(self._scene)
        self.name = self._scene.name
        self.notes = list(self._machine.notes()) if self._machine else []

    @property
    def lacks_real_threads(self) -> bool:
        return any(lacks_real_thread(each.obj) for each in self._instances)

    def write(
        self, path: Target, real_threads: bool, progress: files.Progress = lambda share: None
    ) -> str:
        """Gives a sentence on what the file holds."""
        if self._machine:
            whole = self._machine.assembly(real_threads)
        else:
            parts = _placed(self._scene, self._instances, real_threads)
            whole = files.flat_assembly(self.name, parts)
        write = files.write_assembly_stl if self._as_mesh else files.write_assembly_step
        write(BUILDER, whole, path, progress)
        return tr(
            "Parts: {parts}. Solids: {solids}, of which {different} are different.",
            parts=len(self._instances),
            solids=sum(1 for _ in placed_pieces(whole)),
            different=sum(isinstance(product, Piece) for product in products_in(whole)),
        )


def placed_recipes(chosen: Sequence[Any]) -> list[PlacedRecipe]:
    """The parts of drives, links and containers, and single parts, in global coordinates."""
    scene = Scene(chosen)
    return _placed(scene, _real_parts(scene), real_threads=False)


def _real_parts(scene: Scene) -> list[Instance]:
    parts = scene.own_parts()
    for part in parts:
        for mismatch in distortion(part, role_of(part.obj)):
            raise InputError(f"{mismatch.message} {mismatch.remedy}")
    return parts


def _placed(scene: Scene, parts: Sequence[Instance], real_threads: bool) -> list[PlacedRecipe]:
    turned = meshing_placements(scene.screws, parts) if real_threads else {}
    return [
        PlacedRecipe(
            role_of(part.obj),
            recipe_of(part.obj, real_threads),
            pose_of(turned.get(place_of(part), part.placement)),
        )
        for part in parts
    ]


def export_document(document: Any, path: Target) -> None:
    """A copy of it."""
    with replacing(path) as draft:
        # FreeCAD changes a name that does not end in exactly this.
        saved = draft.with_name("document.FCStd")
        document.saveCopy(str(saved))
        saved.rename(draft)
