"""What a drive's checks must know of the machine round it. Its verdict and Check both ask here."""

from dataclasses import replace
from typing import Any

from ..design.design import Design
from ..design.installation import Installation, Mismatch
from .assembly import twins
from .assembly.stand_ins import stand_ins
from .measure import global_placement, measure
from .members import parts_of


def findings_round(drive: Any) -> tuple[list[Mismatch], list[str]]:
    """The mismatches, and the notes."""
    return list(twins.mismatches(drive)), list(twins.notes(drive))


def measure_drive(drive: Any, design: Design) -> Installation:
    """With its own parts, where they stand on screen."""
    shown = parts_of(drive) | stand_ins(drive)
    placements = {role: global_placement(part) for role, part in shown.items()}
    mismatches, notes = findings_round(drive)
    measured = measure(drive.Document, design, placements, global_placement(drive), mismatches)
    return replace(measured, notes=(*measured.notes, *notes))
