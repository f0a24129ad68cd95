"""A drive's joints in FreeCAD's Assembly workbench.

They name no face and are placed by the drive, so they outlast a change of stroke or size.
"""

from string import digits
from typing import Any

import FreeCAD

from ...design.design import Design
from ...design.layout.poses import poses_at
from ...design.layout.stations import Stations, stations
from ...design.part_kinds import MOVING_ROLES, ROLES
from ...design.pose import HOUSING, NUT, SHAFT
from ...errors import InputError
from ...i18n import tr, translatable
from ...kernels.freecad import placement
from ..discovery.tree import is_assembly
from ..feature import type_of
from ..members import STAND_IN, parts_of
from ..storage.properties import ensure_plain
from ..storage.settings import read_design
from .joints import (
    PURPOSE,
    add_joint,
    assembly_of,
    carried_by,
    ends_of,
    hold_as_placed,
    joints_of,
    set_frames,
    set_length,
    watch_joints,
)
from .stand_ins import dragged_distance, frame_of, needs_seating, note_unjointed, stand_ins

Placement = FreeCAD.Placement

FRAME, CARRIER = "frame", "carrier"  # what holds the drive, and what carries a rotating nut

BELT = "belt"  # the purpose of the joint that turns a twin with its leader

# The parts that are fixed to the nut, by the stored purpose of that joint.
_RIDERS = {"flange" if role == HOUSING else role: role for role in MOVING_ROLES if role != NUT}
# By which part rotates: each joint's type, and its two bodies.
_JOINTS = {
    "shaft": {
        "bearing": ("Revolute", FRAME, SHAFT),
        "guide": ("Slider", FRAME, NUT),
        "thread": ("Screw", NUT, SHAFT),
        **{purpose: ("Fixed", NUT, role) for purpose, role in _RIDERS.items()},
    },
    "nut": {
        "clamp": ("Fixed", FRAME, SHAFT),
        "guide": ("Slider", FRAME, CARRIER),
        "nut bearing": ("Revolute", CARRIER, NUT),
        "thread": ("Screw", FRAME, NUT),
    },
}
_LABELS = {
    "bearing": translatable("{drive} bearing"),
    "guide": translatable("{drive} guide"),
    "thread": translatable("{drive} thread"),
    "flange": translatable("{drive} flange"),
    "clamp": translatable("{drive} clamp"),
    "nut bearing": translatable("{drive} nut bearing"),
    SHAFT: translatable("{drive} shaft"),
    NUT: translatable("{drive} nut"),
    HOUSING: translatable("{drive} housing"),
    CARRIER: translatable("{drive} carriage"),
}


def connect(drive: Any, design: Design) -> Any:
    """Makes the drive's own joints afresh, and gives the body that a carriage is fixed to.

    Its links stay, and with them the user's joints.
    """
    bodies, old = mechanism_of(drive)
    for joint in old.values():
        delete(joint)
    if design.screw.rotating != "nut":
        bodies.pop(CARRIER, None)
    _complete(drive, design, bodies, {})
    for link in stand_ins(drive).values():
        setattr(link, STAND_IN, "")
    follow(drive, design)
    return rider_of(bodies)


def rider_of(bodies: dict[str, Any]) -> Any:
    """The body that a carriage is fixed to."""
    return bodies.get(CARRIER) or bodies.get(NUT)


def disconnect(drive: Any) -> None:
    """Removes the drive's links and their joints, as before deleting it."""
    for role in stand_ins(drive):
        parts_of(drive)[role].Visibility = True
        release(drive, role)


def release(drive: Any, role: str) -> None:
    """Removes the link of a part that goes, and the joints that hold it."""
    if link := stand_ins(drive).get(role):
        for joint in joints_of(assembly_of(link)):
            if link in ends_of(joint):
                delete(joint)
        delete(link)


def delete(obj: Any) -> None:
    """Out of its groups first: in a recompute the deletion comes last, and would touch them."""
    for group in filter(None, (obj.getParentGroup(), obj.getParentGeoFeatureGroup())):
        group.removeObject(obj)
    obj.Document.removeObject(obj.Name)


