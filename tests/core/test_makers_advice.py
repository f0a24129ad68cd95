"""THK's stock screws and bellows form, Thomson's advice, and the speed that every maker allows."""

import pytest
from helpers.checking import PLAIN, changed, report, steady
from pytest import approx

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.unfinished import unfinished_screws
from BallScrewWorkbench.checks.rules.speed import LOWEST_DN
from BallScrewWorkbench.reports.html.inquiry import render_inquiry

STOCK = changed(PLAIN, nut=None, screw={"stroke": None})


def says(found, words):
    return any(words in sentence for sentence in found.assumptions)


@pytest.mark.parametrize(
    ("code", "thread"),
    [
        ("BIF2005-5 RR G0 +610L C5 A", 400),
        ("BIF2505-5 RR G0 +720L C5 B", 400),
        ("BIF3206-10 RR G0 +1100L C5 B", 700),
        ("BIF3610-5 RR G0 +1830L C5 A", 1600),
        ("MBF0802-3.7 RR GT +218L C5 A", 135),
    ],
)
def test_thks_printed_codes_are_stock_screws(code, thread):
    check = report(STOCK, screw={"nut": code, "thread_length": thread})["availability"]
    assert (check.verdict, "unfinished ends" in check.message) == ("skipped", True)
    check = report(STOCK, screw={"nut": code, "thread_length": thread + 5})["availability"]
    assert (check.verdict, f"to {thread} mm" in check.remedy) == ("warn", True)


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("BIF2005-5G0+510LC5B", "lengths of 610, 710 mm"),
        ("BIF1605-5G0+510LC5B", "no stock screw B"),
        ("BIF2005-5G0+610LC3A", "only as G0 C5, G0 C7"),
    ],
)
def test_a_screw_that_is_not_stocked_warns(code, words):
    check = report(STOCK, screw={"nut": code, "thread_length": 300})["availability"]
    assert (check.verdict, words in check.message) == ("warn", True)


def test_a_stock_screw_that_would_do_is_named():
    found = report(STOCK, screw={"nut": "BIF 2005-5", "thread_length": 450})
    assert "article A, 710 mm long" in found["availability"].message.replace("\xa0", " ")


def test_every_stock_length_is_an_article_and_no_maker_is_below_the_lowest_dn():
    nuts = load_catalog().nuts
    stocked = [nut for nut in nuts if unfinished_screws(nut)]
    assert len(stocked) == 9 + 7 + 13 + 20
    for nut in stocked:
        assert {screw.length for screw in unfinished_screws(nut)} == set(nut.stock_lengths)
    assert min(nut.dn_limit for nut in nuts if nut.dn_limit) == LOWEST_DN


@pytest.mark.parametrize(("rpm", "verdict"), [(2430, "pass"), (2450, "unknown")])
def test_a_nut_without_a_speed_limit(rpm, verdict):
    assert report(PLAIN, nut={"dn_limit": None}, **steady(100, rpm))["dn_limit"].verdict == verdict


def test_thomsons_oil_example():
    nut = {"nominal_diameter": 63, "root_diameter": 56, "pitch_diameter": 63}
    values = report(PLAIN, nut=nut, checks={"temperature": 25}, **steady(100, 200)).values
    assert (values["oil_viscosity"], values["oil_grade"]) == (approx(110), 68)


def test_oversize_balls_take_four_percent():
    found = report(PLAIN, screw={"preload": "FK"})
    assert found.values["preload_force"] == approx(400)
    assert says(found, "oversize balls") and not says(found, "type FK")
    assert says(report(PLAIN, screw={"preload": "8 %"}), "type FK")
    assert not says(report(PLAIN, nut={"body": "double"}, screw={"preload": "8 %"}), "oversize")


@pytest.mark.parametrize("incline", [0, 90, -90])
def test_a_vertical_screw_is_advised_a_safety_nut(incline):
    found = report(PLAIN, screw={"incline": incline})
    assert says(found, "safety nut") == ("Safety nut" in render_inquiry(found)) == bool(incline)


def test_the_inquiry_fills_in_the_bellows_form():
    form = render_inquiry(report(PLAIN)).partition("Bellows, if wanted")[2].replace("\xa0", " ")
    assert all(words in form for words in ("900 mm", "200 mm/s", "horizontal", "Compressed length"))
