"""Finds by geometry which placed parts belong to which shaft."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...design.design import Design
from ...design.layout.kinds import LAYOUTS
from ...design.layout.stations import Stations, stations
from ...design.part_kinds import KINDS, Role
from ...design.pose import SHAFT
from ...errors import InputError
from ...kernels.freecad import pose_of
from ..feature import is_newer, type_of
from ..members import parts_of
from ..parts import owning_drive
from ..storage.settings import read_design
from .tree import Instance

# A part that a shaft lacks is taken for its own, though misaligned, up to so many diameters away.
_REACH = 5.0
_THREADED_TILT = math.sin(math.radians(10))  # within it, a part round the shaft is on the shaft
_AXIAL_WEIGHT = 0.1  # a slip along the axis says less about the owner than one across it


@dataclass(eq=False)
class Screw:
    """One shaft or drive, with the parts that are found on it."""

    head: Instance  # the drive, or else the shaft
    parts: dict[str, Instance]  # by role
    surplus: list[Instance] = field(default_factory=list)  # on the shaft, in a role that is taken

    @property
    def members(self) -> list[Instance]:
        return [*self.parts.values(), *self.surplus]


@dataclass(frozen=True)
class _Claim:
    cost: float
    is_threaded_on: bool
    is_awaited: bool  # the shaft was cut for such a part
    part: Instance
    screw: Screw
    role: str


def own_parts(drive: Any) -> dict[str, Any]:
    """By role. A newer format may keep them elsewhere; its check refuses the drive."""
    return {} if is_newer(drive) else parts_of(drive)


def screw_of(head: Instance, members: Sequence[Instance]) -> Screw:
    """Of a shaft, or of a drive whose part objects the members show."""
    if type_of(head.obj) == "Shaft":
        return Screw(head, {SHAFT: head})
    shown = {member.obj: member for member in members}
    own = own_parts(head.obj).items()
    parts = {role: shown[part] for role, part in own if part in shown}
    return Screw(head, parts, [member for member in members if member not in parts.values()])


def distribute(
    screws: Sequence[Screw], loose: Sequence[Instance], exact: bool = False
) -> list[Instance]:
    """Gives each loose nut, support and housing to its screw. Returns those on no shaft.

    With `exact`, a part must be on a shaft that lacks it.
    """
    claims = sorted(_claims(screws, loose), key=lambda claim: claim.cost)
    given: set[Instance] = set()
    for claim in claims:
        if claim.part in given or (exact and not (claim.is_awaited and claim.is_threaded_on)):
            continue
        if claim.role not in claim.screw.parts and (claim.is_awaited or claim.is_threaded_on):
            claim.screw.parts[claim.role] = claim.part
            given.add(claim.part)
        elif claim.is_threaded_on and not exact:
            claim.screw.surplus.append(claim.part)
            given.add(claim.part)
    return [part for part in loose if part not in given]


def return_train_parts(screws: Sequence[Screw], loose: Sequence[Instance]) -> None:
    """A link to a drive's motor, coupling or the like goes with the nearest link to its shaft.

    Any other is no more than a solid of the machine.
    """
    for part in loose:
        drive = owning_drive(part.obj)
        role = (
            next((r for r, own in own_parts(drive).items() if own is part.obj), "") if drive else ""
        )
        lacking = [
            screw
            for screw in screws
            if role not in screw.parts and SHAFT in screw.parts
            and owning_drive(screw.parts[SHAFT].obj) is drive
        ]  # fmt: skip
        if role and lacking:
            nearest(lacking, part).parts[role] = part


def nearest(screws: Sequence[Screw], part: Instance) -> Screw:
    def distance(screw: Screw) -> float:
        others = screw.members or [screw.head]
        return min((other.placement.Base - part.placement.Base).Length for other in others)

    return min(screws, key=distance)


def _planned(screws: Sequence[Screw]) -> Iterator[tuple[Screw, Design, Stations]]:
    for screw in screws:
        if SHAFT in screw.parts and not is_newer(screw.parts[SHAFT].obj):
            try:
                design = read_design(screw.parts[SHAFT].obj)
                yield screw, design, stations(design)
            except InputError:
                continue  # its own check reports that, and other screws need not suffer


def _claims(screws: Sequence[Screw], loose: Sequence[Instance]) -> Iterator[_Claim]:
    shafts = list(_planned(screws)) if loose else []
    if not shafts:
        return
    poses = [pose_of(screw.parts[SHAFT].placement) for screw, _, _ in shafts]
    origins = np.array([pose.origin for pose in poses])
    axes = np.array([pose.z_axis for pose in poses])
    starts, ends, diameters = np.array(
        [(p.drive.tip, p.far.tip, d.chosen_nut.shaft_diameter) for _, d, p in shafts]
    ).T
    for part in loose:
        pose = pose_of(part.placement)
        apart = np.array(pose.origin) - origins
        along = (apart * axes).sum(axis=1)
        across = np.linalg.norm(apart - along[:, None] * axes, axis=1)
        beyond = np.maximum(np.maximum(starts - along, along - ends), 0)
        for n in np.flatnonzero(np.hypot(across, beyond) <= _REACH * diameters):
            (screw, design, planned), diameter = shafts[n], diameters[n]
            tilt = float(np.linalg.norm(np.cross(axes[n], pose.z_axis)))
            role, slip = _role(part, design, planned, along[n])
            yield _Claim(
                cost=across[n] + diameter * tilt + _AXIAL_WEIGHT * slip,
                is_threaded_on=across[n] < diameter / 2 and tilt < _THREADED_TILT and not beyond[n],
                is_awaited=role.row(design) is not None,
                part=part,
                screw=screw,
                role=role.name,
            )


def _role(part: Instance, design: Design, planned: Stations, station: float) -> tuple[Role, float]:
    """The role that it has at that station, and how far it is from where that role belongs."""
    kind = KINDS[type_of(part.obj)]

    def slip(role: Role) -> float:
        if kind.moves_with_nut:
            return max(planned.drive.thread - station, station - planned.far.thread, 0.0)
        return abs(station - LAYOUTS[kind.name].pose(design, planned, role).origin[2])

    role = min(kind.roles, key=slip)
    return role, slip(role)
