"""The joints of FreeCAD's Assembly workbench: reading and making them."""

from collections.abc import Iterable
from functools import cache
from typing import Any

import FreeCAD

from ...i18n import tr
from ..discovery.tree import is_assembly
from ..members import STAND_IN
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
                elif _has(each, PURPOSE) and _has(each, "JointType"):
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
    return [joint for joint in assembly.Group if _has(joint, "JointType")]


def grounds_of(assembly: Any) -> dict[Any, Any]:
    """The grounding joints, by their component."""
    return {e.ObjectToGround: e for e in assembly.Group if _has(e, "ObjectToGround")}


def _has(obj: Any, name: str) -> bool:
    return bool(obj.TypeId == "App::FeaturePython" and hasattr(obj, name))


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
    mark_as_ours(joint)
    watcher = watch_joints()
    if joint.Document.Recomputing:
        watcher.unseen.append(joint)
    joint.Detach1 = joint.Detach2 = True
    give_joint_a_view(joint)
    joint.Reference1, joint.Reference2 = (reference_to(assembly, e) for e in (first, second))
    set_frames(joint, first.Placement.inverse().multiply(second.Placement), FreeCAD.Placement())
    joint.Visibility = False
    return joint


def mark_as_ours(joint: Any) -> None:
    ensure_plain(
        joint, "String", PURPOSE, "Base", tr("The function of this joint in a drive."), "Hidden"
    )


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


def hold_as_placed(components: set[Any]) -> None:
    """Makes our fixed joints between these components and others hold them as they stand now."""
    for joint in joints_of(assembly_of(next(iter(components)))):
        ends = ends_of(joint) if getattr(joint, PURPOSE, None) == "" else []
        if joint.JointType == "Fixed" and len(ends) == 2 and len(components & set(ends)) == 1:
            first, second = (end.Placement for end in ends)
            set_frames(joint, first.inverse() * second * joint.Placement2, joint.Placement2)


class Mechanism:
    """How an Assembly's components are joined. A suppressed joint joins nothing."""

    def __init__(self, assembly: Any) -> None:
        active = (joint for joint in joints_of(assembly) if not is_suppressed(joint))
        self._pairs = [(joint.JointType, set(ends_of(joint))) for joint in active]
        self.grounds = grounds_of(assembly)
        self._rigid = [ends for kind, ends in self._pairs if kind == "Fixed"]

    def fixed_to(self, component: Any, through_ground: bool = True) -> frozenset[Any]:
        """The component, and all that cannot move against it."""
        grounded = [set(self.grounds)] if through_ground else []
        return frozenset(_reached({component}, [*self._rigid, *grounded], set()))

    def joined_to(self, component: Any) -> set[Any]:
        """By joints of any kind."""
        return _reached({component}, [ends for _, ends in self._pairs], set())

    def carried_by(self, nut: Any) -> set[Any]:
        pairs = [(kind, ends) for kind, ends in self._pairs if kind not in ("Belt", "Gears")]
        # The nut screws against the shaft or, if it rotates, against the frame itself.
        driving = _joined({nut}, (ends for kind, ends in pairs if kind == "Screw")) - {nut}
        is_rotating = any(kind == "Revolute" and nut in ends for kind, ends in pairs)
        frames = driving if is_rotating else _joined(driving, (ends for _, ends in pairs)) - {nut}
        still = _reached(frames | set(self.grounds), self._rigid, set())
        return _reached({nut}, [ends for _, ends in pairs], still) - {nut}


def carried_by(nut: Any) -> set[Any]:
    """The components that are jointed to a nut's link, and not to the frame that it runs in."""
    assembly = assembly_of(nut)
    return Mechanism(assembly).carried_by(nut) if assembly else set()


def _joined(components: set[Any], pairs: Iterable[set[Any]]) -> set[Any]:
    return {each for ends in pairs if components & ends for each in ends}


def _reached(start: set[Any], pairs: list[set[Any]], barred: set[Any]) -> set[Any]:
    reached = set(start)
    while new := _joined(reached, pairs) - reached - barred:
        reached |= new
    return reached
