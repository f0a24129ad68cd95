"""Each prefilter starts to reject a nut where its full check does.

A case varies one setting, and finds by bisection where the full check changes its verdict. Just
inside that limit the prefilter must keep the nut. Just outside, its estimate must be near 1.
"""

import math
from dataclasses import dataclass, field, replace

import pytest
from helpers.checking import PLAIN, ROUTER, changed, design, spectrum
from helpers.prefilters import KEPT, estimates, prefiltered_checks
from helpers.trains import BELT

from BallScrewWorkbench.checks.context import CheckContext
from BallScrewWorkbench.checks.run import RULE_BY_ID, apply
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.selection.nut_columns import NutColumns

EXACT = 0.999
UNITS = changed(ROUTER, motion={"cycles_per_minute": None})
LONG = changed(UNITS, screw={"stroke": 2000})
TWO_FIXED_UNITS = changed(LONG, supports={"far_end": "BK15"})
FIXED_FIXED = changed(PLAIN, supports={"far_end": "fixed"})
PRELOADED = changed(PLAIN, screw={"preload": "5 %"})
TRAPEZOIDAL = changed(
    PLAIN,
    nut={"kind": "trapezoidal", "material": "CuSn12", "lead": 4, "pitch_diameter": 18},
    motion={"speed": 20},
)
STEPPER = changed(PLAIN, motor={"step_angle": 1.8, "microsteps": 8, "ratio": 2, "inertia": 1e-4})


def method(name, base=PLAIN):
    return changed(base, checks={"method": name})


def ends(drive_end, far_end, base=PLAIN):
    return changed(base, supports={"drive_end": drive_end, "far_end": far_end})


@dataclass(frozen=True)
class Case:
    check_id: str
    name: str
    base: dict = field(repr=False)
    setting: str
    passing: object  # two floats are bisected; other values are taken as they are
    failing: object
    # Below EXACT where the prefilter leaves something out, such as the shaft's ends.
    least_estimate: float = EXACT
    strict: bool = False

    def design(self, value):
        table, key = self.setting.split(".")
        return design(self.base, **{table: {key: value}})

    def passes(self, value):
        context = CheckContext(install(self.design(value)), searches_remedies=False)
        verdict = apply(RULE_BY_ID[self.check_id], context).verdict
        return verdict in ("pass", "skipped") or (verdict == "warn" and not self.strict)

    def limit(self):
        inside, outside = self.passing, self.failing
        assert self.passes(inside) and not self.passes(outside)
        while isinstance(inside, float) and abs(inside / outside - 1) > 1e-4:
            middle = math.sqrt(inside * outside)
            inside, outside = (middle, outside) if self.passes(middle) else (inside, middle)
        return inside, outside

    def estimate(self, value):
        built = self.design(value)
        columns = NutColumns(built, CheckContext(install(built)).duty, [built.nut])
        supports = built.supports
        pair = built.drive_unit or supports.drive_end, built.far_unit or supports.far_end
        found = estimates(columns, pair, self.strict)
        return found[self.check_id].item() if self.check_id in found else 0


