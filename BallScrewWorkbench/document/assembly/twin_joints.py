"""Finds the twins in an Assembly, and joints them without a closed loop.

Two nuts that each have a slider and a screw joint would guide one carriage twice, which the solver
does not cope with. So a twin's nut only rides on the carriage, and a belt turns its screw.
"""

from collections import defaultdict
from typing import Any

import FreeCAD

from ...design.pose import NUT, SHAFT
from ...i18n import tr
from ..change_tracking import during_recompute
from ..feature import is_alive, type_of
from ..storage.properties import assign, set_status
from ..version_differences import set_suppressed
from . import twins
from .drive_joints import BELT, FRAME, delete, is_carried, mechanism_of, rider_of
from .joints import PURPOSE, Mechanism, add_joint, assembly_of, ends_of, set_frames, set_length
from .stand_ins import frame_of, stand_ins

_REPLACED = ("guide", "thread")
_PULLEY_RADIUS = 10.0  # mm; only the ratio of 1 counts


def jointed_drives(assembly: Any) -> list[Any]:
    frames = (each for each in assembly.Group if each.TypeId == "App::Part")
    drives = (each for frame in frames for each in frame.Group if type_of(each) == "Drive")
    return [drive for drive in drives if is_alive(drive) and NUT in stand_ins(drive)]


def leaders_by_joints(assembly: Any) -> dict[Any, Any]:
    """Each drive's leader. Twins have their nuts fixed to each other, and their frames too."""
    known = during_recompute(assembly.Document)
    if (leaders_by_joints, assembly) not in known:
        known[leaders_by_joints, assembly] = _find_leaders(assembly)
    return dict(known[leaders_by_joints, assembly])


def _find_leaders(assembly: Any) -> dict[Any, Any]:
    drives = jointed_drives(assembly)
    if len(drives) < 2:
        return {drive: drive for drive in drives}
    mechanism, groups = Mechanism(assembly), defaultdict(list)
    for drive in drives:
        nut = stand_ins(drive)[NUT]
        rider = rider_of(mechanism_of(drive)[0]) if drive.Rotating == "Nut" else nut
        groups[mechanism.fixed_to(rider), mechanism.fixed_to(frame_of(drive))].append(drive)
    return {
        drive: drive if carriage == base else min(group, key=_claim_to_lead)
        for (carriage, base), group in groups.items()
        for drive in group
    }


def _claim_to_lead(drive: Any) -> tuple[bool, bool, bool, int]:
    """One that leads goes on leading. Else that with expressions, since a twin takes its values."""
    bound = dict(drive.ExpressionEngine)
    leads = not drive.Twin and len(twins.group_of(drive)) > 1
    return not leads, "Position" not in bound, "Mass" not in bound, drive.ID


def is_regrouped(drive: Any) -> bool:
    """Whether a joint has made the drive a twin, or has ended that."""
    assembly = assembly_of(frame_of(drive)) if drive.IsJointed else None
    leaders = leaders_by_joints(assembly) if assembly else {}
    leader = twins.leader_of(drive)
    return leader in leaders and leaders.get(drive, leader) is not leader


def regroup(assembly: Any) -> list[Any]:
    """Makes Twin follow the joints. Gives the drives that have become twins."""
    leaders, paired = leaders_by_joints(assembly), []
    changed = [d for d in leaders if twins.leader_of(d) in set(leaders) - {leaders[d]}]
    for drive in changed:
        drive.Twin = None
    for drive in changed:
        if leaders[drive] is not drive:
            with drive.Proxy.writing():
                twins.pair(drive, leaders[drive])
            paired.append(drive)
        leaders[drive].touch()
    for drive in leaders:
        follow(drive)
    return paired


def follow(drive: Any) -> None:
    """Gives a twin its belt in place of its guide and thread, or takes that back."""
    links = stand_ins(drive)
    set_status(drive, "Twin", "ReadOnly", bool(links))
    if not (links and (drive.Twin or drive.PairedWith)):
        return
    bodies, joints = mechanism_of(drive)
    leading = stand_ins(drive.Twin) if drive.Twin else {}
    is_twin = NUT in leading and assembly_of(leading[NUT]) is assembly_of(bodies[FRAME])
    if not is_twin:
        # A deleted leader takes the belt with it.
        if is_carried(joints) or (drive.PairedWith and not drive.Twin):
            for purpose in set(_REPLACED) & set(joints):
                set_suppressed(joints[purpose], False)
        if is_carried(joints):
            delete(joints[BELT])
        return
    turned = [_turned(drive.Twin, leading), _turned(drive, links)]
    if None in turned:
        return
    for purpose in set(_REPLACED) & set(joints):
        set_suppressed(joints[purpose], True)
    if is_carried(joints) and ends_of(joints[BELT]) != turned:
        delete(joints.pop(BELT))
    _set_belt(drive, joints.get(BELT) or _new_belt(drive, turned), turned)


def _turned(drive: Any, links: dict[str, Any]) -> Any:
    return links.get(NUT if drive.Rotating == "Nut" else SHAFT)


def _new_belt(drive: Any, turned: list[Any]) -> Any:
    label = tr("{drive} turns with {leader}", drive=drive.Label, leader=drive.Twin.Label)
    belt = add_joint(assembly_of(turned[0]), "Belt", turned[0], turned[1], label)
    setattr(belt, PURPOSE, BELT)
    return belt


def _set_belt(drive: Any, belt: Any, turned: list[Any]) -> None:
    """Screws of one hand turn the same way, as on a belt. Otherwise they turn like two gears."""
    is_alike = (drive.Hand == drive.Twin.Hand) == (drive.Rotating == drive.Twin.Rotating)
    assign(belt, "JointType", "Belt" if is_alike else "Gears")
    for name in ("Distance", "Distance2"):
        set_length(belt, name, _PULLEY_RADIUS)
    first, second = (each.Placement.Rotation.multVec(FreeCAD.Vector(0, 0, 1)) for each in turned)
    flip = FreeCAD.Rotation(FreeCAD.Vector(0, 1, 0), 0 if first.dot(second) > 0 else 180)
    set_frames(belt, FreeCAD.Placement(), FreeCAD.Placement(FreeCAD.Vector(), flip))
    # The solver fails on a belt between two parts on one axis.
    apart = turned[1].Placement.Base - turned[0].Placement.Base
    set_suppressed(belt, apart.cross(first).Length < 1)