def relink(drive: Any, role: str) -> None:
    """Gives a part that was made again to the link that stood in for the deleted one."""
    assembly, part = assembly_of(frame_of(drive)), parts_of(drive).get(role)
    if assembly is None or part is None:
        return
    for link in assembly.Group:
        is_orphan = STAND_IN in link.PropertiesList and link.LinkedObject is None
        if is_orphan and link.Name.rstrip(digits) == _body_name(drive, role):
            link.LinkedObject, part.Visibility = part, False
            connect(drive, read_design(drive))  # the Assembly drops some joints of a broken link
            return


def follow(drive: Any, design: Design, was_dragged: bool = False) -> None:
    """Brings the links and joints of a drive in an Assembly up to date with it."""
    if not stand_ins(drive):
        note_unjointed(drive)
        return
    bodies, joints = mechanism_of(drive)
    wanted = _JOINTS[design.screw.rotating]
    if set(joints) - {*wanted, BELT}:
        raise InputError(
            tr("The joints were made for a different rotating part: run Add to assembly again.")
        )
    watch_joints()
    made = {*bodies.values(), *joints.values()}
    for role in set(_RIDERS.values()) - set(bodies) if NUT in bodies else ():
        _complete(drive, design, bodies, joints, only=role)
    planned = stations(design)
    poses = {role: part.Placement for role, part in parts_of(drive).items()}
    poses[CARRIER] = _along(planned.nut_origin(design.screw.position))
    in_frame = {role: drive.Placement * pose for role, pose in poses.items()}
    is_displaced = drive.Layout == "Automatic" and bool(dragged_distance(drive))
    # After a drag they stay as they are: turning the shaft back could fight a joint of the user's.
    is_dragged_only = was_dragged and _is_nut_at(bodies, in_frame)
    if (needs_seating(drive, in_frame, planned.stroke) or is_displaced) and not is_dragged_only:
        _seat(bodies, in_frame, is_carried=is_carried(joints))
    _place_joints(drive, design, planned, joints)
    for new in (each for each in (*bodies.values(), *joints.values()) if each not in made):
        new.recompute()  # a running recompute does not know of it
        new.purgeTouched()


def is_carried(joints: dict[str, Any]) -> bool:
    """Whether another drive's carriage moves this nut, in place of its own guide and thread."""
    return BELT in joints


def _place_joints(drive: Any, design: Design, planned: Stations, joints: dict[str, Any]) -> None:
    # The Z of every joint runs toward the far end, also in a nut that is turned round.
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 1, 0), 0 if planned.nut_direction > 0 else 180)
    in_nut = Placement(FreeCAD.Vector(), turn)
    frames = {FRAME: drive.Placement, SHAFT: Placement(), CARRIER: Placement(), NUT: in_nut}
    laid_out = poses_at(design, planned)
    for role in set(_RIDERS.values()) & set(laid_out):
        frames[role] = placement(laid_out[role]).inverse() * placement(laid_out[NUT]) * in_nut
    for purpose, (_, *roles) in _JOINTS[design.screw.rotating].items():
        if purpose in joints:
            # A part that an expression has dropped keeps its joint until the next recompute.
            first, second = (frames.get(role, in_nut) for role in roles)
            start = _along(planned.nut_origin(0.0) if purpose == "guide" else 0.0)
            set_frames(joints[purpose], first * start, second)
    if "guide" in joints:
        set_length(joints["guide"], "LengthMax", planned.stroke)
    if "thread" in joints:
        set_pitch(joints["thread"], design)


def _is_nut_at(bodies: dict[str, Any], in_frame: dict[str, Any]) -> bool:
    wanted = bodies[FRAME].Placement * in_frame[NUT]
    return bool(wanted.Base.isEqual(bodies[NUT].Placement.Base, 1e-3))


