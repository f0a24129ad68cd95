"""Selection gives the picks, in the order, that a full check of every nut gives."""

import zlib
from functools import cache

import numpy as np
import pytest
from helpers.checking import ROUTER, changed, design, spectrum
from helpers.prefilters import KEPT, estimates, prefiltered_checks

from BallScrewWorkbench.catalog.library import Catalog, load_catalog
from BallScrewWorkbench.checks.run import RULE_BY_ID, run_checks
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.selection.ranking import rank, shortlist
from BallScrewWorkbench.selection.search import Search
from BallScrewWorkbench.selection.selector import select

pytestmark = pytest.mark.filterwarnings("error")
CATALOG = load_catalog()
# Housed units, and bare bearings for the order between the two.
UNITS = [unit for unit in CATALOG.supports if unit.series in ("BK", "BF", "ZKLF")]
DUTY = changed(ROUTER, screw={"nut": None}, supports=None, motion={"cycles_per_minute": None})
SLOW = {"speed": 10, "force": 5000, "cycles_per_minute": 0.05}
DUTIES = {
    "router": {},
    "long": {"screw": {"stroke": 1800}, "motion": {"speed": 400}},
    "press": {"screw": {"stroke": 2000}, "motion": SLOW, "checks": {"life_hours": 2000}},
    "hanging": {"screw": {"stroke": 900, "incline": -90}, "supports": {"far_end": "free"}},
    "motor": {
        "screw": {"incline": 90},
        "motor": {"inertia": 2e-4, "peak_torque": 4, "rated_torque": 1.5, "brake_torque": 1},
    },
    "precise": {
        "screw": {"accuracy": "C3"},
        "checks": {"position_tolerance": 0.06, "min_stiffness": 60, "max_sag": 0.05},
    },
    "stretched": {
        "screw": {"stroke": 1500},
        "supports": {"far_end": "fixed"},
        "checks": {"pretension": 1500, "temperature_rise": 3, "min_frequency": 150},
    },
    "thk": {"screw": {"stroke": 1200}, "checks": {"method": "thk"}},
    "herion": {"motion": SLOW, "checks": {"method": "herion", "life_hours": 2000}},
    "atlanta": {"checks": {"method": "atlanta"}, **spectrum((3000, 300, 15), (-500, 0, 85))},
    "rotating nut": {"screw": {"rotating": "nut", "stroke": 2500}, "motion": {"speed": 500}},
    "stepper": {
        "motor": {"step_angle": 1.8, "max_rpm": 1800, "max_pulse_rate": 5000, "belt_force": 600},
        "checks": {"resolution": 0.1, "max_backlash": 0.03},
    },
    "servo": {"motor": {"inertia": 2e-4, "max_inertia_ratio": 5}},
    "heavy": {
        "screw": {"stroke": 200},
        "motion": SLOW | {"force": 20_000},
        "checks": {"life_hours": 20, "static_safety": 1},
    },
    "hot": {"screw": {"stroke": 200}, "checks": {"temperature": 60}},
    "self-locking": {
        "screw": {"stroke": 300},
        "motion": SLOW | {"force": 1500, "cycles_per_minute": 0.3},
        "checks": {"self_locking": True, "life_hours": 500},
    },
}


def is_sampled(nut, name):
    """By name, so that a new series does not change which of the other nuts are taken."""
    one_in = 9 if nut.is_trapezoidal else 45
    usable = nut.hand != "left" and nut.body != "rotary"
    return usable and zlib.crc32(f"{name} {nut.name}".encode()) % one_in == 0


@cache
def search_for(name):
    duty = design(DUTY, **DUTIES[name])
    nuts = [nut for nut in CATALOG.nuts if is_sampled(nut, name)]
    nuts.sort(key=lambda nut: rank(nut, duty.screw.accuracy))
    return Search(duty, nuts, Catalog([*nuts, *UNITS]))


def passes(report, strict):
    warnings = [check.id for check in report.checks if check.verdict == "warn"]
    avoidable = any(not RULE_BY_ID[each].warns_about_design for each in warnings)
    return report.verdict in ("pass", "warn") and not (strict and avoidable)


def has_bare_bearing(built):
    return any(unit and unit.body == "bearing" for unit in (built.drive_unit, built.far_unit))


def checked_in_full(search):
    """The picks without and with warnings, found with no prefilter and no short cut."""
    picks = {True: [], False: []}
    for nut in search.nuts:
        designs = sorted((search.fitted(nut, p) for p in search.pairs(nut)), key=has_bare_bearing)
        wanted = {True, False}
        for built in designs:
            report = run_checks(install(built))
            for strict in [strict for strict in wanted if passes(report, strict)]:
                picks[strict].append(built)
                wanted.remove(strict)
            if not wanted:
                break
    for found in picks.values():
        found.sort(key=lambda built: (built.nut.nominal_diameter, has_bare_bearing(built)))
    return picks


def names(designs):
    return [(d.screw.nut, d.screw.kind, d.supports.drive_end, d.supports.far_end) for d in designs]


@pytest.mark.parametrize("name", DUTIES)
def test_selection_agrees_with_a_full_check_of_every_nut(name):
    search = search_for(name)
    expected = checked_in_full(search)
    assert 0 < len(expected[False]) < len(search.nuts)
    for strict in (True, False):
        reports = shortlist(search, strict, 0, None)
        assert names(report.installation.design for report in reports) == names(expected[strict])
    picks = select(search.design, search.catalog, limit=None).picks
    assert names(pick.design for pick in picks) == names(expected[True] or expected[False])


@pytest.mark.parametrize(
    ("strict", "only_warn"), [(True, set()), (False, {"preload", "accuracy_class"})]
)
def test_each_prefilter_rejects_a_nut_in_one_of_the_duties(strict, only_warn):
    reached = set()
    for search in map(search_for, DUTIES):
        for index, nut in enumerate(search.nuts):
            for pair in search.pairs(nut)[:1]:
                reached |= {
                    check_id
                    for check_id, used in estimates(search.columns, pair, strict).items()
                    if np.broadcast_to(used, len(search.nuts))[index] > KEPT
                }
    assert reached == prefiltered_checks() - only_warn
