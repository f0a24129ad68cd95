"""The overall lengths in which a screw can be bought from stock."""

from .kit_ends import is_trade
from .nut import Nut
from .tables import table

_SHAFT_TABLES = {"ATLANTA": "atlanta/tables/shafts", "WMH Herion": "herion/tables/shafts"}


def stock_lengths(nut: Nut, hand: str = "right") -> tuple[float, ...]:
    """Shortest first. Empty if no source gives any."""
    lengths = set(_listed(nut, hand))
    if hand == "right" or (nut.hand == "left" and not lengths):
        lengths |= set(nut.stock_lengths)
    return tuple(sorted(lengths))


def next_stock_length(nut: Nut, hand: str, length: float) -> float | None:
    """The shortest that is at least this long."""
    return next((each for each in stock_lengths(nut, hand) if each >= length - 1e-6), None)


def _listed(nut: Nut, hand: str) -> list[float]:
    if is_trade(nut) and hand == "right":
        return [
            float(length)
            for row in table("generic/tables/stock-lengths")
            if float(row["nominal_diameter"]) == nut.nominal_diameter
            for length in row["lengths"].split()
        ]
    if nut.maker not in _SHAFT_TABLES:
        return []
    return [
        float(row["length"])
        for row in table(_SHAFT_TABLES[nut.maker])
        if (float(row["nominal_diameter"]), float(row["lead"])) == (nut.nominal_diameter, nut.lead)
        and (row.get("kind", "rolled"), row.get("hand", "right")) == (nut.kind, hand)
        and not row.get("material", "").startswith("X")  # stainless steel
    ]
