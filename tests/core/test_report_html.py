"""The HTML report, read back as a tree."""

import random
import re
from dataclasses import replace
from functools import cache
from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pytest
from helpers.reported import DESIGNS, ROUTER, report, report_of, report_with_text

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.checks.curves import Curve, Line, Mark
from BallScrewWorkbench.checks.formula import symbols_of
from BallScrewWorkbench.checks.result_values import VALUES
from BallScrewWorkbench.checks.run import run_checks
from BallScrewWorkbench.design.criteria import METHODS
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.poses import lay_out
from BallScrewWorkbench.design.ordering import order_code
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.reports.html.formula_symbols import explained_symbols
from BallScrewWorkbench.reports.html.page import render_html, write_html
from BallScrewWorkbench.reports.html.plots import plot
from BallScrewWorkbench.reports.html.sketch import sketch, spread

DUTY_PLOTS = ["Axial load", "Screw speed", "Motor torque"]
SHAFT_PLOTS = ["Permissible speed", "Axial stiffness", "First bending mode, from the beam model"]


def tree(page):
    """But for its doctype and meta elements the page is XML, so a strict parser can read it."""
    return ElementTree.fromstring(re.sub(r"<meta [^>]*>|<!DOCTYPE html>", "", page))


def words(element):
    return " ".join("".join(element.itertext()).split())


@cache
def page(sort):
    return tree(render_html([report(sort)]))


def section(root, heading):
    return next(each for each in root.iter("section") if each[0].text == heading)


def rows(element):
    return {words(row[0]): [words(cell) for cell in row[1:]] for row in element.iter("tr")}


def assert_sound(text):
    root = tree(text)
    assert not re.search(r"\b(nan|inf|None)\b", text)
    ids = [each.get("id") for each in root.iter() if each.get("id")]
    assert len(ids) == len(set(ids))
    assert {link.get("href") for link in root.iter("a")} <= {f"#{each}" for each in ids}
    assert not re.search(r"<script|<link|<img|src=|url\(|@import", text)


@pytest.mark.parametrize("sort", DESIGNS)
def test_the_page_stands_alone_and_holds_the_whole_report(sort):
    found, root = report(sort), page(sort)
    assert_sound(ElementTree.tostring(root, encoding="unicode"))
    article = root.find("body/article")
    banner = article.find("div")
    assert words(banner).startswith(found.verdict.upper())
    assert list(article).index(banner) < list(article).index(article.find("section"))
    calculations = words(section(root, "Calculations"))
    for check in found.checks:
        assert check.message in calculations
        assert check.method in calculations or check.verdict == "skipped"
        for line in f"{check.formula}\n{check.worked}".splitlines():
            assert check.verdict == "skipped" or line.split("^")[0] in calculations
    shown = rows(section(root, "Calculated values"))
    for name, value in found.values.items():
        number = re.match(r"[-\d.e]+", shown[VALUES[name].label][0])[0]
        assert float(number) == pytest.approx(value, rel=1e-3)
    assert all(note in words(root) for note in found.assumptions)
    design, parts = found.installation.design, words(section(root, "Parts"))
    assert design.nut.source in parts
    assert order_code(design) in parts
    plots = [words(caption) for caption in section(root, "Plots").iter("figcaption")]
    assert plots == (DUTY_PLOTS if design.has_duty else []) + SHAFT_PLOTS


def test_the_methods_stand_side_by_side_unless_left_out():
    compared = rows(section(page("vertical"), "Comparison of methods"))
    assert compared["Margin"] == ["Standard", "THK", "Thomson", "WMH Herion", "ATLANTA", "HIWIN"]
    assert compared["Permissible shaft speed [rpm]"][1] == "3852"  # as THK prints it
    assert "Comparison of methods" not in render_html([report("vertical")], comparison=False)


def test_inputs_are_listed_and_defaults_marked():
    inputs = rows(section(page("passing"), "Inputs"))
    assert inputs["Moving mass"] == ["60 kg"]
    assert inputs["Speed"] == ["166.667 mm/s"]
    assert inputs["Ramp time*"] == ["0.1 s"]
    assert rows(section(page("spectrum"), "Inputs"))["2"] == ["-1200", "-400", "45"]
    assert "(unverified)" in words(section(page("failing"), "Parts"))


def test_a_long_spectrum_is_cut_short_and_says_so():
    steps = [{"force": 100 + step, "rpm": 500, "share": 0.2} for step in range(500)]
    found = report_of(ROUTER | {"motion": {}, "load": steps})
    inputs = section(tree(render_html([found], comparison=False)), "Inputs")
    assert "first 40 of 500 steps" in words(inputs)
    assert "41" not in rows(inputs)


