"""THK's nuts against counts and rows of the printed catalogue, chosen where its tables mislead."""

from collections import Counter

import pytest

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.options import fitted_length

GROUND = {
    "SBN": 23, "SBK": 21, "SDA": 13, "HBN": 11, "SBKH": 7, "EBA": 18, "EBB": 18, "EBC": 18,
    "EPA": 12, "EPB": 12, "EPC": 12, "MBF": 7, "BNK": 21, "BIF": 111, "BNFN": 60, "DIK": 47,
    "DKN": 3, "BLW": 8, "BNF": 164, "DK": 56, "MDK": 9, "WHF": 8, "BLK": 17, "WGF": 20, "BNT": 15,
    "DIR": 10, "BLR": 7, "BNS-A": 7, "BNS": 6, "NS-A": 7, "NS": 6,
}  # fmt: skip
ROLLED = {
    "JPF": 11, "BTK-V": 19, "MTF": 4, "WTF": 14, "CNF": 4, "WHF": 5, "BLK": 17, "BNT": 15, "BLR": 7,
}  # fmt: skip
# Name and kind; then diameter, lead, root, both ratings in kN, body, flange, length, bolt circle.
PRINTED = [
    ("EBB 2005-3", "ground", (20, 5, 17.1, 10.6, 17.3, 36, 58, 50, 47)),
    ("WTF 2040-2", "rolled", (20, 40, 17.5, 5.4, 13.6, 37, 57, 41.5, 47)),
    ("BLK 1510-5.6", "rolled", (15, 10, 12.5, 9.8, 25.2, 34, 57, 44, 45)),
    ("BLK 1510-5.6", "ground", (15, 10, 12.5, 14.3, 27.8, 34, 57, 44, 45)),
    # Either side of the row that has lost its left half, and the last one on that page
    ("DK 3205-3", "ground", (32, 5, 29.2, 11.1, 30.2, 46, 76, 47, 63)),
    ("DK 3205-6", "ground", (32, 5, 29.2, 20.1, 60.4, 46, 76, 62, 63)),
    ("DK 3212-4", "ground", (32, 12, 26.4, 34.2, 73.9, 54, 87, 98, 69)),
    # Under a merged cell with another size
    ("BLW 1616-3.6", "ground", (16, 16, 13.7, 7.1, 14.3, 41, 60, 84.5, 49)),
    ("BIF 5020-5", "ground", (50, 20, 42.9, 72.5, 183.3, 105, 152, 201, 128)),
    ("BLK 3624-5.6", "rolled", (36, 24, 30.7, 46.2, 137.4, 75, 115, 94, 94)),
    # Five digits
    ("WGF 50100-1", "ground", (50, 100, 44.1, 22.4, 50.1, 90, 135, 98, 112)),
    ("BNF 10020A-5", "ground", (100, 20, 92.9, 179.3, 737, 170, 243, 191, 205)),
    ("SBKH 12060-7.6", "ground", (120, 60, 103.6, 962, 2941, 210, 288, 308, 249)),
    # A designation split, doubled or in the first column
    ("BLW 3232-3.6", "ground", (32, 32, 28.3, 23.7, 59.5, 68, 99, 155, 81)),
    ("DK 1404-6", "ground", (14, 4, 11.8, 7.7, 15.4, 26, 45, 60, 35)),
    ("CNF 1530-6", "rolled", (15, 30, 12.5, 10.1, 24.7, 32, 53, 63, 43)),
    ("BTK 1006V-2.6", "rolled", (10, 6, 7.8, 2.8, 4.9, 26, 42, 36, 34)),
    # The flange diameter pushed off the row
    ("MDK 1405-3", "ground", (14, 5, 11.2, 7, 11.6, 26, 45, 42, 36)),
    ("BNF 5520-5", "ground", (55, 20, 47.9, 138.2, 403.8, 112, 158, 187, 134)),
    # Root before lead, tolerances in the cells, and a nut from the stock tables
    ("DIR 2510-4", "ground", (25, 10, 21.6, 9, 18, 66, 86, 106, 75)),
    ("BLR 2020-3.6", "rolled", (20, 20, 17.5, 7.7, 22.3, 62, 78, 54, 70)),
    ("MBF 1404-3.7", "ground", (14, 4, 11.8, 5.7, 11.1, 30, 54, 38, 42)),
]


@pytest.fixture(scope="module")
def nuts():
    return [nut for nut in load_catalog().nuts if nut.maker == "THK"]


def thk(name, kind=""):
    return load_catalog().nut(f"THK {name}", kind)


def test_counts_by_series(nuts):
    assert Counter(nut.series for nut in nuts if nut.kind == "ground") == GROUND
    assert Counter(nut.series for nut in nuts if nut.kind == "rolled") == ROLLED
    assert len({(nut.designation, nut.kind) for nut in nuts}) == len(nuts) == 850
    assert len({nut.designation for nut in nuts}) == 813


def test_every_nut_can_be_checked_and_all_but_bnk_built(nuts):
    for nut in nuts:
        assert nut.root_diameter and nut.pitch_diameter, nut.name
        assert nut.dynamic_rating and nut.static_rating, nut.name
        assert nut.dn_limit or nut.max_rpm, nut.name
        assert bool(nut.length and nut.body) == (nut.series != "BNK"), nut.name
    assert sum(bool(nut.stiffness and nut.stiffness_load) for nut in nuts) == 792


