"""The parts together: nothing overlaps, and every bearing sits on its journal."""

from itertools import product

import FreeCAD
import pytest
from helpers.geometry import at, drive
from helpers.measuring import cylinders, overlaps

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.design.layout.fitting import support_fits
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.poses import resting_pose
from BallScrewWorkbench.kernels.freecad import build, placement
from BallScrewWorkbench.solids.drive import drive_parts

CATALOG = load_catalog()
MOUNTED = [
    (unit, mounting)
    for unit in CATALOG.supports
    for mounting in ("AB" if unit.body == "flange" else "A")
]


def solids_of(design):
    solids = {}
    for part in drive_parts(design):
        shape = build(part.recipe)
        shape.Placement = placement(part.pose)
        for body, solid in zip(part.recipe.bodies, shape.Solids, strict=True):
            solids[part.role, body.name] = solid
    return solids


def thickest_nut(unit):
    """Its shoulder comes nearest to the housing."""
    fitting = (n for n in CATALOG.nuts if n.length and support_fits(unit, n))
    return max(fitting, key=lambda nut: nut.shaft_diameter)


@pytest.mark.parametrize(("unit", "mounting"), MOUNTED, ids=lambda v: getattr(v, "name", v))
def test_each_unit_sits_on_its_shaft_end(unit, mounting):
    design = drive(
        thickest_nut(unit), "fixed", unit, {"far_mounting": mounting},
        stroke=10, overrun=0, position=10, rotating="nut",
    )  # fmt: skip
    solids = solids_of(design)
    shaft = solids["shaft", "Shaft"]
    assert shaft.isValid() and all(solid.isValid() for solid in solids.values())
    assert overlaps(solids) == []
    journal = cylinders(shaft, "z", unit.bore)[0, 0]
    seats = [
        cylinders(solid, "z", unit.bore)[0, 0]
        for (_, name), solid in solids.items()
        if "bearing" in name.lower() or (unit.body == "clamp" and name == "Housing")
    ]
    front, back = min(seat[0] for seat in seats), max(seat[1] for seat in seats)
    assert front == pytest.approx(journal[0] + (unit.spacer_length or 0), abs=1e-3)
    assert back <= shaft.BoundBox.ZMax + 1e-3
    assert (front + back) / 2 == pytest.approx(install(design).far_end.station, abs=1e-3)


@pytest.mark.parametrize(
    ("ends", "flange_toward"),
    list(product([("BK12", "BF12"), ("FK12", "FK12"), ("EK12", "free")], ["drive_end", "far_end"])),
)
def test_nut_and_housing_clear_the_units_over_the_whole_thread(ends, flange_toward):
    design = drive(
        "SFU1604-3", *ends, {"drive_mounting": "B"},
        stroke=50, overrun=0, housing="DSG16H", flange_toward=flange_toward,
    )  # fmt: skip
    for position in (0, 50):
        solids = solids_of(at(design, position))
        outer = {key: s for key, s in solids.items() if key[1] in ("Shaft", "Nut", "Housing")}
        assert overlaps(outer) == []
    nut_holes = cylinders(solids["nut", "Nut"], "z", 5.5)
    assert set(cylinders(solids["housing", "Housing"], "z", 5)) == set(nut_holes)
    assert solids["housing", "Housing"].BoundBox.YMax == pytest.approx(20)


def test_a_lubricator_fills_the_fitted_length():
    design = drive("BIF 2505-5", "BK17", "BF17", lubricator=True, wiper="WW", overrun=0)
    boxes = [solid.BoundBox for (role, _), solid in solids_of(design).items() if role == "nut"]
    installed = install(design)
    ends = (min(box.ZMin for box in boxes), max(box.ZMax for box in boxes))
    start = installed.thread_start
    assert ends == pytest.approx((start, start + installed.nut_length))


def test_a_level_drive_stands_on_its_mounting_faces():
    design = drive()
    for key, solid in solids_of(design).items():
        solid.Placement = placement(resting_pose(design)).multiply(solid.Placement)
        lowest = solid.optimalBoundingBox(False).ZMin
        assert lowest == pytest.approx(0, abs=1e-6) if key[1] == "Housing" else lowest > 0


def test_a_nut_driven_past_its_stroke_does_overlap():
    assert (("nut", "Nut"), ("far_support", "Housing")) in overlaps(solids_of(drive(position=625)))


@pytest.mark.parametrize("flange_toward", ["drive_end", "far_end"])
@pytest.mark.parametrize(
    ("hand", "rotating"), [("right", "shaft"), ("left", "shaft"), ("left", "nut")]
)
def test_a_trapezoidal_nut_meshes_with_its_shaft(hand, rotating, flange_toward):
    design = drive(
        "Tr 20x4 flange", "BK12", "BF12", stroke=10, position=3.3, thread="helical", hand=hand,
        rotating=rotating, flange_toward=flange_toward,
    )  # fmt: skip
    solids = solids_of(design)
    shaft, nut = solids["shaft", "Shaft"], solids["nut", "Nut"]
    # Along the flank diameter, the ridges of shaft and nut take turns.
    for step in range(4):
        point = FreeCAD.Vector(0, 9, install(design).nut_station + step)
        assert shaft.isInside(point, 1e-6, True) != nut.isInside(point, 1e-6, True)
