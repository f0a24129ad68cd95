"""Adds vertices, edges and faces to a BREP, each of which may be used at many heights.

A thread's laps differ by whole pitches along Z alone. So a lap is written once and located many
times, and a kernel reads, stores and meshes it once.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...solids.thread.profile import Array
from ...solids.thread.splines import Basis
from .brep_text import Brep, Node, Use, spline_curve, words


class Item(NamedTuple):
    """A vertex, edge or face, raised by some pitches."""

    node: Node
    lift: int = 0

    def raised(self, pitches: int) -> "Item":
        return Item(self.node, self.lift + pitches)


class Side(NamedTuple):
    """An edge in a face's loop, with the Bézier poles of its way through that face's (u, v)."""

    edge: Item
    path: Array
    forward: bool = True

    def reversed(self) -> "Side":
        return Side(self.edge, self.path, not self.forward)


def backwards(loop: Sequence[Side]) -> list[Side]:
    return [side.reversed() for side in loop[::-1]]


class Topology:
    def __init__(self, brep: Brep, pitch: float, tolerance: float) -> None:
        self._brep = brep
        self._tolerance = f"{tolerance:.3g}"
        self._step = brep.add("Locations", f"1\n1 0 0 0\n0 1 0 0\n0 0 1 {pitch!r}")
        self._locations = {0: 0, 1: self._step}
        self._ranges: dict[Node, tuple[float, float]] = {}

    def use(self, item: Item, forward: bool = True) -> Use:
        return Use(item.node, "+" if forward else "-", self._location(item.lift))

    def vertex(self, point: Array) -> Item:
        return Item(Node("Ve", f"{self._tolerance}\n{words(point)}\n0 0\n", flags="0101101"))

    def edge(self, start: Item, end: Item, basis: Basis, poles: Array) -> Item:
        return self._edge(start, end, spline_curve(basis, poles), basis.first, basis.last)

    def upright(self, start: Item, end: Item, foot: Array, length: float) -> Item:
        """A straight edge along Z."""
        return self._edge(start, end, f"1 {words(foot)} 0 0 1", 0.0, length)

    def wire(self, surface: int, loop: Sequence[Side | Use]) -> Use:
        """A closed wire. Edges given as a `Use` already have their curve on the surface."""
        paths: dict[Item, dict[bool, int]] = defaultdict(dict)
        edges = []
        for side in loop:
            if isinstance(side, Side):
                paths[side.edge][side.forward] = self._path(side)
                side = self.use(side.edge, side.forward)
            edges.append(side)
        for (node, lift), curves in paths.items():
            # An edge that is walked both ways is a seam, with a curve for each.
            kind = f"3 {curves[True]} {curves[False]}CN" if len(curves) == 2 else None
            kind = kind or f"2 {next(iter(curves.values()))}"
            row = f"{kind} {surface} {self._location(-lift)} {words(self._ranges[node])}"
            node.geometry = node.geometry.removesuffix("0\n") + row + "\n0\n"
        return Use(Node("Wi", children=edges, flags="0101100"))

    def face(self, surface: int, wires: Sequence[Use]) -> Item:
        return Item(Node("Fa", f"0 1e-07 {surface} 0\n", list(wires)))

    def _location(self, lift: int) -> int:
        if lift not in self._locations:
            self._locations[lift] = self._brep.add("Locations", f"2 {self._step} {lift} 0")
        return self._locations[lift]

    def _edge(self, start: Item, end: Item, curve: str, first: float, last: float) -> Item:
        number = self._brep.add("Curves", curve)
        geometry = f" {self._tolerance} 1 1 0\n1 {number} 0 {words((first, last))}\n0\n"
        node = Node("Ed", geometry, [self.use(start), self.use(end, forward=False)])
        self._ranges[node] = first, last
        return Item(node)

    def _path(self, side: Side) -> int:
        first, last = self._ranges[side.edge.node]
        velocity = (side.path[-1] - side.path[0]) / (last - first)
        if len(side.path) == 2 and abs(np.hypot(*velocity) - 1) < 1e-12:
            record = f"1 {words(side.path[0] - first * velocity)} {words(velocity)}"
        else:
            record = spline_curve(Basis(len(side.path) - 1, 1, first, last), side.path)
        return self._brep.add("Curve2ds", record)
