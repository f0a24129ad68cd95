"""What the nut carries is swept too. Expected Positions follow from the sizes of the bodies."""

import math
import random

import Part
import pytest
from helpers.assemblies import (
    HAS_ASSEMBLY,
    TOP,
    Rotation,
    Vector,
    at,
    box,
    link,
    needs_assembly,
    sfu,
)

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.sweeping import Lump, _lump_spans, merged

AXIS = 25  # above the BK12's base; the drive runs along X for 400 mm
X = Vector(1, 0, 0)


@pytest.fixture
def drive(document):
    return api.create_drive(document, sfu())


def solid(document, name, shape):
    made = document.addObject("Part::Feature", name)
    made.Shape = shape
    document.recompute()
    return made


def hits(drive, *moving):
    found = api.check_clearance(drive, moving).hits
    return [(h.part, h.obstacle.name, round(h.start, 2), round(h.end, 2)) for h in found]


@pytest.mark.parametrize("position", [0, 150])
@pytest.mark.parametrize("thickness", [20, 0.002])
def test_a_post_in_the_way_of_the_gantry(document, drive, position, thickness):
    drive.Position = position
    gantry = box(document, "Gantry", (60, 600, 40), (20 + position, -300, 45))
    box(document, "Post", (thickness, 20, 100), (300, 200, 0))
    api.link_moving_mass(drive, [gantry])
    assert hits(drive) == [("Gantry", "Post", 220, round(280 + thickness, 2))]
    found = api.check_clearance(drive)
    assert found.swept == ("Nut", "Nut housing", "Gantry")
    assert "Nut, Nut housing, Gantry" in found.notes[0]
    assert found.hits[0].overlap.BoundBox.YMin == pytest.approx(200)


def test_it_says_when_no_carriage_was_swept_and_that_other_axes_stood_still(document, drive):
    other = api.create_drive(document, sfu())
    other.Label, other.Placement = "Other", at(y=500) * other.Placement
    _, bare, axes = api.check_clearance(drive).notes
    assert "No carriage was swept" in bare
    assert "present positions: Other." in axes


def test_a_wire_along_the_travel_is_found(document, drive):
    gantry = box(document, "Gantry", (60, 600, 40), (20, -300, 45))
    solid(document, "Wire", Part.makeCylinder(0.005, 50, Vector(300, 200, 60), X))
    assert hits(drive, gantry) == [("Gantry", "Wire", 220, 330)]


def test_a_bore_slides_on_a_rod_of_its_own_size_as_far_as_the_collar(document, drive):
    rod = Part.makeCylinder(10, 700, Vector(-50, 200, 60), X)
    bore = rod.copy()
    bore.rotate(Vector(0, 200, 60), X, 17)  # so that their facets differ
    bush = solid(document, "Bush", Part.makeBox(60, 40, 40, Vector(20, 180, 40)).cut(bore))
    guide = solid(document, "Rod", rod)
    box(document, "Bed", (700, 100, 40), (-50, 150, 0))
    assert hits(drive, bush) == []
    guide.Shape = rod.fuse(Part.makeCylinder(12, 5, Vector(400, 200, 60), X))
    assert hits(drive, bush) == [("Bush", "Rod", 320, 385)]


@pytest.mark.parametrize(
    ("bore", "expected"), [(17, []), (16, []), (15, [("Web", "Shaft", 0, 400)])]
)
def test_the_screw_must_pass_through_the_carriage(document, drive, bore, expected):
    hole = Part.makeCylinder(bore / 2, 100, Vector(0, 0, AXIS), X)
    web = solid(document, "Web", Part.makeBox(5, 80, 60, Vector(15, -40, 0)).cut(hole))
    assert hits(drive, web) == expected


def test_a_fork_passes_a_post_with_each_prong_and_a_block_swallows_a_pin(document, drive):
    gap = Part.makeBox(80, 100, 100, Vector(10, 150, 20))
    fork = solid(document, "Fork", Part.makeBox(100, 40, 140, Vector(0, 180, 0)).cut(gap))
    box(document, "Pin", (2, 2, 2), (200, 199, 60))
    assert [hit[2:] for hit in hits(drive, fork)] == [(100, 112), (190, 202)]


def test_a_ball_grazes_a_round_post(document, drive):
    ball = solid(document, "Ball", Part.makeSphere(30, Vector(0, 200, 50)))
    solid(document, "Post", Part.makeCylinder(20, 100, Vector(200, 240, 0)))
    reach = math.sqrt(50**2 - 40**2)
    ((*_, start, end),) = hits(drive, ball)
    assert (start, end) == pytest.approx((200 - reach, 200 + reach), abs=0.05)


