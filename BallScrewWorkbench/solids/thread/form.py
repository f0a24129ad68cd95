"""The groove of a screw, from catalogue values or estimates. Lengths are in mm.

The ratios and rules that fill in a missing value are this project's own estimates, not a maker's
or a standard's. They shape the solid, and the part's notes name each value that they supply.
"""

import math
from dataclasses import dataclass
from typing import Literal

from ...catalog.nut import Nut
from ...catalog.trapezoidal import basic_root, with_thread
from ...catalog.trapezoidal import crest_clearance as crest_clearance
from ...design.screw import Screw
from ...errors import InputError
from ...i18n import tr

# The inch and metric sizes from which an estimate picks.
BALL_SIZES = (
    0.4, 0.6, 0.8, 1.0, 1.2, 1.588, 2.0, 2.381, 3.175, 3.969, 4.763, 5.556, 6.35, 7.144, 7.938,
    9.525, 12.7, 15.875, 19.05, 25.4,
)  # fmt: skip
MOST_STARTS = 12
# Our own estimates, in ball diameters:
USUAL_ARCH = 1.1  # pitch less root diameter; at 1 the groove is round, at 1.41 a straight V
SHALLOW_ARCH = 1.03  # the same, taken where one of the two is missing
DEEPEST_ARCH = 1.25
USUAL_RISE = 0.2  # pitch less outer diameter, and the nut's bore less the pitch diameter


@dataclass(frozen=True, kw_only=True)
class ThreadForm:
    profile: Literal["gothic", "trapezoid"]
    outer_diameter: float
    root_diameter: float
    pitch_diameter: float
    bore_diameter: float  # of the nut; clears the shaft. A trapezoid's ridges stand on it.
    ball_diameter: float  # zero for a trapezoid
    lead: float
    starts: int
    left_hand: bool
    notes: tuple[str, ...] = ()  # which values are estimates

    @property
    def pitch(self) -> float:
        """From one groove to the next, along the axis."""
        return self.lead / self.starts


def thread_form(nut: Nut, screw: Screw) -> ThreadForm:
    if nut.root_diameter and nut.root_diameter >= nut.shaft_diameter:
        raise InputError(
            tr(
                "root_diameter: {root:g} mm must be less than the shaft's {outer:g} mm.",
                root=nut.root_diameter,
                outer=nut.shaft_diameter,
            )
        )
    return _trapezoid(nut, screw) if nut.is_trapezoidal else _gothic(nut, screw)


def _trapezoid(nut: Nut, screw: Screw) -> ThreadForm:
    """The basic sizes of DIN 103, from the outer diameter d, pitch P and crest clearance ac.

    P = lead / starts, d2 = d - P / 2, d3 = d - P - 2 ac, and the nut's D4 = d + 2 ac.
    Tr 20 x 4 has d3 = 15.5 mm, as printed on page H-2 of ATLANTA's catalogue.
    """
    outer = nut.shaft_diameter
    starts = screw.starts or nut.starts or min(_likely_trapezoid_starts(nut), MOST_STARTS)
    pitch = nut.lead / starts
    gap = crest_clearance(pitch)
    root = basic_root(outer, pitch)
    notes = _starts_note(nut, screw, starts)
    if nut.root_diameter and abs(nut.root_diameter - root) > 0.01:
        notes.append(
            tr(
                "The thread is drawn at the basic sizes of DIN 103, with a root of {drawn:g} mm. "
                "The checks use the catalogue's {given:g} mm.",
                drawn=root,
                given=nut.root_diameter,
            )
        )
    return ThreadForm(
        profile="trapezoid",
        outer_diameter=outer,
        root_diameter=root,
        pitch_diameter=outer - pitch / 2,
        bore_diameter=outer + 2 * gap,
        ball_diameter=0.0,
        lead=nut.lead,
        starts=starts,
        left_hand=screw.hand == "left",
        notes=tuple(notes),
    )


def _likely_trapezoid_starts(nut: Nut) -> int:
    outer = nut.shaft_diameter
    if nut.pitch_diameter and nut.pitch_diameter < outer:
        pitch = 2 * (outer - nut.pitch_diameter)
    elif nut.root_diameter:
        pitch = (outer - nut.root_diameter) / 1.25  # the root lies a clearance below one pitch
    else:
        return with_thread(nut).starts or math.ceil(nut.lead / (0.3 * outer))
    return max(round(nut.lead / pitch), 1)


