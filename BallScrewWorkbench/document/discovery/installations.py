"""The installations of a document: each shaft with the parts that are found on it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from ...checks.unchecked import Unchecked, separate
from ...design.installation import Installation, Mismatch
from ...design.part_kinds import ROLES, TRAIN_ROLES
from ...design.pose import SHAFT
from ...errors import InputError, KernelError
from ...i18n import tr
from ..change_tracking import bring_up_to_date
from ..drive import naming, sound_design
from ..feature import require_alive, type_of
from ..measure import measure
from ..parts import owning_drive
from ..seating import Seating, seating_of
from ..surroundings import findings_round
from .grouping import Screw, nearest, own_parts, screw_of
from .substitution import Match, distortion
from .survey import Survey, survey
from .tree import Instance, descend, resolve, split

LOOSE = "loose"  # the role of a part that is one too many, or on no shaft


_Result = TypeVar("_Result")


def find_installations(document: Any) -> list[Installation]:
    """Raises InputError unless every drive can be checked."""
    installations, unchecked = separate(try_installations(document))
    if unchecked:
        raise InputError(unchecked[0].message)
    return installations


def try_installations(document: Any) -> list[Installation | Unchecked]:
    """A part that is on no shaft is reported with the nearest one."""
    found = current_survey(document)
    named, strays = names(found.screws), strays_by_screw(found)
    return _each(found, lambda screw: installation_of(screw, named[screw], found, strays[screw]))


def for_each_screw(
    document: Any, job: Callable[[Screw, Survey], _Result]
) -> list[_Result | Unchecked]:
    found = current_survey(document)
    return _each(found, lambda screw: job(screw, found))


def _each(found: Survey, job: Callable[[Screw], _Result]) -> list[_Result | Unchecked]:
    """One that is broken does not stop the others."""
    results: list[_Result | Unchecked] = []
    for screw, name in names(found.screws).items():
        try:
            results.append(job(screw))
        except (InputError, KernelError) as error:
            message = str(error)
            is_named = message.startswith(screw.head.name)
            results.append(Unchecked(name, message if is_named else f"{name}: {message}"))
    for link in found.broken:
        try:
            replace(found, broken=[link]).require_whole()
        except InputError as error:
            results.append(Unchecked(link.name, str(error)))
    if found.strays and not found.screws:
        results.append(Unchecked(found.strays[0].name, str(_on_no_shaft(found.strays))))
    return results


def installations_for(obj: Any, subname: str = "") -> list[Installation]:
    """Those that a drive, a part, a link or a container has a share in."""
    found = current_survey(obj.Document)
    named = names(found.screws)
    return [
        installation_of(screw, named.get(screw, screw.head.name), found)
        for screw in screws_for(found, obj, subname)
    ]


def installation_for(obj: Any, subname: str = "") -> Installation:
    """The installation that a drive or part belongs to."""
    found = current_survey(obj.Document)
    screw = one_of(screws_for(found, obj, subname), obj)
    return installation_of(screw, names(found.screws).get(screw, screw.head.name), found)


def one_of(screws: Sequence[Screw], obj: Any) -> Screw:
    if len(screws) > 1:
        raise InputError(
            tr(
                "{label} contains several drives: {names}. Choose one of them.",
                label=obj.Label,
                names=", ".join(names(screws).values()),
            )
        )
    return screws[0]


def locate(document: Any, name: str, role: str = "") -> Instance | None:
    """What to show for a finding: its part, or else the drive or shaft of the named report."""
    found = survey(document)
    screw = next((screw for screw, own in names(found.screws).items() if own == name), None)
    if screw is None:
        screw = next((_alone(each) for each in _library_drives(found) if each.name == name), None)
    if screw is None:
        return None
    loose = [*screw.surplus, *strays_by_screw(found)[screw]]
    return loose[0] if role == LOOSE and loose else screw.parts.get(role, screw.head)


def current_survey(document: Any) -> Survey:
    """Once the edits that wait for a recompute have reached the workbench's objects."""
    found = survey(document)
    ours = {each.obj for each in (*found.physical, *found.library) if type_of(each.obj)}
    return survey(document) if bring_up_to_date(ours) else found


