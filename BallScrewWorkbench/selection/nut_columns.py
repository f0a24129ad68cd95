"""The candidate nuts as arrays, so that the checks' formulas run on all of them at once.

The prefilters estimate each check's utilisation from these arrays. An estimate is a lower bound:
it assumes the shortest shaft and the most rigid mounting that the nut could have, so a nut that
would pass is never rejected. Missing data gives NaN.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..catalog.nut import Nut
from ..checks.mechanics.cycle import Duty, acceleration_of, load_factor
from ..checks.mechanics.efficiency import freest_efficiency, lead_tangent, thread_efficiencies
from ..checks.mechanics.motor_torque import peak_utilisation, thermal_utilisation
from ..checks.mechanics.ratings import as_ordered, pitch_diameter, solid_share
from ..checks.mechanics.torque import Train, bar_inertia, nut_inertia, phase_torques
from ..checks.methods import METHODS
from ..checks.rules.accuracy import lead_error_of, play_of, reverses
from ..checks.rules.life import reliability_factor
from ..checks.rules.stiffness import contact_stiffness
from ..design.design import Design
from ..design.duty import Move
from ..design.layout.nut_extent import nut_extent
from ..design.layout.sections import shaft_sections
from ..design.layout.stations import stations
from ..design.preload import preload_drag, preload_range, printed_drag
from ..design.screw import Supports

Utilisations = Iterator[tuple[str, np.ndarray]]  # a check's id, and its utilisation for each nut

_CELLS = 500_000  # nuts times phases that are worked on at once


def has_own_strokes(design: Design) -> bool:
    """Whether the cycle is out and back over whatever stroke a screw's length leaves each nut."""
    return not (design.screw.stroke or design.moves or design.loads)


