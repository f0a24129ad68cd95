"""The shafts that WMH Herion and ATLANTA sell by number, to be cut and machined."""

import math

from .names import name_key
from .nut import Nut
from .order import Order
from .tables import table

STOCK_MAKERS = {"WMH Herion": "herion", "ATLANTA": "atlanta"}
# ATLANTA prints 0.05 mm in 300 mm. WMH Herion rolls classes 5 and 7, and does not say which of
# them it stocks.
STOCK_GRADE = 7


def stock_shaft(nut: Nut, order: Order) -> str:
    """The number of the shortest one that is long enough, and of the order's hand and class."""
    if order.length is None or not is_stock_class(nut, order.accuracy):
        return ""
    fitting = [
        row
        for row in _rows(nut, order.hand or "right")
        if float(row["length"]) >= whole_length(order.length)
    ]
    return min(fitting, key=lambda row: float(row["length"]))["order_number"] if fitting else ""


def is_stock_class(nut: Nut, accuracy: str) -> bool:
    """Whether a stock shaft meets the class. Classes do not apply to a trapezoidal thread."""
    return nut.is_trapezoidal or not accuracy or int(accuracy[1:]) >= STOCK_GRADE


def longest_stock(nut: Nut, hand: str) -> float | None:
    return max((float(row["length"]) for row in _rows(nut, hand)), default=None)


def numbered_shaft(number: str) -> dict[str, str] | None:
    rows = (row for folder in STOCK_MAKERS.values() for row in table(f"{folder}/tables/shafts"))
    return next((row for row in rows if name_key(row["order_number"]) == name_key(number)), None)


def whole_length(length: float) -> int:
    """Rounded up, so that the shaft is never short."""
    return math.ceil(length - 1e-6)


def _rows(nut: Nut, hand: str) -> list[dict[str, str]]:
    if nut.maker not in STOCK_MAKERS or nut.hand not in ("", "both", hand):
        return []
    wanted = (nut.nominal_diameter, nut.lead, nut.kind, hand)
    return [
        row
        for row in table(f"{STOCK_MAKERS[nut.maker]}/tables/shafts")
        if not row.get("material", "").startswith("X")  # stainless steel
        and wanted == (float(row["nominal_diameter"]), float(row["lead"]),
                       row.get("kind", "rolled"), row.get("hand", "right"))
    ]  # fmt: skip
