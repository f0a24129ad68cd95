"""Selection gives the picks, in the order, that a full check of every nut gives."""

import zlib
from functools import cache

import numpy as np
import pytest
from helpers.checking import ROUTER, changed, design, spectrum
from helpers.prefilters import KEPT, estimates, prefiltered_checks
from helpers.trains import BELT

from BallScrewWorkbench.catalog.library import Catalog, load_catalog
from BallScrewWorkbench.checks.run import RULE_BY_ID, governing, run_checks
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.selection.ranking import Ranking
from BallScrewWorkbench.selection.search import Search
from BallScrewWorkbench.selection.selector import select

pytestmark = pytest.mark.filterwarnings("error")
CATALOG = load_catalog()
# Housed units, and bare bearings for the order between the two.
UNITS = [unit for unit in CATALOG.supports if unit.name.startswith(("THK B", "INA ZKLF"))]
FIRST_MAKERS = ("THK", "Thomson", "WMH Herion", "ATLANTA", "Generic")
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
    "coupled": {"motor": {"coupling": "ROTEX GS 19"}, "motion": {"force": 900}},
    "belt": {
        "motor": BELT | {"belt_rating": 60, "width": 86, "shaft_diameter": 12, "shaft_length": 37}
    },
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
    one_in = 9 if nut.is_trapezoidal else 45 if nut.maker in FIRST_MAKERS else 135
    usable = nut.hand != "left" and nut.body != "rotary"
    return usable and zlib.crc32(f"{name} {nut.name}".encode()) % one_in == 0


@cache
def search_for(name):
    duty = design(DUTY, **DUTIES[name])
    nuts = [nut for nut in CATALOG.nuts if is_sampled(nut, name)]
    return Search(duty, nuts, Catalog([*nuts, *UNITS]))


def passes(report, strict):
    warnings = [check.id for check in report.checks if check.verdict == "warn"]
    avoidable = any(not RULE_BY_ID[each].warns_about_design for each in warnings)
    return report.verdict in ("pass", "warn") and not (strict and avoidable)


def checked_in_full(search):
    """The picks without and with warnings, found with no prefilter and no short cut."""
    picks = {True: [], False: []}
    for index, nut in enumerate(search.nuts):
        wanted = {True, False}
        for pair in search.pairs(nut):
            report = run_checks(install(search.fitted(nut, pair)))
            for strict in [strict for strict in wanted if passes(report, strict)]:
                handicap = Ranking(search, strict).handicap(index) * search.pair_handicap(nut, pair)
                picks[strict].append((nut.nominal_diameter, handicap, outcome_of(report)))
                wanted.remove(strict)
            if not wanted:
                break
    return picks


def names(built):
    return built.screw.nut, built.screw.kind, built.supports.drive_end, built.supports.far_end


def outcome_of(report):
    check, values = governing(report), report.values
    warnings = tuple(each.id for each in report.checks if each.verdict == "warn")
    figures = check.id, check.utilisation, values["peak_torque"], values["motor_rpm"]
    return *names(report.installation.design), *figures, warnings


def listed_outcome(passed):
    check = passed.governing
    warnings = tuple(each.id for each in passed.findings if each.verdict == "warn")
    figures = check.id, check.utilisation, passed.motor_torque, passed.motor_rpm
    return *names(passed.design), *figures, warnings


@pytest.mark.parametrize("name", DUTIES)
def test_selection_agrees_with_a_full_check_of_every_nut(name):
    search = search_for(name)
    expected = checked_in_full(search)
    assert 0 < len(expected[False]) < len(search.nuts)
    for strict in (True, False):
        ranking = Ranking(search, strict)
        found = [(r.size, r.handicap, listed_outcome(r.passed)) for r in ranking.everything()]
        assert sorted(found) == sorted(expected[strict])
        assert [row[:2] for row in found] == sorted(row[:2] for row in expected[strict])
        if found:
            least = min(size * handicap for size, handicap, _ in expected[strict])
            assert ranking.best.size * ranking.best.handicap == pytest.approx(least)
    picks = select(search.design, search.catalog, limit=None).picks
    listed = sorted(names(pick.design) for pick in picks)
    assert listed in [sorted(row[2][:4] for row in each) for each in expected.values() if each]


@pytest.mark.parametrize("name", ["router", "long", "motor", "precise"])
def test_the_beam_model_is_spared_only_where_it_changes_nothing(name):
    """The sample above has too few nuts of one size for one shaft to vouch for another."""
    nuts = [n for n in CATALOG.nuts if n.nominal_diameter == 40 and n.maker in ("THK", "Thomson")]
    search = Search(design(DUTY, **DUTIES[name]), nuts[::4], Catalog(UNITS))
    found = [ranked.passed for ranked in Ranking(search, False).everything()]
    assert any("buckling" not in {each.id for each in passed.findings} for passed in found)
    for passed in found:
        assert listed_outcome(passed) == outcome_of(run_checks(passed.installation))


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
