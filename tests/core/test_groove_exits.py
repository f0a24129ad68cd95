"""Where the groove runs out, so that the nut can be put on."""

from dataclasses import replace

import pytest
from helpers.geometry import drive

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.design.layout.fitting import support_pairs
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.stations import stations
from BallScrewWorkbench.design.stations import shaft_ends


@pytest.mark.parametrize(
    ("nut", "ends"),
    [
        ("SFU1605", ("BK12", "BF12")),
        ("BTK 2005V-2.6", ("EK15", "EK15")),
        ("Tr 20x4 flange", ("BK15", "BF15")),
    ],
)
def test_threaded_bar_has_its_groove_from_shoulder_to_shoulder(nut, ends):
    design = drive(nut, *ends)
    sections = install(design).sections
    (thread,) = (section for section in sections if section.feature == "thread")
    assert (thread.start, thread.end) == (0, stations(design).far.shoulder)
    assert "neck" not in {section.feature for section in sections}
    assert [end.wrench_flats for end in shaft_ends(design)] == [None, None]


@pytest.mark.parametrize(
    ("ends", "exits"),
    [
        (("BK15", "BF15"), (False, True)),
        (("BK15", "BK15"), (False, True)),
        (("BK15", "free"), (False, True)),
        (("supported", "BK15"), (True, False)),
        (("fixed", "supported"), (True, True)),
    ],
)
def test_a_ground_screw_keeps_the_neck_that_the_nut_need_not_pass(ends, exits):
    planned = stations(drive("EBB 2005-3", *ends))
    assert (planned.drive.runs_out, planned.far.runs_out) == exits
    for end in (planned.drive, planned.far):
        assert bool(end.mount and end.mount.machining.wrench_flats) != end.runs_out


def test_the_nut_passes_the_journal_that_is_thinner_than_the_root():
    nut = replace(load_catalog().nut("EBB 2005-3"), root_diameter=14.6)
    design = drive(nut, "BK12", "BF15")
    planned = stations(design)
    assert (planned.drive.runs_out, planned.far.runs_out) == (True, False)
    assert "can be put on only" not in " ".join(install(design).notes)
    assert "can be put on only" in " ".join(install(drive(nut, "BK15", "BF15")).notes)


def test_a_collar_closes_its_end_and_two_are_reported():
    planned = stations(drive("BNK 1202-3", "EK10", "EF10"))
    assert planned.far.runs_out
    blocked = drive("BNK 1004-2.5", "EK10", "EK10", stroke=100)
    assert not (stations(blocked).drive.runs_out or stations(blocked).far.runs_out)
    assert "the nut cannot be put on" in " ".join(install(blocked).notes)


def test_every_screw_on_its_best_supports_lets_the_nut_on_or_says_why_not():
    catalog = load_catalog()
    for nut in catalog.nuts[::5]:
        for pair in support_pairs(nut, catalog)[:1]:
            placed = install(drive(nut, *pair, stroke=100))
            thread = next(i for i, s in enumerate(placed.sections) if s.feature == "thread")
            root = placed.sections[thread].diameter
            sides = placed.sections[:thread], placed.sections[thread + 1 :]
            passes = any(all(section.diameter <= root for section in side) for side in sides)
            assert passes != ("be put on" in " ".join(placed.notes)), nut.name