FORCE = "motion.force", 1.0, 1e6
SPEED = "motion.speed", 1.0, 5000.0
LIFE = "checks.life_hours", 1e-3, 1e7
SAG = "checks.max_sag", 1e3, 1e-4
STIFFNESS = "checks.min_stiffness", 1.0, 1e4
TOLERANCE = "checks.position_tolerance", 10.0, 1e-4
LOADED = changed(PLAIN, motion={"force": 2000})
HEATED = changed(LOADED, checks={"temperature_rise": 3, "guide_tilt": 0.02, "work_offset": 200})
THIN_JOURNALS = changed(
    ends("ZARN 2590-LTN", "ZARN 2590-LTN", UNITS),
    screw={"nut": "THK BIF 5008-10", "stroke": 20, "overrun": 0},
)
TWO_WAYS = spectrum((3000, 300, 30), (-1000, -900, 70))
CASES = [
    Case("static_load", "ball nut", PLAIN, *FORCE),
    Case("static_load", "permitted load", changed(PLAIN, nut={"permitted_load": 4000}), *FORCE),
    Case("static_load", "trapezoidal", TRAPEZOIDAL, *FORCE),
    Case("life", "standard", changed(LOADED, checks={"reliability": 97, "load_factor": 2}), *LIFE),
    Case("life", "spectrum", method("herion", changed(PLAIN, **TWO_WAYS)), *LIFE),
    Case("life", "preload added", method("hiwin", PRELOADED), *LIFE),
    Case("life", "two halves", method("hiwin", changed(PRELOADED, nut={"preload": 5})), *LIFE),
    Case("life", "rating bonus", method("atlanta", LOADED), *LIFE),
    Case("life", "class 7", changed(LOADED, nut={"c7_rating_factor": 0.9}), *LIFE),
    Case("life", "preload", PRELOADED, *LIFE),
    Case("life", "preload left out", method("thk", PRELOADED), *LIFE, strict=True),
    Case("dn_limit", "ball nut", PLAIN, *SPEED),
    Case("self_locking", "ball nut", PLAIN, "checks.self_locking", False, True),
    Case("preload", "lift-off", PRELOADED, *FORCE, strict=True),
    Case("preload", "too high", PLAIN, "screw.preload", 500.0, 5000.0, strict=True),
    Case("surface_pressure", "bronze", TRAPEZOIDAL, *FORCE),
    Case("sliding_speed", "bronze", TRAPEZOIDAL, *SPEED),
    Case("duty_cycle", "load", TRAPEZOIDAL, *FORCE),
    Case("duty_cycle", "rated", TRAPEZOIDAL, "motion.cycles_per_minute", 0.01, 0.6, strict=True),
    Case("shaft_stress", "ball screw", PLAIN, *FORCE),
    Case("shaft_stress", "trapezoidal", TRAPEZOIDAL, *FORCE),
    Case("max_length", "plain", PLAIN, "nut.max_length", 5000.0, 100.0),
    Case("accuracy_class", "rolled", changed(PLAIN, nut={"kind": "rolled"}),
         "screw.accuracy", "C5", "C3", strict=True),
    Case("temperature", "THK", UNITS, "checks.temperature", 20.0, 200.0),
    Case("backlash", "play", PLAIN, "checks.max_backlash", 1.0, 1e-3),
    Case("motor_speed", "geared", STEPPER, "motor.max_rpm", 1e5, 10.0),
    Case("resolution", "geared", STEPPER, "checks.resolution", 1.0, 1e-6),
    Case("pulse_rate", "geared", STEPPER, "motor.max_pulse_rate", 1e7, 10.0),
    Case("inertia_ratio", "given", STEPPER, "motor.max_inertia_ratio", 100.0, 0.01),
    Case("inertia_ratio", "usual", STEPPER, "motor.inertia", 1.0, 1e-7, strict=True),
    Case("holding", "vertical", changed(STEPPER, screw={"incline": 90}),
         "motor.brake_torque", 100.0, 1e-3),
    Case("peak_torque", "stepper", STEPPER, "motor.peak_torque", 100.0, 1e-3, 0.98),
    Case("rms_torque", "stepper", STEPPER, "motor.rated_torque", 100.0, 1e-3, 0.98),
    Case("coupling_torque", "jaw", changed(UNITS, motor={"coupling": "ROTEX GS 14"}), *FORCE, 0.97),
    Case("belt_load", "rated", changed(UNITS, motor=BELT | {"belt_rating": 200}), *FORCE, 0.85),
    Case("critical_speed", "formula", method("thk"), *SPEED),
    Case("critical_speed", "beam", PLAIN, *SPEED, 0.95),
    Case("critical_speed", "units", LONG, *SPEED, 0.9),
    Case("critical_speed", "tilting unit", LONG, *SPEED, 0.95, strict=True),
    Case("critical_speed", "pre-tension", changed(FIXED_FIXED, checks={"pretension": 1000}),
         *SPEED, 0.9),
    Case("buckling", "formula", method("thk"), *FORCE, 0.95),
    Case("buckling", "over the span", method("herion"), *FORCE),
    Case("buckling", "beam", changed(PLAIN, supports={"span": 2000}), *FORCE, 0.95),
    Case("buckling", "yielding", changed(PLAIN, supports={"span": 200}, screw={"stroke": 50}),
         *FORCE, 0.95),
    Case("buckling", "rigid nut", changed(LONG, checks={"nut_support": "fixed"}), *FORCE, 0.9),
    Case("buckling", "far end", method("thk", ends("supported", "fixed")), *FORCE, 0.95),
    Case("sag", "fixed-supported", PLAIN, *SAG, 0.9),
    Case("sag", "fixed-free", ends("fixed", "free"), *SAG, 0.9),
    Case("sag", "fixed-fixed", FIXED_FIXED, *SAG, 0.9),
    Case("sag", "units", LONG, *SAG, 0.9),
    Case("drive_stub", "torque", UNITS, *FORCE, 0.95),
    Case("drive_stub", "belt", UNITS, "motor.belt_force", 1.0, 1e5, 0.25),
    Case("support_static", "load", UNITS, *FORCE),
    Case("support_static", "pre-tension", TWO_FIXED_UNITS, "checks.pretension", 1.0, 1e5),
    Case("support_static", "heat", TWO_FIXED_UNITS, "checks.temperature_rise", 0.01, 100.0, 0.7),
    Case("support_static", "heat and thin journals", THIN_JOURNALS,
         "checks.temperature_rise", 0.01, 200.0, 0.9),
    Case("support_life", "load", changed(UNITS, motion={"force": 900}), *LIFE),
    Case("stiffness", "fixed-supported", changed(LONG, checks={"housing_stiffness": 300}),
         *STIFFNESS, 0.95),
    Case("stiffness", "fixed-fixed", TWO_FIXED_UNITS, *STIFFNESS, 0.95),
    Case("axial_frequency", "units", LONG, "checks.min_frequency", 1.0, 1e4, 0.95),
    Case("position_error", "both ways", HEATED, *TOLERANCE, 0.97),
    Case("position_error", "one way", changed(HEATED, checks={"approach": "one_way"}), *TOLERANCE),
]  # fmt: skip


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.check_id}-{case.name}")
def test_a_prefilter_rejects_from_where_its_check_does(case):
    inside, outside = case.limit()
    assert case.estimate(inside) <= KEPT, "too strict: it rejects a nut that passes"
    assert case.estimate(outside) >= case.least_estimate, "too lax"
    assert case.estimate(case.failing) > KEPT, "it never rejects"


def test_every_prefilter_has_a_case():
    assert {case.check_id for case in CASES} == prefiltered_checks()


def test_a_stub_of_unknown_length_rejects_nothing_as_it_is_not_checked():
    built = design(UNITS, motion={"force": 20_000})
    columns = NutColumns(built, CheckContext(install(built)).duty, [built.nut])
    assert estimates(columns, (built.drive_unit, built.far_unit), False)["drive_stub"] > KEPT
    unit = replace(built.drive_unit, stub_length=None)
    context = CheckContext(install(replace(built, drive_unit=unit)))
    assert apply(RULE_BY_ID["drive_stub"], context).verdict == "skipped"
    assert "drive_stub" not in estimates(columns, (unit, built.far_unit), False)
