"""Unbranded nuts, support units and housings, and TBI's nuts."""

import pytest
from helpers.checking import report

from BallScrewWorkbench.catalog.flange_holes import flange_holes
from BallScrewWorkbench.catalog.kit_ends import is_trade
from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.layout.ends import mounts
from BallScrewWorkbench.design.layout.fitting import fitting_housings, support_pairs
from BallScrewWorkbench.errors import InputError

CATALOG = load_catalog()
NUTS = [nut for nut in CATALOG.nuts if is_trade(nut)]


def kit(nut, drive="Generic BK12", far="Generic BF12", **screw):
    return {
        "format": 1,
        "screw": {"nut": nut, **screw},
        "supports": {"drive_end": drive, "far_end": far},
        "motion": {"mass": 15, "speed": 40},
    }


def assumptions(data):
    return " ".join(report(data).assumptions)


@pytest.mark.parametrize(
    ("name", "model", "sizes"),
    [
        ("DFU1605-750mm", "Generic DFU1605-4", (28, 48, 100)),
        ("DFU01605-4 L750", "Generic DFU1605-4", (28, 48, 100)),
        ("SFNU01605-4 750 mm", "Generic SFNU1605-4", (28, 48, 45)),
        ("SFS1610-750mm", "Generic SFS1610-2.8", (28, 48, 47)),
        ("SFH01605-3.8 750mm C7", "Generic SFH1605-3.8", (28, 48, 37)),
        ("SFE1616 - 750mm", "Generic SFE1616-4", (32, 53, 38)),
        ("SFY1616-750", "Generic SFY1616-3.6", (32, 53, 45)),
        ("SFK1602-750mm", "Generic SFK1602", (25, 43, 40)),
        ("sfi1605 750mm", "Generic SFI1605-4", (30, 49, 50)),
        ("TBI SFU1605-750mm", "TBI SFU01605-4", (28, 48, 50)),
    ],
)
def test_a_sellers_name_gives_the_nut_its_length_and_the_standard_ends(name, model, sizes):
    data = kit(name, "Generic FK12", "Generic FF12")
    design = design_from_dict(data, CATALOG)
    nut = design.chosen_nut
    assert (nut.name, (nut.body_diameter, nut.flange_diameter, nut.length)) == (model, sizes)
    assert [(end.machining.length, bool(end.kit)) for end in mounts(design)] == [
        (39 + 15, True),
        (11, True),
    ]
    values = report(data).values
    assert (values["overall_length"], values["thread_length"]) == (750, 750 - 65)


def test_a_bare_name_is_thks_unit_and_a_trade_screw_says_what_to_write():
    bare = kit("SFU1605-500mm", "BK12", "BF12")
    assert design_from_dict(bare, CATALOG).drive_unit.maker == "THK"
    assert 'supports.drive_end to "Generic BK12"' in assumptions(bare)
    assert 'supports.far_end to "Generic BF12"' in assumptions(bare)
    assert "from a kit" not in assumptions(kit("SFU1605-500mm"))
    assert "from a kit" not in assumptions(kit("R16-5T3-FSI", "BK12", "BF12", stroke=300))


def test_an_unbranded_unit_is_not_said_to_have_a_maker():
    notes = assumptions(kit("DFU2505-900mm", "Generic BK15", "Generic BF15"))
    assert "the end is the catalogue's for that unit" in notes
    assert "maker of" not in notes and "unit's maker" not in notes


def test_a_trade_units_ratings_are_reported_as_estimates():
    doubts = [each for each in report(kit("SFU1605-500mm")).assumptions if "Generic BK12" in each]
    assert any("Estimated" in each and "dynamic load rating" in each for each in doubts)


@pytest.mark.parametrize(
    ("nut", "fixed", "floating"),
    [
        ("SFK0802", "Generic EK6", "Generic EF6"),
        ("SFU1204-3", "Generic BK10", "Generic BF10"),
        ("SFS1605", "Generic BK12", "Generic BF12"),
        ("TBI SFU2005", "Generic BK15", "Generic BF15"),
        ("DFU2505", "Generic BK20", "Generic BF20"),
        ("R16-5T3-FSI", "THK BK 12", "THK BF 12"),
    ],
)
def test_a_screw_is_offered_the_units_that_it_is_sold_with(nut, fixed, floating):
    first = support_pairs(CATALOG.nut(nut), CATALOG)[0]
    assert [unit.name for unit in first] == [fixed, floating]


def test_a_unit_that_does_not_fit_names_others_as_they_must_be_written():
    with pytest.raises(InputError, match="Units that fit: Generic BK12"):
        report(kit("SFU1605-500mm", "Generic BK20"))


@pytest.mark.parametrize(
    ("nut", "housing"),
    [("SFU1204-3", "DSG12H"), ("SFU1204-4", "DSG12H-24"), ("DFU1605", "DSG16H"),
     ("SFU3205-4", "DSG32H"), ("SFU4005-4", "DSG40H"), ("TBI SFU5010", "DSG50H")],
)  # fmt: skip
def test_each_size_has_its_housing(nut, housing):
    found = fitting_housings(CATALOG.nut(nut), CATALOG)
    assert [each.designation for each in found if each.series == "DSG"] == [housing]


def test_the_wrong_bore_of_a_dsg12h_names_the_right_one():
    with pytest.raises(InputError, match="Housings that fit: DSG12H-24"):
        report(kit("SFU1204-4-400mm", "Generic BK10", "Generic BF10", housing="DSG12H"))


def test_a_housings_holes_lie_within_it():
    for housing in (each for each in CATALOG.housings if each.series == "DSG"):
        assert housing.first_hole + housing.hole_pitch_along < housing.length, housing.name
        assert housing.bore < housing.hole_pitch_across < housing.width, housing.name


def test_no_nut_claims_a_makers_word_for_its_root_ratings_or_holes():
    for nut in NUTS:
        assert "root_diameter" in nut.estimated, nut.name
        assert {"dynamic_rating", "static_rating"} <= {*nut.estimated, *nut.unverified}, nut.name
        assert flange_holes(nut).basis in ("inferred", "unverified"), nut.name


def test_an_estimated_root_is_below_those_that_makers_print():
    roots = {}
    for nut in CATALOG.nuts:
        if nut.root_diameter and nut.ball_diameter and "root_diameter" not in nut.estimated:
            thread = nut.shaft_diameter, nut.lead, round(nut.ball_diameter, 1)
            roots.setdefault(thread, []).append(nut.root_diameter)
    compared = 0
    for nut in NUTS:
        printed = roots.get((nut.shaft_diameter, nut.lead, round(nut.ball_diameter, 1)), [])
        compared += bool(printed)
        assert all(nut.root_diameter <= root for root in printed), nut.name
    assert compared > 40
