"""The space that a nut's return tubes take up, on +Y along its body."""

import math

from ..catalog.nut import Nut
from ..design.layout.nut_extent import NutExtent
from ..i18n import tr
from .recipe import Arc, Body, Cut, Extrude, Outline
from .shapes import REACH, axial_hole

_COLOUR = (0.85, 0.65, 0.25)
_THINNEST = 0.2  # mm above the body, so that tubes on both sides of it make one solid


def tube_envelope(nut: Nut, extent: NutExtent) -> Body | None:
    """None where no size is given, or where the tubes stay within the body's diameter."""
    if not (nut.tube_height and nut.body_diameter):
        return None
    radius, half = nut.body_diameter / 2, (nut.tube_width or 0.0) / 2
    reach = math.hypot(half, nut.tube_height)
    if half and nut.tube_radius:
        reach = min(reach, max(nut.tube_radius, nut.tube_height, half))
    if reach <= radius:
        return None
    least = radius + _THINNEST
    if abs(half - radius) < _THINNEST:  # a side that touched the body would end in a knife edge
        half = least
    outline = _outline(half, max(nut.tube_height, least), max(reach, least))
    start = nut.pilot_length if nut.pilot_length and nut.pilot_length < extent.back else 0.0
    body = axial_hole(nut.body_diameter, (0.0, 0.0), start - REACH, extent.back + REACH)
    envelope = Cut(Extrude(outline, start, extent.back), (body,))
    return Body("Return tubes", envelope, _COLOUR, density=0.0)  # it is mostly air


def _outline(half: float, height: float, reach: float) -> Outline:
    """A rectangle on the X axis with its corners cut back to `reach`; a half disc if no width."""
    if not half:
        return ((height, 0.0), Arc((0.0, height), (-height, 0.0)))
    side, top = math.acos(min(half / reach, 1.0)), math.asin(min(height / reach, 1.0))
    if top - side < 0.01 or reach < max(half, height) + 0.01:
        return ((half, 0.0), (half, height), (-half, height), (-half, 0.0))
    (x0, y0), (x1, y1), (x2, y2) = (
        (reach * math.cos(angle), reach * math.sin(angle))
        for angle in (side, (side + top) / 2, top)
    )
    return (
        (x0, 0.0), (x0, y0), Arc((x1, y1), (x2, y2)), (-x2, y2), Arc((-x1, y1), (-x0, y0)),
        (-x0, 0.0),
    )  # fmt: skip


def tube_note(nut: Nut) -> str:
    note = tr(
        "The return tubes are drawn as an envelope along the body, to {height:g} mm from the "
        "axis. Leave room for them in the housing.",
        height=nut.tube_height,
    )
    if nut.tube_width:
        return note
    return f"{note} {tr('Their width is not given, so the envelope covers half of the body.')}"
