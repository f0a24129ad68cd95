"""The commands that can gate a machine's repository."""

import json

from helpers.assemblies import at, box, sfu
from helpers.command_line import ballscrew

from BallScrewWorkbench import api


def test_clearance_fails_for_a_post_in_the_way_of_the_gantry(document, tmp_path):
    path = tmp_path / "machine.FCStd"
    drive = api.create_drive(document, sfu())
    api.link_moving_mass(drive, [box(document, "Gantry", (60, 600, 40), (20, -300, 45))])
    document.saveCopy(str(path))
    clear = ballscrew("clearance", path)
    assert (clear.returncode, "Nut, Nut housing, Gantry" in clear.stdout) == (0, True)
    box(document, "Post", (20, 20, 100), (300, 200, 0))
    document.saveCopy(str(path))
    blocked = ballscrew("clearance", path, "--json")
    (hit,) = json.loads(blocked.stdout)["drives"][0]["hits"]
    assert (blocked.returncode, hit["obstacle"], hit["start"], hit["end"]) == (1, "Post", 220, 300)


def test_a_broken_drive_is_reported_beside_the_others(document, tmp_path):
    path, page = tmp_path / "machine.FCStd", tmp_path / "report.html"
    broken, sound = (api.create_drive(document, sfu()) for _ in range(2))
    broken.Label, sound.Label, sound.Placement = "Broken", "Sound", at(y=300) * sound.Placement
    broken.NutModel = "No such nut"
    document.saveCopy(str(path))
    for arguments in (["check", "--report", page], ["clearance"]):
        finished = ballscrew(*arguments, path, "--json")
        result = json.loads(finished.stdout)
        assert (finished.returncode, result["verdict"]) == (2, "error")
        assert [(each["name"], each["verdict"]) for each in result["drives"]] == [("Sound", "pass")]
        assert [each["name"] for each in result["unchecked"]] == ["Broken"]
        assert "No such nut" in finished.stderr
    assert all(words in page.read_text("utf-8") for words in ("Sound", "No such nut"))
