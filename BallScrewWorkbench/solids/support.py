"""A support unit. Its Z points at the screw, from its screw-side face or its flange's seat."""

from collections.abc import Iterator

from ..catalog.lock_nut import lock_nuts
from ..catalog.support import Support
from ..design.layout.seat import LIP_LENGTH, Seat, seat_of
from ..i18n import tr
from .draft import Draft
from .materials import LID_STEEL, UNIT_STEEL
from .motor_bracket import bracket_recipe
from .recipe import Body, Cut, Extrude, Fuse, Point, Recipe, Solid
from .shapes import REACH, axial_hole, flat, polar, ring, rounded_square, stepped, tube
from .sizes import MissingSizes, sizes, without_solid
from .support_inside import inside, opening


def _bore(unit: Support, seat: Seat, reversed_: bool) -> list[Point]:
    """From the back to the screw-side face. A fixed unit has a lip opposite its lid."""
    if unit.body == "clamp":
        return stepped([(unit.bore, seat.back, seat.face)])
    (diameter,) = sizes(unit, "bearing_diameter")
    behind = ahead = diameter
    step = seat.bearing_back
    if unit.lip_diameter:
        behind, step = unit.lip_diameter, seat.back + LIP_LENGTH
    elif unit.is_fixed and reversed_:
        behind = opening(diameter)
    elif unit.is_fixed:
        ahead = opening(diameter)
    return stepped([
        (behind, seat.back, step), (diameter, step, seat.bearing_front),
        (ahead, seat.bearing_front, seat.face),
    ])  # fmt: skip


def _block(unit: Support, seat: Seat) -> Draft:
    width, height, axis, length = sizes(unit, "width height axis_height length")
    side_height = unit.side_height or height
    side, centre = width / 2, (unit.centre_width or width) / 2
    half = [(side, -axis), (side, side_height - axis)]
    if side_height < height:
        half += [(centre, side_height - axis), (centre, height - axis)]
    draft = Draft(Extrude((*half, *((-x, y) for x, y in reversed(half))), -length, 0.0))
    draft.cuts.append(tube(_bore(unit, seat, False), [(0.0, seat.back), (0.0, seat.face)]))
    if not (unit.hole_pitch_across and unit.hole_diameter):
        draft.notes.append(tr("The mounting holes are not given, so they are not drawn."))
        return draft
    rows = [unit.first_hole or length / 2]
    if unit.hole_pitch_along:
        rows.append(rows[0] + unit.hole_pitch_along)
    counterbore = (unit.counterbore_diameter, unit.counterbore_depth)
    for x in (-unit.hole_pitch_across / 2, unit.hole_pitch_across / 2):
        for row in rows:
            centre_of_hole = (x, -axis, -row)
            draft.drill(
                "base", centre_of_hole, (0, -1, 0), unit.hole_diameter, side_height, counterbore
            )
        if unit.face_hole_diameter and unit.face_hole_pitch:
            for y in (0.0, -unit.face_hole_pitch):
                draft.drill("face", (x, y, 0.0), (0, 0, 1), unit.face_hole_diameter, length)
    if unit.is_fixed and not unit.first_hole:
        draft.notes.append(
            tr(
                "The bolt holes are drawn at mid-length, because the catalogue does not give their "
                "position."
            )
        )
    return draft


def _flange(unit: Support, seat: Seat, reversed_: bool) -> Draft:
    diameter, thickness, spigot, _ = sizes(
        unit, "flange_diameter flange_thickness spigot_diameter length"
    )
    # The user's wall lies round the spigot, or behind a hub's flat back.
    wall = 1 if unit.body == "flange" and not reversed_ else -1
    flange = (min(0.0, -wall * thickness), max(0.0, -wall * thickness))
    outside = [(spigot, seat.back, flange[0]), (diameter, *flange), (spigot, flange[1], seat.face)]
    draft = Draft(tube(stepped(outside), _bore(unit, seat, reversed_)))
    if unit.flat_width and unit.flat_width < diameter:
        z = (flange[0] - REACH, flange[1] + REACH)
        distances = (unit.flat_width / 2, -unit.flat_width / 2)
        draft.cuts += [flat(normal, d, diameter / 2, z) for normal in "xy" for d in distances]
    if unit.bolt_circle and unit.hole_count and unit.hole_diameter:
        counterbore = (unit.counterbore_diameter, unit.counterbore_depth)
        for index in range(unit.hole_count):
            centre = (*polar(unit.bolt_circle / 2, 45 + index * 360 / unit.hole_count), 0.0)
            draft.drill("flange", centre, (0, 0, wall), unit.hole_diameter, thickness, counterbore)
    elif unit.bolt_circle:
        draft.mark_bolt_circle(unit.bolt_circle, *flange)
    return draft


