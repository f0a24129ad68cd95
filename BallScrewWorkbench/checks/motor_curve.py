"""The phases of the duty as points under the motor's torque curve."""

import numpy as np

from ..design.installation import Installation
from ..i18n import tr
from .context import CheckContext
from .curves import Curve, Line, Mark
from .finding import MissingData, figure
from .mechanics.motor_torque import (
    Envelope,
    continuous_known_rpm,
    continuous_torque,
    envelope_of,
    motor_rpm,
    torque_safety,
)
from .mechanics.torque import torques

_SAMPLES = 200
_CELLS = 60  # along each axis; of the phases that share a cell, one is drawn


def torque_speed_curve(installation: Installation) -> Curve | None:
    """Without a motor there are only the points. No line goes beyond what is known."""
    context = CheckContext(installation)
    motor = context.design.chosen_motor
    try:
        torque = np.abs(torques(context)[1])
    except MissingData:
        return None
    duty = context.duty
    rpm = motor_rpm(duty, context.nut.lead, motor)
    kinds = np.select([~duty.moving, duty.acceleration != 0], [2, 0], 1)
    labels = (tr("Ramp"), tr("Constant speed"), tr("At rest"))
    cells = [np.round(each / (each.max() or 1) * _CELLS) for each in (rpm, torque)]
    shown = np.unique(np.column_stack([kinds, *cells]), axis=0, return_index=True)[1]
    marks = tuple(Mark(labels[kinds[n]], float(rpm[n]), float(torque[n])) for n in shown)

    end = motor.max_rpm or max(2 * float(rpm.max()), 1000)
    envelope = envelope_of(motor)
    lines = _peak_lines(envelope, end, float(rpm.max())) if envelope else []
    if motor.has_continuous_torque:
        speeds = np.linspace(0, min(end, continuous_known_rpm(motor)), _SAMPLES)
        lines.append(Line(tr("Continuous torque"), speeds, continuous_torque(motor, speeds)))
    return Curve(tr("Torque at speed"), tr("Motor speed in rpm"), "N·m", tuple(lines), marks)


def _peak_lines(envelope: Envelope, end: float, top: float) -> list[Line]:
    reach = max(envelope.known_rpm, top) if envelope.is_estimated else envelope.known_rpm
    end = min(reach, max(end, envelope.curve_end))
    corners = [rpm for rpm, _ in envelope.curve.points if rpm < end] if envelope.curve else []
    speeds = np.unique([*np.linspace(0, end, _SAMPLES), *corners])
    available, safety = envelope.at(speeds), torque_safety(envelope.motor)
    estimated = np.array([envelope.basis(rpm) == "estimate" for rpm in speeds])
    lines = [
        Line(label, speeds[part], available[part])
        for label, part in ((tr("Available"), ~estimated), (tr("Estimate, safe side"), estimated))
        if part.any()
    ]
    if safety != 1:
        label = tr("Limit, safety factor {safety}", safety=figure(safety))
        lines.append(Line(label, speeds, available / safety))
    return lines
