"""What a maker does not list, against the catalogues' own tables."""

import pytest
from helpers.ordered import drive, finding

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.options import longest_with_clearance
from BallScrewWorkbench.checks.rules.availability import unlisted_settings
from BallScrewWorkbench.design.ordering import order_code

CATALOG = load_catalog()


@pytest.mark.parametrize(
    ("nut", "keys", "message"),
    [
        ("KG 25x5 B", {"hand": "left"}, "not listed with a left-hand thread"),
        ("Tr 18x4 flange", {"hand": "left"}, "not listed with a left-hand thread"),
        ("EBB 2505-3", {"hand": "left"}, "not listed with a left-hand thread"),
        ("KG 25x5 B", {"accuracy": "C5"}, "no stock shaft in class C5"),
        ("R25-5T4-FSI", {"accuracy": "T5"}, "no stock shaft in class T5"),
        ("BIF 2505-5", {"preload": "0"}, "without a preload"),
        ("BIF 2505-5", {"clearance": "G2"}, "clearance G2"),
        ("BIF 2505-5", {"clearance": "0.02"}, "clearance 0.02"),
        ("BTK 2505V-2.6", {"preload": "3 %"}, "not listed with a preload"),
        ("BTK 2505V-2.6", {"clearance": "G1"}, "clearance G1"),
        ("KG 25x5 B", {"clearance": "0.01 mm"}, "clearance 0.01 mm"),
        ("BNF 2505-5", {"clearance": "G3", "preload": "3 %"}, "G3 has axial play"),
        ("BIF 2505-5", {"wiper": "ZZ"}, "option ZZ"),
        ("JPF 2505-6", {"lubricator": True}, "option QZ"),
        ("SFU2505", {"wiper": "WW"}, "option WW"),
        ("BNF 2505-5", {"clearance": "GT", "accuracy": "C7"}, "does not hold clearance GT"),
        ("BNF 2505-5 G1 +701L C5", {}, "up to 700 mm"),
        ("EBB 1605-4 G2 +601L Cp5", {}, "up to 600 mm"),
        ("KG 25x5 B 2100mm", {}, "longest stock shaft is 2000 mm"),
        ("BNK 1404-3", {"stroke": 180}, "to 330 mm, which has a stroke of 200 mm"),
        ("BNK1404-3RRG2+330LC7YG", {}, "reversed nut"),
        ("BNK1404-3RRG0+330LC7Y", {}, "not as G0 C7"),
        ("BIF2505-5+600LC5-H1K", {"drive_end": "BK17", "far_end": "BF17"}, "shaft ends H1K"),
    ],
)
def test_what_is_not_listed_gets_a_warning(nut, keys, message):
    check = finding(drive(nut, **{"stroke": 100, **keys}))
    assert check.verdict == "warn"
    assert message in check.message


@pytest.mark.parametrize(
    "nut",
    [
        "BIF2505-5QZWWG0+1000LC5",
        "EBB2005-3QZRRG0+650LC3",
        "MDK0401-3GT+95LC5A",
        "BTK1405V-2.6ZZ+500LC7T-H1K",
        "JPF1404-4RRG0+500LC7T",
        "BNK0802-3RRG0+125LC3Y",
        "BNK1510-5.6G2+971LC7Y",
        "BNK1510-5.6GT+521LC5Y",
        "BNF 2505-5 G1 +700L C5",
        "88 12 000 + 86 12 050",
        "SFU1605 LH C5 600mm",
    ],
)
def test_what_is_sold_raises_no_alarm(nut):
    assert finding(drive(nut)).verdict == "skipped"


def test_no_nut_is_unlisted_by_default():
    for nut in CATALOG.nuts:
        assert unlisted_settings(drive(nut.name, kind=nut.kind)) == [], nut.name


@pytest.mark.parametrize(
    ("nut", "clearance", "accuracy", "printed"),
    [
        ("MDK 1402-3", "G2", "C0", 530),
        ("BNF 2805-5", "G1", "C2", 1100),
        ("BNF 4005-6", "GT", "C5", 800),
        ("BNF 8010-5", "GT", "C3", 0),
        ("BNF 8010-5", "G2", "C7", 3000),
        ("EBB 3205-3", "G1", "P3", 1100),
        ("EBB 6320-3", "G2", "T7", 2000),
        ("BNF 2805-5", "G3", "C5", None),
    ],
)
def test_thks_tables_11_and_12(nut, clearance, accuracy, printed):
    assert longest_with_clearance(CATALOG.nut(nut), clearance, accuracy) == printed


def test_a_stock_shaft_is_ordered_only_in_a_class_that_it_meets():
    assert order_code(drive("KG 25x5 B 900mm")) == "84 25 332 + 83 25 100 (shaft cut to 900 mm)"
    special = "84 25 332 (class C5; no stock shaft: ask for 900 mm)"
    assert order_code(drive("KG 25x5 B 900mm C5")) == special


@pytest.mark.parametrize(
    ("nut", "drive_end", "far_end", "ending"),
    [
        ("BTK 1605V-2.6", "FK12", "FF12", "T-H1K"),
        ("BTK 1605V-2.6", "FK10", "FF12", "T (ends to drawing)"),
        ("BTK 1605V-2.6", "FK12", "FF10", "T (ends to drawing)"),
        ("BTK 2505V-2.6", "BK17", "BF17", "T-J1K"),
        ("BTK 2505V-2.6", "BK17", "BF15", "T (ends to drawing)"),
        ("SFU1605", "BK12", "BF12", "C7 (standard ends)"),
    ],
)
def test_an_end_code_stands_only_for_the_journals_that_it_gives(nut, drive_end, far_end, ending):
    assert order_code(drive(nut, drive_end, far_end, overall_length=600)).endswith(ending)
