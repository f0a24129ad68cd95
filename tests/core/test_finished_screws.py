"""THK's BNK screws against their tables of order codes and of support units."""

import pytest
from helpers.ordered import drive, finding

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog.finished import finished_screws
from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.ordering import order_code

CATALOG = load_catalog()


def test_a_finished_screw_has_the_makers_stroke_thread_and_journals():
    code = "BNK1408-2.5RRG2+471LC7Y"
    design = drive(code, "EK12", "EF12")
    placed = install(design)
    assert (placed.overall_length, placed.stroke) == pytest.approx((471, 300))
    assert placed.thread_length == pytest.approx(389)
    assert order_code(design) == code
    assert finding(design, "finished_screw").verdict == "pass"
    wrong = finding(drive(code, "EK10", "EF10"), "finished_screw")
    assert wrong.verdict == "fail"
    assert "size 12" in wrong.remedy
    assert finding(drive(code, "EK12", "EF12", stroke=301), "finished_screw").verdict == "fail"


def test_every_finished_screw_can_be_built_on_the_units_listed_for_it():
    for nut in (nut for nut in CATALOG.nuts if finished_screws(nut)):
        named = nut.designation.replace(" ", "")
        listed = [u for u in CATALOG.supports if u.series[0] == "E" and named[:7] in u.nut_models]
        fixed = next(unit.name for unit in listed if unit.is_fixed)
        far = next((unit.name for unit in listed if not unit.is_fixed), "free")
        assert tuple(screw.length for screw in finished_screws(nut)) == nut.stock_lengths
        shortest = finished_screws(nut)[0]
        report = api.check(drive(nut.name, fixed, far, overall_length=shortest.length))
        assert report.installation.thread_length == pytest.approx(shortest.thread_length), nut.name
        # The nut's length is assumed, and may take a little of the printed stroke.
        assert shortest.stroke - 5 <= report.installation.stroke <= shortest.stroke, nut.name
        verdicts = {check.id: check.verdict for check in report.checks}
        assert (verdicts["finished_screw"], verdicts["availability"]) == ("pass", "skipped")
