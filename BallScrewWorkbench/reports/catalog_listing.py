"""Catalogue parts as text and as JSON, for `catalog list` and `catalog show`."""

import textwrap
from collections.abc import Sequence
from typing import Any

from ..catalog.part import Erratum, Part
from ..catalog.rows import shown_value, to_row
from ..i18n import tr, translatable
from ..parsing.schema import specs

_WIDTH = 100
_HEADINGS = {
    "nut": translatable("Nuts: {count}"),
    "support": translatable("Supports: {count}"),
    "housing": translatable("Housings: {count}"),
}
_LISTED = {
    "nut": {
        "kind": translatable("Kind"),
        "nominal_diameter": translatable("Diameter"),
        "lead": translatable("Lead"),
        "dynamic_rating": translatable("Dynamic"),
        "static_rating": translatable("Static"),
        "body_diameter": translatable("Body"),
        "length": translatable("Length"),
    },
    "support": {
        "role": translatable("Role"),
        "bore": translatable("Bore"),
        "dynamic_rating": translatable("Dynamic"),
        "screw_diameters": translatable("For screws"),
    },
    "housing": {
        "bore": translatable("Bore"),
        "bolt_circle": translatable("Bolt circle"),
        "length": translatable("Length"),
    },
}
_APART = ("designation", "maker", "source", "note", "estimated", "unverified")


def part_to_dict(part: Part) -> dict[str, Any]:
    """Every column in bare units, with null for an empty number, and the part's full name."""
    columns = {name: getattr(part, name) for name in specs(type(part))}
    empty: dict[str, Any] = {name: [] if value == () else value for name, value in columns.items()}
    return {"name": part.name, "kind": "", **empty, "errata": [], "extra": {}, **to_row(part)}


def list_text(parts: Sequence[Part]) -> str:
    """One table for each category, with the sources numbered below."""
    if not parts:
        return tr("No part matches these filters.")
    sources = {source: n for n, source in enumerate(dict.fromkeys(p.source for p in parts), 1)}
    lines = []
    for category, columns in _LISTED.items():
        rows = [
            [part.name, *(_listed(part, name) for name in columns), f"[{sources[part.source]}]"]
            for part in parts
            if part.category == category
        ]
        if rows:
            titles = [tr("Name"), *map(tr, columns.values()), tr("Source")]
            lines += [tr(_HEADINGS[category], count=len(rows)), *_aligned([titles, *rows]), ""]
    if any("*" in line for line in lines):
        lines.append(tr("* estimated, unverified or in the errata: see catalog show."))
    return "\n".join([*lines, *(f"[{n}] {source}" for source, n in sources.items())])


def show_text(part: Part) -> str:
    """All that is known of a part, and what is approximate, corrected or missing."""
    rows = [
        [f"  {name}", f"{shown_value(part, name)}  {', '.join(_doubts(part, name))}"]
        for name in specs(type(part))
        if name not in _APART and getattr(part, name) not in (None, "", ())
    ]
    rows += [[f"  {name}", value] for name, value in part.extra]
    paragraphs = [tr("Source: {source}", source=part.source)] if part.source else []
    paragraphs += [tr("Note: {note}", note=part.note)] if part.note else []
    if missing := missing_columns(part):
        paragraphs.append(tr("Not given: {columns}.", columns=", ".join(missing)))
    paragraphs += map(_erratum_text, part.errata)
    wrapped = [textwrap.fill(text, _WIDTH, subsequent_indent="  ") for text in paragraphs]
    return "\n".join([f"{part.name} ({part.category})", *_aligned(rows), "", *wrapped]).rstrip()


def missing_columns(part: Part) -> list[str]:
    """The empty columns that a check or the solid of such a part would use."""
    wanted: list[str] = []
    if part.category == "nut":
        sliding = getattr(part, "is_trapezoidal", False)
        wanted = ["root_diameter", "length"]
        wanted += ["bearing_area"] if sliding else ["dynamic_rating", "static_rating", "stiffness"]
        if not sliding:
            wanted += ["ball_diameter", "starts"]
            wanted += [] if getattr(part, "max_rpm", None) else ["dn_limit"]
        if getattr(part, "body", "") not in ("block", "hexagon"):
            wanted.append("body_diameter")
        if getattr(part, "flange_diameter", None):
            wanted += ["flange_thickness", "bolt_circle", "hole_diameter"]
            wanted += [] if getattr(part, "hole_pattern", "") else ["hole_count"]
    elif part.category == "support":
        wanted = ["dynamic_rating"]
        if getattr(part, "role", "") == "fixed":
            wanted.append("stiffness")
            wanted += [] if getattr(part, "permitted_load", None) else ["static_rating"]
    return [name for name in (*wanted, "mass") if getattr(part, name) is None]


def _doubts(part: Part, name: str) -> list[str]:
    doubts = [tr("(estimated)")] if name in part.estimated else []
    doubts += [tr("(unverified)")] if name in part.unverified else []
    return doubts + ([tr("(see errata)")] if any(e.column == name for e in part.errata) else [])


def _listed(part: Part, name: str) -> str:
    return shown_value(part, name, digits=6) + "*" * bool(_doubts(part, name))


def _erratum_text(erratum: Erratum) -> str:
    if erratum.used == erratum.printed:
        text = tr("Doubtful: {column} is kept as printed, {printed}. {reason}")
    elif not erratum.used:
        text = tr("Erratum: {column} is printed as {printed} and left out. {reason}")
    elif not erratum.printed:
        text = tr("Erratum: {column} is not printed; {used} is used. {reason}")
    else:
        text = tr("Erratum: {column} is printed as {printed}; {used} is used. {reason}")
    return text.format(**vars(erratum))


def _aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
