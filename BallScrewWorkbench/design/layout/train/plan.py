"""Puts a design's drive train together, and says what a designer should know about it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING

from ....catalog.motor_frames import frame_caution
from ....i18n import language, tr
from ...design import Design
from ...duty import Motion
from ...pose import MOTOR, MOTOR_MOUNT, SCREW_PULLEY, on_axis
from ...train_plan import TrainPlan
from .belt import DIRECTIONS, belt_poses, plan_belt
from .in_line import bracket_face, in_line_poses, is_sized
from .mount import bare_plate, belt_plate, in_line_mount, usual_plate
from .room import stub_of

if TYPE_CHECKING:
    from ..stations import EndPlan


def has_train(design: Design) -> bool:
    return bool(design.motor_part or design.coupling or design.pulleys)


def train_plan(design: Design, end: "EndPlan") -> TrainPlan:
    """`end` is the drive end. Raises InputError for parts that cannot be put together."""
    screw = replace(design.screw, position=0.0)
    at_rest = replace(design, name="", screw=screw, motion=Motion(), moves=(), loads=())
    return _plan(at_rest, end, language())


@lru_cache(maxsize=256)
def _plan(design: Design, end: "EndPlan", _language: str) -> TrainPlan:
    stub = stub_of(end) if design.screw.rotating == "shaft" else None
    mount = bare_plate(design) if design.made_mount else None
    belt = None
    if design.pulleys:
        mount = mount and belt_plate(design, mount)
        is_upright = DIRECTIONS[design.motor.belt_direction][1]
        belt = plan_belt(design, (mount.y if is_upright else mount.x)[1] if mount else 0.0)
    undrawn = _why_undrawn(design, has_stub=stub is not None)
    if undrawn or stub is None:
        places = ((MOTOR, on_axis(end.tip)), (MOTOR_MOUNT, on_axis(end.tip)))
        return TrainPlan(places=places, belt=belt, undrawn=undrawn, notes=(undrawn,))
    if belt:
        poses = belt_poses(design, belt, stub, mount or usual_plate(design))
    else:
        poses = in_line_poses(design, end, stub, mount)
        mount = mount and in_line_mount(design, mount, end, stub, poses[MOTOR].origin[2])
    plan = TrainPlan(places=tuple(poses.items()), stub=stub, belt=belt, mount=mount)
    return replace(plan, notes=(*_remarks(design, plan), *_height_remarks(design, plan)))


def bed_end(design: Design, end: "EndPlan") -> float | None:
    """The station of the inner face of a motor's plate that hangs over the end of the bed."""
    if (bracket := design.motor_bracket) and bracket.motor_distance:
        return bracket_face(bracket, end) + (bracket.motor_plate_thickness or 0.0)
    unit = design.drive_unit
    if not (design.made_mount and unit and unit.body == "block") or design.pulleys:
        return None
    plan = train_plan(design, end)
    return plan.pose(MOTOR).origin[2] + plan.mount.thickness if plan.mount else None


def _why_undrawn(design: Design, has_stub: bool) -> str:
    if design.screw.rotating == "nut":
        return tr(
            "The drive train is not drawn, because the bearing and pulley seat of a rotating nut "
            "are yours to design. Add its mass to the moving mass if it travels with the nut."
        )
    if not has_stub:
        return tr(
            "The drive train is not drawn, because the shaft has no drive stub. Choose a fixed "
            "unit for the drive end."
        )
    if design.motor.ratio != 1 and not (design.pulleys or design.coupling):
        return tr(
            "The motor is not drawn, because it drives through a gear or belt that is not "
            "described. Give motor.motor_pulley and motor.screw_pulley, or motor.coupling for a "
            "geared motor."
        )
    return ""


def _remarks(design: Design, plan: TrainPlan) -> Iterator[str]:
    motor, bracket = design.motor_part, design.motor_bracket
    if motor and not (is_sized(design.coupling) or design.pulleys or bracket):
        yield tr(
            "No coupling of known size is chosen, so the motor stands just clear of the stub. It "
            "moves when you choose one: do not drill for it yet."
        )
    if motor and motor.estimated:
        yield frame_caution(motor)
    unit, mount = design.drive_unit, plan.mount
    if unit and unit.axis_height and mount and not (mount.foot or plan.belt):
        yield tr(
            "The motor plate is bolted to the end face of the bed, which must be at least "
            "{thickness:g} mm thick there.",
            thickness=-mount.y[0] - unit.axis_height,
        )
    if design.coupling and design.motor.ratio != 1:
        yield tr(
            "The gearbox is not drawn. The motor's dimensions are taken to be those at the "
            "gearbox's output."
        )
    pilot = motor.pilot_diameter if motor else None
    if bracket and pilot and pilot < (bracket.motor_pilot or 0) - 0.5:
        yield tr(
            "The motor's {pilot:g} mm pilot is too small to centre it in {unit}: align it before "
            "you tighten its bolts.",
            pilot=pilot, unit=bracket.designation,
        )  # fmt: skip
    if plan.belt and not design.motor.belt_length:
        yield tr(
            "The belt is taken to be {length:g} mm long, which gives a centre distance of "
            "{distance:.2f} mm. Set motor.belt_length to a length that your supplier stocks before "
            "you drill.",
            length=plan.belt.length, distance=plan.belt.centre_distance,
        )  # fmt: skip


def _height_remarks(design: Design, plan: TrainPlan) -> Iterator[str]:
    unit, motor, mount = design.drive_unit, design.motor_part, plan.mount
    if not (unit and unit.axis_height):
        return
    axis, reaches = plan.pose(MOTOR).origin[1], {}
    if motor and motor.width:
        reaches[tr("Motor")] = motor.width / 2 - axis
    if design.coupling and design.coupling.outer_diameter:
        reaches[tr("Coupling")] = design.coupling.outer_diameter / 2
    if design.pulleys and SCREW_PULLEY in dict(plan.places):
        reaches[tr("Motor pulley")] = design.pulleys[0].rim_diameter / 2 - axis
        reaches[tr("Screw pulley")] = design.pulleys[1].rim_diameter / 2
    if mount and not (mount.foot or plan.belt):
        del reaches[tr("Motor")]  # it lies beyond the end plate
    elif mount:
        reaches[tr("Motor mount")] = -mount.y[0] - axis
    below = [
        tr("{part} {depth:g} mm", part=name, depth=round(reach - unit.axis_height, 2))
        for name, reach in reaches.items()
        if reach > unit.axis_height + 1e-6
    ]
    if below:
        yield tr(
            "These parts extend below the mounting face of the support units, so the bed must "
            "end before them or be relieved: {parts}.",
            parts=", ".join(below),
        )
