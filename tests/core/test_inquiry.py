import re
from dataclasses import replace
from html import unescape

from helpers.sheets import design

from BallScrewWorkbench import api
from BallScrewWorkbench.design.duty import Load, Motion
from BallScrewWorkbench.reports.html.inquiry import render_inquiry, write_inquiry


def answers(page):
    """The second cell of each row by its first; a blank is empty."""
    cells = re.findall(r"<tr><td>([^<]*)</td><td>(.*?)</td>", page)
    return {unescape(name): unescape(re.sub("<.*?>", "", value)) for name, value in cells}


def test_the_design_fills_in_what_makers_ask():
    lift = design("SFU1605", "BK12", "BF12", hand="left", incline=-90, preload="200 N")
    motion = Motion(mass=50, speed=100, ramp_time=0.1)
    found = answers(render_inquiry(api.check(replace(lift, motion=motion))))
    assert re.fullmatch(r"540\.\d N", found["Maximum axial load"])  # 50 kg at g + 1 m/s²
    assert found["Maximum screw speed"] == "1200 rpm"
    assert found["Mounting position"] == "vertical, drive end above"
    assert (found["Hand"], found["Stroke"], found["Preload"]) == ("LEFT-hand", "600 mm", "200 N")
    assert (found["Drive end"], found["Far end"]) == ("fixed, THK BK 12", "supported, THK BF 12")
    assert found["Catalogue dynamic load rating"].endswith("(unverified)")


def test_what_the_design_does_not_know_is_left_blank():
    found = answers(render_inquiry(api.check(design("SFU1605", "fixed", "free"))))
    for name in (
        "Company",
        "Maximum axial load",
        "Mean speed",
        "Maximum backlash",
        "Required delivery date",
    ):
        assert found[name] == ""


def test_a_spectrum_is_enclosed():
    loads = (Load(force=343, rpm=1500, share=40), Load(force=-120, rpm=200, share=60))
    page = render_inquiry(api.check(replace(design("SFU1605", "BK12", "BF12"), loads=loads)))
    assert "<td>343</td><td>1500</td><td>40</td>" in page
    assert answers(page)["Mean speed"] == "720 rpm"


def test_the_page_stands_alone_and_users_text_stays_text(tmp_path):
    name = "<script>alert(1)</script> & Süd"
    write_inquiry(api.check(design("SFU1605", "BK12", "BF12", name)), tmp_path / "inquiry.html")
    page = (tmp_path / "inquiry.html").read_text(encoding="utf-8")
    assert not re.search(r"<script|<link|src=|href=|url\(", page)
    assert name in unescape(page)
