"""The accuracy classes and the lengths in which HIWIN makes its shafts.

HIWIN's class names differ between its two catalogues, and from the standards: its C5 has 18 µm of
travel variation in 300 mm, its T5 has 23. So classes are compared by that variation, which is also
what its order code states.
"""

from functools import cache

from .nut import Nut
from .tables import table

# In µm for any 300 mm, from JIS B 1192 and ISO 3408. Of equal ones, an order code means the first.
VARIATION = {
    "C0": 3.5, "C1": 5, "P1": 6, "C2": 7, "C3": 8, "P3": 12, "C5": 18, "T5": 23, "P5": 23,
    "C7": 50, "T7": 52, "C8": 100, "T9": 130, "T10": 210, "C10": 210,
}  # fmt: skip
_EDITIONS = {"(BS-08-": "BS-08", "(S99TE": "S99"}
_HEAVY_SERIES, _FINEST_HEAVY = "FSV-HL", 23  # BS-08, section 7.2.2
_Shaft = dict[str, str]


def hiwin_edition(nut: Nut) -> str:
    """The HIWIN catalogue that a shipped nut comes from. Empty for any other nut."""
    if nut.maker != "HIWIN":
        return ""
    return next((name for mark, name in _EDITIONS.items() if mark in nut.source), "")


def meets(variation: float, accuracy: str) -> bool:
    """Class 7 has 50 µm in JIS and 52 in ISO, and counts as one."""
    return variation <= VARIATION["T7" if accuracy == "C7" else accuracy]


def ordered_variation(nut: Nut, accuracy: str) -> float:
    """In µm: that of HIWIN's coarsest class that is good enough, or else of the class itself."""
    variations = (float(row["variation [µm]"]) for row in _good_enough(nut, accuracy))
    return max(variations, default=VARIATION[accuracy])


def longest_shaft(nut: Nut, accuracy: str) -> float | None:
    """With its ends. None if HIWIN lists no shaft that is good enough."""
    lengths = [float(row["length"]) for row in _good_enough(nut, accuracy)]
    return (nut.max_length or max(lengths)) if lengths else None


def longest_thread(nut: Nut) -> float | None:
    """Only a peeled shaft has a limit on its thread, beside that on its length."""
    rows = _shafts(hiwin_edition(nut), nut.kind, nut.nominal_diameter)
    return max((float(row["thread_length"]) for row in rows if row["thread_length"]), default=None)


def _good_enough(nut: Nut, accuracy: str) -> list[_Shaft]:
    finest = _FINEST_HEAVY if nut.series == _HEAVY_SERIES else 0
    return [
        row
        for row in _shafts(hiwin_edition(nut), nut.kind, nut.nominal_diameter)
        if finest <= (variation := float(row["variation [µm]"])) and meets(variation, accuracy)
    ]


@cache
def _shafts(edition: str, kind: str, diameter: float) -> list[_Shaft]:
    """One for each class. A diameter that the table lacks takes the next smaller one's."""
    if not edition:
        return []
    rows = [
        row
        for row in table("hiwin/tables/shafts")
        if (row["catalogue"], row["kind"]) == (edition, kind)
        and float(row["nominal_diameter"]) <= diameter
    ]
    listed = max((float(row["nominal_diameter"]) for row in rows), default=None)
    return [row for row in rows if float(row["nominal_diameter"]) == listed]
