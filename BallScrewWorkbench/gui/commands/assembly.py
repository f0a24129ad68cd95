"""Commands that put a drive into the user's machine."""

from typing import Any

import FreeCAD
import FreeCADGui

from ...errors import InputError
from ...i18n import tr, translatable
from ..dialogs import show_status
from ..progress import busy
from ..selected_objects import drive_and_rest, subject_and_rest
from .command import Command, has_selection


def _attach() -> None:
    from ..panels.attach_panel import show_attach_panel

    show_attach_panel(*drive_and_rest())


def _detach() -> None:
    from ...document.assembly.placing import attach

    drive, _ = drive_and_rest()
    if not drive.AttachedTo and drive.MapMode == "Deactivated":
        raise InputError(tr("{label} is not attached.", label=drive.Label))
    attach(drive)


def _add_to_assembly() -> None:
    from ...document.assembly.placing import add_to_assembly
    from ...document.discovery.tree import is_assembly, resolve

    drive, rest = drive_and_rest()
    chosen = [obj for reference in rest for obj in resolve(*reference).path if is_assembly(obj)]
    view: Any = FreeCADGui.getDocument(drive.Document.Name).ActiveView
    active = view.getActiveObject("part") if hasattr(view, "getActiveObject") else None
    assembly = chosen[-1] if chosen else active if active and is_assembly(active) else None
    carried = [each for each in rest if not is_assembly(resolve(*each).obj)]
    FreeCADGui.Selection.clearSelection()  # the way to the drive is about to change
    with busy(tr("Making the joints…")):
        assembly = add_to_assembly(drive, assembly, carried=carried)
    show_status(tr("{drive} is jointed in {label}.", drive=drive.Label, label=assembly.Label))


def _moving_mass() -> None:
    from ...document.discovery.installations import current_survey, one_of, screws_for
    from ..panels.mass_panel import MassPanel

    (obj, subname), bodies = subject_and_rest()
    screw = one_of(screws_for(current_survey(obj.Document), obj, subname), obj)
    FreeCADGui.Control.showDialog(MassPanel(screw.head.obj, bodies))


def _clearance() -> None:
    from ...document.assembly.clearance import check_clearance
    from ..panels.clearance_panel import ClearancePanel

    subject, moving = subject_and_rest()
    with busy(tr("Sweeping the nut…")):
        found = check_clearance(subject, moving)
    FreeCADGui.Control.showDialog(ClearancePanel(FreeCAD.ActiveDocument, found))


def _hole_sketch() -> None:
    from .holes import draw_holes

    draw_holes()


COMMANDS = (
    Command(
        name="BallScrew_Attach",
        text=translatable("Attach…"),
        tool_tip=translatable(
            "Stands the drive on the selected face, lays it along an edge or bore, or fits it "
            "between two faces."
        ),
        icon="attach",
        run=_attach,
        is_active=has_selection,
    ),
    Command(
        name="BallScrew_Detach",
        text=translatable("Detach"),
        tool_tip=translatable("Detaches the drive from its faces, and leaves it where it is."),
        icon="detach",
        run=_detach,
        in_toolbar=False,
    ),
    Command(
        name="BallScrew_AddToAssembly",
        text=translatable("Add to assembly"),
        tool_tip=translatable(
            "Joints the drive to what it is attached to, and the selected parts to its nut. "
            "Needs FreeCAD 1.0 or later."
        ),
        icon="add-to-assembly",
        run=_add_to_assembly,
    ),
    Command(
        name="BallScrew_MovingMass",
        text=translatable("Moving mass…"),
        tool_tip=translatable("Calculates the drive's moving mass from the selected bodies."),
        icon="movingmass",
        run=_moving_mass,
        in_context_menu=True,
    ),
    Command(
        name="BallScrew_Clearance",
        text=translatable("Check clearance"),
        tool_tip=translatable(
            "Checks the nut, its housing and what they carry for collisions over the whole stroke."
        ),
        icon="clearance",
        run=_clearance,
        in_context_menu=True,
    ),
    Command(
        name="BallScrew_HoleSketch",
        text=translatable("Mounting holes"),
        tool_tip=translatable(
            "Draws the holes of all parts on the selected plate, or of the selected ones, in one "
            "sketch."
        ),
        icon="holesketch",
        run=_hole_sketch,
        is_active=has_selection,
    ),
)
