"""Check all reports past a broken drive, and agrees with the verdicts in the tree."""

import FreeCAD
import pytest
from helpers.assemblies import Vector, at, link, sfu, verdicts

from BallScrewWorkbench import api
from BallScrewWorkbench.document import final_verdicts


@pytest.fixture
def drives(document):
    made = [api.create_drive(document, sfu()) for _ in range(2)]
    for drive, label, y in zip(made, ("Near", "Far"), (0, 500), strict=True):
        drive.Label, drive.Placement = label, at(y=y) * drive.Placement
    document.recompute()
    return made


def assert_agree(document, drives, *expected):
    document.recompute()
    assert [obj.Name for obj in document.Objects if "Touched" in obj.State] == []
    shown = {drive.Label: drive.Verdict for drive in drives}
    assert (tuple(shown.values()), shown) == (expected, verdicts(document))


def test_the_error_of_a_broken_drive_holds_the_other_reports(document, drives):
    drives[0].NutModel = "No such nut"
    document.addObject("App::Link", "Lost")
    with pytest.raises(api.InputError, match=r"^Near.*No such nut") as caught:
        api.check_all(document)
    assert [(each.name, each.verdict) for each in caught.value.reports] == [("Far", "pass")]
    assert [each.name for each in caught.value.unchecked] == ["Near", "Lost"]


@pytest.mark.parametrize("is_link", [False, True])
def test_a_surplus_nut_fails_its_drive_until_it_goes(document, drives, is_link):
    far = drives[1]
    nut = link(document, far.Nut, "Second") if is_link else api.create_nut(document, sfu())
    nut.Placement = far.Nut.getGlobalPlacement() * at(z=150)
    assert_agree(document, drives, "pass", "fail")
    far.Position = 20
    assert_agree(document, drives, "pass", "fail")
    document.removeObject(nut.Name)
    assert_agree(document, drives, "pass", "pass")


def test_a_stray_support_goes_with_the_nearest_drive(document, drives):
    stray = api.create_support(document, "BK12")
    stray.Placement.Base = Vector(0, -200, 0)
    assert_agree(document, drives, "fail", "pass")
    stray.Placement.Base = Vector(0, 700, 0)
    assert_agree(document, drives, "pass", "fail")


def test_a_single_nut_takes_the_place_of_a_deleted_one(document, drives, tmp_path):
    place = drives[0].Nut.getGlobalPlacement()
    document.removeObject(drives[0].Nut.Name)
    assert_agree(document, drives, "fail", "pass")
    nut = api.create_nut(document, sfu())
    nut.Placement = place
    assert_agree(document, drives, "pass", "pass")
    nut.NutModel = "No such nut"
    document.recompute()
    assert drives[0].Verdict == "error"
    nut.NutModel = "SFU1605"
    assert_agree(document, drives, "pass", "pass")
    document.saveCopy(str(tmp_path / "copy.FCStd"))
    opened = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    try:
        assert_agree(opened, [opened.getObject(each.Name) for each in drives], "pass", "pass")
    finally:
        FreeCAD.closeDocument(opened.Name)


def test_a_spreadsheet_reads_the_final_verdict(document, drives):
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", f"={drives[0].Name}.Verdict")
    stray = api.create_support(document, "BK12")
    stray.Placement.Base = Vector(0, -200, 0)
    assert_agree(document, drives, "fail", "pass")
    assert sheet.A1 == "fail"
    document.removeObject(stray.Name)
    assert_agree(document, drives, "pass", "pass")
    assert sheet.A1 == "pass"


def test_whole_drives_and_links_to_them_need_no_survey(document, drives, monkeypatch):
    surveys = []
    monkeypatch.setattr(final_verdicts, "survey", surveys.append)
    link(document, drives[0], "Copy", at(y=900))
    drives[0].Position = 10
    document.recompute()
    assert surveys == []
