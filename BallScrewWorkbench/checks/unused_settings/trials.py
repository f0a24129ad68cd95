"""Tries other values for each setting that a design gives, to see whether anything changes.

The checks themselves decide, so a new key or check needs no entry here unless only solids read it.
"""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import MISSING, dataclass, replace
from functools import cached_property
from operator import attrgetter
from typing import Any

from ...design.design import TABLES, Design
from ...design.duty import Move
from ...design.installation import Installation
from ...design.layout.installing import install
from ...design.layout.poses import poses_at
from ...design.layout.stations import stations
from ...design.motor import BELT_KEYS, MOUNT_KEYS, SIZE_KEYS
from ...design.ordering import order_code
from ...errors import InputError
from ...parsing.schema import specs
from ..mechanics.cycle import duty_of
from ..result import Check

# Gives an installation's checks one by one, and then its values, so that a trial can stop early.
Findings = Callable[[Installation], Iterator[object]]

_FIGURE = re.compile(r"\b\d+")
_LAYOUT_TABLES = ("screw", "supports")
_NAME_PARTS = {
    "screw.nut", "screw.kind", "screw.housing", "supports.drive_end", "supports.far_end",
    "motor.model", "motor.frame", "motor.coupling", "motor.motor_pulley", "motor.screw_pulley",
    "motor.mount",
}  # fmt: skip
# Whether a setting shapes the solids, the drawing or the parts list, which checks cannot import.
_SHAPES: dict[str, Callable[[Design], object]] = {
    "screw.thread": lambda design: True,
    "screw.starts": lambda design: True,
    "screw.ball_diameter": lambda design: not design.chosen_nut.is_trapezoidal,
    "screw.hole_count": lambda design: has_flange_holes(design),
    "screw.hole_angle": lambda design: (
        has_flange_holes(design) and design.screw.hole_count and not design.screw.hole_angles
    ),
    "screw.hole_angles": lambda design: has_flange_holes(design),
    "supports.drive_suffix": lambda design: design.drive_unit,
    "supports.far_suffix": lambda design: design.far_unit,
    "motion.screws": lambda design: True,
    **{f"motor.{key}": attrgetter("motor_part") for key in SIZE_KEYS},
    **{f"motor.{key}": attrgetter("pulleys") for key in BELT_KEYS},
    **{f"motor.{key}": attrgetter("made_mount") for key in MOUNT_KEYS},
}


@dataclass(frozen=True)
class Setting:
    table: str
    key: str
    rows: tuple[int, ...] = ()  # of `[[move]]`, from 0

    @property
    def name(self) -> str:
        return f"{self.table}.{self.key}"


def has_flange_holes(design: Design) -> bool:
    return bool(design.chosen_nut.bolt_circle and design.chosen_nut.hole_diameter)


def unused_settings(installation: Installation, findings: Findings) -> list[Setting]:
    """Those that differ from their default, and can be left out or varied with no effect."""
    trials = _Trials(installation, findings)
    return [setting for setting in _suspects(installation) if not trials.matters(setting)]


def _suspects(installation: Installation) -> Iterator[Setting]:
    design = installation.design
    for table, record in TABLES.items():
        for key in specs(record):
            name = f"{table}.{key}"
            shapes = name in _NAME_PARTS or (name in _SHAPES and _SHAPES[name](design))
            if _is_set(getattr(design, table), key) and not shapes:
                yield Setting(table, key)
    # There may be a thousand moves, so each is tried alone, and the idle ones then together.
    alone = {move: _phases(move, installation) for move in design.moves}
    for key in specs(Move):
        idle = {
            move
            for move, phases in alone.items()
            if _is_set(move, key)
            and all(_phases(other, installation) == phases for other in _varied(move, key))
        }
        if idle:
            yield Setting("move", key, tuple(n for n, m in enumerate(design.moves) if m in idle))


def _is_set(record: Any, key: str) -> bool:
    return specs(type(record))[key][1].default not in (MISSING, getattr(record, key))


def _varied(record: Any, key: str) -> list[Any]:
    """With the default. If that is "not given", the value may equal what it replaces: vary it."""
    (spec, field), value = specs(type(record))[key], getattr(record, key)
    others: list[Any] = []
    if field.default not in (None, ""):
        others = []
    elif spec.choices:
        others = [spec.choices[0], spec.choices[-1]]
    elif spec.kind == "count":
        others = [max(value - 1, 1), value + 1]
    elif spec.kind not in ("text", "flag"):
        others = [value * 0.99, value * 1.01 or 1.0]
    return [replace(record, **{key: other}) for other in (field.default, *others)]


def _phases(move: Move, installation: Installation) -> object:
    try:
        duty = duty_of(replace(installation.design, moves=(move,)), math.inf, installation.incline)
    except InputError:
        return None
    return duty and [column.tolist() for column in (duty.time, duty.end_speed, duty.force)]


def _designs(design: Design, setting: Setting) -> Iterator[Design]:
    if not setting.rows:
        for table in dict.fromkeys(_varied(getattr(design, setting.table), setting.key)):
            if table != getattr(design, setting.table):
                yield replace(design, **{setting.table: table})
        return
    for others in zip(*(_varied(design.moves[n], setting.key) for n in setting.rows), strict=True):
        moves = dict(enumerate(design.moves)) | dict(zip(setting.rows, others, strict=True))
        yield replace(design, moves=tuple(moves.values()))


def _layout(design: Design) -> object:
    """Where the parts go, how the shaft is machined and what is ordered."""
    planned = stations(design)
    return (
        vars(install(design, planned=planned)) | {"design": None, "notes": None},
        poses_at(design, planned),
        [end.mount and end.mount.machining for end in (planned.drive, planned.far)],
        order_code(design),
    )


def _substance(finding: object) -> object:
    """A check's verdict and figures. Its words and working may repeat a setting to no effect."""
    if not isinstance(finding, Check):
        return finding
    if finding.verdict == "skipped":
        return None
    return finding.verdict, finding.demand, finding.capacity, _FIGURE.findall(finding.message)


class _Trials:
    def __init__(self, installation: Installation, findings: Findings) -> None:
        self._installation, self._findings = installation, findings

    @cached_property
    def _own_findings(self) -> list[object]:
        return [_substance(finding) for finding in self._findings(self._installation)]

    @cached_property
    def _own_layout(self) -> object:
        return _layout(self._installation.design)

    def matters(self, setting: Setting) -> bool:
        try:
            return any(
                (setting.table in _LAYOUT_TABLES and _layout(design) != self._own_layout)
                or self._changes_findings(design)
                for design in _designs(self._installation.design, setting)
            )
        except InputError:
            return True  # the design cannot do without it

    def _changes_findings(self, design: Design) -> bool:
        found = self._findings(replace(self._installation, design=design))
        return any(_substance(a) != b for a, b in zip(found, self._own_findings, strict=True))
