from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.order_codes import Order, read_order, write_order
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.ordering import order_code
from BallScrewWorkbench.errors import InputError

CATALOG = load_catalog()


def drive(nut, drive_end="BK17", far_end="BF17", **screw):
    supports = {"drive_end": drive_end, "far_end": far_end}
    return design_from_dict({"screw": {"nut": nut, **screw}, "supports": supports})


@pytest.mark.parametrize(
    "printed",
    [
        "BIF2505-5RRG0+420LC5-H2K",
        "BIF2505-5RRG0+420LC5-J2KG",
        "BIF2505-5RRG0+720LC5A",
        "BIF2505-5 QZ WW G0 +1000L C5",
        "EB B 20 05 -3 QZ RR G0 +650L C3",
        "MDK0401-3 GT +95L C5 A",
        "BNK 0401-3G0+77LC3Y",
        "BLR2020-3,6 K UU G1 +1000L C5",
        "BLR2020-3,6 K UU +1000L C7 T",
        "BTK1405V-2,6 ZZ +500L C7 T - H1K",
        "BTK1405V-2,6 ZZ",
        "JPF1404-4 RR G0 +500L C7 T",
        "BNS2525 +600L",
        "R20-5T4-FSI",
    ],
)
def test_a_makers_example_is_written_back_as_it_was_read(printed):
    written = write_order(CATALOG.nut(printed), read_order(printed))
    assert written == printed.replace(" ", "").replace(",", ".")


def test_what_thks_symbols_mean():
    assert read_order("bif2505-5 qz rr GO +420L C5 -H2KG") == Order(
        model="BIF2505-5", kind="ground", lubricator=True, wiper="RR", clearance="G0", length=420,
        accuracy="C5", drive_end="H2", far_end="K", flange_reversed=True,
    )  # fmt: skip
    assert read_order("BLK1510-5.6+500LT").accuracy == "C10"
    assert CATALOG.nut("BLK1510-5.6+500LT").kind == "rolled"


@pytest.mark.parametrize(
    ("nut", "order", "code"),
    [
        ("Tr 30x6 flange", {"length": 1000}, "87 30 005 + 85 30 100"),
        ("KG 32x5 B", {"length": 850}, "84 32 332 + 83 32 100"),
        ("Tr 12x3 flange", {"length": 400, "hand": "left"}, "88 12 000 + 86 12 050"),
        ("R32-5T6-FSI", {"length": 1000.2}, "R32-5T6-FSI + R32-5-2000"),
        ("SFU1605-4", {"length": 759.5, "accuracy": "C7"}, "SFU1605-4 L760mm C7"),
        ("40x10-6.35-3", {"length": 900, "accuracy": "P5"}, "40x10-6.35-3 L900mm P5"),
    ],
)
def test_other_makers(nut, order, code):
    assert write_order(CATALOG.nut(nut), Order(model=nut, **order)) == code
    assert CATALOG.nut(code) is CATALOG.nut(nut)


def test_a_design_from_a_code_has_that_code():
    design = drive("BIF2505-5RRG0+420LC5-J2KG")
    screw = design.screw
    assert (screw.accuracy, screw.drive_stub, screw.flange_toward) == ("C5", "keyway", "far_end")
    assert install(design).overall_length == pytest.approx(420)
    assert order_code(design) == "BIF2505-5RRG0+420LC5-J2KG"
    assert drive("88 12 000", "fixed", "free").screw.hand == "left"


@pytest.mark.parametrize(
    ("nut", "keys", "message"),
    [
        ("BIF2505-5+420LC5", {"accuracy": "C7"}, r"screw\.accuracy is C7.*says C5"),
        ("BIF2505-5+420LC4", {}, r"screw\.nut.*C4"),
        ("BIF2505-5+20LC5", {}, r"screw\.nut.*20 mm"),
    ],
)
def test_a_code_that_cannot_hold(nut, keys, message):
    with pytest.raises(InputError, match=message):
        drive(nut, **keys)


def test_what_a_code_cannot_say_follows_in_brackets():
    code = order_code(drive("BIF2505-5", far_end="BK17", stroke=300, hand="left"))
    assert code.endswith("LC7 (left-hand thread; ends to drawing)")
    assert "no stock shaft" in order_code(drive("R25-5T4-FSI", stroke=9000))
    assert order_code(drive("R25-5T4-FSI")) == "R25-5T4-FSI"


def test_every_nut_is_found_by_its_code():
    for nut in CATALOG.nuts:
        code = write_order(nut, Order(model=nut.designation, length=500, accuracy="C7"))
        if nut.maker == "HIWIN" and " " in nut.designation:
            continue  # the remarks name its catalogue and variant
        if not nut.designation.startswith("SFU") or " " not in nut.designation:
            assert CATALOG.nut(code) is nut


@given(
    st.builds(
        Order,
        model=st.just("BLK1510-5.6"),
        kind=st.sampled_from(["ground", "rolled"]),
        lubricator=st.booleans(),
        wiper=st.sampled_from(["", "RR", "WW", "ZZ"]),
        clearance=st.sampled_from(["", "G0", "GT", "G3"]),
        length=st.integers(1, 50_000),
        accuracy=st.sampled_from(["C0", "C1", "C10", "P3", "T7", "T10"]),
        drive_end=st.sampled_from(["", "H1", "J3"]),
        flange_reversed=st.booleans(),
    )
)
def test_any_thk_order_reads_back(order):
    order = replace(order, far_end="K" if order.drive_end else "")
    assert read_order(write_order(CATALOG.nut(order.model, order.kind), order)) == order


@given(st.text("QZRWGTLCHJK0123579+- ", max_size=12))
def test_any_ending_gives_a_design_or_names_the_field(ending):
    try:
        assert drive(f"BIF2505-5{ending}").nut.series == "BIF"
    except InputError as error:
        assert "screw." in str(error)
