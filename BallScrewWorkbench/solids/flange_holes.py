"""The holes that a nut's flange is drilled with: the design's, or else the catalogue's."""

import math

from ..catalog.flange_holes import FlangeHoles, flange_holes, flat_sides, spread
from ..catalog.nut import Nut
from ..design.screw import Screw
from ..errors import InputError
from ..i18n import tr
from ..parsing.fields import read_value
from ..parsing.schema import specs


def drilled_holes(nut: Nut, screw: Screw) -> FlangeHoles:
    if not (nut.bolt_circle and nut.hole_diameter):
        return flange_holes(nut)
    if listed := _read_angles(screw.hole_angles):
        _require_listed(nut, listed, screw.hole_count, "screw")
        return FlangeHoles(listed, "user")
    if screw.hole_count:
        angles = spread(nut, screw.hole_count, screw.hole_angle)
        _require_room(nut, angles, "screw")
        return FlangeHoles(angles, "user")
    holes = flange_holes(nut)
    if holes.angles and not nut.hole_pattern:
        if nut.hole_angles:
            _require_listed(nut, holes.angles, nut.hole_count, "nut")
        else:
            _require_room(nut, holes.angles, "nut")
    return holes


def hole_angles(nut: Nut, screw: Screw) -> tuple[float, ...]:
    """Empty where neither the catalogue nor the design gives them."""
    return drilled_holes(nut, screw).angles


def _read_angles(text: str) -> tuple[float, ...]:
    angles: tuple[float, ...] = read_value(text, specs(Nut)["hole_angles"][0], "screw.hole_angles")
    return angles


def _overlap(nut: Nut, angles: tuple[float, ...]) -> bool:
    ordered = sorted(angle % 360 for angle in angles)
    gap = min(b - a for a, b in zip(ordered, (*ordered[1:], ordered[0] + 360), strict=True))
    chord = (nut.bolt_circle or 0.0) * math.sin(math.radians(gap / 2))
    return len(angles) > 1 and chord <= (nut.hole_diameter or 0.0)


def _require_listed(nut: Nut, angles: tuple[float, ...], count: int | None, table: str) -> None:
    if count and count != len(angles):
        raise InputError(
            tr(
                "{table}.hole_angles lists {listed} holes, but hole_count is {count}.",
                table=table, listed=len(angles), count=count,
            )
        )  # fmt: skip
    if _overlap(nut, angles):
        raise InputError(
            tr(
                "{table}.hole_angles: two holes of {hole:g} mm overlap on the {circle:g} mm bolt "
                "circle.",
                table=table, hole=nut.hole_diameter, circle=nut.bolt_circle,
            )
        )  # fmt: skip
    _require_within_flats(nut, angles, f"{table}.hole_angles")


def _require_room(nut: Nut, angles: tuple[float, ...], table: str) -> None:
    if _overlap(nut, angles):
        raise InputError(
            tr(
                "{table}.hole_count: {count} holes of {hole:g} mm overlap on the {circle:g} mm "
                "bolt circle. Use fewer holes or a different hole_angle.",
                table=table, count=len(angles), hole=nut.hole_diameter, circle=nut.bolt_circle,
            )
        )  # fmt: skip
    _require_within_flats(nut, angles, f"{table}.hole_angle")


def _require_within_flats(nut: Nut, angles: tuple[float, ...], field: str) -> None:
    radius = (nut.bolt_circle or 0.0) / 2
    room = ((nut.flat_width or 0.0) - (nut.hole_diameter or 0.0)) / 2
    for angle in sorted(angle % 360 for angle in angles):
        if any(side * radius * math.sin(math.radians(angle)) >= room for side in flat_sides(nut)):
            raise InputError(
                tr(
                    "{field}: the hole at {angle:g}° breaks through a flat of the flange. Holes "
                    "must lie within {most:.0f}° of the line parallel to the flats.",
                    field=field, angle=angle,
                    most=math.floor(math.degrees(math.asin(room / radius))),
                )
            )  # fmt: skip
