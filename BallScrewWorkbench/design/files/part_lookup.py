"""Finds the parts that a design file names, or reads those that it holds as tables."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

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
from ..part_kinds import NAMED_ROLES, Role
from ..screw import IDEAL_ENDS


def with_parts(
    design: Design, tables: Mapping[str, Any], catalog: Catalog, copies: Catalog
) -> Design:
    """The design with its parts, and with their names spelt in full."""
    changes: dict[str, Any] = {}
    names: dict[str, dict[str, str]] = {role.table: {} for role in NAMED_ROLES}
    for role in NAMED_ROLES:
        name = role.named(design)
        kind = design.screw.kind if role.kind.record is Nut else ""
        if role.attribute in tables:
            part = _from_table(tables[role.attribute], role, name, kind)
        elif role.kind.record is Support and name.casefold() in IDEAL_ENDS:
            names[role.table][role.key] = name.casefold()
            continue
        elif name:
            part = _find(role, name, kind, catalog, copies)
        else:
            continue
        changes[role.attribute] = part
        names[role.table][role.key] = part.name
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


def _from_table(table: object, role: Role, name: str, kind: str) -> Part:
    attribute = role.attribute
    part = read_part(role.kind.record, table, attribute)
    check_plausible(part, lambda column: f"{attribute}.{column}")
    if name and not Catalog([part]).named(name):
        raise InputError(
            tr("Give {field} or a [{table}] table, not both.", field=role.setting, table=attribute)
        )
    if isinstance(part, Nut) and kind and part.kind not in ("", kind):
        raise InputError(
            tr("screw.kind is {kind}, but nut.kind is {other}.", kind=kind, other=part.kind)
        )
    return part


def _find(role: Role, name: str, kind: str, catalog: Catalog, copies: Catalog) -> Part:
    category = role.kind.record.category
    if len(own := copies.named(name, kind, category)) == 1:
        return own[0]
    try:
        part = catalog.find(name, kind, category)
    except InputError as error:
        order = read_order(name)
        if order and len(own := copies.named(order.model, kind or order.kind, category)) == 1:
            return own[0]
        if role.kind.record is Support and (ends := nearest(name, IDEAL_ENDS, 1, 0.7)):
            cause = tr("{name} is not known. Did you mean {end}?", name=quoted(name), end=ends[0])
        else:
            cause = str(error)
        raise InputError(f"{role.setting}: {cause}") from error
    return copies.current(part) or part
