"""A design held in an object's properties."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import asdict, replace
from functools import lru_cache
from operator import attrgetter
from typing import Any

from ...catalog.library import Catalog
from ...catalog.order import Order
from ...catalog.part import Part
from ...design.design import FORMAT, TABLES, Design
from ...design.files.motor_keys import CURVES, names_a_file
from ...design.files.part_lookup import order_in
from ...design.files.reading import design_from_dict
from ...design.motor import MADE_MOUNTS
from ...design.ordering import order_settings
from ...design.part_kinds import ROW_ROLES, parts_of_design
from ...design.pose import NUT
from ...design.screw import IDEAL_ENDS
from ...errors import InputError
from ...i18n import tr
from ...parsing.schema import specs
from ..preferences import user_catalog
from . import stored_rows
from .properties import Property, assign, ensure_plain
from .stored_rows import Request

# By the design file's name for them, such as "screw.stroke".
SETTINGS: dict[str, Property] = {
    f"{table}.{key}": Property(spec.property, table.capitalize(), spec, field.default)
    for table, record in TABLES.items()
    for key, (spec, field) in specs(record).items()
    if spec.property
}
OVERALL = "OverallLength"
LENGTHS = {
    "Stroke": "screw.stroke",
    "ThreadLength": "screw.thread_length",
    OVERALL: "screw.overall_length",
}
_AND = " and "
_GIVEN_CHOICES = [*LENGTHS, f"{OVERALL}{_AND}Stroke", f"{OVERALL}{_AND}ThreadLength"]
_ROW_LISTS = {"Moves": ("move", "moves"), "Loads": ("load", "loads")}
_INPUTS = {setting.name for setting in SETTINGS.values()} | {*_ROW_LISTS}
_INPUTS |= {"Label", "LengthGiven", "CatalogRows", "ExpressionEngine"}


def ensure(obj: Any, keys: Iterable[str]) -> None:
    for key in keys:
        SETTINGS[key].ensure(obj)
    stored_rows.ensure(obj)
    if hasattr(obj, "Stroke"):
        doc = tr("Which lengths are given; the others follow. Setting a length selects it.")
        ensure_plain(obj, "Enumeration", "LengthGiven", "Screw", doc)
        if obj.getEnumerationsOfProperty("LengthGiven") != _GIVEN_CHOICES:
            obj.LengthGiven = _GIVEN_CHOICES  # keeps the chosen one
    if hasattr(obj, "Speed"):
        doc = tr("One move per line, such as: distance = 200, dwell = 0.5")
        ensure_plain(obj, "StringList", "Moves", "Motion", doc)
        doc = tr(
            "A load spectrum with one step per line, such as: force = 343, rpm = 1500, share = 30"
        )
        ensure_plain(obj, "StringList", "Loads", "Motion", doc)


def given_lengths(obj: Any) -> list[str]:
    """The names of the lengths that are input. The others show what follows from them."""
    return str(obj.LengthGiven).split(_AND)


def give_lengths(obj: Any, names: Iterable[str]) -> None:
    assign(obj, "LengthGiven", _AND.join(sorted(names, key=lambda name: name != OVERALL)))


def keys_of(obj: Any) -> list[str]:
    """The settings that this object has."""
    names = set(obj.PropertiesList)
    return [key for key, setting in SETTINGS.items() if setting.name in names]


def read_design(obj: Any) -> Design:
    """The design in an object's properties. What the object has no property for is default."""
    holder = obj.Proxy
    if not isinstance(holder, DesignHolder):
        return _read_design(obj)
    # Outside a recompute, an expression may have begun to fail without any property changing.
    if holder.design is None or not obj.Document.Recomputing:
        holder.design = _read_design(obj)
    return holder.design


class DesignHolder:
    """For a proxy: keeps the design that was last read, since a recompute asks for it often."""

    design: Design | None = None

    def forget_design(self, changed: str) -> None:
        if changed in _INPUTS:
            self.design = None


def _read_design(obj: Any) -> Design:
    expressions = dict(obj.ExpressionEngine)
    data: dict[str, Any] = {"format": FORMAT, "name": obj.Label}
    for key in keys_of(obj):
        setting = SETTINGS[key]
        if setting.name in expressions:
            setting.check_expression(obj, expressions[setting.name])
        value = setting.read(obj)
        if setting.name in LENGTHS:
            value = (value or 0.0) if setting.name in given_lengths(obj) else None
        if value is not None and value != setting.default:
            table, name = key.split(".")
            data.setdefault(table, {})[name] = value
    if {"Stroke", "ThreadLength"} <= set(expressions):
        raise InputError(tr("Stroke and ThreadLength both have an expression: remove one."))
    for name, (table, _) in _ROW_LISTS.items():
        if lines := tuple(getattr(obj, name, ())):
            data[table] = [dict(row) for row in _parse_rows(name, lines)]
    return _resolve(data, stored_rows.read(obj))


