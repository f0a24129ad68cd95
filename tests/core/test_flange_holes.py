"""Flange holes: where they lie, what they rest on, and how a design replaces them."""

import math
from dataclasses import replace
from itertools import combinations

import pytest

from BallScrewWorkbench.catalog.flange_holes import flange_holes, flat_sides
from BallScrewWorkbench.catalog.rows import from_row, to_row
from BallScrewWorkbench.catalog.shipped import shipped_entries
from BallScrewWorkbench.design.design import Design
from BallScrewWorkbench.design.screw import Screw, Supports
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.reports.drawing.legend import Heading
from BallScrewWorkbench.reports.drawing.marks import Text
from BallScrewWorkbench.reports.drawing.sheet import lay_out_sheet
from BallScrewWorkbench.reports.drawing.tolerances import Fits
from BallScrewWorkbench.reports.parts_list.items import parts_list
from BallScrewWorkbench.reports.parts_list.mass import recipe_mass
from BallScrewWorkbench.solids.nut import nut_recipe

FLANGED = [e.part for e in shipped_entries() if e.category == "nut" and e.part.bolt_circle]
DRILLED = [nut for nut in FLANGED if flange_holes(nut).angles]
DIN_1 = (0, 45, 135, 180, 225, 315)
RECTANGLE = (30, 150, 210, 330)
SIX = (0, 60, 120, 180, 240, 300)


def named(designation, maker="THK"):
    return next(n for n in FLANGED if (n.maker, n.designation) == (maker, designation))


def design_of(nut, **screw):
    ends = Supports(drive_end="fixed", far_end="supported")
    return Design(nut=nut, screw=Screw(nut=nut.name, stroke=200, **screw), supports=ends)


def drilled_at(design):
    centres = (hole.centre for hole in nut_recipe(design).holes)
    return tuple(round(math.degrees(math.atan2(y, x))) % 360 for x, y, _ in centres)


def misfits(nut):
    radius, hole = nut.bolt_circle / 2, nut.hole_diameter / 2
    turns = [math.radians(angle) for angle in flange_holes(nut).angles]
    centres = [(radius * math.cos(turn), radius * math.sin(turn)) for turn in turns]
    widest = max(nut.hole_diameter, nut.counterbore_diameter or 0)
    if radius + hole >= nut.flange_diameter / 2:
        yield "breaks through the rim"
    if radius - hole < max(nut.body_diameter, nut.nose_diameter or 0) / 2:
        yield "cuts the body"
    if any(s * y + hole >= nut.flat_width / 2 for _, y in centres for s in flat_sides(nut)):
        yield "breaks through a flat"
    if any(math.dist(a, b) <= widest for a, b in combinations(centres, 2)):
        yield "meets another hole"
    if (nut.counterbore_depth or 0) >= nut.flange_thickness:
        yield "has a counterbore through the flange"


def test_every_pattern_lies_inside_its_flange_and_clear_of_the_body():
    assert {nut.name: found for nut in DRILLED if (found := list(misfits(nut)))} == {}


def test_the_fit_test_sees_a_pattern_that_is_turned_the_wrong_way():
    assert list(misfits(replace(named("BLK 2020-3.6"), hole_angle=60))) == ["breaks through a flat"]


def test_every_pattern_says_what_it_rests_on():
    assert [nut.name for nut in DRILLED if not flange_holes(nut).evidence] == []


def test_a_row_with_a_hole_count_has_that_many_holes():
    counted = [nut for nut in FLANGED if nut.hole_count]
    assert [n.name for n in counted if len(flange_holes(n).angles) != n.hole_count] == []


def test_at_least_85_percent_of_the_founding_catalogues_flanges_are_drilled():
    makers = ("THK", "Thomson", "WMH Herion", "ATLANTA")
    founding = [nut for nut in FLANGED if nut.maker in makers]
    assert sum(bool(flange_holes(nut).angles) for nut in founding) >= 0.85 * len(founding) > 900


