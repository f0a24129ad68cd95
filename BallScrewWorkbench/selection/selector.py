"""Finds the nuts and supports that pass a design's duty, smallest first."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from ..catalog.din_flange import din_flange_of
from ..catalog.filters import filter_parts, preferred_makers
from ..catalog.library import Catalog
from ..design.design import Design
from ..design.layout.stations import stations
from ..design.layout.train.belt import plan_belt
from ..design.train_consistency import check_train
from ..errors import InputError
from ..i18n import tr
from ..parsing.units import parse_quantity
from .explanations import Obstacle as Obstacle
from .explanations import obstacles, open_points, unmet_preference, why_not_rotary, why_not_smaller
from .pick import Pick as Pick
from .pick import pick_of
from .ranking import Ranked, Ranking
from .search import Search
from .train.brief import Brief
from .train.explanations import drag_note, no_motor, train_remarks, why_not_stepper
from .train.ranking import TrainRanking
from .train.trains import Trains

DEFAULT_LIMIT = 20
_FAR_LESS_USUAL = 1.4  # a ratio of handicaps
_Ranking = TypeVar("_Ranking", bound=Ranking)


@dataclass(frozen=True)
class Selection:
    picks: tuple[Pick, ...]
    obstacles: tuple[Obstacle, ...]  # only when nothing passes
    tried: int
    more: bool  # whether the limit cut the list short
    notes: tuple[str, ...] = ()  # why the list starts where it does, and what it leaves open
    drive_train: bool = False  # whether motors and couplings were selected too

    def to_list(self) -> list[dict[str, Any]]:
        return [pick.to_dict() for pick in self.picks]


def select(
    design: Design,
    catalog: Catalog,
    *,
    maker: str | None = None,
    series: str | None = None,
    kind: str | None = None,
    din_flange: bool = False,
    min_diameter: float | str | None = None,
    max_diameter: float | str | None = None,
    lead: float | str | None = None,
    limit: int | None = DEFAULT_LIMIT,
    prefer: str | None = None,
    walls: bool = False,
    drive_train: bool = False,
) -> Selection:
    """What passes without a warning; if nothing does, what passes with one.

    The design's nut is set aside. Supports and a housing that it names are kept, and so are
    the parts of its drive train. `drive_train` chooses those that it lacks.
    """
    if limit is not None and limit < 1:
        raise InputError(tr("limit must be at least 1."))
    preferred = preferred_makers(prefer, catalog.nuts)
    kind = kind or (design.screw.kind if design.nut is None else None)
    nuts = filter_parts(catalog.nuts, maker=maker, series=series, kind=kind, lead=lead)
    least = _size(min_diameter, "min_diameter", 0.0)
    most = _size(max_diameter, "max_diameter", math.inf)
    nuts = [
        nut
        for nut in nuts
        if least - 1e-6 <= nut.nominal_diameter <= most + 1e-6
        and nut.hand in ("", "both", design.screw.hand)
        and (nut.body != "rotary" or design.screw.rotating == "nut")
        and (not din_flange or din_flange_of(nut))
    ]
    design = _without_nut(design)
    if not nuts:
        message = tr("No nut matches the filters and the thread direction.")
        return Selection(
            (), (Obstacle("filters", tr("Filters"), 0, message),), 0, False, (), drive_train
        )

    walls = walls or design.supports.drive_mounting == "B"  # which only a flange unit can have
    if design.pulleys:  # a belt that is too short for its pulleys alone suits no screw
        plan_belt(replace(design, motor=replace(design.motor, belt_layout="outboard")), 0.0)
    brief = Brief(design) if drive_train else None
    if brief is None:
        check_train(replace(design, nut=nuts[0]))
    search = Search(brief.screw_alone if brief else design, nuts, catalog, walls)
    screws = _ranking(search, partial(Ranking, preferred=preferred))
    if screws.smallest is None:
        return Selection((), tuple(obstacles(search)), len(nuts), False, (), drive_train)
    ranking, remarks, trains = screws, None, brief and Trains(brief, search, catalog)
    if trains:
        if not (driven := _train_ranking(search, preferred, trains)):
            return Selection((), (no_motor(trains, screws),), len(nuts), False, (), drive_train)
        ranking, remarks = driven, partial(train_remarks, trains.brief, leniency=driven.leniency)
    if limit is None:
        found = listed = ranking.everything()
    else:
        found = ranking.shortlist(limit + 1)
        listed = list(map(ranking.with_variants, found[:limit]))
    picks = tuple(pick_of(each.passed, each.variants, remarks) for each in listed)
    notes = (
        *_why_first(ranking, screws, found[0]),
        *why_not_rotary(screws),
        *open_points(search, listed),
        *unmet_preference(prefer, preferred, listed if limit is None else listed[:1]),
    )
    return Selection(picks, (), len(nuts), len(found) > len(picks), notes, drive_train)


def _why_first(ranking: Ranking, screws: Ranking, first: Ranked) -> Iterator[str]:
    """`screws` ranks them without the motors that `ranking` may have chosen."""
    assert ranking.smallest and screws.smallest
    if ranking.smallest.size < first.size or screws.smallest.size == first.size:
        yield from why_not_smaller(screws, ranking.smallest, first)
    if isinstance(ranking, TrainRanking):
        yield from why_not_stepper(ranking.trains, screws, first)
        yield from drag_note(first.passed.design, ranking.leniency)


def _train_ranking(
    search: Search, preferred: frozenset[str], trains: Trains
) -> TrainRanking | None:
    """The least lenient in which anything passes."""
    rank, steps = partial(TrainRanking, preferred=preferred, trains=trains), trains.leniencies()
    if rank(search, False, leniency=steps[-1]).smallest:
        for leniency in steps:
            if (ranking := _ranking(search, partial(rank, leniency=leniency))).smallest:
                return ranking
    return None


def _ranking(search: Search, rank: Callable[[Search, bool], _Ranking]) -> _Ranking:
    """Warnings are accepted if nothing passes without them, or only a far less usual nut."""
    strict, lenient = rank(search, True), rank(search, False)
    if search.design.screw.rotating == "nut" and not search.design.pulleys:
        # Asking the few rotary nuts first spares a strict search of all the others.
        rotary = (index for index, nut in enumerate(search.nuts) if nut.body == "rotary")
        if not any(map(strict.passes, rotary)) and _starts_rotary(lenient):
            return lenient
    if strict.best is None and (search.design.coupling or search.design.pulleys):
        # A doubt about the motor's shaft is no reason to accept the screw's own warnings.
        hub_fit = "coupling_fit" if search.design.coupling else "pulley_fit"
        search = search.tolerating(hub_fit)
        strict = rank(search, True)
    if strict.best is None:
        return lenient
    best = strict.best
    if search.design.screw.rotating == "nut" and best.nut.body != "rotary":
        return lenient if _starts_rotary(lenient) else strict
    most = strict.handicap(best.index) / _FAR_LESS_USUAL
    if most >= 1 and search.columns.preload[best.index] > 0:
        # A warning on life only asks for the preload to be named in the order.
        curable = rank(search.tolerating("life"), True)
        if curable.best and curable.handicap(curable.best.index) <= most:
            return curable
    return strict


def _starts_rotary(ranking: Ranking) -> bool:
    return bool(ranking.best and ranking.best.nut.body == "rotary")


def _size(given: float | str | None, field: str, default: float) -> float:
    return default if given in (None, "") else parse_quantity(given, "length", field)


def _without_nut(design: Design) -> Design:
    if not design.has_duty:
        raise InputError(
            tr(
                "Selection needs a duty cycle. Specify motion.speed, [[move]] or a [[load]] "
                "spectrum."
            )
        )
    stroke = design.screw.stroke
    # An overall length alone stays the constraint, and leaves each nut its own stroke.
    if not stroke and (design.screw.thread_length or not design.screw.overall_length):
        stroke = stations(design).stroke if design.nut else None
    if not (stroke or design.screw.overall_length):
        raise InputError(
            tr(
                "screw.stroke is missing. Selection needs the stroke or screw.overall_length, "
                "because nuts differ in length."
            )
        )
    screw = replace(
        design.screw, stroke=stroke, thread_length=None,
        ball_diameter=None, starts=None, hole_count=None, hole_angle=0.0, hole_angles="",
    )  # fmt: skip
    return replace(design, screw=screw, nut=None)
