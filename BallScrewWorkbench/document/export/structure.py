"""Arranges placed products in sub-assemblies: the user's containers, and one for each axis."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import FreeCAD

from ...design.pose import Pose
from ...kernels.products import Assembly, Occurrence, Product
from ..discovery.tree import Instance
from ..feature import type_of
from .axes import Axes, Axis, element_name, screw_name
from .scene import is_part, place_of
from .shapes import rounded_pose


@dataclass(frozen=True)
class Item:
    instance: Instance
    product: Product
    placement: FreeCAD.Placement  # global


@dataclass(frozen=True)
class _Level:
    key: object
    name: str = field(compare=False)
    occurrence: str = field(compare=False)
    placement: FreeCAD.Placement | None = field(default=None, compare=False)  # else its parent's


@dataclass(frozen=True)
class _Entry:
    levels: tuple[_Level, ...]
    name: str
    item: Item


def arrange(name: str, items: Sequence[Item], axes: Axes) -> Assembly:
    owners = [axes.of(item.instance) for item in items]
    containers = [_containers(item.instance) for item in items]
    by_axis: dict[Axis | None, list[tuple[_Level, ...]]] = defaultdict(list)
    for (axis, _), levels in zip(owners, containers, strict=True):
        by_axis[axis].append(levels)
    # An axis goes into the innermost container that holds all of it.
    depths = {axis: _shared(paths) for axis, paths in by_axis.items()}
    entries = []
    for item, (axis, screw), levels in zip(items, owners, containers, strict=True):
        label, placed = _label(item.instance), levels
        if axis:
            outer, inner = levels[: depths[axis]], levels[depths[axis] :]
            if screw:
                drive = screw_name(screw)
                inner = (_Level(screw, drive, drive),) if len(axis.screws) > 1 else ()
                if is_part(item.instance) and type_of(screw.head.obj) == "Drive":
                    label = f"{drive}: {item.product.name}"
            placed = (*outer, _Level(axis, axis.name, axis.name), *inner)
        entries.append(_Entry(placed, label, item))
    # What holds everything is the file itself.
    depth = _shared([entry.levels for entry in entries])
    return _assembly(name, entries, depth, FreeCAD.Placement())


def _assembly(
    name: str, entries: Sequence[_Entry], depth: int, frame: FreeCAD.Placement
) -> Assembly:
    members, below = [], defaultdict(list)
    for entry in entries:
        if len(entry.levels) > depth:
            below[entry.levels[depth]].append(entry)
        else:
            item = entry.item
            members.append(Occurrence(entry.name, item.product, _within(frame, item.placement)))
    for level, held in below.items():
        placement = frame if level.placement is None else level.placement
        product = _assembly(level.name, held, depth + 1, placement)
        product = replace(
            product, detail="" if level.occurrence == level.name else level.occurrence
        )
        members.append(Occurrence(level.occurrence, product, _within(frame, placement)))
    return Assembly(name, tuple(members))


def _containers(instance: Instance) -> tuple[_Level, ...]:
    return tuple(
        _Level(place_of(each), each.obj.Label, _label(each), each.placement)
        for each in instance.lineage[:-1]
        if type_of(each.obj) != "Drive"
    )


def _label(instance: Instance) -> str:
    return element_name(instance) if instance.is_array_element else str(instance.shown_by.Label)


def _shared(paths: Sequence[Sequence[_Level]]) -> int:
    """How many levels at their start all have in common."""
    steps = list(zip(*paths, strict=False))
    return next((n for n, step in enumerate(steps) if len(set(step)) > 1), len(steps))


def _within(frame: FreeCAD.Placement, placement: FreeCAD.Placement) -> Pose:
    return rounded_pose(frame.inverse() * placement)
