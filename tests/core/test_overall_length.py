"""A screw that is given by its length from tip to tip."""

from itertools import product

import pytest
from helpers.geometry import drive

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.stock import stock_lengths
from BallScrewWorkbench.checks.run import run_checks
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.poses import lay_out
from BallScrewWorkbench.design.stations import shaft_ends
from BallScrewWorkbench.errors import InputError


def bought(length=600, nut="SFU1605", ends=("BK12", "BF12"), **screw):
    return drive(nut, *ends, **{"stroke": None, "overall_length": length, **screw})


def finding(design, name="stroke"):
    return next(check for check in run_checks(install(design)).checks if check.id == name)


def notes(design):
    return " ".join(install(design).notes)


@pytest.mark.parametrize(
    ("nut", "ends", "machined"),
    [
        ("SFU1204-4", ("BK10", "BF10"), 64),
        ("SFU1605", ("BK12", "BF12"), 65),
        ("SFU1610-3", ("FK12", "FF12"), 65),
        ("SFU2005-4", ("BK15", "BF15"), 73),
        ("SFU2005-4", ("EK15", "EF15"), 73),
    ],
)
def test_a_trade_screw_has_the_sellers_ends_and_thread_between_them(nut, ends, machined):
    design = bought(600, nut, ends)
    placed = install(design)
    assert (placed.overall_length, placed.thread_length) == (600, 600 - machined)
    assert placed.thread_start == 0
    assert [end.wrench_flats for end in shaft_ends(design)] == [None, None]
    assert "unverified" in notes(design)


def test_the_travel_is_the_thread_less_the_nut_and_the_far_unit():
    """The nut is 42 mm long, and BF 12 reaches 6 mm over the shoulder, with 1 mm to spare."""
    assert install(bought(overrun=0)).stroke == 535 - 42 - 7
    assert install(bought()).stroke == 535 - 42 - 7 - 2 * 10


@pytest.mark.parametrize("nut", ["SFU1605", "EBB 1605-4", "BTK 1605V-2.6"])
def test_other_parts_change_the_travel_and_never_the_length(nut):
    strokes = set()
    for ends, overrun, side in product(
        product(("BK12", "FK12", "fixed"), ("BF12", "FF12", "EK12", "free", "supported")),
        (0, 7.3),
        ("drive_end", "far_end"),
    ):
        placed = install(bought(612.5, nut, ends, overrun=overrun, flange_toward=side))
        assert placed.overall_length == pytest.approx(612.5)
        first, last = placed.room
        assert first + overrun <= placed.travel_start + 1e-9
        assert placed.travel_start + placed.stroke <= last - overrun + 1e-9
        strokes.add(placed.stroke)
    assert len(strokes) > 10


@pytest.mark.parametrize(
    ("nut", "ends", "part"),
    [
        ("SFU1605-3", ("BK12", "BF12"), {"housing": "DSG16H"}),
        ("BNF 2005-5", ("BK15", "BF15"), {"wiper": "WW", "lubricator": True}),
        ("BNF 2005-5", ("BK15", "BF15"), {"overrun": 12.3}),
    ],
)
def test_what_travels_with_the_nut_leaves_the_shaft_as_it_is(nut, ends, part):
    bare, fitted = install(bought(800, nut, ends)), install(bought(800, nut, ends, **part))
    assert fitted.sections == bare.sections
    assert fitted.stroke < bare.stroke


@pytest.mark.parametrize("nut", ["EBB 2005-3", "BTK 2005V-2.6", "Tr 20x4 flange"])
def test_a_makers_screw_gives_back_the_stroke_that_it_was_made_for(nut):
    made = drive(nut, "EK15", "EF15", stroke=420, overrun=7.3)
    same = bought(install(made).overall_length, nut, ("EK15", "EF15"), overrun=7.3)
    assert install(same).stroke == pytest.approx(420)
    for role, pose in lay_out(made).items():
        assert lay_out(same)[role].along(0) == pytest.approx(pose.along(0))


@pytest.mark.parametrize("given", [{"stroke": 600}, {"thread_length": 662}])
def test_a_stroke_that_does_not_fit_fails_with_remedies_that_work(given):
    design = bought(**given)
    check = finding(design)
    assert (check.verdict, check.demand, check.capacity) == ("fail", 600, 466)
    assert install(design).overall_length == 600
    assert all(size in check.remedy for size in ("734 mm", "800 mm", "466 mm"))
    assert finding(bought(734, **given)).verdict == finding(bought(stroke=466)).verdict == "pass"
    assert finding(bought(733, **given)).verdict == finding(bought(stroke=467)).verdict == "fail"


def test_a_short_stroke_does_not_shorten_the_span():
    whole, part = install(bought(1500)), install(bought(1500, stroke=600))
    assert (part.span, part.stroke, part.sections) == (whole.span, 600, whole.sections)
    assert "middle of the screw" in " ".join(part.notes)


