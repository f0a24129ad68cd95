"""Finds the motors that may drive each screw, and checks a screw with its whole train."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...catalog.library import Catalog
from ...checks.context import CheckContext
from ...checks.mechanics.torque import Train, train_of
from ...design.design import Design
from ...design.layout.installing import install
from ...errors import InputError
from ..drive_ends import drive_end_key
from ..nut_columns import has_own_strokes
from ..prefilter_nuts import TORQUE_SLACK, transmission_utilisations
from ..prefilter_supports import Pair
from ..search import Search, identity
from ..trial import Finding, Passed, Trials
from .belt_room import BeltRoom
from .brief import Brief
from .joints import Joints
from .sizing import Candidate, torque_used, with_drag

_SLACK = 1 + 1e-6
_OF_THE_MOTOR = frozenset(("peak_torque", "rms_torque", "inertia_ratio"))
_OF_THE_PULLEYS = {"belt_geometry"}  # which no motor cures
_OF_THE_COUPLING = ("coupling_torque", "torsional_frequency")


class Leniency(NamedTuple):
    joint: bool = False  # accepts warnings about the coupling or the belt, and a missing mount
    motor: bool = False  # and about the motor
    drag: bool = False  # does without the allowance for drag


@dataclass(frozen=True, eq=False)
class Estimates:
    """One row a motor, and one column a nut of one size. A utilisation is a lower bound."""

    utilisation: np.ndarray
    handicap: np.ndarray


class Trains:
    def __init__(self, brief: Brief, search: Search, catalog: Catalog) -> None:
        """`search` is for the screw alone."""
        self.brief, self._search, self.joints = brief, search, Joints(brief, catalog)
        self.candidates = [Candidate(each, brief.keeps_motor) for each in brief.motorised(catalog)]
        self._estimates: dict[object, Estimates] = {}
        self._joinable: dict[object, bool] = {}
        given = brief.design
        has_own_belt = given.pulleys and (given.motor.belt_length or given.motor.centre_distance)
        self._belt_room = BeltRoom(given) if has_own_belt else None
        self._clear: dict[object, list[Candidate]] = {}
        self._trials: dict[Candidate, Trials] = defaultdict(Trials)
        self._column = {i: at for each in search.sizes.values() for at, i in enumerate(each)}

    def leniencies(self) -> list[Leniency]:
        """To be tried in turn. Only the user's own motor may be marginal."""
        steps = [] if self.brief.has_doubtful_hub else [Leniency()]
        steps += [Leniency(joint=True), Leniency(joint=True, motor=True)]
        return steps + [Leniency(joint=True, motor=True, drag=True)] * self.brief.keeps_motor

    def hopeful(self, index: int, leniency: Leniency) -> list[tuple[float, Candidate]]:
        """The motors that may drive this nut, best first, each with its handicap."""
        used, handicap = self.estimates(index, leniency)
        order = np.argsort(handicap, kind="stable")
        return [(float(handicap[at]), self.candidates[at]) for at in order[used[order] <= _SLACK]]

    def estimates(self, index: int, leniency: Leniency) -> tuple[np.ndarray, np.ndarray]:
        """For this nut, each motor's utilisation and handicap."""
        key = self._search.nuts[index].nominal_diameter, leniency.motor, leniency.drag
        if key not in self._estimates:
            with np.errstate(all="ignore"):
                self._estimates[key] = self._estimated(key[0], leniency)
        found, column = self._estimates[key], self._column[index]
        return found.utilisation[:, column], found.handicap[:, column]

    def may_join(self, candidate: Candidate, index: int, pair: Pair, leniency: Leniency) -> bool:
        """Whether the motor can be joined to this nut's screw on these supports."""
        nut = self._search.nuts[index]
        if self._belt_room and candidate not in self._clearing(index, pair, self._belt_room):
            return False
        key = candidate, drive_end_key(self.brief.design, nut, pair[0]), leniency.joint
        if key not in self._joinable:
            screw = self._search.fitted(nut, pair)
            self._joinable[key] = any(self.joints.fitting(candidate, screw, leniency.joint))
        return self._joinable[key]

    def _clearing(self, index: int, pair: Pair, room: BeltRoom) -> list[Candidate]:
        key = index, identity(pair)
        if key not in self._clear:
            screw = self._search.fitted(self._search.nuts[index], pair)
            self._clear[key] = room.clearing(self.candidates, screw)
        return self._clear[key]

    def checked(self, candidate: Candidate, screw: Passed, leniency: Leniency) -> Passed | None:
        """The screw with this motor and its best joint, if they add no warning."""
        for joint in self.joints.fitting(candidate, screw.design, leniency.joint):
            found = self._outcome(candidate, joint.between(candidate, screw.design), leniency)
            if isinstance(found, Passed):
                added = _warnings(found) - _warnings(screw) - _OF_THE_PULLEYS
                is_accepted = leniency.motor if added & _OF_THE_MOTOR else leniency.joint
                return found if is_accepted or not added else None
            if found is None or found.id not in _OF_THE_COUPLING:
                break
        return None

    def _outcome(
        self, candidate: Candidate, design: Design, leniency: Leniency
    ) -> Passed | Finding | None:
        shared_duty = self._search.columns.duty if design.screw.stroke else None
        try:
            context = CheckContext(install(design), shared_duty, searches_remedies=False)
        except InputError:
            return None
        if not leniency.drag:
            dragged = with_drag(design, design.chosen_nut.nominal_diameter)
            if torque_used(context.duty, train_of(context), dragged) > 1:
                return None
        return self._trials[candidate].run(context, strict=False)

    def _estimated(self, size: float, leniency: Leniency) -> Estimates:
        columns, indices = self._search.columns, np.array(self._search.sizes[size])
        shape = len(self.candidates), len(indices)
        found = Estimates(np.empty(shape), np.empty(shape))
        screw_rpm = np.broadcast_to(columns.rpm, len(columns.nuts))
        for batch in columns.batches(len(indices)):
            rows = indices[batch]
            train = Train(**{name: each[rows, None] for name, each in vars(columns.train).items()})
            for at, candidate in enumerate(self.candidates):
                design = candidate.design if leniency.drag else with_drag(candidate.design, size)
                rpm = screw_rpm[rows] * candidate.motor.ratio
                ramp_rpm = rpm if has_own_strokes(design) else None
                inertia = np.ravel(candidate.inertia_used(columns.duty, train))
                found.utilisation[at, batch] = np.max(
                    [
                        torque_used(columns.duty, train, design, ramp_rpm) / TORQUE_SLACK,
                        candidate.limits_used(columns.lead[rows], rpm, inertia, leniency.motor),
                        np.ravel(
                            candidate.torsion_used(columns.duty, train, self.joints.couplings)
                        ),
                    ],
                    axis=0,
                )
                found.handicap[at, batch] = candidate.handicap(
                    columns.duty.mass.max(), rpm, inertia
                )
        for _, used in transmission_utilisations(columns, self.brief.design):
            np.maximum(found.utilisation, used[indices], out=found.utilisation)
        found.utilisation[np.isnan(found.utilisation)] = np.inf
        return found


def _warnings(passed: Passed) -> set[str]:
    return {finding.id for finding in passed.findings if finding.verdict == "warn"}