def test_a_carried_surface_is_no_pass(document, drive):
    cover = solid(document, "Cover", Part.makePlane(50, 50, Vector(0, 100, 80)))
    found = api.check_clearance(drive, [cover])
    assert (found.verdict, found.untested) == ("unknown", ("Cover",))
    assert "was not swept" in found.reasons[0]


@pytest.mark.parametrize("is_jointed", [False, True][: 1 + HAS_ASSEMBLY])
def test_a_drive_on_the_gantry_rides_along(document, drive, is_jointed):
    bed = box(document, "Bed", (700, 700, 20), (-100, -350, -20))
    gantry = box(document, "Gantry", (80, 600, 20), (10, -300, 45))
    cross = api.create_drive(document, sfu())
    cross.Label = "Cross"
    api.attach(cross, (gantry, TOP))
    box(document, "Duct", (10, 10, 10), (300, 100, 65 + AXIS - 5))
    if is_jointed:
        assembly = api.create_assembly(document, [bed, gantry])
        api.add_ground(assembly, bed)
        api.add_to_assembly(drive, assembly, base=bed, carried=[gantry])
        api.add_to_assembly(cross, assembly, base=gantry)
    found = api.check_clearance(drive, [] if is_jointed else [gantry])
    (hit,) = found.hits  # its 16 mm shaft, whose axis is at X = 50
    assert (hit.role, hit.start, hit.end) == (
        "carried",
        pytest.approx(242, abs=0.02),
        pytest.approx(268, abs=0.02),
    )
    assert "Cross" in found.notes[0]


@needs_assembly
def test_either_twin_sweeps_the_gantry_and_the_other_housing(document, drive):
    twin = api.create_drive(document, sfu())
    twin.Label, twin.Placement = "Twin", at(y=300) * twin.Placement
    gantry = box(document, "Gantry", (60, 400, 40), (20, -50, 45))
    bed = box(document, "Bed", (700, 500, 20), (-100, -100, -20))
    assembly = api.create_assembly(document, [bed, gantry])
    for each in (drive, twin):
        api.add_to_assembly(each, assembly, base=bed, carried=[gantry])
    assert hits(drive) == hits(twin) == []
    box(document, "Post", (20, 20, 100), (300, 150, 0))
    box(document, "Stop", (10, 10, 10), (300, 325, AXIS))  # clears the flange, but not the housing
    assert hits(drive) == hits(twin)
    assert [hit[:2] for hit in hits(drive)] == [("Gantry", "Post"), ("Twin housing", "Stop")]


def test_a_helical_screw_passes_through_its_bore(document, drive):
    drive.Thread = "Helical"
    hole = Part.makeCylinder(8, 100, Vector(0, 0, AXIS), X)
    web = solid(document, "Web", Part.makeBox(5, 80, 60, Vector(15, -40, 0)).cut(hole))
    assert hits(drive, web) == []


def test_a_mirrored_link_is_swept_as_it_stands(document, drive):
    arm = box(document, "Arm", (60, 100, 40), (0, 2000, 0))
    mirrored = link(document, arm, "Mirrored", at(20, -100, 45))
    mirrored.ScaleVector = Vector(1, -1, 1)
    box(document, "Post", (2, 2, 2), (300, -150, 60))
    document.recompute()
    assert hits(drive, mirrored) == [("Mirrored", "Post", 220, 282)]


@pytest.mark.parametrize("seed", range(4))
def test_the_sweep_agrees_with_booleans_along_the_way(seed):
    chance = random.Random(seed)

    def somehow(shape, z):
        axis = Vector(*(chance.uniform(-1, 1) for _ in range(3)))
        shape.Placement = at(chance.uniform(-8, 8), 0, z, Rotation(axis, chance.uniform(0, 180)))
        return shape

    tube = somehow(Part.makeCylinder(25, 20).cut(Part.makeCylinder(18, 20)).Solids[0], 0)
    block = somehow(Part.makeBox(6, 9, 12), 50)
    spans = list(merged(list(_lump_spans(Lump(tube), Lump(block), 0, 100))))
    for shift in range(1, 100, 4):
        if all(abs(shift - end) > 0.2 for span in spans for end in span[:2]):
            overlaps = tube.translated(Vector(0, 0, shift)).common(block).Volume > 1e-6
            assert overlaps == any(span.start < shift < span.end for span in spans)
