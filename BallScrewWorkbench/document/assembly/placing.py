"""Puts a drive into the user's machine: attached to faces and edges, or jointed in an Assembly."""

from collections.abc import Iterable
from typing import Any

import FreeCAD

from ...errors import InputError
from ...i18n import tr
from .. import gui_hooks
from ..change_tracking import container_placement
from ..create import undo_step
from ..discovery.tree import Reference, as_reference, is_assembly, resolve, split
from ..drive import current_design, validate
from ..feature import type_of
from ..gravity import gravity_name
from ..measure import global_placement, incline_of
from ..parts import owning_drive
from ..version_differences import has_assembly_workbench
from . import attaching, drive_joints, grounding, joints, twin_joints
from .components import component_of, take_in
from .faces_and_edges import element, extent
from .joints import assembly_of
from .stand_ins import frame_of, stand_ins


def attach(drive: Any, *targets: Any) -> str:
    """Each target is an object with the name of a face or edge. None at all detaches the drive.

    It stands on one flat face, lies along an edge or a bore, and fits between two parallel
    faces, of which the first is at the drive end. Gives a notice if that changes its incline.
    """
    _require_drive(drive)
    design = current_design(drive)
    references = [_independent(drive, as_reference(target)) for target in targets]
    if references:
        attaching.require_possible(drive, references, design)
    before = incline_of(global_placement(drive), drive.Document)
    with undo_step(drive.Document, tr("Attach drive")):
        drive.MapMode = "Deactivated"
        drive.AttachedTo = references
        drive.AttachedOffset, drive.AttachedReversed = FreeCAD.Placement(), False
        drive.Document.recompute()
    return incline_notice(drive, before)


def incline_notice(drive: Any, before: float) -> str:
    after = incline_of(global_placement(drive), drive.Document)
    if abs(after - before) < 0.01:
        return ""
    notice = tr(
        "Attaching has changed the incline of {drive} from {before:g}° to {after:g}°, and with it "
        "the weight on the nut. Gravity acts along {gravity} in this document: if your machine is "
        "drawn with another axis up, set the gravity.",
        drive=drive.Label, before=round(before, 2), after=round(after, 2),
        gravity=gravity_name(drive.Document),
    )  # fmt: skip
    gui_hooks.warn(notice)
    return notice


def create_assembly(document: Any, components: Iterable[Any], label: str = "Assembly") -> Any:
    """A new Assembly that holds the components where they stand."""
    _require_workbench()
    components = list(components)
    for component in components:
        if component.Document is not document or component.getParentGeoFeatureGroup():
            raise InputError(
                tr("{label} is in another container or document.", label=component.Label)
            )
    with undo_step(document, tr("Add to assembly")):
        assembly = document.addObject("Assembly::AssemblyObject", label)
        assembly.Type, assembly.Label = "Assembly", label
        assembly.addObjects(components)
    return assembly


def add_ground(assembly: Any, component: Any) -> Any:
    """Locks a component in its Assembly. Gives the grounding joint."""
    _require_components(assembly, [component])
    with undo_step(assembly.Document, tr("Add to assembly")):
        return joints.grounds_of(assembly).get(component) or joints.add_ground(assembly, component)


def add_fixed_joint(assembly: Any, first: Any, second: Any, label: str = "") -> Any:
    """Fixes two components to each other as they stand now. Gives the joint."""
    _require_components(assembly, [first, second])
    if first is second:
        raise InputError(tr("{label} cannot be fixed to itself.", label=first.Label))
    with undo_step(assembly.Document, tr("Add to assembly")):
        return joints.add_joint(
            assembly, "Fixed", first, second, label or grounding.fixing_label(second.Label, first)
        )


def add_to_assembly(
    drive: Any, assembly: Any = None, base: Any = None, carried: Iterable[Any] = ()
) -> Any:
    """Gives the Assembly: the named one, or the drive's, or the document's only one, or a new one.

    The drive is fixed to `base`, or else to what it is attached to, or else grounded. Whatever is
    in `carried` is fixed to its nut. These join the Assembly if need be. All stay where they are.
    """
    _require_workbench()
    _require_drive(drive)
    design, document = current_design(drive), drive.Document
    validate(design)
    if drive.Shaft is None or drive.Nut is None:
        raise InputError(tr("{label} needs a shaft and a nut for this.", label=drive.Label))
    assembly = assembly or _default_assembly(drive)
    _require_joinable(drive, assembly)
    held_by = base or next(iter(attaching.references(drive)), None)
    base = component_of(held_by, assembly) if held_by else None
    riders = list(dict.fromkeys(component_of(each, assembly) for each in carried))
    _require_movable(drive, assembly, base, riders)
    with undo_step(document, tr("Add to assembly")):
        assembly = assembly or create_assembly(document, ())
        for component in filter(None, (base, *riders)):
            take_in(assembly, component)
        frame = _frame(drive, assembly)
        nut = drive_joints.connect(drive, design)
        for component in riders:
            grounding.fix(assembly, nut, component)
        base = base or grounding.frame_beside(drive, assembly, nut)
        if base and base is not frame:
            grounding.fix(assembly, base, frame)
        grounding.keep_grounded(assembly, frame)
        twin_joints.regroup(assembly)
        drive.touch()
        document.recompute()
    return assembly


