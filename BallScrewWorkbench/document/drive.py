"""The drive: a container that holds the design, places its parts and checks them."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ..checks.result import Report
from ..checks.run import run_checks
from ..design.design import Design
from ..design.installation import Installation
from ..design.layout.installing import install
from ..errors import InputError
from ..i18n import language, tr
from ..solids.drive import drive_parts
from . import drive_observer, members
from .assembly import attaching, copies, drive_joints, stand_ins, stored_joints, twin_joints, twins
from .assembly.joints import assembly_of
from .change_tracking import Follower, awaits_recompute
from .discovery.tree import Reference, resolve
from .feature import is_newer, require_alive, type_of
from .gravity import gravity_objects
from .measure import global_placement, incline_of
from .seating import note_stored_seats
from .storage import results, settings
from .storage.lengths import LengthInput
from .storage.properties import ensure_plain
from .surroundings import measure_drive


class Drive(Follower, LengthInput, settings.DesignHolder):
    type_name = "Drive"
    base_type = "App::GeometryPython"
    is_pasted = False  # and not yet recomputed
    built: Design | None = None  # by the last recompute, unless that failed
    attached_as: Design | None = None  # when it was last placed on its faces
    edits: frozenset[str] = frozenset()  # the properties that others have set since then
    _checked_in: object = None  # so a stored verdict, perhaps an earlier version's, is renewed

    def ensure_properties(self, obj: Any) -> None:
        for extension in ("App::GeoFeatureGroupExtensionPython", "Part::AttachExtensionPython"):
            if not obj.hasExtension(extension):
                obj.addExtension(extension)
        if not hasattr(obj, "getGlobalPlacement"):
            obj.getGlobalPlacement = global_placement  # users' macros expect it
        settings.ensure(obj, settings.SETTINGS)
        doc = tr(
            "Automatic places the parts. Manual leaves them to you, and checks them as placed."
        )
        if ensure_plain(obj, "Enumeration", "Layout", "Parts", doc):
            obj.Layout = ["Automatic", "Manual"]
        attaching.ensure(obj)
        members.ensure(obj)
        copies.ensure(obj)
        stand_ins.ensure(obj)
        twins.ensure(obj)
        results.ensure(obj)
        drive_observer.watch()

    def rebuild(self, obj: Any) -> None:
        note_stored_seats(obj)
        self.built = None
        if obj.Document.Recomputing and not drive_observer.was_prepared(obj.Document):
            self.remove_unwanted_parts(obj)
        if self._checked_in is None:
            stored_joints.convert_the_rest(obj)
            for part in members.parts_of(obj).values():
                part.touch()  # its stored shape may be an earlier version's
        obj.positionBySupport()
        self.note_places(obj)
        self._follow_twins(obj)
        was_dragged = not obj.Twin and stand_ins.follow_drag(obj)
        attaching.follow(obj)
        copies.note_originals(obj)
        self.is_pasted = False
        design = settings.read_design(obj)
        nominal = validate(design, incline_of(global_placement(obj), obj.Document))
        settings.keep_rows(obj, design)
        design = settings.read_design(obj)  # anew, if a name was unfolded
        self.show_derived_lengths(obj, nominal)
        members.synchronise(obj, design)
        drive_joints.follow(obj, design, was_dragged)
        twin_joints.follow(obj)
        self.note_checked(obj)
        results.show(obj, verdict_report(measure_drive(obj, design)))
        self.built = design

    def note_checked(self, obj: Any) -> None:
        self._checked_in, self.edits = self._situation(obj), frozenset()

    def _follow_twins(self, obj: Any) -> None:
        if obj.IsJointed and not stand_ins.stand_ins(obj):
            obj.Twin = None  # a copy, or a drive that has left its Assembly
        elif twin_joints.is_regrouped(obj):
            twin_joints.regroup(assembly_of(stand_ins.frame_of(obj)))
        elif obj.PairedWith and not obj.Twin:
            twin_joints.follow(obj)
        twins.follow(obj)

    def _situation(self, obj: Any) -> object:
        """What the verdict rests on, and what can change without touching the drive."""
        places = stand_ins.places_in_frame(obj) if obj.IsJointed else {}
        links = [round(n, 5) + 0.0 for each in places.values() for n in each.toMatrix().A]
        return links, twins.state(obj)

    def getSubObjects(self, obj: Any, _reason: int) -> list[str]:
        """Leaves out the parts that links stand in for.

        File > Export would write them twice, and FreeCAD 1.0 would crash on the hidden ones.
        """
        replaced = [link.LinkedObject for link in stand_ins.stand_ins(obj).values()]
        if not replaced:
            raise NotImplementedError  # FreeCAD's sign to answer for itself
        return [f"{child.Name}." for child in obj.Group if child not in replaced]

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        self.is_pasted = obj.Document.Importing
        if not is_newer(obj):
            stored_joints.on_opening(obj)

    def remove_unwanted_parts(self, obj: Any) -> None:
        if self.is_pasted:
            copies.return_to_originals(obj)
        if unwanted := members.unnamed_parts(obj):
            validate(settings.read_design(obj))
            for role in unwanted:
                drive_joints.release(obj, role)
                members.remove(obj, role)

    def on_failure(self, obj: Any, message: str) -> None:
        results.show_error(obj, message)

    def references(self, obj: Any) -> list[Reference]:
        return attaching.references(obj)

    def watched(self, obj: Any) -> Iterable[Any]:
        others = (each for twin in twins.group_of(obj) for each in resolve(twin).path)
        return [*super().watched(obj), *others, *gravity_objects(obj.Document)]

    def is_affected_by(self, obj: Any, recomputed: Any) -> bool:
        """A plain container's own recompute moves nothing."""
        return recomputed.TypeId != "App::Part" or bool(recomputed.ExpressionEngine)

    def is_stale(self, obj: Any) -> bool:
        """A container, or an Assembly's solver, moves a drive or its nut without touching it."""
        incline = incline_of(global_placement(obj), obj.Document)
        if obj.Verdict != results.ERROR and (
            abs(incline - obj.Incline.Value) > 1e-6 or self._situation(obj) != self._checked_in
        ):
            return True
        return super().is_stale(obj) or twin_joints.is_regrouped(obj)

    def onChanged(self, obj: Any, name: str) -> None:
        self.forget_design(name)
        is_output = name.startswith("_") or "Output" in obj.getPropertyStatus(name)
        if not (self._is_writing or is_output):
            self.edits |= {name}
        if name == "AttachedTo" and self.is_user_edit(obj):
            attaching.forget_axes(obj)
        if name in settings.LENGTHS and self.is_user_edit(obj):
            self.select_length(obj, name)
        if hasattr(obj, "TwinCount") and self.is_user_edit(obj):
            twins.pass_on(obj, name)


