"""What the user has selected, as the objects that a command works on."""

from typing import Any

import FreeCAD
import FreeCADGui

from ..errors import InputError
from ..i18n import tr

Reference = tuple[Any, str]

_UNRESOLVED = 0


def whole_of(obj: Any) -> Any:
    """The drive of a part, also where an Assembly moves it; any other object itself."""
    from ..document.discovery.survey import is_stand_in
    from ..document.feature import type_of
    from ..document.parts import owning_drive

    part = obj.getLinkedObject() if is_stand_in(obj) else obj
    return (owning_drive(part) if type_of(part) else None) or obj


def selected_wholes() -> list[Any]:
    """The selection, with drives in place of their parts. With none, the document's only drive."""
    from ..document.feature import objects_of

    selected = list(dict.fromkeys(map(whole_of, FreeCADGui.Selection.getSelection())))
    if selected:
        return selected
    drives = objects_of(FreeCAD.ActiveDocument, "Drive")
    if len(drives) != 1:
        raise InputError(tr("Select a ball screw drive first."))
    return drives


def selected_drive() -> Any:
    from ..document.feature import type_of

    first, *others = selected_wholes()
    if others:
        raise InputError(tr("Select one drive only."))
    if type_of(first) != "Drive":
        raise InputError(tr("{label} is not a ball screw drive.", label=first.Label))
    return first


def selected_references() -> list[Reference]:
    """Pairs of an object at the top of the tree and a dotted name, in the order of picking."""
    return [
        (picked.Object, subname)
        for picked in FreeCADGui.Selection.getSelectionEx("", _UNRESOLVED)
        for subname in picked.SubElementNames or ("",)
    ]


def subject_and_rest() -> tuple[Reference, list[Reference]]:
    """The first drive or part that is selected, or else the document's only drive or shaft."""
    from ..design.part_kinds import KINDS
    from ..document.discovery.tree import resolve
    from ..document.feature import objects_of, type_of
    from ..document.parts import owning_drive

    picked = selected_references()
    for number, reference in enumerate(picked):
        if type_of(resolve(*reference).obj) in ("Drive", *KINDS):
            return reference, picked[:number] + picked[number + 1 :]
    ours = objects_of(FreeCAD.ActiveDocument, "Drive", "Shaft")
    wholes = [obj for obj in ours if not owning_drive(obj)]
    if len(wholes) != 1:
        raise InputError(tr("Select a ball screw drive first."))
    return (wholes[0], ""), picked


def drive_and_rest() -> tuple[Any, list[Reference]]:
    """A part stands for its drive, also where an Assembly moves it. A link to a drive does not."""
    from ..document.assembly.stand_ins import stand_ins
    from ..document.discovery.tree import resolve
    from ..document.feature import type_of
    from ..document.parts import owning_drive

    reference, rest = subject_and_rest()
    picked = resolve(*reference)
    drive = owning_drive(picked.obj) or picked.obj
    if type_of(drive) != "Drive":
        raise InputError(tr("{label} is not a ball screw drive.", label=picked.name))
    if picked.is_linked and picked.shown_by not in stand_ins(drive).values():
        raise InputError(tr("{label} is a link: select the drive itself.", label=picked.name))
    return drive, rest


def selected_in_place() -> list[Reference]:
    """The selection, with drives in place of their parts, and the links that lead to them."""
    from ..document.discovery.tree import resolve
    from ..document.feature import type_of

    wholes = []
    for reference in selected_references():
        picked = resolve(*reference)
        if picked.parent and type_of(picked.parent.obj) == "Drive":
            picked = picked.parent
        obj, subname = picked.reference
        wholes.append((whole_of(obj), subname))
    return list(dict.fromkeys(wholes))


def as_picked(obj: Any) -> Reference:
    """The selection's only object, with the link through which it was picked."""
    return next(iter(selected_references()), (obj, ""))


def highlight_part(document: Any, report_name: str, role: str) -> None:
    """Selects the part that a finding concerns, or else its drive."""
    from ..document.discovery.installations import locate

    FreeCADGui.Selection.clearSelection()
    if found := locate(document, report_name, role):
        FreeCADGui.Selection.addSelection(found.root, found.subname)
