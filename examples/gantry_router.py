"""A gantry router on four ball screws with steppers. Run it as a macro in FreeCAD 1.0 or later.

Two screws move the gantry along Y. Both carry it, which makes them twins: they move as one, share
its load and follow each other's size. Each drive is cut to fit the part that it is attached to.
"""

import FreeCAD

from BallScrewWorkbench import api

LEFT, RIGHT, FRONT, BACK, BOTTOM, TOP = (f"Face{number}" for number in range(1, 7))  # of a box
ALUMINIUM = 2700  # kg/m³
MOTOR = {
    "model": "23HS30-2804S",
    "supply_voltage": 48,
    "microsteps": 8,
    "drag_torque": 0.05,
    "coupling": "ROTEX GS 14 92 ShA",
    "mount": "plate",
}

document = FreeCAD.newDocument("Router")


def block(label: str, size: tuple[int, int, int], corner: tuple[int, int, int]) -> object:
    box = document.addObject("Part::Box", label.title().replace(" ", ""))
    box.Label, box.Placement.Base = label, corner
    box.Length, box.Width, box.Height = size
    return box


def axis(name: str, nut: str, base: object, faces: tuple[str, ...], incline: int = 0) -> object:
    """The faces are the drive end, the far end, and the one to stand on."""
    design = {
        "format": 1,
        "name": name,
        "screw": {"nut": nut, "housing": "DSG16H", "stroke": 100, "incline": incline},
        "supports": {"drive_end": "BK12", "far_end": "BF12"},
        "motion": {"speed": "5 m/min", "cycles_per_minute": 2, "force": 100},
        "motor": MOTOR | ({"brake_torque": 1} if incline else {}),
        "checks": {"life_hours": 10_000},
    }
    drive = api.create_drive(document, api.design_from_dict(design))
    api.attach(drive, *((base, face) for face in faces))
    return drive


# A housing's table face is 45 mm from the base of these supports.
bed = block("Bed", (800, 1000, 30), (0, 0, -30))
left_upright = block("Left upright", (60, 80, 255), (30, 50, 45))
right_upright = block("Right upright", (60, 80, 255), (710, 50, 45))
beam = block("Beam", (740, 60, 100), (30, 60, 300))
carriage = block("Carriage", (110, 15, 330), (70, 0, 180))
spindle = block("Spindle", (80, 80, 200), (85, -125, 300))
gantry = [left_upright, right_upright, beam]

y_left = axis("Y left", "SFU1610", bed, (FRONT, BACK, TOP))
y_right = axis("Y right", "SFU1610", bed, (FRONT, BACK, TOP))
y_left.AttachedOffset.Base.x, y_right.AttachedOffset.Base.x = 340, -340
x = axis("X axis", "SFU1610", beam, (LEFT, RIGHT, FRONT))
z = axis("Z axis", "SFU1605", carriage, (TOP, BOTTOM, FRONT), incline=-90)

router = api.create_assembly(document, [bed], "Router")
for drive, carried in ((y_left, gantry), (y_right, gantry), (x, [carriage]), (z, [spindle])):
    api.add_to_assembly(drive, router, carried=carried)

api.link_moving_mass(y_left, [*gantry, x, carriage, z, spindle], ALUMINIUM)
api.link_moving_mass(x, [carriage, z, spindle], ALUMINIUM)
api.link_moving_mass(z, [spindle], ALUMINIUM)

y_left.Position, x.Position, z.Position = 450, 250, 100
document.recompute()
document.clearUndos()
