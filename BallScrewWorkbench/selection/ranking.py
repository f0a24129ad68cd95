"""The order in which a selection offers what passes."""

import heapq
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, islice

from ..catalog.nut import Nut
from .handicaps import nut_handicap
from .prefilter_supports import Pair
from .search import Search
from .trial import Passed

_PICKS_PER_SIZE = 5
_PICKS_PER_RANGE = 2  # of one maker and lead, within a size
_MOST_VARIANTS = 3
_WORTH_LISTING = 1.6  # times the best pick's handicap


@dataclass(frozen=True)
class Ranked:
    passed: Passed
    handicap: float
    index: int  # of the nut in the search
    pair: Pair
    variants: tuple[Passed, ...] = ()

    @property
    def nut(self) -> Nut:
        return self.passed.design.chosen_nut

    @property
    def size(self) -> float:
        return self.nut.nominal_diameter


class Ranking:
    """Smallest first, and within a size by handicap. `strict` takes no warning for a pass."""

    def __init__(
        self, search: Search, strict: bool, preferred: frozenset[str] = frozenset()
    ) -> None:
        self.search, self.strict, self._preferred = search, strict, preferred
        self._load = search.columns.duty.max_load
        self._handicaps: dict[int, float] = {}

    def handicap(self, index: int) -> float:
        if index not in self._handicaps:
            design, nut = self.search.design, self.search.nuts[index]
            rpm = self.search.top_rpm(index) * design.chosen_motor.ratio
            self._handicaps[index] = nut_handicap(nut, design, rpm, self._load, self._preferred)
        return self._handicaps[index]

    def passes(self, index: int) -> bool:
        if not self.search.is_hopeful(index, self.strict):
            return False
        pairs = self.search.pairs(self.search.nuts[index])
        return any(self.outcome(index, pair) for pair in pairs)

    def outcome(self, index: int, pair: Pair) -> Passed | None:
        found = self.search.outcome(index, pair, self.strict)
        return found if isinstance(found, Passed) else None

    def everything(self) -> list[Ranked]:
        return [each for size in self.search.sizes for each in self._of_size(size)]

    @cached_property
    def smallest(self) -> Ranked | None:
        return next(chain.from_iterable(map(self._of_size, self.search.sizes)), None)

    @cached_property
    def best(self) -> Ranked | None:
        """The one whose diameter times handicap is least."""
        best = self.smallest
        for size in self.search.sizes:
            if best and best.size < size < best.size * best.handicap:
                best = next(self._of_size(size, best.size * best.handicap / size), best)
        return best

    def shortlist(self, count: int) -> list[Ranked]:
        """That many that differ from each other, spread over the sizes from the best one up."""
        if self.best is None:
            return []
        sizes = [size for size in self.search.sizes if size >= self.best.size]
        most, below = _PICKS_PER_SIZE, self.best.handicap * _WORTH_LISTING
        while True:
            spread = (islice(self._distinct(size, below), most) for size in sizes)
            picks = list(islice(chain.from_iterable(spread), count))
            if len(picks) == count or (most >= count and below == math.inf):
                return picks
            most, below = most * 2 if below == math.inf else most, math.inf

    def with_variants(self, pick: Ranked) -> Ranked:
        """With the best few near-identical nuts that pass on the same supports."""
        search, family = self.search, _family(pick.nut)
        alike = [
            index
            for index in search.sizes[pick.size]
            if index != pick.index
            and _family(search.nuts[index]) == family
            and search.fits(index, pick.pair)
        ]
        outcomes = (self.outcome(index, pick.pair) for index in sorted(alike, key=self.handicap))
        motor = pick.passed.design.motor
        passed = (each for each in outcomes if each and each.design.motor == motor)
        return replace(pick, variants=tuple(islice(passed, _MOST_VARIANTS)))

    def _hopeful(self, size: float) -> list[int]:
        return self.search.hopeful(size, self.strict)

    def _surcharge(self, index: int, pair: Pair) -> float:
        """The factor by which a pick has turned out worse than its nut and supports promised."""
        return 1.0

    def _is_hopeless(self, index: int, pair: Pair) -> bool:
        """Whether what fails on these supports would fail on any."""
        found = self.search.outcome(index, pair, self.strict)
        return not isinstance(found, Passed) and found.independent_of_supports

    def _distinct(self, size: float, below: float) -> Iterator[Ranked]:
        ranges: Counter[object] = Counter()
        members = defaultdict(list)
        for index in self.search.sizes[size]:
            nut = self.search.nuts[index]
            members[_family(nut)].append(index)
            members[nut.maker, nut.lead].append(index)
        settled: set[int] = set()
        for pick in self._of_size(size, below, settled):
            yield pick
            settled.update(members[_family(pick.nut)])
            ranges[pick.nut.maker, pick.nut.lead] += 1
            if below < math.inf and ranges[pick.nut.maker, pick.nut.lead] == _PICKS_PER_RANGE:
                settled.update(members[pick.nut.maker, pick.nut.lead])

    def _of_size(
        self, size: float, below: float = math.inf, settled: set[int] | None = None
    ) -> Iterator[Ranked]:
        """Each nut with its first supports that pass. The caller may add to `settled` meanwhile."""
        search, strict = self.search, self.strict
        queue = [
            (self.handicap(index), _bulk(search.nuts[index]), index, -1)
            for index in self._hopeful(size)
        ]
        heapq.heapify(queue)
        surcharged: set[int] = set()
        while queue and queue[0][0] < below:
            handicap, bulk, index, place = heapq.heappop(queue)
            if settled and index in settled:
                continue
            nut = search.nuts[index]
            pairs = search.pairs(nut)
            if place >= 0:
                pair = pairs[place]
                passed = self.outcome(index, pair)
                if passed and index not in surcharged and self._surcharge(index, pair) > 1:
                    surcharged.add(index)
                    handicap *= self._surcharge(index, pair)
                    heapq.heappush(queue, (handicap, bulk, index, place))
                elif passed:
                    yield Ranked(passed, handicap, index, pair)
                if passed or self._is_hopeless(index, pair):
                    continue
            if (following := search.next_hopeful_pair(index, place + 1, strict)) is not None:
                both = self.handicap(index) * search.pair_handicap(nut, pairs[following])
                heapq.heappush(queue, (both, bulk, index, following))


def _bulk(nut: Nut) -> tuple[float, float, str, str]:
    """Of equally usual nuts, the most compact comes first."""
    across = nut.body_diameter or nut.block_width or nut.across_flats
    return across or math.inf, nut.length or math.inf, nut.name, nut.kind


def _family(nut: Nut) -> tuple[object, ...]:
    """Nuts that differ only in turns, length or the flange's outline are one choice."""
    thread = nut.nominal_diameter, nut.lead, nut.kind, nut.material
    build = nut.body, bool(nut.preload), nut.body_diameter, nut.bolt_circle
    return nut.maker, *thread, *build
