"""Where everything of a design belongs along its shaft, from zero at the drive end's shoulder."""

from dataclasses import dataclass

from ...catalog.support import Support
from ...errors import InputError
from ...i18n import tr
from ..design import Design
from ..installation import Condition
from ..pose import DRIVE_SUPPORT, FAR_SUPPORT
from .arrangement import end_conditions
from .nut_extent import NutExtent, nut_extent
from .seat import Seat, seat_of
from .shaft_end import ShaftEnd, shaft_end

GAP = 1.0  # left beside a unit when the nut stands at the very end of the thread


@dataclass(frozen=True)
class Mount:
    """A unit with the shaft end that it sits on."""

    unit: Support
    mounting: str
    seat: Seat
    machining: ShaftEnd


@dataclass(frozen=True, kw_only=True)
class EndPlan:
    condition: Condition
    mount: Mount | None  # None at an ideal or free end
    outward: float  # along Z: -1 at the drive end, +1 at the far end
    shoulder: float
    thread: float  # where the usable thread ends

    def station(self, distance: float) -> float:
        """Of a point at `distance` outward from the shoulder."""
        return self.shoulder + self.outward * distance

    @property
    def bearing(self) -> float:
        return self.station(self.mount.seat.bearing_depth if self.mount else 0.0)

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

    @property
    def thread_length(self) -> float:
        return self.far.thread - self.drive.thread

    def end_of(self, role: str) -> EndPlan:
        return {DRIVE_SUPPORT: self.drive, FAR_SUPPORT: self.far}[role]

    def nut_origin(self, position: float) -> float:
        return self.travel_start + position - self.nut_direction * self.nut.centre


def _stroke_and_thread(design: Design, nut_length: float) -> tuple[float, float]:
    screw = design.screw
    spare = nut_length + 2 * screw.overrun
    if screw.stroke:
        return screw.stroke, screw.thread_length or screw.stroke + spare
    if not screw.thread_length:
        raise InputError(tr("screw.stroke is missing: give the stroke, or screw.thread_length."))
    if screw.thread_length <= spare:
        raise InputError(
            tr(
                "screw.thread_length: {length:g} mm leaves no stroke. The nut and the overrun "
                "alone take {spare:g} mm.",
                length=screw.thread_length, spare=spare,
            )
        )  # fmt: skip
    return screw.thread_length - spare, screw.thread_length


def _mount(design: Design, unit: Support | None, mounting: str, stub: str) -> Mount | None:
    if unit is None:
        return None
    machining = shaft_end(unit, design.chosen_nut.shaft_diameter, stub)
    return Mount(unit, mounting, seat_of(unit, mounting), machining)


def _neck(mount: Mount | None, overhang: float) -> float:
    """Room for the wrench flats, and for the unit to clear a housing that overhangs the nut."""
    if mount is None:
        return 0.0
    flats = mount.machining.wrench_flats
    reach = max(mount.seat.face - mount.seat.shoulder, 0.0)
    return max(-flats.start if flats else 0.0, reach + overhang) + GAP


def stations(design: Design) -> Stations:
    """Raises InputError for a design that cannot be built."""
    screw, supports, nut = design.screw, design.supports, nut_extent(design)
    drive_condition, far_condition = end_conditions(design)
    stroke, thread_length = _stroke_and_thread(design, nut.length)
    if supports.span and supports.span < stroke:
        raise InputError(
            tr(
                "supports.span: {span:g} mm is shorter than the stroke of {stroke:g} mm. Give "
                "at least the stroke, or leave the span out.",
                span=supports.span, stroke=stroke,
            )
        )  # fmt: skip
    drive = _mount(design, design.drive_unit, supports.drive_mounting, screw.drive_stub)
    far = _mount(design, design.far_unit, supports.far_mounting, "plain")
    forward = screw.flange_toward == "drive_end"
    overhang = max(design.housing.length - nut.back - nut.added, 0.0) if design.housing else 0.0
    if supports.span:
        start, far_shoulder = (supports.span - thread_length) / 2, supports.span
    else:
        start = _neck(drive, 0.0 if forward else overhang)
        far_neck = _neck(far, overhang if forward else 0.0)
        # A neck grows so that a whole stroke gives a shaft of whole millimetres.
        ends = sum(mount.machining.length for mount in (drive, far) if mount)
        rounding = -round(start + far_neck + ends + nut.length + 2 * screw.overrun, 6) % 1
        if far:
            far_neck += rounding
        elif drive:
            start += rounding
        far_shoulder = start + thread_length + far_neck
    return Stations(
        drive=EndPlan(
            condition=drive_condition, mount=drive, outward=-1.0, shoulder=0.0, thread=start
        ),
        far=EndPlan(
            condition=far_condition, mount=far, outward=1.0, shoulder=far_shoulder,
            thread=start + thread_length,
        ),
        stroke=stroke,
        nut=nut,
        nut_direction=1.0 if forward else -1.0,
        travel_start=start + (thread_length - stroke) / 2,
    )  # fmt: skip
