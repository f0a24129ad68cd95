"""Drives and parts are found through links, arrays and containers, and each counts once."""

import FreeCAD
import pytest
from helpers.assemblies import (
    LEVEL,
    Rotation,
    Vector,
    array,
    at,
    link,
    places,
    single_parts,
    verdicts,
)
from helpers.documents import in_fresh_freecad, router

from BallScrewWorkbench import api
from BallScrewWorkbench.document.discovery.installations import (
    find_installations,
    installation_for,
    locate,
)
from BallScrewWorkbench.document.discovery.survey import survey

LIGHT = router(checks={"allow_back_driving": True}, motion={"mass": 10})  # it passes upright too


@pytest.fixture
def drive(document):
    return api.create_drive(document, router())


def inclines(document):
    return {each.name: each.installation.incline for each in api.check_all(document)}


def test_a_link_to_a_drive_is_checked_where_the_link_is(document, drive):
    upright = link(document, drive, "Upright", at(y=300))
    assert inclines(document) == {"Router X": 0, "Upright": 90}
    assert api.check(upright).values == pytest.approx(
        api.check(router(screw={"incline": 90})).values
    )
    assert api.check(drive.Nut).name == "Router X"
    assert installation_for(upright, "Nut.Face1").design.name == "Upright"
    assert len(survey(document).parts) == 8


@pytest.mark.parametrize("with_elements", [True, False])
def test_each_element_of_an_array_is_a_drive(document, drive, with_elements):
    pair = array(document, drive, "Pair", [at(y=300), at(y=600, rotation=LEVEL)], with_elements)
    document.recompute()
    assert inclines(document) == {"Router X": 0, "Pair [0]": 90, "Pair [1]": 0}
    nut = locate(document, "Pair [1]", "nut")
    assert (nut.root, nut.subname, nut.placement.Base.y) == (pair, "1.Nut.", pytest.approx(600))
    assert installation_for(pair, "1.Nut.").incline == 0
    with pytest.raises(api.InputError, match=r"several drives: Pair \[0\], Pair \[1\]"):
        api.check(pair)


def test_nested_containers_and_links_to_them(document):
    outer, inner = (document.addObject("App::Part", name) for name in ("Outer", "Inner"))
    folder = document.addObject("App::DocumentObjectGroup", "Folder")
    outer.addObject(inner)
    inner.addObject(folder)
    parts = single_parts(document, LIGHT, at(rotation=LEVEL))
    folder.addObjects([parts["shaft"], parts["nut"], parts["drive_support"]])
    inner.Placement = at(5, 6, 7)
    outer.addObject(parts["far_support"])
    parts["far_support"].Placement = inner.Placement.multiply(parts["far_support"].Placement)
    outer.Placement = at(rotation=Rotation(Vector(0, 1, 0), -30))
    link(document, outer, "Copy", at(y=900))
    assert inclines(document) == {"Shaft": 30, "Copy / Shaft": 0}
    assert set(verdicts(document).values()) == {"pass"}
    assert installation_for(outer, "Inner.Folder.Nut.Face1").incline == 30
    assert api.check(parts["nut"]).name == api.check(outer).name == "Shaft"


@pytest.mark.parametrize("frame", [at(), at(y=40, rotation=LEVEL)])
@pytest.mark.parametrize("is_shown", [True, False])
def test_originals_at_the_origin_only_feed_their_links(document, frame, is_shown):
    parts = single_parts(document, LIGHT)
    for role, placed in places(router(), frame).items():
        link(document, parts[role], f"Placed_{role}", placed)
        parts[role].Visibility = is_shown
    assert verdicts(document) == {"Placed_shaft": "pass"}
    assert [each.is_linked for each in survey(document).parts] == [True] * 4
    assert api.check(parts["nut"]).name == "Placed_shaft"


def test_originals_that_make_up_a_screw_count_beside_their_links(document):
    parts = single_parts(document, LIGHT, at())  # shaft and fixed unit lie at the origin
    for role, placed in places(router(), at(x=300)).items():
        link(document, parts[role], f"Second_{role}", placed)
    assert verdicts(document) == {"Shaft": "pass", "Second_shaft": "pass"}
    assert len(survey(document).parts) == 8


