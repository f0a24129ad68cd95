"""What a nut, its housing and all that they carry run into over the stroke."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import FreeCAD

from ...design.part_kinds import KINDS, MOVING_ROLES, TRAIN_ROLES
from ...design.pose import MOTOR, NUT, SHAFT
from ...errors import InputError, KernelError
from ...i18n import tr
from ..discovery.bodies import is_material, is_solid
from ..discovery.grouping import Screw
from ..discovery.installations import current_survey, match_of, names, one_of, screws_for
from ..discovery.survey import Survey
from ..discovery.tree import Instance, as_reference
from ..feature import type_of
from ..mounting_faces import full_name
from .riders import riders_of, screws_moving_with
from .sweeping import (
    Body,
    Span,
    body_spans,
    merged,
    slab_spans,
    slabs_of,
    standing_spans,
    swept_box,
)

CARRIED = "carried"  # the role of whatever else moves with the nut


@dataclass(frozen=True)
class Hit:
    role: str  # nut, housing, carried, or that of a part of the drive train
    part: str
    obstacle: Instance
    start: float  # the Position from which they overlap
    end: float
    overlap: Any  # where the obstacle is hit, as a shape in global coordinates

    @property
    def message(self) -> str:
        if self.role in TRAIN_ROLES:
            return tr("{part} overlaps {plate}.", part=self.part, plate=full_name(self.obstacle))
        return tr(
            "{part} hits {obstacle} from Position {start:.1f} to {end:.1f} mm.",
            part=self.part, obstacle=full_name(self.obstacle), start=self.start, end=self.end,
        )  # fmt: skip

    def to_dict(self) -> dict[str, Any]:
        plain = {name: getattr(self, name) for name in ("role", "part", "start", "end", "message")}
        return plain | {"obstacle": self.obstacle.name}


@dataclass(frozen=True)
class Clearance:
    name: str
    stroke: float
    hits: tuple[Hit, ...]  # in the order of their Positions
    tested: int  # how many solid parts stood against the sweep, besides the shaft
    untested: tuple[str, ...]  # the parts for which there is no answer
    reasons: tuple[str, ...] = ()  # a sentence for each of those
    swept: tuple[str, ...] = ()  # the parts that were moved
    notes: tuple[str, ...] = ()  # what was swept, and what stood still

    @property
    def verdict(self) -> str:
        return "fail" if self.hits else "unknown" if self.untested else "pass"

    def to_dict(self) -> dict[str, Any]:
        lists = ("swept", "untested", "reasons", "notes")
        return {
            **{name: getattr(self, name) for name in ("name", "verdict", "stroke", "tested")},
            "hits": [hit.to_dict() for hit in self.hits],
            **{name: list(getattr(self, name)) for name in lists},
        }


def check_clearance(subject: Any, moving: Iterable[Any] = ()) -> Clearance:
    """`moving` rides with the nut, like the moving mass's bodies and what is jointed to it."""
    obj, subname = as_reference(subject)
    found = current_survey(obj.Document)
    found.require_whole()
    return clearance_of(one_of(screws_for(found, obj, subname), obj), found, moving)


def clearance_of(screw: Screw, found: Survey, moving: Iterable[Any] = ()) -> Clearance:
    if not {SHAFT, NUT} <= set(screw.parts):
        raise InputError(tr("{label} needs a shaft and a nut for this.", label=screw.head.name))
    sweep, riders = _Sweep(screw), riders_of(screw, found, moving)
    group = screws_moving_with(screw, found)
    own = {screw.parts[role]: role for role in MOVING_ROLES if role in screw.parts}
    bodies = [Body(e, sweep.frame) for e in found.physical if e not in own and is_material(e)]
    carried = [each for each in bodies if each.instance in riders]
    obstacles = [each for each in bodies if each.instance not in riders]
    threaded_on = {
        (each.parts.get(role), each.parts.get(SHAFT)) for each in group for role in MOVING_ROLES
    }
    for part, role in own.items():
        sweep.outline(part, role, [e for e in obstacles if (part, e.instance) not in threaded_on])
    for body in carried:
        sweep.body(body, [e for e in obstacles if (body.instance, e.instance) not in threaded_on])
    frame_parts = [each for each in obstacles if each.instance not in screw.members]
    for role in (role for role in TRAIN_ROLES if role in screw.parts):
        if is_solid(screw.parts[role]):
            sweep.standing(Body(screw.parts[role], sweep.frame), role, frame_parts)
        elif role == MOTOR:
            sweep.doubts[screw.parts[role]] = tr(
                "{name} has no solid, so it was not tested.", name=screw.parts[role].name
            )
    for part in found.physical:
        if part in riders and type_of(part.obj) in KINDS and part.obj.Shape.isNull():
            sweep.doubts[part] = tr(
                "The true size of {label} is not known, so it cannot be swept.", label=part.name
            )
    swept = [*own, *(each.instance for each in carried if is_solid(each.instance))]
    standing = [each.instance for each in obstacles if each.instance is not screw.parts[SHAFT]]
    tested = sum(map(is_solid, standing))
    named = names(found.screws)
    other_axes = [name for each, name in named.items() if each not in group]
    is_bare = all(any(part in each.members for each in group) for part in riders)
    return Clearance(
        name=named.get(screw, screw.head.name),
        stroke=sweep.stroke,
        hits=tuple(sorted(sweep.hits, key=lambda hit: hit.start)),
        tested=tested,
        untested=tuple(each.name for each in sweep.doubts),
        reasons=tuple(sweep.doubts.values()),
        swept=tuple(each.name for each in swept),
        notes=(
            tr(
                "These parts were swept over {stroke:g} mm: {parts}. They were tested against "
                "{count} solid parts.",
                stroke=sweep.stroke, count=tested, parts=", ".join(_wholes(swept, named, riders)),
            ),
            *_limits(is_bare, other_axes),
        ),
    )  # fmt: skip


