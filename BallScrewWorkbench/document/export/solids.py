"""STEP, STL and FCStd files from a document's objects, as they are placed."""

import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from ...design.part_kinds import KINDS
from ...errors import InputError
from ...files import replacing
from ...i18n import tr
from ...kernels import freecad as kernel
from ...solids.recipe import PlacedRecipe
from ..discovery.substitution import distortion
from ..discovery.survey import is_stand_in, survey
from ..discovery.tree import Instance, Reference, as_reference, descend, resolve
from ..drive import naming, sound_design
from ..feature import type_of
from ..members import parts_of
from ..parts import owning_drive

Target = str | os.PathLike[str]


def placed_recipes(chosen: Sequence[Any]) -> list[PlacedRecipe]:
    """The parts of drives, links and containers, and single parts, in global coordinates.

    Each of `chosen` is an object, or a pair of an object and a dotted name.
    """
    references = [as_reference(each) for each in chosen]
    # First, since an edit that waits for a recompute may move, add or remove parts.
    for whole in {owning_drive(e.obj) or e.obj for e in _held(references, "Drive", *KINDS)}:
        with naming(whole.Label):
            sound_design(whole)
    parts = {(each.root, each.subname): each for each in _held(references, *KINDS)}
    return [_placed(each) for each in parts.values()]


def _held(references: Sequence[Reference], *type_names: str) -> Iterator[Instance]:
    for reference in references:
        top = resolve(*reference)
        left_out = [] if type_of(top.obj) else survey(top.root.Document).library
        # An original that only feeds links is no part of its container, unless it is chosen.
        library = {(e.root, e.subname) for e in left_out if not top.is_within(e.reference)}
        held = [
            each
            for each in descend(top)
            if type_of(each.obj) in type_names
            and (each is top or not is_stand_in(each.shown_by))
            and not any((e.root, e.subname) in library for e in each.lineage)
        ]
        if not held:
            raise InputError(tr("{label} is not a ball screw drive or part.", label=top.name))
        yield from held


def _placed(part: Instance) -> PlacedRecipe:
    drive = owning_drive(part.obj)
    roles = {obj: role for role, obj in parts_of(drive).items()} if drive else {}
    role = roles.get(part.obj, type_of(part.obj).lower())
    for mismatch in distortion(part, role):
        raise InputError(f"{mismatch.message} {mismatch.remedy}")
    return PlacedRecipe(role, part.obj.Proxy.recipe(part.obj), kernel.pose_of(part.placement))


def name_of(chosen: Sequence[Any]) -> str:
    """What to call an export."""
    first = resolve(*as_reference(chosen[0]))
    return str(first.shown_by.Label if len(chosen) == 1 else first.root.Document.Label)


def export_step(objects: Sequence[Any], path: Target) -> None:
    kernel.write_step(name_of(objects), placed_recipes(objects), path)


def export_stl(objects: Sequence[Any], path: Target) -> None:
    kernel.write_stl(placed_recipes(objects), path)


def export_document(objects: Sequence[Any], path: Target) -> None:
    """A copy of the objects' whole document."""
    with replacing(path) as draft:
        # FreeCAD changes a name that does not end in exactly this.
        saved = draft.with_name("document.FCStd")
        objects[0].Document.saveCopy(str(saved))
        saved.rename(draft)


_WRITERS: dict[str, Callable[[Sequence[Any], Target], None]] = {
    ".step": export_step,
    ".stp": export_step,
    ".stl": export_stl,
    ".fcstd": export_document,
}


def export(objects: Sequence[Any], path: Target) -> None:
    """Writes the format that the path's ending names."""
    _WRITERS[Path(path).suffix.lower()](objects, path)
