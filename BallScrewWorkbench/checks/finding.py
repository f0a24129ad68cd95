"""How a check states what it found. `run` adds the id and the title."""

import math
from collections.abc import Callable, Sequence
from contextvars import ContextVar
from dataclasses import replace
from typing import Any, TypeAlias

from ..i18n import localised, tr
from .result import Check, Step, Verdict

# Formulas take one number, or an array with one number a nut.
Number: TypeAlias = Any

_HUGE = 1e300


class MissingData(Exception):
    """A check cannot be made. The message says what to give."""


# Set while a selection tries candidates, whose texts nobody reads.
UNWORDED = ContextVar("unworded", default=False)


def figure(value: float, unit: str = "") -> str:
    """A number to four significant digits, or whole up to a million, with its unit."""
    if UNWORDED.get():
        return ""
    text = f"{value:.0f}" if 1e3 <= abs(value) < 1e6 else f"{value + 0.0:.4g}"
    text = text.replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")
    return f"{localised(text)}{'' if unit == '°' else ' '}{unit}".strip()


def at_most(value: float, unit: str = "") -> str:
    """An upper limit, rounded down so that the printed figure itself passes."""
    return figure(_rounded(value, math.floor), unit)


def at_least(value: float, unit: str = "") -> str:
    """A lower limit, rounded up so that the printed figure itself passes."""
    return figure(_rounded(value, math.ceil), unit)


def _rounded(value: float, direction: Callable[[float], int]) -> float:
    if not 1 / _HUGE < value < _HUGE:
        return min(max(value, 0.0), _HUGE)
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return float(direction(round(value / step, 9)) * step)


def stated(
    verdict: Verdict, message: str, remedy: str = "", working: Sequence[Step] = (), **details: Any
) -> Check:
    """A finding without a demand and a capacity. The details are further fields of Check."""
    return Check(
        id="",
        title="",
        verdict=verdict,
        message=f"{message} {remedy}".strip(),
        remedy=remedy,
        formula="\n".join(step.formula for step in working),
        worked="\n".join(step.worked for step in working),
        **details,
    )


def skipped(message: str) -> Check:
    return stated("skipped", message)


def compared(
    demand: float, capacity: float, unit: str, message: str, remedy: str, **details: Any
) -> Check:
    """Passes when the demand is within the capacity; the remedy shows only otherwise."""
    demand, capacity = min(float(demand), _HUGE), min(float(capacity), _HUGE)
    holds = demand <= capacity * (1 + 1e-12)
    utilisation = min(demand / capacity, _HUGE) if capacity > 0 else None
    return stated(
        "pass" if holds else "fail",
        message,
        "" if holds else remedy,
        demand=demand,
        capacity=capacity,
        unit=unit,
        utilisation=utilisation,
        **details,
    )


def warned(check: Check, message: str, remedy: str) -> Check:
    """Turns a pass into a warning. A failure stays as it is."""
    if check.verdict == "fail":
        return check
    return replace(
        check, verdict="warn", message=f"{check.message} {message} {remedy}", remedy=remedy
    )


def severest(checks: list[Check]) -> Check:
    """Of several findings on one matter, the one that decides."""
    return max(
        checks,
        key=lambda check: (
            check.verdict == "fail",
            check.verdict == "warn",
            check.utilisation or 0,
        ),
    )


def unasked(message: str) -> Check:
    """A result for which the design sets no limit."""
    return skipped(message + " " + tr("No limit is given."))


def with_limit(message: str, limit: float, unit: str) -> str:
    return message + " " + tr("The limit is {limit}.", limit=figure(limit, unit))


def with_requirement(message: str, least: float, unit: str) -> str:
    return message + " " + tr("At least {least} is required.", least=figure(least, unit))
