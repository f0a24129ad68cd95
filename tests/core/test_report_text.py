"""The reports for the terminal."""

import re
from dataclasses import replace

import pytest
from helpers.reported import DESIGNS, ROUTER, report, report_with_text

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.part import Erratum
from BallScrewWorkbench.checks.run import compare_methods
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.reports.terminal import columns
from BallScrewWorkbench.reports.text import render_comparison, render_selection, render_text
from BallScrewWorkbench.reports.wording import margin, printable
from BallScrewWorkbench.selection.selector import select


def flowing(text):
    return " ".join(text.split())


def cells(text, title):
    line = next(line for line in text.splitlines() if line.startswith(f"{title}  "))
    return re.split(r" {2,}", line)[1:]


def widest(text):
    return max(map(len, text.splitlines()))


@pytest.mark.parametrize("sort", DESIGNS)
def test_every_check_and_note_shows_within_100_columns(sort):
    found = report(sort)
    text = render_text(found)
    assert text.startswith(f"{found.verdict.upper()}: {found.name}\n")
    assert widest(text) <= 100
    assert not re.search(r"\b(nan|inf|None)\b", text)
    for check in found.checks:
        if check.verdict == "skipped":
            assert check.title in flowing(text)
        else:
            assert cells(text, check.title)[0] == check.verdict.upper()
    assert all(flowing(note) in flowing(text) for note in found.assumptions)


def test_a_row_shows_the_catalogues_printed_limit():
    # THK's vertical example: 1800 rpm against 3852 rpm.
    row = cells(render_text(report("vertical")), "Critical speed")
    assert row == ["PASS", "1800", "3852", "rpm", "+53 %"]


def test_remedies_stand_before_the_table():
    found = report("failing")
    opening = flowing(render_text(found).split("\nCheck  ")[0])
    remedies = [check.remedy for check in found.checks if check.verdict == "fail"]
    assert remedies
    assert all(remedy and flowing(remedy) in opening for remedy in remedies)


def test_one_cause_of_many_unknowns_is_told_once():
    found = report("no duty")
    assert flowing(render_text(found)).count(found["life"].message) == 1


def test_the_torque_shows_without_a_motor():
    assert re.search(r"Peak torque at the motor +0\.\d+ N·m", render_text(report("passing")))


@pytest.mark.parametrize(
    ("used", "words"),
    [("420", "prints 760, but 420 is used"), ("760", "doubtful"), ("", "not used")],
)
def test_errata(used, words):
    errata = (Erratum("THK BIF 2008-5", "stiffness", "760", used, "It repeats a row."),)
    text = flowing(render_text(replace(report("passing"), errata=errata)))
    assert words in text
    assert "It repeats a row." in text


@pytest.mark.parametrize(
    "text",
    ["a\x1b[2J\x1b]0;title\x07", "a\rPASS\nPASS", "a\x9b\x08\0\u202e\ud800\u2028", "x" * 400],
)
def test_users_text_cannot_steer_the_terminal(text):
    found = report_with_text(text)
    for shown in (render_text(found), render_comparison({"standard": found})):
        assert all(line.isprintable() for line in shown.split("\n"))
        assert "\nPASS" not in shown
        assert widest(shown) <= 100


def test_ordinary_text_is_kept():
    text = "Größe 5\xa0µm, 送りねじ, محور, {name} %s"
    assert printable(text) == text
    assert text in render_text(report_with_text(text))


def test_wide_letters_keep_columns_straight():
    assert columns([["送り", "1"], ["abcd", "2"]], "<>", header=False) == ["送り  1", "abcd  2"]


@pytest.mark.parametrize(
    ("utilisation", "text"),
    [(0.25, "+75 %"), (0.001, "+99 %"), (1, "+0 %"), (1.0001, "-1 %"), (1e300, "< -9999 %")],
)
def test_a_margin_is_never_flattered(utilisation, text):
    assert margin(utilisation) == text


@pytest.mark.parametrize("sort", ["failing", "vertical", "trapezoidal", "no duty"])
def test_comparison(sort):
    reports = compare_methods(report(sort).installation)
    text = render_comparison(reports)
    assert widest(text) <= 100
    assert cells(text, "Margin") == ["Standard", "THK", "Thomson", "WMH Herion", "ATLANTA", "HIWIN"]
    assert cells(text, "Verdict") == [each.verdict.upper() for each in reports.values()]
    speeds = cells(text, "Permissible shaft speed [rpm]")
    expected = [each.values["permitted_rpm"] for each in reports.values()]
    assert list(map(float, speeds)) == pytest.approx(expected, rel=1e-3)


def selection(**motion):
    tables = {"screw": {"stroke": 600}, "motion": ROUTER["motion"] | motion}
    return select(design_from_dict(tables), load_catalog())


def test_selection_lists_its_picks_in_order():
    found = selection()
    text = render_selection(found)
    assert widest(text) <= 100
    rows = [line for line in text.splitlines() if re.match(r" ?\d+  ", line)]
    assert len(rows) == len(found.picks) > 0
    for row, pick in zip(rows, found.picks, strict=True):
        assert pick.nut in row
        assert row.endswith(margin(pick.utilisation))


def test_selection_says_what_stood_in_the_way():
    found = selection(force=5e6)
    text = flowing(render_selection(found))
    assert text.startswith("No nut passes")
    assert found.obstacles
    assert all(flowing(obstacle.message) in text for obstacle in found.obstacles)
