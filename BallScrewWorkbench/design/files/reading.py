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
from ...parsing.faults import Faults
from ...parsing.fields import Advice, plain_key, read_fields, read_table, read_text
from ...parsing.limits import DESIGN_BYTES, LOAD_STEPS, MOVES
from ..consistency import check_consistent
from ..design import FORMAT, TABLES, Design
from ..duty import Load, Move
from ..part_kinds import ROW_ROLES
from .key_meanings import home_of, key_advice
from .motor_keys import CURVES, read_motor_keys
from .part_lookup import order_in, with_parts

_PART_TABLES = tuple(role.attribute for role in ROW_ROLES)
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

    `folder` is where the files that it names lie. `known` parts win over the catalogue's.
    """
    _check_format(data.get("format", FORMAT))
    faults = Faults()
    data = _without_misplaced(data, "", faults)
    top = read_table(data, tr("The design"), _TOP_KEYS, _advice(""), faults)
    given: dict[str, dict[str, Any]] = {name: {} for name in TABLES}
    for name, record in TABLES.items():
        with faults:
            table = _without_misplaced(top.get(name, {}), name, faults)
            apart = (*CURVES, "frame") if name == "motor" else ()
            given[name] = read_fields(record, table, name, apart, _advice(name), faults)
    given["motor"] |= read_motor_keys(top.get("motor"), Path(folder or ""), faults)
    settings: dict[str, Any] = {name: record(**given[name]) for name, record in TABLES.items()}
    with faults:
        if name := read_text(top.get("name", ""), "name"):
            settings["name"] = name
    with faults:
        settings["moves"] = _array(Move, top.get("move", ()), "move", MOVES)
    with faults:
        settings["loads"] = _array(Load, top.get("load", ()), "load", LOAD_STEPS)
    design = Design(**settings)
    if _lacks_kind(top.get("screw"), given["screw"]):
        faults.raise_any()  # the nut's name would seem ambiguous
    catalog, copies = catalog or load_catalog(), Catalog(dict.fromkeys(known))
    with faults:
        order = None if "nut" in top else order_in(design.screw.nut, catalog, copies)
        design = with_parts(design, top, catalog, copies)
        if order and not faults:
            from ..ordering import with_order  # needs the whole layout

            design = with_order(design, order, given["screw"])
    if "duty" in top and (design.nut or not faults):
        from .duty_files import with_duty_file  # needs numpy, which is slow to import

        with faults:
            design = with_duty_file(design, top["duty"], Path(folder or ""))
    faults.raise_any()  # a value that was refused would seem to be missing below
    check_consistent(design)
    return design


def _advice(table: str) -> Advice:
    return lambda key, value: key_advice(table, key, isinstance(value, Mapping | list))


def _lacks_kind(table: object, sound: Mapping[str, Any]) -> bool:
    keys = map(plain_key, map(str, table)) if isinstance(table, Mapping) else ()
    return "kind" not in sound and not {"kind", "type"}.isdisjoint(keys)


def _parse(text: str, path: str) -> dict[str, Any]:
    # Text pasted from a page or a word processor brings no-break spaces.
    text = re.sub(r"(?m)^[^\"'#\n]+", lambda match: match[0].replace("\xa0", " "), text)
    if text.lstrip().startswith("```"):  # and the fence round it, which is no valid TOML
        text = re.sub(r"(?m)^```\w*[ \t]*$", "", text)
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
    if re.fullmatch(r'"[^"]*[0-9¼-¾⅐-⅞] ?""|[0-9][^"]*"', value):
        return tr('The inch mark ends the text too early. Write in for inches, as in "24 in".')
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


def _without_misplaced(table: Any, name: str, faults: Faults) -> Any:
    """Says where a key belongs that is right in another table."""
    if not isinstance(table, Mapping):
        return table
    kept = {}
    for written, value in table.items():
        is_top_key = not name and written in _TOP_KEYS and written not in _PART_TABLES
        if is_top_key or isinstance(value, Mapping) or not (home := home_of(name, str(written))):
            kept[written] = value
            continue
        field = f"{name}.{plain_key(str(written))}".lstrip(".")
        faults.add(InputError(tr("{field} belongs under [{table}].", field=field, table=home)))
    return kept


def _array(record: type, tables: object, name: str, most: int) -> tuple[Any, ...]:
    if not isinstance(tables, list | tuple) or not all(isinstance(t, Mapping) for t in tables):
        raise InputError(tr("Write [[{name}]], in double brackets, above each one.", name=name))
    if len(tables) > most:
        raise InputError(tr("There are more than {limit} of [[{name}]].", limit=most, name=name))
    faults, records = Faults(), []
    for number, table in enumerate(tables, 1):
        with faults:
            records.append(
                record(**read_fields(record, table, f"{name}[{number}]", (), _advice(name)))
            )
    faults.raise_any()
    return tuple(records)
