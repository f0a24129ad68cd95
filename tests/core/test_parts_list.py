import csv
import math
from dataclasses import replace

import pytest
from helpers.sheets import design

from BallScrewWorkbench import api
from BallScrewWorkbench.reports.html.inquiry import render_inquiry
from BallScrewWorkbench.reports.parts_list.items import parts_list, total_mass
from BallScrewWorkbench.reports.parts_list.mass import recipe_mass
from BallScrewWorkbench.reports.parts_list.table import render_parts_text, write_csv
from BallScrewWorkbench.solids.recipe import Arc, Body, Cut, Cylinder, Extrude, Fuse, Recipe
from BallScrewWorkbench.solids.shapes import box, ring


def csv_rows(items, path):
    write_csv(items, path)
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_like_parts_add_up_and_keep_the_catalogues_mass():
    x, y = (design("SFU1605", "BK12", "BF12", name, housing="DSG16H") for name in "XY")
    z = design("SFU1605", "BK12", "BK12", "Z", stroke=200)
    items = parts_list(x, y, z)
    assert [(item.category, item.quantity, item.used_in) for item in items] == [
        ("screw", 2, ("X", "Y")),
        ("screw", 1, ("Z",)),
        ("support", 4, ("X", "Y", "Z")),
        ("support", 2, ("X", "Y")),
        ("housing", 2, ("X", "Y")),
    ]
    assert (items[2].order_code, items[2].mass, items[2].total_mass) == ("BK 12", 0.41, 1.64)
    assert [item.mass_basis for item in items[1:]] == [
        "computed",
        "catalogue",
        "catalogue",
        "computed",
    ]


def test_shafts_of_one_code_with_other_ends_stay_apart():
    plain, keyed = (design("SFU1605", "BK12", "BF12", drive_stub=s) for s in ("plain", "keyway"))
    first, second = parts_list(plain, keyed)[:2]
    assert first.order_code == second.order_code
    assert (first.quantity, second.quantity) == (1, 1)
    assert "keyway" in second.description


def test_a_screws_mass_is_its_shaft_and_its_nut():
    drawn = design("BIF 2505-5", "fixed", "free", thread_length=1000)
    (screw,) = parts_list(drawn)
    assert screw.mass == pytest.approx(drawn.nut.mass + drawn.nut.shaft_mass, abs=1e-3)
    assert screw.order_code.startswith("BIF2505-5")


def test_an_unknown_mass_is_never_zero(tmp_path):
    drawn = design("SFU1605", "BK12", "BF12")
    items = parts_list(replace(drawn, nut=replace(drawn.nut, body_diameter=None, mass=None)))
    row = csv_rows(items, tmp_path / "parts.csv")[0]
    assert (row["mass [kg]"], row["total_mass [kg]"], row["mass_basis"]) == ("", "", "unknown")
    assert total_mass(items) == (0.71, False)
    assert "Total of the known masses: 0.710 kg" in render_parts_text(items)


def test_what_bears_on_an_order_is_in_every_form_of_the_list(tmp_path):
    drawn = design("SFU3205", "ZARN 2068-TN", "free")
    items = parts_list(drawn)
    screw, bearing, lock_nut = csv_rows(items, tmp_path / "parts.csv")
    assert "Not verified by a maker: dynamic load rating, static load rating" in screw["caution"]
    assert "against the maker's drawing: end length." in bearing["caution"]
    assert lock_nut["caution"] == ""
    for text in (bearing["caution"], render_parts_text(items), render_inquiry(api.check(drawn))):
        assert "its own size number" in " ".join(text.split())


def test_a_bare_bearing_needs_its_lock_nut_ordered():
    items = parts_list(design("EBB 3205-4", "ZKLF 2068", "free"))
    assert [item.order_code for item in items[1:]] == ["ZKLF 2068", "ZMA 20/38"]


@pytest.mark.parametrize(
    "name",
    [
        "=1+1",
        "+1",
        "-1",
        "@SUM(A1)",
        " =1",
        "\t=1",
        "＝1",
        "1E5",
        "1-2",
        "007",
        "Mar 5",
        "September 2020",
        "TRUE",
    ],
)
def test_text_cannot_become_a_formula_number_or_date(name, tmp_path):
    items = parts_list(replace(design("SFU1605", "BK12", "BF12"), name=name))
    assert csv_rows(items, tmp_path / "parts.csv")[0]["used_in"] == f"'{name.strip()}"


@pytest.mark.parametrize(
    ("name", "written"),
    [('Maße, "Z"', 'Maße, "Z"'), ("Marker 5", "Marker 5"), ("a;=1", "a;'=1"), ("a\n=1", "a =1")],
)
def test_other_text_is_kept_in_its_cell(name, written, tmp_path):
    items = parts_list(replace(design("SFU1605", "BK12", "BF12"), name=name))
    assert csv_rows(items, tmp_path / "parts.csv")[0]["used_in"] == written


@pytest.mark.parametrize(
    ("solid", "volume"),
    [
        (ring(36, 40, 0, 50), math.pi * (20**2 - 18**2) * 50),
        (Cut(box((0, 2), (0, 3), (0, 4)), (Cylinder(2, (0, 1, 2), (2, 1, 2)),)), 24 - 2 * math.pi),
        (Fuse((box((0, 2), (0, 2), (0, 2)), box((1, 3), (0, 2), (0, 2)))), 12),
        (Extrude(((5, 0), Arc((0, 5), (-5, 0))), 0, 7, "x"), math.pi * 12.5 * 7),
        (Extrude(((5, 0), Arc((0, -5), (-5, 0))), 0, 7, "y"), math.pi * 12.5 * 7),
    ],
)  # fmt: skip
def test_computed_mass_against_closed_forms(solid, volume):
    recipe = Recipe("", (Body("", solid, (0, 0, 0), density=2.0),))
    assert recipe_mass(recipe) == pytest.approx(2 * volume, rel=0.005)