@pytest.mark.parametrize(
    ("designation", "angles", "basis"),
    [
        ("EBB 2005-3", DIN_1, "printed"),
        ("BLK 2020-3.6", RECTANGLE, "printed"),
        ("BLR 2020-3.6", SIX, "printed"),
        ("BTK 1605V-2.6", RECTANGLE, "inferred"),
        ("MBF 0802-3.7", (0, 180), "inferred"),
        ("BNF 2005-5", SIX, "inferred"),
        ("DK 2505-3", RECTANGLE, "inferred"),
        ("DK 2805-3", DIN_1, "inferred"),
        ("SBK 3620-7.6", DIN_1, "inferred"),
        ("BNS 0812A", (0, 90, 180, 270), "inferred"),
        ("SBK 2520-3.6", (), "unknown"),  # the labelled figure is of the sizes from 36 mm
        ("HBN 3210-5", (), "unknown"),  # five holes, but at no known angles
        ("JPF 2005-6", (), "unknown"),
    ],
)
def test_holes_follow_the_labels_of_the_figures(designation, angles, basis):
    nut = named(designation)
    assert (drilled_at(design_of(nut)), flange_holes(nut).basis) == (angles, basis)
    assert bool(nut_recipe(design_of(nut)).circles) == (not angles)


def test_a_sellers_pattern_is_not_called_the_makers():
    nut = replace(named("EBB 2005-3"), unverified=("hole_pattern",))
    assert "as printed by a seller" in flange_holes(nut).statement(nut)


@pytest.mark.parametrize(
    ("designation", "screw", "words", "is_caution"),
    [
        ("BLK 2020-3.6", {}, "as printed: 4 × Ø5.5 on a 50 mm bolt circle", False),
        ("BNF 2005-5", {}, "inferred: 6 × Ø5.5 on a 55 mm bolt circle", True),
        ("BNF 2005-5", {"hole_count": 4}, "as set in the design: 4 × Ø5.5", False),
    ],
)
def test_part_drawing_and_parts_list_state_the_basis(designation, screw, words, is_caution):
    design = design_of(named(designation), **screw)
    marks = lay_out_sheet(design, Fits(), Heading()).marks
    (item,) = parts_list(design)
    for text in (
        " ".join(nut_recipe(design).notes),
        " ".join(mark.text for mark in marks if isinstance(mark, Text)),
        item.caution if is_caution else item.remark,
    ):
        assert words in text
        assert ("older catalogue" in text) == (not screw)


def test_the_design_replaces_the_catalogues_holes():
    nut = named("DK 2805-3")
    assert drilled_at(design_of(nut, hole_count=4, hole_angle=40)) == (40, 140, 220, 320)
    assert drilled_at(design_of(nut, hole_angles="-30, 30, 180")) == (330, 30, 180)
    assert drilled_at(design_of(nut, hole_angles="0° 180°", hole_count=2)) == (0, 180)


@pytest.mark.parametrize(
    ("screw", "message"),
    [
        ({"hole_angles": "0 90"}, "screw.hole_angles: the hole at 90° breaks through a flat"),
        ({"hole_angles": "0 360"}, "screw.hole_angles: two holes of 6.6 mm overlap"),
        ({"hole_angles": "0 180", "hole_count": 4}, "lists 2 holes, but hole_count is 4"),
        ({"hole_angles": "0 left"}, "screw.hole_angles"),
        ({"hole_angles": "0 500"}, "screw.hole_angles must be at most 360"),
    ],
)
def test_impossible_angles_are_refused(screw, message):
    with pytest.raises(InputError, match=message):
        nut_recipe(design_of(named("DK 2805-3"), **screw))


def test_a_row_keeps_its_angles_when_stored():
    nut = named("DK 2805-3")
    assert from_row(to_row(nut)) == nut


def test_counterbores_and_port_are_cut():
    # Six holes of 6.6 with counterbores of 11 × 6.5, and an M6 port, in a flange of 12.
    cuts = nut_recipe(design_of(named("DK 2805-3"))).bodies[0].solid.tools
    depths = [
        (c.diameter, round(math.dist(c.start, c.end), 1)) for c in cuts if hasattr(c, "diameter")
    ]
    assert (depths.count((6.6, 12)), depths.count((11, 6.5))) == (6, 6)
    (port,) = (cut for cut in cuts if getattr(cut, "diameter", 0) == 6)
    assert math.degrees(math.atan2(port.end[1], port.end[0])) == pytest.approx(22.5)


def test_return_tubes_are_a_body_of_their_own_without_mass():
    nut = named("HBN 3210-5")
    with_tubes, bare = (nut_recipe(design_of(n)) for n in (nut, replace(nut, tube_height=None)))
    assert [body.name for body in with_tubes.bodies] == ["Nut", "Return tubes"]
    assert with_tubes.bodies[:1] == bare.bodies
    assert recipe_mass(with_tubes) == recipe_mass(bare)


def test_tubes_within_the_body_get_no_envelope():
    nut = replace(named("HBN 3210-5"), tube_height=20, tube_width=20, tube_radius=None)
    assert len(nut_recipe(design_of(nut)).bodies) == 1