class _Sweep:
    """Gathers the hits along one shaft, and what cannot be tested."""

    def __init__(self, screw: Screw) -> None:
        match = match_of(screw)
        self.frame, self.stroke = screw.parts[SHAFT].placement, match.planned.stroke
        nut = self.frame.inverse().multiply(screw.parts[NUT].placement)
        centre = nut.multVec(FreeCAD.Vector(0, 0, match.planned.nut.centre))
        self._position = centre.z - match.planned.travel_start
        self._is_turning = match.design.screw.rotating == "nut"
        self.hits: list[Hit] = []
        self.doubts: dict[Instance, str] = {}

    def outline(self, part: Instance, role: str, obstacles: list[Body]) -> None:
        slabs = list(slabs_of(part, self.frame, self._position, self.stroke, self._is_turning))
        for obstacle in obstacles:
            near = [slab for slab in slabs if slab.box.intersect(obstacle.box)]
            if near and self._is_testable(obstacle.instance):
                spans = (span for slab in near for span in slab_spans(slab, obstacle, self.stroke))
                self._record(role, part, obstacle.instance, spans)

    def body(self, body: Body, obstacles: list[Body]) -> None:
        if not self._is_testable(body.instance, is_carried=True):
            return
        reach = swept_box(body.box, self._position, self.stroke)
        for obstacle in obstacles:
            if reach.intersect(obstacle.box) and self._is_testable(obstacle.instance):
                spans = body_spans(body, obstacle, self._position, self.stroke)
                self._record(CARRIED, body.instance, obstacle.instance, spans)

    def standing(self, body: Body, role: str, obstacles: list[Body]) -> None:
        """A part that does not travel is in the way over the whole stroke, or not at all."""
        for obstacle in obstacles:
            if body.box.intersect(obstacle.box) and self._is_testable(obstacle.instance):
                spans = standing_spans(body, obstacle, self.stroke)
                self._record(role, body.instance, obstacle.instance, spans)

    def _is_testable(self, part: Instance, is_carried: bool = False) -> bool:
        name = part.name
        if not is_solid(part):
            self.doubts[part] = (
                tr("{name} moves with the nut but is not a solid, so it was not swept.", name=name)
                if is_carried
                else tr("{name} is in the way but is not a solid, so it was not tested.", name=name)
            )
        elif not all(each.isValid() for each in (part.obj, *getattr(part.obj, "Group", ()))):
            self.doubts[part] = tr(
                "{name} has an error, so only its last good shape was tested.", name=name
            )
        return is_solid(part)

    def _record(self, role: str, part: Instance, obstacle: Instance, spans: Iterable[Span]) -> None:
        try:
            found = list(spans)
        except KernelError:
            self.doubts[obstacle] = tr(
                "FreeCAD cannot intersect {part} with {obstacle}: check their geometry.",
                part=part.name, obstacle=obstacle.name,
            )  # fmt: skip
            return
        name = full_name(part) if role == CARRIED else part.name
        for start, end, overlap in merged(found):
            placed = overlap.transformed(self.frame.toMatrix())
            self.hits.append(Hit(role, name, obstacle, start, end, placed))


def _wholes(swept: list[Instance], named: dict[Screw, str], riders: set[Instance]) -> list[str]:
    """A drive that rides along is named once, not part by part."""
    riding = {part: name for e, name in named.items() if e.head in riders for part in e.members}
    return list(dict.fromkeys(riding.get(each, each.name) for each in swept))


def _limits(is_bare: bool, other_axes: list[str]) -> Iterator[str]:
    if is_bare:
        yield tr(
            "No carriage was swept. To include one, joint it to the nut, add it to the moving "
            "mass, or select it after the drive."
        )
    if other_axes:
        yield tr(
            "The other axes stood at their present positions: {names}. Move them and check again "
            "to cover other positions.",
            names=", ".join(other_axes),
        )
