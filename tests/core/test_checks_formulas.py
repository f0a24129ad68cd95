"""Every printed formula, with its printed numbers, gives the printed result."""

import ast
import inspect
import re
from collections import defaultdict

import pytest
from helpers.checking import PLAIN, changed, report
from helpers.random_designs import random_design
from helpers.trains import BELT, JAW, STEPPER, axis, displaced
from helpers.worked_lines import ROUNDING, amount, read_line
from pytest import approx

from BallScrewWorkbench.checks import formula, rules
from BallScrewWorkbench.checks.run import RULE_BY_ID, RULES, run_checks
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.reports.html.formula_symbols import explained_symbols

# A descending load whose preload drag works against the torque that brakes it.
DESCENDING = changed(
    PLAIN, screw={"incline": -90, "preload": "8 %"}, motor={"peak_torque": 10, "drag_torque": 0.2}
)
OWN_BRONZE_NUT = changed(
    PLAIN,
    nut={"kind": "trapezoidal", "material": "CuSn12", "lead": 4, "pitch_diameter": 18}
    | {"root_diameter": 15.5, "dynamic_rating": None, "static_rating": None, "dn_limit": None},
)
WARM_BETWEEN_FIXED_ENDS = changed(
    PLAIN,
    supports={"far_end": "fixed"},
    checks={"temperature_rise": 5, "position_tolerance": 0.1},
)
WITH_BACKLASH = changed(PLAIN, checks={"position_tolerance": 0.1, "approach": "both_ways"})
OWN_SPEED_LIMIT = changed(PLAIN, nut={"max_rpm": 2000})
SLOW_SUPPORT = changed(
    PLAIN,
    supports={"drive_end": "S"},
    drive_unit={"designation": "S", "role": "fixed", "bore": 15, "max_rpm": 900},
)
# The peak comes while a geared motor brakes its own rotor and a sinking load.
BRAKING = changed(
    PLAIN,
    screw={"incline": 90},
    move=[{"distance": -500}],
    motor={"peak_torque": 10, "ratio": 3, "inertia": 1e-4},
    checks={"method": "thk"},
)
# So long that Euler's load, and not the dynamic load rating, is the method's limit.
SLENDER_AND_HOLLOW = changed(
    PLAIN,
    nut=None,
    screw={"nut": "BNS 1616A", "stroke": 3000},
    motion={"force": 200},
    checks={"method": "atlanta"},
)
# These compare sizes, or give a verdict in words alone.
WITHOUT_FORMULA = {
    "stroke", "alignment", "seating", "parts", "cycle_time", "short_stroke", "accuracy_class",
    "temperature", "availability", "finished_screw", "coupling_fit", "coupling_torque",
    "pulley_fit", "belt_geometry", "motor_shaft_load",
}  # fmt: skip
# The value that a line's result is, where it is neither the demand nor the capacity.
RESULTS = {"Flim": "lift_off_load", "Fm": "equivalent_load", "JL": "load_inertia"}
# The beam model solves this, and its tests hold it to closed forms.
SAG = "(E · I · w″)″ − (N · w′)′ = ρ · A · g · cos θ"


def _with_drive_trains():
    stiff = STEPPER | JAW | {"coupling_stiffness": 150}
    yield run_checks(install(axis(stiff, checks={"min_torsional_frequency": 100})))
    yield run_checks(install(axis(STEPPER | BELT | {"belt_rating": 300})))
    yield run_checks(displaced(axis(STEPPER | JAW), "motor", shift=(0.1, 0, 0), tilt=0.4))


@pytest.fixture(scope="module")
def printed():
    """By the check's id: each check that prints a formula, with its report."""
    designs = [DESCENDING, OWN_BRONZE_NUT, WARM_BETWEEN_FIXED_ENDS, OWN_SPEED_LIMIT, BRAKING]
    designs += [SLOW_SUPPORT, WITH_BACKLASH, SLENDER_AND_HOLLOW]
    designs += map(random_design, range(400))
    found = defaultdict(list)
    for each in map(report, designs):
        for check in each.checks:
            if check.formula or check.worked:
                found[check.id].append((check, each))
    for each in _with_drive_trains():
        for check in each.checks:
            if check.formula and RULE_BY_ID[check.id].only_with:
                found[check.id].append((check, each))
    return found


def equations(check):
    lines = zip(check.formula.splitlines(), check.worked.splitlines(), strict=True)
    return [read_line(*line) for line in lines if "≤" not in line[0] and line[0] != SAG]


