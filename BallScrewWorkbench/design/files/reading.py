"""Reads design files."""

import os
import re
import tomllib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ...catalog.library import Catalog, load_catalog
from ...catalog.part import Part
from ...errors import InputError
from ...i18n import tr
from ...parsing.decoding import read_text_file
from ...parsing.did_you_mean import quoted
from ...parsing.fields import plain_key, read_fields, read_table, read_text
from ...parsing.limits import DESIGN_BYTES, LOAD_STEPS, MOVES
from ...parsing.schema import specs
from ..consistency import check_consistent
from ..design import FORMAT, TABLES, Design
from ..duty import Load, Move
from ..part_kinds import NAMED_ROLES
from .part_lookup import order_in, with_parts

_PART_TABLES = tuple(role.attribute for role in NAMED_ROLES)
_TOP_KEYS = ("format", "name", *TABLES, "move", "load", "duty", *_PART_TABLES)


def load_design(path: str | os.PathLike[str], catalog: Catalog | None = None) -> Design:
    text = read_text_file(path, DESIGN_BYTES)
    data = _parse(text, os.fspath(path))
    return design_from_dict(data, catalog, Path(path).parent)


def design_from_dict(
    data: Mapping[str, Any],
    catalog: Catalog | None = None,
    folder: str | os.PathLike[str] | None = None,
    known: Iterable[Part] = (),
) -> Design:
    """A design from the tables of a design file.

    `folder` is where the files of `[duty]` lie. `known` parts win over the catalogue's.
    """
    _check_format(data.get("format", FORMAT))
    _refuse_misplaced(data, "", _TOP_KEYS)
    top = read_table(data, tr("The design"), _TOP_KEYS)
    given = {}
    for name, record in TABLES.items():
        _refuse_misplaced(top.get(name), name, specs(record))
        given[name] = read_fields(record, top.get(name, {}), name)
    settings: dict[str, Any] = {name: record(**given[name]) for name, record in TABLES.items()}
    if name := read_text(top.get("name", ""), "name"):
        settings["name"] = name
    design = Design(
        **settings,
        moves=_array(Move, top.get("move", ()), "move", MOVES),
        loads=_array(Load, top.get("load", ()), "load", LOAD_STEPS),
    )
    catalog, copies = catalog or load_catalog(), Catalog(dict.fromkeys(known))
    order = None if "nut" in top else order_in(design.screw.nut, catalog, copies)
    design = with_parts(design, top, catalog, copies)
    if order:
        from ..ordering import with_order  # needs the whole layout

        design = with_order(design, order, given["screw"])
    if "duty" in top:
        from .duty_files import with_duty_file  # needs numpy, which is slow to import

        design = with_duty_file(design, top["duty"], Path(folder or ""))
    check_consistent(design)
    return design


def _parse(text: str, path: str) -> dict[str, Any]:
    # Text pasted from a page or a word processor brings no-break spaces.
    text = re.sub(r"(?m)^[^\"'#\n]+", lambda match: match[0].replace("\xa0", " "), text)
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        message = tr("{path} is not valid TOML: {cause}.", path=path, cause=str(error)[:200])
        raise InputError(f"{message} {_toml_advice(text, str(error))}".strip()) from error
    if not data:
        raise InputError(tr("{path} is empty.", path=path))
    return data


def _toml_advice(text: str, error: str) -> str:
    """What the usual slips in the faulty line need."""
    match = re.search(r"at line (\d+)", error)
    line = text.split("\n")[int(match[1]) - 1 if match else -1]
    key, _, value = (side.strip() for side in line.partition("#")[0][:200].partition("="))
    if re.search("[“”„‘’]", value):
        return tr('Use straight quotes (") round the value of {key}.', key=key)
    if "\\" in value:
        return tr("Write the path in {key} with / in place of \\.", key=key)
    if re.fullmatch(r"[+-]?[0-9][0-9.,' ]*", value) and "statement" in error:
        return tr(
            "A comma or space in the bare number {value} is ambiguous. "
            "Write {key} with a decimal point and no thousands separator.",
            key=key,
            value=value,
        )
    if value in ("True", "False", "TRUE", "FALSE"):
        return tr("Write {line}.", line=f"{key} = {value.lower()}")
    if value and value[0] not in "\"'[{" and "overwrite" not in error:
        return tr(
            "A name, or a number with a unit, needs quotes: {line}", line=f'{key} = "{value}"'
        )
    return ""


def _check_format(version: object) -> None:
    if isinstance(version, str) and re.fullmatch(r"[0-9]{1,9}", version):
        version = int(version)
    if isinstance(version, bool) or not isinstance(version, int | float) or not version >= 1:
        raise InputError(
            tr("format must be {format}, not {value}.", format=FORMAT, value=quoted(version))
        )
    if version > FORMAT:
        raise InputError(
            tr(
                "The design has format {value}, but this version reads only up to format "
                "{format}. Update the Ball Screw Workbench to open a newer format.",
                value=quoted(version),
                format=FORMAT,
            )
        )


def _refuse_misplaced(table: object, name: str, keys: Iterable[str]) -> None:
    """Says where a key belongs that is right in another table."""
    if not isinstance(table, Mapping):
        return
    for written, value in table.items():
        if written in keys and (name or written not in _PART_TABLES):
            continue
        key = plain_key(str(written))
        homes = [other for other, record in TABLES.items() if key in specs(record)]
        if homes and name not in homes and not isinstance(value, Mapping):
            field = f"{name}.{key}".lstrip(".")
            raise InputError(tr("{field} belongs under [{table}].", field=field, table=homes[0]))


def _array(record: type, tables: object, name: str, most: int) -> tuple[Any, ...]:
    if not isinstance(tables, list | tuple) or not all(isinstance(t, Mapping) for t in tables):
        raise InputError(tr("Write [[{name}]], in double brackets, above each one.", name=name))
    if len(tables) > most:
        raise InputError(tr("There are more than {limit} of [[{name}]].", limit=most, name=name))
    return tuple(
        record(**read_fields(record, table, f"{name}[{number}]"))
        for number, table in enumerate(tables, 1)
    )
