"""What the command Mounting holes does."""

import FreeCADGui

from ...design.part_kinds import KINDS
from ...document.discovery.tree import descend, resolve
from ...document.feature import type_of
from ...document.hole_sketch import create_hole_sketch
from ...document.plate_sketches import create_plate_sketches
from ...errors import InputError
from ...i18n import tr
from ..dialogs import inform
from ..progress import busy
from ..selected_objects import selected_references

_COLOUR = (0.9, 0.2, 0.1)


def draw_holes() -> None:
    picked = selected_references()
    parts = [e for e in picked if any(type_of(held.obj) in KINDS for held in descend(resolve(*e)))]
    plates = [each for each in picked if each not in parts]
    if len(plates) != 1:
        raise InputError(
            tr(
                "Select one support, nut or housing, or any drives, together with the plate. For "
                "all parts on it, select the plate alone."
            )
        )
    is_single = len(parts) == 1 and type_of(resolve(*parts[0]).obj) in set(KINDS) - {"Shaft"}
    with busy(tr("Mounting holes")):
        sketches = (
            [create_hole_sketch(parts[0], plates[0])]
            if is_single
            else create_plate_sketches(plates[0], parts)
        )
    FreeCADGui.Selection.clearSelection()
    for sketch in sketches:
        sketch.ViewObject.LineColor = sketch.ViewObject.PointColor = _COLOUR
        FreeCADGui.Selection.addSelection(sketch)
    totals = [tr("{label}: {bolts}.", label=each.Label, bolts=each.Bolt) for each in sketches]
    bolts = [] if is_single else [line for each in sketches for line in each.Bolts]
    notes = dict.fromkeys(note for each in sketches for note in each.Notes)
    inform(tr("Mounting holes"), "\n".join(totals), [*bolts, *notes])
