"""The shipped router, and stored gantries. Format 1 jointed them in a closed loop."""

import json
import runpy
import shutil

import FreeCAD
import pytest
from helpers.assemblies import HAS_ASSEMBLY, verdicts
from helpers.documents import PROJECT, assert_sound
from helpers.fixtures import assert_same_contents, contents

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.stand_ins import stand_ins

pytestmark = [
    pytest.mark.skipif(not HAS_ASSEMBLY, reason="0.20 has no Assembly workbench"),
    pytest.mark.filterwarnings("ignore::DeprecationWarning:importlib"),
]


def test_the_router_passes_and_its_ways_are_clear(document):
    made = runpy.run_path(str(PROJECT / "examples" / "gantry_router.py"))
    drives = [made[name] for name in ("y_left", "y_right", "x", "z")]
    assert_sound(made["document"])
    assert verdicts(made["document"]) == {drive.Label: "pass" for drive in drives}
    assert [api.check_clearance(drive).verdict for drive in drives] == ["pass"] * 4
    assert tuple(made["spindle"].Placement.Base) == pytest.approx((85 + 250, -125 + 450, 300 - 100))
    assert made["z"].Mass.Value == pytest.approx(0.08 * 0.08 * 0.2 * 2700)


def test_a_stored_gantry_opens_in_place_and_moves_as_one(document, tmp_path):
    stored = PROJECT / "tests/fixtures/format-1/freecad-1.0/twins.FCStd"
    opened = FreeCAD.openDocument(str(shutil.copy(stored, tmp_path)))
    left, right = opened.Drive, opened.Drive001
    for position in (0, 120):
        right.Position = position
        opened.recompute()
        assert_sound(opened)
        assert tuple(opened.Beam.Placement.Base) == pytest.approx((60 + position, -200, 45))
        for drive, y in ((left, 150), (right, -150)):
            links = stand_ins(drive)
            assert tuple(links["shaft"].Placement.Base) == pytest.approx((30, y, 25))
            assert tuple(links["nut"].Placement.Base) == pytest.approx((65 + position, y, 25))
    # Each typed mass may be one screw's share already.
    assert (right.Twin, left.Screws, verdicts(opened)) == (
        left,
        1,
        {"Left": "pass", "Right": "pass"},
    )


@pytest.mark.parametrize("version", ["1.0", "1.1"])
def test_stored_twins_open_as_twins(document, tmp_path, version):
    if version > ".".join(FreeCAD.Version()[:2]):
        pytest.skip("FreeCAD cannot read a later version's joints")
    folder = PROJECT / "tests" / "fixtures" / "format-2" / f"freecad-{version}"
    opened = FreeCAD.openDocument(str(shutil.copy(folder / "gantry.FCStd", tmp_path)))
    saved = json.loads((folder / "gantry.json").read_text(encoding="utf-8"))
    assert_same_contents(contents(opened), saved)
    opened.Drive001.Position = 100
    opened.recompute()
    assert_sound(opened)
    assert (opened.Drive.Screws, opened.Beam.Placement.Base.x) == (2, pytest.approx(60))
