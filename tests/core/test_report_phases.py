"""Mean load, life and RMS torque follow from the table of phases as the report prints it."""

import html
import json
import re

import numpy as np
import pytest
from helpers.checking import PLAIN, changed, report, spectrum
from pytest import approx

from BallScrewWorkbench.design.criteria import METHODS
from BallScrewWorkbench.reports.html.phases import phases_table

CYCLE = changed(
    PLAIN,
    screw={"incline": 20},
    motion={"cycles_per_minute": 4, "resistance": 30},
    move=[
        {"distance": 400, "force": 900, "dwell": 1},
        {"distance": 0, "force": 1200, "dwell": 2},
        {"distance": -400, "speed": 350, "force": 700},
    ],
    motor={"inertia": 1e-4},
    checks={"load_factor": 1.5},
)
STEPS = changed(CYCLE, move=None, **spectrum((900, 300, 50), (-400, -1200, 30), (2000, 0, 20)))


def printed_columns(found):
    """By the symbol in each column's heading."""
    markup = phases_table(found)
    symbols = [head.split()[-2] for head in re.findall(r"<th>(.*?)</th>", markup)[1:]]
    cells = [html.unescape(cell) for cell in re.findall(r"<td>(.*?)</td>", markup)]
    rows = np.array(cells).reshape(-1, len(symbols) + 1)[:, 1:].astype(float)
    return dict(zip(symbols, rows.T, strict=True))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("preload", ["", "400 N"])
@pytest.mark.parametrize("base", [CYCLE, STEPS], ids=["cycle", "spectrum"])
def test_the_means_follow_from_the_printed_table(base, preload, method):
    found = report(base, screw={"preload": preload}, checks={"method": method})
    table = printed_columns(found)
    time, rpm = table["t"], abs(table["n"])
    weights = time * (rpm > 0 if method == "atlanta" else rpm)
    sides = table.get("F1", table["F"].clip(0)), table.get("F2", (-table["F"]).clip(0))
    by_hand = {
        "mean_load_positive": np.cbrt(sides[0] ** 3 @ weights / weights.sum()),
        "mean_load_negative": np.cbrt(sides[1] ** 3 @ weights / weights.sum()),
        "mean_rpm": rpm @ time / time.sum(),
        "rms_torque": np.sqrt(table["T"] ** 2 @ time / time.sum()),
    }
    assert by_hand == approx({name: found.values[name] for name in by_hand}, rel=1e-3)


def test_json_has_every_phase():
    phases = json.loads(json.dumps(report(CYCLE).to_dict()))["phases"]
    moving = ["accelerating", "steady", "decelerating"]
    assert [phase["kind"] for phase in phases] == [*moving, "rest", "rest", *moving, "rest"]
    assert [phase["move"] for phase in phases] == [1, 1, 1, 1, 2, 3, 3, 3, 0]
    assert sum(phase["time"] for phase in phases) == approx(15)


def test_a_long_spectrum_is_cut_and_says_so():
    found = report(PLAIN, **spectrum(*((force, 100, 1) for force in range(100))))
    assert "first 40 of 100" in phases_table(found) and len(found.phases) == 100
