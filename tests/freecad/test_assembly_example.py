"""The three-axis example builds, passes, moves, and can be gated by the command line."""

import json
import runpy
import subprocess
import sys

import pytest
from helpers.assemblies import HAS_ASSEMBLY, global_box, verdicts
from helpers.documents import PROJECT, assert_sound

from BallScrewWorkbench.document.assembly.clearance import check_clearance
from BallScrewWorkbench.document.discovery.installations import locate
from BallScrewWorkbench.document.discovery.survey import survey

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:importlib")
PASSING = {"X axis": "pass", "Y axis": "pass", "Z axis": "pass"}


def test_the_mill(document, tmp_path):
    made = runpy.run_path(str(PROJECT / "examples" / "three_axis_mill.py"))
    mill, (x, y, z) = made["document"], (made[name] for name in "xyz")
    assert_sound(mill)
    assert verdicts(mill) == PASSING
    assert len(survey(mill).parts) == 3 * 8
    assert len(mill.findObjects(Name="Screw")) == (3 if HAS_ASSEMBLY else 0)
    assert [drive.Incline.Value for drive in (x, y, z)] == pytest.approx([0, 0, -90])
    assert y.Mass.Value == pytest.approx(0.26 * 0.14 * 0.02 * 2700 + 10)
    assert [check_clearance(drive).verdict for drive in (x, y, z)] == ["pass"] * 3

    x.Position, y.Position, z.Position = 400, 10, 20
    mill.recompute()
    assert_sound(mill)
    assert tuple(mill.Table.Placement.Base) == pytest.approx((360, 30, 110))
    assert tuple(mill.Head.Placement.Base) == pytest.approx((265, 205, 440))
    assert locate(mill, "Y axis", "housing").placement.Base.x == pytest.approx(
        global_box(mill.Saddle).Center.x
    )

    stroke, carried = y.Stroke.Value, x.Mass.Value
    mill.Saddle.Width = 440
    mill.recompute()
    assert_sound(mill)
    assert y.Stroke.Value == pytest.approx(stroke + 40)
    assert x.Mass.Value > carried + 0.14 * 0.04 * 0.02 * 2700  # and a longer shaft

    mill.Bed.Length = 2500
    mill.recompute()
    mill.saveAs(str(tmp_path / "mill.FCStd"))
    command = [sys.executable, "-m", "BallScrewWorkbench", "check", mill.FileName, "--json"]
    checked = subprocess.run(command, cwd=PROJECT, capture_output=True, text=True, timeout=300)
    found = {drive["name"]: drive["verdict"] for drive in json.loads(checked.stdout)["drives"]}
    assert (checked.returncode, found) == (1, PASSING | {"X axis": "fail"})


def test_the_mills_x_axis_carries_the_motor_of_its_y_axis(document):
    made = runpy.run_path(str(PROJECT / "examples" / "three_axis_mill.py"))
    x, y = made["x"], made["y"]
    y.MotorMass = 1
    made["document"].recompute()
    lighter = x.Mass.Value
    y.MotorMass = 3
    made["document"].recompute()
    assert x.Mass.Value - lighter == pytest.approx(2)
