"""From the places of real objects to what the checks know."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import FreeCAD

from ..design.design import Design
from ..design.installation import Installation, Mismatch
from ..design.layout.installing import install
from ..design.layout.poses import resting_pose
from ..design.layout.stations import Stations
from ..design.pose import SHAFT
from ..i18n import tr
from ..kernels.freecad import placement, pose_of
from .gravity import gravity_of, level_frame


def global_placement(obj: Any) -> FreeCAD.Placement:
    """FreeCAD's own `getGlobalPlacement` refuses during a recompute, and a drive has none."""
    container = obj.getParentGeoFeatureGroup()
    return (
        global_placement(container).multiply(obj.Placement) if container else obj.Placement.copy()
    )


def incline_of(placed: FreeCAD.Placement, document: Any) -> float:
    """Degrees by which a part's Z axis rises against the document's gravity."""
    axis, up = placed.Rotation.multVec(FreeCAD.Vector(0, 0, 1)), -gravity_of(document)
    return round(math.degrees(math.atan2(axis.dot(up), axis.cross(up).Length)), 9) + 0.0


def resting_placement(design: Design, document: Any) -> FreeCAD.Placement:
    """Where a new drive stands: on its mounting faces at the origin, at the design's incline."""
    return level_frame(document).multiply(placement(resting_pose(design)))


def measure(
    document: Any,
    design: Design,
    placements: Mapping[str, FreeCAD.Placement],
    frame: FreeCAD.Placement,
    mismatches: Sequence[Mismatch] = (),
    planned: Stations | None = None,
) -> Installation:
    """The installation whose parts stand at these global placements, by role.

    `frame` is the drive's, and stands in for a shaft that is missing. `planned` is the shaft's
    own, where the design names other parts than it was cut for.
    """
    if SHAFT not in placements:
        remedy = tr("Undo its deletion, or run Repair.")
        mismatches = [Mismatch(SHAFT, tr("The shaft is missing."), remedy), *mismatches]
        placements = {**placements, SHAFT: frame}
    to_shaft = placements[SHAFT].inverse()
    poses = {role: pose_of(to_shaft.multiply(each)) for role, each in placements.items()}
    return install(
        design, poses, incline_of(placements[SHAFT], document), tuple(mismatches), planned
    )
