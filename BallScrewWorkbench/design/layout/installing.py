"""From a design and the poses of its parts to the Installation that the checks judge."""

import math
from collections.abc import Iterable, Mapping

from ..design import Design
from ..installation import End, Installation, Mismatch
from ..part_kinds import MOVING_ROLES, ROLES, roles_of
from ..pose import DRIVE_SUPPORT, FAR_SUPPORT, NUT, Pose, Vector
from .fit_notes import remarks
from .kinds import LAYOUTS
from .poses import poses_at
from .sections import shaft_sections
from .stations import EndPlan, Stations, stations
from .train.placed import measure_train, train_notes
from .train.plan import has_train, train_plan


def _tidy(measured: float) -> float:
    """Without the noise that chained placements leave."""
    return round(measured, 9) + 0.0


def _offset(point: Vector) -> float:
    return _tidy(math.hypot(point[0], point[1]))


def _tilt(pose: Pose) -> float:
    """Degrees between the part's axis and the shaft's, whichever way round the part is."""
    x, y, z = pose.z_axis
    return _tidy(math.degrees(math.atan2(math.hypot(x, y), abs(z))))


def _measured_end(end: EndPlan, pose: Pose | None) -> End:
    if end.mount is None:
        return End(condition=end.condition, station=end.bearing)
    if pose is None:
        return End(condition="free", station=end.tip)
    centre = pose.along(end.mount.seat.bearing)
    return End(
        condition=end.condition,
        station=_tidy(centre[2]),
        unit=end.mount.unit,
        offset=_offset(centre),
        tilt=_tilt(pose),
        seat_error=_tidy(end.outward * (centre[2] - end.bearing)),
        seat_tolerance=end.mount.seat.tolerance,
    )


def _room(
    design: Design, planned: Stations, poses: Mapping[str, Pose], nut_station: float
) -> tuple[float, float]:
    half = planned.nut.length / 2
    reaches = [-half, half]
    for moving in (name for name in MOVING_ROLES if name in poses):
        ends = LAYOUTS[ROLES[moving].kind.name].reach(design)
        reaches += [poses[moving].along(z)[2] - nut_station for z in ends]
    low, high = planned.drive.thread + half, planned.far.thread - half
    if design.supports.span:
        low, high = max(low, 0.0), min(high, design.supports.span)
    for role, end in ((DRIVE_SUPPORT, planned.drive), (FAR_SUPPORT, planned.far)):
        if end.mount and role in poses:
            seat, lid = end.mount.seat, end.mount.unit.lid_thickness or 0.0
            faces = [poses[role].along(z)[2] for z in (seat.face, seat.shoulder, seat.back - lid)]
            if end.outward < 0:
                low = max(low, max(faces) - min(reaches))
            else:
                high = min(high, min(faces) - max(reaches))
    return _tidy(low), _tidy(high)


def install(
    design: Design,
    poses: Mapping[str, Pose] | None = None,
    incline: float | None = None,
    mismatches: Iterable[Mismatch] = (),
    planned: Stations | None = None,
) -> Installation:
    """`poses` are in the shaft's frame; turns about its axis make no difference.

    `planned` is for a shaft that was cut for other parts than those on it.
    """
    planned = planned or stations(design)
    if poses is None:
        poses = poses_at(design, planned)
    nut = poses.get(NUT) or poses_at(design, planned)[NUT]
    nut_centre = nut.along(planned.nut.centre)
    drive, far = poses.get(DRIVE_SUPPORT), poses.get(FAR_SUPPORT)
    given = tuple(mismatches)
    reported = {each.role for each in given if each.role not in poses}
    found = (
        mismatch
        for role in sorted(roles_of(design), key=lambda role: role.kind.moves_with_nut)
        for mismatch in LAYOUTS[role.kind.name].misplacements(design, planned, role, poses)
    )
    train = train_plan(design, planned.drive) if has_train(design) else None
    return Installation(
        design=design,
        sections=shaft_sections(design.chosen_nut, planned),
        thread_start=planned.drive.thread,
        thread_end=planned.far.thread,
        drive_end=_measured_end(planned.drive, drive),
        far_end=_measured_end(planned.far, far),
        stroke=planned.stroke,
        nut_length=planned.nut.length,
        travel_start=planned.travel_start,
        nut_station=_tidy(nut_centre[2]),
        room=_room(design, planned, poses, nut_centre[2]),
        longest_stroke=planned.longest_stroke,
        nut_offset=_offset(nut_centre),
        nut_tilt=_tilt(nut),
        incline=design.screw.incline if incline is None else incline,
        mismatches=(*given, *(each for each in found if each.role not in reported)),
        train=measure_train(design, train, poses) if train else None,
        notes=(*remarks(design, planned), *(train_notes(design, train, poses) if train else ())),
    )
