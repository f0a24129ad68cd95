"""A part's mounting holes as a sketch on the user's plate, which follows the part."""

from dataclasses import dataclass, replace
from typing import Any

import FreeCAD
import Part

from ..design.bolts import thread_diameter
from ..design.part_kinds import KINDS
from ..errors import InputError
from ..i18n import tr
from ..solids.recipe import Hole
from .assembly.faces_and_edges import PARALLEL, element, is_flat
from .assembly.stand_ins import stand_ins
from .change_tracking import Follower, container_placement
from .create import undo_step
from .discovery.tree import Instance, Reference, as_reference, linked_references, resolve, split
from .feature import require_alive, type_of
from .parts import owning_drive
from .storage.properties import assign, ensure_plain

Vector = FreeCAD.Vector

FACES = {"Base": "base", "Face": "face", "Flange": "flange"}  # the recipes' names for them
_GROUP = "Holes"

# ISO 273, medium series: the hole through which a bolt passes.
_CLEARANCE_HOLES = {
    2: 2.4, 2.5: 2.9, 3: 3.4, 4: 4.5, 5: 5.5, 6: 6.6, 8: 9.0, 10: 11.0, 12: 13.5, 14: 15.5,
    16: 17.5, 20: 22.0, 24: 26.0,
}  # fmt: skip


@dataclass(frozen=True)
class _Landing:
    """Where a set of holes meets a face of the plate, in the part's frame."""

    name: str
    holes: tuple[Hole, ...]
    gap: float  # from the part's mounting face, toward the plate
    missed: int  # holes beyond the face's outline


class HoleSketch(Follower):
    type_name = "HoleSketch"
    base_type = "Sketcher::SketchObjectPython"

    def ensure_properties(self, obj: Any) -> None:
        ensure_plain(obj, "LinkSubGlobal", "MountedPart", _GROUP, tr("The part with the holes."))
        ensure_plain(obj, "LinkSubGlobal", "Plate", _GROUP, tr("What the part is bolted to."))
        doc = tr("Which holes: those of the base, of a block's face or back, or of a flange.")
        if ensure_plain(obj, "Enumeration", "HoleSet", _GROUP, doc):
            obj.HoleSet = [*FACES, "Back"]
        doc = tr("Draws on the plate's other side, as for counterbores.")
        ensure_plain(obj, "Bool", "FarSide", _GROUP, doc)
        doc = tr("The diameter of the circles. Zero draws clearance holes for the bolts.")
        ensure_plain(obj, "Length", "Diameter", _GROUP, doc)
        for type_name, name, doc in (
            ("String", "Bolt", tr("The bolts that the part takes.")),
            (
                "Distance",
                "Gap",
                tr("The gap between the part and the plate; negative if they overlap."),
            ),
            ("StringList", "Notes", tr("Notes to read before drilling.")),
        ):
            ensure_plain(obj, type_name, name, _GROUP, doc, "ReadOnly", "Output")

    def references(self, obj: Any) -> list[Reference]:
        linked = linked_references(filter(None, (obj.MountedPart, obj.Plate)))
        return [*map(_as_it_moves, linked)]

    def execute(self, obj: Any) -> bool:  # type: ignore[override]
        super().execute(obj)
        return False  # "not done": the Sketcher goes on to make the shape

    def rebuild(self, obj: Any) -> None:
        self.note_places(obj)
        if not (obj.MountedPart and obj.Plate):
            raise InputError(tr("Its MountedPart or its Plate is gone: set it again."))
        part, plate = (resolve(*reference) for reference in self.references(obj))
        holes = _hole_sets(part).get(obj.HoleSet)
        if not holes:
            raise _no_holes(part)
        near = _land(obj.HoleSet, holes, part, plate)
        _require_landed(near, part, plate)
        landing = _land(obj.HoleSet, holes, part, plate, far_side=True) if obj.FarSide else near
        _require_landed(landing, part, plate)
        assert near and landing
        self._draw(obj, part, landing)
        assign(obj, "Bolt", f"{len(holes)} × {holes[0].thread}")
        obj.Gap = round(near.gap, 6)
        assign(obj, "Notes", _notes(part, near, is_sized=bool(obj.Diameter.Value)))

    def on_failure(self, obj: Any, message: str) -> None:
        """Old circles would be drilled as if they were right."""
        obj.Constraints, obj.Geometry, obj.Shape = [], [], Part.Shape()
        assign(obj, "Bolt", "")
        assign(obj, "Notes", [message])

    def _draw(self, obj: Any, part: Instance, landing: _Landing) -> None:
        first = landing.holes[0]
        inward = Vector(*first.direction)
        outward, x_axis = inward if obj.FarSide else -inward, Vector(1, 0, 0)
        rotation = FreeCAD.Rotation(x_axis, outward.cross(x_axis), outward, "ZXY")
        plane = FreeCAD.Placement(
            inward * (inward.dot(Vector(*first.centre)) + landing.gap), rotation
        )
        obj.Placement = container_placement(obj).inverse().multiply(part.placement).multiply(plane)
        circles = []
        for hole in landing.holes:
            centre = plane.inverse().multVec(Vector(*hole.centre))
            radius = (obj.Diameter.Value or _passage(hole)) / 2
            circles.append((round(centre.x, 9), round(centre.y, 9), radius))
        drawn = [
            (each.Center.x, each.Center.y, each.Radius) if isinstance(each, Part.Circle) else None
            for each in obj.Geometry
        ]
        if drawn != circles:
            obj.Constraints = []
            obj.Geometry = [Part.Circle(Vector(x, y, 0), Vector(0, 0, 1), r) for x, y, r in circles]


