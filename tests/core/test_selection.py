from collections import Counter
from dataclasses import replace

import pytest
from helpers.checking import ROUTER, changed, design

from BallScrewWorkbench.catalog.din_flange import din_flange_of
from BallScrewWorkbench.catalog.library import Catalog, load_catalog
from BallScrewWorkbench.checks.run import run_checks
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.files.writing import design_to_dict
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.selection.selector import select

pytestmark = pytest.mark.filterwarnings("error")
CATALOG = load_catalog()
# Without the blocks that are as strong as a bare bearing.
LIGHT_UNITS = Catalog(p for p in CATALOG.parts if p.maker not in ("HIWIN", "TBI", "Generic"))
DUTY = changed(ROUTER, screw={"nut": None}, supports=None, motion={"cycles_per_minute": None})
SLOW = {"speed": 10, "force": 5000, "cycles_per_minute": 0.05}


def picked(**filters):
    return [pick.design.nut for pick in select(design(DUTY), CATALOG, **filters).picks]


def test_picks_pass_by_the_names_that_they_print_smallest_first():
    selection = select(design(DUTY), CATALOG)
    assert len(selection.picks) == 20 and selection.more and not selection.obstacles
    sizes = [row["nominal_diameter"] for row in selection.to_list()]
    assert sizes == sorted(sizes)
    for row in selection.to_list():
        named = design(
            DUTY,
            screw={key: row[key] for key in ("nut", "kind")},
            supports={key: row[key] for key in ("drive_end", "far_end")},
        )
        found = run_checks(install(named))
        assert found.verdict == "pass"
        assert found[row["governing"]].utilisation == row["utilisation"]
        assert row["margin"] == 1 - row["utilisation"]


def test_a_pick_is_a_complete_design():
    pick = select(design(DUTY), CATALOG, limit=1).picks[0]
    assert design_from_dict(design_to_dict(pick.design)) == pick.design


def test_every_nut_answers_to_the_name_and_kind_that_a_pick_prints():
    assert all(CATALOG.nut(nut.name, nut.kind) is nut for nut in CATALOG.nuts)


def test_filters():
    assert {nut.maker for nut in picked(maker="herion", limit=3)} == {"WMH Herion"}
    assert {(n.series, n.lead) for n in picked(series="sfu", lead="5 mm", limit=3)} == {("SFU", 5)}
    assert {nut.kind for nut in picked(kind="rolled", limit=3)} == {"rolled"}
    assert all(map(din_flange_of, picked(din_flange=True, limit=3)))
    sizes = {
        nut.nominal_diameter for nut in picked(series="EBB", min_diameter=20, max_diameter="2.5 cm")
    }
    assert sizes == {20, 25}
    with pytest.raises(InputError, match="THK"):
        picked(maker="TKH")


def test_named_supports_and_housing_are_kept():
    named = design(ROUTER, screw={"housing": "DSG20H"})
    picks = select(named, CATALOG, limit=None).picks
    assert {(p.drive_end, p.far_end) for p in picks} == {("THK BK 15", "THK BF 15")}
    assert {pick.design.nut.body_diameter for pick in picks} == {36}
    assert "THK EBB 2005-3" in [pick.nut for pick in picks]


def test_a_left_hand_thread_is_picked_only_where_it_is_made():
    left = design(DUTY, screw={"hand": "left"})
    assert {pick.design.nut.hand for pick in select(left, CATALOG, limit=5).picks} <= {
        "",
        "both",
        "left",
    }
    assert not select(left, CATALOG, maker="ATLANTA", kind="rolled").tried


def test_warnings_are_picked_only_when_nothing_passes_without():
    between = design(DUTY, screw={"stroke": 850})
    only = select(between, CATALOG, series="EBB", max_diameter=20).picks
    assert {pick.verdict for pick in only} == {"warn"}
    assert {pick.verdict for pick in select(between, CATALOG, series="EBB").picks} == {"pass"}


