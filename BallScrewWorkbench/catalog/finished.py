"""Screws that are sold only in fixed lengths, with their ends machined: THK's BNK."""

from dataclasses import dataclass
from functools import cache

from .nut import Nut
from .tables import table


@dataclass(frozen=True, kw_only=True)
class FinishedScrew:
    length: float  # from tip to tip
    stroke: float  # the longest that the maker allows
    thread_length: float
    drive_journal: float
    far_journal: float | None  # the smallest sizes have none
    seal: str  # the symbol of the seal that it comes with
    versions: tuple[tuple[str, str], ...]  # each a clearance class and an accuracy class


def finished_screws(nut: Nut) -> tuple[FinishedScrew, ...]:
    """Shortest first. Empty for a nut whose shaft is made to order."""
    return _of_model(nut.designation) if (nut.maker, nut.series) == ("THK", "BNK") else ()


def finished_screw(nut: Nut, overall_length: float | None) -> FinishedScrew | None:
    length = round(overall_length or 0.0, 3)
    return next((screw for screw in finished_screws(nut) if screw.length == length), None)


def shortest_finished(nut: Nut, stroke: float) -> FinishedScrew | None:
    """The shortest that has this stroke."""
    return next((screw for screw in finished_screws(nut) if screw.stroke >= stroke - 1e-6), None)


@cache
def _of_model(designation: str) -> tuple[FinishedScrew, ...]:
    return tuple(
        FinishedScrew(
            length=float(row["length"]),
            stroke=float(row["stroke"]),
            thread_length=float(row["thread_length"]),
            drive_journal=float(row["drive_journal"]),
            far_journal=float(row["far_journal"]) if row["far_journal"] else None,
            seal=row["seal"],
            versions=_versions(row["versions"]),
        )
        for row in table("thk/tables/finished_screws")
        if row["designation"] == designation
    )


def _versions(cell: str) -> tuple[tuple[str, str], ...]:
    """A note below THK's tables offers GT in each accuracy class that has a code with G0."""
    pairs = [(version[:2], version[3:]) for version in cell.split()]
    return (*pairs, *(("GT", accuracy) for clearance, accuracy in pairs if clearance == "G0"))
