"""The sheet's figures against the catalogues' shaft end tables, and its layout."""

from dataclasses import replace
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
from helpers.languages import speaking
from helpers.sheets import design, dxf_texts

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.reports.drawing.dxf import render_dxf
from BallScrewWorkbench.reports.drawing.legend import Heading
from BallScrewWorkbench.reports.drawing.marks import Line, Text
from BallScrewWorkbench.reports.drawing.sheet import lay_out_sheet
from BallScrewWorkbench.reports.drawing.svg import render_svg
from BallScrewWorkbench.reports.drawing.tolerances import Fits

NO_FITS, NO_HEADING = Fits(), Heading()


def texts(drawn, fits=NO_FITS):
    return [m.text for m in lay_out_sheet(drawn, fits, NO_HEADING).marks if isinstance(m, Text)]


def test_j2_and_k_ends_have_thks_dimensions():
    found = texts(design("EBB 2005-3", "BK15", "BF15", drive_stub="keyway", accuracy="C5"))
    j2 = {"Ø15 h6*", "Ø12 h7*", "M15×1-6g*", "40", "20", "12", "16", "6", "9", "4 N9", "2.5 +0.1/0"}
    k = {"13", "10.15 +0.2/0", "Ø14.3 0/-0.2", "1.15 +0.14/0"}
    assert j2 | k <= set(found)
    assert (found.count("0.012"), found.count("0.005")) == (2, 2)
    assert {"C5", "right-hand", "Drive end, for THK BK 15, form J2 (2:1)"} <= set(found)


def test_the_lengths_add_up():
    found = texts(design("EBB 1605-4", "BK12", "BF12", thread_length=700))
    (between,) = (float(t[1:].split()[0]) for t in found if t.endswith("between shoulders)"))
    assert {"15", f"{between - 15:g} thread", f"{15 + 39 + between + 11:g}"} <= set(found)
    assert "runs out at the far end" in " ".join(found)
    assert "usable thread length is 700 mm" in " ".join(found)


def test_a_bought_screw_is_drawn_with_the_sellers_ends():
    found = texts(design("SFU1605", "FK12", "FF12", overall_length=600, stroke=400))
    assert {"600", "535 thread", "39", "14", "Ø12 h7", "Ø10 h7", "Ø9.6 0/-0.2"} <= set(found)
    assert "Sellers differ" in " ".join(found)


def test_a_circlip_groove_without_printed_tolerances_gets_recommended_ones():
    drawn = design("EBB 2005-3", "BK15", "BF15")
    own = replace(drawn, far_unit=replace(drawn.far_unit, maker="Own"))
    assert {"Ø14.3 h11*", "1.15 H13*", "10.15 +0.2/0*"} <= set(texts(own))


def test_flats_hand_and_starts():
    found = texts(design("SFU1605", "BK12", "free", drive_stub="flats", hand="left", starts=2))
    assert {"2× 9.5", "LEFT-hand", "Ball thread 16 × 5, LEFT-hand, Ø16, 2 starts"} <= set(found)
    assert "B" not in found  # one journal is one datum


def test_only_a_sourced_or_given_fit_has_no_star():
    drawn = design("EBB 3205-4", "ZKLF 2068", "BF20")
    assert {"Ø20 h5", "Ø20 h6*", "Ø18 h7*"} <= set(texts(drawn))
    assert {"Ø20 k5", "Ø20 g6", "Ø18 h6"} <= set(texts(drawn, Fits("k5", "g6", "h6")))


def test_ground_tolerances_are_only_a_guide_on_a_rolled_screw():
    assert {"0.014*", "0.007*"} <= set(texts(design("SFU1605", "BK12", "BF12")))


def test_iso_classes_take_thomsons_tables():
    found = texts(design("BNF 5010-5", "BK40", "BF40", stroke=1500, accuracy="P3"))
    assert {"0.025/315", "0.008", "0.004", "0.016", "A", "B", "C"} <= set(found)
    assert "Run-out over the whole thread: at most 0.05 mm." in found


def test_a_class_without_a_table_gets_no_tolerance():
    found = texts(design("SFU1605", "BK12", "BF12", accuracy="C10"))
    assert not [text for text in found if text.startswith("0.0")]
    assert "no run-out tolerances for class C10" in " ".join(found)


def test_approximations_stand_on_the_sheet():
    notes = " ".join(texts(design("EBB 3205-4", "ZKLF 2068", "supported")))
    assert "shaft end for ZKLF 2068 are inferred" in notes
    assert "drawn unmachined" in notes
    assert " 51* " in notes
    assert "nearest screw size" in " ".join(texts(design("EBB 3205-4", "FK25", "free")))


