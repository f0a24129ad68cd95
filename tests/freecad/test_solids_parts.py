"""Each part alone, measured against its catalogue."""

import math
import os
import random

import FreeCAD
import pytest
from helpers.geometry import drive
from helpers.measuring import cylinders

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.kernels.freecad import build
from BallScrewWorkbench.solids.housing import housing_recipe
from BallScrewWorkbench.solids.nut import nut_recipe
from BallScrewWorkbench.solids.shaft import shaft_recipe
from BallScrewWorkbench.solids.support import support_recipe

CATALOG = load_catalog()
NUTS_A_SERIES = 4


def sizes_of(shape):
    box = shape.optimalBoundingBox(False)
    return pytest.approx((box.XLength, box.YLength, box.ZLength), abs=1e-3)


def on_circle(diameter, angles):
    turns = [math.radians(angle) for angle in angles]
    return {tuple(round(diameter / 2 * f(turn), 3) for f in (math.cos, math.sin)) for turn in turns}


@pytest.mark.parametrize("part", [*CATALOG.supports, *CATALOG.housings], ids=lambda p: p.name)
def test_supports_and_housings_are_valid_and_weigh_what_is_printed(part):
    recipe = support_recipe(part) if part.category == "support" else housing_recipe(part)
    solids = build(recipe).Solids
    assert solids and all(solid.isValid() for solid in solids)
    for hole in recipe.holes:
        axis = "y" if hole.direction[1] else "z"
        centre = tuple(round(c, 3) for c, a in zip(hole.centre, "xyz", strict=True) if a != axis)
        assert hole.centre["xyz".index(axis)] in cylinders(solids[0], axis, hole.diameter)[centre]
    if part.mass:
        mass = sum(b.density * s.Volume for b, s in zip(recipe.bodies, solids, strict=True))
        doubted = any(e.column == "mass" and e.used == e.printed for e in part.errata)
        # ATLANTA's bearing flanges repeat the masses of its solid fixing flanges.
        share = 0.15 if part.category == "housing" else 0.25 if part.body == "hub" else 0.1
        assert doubted != (abs(mass - part.mass) <= share * part.mass + 0.01), mass


def test_bk15_against_its_table():
    housing = build(support_recipe(CATALOG.support("BK15"))).Solids[0]
    assert sizes_of(housing) == (70, 48, 27)
    bolts = [(x, z) for x in (-27, 27) for z in (-6, -21)]
    assert cylinders(housing, "y", 6.6) == dict.fromkeys(bolts, (-28, 38 - 28 - 6.5))
    assert cylinders(housing, "y", 11) == dict.fromkeys(bolts, (38 - 28 - 6.5, 38 - 28))
    axial = [(x, y) for x in (-27, 27) for y in (0, -18)]
    assert cylinders(housing, "z", 5.5) == dict.fromkeys(axial, (-27, 0))


@pytest.mark.parametrize(
    ("name", "size", "hole", "across", "along"),
    [("BF12", (60, 43, 20), 6.6, 46, 10), ("EF10", (70, 43, 20), 9, 52, 10),
     ("EK20", (95, 58, 42), 11, 75, 21), ("EK4", (34, 19, 15), 4.5, 26, 7.5)],
)  # fmt: skip
def test_blocks_with_two_bolts(name, size, hole, across, along):
    housing = build(support_recipe(CATALOG.support(name))).Solids[0]
    assert sizes_of(housing) == size
    assert set(cylinders(housing, "y", hole)) == {(-across / 2, -along), (across / 2, -along)}


@pytest.mark.parametrize(("mounting", "side", "overhang"), [("A", 1, 10), ("B", -1, 12)])
def test_fk15_against_its_table(mounting, side, overhang):
    shape = build(support_recipe(CATALOG.support("FK15"), mounting))
    housing, corners = shape.Solids[0], on_circle(50, (45, 135, 225, 315))
    assert sizes_of(housing) == (52, 52, 32)
    assert cylinders(housing, "z", 40) == {(0, 0): tuple(sorted((0, 17 * side)))}
    assert set(cylinders(housing, "z", 5.5)) == corners
    counterbore = tuple(sorted((-15 * side, -9 * side)))
    assert cylinders(housing, "z", 9.5) == dict.fromkeys(corners, counterbore)
    assert housing.BoundBox.ZMin - shape.BoundBox.ZMin == pytest.approx(overhang)


def test_dsg16h_against_its_table():
    shape = build(housing_recipe(CATALOG.housing("DSG16H")))
    assert sizes_of(shape) == (52, 40, 40)
    assert set(cylinders(shape, "y", 5)) == {(x, z) for x in (-20, 20) for z in (8, 32)}
    assert set(cylinders(shape, "z", 5)) == on_circle(38, (0, 45, -45, 180, 135, -135))


