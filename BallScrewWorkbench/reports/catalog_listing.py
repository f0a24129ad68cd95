"""Catalogue parts as text and as JSON, for `catalog list` and `catalog show`."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from ..catalog.flange_holes import flange_holes
from ..catalog.motor import MotorModel
from ..catalog.nut import Nut
from ..catalog.order import Order, in_short
from ..catalog.part import Erratum, Part
from ..catalog.rows import RECORDS, shown_value, to_row
from ..catalog.support import Support
from ..i18n import tr, translatable
from ..parsing.schema import specs

_WIDTH = 100


@dataclass(frozen=True)
class Listing:
    """How the parts of one category are listed."""

    heading: str
    columns: dict[str, str]  # with their titles
    needed: Callable[[Any], list[str]]  # the columns that a part's checks and solid would use


def _needed_by_nut(nut: Nut) -> list[str]:
    needed = ["root_diameter", "length"]
    if nut.is_trapezoidal:
        needed.append("bearing_area")
    else:
        needed += ["dynamic_rating", "static_rating", "stiffness", "ball_diameter", "starts"]
        needed += [] if nut.max_rpm else ["dn_limit"]
    if nut.body not in ("block", "hexagon"):
        needed.append("body_diameter")
    if nut.flange_diameter:
        needed += ["flange_thickness", "bolt_circle", "hole_diameter"]
        needed += [] if nut.hole_pattern else ["hole_count"]
    return needed


def _needed_by_support(unit: Support) -> list[str]:
    if unit.role != "fixed":
        return ["dynamic_rating"]
    return ["dynamic_rating", "stiffness", *([] if unit.permitted_load else ["static_rating"])]


def _needed_by_motor(motor: MotorModel) -> list[str]:
    stepper = ["step_angle", "rated_current", "resistance", "inductance"]
    needed = stepper if motor.holding_torque else ["peak_torque", "rated_rpm", "max_rpm"]
    needed += ["inertia", "width", "length", "pilot_diameter", "shaft_diameter", "shaft_length"]
    return [*needed, "hole_count"]


LISTINGS = {
    "nut": Listing(
        translatable("Nuts: {count}"),
        {
            "kind": translatable("Kind"),
            "nominal_diameter": translatable("Diameter"),
            "lead": translatable("Lead"),
            "dynamic_rating": translatable("Dynamic"),
            "static_rating": translatable("Static"),
            "body_diameter": translatable("Body"),
            "length": translatable("Length"),
        },
        _needed_by_nut,
    ),
    "support": Listing(
        translatable("Supports: {count}"),
        {
            "role": translatable("Role"),
            "bore": translatable("Bore"),
            "dynamic_rating": translatable("Dynamic"),
            "screw_diameters": translatable("For screws"),
        },
        _needed_by_support,
    ),
    "housing": Listing(
        translatable("Housings: {count}"),
        {
            "bore": translatable("Bore"),
            "bolt_circle": translatable("Bolt circle"),
            "length": translatable("Length"),
        },
        lambda housing: [],
    ),
    "motor": Listing(
        translatable("Motors: {count}"),
        {
            "frame": translatable("Frame size"),
            "holding_torque": translatable("Holding torque"),
            "rated_torque": translatable("Continuous torque"),
            "peak_torque": translatable("Peak torque"),
        },
        _needed_by_motor,
    ),
    "pulley": Listing(
        translatable("Pulleys: {count}"),
        {
            "profile": translatable("Profile"),
            "teeth": translatable("Teeth"),
            "belt_width": translatable("Belt width"),
            "outer_diameter": translatable("Diameter"),
        },
        lambda pulley: ["outer_diameter", "hub_diameter", "face_width", "length", "max_bore"],
    ),
    "coupling": Listing(
        translatable("Couplings: {count}"),
        {
            "rated_torque": translatable("Rated torque"),
            "outer_diameter": translatable("Diameter"),
            "length": translatable("Length"),
            "min_bore": translatable("Smallest bore"),
            "max_bore": translatable("Largest bore"),
        },
        lambda coupling: [
            "outer_diameter",
            "length",
            "hub_length",
            "max_bore",
            "torsional_stiffness",
            "inertia",
            "radial_misalignment",
            "angular_misalignment",
        ],
    ),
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
    for category in sorted({part.category for part in parts}, key=list(RECORDS).index):
        heading, columns = LISTINGS[category].heading, LISTINGS[category].columns
        rows = [
            [part.name, *(_listed(part, name) for name in columns), f"[{sources[part.source]}]"]
            for part in parts
            if part.category == category
        ]
        titles = [tr("Name"), *map(tr, columns.values()), tr("Source")]
        lines += [tr(heading, count=len(rows)), *_aligned([titles, *rows]), ""]
    if any("*" in line for line in lines):
        lines.append(tr("* estimated, unverified or in the errata: see catalog show."))
    return "\n".join([*lines, *(f"[{n}] {source}" for source, n in sources.items())])


def show_text(part: Part) -> str:
    """All that is known of a part, and what is approximate, corrected or missing."""
    rows = [
        [f"  {name}", f"{_in_full(part, name)}  {', '.join(_doubts(part, name))}"]
        for name in specs(type(part))
        if name not in _APART and getattr(part, name) not in (None, "", ())
    ]
    rows += [[f"  {name}", value] for name, value in part.extra]
    paragraphs = [tr("Source: {source}", source=part.source)] if part.source else []
    paragraphs += [tr("Note: {note}", note=part.note)] if part.note else []
    paragraphs += filter(None, [holes_statement(part)])
    if missing := missing_columns(part):
        paragraphs.append(tr("Not given: {columns}.", columns=", ".join(missing)))
    paragraphs += map(_erratum_text, part.errata)
    lines = [f"{part.name} ({part.category})", *_aligned(rows), "", *map(wrapped, paragraphs)]
    return "\n".join(lines).rstrip()


def interchangeable_text(nuts: Sequence[Nut]) -> str:
    """The table below a nut in `catalog show`; empty without rows."""
    if not nuts:
        return ""
    columns = {
        name: title
        for name, title in LISTINGS["nut"].columns.items()
        if name not in ("nominal_diameter", "body_diameter")
    } | {"flange_diameter": translatable("Flange")}
    bases = {"printed": tr("printed"), "inferred": tr("inferred"), "unverified": tr("unverified")}
    rows = [
        [nut.name, *(_listed(nut, name) for name in columns), bases[flange_holes(nut).basis]]
        for nut in nuts
    ]
    heading = tr(
        "These nuts of other makers have the same body diameter and flange holes. Each needs its "
        "own maker's shaft, and room for its length and flange."
    )
    lines = _aligned([[tr("Name"), *map(tr, columns.values()), tr("Holes")], *rows])
    if any("*" in line for line in lines):
        lines.append(tr("* estimated, unverified or in the errata: see catalog show."))
    return "\n".join([textwrap.fill(heading, _WIDTH), *lines])


def holes_statement(part: Part) -> str:
    """Empty for anything but a flange nut."""
    if isinstance(part, Nut) and part.flange_diameter:
        return flange_holes(part).statement(part)
    return ""


def wrapped(text: str) -> str:
    return textwrap.fill(text, _WIDTH, subsequent_indent="  ")


def missing_columns(part: Part) -> list[str]:
    """The empty columns that a check or the solid of such a part would use."""
    wanted = LISTINGS[part.category].needed(part)
    return [name for name in (*wanted, "mass") if getattr(part, name) is None]


def _doubts(part: Part, name: str) -> list[str]:
    doubts = [tr("(estimated)")] if name in part.estimated else []
    doubts += [tr("(unverified)")] if name in part.unverified else []
    return doubts + ([tr("(see errata)")] if any(e.column == name for e in part.errata) else [])


def _in_full(part: Part, name: str) -> str:
    """A rating that was converted from kgf has no meaningful decimals."""
    value = getattr(part, name)
    if specs(type(part))[name][0].kind == "force" and value >= 100:
        return shown_value(part, name, digits=len(f"{value:.0f}"))
    return shown_value(part, name)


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


def beyond_the_part(order: Order | None) -> str:
    """A sentence on the length, class and hand in a name; empty if it has none."""
    if not (order and (words := in_short(order))):
        return ""
    return tr("The name also gives {words}, which a design takes over.", words=words)