class NutColumns:
    def __init__(self, design: Design, duty: Duty, nuts: Sequence[Nut]) -> None:
        self.design, self.duty, self.criteria = design, duty, design.checks
        self.method = METHODS[design.checks.method]
        self.stroke = design.screw.stroke or duty.travel or 0.0  # the least that a pick can have
        self.nuts = [as_ordered(nut, design.screw) for nut in nuts]
        self.slides = np.array([nut.is_trapezoidal for nut in nuts])
        self.lead, self.nominal = self.column("lead"), self.column("nominal_diameter")
        self.root, self.rating = self.column("root_diameter"), self.column("dynamic_rating")
        self.pitch = self.each(pitch_diameter)
        fitted = [replace(design, nut=nut) for nut in nuts]
        ranges = [preload_range(each) or (np.nan, np.nan) for each in fitted]
        self.least_preload, self.preload = np.array(ranges).T
        self.nut_length = np.array([nut_extent(each).length for each in fitted])
        self.thread = self.stroke + self.nut_length + 2 * design.screw.overrun
        self.rpm = self._least_rpm() if has_own_strokes(design) else duty.max_rpm(self.lead)
        self.load_factor = load_factor(self.criteria, duty, self.lead)
        reliability = reliability_factor(self.criteria.reliability)
        self.required_turns = self.criteria.life_hours * 60 * duty.mean_rpm(self.lead) / reliability

    def _least_rpm(self) -> np.ndarray:
        """That each nut reaches, if the ends and the housing take generous room of the screw."""
        design, speed = self.design, self.design.motion.speed or 0.0
        taken = 2 * (4 * self.nominal + 60) + (design.housing.length if design.housing else 0)
        stroke = (design.screw.overall_length or 0.0) - self.thread - taken
        if design.supports.span:
            stroke = np.minimum(stroke, design.supports.span - self.thread)
        rate = acceleration_of(Move(distance=0), design.motion, speed)
        return np.minimum(np.sqrt(rate * np.maximum(stroke, 0)), speed) * 60 / self.lead

    def column(self, name: str) -> np.ndarray:
        return self.each(lambda nut: getattr(nut, name))

    def each(self, value: Callable[[Nut], float | None]) -> np.ndarray:
        return np.array([value(nut) for nut in self.nuts], dtype=float)

    def each_by(
        self, key: Callable[[Nut], Hashable], value: Callable[[Nut], float | None]
    ) -> np.ndarray:
        """For a slow value that all nuts with the same key share."""
        samples = {key(nut): nut for nut in self.nuts}
        known = {shared: value(nut) for shared, nut in samples.items()}
        return self.each(lambda nut: known[key(nut)])

    def batches(self, count: int) -> Iterator[slice]:
        size = max(_CELLS // len(self.duty.time), 1)
        return (slice(start, start + size) for start in range(0, count, size))

    @cached_property
    def mass_diameter(self) -> np.ndarray:
        screw = replace(self.design.screw, stroke=1.0, overall_length=None)
        bare = replace(
            self.design, screw=screw, supports=Supports(), drive_unit=None, far_unit=None
        )
        planned = stations(replace(bare, nut=self.nuts[0], housing=None))
        return self.each_by(
            lambda n: (n.shaft_diameter, n.root_diameter, n.ball_diameter, n.shaft_mass, n.kind),
            lambda nut: shaft_sections(nut, planned)[0].mass_diameter,
        )

    @cached_property
    def solid_area(self) -> np.ndarray:
        return self.each(lambda nut: solid_share(nut, 2))

    @cached_property
    def train(self) -> Train:
        """One row a nut."""
        tangent, screw = lead_tangent(self.lead, self.pitch), self.design.screw
        share = np.nan_to_num(self.duty.max_load / self.rating)
        forward, reverse = np.where(
            self.slides,
            thread_efficiencies(tangent, share, True, screw, self.method),
            thread_efficiencies(tangent, share, False, screw, self.method),
        )
        if screw.rotating == "nut":
            inertia = self.each(nut_inertia)
        else:
            inertia = bar_inertia(self.column("shaft_diameter"), self.thread)
        printed = self.each(lambda nut: printed_drag(nut, screw))
        drag = np.where(printed > 0, printed, preload_drag(self.preload, self.lead, tangent))
        holding = np.where(
            self.slides,
            freest_efficiency(tangent, reverse, True, screw),
            freest_efficiency(tangent, reverse, False, screw),
        )
        return Train(
            lead=self.lead, forward=forward, reverse=reverse, holding=holding, drag=drag,
            inertia=inertia, slides=self.slides,
        )  # fmt: skip

    @cached_property
    def torques(self) -> np.ndarray:
        """Three rows: the peak at the screw, and the motor's peak and thermal utilisation."""
        found, duty, drive = [], self.duty, self.design.chosen_motor
        for rows in self.batches(len(self.nuts)):
            train = Train(**{name: each[rows, None] for name, each in vars(self.train).items()})
            screw, motor = phase_torques(self.duty, train, self.design)
            peak = peak_utilisation(motor, duty, train.lead, drive).max(axis=1)
            heat = thermal_utilisation(motor, duty, train.lead, drive)
            found.append([abs(screw).max(axis=1), peak, heat])
        return np.concatenate(found, axis=1)

    @cached_property
    def backlash(self) -> np.ndarray:
        if not reverses(self.duty, self.design.screw.incline):
            return np.zeros_like(self.lead)
        pairs = zip(self.nuts, self.preload > 0, strict=True)
        return np.array([play_of(nut, self.design.screw, tight) for nut, tight in pairs], float)

    @cached_property
    def nut_stiffness(self) -> np.ndarray:
        return np.array([
            contact_stiffness(nut, preload, self.duty.max_load, self.method)
            if nut.stiffness and nut.dynamic_rating else np.nan
            for nut, preload in zip(self.nuts, self.preload.tolist(), strict=True)
        ])  # fmt: skip

    @cached_property
    def lead_error(self) -> np.ndarray:
        def error(nut: Nut) -> float | None:
            found = lead_error_of(nut, self.design.screw.accuracy, self.stroke)
            return found[0] + found[1] / 2 if found else None

        return self.each_by(lambda n: n.is_trapezoidal and (n.maker, n.nominal_diameter), error)
