"""What a part's name or an order code says."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from ..errors import InputError
from ..i18n import tr
from ..parsing.did_you_mean import quoted

Statement = tuple[str, Any]  # a field of Order, and its value


@dataclass(frozen=True, kw_only=True)
class Order:
    """What it leaves open is empty."""

    model: str
    kind: str = ""
    hand: str = ""
    lubricator: bool = False
    wiper: str = ""
    clearance: str = ""
    preload: str = ""
    length: float | None = None  # of the shaft, from tip to tip
    thread_length: float | None = None  # HIWIN
    accuracy: str = ""
    shaft: str = ""  # WMH Herion and ATLANTA: the number of a stock shaft
    stock: str = ""  # THK: A or B without machined ends, Y with them
    drive_end: str = ""  # THK: H1 to H3 or J1 to J3
    far_end: str = ""  # THK: K
    drive_stub: str = ""  # where no end code gives it
    ends: str = ""  # without an end code: "standard" for the sellers', or "unit" for a drawing
    flange_reversed: bool = False  # it faces the far end
    rotary_options: str = ""  # THK: K for a rotary nut's flange, UU or TT for its bearing's seals
    notes: str = ""  # words that no other field stands for


def amended(order: Order, statements: Iterable[Statement], name: str) -> Order:
    """The order with what the rest of its name says. A contradiction raises InputError."""
    for field, value in statements:
        earlier = getattr(order, field)
        if field == "notes":
            value = joined_notes(earlier, value)
        elif earlier and earlier != value:
            first, second = (f"{v:g} mm" if field == "length" else v for v in (earlier, value))
            raise InputError(
                tr(
                    "{name} says both {first} and {second}. Keep one of them.",
                    name=quoted(name), first=first, second=second,
                )
            )  # fmt: skip
        order = replace(order, **{field: value})
    return order


def in_short(order: Order) -> str:
    """Length, class and hand, as they may follow any nut's name."""
    length = f"{order.length:g}mm" if order.length else ""
    return " ".join(filter(None, (length, order.accuracy, "LH" * (order.hand == "left"))))


def joined_notes(*notes: str) -> str:
    """Each word once."""
    return " ".join(dict.fromkeys(" ".join(notes).split()))
