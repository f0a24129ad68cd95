"""The highest speed and acceleration at which the checks still pass, for the controller."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from typing import NamedTuple

import numpy as np

from ..design.design import Design
from ..design.duty import MAX_SPEED, Move
from ..design.installation import Installation
from ..i18n import tr, translatable
from .context import CheckContext
from .declaration import Rule, Value, records
from .finding import figure
from .mechanics.cycle import acceleration_of
from .mechanics.motor_torque import continuous_torque, envelope_of
from .result import Check
from .rules.motor_doubts import motor_doubts

_SEVERITY = {"skipped": 0, "pass": 0, "warn": 1, "unknown": 2, "fail": 3}
_CRAWL = 0.1  # mm/s
_ACCELERATIONS = (1.0, 1e6)  # mm/s², the range that is searched
_USUAL_LIMITS = ("motor_speed", "peak_torque", "rms_torque")  # quick, so they are tried first
_STEPS_PER_DECADE = 900  # figures of three digits

Apply = Callable[[Rule, CheckContext], Check]


class _Limits(NamedTuple):
    speed: float | None
    cause: Rule | None  # the check that limits the speed
    acceleration: float | None
    paired: float | None  # the acceleration at that speed


@records(
    Value(
        "highest_speed", translatable("Highest speed, with the given ramps"), "mm/s", "motor", 152
    ),
    Value(
        "highest_acceleration",
        translatable("Highest acceleration, at the given speed"), "mm/s²", "motor", 154,
    ),
    Value(
        "acceleration_at_highest_speed",
        translatable("Highest acceleration, at the highest speed"), "mm/s²", "motor", 156,
    ),
)  # fmt: skip
def record_axis_limits(context: CheckContext, rules: Sequence[Rule], apply: Apply) -> None:
    if not _has_limits(context):
        return
    limits = _limits(_at_start(context.installation), tuple(rules), apply)
    speed, cause = limits.speed, limits.cause
    context.record(
        highest_speed=speed,
        highest_acceleration=limits.acceleration,
        acceleration_at_highest_speed=limits.paired,
    )
    if speed is None:
        return
    note = (
        tr("The highest speed, {speed}, is limited by the check “{check}”.")
        if cause
        else tr("The highest speed, {speed}, is all that the ramps reach within the travel.")
    )
    context.assume(note.format(speed=figure(speed * 60, "mm/min"), check=cause and tr(cause.title)))


def _at_start(placed: Installation) -> Installation:
    """The limits hold over the whole stroke, so moving the nut within it needs no new search."""
    start, end = placed.travel_start, placed.travel_start + placed.stroke
    if not placed.room[0] <= start <= placed.nut_station <= end <= placed.room[1]:
        return placed
    design = replace(placed.design, name="", screw=replace(placed.design.screw, position=0.0))
    return replace(placed, design=design, nut_station=start, notes=())


@lru_cache(maxsize=64)
def _limits(placed: Installation, rules: tuple[Rule, ...], apply: Apply) -> _Limits:
    design, stroke = placed.design, placed.stroke
    search = _Search(placed, [rule for rule in rules if rule.id != "cycle_time"], apply)
    reach = min(_reachable_speed(design, stroke), MAX_SPEED)
    speed, cause = search.highest(lambda value: at_speed(design, value), _CRAWL, reach)
    acceleration, _ = search.highest(lambda value: at_acceleration(design, value), *_ACCELERATIONS)
    if speed is None:
        return _Limits(None, None, acceleration, None)
    fastest = at_speed(design, speed)
    # With a gentler ramp, a short move would not reach that speed.
    gentlest = max(_ACCELERATIONS[0], speed**2 / _longest_move(design, stroke))
    paired, _ = search.highest(
        lambda value: at_acceleration(fastest, value), gentlest, _ACCELERATIONS[1]
    )
    return _Limits(speed, cause, acceleration, paired)


def _has_limits(context: CheckContext) -> bool:
    """They need moves, and a motor whose torque at speed is known."""
    motor, duty = context.design.chosen_motor, context.known_duty
    envelope = envelope_of(motor)
    if not (envelope and duty) or duty.is_spectrum or not duty.moving.any():
        return False
    return envelope.basis(0) != "label" and not motor_doubts(motor)


def torque_samples(context: CheckContext) -> list[float]:
    """What the limits take from the motor, so that a trial can tell a change without a search."""
    motor = context.design.chosen_motor
    if not (_has_limits(context) and (envelope := envelope_of(motor))):
        return []
    rpm = np.geomspace(10, 1e4, 13)
    return [envelope.known_rpm, *envelope.at(rpm), *continuous_torque(motor, rpm)]


def at_speed(design: Design, speed: float) -> Design:
    """The fastest moves run at this speed, and no other runs faster."""
    own = [move.speed or design.motion.speed or 0 for move in design.moves]
    top = max((v for v, move in zip(own, design.moves, strict=True) if move.distance), default=0)
    moves = tuple(
        replace(move, speed=speed if given == top else min(given, speed)) if move.distance else move
        for move, given in zip(design.moves, own, strict=True)
    )
    return replace(design, motion=replace(design.motion, speed=speed), moves=moves)


def at_acceleration(design: Design, acceleration: float) -> Design:
    """Every move has this acceleration, as under a controller's one setting."""
    moves = tuple(replace(move, ramp_time=None, acceleration=None) for move in design.moves)
    return replace(design, motion=replace(design.motion, acceleration=acceleration), moves=moves)


