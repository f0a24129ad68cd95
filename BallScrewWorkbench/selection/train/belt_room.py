"""Whether a belt of the design's own length lets a motor clear a screw's nut and units."""

import math

from ...design.design import Design
from ...design.layout.train.belt import DIRECTIONS, plan_belt
from ...design.layout.train.room import screw_reach
from ...errors import InputError
from .joints import Joint
from .sizing import Candidate


class BeltRoom:
    """It leaves out the mount, which may need more. What clears a screw clears a slimmer one."""

    def __init__(self, design: Design) -> None:
        self._side = DIRECTIONS[design.motor.belt_direction]
        self._bounds: dict[Candidate, tuple[float, float]] = {}

    def clearing(self, candidates: list[Candidate], screw: Design) -> list[Candidate]:
        reach = screw_reach(screw, self._side)
        return [each for each in candidates if self._clears(each, screw, reach)]

    def _clears(self, candidate: Candidate, screw: Design, reach: float) -> bool:
        clear, blocked = self._bounds.get(candidate, (-math.inf, math.inf))
        if clear < reach < blocked:
            try:
                plan_belt(Joint(None, "").between(candidate, screw), 0.0)
                clear = reach
            except InputError:
                blocked = reach
            self._bounds[candidate] = clear, blocked
        return reach <= clear
