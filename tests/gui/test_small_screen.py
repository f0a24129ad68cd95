import json

import pytest
from helpers import gui_laptop
from helpers.gui_process import run_in_gui


@pytest.mark.parametrize("language", ["English", "German"])
def test_every_panel_can_be_read_in_the_default_dock(tmp_path, language):
    findings = tmp_path / "findings.json"
    status, log = run_in_gui(gui_laptop.__file__, str(findings), language=language, on_laptop=True)
    assert status == 0, log
    found = json.loads(findings.read_text())
    assert {"drive-tab.axis", "drive-tab.checks", "Attach"} <= found.keys()
    assert {view: faults for view, faults in found.items() if faults} == {}
