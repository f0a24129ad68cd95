"""The lock nuts that clamp a fixed unit's bearings, in mm and kg.

The source is the table of the lock nut RN in THK's Ball Screws general catalogue.
"""

from dataclasses import dataclass
from functools import cache

from .tables import table


@dataclass(frozen=True, kw_only=True)
class LockNut:
    designation: str
    thread: str
    set_screw: str
    outer_diameter: float
    boss_diameter: float
    length: float
    set_screw_position: float  # from the face that meets the spacer
    across_flats: float
    mass: float
    source: str


_TEXTS = ("designation", "thread", "set_screw", "source")


@cache
def lock_nuts() -> dict[str, LockNut]:
    """The lock nuts whose dimensions are known, by designation."""
    return {
        row["designation"]: LockNut(
            **{key: cell if key in _TEXTS else float(cell) for key, cell in row.items()}  # type: ignore[arg-type]
        )
        for row in table("thk/tables/lock_nuts")
    }
