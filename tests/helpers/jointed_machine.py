"""A machine with joints of both hands, a suppressed joint and a drawing, for the fixtures.

It uses only names that release 1 has, so that release 1 can save it.
"""

import json
from pathlib import Path

import FreeCAD
from helpers.fixtures import contents

from BallScrewWorkbench import api
from BallScrewWorkbench.document.mechanism import add_ground, add_joint

# By label: hand, the part that rotates, and the distance from the bed's middle.
DRIVES = {"Right": ("right", "shaft", -150), "Left": ("left", "shaft", 0)}
DRIVES["Rotary"] = ("left", "nut", 150)


def _box(assembly, name, size, corner):
    made = assembly.newObject("Part::Box", name)
    made.Length, made.Width, made.Height = size
    made.Placement.Base = corner
    return made


def suppress(joint):
    if hasattr(joint, "Suppressed"):
        joint.Suppressed = True
    else:
        joint.Activated = False


def build():
    document = FreeCAD.newDocument("Jointed")
    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    bed = _box(assembly, "Bed", (420, 420, 20), (-60, -210, -20))
    add_ground(assembly, bed)
    for name, (hand, rotating, across) in DRIVES.items():
        screw = {"nut": "SFU1605", "stroke": 200, "hand": hand, "rotating": rotating}
        design = {
            "name": name,
            "screw": screw | ({"housing": "DSG16H"} if rotating == "shaft" else {}),
            "supports": {"drive_end": "BK12", "far_end": "BF12"},
            "motion": {"speed": 50, "cycles_per_minute": 2},
        }
        drive = api.create_drive(document, api.design_from_dict(design))
        drive.Placement.Base.y = across
        table = _box(assembly, f"{name}Table", (80, 80, 10), (10, across - 40, 50))
        document.recompute()
        api.link_moving_mass(drive, [table])
        api.add_to_assembly(drive, assembly, base=bed, carried=[table])
        drive.Position = 60
    clamp = _box(assembly, "Clamp", (20, 20, 20), (300, -100, 0))
    document.recompute()
    add_joint(assembly, "Fixed", bed, clamp, "Clamp on bed")
    suppress(add_joint(assembly, "Fixed", document.RightTable, clamp, "Clamp on table"))
    api.create_drawing(document.getObjectsByLabel("Left")[0])
    document.recompute()
    return document


def main(path):
    """Saves it with or without the GUI, whichever is running, and beside it what it holds."""
    document = build()
    if FreeCAD.GuiUp:
        from BallScrewWorkbench.gui.camera import show_all
        from BallScrewWorkbench.gui.drawing_page import finish_projections

        show_all(document)
        finish_projections()
    document.saveCopy(str(path))
    record = json.dumps(contents(document), indent=1, ensure_ascii=False)
    Path(path).with_suffix(".json").write_text(record + "\n", encoding="utf-8")
