"""HIWIN's two catalogues: names, limits, holes and order codes, against what they print."""

from collections import Counter

import pytest
from helpers.checking import PLAIN, changed, design, report

from BallScrewWorkbench.catalog.hiwin_shafts import hiwin_edition
from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.options import max_length
from BallScrewWorkbench.catalog.order_codes import read_order
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.ordering import order_code
from BallScrewWorkbench.errors import InputError

BASE = changed(PLAIN, nut=None, screw={"stroke": 400})
UNITS = {"drive_end": "HIWIN EK15", "far_end": "HIWIN EF15"}
DIN = "HIWIN R20-05K4-FSCDIN"


def nut(name, kind=""):
    return load_catalog().nut(name, kind)


@pytest.fixture(scope="module")
def nuts():
    return [each for each in load_catalog().nuts if each.maker == "HIWIN"]


def test_both_catalogues_are_whole(nuts):
    assert Counter(map(hiwin_edition, nuts)) == {"BS-08": 360, "S99": 761}
    assert all(each.root_diameter and each.dn_limit for each in nuts)


@pytest.mark.parametrize(
    ("name", "kind", "maker", "newtons"),
    [
        ("HIWIN R16-5T3-FSI", "", "HIWIN", 7310),
        ("HIWIN R16-5T3-FSI S99", "ground", "HIWIN", 731 * 9.80665),
        ("HIWIN R16-5T3-FSI S99", "rolled", "HIWIN", 1000 * 9.80665),
        ("R16-5T3-FSIDIN", "", "HIWIN", 6500),
        ("R40-10B2-FDW", "", "HIWIN", 5370 * 9.80665),
    ],
)
def test_a_name_finds_its_own_catalogues_rating(name, kind, maker, newtons):
    found = nut(name, kind)
    assert (found.maker, found.dynamic_rating) == (maker, pytest.approx(newtons, rel=1e-3))


def test_older_parts_keep_their_names():
    assert nut("R16-5T3-FSI").maker == "WMH Herion"
    assert [load_catalog().support(name).maker for name in ("BK25", "FK08")] == ["THK", "THK"]


def test_a_name_for_three_nuts_asks_which():
    with pytest.raises(InputError, match="50 mm / 56 mm / 62 mm"):
        nut("HIWIN R32-10K5-FSC", "ground")


@pytest.mark.parametrize(
    ("name", "kind", "rpm"),
    [
        ("R40-10K4-FSCDIN", "", 70_000 / 37.8),
        ("R40-10T4-DEB", "", 90_000 / 40),
        ("R40-10B2-FSW", "ground", 70_000 / 41.4),
    ],
)
def test_the_speed_limit_is_on_the_diameter_that_its_catalogue_names(name, kind, rpm):
    found = report(BASE, screw={"nut": f"HIWIN {name}", "kind": kind})
    assert found["dn_limit"].capacity == pytest.approx(rpm, rel=1e-4)


@pytest.mark.parametrize(
    ("name", "kind", "accuracy", "length"),
    [
        ("R20-05K4-FSCDIN", "", "C7", 3000),
        ("R20-05K4-FSCDIN", "", "T5", 1500),
        ("R20-05K4-FSCDIN", "", "C5", None),  # HIWIN's T5 has 23 µm, and C5 allows 18
        ("R50-10K6-FSCDIN", "", "T5", None),
        ("R16-05T3-DEB", "", "P5", 3700),
        ("R16-05T3-DEB", "", "P3", None),
        ("R32-5T3-FSI", "", "P3", 2500),
        ("R32-5T3-FSI", "", "C3", 2200),  # T2
        ("R32-5T3-FSI S99", "ground", "C3", 2500),
        ("R32-5B2-FSW", "rolled", "C7", 4500),
        ("R80-25B3-FSV", "", "T7", 2000),
        ("R80-25B3-FSV", "", "C3", None),
    ],
)
def test_longest_shafts(name, kind, accuracy, length):
    assert max_length(nut(f"HIWIN {name}", kind), accuracy) == length


@pytest.mark.parametrize(("accuracy", "verdict"), [("T5", "skipped"), ("C5", "warn")])
def test_a_class_that_hiwin_does_not_make_warns(accuracy, verdict):
    found = report(BASE, screw={"nut": DIN, "accuracy": accuracy})
    assert found["accuracy_class"].verdict == verdict


def test_a_peeled_thread_has_a_limit_of_its_own():
    found = report(BASE, screw={"nut": "R40-10T4-DEB", "stroke": 5600})
    assert found["max_length"].verdict == "pass"
    assert "5500" in found["availability"].message.replace(",", "")


