"""The duty as a table of phases, from a motion or from a load spectrum."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np

from ...design.consistency import check_shares
from ...design.criteria import Criteria
from ...design.design import Design
from ...design.duty import Load, Motion, Move
from ...errors import InputError
from ...i18n import tr
from ..finding import Number, at_least, at_most, compared, figure, skipped
from ..methods import METHODS
from ..result import Check
from .carriage import Carriage

_SLACK = 1e-9
# THK's table 22: the least load factor of each range above 250 mm/s, and the speeds in mm/s
# between the ranges. Keeping 1.2 for slower axes is our choice.
_LOAD_FACTORS = np.array([1.2, 1.5, 2.0])
_LOAD_FACTOR_SPEEDS = np.array([1000.0, 2000.0])


@dataclass(frozen=True, kw_only=True, eq=False)
class Duty:
    """Of one screw, one element a phase. Positive forces and speeds lead from the drive end."""

    is_spectrum: bool  # then times are shares and speeds are rpm; else s and mm/s
    time: np.ndarray
    start_speed: np.ndarray
    end_speed: np.ndarray
    steady_force: np.ndarray  # what the nut must push with, but for accelerating the mass
    acceleration: np.ndarray  # m/s²
    mass: np.ndarray  # all that is accelerated, a counterweight too
    weight: np.ndarray  # along the axis, less the counterweight
    move: np.ndarray  # the number of the move or step; 0 for a rest that is none of them
    busy: float = 0.0  # the moves and their dwells
    period: float | None = None  # what the cycle rate allows; a longer cycle runs back to back
    travel: float | None = None  # between the cycle's two extremes
    drift: float = 0.0  # from where the cycle starts to where it ends

    @cached_property
    def force(self) -> np.ndarray:
        return self.steady_force + self.mass * self.acceleration

    @cached_property
    def speed(self) -> np.ndarray:
        return (self.start_speed + self.end_speed) / 2

    @cached_property
    def top_speed(self) -> np.ndarray:
        return np.maximum(np.abs(self.start_speed), np.abs(self.end_speed))

    @cached_property
    def moving(self) -> np.ndarray:
        return self.top_speed > 0

    @cached_property
    def max_load(self) -> float:
        return float(np.abs(self.force).max())

    @cached_property
    def max_moving_load(self) -> float:
        return float(np.abs(self.force[self.moving]).max(initial=0))

    @cached_property
    def total_time(self) -> float:
        return float(self.time.sum())

    @cached_property
    def running_share(self) -> float:
        return float(self.time[self.moving].sum()) / self.total_time

    def rpm_per_speed(self, lead: Number) -> Number:
        return lead / lead if self.is_spectrum else 60 / lead

    def max_rpm(self, lead: Number) -> Number:
        return self.rpm_per_speed(lead) * float(self.top_speed.max())

    def max_feed(self, lead: Number) -> Number:
        """In mm/s."""
        return self.max_rpm(lead) * lead / 60

    def mean_rpm(self, lead: Number) -> Number:
        """Over the whole cycle, rests included."""
        return self.rpm_per_speed(lead) * float(np.abs(self.speed) @ self.time) / self.total_time

    def wear_shares(self, by_time: bool = False) -> np.ndarray:
        """Each phase's share of the revolutions, or of the running time."""
        weights = self.time * (self.moving if by_time else np.abs(self.speed))
        total = weights.sum()
        return weights / total if total > 0 else weights


def duty_of(design: Design, stroke: float, incline: float) -> Duty | None:
    carriage = Carriage(design.motion, incline)
    if design.loads:
        return _spectrum(design.loads, carriage)
    if not design.has_duty:
        return None
    moves = design.moves or (Move(distance=stroke), Move(distance=-stroke))
    return _cycle(moves, carriage, stroke)


def load_factor(criteria: Criteria, duty: Duty, lead: Number) -> Number:
    """The design's, or else the method's."""
    if criteria.load_factor or not METHODS[criteria.method].load_factor_by_speed:
        return criteria.load_factor or 1.0
    return _LOAD_FACTORS[np.searchsorted(_LOAD_FACTOR_SPEEDS, duty.max_feed(lead) * (1 - _SLACK))]


def _spectrum(loads: tuple[Load, ...], carriage: Carriage) -> Duty:
    check_shares(loads, "load.share")
    motion = carriage.motion
    given, rpm, share = np.array([(load.force, load.rpm, load.share) for load in loads], float).T
    given, weight = carriage.share(given), carriage.weight(motion.mass)
    force = given if motion.spectrum_weight == "included" else given + weight
    if not motion.spectrum_weight:
        # The forces may include the weight, or be magnitudes, so it must not relieve the screw.
        force = np.where(np.abs(force) > np.abs(given), force, given)
    step = np.arange(1, len(loads) + 1)
    if abs(weight) > np.abs(force).max():
        # Whatever the steps say, the screw carries the weight when the machine stands idle.
        force = np.append(force, weight)
        rpm, share, step = (np.append(column, 0) for column in (rpm, share, step))
    return Duty(
        is_spectrum=True,
        time=share,
        start_speed=rpm,
        end_speed=rpm,
        steady_force=force,
        acceleration=np.zeros_like(force),
        mass=np.full_like(force, carriage.inertia(motion.mass)),
        weight=np.full_like(force, weight),
        move=step,
    )