def verdict_report(installation: Installation) -> Report:
    """For the verdict alone: without name and notes, twins share one result."""
    nameless = replace(installation, design=replace(installation.design, name=""), notes=())
    return _report(nameless, language())


@lru_cache(maxsize=512)
def _report(installation: Installation, _language: str) -> Report:
    """FreeCAD executes a drive twice for one edit: before its parts, and after them."""
    return run_checks(installation)


def validate(design: Design, incline: float | None = None) -> Installation:
    """Raises InputError for a design that cannot be built or checked, before anything changes."""
    nominal = install(design, incline=incline)
    drive_parts(design)
    verdict_report(nominal)
    return nominal


def current_design(drive: Any) -> Design:
    """The drive's design, once edits that still wait for a recompute have reached its parts."""
    require_alive(drive)
    if not drive.Document.Recomputing and awaits_recompute(drive):
        settings.read_design(drive)
        drive.Document.recompute()
    return settings.read_design(drive)


def sound_design(holder: Any) -> Design:
    """A drive's or single part's design, unless it, or what it depends on, has an error."""
    design = current_design(holder)
    inputs = holder.OutListRecursive
    for each in filter(type_of, inputs):
        require_alive(each)
    if failed := [each for each in inputs if not each.isValid()]:
        raise InputError(results.failed_input(failed[0]))
    if type_of(holder) == "Drive" and holder.Verdict == results.ERROR:
        raise InputError(holder.Findings[0])
    if not holder.isValid():
        raise InputError(holder.getStatusString())
    return design


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Says in an error which of the document's objects it concerns."""
    try:
        yield
    except InputError as error:
        message = settings.with_property_names(str(error))
        is_named = message.startswith(f"{name} ")
        raise InputError(message if is_named else f"{name}: {message}") from None
