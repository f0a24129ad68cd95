"""Inferred holes and return tubes in a document. Expected sizes are the catalogue's."""

import math
from dataclasses import replace

import pytest
from helpers.assemblies import box
from helpers.documents import assert_sound
from helpers.geometry import drive as design_of
from helpers.measuring import cylinders

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.document.assembly.clearance import check_clearance
from BallScrewWorkbench.document.hole_sketch import create_hole_sketch
from BallScrewWorkbench.kernels.freecad import build
from BallScrewWorkbench.solids.nut import nut_recipe

CATALOG = load_catalog()


def undrilled(designation):
    """The row as a document of release 1 holds it."""
    nut = CATALOG.nut(designation)
    estimated = tuple(name for name in nut.estimated if not name.startswith("hole_"))
    return replace(nut, hole_count=None, hole_angle=None, hole_evidence="", estimated=estimated)


def test_an_inferred_pattern_says_so_until_the_user_replaces_it(document):
    nut = api.create_drive(document, design_of("BNF 2005-5")).Nut
    plate = box(document, "Plate", (10, 200, 200), (0, -100, -100))
    plate.Placement.Base.x = nut.getGlobalPlacement().Base.x
    sketch = create_hole_sketch(nut, plate)
    assert (nut.HoleBasis, sketch.HoleBasis, sketch.Bolt) == ("inferred", "inferred", "6 × M5")
    assert "page B-688" in nut.FlangeHoles and nut.FlangeHoles in sketch.Notes
    assert len(cylinders(nut.Shape, "z", 9.5)) == 6

    nut.getParentGeoFeatureGroup().HoleAngles = "0 100 260"
    document.recompute()
    assert (nut.HoleBasis, sketch.HoleBasis, sketch.Bolt) == ("user", "user", "3 × M5")
    assert "as set in the design" in nut.FlangeHoles and nut.FlangeHoles in sketch.Notes
    assert_sound(document)


def test_new_holes_are_offered_to_a_stored_row_and_not_imposed(document):
    drive = api.create_drive(document, design_of(undrilled("BNF 2005-5")))
    volume, place = drive.Nut.Shape.Volume, drive.Nut.Placement
    drive.touch()
    document.recompute()
    assert (drive.Nut.HoleBasis, drive.Nut.Shape.Volume) == ("unknown", volume)

    (update,) = api.find_updates(document)
    assert "hole_count – → 6" in update.describe()
    api.apply_updates(document, [update])
    holes = 6 * math.pi / 4 * (5.5**2 * (11 - 5.5) + 9.5**2 * 5.5)
    assert drive.Nut.Shape.Volume == pytest.approx(volume - holes)
    assert (drive.Nut.HoleBasis, drive.Nut.Placement) == ("inferred", place)


def test_an_update_leaves_the_users_holes_where_they_are(document):
    design = design_of(undrilled("BNF 2005-5"), hole_count=4, hole_angle=45)
    nut = api.create_drive(document, design).Nut
    key = nut.ShapeKey
    api.apply_updates(document, api.find_updates(document))
    assert api.find_updates(document) == []
    assert (nut.ShapeKey, nut.HoleBasis) == (key, "user")


@pytest.mark.parametrize(
    ("sizes", "width", "top"),
    [
        ({}, 46, 43),
        ({"tube_radius": None}, 46, 43),
        ({"tube_width": None}, 86, 43),
        ({"tube_width": 70, "tube_radius": None}, 70, 43),
        ({"tube_width": 58, "tube_radius": None}, 58.4, 43),
        ({"tube_height": 28, "tube_radius": None}, 46, 29.2),
    ],
)
def test_the_envelope_of_return_tubes(sizes, width, top):
    body, tubes = build(nut_recipe(design_of(replace(CATALOG.nut("HBN 3210-5"), **sizes)))).Solids
    bounds = tubes.optimalBoundingBox(False)
    assert tubes.isValid() and tubes.common(body).Volume == pytest.approx(0, abs=1e-6)
    found = bounds.XLength, bounds.YMax, bounds.ZMin, bounds.ZMax
    assert found == pytest.approx((width, top, 0, 98 - 15), abs=1e-3)


@pytest.mark.parametrize(("gap", "verdict"), [(48.5, "fail"), (50.2, "pass")])
def test_the_clearance_check_sees_return_tubes(document, gap, verdict):
    """The tubes reach 49 mm from the axis; the flange is turned down to 47."""
    nut = replace(CATALOG.nut("HBN 3612-5"), flange_diameter=94)
    drive = api.create_drive(document, design_of(nut, "BK25", "BF25"))
    axis = drive.Nut.getGlobalPlacement().Base
    box(document, "Table", (60, 20, 10), (axis.x + 150, -10, axis.z + gap))
    assert check_clearance(drive).verdict == verdict
