"""A nut's housing. Its origin is on the face that meets the flange, and its table face is up."""

from ..catalog.flange_holes import PATTERNS
from ..catalog.housing import Housing
from ..i18n import tr
from .draft import Draft
from .materials import HOUSING_STEEL
from .recipe import Body, Extrude, Recipe
from .shapes import REACH, axial_hole, polar
from .sizes import MissingSizes, sizes, without_solid


def _add_table_holes(draft: Draft, housing: Housing, top: float) -> None:
    across, along, first = housing.hole_pitch_across, housing.hole_pitch_along, housing.first_hole
    if not (across and along and first and housing.mounting_thread):
        draft.notes.append(tr("The mounting holes are not given, so they are not drawn."))
        return
    thread, depth = housing.mounting_thread, housing.mounting_depth
    for x in (-across / 2, across / 2):
        for z in (first, first + along):
            draft.tap("base", (x, top, z), (0, 1, 0), thread, depth)
    if abs(2 * first + along - housing.length) > 1e-6:
        draft.notes.append(
            tr(
                "The table holes are off centre. Their distance of {first:g} mm is assumed to be "
                "measured from the flange face.",
                first=first,
            )
        )


def _add_flange_holes(draft: Draft, housing: Housing) -> None:
    if housing.hole_pattern and housing.flange_thread:
        thread, depth = housing.flange_thread, housing.flange_thread_depth
        for angle in PATTERNS[housing.hole_pattern]:
            centre = (*polar(housing.bolt_circle / 2, angle), 0.0)
            draft.tap("flange", centre, (0, 0, -1), thread, depth)
    else:
        draft.mark_bolt_circle(housing.bolt_circle, 0.0)


def housing_recipe(housing: Housing) -> Recipe:
    try:
        width, height, top = sizes(housing, "width height axis_height")
    except MissingSizes as missing:
        return without_solid(housing, missing)
    side, bottom, chamfer = width / 2, top - height, housing.corner_chamfer or 0.0
    half = [(side - chamfer, bottom), (side, bottom + chamfer), (side, top)]
    draft = Draft(Extrude((*half, *((-x, y) for x, y in reversed(half))), 0.0, housing.length))
    draft.cuts.append(axial_hole(housing.bore, (0.0, 0.0), -REACH, housing.length + REACH))
    _add_table_holes(draft, housing, top)
    _add_flange_holes(draft, housing)
    if draft.holes and not (housing.mounting_depth and housing.flange_thread_depth):
        draft.notes.append(tr("Tapped holes of unknown depth are drawn two diameters deep."))
    if not chamfer:
        draft.notes.append(tr("The outline is the enclosing block, without steps or chamfers."))
    return Recipe(
        housing.name,
        (Body("Housing", draft.solid, *HOUSING_STEEL),),
        tuple(draft.circles),
        tuple(draft.holes),
        tuple(draft.notes),
    )
