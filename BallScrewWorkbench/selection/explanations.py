"""Why a selection starts where it does, what it leaves open, and why nothing passes."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from ..checks.finding import at_least, figure
from ..checks.mechanics.fatigue import LIFT_OFF
from ..checks.methods import class_grade
from ..checks.run import RULES, run_checks
from ..design.consistency import check_consistent
from ..design.layout.installing import install
from ..errors import InputError
from ..i18n import tr
from .handicaps import is_housed
from .pick import remarks
from .ranking import Ranked, Ranking
from .search import NO_FIT, NO_ROOM, TOO_SHORT, Miss, Search

_MOST_OBSTACLES = 5
_NEXT_SIZES = 0.75  # the share of a diameter down to which a screw counts as the next smaller
_PRECISION_GRADE = 5
_AMPLE_PRELOAD = 2  # times the preload that the load just does not lift


@dataclass(frozen=True)
class Obstacle:
    id: str  # of the check; "fit" where no part fits, "overall_length" where it is too short
    title: str
    count: int  # of the nuts for which this check is the worst
    message: str


def why_not_smaller(ranking: Ranking, smallest: Ranked, first: Ranked) -> Iterator[str]:
    search, size, passed = ranking.search, smallest.size, smallest.passed
    if size < first.size and not is_housed(passed.design.drive_unit):
        yield tr(
            "A screw of {size} also passes, but only with a bare bearing, for which you would "
            "have to make a housing: {nut} with {bearing}.",
            size=figure(size, "mm"),
            nut=smallest.nut.name,
            bearing=passed.design.supports.drive_end,
        )
    elif size < first.size:
        sentence = tr(
            "A screw of {size} also passes, but is a less usual choice: {nut}, with a lead of "
            "{lead}, at {torque} and {rpm}.",
            size=figure(size, "mm"),
            nut=smallest.nut.name,
            lead=figure(smallest.nut.lead, "mm"),
            torque=figure(passed.motor_torque or math.nan, "N·m"),
            rpm=figure(passed.motor_rpm or 0.0, "rpm"),
        )
        yield " ".join((sentence, *remarks(passed)))
    if size < first.size:
        return
    near = (each for other, each in search.sizes.items() if _NEXT_SIZES <= other / size < 1)
    misses = search.misses(ranking.strict, chain.from_iterable(near))
    miss = min(misses, key=lambda miss: miss.utilisation, default=None)
    if miss and miss.has_figure:
        yield tr(
            "Of the smaller screws, {nut} comes closest to passing. {finding}",
            nut=miss.nut.name,
            finding=_finding(search, miss),
        )


def why_not_rotary(ranking: Ranking) -> Iterator[str]:
    search = ranking.search
    rotary = [index for index, nut in enumerate(search.nuts) if nut.body == "rotary"]
    if not rotary or any(ranking.passes(index) for index in rotary):
        return
    miss = min(search.misses(ranking.strict, rotary), key=lambda miss: miss.utilisation)
    yield tr(
        "No rotary nut passes. The closest is {nut}. {finding}",
        nut=miss.nut.name,
        finding=_finding(search, miss),
    )


def open_points(search: Search, picks: list[Ranked]) -> Iterator[str]:
    design, first = search.design, picks[0]
    enough = search.columns.duty.max_load / LIFT_OFF
    is_ample = search.columns.preload[first.index] > _AMPLE_PRELOAD * enough > 0
    if is_ample and not design.screw.preload and first.passed.governing.id == "life":
        yield tr(
            "The standard preload limits the life, and {preload} is enough for this duty. Set "
            "screw.preload to order less, so that a smaller screw may pass.",
            preload=at_least(enough, "N"),
        )
    if design.loads and len({pick.nut.lead for pick in picks}) > 1:
        yield tr(
            "The load spectrum gives speeds in rpm, so the feed rate changes with the lead."
            " Filter by lead to keep it the same."
        )
    precise = class_grade(design.screw.accuracy) <= _PRECISION_GRADE
    if precise and not (design.checks.max_backlash or design.checks.position_tolerance):
        yield tr("Nuts with axial play are included. Set checks.max_backlash to exclude them.")


def unmet_preference(
    prefer: str | None, preferred: frozenset[str], first: list[Ranked]
) -> Iterator[str]:
    if preferred and not any(each.nut.maker in preferred for each in first):
        yield tr('The preference "{name}" has no suitable nut near this size.', name=prefer)


def obstacles(search: Search) -> Iterator[Obstacle]:
    """What stops the nut that comes nearest, then the checks that stop the most nuts."""
    misses = list(search.misses(False, chain.from_iterable(search.sizes.values())))
    counts = Counter(miss.check_id for miss in misses)
    misses.sort(key=lambda miss: (miss.utilisation, -counts[miss.check_id]))
    nearest = {miss.check_id: miss for miss in reversed(misses)}
    titles = {rule.id: tr(rule.title) for rule in RULES} | {
        NO_FIT: tr("Fit"),
        TOO_SHORT: tr("Overall length"),
        NO_ROOM: tr("Room for the drive train"),
    }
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
