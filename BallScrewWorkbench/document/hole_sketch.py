"""Mounting holes as a sketch on the user's plate, which follows the parts."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import FreeCAD
import Part

from ..errors import InputError
from ..i18n import tr
from .assembly.faces_and_edges import PARALLEL, element, is_flat
from .change_tracking import Follower, container_placement
from .create import undo_step
from .discovery.tree import Instance, Reference, as_reference, linked_references, resolve, split
from .feature import type_of
from .hole_notes import notes_on, passage, together
from .mounting_faces import (
    FACES,
    SEATED,
    Landing,
    as_it_moves,
    breaking_out,
    facing_set,
    full_name,
    hole_sets,
    land,
    no_holes,
    require_landed,
)
from .storage.properties import assign, ensure_plain

Vector = FreeCAD.Vector

_GROUP = "Holes"


class HoleSketch(Follower):
    """Of one part, in that part's frame; or of all in MountedParts, in the plate's frame."""

    type_name = "HoleSketch"
    base_type = "Sketcher::SketchObjectPython"

    def ensure_properties(self, obj: Any) -> None:
        ensure_plain(obj, "LinkSubGlobal", "MountedPart", _GROUP, tr("The part with the holes."))
        doc = tr("The parts with the holes, in a sketch for several.")
        ensure_plain(obj, "LinkSubListGlobal", "MountedParts", _GROUP, doc)
        doc = tr("The direction in which the plate faces those parts.")
        ensure_plain(obj, "Vector", "PlateNormal", _GROUP, doc, "Hidden")
        doc = tr("Parts at the plate whose holes could not be drawn when the sketch was made.")
        ensure_plain(obj, "StringList", "LeftOut", _GROUP, doc)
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
            ("StringList", "Bolts", tr("The bolts, part by part.")),
            ("String", "HoleBasis", tr("Whether a nut's flange holes are printed or inferred.")),
            (
                "Distance",
                "Gap",
                tr("The gap between the part and the plate; negative if they overlap."),
            ),
            ("StringList", "Notes", tr("Notes to read before drilling.")),
        ):
            ensure_plain(obj, type_name, name, _GROUP, doc, "ReadOnly", "Output")

    def references(self, obj: Any) -> list[Reference]:
        return [*self._parts(obj), *linked_references(filter(None, [obj.Plate]))]

    def _parts(self, obj: Any) -> list[Reference]:
        if obj.MountedPart:
            return [*map(as_it_moves, linked_references([obj.MountedPart]))]
        present = []
        for reference in linked_references(obj.MountedParts):
            with suppress(InputError):  # its drive no longer has such a part
                present.append(as_it_moves(reference))
        return present

    def mountings(self, obj: Any) -> list[tuple[Instance, str]]:
        """Each part, and which of its sets of holes is drawn. That is empty if it has none."""
        parts = [resolve(*reference) for reference in self._parts(obj)]
        if obj.MountedPart:
            return [(parts[0], obj.HoleSet)]
        normal = _plate_of(obj).placement.Rotation.multVec(obj.PlateNormal)
        return [(part, facing_set(part, normal)) for part in parts]

    def execute(self, obj: Any) -> bool:  # type: ignore[override]
        super().execute(obj)
        return False  # "not done": the Sketcher goes on to make the shape

    def rebuild(self, obj: Any) -> None:
        self.note_places(obj)
        if not (self._parts(obj) and obj.Plate):
            raise InputError(tr("Its MountedPart or its Plate is gone: set it again."))
        plate, near, drawn = _plate_of(obj), {}, {}
        for part, name in self.mountings(obj):
            near[part] = _landed(name, part, plate)
            drawn[part] = _landed(name, part, plate, far_side=True) if obj.FarSide else near[part]
        self._draw(obj, drawn, _plane(obj, plate, drawn))
        bolts = Counter(hole.thread for landing in near.values() for hole in landing.holes)
        assign(obj, "Bolt", ", ".join(f"{count} × {thread}" for thread, count in bolts.items()))
        assign(
            obj,
            "Bolts",
            [f"{full_name(p)}: {len(e.holes)} × {e.holes[0].thread}" for p, e in near.items()],
        )
        bases = filter(None, (getattr(part.obj, "HoleBasis", "") for part in near))
        assign(obj, "HoleBasis", ", ".join(dict.fromkeys(bases)))
        widest = max(near.values(), key=lambda landing: abs(landing.gap))
        obj.Gap = round(widest.gap, 6)
        notes = {p: notes_on(p, landing, bool(obj.Diameter.Value)) for p, landing in near.items()}
        for part, landing in near.items():
            if type_of(part.obj) in ("Motor", "Mount") and _breaks_out(part, landing, plate):
                notes[part].insert(0, tr("Some holes break out of the plate's edge."))
        assign(obj, "Notes", [*obj.LeftOut, *together(notes)])

    def on_failure(self, obj: Any, message: str) -> None:
        """Old circles would be drilled as if they were right."""
        obj.Constraints, obj.Geometry, obj.Shape = [], [], Part.Shape()
        assign(obj, "Bolt", "")
        assign(obj, "Bolts", [])
        assign(obj, "HoleBasis", "")
        assign(obj, "Notes", [message])

    def _draw(self, obj: Any, landings: dict[Instance, Landing], plane: FreeCAD.Placement) -> None:
        obj.Placement = container_placement(obj).inverse().multiply(plane)
        circles = []
        for part, landing in landings.items():
            to_plane = plane.inverse().multiply(part.placement)
            if abs(to_plane.multVec(_on_plate(landing)).z) > SEATED:
                raise InputError(
                    tr(
                        "{part} is no longer on the same face as the other parts. Take it out of "
                        "MountedParts, and give it a sketch of its own.",
                        part=full_name(part),
                    )
                )
            for hole in landing.holes:
                centre = to_plane.multVec(Vector(*hole.centre))
                radius = (obj.Diameter.Value or passage(hole)) / 2
                circles.append((round(centre.x, 9), round(centre.y, 9), radius))
        drawn = [
            (each.Center.x, each.Center.y, each.Radius) if isinstance(each, Part.Circle) else None
            for each in obj.Geometry
        ]
        if drawn != circles:
            obj.Constraints = []
            obj.Geometry = [Part.Circle(Vector(x, y, 0), Vector(0, 0, 1), r) for x, y, r in circles]


def _plate_of(sketch: Any) -> Instance:
    return resolve(*linked_references([sketch.Plate])[0])


def _landed(name: str, part: Instance, plate: Instance, far_side: bool = False) -> Landing:
    holes = hole_sets(part).get(name)
    if not holes:
        raise no_holes(part)
    landing = land(name, holes, part, plate, far_side)
    require_landed(landing, part, plate)
    assert landing
    return landing


def _breaks_out(part: Instance, landing: Landing, plate: Instance) -> bool:
    return bool(breaking_out(landing, plate.placed(plate.obj.Shape, part.placement).Faces))


def _on_plate(landing: Landing) -> Vector:
    """The point of the plate's plane that is nearest to the part's origin, in the part's frame."""
    inward = Vector(*landing.holes[0].direction)
    return inward * (inward.dot(Vector(*landing.holes[0].centre)) + landing.gap)


