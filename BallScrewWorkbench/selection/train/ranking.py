"""Ranks each screw together with the cheapest motor that drives it."""

from functools import cache, partial

from ...errors import InputError
from ..handicaps import nut_handicap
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
        return bool(self._joinable(index, pair)) and super()._is_hopeless(index, pair)

    def _motors_for(self, index: int) -> list[tuple[float, Candidate]]:
        """Best first, each with the handicap of screw and motor together."""
        if index not in self._motors:
            design, nut = self.search.design, self.search.nuts[index]
            rpm = self.search.top_rpm(index) * design.motor.ratio
            of_screw = cache(partial(nut_handicap, nut, design, rpm, self._load, self._preferred))
            # The motor's own handicap counts a speed above its usual one.
            found = [
                (float(handicap) * of_screw(max(candidate.usual_rpm, rpm)), candidate)
                for handicap, candidate in self.trains.hopeful(index, self.leniency)
            ]
            self._motors[index] = sorted(found, key=lambda each: each[0])
        return self._motors[index]

    def _joinable(self, index: int, pair: Pair) -> list[tuple[float, Candidate]]:
        """From the first motor that can be joined to this end, which spares the screw's checks."""
        screw, motors = self.search.fitted(self.search.nuts[index], pair), self._motors_for(index)
        try:
            for place, (_, candidate) in enumerate(motors):
                if self.trains.may_join(candidate, screw, self.leniency):
                    return motors[place:]
        except InputError:  # the unit has no such stub
            pass
        return []

    def _with_motor(self, index: int, pair: Pair) -> tuple[Passed, float] | None:
        key = index, identity(pair)
        if key not in self._driven:
            self._driven[key] = self._first_passing(index, pair)
        return self._driven[key]

    def _first_passing(self, index: int, pair: Pair) -> tuple[Passed, float] | None:
        motors = self._joinable(index, pair)
        if motors and (screw := super().outcome(index, pair)):
            for handicap, candidate in motors:
                if passed := self.trains.checked(candidate, screw, self.leniency):
                    return passed, handicap
        return None
