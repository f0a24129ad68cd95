"""Searches the nuts that the prefilters leave, and runs full checks only when they are needed."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ..catalog.finished import shortest_finished
from ..catalog.library import Catalog
from ..catalog.nut import Nut
from ..catalog.support import Support
from ..checks.context import CheckContext
from ..checks.mechanics.cycle import duty_of, require_fitting_cycle
from ..checks.mechanics.ratings import solid_share
from ..checks.run import RULE_BY_ID
from ..design.consistency import check_consistent
from ..design.design import Design
from ..design.installation import Installation
from ..design.layout.fitting import (
    GROOVE_TRACE,
    housing_fits,
    root_diameter,
    support_fits,
    support_pairs,
)
from ..design.layout.installing import install
from ..design.layout.shaft_end import stub_forms
from ..design.layout.stations import stations
from ..design.layout.train.plan import has_train, train_plan
from ..errors import InputError
from .drive_ends import HUB_FITS, bracket_partners, drive_end_key
from .handicaps import pair_handicap
from .nut_columns import NutColumns, has_own_strokes
from .prefilter_nuts import nut_utilisations
from .prefilter_supports import Pair, SupportPrefilter
from .trial import Finding, Passed, Trials
from .worst import NO_DATA, Worst, worst_of

NO_FIT = "fit"
TOO_SHORT = "overall_length"
NO_ROOM = "drive_train"

_SLACK = 1 + 1e-6
_NO_STROKE = 1e-6


@dataclass(frozen=True)
class Miss:
    nut: Nut
    check_id: str
    utilisation: float
    pair: Pair | None

    @property
    def has_figure(self) -> bool:
        return self.utilisation < NO_DATA

    @property
    def independent_of_supports(self) -> bool:
        return self.check_id in RULE_BY_ID and RULE_BY_ID[self.check_id].independent_of_supports


class Search:
    def __init__(
        self, design: Design, nuts: Sequence[Nut], catalog: Catalog, walls: bool = False
    ) -> None:
        self.design, self.nuts, self.catalog, self._walls = design, nuts, catalog, walls
        sizes = defaultdict(list)
        for index, nut in enumerate(nuts):
            sizes[nut.nominal_diameter].append(index)
        self.sizes = dict(sorted(sizes.items()))  # the nuts of each diameter
        screw = design.screw
        # The prefilters need a lower bound, which the cycle over next to no stroke is.
        stroke = _NO_STROKE if has_own_strokes(design) else screw.stroke or screw.overall_length
        duty = duty_of(design, stroke or 0.0, screw.incline)
        assert duty is not None
        require_fitting_cycle(duty)
        self.columns = NutColumns(design, duty, nuts)
        self._trials = Trials()
        units = (*catalog.supports, design.drive_unit, design.far_unit)
        self._finished = tuple({name for unit in units if unit for name in unit.nut_models})
        self._grooved_roots = sorted({unit.bore - GROOVE_TRACE for unit in units if unit})
        self._pairs: dict[object, list[Pair]] = {}
        self._prefiltered: dict[object, Worst] = {}
        self._by_place: dict[object, list[np.ndarray]] = defaultdict(list)
        self._outcomes: dict[object, Passed | Miss] = {}
        self._misfits: dict[object, str] = {}
        self._too_long: dict[object, list[tuple[Installation, float, Finding]]] = defaultdict(list)

    def tolerating(self, check_id: str) -> "Search":
        """The same search, in which a warning of this check never rejects."""
        other = copy(self)
        other._trials, other._prefiltered, other._outcomes = (
            self._trials.tolerating(check_id),
            {},
            {},
        )
        other._by_place, other._misfits = defaultdict(list), {}
        return other

    def hopeful(self, size: float, strict: bool) -> list[int]:
        """The nuts of a size that may pass on some supports."""
        alone = self._worst(strict).utilisation
        return [index for index in self.sizes[size] if alone[index] <= _SLACK]

    def is_hopeful(self, index: int, strict: bool) -> bool:
        return bool(self._worst(strict).utilisation[index] <= _SLACK)

    def next_hopeful_pair(self, index: int, start: int, strict: bool) -> int | None:
        """The first place from `start` among the nut's pairs that no prefilter rejects."""
        pairs = self.pairs(self.nuts[index])
        known = self._by_place[strict, id(pairs)]
        for place in range(start, len(pairs)):
            if place == len(known):
                known.append(self._worst(strict, pairs[place]).utilisation)
            if known[place][index] <= _SLACK:
                return place
        return None

    def top_rpm(self, index: int) -> float:
        if has_own_strokes(self.design):
            return (self.design.motion.speed or 0.0) * 60 / self.nuts[index].lead
        return float(np.broadcast_to(self.columns.rpm, len(self.nuts))[index])

    def misses(self, strict: bool, indices: Iterable[int]) -> Iterator[Miss]:
        """The nearest that each of these nuts comes, once it is known that none passes."""
        for index in indices:
            nut, found = self.nuts[index], []
            for pair in self.pairs(nut):
                outcome = self.outcome(index, pair, strict)
                assert isinstance(outcome, Miss)
                found.append(outcome)
                if outcome.independent_of_supports:
                    break
            unfit = Miss(nut, NO_FIT, 2 * NO_DATA, None)
            nearest = min(found, key=lambda miss: miss.utilisation, default=unfit)
            yield self._impossible(nearest) or nearest

    def _impossible(self, miss: Miss) -> Miss | None:
        """No other check has a meaning without a stroke, or without room for the drive train."""
        if not (miss.pair and (self.design.screw.overall_length or has_train(self.design))):
            return None
        design = self.fitted(miss.nut, miss.pair)
        try:
            end = stations(design).drive
            if has_train(design):
                train_plan(design, end)
        except InputError as error:
            bulk = miss.nut.nominal_diameter + (miss.nut.length or NO_DATA / 2)
            for start, cause in (("screw.overall_length", TOO_SHORT), ("motor.", NO_ROOM)):
                if str(error).startswith(start):
                    return Miss(miss.nut, cause, NO_DATA + bulk, miss.pair)
        return None

    def outcome(self, index: int, pair: Pair, strict: bool) -> Passed | Miss:
        worst = self._worst(strict, pair)
        if (used := worst.utilisation[index]) > _SLACK:
            return Miss(self.nuts[index], worst.check_id(index), used, pair)
        key = index, identity(pair), strict
        if key not in self._outcomes:
            self._outcomes[key] = self._checked(self.nuts[index], pair, strict)
        return self._outcomes[key]

    def pairs(self, nut: Nut) -> list[Pair]:
        if self.design.housing and not housing_fits(self.design.housing, nut):
            return []
        # Supports name some finished screws; all other nuts are fitted by their shaft alone.
        finished = nut.designation.replace(" ", "").startswith(self._finished) and nut.designation
        journals = bisect_right(self._grooved_roots, root_diameter(nut))
        shaft = nut.nominal_diameter, nut.shaft_diameter, journals
        key = shaft, finished, nut.maker, nut.is_trapezoidal
        if key not in self._pairs:
            self._pairs[key] = self._fitting_pairs(nut)
        return self._pairs[key]

    def fits(self, index: int, pair: Pair) -> bool:
        return identity(pair) in map(identity, self.pairs(self.nuts[index]))

    def pair_handicap(self, nut: Nut, pair: Pair) -> float:
        """Supports that the design names are wanted, whatever they are."""
        return 1.0 if self.design.supports.drive_end else pair_handicap(pair, nut, self._walls)

    def fitted(self, nut: Nut, pair: Pair) -> Design:
        drive, far = (end if isinstance(end, Support) else None for end in pair)
        drive_end, far_end = (end if isinstance(end, str) else end.name for end in pair)
        screw, length = self.design.screw, self.design.screw.overall_length
        if not length and (finished := shortest_finished(nut, screw.stroke or 0.0)):
            length = finished.length
        return replace(
            self.design,
            screw=replace(screw, nut=nut.name, kind=nut.kind, overall_length=length),
            supports=replace(self.design.supports, drive_end=drive_end, far_end=far_end),
            nut=nut,
            drive_unit=drive,
            far_unit=far,
        )

    def _fitting_pairs(self, nut: Nut) -> list[Pair]:
        design, supports = self.design, self.design.supports
        drive, far = design.drive_unit or supports.drive_end, design.far_unit or supports.far_end
        if any(isinstance(end, Support) and not support_fits(end, nut) for end in (drive, far)):
            return []
        if supports.span or (drive and (far or isinstance(drive, str))):
            return [(drive or "fixed", far or "supported")]
        stub = design.screw.drive_stub
        offered = [pair for pair in support_pairs(nut, self.catalog) if stub in stub_forms(pair[0])]
        if drive:
            partners = [other for fixed, other in offered if fixed == drive]
            if isinstance(drive, Support) and drive.carries_motor:  # never among those offered
                partners = bracket_partners(drive, nut, self.catalog)
            return [(drive, other) for other in partners or [other for _, other in offered[:1]]]
        pairs: list[Pair] = [(fixed, far or other) for fixed, other in offered]
        if design.screw.rotating == "nut" and not far:  # a shaft at rest is often held at both ends
            pairs += [(fixed, fixed) for fixed, other in offered if other is not fixed]
        return sorted(pairs, key=lambda pair: self.pair_handicap(nut, pair))

    def _worst(self, strict: bool, pair: Pair | None = None) -> Worst:
        key = strict, pair and identity(pair)
        if key not in self._prefiltered:
            with np.errstate(all="ignore"):
                found = (
                    SupportPrefilter(self.columns, pair).utilisations(strict)
                    if pair
                    else nut_utilisations(self.columns, strict)
                )
                rows = list(found)
                if (names := self._trials.tolerated) and not pair:
                    rows = [row for row in rows if row[0] not in names]
                    rows += (r for r in nut_utilisations(self.columns, False) if r[0] in names)
            self._prefiltered[key] = worst_of(
                rows, self._worst(strict) if pair else None, len(self.nuts)
            )
        return self._prefiltered[key]

    def _checked(self, nut: Nut, pair: Pair, strict: bool) -> Passed | Miss:
        end = strict, drive_end_key(self.design, nut, pair[0])
        if end in self._misfits:
            return Miss(nut, self._misfits[end], NO_DATA, pair)
        design = self.fitted(nut, pair)
        try:
            check_consistent(design)
            placed = install(design)
            shared_duty = self.columns.duty if design.screw.stroke else None
            context = CheckContext(placed, shared_duty, searches_remedies=False)
            require_fitting_cycle(context.duty)
        except InputError:
            return Miss(nut, NO_FIT, 2 * NO_DATA, pair)
        shaft = strict, identity(pair), _thread_section(placed), nut.is_trapezoidal
        stopped = self._known_rejection(shaft, context)
        if stopped is None:
            found = self._trials.run(context, strict)
            if isinstance(found, Passed):
                return found
            stopped = found
            if stopped.id in HUB_FITS:
                self._misfits[end] = stopped.id
            if RULE_BY_ID[stopped.id].uses_beam_model and context.method.beam_model:
                self._too_long[shaft].append((placed, context.max_rpm, stopped))
        return Miss(nut, stopped.id, max(stopped.utilisation or NO_DATA, 1.0), pair)

    def _known_rejection(self, shaft: object, context: CheckContext) -> Finding | None:
        """What stops a shaft also stops a longer one that turns no slower."""
        placed = context.installation
        for other, rpm, check in self._too_long[shaft]:
            slower = RULE_BY_ID[check.id].depends_on_speed and context.max_rpm < rpm
            longer = placed.thread_length >= other.thread_length
            if check.id == "buckling":  # a screw of one length leaves a longer nut less stroke
                longer = longer and placed.stroke >= other.stroke
            if longer and not slower:
                return check
        return None


def _thread_section(placed: Installation) -> tuple[float, ...]:
    nut = placed.design.chosen_nut
    thread = next(section for section in placed.sections if section.feature == "thread")
    sizes = nut.nominal_diameter, nut.shaft_diameter, thread.diameter, thread.mass_diameter
    return *sizes, solid_share(nut, 2)


def identity(pair: Pair) -> tuple[object, ...]:
    """A key that is quick to hash: a unit has some sixty columns."""
    drive, far = pair
    return drive if isinstance(drive, str) else id(drive), far if isinstance(far, str) else id(far)