def test_exponents_are_raised():
    life = page("passing").find(".//*[@id='drive1-life']")
    assert [each.text for each in life.iter("sup")][:3] == ["10/3", "10/3", "3/10"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("sort", ["spectrum", "moves", "trapezoidal"])
def test_every_symbol_is_explained(sort, method):
    motor = {
        "inertia": 1e-4, "peak_torque": 5, "rated_torque": 2, "max_rpm": 3000, "brake_torque": 2,
        "step_angle": 1.8, "max_pulse_rate": 1e5,
    }  # fmt: skip
    limits = {
        "method": method, "position_tolerance": 0.1, "max_backlash": 0.1, "resolution": 0.01,
        "min_stiffness": 10, "min_frequency": 10, "max_sag": 1, "self_locking": True,
    }  # fmt: skip
    tables = DESIGNS[sort]
    found = report_of(tables | {"motor": motor, "checks": tables.get("checks", {}) | limits})
    for check in found.checks:
        assert list(explained_symbols(check)) == symbols_of(check.formula), check.id


def test_several_drives_get_an_overview():
    text = render_html([report("passing"), report("failing"), report("passing")], comparison=False)
    assert_sound(text)
    root = tree(text)
    assert [words(row[1]) for row in root.find("body/nav/table/tbody")] == ["PASS", "FAIL", "PASS"]
    assert len(root.findall("body/article")) == 3


def test_users_text_stays_text():
    text = """</title></svg><script>alert(1)</script><b x="'>&amp; {0} ]]> <!-- x^2"""
    plain, marked = (tree(render_html([report_with_text(each)] * 2)) for each in ("plain", text))
    assert [each.tag for each in marked.iter()] == [each.tag for each in plain.iter()]
    assert marked.find("body/article/header/h1").text == text
    for heading in ("Parts", "Inputs", "Calculations", "Catalogue errata"):
        assert text in words(section(marked, heading))
    assert text[:24] in words(section(marked, "Arrangement"))


def test_the_file_is_utf8_whatever_the_name_holds(tmp_path):
    path = tmp_path / "Prüfung 1.html"
    write_html([report_with_text("Größe\x1b\0\ud800")], path, comparison=False)
    assert tree(path.read_text(encoding="utf-8")).find("head/title").text == "Größe���"


def test_no_drive_leaves_the_old_file(tmp_path):
    path = tmp_path / "report.html"
    path.write_text("old")
    with pytest.raises(InputError, match="no drive"):
        write_html([], path)
    assert path.read_text() == "old"


@pytest.mark.parametrize(
    ("role", "station"),
    [("far_support", 400), ("far_support", 1e5), ("far_support", -25), ("drive_support", 900),
     ("nut", -5000), (None, 0)],
)  # fmt: skip
def test_misplaced_and_missing_parts(role, station):
    design = report("passing").installation.design
    poses = lay_out(design)
    poses = poses | {role: replace(poses[role], origin=(0, 0, station))} if role else {}
    text = render_html([run_checks(install(design, poses, incline=30))])
    assert_sound(text)
    assert rows(section(tree(text), "Inputs"))["Incline"] == ["30°"]


def test_a_seeded_sample_of_the_catalogue():
    for nut in random.Random(4).sample(list(load_catalog().nuts), 12):
        screw = {"nut": nut.name, "kind": nut.kind, "stroke": 300}
        ends = {"drive_end": "fixed", "far_end": "supported"}
        assert_sound(render_html([report_of(ROUTER | {"screw": screw, "supports": ends})], False))


def test_the_sketch_is_to_scale_and_names_its_stations():
    installation = report("spectrum").installation
    drawing = tree(sketch(installation))
    first, *_, last = boxes = drawing.findall(".//rect[@class='steel']")[:-1]
    left, right = float(first.get("x")), float(last.get("x")) + float(last.get("width"))
    scale = (right - left) / installation.overall_length
    lengths = [each.end - each.start for each in installation.sections]
    assert [float(box.get("width")) / scale for box in boxes] == pytest.approx(lengths, abs=0.5)
    nut = drawing.find(".//rect[@class='nut']")
    centre = (float(nut.get("x")) + float(nut.get("width")) / 2 - left) / scale
    assert centre + installation.sections[0].start == pytest.approx(installation.nut_station, abs=1)
    labels = {each.text for each in drawing.iter("text")}
    assert {f"{installation.drive_end.station:g}", f"{installation.far_end.station:g}"} <= labels


def test_crowded_labels_move_apart():
    places = spread([0, 1, 2, 14, 100, 100], 10)
    assert all(b - a >= 10 - 1e-9 for a, b in pairwise(places))
    assert places[-2:] == [95, 105]


def test_a_plot_puts_its_points_where_its_ticks_say():
    line = Line("line", np.array([0.0, 20.0, np.nan]), np.array([-300.0, 600.0, 1.0]))
    drawing = tree(plot(Curve("title", "x", "y", (line,), (Mark("mark", 10, 200),)))).find("svg")
    ticks = {each.text: each for each in drawing.iter("text")}
    dot = drawing.find("circle")
    assert dot.get("cx") == ticks["10"].get("x")
    assert float(dot.get("cy")) == pytest.approx(float(ticks["200"].get("y")), abs=4)
    points = drawing.find("polyline[@class='curve c0']").get("points").split()
    x, y = map(float, points[-1].split(","))
    assert (x, y) == pytest.approx(
        (float(ticks["20"].get("x")), float(ticks["600"].get("y"))), abs=4
    )


@pytest.mark.parametrize("value", [0.0, 5.0, -5.0, 1e-200, 1e200])
def test_a_flat_curve_can_be_drawn(value):
    text = plot(Curve("title", "x", "y", (Line("title", np.full(2, value), np.full(2, value)),)))
    assert_sound(text)
    assert len(list(tree(text).iter("text"))) >= 6


def test_the_temperature_rise_has_its_unit():
    warm = report_of(ROUTER | {"checks": {"temperature_rise": 3}})
    assert "3\N{NO-BREAK SPACE}K" in render_html([warm], comparison=False)
