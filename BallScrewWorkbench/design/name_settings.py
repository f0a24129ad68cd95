"""The settings that a nut's name or order code stands for."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..catalog.library import Catalog
from ..catalog.names import name_key
from ..catalog.order import Order, joined_notes
from ..catalog.stock_shafts import stock_shaft
from ..errors import InputError
from ..i18n import tr
from ..parsing.fields import read_value
from ..parsing.schema import specs
from ..parsing.units import parse_quantity
from .design import Design
from .end_codes import suits_supports
from .layout.ends import is_bought, with_named_length
from .layout.shaft_end import STUB_FORMS
from .layout.stations import stations
from .preload import preload_force
from .screw import Screw

_NAMED_ALIKE = ("kind", "hand", "lubricator", "wiper", "clearance", "preload", "accuracy")
_PRELOAD_ROUNDING = 0.5  # N, in a written code


def split_name(text: str, catalog: Catalog, category: str = "nut") -> tuple[str, dict[str, Any]]:
    """Typed text as the name to search for, and the keys of `[screw]` that the rest of it sets.

    "RM1605 C5 x 600" gives "SFU1605", with the accuracy C5 and the overall length 600. The name
    may fit several parts. Text that is not wholly understood comes back as it is, with no keys.
    """
    with suppress(InputError):
        if order := catalog.read(text, category):
            return order.model, order_settings(order) if category == "nut" else {}
    return text, {}


def order_settings(order: Order) -> dict[str, Any]:
    """The keys of `[screw]` that a name decides."""
    stubs = {form: stub for stub, form in STUB_FORMS.items()}
    settings = {key: getattr(order, key) for key in _NAMED_ALIKE} | {
        "overall_length": order.length,
        "drive_stub": stubs.get(order.drive_end[1:], order.drive_stub),
        "flange_toward": order.flange_reversed and "far_end",
        "order_notes": joined_notes(
            *re.findall("K|UU|TT", order.rotary_options), order.stock.strip("Y"), order.notes
        ),
    }
    return {
        key: read_value(value, specs(Screw)[key][0], f"screw.nut ({key})")
        for key, value in settings.items()
        if value or (key == "overall_length" and value is not None)
    }


def with_order(design: Design, order: Order, given: Mapping[str, Any]) -> Design:
    """Applies the name in screw.nut. `given` are the keys that `[screw]` sets itself."""
    settings = order_settings(order)
    notes = joined_notes(design.screw.order_notes, settings.pop("order_notes", ""))
    for key, value in settings.items():
        if key in given and not _agree(design, key, given[key], value):
            raise _clash(key, given[key], value)
    unset = {key: value for key, value in settings.items() if key not in given}
    design = replace(design, screw=replace(design.screw, **unset))
    if order.ends and not design.screw.ends and is_bought(design):
        design = replace(design, screw=replace(design.screw, ends=order.ends))
    if order.length:
        design = with_named_length(design, order.length)
        _check_length(design)
    notes = joined_notes(notes, *_unmet_symbols(design, order))
    return replace(design, screw=replace(design.screw, order_notes=notes))


def _check_length(design: Design) -> None:
    """A length that leaves no stroke is the name's fault, so the error points there."""
    if not (design.supports.drive_end and design.supports.far_end):
        return
    try:
        stations(design)
    except InputError as error:
        if (message := str(error)).startswith("screw.overall_length"):
            raise InputError(message.replace("screw.overall_length", "screw.nut", 1)) from error


def _agree(design: Design, key: str, given: Any, named: Any) -> bool:
    if str(given).casefold() == str(named).casefold():
        return True
    if key == "preload":
        forces = (
            preload_force(replace(design, screw=replace(design.screw, preload=text)))
            for text in (given, named)
        )
        first, second = (math.nan if force is None else force for force in forces)
        return abs(first - second) <= _PRELOAD_ROUNDING
    if key == "clearance" and not (given[0].isalpha() or named[0].isalpha()):
        given, named = (parse_quantity(v, "length", "screw.clearance") for v in (given, named))
    return isinstance(named, float) and math.isclose(given, named, abs_tol=1e-6)


def _clash(key: str, given: Any, named: Any) -> InputError:
    if key == "overall_length":
        given, named = f"{given:g} mm", f"{named:g} mm"
    return InputError(
        tr(
            "screw.{key} is {given}, but the name in screw.nut says {value}. Keep one of them.",
            key=key,
            given=given,
            value=named,
        )
    )


def _unmet_symbols(design: Design, order: Order) -> list[str]:
    """An end code, a stock shaft or a thread length that the design would not order by itself."""
    symbols = []
    ends = order.drive_end + order.far_end
    if ends and not suits_supports(ends, design):
        symbols.append(ends)
    wanted = replace(order, hand=design.screw.hand, accuracy=design.screw.accuracy)
    if order.shaft and name_key(order.shaft) != name_key(stock_shaft(design.chosen_nut, wanted)):
        symbols.append(order.shaft)
    if order.thread_length and not _has_thread(design, order.thread_length):
        symbols.append(f"thread={order.thread_length:g}mm")
    return symbols


def _has_thread(design: Design, length: float) -> bool:
    """To the whole millimetre that a code holds."""
    with suppress(InputError):
        if design.supports.drive_end and design.supports.far_end:
            return abs(stations(design).thread_length - length) < 1
    return False
