"""A timing belt and its pulleys, all drawn without teeth."""

import math

from ..catalog.pulley import Pulley
from ..design.layout.train.belt import face_width, pulley_length
from ..i18n import tr
from .materials import ALUMINIUM, BRIGHT_STEEL, RUBBER
from .recipe import Arc, Body, Cut, Extrude, Outline, Recipe
from .shapes import REACH, polar, stepped, tube
from .sizes import too_small_for_bore

_BELT_BACK = 0.25  # times the pitch, from the pitch line outward


def _tip_diameter(pulley: Pulley) -> float:
    return pulley.outer_diameter or pulley.pitch_diameter - pulley.belt_pitch / 4


def pulley_recipe(pulley: Pulley, shaft: float | None) -> Recipe:
    """Its origin is on the hub's face, and its Z runs toward the teeth."""
    length, tips = pulley_length(pulley), _tip_diameter(pulley)
    start, hub = length - face_width(pulley), pulley.hub_diameter or tips
    bore = max(shaft or 0.0, pulley.min_bore or 0.0) or tips / 4
    if bore > min(hub, tips) - 1:
        return too_small_for_bore(pulley, bore)
    rim = pulley.flange_diameter or tips
    flange = (face_width(pulley) - pulley.belt_width) / 4 if pulley.flange_diameter else 0.0
    outside = stepped([
        (hub, 0.0, start), (rim, start, start + flange), (tips, start + flange, length - flange),
        (rim, length - flange, length),
    ])  # fmt: skip
    material = BRIGHT_STEEL if pulley.flange_diameter else ALUMINIUM
    body = Body("Pulley", tube(outside, stepped([(bore, 0.0, length)])), *material)
    return Recipe(pulley.name, (body,), notes=(tr("The teeth and set screws are not drawn."),))


def _loop(at_screw: float, at_motor: float, distance: float) -> Outline:
    """Round two circles of these radii, at the origin and on +X."""
    angle = 90 - math.degrees(math.asin((at_screw - at_motor) / distance))
    (x, y), (u, v) = polar(at_screw, angle), polar(at_motor, angle)
    return (
        (x, y), Arc((-at_screw, 0.0), (x, -y)), (distance + u, -v),
        Arc((distance + at_motor, 0.0), (distance + u, v)),
    )  # fmt: skip


def belt_recipe(name: str, at_motor: Pulley, at_screw: Pulley, distance: float) -> Recipe:
    """Its origin is on the screw's axis, in the middle of its width. The motor lies on +X."""
    pulleys, half = (at_screw, at_motor), at_motor.belt_width / 2
    inner = [_tip_diameter(pulley) / 2 for pulley in pulleys]
    outer = [pulley.pitch_diameter / 2 + _BELT_BACK * pulley.belt_pitch for pulley in pulleys]
    inside = Extrude(_loop(inner[0], inner[1], distance), -half - REACH, half + REACH)
    belt = Cut(Extrude(_loop(outer[0], outer[1], distance), -half, half), (inside,))
    note = tr("The belt is drawn without teeth, and the thickness of its back is assumed.")
    return Recipe(name, (Body("Belt", belt, *RUBBER),), notes=(note,))
