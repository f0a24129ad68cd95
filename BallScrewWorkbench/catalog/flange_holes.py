"""Where the bolt holes of a nut's flange lie, and how well that is known.

Angles are in degrees from X, the centre line parallel to the flats.
"""

from dataclasses import dataclass
from typing import Literal

from ..i18n import localised, tr, translatable
from .nut import Nut

# DIN 69051-5. Thomson's table "Nut dimensions with DIN flange" gives each size its pattern. The
# angles are from sellers' dimension drawings and CAD models, not the standard's text.
PATTERNS = {"1": (0, 45, 135, 180, 225, 315), "2": (15, 45, 135, 165, 195, 225, 315, 345)}
PORT_ANGLES = {"1": 22.5, "2": 30.0}
HOLE_COLUMNS = ("hole_pattern", "hole_count", "hole_angle", "hole_angles")

Basis = Literal["printed", "inferred", "unverified", "user", "unknown"]
_STATEMENTS = {
    "printed": translatable("Flange holes, as printed: {holes}."),
    "inferred": translatable(
        "Flange holes, inferred: {holes}. Check them against the maker's drawing before drilling."
    ),
    "unverified": translatable(
        "Flange holes, as printed by a seller: {holes}. Check them on the nut before drilling."
    ),
    "user": translatable("Flange holes, as set in the design: {holes}."),
}


@dataclass(frozen=True)
class FlangeHoles:
    angles: tuple[float, ...]  # empty where they are unknown
    basis: Basis
    evidence: str = ""

    def statement(self, nut: Nut) -> str:
        """The holes, their basis and the evidence, for whoever drills by them."""
        if not self.angles:
            unknown = tr("Flange holes: not known. Take them from the maker's drawing.")
            return f"{unknown} {self.evidence}".strip()
        holes = tr(
            "{count} × Ø{hole:g} on a {circle:g} mm bolt circle, at {angles}",
            count=len(self.angles), hole=nut.hole_diameter, circle=nut.bolt_circle,
            angles=", ".join(localised(f"{angle % 360:g}°") for angle in self.angles),
        )  # fmt: skip
        return f"{tr(_STATEMENTS[self.basis], holes=holes)} {self.evidence}".strip()


def flat_sides(nut: Nut) -> tuple[int, ...]:
    """The signs of Y on which the flange has a flat. A single one is up, under the table."""
    if nut.flange_form == "A" or not nut.flat_width or nut.flat_width >= (nut.flange_diameter or 0):
        return ()
    return (1,) if nut.flange_form == "C" else (1, -1)


def spread(nut: Nut, count: int, first: float) -> tuple[float, ...]:
    if count == 4 and len(flat_sides(nut)) == 2 and first % 90:
        # Between two flats, four holes form a rectangle.
        return (first, 180 - first, 180 + first, 360 - first)
    return tuple(first + index * 360 / count for index in range(count))


def flange_holes(nut: Nut) -> FlangeHoles:
    """As the catalogue row gives them."""
    angles, evidence = _listed_angles(nut), nut.hole_evidence
    if not (angles and nut.bolt_circle and nut.hole_diameter):
        return FlangeHoles((), "unknown", evidence)
    if nut.hole_pattern and not evidence:
        evidence = tr("This is hole pattern {number} of DIN 69051-5.", number=nut.hole_pattern)
    if any(column in nut.estimated for column in HOLE_COLUMNS):
        return FlangeHoles(angles, "inferred", evidence)
    if any(column in nut.unverified for column in (*HOLE_COLUMNS, "bolt_circle")):
        return FlangeHoles(angles, "unverified", evidence)
    return FlangeHoles(angles, "printed", evidence)


def _listed_angles(nut: Nut) -> tuple[float, ...]:
    if nut.hole_pattern:
        return PATTERNS[nut.hole_pattern]
    if nut.hole_angles:
        return nut.hole_angles
    if nut.hole_count and (nut.hole_angle is not None or not flat_sides(nut)):
        return spread(nut, nut.hole_count, nut.hole_angle or 0.0)
    return ()
