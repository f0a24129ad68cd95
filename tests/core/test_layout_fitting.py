"""The catalogue of supports and housings, and which of them go with a nut."""

from collections import Counter

import pytest
from helpers.geometry import drive

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.lock_nut import lock_nuts
from BallScrewWorkbench.catalog.support import Support
from BallScrewWorkbench.design.layout.fitting import (
    fitting_housings,
    fitting_supports,
    support_pairs,
)
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.seat import seat_of
from BallScrewWorkbench.errors import InputError

CATALOG = load_catalog()


def names(parts):
    return [part.designation for part in parts]


def test_counts():
    parts = (*CATALOG.supports, *CATALOG.housings)
    assert Counter(part.series for part in parts if part.maker == "Generic") == {
        "EK": 7, "BK": 9, "FK": 9, "EF": 6, "BF": 9, "FF": 6, "DSG": 8, "HM": 1,
    }  # fmt: skip
    assert Counter(part.series for part in parts if part.maker in ("THK", "INA", "ATLANTA")) == {
        "EK": 8, "BK": 9, "FK": 10, "EF": 6, "BF": 9, "FF": 7, "ZKLF": 14, "ZARF": 14, "ZARN": 14,
        "Fixing flange": 6, "Bearing flange": 6, "MC": 5,
    }  # fmt: skip
    assert len(lock_nuts()) == 13


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("BK12", (12, 6660, None, 3250, 88)),
        ("FK20", (20, 17900, None, 9500, 170)),
        ("BK20", (20, 12700, None, 7550, 140)),
        ("BF12", (10, 4550, 1960, None, None)),
        ("ZKLF 2575-2AP", (25, 44500, 111000, None, 1300)),
        ("ZARF 45130-TN", (45, 154000, 405000, None, 4000)),
    ],
)
def test_printed_ratings(name, printed):
    unit = CATALOG.support(name)
    found = unit.bore, unit.dynamic_rating, unit.static_rating, unit.permitted_load, unit.stiffness
    assert found == pytest.approx(printed)


def test_each_lock_nut_lies_on_its_thread():
    units = [unit for unit in CATALOG.supports if unit.lock_nut in lock_nuts()]
    assert sum(unit.maker in ("THK", "Generic") for unit in units) == 27 + 26
    for unit in units:
        nut, front = lock_nuts()[unit.lock_nut], 2 * unit.spacer_length + unit.bearing_width
        is_doubted = any(erratum.column == "lock_thread" for erratum in unit.errata)
        assert nut.thread == unit.lock_thread or is_doubted
        thread_start = unit.end_length - unit.lock_thread_length
        assert thread_start <= front <= unit.end_length - nut.length, unit.name


def test_each_circlip_groove_follows_its_bearing():
    for unit in (unit for unit in CATALOG.supports if unit.circlip):
        width = seat_of(unit).bearing_width
        play = round(unit.groove_position - unit.groove_width - width, 6)
        assert 0 <= play <= (0 if unit.maker == "THK" else 0.2), unit.name
        assert unit.groove_diameter < unit.bore and unit.groove_position < unit.end_length


@pytest.mark.parametrize(
    ("nut", "pair"),
    [
        ("EBB 2005-3", ["BK 15", "BF 15"]),
        ("BNF 2505-5", ["BK 17", "BF 17"]),
        ("BNK 2520-3.6", ["EK 20", "EF 20"]),
        ("EBB 6310-6", ["BK 40", "BF 40"]),
        ("Tr 16x4 flange", ["BK 10", "BF 10"]),
    ],
)
def test_best_pair(nut, pair):
    assert names(support_pairs(CATALOG.nut(nut), CATALOG)[0]) == pair


@pytest.mark.parametrize(
    ("nut", "size"), [("SFU1204-3", 10), ("SFU1204-4", 10), ("SFU1605-3", 12), ("SFU2505-4", 20)]
)
def test_trade_kits(nut, size):
    pairs = support_pairs(CATALOG.nut(nut), CATALOG)
    assert [f"BK {size}", f"BF {size}"] in [names(pair) for pair in pairs]


def test_every_pair_on_offer_installs():
    by_size = {(nut.nominal_diameter, nut.kind): nut for nut in CATALOG.nuts}
    for nut in by_size.values():
        pairs = support_pairs(nut, CATALOG)
        assert pairs or not 6 <= nut.nominal_diameter <= 100, nut.name
        for pair in pairs:
            installed = install(drive(nut, *pair))
            assert installed.room[1] - installed.room[0] == pytest.approx(620)


def test_a_journal_well_above_the_root_is_not_offered():
    assert "BK 30" not in names(fitting_supports(CATALOG.nut("SFU3205-4"), CATALOG))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"drive_end": "BK40"}, "supports.drive_end: BK 40 needs a 40 mm .* fit: BK 15, "),
        ({"far_end": "EF6"}, "supports.far_end: EF 6, .* too small .* fit: EF 15, "),
        ({"nut": "160x20-14.288-4"}, 'use the ideal end "fixed"'),
        ({"housing": "DSG16H"}, "screw.housing: .*DSG16H.* fit: DSG20H"),
        ({"nut": "KG 20x5 A", "housing": "DSG20H"}, "No housing in the catalogue fits"),
    ],
)
def test_a_misfit_names_the_field_and_what_fits(settings, message):
    with pytest.raises(InputError, match=message):
        install(drive(**settings))


@pytest.mark.parametrize(
    ("nut", "housings"),
    [("SFU1605-4", ["DSG16H", "GFD16"]), ("SFU2505-4", ["DSG25H", "GFD25"]),
     ("BNK 2020-3.6", ["MC 2020"]), ("SFI4005-4", [])],
)  # fmt: skip
def test_housings(nut, housings):
    assert names(fitting_housings(CATALOG.nut(nut), CATALOG)) == housings


def test_a_users_unit_needs_only_role_and_bore():
    own = Support(designation="Own", role="fixed", bore=15)
    installed = install(drive(drive_end=own))
    assert installed.drive_end.station < 0 and installed.drive_end.seat_error == 0
    assert any("bearing_width" in note for note in installed.notes)
