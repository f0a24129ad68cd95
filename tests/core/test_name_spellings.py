"""Names as bills of materials and sellers spell them."""

from itertools import permutations

import pytest

from BallScrewWorkbench.catalog.library import Catalog, load_catalog
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.name_settings import split_name
from BallScrewWorkbench.design.ordering import order_code
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.reports.catalog_listing import beyond_the_part
from BallScrewWorkbench.reports.parts_list.items import parts_list

CATALOG = load_catalog()


def drive(nut, drive_end="BK15", far_end="BF15", **screw):
    supports = {"drive_end": drive_end, "far_end": far_end}
    return design_from_dict({"screw": {"nut": nut, **screw}, "supports": supports})


@pytest.mark.parametrize(
    ("typed", "designation", "length", "accuracy", "hand"),
    [
        ("RM2005", "SFU2005-3", None, "C7", "right"),
        ("RM2005-4-800mm", "SFU2005-4", 800, "C7", "right"),
        ("SFU02005-4", "SFU2005-4", None, "C7", "right"),
        ("SFU02005T4", "SFU2005-4", None, "C7", "right"),
        ("SFUL2005-4", "SFU2005-4", None, "C7", "left"),
        ("SFU 20x5 x 750", "SFU2005-3", 750, "C7", "right"),
        ("SFU2005-400", "SFU2005-3", 400, "C7", "right"),
        ("SFU2005-3000", "SFU2005-3", 3000, "C7", "right"),
        ("SFU2005-4-1200", "SFU2005-4", 1200, "C7", "right"),
        ("SFU2005×1200mm", "SFU2005-3", 1200, "C7", "right"),
        ("SFU2005*1200", "SFU2005-3", 1200, "C7", "right"),
        ("SFU2005,1200mm,C5", "SFU2005-3", 1200, "C5", "right"),
        ("SFU2005C5L900", "SFU2005-3", 900, "C5", "right"),
        ("SFU2005-C5-900L", "SFU2005-3", 900, "C5", "right"),
        ("SFU2005 L = 1,5 m", "SFU2005-3", 1500, "C7", "right"),
        ("SFU2005 80 cm", "SFU2005-3", 800, "C7", "right"),
        ('SFU2005 30"', "SFU2005-3", 762, "C7", "right"),
        ("SFU2005 (left hand, class C5)", "SFU2005-3", None, "C5", "left"),
        ("Ball screw SFU2005 with nut, length 650 mm", "SFU2005-3", 650, "C7", "right"),
        ("Kugelgewindetrieb SFU2005 Linksgewinde", "SFU2005-3", None, "C7", "left"),
        ("R20-05T4-FSI x 900", "R20-5T4-FSI", 900, "C7", "right"),
        ("L20-5T4-FSI", "R20-5T4-FSI", None, "C7", "left"),
        ("R20-5T4-FSI + R20-5-1000", "R20-5T4-FSI", 1000, "C7", "right"),
        ("84 20 332 + 83 20 200", "KG 20x5 B", 2000, "C7", "right"),
        ("Tr24x5x1000 LH flange", "Tr 24x5 flange", 1000, "C7", "left"),
        ("EBB 2005-3 Cp5 700mm (THK)", "EBB 2005-3", 700, "P5", "right"),
        ("BIF2505-5RRG0+620LC3 LH", "BIF 2505-5", 620, "C3", "left"),
    ],
)
def test_a_name_gives_the_part_and_its_settings(typed, designation, length, accuracy, hand):
    design = drive(typed)
    screw = design.screw
    assert design.nut is CATALOG.find(typed) is CATALOG.nut(designation)
    assert (screw.overall_length, screw.accuracy, screw.hand) == (length, accuracy, hand)


