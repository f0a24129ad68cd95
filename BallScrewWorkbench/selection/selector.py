"""Finds the nuts and supports that pass a design's duty, smallest first."""

import math
from dataclasses import dataclass, replace
from typing import Any

from ..catalog.din_flange import din_flange_of
from ..catalog.filters import filter_parts, preferred_makers
from ..catalog.library import Catalog
from ..design.design import Design
from ..design.layout.installing import install
from ..errors import InputError
from ..i18n import tr
from ..parsing.units import parse_quantity
from .explanations import Obstacle as Obstacle
from .explanations import obstacles, open_points, unmet_preference, why_not_rotary, why_not_smaller
from .pick import Pick as Pick
from .pick import pick_of
from .ranking import Ranking
from .search import Search

DEFAULT_LIMIT = 20
_FAR_LESS_USUAL = 1.4  # a ratio of handicaps


@dataclass(frozen=True)
class Selection:
    picks: tuple[Pick, ...]
    obstacles: tuple[Obstacle, ...]  # only when nothing passes
    tried: int
    more: bool  # whether the limit cut the list short
    notes: tuple[str, ...] = ()  # why the list starts where it does, and what it leaves open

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
) -> Selection:
    """What passes without a warning; if nothing does, what passes with one.

    The design's nut is set aside. Supports and a housing that it names are kept.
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
        return Selection((), (Obstacle("filters", tr("Filters"), 0, message),), 0, False)

    walls = walls or design.supports.drive_mounting == "B"  # which only a flange unit can have
    search = Search(design, nuts, catalog, walls)
    ranking = _ranking(search, preferred)
    if ranking.smallest is None:
        return Selection((), tuple(obstacles(search)), len(nuts), False)
    if limit is None:
        found = listed = ranking.everything()
    else:
        found = ranking.shortlist(limit + 1)
        listed = list(map(ranking.with_variants, found[:limit]))
    picks = tuple(pick_of(each.passed, each.variants) for each in listed)
    notes = (
        *why_not_smaller(ranking, ranking.smallest, found[0]),
        *why_not_rotary(ranking),
        *open_points(search, listed),
        *unmet_preference(prefer, preferred, listed if limit is None else listed[:1]),
    )
    return Selection(picks, (), len(nuts), len(found) > len(picks), notes)


def _ranking(search: Search, preferred: frozenset[str]) -> Ranking:
    """Warnings are accepted if nothing passes without them, or only a far less usual nut."""
    strict, lenient = Ranking(search, True, preferred), Ranking(search, False, preferred)
    if strict.best is None:
        return lenient
    best = strict.best
    if search.design.screw.rotating == "nut" and best.nut.body != "rotary":
        return lenient if lenient.best and lenient.best.nut.body == "rotary" else strict
    most = strict.handicap(best.index) / _FAR_LESS_USUAL
    if most >= 1 and search.columns.preload[best.index] > 0:
        # A warning on life only asks for the preload to be named in the order.
        curable = Ranking(search.tolerating("life"), True, preferred)
        if curable.best and curable.handicap(curable.best.index) <= most:
            return curable
    return strict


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
        stroke = install(design).stroke if design.nut else None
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
