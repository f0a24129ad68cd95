"""The order in which a selection offers what passes, and what it says of each pick."""

import math
from collections.abc import Iterator
from itertools import chain, groupby, islice

from ..catalog.din_flange import din_flange_of
from ..catalog.nut import Nut
from ..checks.methods import class_grade
from ..checks.result import Report
from ..design.layout.nut_extent import has_flange
from ..i18n import tr
from .search import Search, is_housed

_PICKS_PER_SIZE = 5
_HOUSED_DIAMETER_RATIO = 1.6  # how much thicker a screw may be if it avoids a bare bearing
_COARSE_GRADE = 7  # from this class on, a cheaper rolled screw is sufficient


def rank(nut: Nut, accuracy: str) -> tuple[object, ...]:
    """Smallest first. Within a size, standard types come first, then the most compact."""
    across = nut.body_diameter or nut.block_width or nut.across_flats
    return (
        nut.nominal_diameter,
        across is None,
        nut.is_trapezoidal,
        _is_steep(nut),
        not has_flange(nut),
        nut.kind == "ground" and class_grade(accuracy) >= _COARSE_GRADE,
        not (nut.hole_pattern and din_flange_of(nut)),
        across or math.inf,
        nut.length or math.inf,
        nut.name,
        nut.kind,
    )


def _is_steep(nut: Nut) -> bool:
    return nut.lead > nut.nominal_diameter


def size_of(report: Report) -> float:
    return report.installation.design.chosen_nut.nominal_diameter


def shortlist(search: Search, strict: bool, smallest: float, count: int | None) -> list[Report]:
    """That many picks, spread over the sizes from the smallest that passes; None gives all."""
    sizes = {
        size: list(indices)
        for size, indices in groupby(range(len(search.nuts)), search.size_at)
        if size >= smallest
    }
    if count is None:
        return [pick for each in sizes.values() for pick in _picks_of_size(search, strict, each)]
    near = (
        i for size, each in sizes.items() if size <= smallest * _HOUSED_DIAMETER_RATIO for i in each
    )
    housed = next(search.passing(strict, near, housed=True), None)
    groups = [each for size, each in sizes.items() if not housed or size >= size_of(housed)]
    most = _PICKS_PER_SIZE
    while True:
        spread = (islice(_picks_of_size(search, strict, each), most) for each in groups)
        picks = list(islice(chain.from_iterable(spread), count))
        if len(picks) == count or most >= count:
            return picks
        most *= 2


def _picks_of_size(search: Search, strict: bool, indices: list[int]) -> Iterator[Report]:
    left = []
    for index in indices:
        if pick := next(search.passing(strict, [index], housed=True), None):
            yield pick
        else:
            left.append(index)
    yield from search.passing(strict, left)


def remarks(report: Report) -> Iterator[str]:
    """What to know about a pick before ordering it."""
    design = report.installation.design
    nut = design.chosen_nut
    if not (is_housed(design.drive_unit) and is_housed(design.far_unit)):
        yield tr("The fixed bearing is a bare bearing, so you must make a housing for it.")
    if not nut.length:
        yield tr(
            "The catalogue gives no dimensions for this nut. Ask the manufacturer for a drawing."
        )
    if _is_steep(nut):
        yield tr("The lead is larger than the diameter, so the motor needs a high torque.")
    if "dynamic_rating" in nut.unverified:
        yield tr("The load ratings come from sellers and are not confirmed by a manufacturer.")
    for check in report.checks:
        if check.verdict == "warn":
            yield tr("Warning: {check}.", check=check.title)
