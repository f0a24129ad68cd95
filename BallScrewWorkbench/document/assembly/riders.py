"""What moves with a nut."""

from collections.abc import Iterable
from typing import Any

from ...design.part_kinds import MOVING_ROLES
from ...design.pose import NUT, SHAFT
from ..discovery.grouping import Screw
from ..discovery.survey import Survey
from ..discovery.tree import Instance, Reference, is_link, resolve
from ..feature import is_alive, type_of
from ..moving_mass import masses_of, resolve_body
from ..parts import duty_holder
from . import attaching
from .joints import carried_by
from .twins import group_of


def screws_moving_with(screw: Screw, found: Survey) -> list[Screw]:
    """The screw and its twins."""
    drives = group_of(screw.head.obj) if type_of(screw.head.obj) == "Drive" else []
    twins = (each for each in found.screws if each.head.obj in drives)
    same_machine = _links_above(screw.head)
    return [
        screw,
        *(
            each
            for each in twins
            if each.head.obj is not screw.head.obj and _links_above(each.head) == same_machine
        ),
    ]


def riders_of(screw: Screw, found: Survey, selected: Iterable[Any]) -> set[Instance]:
    """The nuts and housings of the screw and its twins, and all that they carry."""
    group = screws_moving_with(screw, found)
    references = [resolve_body(each).reference for each in selected]
    references += [reference for each in group for reference in _known_load(each)]
    others = [each for each in found.screws if each not in group]
    riding: list[Screw] = []
    while new := [e for e in others if e not in riding and _is_carried(e, references, screw)]:
        riding += new
        references += [reference for each in new for reference in _known_load(each)]
    riders = {each for each in found.physical if _rides(each, references, screw)}
    riders |= {part for each in riding for part in (each.head, *each.members)}
    riders -= {part for each in group for part in (each.head, *each.members)}
    # A joint may lead from the carriage through another nut to its shaft, which only turns.
    riders -= {e.parts[SHAFT] for e in others if e not in riding and SHAFT in e.parts}
    return riders | {e.parts[role] for e in group for role in MOVING_ROLES if role in e.parts}


def _known_load(screw: Screw) -> list[Reference]:
    """The bodies of its moving mass, and what is jointed to its nut."""
    masses = masses_of(duty_holder(screw.head.obj)) if is_alive(screw.head.obj) else []
    jointed = carried_by(screw.parts[NUT].shown_by) if NUT in screw.parts else ()
    bodies = [each for mass in masses for each in mass.Proxy.references(mass)]
    return bodies + [(component, "") for component in jointed]


def _is_carried(other: Screw, references: list[Reference], screw: Screw) -> bool:
    """A drive also rides if all that it is attached to does."""
    drive = other.head.obj
    is_attachable = type_of(drive) == "Drive" and is_alive(drive) and not other.head.is_linked
    bases = [resolve(*each) for each in attaching.references(drive)] if is_attachable else []
    return _rides(other.head, references, screw) or (
        bool(bases) and all(any(map(base.is_within, references)) for base in bases)
    )


def _rides(instance: Instance, references: list[Reference], screw: Screw) -> bool:
    """The carriage of a linked copy of the machine does not."""
    own = set(screw.head.lineage)
    found = filter(None, map(instance.within, references))
    return any(own.issuperset(_links_above(rider)) for rider in found)


def _links_above(instance: Instance) -> list[Instance]:
    return [above for above in instance.lineage[:-1] if is_link(above.shown_by)]
