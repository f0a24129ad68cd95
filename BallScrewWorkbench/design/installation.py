"""What the checks know of a machine.

Stations are millimetres along the shaft's own Z axis: zero at the drive end's shoulder, rising
toward the far end. A design file and a placed assembly both end up here.
"""

from dataclasses import dataclass
from typing import Literal

from ..catalog.support import Support
from .design import Design
from .train_plan import PlacedTrain

Condition = Literal["fixed", "supported", "free"]


@dataclass(frozen=True)
class Section:
    """A stretch of the shaft with one cross-section."""

    start: float
    end: float
    diameter: float  # what carries load: the root diameter in a thread
    mass_diameter: float  # of the plain cylinder with the same mass
    feature: Literal["stub", "lock_thread", "journal", "neck", "thread"]


@dataclass(frozen=True, kw_only=True)
class End:
    condition: Condition
    station: float  # centre of the bearing; the shaft's tip at a free end
    unit: Support | None = None  # None at an ideal or free end
    offset: float = 0.0  # from the bearing's centre to the shaft's axis
    tilt: float = 0.0  # degrees between the bearing's axis and the shaft's
    seat_error: float = 0.0  # from where its journal wants the bearing; positive is outward
    seat_tolerance: float = 0.0  # how far it may be: a floating bearing slides in its housing


@dataclass(frozen=True)
class Mismatch:
    """A placed part that is missing or does not go with the shaft."""

    role: str
    message: str
    remedy: str


@dataclass(frozen=True, kw_only=True)
class Installation:
    design: Design
    sections: tuple[Section, ...]  # in order, from tip to tip
    thread_start: float
    thread_end: float
    drive_end: End
    far_end: End

    stroke: float
    nut_length: float  # with wipers and lubricator
    travel_start: float  # the nut's centre at the start of the stroke
    nut_station: float  # the nut's centre as placed
    room: tuple[float, float]  # stations that the nut's centre can reach, on thread and unhindered
    longest_stroke: float | None = None  # that a given overall length leaves, with the overrun
    nut_offset: float = 0.0
    nut_tilt: float = 0.0

    train: PlacedTrain | None = None  # None without a motor, coupling or belt

    incline: float = 0.0  # degrees; 90: the far end is above the drive end
    mismatches: tuple[Mismatch, ...] = ()
    notes: tuple[str, ...] = ()  # what is approximate or assumed in the above

    @property
    def span(self) -> float:
        """From bearing to bearing, or to the tip of a free end."""
        return self.far_end.station - self.drive_end.station

    @property
    def thread_length(self) -> float:
        return self.thread_end - self.thread_start

    @property
    def overall_length(self) -> float:
        return self.sections[-1].end - self.sections[0].start
