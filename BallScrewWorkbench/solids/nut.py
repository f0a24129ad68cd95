"""The nut. Its origin is on the flange's seat, or else on its front face or shoulder."""

import math
from collections.abc import Iterator

from ..catalog.nut import Nut
from ..catalog.options import lubricator_diameter
from ..design.bolts import thread_diameter
from ..design.design import Design
from ..design.layout.nut_extent import NutExtent, body_of, nut_extent
from ..design.screw import Screw
from ..errors import InputError
from ..i18n import tr
from .draft import Draft
from .flange_nut import flange_nut, port_left_out
from .materials import BRONZE, CAST_IRON, NUT_STEEL, PLASTIC, Material
from .recipe import Body, Extrude, Recipe, Revolve, Threaded
from .return_tubes import tube_envelope, tube_note
from .shapes import REACH, axial_hole, box, keyway, polar, ring, stepped, tube
from .sizes import MissingSizes, sizes, without_solid
from .thread.form import thread_form
from .thread.unrolled import thread_notes

_SIZE_COLUMNS = (
    "body_diameter", "length", "pilot_length", "nose_length", "nose_diameter", "flange_diameter",
    "flange_thickness", "flange_form", "flat_width", "bolt_circle", "hole_diameter",
    "keyway_position", "block_height", "port_angle", "tube_height", "tube_width", "tube_radius",
)  # fmt: skip


def _cylinder(nut: Nut, bore: float) -> Draft:
    diameter, length = sizes(nut, "body_diameter length")
    draft = Draft(ring(bore, diameter, 0.0, length))
    if nut.keyway_width and nut.keyway_depth and nut.keyway_length:
        start = nut.keyway_position or (length - nut.keyway_length) / 2
        z = (start, start + nut.keyway_length)
        draft.cuts.append(
            keyway(nut.keyway_width, z, diameter / 2 - nut.keyway_depth, diameter / 2)
        )
    return draft


def _threaded(nut: Nut, extent: NutExtent, bore: float) -> Draft:
    diameter, _, _ = sizes(nut, "body_diameter length nose_length")
    nose = nut.nose_diameter or thread_diameter(nut.nose_thread) or diameter
    outside = stepped([(nose, extent.front, 0.0), (diameter, 0.0, extent.back)])
    draft = Draft(tube(outside, stepped([(bore, extent.front, extent.back)])))
    draft.notes.append(tr("The nose's {thread} thread is drawn plain.", thread=nut.nose_thread))
    return draft


def _hexagon(nut: Nut, bore: float) -> Draft:
    across_flats, length = sizes(nut, "across_flats length")
    corner = across_flats / math.sqrt(3)
    draft = Draft(Extrude(tuple(polar(corner, 60 * side) for side in range(6)), 0.0, length))
    draft.cuts.append(axial_hole(bore, (0.0, 0.0), -REACH, length + REACH))
    # The corners are turned off at 30°, from just outside the flats.
    inner, outer = 0.505 * across_flats, corner + REACH
    depth = (outer - inner) * math.tan(math.radians(30))
    for face, inward in ((0.0, 1), (length, -1)):
        draft.cuts.append(Revolve(((inner, face), (outer, face), (outer, face + inward * depth))))
    return draft


def _block(nut: Nut, bore: float) -> Draft:
    width, height, top, length = sizes(nut, "block_width block_height axis_height length")
    draft = Draft(box((-width / 2, width / 2), (top - height, top), (0.0, length)))
    draft.cuts.append(axial_hole(bore, (0.0, 0.0), -REACH, length + REACH))
    across, along = nut.hole_pitch_across, nut.hole_pitch_along
    if across and along:
        for x in (-across / 2, across / 2):
            for z in ((length - along) / 2, (length + along) / 2):
                draft.tap("base", (x, top, z), (0, 1, 0), nut.mounting_thread, nut.mounting_depth)
    if draft.holes:
        draft.notes.append(
            tr("The hole spacing is exact. The holes are assumed to be centred on the block.")
        )
    else:
        draft.notes.append(tr("The mounting holes are not given, so they are not drawn."))
    return draft


def _draft(nut: Nut, screw: Screw, extent: NutExtent, bore: float) -> Draft:
    match body_of(nut):
        case "cylinder":
            draft = _cylinder(nut, bore)
        case "threaded":
            draft = _threaded(nut, extent, bore)
        case "hexagon":
            draft = _hexagon(nut, bore)
        case "block":
            draft = _block(nut, bore)
        case _:
            return flange_nut(nut, screw, extent, bore)
    if nut.port_thread:
        draft.notes.append(port_left_out(nut))
    return draft


def _thinnest(nut: Nut) -> float:
    """The least size of the nut across its axis."""
    block = nut.axis_height and 2 * nut.axis_height
    across = (nut.relief_diameter, nut.body_diameter, nut.nose_diameter, nut.across_flats, block)
    return min(size for size in (*across, nut.flat_width, nut.block_width) if size)


def _add_ons(nut: Nut, screw: Screw, extent: NutExtent, bore: float) -> Iterator[Body]:
    """The lubricator or the wipers, where they lengthen the nut."""
    if not extent.added:
        return
    name = "Lubricator" if screw.lubricator else "Wiper"
    diameter = (screw.lubricator and lubricator_diameter(nut)) or _thinnest(nut) - 0.5
    front = ring(bore, diameter, extent.front - extent.added, extent.front)
    yield Body(f"Front {name.lower()}", front, *PLASTIC)
    back = ring(bore, diameter, extent.back, extent.back + extent.added)
    yield Body(f"Back {name.lower()}", back, *PLASTIC)


def _material(nut: Nut) -> Material:
    material = nut.material.lower()
    if any(word in material for word in ("bronze", "brass", "cusn", "rg")):
        return BRONZE
    if any(word in material for word in ("pom", "delrin", "acetal", "plastic")):
        return PLASTIC
    return CAST_IRON if "iron" in material or "gg" in material else NUT_STEEL


def nut_recipe(design: Design) -> Recipe:
    nut, screw, extent = design.chosen_nut, design.screw, nut_extent(design)
    form = thread_form(nut, screw)
    try:
        draft = _draft(nut, screw, extent, form.bore_diameter)
    except MissingSizes as missing:
        return without_solid(nut, missing)
    if _thinnest(nut) <= form.bore_diameter or extent.back <= 0:
        raise InputError(
            tr(
                "{nut}: its dimensions leave no material around the {bore:g} mm bore. Check "
                "body_diameter, and that length includes the flange.",
                nut=nut.designation, bore=form.bore_diameter,
            )
        )  # fmt: skip
    solid, notes = draft.solid, draft.notes
    if screw.thread == "helical":
        solid = Threaded(solid, form, extent.front, extent.back, internal=True)
        notes += thread_notes(solid)
    bodies = [Body("Nut", solid, *_material(nut))]
    bodies += _add_ons(nut, screw, extent, form.bore_diameter)
    if tubes := tube_envelope(nut, extent):
        bodies.append(tubes)
        notes.append(tube_note(nut))
    if extent.added:
        notes.append(tr("Wipers and lubricator are drawn as equal plain rings on both ends."))
    if inferred := [column for column in nut.estimated if column in _SIZE_COLUMNS]:
        notes.append(tr("These dimensions are inferred: {columns}.", columns=", ".join(inferred)))
    return Recipe(nut.name, tuple(bodies), tuple(draft.circles), tuple(draft.holes), tuple(notes))
