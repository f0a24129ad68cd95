"""What a drive's checks must know of the machine round it. Its verdict and Check both ask here."""

from dataclasses import replace
from typing import Any

from ..design.design import Design
from ..design.installation import Installation, Mismatch
from .assembly import twins
from .assembly.stand_ins import stand_ins
from .measure import global_placement, measure
from .members import parts_of
from .seating import Seating


def findings_round(drive: Any, seating: Seating) -> tuple[list[Mismatch], list[str]]:
    """The mismatches, and the notes."""
    return [*twins.mismatches(drive), *seating.mismatches], [*twins.notes(drive), *seating.notes]


def last_seating(drive: Any) -> Seating:
    """As the last recompute left it. During one, the plates may not have had their turn."""
    return getattr(drive.Proxy, "seating", None) or Seating()


def measure_drive(drive: Any, design: Design) -> Installation:
    """With its own parts, where they stand on screen."""
    from . import final_verdicts  # it needs the survey, which needs the drive

    final_verdicts.expect(drive)
    shown = parts_of(drive) | stand_ins(drive)
    placements = {role: global_placement(part) for role, part in shown.items()}
    mismatches, notes = findings_round(drive, last_seating(drive))
    measured = measure(drive.Document, design, placements, global_placement(drive), mismatches)
    return replace(measured, notes=(*measured.notes, *notes))
