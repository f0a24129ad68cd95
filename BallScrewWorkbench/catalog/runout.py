"""Run-out tolerances of a ball screw's shaft, in mm; None where the tables have no value.

THK's tables (JIS B 1192) serve the C classes, and Thomson's (ISO 3408) the P and T classes. Both
print µm, in bands that run from over one size up to and including the next.

THK, Ball Screws general catalogue, classes C0 to C7:
    table 5  radial run-out in relation to the journals (`groove_runout`, `stub_runout`)
    table 6  perpendicularity of the shoulders (`shoulder_runout`)
Thomson, Precision Ball Screws, acceptance test conditions, classes 1, 3, 5 and 7:
    t5, t5 max  run-out of the thread (`thread_runout`, `whole_thread_runout`)
    t6, t7      radial run-out (`journal_runout`, `stub_runout`); the larger of the values for
                the diameter and for the length applies
    t8          axial run-out (`shoulder_runout`)
"""

import math
from collections.abc import Sequence
from typing import Literal

from .tables import table

Standard = Literal["JIS", "ISO"]
_Row = dict[str, str]
_TABLES = {"JIS": "thk/tables/runout", "ISO": "thomson/tables/runout"}


def standard_of(accuracy: str) -> Standard:
    return "JIS" if accuracy.startswith("C") else "ISO"


def shoulder_runout(accuracy: str, diameter: float) -> float | None:
    return _value(_band(_rows(accuracy, "shoulder"), "diameter", diameter), accuracy)


def journal_runout(accuracy: str, diameter: float, reach: float) -> float | None:
    """Against the thread, which rests `reach` away. In JIS the journals are the datum."""
    return _larger_of_two(accuracy, "journal", diameter, reach)


def stub_runout(accuracy: str, diameter: float, reach: float) -> float | None:
    """Against the journal, which is `reach` away."""
    if standard_of(accuracy) == "JIS":
        return groove_runout(accuracy, diameter)
    return _larger_of_two(accuracy, "stub", diameter, reach)


def groove_runout(accuracy: str, diameter: float) -> float | None:
    """Of the thread's groove against the journals; JIS only."""
    return _value(_band(_rows(accuracy, "radial"), "diameter", diameter), accuracy)


def thread_runout(accuracy: str, diameter: float) -> tuple[float, float] | None:
    """Of the outer diameter, and the length over which it holds; ISO only."""
    row = _band(_rows(accuracy, "thread"), "diameter", diameter)
    value = _value(row, accuracy)
    return (value, float(row["gauge_length"])) if row and value else None


def whole_thread_runout(accuracy: str, diameter: float, thread_length: float) -> float | None:
    """Of the outer diameter over the whole thread; ISO only."""
    rows = _rows(accuracy, "whole_thread")
    return _value(_band(rows, "slenderness", thread_length / diameter), accuracy)


def _rows(accuracy: str, tolerance: str) -> list[_Row]:
    return [row for row in table(_TABLES[standard_of(accuracy)]) if row["tolerance"] == tolerance]


def _band(rows: Sequence[_Row], band: str, value: float) -> _Row | None:
    for row in rows:
        over, up_to = row[f"{band}_over"], row[f"{band}_up_to"]
        if (over or up_to) and float(over or 0) < value <= float(up_to or math.inf):
            return row
    return None


def _value(row: _Row | None, accuracy: str) -> float | None:
    column = accuracy if standard_of(accuracy) == "JIS" else accuracy[1:]
    cell = row.get(column) if row else None
    return float(cell) / 1000 if cell else None


def _larger_of_two(accuracy: str, tolerance: str, diameter: float, length: float) -> float | None:
    rows = _rows(accuracy, tolerance)
    by_diameter = _value(_band(rows, "diameter", diameter), accuracy)
    by_length = _value(_band(rows, "length", length), accuracy)
    return max(by_diameter, by_length) if by_diameter and by_length else None
