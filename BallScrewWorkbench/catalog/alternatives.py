"""Other makers' parts of the same name, and their nuts that bolt into the same place."""

from ..i18n import tr
from .flange_holes import flange_holes
from .library import Catalog
from .nut import Nut
from .part import Part

_SAME = 0.05  # mm
_SAME_BOLT = 0.35  # mm between two holes. Sellers drill 4.8 for 4.5, and the next bolt needs 5.5


def namesake_sentence(part: Part, catalog: Catalog) -> str:
    """Empty if no other maker uses the part's name."""
    others = dict.fromkeys(other.name for other in catalog.namesakes(part)) if part.maker else ()
    if not others:
        return ""
    return tr(
        "{part} shares its name with another maker's part: {others}. Their data may differ, so "
        "put the maker before the name to choose between them.",
        part=part.name,
        others=", ".join(others),
    )


def interchangeable(nut: Nut, catalog: Catalog) -> list[Nut]:
    """Other makers' nuts of this diameter with the same body and holes, the same lead first.

    A nut whose holes are not known has none, and is none.
    """
    found = [other for other in catalog.nuts if other.maker != nut.maker and _fits(other, nut)]
    return sorted(found, key=lambda other: (other.lead != nut.lead, other.lead, other.name))


def _fits(other: Nut, nut: Nut) -> bool:
    return (
        other.nominal_diameter == nut.nominal_diameter
        and (other.body == "rotary") == (nut.body == "rotary")
        and _alike(other.body_diameter, nut.body_diameter, _SAME)
        and _alike(other.bolt_circle, nut.bolt_circle, _SAME)
        and _alike(other.hole_diameter, nut.hole_diameter, _SAME_BOLT)
        and bool(_angles(nut))
        and _angles(other) == _angles(nut)
    )


def _alike(one: float | None, other: float | None, tolerance: float) -> bool:
    return one is not None and other is not None and abs(one - other) <= tolerance


def _angles(nut: Nut) -> set[float]:
    return {round(angle % 360, 1) for angle in flange_holes(nut).angles}
