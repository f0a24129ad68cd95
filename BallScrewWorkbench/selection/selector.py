"""Finds the nuts and supports that pass a design's duty, smallest first."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from ..catalog.din_flange import din_flange_of
from ..catalog.filters import filter_parts
from ..catalog.library import Catalog
from ..checks.finding import figure
from ..checks.methods import class_grade
from ..checks.result import Check, Report, Verdict
from ..checks.run import RULES, governing, run_checks
from ..design.consistency import check_consistent
from ..design.design import Design
from ..design.layout.installing import install
from ..errors import InputError
from ..i18n import tr
from ..parsing.units import parse_quantity
from .ranking import rank, remarks, shortlist, size_of
from .search import NO_FIT, Miss, Search

DEFAULT_LIMIT = 20
_MOST_OBSTACLES = 5
_NEXT_SIZES = 0.75  # the share of a diameter down to which a screw counts as the next smaller
_PRECISION_GRADE = 5


@dataclass(frozen=True)
class Pick:
    design: Design  # complete, with the nut and its supports
    report: Report
    governing: Check

    @property
    def nut(self) -> str:
        return self.design.screw.nut

    @property
    def kind(self) -> str:
        return self.design.screw.kind

    @property
    def drive_end(self) -> str:
        return self.design.supports.drive_end

    @property
    def far_end(self) -> str:
        return self.design.supports.far_end

    @property
    def verdict(self) -> Verdict:
        return self.report.verdict

    @property
    def utilisation(self) -> float:
        return self.governing.utilisation or 0.0

    @property
    def margin(self) -> float:
        return 1 - self.utilisation

    @property
    def remarks(self) -> tuple[str, ...]:
        return tuple(remarks(self.report))

    def to_dict(self) -> dict[str, Any]:
        nut = self.design.chosen_nut
        return {
            "nut": self.nut,
            "kind": self.kind,
            "drive_end": self.drive_end,
            "far_end": self.far_end,
            "utilisation": self.utilisation,
            "governing": self.governing.id,
            "margin": self.margin,
            "verdict": self.verdict,
            "nominal_diameter": nut.nominal_diameter,
            "lead": nut.lead,
            "remarks": list(self.remarks),
        }


@dataclass(frozen=True)
class Obstacle:
    id: str  # of the check, or "fit" where no support or housing fits
    title: str
    count: int  # of the nuts for which this check is the worst
    message: str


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
) -> Selection:
    """What passes without a warning; if nothing does, what passes with one.

    The design's nut is set aside. Supports and a housing that it names are kept.
    """
    if limit is not None and limit < 1:
        raise InputError(tr("limit must be at least 1."))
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

    nuts.sort(key=lambda nut: rank(nut, design.screw.accuracy))
    search = Search(design, nuts, catalog)
    for strict in (True, False):
        if smallest := next(search.passing(strict), None):
            found = shortlist(search, strict, size_of(smallest), limit and limit + 1)
            picks = tuple(map(_pick, found[:limit]))
            notes = (*_why_not_smaller(search, strict, smallest, found[0]), *_open_points(picks))
            return Selection(picks, (), len(nuts), len(found) > len(picks), notes)
    return Selection((), tuple(_obstacles(search)), len(nuts), False)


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
        ball_diameter=None, starts=None, hole_count=None, hole_angle=0.0,
    )  # fmt: skip
    return replace(design, screw=screw, nut=None)


def _pick(report: Report) -> Pick:
    return Pick(report.installation.design, report, governing(report) or report.checks[0])


def _why_not_smaller(
    search: Search, strict: bool, smallest: Report, first: Report
) -> Iterator[str]:
    size = size_of(smallest)
    if size < size_of(first):
        design = smallest.installation.design
        yield tr(
            "A screw of {size} also passes, but only with a bare bearing, for which you would "
            "have to make a housing: {nut} with {bearing}.",
            size=figure(size, "mm"),
            nut=design.screw.nut,
            bearing=design.supports.drive_end,
        )
        return
    below = (i for i in range(len(search.nuts)) if _NEXT_SIZES <= search.size_at(i) / size < 1)
    miss = min(search.misses(strict, below), key=lambda miss: miss.utilisation, default=None)
    if miss and miss.has_figure:
        yield tr(
            "Of the smaller screws, {nut} comes closest to passing. {finding}",
            nut=miss.nut.name,
            finding=_finding(search, miss),
        )


def _open_points(picks: tuple[Pick, ...]) -> Iterator[str]:
    design = picks[0].design
    if design.loads and len({pick.design.chosen_nut.lead for pick in picks}) > 1:
        yield tr(
            "The load spectrum gives speeds in rpm, so the feed rate changes with the lead."
            " Filter by lead to keep it the same."
        )
    precise = class_grade(design.screw.accuracy) <= _PRECISION_GRADE
    if precise and not (design.checks.max_backlash or design.checks.position_tolerance):
        yield tr("Nuts with axial play are included. Set checks.max_backlash to exclude them.")


def _obstacles(search: Search) -> Iterator[Obstacle]:
    """What stops the nut that comes nearest, then the checks that stop the most nuts."""
    misses = sorted(
        search.misses(False, range(len(search.nuts))), key=lambda miss: miss.utilisation
    )
    counts = Counter(miss.check_id for miss in misses)
    nearest = {miss.check_id: miss for miss in reversed(misses)}
    titles = {rule.id: tr(rule.title) for rule in RULES} | {NO_FIT: tr("Fit")}
    order = dict.fromkeys([misses[0].check_id, *(name for name, _ in counts.most_common())])
    for check_id in list(order)[:_MOST_OBSTACLES]:
        miss = nearest[check_id]
        message = tr(
            "{title} rules out {count} of the nuts. The closest to passing is {nut}. {finding}",
            title=titles[check_id],
            count=counts[check_id],
            nut=miss.nut.name,
            finding=_finding(search, miss),
        )
        yield Obstacle(check_id, titles[check_id], counts[check_id], message)


def _finding(search: Search, miss: Miss) -> str:
    if miss.pair is None:
        return tr(
            "No support unit in the catalogue fits it. Use ideal end conditions for a first check."
        )
    design = search.fitted(miss.nut, miss.pair)
    try:
        check_consistent(design)
        return run_checks(install(design))[miss.check_id].message
    except InputError as misfit:
        return str(misfit)
