import json

from helpers import gui_laptop
from helpers.gui_process import run_in_gui


def test_every_panel_can_be_read_in_the_default_dock_in_both_languages(tmp_path):
    findings = tmp_path / "findings.json"
    status, log = run_in_gui(gui_laptop.__file__, str(findings), on_laptop=True)
    assert status == 0, log
    found = json.loads(findings.read_text())
    assert {"English drive-tab.limits", "German drive-tab.checks"} <= found.keys()
    assert {view: faults for view, faults in found.items() if faults} == {}
