"""Curves for plots. Nothing here is computed until a report asks for it."""

from dataclasses import dataclass

import numpy as np

from ..design.installation import Installation
from ..i18n import tr
from .beam import analysis
from .context import CheckContext
from .finding import MissingData
from .mechanics.load_path import free_span, with_span
from .mechanics.torque import torques
from .rules.speed import nut_speed_limit, speed_limits, whirl
from .rules.stiffness import POSITIONS, held_stiffness, shaft_stiffness, total_stiffness

_MAX_PHASES = 1000
_SPAN_STEPS = 17


@dataclass(frozen=True, eq=False)
class Line:
    label: str
    x: np.ndarray
    y: np.ndarray


@dataclass(frozen=True)
class Mark:
    label: str
    x: float
    y: float


@dataclass(frozen=True)
class Curve:
    title: str
    x_label: str
    y_label: str
    lines: tuple[Line, ...]
    marks: tuple[Mark, ...] = ()


def duty_curves(installation: Installation) -> tuple[Curve, ...]:
    """Load, speed and torque over the cycle, or over a spectrum's shares of time."""
    context = CheckContext(installation)
    duty = context.known_duty
    if duty is None:
        return ()
    per_speed = duty.rpm_per_speed(context.nut.lead)
    quantities = [
        (tr("Axial load"), "N", duty.force, duty.force),
        (tr("Screw speed"), "rpm", duty.start_speed * per_speed, duty.end_speed * per_speed),
    ]
    try:
        torque = torques(context)[1]
        quantities.append((tr("Motor torque"), "N·m", torque, torque))
    except MissingData:
        pass
    edges = np.concatenate([[0], np.cumsum(duty.time)])
    x_label = tr("Percentage of time") if duty.is_spectrum else tr("Time in s")
    return tuple(
        Curve(title, x_label, unit, (Line(title, *_steps(edges, start, end)),))
        for title, unit, start, end in quantities
    )


def _steps(edges: np.ndarray, start: np.ndarray, end: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    if len(start) > _MAX_PHASES:
        # A long trace is drawn by the extremes of each stretch, so that no peak is lost.
        firsts = np.linspace(0, len(start), _MAX_PHASES, endpoint=False).astype(int)
        edges = np.append(edges[firsts], edges[-1])
        start, end = np.minimum.reduceat(start, firsts), np.maximum.reduceat(start, firsts)
    return np.repeat(edges, 2)[1:-1], np.column_stack([start, end]).ravel()


def speed_limit_curve(installation: Installation) -> Curve | None:
    """The permitted speed if the thread were shorter or longer."""
    context = CheckContext(installation)
    try:
        span = free_span(installation)
        reserve = (
            speed_limits(context, installation)[0] / (context.max_rpm or 1)
            if context.known_duty
            else 1
        )
        # From below the span that passes to twice the design's, which is one of the points.
        shortest = min(max(0.8 * reserve**0.5, 0.1), 0.5)
        factors = sorted({1.0, *np.geomspace(shortest, 2, _SPAN_STEPS).round(6).tolist()})
        trials = [with_span(installation, span * factor) for factor in factors]
        rows = [(free_span(trial), *speed_limits(context, trial)) for trial in trials if trial]
    except MissingData:
        return None
    spans, clamped, pinned = np.array(rows).T
    lines = [Line(tr("Shaft"), spans, clamped)]
    if (pinned < clamped).any():
        lines.append(Line(tr("Shaft, if the fixed supports tilt"), spans, pinned))
    limit = nut_speed_limit(context.nut, context.design.screw.accuracy, context.criteria.method)
    if limit and not context.nut.is_trapezoidal:
        lines.append(Line(tr("Nut"), spans[[0, -1]], np.full(2, limit)))
    marks = (Mark(tr("This drive"), span, context.max_rpm),) if context.known_duty else ()
    return Curve(tr("Permissible speed"), tr("Span in mm"), "rpm", tuple(lines), marks)


def stiffness_curve(installation: Installation) -> Curve | None:
    """As much of the drive's axial stiffness as the data allow."""
    context = CheckContext(installation)
    positions = np.linspace(0, installation.stroke, POSITIONS)
    for label, stiffness in (
        (tr("Whole drive"), total_stiffness),
        (tr("Shaft and bearings"), held_stiffness),
        (tr("Shaft alone"), shaft_stiffness),
    ):
        try:
            line = Line(label, positions, stiffness(context))
        except MissingData:
            continue
        return Curve(tr("Axial stiffness"), tr("Position in mm"), "N/µm", (line,))
    return None


def first_modes(installation: Installation) -> analysis.Bounds[analysis.Whirl] | None:
    """The beam model's modes under the forces that the speed check uses."""
    try:
        return whirl(CheckContext(installation), installation)
    except MissingData:
        return None