def meanings(found):
    """What some symbols must stand for, in every check."""
    design, values = found.installation.design, found.values
    return {
        "Ph": design.nut.lead, "i": design.motor.ratio, "JM": design.motor.inertia or 0,
        "ηG": design.motor.gear_efficiency, "Tmax": design.motor.peak_torque,
        "fs": design.checks.static_safety, "ΔT": design.checks.temperature_rise,
        "dr": design.nut.root_diameter, "n": values["max_rpm"], "nm": values["mean_rpm"],
        "F+": values.get("mean_load_positive"), "F−": values.get("mean_load_negative"),
        "mS": values["shaft_mass"], "KN": values.get("nut_stiffness"),
    }  # fmt: skip


def near(number):
    return approx(number, rel=ROUNDING)


@pytest.mark.parametrize("check_id", [r.id for r in RULES if r.id not in WITHOUT_FORMULA])
def test_each_worked_line_gives_its_result(printed, check_id):
    assert printed[check_id], "No design reaches this check: extend helpers/random_designs.py."
    for check, found in printed[check_id]:
        known = meanings(found)
        for line in equations(check):
            assert line.value() == approx(line.result, abs=line.tolerance()), check.worked
            for symbol in line.numbers.keys() & known.keys():
                assert line.numbers[symbol] == near(known[symbol]), (symbol, check.worked)
            known[line.name] = line.result
            if line.name in RESULTS:
                assert line.result == near(found.values[RESULTS[line.name]])
            elif check.demand is not None and line.name != "A":
                assert line.unit == check.unit
                assert line.result in (near(check.demand), near(check.capacity))
        if "≤" in check.formula or check.formula == SAG:
            names, figures = zip(*(s.split(" = ") for s in check.worked.split(", ")), strict=True)
            assert check.formula in (" ≤ ".join(names), SAG)
            expected = [(near(each), check.unit) for each in (check.demand, check.capacity)]
            assert list(map(amount, figures)) == expected[: len(names)]
        assert list(explained_symbols(check)) == formula.symbols_of(check.formula)


def test_the_checks_without_a_formula_print_none(printed):
    assert not WITHOUT_FORMULA & {name for name, checks in printed.items() if checks}


def test_every_variant_of_a_formula_is_reached(printed):
    """Each text of the source that holds a formula's operators is printed by some design."""
    formulas = "\n".join({check.formula for each in printed.values() for check, _ in each})
    modules = [*vars(rules).values(), inspect.getmodule(rules.motor_torque.torque_equation)]
    texts = {
        node.value
        for module in filter(inspect.ismodule, modules)
        for node in ast.walk(ast.parse(inspect.getsource(module)))
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
        if " · " in node.value or re.match(r"\w+ = \S", node.value)
        if not re.search(r"[a-z]{2} [a-z]{2}|\.$|\n", node.value)  # which is a docstring
    }
    assert len(texts) > 30
    assert not {text for text in texts if text not in formulas}


def test_no_constant_or_operator_can_change_unnoticed(printed):
    """The designs are varied enough for each of these misprints to spoil some result."""
    misprints = {"²": "³", "³": "²", "⁴": "³", "⁶": "⁴", " · ": " / ", " / ": " · ", " + ": " − "}
    misprints |= {" − ": " + ", "min": "max", "max(": "min(", "π": "1"}
    places = re.compile("|".join(map(re.escape, misprints)) + r"|(?<![\w.])\d+(?:\.\d+)?")
    variants = defaultdict(list)
    for check, _ in (pair for each in printed.values() for pair in each):
        for text, line in zip(check.formula.splitlines(), equations(check), strict=False):
            variants[text].append(line)
    unnoticed = []
    for text, lines in variants.items():
        for place in places.finditer(text):
            wrong = misprints.get(place[0]) or f"{float(place[0]) * 1.1:g}"
            misprint = text[: place.start()] + wrong + text[place.end() :]
            if all(_holds(misprint, line) for line in lines):
                unnoticed.append(misprint)
    assert not unnoticed, "\n".join(unnoticed)


def _holds(text, line):
    try:
        step = formula.equation(text, line.result, line.unit, **line.numbers)
        reread = read_line(step.formula, step.worked)
        return abs(reread.value() - line.result) <= reread.tolerance()
    except (KeyError, ArithmeticError, ValueError):
        return False


def test_the_drag_torque_has_the_sign_of_the_motion():
    line = equations(report(DESCENDING, motor={"drag_torque": 0.01})["peak_torque"])[0]
    assert line.numbers["F"] < 0 and line.numbers["Td"] < 0
    assert line.value() == approx(line.result, rel=2e-3)
