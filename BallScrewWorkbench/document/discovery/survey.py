"""The physical parts of a document. An original that only feeds links is none."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import FreeCAD

from ...design.layout.poses import axis_height
from ...design.part_kinds import KINDS, SINGLE_KINDS
from ...design.pose import SHAFT
from ...errors import InputError
from ...i18n import tr
from ..feature import type_of
from ..gravity import level_frame
from ..members import STAND_IN
from ..storage.settings import read_design
from .grouping import Screw, distribute, own_parts, return_train_parts, screw_of
from .tree import Instance, is_assembly, is_link, walk


@dataclass(frozen=True)
class Survey:
    physical: list[Instance]  # everything that is in the machine, also containers and user's parts
    screws: list[Screw]
    strays: list[Instance]  # nuts, supports and housings on no shaft
    library: list[Instance]  # the workbench's originals that are left out
    broken: list[Instance]  # links that lead nowhere

    @property
    def parts(self) -> list[Instance]:
        """One for each physical part of the workbench's, in a drive or not."""
        return [each for each in self.physical if type_of(each.obj) in KINDS]

    def require_whole(self) -> None:
        if self.broken:
            raise InputError(
                tr(
                    "{label} links to something that is missing, which may hold parts. Restore "
                    "the linked file or object, or delete the link.",
                    label=self.broken[0].name,
                )
            )


def survey(document: Any) -> Survey:
    everything = _walk_whole(document)
    drive_of = _drive_members(everything)
    replaced = {(drive, each.obj) for each, drive in drive_of.items() if each.parent is not drive}
    links = _links_by_target(each for each in everything if each not in drive_of)
    left_out: set[Instance] = set()
    for each in everything:
        drive = drive_of.get(each)
        if each.parent in left_out or (
            (each.parent, each.obj) in replaced if drive else _is_library(each, links)
        ):
            left_out.add(each)
    left_out |= {each for each, drive in drive_of.items() if drive in left_out}
    present = [each for each in everything if each not in left_out]
    screws, strays, unused = _group(present, drive_of, links)
    left_out.update(unused)
    return Survey(
        physical=[each for each in everything if each not in left_out],
        screws=screws,
        strays=strays,
        library=[e for e in everything if e in left_out and type_of(e.obj) and e not in drive_of],
        broken=[each for each in present if _is_broken(each.obj)],
    )


def _walk_whole(document: Any) -> list[Instance]:
    """FreeCAD loads only what is linked of another file, so a part may lack its drive."""
    everything = walk(document)
    partial = {
        e.obj.Document.FileName for e in everything if e.obj.Document.Partial and type_of(e.obj)
    }
    if not partial:
        return everything
    active = FreeCAD.ActiveDocument
    del everything
    for path in sorted(partial):
        FreeCAD.openDocument(path)
    if active:
        FreeCAD.setActiveDocument(active.Name)
    return walk(document)


def _is_broken(obj: Any) -> bool:
    return is_link(obj) and getattr(obj, "LinkedObject", True) is None


def is_stand_in(link: Any) -> bool:
    while not hasattr(link, STAND_IN):
        link, previous = link.getLinkedObject(False), link
        if link is previous:
            return False
    return True


def _drive_members(everything: list[Instance]) -> dict[Instance, Instance]:
    """The drive that each part is in, or for whose part it stands in."""
    own = {e: list(own_parts(e.obj).values()) for e in everything if type_of(e.obj) == "Drive"}
    framed = [drive for drive in reversed(own) if drive.parent]
    beside = {(d.parent and d.parent.parent, part): d for d in framed for part in own[d]}
    members = {}
    for each in everything:
        if each.parent in own and each.shown_by in own[each.parent]:
            members[each] = each.parent
        elif (each.parent, each.obj) in beside and is_stand_in(each.shown_by):
            members[each] = beside[each.parent, each.obj]
    return members


def _links_by_target(instances: Iterable[Instance]) -> dict[Any, list[Instance]]:
    links = defaultdict(list)
    for each in instances:
        if each.shown_by.TypeId.endswith("AssemblyLink"):
            links[each.shown_by.LinkedObject].append(each)
        elif each.obj is not each.shown_by or each.is_array_element:
            links[each.obj].append(each)
    return dict(links)


def _is_library(original: Instance, links: dict[Any, list[Instance]]) -> bool:
    if original.is_linked:
        return False
    copies = links.get(original.obj, [])
    if any(_coincide(original.matrix, copy.matrix) for copy in copies):
        return True
    if type_of(original.obj) == "Drive":
        copies = copies + links.get(own_parts(original.obj).get(SHAFT), [])
    if not copies:
        return False
    own = set(filter(is_assembly, original.path[:-1]))
    signs = (
        not all(obj.Visibility for obj in original.path),
        _is_unmoved(original),
        all(set(filter(is_assembly, copy.path)) - own for copy in copies),
    )
    return sum(signs) >= 2


def _coincide(first: FreeCAD.Matrix, second: FreeCAD.Matrix) -> bool:
    return math.dist(first.A, second.A) < 1e-6


def _is_unmoved(instance: Instance) -> bool:
    """Whether it lies where it was made: at the origin, or a drive standing on it."""
    if _coincide(instance.matrix, FreeCAD.Matrix()):
        return True
    if type_of(instance.obj) != "Drive":
        return False
    try:
        height = axis_height(read_design(instance.obj))
    except InputError:
        return False
    base = instance.placement.multVec(FreeCAD.Vector(0, -height, 0))
    side = instance.placement.Rotation.multVec(FreeCAD.Vector(1, 0, 0))
    # It was made before the document's gravity was set, or after.
    frames = FreeCAD.Placement(), level_frame(instance.obj.Document)
    sides = (frame.multVec(FreeCAD.Vector(0, 1, 0)) for frame in frames)
    return bool(base.Length < 1e-6 and any(side.isEqual(each, 1e-9) for each in sides))


def _group(
    present: list[Instance], drive_of: dict[Instance, Instance], links: dict[Any, list[Instance]]
) -> tuple[list[Screw], list[Instance], list[Instance]]:
    """The screws, the strays, and the linked single parts at the origin that nothing needs."""
    members = defaultdict(list)
    for each in present:
        members[drive_of.get(each)].append(each)
    single = [each for each in members[None] if type_of(each.obj) in SINGLE_KINDS]
    doubtful = {
        each
        for each in single
        if not each.is_linked and _is_unmoved(each) and any(obj in links for obj in each.path)
    }
    screws = [
        screw_of(each, members[each])
        for each in members[None]
        if type_of(each.obj) in ("Drive", "Shaft")
    ]
    loose = [each for each in single if type_of(each.obj) != "Shaft"]
    strays = distribute(screws, [each for each in loose if each not in doubtful])
    screws = [screw for screw in screws if screw.head not in doubtful or len(screw.parts) > 1]
    distribute(screws, [each for each in loose if each in doubtful], exact=True)
    train = [e for e in members[None] if type_of(e.obj) in KINDS and e not in single]
    return_train_parts(screws, train)
    used = {member for screw in screws for member in screw.members}
    return screws, strays, [each for each in doubtful if each not in used]
