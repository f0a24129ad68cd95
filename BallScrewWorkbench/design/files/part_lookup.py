"""Finds the parts that a design file names, or reads those that it holds as tables."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from ...catalog.housing import Housing
from ...catalog.library import Catalog
from ...catalog.nut import Nut
from ...catalog.order_codes import Order, read_order
from ...catalog.part import Part
from ...catalog.plausible import check_plausible
from ...catalog.rows import read_part
from ...catalog.support import Support
from ...errors import InputError
from ...i18n import tr
from ...parsing.did_you_mean import nearest, quoted
from ..design import Design
from ..screw import IDEAL_ENDS


class Slot(NamedTuple):
    """Where a design names a part."""

    record: type[Part]
    table: str
    key: str

    @property
    def field(self) -> str:
        return f"{self.table}.{self.key}"


# By the attribute of Design, which is also the name of the table that may hold the part.
SLOTS = {
    "nut": Slot(Nut, "screw", "nut"),
    "drive_unit": Slot(Support, "supports", "drive_end"),
    "far_unit": Slot(Support, "supports", "far_end"),
    "housing": Slot(Housing, "screw", "housing"),
}


def with_parts(
    design: Design, tables: Mapping[str, Any], catalog: Catalog, copies: Catalog
) -> Design:
    """The design with its parts, and with their names spelt in full."""
    changes: dict[str, Any] = {}
    names: dict[str, dict[str, str]] = {"screw": {}, "supports": {}}
    for attribute, slot in SLOTS.items():
        name = getattr(getattr(design, slot.table), slot.key)
        kind = design.screw.kind if slot.record is Nut else ""
        if attribute in tables:
            part = _from_table(tables[attribute], attribute, name, kind)
        elif slot.record is Support and name.casefold() in IDEAL_ENDS:
            names[slot.table][slot.key] = name.casefold()
            continue
        elif name:
            part = _find(slot, name, kind, catalog, copies)
        else:
            continue
        changes[attribute] = part
        names[slot.table][slot.key] = part.name
    for table, spelt in names.items():
        changes[table] = replace(getattr(design, table), **spelt)
    return replace(design, **changes)


def order_in(name: str, catalog: Catalog, copies: Catalog) -> Order | None:
    """What a nut's name says beyond the model, if it is an order code."""
    order = read_order(name)
    if order is None or order == Order(model=order.model):
        return None
    if order.hand:
        return order  # an order number, which also counts as a name
    return None if copies.named(name) or catalog.knows(name, "nut") else order


def _from_table(table: object, attribute: str, name: str, kind: str) -> Part:
    slot = SLOTS[attribute]
    part = read_part(slot.record, table, attribute)
    check_plausible(part, lambda column: f"{attribute}.{column}")
    if name and not Catalog([part]).named(name):
        raise InputError(
            tr("Give {field} or a [{table}] table, not both.", field=slot.field, table=attribute)
        )
    if isinstance(part, Nut) and kind and part.kind not in ("", kind):
        raise InputError(
            tr("screw.kind is {kind}, but nut.kind is {other}.", kind=kind, other=part.kind)
        )
    return part


def _find(slot: Slot, name: str, kind: str, catalog: Catalog, copies: Catalog) -> Part:
    category = slot.record.category
    if len(own := copies.named(name, kind, category)) == 1:
        return own[0]
    try:
        part = catalog.find(name, kind, category)
    except InputError as error:
        order = read_order(name)
        if order and len(own := copies.named(order.model, kind or order.kind, category)) == 1:
            return own[0]
        if slot.record is Support and (ends := nearest(name, IDEAL_ENDS, 1, 0.7)):
            cause = tr("{name} is not known. Did you mean {end}?", name=quoted(name), end=ends[0])
        else:
            cause = str(error)
        raise InputError(f"{slot.field}: {cause}") from error
    return copies.current(part) or part
