"""A thread that is only shown. The part's solid stays plain. Lengths are in mm."""

from dataclasses import dataclass, replace

from ..design.design import Design
from ..design.layout.nut_extent import nut_extent
from ..design.layout.shaft_end import chamfer_for
from ..design.layout.stations import stations
from .thread.form import thread_form
from .thread.profile import groove_width

_WIDEST_GROOVE = 0.9  # of the pitch; a groove that could not be cut can still be shown


@dataclass(frozen=True, kw_only=True)
class CosmeticThread:
    """Grooves on a cylinder about Z. As on a real shaft, one crosses +X at z = 0.

    Documents store these fields by name.
    """

    diameter: float
    start: float
    end: float
    internal: bool
    lead: float  # negative for a left hand
    starts: int
    groove_share: float  # of the pitch
    is_trapezoidal: bool


def cosmetic_thread(design: Design, internal: bool) -> CosmeticThread | None:
    """That of the shaft or, if internal, of the nut's bore."""
    if design.screw.thread != "cosmetic":
        return None
    form = thread_form(design.chosen_nut, design.screw)
    if internal:
        extent = nut_extent(design)
        start, end = extent.front, extent.back
    else:
        planned, chamfer = stations(design), chamfer_for(form.outer_diameter)
        start, end = (
            each.groove_end - (0.0 if each.mount else each.outward * chamfer)
            for each in (planned.drive, planned.far)
        )
    return CosmeticThread(
        diameter=form.bore_diameter if internal else form.outer_diameter,
        start=start,
        end=end,
        internal=internal,
        lead=-form.lead if form.left_hand else form.lead,
        starts=form.starts,
        groove_share=round(min(groove_width(form, internal) / form.pitch, _WIDEST_GROOVE), 3),
        is_trapezoidal=form.profile == "trapezoid",
    )


def cosmetic_notes(design: Design) -> list[str]:
    """Of a groove's estimates, only the number of starts can be seen in a cosmetic one."""
    if design.screw.thread != "cosmetic":
        return []
    nut, screw = design.chosen_nut, design.screw
    form = thread_form(nut, screw)
    with_starts_given = thread_form(nut, replace(screw, starts=form.starts))
    return [note for note in form.notes if note not in with_starts_given.notes]
