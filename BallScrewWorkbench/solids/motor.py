"""A motor. Its origin is on its mounting face, and its Z runs along its shaft."""

import math

from ..catalog.motor import MotorModel
from ..catalog.motor_frames import frame_caution
from ..design.bolts import head_diameter, thread_diameter
from ..design.layout.train.mount import motor_holes, motor_thread
from ..i18n import tr
from .draft import Draft
from .materials import BRIGHT_STEEL, MOTOR
from .recipe import Body, Fuse, Recipe
from .shapes import REACH, axial_hole, box
from .sizes import MissingSizes, sizes, without_solid


def flange_thickness(motor: MotorModel) -> float:
    """No source gives it. A tenth of the width is usual."""
    return min(float(round((motor.width or 0.0) / 10)), (motor.length or math.inf) / 2)


def _add_holes(draft: Draft, motor: MotorModel, half: float, length: float) -> None:
    thread = motor_thread(motor)
    if not (motor_holes(motor) and thread_diameter(thread)):
        draft.notes.append(tr("The mounting holes are not given, so they are not drawn."))
        return
    for x, y in motor_holes(motor):
        if not motor.hole_diameter:
            draft.tap("flange", (x, y, 0.0), (0, 0, 1), thread, motor.mounting_depth)
            continue
        flange = flange_thickness(motor)
        draft.drill("flange", (x, y, 0.0), (0, 0, 1), motor.hole_diameter, flange + REACH)
        near = abs(x) - head_diameter(thread) / 2 - 0.5
        corner = [(math.copysign(near, c), math.copysign(half + REACH, c)) for c in (x, y)]
        draft.cuts.append(box(corner[0], corner[1], (-length - REACH, -flange)))


def motor_recipe(motor: MotorModel, is_mounted: bool = False) -> Recipe:
    """The holes of a motor that has a mount are no concern of the user's parts."""
    try:
        width, length = sizes(motor, "width length")
    except MissingSizes as missing:
        return without_solid(motor, missing)
    half, pilot = width / 2, motor.pilot_length if motor.pilot_diameter else None
    draft = Draft(box((-half, half), (-half, half), (-length, 0.0)))
    if pilot and motor.pilot_diameter:
        boss = axial_hole(motor.pilot_diameter, (0, 0), -min(REACH, length / 2), pilot)
        draft.blank = Fuse((draft.blank, boss))
    _add_holes(draft, motor, half, length)
    bodies = [Body("Housing", draft.solid, *MOTOR)]
    if motor.shaft_diameter and motor.shaft_length:
        shaft = axial_hole(motor.shaft_diameter, (0, 0), pilot or 0.0, motor.shaft_length)
        bodies.append(Body("Shaft", shaft, *BRIGHT_STEEL))
    else:
        draft.notes.append(tr("The motor's shaft is not given, so it is not drawn."))
    draft.notes.append(
        tr("The body is a square envelope without cables, and the flange's thickness is assumed.")
    )
    if motor.estimated:
        draft.notes.append(frame_caution(motor))
    holes = () if is_mounted else tuple(draft.holes)
    return Recipe(motor.name, tuple(bodies), holes=holes, notes=tuple(draft.notes))
