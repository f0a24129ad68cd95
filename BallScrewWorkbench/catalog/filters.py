"""Narrows a list of parts, for `catalog list` and the panel's table."""

import math
from collections.abc import Iterable
from typing import TypeVar

from ..errors import InputError
from ..i18n import tr
from ..parsing.did_you_mean import hint, quoted
from ..parsing.units import parse_quantity
from .names import maker_keys, name_key
from .nut import NUT_KINDS
from .part import Part
from .rows import RECORDS
from .shipped import TRADE_MAKERS

TRADE = "trade"

P = TypeVar("P", bound=Part)


def filter_parts(
    parts: Iterable[P],
    *,
    maker: str | None = None,
    series: str | None = None,
    diameter: float | str | None = None,
    lead: float | str | None = None,
    kind: str | None = None,
    category: str | None = None,
) -> list[P]:
    """The parts that meet every filter given. A support has the diameters that it suits.

    A maker, series, kind or category that does not exist raises InputError.
    """
    kept = everything = list(parts)
    if maker:
        makers = _named(maker, "maker", {part.maker for part in everything})
        kept = [part for part in kept if part.maker in makers]
    if series:
        families = _named(series, "series", {part.series for part in everything})
        kept = [part for part in kept if part.series in families]
    if kind:
        kinds = _named(kind, "kind", NUT_KINDS)
        kept = [part for part in kept if getattr(part, "kind", "") in kinds]
    if category:
        categories = _named(category.casefold().removesuffix("s"), "category", RECORDS)
        kept = [part for part in kept if part.category in categories]
    if diameter not in (None, ""):
        size = parse_quantity(diameter, "length", "diameter")
        kept = [part for part in kept if _among(size, _diameters(part))]
    if lead not in (None, ""):
        size = parse_quantity(lead, "length", "lead")
        kept = [part for part in kept if _among(size, [getattr(part, "lead", math.nan)])]
    return kept


def preferred_makers(prefer: str | None, parts: Iterable[Part]) -> frozenset[str]:
    """The makers that a preference stands for: "trade", or one maker. Others raise InputError."""
    if not (prefer and prefer.strip()):
        return frozenset()
    makers = _named(prefer, "prefer", {TRADE, *(part.maker for part in parts)})
    return frozenset(TRADE_MAKERS if TRADE in makers else makers)


def _named(word: str, field: str, choices: Iterable[str]) -> set[str]:
    choices = sorted(filter(None, choices))
    key = name_key(word)
    found = {
        choice
        for choice in choices
        if key in (maker_keys(choice) if field in ("maker", "prefer") else (name_key(choice),))
    }
    if not found:
        message = tr("{field}: {value} is not known.", field=field, value=quoted(word))
        raise InputError(f"{message} {hint(word, choices)}")
    return found


def _diameters(part: Part) -> tuple[float, ...]:
    return getattr(part, "screw_diameters", (getattr(part, "nominal_diameter", math.nan),))


def _among(size: float, sizes: Iterable[float]) -> bool:
    return any(math.isclose(size, other, abs_tol=1e-3) for other in sizes)