def create_hole_sketch(part: Any, plate: Any, hole_set: str = "") -> Any:
    """`plate` may name the face to draw on. In a PartDesign Body the sketch joins the Body."""
    mounted, plate_reference = resolve(*_as_it_moves(as_reference(part))), as_reference(plate)
    solid = resolve(*plate_reference)
    if solid.obj.isDerivedFrom("Part::BodyBase") and solid.obj.Tip:
        solid = resolve(solid.reference[0], f"{solid.reference[1]}{solid.obj.Tip.Name}.")
    if not (solid.obj.isDerivedFrom("Part::Feature") and solid.obj.Shape.Faces):
        raise InputError(tr("{label} has no face to draw on.", label=solid.name))
    if mounted.root.Document is not solid.root.Document:
        raise InputError(tr("Select the part and the plate in one document."))
    landing, is_far_side = _choose(mounted, solid, plate_reference, hole_set)
    container = _container(solid, mounted)
    document = solid.root.Document
    with undo_step(document, tr("Mounting holes")):
        label = tr("Holes for {label}", label=mounted.name)
        sketch = HoleSketch.create(document, "MountingHoles", label)
        if container:
            container.addObject(sketch)
        sketch.MountedPart, sketch.Plate = _through_drive(mounted), solid.reference
        sketch.HoleSet, sketch.FarSide = landing.name, is_far_side
        document.recompute()
    return sketch


def _as_it_moves(reference: Reference) -> Reference:
    """In an Assembly a drive's nut and housing are where their links are."""
    part = resolve(*reference)
    drive = None if part.is_linked else owning_drive(part.obj)
    links = stand_ins(drive).values() if drive else ()
    return next(((link, "") for link in links if link.LinkedObject is part.obj), reference)


def _through_drive(part: Instance) -> Reference:
    """A drive moves its parts without touching them, so the sketch depends on the drive."""
    if part.parent and not part.is_linked and type_of(part.parent.obj) == "Drive":
        return part.parent.obj, part.step
    return part.reference


def _container(plate: Instance, part: Instance) -> Any:
    """What holds the plate, or else the link through which it shows."""
    container = plate.reference[0].getParentGeoFeatureGroup()
    if container and container in _through_drive(part)[0].OutListRecursive:
        raise InputError(
            tr(
                "{part} depends on {body}, so its holes cannot go into it. Attach the part to a "
                "feature of the body instead of the body itself.",
                part=part.name, body=container.Label,
            )
        )  # fmt: skip
    return None if type_of(container) else container


def _choose(
    part: Instance, plate: Instance, selected: Reference, hole_set: str
) -> tuple[_Landing, bool]:
    """The holes that lie nearest to the plate, and whether its far side was selected."""
    sets = _hole_sets(part)
    if not sets:
        raise _no_holes(part)
    if hole_set and hole_set not in sets:
        raise InputError(
            tr(
                'HoleSet: {label} has no holes called "{name}". Choose from: {choices}.',
                label=part.name, name=hole_set, choices=", ".join(sets),
            )
        )  # fmt: skip
    facing = dict.fromkeys([hole_set] if hole_set else sets, -1.0)
    if split(selected[1])[1].startswith("Face"):
        face = element(selected, part.placement)
        normal = face.normalAt(0, 0) if is_flat(face) else Vector()
        facing = {name: normal.dot(Vector(*sets[name][0].direction)) for name in facing}
    found = [_land(name, sets[name], part, plate) for name in facing if abs(facing[name]) > 0.5]
    best = min(filter(None, found), key=lambda each: (each.missed, abs(each.gap)), default=None)
    _require_landed(best, part, plate)
    assert best
    return best, facing[best.name] > 0


