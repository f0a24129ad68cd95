"""Metric bolts and threads by their names."""

import math
import re

_BOLT_SIZES = (1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48)
_CLEARANCE_HOLES = {
    2: 2.4, 2.5: 2.9, 3: 3.4, 4: 4.5, 5: 5.5, 6: 6.6, 8: 9.0, 10: 11.0, 12: 13.5, 14: 15.5,
    16: 17.5, 20: 22.0, 24: 26.0,
}  # fmt: skip
_HEADS = {2: 3.8, 2.5: 4.5, 3: 5.5, 4: 7.0, 5: 8.5, 6: 10.0, 8: 13.0, 10: 16.0, 12: 18.0}
_LENGTHS = (4, 5, 6, 8, 10, 12, 16, *range(20, 71, 5), *range(80, 161, 10))


def thread_diameter(thread: str) -> float | None:
    """Of "M8x1", of a pipe thread such as "PT1/8", or of a plain bore such as "3"."""
    if "1/8" in thread:
        return 9.7
    found = re.fullmatch(r"[MØ]?\s*(\d+(?:[.,]\d+)?)\s*(?:[x×].*)?", thread.strip(), re.IGNORECASE)
    return (float(found[1].replace(",", ".")) or None) if found else None


def bolt_for(hole_diameter: float) -> str:
    """The largest metric bolt that the hole clears."""
    size = max((size for size in _BOLT_SIZES if size < hole_diameter - 0.15), default=None)
    return f"M{size:g}" if size else ""


def clearance_hole(thread: str) -> float:
    """ISO 273, medium series."""
    size = thread_diameter(thread) or 0.0
    return _CLEARANCE_HOLES.get(size, round(1.1 * size, 1))


def head_diameter(thread: str) -> float:
    """Of a socket head cap screw, ISO 4762."""
    size = thread_diameter(thread) or 0.0
    return _HEADS.get(size, 1.5 * size)


def longest_bolt(most: float) -> int:
    """The longest standard length within a limit."""
    return max((length for length in _LENGTHS if length <= most), default=_LENGTHS[0])


def shortest_bolt(least: float) -> int:
    """The shortest standard length that reaches."""
    return next((n for n in _LENGTHS if n >= least), 20 * math.ceil(least / 20))
