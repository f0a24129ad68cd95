"""Every setting changes the result, is refused, or is named in the report as having no effect."""

# ruff: noqa: C408

import json
import re
from copy import deepcopy
from itertools import cycle, product

import pytest

from BallScrewWorkbench.checks import run
from BallScrewWorkbench.checks.run import run_checks
from BallScrewWorkbench.design.criteria import METHODS
from BallScrewWorkbench.design.design import TABLES
from BallScrewWorkbench.design.duty import Load, Move
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.stations import stations
from BallScrewWorkbench.design.motor import BELT_KEYS, MOUNT_KEYS, SIZE_KEYS
from BallScrewWorkbench.design.ordering import order_code
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing.schema import specs
from BallScrewWorkbench.reports.html.page import render_html
from BallScrewWorkbench.reports.text import render_text
from BallScrewWorkbench.solids.drive import drive_parts

# For each key, a value that is neither its default nor that of a design below.
OTHER = {
    "screw": dict(
        nut="THK EBB 2505-3", kind="rolled", overall_length=900, stroke=450, thread_length=640,
        overrun=14, position=30, accuracy="C5", hand="left", preload="300 N", clearance="0.03 mm",
        efficiency=0.45, incline=30, thread="helical", rotating="nut", flange_toward="far_end",
        drive_stub="keyway", ends="unit", housing="DSG20H", wiper="WW", lubricator=True,
        ball_diameter=3.0, starts=2, hole_count=4, hole_angle=10, hole_angles="0 180",
        order_notes="UU",
    ),
    "supports": dict(
        drive_end="FK15", far_end="FF15", span=700, drive_mounting="B", far_mounting="B",
        drive_suffix="C5", far_suffix="C5",
    ),
    "motion": dict(
        mass=55, speed=70, ramp_time=0.17, acceleration=900, cycles_per_minute=1.5, friction=0.02,
        resistance=12, force=130, rest_mass=75, screws=2, counterweight="15 kg",
        moving_part="frame", spectrum_weight="included",
    ),
    "motor": dict(
        inertia=7e-5, ratio=1.5, peak_torque=9, rated_torque=3, max_rpm=4000, gear_efficiency=0.9,
        coupling_inertia=2e-5, drag_torque=0.04, belt_force=150, brake_torque=4,
        max_inertia_ratio=6, encoder_counts=4096, step_angle=0.9, microsteps=8,
        max_pulse_rate=2e5, torque_safety=1.4, model="57CM23", frame="130 mm", holding_torque=8,
        supply_voltage=48, current=3, rated_current=4, resistance=0.9, inductance=3,
        curve="100 5; 5000 1", continuous_curve="100 1.5; 5000 1", rated_rpm=150,
        width=125, length=140, mass=5, shaft_diameter=14, shaft_length=33, pilot_diameter=60,
        pilot_length=3, hole_square=80, bolt_circle=120, hole_diameter=7, coupling="ROTEX GS 19",
        coupling_stiffness=700, motor_pulley="20-5M-15", screw_pulley="30-5M-15", belt_length=700,
        centre_distance=300, belt_direction="up", belt_layout="outboard", belt_rating=900,
        mount="plate", mount_thickness=12, mount_hole_spacing=170,
    ),
    "checks": dict(
        method="herion", life_hours=9000, load_factor=1.35, static_safety=3, reliability=95,
        nut_support="fixed", position_tolerance=0.2, approach="one_way", max_backlash=0.04,
        resolution=0.01, guide_tilt=0.01, work_offset=120, temperature=35, temperature_rise=4,
        pretension=800, housing_stiffness=400, min_stiffness=40, min_frequency=50, max_sag=0.3,
        self_locking=True, allow_back_driving=True, min_torsional_frequency=90,
    ),
    "move": dict(
        distance=150, speed=45, ramp_time=0.23, acceleration=700, mass=62, force=210, dwell=0.7
    ),
    "load": dict(force=950, rpm=420, share=40.3),
}  # fmt: skip

