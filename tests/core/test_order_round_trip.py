"""What is ordered is what was checked: each order code reads back as the same drive."""

import random
import re
from functools import cache

import pytest

from BallScrewWorkbench.catalog.finished import finished_screws
from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.checks.rules.accuracy import play_of
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.layout.ends import mounts
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.ordering import coded_clearance, order_code
from BallScrewWorkbench.design.preload import preload_range
from BallScrewWorkbench.design.screw import ACCURACY_CLASSES
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.i18n import set_language

CATALOG = load_catalog()
# THK's recommended shaft ends: the journal in mm, by form and screw diameter.
JOURNALS = {
    "H": {6: 4, 12: 8, 14: 10, 15: 10, 16: 12, 18: 12, 20: 15, 25: 15, 28: 20, 30: 20, 32: 20,
          36: 25, 40: 30},
    "J": {14: 10, 15: 10, 16: 12, 18: 12, 20: 15, 25: 17, 28: 20, 30: 20, 32: 20, 36: 25, 40: 30,
          45: 35, 50: 40, 55: 40},
    "K": {12: 6, 14: 8, 15: 8, 16: 10, 18: 10, 20: 15, 25: 15, 28: 20, 30: 20, 32: 20, 36: 25,
          40: 30, 45: 35, 50: 40, 55: 40},
}  # fmt: skip
SAME = ("hand", "accuracy", "wiper", "lubricator", "drive_stub", "flange_toward", "order_notes")


@cache
def units(diameter, fixed):
    near = [unit for unit in CATALOG.supports if 0.55 * diameter <= unit.bore < 0.9 * diameter]
    return [unit.name for unit in near if unit.maker == "THK" and unit.is_fixed == fixed]


def varied(nut, chance):
    """A design, and its supports as a design file gives them."""
    options = {
        "hand": ["left"],
        "accuracy": ACCURACY_CLASSES,
        "preload": ["0", "3 %", "40 N"],
        "clearance": ["G0", "GT", "G2", "0.015 mm"],
        "wiper": ["RR", "WW", "ZZ"],
        "lubricator": [True],
        "drive_stub": ["keyway", "flats"],
        "flange_toward": ["far_end"],
        "ends": ["unit", "standard"],
        "order_notes": ["UU", "A", "blackened"],
    }
    lengths = [{"stroke": 400}, {"stroke": 333.3}, {"overall_length": 1499.5}, {}]
    lengths += [{"overall_length": screw.length} for screw in finished_screws(nut)]
    screw = {key: chance.choice(each) for key, each in options.items() if chance.random() < 0.35}
    screw |= {"nut": nut.name, "kind": nut.kind, **chance.choice(lengths)}
    supports = {
        "drive_end": chance.choice([*units(nut.nominal_diameter, True) * 3, "fixed"]),
        "far_end": chance.choice([*units(nut.nominal_diameter, False) * 3, "free"]),
    }
    design = design_from_dict({"screw": screw, "supports": supports})
    if has_length(design):
        install(design)
    return design, supports


def buildable(nut, seed):
    chance = random.Random(f"{nut.name} {nut.kind} {seed}")
    for _ in range(20):
        try:
            return varied(nut, chance)
        except InputError:  # such as a keyway in a stub that has none
            continue
    raise AssertionError(f"No design could be built with {nut.name}.")


def read_back(code, design, supports):
    """The supports are ordered apart from the screw, and a drawing shows its stub."""
    drawn = (
        {"drive_stub": design.screw.drive_stub} if "ends to drawing" in order_code(design) else {}
    )
    return design_from_dict({"screw": {"nut": code, **drawn}, "supports": supports})


def has_length(design):
    return bool(design.screw.stroke or design.screw.overall_length)


def assert_same(design, again, code):
    assert again.nut is design.nut, code
    for key in SAME:
        assert getattr(again.screw, key) == getattr(design.screw, key), (key, code)
    assert coded_clearance(again) == coded_clearance(design), code
    preload, read = preload_range(design), preload_range(again)
    assert read == pytest.approx(preload, abs=0.5), code
    plays = [
        play_of(each.nut, each.screw, bool(preload and preload[1])) for each in (design, again)
    ]
    assert plays[0] == plays[1], code
    assert has_length(again) == has_length(design), code
    if has_length(design):
        assert install(again).overall_length == pytest.approx(install(design).overall_length), code
        machined = [[m and m.machining for m in mounts(each)] for each in (design, again)]
        assert machined[0] == machined[1], code
    assert order_code(again) == code


def assert_journals(design, fixed_form, far_form):
    diameter = design.nut.nominal_diameter
    assert design.drive_unit.bore == JOURNALS[fixed_form][diameter]
    if far_form:
        expected = 17 if (fixed_form, diameter) == ("J", 25) else JOURNALS["K"][diameter]
        assert design.far_unit.bore == expected


def test_every_nuts_order_reads_back_as_the_same_drive():
    coded = 0
    for index, nut in enumerate(CATALOG.nuts):
        for seed in range({"THK": 1, "Thomson": 1, "HIWIN": index % 4 == 0}.get(nut.maker, 3)):
            design, supports = buildable(nut, seed)
            code = order_code(design)
            again = read_back(code, design, supports)
            assert_same(design, again, code)
            if ends := re.search(r"\+[0-9]+L\w*-([HJ])[123](K?)", code):
                assert_journals(design, *ends.groups())
                coded += 1
    assert coded > 50


def test_a_code_in_german_is_read_in_english():
    for nut in CATALOG.nuts[::20]:
        design, supports = buildable(nut, 0)
        try:
            set_language("de")
            code = order_code(design)
        finally:
            set_language("en")
        again = read_back(code, design, supports)
        assert order_code(again) == order_code(design)
