"""Measures a drive train from the poses of its parts, in the shaft's frame.

That frame turns with the shaft, so only distances from its axis and along it are compared. A part
that is not there, as when users put their own model in its place, counts as correctly placed.
"""

import math
from collections.abc import Iterator, Mapping

from ....i18n import tr
from ...design import Design
from ...installation import Mismatch
from ...part_kinds import ROLES, TRAIN_ROLES, roles_of
from ...pose import (
    BELT,
    COUPLING,
    MOTOR,
    MOTOR_MOUNT,
    MOTOR_PULLEY,
    SCREW_PULLEY,
    Pose,
    seen_from,
)
from ...train_plan import PlacedTrain, TrainPlan
from .belt import belt_plane, pulley_length
from .in_line import is_sized

SEAT_TOLERANCE = 0.1
_BELT_TOLERANCE = 0.5


def _tidy(measured: float) -> float:
    return round(measured, 6) + 0.0


def _radius(pose: Pose, along: float = 0.0) -> float:
    return math.hypot(*pose.along(along)[:2])


def _tilt(pose: Pose, planned: Pose) -> float:
    x, y, z = pose.z_axis
    return _tidy(math.degrees(math.atan2(math.hypot(x, y), z * planned.z_axis[2])))


def _or_planned(plan: TrainPlan, poses: Mapping[str, Pose]) -> dict[str, Pose]:
    return {role: poses.get(role) or plan.pose(role) for role in TRAIN_ROLES}


def measure_train(design: Design, plan: TrainPlan, poses: Mapping[str, Pose]) -> PlacedTrain:
    if plan.stub is None:
        distance = plan.belt.centre_distance if plan.belt else None
        return PlacedTrain(plan=plan, centre_distance=distance)
    at, coupling = _or_planned(plan, poses), design.coupling
    shaft = design.motor_part.shaft_length if design.motor_part else None
    motor, tilt = at[MOTOR], _tilt(at[MOTOR], plan.pose(MOTOR))
    if design.pulleys:
        first, second = at[MOTOR_PULLEY], at[SCREW_PULLEY]
        planes = (
            first.along(belt_plane(design.pulleys[0])),
            second.along(belt_plane(design.pulleys[1])),
        )
        both = MOTOR in poses and MOTOR_PULLEY in poses
        hub = seen_from(motor, first.origin) if both else _planned_hub(plan)
        return PlacedTrain(
            plan=plan,
            screw_engagement=_tidy(second.origin[2] - plan.stub.tip),
            motor_engagement=shaft and _tidy(shaft - hub[2]),
            offset=_tidy(abs(planes[0][2] - planes[1][2])),
            tilt=max(tilt, _tilt(first, plan.pose(MOTOR_PULLEY))),
            belt_station=_tidy(planes[1][2]),
            centre_distance=_tidy(math.hypot(*planes[0][:2])),
        )
    if not (coupling and coupling.length and is_sized(coupling)):
        return PlacedTrain(plan=plan, offset=_tidy(_radius(motor, shaft or 0.0)), tilt=tilt)
    start, end = sorted(at[COUPLING].along(z)[2] for z in (0.0, coupling.length))
    return PlacedTrain(
        plan=plan,
        screw_engagement=_tidy(end - plan.stub.tip),
        motor_engagement=shaft and _tidy(motor.along(shaft)[2] - start),
        offset=_tidy(_radius(motor, (start + end) / 2 - motor.origin[2])),
        tilt=tilt,
    )


def train_notes(design: Design, plan: TrainPlan, poses: Mapping[str, Pose]) -> tuple[str, ...]:
    absent = [
        tr(e.label) for e in roles_of(design) if e.kind.in_drive_train and e.name not in poses
    ]
    if plan.undrawn or not absent:
        return plan.notes
    note = tr(
        "These parts are not in the model, so they are checked at their planned places, and the "
        "document's parts list leaves them out: {parts}.",
        parts=", ".join(absent),
    )
    return (*plan.notes, note)


def _planned_hub(plan: TrainPlan) -> tuple[float, float, float]:
    return seen_from(plan.pose(MOTOR), plan.pose(MOTOR_PULLEY).origin)


