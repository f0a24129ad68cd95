"""Shafts, nuts and supports that are placed one by one are checked as they are."""

import pickle

import pytest
from helpers.assemblies import LEVEL, Rotation, Vector, at, sfu, single_parts, verdicts
from helpers.documents import router

from BallScrewWorkbench import api
from BallScrewWorkbench.document.discovery.installations import find_installations, locate

FRAME = at(100, 200, 300, LEVEL)
SMALL = {"drive_end": "BK12", "far_end": "BF12"}


@pytest.fixture
def parts(document):
    return single_parts(document, frame=FRAME)


def shift(part, x=0, y=0, z=0):
    """In the part's own frame."""
    part.Placement = part.Placement.multiply(at(x, y, z))


@pytest.mark.parametrize("design", [router(), sfu(screw={"flange_toward": "far_end"})])
def test_they_check_as_their_design_does_from_any_part(document, design):
    parts = single_parts(document, design, FRAME)
    planned = api.check(design)
    for part in parts.values():
        report = api.check(part)
        assert (report.name, report.verdict) == ("Shaft", planned.verdict)
        assert report.values == pytest.approx(planned.values)
    found = find_installations(document)
    assert pickle.loads(pickle.dumps(found)) == found


def test_the_shaft_carries_the_duty_and_gravity_is_measured(document):
    parts = single_parts(document, frame=at(50, 0, 0))
    parts["shaft"].Mass = 200
    expected = api.check(router(screw={"incline": 90}, motion={"mass": 200})).values
    assert api.check(parts["nut"]).values == pytest.approx(expected)


@pytest.mark.parametrize(
    ("role", "name", "value", "words"),
    [
        ("nut", "Hand", "Left", "is left-hand; the shaft is right-hand"),
        ("nut", "NutModel", "SFU2010", "lead of 10 mm; the shaft's is 5 mm"),
        ("nut", "NutModel", "EBB 2505-3", "for a 25 mm screw; the shaft is 20 mm"),
        ("drive_support", "Model", "BK12", "needs a 12 mm journal; the shaft's is 15 mm"),
        ("drive_support", "Model", "FK15", "different journal length"),
        ("far_support", "Model", "BK15", "different journal length"),
    ],
)
def test_a_part_that_does_not_match_is_named(document, parts, role, name, value, words):
    setattr(parts[role], name, value)
    check = api.check(parts["shaft"])["parts"]
    assert (check.verdict, check.part) == ("fail", role)
    assert words in check.message
    assert parts[role].Label in check.message
    assert locate(document, "Shaft", check.part).obj is parts[role]


def test_the_ratings_are_those_of_the_parts_that_are_there(document):
    parts = single_parts(document, router(screw={"nut": "EBB 1605-4"}, supports=SMALL), FRAME)
    parts["nut"].NutModel, parts["far_support"].Model = "EPB 1605-6", "EF12"
    shift(parts["nut"], z=50)
    report = api.check(parts["shaft"])
    catalog = api.load_catalog()
    assert report["parts"].verdict == "pass"
    assert report.installation.far_end.unit == catalog.support("EF12")
    assert report.installation.design.nut.dynamic_rating == catalog.nut("EPB 1605-6").dynamic_rating
    assert report.installation.nut_length == catalog.nut("EPB 1605-6").length
    assert report.installation.thread_length == parts["shaft"].ThreadLength.Value


def test_a_longer_nut_shortens_the_travel(document):
    parts = single_parts(
        document, router(screw={"nut": "EBB 1605-4", "overrun": 0}, supports=SMALL), FRAME
    )
    parts["nut"].NutModel = "EPB 1605-6"
    longer = (
        api.load_catalog().nut("EPB 1605-6").length - api.load_catalog().nut("EBB 1605-4").length
    )
    check = api.check(parts["nut"])["stroke"]
    assert (check.verdict, check.capacity) == ("fail", pytest.approx(600 - longer))


@pytest.mark.parametrize(
    "roles", [["nut"], ["far_support"], ["drive_support", "far_support", "nut"]]
)
def test_what_is_missing_is_said(document, parts, roles):
    for role in roles:
        document.removeObject(parts[role].Name)
    check = api.check(parts["shaft"])["parts"]
    assert check.verdict == "fail"
    assert check.message.count("is missing") == len(roles)