def _require_movable(drive: Any, assembly: Any, base: Any, riders: list[Any]) -> None:
    mechanism = joints.Mechanism(assembly) if assembly else None
    own = {resolve(drive).root, frame_of(drive), *stand_ins(drive).values()} - {assembly}
    for rider in riders:
        rigid = mechanism.fixed_to(rider, through_ground=False) if mechanism else {rider}
        grounds = mechanism.grounds.items() if mechanism else ()
        if base in rigid or rider in own:
            raise InputError(
                tr(
                    "{label} holds {drive} or is a part of it, so the nut cannot carry it. Select "
                    "only what moves with the nut.",
                    label=rider.Label, drive=drive.Label,
                )
            )  # fmt: skip
        if any(e in rigid and not grounding.is_provisional(e, ground) for e, ground in grounds):
            raise InputError(
                tr(
                    "{label} is grounded, so the nut cannot carry it. Remove its grounding, or "
                    "select only what moves with the nut.",
                    label=rider.Label,
                )
            )


def _require_workbench() -> None:
    if not has_assembly_workbench():
        raise InputError(tr("Joints need the Assembly workbench of FreeCAD 1.0 or later."))


def _require_drive(obj: Any) -> None:
    if type_of(obj) != "Drive":
        raise InputError(tr("{label} is not a ball screw drive.", label=obj.Label))


def _independent(drive: Any, reference: Reference) -> Reference:
    """The same face or edge, named so that it does not depend on the drive."""
    instance, name = resolve(*reference), split(reference[1])[1]
    if instance.obj.isDerivedFrom("Part::BodyBase") and instance.obj.Tip and not instance.is_linked:
        instance = resolve(instance.obj.Tip)  # so that the Body can take the drive's holes
    obj, subname = instance.reference
    if obj.Document is not drive.Document:
        raise InputError(
            tr("{label} is in another document: select a link to it.", label=obj.Label)
        )
    wanted = element((obj, subname + name), container_placement(drive))
    while obj is not None and (owning_drive(obj) is drive or drive in obj.OutListRecursive):
        obj = getattr(obj, "BaseFeature", None) or getattr(obj, "Base", None)
        name = _same_element(obj, wanted, container_placement(drive))
        obj = obj if name else None
    if obj is None:
        raise InputError(
            tr(
                "{label} depends on {drive}, so the drive cannot follow it. Select a face of "
                "something else.",
                label=instance.name, drive=drive.Label,
            )
        )  # fmt: skip
    return obj, subname + name


def _same_element(earlier: Any, wanted: Any, frame: FreeCAD.Placement) -> str:
    """What a face or edge was called before holes were cut, for example the drive's own."""
    if not hasattr(earlier, "Shape"):
        return ""
    kind, box = wanted.ShapeType, extent(wanted)
    for number in range(1, earlier.Shape.countElement(kind) + 1):
        other = extent(element((earlier, f"{kind}{number}"), frame))
        if (
            other.Center.isEqual(box.Center, 1e-5)
            and abs(other.DiagonalLength - box.DiagonalLength) < 1e-5
        ):
            return f"{kind}{number}"
    return ""


def _default_assembly(drive: Any) -> Any:
    if holding := [each for each in resolve(drive).path if is_assembly(each)]:
        return holding[-1]
    found = list(filter(is_assembly, drive.Document.Objects))
    if len(found) > 1:
        raise InputError(
            tr("Select the Assembly too: {names}.", names=", ".join(each.Label for each in found))
        )
    return found[0] if found else None


def _require_joinable(drive: Any, assembly: Any) -> None:
    if assembly and not (is_assembly(assembly) and assembly.Document is drive.Document):
        raise InputError(
            tr("{label} is not an Assembly in the drive's document.", label=assembly.Label)
        )
    container = assembly_of(frame_of(drive))
    if container is not assembly and stand_ins(drive):
        raise InputError(
            tr("{drive} is jointed in {label} already.", drive=drive.Label, label=container.Label)
        )


def _require_components(assembly: Any, components: list[Any]) -> None:
    for component in components:
        if not (assembly and is_assembly(assembly) and component in assembly.Group):
            raise InputError(
                tr("{label} is not a component of the Assembly.", label=component.Label)
            )


def _frame(drive: Any, assembly: Any) -> Any:
    """The Assembly workbench leaves out a bare drive when it inserts one Assembly in another."""
    frame = frame_of(drive)
    if assembly_of(frame) is assembly:
        return frame
    placed = global_placement(assembly).inverse().multiply(global_placement(drive))
    for group in filter(None, (drive.getParentGroup(), drive.getParentGeoFeatureGroup())):
        group.removeObject(drive)
    frame = assembly.newObject("App::Part", f"{drive.Name}Frame")
    frame.Label = tr("{drive} frame", drive=drive.Label)
    frame.addObject(drive)
    drive.Placement = placed
    return frame
