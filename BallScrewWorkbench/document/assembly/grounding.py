"""Fixes components to each other so that each chain of joints has one ground and no loop."""

from typing import Any

import FreeCAD

from ...design.pose import NUT
from ...i18n import tr
from .. import gui_hooks
from ..feature import type_of
from ..version_differences import rejects_drags_on
from . import drive_joints, joints, twin_joints
from .stand_ins import frame_of, stand_ins


def fix(assembly: Any, holder: Any, component: Any) -> None:
    """Unless it is fixed to it already, through others: the solver must get no closed loop."""
    mechanism = joints.Mechanism(assembly)
    if component not in mechanism.fixed_to(holder, through_ground=False):
        for grounded in mechanism.fixed_to(component, through_ground=False) & {*mechanism.grounds}:
            if is_provisional(grounded, mechanism.grounds[grounded]):
                # Not through its groups: in 1.0 the grounded part would leave them with it.
                assembly.Document.removeObject(mechanism.grounds[grounded].Name)
                if hasattr(grounded, joints.PURPOSE):
                    _remove_anchor(assembly, grounded)
        if component not in joints.Mechanism(assembly).fixed_to(holder):
            label = component.Group[0].Label if _is_frame(component) else component.Label
            joints.add_joint(assembly, "Fixed", holder, component, fixing_label(label, holder))


def frame_beside(drive: Any, assembly: Any, nut: Any) -> Any:
    """For a drive that nothing holds: the frame of another one that moves the same carriage."""
    mechanism, frame = joints.Mechanism(assembly), frame_of(drive)
    if frame in mechanism.grounds or mechanism.fixed_to(frame) != {frame}:
        return None
    carriage = mechanism.fixed_to(nut)
    for other in twin_joints.jointed_drives(assembly):
        rider = drive_joints.rider_of(drive_joints.mechanism_of(other)[0])
        if other is not drive and rider in carriage:
            return frame_of(other)
    return None


def keep_grounded(assembly: Any, frame: Any) -> None:
    """Grounds the foot of the drive's chain of joints, if nothing in that chain is grounded."""
    mechanism = joints.Mechanism(assembly)
    chain = mechanism.joined_to(frame)
    if chain.isdisjoint(mechanism.grounds):
        drives = [d for d in twin_joints.jointed_drives(assembly) if frame_of(d) in chain]
        moving = {e for d in drives for e in mechanism.carried_by(stand_ins(d)[NUT])}
        lowest = next((frame_of(d) for d in drives if frame_of(d) not in moving), frame)
        still = sorted(mechanism.fixed_to(lowest), key=lambda each: (_is_frame(each), each.ID))
        joints.mark_as_ours(joints.add_ground(assembly, _anchored(assembly, still[0])))
    for grounded in chain & {*mechanism.grounds}:
        if rejects_drags_on(grounded.Placement):
            gui_hooks.warn(
                tr(
                    "FreeCAD 1.0 may refuse to drag this assembly, because {part} is grounded on "
                    "an origin plane or at an angle. Set Position instead, or delete that "
                    "grounding and run Add to assembly again.",
                    part=grounded.Label,
                )
            )


def _anchored(assembly: Any, component: Any) -> Any:
    """What to ground so that the component stands still: itself, or an empty part fixed to it."""
    if not rejects_drags_on(component.Placement):
        return component
    anchor = assembly.newObject("App::Part", "Anchor")
    anchor.Label = tr("Anchor of {part}", part=component.Label)
    anchor.Placement.Base = FreeCAD.Vector(10, 10, 10)
    joints.mark_as_ours(anchor)
    joints.add_joint(assembly, "Fixed", anchor, component, fixing_label(component.Label, anchor))
    return anchor


def _remove_anchor(assembly: Any, anchor: Any) -> None:
    for joint in joints.joints_of(assembly):
        if anchor in joints.ends_of(joint):
            drive_joints.delete(joint)
    drive_joints.delete(anchor)


def _is_frame(component: Any) -> bool:
    return component.TypeId == "App::Part" and [*map(type_of, component.Group)] == ["Drive"]


def is_provisional(component: Any, ground: Any) -> bool:
    """Whether this command has grounded it, for lack of anything to fix it to."""
    return hasattr(ground, joints.PURPOSE) or _is_frame(component)


def fixing_label(part: str, base: Any) -> str:
    return tr("{part} on {base}", part=part, base=base.Label)
