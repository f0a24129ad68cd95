"""Designs of each sort that a report must show."""

from dataclasses import replace
from functools import cache

from BallScrewWorkbench.catalog.part import Erratum
from BallScrewWorkbench.checks.run import run_checks
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.installation import Mismatch
from BallScrewWorkbench.design.layout.installing import install

ROUTER = {
    "name": "Router X",
    "screw": {"nut": "THK EBB 2005-3", "stroke": 600},
    "supports": {"drive_end": "BK15", "far_end": "BF15"},
    "motion": {
        "mass": 60, "speed": "10 m/min", "cycles_per_minute": 4, "resistance": 20, "force": 150,
    },
}  # fmt: skip

DESIGNS = {
    "passing": ROUTER,
    "failing": {
        "name": "Long router",
        "screw": {"nut": "SFU1605-4", "stroke": 2000, "housing": "DSG16H"},
        "supports": {"drive_end": "BK12", "far_end": "BF12"},
        "motion": {"mass": 60, "speed": "10 m/min", "force": 1500},
    },
    "vertical": {
        "name": "Lift",
        "screw": {"nut": "THK BLK 1510-5.6", "kind": "rolled", "stroke": 600, "incline": 90},
        "supports": {"drive_end": "fixed", "far_end": "supported", "span": 700},
        "motion": {"mass": 50, "speed": 300, "ramp_time": 0.2, "cycles_per_minute": 5},
        "motor": {"inertia": 5e-5, "max_rpm": 3000, "peak_torque": 1.9, "rated_torque": 0.64},
        "checks": {"method": "thk", "nut_support": "fixed"},
    },
    "spectrum": {
        "name": "Milling table",
        "screw": {"nut": "THK EPB 3210-6", "stroke": 900, "accuracy": "C3", "position": 300},
        "supports": {"drive_end": "FK25", "far_end": "FK25"},
        "motion": {"mass": 400},
        "load": [
            {"force": 3000, "rpm": 100, "share": 30},
            {"force": -1200, "rpm": -400, "share": 45},
            {"force": 300, "rpm": 2400, "share": 25},
        ],
        "checks": {"pretension": 1500, "temperature_rise": 2, "position_tolerance": 0.05},
    },
    "moves": {
        "name": "Press",
        "screw": {"nut": "THK EBB 2005-3", "stroke": 150, "incline": -90, "hand": "left"},
        "supports": {"drive_end": "FK15", "far_end": "free"},
        "motion": {"mass": 25, "speed": 100},
        "move": [
            {"distance": 130},
            {"distance": 20, "speed": 10, "force": 2500, "dwell": 1},
            {"distance": -150, "dwell": 3},
        ],
    },
    "trapezoidal": {
        "name": "Adjuster",
        "screw": {"nut": "Tr 24x5 flange", "stroke": 500},
        "supports": {"drive_end": "fixed", "far_end": "supported"},
        "motion": {"mass": 100, "speed": 20, "force": 2000, "cycles_per_minute": 0.1},
        "checks": {"method": "atlanta"},
    },
    "no duty": {key: ROUTER[key] for key in ("screw", "supports")},
}  # fmt: skip


def report_of(tables):
    return run_checks(install(design_from_dict(tables)))


@cache
def report(sort):
    return report_of(DESIGNS[sort])


def report_with_text(text):
    """A failing drive with the text in every place that a user's words can reach."""
    design = report("failing").installation.design
    erratum = Erratum(text, text, text, "used", text)
    words = {"designation": text, "maker": text, "source": text, "note": text}
    design = replace(
        design,
        name=text,
        nut=replace(design.nut, **words, material=text, errata=(erratum,)),
        drive_unit=replace(design.drive_unit, **words),
        housing=replace(design.housing, **words),
        supports=replace(design.supports, drive_end=text),
    )
    return run_checks(install(design, mismatches=[Mismatch("nut", text, text)]))
