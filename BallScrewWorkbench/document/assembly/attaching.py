"""A drive that stands on a face, lies along an edge or a bore, or fits between two faces."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import FreeCAD

from ...design.design import Design
from ...design.layout.poses import axis_height
from ...design.layout.seat import CLAMPED_TOLERANCE
from ...design.layout.stations import EndPlan, stations
from ...design.layout.train.plan import bed_end
from ...errors import InputError
from ...i18n import tr
from .. import gui_hooks
from ..change_tracking import container_placement
from ..discovery.tree import Reference, linked_references, resolve
from ..gravity import level_frame
from ..storage import settings
from ..storage.properties import assign, ensure_plain, set_status
from .faces_and_edges import PARALLEL, Guides, extent, frame_of, read_guides

Vector = FreeCAD.Vector

_GROUP = "Attached"
_TRIAL_STROKE = 1000.0


def ensure(drive: Any) -> None:
    doc = tr("A face to stand on, an edge or bore to lie along, two faces to fit between.")
    ensure_plain(drive, "LinkSubListGlobal", "AttachedTo", _GROUP, doc)
    doc = tr("Shifts the attached drive: X across, Y up, Z along its axis.")
    ensure_plain(drive, "Placement", "AttachedOffset", _GROUP, doc)
    ensure_plain(drive, "Bool", "AttachedReversed", _GROUP, tr("Swaps drive end and far end."))
    doc = tr("Keeps the direction of the drive when its faces are resized.")
    ensure_plain(drive, "VectorList", "AttachedAxes", _GROUP, doc, "Hidden", "Output")


def references(drive: Any) -> list[Reference]:
    return linked_references(drive.AttachedTo)


def stands_on_face(drive: Any) -> bool:
    attached = references(drive)
    return bool(attached and read_guides(attached, container_placement(drive)).base)


def is_cut_to_fit(drive: Any) -> bool:
    """Whether its stroke follows from two faces, as its last recompute found."""
    return "ReadOnly" in drive.getPropertyStatus("Stroke")


def let_go_of(drive: Any, deleted: Any) -> None:
    """What is left of its faces would mean something else: one of two walls is a floor."""
    if any(obj is deleted for obj, _ in references(drive)):
        drive.AttachedTo = []
        gui_hooks.warn(
            tr(
                "{drive} is no longer attached, since {label} was deleted.",
                drive=drive.Label,
                label=deleted.Label,
            )
        )


def forget_axes(drive: Any) -> None:
    if hasattr(drive, "AttachedAxes"):
        drive.AttachedAxes = []


def follow(drive: Any) -> None:
    """Places an attached drive, and sets the stroke of one that is between two faces."""
    attached = references(drive)
    is_fitted = False
    if attached:
        if drive.MapMode != "Deactivated":
            raise InputError(tr("MapMode and AttachedTo both place the drive: clear one of them."))
        guides = read_guides(attached, container_placement(drive))
        is_fitted = bool(guides.ends) and settings.OVERALL not in settings.given_lengths(drive)
        _place(drive, guides)
    if drive.MapMode == "Deactivated":
        set_status(drive, "Placement", "ReadOnly", bool(attached))
    for name in settings.LENGTHS:
        set_status(drive, name, "ReadOnly", is_fitted)


def require_possible(drive: Any, attached: Sequence[Reference], design: Design) -> None:
    """Raises InputError if the drive cannot be attached so. Changes nothing."""
    guides = read_guides(attached, container_placement(drive))
    _placement(design, guides, _first_axes(drive, guides))
    if guides.ends and design.screw.overall_length:
        _require_span(design, guides)
    elif guides.ends:
        _fitting_stroke(drive, design, guides)


def _place(drive: Any, guides: Guides) -> None:
    design = settings.read_design(drive)
    if guides.ends and design.screw.overall_length:
        _require_span(design, guides)
    elif guides.ends:
        settings.SETTINGS["screw.stroke"].write(drive, _fitting_stroke(drive, design, guides))
        assign(drive, "LengthGiven", "Stroke")
    _warn_of_shift(drive, design)
    owner = resolve(*references(drive)[0]).placement
    turn = container_placement(drive).inverse().multiply(owner).Rotation
    if not drive.AttachedAxes:
        drive.AttachedAxes = [turn.inverted().multVec(axis) for axis in _first_axes(drive, guides)]
    along, up = (turn.multVec(axis) for axis in drive.AttachedAxes)
    wanted = _placement(design, guides, (-along if drive.AttachedReversed else along, up))
    wanted = wanted.multiply(drive.AttachedOffset)
    if math.dist(drive.Placement.toMatrix().A, wanted.toMatrix().A) > 1e-9:
        drive.Placement = wanted


def _warn_of_shift(drive: Any, design: Design) -> None:
    """A change to the motor's mount moves the supports, for which the bed may be drilled."""
    before = drive.Proxy.attached_as
    drive.Proxy.attached_as = design
    if before is None or before.motor == design.motor or before.drive_unit != design.drive_unit:
        return
    first, second = (_drive_station(each, stations(each).drive) for each in (before, design))
    if abs(first - second) > CLAMPED_TOLERANCE:
        gui_hooks.warn(
            tr(
                "{drive} is attached by its motor mount, so its drive end has moved {distance:g} "
                "mm along the bed. If the bed is drilled already, undo that and detach the drive "
                "first.",
                drive=drive.Label,
                distance=round(abs(first - second), 2),
            )
        )


