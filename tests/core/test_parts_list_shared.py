"""The parts list and the inquiry agree with the checks on masses, counts and loads."""

import pytest

from BallScrewWorkbench import api
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.reports.html.inquiry import render_inquiry
from BallScrewWorkbench.reports.parts_list.items import parts_list, total_mass


def gantry(screws):
    return design_from_dict({
        "screw": {"nut": "SFU2005", "stroke": 500, "housing": "DSG20H", "incline": 90},
        "supports": {"drive_end": "BK15", "far_end": "BF15"},
        "motion": {"mass": 60, "speed": 50, "acceleration": "0.5 m/s2", "screws": screws},
    })  # fmt: skip


def test_a_hollow_shaft_weighs_what_its_maker_prints():
    design = design_from_dict({
        "screw": {"nut": "BNS 1616A", "overall_length": 1000, "rotating": "nut"},
        "supports": {"drive_end": "fixed", "far_end": "fixed"},
    })  # fmt: skip
    shaft = parts_list(design)[0].mass - design.nut.mass
    assert shaft == pytest.approx(design.nut.shaft_mass, abs=1e-3)  # printed per metre
    assert shaft == pytest.approx(api.check(design).values["shaft_mass"], abs=1e-3)


def test_two_screws_need_two_of_each_part():
    single, double = parts_list(gantry(1)), parts_list(gantry(2))
    assert [item.quantity for item in double] == [2, 2, 2, 2]
    assert total_mass(double)[0] == pytest.approx(2 * total_mass(single)[0])


def test_the_inquiry_gives_the_load_on_each_screw():
    page = render_inquiry(api.check(gantry(2)))
    assert "<td>Screws that share the load</td><td>2</td>" in page
    assert "30 kg per screw, 60 kg in all" in page
    assert "309.2 N per screw" in page  # 30 kg at g + 0.5 m/s²
    assert "per screw" not in render_inquiry(api.check(gantry(1)))


def test_a_preload_that_the_maker_does_not_print_is_asked_for_as_a_range():
    design = design_from_dict({
        "screw": {"nut": "BNF 2505-5 G0", "stroke": 300},
        "supports": {"drive_end": "BK17", "far_end": "BF17"},
    })  # fmt: skip
    rating = design.nut.dynamic_rating
    asked = f"{0.05 * rating:.0f} N to {0.1 * rating:.0f} N"
    assert f"Ask for {asked}" in parts_list(design)[0].caution
    assert f"<td>Preload</td><td>{asked}</td>" in render_inquiry(api.check(design))
