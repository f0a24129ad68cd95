"""An open timing belt drive: its length, its centre distance, and where its parts stand."""

import math
from dataclasses import replace

from ....catalog.pulley import Pulley
from ....errors import InputError
from ....i18n import tr
from ...design import Design
from ...pose import BELT, MOTOR, MOTOR_MOUNT, MOTOR_PULLEY, SCREW_PULLEY, Pose, on_axis
from ...train_plan import BeltPlan, MountPlan, Point, Stub
from .room import GAP, head_room, hub_setback, screw_reach

TAKE_UP = 3.0  # each way: the motor slides in to take the belt, and out to tension it
DIRECTIONS: dict[str, Point] = {"left": (1, 0), "right": (-1, 0), "up": (0, 1), "down": (0, -1)}
_TEETH_STEP = 5  # a length that nobody has asked for is a round one


def span_angle(first: Pulley, second: Pulley, distance: float) -> float:
    """In radians, between each straight span and the line of centres."""
    return math.asin(abs(second.pitch_diameter - first.pitch_diameter) / (2 * distance))


def belt_length(first: Pulley, second: Pulley, distance: float) -> float:
    """L = 2C · cos φ + π · (D + d) / 2 + φ · (D − d), on the pitch line."""
    small, large = sorted((first.pitch_diameter, second.pitch_diameter))
    angle = span_angle(first, second, distance)
    return 2 * distance * math.cos(angle) + math.pi * (large + small) / 2 + angle * (large - small)


def centre_distance(first: Pulley, second: Pulley, length: float) -> float:
    """By Newton's method, which falls steadily from half the length, as dL/dC = 2 · cos φ."""
    distance = length / 2
    for _ in range(30):
        slope = 2 * math.cos(span_angle(first, second, distance))
        distance -= (belt_length(first, second, distance) - length) / slope
    return round(distance, 9)


def face_width(pulley: Pulley) -> float:
    return pulley.face_width or pulley.length or pulley.belt_width + 2 * GAP


def pulley_length(pulley: Pulley) -> float:
    return pulley.length or face_width(pulley)


def belt_plane(pulley: Pulley) -> float:
    """From the hub's face."""
    return pulley_length(pulley) - face_width(pulley) / 2


def _least_distance(design: Design, first: Pulley, second: Pulley, plate: float) -> float:
    """With the motor slid right in. `plate` is how far its mount reaches toward the screw."""
    least = (first.rim_diameter + second.rim_diameter) / 2 + TAKE_UP
    if design.motor.belt_layout == "folded":
        beside = screw_reach(design, DIRECTIONS[design.motor.belt_direction])
        if motor := design.motor_part:
            body = (motor.width or 0.0) / 2 + TAKE_UP
            least = max(least, beside + body, max(beside, second.rim_diameter / 2) + plate)
        else:
            least = max(least, beside + first.rim_diameter / 2 + TAKE_UP)
    return least + 2 * GAP


def plan_belt(design: Design, plate: float) -> BeltPlan:
    assert design.pulleys is not None
    (first, second), motor = design.pulleys, design.motor
    pitch, least = first.belt_pitch, _least_distance(design, *design.pulleys, plate)
    fewest = math.ceil(belt_length(first, second, least) / pitch - 1e-9)
    teeth = _TEETH_STEP * math.ceil(fewest / _TEETH_STEP)
    if motor.belt_length:
        teeth = round(motor.belt_length / pitch)
        if teeth >= fewest and abs(teeth * pitch - motor.belt_length) > 0.01:
            below = math.floor(motor.belt_length / pitch) * pitch
            raise InputError(
                tr(
                    "motor.belt_length: {length:g} mm is not a whole number of {pitch:g} mm "
                    "teeth. The nearest lengths are {below:g} and {above:g} mm.",
                    length=motor.belt_length, pitch=pitch, below=below, above=below + pitch,
                )
            )  # fmt: skip
    elif motor.centre_distance:
        is_clear = motor.centre_distance >= least
        wanted = belt_length(first, second, motor.centre_distance) if is_clear else 0.0
        teeth = max(round(wanted / pitch), fewest) if is_clear else 0
    if teeth < fewest:
        shortest = fewest * pitch
        raise InputError(
            tr(
                "{field} is too short: the parts would collide. The shortest belt is {length:g} "
                "mm long, at a centre distance of {distance:g} mm.",
                field="motor.belt_length" if motor.belt_length else "motor.centre_distance",
                length=shortest,
                distance=math.ceil(10 * centre_distance(first, second, shortest)) / 10,
            )
        )
    distance = centre_distance(first, second, teeth * pitch)
    return BeltPlan(teeth=teeth, length=teeth * pitch, centre_distance=distance)


def belt_poses(
    design: Design, belt: BeltPlan, stub: Stub, mount: MountPlan | None
) -> dict[str, Pose]:
    """Each pulley's hub faces the bearing of its shaft, so that its set screw is on the shaft."""
    assert design.pulleys is not None
    (first, second), motor = design.pulleys, design.motor_part
    on_stub = min(stub.tip + pulley_length(second), stub.free_from)
    plane = on_stub - belt_plane(second)
    is_folded = design.motor.belt_layout == "folded"
    toward_motor = 1.0 if is_folded else -1.0
    setback = 0.0
    if motor:
        hub = pulley_length(first) - face_width(first)
        least = hub_setback(motor, first.hub_diameter or first.rim_diameter, hub, mount)
        # The belt and the flanges of both pulleys pass over the mount and the motor's bolts.
        half = max(face_width(first), face_width(second)) / 2
        behind = head_room(mount) + GAP + half - belt_plane(first)
        setback = max((motor.shaft_length or 0.0) - pulley_length(first), least, behind)
    x, y = DIRECTIONS[design.motor.belt_direction]

    def on_motor_axis(distance: float) -> Pose:
        origin = (
            x * belt.centre_distance,
            y * belt.centre_distance,
            plane + toward_motor * distance,
        )
        return replace(on_axis(0.0, reverse=is_folded), origin=origin)

    face = on_motor_axis(belt_plane(first) + setback)
    return {
        SCREW_PULLEY: on_axis(on_stub, reverse=True),
        BELT: Pose((0.0, 0.0, plane), x_axis=(float(x), float(y), 0.0)),
        MOTOR_PULLEY: on_motor_axis(belt_plane(first)),
        MOTOR: face,
        MOTOR_MOUNT: face,
    }