def _seat(bodies: dict[str, Any], in_frame: dict[str, Any], is_carried: bool) -> None:
    """Puts the links where the drive has its parts. What a nut carries goes with it."""
    own = {role: body for role, body in bodies.items() if role != FRAME}
    wanted = {role: bodies[FRAME].Placement * in_frame[role] for role in own}
    if NUT in own and not is_carried:
        rider = CARRIER if CARRIER in own else NUT
        shift = wanted[rider] * own[rider].Placement.inverse()
        for component in carried_by(own[NUT]):
            _move(component, shift * component.Placement)
    for role, body in own.items():
        _move(body, wanted[role])
    if is_carried:
        hold_as_placed(set(own.values()))


def set_pitch(thread: Any, design: Design) -> None:
    lead = design.chosen_nut.lead
    set_length(thread, "Distance", -lead if design.screw.hand == "left" else lead)


def _move(component: Any, placed: FreeCAD.Placement) -> None:
    """Leaves it touched only if something depends on its place, or all would be solved twice."""
    is_settled = "Touched" not in component.State and moves_freely(component)
    component.Placement = placed
    if is_settled:
        component.purgeTouched()


def moves_freely(component: Any) -> bool:
    """Whether nothing is built on its place. The workbench's objects find out for themselves."""
    return all(
        is_assembly(user) or type_of(user) or hasattr(user, "JointType")
        for user in component.InList
    )


def mechanism_of(drive: Any) -> tuple[dict[str, Any], dict[str, Any]]:
    """The drive's bodies by role, and its own joints by purpose."""
    frame, bodies = frame_of(drive), stand_ins(drive)
    made = {e: ends_of(e) for e in joints_of(assembly_of(frame)) if getattr(e, PURPOSE, "")}
    for joint, ends in made.items():
        if getattr(joint, PURPOSE) == "nut bearing" and ends[1:] == [bodies.get(NUT)]:
            bodies[CARRIER] = ends[0]
    own = set(bodies.values())
    # A belt runs from the leader to the twin, whose joint it is.
    joints = {
        getattr(joint, PURPOSE): joint
        for joint, ends in made.items()
        if own & set(ends[1:] if getattr(joint, PURPOSE) == BELT else ends)
    }
    return {FRAME: frame, **bodies}, joints


def _complete(
    drive: Any, design: Design, bodies: dict[str, Any], joints: dict[str, Any], only: str = ""
) -> None:
    assembly, parts = assembly_of(bodies[FRAME]), parts_of(drive)
    for purpose, (kind, *roles) in _JOINTS[design.screw.rotating].items():
        is_possible = set(roles) <= {FRAME, CARRIER, *parts}
        if purpose in joints or not is_possible or (only and only not in roles):
            continue
        for role in roles:
            if role not in bodies:
                bodies[role] = _add_body(assembly, drive, role)
        first, second = (bodies[role] for role in roles)
        label = _label(drive, purpose)
        joint = joints[purpose] = add_joint(assembly, kind, first, second, label)
        setattr(joint, PURPOSE, purpose)
        joint.EnableLengthMin = joint.EnableLengthMax = purpose == "guide"


def _add_body(assembly: Any, drive: Any, role: str) -> Any:
    part = parts_of(drive).get(role)
    body = assembly.newObject("App::Link" if part else "App::Part", _body_name(drive, role))
    body.Label = _label(drive, role)
    if part:
        body.LinkedObject = part
        part.Visibility = False
        doc = tr(
            "Marks a link that represents a drive's part, and records where the drive last "
            "placed it."
        )
        ensure_plain(body, "String", STAND_IN, "Base", doc, "Hidden", "Output")
    return body


def _label(drive: Any, name: str) -> str:
    if name in _LABELS:
        return tr(_LABELS[name], drive=drive.Label)
    return f"{drive.Label}: {tr(ROLES[name].label)}"


def _body_name(drive: Any, role: str) -> str:
    return f"{drive.Name}{role.title()}"


def _along(station: float) -> FreeCAD.Placement:
    return Placement(FreeCAD.Vector(0, 0, station), FreeCAD.Rotation())