@pytest.mark.parametrize(("name", "height"), [("EBA", 58), ("EBB", 44), ("EBC", 29 + 22)])
def test_din_flange_forms(name, height):
    shape = build(nut_recipe(drive(f"{name} 2005-3")))
    assert sizes_of(shape) == (58, height, 50)
    holes = on_circle(47, (0, 45, -45, 180, 135, -135))
    assert cylinders(shape, "z", 6.6) == dict.fromkeys(holes, (-10, 0))


@pytest.mark.parametrize(
    ("name", "rim", "thickness", "angle"),
    [("SFU2005-3", 29, 10, 22.5), ("SFU4010-4 A", 46.5, 14, 30)],
)
def test_port_is_in_the_rim(name, rim, thickness, angle):
    shape = build(nut_recipe(drive(name)))
    for sign, is_solid in ((1, False), (-1, True)):
        (point,) = on_circle(2 * rim - 2, [sign * angle])
        assert shape.isInside(FreeCAD.Vector(*point, -thickness / 2), 1e-6, True) == is_solid


def test_pattern_2_and_pilot():
    shape = build(nut_recipe(drive("SFU4010-4 A")))
    assert set(cylinders(shape, "z", 9)) == on_circle(78, (15, -15, 45, -45, 165, 195, 135, 225))
    assert cylinders(shape, "z", 63) == {(0, 0): (0, 16)}


@pytest.mark.parametrize(
    ("name", "settings", "size"),
    [
        ("KG 32x5 A", {}, (45, 45, 45)),
        ("R32-5B2-RSB", {}, (54, 54, 69)),
        ("R25-10B2-SSV", {}, (60, 54, 94)),
        ("Tr 30x6 hexagon", {}, (46 / math.cos(math.pi / 6), 46, 45)),
        ("BNFN 5512-7.5", {"hole_count": 6}, (147, 147, 309)),
        ("MBF 0401-3.7", {"hole_count": 2}, (24, 13, 18)),
    ],
)
def test_other_bodies(name, settings, size):
    shape = build(nut_recipe(drive(name, **settings)))
    assert shape.isValid() and sizes_of(shape) == size


def nuts_of(series):
    recipes = {}
    for nut in CATALOG.nuts:
        if (nut.maker, nut.series) == series and nut.length:
            recipe = nut_recipe(drive(nut))
            recipes[recipe.bodies] = (nut, recipe)
    distinct = list(recipes.values())
    if os.environ.get("BALLSCREW_FULL_SWEEP"):
        return distinct
    return random.Random(1).sample(distinct, min(len(distinct), NUTS_A_SERIES))


@pytest.mark.parametrize(
    "series", sorted({(nut.maker, nut.series) for nut in CATALOG.nuts if nut.length}), ids=" ".join
)
def test_nuts_are_valid(series):
    for nut, recipe in nuts_of(series):
        shape = build(recipe)
        assert len(shape.Solids) == len(recipe.bodies) and shape.isValid(), nut.name
        assert shape.BoundBox.ZLength == pytest.approx(nut.length), nut.name


def test_shaft_against_ends_j2_and_k():
    shape = build(shaft_recipe(drive(drive_stub="keyway")))
    tip = shape.BoundBox.ZMax
    assert shape.ShapeType == "Solid" and shape.isValid()
    assert shape.BoundBox.ZMin == pytest.approx(-(40 + 20))
    assert cylinders(shape, "z", 20) == {(0, 0): (0, tip - 13)}
    assert cylinders(shape, "z", 12)[0, 0][1] == -40
    assert cylinders(shape, "z", 14.3)[0, 0] == pytest.approx((tip - 4, tip - 2.85))
    keyway = cylinders(shape, "y", 4)
    assert max(z for _, z in keyway) - min(z for _, z in keyway) == 16 - 4
    assert {floor for floor, _ in keyway.values()} == {6 - 2.5}
    flats = [f.BoundBox for f in shape.Faces if f.BoundBox.YLength < 1e-6 < f.BoundBox.ZMin]
    assert sorted((round(b.YMin, 6), round(b.ZLength, 6)) for b in flats) == [(-8, 9), (8, 9)]


def test_stub_flats():
    plain, flatted = (build(shaft_recipe(drive(drive_stub=form))) for form in ("plain", "flats"))
    depth = 12 - 11.3
    segment = 36 * math.acos(1 - depth / 6) - (6 - depth) * math.sqrt(12 * depth - depth**2)
    assert flatted.isValid()
    assert plain.Volume - flatted.Volume == pytest.approx(2 * segment * 16, rel=0.02)
