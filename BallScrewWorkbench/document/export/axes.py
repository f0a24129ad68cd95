"""The axes of a machine: each with its drives, and what their nuts carry."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...design.pose import NUT
from ..assembly.joints import carried_by
from ..assembly.twins import group_of, leader_of
from ..discovery.grouping import Screw
from ..discovery.survey import STAND_IN
from ..discovery.tree import Instance, is_assembly, is_link, linked_references
from ..feature import type_of
from .scene import Place, place_of


@dataclass(eq=False)
class Axis:
    screws: list[Screw] = field(default_factory=list)  # several where they move one carriage

    @property
    def name(self) -> str:
        return " + ".join(map(screw_name, self.screws))


def screw_name(screw: Screw) -> str:
    head = screw.head
    return element_name(head) if head.is_array_element else str(head.shown_by.Label)


def element_name(element: Instance) -> str:
    assert element.parent
    return f"{element.parent.shown_by.Label} [{element.step[:-1]}]"


class Axes:
    """Tells to which axis a part belongs. `exported` are the places of all that is written."""

    def __init__(
        self, screws: Sequence[Screw], everything: Sequence[Instance], exported: set[Place]
    ) -> None:
        self._showing: dict[Any, list[Instance]] = defaultdict(list)
        for each in everything:
            for obj in _link_chain(each.shown_by):
                self._showing[obj].append(each)
        axes: dict[object, Axis] = defaultdict(Axis)
        self._own: dict[Place, tuple[Axis, Screw]] = {}
        for screw in screws:
            if exported & set(map(place_of, screw.members)):
                axis = axes[_axis_key(screw.head)]
                axis.screws.append(screw)
                self._own |= {place_of(e): (axis, screw) for e in (screw.head, *screw.members)}
        self._sizes = Counter(place_of(step) for each in everything for step in each.lineage)
        # Joints say what does move, so they go before a moving mass.
        self._carriers: dict[Place, list[tuple[int, int, Axis]]] = defaultdict(list)
        for axis in axes.values():
            for rank, find in enumerate((self._jointed, self._weighed)):
                places = {place for screw in axis.screws for place in find(screw)}
                size = sum(self._sizes[place] for place in places)
                for place in places:
                    self._carriers[place].append((rank, size, axis))

    def of(self, instance: Instance) -> tuple[Axis | None, Screw | None]:
        """The axis, and the screw if it is one of that screw's own parts."""
        places = [place_of(each) for each in reversed(instance.lineage)]
        if own := next((self._own[place] for place in places if place in self._own), None):
            return own
        # An axis also carries what the axes on it carry. The nearest one carries least.
        claims = [claim for place in places for claim in self._carriers.get(place, ())]
        return (min(claims, key=lambda claim: claim[:2])[2] if claims else None), None

    def _jointed(self, screw: Screw) -> Iterator[Place]:
        nut = screw.parts.get(NUT)
        links = _link_chain(nut.shown_by) if nut else ()
        for link in (each for each in links if hasattr(each, STAND_IN)):
            for component in carried_by(link):
                assert nut and nut.parent
                for each in self._showing[component]:
                    if each.parent and place_of(each.parent) == place_of(nut.parent):
                        yield place_of(each)

    def _weighed(self, screw: Screw) -> Iterator[Place]:
        masses = {each for each in screw.head.obj.OutList if type_of(each) == "MovingMass"}
        for obj, subname in (pair for mass in masses for pair in linked_references(mass.Bodies)):
            for each in self._showing[obj]:
                if each.shown_by is obj and _enclosing_link(each) == _enclosing_link(screw.head):
                    yield each.root, each.subname + subname


def _axis_key(head: Instance) -> object:
    """Twins share one, within each copy of their Assembly."""
    if type_of(head.obj) != "Drive" or len(group_of(head.obj)) == 1:
        return place_of(head)
    above = reversed(head.lineage[:-1])
    assembly = next((e for e in above if is_assembly(e.obj) or is_link(e.obj)), None)
    return leader_of(head.obj), place_of(assembly) if assembly else _enclosing_link(head)


def _enclosing_link(instance: Instance) -> Place | None:
    above = reversed(instance.lineage[:-1])
    return next((place_of(each) for each in above if is_link(each.shown_by)), None)


def _link_chain(obj: Any) -> list[Any]:
    """An inserted Assembly shows each component through a further link."""
    chain = [obj]
    while (linked := chain[-1].getLinkedObject(False)) not in chain:
        chain.append(linked)
    return chain