def _hole_sets(part: Instance) -> dict[str, tuple[Hole, ...]]:
    if type_of(part.obj) not in KINDS:
        raise InputError(tr("{label} is not a support unit, nut or housing.", label=part.name))
    require_alive(part.obj)
    if part.is_scaled or part.is_mirrored:
        raise InputError(
            tr("{label} is scaled or mirrored: its holes are not the real part's.", label=part.name)
        )
    holes = part.obj.Proxy.recipe(part.obj).holes
    sets = {name: tuple(h for h in holes if h.face == face) for name, face in FACES.items()}
    if sets["Face"]:  # they run right through the block
        unit: Any = part.obj.Proxy.row(part.obj)
        sets["Back"] = tuple(
            replace(hole, centre=(*hole.centre[:2], -unit.length), direction=(0, 0, -1))
            for hole in sets["Face"]
        )
    return {name: found for name, found in sets.items() if found}


def _no_holes(part: Instance) -> InputError:
    recipe = part.obj.Proxy.recipe(part.obj)
    cause = tr(
        "The catalogue gives no such mounting holes for {label} ({model}).",
        label=part.name, model=recipe.name,
    )  # fmt: skip
    return InputError(" ".join([cause, *recipe.notes]))


def _land(
    name: str, holes: tuple[Hole, ...], part: Instance, plate: Instance, far_side: bool = False
) -> _Landing | None:
    """Found by geometry each time, since FreeCAD renumbers faces."""
    inward, found = Vector(*holes[0].direction), []
    levels: dict[float, list[Any]] = {}
    for face in plate.placed(plate.obj.Shape, part.placement).Faces:
        normal = face.normalAt(0, 0) if is_flat(face) else Vector()
        if (normal - (inward if far_side else -inward)).Length < PARALLEL:
            gap = inward.dot(face.CenterOfMass - Vector(*holes[0].centre))
            levels.setdefault(round(gap, 6), []).append(Part.Face(face.OuterWire))
    for gap, faces in levels.items():
        points = [Part.Vertex(Vector(*hole.centre) + inward * gap) for hole in holes]
        missed = sum(all(face.distToShape(at)[0] > 1e-4 for face in faces) for at in points)
        found.append(_Landing(name, holes, gap, missed))
    return min(found, key=lambda each: (each.missed, abs(each.gap)), default=None)


def _require_landed(landing: _Landing | None, part: Instance, plate: Instance) -> None:
    if landing is None:
        raise InputError(
            tr(
                "{plate} has no flat face that is parallel to the mounting face of {part}.",
                plate=plate.name, part=part.name,
            )
        )  # fmt: skip
    if landing.missed:
        raise InputError(
            tr(
                "{missed} of the {count} holes of {part} miss {plate}. Move the part, or make "
                "the plate larger.",
                missed=landing.missed, count=len(landing.holes), part=part.name, plate=plate.name,
            )
        )  # fmt: skip


def _passage(hole: Hole) -> float:
    size = thread_diameter(hole.thread) or 0.0
    return _CLEARANCE_HOLES.get(size, hole.diameter) if hole.tapped else hole.diameter


def _notes(part: Instance, landing: _Landing, is_sized: bool) -> list[str]:
    hole, notes = landing.holes[0], []
    if not is_sized:
        notes.append(
            tr(
                "The {size:g} mm circles are clearance holes for the {bolt} bolts that screw into "
                "the part.",
                size=_passage(hole), bolt=hole.thread,
            )
            if hole.tapped
            else tr(
                "The circles are the part's own {size:g} mm holes. To tap {bolt} in the plate, "
                "use a threaded Hole, or set Diameter to the tap drill.",
                size=hole.diameter, bolt=hole.thread,
            )
        )  # fmt: skip
    if landing.gap > 1e-3:
        notes.append(tr("The part stands {gap:.2f} mm off the plate.", gap=landing.gap))
    elif landing.gap < -1e-3:
        notes.append(tr("The part lies {gap:.2f} mm too deep in the plate.", gap=-landing.gap))
    return [*notes, *part.obj.Notes]
