"""A nut with a flange: single, double, or the envelope of a rotary one."""

from ..catalog.flange_holes import PORT_ANGLES, FlangeHoles, flat_sides
from ..catalog.nut import Nut
from ..design.bolts import thread_diameter
from ..design.layout.nut_extent import NutExtent, body_of
from ..design.screw import Screw
from ..i18n import tr
from .draft import Draft
from .flange_holes import drilled_holes
from .recipe import Cylinder
from .shapes import REACH, flat, polar, stepped, tube
from .sizes import sizes

# In mm. Sellers' drawings of DIN nuts show a relief of 0.2 to 0.5 on the diameter.
USUAL_RELIEF = 0.2  # the least of these, so that the model is never too thin
SPACER_MARK = 0.6  # our own mark on the diameter, where the halves of a double nut meet
PORT_DEPTH = 8.0  # the smallest L10 in Thomson's table "Nut dimensions with DIN flange"


def _body_steps(nut: Nut, body: float, back: float) -> list[tuple[float, float, float]]:
    pilot = min(nut.pilot_length or back, back)
    rest = nut.relief_diameter or (body - USUAL_RELIEF if pilot < back else body)
    if body_of(nut) != "double":
        return [(body, 0.0, pilot), (rest, pilot, back)]
    mark = (0.48 * back, 0.52 * back)
    pilot = min(pilot, mark[0])
    return [
        (body, 0.0, pilot), (rest, pilot, mark[0]), (rest - SPACER_MARK, *mark),
        (rest, mark[1], back),
    ]  # fmt: skip


def _add_holes(draft: Draft, nut: Nut, holes: FlangeHoles, thickness: float) -> None:
    if not nut.bolt_circle:
        draft.notes.append(tr("No bolt circle is given, so the flange has no holes."))
        return
    counterbore = (nut.counterbore_diameter, nut.counterbore_depth)
    for angle in holes.angles:
        centre = (*polar(nut.bolt_circle / 2, angle), 0.0)
        draft.drill("flange", centre, (0, 0, 1), nut.hole_diameter or 0, thickness, counterbore)
    if holes.angles:
        draft.notes.append(holes.statement(nut))
    else:
        draft.mark_bolt_circle(nut.bolt_circle, 0.0, -thickness)
        draft.notes.append(tr("Set hole_count and hole_angle from the maker's drawing."))
        draft.notes += [holes.evidence] if holes.evidence else []


def _add_port(draft: Draft, nut: Nut, holes: FlangeHoles) -> None:
    body, flange, thickness = sizes(nut, "body_diameter flange_diameter flange_thickness")
    diameter = thread_diameter(nut.port_thread)
    if not nut.port_thread:
        return
    angle = PORT_ANGLES.get(nut.hole_pattern) if nut.port_angle is None else nut.port_angle
    # The catalogue's angle belongs to the catalogue's holes.
    if angle is None or holes.basis == "user" or not (diameter and diameter < thickness):
        draft.notes.append(port_left_out(nut))
        return
    z = -thickness / 2
    rim, floor = flange / 2 + REACH, max(flange / 2 - PORT_DEPTH, body / 2)
    draft.cuts.append(Cylinder(diameter, (*polar(rim, angle), z), (*polar(floor, angle), z)))


def port_left_out(nut: Nut) -> str:
    return tr(
        "The lubrication port ({size}) is not drawn: no source gives its angle.",
        size=nut.port_thread,
    )


def flange_nut(nut: Nut, screw: Screw, extent: NutExtent, bore: float) -> Draft:
    body, flange, thickness, _ = sizes(nut, "body_diameter flange_diameter flange_thickness length")
    outside = [(nut.nose_diameter or body, extent.front, -thickness), (flange, -thickness, 0.0)]
    outside += _body_steps(nut, body, extent.back)
    draft = Draft(tube(stepped(outside), stepped([(bore, extent.front, extent.back)])))
    for side in flat_sides(nut):
        # A flat that just touched the body would leave an edge with no material behind it.
        width = nut.flat_width or 0.0
        distance = max(width, body + 0.002) / 2 if width >= body else width / 2
        z = (extent.front - REACH, extent.back + REACH)
        draft.cuts.append(flat("y", side * distance, flange / 2, z))
    holes = drilled_holes(nut, screw)
    _add_holes(draft, nut, holes, thickness)
    _add_port(draft, nut, holes)
    if nut.pilot_length and not nut.relief_diameter and nut.pilot_length < extent.back:
        draft.notes.append(
            tr("Beyond its pilot the body is drawn {relief:g} mm thinner.", relief=USUAL_RELIEF)
        )
    if body_of(nut) == "double":
        draft.notes.append(tr("The double nut is one solid; its spacer is marked at mid-length."))
    return draft
