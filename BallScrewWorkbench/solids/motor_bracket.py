"""A bought bracket that holds the fixed bearing and the motor. Its frame is a support unit's."""

from ..catalog.support import Support
from ..design.bolts import thread_diameter
from ..design.layout.seat import Seat
from ..i18n import tr
from .draft import Draft
from .materials import ALUMINIUM, LID_STEEL
from .recipe import Body, Cut, Fuse, Recipe
from .shapes import REACH, axial_hole, box
from .sizes import sizes
from .support_inside import inside, opening


def _casting(unit: Support, seat: Seat, cover: float, bearing: float) -> Draft:
    width, height, axis, reach, wall, plate_height, inner, pilot = sizes(
        unit,
        "width height axis_height motor_distance motor_plate_thickness motor_plate_height "
        "inner_width motor_pilot",
    )
    across, upright, plate = (-width / 2, width / 2), (-axis, height - axis), wall - reach
    draft = Draft(
        Fuse((
            box(across, upright, (-reach, -cover)),
            box(across, (-plate_height / 2, plate_height / 2), (-reach, plate)),
        ))
    )  # fmt: skip
    draft.cuts += [
        box((-inner / 2, inner / 2), (-axis - REACH, height - axis + REACH), (plate, seat.back)),
        axial_hole(pilot, (0, 0), -reach - REACH, plate),
        axial_hole(opening(bearing), (0, 0), seat.back - REACH, 0.0),
        axial_hole(bearing, (0, 0), seat.bearing_back, 0.0),
    ]
    tapped = thread_diameter(unit.motor_thread)
    if unit.motor_hole_square and tapped:
        sides = (-unit.motor_hole_square / 2, unit.motor_hole_square / 2)
        draft.cuts += [
            axial_hole(tapped, (x, y), -reach - REACH, plate) for x in sides for y in sides
        ]
    if unit.hole_pitch_across and unit.first_hole and unit.hole_diameter:
        rows = dict.fromkeys((unit.first_hole, unit.first_hole + (unit.hole_pitch_along or 0.0)))
        for x in (-unit.hole_pitch_across / 2, unit.hole_pitch_across / 2):
            for row in rows:
                draft.drill("base", (x, -axis, -row), (0, -1, 0), unit.hole_diameter, height)
    else:
        draft.notes.append(tr("The mounting holes are not given, so they are not drawn."))
    return draft


def bracket_recipe(unit: Support, seat: Seat) -> Recipe:
    """Raises MissingSizes."""
    (bearing,) = sizes(unit, "bearing_diameter")
    cover, half = unit.cover_thickness or 0.0, (unit.cover_width or 0.0) / 2
    draft = _casting(unit, seat, cover, bearing)
    bodies = [Body("Housing", draft.solid, *ALUMINIUM)]
    if cover and half:
        plate = box((-half, half), (-half, half), (-cover, 0.0))
        lid = Fuse((plate, axial_hole(bearing, (0, 0), seat.bearing_front, 0.0)))
        bore = axial_hole(opening(bearing), (0, 0), seat.bearing_front - REACH, REACH)
        bodies.append(Body("Lid", Cut(lid, (bore,)), *LID_STEEL))
    bodies += inside(unit, seat, bearing)
    note = tr(
        "The bracket's walls are drawn at full height and without counterbores, and the screws of "
        "its cover are left out."
    )
    return Recipe(unit.name, tuple(bodies), holes=tuple(draft.holes), notes=(*draft.notes, note))