@pytest.mark.parametrize("separator", [" ", "-", ", "])
def test_model_length_class_and_hand_come_in_any_order(separator):
    for words in permutations(("SFU2005-4", "850mm", "C5", "LH")):
        screw = drive(separator.join(words)).screw
        said = (screw.nut, screw.overall_length, screw.accuracy, screw.hand)
        assert said == ("Generic SFU2005-4", 850, "C5", "left"), words


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("EK06", "THK EK 6"),
        ("THK FF-06", "THK FF 6"),
        ("BK15-C3", "THK BK 15"),
        ("BF15 C7 ball screw support", "THK BF 15"),
        ("DSG20", "Generic DSG20H"),
        ("dsg 25 nut housing", "Generic DSG25H"),
    ],
)
def test_supports_and_housings(typed, name):
    assert CATALOG.find(typed).name == name


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("SFU2005-5", '"5" is not understood'),
        ("SFU2005-4m", '"m" is not understood'),
        ("SFU2005 5mm", '"5mm" is not understood'),
        ("SFU2005L 900mm", '"l" is not understood'),
        ("SFU2005 C4", '"c4" is not understood'),
        ("200 x SFU2005", "not understood"),
        ("SFU2005 stainless", '"stainless" is not understood'),
        ("SFU2005 nut housing", "not understood"),
        ("SFU2005 with BK15", "not understood"),
        ("NSK R20-5T4-FSI", '"nsk" is not understood'),
        ("BK15 LH", "not understood"),
        ("DSG20H C7", "not understood"),
        ("DFU2205", "not in any catalogue"),
        ("SFU20050", "not in any catalogue"),
        ("SFU2005 800mm x 900", "both 800 mm and 900 mm"),
        ("SFUL2005 RH", "both left and right"),
    ],
)
def test_a_name_that_is_not_wholly_understood_gives_no_part(typed, message):
    with pytest.raises(InputError, match=message):
        CATALOG.find(typed)


def test_no_word_beside_a_name_turns_it_into_another_part():
    for part in CATALOG.parts:
        rest = {"nut": " x 1000 C5", "support": "-C5"}.get(part.category)
        if rest:
            assert CATALOG.find(part.name + rest, getattr(part, "kind", "")) is part


def test_a_length_in_a_name_is_never_dropped():
    assert install(drive("SFU2005-1400mm", stroke=300)).overall_length == pytest.approx(1400)
    assert drive("SFU2005-1400mm", "", "").screw.overall_length == 1400
    assert drive("SFU2005-1400mm", overall_length="1.4 m").screw.overall_length == 1400
    with pytest.raises(InputError, match=r"overall_length is 900 mm.*screw\.nut says 1400 mm"):
        drive("SFU2005-1400mm", overall_length=900)


def test_words_that_set_nothing_reach_the_order():
    design = drive("VEVOR SFU2005-4 800mm", "BK15-C3")
    assert order_code(design).endswith("note: VEVOR)")
    assert [item.order_code for item in parts_list(design)][1:] == ["BK 15 (C3)", "BF 15"]
    rotary = drive("BLR2020-3.6 K UU G1 +1000L C5", "fixed", "fixed", rotating="nut")
    assert order_code(rotary) == "BLR2020-3.6KUUG1+1000LC5"
    assert order_code(drive("BIF2505-5RRG0+720LC5-H2K", "", "")) == "BIF2505-5RRG0+720LC5-H2K"


def test_an_ambiguous_name_says_how_the_candidates_differ_and_what_to_write():
    with pytest.raises(InputError) as raised:
        CATALOG.nut("RM1204 x 450 LH")
    message = str(raised.value)
    assert "SFU1204-3, Generic SFU1204-4. They differ in body diameter (22 mm / 24 mm)" in message
    assert drive(message.split('"')[-2], "", "").screw.overall_length == 450


def test_a_listing_says_what_the_name_gave_beyond_the_part():
    assert "gives 450mm C5," in beyond_the_part(CATALOG.read("SFU2005 C5 x 450"))
    assert beyond_the_part(CATALOG.read("RM2005")) == ""


@pytest.mark.parametrize("typed", ["88 12 000 + 86 12 050", "RM2005 LH x 500"])
def test_a_documents_copy_of_a_part_is_enough_to_read_its_name(typed):
    order = Catalog([CATALOG.nut(typed)]).read(typed)
    assert (order.hand, order.length) == ("left", 500)


def test_search_text_is_split_into_a_name_and_settings():
    settings = {"overall_length": 450, "accuracy": "C5", "hand": "left"}
    assert split_name("rm1204 lh c5 450mm", CATALOG) == ("SFU1204", settings)
    assert split_name("EK06-C5", CATALOG, "support") == ("EK 6", {})
    for text in ("", "thk ground 20", "SFU2005 800mm 900mm"):
        assert split_name(text, CATALOG) == (text, {})
