"""A design's order code, and the settings that an order code stands for."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..catalog.options import clearance_classes
from ..catalog.order_codes import Order, stock_shaft, write_order
from ..catalog.support import Support
from ..errors import InputError
from ..i18n import tr
from ..parsing.fields import read_value
from ..parsing.schema import specs
from .design import Design
from .layout.installing import install
from .layout.shaft_end import STUB_FORMS
from .preload import preload_force
from .screw import MAX_LENGTH, Screw

_THK_CLEARANCES = ("G0", "GT", "G1", "G2", "G3")
_STOCK_MAKERS = ("WMH Herion", "ATLANTA")


def order_code(design: Design) -> str:
    """The code of the nut on its shaft. What the code cannot say follows in brackets."""
    order = _order(design)
    code = write_order(design.chosen_nut, order)
    remarks = _remarks(design, order)
    return f"{code} ({'; '.join(remarks)})" if remarks else code


def order_settings(order: Order) -> dict[str, Any]:
    """The keys of `[screw]` that an order code decides."""
    stubs = {form: stub for stub, form in STUB_FORMS.items()}
    settings = {
        key: getattr(order, key)
        for key in ("kind", "hand", "lubricator", "wiper", "clearance", "accuracy")
    }
    settings["drive_stub"] = stubs.get(order.drive_end[1:])
    settings["flange_toward"] = order.flange_reversed and "far_end"
    return {
        key: read_value(value, specs(Screw)[key][0], f"screw.nut ({key})")
        for key, value in settings.items()
        if value
    }


def with_order(design: Design, order: Order, given: Mapping[str, Any]) -> Design:
    """Applies the order code in screw.nut. `given` are the keys that `[screw]` sets itself."""
    settings = order_settings(order)
    for key, value in settings.items():
        if str(given.get(key, value)).casefold() != str(value).casefold():
            raise InputError(
                tr(
                    "screw.{key} is {given}, but the order code in screw.nut says {value}.",
                    key=key,
                    given=given[key],
                    value=value,
                )
            )
    design = replace(design, screw=replace(design.screw, **settings))
    if order.length is None or _has_length(design):
        return design
    return replace(design, screw=replace(design.screw, thread_length=_thread(design, order.length)))


def _thread(design: Design, overall_length: float) -> float | None:
    """The thread that is left between the machined ends. None until both ends are chosen."""
    if not (design.supports.drive_end and design.supports.far_end):
        return None
    trial = replace(design.screw, thread_length=MAX_LENGTH / 10)
    shaft = install(replace(design, screw=trial, supports=replace(design.supports, span=None)))
    thread = overall_length - (shaft.overall_length - shaft.thread_length)
    if not 0 < thread <= MAX_LENGTH:
        raise InputError(
            tr("screw.nut: a shaft of {length} mm is out of range.", length=f"{overall_length:g}")
        )
    return round(thread, 6)


def _has_length(design: Design) -> bool:
    return bool(design.screw.stroke or design.screw.thread_length)


def _order(design: Design) -> Order:
    nut, screw, supports = design.chosen_nut, design.screw, design.supports
    complete = _has_length(design) and supports.drive_end and supports.far_end
    order = Order(
        model=nut.designation,
        hand=screw.hand,
        length=install(design).overall_length if complete else None,
        accuracy=screw.accuracy,
    )
    if nut.maker != "THK":
        return order
    drive_form, far_form = _end_form(design.drive_unit), _end_form(design.far_unit)
    coded = drive_form in ("H", "J") and (far_form == "K" or supports.far_end == "free")
    finished = nut.series == "BNK" and order.length in nut.stock_lengths
    coded = coded and not finished
    return replace(
        order,
        stock="Y" if finished else "",
        lubricator=screw.lubricator,
        wiper=screw.wiper,
        clearance=_thk_clearance(design),
        drive_end=drive_form + STUB_FORMS[screw.drive_stub] if coded else "",
        far_end=far_form if coded else "",
        flange_reversed=screw.flange_toward == "far_end" and nut.body != "rotary",
    )


def _end_form(unit: Support | None) -> str:
    return unit.end_form if unit and unit.maker == "THK" else ""


def _thk_clearance(design: Design) -> str:
    nut, chosen = design.chosen_nut, design.screw.clearance.upper()
    if chosen:
        return chosen if chosen in _THK_CLEARANCES else ""
    if preload_force(design) and (nut.kind == "ground" or nut.preload):
        return "G0"
    offered = clearance_classes(nut)
    return offered[0] if len(offered) == 1 and nut.kind == "ground" else ""


def _remarks(design: Design, order: Order) -> list[str]:
    nut, screw = design.chosen_nut, design.screw
    remarks = []
    if screw.hand == "left" and "order_number_left" not in dict(nut.extra):
        remarks.append(tr("left-hand thread"))
    if screw.clearance and not order.clearance:
        remarks.append(tr("axial play {play}", play=screw.clearance))
    if screw.preload and (force := preload_force(design)) is not None:
        remarks.append(tr("preload {force} N", force=f"{force:.0f}"))
    if order.length is None:
        return remarks
    if nut.maker in _STOCK_MAKERS:
        length = f"{order.length:g}"
        if stock_shaft(nut, order):
            remarks.append(tr("shaft cut to {length} mm", length=length))
        else:
            remarks.append(tr("no stock shaft: ask for {length} mm", length=length))
    if not (order.drive_end or order.stock) and (design.drive_unit or design.far_unit):
        remarks.append(tr("ends to drawing"))
    return remarks