def test_a_hidden_drive_is_left_out_only_if_it_is_linked_and_was_never_moved(document, drive):
    drive.Visibility = False
    assert list(verdicts(document)) == ["Router X"]
    link(document, drive, "Placed", at(y=300))
    (report,) = api.check_all(document)
    assert report.name == "Placed"
    assert any("Router X is only the source of links" in note for note in report.assumptions)
    assert api.check(drive).installation.incline == 0
    drive.Placement.Base += Vector(0, -100, 0)
    assert list(verdicts(document)) == ["Router X", "Placed"]


def test_links_to_a_drives_parts_take_its_duty(document, drive):
    drive.Visibility, drive.Mass = False, 90
    own = (drive.Shaft, drive.Nut, drive.DriveSupport, drive.FarSupport)
    for part, placed in zip(own, places(router(), at(y=300)).values(), strict=True):
        link(document, part, f"Placed{part.Name}", placed)
    (report,) = api.check_all(document)
    expected = api.check(router(screw={"incline": 90}, motion={"mass": 90}))
    assert report.values == pytest.approx(expected.values)


@pytest.mark.parametrize(
    ("scale", "word"), [((-1, 1, 1), "mirrored"), ((1, 1, -1), "mirrored"), ((2, 2, 2), "scaled")]
)
def test_a_scaled_or_mirrored_link_fails(document, drive, scale, word):
    whole = link(document, drive, "Whole", at(y=300))
    whole.ScaleVector = Vector(*scale)
    assert f"Whole is {word}" in api.check(whole)["parts"].message
    parts = single_parts(document, frame=at(y=900))
    nut = link(document, parts["nut"], "OneNut", parts["nut"].Placement.multiply(at(z=200)))
    nut.ScaleVector, parts["nut"].Placement = Vector(*scale), at()
    check = api.check(parts["shaft"])["parts"]
    assert (check.verdict, check.part) == ("fail", "nut")
    assert f"OneNut is {word}" in check.message


def test_instances_with_one_label_get_names_of_their_own(document, drive):
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    settings.SetBool("DuplicateLabels", True)
    try:
        link(document, drive, "Twin", at(y=300)).Label = drive.Label
    finally:
        settings.RemBool("DuplicateLabels")
    assert inclines(document) == {"Router X": 0, "Router X (2)": 90}
    assert locate(document, "Router X (2)").root.Name == "Twin"


def test_links_to_another_file_and_to_one_that_is_gone(document, drive, tmp_path):
    drive.Mass, drive.AllowBackDriving = 12, True
    document.recompute()
    document.saveAs(str(tmp_path / "library.FCStd"))
    machine = FreeCAD.newDocument("Machine")
    machine.saveAs(str(tmp_path / "machine.FCStd"))
    own = (drive.Shaft, drive.Nut, drive.DriveSupport, drive.FarSupport)
    for part, placed in zip(own, places(router(), at()).values(), strict=True):
        link(machine, part, f"Placed{part.Name}", placed)
    link(machine, drive, "Whole", at(y=300))
    assert verdicts(machine) == {"PlacedShaft": "pass", "Whole": "pass"}
    machine.removeObject("Whole")
    machine.recompute()
    machine.save()
    script = """
        import os
        from BallScrewWorkbench import api
        path = folder + "/machine.FCStd"
        (report,) = api.check_all(FreeCAD.openDocument(path))
        result = [report.verdict, report.installation.design.motion.mass]
        for name in list(FreeCAD.listDocuments()):
            FreeCAD.closeDocument(name)
        os.remove(folder + "/library.FCStd")
        try:
            api.check_all(FreeCAD.openDocument(path))
        except api.InputError as error:
            result.append(str(error))
    """
    verdict, mass, error = in_fresh_freecad(script, folder=tmp_path)
    assert (verdict, mass) == ("pass", 12)
    assert error.startswith("PlacedShaft links to something that is missing")


def test_fifty_drives_are_told_apart(document, drive):
    drive.Visibility = False
    array(document, drive, "Row", [at(y=100 * (n + 1)) for n in range(50)], with_elements=False)
    assert len(survey(document).parts) == 200
    assert len({each.design.name for each in find_installations(document)}) == 50
    assert locate(document, "Row [49]", "shaft").placement.Base.y == pytest.approx(5000)
