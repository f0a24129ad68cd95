"""Where everything of a design belongs along its shaft, from zero at the drive end's shoulder."""

from dataclasses import dataclass

from ...catalog.finished import finished_screw
from ...errors import InputError
from ...i18n import tr
from ..design import Design
from ..installation import Condition
from ..pose import DRIVE_SUPPORT, FAR_SUPPORT
from .arrangement import end_conditions
from .ends import Mount, groove_exits, is_bought, mounts, on_neck
from .nut_extent import NutExtent, nut_extent

__all__ = ["GAP", "EndPlan", "Mount", "Stations", "stations"]

GAP = 1.0  # left beside a unit when the nut stands at the very end of the thread


@dataclass(frozen=True, kw_only=True)
class EndPlan:
    condition: Condition
    mount: Mount | None  # None at an ideal or free end
    outward: float  # along Z: -1 at the drive end, +1 at the far end
    shoulder: float
    thread: float  # where the usable thread ends
    runs_out: bool  # the groove goes on through the shoulder or tip, so that the nut can pass

    def station(self, distance: float) -> float:
        """Of a point at `distance` outward from the shoulder."""
        return self.shoulder + self.outward * distance

    @property
    def bearing(self) -> float:
        return self.station(self.mount.seat.bearing_depth if self.mount else 0.0)

    @property
    def groove_end(self) -> float:
        if self.mount is None:
            return self.tip
        return self.shoulder if self.runs_out else self.thread

    @property
    def tip(self) -> float:
        if self.mount:
            return self.station(self.mount.machining.length)
        return self.outward * max(self.outward * self.shoulder, self.outward * self.thread)


@dataclass(frozen=True, kw_only=True)
class Stations:
    drive: EndPlan
    far: EndPlan
    stroke: float
    nut: NutExtent
    nut_direction: float  # of the nut's own Z: +1 with its flange toward the drive end
    travel_start: float  # the nut's centre at position zero
    longest_stroke: float | None = None  # that a given overall length leaves

    @property
    def thread_length(self) -> float:
        return self.far.thread - self.drive.thread

    def end_of(self, role: str) -> EndPlan:
        return {DRIVE_SUPPORT: self.drive, FAR_SUPPORT: self.far}[role]

    def nut_origin(self, position: float) -> float:
        return self.travel_start + position - self.nut_direction * self.nut.centre


@dataclass(frozen=True)
class _Lengths:
    shoulder: float  # at the far end
    thread: tuple[float, float]
    stroke: float
    travel_start: float
    longest_stroke: float | None = None


