"""The prefilters for one pair of supports. `strict` also rejects warnings."""

import numpy as np

from ..catalog.support import Support
from ..checks.context import area, shaft_diameter
from ..checks.mechanics.carriage import weight_across, weight_along
from ..checks.mechanics.load_path import bar_compliance
from ..checks.methods import DENSITY, MODULUS, EndCase, end_case
from ..checks.rules import accuracy, buckling, supports
from ..checks.rules.life import rating_life
from ..checks.rules.sag import GROSS_SAG
from ..checks.rules.speed import permitted_speed
from ..checks.rules.stiffness import natural_frequency
from ..checks.rules.strength import permitted_torque
from ..design.layout.seat import seat_of
from ..design.layout.shaft_end import shaft_end
from .nut_columns import NutColumns, Utilisations

End = Support | str  # a unit or an ideal end
Pair = tuple[End, End]

_BEAM_SLACK = 1.03  # the beam model against the closed forms
_THERMAL_SLACK = 0.75  # allows for sections that are softer than the thread
# Sag = factor · q · L⁴ / (E · I)
_SAG_FACTORS: dict[EndCase, float] = {
    "fixed-free": 1 / 8,
    "supported-supported": 5 / 384,
    "fixed-supported": 1 / 185,
    "fixed-fixed": 1 / 384,
}
_END_SLACK = 1.2  # the sellers' shaft ends can be longer than those of the unit's maker
_STUB_REACH = 9  # in diameters; an overhanging stub lifts a short shaft


