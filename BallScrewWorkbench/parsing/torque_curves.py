"""Torque-speed curves as text, such as `300 1.4; 600 0.9`: rpm and N·m for each point."""

import json
import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ..errors import InputError
from ..i18n import tr
from .did_you_mean import quoted
from .fields import read_value
from .schema import Spec

MOST_POINTS = 1000
_RPM = Spec("rpm", "", least=0, most=1e6)
_TORQUE = Spec("torque", "", least=0, most=1e6)
_CONDITIONS = re.compile(r"\s*(?:([\d.,]+)\s*V)?\s*(?:([\d.,]+)\s*A)?\s*", re.IGNORECASE)

Points = tuple[tuple[float, float], ...]


class MeasuredCurve(NamedTuple):
    points: Points
    voltage: float | None = None
    current: float | None = None


def read_points(given: object, field: str) -> Points:
    """From a text or a list of pairs, in the order of rising speed."""
    pairs = _pairs(given) if isinstance(given, str) else given
    if not isinstance(pairs, list | tuple) or not all(
        isinstance(pair, list | tuple) and len(pair) == 2 for pair in pairs
    ):
        raise InputError(
            tr(
                "{field}: give pairs of rpm and N·m, as in [[300, 1.4], [600, 0.9]] or "
                '"300 1.4; 600 0.9", or the name of a CSV file.',
                field=field,
            )
        )
    if not 0 < len(pairs) <= MOST_POINTS:
        raise InputError(tr("{field} must have 1 to {most} points.", field=field, most=MOST_POINTS))
    points = sorted(
        {
            (read_value(rpm, _RPM, f"{field}[{n}]"), read_value(torque, _TORQUE, f"{field}[{n}]"))
            for n, (rpm, torque) in enumerate(pairs, 1)
        }
    )
    for (rpm, _), (following, _) in pairwise(points):
        if rpm == following:
            raise InputError(
                tr("{field} has two torques at {rpm} rpm.", field=field, rpm=f"{rpm:g}")
            )
    if not (points[0][1] and points[-1][0]):
        raise InputError(
            tr("{field} must start with a torque above 0 and end above 0 rpm.", field=field)
        )
    return tuple(points)


def _pairs(text: str) -> object:
    if not text.lstrip().startswith("["):
        return [point.split() for point in text.split(";") if point.strip()]
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        return None


def points_text(points: Iterable[tuple[float, float]]) -> str:
    return "; ".join(f"{rpm:.10g} {torque:.10g}" for rpm, torque in points)


@lru_cache(maxsize=256)
def read_curves(text: str, field: str = "curve") -> tuple[MeasuredCurve, ...]:
    """Curves with | between them. Each may start with its conditions, as in `36 V 2.8 A:`."""
    curves = []
    for part in filter(str.strip, text.split("|")):
        head, _, points = part.rpartition(":")
        if not (conditions := _CONDITIONS.fullmatch(head)):
            raise InputError(
                tr(
                    "{field}: write the voltage and current as in 36 V 2.8 A, not {value}.",
                    field=field,
                    value=quoted(head),
                )
            )
        numbers = (
            read_value(number, Spec("number", "", above=0), field) if number else None
            for number in conditions.groups()
        )
        curves.append(MeasuredCurve(read_points(points, field), *numbers))
    return tuple(curves)


def highest_torque(text: str) -> float:
    """On any of the curves. Zero if there is none."""
    return max((torque for curve in read_curves(text) for _, torque in curve.points), default=0.0)
