"""Saves the files that later versions must still open. It adds those that are missing:

for version in 0.20 1.0 1.1; do scripts/with-freecad $version python3 scripts/save_fixtures.py; done
"""

import json
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCAD

from BallScrewWorkbench import api
from BallScrewWorkbench.document.feature import FORMAT_VERSION

TESTS = Path(__file__).resolve().parents[1] / "tests"
sys.path.insert(0, str(TESTS))

from helpers.fixtures import contents  # noqa: E402
from helpers.gantry import gantry  # noqa: E402
from helpers.trains import MOUNTED, axis  # noqa: E402

OWN_NUT = {
    "designation": "Eigenbau 16×5",
    "nominal_diameter": 16,
    "lead": 5,
    "root_diameter": 13.1,
    "dynamic_rating": "7,8 kN",
    "static_rating": "13 kN",
    "dn_limit": 70_000,
    "body_diameter": 28,
    "length": 42,
    "flange_diameter": 48,
    "flange_thickness": 10,
    "flat_width": 40,
    "bolt_circle": 38,
    "hole_diameter": 5.5,
    "hole_pattern": "1",
}
OWN_COUPLING = {
    "designation": "D25 L30",
    "rated_torque": 5,
    "outer_diameter": 25,
    "length": 30,
    "hub_length": 10,
    "motor_bore": 8,
    "screw_bore": 10,
}
BY_KEYS = {
    "frame": "NEMA 23",
    "holding_torque": 1.9,
    "shaft_diameter": 8,
    "length": 82,
    "curve": [[300, 1.4], [600, 0.9]],
    "mount": "plate",
    "mount_thickness": 10,
}
DESIGNS: dict[str, dict[str, Any]] = {
    "table": {
        "name": "Table",
        "screw": {"nut": "SFU1605", "housing": "DSG16H", "stroke": 100, "drive_stub": "keyway"},
        "supports": {"drive_end": "BK12", "far_end": "BF12"},
        "motion": {"speed": "5 m/min", "force": 100},
        "move": [{"distance": 80, "dwell": 0.5}, {"distance": -80, "force": 20}],
        "motor": {"inertia": 5e-5, "peak_torque": 2},
    },
    "lift": {
        "name": "Lift «Z»",
        "nut": OWN_NUT,
        "screw": {"thread_length": 80, "hand": "left", "preload": "3 %", "incline": 90},
        "supports": {"drive_end": "FK12", "far_end": "free", "drive_mounting": "B"},
        "load": [{"force": 300, "rpm": 600, "share": 70}, {"force": -90, "rpm": 900, "share": 30}],
        "checks": {"method": "thk", "life_hours": 5000},
    },
    "bought": {
        "name": "Bought",
        "screw": {"nut": "SFU1610 C7", "overall_length": 300, "stroke": 120, "thread": "cosmetic"},
        "supports": {"drive_end": "Generic BK12", "far_end": "Generic BF12"},
        "motion": {"mass": 30, "speed": 80, "acceleration": 500, "screws": 2},
        "motor": {"model": "23HS30-2804S", "supply_voltage": 36, "brake_torque": 1},
    },
}


def box(document: Any, name: str, size: tuple[int, ...], corner: tuple[int, ...]) -> Any:
    made = document.addObject("Part::Box", name)
    made.Length, made.Width, made.Height = size
    made.Placement.Base = corner
    return made


def machine() -> Any:
    """One of each kind of object."""
    document = FreeCAD.newDocument("Machine")
    designs = map(api.design_from_dict, DESIGNS.values())
    table, lift, bought = (api.create_drive(document, design) for design in designs)
    bed = box(document, "Bed", (320, 100, 20), (0, -50, -20))
    api.attach(table, (bed, "Face1"), (bed, "Face2"), (bed, "Face6"))
    api.link_moving_mass(table, [box(document, "Carriage", (100, 100, 15), (80, -50, 45))])
    api.create_hole_sketch(table.DriveSupport, bed)
    api.create_drawing(table)
    lift.Placement.Base.y, bought.Placement.Base.y = 200, 400
    api.set_gravity(document, (0, -1, 0))
    lift.Thread, lift.Position = "Helical", 7
    document.recompute()
    lift.Layout = "Manual"
    api.create_parts_list(document)
    document.recompute()
    return document


def record(document: Any, path: Path) -> None:
    text = json.dumps(contents(document), indent=1, ensure_ascii=False)
    path.write_text(text + "\n", encoding="utf-8")


def trains() -> Any:
    """One of each way in which a motor can be held. The first stands on a drilled bed."""
    document = FreeCAD.newDocument("Trains")
    designs = [replace(design(), name=name.capitalize()) for name, design in MOUNTED.items()]
    designs.append(replace(axis(BY_KEYS, coupling=OWN_COUPLING), name="Own parts"))
    drives = [api.create_drive(document, design) for design in designs]
    for row, drive in enumerate(drives):
        drive.Placement.Base.y = 250 * row
    bed = box(document, "Bed", (400, 100, 30), (0, -50, -30))
    api.attach(drives[0], (bed, "Face1"), (bed, "Face2"), (bed, "Face6"))
    api.create_hole_sketch(drives[0].MotorMount, bed)
    api.link_moving_mass(drives[1], [drives[2]])
    document.recompute()
    return document


def moved_gantry() -> Any:
    document = FreeCAD.newDocument("Gantry")
    gantry(document).left.Position = 40
    document.recompute()
    return document


def save(folder: Path, name: str, make: Callable[[], Any], results: str) -> list[Any]:
    """Never over an existing file. Gives the drives of a document that it has made."""
    if (folder / f"{name}.FCStd").exists():
        return []
    folder.mkdir(parents=True, exist_ok=True)
    document = make()
    document.saveCopy(str(folder / f"{name}.FCStd"))
    record(document, folder / f"{results}.json")
    return list(document.findObjects("App::GeometryPython"))


def main() -> None:
    version = ".".join(FreeCAD.Version()[:2])
    folder = TESTS / "fixtures" / f"format-{FORMAT_VERSION}" / f"freecad-{version}"
    for name, drive in zip(DESIGNS, save(folder, "machine", machine, "contents"), strict=False):
        api.save_design(drive, folder / f"{name}.toml")
    for drive in save(folder / "trains", "machine", trains, "contents"):
        api.save_design(drive, folder / "trains" / f"{drive.Label.lower().replace(' ', '-')}.toml")
    if api.has_assembly_workbench():
        save(folder, "gantry", moved_gantry, "gantry")


if __name__ == "__main__":
    main()