DUTIES = {
    "none": {},
    "out and back": {"motion": {"speed": 60}},
    "moves": {
        "move": [
            {"distance": 200, "speed": 50, "ramp_time": 0.2, "mass": 30, "force": 100},
            {"distance": 0, "dwell": 1},
            {"distance": -200, "speed": 80, "acceleration": 500, "force": 0},
        ]
    },
    "spectrum": {
        "load": [{"force": 800, "rpm": 300, "share": 40}, {"force": -200, "rpm": 900, "share": 60}]
    },
    "trace": {"duty": {"trace": "trace.csv"}},
}
NUTS = {"ball": "THK EBB 2005-3", "trapezoidal": "ATLANTA Tr 20x4 flange"}
MOTOR = {"inertia": 5e-5, "peak_torque": 6, "rated_torque": 2, "max_rpm": 3000, "step_angle": 1.8}
# Under each duty, every pair of incline, nut and motor occurs.
AXES = [
    (0, "ball", "no motor"),
    (0, "trapezoidal", "motor"),
    (90, "ball", "motor"),
    (90, "trapezoidal", "no motor"),
]
CASES = [(duty, *axis) for duty, axis in product(DUTIES, AXES)]
# These name a part, or stand on the drawing or in the parts list.
LABELS = {
    "screw.kind", "screw.starts", "motion.screws", "supports.drive_suffix", "supports.far_suffix",
    "motor.model", "motor.frame",
}  # fmt: skip
NO_EFFECT = " had no effect on the results."


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("duty")
    (path / "trace.csv").write_text("time,force,rpm\n0,700,250\n1,-150,-800\n3,90,0\n4,0,0\n")
    return path


def tables(duty="out and back", incline=0, nut="ball", motor="no motor", **more):
    data = {
        "screw": {"nut": NUTS[nut], "stroke": 500, "incline": incline},
        "supports": {"drive_end": "BK15", "far_end": "BF15"},
        "motion": {"mass": 40},
        "motor": dict(MOTOR) if motor == "motor" else {},
        "checks": {},
    }
    for name, table in (*deepcopy(DUTIES[duty]).items(), *more.items()):
        data[name] = data.get(name, {}) | table if isinstance(table, dict) else table
    return data


def report(data, folder=None):
    return run_checks(install(design_from_dict(data, folder=folder)))


def shaft(design):
    """What the drawing and the notes add to the solid."""
    planned = stations(design)
    ends = [end.mount.machining for end in (planned.drive, planned.far) if end.mount]
    return ends, planned.longest_stroke


def result(data, folder, shaped):
    """All that a user gets, but for the notes and the working. None if the design is refused."""
    try:
        found = report(data, folder)
        design = found.installation.design
        parts = shaped and (drive_parts(design), order_code(design), shaft(design))
    except InputError:
        return None
    checks = [(c.verdict, c.demand, c.capacity, c.remedy) for c in found.checks]
    return found.values, found.phases, checks, parts


def notes(found):
    return [note for note in found.assumptions if NO_EFFECT in note]


def named(data, folder=None):
    lists = (note.partition(NO_EFFECT)[0] for note in notes(report(data, folder)))
    return {name for names in lists for name in names.split(", ")}


def every_key(data):
    for table, keys in OTHER.items():
        rows = range(1, len(data.get(table, ())) + 1)
        for place in [table] if table in TABLES else [f"{table}[{row}]" for row in rows]:
            yield from (f"{place}.{key}" for key in keys)


def changed(data, name, remove=False):
    table, row, key = re.fullmatch(r"(\w+)(?:\[(\d+)\])?\.(\w+)", name).groups()
    data = deepcopy(data)
    place = data[table][int(row) - 1] if row else data[table]
    place[key] = OTHER[table][key]
    if remove:
        del place[key]
    return data


def silent_and_misnamed(data, folder, names=()):
    """Changes each key in turn. A change with no effect is kept, so one report must name all."""
    results = {shaped: result(data, folder, shaped) for shaped in (False, True)}
    assert results[True] is not None
    idle, effective = set(), set()
    for name in names or every_key(data):
        trial, shaped = changed(data, name), name.startswith(("screw", "supports"))
        shaped |= name.removeprefix("motor.") in (*SIZE_KEYS, *BELT_KEYS, *MOUNT_KEYS, "mount")
        if trial == data:
            continue
        found = result(trial, folder, shaped)
        if found == results[shaped]:
            data = trial
            idle.add(name)
        elif found is not None:
            effective.add(name)
    said = named(data, folder)
    unnamed = idle - said - LABELS
    # A limit that cannot be checked makes its check unknown, whatever its value.
    silent = {n for n in unnamed if result(changed(data, n, True), folder, True) == results[True]}
    return silent, said & effective


def test_every_key_of_the_schema_is_tried():
    records = TABLES | {"move": Move, "load": Load}
    assert {table: set(keys) for table, keys in OTHER.items()} == {
        table: set(specs(record)) for table, record in records.items()
    }


@pytest.mark.parametrize(("duty", "incline", "nut", "motor"), CASES)
def test_a_key_has_an_effect_or_is_named(duty, incline, nut, motor, folder):
    # The methods take turns, so that each meets every kind of axis.
    method = METHODS[CASES.index((duty, incline, nut, motor)) % len(METHODS)]
    data = tables(duty, incline, nut, motor, checks={"method": method})
    assert silent_and_misnamed(data, folder) == (set(), set())


