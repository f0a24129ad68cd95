"""What a choice of objects puts into an export, each thing at the place where it is shown."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ...design.part_kinds import KINDS
from ...errors import InputError
from ...i18n import tr
from ..change_tracking import bring_up_to_date
from ..discovery.bodies import is_material
from ..discovery.grouping import Screw, screw_of
from ..discovery.installations import current_survey
from ..discovery.survey import is_stand_in, survey
from ..discovery.tree import Instance, Reference, as_reference, descend, resolve, walk
from ..drive import naming, sound_design
from ..feature import type_of
from ..parts import owning_drive

Place = Reference  # from the top of the tree; the same for one instance however it was reached


def place_of(instance: Instance) -> Place:
    return instance.root, instance.subname


def is_document(given: Any) -> bool:
    return hasattr(given, "RootObjects")


def is_part(instance: Instance) -> bool:
    """One of the workbench's own."""
    return type_of(instance.obj) in KINDS


class Scene:
    """Each of `chosen` is a document, an object, or a pair of an object and a dotted name."""

    def __init__(self, chosen: Sequence[Any]) -> None:
        self._chosen: list[Any] = [e if is_document(e) else as_reference(e) for e in chosen]
        documents = dict.fromkeys(e if is_document(e) else e[0].Document for e in self._chosen)
        # First, since an edit that waits for a recompute may move, add or remove parts.
        self._surveys = [current_survey(document) for document in documents]
        shown = {o for s in self._surveys for e in s.physical for o in (e.obj, e.shown_by)}
        if bring_up_to_date(obj for obj in shown if "Touched" in obj.State):
            self._surveys = [survey(document) for document in documents]
        self._walks = {document: walk(document) for document in documents}
        self.everything = [each for found in self._walks.values() for each in found]
        self._physical = {place_of(each) for s in self._surveys for each in s.physical}
        self._stand_ins = {
            (place_of(each.parent), each.obj): each
            for each in reversed(self.everything)
            if each.parent and is_part(each) and is_stand_in(each.shown_by)
        }
        self.sources: list[Instance] = []  # on screen, but only there to be linked to
        self.hidden: list[Instance] = []
        self.used_up: list[Instance] = []  # on screen, though a later feature has consumed them

    @property
    def name(self) -> str:
        first, *others = self._chosen
        if is_document(first):
            return str(first.Label)
        top = _top(first)
        return str(top.root.Document.Label if others else top.shown_by.Label)

    @property
    def screws(self) -> list[Screw]:
        """With those drives that the survey leaves out, since one may be chosen."""
        found = [screw for each in self._surveys for screw in each.screws]
        for drive in (e for s in self._surveys for e in s.library if type_of(e.obj) == "Drive"):
            parts = (each for each in descend(drive) if is_part(each))
            found.append(screw_of(drive, [self._as_shown(part) for part in parts]))
        return found

    def own_parts(self) -> list[Instance]:
        """The workbench's parts, whether they are hidden or not."""
        parts: list[Instance] = []
        for chosen in self._chosen:
            held = [e for e, top in self._held(chosen) if not self._is_source(e, top)]
            if not any(type_of(each.obj) in ("Drive", *KINDS) for each in held):
                if is_document(chosen):
                    raise InputError(tr("{label} has no ball screw parts.", label=chosen.Label))
                label = _top(chosen).name
                raise InputError(tr("{label} is not a ball screw drive or part.", label=label))
            _require_sound(held)
            parts += [self._as_shown(each) for each in held if is_part(each)]
        return _each_once(parts)

    def on_screen(self) -> list[Instance]:
        """Parts, solids, surfaces and meshes. What is chosen itself counts even if it is hidden."""
        kept: list[Instance] = []
        broken = {place_of(each) for s in self._surveys for each in s.broken}
        for held, top in (pair for chosen in self._chosen for pair in self._held(chosen)):
            each = self._as_shown(held)
            is_shown = held is top or _is_shown(each, top)
            if is_shown and place_of(each) in broken:
                replace(self._surveys[0], broken=[each]).require_whole()
            if not (is_part(each) or is_material(each, each)):
                continue
            # A part that has cut its seat into a plate is still in the machine.
            if not (is_part(each) or is_material(each, top)):
                # Only a GUI hides the inputs of a boolean, so only there is showing one a choice.
                self.used_up += [each] if is_shown and each.obj.ViewObject else []
            elif self._is_source(held, top):
                self.sources += [each] if is_shown else []
            else:
                (kept if is_shown else self.hidden).append(each)
        # An original that links show is not missing. One that none shows here stands for itself.
        written = {each.obj for each in kept}
        kept += [each for each in self.sources if each.obj not in written]
        self.hidden = [each for each in self.hidden if each.is_linked or each.obj not in written]
        _require_sound(kept)
        places = set(map(place_of, kept))
        for left_out in (self.sources, self.hidden, self.used_up):
            left_out[:] = [each for each in _each_once(left_out) if place_of(each) not in places]
        return _each_once(kept)

    def _held(self, chosen: Any) -> Iterator[tuple[Instance, Instance | None]]:
        """Each instance in a chosen thing, and that thing unless it is a document."""
        if is_document(chosen):
            yield from ((each, None) for each in self._walks[chosen])
            return
        top = _top(chosen)
        if top.shown_by.isDerivedFrom("App::DocumentObjectGroup"):
            # A folder is no step in the tree, so what it holds is found as the document's walk is.
            step = (top.parent.root, top.parent.subname) if top.parent else None
            for child in top.obj.Group:
                inner = (step[0], f"{step[1]}{child.Name}.") if step else (child, "")
                yield from ((each, top) for each, _ in self._held(inner))
            return
        yield from ((each, top) for each in descend(top))

    def _as_shown(self, instance: Instance) -> Instance:
        """A jointed drive's moving parts are where their links are, beside the drive's frame."""
        lineage = instance.lineage
        if len(lineage) < 4 or type_of(lineage[-2].obj) != "Drive":
            return instance
        return self._stand_ins.get((place_of(lineage[-4]), instance.obj), instance)

    def _is_source(self, instance: Instance, top: Instance | None) -> bool:
        """An original that only feeds links is no part of its container, unless it is chosen."""
        if top and (type_of(top.obj) or not self._is_physical(top)):
            return False
        return not self._is_physical(instance)

    def _is_physical(self, instance: Instance) -> bool:
        is_folder = instance.shown_by.isDerivedFrom("App::DocumentObjectGroup")
        return is_folder or place_of(self._as_shown(instance)) in self._physical


def _top(reference: Reference) -> Instance:
    """A click on a PartDesign Body selects its last feature."""
    instance = resolve(*reference)
    return next((e for e in instance.lineage if e.obj.isDerivedFrom("Part::BodyBase")), instance)


def _is_shown(instance: Instance, top: Instance | None) -> bool:
    chosen = set(map(place_of, top.lineage)) if top else set()
    return all(_is_visible(each) or place_of(each) in chosen for each in instance.lineage)


def _is_visible(instance: Instance) -> bool:
    """Link arrays and link groups keep their own record of what they show."""
    parent = instance.parent
    recorded = parent.shown_by.isElementVisible(instance.step[:-1]) if parent else -1
    if recorded >= 0:
        return bool(recorded)
    return bool(instance.is_array_element or instance.shown_by.Visibility)


def _require_sound(instances: Iterable[Instance]) -> None:
    ours = (each.obj for each in instances if type_of(each.obj) in ("Drive", *KINDS))
    for whole in dict.fromkeys(owning_drive(obj) or obj for obj in ours):
        with naming(whole.Label):
            sound_design(whole)


def _each_once(instances: Iterable[Instance]) -> list[Instance]:
    return list({place_of(each): each for each in instances}.values())
