"""The moving mass follows the user's bodies."""

import Part
import pytest
from helpers.assemblies import Vector, array, at, body, box, link, sfu
from helpers.documents import assert_sound, router

from BallScrewWorkbench import api
from BallScrewWorkbench.document.moving_mass import link_moving_mass

LITRE = (100, 100, 100)


@pytest.fixture
def drive(document):
    return api.create_drive(document, router())


def mass(obj):
    return obj.Mass.getValueAs("kg").Value


def test_it_follows_the_bodies_and_the_density(document, drive):
    table = box(document, "Table", (400, 250, 20))
    weighed = link_moving_mass(drive, [table], 2700, added_mass=3)
    assert mass(drive) == pytest.approx(5.4 + 3)
    table.Height = 40
    document.recompute()
    assert mass(drive) == pytest.approx(10.8 + 3)
    weighed.Density = 7850
    document.recompute()
    expected = api.check(router(motion={"mass": 31.4 + 3}))
    assert drive.LifeHours == pytest.approx(expected.values["life_hours"])
    assert_sound(document)


def test_a_carriage_that_follows_the_nut_makes_no_cycle(document, drive):
    table = box(document, "Table", LITRE)
    table.setExpression(".Placement.Base.x", "Drive.Position")
    table.setExpression("Length", "Drive.Stroke / 6")
    link_moving_mass(drive, [table], 1000)
    drive.Stroke, drive.Position = 1200, 70
    document.recompute()
    assert (mass(drive), table.Placement.Base.x) == pytest.approx((2, 70))
    assert_sound(document)


@pytest.mark.parametrize("with_elements", [True, False])
def test_links_and_arrays_count_and_nothing_counts_twice(document, drive, with_elements):
    carriage = document.addObject("App::Part", "Carriage")
    plate, block = body(document, "Plate", LITRE)
    cube = box(document, "Cube", LITRE, (500, 0, 0))
    row = array(document, cube, "Row", [at(y=200 * n) for n in range(3)], with_elements)
    large = link(document, cube, "Large")
    large.Scale = 2
    carriage.addObjects([plate, row, large])
    document.recompute()
    link_moving_mass(drive, [carriage, block, (row, "1.")], 1000)
    counted = 1 + 3 + 8 + (cube in carriage.Group)
    assert mass(drive) == pytest.approx(counted)
    row.ElementCount = 5
    document.recompute()
    assert mass(drive) == pytest.approx(counted + 2)


def test_what_a_cut_has_used_up_does_not_count(document, drive):
    carriage, cut = document.addObject("App::Part", "Carriage"), document.addObject("Part::Cut")
    cut.Base, cut.Tool = box(document, "Blank", LITRE), box(document, "Tool", (50, 100, 100))
    carriage.addObjects([cut, cut.Base, cut.Tool])
    document.recompute()
    link_moving_mass(drive, [carriage], 1000)
    assert mass(drive) == pytest.approx(0.5)


def test_a_drive_that_rides_along_is_steel_whatever_the_density(document, drive):
    rider = api.create_drive(document, router())
    link_moving_mass(drive, [rider], 1000)
    before = mass(drive)
    rider.Stroke = 1600
    document.recompute()
    assert mass(drive) - before == pytest.approx(2.466, rel=0.03)  # a metre of 20 mm bar
    assert_sound(document)


def test_a_single_shaft_takes_it_too_and_it_is_one_undo_step(document):
    shaft, cube = api.create_shaft(document, router()), box(document, "Cube", LITRE)
    first = link_moving_mass(shaft, [cube])
    assert link_moving_mass(shaft, [cube], 2700) is first
    document.undo()
    assert mass(shaft) == pytest.approx(7.85)
    document.undo()
    document.recompute()
    assert (mass(shaft), shaft.ExpressionEngine, len(document.Objects)) == (60, [], 2)


def test_bad_input_changes_nothing(document, drive):
    cube, sheet = box(document, "Cube", LITRE), document.addObject("Part::Plane", "Sheet")
    empty = document.addObject("App::Part", "Empty")
    document.recompute()
    for bodies, density, words in (
        ([cube, sheet], 7850, "Sheet has no volume"),
        ([empty], 7850, "Empty has no volume"),
        ([cube], 7.85, "Density must be between"),
        ([cube], float("nan"), "Density must be between"),
        ([], 7850, "Bodies is empty"),
    ):
        with pytest.raises(api.InputError, match=words):
            link_moving_mass(drive, bodies, density)
    assert (mass(drive), drive.ExpressionEngine) == (60, [])


def test_a_body_that_loses_its_volume_withdraws_the_verdict(document, drive):
    table = document.addObject("Part::Feature", "Table")
    table.Shape = Part.makeBox(*LITRE)
    link_moving_mass(drive, [table])
    table.Shape = Part.makePlane(10, 10, Vector())
    document.recompute()
    assert drive.Verdict == "error"
    with pytest.raises(api.InputError, match=r"Router X.*Table has no volume"):
        api.check_all(document)
    table.Shape = Part.makeBox(200, 100, 100)
    document.recompute()
    assert (drive.Verdict, mass(drive)) == ("pass", pytest.approx(15.7))
    document.removeObject("Table")
    with pytest.raises(api.InputError, match="Bodies is empty"):
        api.check(drive)


def test_a_check_takes_a_bodys_edit_that_waits_for_a_recompute(document):
    drive = api.create_drive(document, router())
    table, block = body(document, "Table", (100, 100, 100))
    api.link_moving_mass(drive, [table])
    block.Height = 200
    assert api.check(drive).installation.design.motion.mass == pytest.approx(2 * 7.85)
    block.Height = 300
    assert api.design_of(drive).motion.mass == pytest.approx(3 * 7.85)


def material(name):
    known = pytest.importorskip("Materials").MaterialManager().Materials.values()
    return next(each for each in known if each.Name == name)


def test_a_body_with_a_material_keeps_it_and_the_rest_take_the_given_density(document):
    aluminium, paint = material("Aluminum-6061-T6"), material("Gold")  # 2700 kg/m³; a look only
    drive = api.create_drive(document, sfu())
    table, _ = body(document, "Table", (100, 100, 100))
    plain, painted = (box(document, name, (100, 100, 100)) for name in ("Plain", "Painted"))
    mass = link_moving_mass(drive, [table, plain, painted], 1000)
    assert drive.Mass.Value == pytest.approx(3)
    table.ShapeMaterial, painted.ShapeMaterial = aluminium, paint
    document.recompute()
    assert drive.Mass.Value == pytest.approx(4.7)
    assert_sound(document)
    assert mass.Breakdown == [
        "Table: 2.700 kg, Aluminum-6061-T6 with 2700 kg/m³",
        "Plain: 1.000 kg, given density of 1000 kg/m³",
        "Painted: 1.000 kg, given density of 1000 kg/m³, since Gold has no usable density",
    ]
