"""The joints of FreeCAD's Assembly workbench: reading and making them."""

from collections.abc import Iterable
from functools import cache
from typing import Any

import FreeCAD

from ...i18n import tr
from ..discovery.survey import STAND_IN
from ..discovery.tree import is_assembly
from ..storage.properties import ensure_plain
from ..version_differences import (
    component_at,
    give_joint_a_view,
    is_suppressed,
    joint_length,
    reference_to,
)

PURPOSE = "BallScrewJoint"  # a property of the joints that are made here


class _JointObserver:
    def __init__(self) -> None:
        self.unseen: list[Any] = []  # made during a recompute, which therefore passes them over

    def slotDeletedObject(self, obj: Any) -> None:
        """Clears our links and joints before an undo removes them, or their Assembly.

        Otherwise 1.0.0 corrupts the document, and 1.1 fails to draw the joints' icons.
        """
        if obj.Document.Transacting:
            for each in joints_of(obj) if is_assembly(obj) else [obj]:
                if STAND_IN in each.PropertiesList:
                    each.LinkedObject = None
                elif PURPOSE in each.PropertiesList:
                    each.Reference1 = each.Reference2 = None

    def slotRecomputedDocument(self, _document: Any) -> None:
        while self.unseen:
            self.unseen.pop().purgeTouched()


@cache
def watch_joints() -> _JointObserver:
    """Starts to watch, once."""
    observer = _JointObserver()
    FreeCAD.addDocumentObserver(observer)
    return observer


def assembly_of(component: Any) -> Any:
    container = component and component.getParentGeoFeatureGroup()
    return container if container and is_assembly(container) else None


def joint_group(assembly: Any) -> Any:
    groups = [each for each in assembly.Group if each.TypeId == "Assembly::JointGroup"]
    return groups[0] if groups else assembly.newObject("Assembly::JointGroup", "Joints")


def joints_of(assembly: Any) -> list[Any]:
    return [joint for joint in assembly.Group if "JointType" in joint.PropertiesList]


def grounds_of(assembly: Any) -> dict[Any, Any]:
    """The grounding joints, by their component."""
    return {e.ObjectToGround: e for e in assembly.Group if "ObjectToGround" in e.PropertiesList}


def ends_of(joint: Any) -> list[Any]:
    """The components that a joint joins."""
    assembly = assembly_of(joint)
    ends = (component_at(assembly, r) for r in (joint.Reference1, joint.Reference2))
    return [end for end in ends if end is not None]


def add_joint(assembly: Any, kind: str, first: Any, second: Any, label: str) -> Any:
    """A joint that names no face, and holds two components as they stand now."""
    import JointObject

    assembly.clearUndo()  # a new joint would take back the solver's last move
    joint = joint_group(assembly).newObject("App::FeaturePython", kind)
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    joint.Label = label
    ensure_plain(
        joint, "String", PURPOSE, "Base", tr("The function of this joint in a drive."), "Hidden"
    )
    watcher = watch_joints()
    if joint.Document.Recomputing:
        watcher.unseen.append(joint)
    joint.Detach1 = joint.Detach2 = True
    give_joint_a_view(joint)
    joint.Reference1, joint.Reference2 = (reference_to(assembly, e) for e in (first, second))
    set_frames(joint, first.Placement.inverse().multiply(second.Placement), FreeCAD.Placement())
    joint.Visibility = False
    return joint


def add_ground(assembly: Any, component: Any) -> Any:
    import JointObject

    joint = joint_group(assembly).newObject("App::FeaturePython", "GroundedJoint")
    JointObject.GroundedJoint(joint, component)
    give_joint_a_view(joint)
    return joint


def set_frames(joint: Any, first: FreeCAD.Placement, second: FreeCAD.Placement) -> None:
    for name, frame in (("Placement1", first), ("Placement2", second)):
        if not getattr(joint, name).isSame(frame, 1e-9):
            setattr(joint, name, frame)


def set_length(joint: Any, name: str, length: float) -> None:
    if joint_length(joint, name) != length:
        setattr(joint, name, length)


def carried_by(nut: Any) -> set[Any]:
    """The components that are jointed to a nut's link, and not to the frame that it runs in."""
    assembly = assembly_of(nut)
    if assembly is None:
        return set()
    active = (joint for joint in joints_of(assembly) if not is_suppressed(joint))
    pairs = [(joint.JointType, set(ends_of(joint))) for joint in active]
    # The nut screws against the shaft or, if it rotates, against the frame itself.
    driving = _joined({nut}, (ends for kind, ends in pairs if kind == "Screw")) - {nut}
    is_rotating = any(kind == "Revolute" and nut in ends for kind, ends in pairs)
    frames = driving if is_rotating else _joined(driving, (ends for _, ends in pairs)) - {nut}
    rigid = [ends for kind, ends in pairs if kind == "Fixed"]
    still = _reached(frames | set(grounds_of(assembly)), rigid, set())
    return _reached({nut}, [ends for _, ends in pairs], still) - {nut}


def _joined(components: set[Any], pairs: Iterable[set[Any]]) -> set[Any]:
    return {each for ends in pairs if components & ends for each in ends}


def _reached(start: set[Any], pairs: list[set[Any]], barred: set[Any]) -> set[Any]:
    reached = set(start)
    while new := _joined(reached, pairs) - reached - barred:
        reached |= new
    return reached