class SupportPrefilter:
    def __init__(self, columns: NutColumns, pair: Pair) -> None:
        self.columns, self.pair = columns, pair
        self.design, self.duty, self.method = columns.design, columns.duty, columns.method
        self.held = [end if isinstance(end, str) else end.role for end in pair]
        self.pinned = [end if isinstance(end, str) else "supported" for end in pair]
        self.both_fixed = self.held == ["fixed", "fixed"]
        self.side = int(self.held[0] != "fixed" and self.held[1] == "fixed")  # takes the thrust
        mountings = (self.design.supports.drive_mounting, self.design.supports.far_mounting)
        self.journals = [  # the diameter, and the length from the shoulder to the bearing
            (end.bore, seat_of(end, mounting).bearing_depth)
            for end, mounting in zip(pair, mountings, strict=True)
            if isinstance(end, Support)
        ]
        depths = sum(depth for _, depth in self.journals)
        self.span = self.design.supports.span or columns.thread + depths
        if (overall := self.design.screw.overall_length) and not self.design.supports.span:
            units = (end for end in pair if isinstance(end, Support))
            ends = _END_SLACK * sum(shaft_end(unit, 2 * unit.bore).length for unit in units)
            self.span = np.maximum(self.span, overall - ends + depths)
        has_unit = any(isinstance(end, Support) for end in pair)
        self.mass_diameter = columns.mass_diameter if has_unit else columns.root
        self.pretension = columns.criteria.pretension * self.both_fixed
        mass = DENSITY * area(columns.nominal) * self.span
        self.weight = abs(weight_along(mass, self.design.screw.incline))

    def utilisations(self, strict: bool) -> Utilisations:
        ends = self.pinned if strict and self.method.beam_model else self.held
        yield from self._critical_speed(end_case(*ends) or end_case(*self.held))
        for side in (0, 1) if self.both_fixed else [self.side]:
            yield from self._buckling(side, ends[side])
        yield from self._sag(strict)
        yield from self._drive_stub()
        for end in self.pair if self.both_fixed else [self.pair[self.side]]:
            if isinstance(end, Support) and end.body != "clamp":
                yield from self._bearing(end)
        yield from self._stiffness_and_position()

    def _stiffening(self) -> np.ndarray:
        """The most that tension can raise the shaft's stiffness in bending."""
        case: EndCase = "supported-supported" if "free" not in self.held else "fixed-free"
        euler = buckling.euler_load(self.columns.root, self.span, case)
        return 1 + (self.weight + self.pretension) / euler

    def _critical_speed(self, case: EndCase | None) -> Utilisations:
        columns, method = self.columns, self.method
        if case:
            diameter = shaft_diameter(method.diameter, columns.nominal, columns.root)
            permitted = permitted_speed(diameter, self.span, case, method)
            if method.beam_model:
                lighter = columns.root / self.mass_diameter
                permitted = permitted * _BEAM_SLACK * lighter * np.sqrt(self._stiffening())
            yield "critical_speed", columns.rpm / permitted

    def _buckling(self, side: int, thrust_end: str) -> Utilisations:
        columns, method, span = self.columns, self.method, self.design.supports.span
        push = (-self.duty.force if side else self.duty.force).max() - self.pretension
        length, nut = span or columns.stroke + columns.nut_length / 2, columns.criteria.nut_support
        case = end_case(thrust_end, nut)
        if method.beam_model and not span:
            case = end_case(thrust_end, "fixed")  # the shaft beyond the nut can hold like a clamp
        elif method.buckles_over_span:
            case, length = end_case(*self.held), self.span
        if case and push > 0:
            diameter = shaft_diameter(method.diameter, columns.nominal, columns.root)
            permitted = buckling.permitted_compression(diameter, length, case, method)
            if method.beam_model:
                euler = buckling.euler_load(diameter, length, case) * _BEAM_SLACK + self.weight
                squash = buckling.YIELD_STRENGTH * area(diameter)
                permitted = method.buckling_share * buckling.inelastic_load(euler, squash)
            yield "buckling", push / permitted

    def _sag(self, strict: bool) -> Utilisations:
        columns, given = self.columns, self.columns.criteria.max_sag
        allowed = given or GROSS_SAG * self.span
        case = end_case(*self.pinned) or end_case(*self.held)
        if (given or strict) and case:
            load = weight_across(DENSITY * area(self.mass_diameter), self.design.screw.incline)
            rigidity = MODULUS * np.pi / 64 * columns.root**4 * self._stiffening()
            lift = np.minimum(_STUB_REACH * columns.nominal / self.span, 1) ** 2
            sag = _SAG_FACTORS[case] * load * self.span**4 / rigidity * (1 - lift)
            used = sag / _BEAM_SLACK / allowed
            yield "sag", used if given else np.nan_to_num(used)

    def _drive_stub(self) -> Utilisations:
        unit, columns = self.pair[0], self.columns
        if (
            isinstance(unit, Support)
            and unit.stub_diameter
            and unit.stub_length
            and self.design.screw.rotating == "shaft"
        ):
            # A pulley's place on the stub is not known yet.
            pull = 0.0 if self.design.pulleys else self.design.motor.belt_force
            moment = pull * unit.stub_length / 2e3
            combined = np.hypot(columns.torques[0] / _BEAM_SLACK, moment)
            yield "drive_stub", combined / permitted_torque(unit.stub_diameter)

    def _bearing(self, unit: Support) -> Utilisations:
        columns, duty, incline = self.columns, self.duty, self.design.screw.incline
        # The shaft's own weight relieves the bearing of a load that lifts.
        loads = np.maximum(duty.force * np.sign(incline), 0) if incline else np.abs(duty.force)
        locked_in = np.zeros_like(columns.lead)
        if self.both_fixed:
            locked_in = np.fmax(self._thermal_force() - self.pretension, self.pretension)
        rating = getattr(unit, supports.static_column(unit)) or np.nan
        yield "support_static", (loads.max() + locked_in) * columns.criteria.static_safety / rating
        if self.design.screw.rotating == "shaft" and duty.running_share:
            mean = supports.bearing_mean_load(unit, loads, duty)
            load = columns.load_factor * np.maximum(mean, loads @ duty.wear_shares() + locked_in)
            turns = rating_life(unit.dynamic_rating or np.nan, load, supports.life_exponent(unit))
            yield "support_life", columns.required_turns / turns

    def _thermal_force(self) -> np.ndarray:
        """Between two fixed ends. In a short, thick shaft most of the give is in its journals."""
        uniform = self._shaft_compliance(self.span) + sum(map(_bearing_compliance, self.pair))
        stepped = uniform + sum(
            bar_compliance(bore, depth) / self.columns.solid_area - self._shaft_compliance(depth)
            for bore, depth in self.journals
        )
        growth = accuracy.free_growth(self.columns.criteria, self.span) * 1e3
        return np.minimum(_THERMAL_SLACK * growth / uniform, growth / stepped)

    def _shaft_compliance(self, length: np.ndarray | float) -> np.ndarray:
        which = self.method.stiffness_diameter or "root"
        diameter = shaft_diameter(which, self.columns.nominal, self.columns.root)
        return bar_compliance(diameter, length, self.method.modulus) / self.columns.solid_area

    def _stiffness_and_position(self) -> Utilisations:
        columns, criteria = self.columns, self.columns.criteria
        if not (criteria.min_stiffness or criteria.min_frequency or criteria.position_tolerance):
            return
        along = self._shaft_compliance(columns.stroke)
        if self.both_fixed:
            one, other = (along / 2 + _bearing_compliance(end) for end in self.pair)
            held = one * other / (one + other)
        else:
            held = along + _bearing_compliance(self.pair[self.side])
        compliance = held + 1 / columns.nut_stiffness + 1 / (criteria.housing_stiffness or np.inf)
        if criteria.min_stiffness:
            yield "stiffness", criteria.min_stiffness * compliance
        if criteria.min_frequency:
            frequency = natural_frequency(1 / compliance, self.duty.mass.max())
            yield "axial_frequency", criteria.min_frequency / frequency
        if criteria.position_tolerance:
            error, force = (
                columns.lead_error + accuracy.tilt_error(criteria),
                self.duty.steady_force,
            )
            if not self.both_fixed:
                error = error + accuracy.free_growth(criteria, columns.stroke)
            if criteria.approach == "both_ways":
                elastic = np.ptp(force) * compliance / 1e3 if force.any() else 0
                error = error + columns.backlash + elastic
            elif not self.both_fixed:
                error = error + np.abs(force).max() * along / 1e3
            yield "position_error", error / criteria.position_tolerance


def _bearing_compliance(end: End) -> float:
    if isinstance(end, str) or end.body == "clamp":
        return 0.0
    return 1 / (end.stiffness or np.nan)