@pytest.mark.parametrize(("name", "kind", "printed"), PRINTED)
def test_row_is_as_printed(name, kind, printed):
    nut = thk(name, kind)
    assert (
        nut.nominal_diameter, nut.lead, nut.root_diameter,
        nut.dynamic_rating / 1000, nut.static_rating / 1000,
        nut.body_diameter, nut.flange_diameter, nut.length, nut.bolt_circle,
    ) == pytest.approx(printed)  # fmt: skip


def test_halves_are_paired_as_the_option_table_confirms(nuts):
    """Lengths stand on pages without names, and again by name in the table of wiper rings."""
    unchanged = [
        (nut.name, nut.length, length)
        for nut in nuts
        if nut.ball_return != "end_cap" and nut.length
        if (length := fitted_length(nut, "WW", False))
    ]
    assert len(unchanged) > 500
    assert [row for row in unchanged if row[1] != row[2]] == []


def test_only_din_nuts_have_a_hole_pattern(nuts):
    for nut in nuts:
        is_din = nut.series.startswith(("EB", "EP"))
        pattern = "1" if nut.nominal_diameter <= 32 else "2"
        assert nut.hole_pattern == (pattern if is_din else ""), nut.name
        assert not (is_din and nut.hole_count), nut.name
        assert nut.c7_rating_factor == (0.9 if is_din else None), nut.name


@pytest.mark.parametrize(
    ("name", "form", "width"),
    [("EBA 2005-3", "A", None), ("EBB 2005-3", "B", 44), ("EPC 5010-8", "C", 85),
     ("DK 2005-3", "B", 36), ("DK 2805-3", "B", 55), ("BNF 2005-5", "A", None)],
)  # fmt: skip
def test_flats(name, form, width):
    assert (thk(name).flange_form, thk(name).flat_width) == (form, width)


@pytest.mark.parametrize(
    ("name", "kind", "dn_limit", "max_rpm"),
    [("SBK 4040-5.6", "", 210_000, None), ("SBK 4030-7.6", "", 160_000, None),
     ("SBK 2020-3.6", "", None, 5000), ("SBK 3232-5.6", "", None, 3900),
     ("SDA 2550-1.8", "", None, 5000), ("HBN 3210-5", "", 130_000, None),
     ("EPA 2005-6", "", 100_000, None), ("BIF 2505-5", "", 70_000, None),
     ("WHF 2020-3.4", "ground", 120_000, None), ("WHF 2020-3.4", "rolled", 100_000, None),
     ("BNT 2005-2.6", "ground", 70_000, None), ("BNT 2005-2.6", "rolled", 50_000, None),
     ("BTK 2005V-2.6", "", 100_000, None), ("BLR 2020-3.6", "ground", 70_000, 3200)],
)  # fmt: skip
def test_speed_limits(name, kind, dn_limit, max_rpm):
    assert (thk(name, kind).dn_limit, thk(name, kind).max_rpm) == (dn_limit, max_rpm)


@pytest.mark.parametrize(
    ("name", "condition"),
    [("EBB 2005-3", (200, 24, "axial", None)), ("EPB 2505-6", (490, 8, "preload", 8)),
     ("BIF 2505-5", (470, 10, "preload", 10)), ("HBN 3210-5", (1077, 30, "axial", None))],
)  # fmt: skip
def test_stiffness_comes_with_its_load(name, condition):
    nut = thk(name)
    assert (nut.stiffness, nut.stiffness_load, nut.stiffness_basis, nut.preload) == condition
    assert ("preload" in nut.estimated) == (nut.preload is not None)


def test_special_bodies():
    block, rotary, heavy = thk("BNT 2005-2.6", "rolled"), thk("DIR 1605-6"), thk("SBKH 6332-3.8")
    assert (block.block_width, block.axis_height, block.length) == (48, 17, 35)
    assert (block.hole_pitch_across, block.hole_pitch_along) == (35, 22)
    assert (block.mounting_thread, block.mounting_depth) == ("M6", 10)
    assert rotary.inertia == pytest.approx(0.61e-4)
    assert (heavy.nose_length, heavy.nose_diameter, heavy.permitted_load) == (19, 140, 88_000)
    assert "stand out" in thk("HBN 3210-5").note


@pytest.mark.parametrize(
    ("name", "lengths"),
    [("MDK 0401-3", (95, 115, 145)), ("BIF 4010-5", (1230, 1730, 2030, 2230)),
     ("MTF 1202-3.7", (200, 300)), ("BTK 3210V-5.3", (500, 1000, 2000, 2500)),
     ("BNK 0401-3", (77, 97, 127))],
)  # fmt: skip
def test_stock_lengths(name, lengths):
    assert thk(name).stock_lengths == lengths


def test_a_misprint_is_corrected_and_shown():
    nut = thk("DIK 4016-4")
    assert nut.static_rating == pytest.approx(48_400)
    assert [(one.printed, one.used) for one in nut.errata] == [("68.4 kN", "48.4 kN")]