class _Planner:
    def __init__(self, design: Design) -> None:
        self.design, self.screw, self.span = design, design.screw, design.supports.span
        self.nut = nut_extent(design)
        self.spare = self.nut.length + 2 * self.screw.overrun
        self.drive, self.far = mounts(design)
        self.ends = sum(mount.machining.length for mount in (self.drive, self.far) if mount)
        housing = design.housing
        overhang = max(housing.length - self.nut.back - self.nut.added, 0.0) if housing else 0.0
        # By which a housing overhangs the nut, toward the drive end and the far end.
        forward = self.screw.flange_toward == "drive_end"
        self.overhangs = (0.0, overhang) if forward else (overhang, 0.0)

    def given_stroke(self) -> float | None:
        screw = self.screw
        if screw.stroke or not screw.thread_length:
            return screw.stroke
        if screw.thread_length <= self.spare:
            raise InputError(
                tr(
                    "screw.thread_length: {length:g} mm leaves no stroke. The nut and the overrun "
                    "alone take {spare:g} mm.",
                    length=screw.thread_length, spare=self.spare,
                )
            )  # fmt: skip
        return screw.thread_length - self.spare

    def margins(self) -> tuple[float, float]:
        """From each shoulder to the thread that the nut uses, on a shaft that is made to suit."""
        start, far = _neck(self.drive, self.overhangs[0]), _neck(self.far, self.overhangs[1])
        # A neck grows so that a whole stroke gives a shaft of whole millimetres.
        rounding = -round(start + far + self.ends + self.spare, 6) % 1
        if self.far:
            return start, far + rounding
        return (start + rounding if self.drive else start), far

    def for_stroke(self) -> _Lengths:
        stroke = self.given_stroke()
        if not stroke:
            raise InputError(
                tr(
                    "screw.stroke is missing: give the stroke, screw.overall_length or "
                    "screw.thread_length."
                )
            )
        thread = self.screw.thread_length or stroke + self.spare
        if self.span:
            start, shoulder = (self.span - thread) / 2, self.span
        else:
            start, far_neck = self.margins()
            shoulder = start + thread + far_neck
        return _Lengths(shoulder, (start, start + thread), stroke, start + (thread - stroke) / 2)

    def for_length(self, overall: float) -> _Lengths:
        """The shaft depends on its supports alone. The nut and its housing decide the travel."""
        between = overall - self.ends
        shoulder = min(self.span or between, between)
        first = (shoulder - between) / 2  # a shaft overhangs a given span equally
        last = first + between
        start, far = self.margins()
        middle = (first + start + last - far) / 2
        thread = (first + _neck(self.drive, 0.0), last - _neck(self.far, 0.0))
        if is_bought(self.design):
            thread = (first, last)
            start, far = _clear(self.drive, self.overhangs[0]), _clear(self.far, self.overhangs[1])
        low, high = first + start + self.spare / 2, last - far - self.spare / 2
        most = self.span or overall
        if finished := finished_screw(self.design.chosen_nut, overall):
            # Its maker gives the thread, and a stroke that allows for the overrun.
            end = last - _collar(self.far)
            thread = (max(first + _collar(self.drive), end - finished.thread_length), end)
            half, most = self.nut.length / 2, min(most, finished.stroke)
            low = max(thread[0], first + _clear(self.drive, self.overhangs[0])) + half
            high = min(end, last - _clear(self.far, self.overhangs[1])) - half
        if self.span:
            low, high = max(low, 0.0), min(high, shoulder)
        longest, stroke = round(min(high - low, most), 9), self.given_stroke()
        if thread[1] - thread[0] <= self.nut.length or not (stroke or longest > 0):
            raise InputError(
                tr(
                    "screw.overall_length: {length:g} mm leaves no stroke. The shaft ends, the "
                    "nut and the overrun alone take {taken:g} mm.",
                    length=overall, taken=self.ends + start + far + self.spare,
                )
            )  # fmt: skip
        stroke = stroke or longest
        travel_start = max(min(middle - stroke / 2, high - stroke), low)
        if (
            self.screw.thread_length
            and stroke <= longest
            and not (finished or is_bought(self.design))
        ):
            thread = (travel_start - self.spare / 2, travel_start + stroke + self.spare / 2)
        return _Lengths(shoulder, thread, stroke, travel_start, max(longest, 0.0))


def _reach(mount: Mount) -> float:
    """How far the unit reaches over the shoulder."""
    return max(mount.seat.face - mount.seat.shoulder, 0.0)


def _collar(mount: Mount | None) -> float:
    """The least width of a collar."""
    return GAP if mount and mount.machining.collar_diameter else 0.0


def _clear(mount: Mount | None, overhang: float) -> float:
    """The thread beside a shoulder that the nut cannot use, because the unit is in the way."""
    taken = _reach(mount) + overhang if mount else 0.0
    return taken + GAP if taken else 0.0


def _neck(mount: Mount | None, overhang: float) -> float:
    """Room for the wrench flats, and for the unit to clear a housing that overhangs the nut."""
    if mount is None:
        return 0.0
    flats = mount.machining.wrench_flats
    return max(-flats.start if flats else 0.0, _reach(mount) + overhang) + GAP


def stations(design: Design) -> Stations:
    """Raises InputError for a design that cannot be built."""
    drive_condition, far_condition = end_conditions(design)
    planner, overall, span = _Planner(design), design.screw.overall_length, design.supports.span
    lengths = planner.for_length(overall) if overall else planner.for_stroke()
    if span and span < lengths.stroke:
        raise InputError(
            tr(
                "supports.span: {span:g} mm is shorter than the stroke of {stroke:g} mm. Give "
                "at least the stroke, or leave the span out.",
                span=span, stroke=lengths.stroke,
            )
        )  # fmt: skip
    drive_open, far_open = groove_exits(design.chosen_nut, planner.drive, planner.far)
    drive_neck = 0.0 if drive_open else lengths.thread[0]
    far_neck = 0.0 if far_open else lengths.shoulder - lengths.thread[1]
    return Stations(
        drive=EndPlan(
            condition=drive_condition, outward=-1.0, shoulder=0.0, thread=lengths.thread[0],
            mount=on_neck(planner.drive, drive_neck),
            runs_out=drive_open,
        ),
        far=EndPlan(
            condition=far_condition, outward=1.0, shoulder=lengths.shoulder,
            thread=lengths.thread[1], runs_out=far_open,
            mount=on_neck(planner.far, far_neck),
        ),
        stroke=lengths.stroke,
        nut=planner.nut,
        nut_direction=1.0 if design.screw.flange_toward == "drive_end" else -1.0,
        travel_start=lengths.travel_start,
        longest_stroke=lengths.longest_stroke,
    )  # fmt: skip