def _first_axes(drive: Any, guides: Guides) -> tuple[Vector, Vector]:
    """Toward the far end, and up."""
    along = guides.direction()
    if guides.ends:
        first, second = guides.ends
        along *= 1 if along.dot(second.CenterOfMass - first.CenterOfMass) > 0 else -1
    elif max(along.x, along.y, along.z, key=abs) < 0:
        along = -along
    level = container_placement(drive).inverse().multiply(level_frame(drive.Document)).Rotation
    up = level.multVec(Vector(0, 0, 1))
    return along, level.multVec(Vector(-1, 0, 0)) if abs(along.dot(up)) > 0.99 else up


def _placement(design: Design, guides: Guides, axes: tuple[Vector, Vector]) -> FreeCAD.Placement:
    along, up = axes
    if guides.base:
        up = guides.base.normalAt(0, 0)
    if guides.ends or guides.line:
        direction = guides.direction()
        along = direction if direction.dot(along) > 0 else -direction
    else:
        along = along - up * along.dot(up)
    if along.cross(up).Length < PARALLEL:
        raise InputError(tr("AttachedTo: the faces have rotated too far. Attach the drive again."))
    frame = frame_of(along, up)
    point = guides.start(frame)
    if guides.base:
        point.y = extent(guides.base, frame).YMin + _standing_height(design)
    point.z -= _drive_station(design, stations(design).drive)
    return frame.multiply(FreeCAD.Placement(point, FreeCAD.Rotation()))


def _standing_height(design: Design) -> float:
    if not axis_height(design):
        raise InputError(
            tr(
                "AttachedTo: only block units such as BK and BF can stand on a face. Choose such "
                "units, or attach the drive to an edge or a bore."
            )
        )
    return axis_height(design)


def _mounting_station(end: EndPlan) -> float:
    """What meets a face: a flange's seat, another unit's back, or a bare shaft's tip."""
    if end.mount is None:
        return end.tip
    unit, seat = end.mount.unit, end.mount.seat
    has_flange = unit.body in ("flange", "hub", "clamp")
    meeting = 0.0 if has_flange else seat.back - (unit.lid_thickness or 0.0)
    return end.station(seat.shoulder - meeting)


def _drive_station(design: Design, end: EndPlan) -> float:
    """A motor mount that stands on the bed, or is bolted to its end, comes first."""
    station = bed_end(design, end)
    return _mounting_station(end) if station is None else station


def _gap(guides: Guides) -> float:
    first, second = guides.ends
    return abs(guides.direction().dot(second.CenterOfMass - first.CenterOfMass))


def _require_span(design: Design, guides: Guides) -> None:
    """A screw of a given length is not cut to fit, so the faces must suit it."""
    planned = stations(design)
    needed = _mounting_station(planned.far) - _drive_station(design, planned.drive)
    if abs(_gap(guides) - needed) > CLAMPED_TOLERANCE:
        raise InputError(
            tr(
                "AttachedTo: the faces are {gap:g} mm apart, but a screw of {length:g} mm needs "
                "{needed:g} mm. Move them, attach the drive to one face only, or set "
                "OverallLength to 0 to have the screw cut to fit.",
                gap=round(_gap(guides), 3), length=design.screw.overall_length,
                needed=round(needed, 3),
            )
        )  # fmt: skip


def _fitting_stroke(drive: Any, design: Design, guides: Guides) -> float:
    if design.supports.span or any(name in settings.LENGTHS for name, _ in drive.ExpressionEngine):
        raise InputError(
            tr(
                "Between two faces the stroke follows from their distance: clear IdealSpan and "
                "the expressions of Stroke and ThreadLength."
            )
        )
    screw = replace(design.screw, stroke=_TRIAL_STROKE, thread_length=None)
    trial = stations(replace(design, screw=screw))
    taken = _mounting_station(trial.far) - _drive_station(design, trial.drive) - _TRIAL_STROKE
    gap = _gap(guides)
    if gap <= taken:
        raise InputError(
            tr(
                "AttachedTo: the faces are {gap:g} mm apart, which leaves no stroke. Supports, nut "
                "and overrun alone take {taken:g} mm.",
                gap=round(gap, 3), taken=round(taken, 3),
            )
        )  # fmt: skip
    return float(round(gap - taken, 6))
