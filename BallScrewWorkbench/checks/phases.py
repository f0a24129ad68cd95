"""The duty phase by phase, with the figures from which mean load and RMS torque follow."""

import numpy as np

from .context import CheckContext
from .finding import MissingData
from .mechanics.fatigue import track_loads
from .mechanics.torque import torques
from .result import Phase


def phases_of(context: CheckContext) -> tuple[Phase, ...]:
    """After the checks have run, since the life check chooses the preload that counts."""
    duty = context.known_duty
    if duty is None:
        return ()
    unknown = np.full(len(duty.time), None)
    try:
        torque = torques(context)[1]
    except MissingData:
        torque = unknown
    tracks = unknown, unknown
    if (preload := context.values.get("life_preload")) and not context.method.adds_preload:
        tracks = track_loads(duty, preload, context.load_factor, context.method)
    gain = np.abs(duty.end_speed) - np.abs(duty.start_speed)
    kinds = np.select(
        [~duty.moving, gain > 0, gain < 0], ["rest", "accelerating", "decelerating"], "steady"
    )
    columns = (
        duty.move,
        kinds,
        unknown if duty.is_spectrum else duty.time,
        100 * duty.time / duty.total_time,
        duty.speed * duty.rpm_per_speed(context.nut.lead),
        duty.force,
        torque,
        *tracks,
    )
    return tuple(map(Phase, *(column.tolist() for column in columns)))
