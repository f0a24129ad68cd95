"""The coupling and the mount that join a motor to a screw's drive end."""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace
from itertools import tee
from typing import cast

from ...catalog.coupling import Coupling
from ...catalog.library import Catalog
from ...checks.context import CheckContext
from ...checks.mechanics.transmission import blocked_torque
from ...checks.rules.strength import permitted_torque
from ...checks.run import RULE_BY_ID
from ...design.design import Design
from ...design.layout.ends import mounts
from ...design.layout.installing import install
from ...design.train_consistency import check_train
from ...errors import InputError
from ..drive_ends import HUB_FITS, drive_end_key
from ..trial import finding_of
from .brief import Brief
from .sizing import Candidate

# A blocked motor is a rare load, and the stub's permissible torque is for fatigue.
_BLOCKED_STUB = 1.5
_COUPLING_RESERVE = 2.0  # on a blocked motor's torque, for shocks and for the grip of the hubs
_AMPLE_LENGTH = 1000.0


@dataclass(frozen=True)
class Joint:
    coupling: Coupling | None
    mount: str

    def between(self, candidate: Candidate, screw: Design) -> Design:
        given, coupling = candidate.design, self.coupling
        name = coupling.name if coupling else ""
        return replace(
            screw,
            motor=replace(given.motor, coupling=name, mount=self.mount),
            motor_model=given.motor_model,
            coupling=coupling,
            motor_pulley=given.motor_pulley,
            screw_pulley=given.screw_pulley,
        )


def stub_diameter(screw: Design) -> float | None:
    mount = mounts(screw)[0] if screw.screw.rotating == "shaft" else None
    last = mount.machining.steps[-1] if mount else None
    return last.diameter if last and last.feature == "stub" else None


def twists_stub(candidate: Candidate, stub: float) -> bool:
    most = _BLOCKED_STUB * permitted_torque(stub)
    return not candidate.is_given and candidate.blocked_torque > most


class Joints:
    def __init__(self, brief: Brief, catalog: Catalog) -> None:
        self._brief = brief
        couplings = cast(tuple[Coupling, ...], catalog.of_category("coupling"))
        if brief.design.checks.min_torsional_frequency:
            couplings = tuple(each for each in couplings if each.torsional_stiffness)
        named = (brief.design.coupling,) if brief.design.coupling else ()
        self.couplings = couplings if brief.chooses_coupling else named
        self._found: dict[object, Iterator[Joint]] = {}

    def fitting(
        self, candidate: Candidate, screw: Design, accepts_warnings: bool
    ) -> Iterator[Joint]:
        """Those that suit both shafts, best first. Screws with like ends share the work."""
        end = drive_end_key(self._brief.design, screw.chosen_nut, screw.drive_unit or "")
        key = candidate, end, accepts_warnings
        if key not in self._found:
            self._found[key] = tee(self._fitting(candidate, screw, accepts_warnings), 1)[0]
        return copy(self._found[key])

    def conceivable(self, candidate: Candidate, stub: float | None) -> list[Joint]:
        """Those with a mount come first."""
        given, brief = self._brief.design, self._brief
        couplings: list[Coupling | None] = [given.coupling]
        if brief.chooses_coupling and (stub or not given.drive_unit):
            suited = (each for each in self.couplings if stub and _suits(each, candidate, stub))
            couplings = [*sorted(suited, key=lambda each: _rank(each, candidate.blocked_torque))]
        is_placed = stub and (brief.drives_stub_directly or given.pulleys)
        needs_mount = is_placed and not (given.motor.mount or given.motor_bracket)
        mounts = ("plate", "") if needs_mount else (given.motor.mount,)
        return [Joint(coupling, mount) for mount in mounts for coupling in couplings]

    def _fitting(
        self, candidate: Candidate, screw: Design, accepts_warnings: bool
    ) -> Iterator[Joint]:
        try:
            stub, doubtful = stub_diameter(screw), []
        except InputError:  # the unit's stub does not come in the design's form
            return
        if stub and twists_stub(candidate, stub):
            return
        joints = self.conceivable(candidate, stub)
        for joint in joints:
            if joint.mount != joints[0].mount and not accepts_warnings:
                break  # another motor may take a mount
            verdicts = _verdicts(joint.between(candidate, screw))
            if verdicts <= {"pass"}:
                yield joint
            elif verdicts <= {"pass", "warn"} and accepts_warnings:
                doubtful.append(joint)
        yield from doubtful


def _rank(coupling: Coupling, blocked: float) -> tuple[object, ...]:
    """Well documented, with a reserve, then small, then soft."""
    is_known = coupling.hub_length and coupling.max_bore and coupling.outer_diameter
    is_tight = coupling.rated_torque < _COUPLING_RESERVE * blocked
    size = coupling.outer_diameter or 0.0
    return not is_known, bool(coupling.unverified), is_tight, size, coupling.rated_torque


def _suits(coupling: Coupling, candidate: Candidate, stub: float) -> bool:
    part = candidate.design.motor_part
    shaft = part.shaft_diameter if part else None
    return coupling.joins(shaft, stub) and _holds(coupling, candidate.design)


def _holds(coupling: Coupling, design: Design) -> bool:
    return blocked_torque(design.chosen_motor) <= (coupling.peak_torque or coupling.rated_torque)


def _verdicts(design: Design) -> set[str]:
    """Of the checks that depend on neither the nut nor the duty."""
    any_belt = replace(design.motor, belt_length=None, centre_distance=None)
    # The screw stands for others, so its own nut must not be what it is too short for.
    length = design.screw.overall_length and design.screw.overall_length + _AMPLE_LENGTH
    screw = replace(design.screw, overall_length=length)
    supports = replace(design.supports, span=None)
    design = replace(design, motor=any_belt, screw=screw, supports=supports)
    try:
        check_train(design)
        context = CheckContext(install(design), searches_remedies=False)
    except InputError:
        return {"fail"}
    rules = (RULE_BY_ID[name] for name in HUB_FITS)
    found: set[str] = {finding_of(r, context).verdict for r in rules if r.applies_to(design)}
    return found | {"pass" if not design.coupling or _holds(design.coupling, design) else "warn"}
