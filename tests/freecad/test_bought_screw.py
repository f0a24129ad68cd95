"""A screw that is given by its overall length, in a document."""

import shutil

import FreeCAD
import pytest
from helpers.assemblies import LEFT, RIGHT, TOP, box, sfu
from helpers.documents import PROJECT, assert_sound

from BallScrewWorkbench import api


def tip_to_tip(shaft):
    return shaft.Shape.optimalBoundingBox().ZLength


def edit(obj, **values):
    for name, value in values.items():
        setattr(obj, name, value)
    obj.Document.recompute()
    assert_sound(obj.Document)


@pytest.fixture
def drive(document):
    return api.create_drive(document, sfu(screw={"housing": None, "overrun": 0}))


def test_until_it_is_set_the_overall_length_shows_the_shafts(drive):
    edit(drive, Stroke=500)
    assert drive.OverallLength.Value == pytest.approx(tip_to_tip(drive.Shaft))
    assert api.design_of(drive).screw.overall_length is None


def test_other_parts_change_the_travel_and_never_the_screw(drive):
    edit(drive, OverallLength=600)
    # The sellers' ends take 39 + 15 and 11 mm.
    assert (tip_to_tip(drive.Shaft), drive.ThreadLength.Value) == pytest.approx((600, 535))
    strokes = [drive.Stroke.Value]
    for change in ({"Overrun": 10}, {"NutModel": "SFU1610"}, {"HousingModel": "DSG16H"}):
        edit(drive, **change)
        strokes.append(drive.Stroke.Value)
        assert (drive.OverallLength.Value, tip_to_tip(drive.Shaft)) == pytest.approx((600, 600))
    assert strokes[1] == pytest.approx(strokes[0] - 20)
    assert strokes[2] < strokes[1]


@pytest.mark.parametrize("names", [("Stroke", "OverallLength"), ("OverallLength", "Stroke")])
def test_a_stroke_stands_beside_it_in_either_order(drive, names):
    edit(drive, **{name: {"Stroke": 600, "OverallLength": 1500}[name] for name in names})
    assert (drive.Stroke.Value, tip_to_tip(drive.Shaft)) == pytest.approx((600, 1500))
    edit(drive, OverallLength=600)
    assert (api.check(drive)["stroke"].verdict, drive.Verdict) == ("fail", "fail")
    edit(drive, Stroke=0)
    assert (drive.LengthGiven, api.check(drive)["stroke"].verdict) == ("OverallLength", "pass")
    longest = drive.Stroke.Value
    edit(drive, OverallLength=0)
    assert (drive.LengthGiven, drive.Stroke.Value) == ("Stroke", longest)


def test_it_survives_undo_saving_and_a_design_file(drive, document, tmp_path):
    document.openTransaction("Bought")
    edit(drive, OverallLength=1000, Stroke=600)
    document.commitTransaction()
    document.saveCopy(str(tmp_path / "bought.FCStd"))
    api.save_design(drive, tmp_path / "bought.toml")
    document.undo()
    assert (drive.LengthGiven, api.design_of(drive).screw.stroke) == ("Stroke", 400)
    reopened = api.design_of(FreeCAD.openDocument(str(tmp_path / "bought.FCStd")).Drive)
    for design in (reopened, api.load_design(tmp_path / "bought.toml")):
        assert (design.screw.overall_length, design.screw.stroke) == (1000, 600)


def test_a_length_in_the_nuts_name_becomes_the_overall_length(drive):
    for name, length in (("SFU1605-1500mm", 1500), ("SFU1610 C5 1000mm", 1000)):
        edit(drive, NutModel=name)
        assert (drive.Stroke.Value, tip_to_tip(drive.Shaft)) == pytest.approx((400, length))
        assert drive.OverallLength.Value == length
    edit(drive, OverallLength=800)
    assert (tip_to_tip(drive.Shaft), drive.Accuracy) == (pytest.approx(800), "C5")


def test_between_two_faces_a_bought_screw_is_not_cut_to_fit(drive, document):
    bed = box(document, "Bed", (700, 100, 20))
    faces = [(bed, face) for face in (LEFT, RIGHT, TOP)]
    edit(drive, OverallLength=600)
    with pytest.raises(api.InputError, match=r"700 mm apart, but a screw of 600 mm needs") as error:
        api.attach(drive, *faces)
    edit(bed, Length=float(str(error.value).split("needs ")[1].split()[0]))
    api.attach(drive, *faces)
    assert_sound(document)
    ends = [
        unit.Shape.transformed(drive.Placement.toMatrix()).optimalBoundingBox()
        for unit in (drive.DriveSupport, drive.FarSupport)
    ]
    assert ends[1].XMax == pytest.approx(bed.Length.Value)
    assert tip_to_tip(drive.Shaft) == pytest.approx(600)


def test_release_1s_result_becomes_an_input_that_is_not_yet_given(document, tmp_path):
    stored = PROJECT / "tests/fixtures/format-1/freecad-1.0/machine.FCStd"
    lift = FreeCAD.openDocument(str(shutil.copy(stored, tmp_path))).Drive001
    assert api.design_of(lift).screw.overall_length is None
    assert lift.getGroupOfProperty("OverallLength") == "Screw"
    assert not {"ReadOnly", "Output"} & set(lift.getPropertyStatus("OverallLength"))
    lift.OverallLength = 300
    lift.Document.recompute()
    assert tip_to_tip(lift.Shaft) == pytest.approx(300)


@pytest.mark.parametrize(("drawn", "listed"), [(1, 2), (2, 2), (3, 4)])
def test_screws_that_share_a_load_are_listed_whether_drawn_or_not(document, drawn, listed):
    for number in range(drawn):
        api.create_drive(document, sfu(motion={"screws": 2})).Placement.Base.y = 200 * number
    assert [item.quantity for item in api.parts_list(document)] == [listed] * 4


def test_what_follows_a_supports_name_is_kept_for_the_order(drive, document):
    edit(drive, DriveEnd="BK12-C5")
    edit(drive, Stroke=300)
    assert "BK 12 (C5)" in [item.order_code for item in api.parts_list(document)]


def test_a_stored_name_whose_length_was_dropped_gets_it_back(drive):
    """Release 1 kept such a name as the key of its row, and cut the screw for the stroke."""
    with drive.Proxy.writing():
        drive.CatalogRows = drive.CatalogRows.replace('"Generic SFU1605-3"', '"SFU1605-1500mm"')
        drive.NutModel = "SFU1605-1500mm"
    edit(drive)
    assert (drive.Stroke.Value, tip_to_tip(drive.Shaft)) == pytest.approx((400, 1500))
