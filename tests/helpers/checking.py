"""Designs for the tests of the checks, written as changes to a few base designs."""

import tomllib
from pathlib import Path

from BallScrewWorkbench.checks.run import run_checks
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.paths import EXAMPLES

DESIGNS = Path(__file__).resolve().parents[1] / "core" / "designs"


def read(path):
    return tomllib.loads(path.read_text(encoding="utf-8"))


ROUTER = read(EXAMPLES / "router-x.toml")
# Round figures on ideal ends, for closed forms.
PLAIN = {
    "format": 1,
    "nut": {
        "designation": "Test 2010",
        "nominal_diameter": 20,
        "lead": 10,
        "root_diameter": 17,
        "pitch_diameter": 20.5,
        "dynamic_rating": 10_000,
        "static_rating": 20_000,
        "dn_limit": 100_000,
        "length": 60,
        "stiffness": 200,
        "clearance": 0.05,
    },
    "screw": {"stroke": 900},
    "supports": {"drive_end": "fixed", "far_end": "supported"},
    "motion": {"mass": 100, "speed": 200, "ramp_time": 0.1, "friction": 0},
    "checks": {"load_factor": 1},
}


def changed(base, **tables):
    """None removes a table or a key; a list replaces an array of tables."""
    data = dict(base)
    for name, table in tables.items():
        if isinstance(table, dict):
            merged = base.get(name, {}) | table
            table = {key: value for key, value in merged.items() if value is not None}
        data[name] = table
    return {name: table for name, table in data.items() if table is not None}


def design(base, **tables):
    return design_from_dict(changed(base, **tables))


def report(base, **tables):
    return run_checks(install(design(base, **tables)))


def spectrum(*steps):
    """Tables that replace a motion by steps of (force, rpm, share)."""
    keys = ("force", "rpm", "share")
    return {"motion": None, "load": [dict(zip(keys, step, strict=True)) for step in steps]}


def steady(force, rpm=1000):
    return spectrum((force, rpm, 100))
