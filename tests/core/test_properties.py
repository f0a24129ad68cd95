"""Laws that hold for any drive, on seeded random ones."""

import json
from dataclasses import replace

import pytest
from helpers.checking import PLAIN, changed, design, report, spectrum
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.checks.run import run_checks
from BallScrewWorkbench.design.criteria import METHODS
from BallScrewWorkbench.design.design import TABLES
from BallScrewWorkbench.design.installation import Section
from BallScrewWorkbench.design.layout.fitting import support_pairs
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing.schema import specs

pytestmark = pytest.mark.filterwarnings("error")
CATALOG = load_catalog()
IDEAL_PAIRS = [
    ("fixed", "free"),
    ("fixed", "supported"),
    ("fixed", "fixed"),
    ("supported", "fixed"),
    ("supported", "supported"),
]


@st.composite
def drives(draw, methods=METHODS):
    nut = CATALOG.nuts[draw(st.integers(0, 10**6)) * 7919 % len(CATALOG.nuts)]
    pairs = [(fixed.name, far.name) for fixed, far in support_pairs(nut, CATALOG)[:1]]
    pairs += [(fixed, far) for fixed, _ in pairs for far in (fixed, "free")]
    drive_end, far_end = draw(st.sampled_from(pairs + IDEAL_PAIRS))
    return changed(
        PLAIN,
        nut=None,
        screw={
            "nut": nut.name,
            "kind": nut.kind,
            "stroke": draw(st.integers(20, 3000)),
            "incline": draw(st.sampled_from([0, 90, -90, 25])),
        },
        supports={"drive_end": drive_end, "far_end": far_end},
        motion={
            "mass": draw(st.integers(1, 500)),
            "speed": draw(st.integers(1, 1500)),
            "force": draw(st.integers(0, 3000)),
        },
        checks={
            "method": draw(st.sampled_from(methods)),
            "nut_support": draw(st.sampled_from(["supported", "fixed"])),
        },
    )


steps = st.lists(
    st.tuples(st.integers(-20_000, 20_000), st.integers(1, 3000)), min_size=1, max_size=5
)


@settings(max_examples=100)
@given(drives(), steps, st.floats(1, 5), st.sampled_from(["", "none", "3 %"]))
def test_more_load_never_lengthens_life(drive, loads, factor, preload):
    drive = changed(drive, screw={"preload": preload, "incline": 0})
    light, heavy = (
        report(drive, **spectrum(*((force * each, rpm, 100 / len(loads)) for force, rpm in loads)))
        for each in (1, factor)
    )
    for name in ("life_hours", "support_life_hours"):
        if name in light.values:
            assert heavy.values[name] <= light.values[name] * (1 + 1e-9)


@settings(max_examples=100)
@given(drives(), st.integers(1, 2000))
def test_a_longer_span_never_raises_the_critical_speed(drive, more):
    drive = changed(drive, motion={"speed": 10})
    short = report(drive).values
    long = report(drive, screw={"stroke": drive["screw"]["stroke"] + more}).values
    assert long["span"] == approx(short["span"] + more)
    assert long["permitted_rpm"] <= short["permitted_rpm"]


@settings(max_examples=40)
@given(drives())
def test_other_units_give_the_same_result(drive):
    screw, motion = drive["screw"], drive["motion"]
    imperial = report(
        drive,
        screw={"stroke": f"{screw['stroke'] / 25.4:.12f} in"},
        motion={
            "mass": f"{motion['mass'] / 0.45359237:.12f} lb",
            "speed": f"{motion['speed'] * 0.06:.12f} m/min".replace(".", ","),
            "force": f"{motion['force'] / 9.80665:.12f} kgf",
            "ramp_time": "100 ms",
        },
    )
    metric = report(drive)
    # A rounding error may put a length on the other side of a step in the tolerance table.
    assume(imperial.values.get("lead_error") == approx(metric.values.get("lead_error")))
    assert imperial.values == approx(metric.values, rel=1e-6, abs=1e-9)


def mirrored(placed):
    """The same machine, described from its other end."""
    loads = tuple(replace(x, force=-x.force, rpm=-x.rpm) for x in placed.design.loads)
    return replace(
        placed,
        design=replace(placed.design, loads=loads),
        sections=tuple(
            Section(-s.end, -s.start, s.diameter, s.mass_diameter, s.feature)
            for s in reversed(placed.sections)
        ),
        thread_start=-placed.thread_end,
        thread_end=-placed.thread_start,
        drive_end=replace(placed.far_end, station=-placed.far_end.station),
        far_end=replace(placed.drive_end, station=-placed.drive_end.station),
        travel_start=-placed.travel_start - placed.stroke,
        nut_station=-placed.nut_station,
        room=(-placed.room[1], -placed.room[0]),
        incline=-placed.incline,
    )


@settings(max_examples=100)
@given(drives(), st.none() | steps)
def test_a_mirrored_drive_gives_the_same_result(drive, loads):
    # Without a fixed end, the drive end takes the thrust, and a mirror image is another machine.
    assume(set(drive["supports"].values()) != {"supported"})
    if loads:
        drive = changed(drive, **spectrum(*((*load, 100 / len(loads)) for load in loads)))
    placed = install(design(drive))
    one, other = run_checks(placed), run_checks(mirrored(placed))
    sided = {"mean_load_positive": "mean_load_negative", "mean_load_negative": "mean_load_positive"}
    assert {sided.get(k, k): v for k, v in other.values.items()} == approx(one.values, rel=1e-6)
    for check in one.checks:
        if check.id != "drive_stub":  # the motor stays at the drive end
            assert other[check.id].verdict == check.verdict


def extreme_settings():
    """For each numeric setting of the duty, the motor and the criteria: its limits."""
    return [
        (table, name, value)
        for table in ("motion", "motor", "checks")
        for name, (spec, _) in specs(TABLES[table]).items()
        if spec.most is not None
        for value in (
            spec.least if spec.least is not None else 1 if spec.kind == "count" else 2e-15,
            spec.most,
        )
    ]


def assert_finite(drive, changes):
    for table, name, value in changes:
        drive = changed(drive, **{table: {name: value}})
    try:
        found = report(drive)
    except InputError as error:
        assert "cycles_per_minute" in str(error)
        return
    text = json.dumps(found.to_dict(), allow_nan=False)
    assert not {"nan", "inf", "-inf"} & set(text.replace("(", " ").replace(")", " ").split())
    for check in found.checks:
        assert check.utilisation is None or (check.utilisation > 1 + 1e-9) == (
            check.verdict == "fail"
        )
        assert check.message.endswith(check.remedy)
        assert check.remedy or check.verdict != "fail"


@settings(max_examples=300)
@given(drives(), st.lists(st.sampled_from(extreme_settings()), max_size=6))
def test_no_output_is_nan_or_infinite(drive, changes):
    assert_finite(drive, changes)


@pytest.mark.parametrize("step", [(0, 0, 100), (0, 100, 100), (1e8, 1e5, 100), (2e-15, 2e-15, 100)])
@pytest.mark.parametrize("method", METHODS)
def test_extreme_spectra_give_finite_output(step, method):
    motor = {"inertia": 1e-4, "peak_torque": 1, "max_rpm": 1, "step_angle": 1, "max_pulse_rate": 1}
    assert_finite(changed(PLAIN, motor=motor, checks={"method": method}, **spectrum(step)), [])
