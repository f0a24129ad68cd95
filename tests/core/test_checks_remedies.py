"""A remedy's figure, put into the design as printed, mends the check, and is not far too much."""

import re

import pytest
from helpers.checking import PLAIN, ROUTER, changed, report, steady

ON_A_SPAN = changed(PLAIN, supports={"span": 1000})
LONG = changed(ROUTER, screw={"stroke": 1500}, motion={"cycles_per_minute": None})
FAST = changed(PLAIN, screw={"stroke": 200}, motion={"speed": 1000})
PUSHED = changed(ON_A_SPAN, **steady(30_000))
PRELOADED = changed(PLAIN, screw={"preload": "1000 N"}, **steady(500))
SLIDING = changed(PLAIN, nut=None, screw={"nut": "Tr 24x5 round Rg7", "stroke": 300})
HEAVY = changed(ROUTER, motion={"force": 3000})
WARM = changed(PLAIN, supports={"far_end": "fixed"}, checks={"temperature_rise": 2})


def motor(**keys):
    return changed(PLAIN, screw={"incline": 90}, motor=keys)


def setting(table, key, unit=""):
    return lambda value: {table: {key: f"{value} {unit}" if unit else value}}


def sized(diameter):
    return {"nut": {"nominal_diameter": diameter, "root_diameter": diameter * 17 / 20,
                    "pitch_diameter": None}}  # fmt: skip


# The check, a design that misses it, the words before the figure, how to apply it, and its way.
CASES = [
    ("static_load", PUSHED, "load below", steady, -1),
    ("static_load", PUSHED, "at least", setting("nut", "static_rating"), 1),
    ("life", changed(PLAIN, **steady(2000)), "at least", setting("nut", "dynamic_rating"), 1),
    ("life", PRELOADED, "at least", setting("nut", "dynamic_rating"), 1),
    ("life", PRELOADED, "preload to", setting("screw", "preload", "N"), -1),
    ("buckling", PUSHED, "below", steady, -1),
    ("buckling", PUSHED, "about", sized, 1),
    ("buckling", changed(PUSHED, checks={"method": "thk"}), "about", sized, 1),
    ("buckling", changed(PLAIN, screw={"stroke": 90}, supports={"span": 200}, **steady(1e5)),
     "about", sized, 1),
    ("buckling", changed(PUSHED, screw={"stroke": 90}, supports={"span": 200},
                         checks={"method": "atlanta"}),
     "at least", setting("nut", "dynamic_rating"), 1),
    ("shaft_stress", changed(PLAIN, **steady(4e4)), "at least", setting("nut", "root_diameter"), 1),
    ("critical_speed", LONG, "below", setting("motion", "speed"), -1),
    ("critical_speed", LONG, "leaves", setting("screw", "stroke"), -1),
    ("dn_limit", FAST, "below", setting("motion", "speed"), -1),
    ("dn_limit", FAST, "at least", setting("nut", "lead"), 1),
    ("dn_limit", changed(FAST, nut={"dn_limit": None}), "least", setting("nut", "dn_limit"), 1),
    ("support_static", HEAVY, "below", steady, -1),
    ("max_length", changed(LONG, screw={"stroke": 2000}), "to", setting("screw", "stroke"), -1),
    ("preload", changed(PRELOADED, screw={"preload": "50 N"}), "A preload of",
     setting("screw", "preload", "N"), 1),
    ("pretension", WARM, "at least", setting("checks", "pretension"), 1),
    ("motor_speed", motor(max_rpm=1000), "at least", setting("nut", "lead"), 1),
    ("peak_torque", motor(peak_torque=1, rated_torque=1, torque_safety=2), "at least",
     setting("motor", "peak_torque"), 1),
    ("rms_torque", motor(rated_torque=1), "at least", setting("motor", "rated_torque"), 1),
    ("inertia_ratio", motor(inertia=1e-5), "at least", setting("motor", "inertia"), 1),
    ("inertia_ratio", motor(inertia=1e-5), "ratio of", setting("motor", "ratio"), 1),
    ("holding", motor(brake_torque=0.1), "at least", setting("motor", "brake_torque"), 1),
    ("sliding_speed", SLIDING, "which is", setting("motion", "speed"), -1),
    ("surface_pressure", changed(SLIDING, **steady(2e4)), "below", steady, -1),
]  # fmt: skip


@pytest.mark.parametrize(
    ("name", "base", "words", "applied", "way"), CASES, ids=[f"{c[0]} {c[2]}" for c in CASES]
)
def test_the_figure_mends_the_check(name, base, words, applied, way):
    missed = report(base)[name]
    assert missed.verdict in ("fail", "warn", "unknown")
    figure = float(
        re.search(rf"{words} ([\d.]+\d(e-?\d+)?|\d)", missed.remedy or missed.message)[1]
    )
    # A fixed unit's two bounds leave a warning where the failure was.
    mended = ("pass", "warn") if name == "critical_speed" else ("pass",)
    assert report(base, **applied(figure))[name].verdict in mended
    assert report(base, **applied(figure * (1 - way * 0.05)))[name].verdict not in mended


def test_no_remedy_asks_for_more_preload_than_the_nut_bears():
    # 5000 N / 2^1.5 = 1768 N, which is 10 % of 17.7 kN.
    remedy = report(PRELOADED, **steady(5000))["preload"].remedy
    assert "1770 N" in remedy and "17700 N" in remedy


def test_no_remedy_asks_for_less_preload_where_the_load_alone_is_too_high():
    assert "reduce the preload" not in report(PRELOADED, **steady(5000))["life"].remedy
