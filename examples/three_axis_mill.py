"""A bench mill with three stepper drives. Run it as a macro in FreeCAD; it makes a new document.

Each drive fits itself between the ends of the plate that it stands on, and weighs what it
carries. From FreeCAD 1.0 the machine is an Assembly with joints; before that, expressions move it.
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

document = FreeCAD.newDocument("Mill")


def plate(name: str, size: tuple[int, int, int], corner: tuple[int, int, int]) -> object:
    box = document.addObject("Part::Box", name)
    box.Length, box.Width, box.Height = size
    box.Placement.Base = corner
    return box


def axis(name: str, base: object, faces: tuple[str, str, str], incline: int = 0) -> object:
    """The faces are the drive end, the far end, and the one to stand on."""
    design = {
        "format": 1,
        "name": name,
        "screw": {"nut": "SFU1605", "housing": "DSG16H", "stroke": 100, "incline": incline},
        "supports": {"drive_end": "BK12", "far_end": "BF12"},
        "motion": {"speed": "3 m/min", "cycles_per_minute": 2, "force": 100},
        "motor": MOTOR | ({"brake_torque": 1} if incline else {}),
        "checks": {"life_hours": 10_000},
    }
    drive = api.create_drive(document, api.design_from_dict(design))
    api.attach(drive, *((base, face) for face in faces))
    return drive


# A housing's table face is 45 mm above the base of these supports.
bed = plate("Bed", (640, 440, 30), (0, 0, -30))
saddle = plate("Saddle", (140, 400, 20), (20, 20, 45))
table = plate("Table", (260, 140, 20), (-40, 20, 110))
column = plate("Column", (160, 60, 420), (240, 440, 170))
foot = plate("Foot", (160, 60, 200), (240, 440, -30))
head = plate("Head", (110, 190, 110), (265, 205, 460))

x = axis("X axis", bed, (LEFT, RIGHT, TOP))
y = axis("Y axis", saddle, (FRONT, BACK, TOP))
z = axis("Z axis", column, (TOP, BOTTOM, FRONT), incline=-90)
api.link_moving_mass(x, [saddle, y, table], ALUMINIUM, added_mass=10)  # with a workpiece
api.link_moving_mass(y, [table], ALUMINIUM, added_mass=10)
api.link_moving_mass(z, [head], ALUMINIUM, added_mass=4)  # with a spindle

if api.has_assembly_workbench():
    mill = api.create_assembly(document, [bed, saddle, table, column, foot, head], "Mill")
    api.add_fixed_joint(mill, bed, foot)
    api.add_fixed_joint(mill, foot, column)
    api.add_to_assembly(x, mill, carried=[saddle])
    api.add_to_assembly(y, mill, carried=[table])
    api.add_to_assembly(z, mill, carried=[head])
else:
    saddle.setExpression(".Placement.Base.x", f"20 mm + {x.Name}.Position")
    table.setExpression(".Placement.Base.x", f"-40 mm + {x.Name}.Position")
    table.setExpression(".Placement.Base.y", f"20 mm + {y.Name}.Position")
    head.setExpression(".Placement.Base.z", f"460 mm - {z.Name}.Position")

x.Position, y.Position, z.Position = 230, 120, 130
document.recompute()
