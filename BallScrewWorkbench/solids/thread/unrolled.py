"""Where the grooves lie on the unrolled cylinder, cut open along its seam.

Angles count from the seam, in the direction in which the groove rises. Each crossing of the
unrolled sheet is a lap. Lap n + 1 lies one pitch above lap n, and a groove that leaves the sheet
in lap n comes back in lap n + starts.
"""

import math
from dataclasses import dataclass

from ...i18n import tr
from ..recipe import Threaded
from .profile import groove_area, groove_width

# Our own choices, not a maker's. All are in pitches along the axis.
RUN_OUT = 0.25  # over which the groove rises to the surface, as when the tool withdraws
END_MARGIN = 0.02  # plain, at each end of the stretch
SEAM_MARGIN = 0.03  # between a run-out and the seam, so that no face is a sliver
RIDGE_MARGIN = 0.33  # keeps a nut's ridges in the shaft's grooves at the very end of the thread

# In mm: the width of the relief in a journal that is thicker than the root, and its depth below.
RELIEF = 0.1


@dataclass(frozen=True)
class Lap:
    """A lap in which a groove begins or ends. The angles are those of its full depth."""

    number: int
    begins: float | None  # None: it comes in over the seam
    ends: float | None  # None: it leaves over the seam


@dataclass(frozen=True)
class ThreadLayout:
    height: float  # of the centre of lap 0, at the seam
    first: float  # where the grooves reach their full depth, in pitches above that
    last: float  # and where they leave it
    run_out: float  # the angle of a run-out
    whole: range  # the laps that cross the sheet from side to side
    partial: tuple[Lap, ...]  # in rising order; none if the stretch is too short for a groove
    open_ends: tuple[bool, bool] = (False, False)  # there, the laps go on beyond the stretch


def thread_layout(thread: Threaded, seam: float = 0.0) -> ThreadLayout:
    """`seam` is the seam's angle about Z, from +X."""
    form = thread.form
    pitch, starts = form.pitch, form.starts
    height = seam / math.tau * form.lead * (-1 if form.left_hand else 1)
    inset = groove_width(form, thread.internal) / 2 / pitch + END_MARGIN
    if thread.internal and form.profile == "trapezoid":
        inset += RIDGE_MARGIN
    # In pitches above `height`: the seam is crossed at each whole number.
    first = _clear_of_seam((thread.start - height) / pitch + inset) + RUN_OUT
    last = -_clear_of_seam((height - thread.end) / pitch + inset) - RUN_OUT
    open_ends = _open_ends(thread)
    if open_ends[0]:
        first = math.floor((thread.start - height) / pitch) - starts - 1.5
    if open_ends[1]:
        last = math.ceil((thread.end - height) / pitch) + starts + 1.5
    step = math.tau / starts
    if last - first < SEAM_MARGIN:
        return ThreadLayout(height, first, first, RUN_OUT * step, range(0), ())
    beginning = range(math.ceil(first) - starts, math.ceil(first))
    ending = range(math.ceil(last) - starts, math.ceil(last))
    partial = tuple(
        Lap(
            number,
            (first - number) * step if number in beginning else None,
            (last - number) * step if number in ending else None,
        )
        for number in sorted({*beginning, *ending})
    )
    whole = range(beginning.stop, max(ending.start, beginning.stop))
    return ThreadLayout(height, first, last, RUN_OUT * step, whole, partial, open_ends)


def _open_ends(thread: Threaded) -> tuple[bool, bool]:
    """A closed end needs room for its run-outs and a whole lap before the open one."""
    room = thread.form.lead + 3 * thread.form.pitch
    if all(thread.open_ends) or thread.end - thread.start > room:
        return thread.open_ends
    return False, False


def thread_notes(thread: Threaded) -> tuple[str, ...]:
    layout = thread_layout(thread)
    if layout.partial and layout.open_ends != thread.open_ends:
        closed = tr("The thread is too short for its groove to be drawn through the shoulder.")
        return (*thread.form.notes, closed)
    if layout.partial:
        return thread.form.notes
    return (tr("The thread is too short for a groove with its run-outs, so it is drawn plain."),)


def groove_volume(thread: Threaded) -> float:
    """What the grooves and their run-outs take from the base; negative for ridges."""
    layout = thread_layout(thread)
    if not layout.partial:
        return 0.0
    form, slices = thread.form, 16
    fading = sum(groove_area(form, thread.internal, (i + 0.5) / slices) for i in range(slices))
    run_outs = layout.open_ends.count(False) * RUN_OUT * form.pitch * fading / slices
    start = max(layout.height + layout.first * form.pitch, thread.start)
    end = min(layout.height + layout.last * form.pitch, thread.end)
    return groove_area(form, thread.internal) * (end - start) + run_outs


def _clear_of_seam(tip: float) -> float:
    """The first place from `tip` onward where a run-out does not touch the seam."""
    lap, share = divmod(tip, 1)
    if share > 1 - RUN_OUT - SEAM_MARGIN:
        return lap + 1 + SEAM_MARGIN
    return lap + max(share, SEAM_MARGIN)