def _longest_move(design: Design, stroke: float) -> float:
    return max((abs(move.distance) for move in design.moves), default=stroke)


def _reachable_speed(design: Design, stroke: float) -> float:
    """Above it, the two ramps of each of the fastest moves would meet."""
    moves = [move for move in design.moves if move.distance] or [Move(distance=stroke)]
    top = max(move.speed or design.motion.speed or 0 for move in moves)

    def reach(move: Move) -> float:
        slow, fast = (acceleration_of(move, design.motion, speed) for speed in (1, 2))
        return math.sqrt(slow * abs(move.distance)) if slow == fast else slow * abs(move.distance)

    return max(reach(move) for move in moves if (move.speed or design.motion.speed) == top)


def _figure_at(step: int) -> float:
    decade, digits = divmod(step, _STEPS_PER_DECADE)
    return float(f"{100 + digits}e{decade - 2}")


def _step_below(value: float) -> int:
    decade = math.floor(math.log10(value))
    return decade * _STEPS_PER_DECADE + math.floor(value / 10.0 ** (decade - 2) + 1e-9) - 100


class _Search:
    """A check holds while it is no worse than at a crawl, where it may warn for another reason."""

    def __init__(self, placed: Installation, rules: Sequence[Rule], apply: Apply) -> None:
        self._installation, self._rules, self._apply = placed, rules, apply
        crawl = self._context(at_acceleration(at_speed(placed.design, _CRAWL), _ACCELERATIONS[0]))
        self._at_crawl = cache(lambda rule: _SEVERITY[apply(rule, crawl).verdict])

    def _context(self, design: Design) -> CheckContext:
        return CheckContext(replace(self._installation, design=design), searches_remedies=False)

    def _offender_at(
        self, varied: Callable[[float], Design], rules: Sequence[Rule], step: int
    ) -> Rule | None:
        context = self._context(varied(_figure_at(step)))
        for rule in rules:
            severity = _SEVERITY[self._apply(rule, context).verdict]
            if severity == _SEVERITY["fail"] or (severity and severity > self._at_crawl(rule)):
                return rule
        return None

    def highest(
        self, varied: Callable[[float], Design], least: float, most: float
    ) -> tuple[float | None, Rule | None]:
        """The highest figure of three digits that holds, and the check that the next one breaks.

        Bisection tries only the checks that are known to limit; all the others then confirm it.
        """
        first, beyond, cause = _step_below(least), _step_below(most) + 1, None
        limiting = [rule for rule in self._rules if rule.id in _USUAL_LIMITS]
        while beyond > first:
            offender = cache(partial(self._offender_at, varied, limiting))
            steps = range(first, beyond)
            beyond = first + bisect_left(steps, True, key=lambda step: bool(offender(step)))
            if beyond == first:
                break
            cause = offender(beyond) if beyond in steps else cause
            other = self._offender_at(varied, self._rules, beyond - 1)
            if other is None:
                return _figure_at(beyond - 1), cause
            limiting, beyond, cause = [other], beyond - 1, other
        return None, None