@pytest.mark.parametrize(
    ("tables", "obstacle"),
    [
        ({"screw": {"stroke": 6000}, "motion": {"speed": 3000}}, "critical_speed"),
        ({"motor": {"peak_torque": 0.05}}, "peak_torque"),
        ({"checks": {"temperature": 120}}, "temperature"),
    ],
)
def test_says_what_stood_in_the_way(tables, obstacle):
    selection = select(design(DUTY, **tables), CATALOG)
    assert selection.to_list() == []
    assert selection.obstacles[0].id == obstacle
    assert selection.obstacles[0].count > selection.tried / 2
    assert "The closest to passing is" in selection.obstacles[0].message


def test_a_nut_with_missing_data_is_never_picked():
    nut = replace(CATALOG.nut("EBB 2005-3"), dynamic_rating=None)
    selection = select(design(DUTY), Catalog([nut, *CATALOG.supports]))
    assert not selection.picks
    assert "dynamic_rating" in selection.obstacles[0].message


@pytest.mark.parametrize(
    ("tables", "field"),
    [
        ({"motion": {"cycles_per_minute": 99}}, "cycles_per_minute"),
        ({"motion": None}, r"motion\.speed"),
        ({"screw": {"stroke": None}}, r"screw\.stroke"),
    ],
)
def test_selection_needs_a_duty_and_a_stroke(tables, field):
    with pytest.raises(InputError, match=field):
        select(design(DUTY, **tables), CATALOG)


def bearings(picks):
    return [pick.design.drive_unit.body == "bearing" for pick in picks]


def test_housed_units_come_before_a_slightly_thinner_screw_in_a_bare_bearing():
    lift = design(
        DUTY,
        screw={"stroke": 400, "incline": 90},
        motion={"mass": 150, "speed": 100, "force": 0, "resistance": 0},
    )
    selection = select(lift, LIGHT_UNITS, limit=3)
    assert not any(bearings(selection.picks))
    assert "18 mm also passes, but only with a bare bearing" in selection.notes[0]
    every = select(lift, LIGHT_UNITS, max_diameter=20, limit=None).picks
    assert bearings(every)[0] and "bare" in every[0].remarks[0]


def test_a_bare_bearing_is_picked_where_no_unit_holds_and_says_so():
    # 9 kN on 2.5 times the safety is more than any unit for a screw up to 32 mm permits.
    press = design(DUTY, motion=SLOW | {"force": 9000}, checks={"life_hours": 500})
    picks = select(press, LIGHT_UNITS, max_diameter=32, limit=3).picks
    assert all(bearings(picks)) and all("bare" in pick.remarks[0] for pick in picks)
    assert all(pick.design.far_unit.dynamic_rating for pick in picks)


def test_the_list_spreads_over_sizes_and_says_what_stops_a_smaller_screw():
    selection = select(design(DUTY), CATALOG)
    nuts = [pick.design.nut for pick in selection.picks]
    assert max(Counter(nut.nominal_diameter for nut in nuts).values()) == 5
    assert nuts[0].flange_diameter and nuts[0].lead <= nuts[0].nominal_diameter
    assert "SFU" in {nut.series for nut in nuts}
    (note,) = select(design(DUTY, screw={"stroke": 850}), CATALOG, series="EBB", limit=1).notes
    assert note.startswith("Of the smaller screws")
    assert len(picked(min_diameter=25, max_diameter=25, limit=8)) == 8


def test_no_rolled_screw_is_picked_for_a_class_that_takes_grinding():
    picks = select(design(DUTY, screw={"accuracy": "C3"}), CATALOG, min_diameter=16, limit=5).picks
    assert {pick.kind for pick in picks} == {"ground"}


def test_units_without_the_stub_that_is_asked_for_are_not_tried():
    keyed = design(DUTY, screw={"drive_stub": "keyway"}, motion={"force": 50_000})
    obstacles = select(keyed, CATALOG, series="HBN").obstacles
    assert obstacles and not any("keyway" in obstacle.message for obstacle in obstacles)
