"""THK's stock screws with unfinished ends: the articles A and B of BIF, BNF, MDK and MBF."""

from dataclasses import dataclass
from functools import cache

from .nut import Nut
from .tables import table

STOCK_LETTERS = ("A", "B")
_MINIATURE = (("GT", "C3"), ("GT", "C5"), ("G2", "C7"))
# THK's table of nut types and axial clearance: each a clearance class and an accuracy class.
STOCK_VERSIONS = {
    "MDK": _MINIATURE,
    "MBF": _MINIATURE,
    "BIF": (("G0", "C5"), ("G0", "C7")),
    "BNF": (("G1", "C5"), ("G2", "C7")),
}


@dataclass(frozen=True)
class UnfinishedScrew:
    letter: str  # B has a longer blank at the drive end
    length: float
    thread_length: float | None  # the source has lost two


def unfinished_screws(nut: Nut) -> tuple[UnfinishedScrew, ...]:
    """Shortest first."""
    return _of_model(nut.designation) if nut.maker == "THK" else ()


@cache
def _of_model(designation: str) -> tuple[UnfinishedScrew, ...]:
    screws = (
        UnfinishedScrew(
            row["letter"], float(row["length"]), float(row["thread_length"] or 0) or None
        )
        for row in table("thk/tables/unfinished_screws")
        if row["designation"] == designation
    )
    return tuple(sorted(screws, key=lambda screw: screw.length))
