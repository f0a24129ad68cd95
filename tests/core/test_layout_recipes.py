"""What the recipes say, without building them."""

import math

import pytest
from helpers.geometry import at, drive

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.nut import Nut
from BallScrewWorkbench.catalog.support import Support
from BallScrewWorkbench.design.bolts import bolt_for, thread_diameter
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.solids.drive import drive_parts
from BallScrewWorkbench.solids.nut import nut_recipe
from BallScrewWorkbench.solids.recipe import Threaded
from BallScrewWorkbench.solids.support import support_recipe


def angles(recipe):
    return sorted(round(math.degrees(math.atan2(*h.centre[1::-1]))) % 360 for h in recipe.holes)


@pytest.mark.parametrize("thread", ["plain", "helical"])
def test_position_changes_no_recipe(thread):
    design = drive(housing="DSG20H", thread=thread)
    here, there = drive_parts(design), drive_parts(at(design, 123.4))
    assert {part.recipe for part in here} == {part.recipe for part in there}
    assert there[1].pose.origin[2] - here[1].pose.origin[2] == pytest.approx(123.4)
    threaded = [p.role for p in here if isinstance(p.recipe.bodies[0].solid, Threaded)]
    assert threaded == (["shaft", "nut"] if thread == "helical" else [])


def test_unknown_holes_are_a_marked_circle():
    recipe = nut_recipe(drive("SBN 2505-5"))
    assert recipe.holes == ()
    assert {circle.diameter for circle in recipe.circles} == {61}
    assert any("hole_count" in note for note in recipe.notes)


def test_the_user_sets_holes():
    round_flange = nut_recipe(drive("BIF 2505-5", hole_count=6, hole_angle=30))
    assert (angles(round_flange), round_flange.circles) == ([30, 90, 150, 210, 270, 330], ())
    flatted = nut_recipe(drive("WTF 2040-2", hole_count=4, hole_angle=30))
    assert angles(flatted) == [30, 150, 210, 330]


@pytest.mark.parametrize(
    ("holes", "message"),
    [
        ({"hole_count": 4}, "screw.hole_angle: the hole at 90°"),
        ({"hole_count": 4, "hole_angle": 2}, "screw.hole_count: 4 holes"),
    ],
)
def test_holes_without_room_are_refused(holes, message):
    with pytest.raises(InputError, match=message):
        nut_recipe(drive("WTF 2040-2", **holes))


def test_parts_without_sizes_say_why_they_have_no_solid():
    nut = nut_recipe(drive("BNK 2010-2.5"))
    assert nut.bodies == () and "body_diameter" in nut.notes[0]
    unit = support_recipe(Support(designation="Own", role="fixed", bore=15, body="block"))
    assert unit.bodies == () and "axis_height" in unit.notes[0]


def test_a_body_thinner_than_its_bore_is_refused():
    own = Nut(designation="Own", nominal_diameter=20, lead=5, body_diameter=20.1, length=40)
    with pytest.raises(InputError, match="body_diameter"):
        nut_recipe(drive(own))


def test_every_nut_with_a_length_has_a_body():
    for nut in load_catalog().nuts:
        assert bool(nut_recipe(drive(nut)).bodies) == bool(nut.length), nut.name


def test_mounting_holes_point_at_the_users_part():
    catalog = load_catalog()
    block = support_recipe(catalog.support("BK15")).holes
    assert {(h.face, h.direction, h.thread) for h in block} == {
        ("base", (0, -1, 0), "M6"), ("face", (0, 0, 1), "M5"),
    }  # fmt: skip
    for mounting, direction in (("A", 1), ("B", -1)):
        holes = support_recipe(catalog.support("FK15"), mounting).holes
        assert [(h.centre[2], h.direction[2]) for h in holes] == [(0, direction)] * 4


def test_bolt_sizes():
    clearance_holes = {3.4: "M3", 4.5: "M4", 6.6: "M6", 9: "M8", 14: "M12", 17.5: "M16", 26: "M24"}
    assert {hole: bolt_for(hole) for hole in clearance_holes} == clearance_holes
    assert [thread_diameter(name) for name in ("M8x1", "M2.6", "3", "?")] == [8, 2.6, 3, None]