@pytest.mark.parametrize(("method", "duty"), list(product(METHODS, ("out and back", "spectrum"))))
def test_the_same_holds_for_what_the_methods_treat_differently(method, duty, folder):
    names = (
        "screw.preload", "screw.efficiency", "motion.resistance", "checks.load_factor",
        "checks.reliability", "checks.nut_support", "checks.housing_stiffness",
    )  # fmt: skip
    data = tables(duty, checks={"method": method})
    assert silent_and_misnamed(data, folder, names) == (set(), set())


@pytest.mark.parametrize(
    "more",
    [
        {"supports": {"drive_end": "fixed", "far_end": "fixed"}},
        {"supports": {"drive_end": "FK15", "far_end": "FF15"}},
        {"supports": {"drive_end": "FK15", "far_end": "FK15"}},
        {"supports": {"far_end": "free"}, "screw": {"rotating": "nut"}},
        {"screw": {"nut": "SFU2005", "overall_length": 800}},
        {"screw": {"nut": "ATLANTA Tr 20x4 hexagon"}},
    ],
    ids=str,
)
def test_the_same_holds_with_other_parts(more, folder):
    assert silent_and_misnamed(tables(**more), folder) == (set(), set())


@pytest.mark.parametrize(("duty", "nut"), list(zip(DUTIES, cycle(NUTS))))
def test_with_everything_set_what_is_named_can_be_left_out(duty, nut, folder):
    data = tables(duty, 90, nut)
    for name in every_key(data):
        if not name.startswith(("screw", "supports")):
            trial = changed(data, name)
            try:
                design_from_dict(trial, folder=folder)
            except InputError:
                continue
            data = data if (duty, name) == ("none", "motion.speed") else trial
    if duty == "moves":
        data["move"][2]["distance"] = -300
    whole, said = result(data, folder, True), named(data, folder)
    assert whole and "checks.pretension" in said
    assert [n for n in said if result(changed(data, n, remove=True), folder, True) != whole] == []


@pytest.mark.parametrize(
    ("data", "names", "reason"),
    [
        (tables("spectrum", 90, motion={"ramp_time": 0.3, "force": 5}),
         "motion.ramp_time, motion.force",
         "The load spectrum or trace gives the forces and speeds."),
        (tables(motion={"ramp_time": 0.3, "acceleration": 900}), "motion.ramp_time",
         "The acceleration replaces the ramp time."),
        (tables(motor="no motor") | {"motor": {"microsteps": 16}}, "motor.microsteps",
         "It applies only together with motor.step_angle."),
        (tables(supports={"far_mounting": "B"}), "supports.far_mounting",
         "Only a flange unit can be mounted in two ways."),
        (tables(checks={"pretension": 500}), "checks.pretension",
         "The shaft is free to expand at one end."),
        (tables(checks={"method": "herion", "nut_support": "fixed"}), "checks.nut_support",
         "This method calculates buckling from bearing to bearing."),
        (tables("moves", motion={"force": 70}), "motion.force",
         "Every move has a value of its own."),
        (tables(move=[{"distance": 90}, {"distance": 0, "dwell": 1, "speed": 5}]), "move[2].speed",
         "A move with a distance of 0 stands still."),
        (tables(move=[{"distance": d, "ramp_time": 1, "acceleration": 900} for d in (9, -9) * 500]),
         "move.ramp_time in 1000 moves", "The acceleration replaces the ramp time."),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)  # fmt: skip
def test_the_note_gives_the_reason(data, names, reason):
    assert notes(report(data)) == [f"{names}{NO_EFFECT} {reason}"]


@pytest.mark.parametrize(
    "data",
    [
        tables(),
        tables("spectrum", 90, motion={"ramp_time": 0.1}),
        tables(checks={"load_factor": 1.2}),
        tables(motor="motor") | {"motor": MOTOR | {"torque_safety": 2}},
        tables(move=[{"distance": 90, "speed": 60, "mass": 40}, {"distance": -90}]),
    ],
)
def test_a_default_or_a_value_that_equals_what_it_replaces_needs_no_remark(data):
    assert named(data) == set()


def test_the_note_reaches_every_form_of_the_report():
    found = report(tables(checks={"pretension": 500}))
    for text in (render_text(found), render_html([found]), json.dumps(found.to_dict())):
        assert f"checks.pretension{NO_EFFECT}" in " ".join(text.split())


def test_the_trials_run_only_once_and_only_when_the_assumptions_are_read(monkeypatch):
    trials, findings = [], run._findings
    monkeypatch.setattr(run, "_findings", lambda placed: trials.append(1) or findings(placed))
    found = report(tables())
    assert found.verdict and not trials
    assert isinstance(found.assumptions, tuple) and (count := len(trials))
    assert found.assumptions and len(trials) == count
