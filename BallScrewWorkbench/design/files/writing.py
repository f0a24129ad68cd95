"""Writes design files."""

import json
import os
import re
from typing import Any

from ...catalog.library import load_catalog
from ...catalog.rows import to_row
from ...files import write_text
from ...parsing.schema import specs
from ..design import FORMAT, TABLES, Design
from ..part_kinds import parts_of_design


def design_to_dict(design: Design, embed: bool | None = None) -> dict[str, Any]:
    """The tables of a design file, without the keys that hold their default.

    A part that the shipped catalogues do not hold in just this form is written out as a table,
    so the file needs no other. `embed=True` writes out every part, and `embed=False` none.
    """
    data: dict[str, Any] = {"format": FORMAT, "name": design.name}
    data |= {name: _changed(getattr(design, name)) for name in TABLES}
    for role, part in parts_of_design(design).items():
        if embed or (embed is None and load_catalog().current(part) != part):
            data[role.table].pop(role.key, None)
            data[role.attribute] = {k: v for k, v in to_row(part).items() if k != "category"}
        else:
            data[role.table][role.key] = part.name
            if embed is None and len(load_catalog().named(part.name, "", part.category)) > 1:
                data[role.table]["kind"] = design.chosen_nut.kind
    data["move"] = [_changed(move) for move in design.moves]
    data["load"] = [_changed(load) for load in design.loads]
    return {key: value for key, value in data.items() if value not in ({}, [])}


def save_design(design: Design, path: str | os.PathLike[str], embed: bool | None = None) -> None:
    write_text(path, design_to_toml(design, embed))


def design_to_toml(design: Design, embed: bool | None = None) -> str:
    lines = []
    for name, content in design_to_dict(design, embed).items():
        if isinstance(content, dict):
            lines += ["", f"[{name}]", *_pairs(content)]
        elif isinstance(content, list):
            for table in content:
                lines += ["", f"[[{name}]]", *_pairs(table)]
        else:
            lines += _pairs({name: content})
    return "\n".join(lines) + "\n"


def _changed(record: Any) -> dict[str, Any]:
    values = {name: getattr(record, name) for name in specs(type(record))}
    return {
        name: list(value) if isinstance(value, tuple) else value
        for name, value in values.items()
        if value != specs(type(record))[name][1].default
    }


def _pairs(table: dict[str, Any]) -> list[str]:
    return [
        f"{key if re.fullmatch(r'[A-Za-z0-9_]+', key) else _toml(key)} = {_toml(value)}"
        for key, value in table.items()
    ]


def _toml(value: Any) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(_pairs(value)) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(_toml, value)) + "]"
    if isinstance(value, float):
        return repr(float(value)).removesuffix(".0")
    # TOML's strings, integers and flags are JSON's, except that DEL needs an escape too.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
