"""Each of these needs a FreeCAD that has only just started, and so starts another."""

import json
import subprocess
import sys

from helpers import gui_user as user
from helpers.gui_process import PROJECT, run_in_gui

from BallScrewWorkbench import i18n

PARTS = ["DriveSupport", "FarSupport", "Nut", "Shaft"]


def opened_afresh(path, **setup):
    findings = path.with_suffix(".json")
    script = PROJECT / "tests" / "helpers" / "gui_fresh.py"
    status, log = run_in_gui(script, str(path), str(findings), **setup)
    assert status == 0, log
    return json.loads(findings.read_text()), log


def test_a_light_start_then_a_document_from_the_command_line_in_german(tmp_path):
    path = tmp_path / "router.FCStd"
    build = [
        sys.executable,
        "-m",
        "BallScrewWorkbench",
        "build",
        "examples/router-x.toml",
        "-o",
        path,
    ]
    subprocess.run(build, cwd=PROJECT, check=True, capture_output=True, timeout=100)
    found, log = opened_afresh(path, language="German")
    assert not user.TRACEBACK.search(log), log

    light = "i18n paths document document.gui_hooks"
    light += " gui gui.startup gui.language gui.icons"
    assert set(found["modules"]) <= {"BallScrewWorkbench"} | {
        f"BallScrewWorkbench.{name}" for name in light.split()
    }
    assert found["catalogues"] == []
    assert found["drawn"] == PARTS
    assert found["colours"]["DriveSupport"] > 1

    german = i18n.read_po(i18n.TRANSLATIONS / "de.po")
    english = "Ball screw drives from catalogue data, checked as they are placed"
    assert found["language"] == "de"
    assert found["tool_tip"] == german[english]


def test_without_the_addon_a_document_still_shows_its_shapes(drive, document, tmp_path):
    path = tmp_path / "router.FCStd"
    document.saveAs(str(path))
    found, _ = opened_afresh(path, addon=False)
    assert found["drawn"] == PARTS
    assert found["colours"]["DriveSupport"] > 1
