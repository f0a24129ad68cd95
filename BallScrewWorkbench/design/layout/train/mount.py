"""The sizes of a motor plate or angle bracket. Its proportions are our own choices."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from ....catalog.motor import MotorModel
from ....errors import InputError
from ....i18n import tr
from ...bolts import bolt_for, clearance_hole, head_diameter, thread_diameter
from ...design import Design
from ...train_plan import Foot, MountPlan, Point, Stub
from .belt import DIRECTIONS, TAKE_UP
from .room import GAP

if TYPE_CHECKING:
    from ..stations import EndPlan

# By the widest motor: the plate's thickness, and the bolts to the frame.
_SIZES = ((50, 6.0, "M5"), (70, 8.0, "M6"), (105, 10.0, "M8"), (math.inf, 15.0, "M10"))
_BELOW_BASE = 10.0  # from the units' mounting plane to the bolts of an end plate
_LEAST_THREAD = 1.2  # in diameters; a thinner plate takes bolts with nuts
PILOT_PLAY = 0.1


def motor_holes(motor: MotorModel) -> tuple[Point, ...]:
    """Two holes lie on one diagonal."""
    offset = motor.hole_offset or 0.0
    corners = ((offset, offset), (-offset, -offset), (-offset, offset), (offset, -offset))
    return corners[: 2 if motor.hole_count == 2 else 4] if offset else ()


def motor_thread(motor: MotorModel) -> str:
    return motor.mounting_thread or bolt_for(motor.hole_diameter or 0.0)


def spacer_diameter(thread: str) -> float:
    return head_diameter(thread) + 2


def bare_plate(design: Design) -> MountPlan:
    """The plate round the motor, before it is given a way to the machine's frame."""
    motor = design.motor_part
    assert motor is not None
    lacking = [key for key in ("width", "pilot_diameter") if not getattr(motor, key)]
    lacking += ["hole_square"] * (not motor.hole_offset)
    lacking += ["hole_diameter"] * (not motor_thread(motor))
    if lacking or not (motor.width and motor.pilot_diameter):
        raise InputError(
            tr(
                "motor.mount cannot be drilled for {motor}, whose dimensions are not all known. "
                "Give {keys}.",
                motor=motor.designation, keys=", ".join(f"motor.{key}" for key in lacking),
            )
        )  # fmt: skip
    usual, thread = next(row[1:] for row in _SIZES if motor.width <= row[0])
    thickness = design.motor.mount_thickness or usual
    if thickness < (motor.pilot_length or 0.0):
        raise InputError(
            tr(
                "motor.mount_thickness must be at least the height of the pilot, {length:g} mm.",
                length=motor.pilot_length,
            )
        )
    holds_thread = thickness >= _LEAST_THREAD * (thread_diameter(motor_thread(motor)) or 0.0)
    half = float(math.ceil(motor.width / 2 + 3))
    return MountPlan(
        thickness=thickness,
        x=(-half, half),
        y=(-half, half),
        pilot=motor.pilot_diameter + PILOT_PLAY,
        motor_holes=motor_holes(motor),
        motor_thread=motor_thread(motor),
        is_tapped=holds_thread and not (motor.mounting_thread or design.pulleys),
        frame_thread=thread,
        frame_holes=(),
    )


def usual_plate(design: Design) -> MountPlan | None:
    """The room that a belt drive leaves for a mount of the user's own."""
    if design.motor_part is None:
        return None
    try:
        return bare_plate(replace(design, motor=replace(design.motor, mount_thickness=None)))
    except InputError:
        return None


def belt_plate(design: Design, plate: MountPlan) -> MountPlan:
    """With slots along the belt, and its bolts on the two sides that the belt does not pass."""
    if design.motor.mount == "bracket":
        raise InputError(
            tr('motor.mount: the foot of a bracket would be in the way of the belt. Use "plate".')
        )
    assert design.pulleys is not None
    beside = max(_width(design) / 2, design.pulleys[0].rim_diameter / 2 + GAP)
    plate = _with_ears(design, plate, beside)
    plate = replace(plate, y=(plate.y[0] - TAKE_UP, plate.y[1] + TAKE_UP), slot=(0.0, TAKE_UP))
    if DIRECTIONS[design.motor.belt_direction][1]:
        return plate
    holes = tuple((y, x) for x, y in plate.frame_holes)
    return replace(plate, x=plate.y, y=plate.x, slot=(TAKE_UP, 0.0), frame_holes=holes)