def misplacements(
    design: Design, plan: TrainPlan, role: str, poses: Mapping[str, Pose]
) -> Iterator[Mismatch]:
    if plan.stub is None or role not in poses or role not in dict(plan.places):
        return
    name = tr(ROLES[role].label)
    if (gap := _off_its_seat(design, plan, role, poses)) > SEAT_TOLERANCE:
        yield Mismatch(
            role,
            tr("{part} is {gap:.1f} mm off its seat.", part=name, gap=gap),
            tr("Move it back, or set the drive's Layout to Automatic."),
        )
    elif (depth := _overlap(design, plan, role, poses)) > SEAT_TOLERANCE:
        yield Mismatch(
            role,
            tr("{part} stands {gap:.1f} mm too near to its neighbour.", part=name, gap=depth),
            tr("Move it back, or set the drive's Layout to Automatic."),
        )


def _off_its_seat(design: Design, plan: TrainPlan, role: str, poses: Mapping[str, Pose]) -> float:
    pose, planned = poses[role], plan.pose(role)
    if role == MOTOR and design.motor_bracket:
        return max(math.dist(pose.along(z), planned.along(z)) for z in (0.0, -50.0))
    if role == MOTOR_MOUNT and MOTOR in poses and plan.mount:
        return _off_the_mount(plan, pose, poses[MOTOR])
    if role == MOTOR_PULLEY and MOTOR in poses and design.pulleys:
        ends = (pose.along(z) for z in (0.0, pulley_length(design.pulleys[0])))
        return max(math.hypot(*seen_from(poses[MOTOR], end)[:2]) for end in ends)
    if role == SCREW_PULLEY and design.pulleys:
        return max(_radius(pose, z) for z in (0.0, pulley_length(design.pulleys[1])))
    if role == COUPLING and design.coupling:
        return _radius(pose, design.coupling.length or 0.0)
    if role == BELT and design.pulleys and plan.belt:
        return _off_the_pulleys(design, plan, poses)
    return 0.0


def _off_the_mount(plan: TrainPlan, mount: Pose, motor: Pose) -> float:
    """The motor may slide in the slots, and stand at any quarter turn."""
    assert plan.mount is not None
    slot, gaps = plan.mount.slot, []
    for z in (0.0, plan.mount.x[1]):
        x, y, along = seen_from(mount, motor.along(z))
        gaps.append(math.hypot(max(abs(x) - slot[0], 0), max(abs(y) - slot[1], 0), along - z))
    return max(gaps)


def _off_the_pulleys(design: Design, plan: TrainPlan, poses: Mapping[str, Pose]) -> float:
    assert design.pulleys is not None and plan.belt is not None
    places = ((plan.belt.centre_distance, 0.0, 0.0), (0.0, 0.0, 0.0))
    gaps = [
        math.dist(seen_from(poses[BELT], poses[role].along(belt_plane(pulley))), place)
        for role, pulley, place in zip(
            (MOTOR_PULLEY, SCREW_PULLEY), design.pulleys, places, strict=True
        )
        if role in poses
    ]
    return max((gap for gap in gaps if gap > _BELT_TOLERANCE), default=0.0)


def _overlap(design: Design, plan: TrainPlan, role: str, poses: Mapping[str, Pose]) -> float:
    """By how much a part is nearer than it may be to the unit, the stub or the motor's pilot."""
    assert plan.stub is not None
    pose, motor = poses[role], design.motor_part
    pilot = (motor.pilot_length if motor else None) or 0.0
    if role == SCREW_PULLEY:
        return pose.origin[2] - plan.stub.free_from
    if role == MOTOR_PULLEY and MOTOR in poses:
        return pilot - seen_from(poses[MOTOR], pose.origin)[2]
    if role == COUPLING and design.coupling:
        start, end = sorted(pose.along(z)[2] for z in (0.0, design.coupling.length or 0.0))
        on_pilot = poses[MOTOR].along(pilot)[2] - start if MOTOR in poses else 0.0
        return max(end - plan.stub.free_from, on_pilot)
    if role == MOTOR and motor and not design.pulleys:
        return pose.along(motor.shaft_length or 0.0)[2] - plan.stub.tip
    return 0.0
