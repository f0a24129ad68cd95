"""The whole shaft, broken in its thread, with the lengths from end to end."""

from collections.abc import Iterator

from ...catalog.nut import Nut
from ...catalog.trapezoidal import pitch_words
from ...design.design import Design
from ...design.layout.fitting import root_diameter
from ...design.layout.stations import EndPlan, Stations
from ...i18n import tr, translatable
from . import symbols
from .marks import Mark, Point, Text, line, number
from .symbols import FRAME_HEIGHT, Length
from .tolerances import RESTS_INSIDE, Runouts, step_of
from .views import View, neck_diameter, scale_text

_LOCK_THREAD_ROOT = 0.85  # of the diameter, as threads are drawn by convention


def thread_name(design: Design) -> str:
    nut = design.chosen_nut
    size = f"{number(nut.nominal_diameter)} × {number(nut.lead)}"
    size += pitch_words(nut, design.screw.starts)
    return f"Tr {size}" if nut.is_trapezoidal else tr("Ball thread {size}", size=size)


def hand_word(design: Design) -> str:
    return tr("LEFT-hand") if design.screw.hand == "left" else tr("right-hand")


def thread_lines(nut: Nut, end: EndPlan, view: View) -> Iterator[Mark]:
    """Thin lines for the root, and a thick one where the groove stops at a neck."""
    start, radius = end.groove_end, nut.shaft_diameter / 2
    stop = view.cut - view.inward * view.tooth(radius)
    for root in (root_diameter(nut) / 2, -root_diameter(nut) / 2):
        yield line(view.at(start, root), view.at(stop, root))
    if not end.runs_out:
        yield line(view.at(start, radius), view.at(start, -radius), style="outline")
    if step := step_of(end, "lock_thread"):
        start, stop, radius = end.station(step.start), end.station(step.end), step.diameter / 2
        for root in (radius * _LOCK_THREAD_ROOT, -radius * _LOCK_THREAD_ROOT):
            yield line(view.at(start, root), view.at(stop, root))
        yield line(view.at(start, radius), view.at(start, -radius), style="outline")


def overall_marks(
    design: Design, planned: Stations, halves: tuple[View, View], runouts: Runouts
) -> Iterator[Mark]:
    nut, (left, right) = design.chosen_nut, halves
    radius = nut.shaft_diameter / 2
    yield Text(tr("Shaft ({scale})", scale=scale_text(left.scale)), 17.0, 279.0, size=4.0)
    yield from (view.centre_line() for view in halves)
    for letter, end, view in zip("AB", (planned.drive, planned.far), halves, strict=True):
        if runouts.rests_on_thread:
            inside = min(RESTS_INSIDE * nut.nominal_diameter, abs(view.cut - end.groove_end) / 2)
            yield from symbols.datum(
                view.at(end.groove_end + view.inward * inside, radius), 1, letter
            )

    foot = right.at(
        right.cut + min(4 / right.scale, (planned.far.groove_end - right.cut) / 4), radius
    )
    shelf = (foot[0], foot[1] + (10.5 if runouts.rests_on_thread else 4) + FRAME_HEIGHT / 2)
    name = f"{thread_name(design)}, {hand_word(design)}, Ø{number(nut.shaft_diameter)}"
    if (starts := design.screw.starts or nut.starts or 1) > 1:
        name += ", " + tr("{count} starts", count=starts)
    yield from (line(foot, shelf), symbols.arrow(foot, shelf))
    yield from symbols.callout(shelf, 1, name, None)
    if runouts.thread:
        yield line(shelf, (shelf[0] - 3, shelf[1]))
        yield from symbols.frame((shelf[0] - 3, shelf[1]), -1, runouts.thread)
    thickest = max(neck_diameter(end, 2 * radius) for end in (planned.drive, planned.far))
    top = left.at(0, -thickest / 2)[1] - 6
    yield from symbols.length_rows(list(_lengths(planned, halves, radius)), top)


def _lengths(planned: Stations, halves: tuple[View, View], radius: float) -> Iterator[Length]:
    drive, far = planned.drive, planned.far
    tips = {end.tip: end.mount.machining.steps[-1] for end in (drive, far) if end.mount}

    def edge(station: float) -> Point:
        view = halves[0] if station <= halves[0].cut else halves[1]
        return view.at(station, -tips[station].diameter / 2 if station in tips else -radius)

    def between(start: float, end: float, words: str = "") -> Length:
        length = number(end - start)
        return Length(edge(start), edge(end), tr(words, length=length) if words else length)

    yield between(drive.tip, far.tip)
    if drive.mount or far.mount:
        yield between(drive.groove_end, far.groove_end, translatable("{length} thread"))
    if drive.mount and far.mount:
        yield between(drive.shoulder, drive.groove_end)
    if drive.runs_out and far.runs_out:
        return
    if drive.mount and far.mount:
        yield between(drive.shoulder, far.shoulder, translatable("({length} between shoulders)"))
    else:
        start, end = (drive.shoulder, far.tip) if drive.mount else (drive.tip, far.shoulder)
        yield between(start, end, translatable("({length} from the shoulder)"))
