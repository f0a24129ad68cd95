"""The standard ends with which sellers deliver a trade screw."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from .nut import Nut
from .shipped import TRADE_MAKERS
from .support import Support
from .tables import table

_TEXTS = ("journal_fit", "lock_thread")
_LENGTHS = (
    "end_length", "lock_thread_length", "stub_diameter", "stub_length", "groove_diameter",
    "groove_width", "groove_position",
)  # fmt: skip


@dataclass(frozen=True)
class KitEnd:
    machined_as: Support  # the unit, with the sellers' shaft end in place of its maker's
    other_end_length: float | None  # what some sellers cut instead
    is_measured: bool  # in a builder's model, for want of a seller's drawing


def is_trade(nut: Nut) -> bool:
    """Whether many sellers offer the screw in kits: an unbranded one, or TBI's original."""
    return nut.maker in TRADE_MAKERS and not nut.is_trapezoidal


def kit_rows(nut: Nut) -> list[dict[str, str]]:
    rows = table("generic/tables/kit-ends") if is_trade(nut) else ()
    return [row for row in rows if float(row["nominal_diameter"]) == nut.nominal_diameter]


@lru_cache(maxsize=1024)
def kit_end(nut: Nut, unit: Support) -> KitEnd | None:
    """None if no standard end is known for this unit on this screw."""
    for row in kit_rows(nut):
        if unit.series in row["units"].split() and unit.bore == float(row["bore"]):
            sizes: dict[str, Any] = {key: row[key] for key in _TEXTS if row[key]}
            sizes |= {key: float(row[key]) for key in _LENGTHS if row[key]}
            other = row["other_end_length"]
            return KitEnd(
                replace(unit, end_form="", **sizes),
                float(other) if other else None,
                row["basis"] == "model",
            )
    return None
