"""A motor on the screw's axis, with or without a coupling."""

from typing import TYPE_CHECKING

from ....catalog.coupling import Coupling
from ....catalog.motor import MotorModel
from ....catalog.support import Support
from ....errors import InputError
from ....i18n import tr
from ...bolts import thread_diameter
from ...design import Design
from ...pose import COUPLING, MOTOR, MOTOR_MOUNT, Pose, on_axis
from ...train_plan import MountPlan, Stub
from .room import GAP, head_room, hub_setback

if TYPE_CHECKING:
    from ..stations import EndPlan

_HOLE_TOLERANCE = 0.5  # on the hole square, which the bolts' clearance takes up


def hub_length(coupling: Coupling) -> float:
    """As it is drawn. A third of the length stands in for one that is not given."""
    return coupling.hub_length or (coupling.length or 0.0) / 3


def is_sized(coupling: Coupling | None) -> bool:
    return bool(coupling and coupling.outer_diameter and coupling.length)


def in_line_poses(
    design: Design, end: "EndPlan", stub: Stub, mount: MountPlan | None
) -> dict[str, Pose]:
    """Each shaft fills its hub, unless the unit or the mount is in the way."""
    if bracket := design.motor_bracket:
        return _in_bracket(design, bracket, end, stub)
    motor, coupling = design.motor_part, design.coupling
    shaft = (motor.shaft_length if motor else None) or 0.0
    face, poses = stub.tip - max(shaft, head_room(mount)) - 2 * GAP, {}
    if coupling and coupling.outer_diameter and coupling.length:
        hub = hub_length(coupling)
        start = min(stub.tip + hub, stub.free_from) - coupling.length
        least = hub_setback(motor, coupling.outer_diameter, hub, mount) if motor else 0.0
        face = start - max(shaft - hub, least)
        poses[COUPLING] = on_axis(start)
    return poses | {MOTOR: on_axis(face), MOTOR_MOUNT: on_axis(face)}


def bracket_face(bracket: Support, end: "EndPlan") -> float:
    """The station of the face that takes the motor."""
    assert end.mount is not None
    if not bracket.motor_distance:
        raise InputError(
            tr(
                "supports.drive_end: {unit} has no motor_distance, so the motor has no place.",
                unit=bracket.designation,
            )
        )
    return end.station(end.mount.seat.shoulder + bracket.motor_distance)


def _in_bracket(design: Design, bracket: Support, end: "EndPlan", stub: Stub) -> dict[str, Pose]:
    motor, coupling, face = design.motor_part, design.coupling, bracket_face(bracket, end)
    wall = bracket.motor_plate_thickness or 0.0
    motor_tip = face + ((motor.shaft_length if motor else None) or 0.0)
    if motor:
        _require_motor_fit(motor, bracket, stub.tip - face - GAP)
    poses = {MOTOR: on_axis(face)}
    if coupling and coupling.outer_diameter and coupling.length:
        first, last = face + wall + GAP, stub.free_from
        if coupling.outer_diameter + 2 * GAP <= (bracket.motor_pilot or 0.0):
            on_pilot = ((motor.pilot_length if motor else None) or 0.0) + GAP
            first = max(face + on_pilot, first - hub_length(coupling))
        widest = (bracket.inner_width or float("inf")) - 2 * GAP
        if coupling.length > last - first or coupling.outer_diameter > widest:
            raise InputError(
                tr(
                    "motor.coupling: {coupling} does not fit into {unit}, which has room for a "
                    "diameter of {diameter:g} mm and a length of {length:g} mm.",
                    coupling=coupling.designation, unit=bracket.designation,
                    diameter=min(widest, bracket.width or widest), length=last - first,
                )
            )  # fmt: skip
        shared = (motor_tip + stub.tip - coupling.length) / 2
        start = shared if motor_tip > face else stub.tip + hub_length(coupling) - coupling.length
        poses[COUPLING] = on_axis(min(max(start, first), last - coupling.length))
    return poses


def _require_motor_fit(motor: MotorModel, bracket: Support, longest: float) -> None:
    names = {"motor": motor.designation, "unit": bracket.designation}
    square, offset = bracket.motor_hole_square, motor.hole_offset
    if not (offset and motor.pilot_diameter and (motor.hole_diameter or motor.mounting_thread)):
        raise InputError(
            tr(
                "motor.model: whether {motor} fits {unit} is not known. Give motor.frame, or "
                "motor.pilot_diameter, motor.hole_square and motor.hole_diameter.",
                **names,
            )
        )
    has_other_holes = square and abs(2 * offset - square) > _HOLE_TOLERANCE
    if has_other_holes or motor.pilot_diameter > (bracket.motor_pilot or float("inf")):
        raise InputError(
            tr(
                "motor.model: {motor} does not fit {unit}, which takes a motor with a pilot of up "
                "to {pilot:g} mm and its holes on a square of {square:g} mm.",
                pilot=bracket.motor_pilot or 0, square=square or 0, **names,
            )
        )  # fmt: skip
    if (motor.hole_diameter or 0.0) <= (thread_diameter(bracket.motor_thread) or -1.0):
        raise InputError(
            tr(
                "motor.model: {unit} is tapped {thread}, so {motor} needs plain holes for that.",
                thread=bracket.motor_thread, **names,
            )
        )  # fmt: skip
    if (motor.shaft_length or 0) > longest:
        raise InputError(
            tr(
                "motor.model: in {unit}, the shaft of {motor} would strike the screw. It may be "
                "up to {length:g} mm long.",
                length=longest, **names,
            )
        )  # fmt: skip
