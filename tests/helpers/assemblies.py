"""Users' machines round the drives: plates, links and containers."""

import sys
from pathlib import Path

import FreeCAD
import pytest
from helpers.documents import router

from BallScrewWorkbench import api
from BallScrewWorkbench.design.layout.poses import lay_out
from BallScrewWorkbench.kernels.freecad import placement

Vector, Rotation, Placement = FreeCAD.Vector, FreeCAD.Rotation, FreeCAD.Placement

# Imported as a library, Debian's FreeCAD does not find its own workbenches.
_RESOURCES = Path(FreeCAD.getResourceDir())
for _folder in ("Ext", "Mod", "Mod/Assembly"):
    if str(_RESOURCES / _folder) not in sys.path:
        sys.path.append(str(_RESOURCES / _folder))

HAS_ASSEMBLY = int(FreeCAD.Version()[0]) >= 1
needs_assembly = pytest.mark.skipif(not HAS_ASSEMBLY, reason="0.20 has no Assembly workbench")
# The faces of a Part::Box, and of a PartDesign::AdditiveBox.
LEFT, RIGHT, FRONT, BACK, BOTTOM, TOP = (f"Face{number}" for number in range(1, 7))
LEVEL = Rotation(Vector(0, 1, 0), Vector(0, 0, 1), Vector(1, 0, 0), "ZXY")  # a drive along X


def sfu(screw=(), supports=(), **tables):
    """SFU1605 in a DSG16H, between BK12 and BF12."""
    return router(
        screw={"nut": "SFU1605", "housing": "DSG16H", "stroke": 400, **dict(screw)},
        supports={"drive_end": "BK12", "far_end": "BF12", **dict(supports)},
        **tables,
    )


def at(x=0, y=0, z=0, rotation=None):
    return Placement(Vector(x, y, z), rotation or Rotation())


def box(document, name, size, corner=(0, 0, 0)):
    made = document.addObject("Part::Box", name)
    made.Length, made.Width, made.Height = size
    made.Placement = at(*corner)
    made.recompute()
    return made


def body(document, name, size, corner=(0, 0, 0)):
    """A PartDesign Body, and the block in it."""
    made = document.addObject("PartDesign::Body", name)
    block = made.newObject("PartDesign::AdditiveBox", f"{name}Block")
    block.Length, block.Width, block.Height = size
    made.Placement = at(*corner)
    document.recompute()
    return made, block


def link(document, target, name, placed=None, container=None):
    made = document.addObject("App::Link", name)
    made.LinkedObject = target
    made.Placement = placed or Placement()
    if container:
        container.addObject(made)
    return made


def array(document, target, name, placements, with_elements):
    made = link(document, target, name)
    made.ShowElement = with_elements
    made.ElementCount = len(placements)
    if with_elements:
        for element, placed in zip(made.ElementList, placements, strict=True):
            element.Placement = placed
    else:
        made.PlacementList = placements
    return made


def single_parts(document, design=None, frame=None):
    """A design's parts as objects of their own, by role: at the origin, or laid out in a frame."""
    design = design or router()
    made = {"shaft": api.create_shaft(document, design), "nut": api.create_nut(document, design)}
    for role, unit in (("drive_support", design.drive_unit), ("far_support", design.far_unit)):
        if unit:
            made[role] = api.create_support(document, unit.name)
    if design.housing:
        made["housing"] = api.create_housing(document, design.housing.name)
    for role, placed in places(design, frame).items() if frame else ():
        made[role].Placement = placed
    document.recompute()
    return made


def places(design, frame):
    return {role: frame.multiply(placement(pose)) for role, pose in lay_out(design).items()}


def global_box(obj):
    shape = obj.Shape.copy()
    shape.Placement = obj.getGlobalPlacement()
    return shape.optimalBoundingBox()


def verdicts(document):
    return {report.name: report.verdict for report in api.check_all(document)}
