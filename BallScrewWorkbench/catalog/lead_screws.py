"""Lead screws that are named by their thread alone. No maker is meant, so the nut has no sizes."""

import re
from collections.abc import Mapping
from functools import lru_cache

from ..i18n import tr
from .entry import Entry, entry_of
from .nut import Nut
from .part import Part
from .trapezoidal import read_designation, with_thread

_SERIES = "ISO 2904"
_MATERIALS = {
    "": "", "bronze": "bronze", "brass": "brass", "messing": "brass",
    "pom": "POM", "delrin": "POM", "acetal": "POM",
}  # fmt: skip
_NOTE = (
    "The designation gives the thread only, at its basic sizes; a rolled screw's root may be "
    "thinner. Give the nut's dimensions in a [nut] table or in a catalogue of your own."
)
_LOOKS_LIKE_ONE = re.compile(r"\s*tr?[ -]?[0-9]", re.IGNORECASE)


def lead_screw(name: str) -> Nut | None:
    """The nut that a designation stands for. A material may follow it: "T8x8 brass"."""
    named = read_designation(name)
    if named is None or not named.starts or named.rest not in _MATERIALS:
        return None
    material = _MATERIALS[named.rest]
    return _nut(f"{named} {material}".strip(), named.diameter, named.lead, material)


@lru_cache(maxsize=256)
def _nut(designation: str, diameter: float, lead: float, material: str) -> Nut:
    bare = Nut(
        designation=designation, series=_SERIES, kind="trapezoidal", nominal_diameter=diameter,
        lead=lead, material=material, source=f"{_SERIES}, basic sizes", note=_NOTE,
    )  # fmt: skip
    return with_thread(bare)


def is_by_designation(part: Part) -> bool:
    return part.series == _SERIES and part == lead_screw(part.designation)


def with_lead_screw(found: list[Entry], name: str, category: str) -> list[Entry]:
    """The parts of a name, led by the bare thread unless the name means a part of its own.

    ATLANTA has several nuts for each of its sizes, so a size alone never meant one of them.
    """
    is_open = not found or (len(found) > 1 and all(entry.maker == "ATLANTA" for entry in found))
    nut = lead_screw(name) if is_open and category in ("", Nut.category) else None
    return [entry_of(nut), *found] if nut else found


def designation_advice(name: str, category: str) -> str:
    """For a name that is not known, if it was meant as a lead screw's."""
    if category not in ("", Nut.category) or not _LOOKS_LIKE_ONE.match(name):
        return ""
    return tr(
        "A lead screw is named by its diameter and lead, such as Tr10x2, and by its pitch if it "
        "has several starts, such as Tr8x8(P2). The pitch must be a standard one that suits the "
        "diameter. Bronze, brass or POM may follow."
    )


def with_named_thread(table: object) -> object:
    """A `[nut]` table with what its designation says, where the table does not say otherwise."""
    if not (isinstance(table, Mapping) and isinstance(table.get("designation"), str)):
        return table
    named = read_designation(table["designation"])
    if named is None or not named.starts or table.get("kind", "trapezoidal") != "trapezoidal":
        return table
    if "kind" not in table and {"dynamic_rating", "static_rating", "ball_diameter"} & set(table):
        return table  # a ball nut, whatever its name
    said = {"kind": "trapezoidal", "nominal_diameter": named.diameter, "lead": named.lead}
    if "lead" not in table:  # a table that stands on its own keeps its meaning
        words = re.findall("[a-z]+", named.rest)
        said["material"] = next((_MATERIALS[word] for word in words if word in _MATERIALS), "")
        said |= {"hand": "left"} if {"lh", "left"} & set(words) else {}
    return said | dict(table)
