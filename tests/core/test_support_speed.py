"""The speed limit of a support unit's bearings."""

from helpers.checking import PLAIN, changed, report
from pytest import approx

UNIT = {"designation": "S", "role": "fixed", "bore": 15}


def speed_check(rpm, screw=None, **unit):
    design = changed(PLAIN, supports={"drive_end": "S"}, drive_unit=UNIT | unit)
    speed = rpm * design["nut"]["lead"] / 60
    return report(design, motion={"speed": speed}, screw=screw or {})["support_speed"]


def test_the_limit_divides_pass_from_fail():
    assert speed_check(890, max_rpm=900).verdict == "pass"
    check = speed_check(1200, max_rpm=900)
    assert (check.verdict, check.demand, check.capacity) == ("fail", approx(1200), 900)
    assert f"{900 * PLAIN['nut']['lead'] / 60:g}" in check.remedy


def test_a_unit_without_a_limit_is_skipped():
    assert speed_check(1200).verdict == "skipped"


def test_the_bearings_of_a_stationary_shaft_are_skipped():
    assert speed_check(1200, {"rotating": "nut"}, max_rpm=900).verdict == "skipped"
