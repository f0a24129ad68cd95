"""Order codes, written and read by each maker's grammar."""

import re
from dataclasses import replace

from .hiwin_codes import hiwin_code, is_covered, read_hiwin_code
from .hiwin_shafts import hiwin_edition
from .lead_screws import is_by_designation
from .names import name_key, plain_name
from .nut import Nut
from .order import Order, Statement, amended
from .order_remarks import split_remarks
from .stock_shafts import numbered_shaft, stock_shaft, whole_length

__all__ = ["Order", "read_order", "stock_shaft", "write_order"]

_THK = re.compile(
    r"(?:thk)?(?P<model>[a-z]{2,4}[0-9]{4,5}[av]?(?:-[0-9]+(?:\.[0-9]+)?)?)"
    r"(?P<rotary>k?(?:uu|tt)?)(?P<lubricator>qz)?(?P<wiper>rr|ww|zz)?(?P<clearance>g[0ot123])?"
    r"(?:\+(?P<length>[0-9]{1,5})l(?P<accuracy>c[pt]?(?:10|[0-9]))?(?P<rolled>t)?(?P<stock>[aby])?"
    r"(?:-(?P<drive_end>[hj][123])(?P<far_end>k)?)?(?P<reversed>g)?)?"
)
_HERION = re.compile(
    r"(?:wmh)?(?:herion)?(?P<model>(?P<size>r[0-9]+-[0-9.]+)[a-z][0-9]-?[a-z]{3})"
    r"(?:\+(?P<shaft>(?P=size)-[0-9]{4}))?"
)
_ATLANTA = re.compile(
    r"(?:atlanta)?(?P<model>(?P<group>8[478])[0-9]{5})(?:\+(?P<shaft>8[356][0-9]{5}))?"
)
# Sellers of unbranded screws write SFU1605-600mm or SFU1605 L600.
_PLAIN = re.compile(
    r"(?P<model>.+?)[ -]+(?:l ?=? ?(?P<length>[0-9]{2,5})(?: ?mm)?|(?P<bare>[0-9]{2,5}) ?mm)"
    r"(?:[ -]+(?P<accuracy>[cpt](?:10|[0-9])))?"
)
LONGEST_NAME = 400
_ROTARY_SPLINES = ("BNS", "NS")


def read_order(code: str) -> Order | None:
    """What a code and its remarks say, or None if it is no code. Its model may not exist."""
    if len(code) > LONGEST_NAME:
        return None
    text, remarks = split_remarks(code)
    order = read_code(text) or (Order(model=text) if remarks else None)
    return with_statements(order, remarks, code) if order else None


def read_code(code: str) -> Order | None:
    """What a code without remarks says, in a maker's grammar or in our own."""
    if order := read_makers_code(code):
        return order
    if match := _PLAIN.fullmatch(" ".join(code.casefold().split())):
        length = float(match["length"] or match["bare"])
        return Order(model=match["model"], length=length, accuracy=(match[4] or "").upper())
    return None


def read_makers_code(code: str) -> Order | None:
    text = plain_name(code)
    if match := _THK.fullmatch(text):
        return _thk_order({key: value.upper() for key, value in match.groupdict("").items()})
    if match := _HERION.fullmatch(text):
        return Order(model=match["model"].upper(), shaft=(match["shaft"] or "").upper())
    if match := _ATLANTA.fullmatch(name_key(code)):
        hand = "left" if match["group"] == "88" else "right"
        return Order(model=match["model"], hand=hand, shaft=match["shaft"] or "")
    return read_hiwin_code(text)


def with_statements(order: Order, remarks: list[Statement], code: str) -> Order:
    """The order with its remarks. A stock shaft that is not cut keeps its own length."""
    for field, value in remarks:
        if field == "variant":
            order = replace(order, model=f"{order.model} {value}")
        elif field == "length" and order.length == whole_length(value):
            order = replace(order, length=value)  # a code holds only whole millimetres
        elif field == "accuracy" and is_covered(order, value):
            order = replace(order, accuracy=value)  # HIWIN's classes are fewer than ours
        else:
            order = amended(order, [(field, value)], code)
    if order.shaft and order.length is None and (row := numbered_shaft(order.shaft)):
        return replace(order, length=float(row["length"]))
    return order


def write_order(nut: Nut, order: Order) -> str:
    """The code for a nut on its shaft. A grammar leaves out what it has no symbol for."""
    if nut.maker == "THK":
        return _thk_code(nut, order)
    if hiwin_edition(nut):
        return hiwin_code(nut, order)
    if nut.maker == "WMH Herion":
        return " + ".join(filter(None, (nut.designation, stock_shaft(nut, order))))
    if nut.maker == "ATLANTA":
        number = dict(nut.extra).get(f"order_number_{order.hand or 'right'}", nut.designation)
        return " + ".join(filter(None, (number, stock_shaft(nut, order))))
    # Without the maker, TBI's designation is the name of the unbranded nut.
    model = nut.name if nut.maker == "TBI" else nut.designation
    if "seller" in dict(nut.extra):
        model = model.partition(" ")[0]  # the seller's letter is ours
    if order.length is None:
        return model
    accuracy = "" if is_by_designation(nut) else order.accuracy
    return f"{model} L{whole_length(order.length)}mm {accuracy}".strip()


def _thk_order(symbols: dict[str, str]) -> Order:
    accuracy = re.sub("^C([PT])", r"\1", symbols["accuracy"])
    if symbols["rolled"]:
        kind, accuracy = "rolled", accuracy or "C10"
    else:
        kind = "ground" if accuracy else ""
    return Order(
        model=symbols["model"],
        kind=kind,
        lubricator=bool(symbols["lubricator"]),
        wiper=symbols["wiper"],
        clearance=symbols["clearance"].replace("O", "0"),
        length=float(symbols["length"]) if symbols["length"] else None,
        accuracy=accuracy,
        stock=symbols["stock"],
        drive_end=symbols["drive_end"],
        far_end=symbols["far_end"],
        flange_reversed=bool(symbols["reversed"]),
        rotary_options=symbols["rotary"],
    )


def _thk_code(nut: Nut, order: Order) -> str:
    model = nut.designation.replace(" ", "")
    if model.startswith(_ROTARY_SPLINES):
        return model if order.length is None else f"{model}+{whole_length(order.length)}L"
    code = model + order.rotary_options + "QZ" * order.lubricator + order.wiper + order.clearance
    if order.length is None:
        return code
    accuracy = re.sub("^[PT]", lambda letter: f"C{letter[0].lower()}", order.accuracy)
    if nut.kind == "rolled":
        accuracy = "T" if accuracy == "C10" else f"{accuracy}T"
    ends = f"-{order.drive_end}{order.far_end}" if order.drive_end else ""
    reversed_flange = "G" * order.flange_reversed
    return f"{code}+{whole_length(order.length)}L{accuracy}{order.stock}{ends}{reversed_flange}"