def screws_for(found: Survey, obj: Any, subname: str = "") -> list[Screw]:
    """Never empty. An original in the library leads to its links, but a drive to itself."""
    reference = resolve(obj, split(subname)[0]).reference if subname else (obj, "")

    def involved(screw: Screw) -> list[Instance]:
        return [screw.head, *screw.members]

    touched = [s for s in found.screws if any(e.is_within(reference) for e in involved(s))]
    # A part of a drive is also reached through each link to that drive.
    direct = [s for s in touched if any(e.reference == reference for e in involved(s))]
    if direct:
        return direct
    if not reference[1] and type_of(drive := owning_drive(reference[0]) or reference[0]) == "Drive":
        own = [screw for screw in found.screws if screw.head.reference == (drive, "")]
        return own or [_alone(resolve(drive))]
    strays = [each for each in found.strays if each.is_within(reference)]
    if strays and not touched:
        raise _on_no_shaft(strays)
    linked = [s for s in found.screws if any(each.obj is obj for each in s.members)]
    if not (touched or linked):
        raise InputError(tr("{label} is not a ball screw drive or a part of one.", label=obj.Label))
    return touched or linked


def names(screws: Sequence[Screw]) -> dict[Screw, str]:
    seen: Counter[str] = Counter()
    named = {}
    for screw in screws:
        name = screw.head.name
        seen[name] += 1
        named[screw] = name if seen[name] == 1 else f"{name} ({seen[name]})"
    return named


def match_of(screw: Screw) -> Match:
    """Raises InputError, naming the drive or part, for one that cannot be checked."""
    for each in (screw.head, *screw.members):
        with naming(each.name):
            require_alive(each.obj)
    with naming(screw.head.name):
        match = Match.of(sound_design(owning_drive(screw.head.obj) or screw.head.obj))
    own = own_parts(screw.head.obj) if type_of(screw.head.obj) == "Drive" else {}
    for role in ROLES:
        part = screw.parts.get(role)
        if part and role not in (SHAFT, *TRAIN_ROLES) and part.obj is not own.get(role):
            with naming(part.name):
                match.take(role, part)
    return match


def installation_of(
    screw: Screw, name: str, found: Survey, strays: Sequence[Instance] = ()
) -> Installation:
    match = match_of(screw)
    placements = {role: part.placement for role, part in screw.parts.items()}
    round_it, remarks = _findings_round(screw.head)
    mismatches = [*round_it, *_distortions(screw), *match.mismatches]
    mismatches += _loose(screw.surplus, strays)
    with naming(screw.head.name):
        measured = measure(
            screw.head.root.Document,
            match.design,
            placements,
            screw.head.placement,
            mismatches,
            match.planned,
        )
    notes = [*measured.notes, *remarks, *match.notes]
    if screw.head.is_linked and any(each.obj is screw.head.obj for each in found.library):
        label = screw.head.obj.Label
        notes.append(
            tr("The original {label} is only the source of links, and is not checked.", label=label)
        )
    return replace(measured, design=replace(measured.design, name=name), notes=tuple(notes))


def _findings_round(head: Instance) -> tuple[list[Mismatch], list[str]]:
    if type_of(head.obj) != "Drive":
        return [], []
    # A link to the drive alone does not stand on the original's plates.
    is_copy = head.shown_by is not head.obj or head.is_array_element
    with naming(head.name):
        return findings_round(head.obj, Seating() if is_copy else seating_of(head.obj))


def _library_drives(found: Survey) -> list[Instance]:
    return [each for each in found.library if type_of(each.obj) == "Drive"]


def _alone(drive: Instance) -> Screw:
    own = own_parts(drive.obj).values()
    return screw_of(drive, [each for each in descend(drive) if each.obj in own])


def strays_by_screw(found: Survey) -> dict[Screw, list[Instance]]:
    strays = defaultdict(list)
    for stray in found.strays if found.screws else ():
        strays[nearest(found.screws, stray)].append(stray)
    return strays


def _distortions(screw: Screw) -> list[Mismatch]:
    whole = list(distortion(screw.head, SHAFT))
    return whole or [each for role, part in screw.parts.items() for each in distortion(part, role)]


def _loose(surplus: Sequence[Instance], strays: Sequence[Instance]) -> Iterator[Mismatch]:
    for part in surplus:
        yield Mismatch(
            LOOSE,
            tr(
                "{part} is one too many on this shaft: the checks cover one nut, one housing "
                "and a support at each end.",
                part=part.name,
            ),
            tr("Take {part} off the shaft.", part=part.name),
        )
    if strays:
        yield Mismatch(LOOSE, *_stray_sentences(strays))


def _stray_sentences(strays: Sequence[Instance]) -> tuple[str, str]:
    parts = ", ".join(each.name for each in strays)
    return (
        tr("These parts are not on any shaft: {parts}.", parts=parts),
        tr(
            "Place each on a shaft or delete it. If it is only the source of links, leave it "
            "at the origin."
        ),
    )


def _on_no_shaft(strays: Sequence[Instance]) -> InputError:
    return InputError(" ".join(_stray_sentences(strays)))
