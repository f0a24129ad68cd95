"""Nut and housing are swept over the stroke. Expected Positions come from catalogue sizes.

The SFU1605-3 is 42 long with a flange of 48 by 40 by 10. The DSG16H is 52 by 40 and 40 long.
"""

import math

import Part
import pytest
from helpers.assemblies import (
    LEVEL,
    Rotation,
    Vector,
    array,
    at,
    body,
    box,
    link,
    sfu,
    single_parts,
)
from helpers.documents import router

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.clearance import check_clearance
from BallScrewWorkbench.document.moving_mass import link_moving_mass

AXIS = 25  # above the BK12's base


@pytest.fixture
def drive(document):
    return api.create_drive(document, sfu(screw={"nut": "SFU1605-3"}))


def seat(drive):
    """Where the flange meets the housing at Position zero."""
    return drive.Nut.getGlobalPlacement().Base.x - drive.Position.Value


def hits(subject, **options):
    return [
        (h.role, h.obstacle.name, h.start, h.end) for h in check_clearance(subject, **options).hits
    ]


def test_a_bed_below_and_a_table_that_only_touches_are_clear(document, drive):
    box(document, "Bed", (700, 200, 20), (-100, -100, -20))
    box(document, "Table", (300, 200, 20), (100, -100, AXIS + 20))
    found = check_clearance(drive)
    assert (found.verdict, found.hits, found.tested) == ("pass", (), 4)


def test_a_housing_that_runs_through_the_bed(document, drive):
    box(document, "Bed", (700, 200, 20), (-100, -100, AXIS - 20 - 20 + 0.5))
    found = check_clearance(drive)
    assert {(hit.role, hit.start, hit.end) for hit in found.hits} == {
        ("nut", 0, 400),
        ("housing", 0, 400),
    }
    assert "Nut housing hits Bed from Position 0.0 to 400.0 mm." in [h.message for h in found.hits]
    assert found.hits[0].overlap.optimalBoundingBox().ZLength == pytest.approx(0.5, abs=1e-3)


@pytest.mark.parametrize("position", [0, 333])
def test_a_foil_is_found_to_the_hundredth(document, drive, position):
    drive.Position = position
    document.recompute()
    # Beside the flange, which reaches 24 to the side; the housing reaches 26.
    box(document, "Foil", (0.01, 10, 10), (seat(drive) + 207.3, 25, AXIS))
    assert hits(drive) == [("housing", "Foil", pytest.approx(167.3), pytest.approx(207.31))]


@pytest.mark.parametrize(("toward", "span"), [("drive_end", (200, 215)), ("far_end", (190, 205))])
def test_only_the_flange_hits_what_the_body_clears(document, toward, span):
    drive = api.create_drive(document, sfu(screw={"housing": "", "flange_toward": toward}))
    box(document, "Stop", (5, 10, 4), (seat(drive) + 200, 20, AXIS - 2))
    assert hits(drive) == [("nut", "Stop", *map(pytest.approx, span))]


def test_one_part_that_is_hit_twice_and_what_lies_past_the_stroke(document, drive):
    ribs = document.addObject("Part::Feature", "Ribs")
    corners = [Vector(seat(drive) + x, 25, AXIS) for x in (100, 300, 440)]
    ribs.Shape = Part.Compound([Part.makeBox(10, 10, 10, corner) for corner in corners])
    assert [hit[2:] for hit in hits(drive)] == [(60, 110), (260, 310)]


def test_what_moves_with_the_nut_does_not_count(document, drive):
    bracket = box(document, "Bracket", (10, 10, 10), (seat(drive) + 30, 20, AXIS))
    assert hits(drive) != []
    assert hits(drive, moving=[bracket]) == []
    link_moving_mass(drive, [bracket])
    assert hits(drive) == []
    array(document, bracket, "Copies", [at(seat(drive) + 300, 25, AXIS)], with_elements=False)
    assert [hit[:2] for hit in hits(drive)] == [
        ("housing", "Copies [0]"),
        ("carried", "Copies [0]"),
    ]


def test_hidden_and_linked_parts_count_but_used_up_ones_do_not(document, drive):
    x = seat(drive)
    cut = document.addObject("Part::Cut", "Bridge")
    cut.Base = box(document, "Blank", (10, 100, 100), (x + 100, -50, -10))
    cut.Tool = box(document, "Opening", (10, 60, 60), (x + 100, -30, -10))
    post = box(document, "Post", (10, 10, 10), (x + 200, 25, AXIS))
    post.Visibility = False
    array(document, post, "Posts", [at(x + 300, 25, AXIS), at(x + 300, 90, AXIS)], False)
    link(document, post, "Mirrored", at(x + 380, -25, AXIS)).ScaleVector = Vector(1, -1, 1)
    document.recompute()
    assert [hit[1] for hit in hits(drive)] == ["Post", "Posts [0]", "Mirrored"]


def test_a_cloned_body_still_counts_but_the_blank_of_a_shell_does_not(document, drive):
    post, _ = body(document, "Post", (10, 10, 10), (seat(drive) + 100, 25, AXIS))
    copy = document.addObject("PartDesign::Body", "Copy")
    copy.newObject("PartDesign::FeatureBase", "Clone").BaseFeature = post
    copy.Placement = at(y=900)
    shell = document.addObject("Part::Thickness", "Tunnel")
    blank = box(document, "Blank", (10, 100, 100), (seat(drive) + 300, -50, -20))
    shell.Faces, shell.Value = (blank, ["Face1", "Face2"]), 2
    document.recompute()
    assert [hit[1] for hit in hits(drive)] == ["Post"]


def test_single_parts_at_any_angle(document):
    frame = at(30, 40, 50, Rotation(Vector(1, 2, 3), 50).multiply(LEVEL))
    parts = single_parts(document, sfu(), frame)
    stop = box(document, "Stop", (10, 10, 10))
    stop.Placement = parts["housing"].Placement.multiply(at(25, 0, 140))
    assert hits(parts["nut"]) == [("housing", "Stop", pytest.approx(100), pytest.approx(150))]


def test_a_rotating_nut_sweeps_its_flats_round(document):
    drive = api.create_drive(document, sfu(screw={"housing": ""}))
    box(document, "Cover", (100, 100, 5), (200, -50, AXIS + math.floor((20 + 24) / 2)))
    assert hits(drive) == []
    drive.Rotating = "Nut"
    assert [hit[:2] for hit in hits(drive)] == [("nut", "Cover")]


def test_a_surface_in_the_way_is_no_pass(document, drive):
    document.addObject("Part::Plane", "Sheet").Placement = at(200, 0, AXIS + 15)
    document.recompute()
    found = check_clearance(drive)
    assert (found.verdict, found.untested) == ("unknown", ("Sheet",))


def test_a_nut_without_dimensions_is_refused(document):
    design = router(screw={"nut": "BNK1616-3.6"}, supports={"drive_end": "BK12", "far_end": "BF12"})
    with pytest.raises(api.InputError, match="cannot be swept"):
        check_clearance(api.create_drive(document, design))