def write_design(obj: Any, design: Design, keys: Iterable[str] | None = None) -> None:
    """Puts a design into the properties that the object has, or into some of them."""
    keys = keys_of(obj) if keys is None else list(keys)
    if design.nut and not design.screw.nut:
        design = replace(design, screw=replace(design.screw, nut=design.nut.name))
    for key in keys:
        table, name = key.split(".")
        value = getattr(getattr(design, table), name)
        if value is not None or key not in LENGTHS.values():
            SETTINGS[key].write(obj, value)
    if given := [name for name, key in LENGTHS.items() if key in keys and attrgetter(key)(design)]:
        give_lengths(
            obj, (name for name in given if name != "ThreadLength" or "Stroke" not in given)
        )
    if "motion.speed" in keys:
        for name, (_, attribute) in _ROW_LISTS.items():
            assign(obj, name, [_format_row(row) for row in getattr(design, attribute)])
    stored_rows.remember(obj, rows_of(design, keys))


def keep_rows(obj: Any, design: Design) -> None:
    """Stores the rows of a design that was just read, and unfolds what its names say, once."""
    for key in CURVES:
        setting = SETTINGS[f"motor.{key}"]
        if names_a_file(getattr(obj, setting.name, "")):
            setting.write(obj, getattr(design.motor, key))
    unfolded = design
    for role, part in parts_of_design(design).items():
        if _order_in(role.named(design), part):
            unfolded = role.given(unfolded, part)
    if unfolded is design and not _names_bracket(getattr(obj, "MountType", "")):
        stored_rows.remember(obj, rows_of(design))
    else:
        write_design(obj, unfolded)


def _names_bracket(mount: str) -> bool:
    """A bought one, whose name then moves to DriveEnd."""
    return mount.strip().casefold() not in ("", *MADE_MOUNTS)


@lru_cache(maxsize=256)
def _order_in(name: str, part: Part) -> Order | None:
    """What a name says beyond its part, such as a length. This reads no catalogue."""
    return None if name == part.name else order_in(name, Catalog([part]), Catalog(), part.category)


def rows_of(design: Design, keys: Iterable[str] = SETTINGS) -> dict[Request, Part]:
    """The catalogue rows behind some of a design's settings."""
    rows, wanted = {}, set(keys)
    for role, part in parts_of_design(design).items():
        if role.setting in wanted:
            kind = design.screw.kind if role.name == NUT else ""
            rows[Request(part.category, role.named(design), kind)] = part
    return rows


def with_property_names(message: str) -> str:
    """Puts the property's name beside each design file key in a message."""

    def both_names(match: re.Match[str]) -> str:
        setting = SETTINGS.get(match[0])
        return f"{setting.name} ({match[0]})" if setting else match[0]

    return re.sub(r"(?<!\()\b[a-z]+\.[a-z_]+\b", both_names, message)


def _resolve(data: dict[str, Any], stored: dict[Request, Part]) -> Design:
    """Builds the design from the stored rows, and reads the catalogue only for new names."""
    kind = data.get("screw", {}).get("kind", "")
    known: list[Part] = []
    typed: list[tuple[str, str, str]] = []
    catalog: Catalog | None = None
    if _names_bracket(data.get("motor", {}).get("mount", "")):  # has just been typed, so it wins
        data.get("supports", {}).pop("drive_end", None)
        catalog = user_catalog()
    for role in ROW_ROLES:
        record, table, key = role.record, role.table, role.key
        values = data.setdefault(table, {})
        name = values.get(key, "")
        if not name or name.strip().lower() in IDEAL_ENDS:
            continue
        typed.append((table, key, name))
        part = stored.get(Request(record.category, name, kind if key == "nut" else ""))
        if part:
            known.append(part)
            order = _order_in(name, part)
            values[key] = name if order else part.name
        else:
            catalog = user_catalog()
            order = order_in(name, catalog, Catalog(), record.category)
        if order and role.name == NUT:  # a name that has just been typed wins
            data[table] = {k: v for k, v in values.items() if k not in order_settings(order)}
    design = design_from_dict(data, catalog=catalog, known=tuple(known))
    # The names stay as typed, since they are the keys of the stored rows.
    for table, key, name in typed:
        design = replace(design, **{table: replace(getattr(design, table), **{key: name})})
    return design


def _format_row(row: Any) -> str:
    return ", ".join(
        f"{key} = {value!r}" for key, value in asdict(row).items() if value is not None
    )


@lru_cache(maxsize=64)
def _parse_rows(name: str, lines: tuple[str, ...]) -> tuple[dict[str, Any], ...]:
    rows = []
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            rows.append(tomllib.loads(f"row = {{{line}}}")["row"])
        except tomllib.TOMLDecodeError:
            raise InputError(
                tr(
                    "{name}, line {number}: write key = value pairs with commas between them, "
                    "not {line}",
                    name=name,
                    number=number,
                    line=repr(line),
                )
            ) from None
    return tuple(rows)
