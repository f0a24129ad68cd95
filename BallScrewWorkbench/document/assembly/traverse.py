"""Moves a jointed axis to a new Position without recomputing the machine.

The checks cover the whole stroke, and all that a nut carries on fixed joints moves with it as one
body. So where nothing else has changed, neither the checks nor the solver have anything to do.
Any other case is left to the recompute, which gives the same result.
"""

from dataclasses import replace
from typing import Any

from .. import members
from ..change_tracking import vouch_for
from ..feature import is_alive, objects_of, type_of
from . import drive_joints, twins
from .joints import PURPOSE, assembly_of, joints_of
from .stand_ins import dragged_distance, frame_of, stand_ins

POSITION = "Position"


def traverse(document: Any, drives: list[Any]) -> bool:
    """Before a recompute. Tells whether it has done all that the recompute had to do."""
    edited = [drive for drive in drives if drive.Proxy.edits == {POSITION}]
    if not edited or not set(_touched(document)) <= set(edited):
        return False
    moving = list(dict.fromkeys(each for drive in edited for each in twins.group_of(drive)))
    if not (all(map(_is_plain, moving)) and all(map(_has_only_our_motion, moving))):
        return False
    for drive in moving:
        with drive.Proxy.writing():
            drive.Position = _position(drive)
            built = drive.Proxy.built
            design = replace(built, screw=replace(built.screw, position=_position(drive)))
            members.place(drive, design)
            drive_joints.follow(drive, design)
    # With a GUI, a link is touched when its part moves.
    links = (link for drive in moving for link in stand_ins(drive).values())
    settled = {*moving, *filter(drive_joints.moves_freely, links)}
    if not set(_touched(document)) <= settled:
        return False  # something is built on a part that has moved
    for drive in moving:
        drive.Proxy.note_checked(drive)
    for obj in settled:
        obj.purgeTouched()
    # A drive or a sketch that follows a moved part without a joint still has to be recomputed.
    followers = objects_of(document, "Drive", "HoleSketch")
    if not all(is_alive(each) and each.Proxy.is_in_place(each) for each in followers):
        return False
    vouch_for([*drives, *objects_of(document, "MovingMass")])
    return True


def _touched(document: Any) -> list[Any]:
    return [obj for obj in document.Objects if "Up-to-date" not in obj.State]


def _position(drive: Any) -> float:
    return twins.position_of(drive) if drive.Twin else float(drive.Position.Value)


def _is_plain(drive: Any) -> bool:
    built, stroke = drive.Proxy.built, drive.Stroke.Value
    return bool(
        built
        and drive.IsJointed
        and drive.Layout == "Automatic"
        and drive.Proxy.edits <= {POSITION}
        and POSITION not in dict(drive.ExpressionEngine)
        and all(0 <= each <= stroke for each in (drive.SeatedPosition.Value, _position(drive)))
        and not dragged_distance(drive)
        and all(user is frame_of(drive) or _is_twin(user, drive) for user in drive.InList)
    )


def _is_twin(user: Any, drive: Any) -> bool:
    return type_of(user) == "Drive" and user.Twin is drive


def _has_only_our_motion(drive: Any) -> bool:
    """A slider or hinge of the user's needs the solver."""
    joints = joints_of(assembly_of(frame_of(drive)))
    return all(joint.JointType == "Fixed" or getattr(joint, PURPOSE, "") for joint in joints)