def _gothic(nut: Nut, screw: Screw) -> ThreadForm:
    outer = nut.shaft_diameter
    starts = screw.starts or nut.starts or (2 if nut.lead >= outer * 2 / 3 else 1)
    smallest, largest = _fitting_balls(nut)
    if screw.ball_diameter and not smallest <= screw.ball_diameter <= largest:
        raise InputError(
            tr(
                "screw.ball_diameter: a ball of {ball:g} mm does not fit the groove of {nut}. "
                "Give {smallest:g} to {largest:g} mm.",
                ball=screw.ball_diameter,
                nut=nut.designation,
                smallest=math.ceil(smallest * 100) / 100,
                largest=math.floor(largest * 100) / 100,
            )
        )
    ball = screw.ball_diameter or nut.ball_diameter or _likely_ball(nut, starts)
    circle = nut.pitch_diameter or _likely_pitch_circle(nut, ball)
    root = nut.root_diameter or round(min(circle - SHALLOW_ARCH * ball, outer - ball / 2), 3)
    notes = _starts_note(nut, screw, starts)
    if not (screw.ball_diameter or nut.ball_diameter):
        notes.append(
            tr("The ball diameter is an estimate: {size:g} mm. You can set it.", size=ball)
        )
    elif not smallest <= ball <= largest:
        notes.append(
            tr(
                "The catalogue's ball diameter does not fit the groove, so the groove is drawn "
                "from the root diameter."
            )
        )
    if not nut.pitch_diameter:
        notes.append(tr("The thread's pitch diameter is an estimate: {size:g} mm.", size=circle))
    if not nut.root_diameter:
        notes.append(tr("The thread's root diameter is an estimate: {size:g} mm.", size=root))
    return ThreadForm(
        profile="gothic",
        outer_diameter=outer,
        root_diameter=root,
        pitch_diameter=circle,
        bore_diameter=round(max(circle, outer) + USUAL_RISE * min(ball, largest), 3),
        ball_diameter=ball,
        lead=nut.lead,
        starts=starts,
        left_hand=screw.hand == "left",
        notes=tuple(notes),
    )


def _starts_note(nut: Nut, screw: Screw, starts: int) -> list[str]:
    if screw.starts or (nut.starts and "starts" not in nut.estimated):
        return []
    return [tr("The number of starts is an estimate: {count}. You can set it.", count=starts)]


def _fitting_balls(nut: Nut) -> tuple[float, float]:
    """The smallest and the largest ball that the known diameters allow."""
    outer = nut.shaft_diameter
    if not nut.root_diameter:
        return 0.1, outer / 2
    span = max(nut.pitch_diameter or 0, outer) - nut.root_diameter
    return span / DEEPEST_ARCH, span + 0.01 if nut.pitch_diameter else 2 * span


def _likely_ball(nut: Nut, starts: int) -> float:
    outer = nut.shaft_diameter
    if nut.root_diameter and nut.pitch_diameter:
        size = (max(nut.pitch_diameter, outer) - nut.root_diameter) / USUAL_ARCH
    elif nut.root_diameter:
        size = (outer - nut.root_diameter) / (USUAL_ARCH - USUAL_RISE)
    else:
        across_grooves = nut.lead / starts * math.cos(math.atan2(nut.lead, math.pi * outer))
        size = min(0.6 * across_grooves, 0.2 * outer)
    smallest, largest = _fitting_balls(nut)
    fitting = [ball for ball in BALL_SIZES if smallest <= ball <= largest]
    return min(fitting, key=lambda ball: abs(math.log(ball / size)), default=round(size, 2))


def _likely_pitch_circle(nut: Nut, ball: float) -> float:
    outer = nut.shaft_diameter
    if not nut.root_diameter:
        return round(outer + USUAL_RISE * ball, 3)
    if nut.root_diameter + ball < outer + 0.01:  # as where the nominal size is the pitch circle
        return outer
    return round(nut.root_diameter + SHALLOW_ARCH * ball, 3)