# time, start speed, end speed, steady force, acceleration, the whole moving mass
_Phase = tuple[float, float, float, float, float, float]


def _cycle(moves: tuple[Move, ...], carriage: Carriage, stroke: float) -> Duty:
    places = list(accumulate((move.distance for move in moves), initial=0.0))
    travel = max(places) - min(places)
    if travel > stroke + 1e-6:
        raise InputError(
            tr(
                "move.distance: the moves cover {travel}, which exceeds the stroke of {stroke}. "
                "Shorten them, or make screw.stroke at least {needed}.",
                travel=figure(travel, "mm"),
                stroke=figure(stroke, "mm"),
                needed=at_least(travel, "mm"),
            )
        )
    motion = carriage.motion
    phases = [
        (number, *phase)
        for number, (move, sign) in enumerate(zip(moves, _directions(moves), strict=True), 1)
        for phase in _phases(move, number, sign, carriage)
    ]
    if not phases:
        raise InputError(tr("move.distance: no move has a distance or a dwell."))
    busy = sum(phase[1] for phase in phases)
    period = 60 / motion.cycles_per_minute if motion.cycles_per_minute else None
    if period and period - busy > _SLACK:
        mass = motion.rest_mass or phases[-1][-1]
        phases.append((0, period - busy, 0, 0, carriage.weight(mass), 0, mass))
    numbers, time, start, end, force, acceleration, masses = np.array(phases, dtype=float).T
    return Duty(
        is_spectrum=False,
        time=time,
        start_speed=start,
        end_speed=end,
        steady_force=force,
        acceleration=acceleration,
        mass=carriage.inertia(masses),
        weight=carriage.weight(masses),
        move=numbers.astype(int),
        busy=busy,
        period=period,
        travel=travel,
        drift=round(places[-1], 6),
    )


def _directions(moves: tuple[Move, ...]) -> list[float]:
    """A move that stands keeps the direction of the one before it, round the cycle."""
    signs = [math.copysign(1, m.distance) if abs(m.distance) >= _SLACK else 0.0 for m in moves]
    last = next(filter(None, reversed(signs)), 1.0)
    return list(accumulate(signs, lambda before, sign: sign or before, initial=last))[1:]


def acceleration_of(move: Move, motion: Motion, speed: float) -> float:
    """In mm/s². A move's own setting goes first, and an acceleration before a ramp time."""
    if move.acceleration or move.ramp_time:
        return move.acceleration or speed / (move.ramp_time or motion.ramp_time)
    return motion.acceleration or speed / motion.ramp_time


def _phases(move: Move, number: int, sign: float, carriage: Carriage) -> list[_Phase]:
    motion = carriage.motion
    mass = motion.mass if move.mass is None else move.mass
    weight = carriage.weight(mass)
    if abs(move.distance) < _SLACK:
        # Pressing without moving: only a force that this very move names.
        pressing = weight + sign * carriage.share(move.force or 0.0)
        return [(move.dwell, 0, 0, pressing, 0, mass)] if move.dwell else []

    speed = move.speed or motion.speed
    if speed is None:
        raise InputError(
            tr("move.speed is missing in move {number}: give it, or motion.speed.", number=number)
        )
    distance, rate = abs(move.distance), acceleration_of(move, motion, speed)
    reached = min(speed, math.sqrt(rate * distance))  # a short move is a triangle
    ramp = reached / rate
    cruise = distance / reached - ramp
    process = carriage.share(motion.force if move.force is None else move.force)
    force = weight + sign * (carriage.drag(mass) + process)
    top, acceleration = sign * reached, sign * rate / 1e3

    phases: list[_Phase] = [(ramp, 0, top, force, acceleration, mass)]
    if cruise > _SLACK:
        phases.append((cruise, top, top, force, 0, mass))
    phases.append((ramp, top, 0, force, -acceleration, mass))
    if move.dwell:
        phases.append((move.dwell, 0, 0, weight, 0, mass))
    return phases


def cycle_finding(duty: Duty) -> Check:
    if duty.period is None:
        return skipped(tr("No cycle rate is given."))
    busy = min(duty.busy, duty.period) if duty.busy <= duty.period * (1 + _SLACK) else duty.busy
    return compared(
        busy, duty.period, "s",
        tr(
            "One cycle takes {busy}; motion.cycles_per_minute = {cycles} allows {period}.",
            busy=figure(busy, "s"),
            cycles=figure(60 / duty.period),
            period=figure(duty.period, "s"),
        ),
        tr(
            "At most {most} cycles per minute are possible at this speed and stroke.",
            most=at_most(60 / busy),
        ),
    )  # fmt: skip


def require_fitting_cycle(duty: Duty) -> None:
    finding = cycle_finding(duty)
    if finding.verdict == "fail":
        raise InputError(finding.message)
