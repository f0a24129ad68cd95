"""Lead screws that are named by their thread, and the limits of their nuts' materials."""

import math
import tomllib

import pytest
from helpers.checking import PLAIN, changed, design, report
from pytest import approx

from BallScrewWorkbench.catalog.library import Catalog, load_catalog
from BallScrewWorkbench.catalog.nut import Nut
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.files.writing import design_to_toml
from BallScrewWorkbench.design.ordering import order_code
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.reports.parts_list.items import screw_kind

CATALOG = load_catalog()
AXIS = changed(PLAIN, nut=None, screw={"stroke": 200}, motion={"mass": 5, "speed": 20})
FLANK_CHECKS = ("surface_pressure", "static_load", "sliding_speed", "duty_cycle")


def unknown(found):
    return {name for name in FLANK_CHECKS if found[name].verdict == "unknown"}


# The roots from 10 mm are the greatest in published tables of tolerance class 7e.
@pytest.mark.parametrize(
    ("name", "starts", "root"),
    [
        ("T8x8", 4, 5.5), ("TR8x8", 4, 5.5), ("Tr8x8(P2)", 4, 5.5), ("Tr 8 × 8 P2", 4, 5.5),
        ("Tr8x2", 1, 5.5), ("Tr8x1,5", 1, 6.2), ("Tr10x2", 1, 7.5), ("Tr10x3", 1, 6.5),
        ("Tr10x4", 2, 7.5), ("tr12*6", 2, 8.5), ("Tr 20x4", 1, 15.5), ("Tr24x10 (P5)", 2, 18.5),
    ],
)  # fmt: skip
def test_the_root_follows_from_the_pitch(name, starts, root):
    nut = CATALOG.nut(name)
    assert (nut.starts, nut.root_diameter, nut.kind) == (starts, root, "trapezoidal")
    assert (nut.maker, nut.length, nut.body_diameter) == ("", None, None)


@pytest.mark.parametrize(
    "name", ["T8x8 300mm LH brass", "Tr8x8(P2)x300 left hand, brass nut", "brass T8*8-300mm-LH"]
)
def test_a_name_may_give_length_hand_and_material(name):
    found = design(AXIS, screw={"nut": name, "stroke": None})
    assert (found.screw.overall_length, found.screw.hand) == (300, "left")
    assert (found.nut.material, screw_kind(found)) == ("brass", "Trapezoidal screw Tr 8 × 8 (P2)")
    ordered = design(AXIS, screw={"nut": order_code(found), "stroke": None})
    assert (ordered.nut, ordered.screw) == (found.nut, found.screw)
    text = design_to_toml(found)
    assert "[nut]" not in text
    assert design_from_dict(tomllib.loads(text)) == found


@pytest.mark.parametrize("name", ["T8", "Tr8x8(P3)", "Tr8x0", "Tr8x8(P0)", "Tr0x2", "T8x300"])
def test_a_thread_that_does_not_exist_is_refused(name):
    with pytest.raises(InputError, match="named by its diameter and lead"):
        CATALOG.nut(name)


def test_catalogue_parts_keep_their_names():
    assert CATALOG.nut("Tr 20x4 flange").maker == "ATLANTA"
    with pytest.raises(InputError, match="ambiguous"):
        CATALOG.nut("ATLANTA Tr 20x4")
    own = Nut(designation="T8x8", nominal_diameter=8, lead=8, length=15)
    assert Catalog([own]).nut("T8x8 300mm") is own
    assert CATALOG.current(own) is None


@pytest.mark.parametrize(
    "tables",
    [
        {"screw": {"nut": "T8x8"}},
        {"nut": {"designation": "T8x8"}},
        {"nut": {"designation": "Z", "kind": "trapezoidal", "nominal_diameter": 8, "lead": 2}},
    ],
)
def test_the_shaft_is_checked_on_that_root(tables):
    given = {"designation": "Z", "kind": "trapezoidal", "nominal_diameter": 8, "lead": 8}
    stated = report(AXIS, nut=given | {"root_diameter": 5.5, "length": 20})
    found = report(AXIS, **tables)
    assert found["shaft_stress"].capacity == approx(120 * math.pi / 4 * 5.5**2, rel=0.01)
    assert found["critical_speed"].capacity == approx(stated["critical_speed"].capacity, rel=0.2)
    assert found["buckling"].verdict == "pass"


@pytest.mark.parametrize(
    ("columns", "left"),
    [
        ({"material": "bronze"}, set()),
        ({"material": "POM"}, set(FLANK_CHECKS)),
        ({"material": "POM", "permitted_pressure": 3}, {"sliding_speed"}),
        (
            {"max_sliding_speed": 500, "permitted_static_pressure": 9},
            {"surface_pressure", "duty_cycle"},
        ),
    ],
)
def test_only_a_check_without_its_limit_is_unknown(columns, left):
    assert unknown(report(AXIS, nut={"designation": "T8x8", "length": 15} | columns)) == left


def test_the_users_limits_are_used():
    limits = {"permitted_pressure": "3 MPa", "max_sliding_speed": "30 m/min"}
    found = report(AXIS, nut={"designation": "T8x8 brass", "length": 15} | limits)
    assert found["surface_pressure"].capacity == approx(3 * math.pi * 7 * 15 / 2)
    assert found["sliding_speed"].capacity == approx(30)