def test_a_helical_thread_changes_nothing():
    plain, helical = (design("SFU1605", "BK12", "BF12", thread=t) for t in ("plain", "helical"))
    assert lay_out_sheet(plain, NO_FITS, NO_HEADING) == lay_out_sheet(helical, NO_FITS, NO_HEADING)


def test_users_text_stays_text(tmp_path):
    title = '</text> & "丝杠" \\P ^J 5%%d\n0\nEOF'
    marks = lay_out_sheet(design("SFU1605", "BK12", "BF12"), NO_FITS, Heading(title=title)).marks
    assert title.replace("\n", " ") in ElementTree.fromstring(render_svg(marks)).itertext()
    (tmp_path / "a.dxf").write_bytes(render_dxf(marks))
    assert '</text> & "丝杠" \\P ^ J 5%%%%%%d 0 EOF' in dxf_texts(tmp_path / "a.dxf")


def crosses(start, end, box):
    """Whether a stretch of line runs through a box."""
    enter, leave = 0.0, 1.0
    for axis in (0, 1):
        low, high, step = (
            box[axis] - start[axis],
            box[axis + 2] - start[axis],
            end[axis] - start[axis],
        )
        if step:
            near, far = sorted((low / step, high / step))
            enter, leave = max(enter, near), min(leave, far)
        elif not low < 0 < high:
            return False
    return enter < leave


def faults(drawn):
    marks = lay_out_sheet(drawn, NO_FITS, NO_HEADING).marks
    boxes = [(m.text, m.box) for m in marks if isinstance(m, Text) and "Workbench" not in m.text]
    lines = [m.points for m in marks if isinstance(m, Line) and len(m.points) < 10]
    stretches = [stretch for points in lines for stretch in pairwise(points)]
    for text, box in boxes:
        if not (box[0] > 10 and box[2] < 410 and box[1] > 10 and box[3] < 287):
            yield f"{text} leaves the frame"
        near = (
            s
            for s in stretches
            if max(s[0][1], s[1][1]) > box[1] and min(s[0][1], s[1][1]) < box[3]
        )
        if any(crosses(*stretch, box) for stretch in near):
            yield f"a line crosses {text}"
    for (one, a), (other, b) in combinations(boxes, 2):
        if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]:
            yield f"{one} overlaps {other}"


@pytest.mark.parametrize(
    ("nut", "ends", "screw"),
    [
        ("MDK 0601-3", ("EK4", "free"), {"stroke": 20, "accuracy": "C3"}),
        ("MDK 0802-3", ("FK6", "FF6"), {"stroke": 5, "accuracy": "P5"}),
        ("SFU1204-4", ("BK10", "BF10"), {"drive_stub": "keyway", "accuracy": "T7"}),
        ("SFU1605", ("BK12", "BF12"), {"stroke": 40_000, "drive_stub": "flats", "hand": "left"}),
        ("SFU1605", ("FK12", "FF12"), {"housing": "DSG16H", "flange_toward": "far_end"}),
        ("SFU1605", ("fixed", "supported"), {"accuracy": "P5"}),
        ("SFU2005-4", ("FK15", "FF15"), {"overall_length": 900, "accuracy": "T7"}),
        ("EBB 2005-3", ("EK15", "EK15"), {"drive_stub": "keyway", "accuracy": "P1"}),
        ("EBB 3205-4", ("FK25", "FK25"), {"drive_stub": "keyway", "accuracy": "T7"}),
        ("BNF 5010-5", ("BK40", "BK40"), {"drive_stub": "keyway", "accuracy": "P3"}),
        ("BNF 10020A-5", ("ZARF 55145-LTN", "ZARF 55145-LTN"), {"accuracy": "P5"}),
    ],
)
@pytest.mark.parametrize("language", ["en", "de"])
def test_nothing_overlaps(language, nut, ends, screw):
    with speaking(language):
        assert list(faults(design(nut, *ends, **screw))) == []


def test_a_trapezoidal_screw_on_its_flanges():
    nut = next(n for n in load_catalog().nuts if n.is_trapezoidal and n.nominal_diameter == 20)
    drawn = design(nut.name, "60 14 500", "60 24 500", rotating="nut")
    assert list(faults(drawn)) == []
    assert {"Tr 20 × 4", "M14-6g*"} <= set(texts(drawn))
