"""The trade's parts against a model-labelled reading of a source other than their own.

The reading holds printed values. Mend a cell only from its source, never from the shipped row.
"""

import pytest

from BallScrewWorkbench.catalog.library import load_catalog

NUT = "ball_diameter body_diameter flange_diameter flat_width flange_thickness length bolt_circle"
NUT += " hole_diameter"
BLOCK = "bore length axis_height side_height height centre_width width hole_pitch_across"
BLOCK += " hole_diameter"
FLANGE = "bore length flange_thickness spigot_diameter flange_diameter bolt_circle flat_width"
FLANGE += " hole_diameter"
HOUSING = "bore width height axis_height length first_hole hole_pitch_along hole_pitch_across"
HOUSING += " bolt_circle"
# The columns, and each part's values. A dash is not in the source, or belongs to another design.
READING = {
    "NBS's VFI, VFK and VFE": (NUT, """
        SFI1605-4   3.175 30 49 34 10 50 39 4.5
        SFI2005-4   3.175 34 57 40 11 51 45 5.5
        SFI3210-4   6.35 54 88 62 15 90 70 9
        SFI8010-4   6.35 105 150 115 22 98 127 14
        SFK0401     0.8 10 20 14 3 12 15 2.9
        SFK0802     1.2 14 27 18 4 16 21 3.4
        SFK1004     2 26 46 28 10 34 36 4.5
        SFK1602     1.2 25 43 29 10 40 35 5.5
        SFE1616-6   2.778 32 53 34 10 38 42 4.5
        SFE2020-4   3.175 39 62 41 10 47 50 5.5
        SFE2525-3   3.969 47 74 49 12 57 60 6.6
        SFE4040-6   6.35 73 114 75 15 89 93 11
        SFY2020-3.6 3.175 39 62 41 10 - 50 5.5
        SFY5050-3.6 7.938 90 135 92 20 - 112 14"""),
    "another transcription of the SFH table": (NUT, """
        SFH1205-2.8 2.5 24 40 30 10 30 32 4.5
        SFH1610-2.8 2.778 28 48 40 10 45 38 5.5
        SFH2510-3.8 3.175 40 62 48 12 55 51 6.6
        SFH4020-2.8 6.35 63 93 70 14 80 78 9
        SFS1605-3.8 2.778 28 48 40 10 - 38 5.5
        SFS3220-2.8 3.969 50 80 62 12 - 65 9"""),
    "seller B's SFU, and the length of NBS's double nut": (NUT, """
        SFU01605-4  3.175 28 48 40 10 50 38 5.5
        SFU02510-4  4.762 40 62 48 12 85 51 6.6
        SFU03210-4  6.35 50 80 62 12 90 65 9
        SFU05010-4  6.35 75 110 85 16 93 93 11
        SFNU2005-4  3.175 36 58 44 10 - 47 6.6
        SFNU3210-4  6.35 50 80 62 12 - 65 9
        DFU1605-4   3.175 28 48 40 10 100 38 5.5
        DFU2505-4   3.175 40 62 48 10 101 51 6.6"""),
    "NBS's BK and BF, and HIWIN's EK": (BLOCK, """
        BK10 10 25 22 32.5 39 34 60 46 6.6
        BK12 12 25 25 35 43 35 60 46 6.6
        BK20 20 35 34 50 60 52 88 70 9
        BK40 40 61 60 90 110 100 160 130 18
        BF12 10 20 25 35 43 35 60 46 6.6
        BF17 17 23 39 55 64 50 86 68 9
        BF30 30 32 51 78 89 76 128 102 14
        EK8  8 23 17 26 32 25 52 38 6.6
        EK12 12 24 25 24 43 36 70 52 9
        EK15 15 25 30 25 49 41 80 60 11"""),
    "THK's EF": (BLOCK, """
        EF8  6 14 17 26 32 25 52 38 6.6
        EF15 15 20 30 25 49 41 80 60 9"""),
    "HIWIN's FK and FF": (FLANGE, """
        FK8  8 23 9 28 43 35 35 3.4
        FK12 12 27 10 36 54 44 44 4.5
        FK25 25 57 27 63 98 80 79 9
        FF25 25 24 14 63 98 80 79 9
        FF30 30 27 18 75 117 95 93 11"""),
    "the picture of the DSG sheet": (HOUSING, """
        DSG12H    22.1 50 35 15 36 6 24 35 32
        DSG12H-24 24.1 50 35 15 36 6 24 35 32
        DSG32H    50 86 62 31 40 8 24 66 65
        DSG40H    63 100 70 35 40 8 40 80 78
        DSG50H    75 116 85 42.5 46 10 26 92 93"""),
}  # fmt: skip
# Differences that have no erratum, because they concern no mounting face or follow from one.
HARMLESS = {
    ("BK12", "side_height"), ("BK12", "centre_width"), ("BF12", "side_height"),
    ("BF12", "centre_width"), ("FK12", "length"), ("FF30", "length"),
}  # fmt: skip


@pytest.fixture(scope="module")
def cells():
    found = []
    for columns, lines in READING.values():
        for name, *values in map(str.split, lines.strip().splitlines()):
            maker = "TBI" if name.startswith("SFU") else "Generic"
            part = load_catalog().find(f"{maker} {name}")
            pairs = zip(columns.split(), values, strict=True)
            found += [(part, column, float(value)) for column, value in pairs if value != "-"]
    return found


def test_each_difference_is_in_the_errata_or_harmless(cells):
    differing = [(part, column) for part, column, read in cells if getattr(part, column) != read]
    unexplained = {
        (part.designation, column)
        for part, column in differing
        if column not in {erratum.column for erratum in part.errata}
    }
    assert unexplained == HARMLESS
    # The figures of the manual's page on trade parts.
    assert (len({part for part, *_ in cells}), len(cells), len(differing)) == (50, 411, 11)


def test_every_series_was_read(cells):
    parts = [part for part in load_catalog().parts if part.maker in ("Generic", "TBI")]
    series = {(p.maker, p.series) for p in parts if not getattr(p, "is_trapezoidal", False)}
    unread = series - {(part.maker, part.series) for part, *_ in cells}
    assert unread == {("Generic", "SFU"), ("Generic", "HM")}  # the bracket has no sheet to read


@pytest.mark.parametrize(
    ("name", "dynamic", "permitted"),
    [("BK10", 6700, 2780), ("BK12", 7250, 3100), ("EK15", 7750, 4070), ("BK17", 14000, 5950),
     ("FK20", 18300, 9700), ("FK25", 20600, 11700), ("BK30", 28600, 16600), ("BK40", 45000, 27700)],
)  # fmt: skip
def test_no_fixed_unit_is_rated_above_what_nbs_prints(name, dynamic, permitted):
    unit = load_catalog().support(f"Generic {name}")
    assert 0.7 * dynamic < unit.dynamic_rating <= dynamic
    assert 0.5 * permitted < unit.permitted_load <= permitted
