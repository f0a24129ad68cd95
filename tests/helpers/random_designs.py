"""Seeded random design files over every method, kind of nut, duty, incline and motor."""

import random

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.design.criteria import METHODS
from BallScrewWorkbench.design.layout.fitting import support_pairs

CATALOG = load_catalog()
_IDEAL_ENDS = [("fixed", "free"), ("fixed", "supported"), ("fixed", "fixed"), ("supported",) * 2]


def _families():
    """Rare kinds of nut, such as hollow or rotary ones, are drawn as often as common ones."""
    families = {}
    for nut in CATALOG.nuts:
        hollow = any(name.startswith("shaft_bore") for name, _ in nut.extra)
        key = nut.maker, nut.kind, nut.body == "rotary", hollow, bool(nut.permitted_load)
        families.setdefault(key, []).append(nut)
    return list(families.values())


_FAMILIES = _families()


def random_design(seed):
    """The tables of a design file."""
    rng = random.Random(seed)

    def between(low, high):
        return float(f"{low * (high / low) ** rng.random():.5g}")

    def some(share, **ranges):
        return {key: between(*limits) for key, limits in ranges.items() if rng.random() < share}

    nut = rng.choice(rng.choice(_FAMILIES))
    units = [(fixed.name, far.name) for fixed, far in support_pairs(nut, CATALOG)[:2]]
    units += [(fixed, fixed) for fixed, _ in units]
    drive_end, far_end = rng.choice(units if units and rng.random() < 0.7 else _IDEAL_ENDS)
    stroke, force = between(50, 2500), between(20, 8000)
    design = {
        "format": 1,
        "screw": {
            "nut": nut.name,
            "kind": nut.kind,
            "stroke": stroke,
            "accuracy": rng.choice(["C3", "C5", "C7", "C10", "P3", "T7"]),
            "incline": rng.choice([0, 0, 90, -90, 25]),
            "rotating": "nut" if nut.body == "rotary" or rng.random() < 0.1 else "shaft",
            "preload": "" if nut.is_trapezoidal else rng.choice(["", "none", "3 %", "12 %"]),
        },
        "supports": {"drive_end": drive_end, "far_end": far_end},
        "motor": some(
            0.75, peak_torque=(0.2, 30), rated_torque=(0.1, 10), max_rpm=(500, 6000),
            inertia=(1e-5, 1e-2), brake_torque=(0.1, 10), max_pulse_rate=(1e4, 1e6),
        )
        | some(
            0.5, ratio=(0.5, 5), gear_efficiency=(0.6, 0.98), drag_torque=(0.01, 1),
            coupling_inertia=(1e-6, 1e-3), belt_force=(20, 500), torque_safety=(1.1, 2.5),
        )
        | rng.choice([{}, {"step_angle": 1.8, "microsteps": 8}, {"encoder_counts": 4096}]),
        "checks": {"method": rng.choice(METHODS), "self_locking": rng.random() < 0.5}
        | some(
            0.6, load_factor=(1, 2.5), reliability=(90, 99), static_safety=(1, 4),
            resolution=(1e-3, 0.1), min_stiffness=(10, 500), min_frequency=(10, 200),
            max_sag=(0.01, 1), max_backlash=(0.005, 0.2), position_tolerance=(0.01, 1),
            temperature_rise=(1, 20), pretension=(100, 5000), housing_stiffness=(100, 2000),
            work_offset=(20, 300), guide_tilt=(0.001, 0.05),
        )
        | {"approach": rng.choice(["both_ways", "one_way"])},
    }  # fmt: skip
    motion = {"mass": between(1, 500), "speed": between(5, 1200), "ramp_time": between(0.02, 1)}
    duty = rng.choice(["motion", "moves", "spectrum"])
    if duty == "spectrum":
        design["load"] = [
            {"force": rng.uniform(-force, force), "rpm": rpm, "share": 25}
            for rpm in (0, between(10, 3000), between(10, 3000), -between(10, 3000))
        ]
    else:
        design["motion"] = motion | some(0.5, force=(5, 3000), resistance=(1, 100))
    if duty == "moves":
        design["move"] = [
            {"distance": stroke / 2, "force": rng.uniform(-force, force), "dwell": between(0.1, 5)},
            {"distance": 0, "force": rng.uniform(-2 * force, 2 * force), "dwell": 1},
            {"distance": -stroke / 2, "mass": between(1, 500), "ramp_time": between(0.02, 1)},
        ]
    design["motion"] = design.get("motion", {"mass": motion["mass"]}) | rng.choice(
        [{}, {"screws": 2}, {"moving_part": "frame"}, {"counterweight": "30 kg"}]
    )
    return design