def _lid(unit: Support, seat: Seat, reversed_: bool) -> Iterator[Body]:
    """A ring that holds the outer bearing; on a larger block it has a square plate outside."""
    (diameter,) = sizes(unit, "bearing_diameter")
    start, end = (seat.bearing_front, seat.face) if reversed_ else (seat.back, seat.bearing_back)
    nut = lock_nuts().get(unit.lock_nut)
    if nut and unit.spacer_length and not reversed_ and nut.outer_diameter > opening(diameter):
        start = max(start, end - unit.spacer_length)  # the lock nut may reach into the unit
    lid: Solid = ring(opening(diameter), diameter, start, end)
    if unit.lid_thickness and unit.height and unit.axis_height:
        top = unit.height - unit.axis_height
        side = min(unit.centre_width or 2 * top, 2 * top, 2 * unit.axis_height)
        rear = start - unit.lid_thickness
        plate = Extrude(rounded_square(side, 1.3 * side), rear, start)
        whole = Fuse((plate, axial_hole(diameter, (0, 0), start - REACH, end)))
        lid = Cut(whole, (axial_hole(opening(diameter), (0, 0), rear - REACH, end + REACH),))
    elif end <= start:
        return
    yield Body("Lid", lid, *LID_STEEL)


def _notes(unit: Support) -> Iterator[str]:
    if unit.body == "bearing":
        yield tr(
            "The bearing is drawn as an envelope, sized from its designation and its journal. Its "
            "bolt holes and its housing are not drawn."
        )
    elif unit.body in ("hub", "clamp"):
        yield tr("The hub is assumed to face the screw, with the flat back as the mounting face.")
    if unit.body == "clamp":
        yield tr("The thread is drawn plain, and the set screw is left out.")
    elif unit.is_fixed and unit.body != "bearing":
        yield tr(
            "The lid, seals and spacers are in their true positions but have simplified shapes. "
            "The lid's screws are not drawn."
        )
    elif not unit.is_fixed:
        yield tr("The bearing is drawn at the middle of the housing, in which it can slide.")
    if unit.lock_nut and unit.lock_nut not in lock_nuts():
        yield tr(
            "No dimensions are given for the lock nut {name}, so its shape is approximate.",
            name=unit.lock_nut,
        )


def _recipe(unit: Support, mounting: str) -> Recipe:
    seat, reversed_ = seat_of(unit, mounting), unit.body == "flange" and mounting == "B"
    if not unit.body:
        raise MissingSizes("body")
    if unit.carries_motor:
        return bracket_recipe(unit, seat)
    if unit.body == "bearing":
        diameter, _ = sizes(unit, "bearing_diameter bearing_width")
        return Recipe(unit.name, tuple(inside(unit, seat, diameter)), notes=tuple(_notes(unit)))
    draft = _block(unit, seat) if unit.body == "block" else _flange(unit, seat, reversed_)
    bodies = [Body("Housing", draft.solid, *UNIT_STEEL)]
    if unit.body != "clamp":
        if unit.is_fixed:
            bodies += _lid(unit, seat, reversed_)
        bodies += inside(unit, seat, *sizes(unit, "bearing_diameter"))
    return Recipe(
        unit.name,
        tuple(bodies),
        tuple(draft.circles),
        tuple(draft.holes),
        (*draft.notes, *_notes(unit)),
    )


def support_recipe(support: Support, mounting: str = "A") -> Recipe:
    """In mounting B a flange unit's spigot points away from the screw."""
    try:
        return _recipe(support, mounting)
    except MissingSizes as missing:
        return without_solid(support, missing)
