"""Where the bolt holes of a nut's flange lie. Angles count from X, parallel to the flats."""

import math

from ..catalog.nut import Nut
from ..design.screw import Screw
from ..errors import InputError
from ..i18n import tr

# DIN 69051-5, in degrees. Thomson's table "Nut dimensions with DIN flange" gives each size its
# pattern. The angles are from sellers' dimension drawings and CAD models, not the standard's text.
PATTERNS = {"1": (0, 45, 135, 180, 225, 315), "2": (15, 45, 135, 165, 195, 225, 315, 345)}
PORT_ANGLES = {"1": 22.5, "2": 30.0}


def flat_sides(nut: Nut) -> tuple[int, ...]:
    """The signs of Y on which the flange has a flat. A single one is up, under the table."""
    if nut.flange_form == "A" or not nut.flat_width or nut.flat_width >= (nut.flange_diameter or 0):
        return ()
    return (1,) if nut.flange_form == "C" else (1, -1)


def _spread(nut: Nut, count: int, first: float) -> tuple[float, ...]:
    if count == 4 and len(flat_sides(nut)) == 2 and first % 90:
        # Between two flats, four holes form a rectangle.
        return (first, 180 - first, 180 + first, 360 - first)
    return tuple(first + index * 360 / count for index in range(count))


def _require_room(nut: Nut, angles: tuple[float, ...], table: str) -> None:
    radius, hole = (nut.bolt_circle or 0.0) / 2, nut.hole_diameter or 0.0
    ordered = sorted(angle % 360 for angle in angles)
    gaps = [b - a for a, b in zip(ordered, (*ordered[1:], ordered[0] + 360), strict=True)]
    if len(angles) > 1 and 2 * radius * math.sin(math.radians(min(gaps) / 2)) <= hole:
        raise InputError(
            tr(
                "{table}.hole_count: {count} holes of {hole:g} mm overlap on the {circle:g} mm "
                "bolt circle. Use fewer holes or a different hole_angle.",
                table=table, count=len(angles), hole=hole, circle=2 * radius,
            )
        )  # fmt: skip
    room = (nut.flat_width or 0.0) / 2 - hole / 2
    for angle in ordered:
        if any(side * radius * math.sin(math.radians(angle)) >= room for side in flat_sides(nut)):
            raise InputError(
                tr(
                    "{table}.hole_angle: the hole at {angle:g}° breaks through a flat of the "
                    "flange. Holes must lie within {most:.0f}° of the line parallel to the flats.",
                    table=table, angle=angle,
                    most=math.floor(math.degrees(math.asin(room / radius))),
                )
            )  # fmt: skip


def hole_angles(nut: Nut, screw: Screw) -> tuple[float, ...]:
    """Empty where neither the catalogue nor the design gives them."""
    if screw.hole_count:
        angles, table = _spread(nut, screw.hole_count, screw.hole_angle), "screw"
    elif nut.hole_pattern:
        return PATTERNS[nut.hole_pattern]
    elif nut.hole_count and (nut.hole_angle is not None or not flat_sides(nut)):
        angles, table = _spread(nut, nut.hole_count, nut.hole_angle or 0.0), "nut"
    else:
        return ()
    _require_room(nut, angles, table)
    return angles
