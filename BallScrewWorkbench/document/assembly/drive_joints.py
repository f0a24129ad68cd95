"""A drive's joints in FreeCAD's Assembly workbench.

The solver moves only an Assembly's own children, each as one body. So the App::Part round the
drive is one body, its frame, and links beside that stand in for shaft, nut and housing. The joints
name no face and are placed by the drive, so they outlast a change of stroke or size.
"""

from contextlib import suppress
from string import digits
from typing import Any

import FreeCAD

from ...design.design import Design
from ...design.layout.poses import lay_out
from ...design.layout.stations import stations
from ...design.part_kinds import MOVING_ROLES, ROLES
from ...design.pose import HOUSING, NUT, SHAFT
from ...errors import InputError
from ...i18n import tr, translatable
from ...kernels.freecad import placement
from ..discovery.survey import STAND_IN
from ..members import parts_of
from ..storage.properties import ensure_plain
from ..storage.settings import read_design
from ..version_differences import has_assembly_workbench, restore_joint
from .joints import (
    PURPOSE,
    add_joint,
    assembly_of,
    carried_by,
    ends_of,
    grounds_of,
    joints_of,
    set_frames,
    set_length,
    watch_joints,
)

Placement = FreeCAD.Placement

FRAME, CARRIER = "frame", "carrier"  # what holds the drive, and what carries a rotating nut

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


def frame_of(drive: Any) -> Any:
    """The Assembly's component that holds the drive, if one does."""
    container = drive.getParentGeoFeatureGroup()
    return container if assembly_of(container) and container.TypeId == "App::Part" else None


def stand_ins(drive: Any) -> dict[str, Any]:
    """The links that an Assembly moves in place of the drive's parts, by role."""
    assembly = assembly_of(frame_of(drive))
    return {
        role: link
        for role, part in (parts_of(drive) if assembly else {}).items()
        for link in part.InList
        if STAND_IN in link.PropertiesList and assembly_of(link) is assembly
    }


def connect(drive: Any, design: Design) -> Any:
    """Makes the drive's own joints afresh, and gives the body that a carriage is fixed to.

    Its links stay, and with them the user's joints.
    """
    bodies, old = _mechanism(drive)
    for joint in old.values():
        drive.Document.removeObject(joint.Name)
    _complete(drive, design, bodies, {})
    for link in stand_ins(drive).values():
        setattr(link, STAND_IN, "")
    follow(drive, design)
    return bodies[CARRIER if design.screw.rotating == "nut" else NUT]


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
                _delete(joint)
        _delete(link)


def _delete(obj: Any) -> None:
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


def follow(drive: Any, design: Design) -> None:
    """Brings the joints of a drive in an Assembly up to date with it."""
    if not stand_ins(drive):
        return
    bodies, joints = _mechanism(drive)
    wanted = _JOINTS[design.screw.rotating]
    if set(joints) - set(wanted):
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
    _seat(bodies, {role: drive.Placement * pose for role, pose in poses.items()}, planned.stroke)
    # The Z of every joint runs toward the far end, also in a nut that is turned round.
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 1, 0), 0 if planned.nut_direction > 0 else 180)
    in_nut = Placement(FreeCAD.Vector(), turn)
    frames = {FRAME: drive.Placement, SHAFT: Placement(), CARRIER: Placement(), NUT: in_nut}
    laid_out = lay_out(design)
    for role in set(_RIDERS.values()) & set(laid_out):
        frames[role] = placement(laid_out[role]).inverse() * placement(laid_out[NUT]) * in_nut
    for purpose, joint in joints.items():
        # A part that an expression has dropped keeps its joint until the next recompute.
        first, second = (frames.get(role, in_nut) for role in wanted[purpose][1:])
        start = _along(planned.nut_origin(0.0) if purpose == "guide" else 0.0)
        set_frames(joint, first * start, second)
    if "guide" in joints:
        set_length(joints["guide"], "LengthMax", planned.stroke)
    if "thread" in joints:
        _set_pitch(joints["thread"], design)
    for new in (each for each in (*bodies.values(), *joints.values()) if each not in made):
        new.recompute()  # a running recompute does not know of it
        new.purgeTouched()


def restore(drive: Any) -> None:
    """Mends what FreeCAD loses of a drive's joints on opening, such as a left-hand pitch."""
    assembly = assembly_of(frame_of(drive))
    if assembly is None or not has_assembly_workbench():
        return
    watch_joints()
    for joint in (*joints_of(assembly), *grounds_of(assembly).values()):
        restore_joint(joint)
    if thread := _mechanism(drive)[1].get("thread"):
        with suppress(InputError):  # the recompute reports it
            _set_pitch(thread, read_design(drive))


def _set_pitch(thread: Any, design: Design) -> None:
    lead = design.chosen_nut.lead
    set_length(thread, "Distance", -lead if design.screw.hand == "left" else lead)


def _mechanism(drive: Any) -> tuple[dict[str, Any], dict[str, Any]]:
    """The drive's bodies by role, and its own joints by purpose."""
    frame, bodies = frame_of(drive), stand_ins(drive)
    made = {e: ends_of(e) for e in joints_of(assembly_of(frame)) if getattr(e, PURPOSE, "")}
    for joint, ends in made.items():
        if getattr(joint, PURPOSE) == "nut bearing" and ends[1:] == [bodies.get(NUT)]:
            bodies[CARRIER] = ends[0]
    own = set(bodies.values())
    joints = {getattr(joint, PURPOSE): joint for joint, ends in made.items() if own & set(ends)}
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


def _seat(bodies: dict[str, Any], in_frame: dict[str, Any], stroke: float) -> None:
    """Puts the links at the drive's Position, once that or the drive's size or place changes."""
    own = {role: body for role, body in bodies.items() if role != FRAME}
    links = {role: body for role, body in own.items() if role != CARRIER}
    numbers = [stroke, *(n for role in sorted(links) for n in in_frame[role].toMatrix().A)]
    state = repr([round(number, 7) + 0.0 for number in numbers])
    if all(getattr(link, STAND_IN) == state for link in links.values()):
        return
    wanted = {role: bodies[FRAME].Placement * in_frame[role] for role in own}
    if NUT in own:
        leader = CARRIER if CARRIER in own else NUT
        shift = wanted[leader] * own[leader].Placement.inverse()
        for component in carried_by(own[NUT]):
            component.Placement = shift * component.Placement
    for role, body in own.items():
        body.Placement = wanted[role]
    for link in links.values():
        setattr(link, STAND_IN, state)


def _along(station: float) -> FreeCAD.Placement:
    return Placement(FreeCAD.Vector(0, 0, station), FreeCAD.Rotation())