def test_holes_are_given_only_with_evidence(nuts):
    drilled = {each.series for each in nuts if each.hole_pattern or each.hole_count}
    assert not drilled & {"FSV", "FSW", "FDV", "FDW", "FDI", "FST", "FSB"}
    assert [nut(f"R{size}-DEB").hole_pattern for size in ("32-05T5", "40-05T5")] == ["1", "2"]
    assert "hole_count" in nut("R12-05K4-FSCDIN").estimated
    assert "hole_count" not in nut("HIWIN R12-12S2-FSH").estimated


@pytest.mark.parametrize(
    ("code", "name", "length", "thread", "accuracy"),
    [
        ("R63-10T6-DEB-3850-3972-0.052", "R63-10T6-DEB", 3972, 3850, "T7"),
        ("R12-4B1-RSIT-350-405-0.052", "R12-04B1-RSIT", 405, 350, "T7"),
        ("R40-40K2-FDC-1200-1295-0,012", "R40-40K2-FDC", 1295, 1200, "P3"),
        ("R50-10T4-FSI-2250-2325-0.023", "R50-10T4-FSI", 2325, 2250, "T5"),
        ("1R40-10B2-FDW-1000-1200-0.0035", "R40-10B2-FDW S99", 1200, 1000, "C0"),
        ("2R15-10U2-DFSH-500-600-0.05", "R15-10U2-FSH S99", 600, 500, "C7"),
    ],
)
def test_reading_hiwins_codes(code, name, length, thread, accuracy):
    order = read_order(code)
    assert nut(code).name == f"HIWIN {name}"
    assert (order.length, order.thread_length, order.accuracy) == (length, thread, accuracy)


def test_writing_a_code():
    drive = design(BASE, screw={"nut": DIN, "accuracy": "T7", "hand": "left"}, supports=UNITS)
    shaft = install(drive)
    lengths = f"{shaft.thread_length:.0f}-{shaft.overall_length:.0f}"
    assert order_code(drive) == f"L20-05K4-FSCDIN-{lengths}-0.052 (ends to drawing)"


@pytest.mark.parametrize("accuracy", ["C7", "C3", "P5", "C10"])
def test_a_code_reads_back_as_the_same_drive(nuts, accuracy):
    samples = {
        (hiwin_edition(n), n.series, n.kind, n.designation.count(" "), n.starts): n for n in nuts
    }
    for each in samples.values():
        screw = {"nut": each.name, "kind": each.kind, "accuracy": accuracy}
        drive = design(BASE, screw=screw)
        code = order_code(drive)
        again = design(BASE, screw={"nut": code, "stroke": None})
        assert (again.chosen_nut, again.screw.accuracy) == (each, accuracy), code
        assert (order_code(again), again.screw.order_notes) == (code, "")


def test_a_code_names_the_nut_that_is_meant_among_namesakes():
    code = order_code(design(BASE, screw={"nut": "HIWIN R32-10K5-FSC B"}))
    assert "nut body Ø56 × 79 mm" in code


def test_a_class_finer_than_the_code_is_a_contradiction():
    with pytest.raises(InputError, match="both T7 and C3"):
        nut("R63-10T6-DEB-3850-3972-0.052 (class C3)")


def test_the_starts_of_a_shaft_stay_in_its_code():
    drive = design(BASE, screw={"nut": "2R40-20K3-FSCDIN-800-1000-0.052", "stroke": None})
    assert order_code(drive).startswith("2R40-20K3-FSCDIN-")


def test_a_thread_length_that_the_supports_contradict_is_reported():
    screw = {"nut": "R20-05K4-FSCDIN-500-800-0.052", "stroke": None}
    found = report(BASE, screw=screw, supports=UNITS)["availability"]
    assert found.verdict == "warn"
    assert "thread length of 500 mm" in found.message


def test_a_support_has_hiwins_ratings_speed_limit_and_end():
    screw = {"nut": "R40-40K2-FSCDIN"}
    found = report(BASE, screw=screw, supports={"drive_end": "SFA30", "far_end": "SLA30"})
    unit = load_catalog().support("SFA30")
    assert found["support_speed"].capacity == 2200
    assert unit.end_length + unit.stub_length == 108  # L2 of the shaft end S2-30


def test_size_12_needs_a_screw_of_15_5_mm():
    units = {"drive_end": "HIWIN EK12", "far_end": "HIWIN EF12"}
    assert report(BASE, screw={"nut": "R16-05T3-FSIDIN"}, supports=units)["parts"].verdict == "pass"
    with pytest.raises(InputError, match=r"14\.7 mm screw.*HIWIN EK10"):
        report(BASE, screw={"nut": "R16-10K3-FSCDIN"}, supports=units)


def test_every_fixed_unit_has_a_partner_of_its_centre_height():
    catalog = load_catalog()
    units = [unit for unit in catalog.supports if unit.maker == "HIWIN" and unit.partner]
    partners = [catalog.support(f"HIWIN {unit.partner}") for unit in units]
    assert len(units) == 21
    assert [unit.axis_height for unit in units] == [unit.axis_height for unit in partners]
