"""The room that the screw's own parts leave for the drive train."""

import math
from typing import TYPE_CHECKING

from ....catalog.lock_nut import lock_nuts
from ....catalog.motor import MotorModel
from ...bolts import head_diameter, thread_diameter
from ...design import Design
from ...train_plan import MountPlan, Point, Stub

if TYPE_CHECKING:
    from ..stations import EndPlan

GAP = 1.0  # between a part that turns and one that does not
_HEAD_AND_WASHER = 1.25  # their height, in thread diameters


def stub_of(end: "EndPlan") -> Stub | None:
    if end.mount is None or (step := end.mount.machining.steps[-1]).feature != "stub":
        return None
    unit, seat = end.mount.unit, end.mount.seat
    lock_nut = lock_nuts().get(unit.lock_nut)
    reach = seat.shoulder - seat.back + (unit.lid_thickness or 0.0)
    if lock_nut:
        clamped = seat.shoulder - seat.bearing_back + (unit.spacer_length or 0.0)
        reach = max(reach, clamped + lock_nut.length)
    free_from = end.station(max(step.start, reach + GAP))
    return Stub(diameter=step.diameter, tip=end.tip, free_from=free_from)


def head_room(mount: MountPlan | None) -> float:
    """From the motor's face to the tops of its bolts, where those go in from the shaft's side."""
    if mount is None:
        return 0.0
    size = 0.0 if mount.is_tapped else thread_diameter(mount.motor_thread) or 0.0
    return mount.thickness + _HEAD_AND_WASHER * size


def hub_setback(
    motor: MotorModel, diameter: float, length: float, mount: MountPlan | None
) -> float:
    """The least distance from the motor's face to a hub.

    One that is thin enough enters the mount's pilot bore, by up to `length`.
    """
    on_pilot = (motor.pilot_length or 0.0) + GAP
    if mount is None:
        return on_pilot
    within_bolts = 2 * math.hypot(*mount.motor_holes[0]) - 2 * head_diameter(mount.motor_thread)
    if diameter + 2 * GAP <= (motor.pilot_diameter or 0.0):
        return max(on_pilot, mount.thickness + GAP - length)
    return max(on_pilot, (mount.thickness if diameter <= within_bolts else head_room(mount)) + GAP)


def screw_reach(design: Design, direction: Point) -> float:
    """How far the nut, its housing and the units reach from the axis, along X or Y."""
    nut, housing = design.chosen_nut, design.housing
    round_parts = [nut.flange_diameter, nut.body_diameter, nut.block_width, nut.shaft_diameter]
    round_parts += [2 * (nut.tube_height or 0.0), 1.16 * (nut.across_flats or 0.0)]
    reaches = [nut.block_height or 0.0] if direction[1] else []
    blocks = [(housing, -1.0)] if housing else []  # its table face is up
    for unit in filter(None, (design.drive_unit, design.far_unit)):
        round_parts += [unit.flat_width or unit.flange_diameter, unit.bearing_diameter]
        blocks.append((unit, 1.0))  # type: ignore[arg-type]
    for part, up in blocks:
        base = part.axis_height or 0.0
        upright = (part.height or 0.0) - base if direction[1] == up else base
        reaches.append((part.width or 0.0) / 2 if direction[0] else upright)
    return max([*reaches, *((size or 0.0) / 2 for size in round_parts)])
