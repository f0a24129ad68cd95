"""The user's solids that a drive's parts are mounted on, or that they carry."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from ..design.part_kinds import MOVING_ROLES
from ..design.pose import NUT, SHAFT
from ..errors import InputError
from .assembly import attaching
from .assembly.drive_joints import mechanism_of, rider_of
from .assembly.joints import Mechanism, assembly_of
from .assembly.stand_ins import frame_of, stand_ins
from .assembly.twin_joints import jointed_drives
from .assembly.twins import leader_of
from .discovery.bodies import is_material, is_solid
from .discovery.tree import Instance, Reference, descend, linked_references, resolve, walk
from .feature import is_alive, type_of
from .members import parts_of


class Pair(NamedTuple):
    role: str
    part: Instance
    plate: Instance
    is_rigid: bool  # otherwise the plate may stay behind when Position changes
    hole_set: str  # the holes that a sketch draws on the plate, if any does


class Plates:
    """Finds them for the drives of one document, while nothing in that changes."""

    def __init__(self, document: Any) -> None:
        self._document = document
        self._mechanisms: dict[Any, Mechanism] = {}
        self._solids: dict[Reference, dict[Reference, Instance]] = {}
        self._mountings: dict[Any, list[tuple[Instance, str]]] = {}

    @cached_property
    def everything(self) -> list[Instance]:
        return [each for each in walk(self._document) if _is_plate(each)]

    def may_have_any(self, drive: Any) -> bool:
        """If not, only an edit of the drive, or a sketch of its holes, can give it one."""
        is_held = drive.IsJointed or drive.AttachedTo or _mapped_to(drive) or drive.Twin
        return bool(is_held or _weighed(drive) or _sketches(drive, {}))

    def pairs(self, drive: Any) -> list[Pair]:
        links, own = stand_ins(drive), parts_of(drive)
        sketches = _sketches(drive, links)
        base, carriage = self._jointed(drive, links)
        base += attaching.references(drive)
        base += [(obj, "") for obj, _ in _mapped_to(drive)]
        weighed = self._without_other_axes(_weighed(drive), links)
        if not (base or carriage or weighed or sketches):
            return []
        found: dict[tuple[str, Reference], Pair] = {}
        for role in (role for role in own if role != SHAFT):
            part, moves = resolve(links.get(role, own[role])), role in MOVING_ROLES
            rigid = self.solids_in(carriage if moves else base)
            loose = self.solids_in(weighed) if moves else {}
            for key, plate in (loose | rigid).items():
                found[role, key] = Pair(role, part, plate, key in rigid, "")
            for sketch, hole_set in self._drawn(sketches, part):
                for key, plate in self.solids_in(linked_references([sketch.Plate])).items():
                    found[role, key] = Pair(role, part, plate, key in rigid or not moves, hole_set)
        return list(found.values())

    def _jointed(
        self, drive: Any, links: dict[str, Any]
    ) -> tuple[list[Reference], list[Reference]]:
        """What is fixed to its frame, and what is fixed to its nut."""
        if NUT not in links:
            return [], []
        assembly = assembly_of(links[NUT])
        if assembly not in self._mechanisms:
            self._mechanisms[assembly] = Mechanism(assembly)
        rider = rider_of(mechanism_of(drive)[0]) if drive.Rotating == "Nut" else links[NUT]
        base, carriage = (
            sorted(self._mechanisms[assembly].fixed_to(each), key=lambda obj: obj.ID)
            for each in (frame_of(drive), rider)
        )
        return [(each, "") for each in base], [(each, "") for each in carriage]

    def _without_other_axes(
        self, weighed: list[Reference], links: dict[str, Any]
    ) -> list[Reference]:
        """What is fixed to another nut counts in the mass, but is not mounted on this one."""
        if NUT not in links:
            return weighed
        assembly = assembly_of(links[NUT])
        mechanism = self._mechanisms[assembly]
        nuts = (stand_ins(drive)[NUT] for drive in jointed_drives(assembly))
        elsewhere = {each for nut in nuts for each in mechanism.fixed_to(nut)}
        elsewhere -= mechanism.fixed_to(links[NUT])
        return [reference for reference in weighed if reference[0] not in elsewhere]

    def _drawn(self, sketches: list[Any], part: Instance) -> Iterator[tuple[Any, str]]:
        for sketch in sketches:
            if sketch not in self._mountings:
                self._mountings[sketch] = []
                with suppress(InputError):  # the sketch reports that itself
                    self._mountings[sketch] = sketch.Proxy.mountings(sketch)
            for mounted, hole_set in self._mountings[sketch]:
                if mounted.reference == part.reference:
                    yield sketch, hole_set

    def solids_in(self, references: list[Reference]) -> dict[Reference, Instance]:
        for reference in references:
            if reference not in self._solids:
                self._solids[reference] = {}
                with suppress(InputError):  # what refers to it reports that
                    whole = _finished(resolve(*reference))
                    inside = () if type_of(whole.obj) else descend(whole)
                    self._solids[reference] = {e.reference: e for e in inside if _is_plate(e)}
        return {key: each for named in references for key, each in self._solids[named].items()}


def _sketches(drive: Any, links: dict[str, Any]) -> list[Any]:
    users = {user for each in (drive, *drive.Group, *links.values()) for user in each.InList}
    sketches = (e for e in users if type_of(e) == "HoleSketch" and is_alive(e) and e.Plate)
    return sorted(sketches, key=lambda sketch: sketch.ID)


def _mapped_to(drive: Any) -> list[Any]:
    """What FreeCAD's own attachment holds it to. Version 1.0 renamed the property."""
    if drive.MapMode == "Deactivated":
        return []
    return list(getattr(drive, "AttachmentSupport", None) or getattr(drive, "Support", []))


def _weighed(drive: Any) -> list[Reference]:
    masses = [e for e in leader_of(drive).OutList if type_of(e) == "MovingMass" and is_alive(e)]
    return [body for mass in masses for body in mass.Proxy.references(mass)]


def _finished(plate: Instance) -> Instance:
    """The plate with all its holes and pockets, of which the reference may name an early state."""
    if plate.parent and plate.parent.obj.isDerivedFrom("Part::BodyBase"):
        plate = plate.parent
    for user in () if plate.is_linked else plate.obj.InList:
        if getattr(user, "Base", None) is plate.obj or plate.obj in getattr(user, "Shapes", ()):
            return _finished(resolve(user))
    return plate


def _is_plate(instance: Instance) -> bool:
    return not type_of(instance.obj) and is_material(instance) and is_solid(instance)
