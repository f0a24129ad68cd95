"""One screw's share of the moving mass, its weight and its counterweight."""

import math
from collections.abc import Iterator

from ...design.counterweight import read_counterweight
from ...design.duty import Motion
from ...i18n import tr
from ..finding import Number, figure
from ..methods import GRAVITY


def weight_along(mass: Number, incline: float) -> Number:
    """The force with which the nut holds a mass against gravity."""
    return mass * GRAVITY * round(math.sin(math.radians(incline)), 12)


def weight_across(mass: Number, incline: float) -> Number:
    return mass * GRAVITY * round(abs(math.cos(math.radians(incline))), 12)


class Carriage:
    """Takes the masses of the whole axis, and gives what one screw bears.

    Travel is that of the nut along the shaft. A frame that moves goes the opposite way, so its
    weight has the opposite sign, while its inertia and friction resist the travel as ever.
    """

    def __init__(self, motion: Motion, incline: float) -> None:
        self.motion = motion
        self.incline = -incline if motion.moving_part == "frame" else incline
        is_level = not weight_along(1, incline)
        # On a level axis there is no uphill for a counterweight to pull towards.
        mass, force = read_counterweight("" if is_level else motion.counterweight)
        self._counter_mass, self._lift = mass, force + mass * GRAVITY

    def share(self, total: Number) -> Number:
        return total / self.motion.screws

    def weight(self, mass: Number) -> Number:
        """Along the axis, less what the counterweight lifts."""
        return self.share(
            weight_along(mass, self.incline) - math.copysign(self._lift, self.incline)
        )

    def inertia(self, mass: Number) -> Number:
        return self.share(mass + self._counter_mass)

    def drag(self, mass: float) -> float:
        motion = self.motion
        return self.share(motion.friction * weight_across(mass, self.incline) + motion.resistance)

    def notes(self) -> Iterator[str]:
        if self.motion.screws > 1:
            yield tr(
                "{count} screws share the mass and the forces equally. Every load, torque and "
                "motor figure is for one screw with a motor of its own.",
                count=self.motion.screws,
            )
        if self._lift:
            yield tr(
                "The counterweight pulls uphill along the axis with a constant {force}.",
                force=figure(self._lift, "N"),
            )
        if self.motion.moving_part == "frame":
            yield tr(
                "The nut stands still and the frame moves, so the moving mass must include the "
                "screw, its supports and the motor. A guide must hold the frame in line."
            )