def test_a_housing_is_held_to_its_nut(document, parts):
    housing = api.create_housing(document, "DSG20H")
    housing.Placement = parts["nut"].Placement
    assert api.check(housing)["parts"].verdict == "pass"
    shift(housing, z=7)
    assert "7.0 mm off its seat" in api.check(housing)["parts"].message
    housing.Model = "DSG16H"
    assert "does not fit the nut" in api.check(housing)["parts"].message


def test_a_support_on_a_bare_end_has_no_journal(document):
    parts = single_parts(document, router(supports={"far_end": "free"}), FRAME)
    api.create_support(document, "BF15").Placement = FRAME.multiply(at(z=660))
    report = api.check(parts["shaft"])
    assert "has no journal" in report["parts"].message
    assert report.installation.far_end.condition == "free"


def test_badly_misaligned_parts_still_belong_to_their_shaft(document, parts):
    shift(parts["far_support"], x=30, y=40)
    report = api.check(parts["far_support"])
    assert (report["parts"].verdict, report["alignment"].verdict) == ("pass", "fail")
    assert report["alignment"].demand == pytest.approx(50)
    parts["nut"].Placement = parts["nut"].Placement.multiply(
        at(rotation=Rotation(Vector(1, 0, 0), 90))
    )
    assert api.check(parts["nut"]).installation.nut_tilt == pytest.approx(90)


@pytest.mark.parametrize(
    "apart", [at(x=45), at(z=800), at(x=45, z=687, rotation=Rotation(Vector(0, 1, 0), 180))]
)
def test_screws_close_together_keep_their_own_parts(document, parts, apart):
    # A left-hand nut of this model is not listed, which is a warning.
    others = single_parts(document, router(screw={"hand": "left"}), FRAME.multiply(apart))
    assert verdicts(document) == {"Shaft": "pass", others["shaft"].Label: "warn"}
    # The neighbour's nut does not make up for a missing one.
    document.removeObject(parts["nut"].Name)
    assert verdicts(document) == {"Shaft": "fail", others["shaft"].Label: "warn"}


def test_a_part_on_no_shaft_fails_the_document_but_not_the_drive(document):
    nut = api.create_nut(document, "SFU1605")
    with pytest.raises(api.InputError, match="not on any shaft: Nut"):
        api.check_all(document)
    drive = api.create_drive(document, router())
    (report,) = api.check_all(document)
    assert (report.verdict, api.check(drive).verdict) == ("fail", "pass")
    assert locate(document, report.name, report["parts"].part).obj is nut
    with pytest.raises(api.InputError, match="not on any shaft: Nut"):
        api.check(nut)


def test_a_second_nut_is_one_too_many(document, parts):
    second = api.create_nut(document, router())
    second.Placement = FRAME.multiply(at(z=400))
    assert "one too many" in api.check(second)["parts"].message


def test_a_part_that_left_its_drive_is_found_on_the_shaft(document):
    drive = api.create_drive(document, router())
    nut, placed = drive.Nut, drive.Nut.getGlobalPlacement()
    drive.removeObject(nut)
    nut.Placement = placed
    assert verdicts(document) == {"Router X": "pass"}


def test_other_objects_are_refused(document, parts):
    with pytest.raises(api.InputError, match="Box is not a ball screw drive"):
        api.check(document.addObject("Part::Box", "Box"))


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [("Stroke", -5, "Stroke"), ("Proxy", None, "run Repair"), ("FormatVersion", 99, "format 99")],
)
@pytest.mark.parametrize("kind", ["drive", "shaft"])
def test_one_that_cannot_be_checked_is_an_error_with_its_name(document, kind, name, value, words):
    good = api.create_drive(document, router())
    bad = getattr(api, f"create_{kind}")(document, router())
    bad.Label, bad.Placement = "Y axis", at(y=500)
    setattr(bad, name, value)
    with pytest.raises(api.InputError, match=f"^Y axis.*{words}"):
        api.check_all(document)
    assert api.check(good).verdict == "pass"