def in_line_mount(
    design: Design, plate: MountPlan, end: "EndPlan", stub: Stub, face: float
) -> MountPlan:
    """`face` is the station of the motor's mounting face."""
    assert end.mount is not None
    unit = end.mount.unit
    base = unit.axis_height if unit.body == "block" else None
    if design.motor.mount == "bracket":
        if not base:
            raise InputError(
                tr(
                    "motor.mount: a bracket stands beside a block unit (BK, EK) on its mounting "
                    'plane, and {unit} has none. Use "plate".',
                    unit=unit.designation,
                )
            )
        return _bracket(design, plate, stub, base, stub.free_from - face)
    if base:
        return _end_plate(design, plate, base)
    turning = (design.coupling.outer_diameter if design.coupling else None) or 0.0
    widest = max(_width(design), turning, unit.flat_width or unit.flange_diameter or 0.0)
    plate = _with_ears(design, plate, widest / 2)
    if unit.body == "flange" and end.mount.mounting == "A":
        wall = end.station(end.mount.seat.shoulder)
        return replace(plate, standoff=round(wall - face - plate.thickness, 6))
    return plate


def _width(design: Design) -> float:
    return (design.motor_part.width if design.motor_part else None) or 0.0


def _half_spacing(design: Design, least: float, usual: float = 0.0) -> float:
    least, given = math.ceil(2 * least), design.motor.mount_hole_spacing
    if given and given < least:
        raise InputError(
            tr(
                "motor.mount_hole_spacing must be at least {least:g} mm, or the bolts would not "
                "clear the parts between them.",
                least=least,
            )
        )
    return (given or 5 * math.ceil(max(least, usual) / 5)) / 2


def _widened(plate: MountPlan, hole: float) -> Point:
    half = max(plate.x[1], math.ceil(hole + spacer_diameter(plate.frame_thread) / 2 + 1))
    return -half, half


def _with_ears(design: Design, plate: MountPlan, beside: float) -> MountPlan:
    """Four bolts, outside whatever reaches `beside` from the axis."""
    radius = spacer_diameter(plate.frame_thread) / 2
    x = _half_spacing(design, beside + radius + GAP)
    y = max(5 * math.floor((plate.y[1] - radius - 1) / 5), radius + 1)
    holes = tuple((a, b) for a in (-x, x) for b in (-y, y))
    return replace(plate, x=_widened(plate, x), frame_holes=holes)


def _end_plate(design: Design, plate: MountPlan, base: float) -> MountPlan:
    """It hangs over the end of the bed, with two bolts below the motor."""
    head = head_diameter(plate.frame_thread)
    x = _half_spacing(design, head / 2 + GAP, usual=0.65 * _width(design))
    y = -base - max(_BELOW_BASE, math.ceil(_width(design) / 2 + head / 2 + GAP - base))
    bottom = y - math.ceil(head / 2 + 2)
    return replace(
        plate, x=_widened(plate, x), y=(bottom, plate.y[1]), frame_holes=((-x, y), (x, y))
    )


def _bracket(design: Design, plate: MountPlan, stub: Stub, base: float, room: float) -> MountPlan:
    """Its foot runs under the coupling toward the unit, as far as `room` from the motor's face."""
    motor, coupling = design.motor_part, design.coupling
    turning = [coupling and coupling.outer_diameter, motor and motor.shaft_diameter, stub.diameter]
    relief = max(size or 0.0 for size in turning) + 4 * GAP
    head, end = head_diameter(plate.frame_thread), float(math.floor(room - GAP))
    first, last = plate.thickness + math.ceil(head / 2 + 2), end - math.ceil(head / 2 + 2)
    if last < first:
        raise InputError(
            tr(
                "motor.mount: there is no room for a bracket's foot between the motor and the "
                'support unit. Use "plate", a thinner mount or a longer coupling.'
            )
        )
    beside = relief / 2
    if not plate.is_tapped:  # the motor's bolts go in from the foot's side
        beside = max(beside, plate.motor_holes[0][0] + clearance_hole(plate.motor_thread))
    x = _half_spacing(design, beside + head / 2 + GAP)
    rows = (first, last) if last - first >= head + 2 else (round((first + last) / 2),)
    return replace(
        plate,
        x=_widened(plate, x),
        y=(min(plate.y[0], -base), plate.y[1]),
        frame_holes=((-x, -base), (x, -base)),
        foot=Foot(base=-base, end=end, rows=rows, relief=relief),
    )
