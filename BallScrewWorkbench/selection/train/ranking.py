"""Ranks each screw together with the cheapest motor that drives it."""

from collections.abc import Iterator

from ..handicaps import STEPPER_RPM, nut_handicap
from ..prefilter_supports import Pair
from ..ranking import Ranking
from ..search import Search, identity
from ..trial import Passed
from .sizing import Candidate
from .trains import Leniency, Trains


class TrainRanking(Ranking):
    """A nut's handicap is that with its best hopeful motor, and rises if that one fails."""

    def __init__(
        self,
        search: Search,
        strict: bool,
        preferred: frozenset[str],
        trains: Trains,
        leniency: Leniency,
    ) -> None:
        super().__init__(search, strict, preferred)
        self.trains, self.leniency = trains, leniency
        self._motors: dict[int, list[tuple[float, Candidate]]] = {}
        self._driven: dict[object, tuple[Passed, float] | None] = {}

    def handicap(self, index: int) -> float:
        return self._motors_for(index)[0][0] if self._motors_for(index) else float("inf")

    def outcome(self, index: int, pair: Pair) -> Passed | None:
        found = self._with_motor(index, pair)
        return found[0] if found else None

    def _hopeful(self, size: float) -> list[int]:
        return [index for index in super()._hopeful(size) if self._motors_for(index)]

    def _surcharge(self, index: int, pair: Pair) -> float:
        found = self._with_motor(index, pair)
        return found[1] / self.handicap(index) if found else 1.0

    def _is_hopeless(self, index: int, pair: Pair) -> bool:
        return any(self._joinable(index, pair)) and super()._is_hopeless(index, pair)

    def _motors_for(self, index: int) -> list[tuple[float, Candidate]]:
        """Best first, each with the handicap of screw and motor together."""
        if index not in self._motors:
            design, nut = self.search.design, self.search.nuts[index]
            rpm = self.search.top_rpm(index) * design.motor.ratio
            # A long lead costs nothing as far as a stepper needs it. Haste counts with the motor.
            usual = max(STEPPER_RPM, rpm)
            motors = self.trains.hopeful(index, self.leniency)
            screw = motors and nut_handicap(nut, design, rpm, self._load, self._preferred, usual)
            self._motors[index] = [(handicap * (screw or 1), each) for handicap, each in motors]
        return self._motors[index]

    def _joinable(self, index: int, pair: Pair) -> Iterator[tuple[float, Candidate]]:
        """Those that can be joined to this end. Where none can, the screw is spared its checks."""
        for handicap, candidate in self._motors_for(index):
            if self.trains.may_join(candidate, index, pair, self.leniency):
                yield handicap, candidate

    def _with_motor(self, index: int, pair: Pair) -> tuple[Passed, float] | None:
        key = index, identity(pair)
        if key not in self._driven:
            self._driven[key] = self._first_passing(index, pair)
        return self._driven[key]

    def _first_passing(self, index: int, pair: Pair) -> tuple[Passed, float] | None:
        for handicap, candidate in self._joinable(index, pair):
            if not (screw := super().outcome(index, pair)):
                break
            if passed := self.trains.checked(candidate, screw, self.leniency):
                return passed, handicap
        return None
