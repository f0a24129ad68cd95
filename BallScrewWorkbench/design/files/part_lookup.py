"""Finds the parts that a design file names, or reads those that it holds as tables."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...catalog.lead_screws import is_by_designation, with_named_thread
from ...catalog.library import Catalog
from ...catalog.nut import Nut
from ...catalog.order import Order, in_short, joined_notes
from ...catalog.part import Part
from ...catalog.plausible import check_plausible
from ...catalog.rows import read_part
from ...catalog.support import Support
from ...errors import InputError
from ...i18n import tr
from ...parsing.did_you_mean import misspelt, quoted
from ...parsing.faults import Faults
from ..design import Design
from ..motor import MADE_MOUNTS
from ..part_kinds import ROLES, ROW_ROLES, Role
from ..pose import DRIVE_SUPPORT
from ..screw import IDEAL_ENDS

# Where the rest of a name is kept, for the parts whose names set nothing.
_SUFFIX_KEYS = {
    "supports.drive_end": "drive_suffix",
    "supports.far_end": "far_suffix",
    "screw.housing": "order_notes",
}


def with_parts(
    design: Design, tables: Mapping[str, Any], catalog: Catalog, copies: Catalog
) -> Design:
    """The design with its parts, and with their names spelt in full."""
    design = _with_bracket_at_drive_end(design, tables, catalog, copies)
    changes: dict[str, Any] = {}
    names: dict[str, dict[str, str]] = {role.table: {} for role in ROW_ROLES}
    faults = Faults()
    for role in ROW_ROLES:
        name, spelt = role.named(design), names[role.table]
        kind = design.screw.kind if role.record is Nut else ""
        with faults:
            if role.attribute in tables:
                changes[role.attribute] = _from_table(tables[role.attribute], role, name, kind)
            elif role.record is Support and name.casefold() in IDEAL_ENDS:
                spelt[role.key] = name.casefold()
            elif name:
                changes[role.attribute] = _find(role, name, kind, catalog, copies)
                spelt |= _suffix(design, role, catalog, copies)
        if role.attribute in changes:
            spelt[role.key] = changes[role.attribute].name
    faults.raise_any()
    for table, spelt in names.items():
        changes[table] = replace(getattr(design, table), **spelt)
    return replace(design, **changes)


def _with_bracket_at_drive_end(
    design: Design, tables: Mapping[str, Any], catalog: Catalog, copies: Catalog
) -> Design:
    """A bought bracket is the drive end's support unit, under whichever key it is named."""
    name, role = design.motor.mount, ROLES[DRIVE_SUPPORT]
    if name.casefold() in ("", *MADE_MOUNTS):
        return replace(design, motor=replace(design.motor, mount=name.casefold()))
    own = [_from_table(tables[role.attribute], role, "", "")] if role.attribute in tables else []
    brackets = [
        unit
        for unit in (*own, *copies.supports, *catalog.supports)
        if isinstance(unit, Support) and unit.carries_motor
    ]
    found = Catalog(brackets).named(name) or [e for e in catalog.named(name) if e in brackets]
    if not found:
        choices = dict.fromkeys((*MADE_MOUNTS, *(unit.designation for unit in brackets)))
        message = tr("{field}: {value} is not known.", field="motor.mount", value=quoted(name))
        raise InputError(f"{message} {tr('Choose from: {choices}.', choices=', '.join(choices))}")
    bracket, other = found[0], design.supports.drive_end
    if (own and own != [bracket]) or not (
        other.casefold() in ("", "fixed")
        or bracket in (*Catalog(own).named(other), *copies.named(other), *catalog.named(other))
    ):
        raise InputError(
            tr(
                "motor.mount: {bracket} has its own fixed bearing, so it takes the place of "
                "{unit}. Leave supports.drive_end out, or choose a plate or a bracket to be made.",
                bracket=bracket.designation,
                unit=other or own[0].designation,
            )
        )
    return replace(
        design,
        motor=replace(design.motor, mount=""),
        supports=replace(design.supports, drive_end=bracket.name),
    )


def order_in(name: str, catalog: Catalog, copies: Catalog, category: str = "nut") -> Order | None:
    """What a name says beyond the model, if anything. Faults are left for `with_parts` to name."""
    if not name:
        return None
    for library in (copies, catalog) if copies.named(name) else (catalog, copies):
        with suppress(InputError):
            if order := library.read(name, category):
                return None if order == Order(model=order.model) else order
    return None


def _suffix(design: Design, role: Role, catalog: Catalog, copies: Catalog) -> dict[str, str]:
    key, category = _SUFFIX_KEYS.get(role.setting), role.record.category
    if not (key and (order := order_in(role.named(design), catalog, copies, category))):
        return {}
    given = getattr(getattr(design, role.table), key)
    symbols = (order.rotary_options, "QZ" * order.lubricator, order.wiper, order.clearance)
    return {key: joined_notes(given, *symbols, in_short(order), order.notes)}


def _from_table(table: object, role: Role, name: str, kind: str) -> Part:
    attribute = role.attribute
    if role.record is Nut:
        table = with_named_thread(table)
    part = read_part(role.record, table, attribute)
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
    category = role.record.category
    if len(own := copies.named(name, kind, category)) == 1:
        return own[0]
    try:
        part = catalog.find(name, kind, category)
    except InputError as error:
        order = order_in(name, copies, copies, category)
        if order and len(own := copies.named(order.model, kind or order.kind, category)) == 1:
            return own[0]
        if role.record is Support and (ends := misspelt(name, IDEAL_ENDS)):
            cause = tr("{name} is not known. Did you mean {end}?", name=quoted(name), end=ends[0])
        else:
            cause = str(error)
        raise InputError(f"{role.setting}: {cause}") from error
    if is_by_designation(part) and len(own := copies.candidates(_model(name, copies))) == 1:
        return own[0]  # a document's own nut goes before the bare thread of its name
    return copies.current(part) or part


def _model(name: str, copies: Catalog) -> Order:
    return copies.read(name, Nut.category) or Order(model=name)