def _plane(sketch: Any, plate: Instance, landings: dict[Instance, Landing]) -> FreeCAD.Placement:
    """Global, with its Z axis out of the plate."""
    part, landing = next(iter(landings.items()))
    if sketch.MountedPart:
        frame, origin = part.placement, _on_plate(landing)
        normal = -Vector(*landing.holes[0].direction)
    else:
        frame, normal = plate.placement, sketch.PlateNormal
        on_plate = frame.inverse().multiply(part.placement).multVec(_on_plate(landing))
        origin = normal * normal.dot(on_plate)
    outward = -normal if sketch.FarSide else normal
    x_axis = Vector(1, 0, 0) if abs(normal.x) < 1 - PARALLEL else Vector(0, 1, 0)
    rotation = FreeCAD.Rotation(x_axis, outward.cross(x_axis), outward, "ZXY")
    return frame.multiply(FreeCAD.Placement(origin, rotation))


def plate_to_draw_on(reference: Reference, parts: Sequence[Instance] = ()) -> Instance:
    """Of a PartDesign Body that is its last feature."""
    solid = resolve(*reference)
    if solid.obj.isDerivedFrom("Part::BodyBase") and solid.obj.Tip:
        solid = resolve(solid.reference[0], f"{solid.reference[1]}{solid.obj.Tip.Name}.")
    if not (solid.obj.isDerivedFrom("Part::Feature") and solid.obj.Shape.Faces):
        raise InputError(tr("{label} has no face to draw on.", label=solid.name))
    if any(part.root.Document is not solid.root.Document for part in parts):
        raise InputError(tr("Select the part and the plate in one document."))
    return solid


def create_hole_sketch(part: Any, plate: Any, hole_set: str = "") -> Any:
    """`plate` may name the face to draw on. In a PartDesign Body the sketch joins the Body."""
    mounted, plate_reference = resolve(*as_it_moves(as_reference(part))), as_reference(plate)
    solid = plate_to_draw_on(plate_reference, [mounted])
    landing, is_far_side = choose_holes(mounted, solid, plate_reference, hole_set)
    container = container_for(solid, mounted)
    document = solid.root.Document
    with undo_step(document, tr("Mounting holes")):
        label = tr("Holes for {label}", label=mounted.name)
        sketch = HoleSketch.create(document, "MountingHoles", label)
        if container:
            container.addObject(sketch)
        sketch.MountedPart, sketch.Plate = through_drive(mounted), solid.reference
        sketch.HoleSet, sketch.FarSide = landing.name, is_far_side
        document.recompute()
    return sketch


def through_drive(part: Instance) -> Reference:
    """A drive moves its parts without touching them, so the sketch depends on the drive."""
    if part.parent and not part.is_linked and type_of(part.parent.obj) == "Drive":
        return part.parent.obj, part.step
    return part.reference


def container_for(plate: Instance, part: Instance) -> Any:
    """What holds the plate, or else the link through which it shows."""
    container = plate.reference[0].getParentGeoFeatureGroup()
    if container and container in through_drive(part)[0].OutListRecursive:
        raise InputError(
            tr(
                "{part} depends on {body}, so its holes cannot go into it. Attach the part to a "
                "feature of the body instead of the body itself.",
                part=part.name, body=container.Label,
            )
        )  # fmt: skip
    return None if type_of(container) else container


def choose_holes(
    part: Instance, plate: Instance, selected: Reference, hole_set: str
) -> tuple[Landing, bool]:
    """The holes that lie nearest to the plate, and whether its far side was selected."""
    sets = hole_sets(part)
    if not sets:
        raise no_holes(part)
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
    found = [land(name, sets[name], part, plate) for name in facing if abs(facing[name]) > 0.5]
    best = min(filter(None, found), key=lambda each: (each.missed, abs(each.gap)), default=None)
    require_landed(best, part, plate)
    assert best
    return best, facing[best.name] > 0
