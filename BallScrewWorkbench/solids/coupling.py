"""A coupling. Its origin is on its motor-side face, and its Z points at the screw."""

from ..catalog.coupling import Coupling
from ..design.layout.train.in_line import hub_length
from ..i18n import tr
from .materials import ALUMINIUM, BRIGHT_STEEL, SPIDER
from .recipe import Arc, Body, Cut, Extrude, Fuse, Outline, Point, Recipe, Solid
from .shapes import REACH, axial_hole, polar, ring
from .sizes import MissingSizes, sizes, too_small_for_bore, without_solid

_JAW = 28.0  # degrees to each side of a jaw's middle; each hub has two


def _jaw(inner: float, outer: float, middle: float) -> Outline:
    first, last = middle - _JAW, middle + _JAW
    return (
        polar(inner, first), polar(outer, first), Arc(polar(outer, middle), polar(outer, last)),
        polar(inner, last), Arc(polar(inner, middle), polar(inner, first)),
    )  # fmt: skip


def _star(inner: float, outer: float) -> Outline:
    """What the four jaws leave."""
    outline: list[Point | Arc] = []
    for middle in (0, 90, 180, 270):
        outline += [
            polar(inner, middle - _JAW), Arc(polar(inner, middle), polar(inner, middle + _JAW)),
            polar(outer, middle + _JAW),
            Arc(polar(outer, middle + 45), polar(outer, middle + 90 - _JAW)),
        ]  # fmt: skip
    return tuple(outline)


def coupling_recipe(coupling: Coupling, motor_shaft: float | None, stub: float | None) -> Recipe:
    """A bore is drawn no smaller than its shaft; the checks say if that is not how it comes."""
    try:
        diameter, length = sizes(coupling, "outer_diameter length")
    except MissingSizes as missing:
        return without_solid(coupling, missing)
    bores = [
        max(bought or 0.0, shaft or 0.0) or coupling.min_bore or diameter / 5
        for bought, shaft in ((coupling.motor_bore, motor_shaft), (coupling.screw_bore, stub))
    ]
    if max(bores) > 0.85 * diameter:
        return too_small_for_bore(coupling, max(bores))
    hub = hub_length(coupling)
    hubs: list[Solid] = [
        ring(bores[0], diameter, 0.0, hub),
        ring(bores[1], diameter, length - hub, length),
    ]
    middle = Body("Element", ring(max(bores), 0.95 * diameter, hub, length - hub), *BRIGHT_STEEL)
    if coupling.element == "jaw":
        inner, outer = (3 * max(bores) + diameter) / 8, 0.49 * diameter
        play = (length - 2 * hub) / 12
        for index, z in enumerate(((hub / 2, length - hub - play), (hub + play, length - hub / 2))):
            jaws = (Extrude(_jaw(inner, outer, 90 * index + turn), *z) for turn in (0, 180))
            hubs[index] = Fuse((hubs[index], *jaws))
        star = Extrude(_star(inner, outer), hub + play, length - hub - play)
        bore = axial_hole(max(bores), (0, 0), -REACH, length + REACH)
        middle = Body("Spider", Cut(star, (bore,)), *SPIDER)
    bodies = (
        Body("Motor hub", hubs[0], *ALUMINIUM),
        middle,
        Body("Screw hub", hubs[1], *ALUMINIUM),
    )
    notes = [tr("The flexible element is simplified, and the clamping screws are not drawn.")]
    if not coupling.hub_length:
        notes.append(tr("The hub length is not given, so it is drawn as a third of the length."))
    return Recipe(coupling.name, bodies, notes=tuple(notes))