def test_a_thread_length_beside_it_is_the_usable_thread_of_a_makers_screw():
    placed = install(bought(900, "EBB 2005-3", ("BK15", "BF15"), thread_length=500))
    assert (placed.overall_length, placed.thread_length) == (900, 500)
    assert "sets only the stroke" in notes(bought(thread_length=300))


def test_a_screw_that_is_too_short():
    with pytest.raises(InputError, match=r"overall_length: 130 mm leaves no stroke.* 134 mm"):
        install(bought(130))
    with pytest.raises(InputError, match="leaves no stroke"):
        install(bought(100, stroke=50))
    assert finding(bought(130, stroke=50)).verdict == "fail"


def test_ideal_ends_and_a_span():
    def ideal(**supports):
        return bought(ends=("fixed", "supported"), supports=supports)

    assert (install(ideal()).span, install(ideal()).stroke) == (600, 600 - 42 - 20)
    inside = install(ideal(span=400))
    assert (inside.overall_length, inside.span, inside.stroke) == (600, 400, 400)
    assert install(ideal(span=700)).overall_length == 600
    assert finding(ideal(span=700), "parts").verdict == "fail"


def test_a_collar_stays_within_the_length():
    placed = install(bought(300, "BNK 1004-2.5", ("EK10", "EF10")))
    assert placed.overall_length == 300
    assert max(section.diameter for section in placed.sections) == 14


def test_a_finished_screw_has_its_makers_stroke():
    assert install(bought(521, "BNK 1510-5.6", ("EK12", "EF12"))).stroke == 350
    check = finding(bought(521, "BNK 1510-5.6", ("EK12", "EF12"), stroke=360))
    assert check.verdict == "fail"
    assert "571 mm" in check.remedy


@pytest.mark.parametrize(
    ("design", "said"),
    [
        (bought(), "Sellers differ"),
        (bought(nut="SFU1204-4", ends=("BK10", "BF10")), "one builder's model"),
        (bought(nut="SFU2505-4", ends=("BK20", "BF20")), "No standard end is known for BK 20"),
        (bought(nut="SFU2005-4", ends=("FK15", "FF15")), "needs a journal of 49 mm"),
        (bought(ends=("BK12", "free")), "threaded to its tip"),
        (drive("SFU1605", "BK12", "BF12"), "usually stock is 800 mm"),
        (drive("R16-5T3-FSI", "BK12", "BF12"), "next stock length is 1000 mm"),
        (drive("SFU1605", "BK12", "BF12", ends="unit"), "screw.ends plays no part"),
    ],
)
def test_the_report_says_what_is_doubtful(design, said):
    assert said in notes(design)


def test_stock_lengths():
    nut = load_catalog().nut
    assert stock_lengths(nut("R16-5T3-FSI")) == (500, 1000, 2000, 3000)
    assert stock_lengths(nut("BNK 0401-3")) == (77, 97, 127)
    assert {300, 600, 1000} <= set(stock_lengths(nut("SFU1605")))
    assert stock_lengths(nut("SFU1605"), "left") == stock_lengths(nut("SFU5010-4 A")) == ()


# As release 1 laid them out: the overall length, and the origins of the supports and the nut.
STORED = [
    ("SFU1605", ("BK12", "BF12"), {"stroke": 600}, (749, 0, 678, 35)),
    ("SFU1605", ("FK12", "FF12"), {"thread_length": 500, "housing": "DSG16H"},
     (589, -17.5, 532, 35)),
    ("EBB 2005-3", ("EK15", "EF15"), {"stroke": 333.3}, (507.3, -5, 420.3, 36)),
    ("Tr 20x4 flange", ("BK15", "BF15"), {"stroke": 300}, (459, 0, 381, 38)),
    ("SFU1605-749mm", ("BK12", "BF12"), {"stroke": 600}, (749, 0, 678, 35)),
    ("SFU1605-746mm", ("FK12", "BF12"), {"stroke": 600}, (746, -17.5, 678, 35)),
    ("SFU1605-600mm", ("BK12", "BF12"), {}, (600, 0, 529)),
    ("SFU1605-600mm", ("BK12", "BK12"), {}, (600, 0, 492)),
    ("SFU1605-600mm", ("FK12", "FF12"), {}, (600, -17.5, 543)),
    ("SFU1605-600mm", ("EK12", "EF12"), {}, (600, 0.5, 532)),
    ("SFU2005-4-1000mm", ("FK15", "FF15"), {}, (1000, -21, 922)),
]  # fmt: skip


@pytest.mark.parametrize(("nut", "ends", "screw", "expected"), STORED)
def test_a_stored_design_keeps_what_people_have_drilled_for(nut, ends, screw, expected):
    supports = dict(zip(("drive_end", "far_end"), ends, strict=True))
    design = design_from_dict({"format": 1, "screw": {"nut": nut} | screw, "supports": supports})
    poses = lay_out(design)
    places = [poses[role].along(0)[2] for role in ("drive_support", "far_support", "nut")]
    assert [install(design).overall_length, *places][: len(expected)] == pytest.approx(expected)
