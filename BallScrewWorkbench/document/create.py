"""Making and changing the workbench's objects. Bad input is refused before anything is added."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import FreeCAD

from ..catalog.part import Part
from ..catalog.support import Support as SupportRow
from ..design.design import Design
from ..design.part_kinds import KINDS
from ..i18n import tr
from ..solids.nut import nut_recipe
from ..solids.support import support_recipe
from .discovery.tree import as_reference, resolve
from .drive import Drive, naming, sound_design, validate
from .feature import type_of
from .gravity import Gravity, direction_from, gravity_objects
from .measure import incline_of, resting_placement
from .parts import MOUNTING, PART_PROXIES, Nut, Shaft, duty_holder, owning_drive
from .storage import settings


@contextmanager
def undo_step(document: Any, name: str) -> Iterator[None]:
    """One undo step, taken back on an error. Inside another step it joins that one."""
    if document.HasPendingTransaction or FreeCAD.getActiveTransaction():
        yield
        return
    document.openTransaction(name)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()


def create_drive(document: Any, design: Design) -> Any:
    validate(design)
    with undo_step(document, tr("New ball screw drive")):
        drive = Drive.create(document, "Drive", design.name)
        drive.Placement = resting_placement(design, document)
        apply_design(drive, design)
        # Only the drive, or making many would take a time that grows with their square.
        document.recompute([drive])
    return drive


def apply_design(obj: Any, design: Design) -> None:
    """Gives a drive, shaft or nut a design's settings. It stays where it is."""
    with obj.Proxy.writing():
        settings.write_design(obj, design)


def design_of(subject: Any) -> Design:
    """The design behind an object or a reference, with the incline at which that is placed."""
    shown = resolve(*as_reference(subject))
    is_single_nut = type_of(shown.obj) == "Nut" and not owning_drive(shown.obj)
    holder = shown.obj if is_single_nut else duty_holder(shown.shown_by)
    with naming(holder.Label):
        design = sound_design(holder)
    through = next((each for each in shown.lineage if each.obj is holder), None)
    # Afresh, since the recompute may have moved it.
    placed = resolve(*(through.reference if through else (holder, "")))
    incline = incline_of(placed.placement, placed.root.Document)
    return replace(design, screw=replace(design.screw, incline=incline))


def set_gravity(document: Any, direction: Sequence[float]) -> None:
    vector = direction_from(direction)
    with undo_step(document, tr("Set gravity")):
        found = gravity_objects(document)
        gravity = found[0] if found else Gravity.create(document, "Gravity", tr("Gravity"))
        gravity.Direction = vector
        document.recompute()


def create_shaft(document: Any, design: Design) -> Any:
    validate(design)
    with undo_step(document, tr("New ball screw shaft")):
        shaft = Shaft.create(document, "Shaft", tr("Shaft"))
        shaft.Proxy.ensure_duty(shaft)
        apply_design(shaft, design)
        document.recompute()
    return shaft


def create_nut(document: Any, design: Design) -> Any:
    nut_recipe(design)
    with undo_step(document, tr("New ball screw nut")):
        nut = Nut.create(document, "Nut", tr("Nut"))
        apply_design(nut, design)
        document.recompute()
    return nut


def create_support(document: Any, row: SupportRow, mounting: str = "A") -> Any:
    support_recipe(row, mounting)
    with undo_step(document, tr("New support unit")):
        support = create_named_part(document, "Support", row)
        MOUNTING.write(support, mounting)
        document.recompute()
    return support


def create_named_part(document: Any, kind: str, row: Part) -> Any:
    """A single part of a kind that its catalogue row describes whole."""
    label = tr(KINDS[kind].label)
    with undo_step(document, tr("New part: {kind}", kind=label)):
        part = PART_PROXIES[kind].create(document, kind, label)
        part.Proxy.take(part, row)
        document.recompute()
    return part
