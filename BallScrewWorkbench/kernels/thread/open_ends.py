"""The faces of a thread that is cut off square, so that its grooves run out through the end.

The thread is a row of helical strips: each segment of the groove's profile, and then the land.
Strip n crosses the unrolled sheet between the rails n and n + 1, and these leave the seam at the
points n and n + 1. A plane across the axis cuts a strip along a curve whose angle follows from
the profile's height, so nothing has to be intersected.
"""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from ...solids.recipe import Threaded
from ...solids.thread.profile import Array, profile
from ...solids.thread.splines import Basis, bezier
from ...solids.thread.unrolled import ThreadLayout
from .groove_faces import DEGREE, Grooves
from .topology import Item, Side, backwards

SNAP = 5e-4  # mm: a plane as near as this to a corner at the seam goes through it
_SPANS_PER_RADIAN = 4
_LEAST_SPANS = 4


class _Piece(NamedTuple):
    """What is left of an edge, with its ends as shares of the whole."""

    edge: Item
    vertices: tuple[Item, Item]
    shares: tuple[float, float]


def cut_levels(thread: Threaded, layout: ThreadLayout) -> tuple[tuple[float, float], float]:
    """The heights at which the thread is cut, and how far they are from its true ends."""
    pitch, segments = thread.form.pitch, profile(thread.form, thread.internal)
    corners = [poles[0, 1] for poles in segments] + [segments[-1][-1, 1]]
    levels, slack = [-math.inf, math.inf], 0.0
    for side, z in enumerate((thread.start, thread.end)):
        if layout.open_ends[side]:
            miss = min((math.remainder(layout.height + dz - z, pitch) for dz in corners), key=abs)
            miss = miss if abs(miss) < SNAP else 0.0
            levels[side], slack = z + miss, max(slack, abs(miss))
    return (levels[0], levels[1]), slack


class CutStrips:
    def __init__(
        self,
        grooves: Grooves,
        thread: Threaded,
        levels: tuple[float, float],
        rails: list[Item],
        land_seam: Item,
        land_face: Callable[[list[Side]], Item],
    ) -> None:
        """`rails` and `land_seam` are those of lap 0. `land_face` takes a loop in (angle, z)."""
        self._grooves, self._topology, self._levels = grooves, grooves.topology, levels
        self._form, self._land_face = thread.form, land_face
        self._seam = seam = grooves.entering(0)
        self._rails, self._sections = rails, [*seam.edges, land_seam]
        segments = profile(thread.form, thread.internal)
        land = np.array([segments[-1][-1], segments[0][0] + (0, thread.form.pitch)])
        self._profiles = [*segments, land]
        self._per_lap = len(self._profiles)
        self._heights = [float(poles[0, 1]) + seam.z for poles in self._profiles]
        self._turn = self._per_lap * thread.form.starts
        self._rise = thread.form.lead / math.tau
        self._rail, self._section = cache(self._cut_rail), cache(self._cut_section)
        self._cuts: tuple[list[Item], list[Item]] = ([], [])

    def is_whole(self, strip: int) -> bool:
        low, high = self._height(strip), self._height(strip + self._turn + 1)
        return self._levels[0] < low - SNAP / 2 and high + SNAP / 2 < self._levels[1]

    def outline(self, side: int) -> list[Item]:
        """The edges in the lower (0) or upper (1) plane, in order, as the strips walk them."""
        return self._cuts[side] if side else self._cuts[side][::-1]

    def face(self, strip: int) -> Item | None:
        """What is left of a strip between the planes. Call it for the strips in rising order."""
        right = list(self._way(strip, 0))
        left = list(self._way(strip, 1))
        if not right:
            return None
        loop = [
            *(side for _, side in right),
            *self._cut(strip, 1, right[-1], left[-1]),
            *backwards([side for _, side in left]),
            *self._cut(strip, 0, left[0], right[0]),
        ]
        poles = self._poles(strip)
        if strip % self._per_lap < self._per_lap - 1:
            angles = np.concatenate([side.path[[0, -1], 0] for side in loop])
            return self._grooves.swept_face(poles, angles.min(), angles.max(), loop)
        paths = [self._unrolled(poles, side.path) for side in loop]
        return self._land_face([s._replace(path=p) for s, p in zip(loop, paths, strict=True)])

    def _way(self, strip: int, hand: int) -> Iterator[tuple[_Piece, Side]]:
        """Up the strip's right (0) or left (1) side, with paths of (angle, share across)."""
        rail, section = self._rail(strip + hand), self._section(strip + (1 - hand) * self._turn)
        way: list[tuple[_Piece, list[tuple[float, float]]]] = []
        if rail:
            way.append((rail, [(share * math.tau, hand) for share in rail.shares]))
        if section:
            way.append((section, [((1 - hand) * math.tau, share) for share in section.shares]))
        for piece, path in way[::-1] if hand else way:
            yield piece, Side(piece.edge, np.array(path, dtype=float))

    def _cut(
        self, strip: int, side: int, start: tuple[_Piece, Side], end: tuple[_Piece, Side]
    ) -> list[Side]:
        """The edge in a plane, if that cuts the strip."""
        first, last = start[0].vertices[side], end[0].vertices[side]
        if first == last:
            return []
        poles = self._poles(strip)
        (angle_a, a), (angle_b, b) = start[1].path[side], end[1].path[side]

        def across(basis: Basis) -> tuple[Array, Array, Array]:
            shares = a + (b - a) * basis.nodes
            radius, z = bezier(poles, shares).T
            return shares, radius, (self._levels[side] - z) / self._rise

        exact = Basis(len(poles) - 1)
        shares, _, angles = across(exact)
        fine = Basis(DEGREE, 2 * _spans(angle_b - angle_a))
        _, radius, turned = across(fine)
        points = self._grooves.point(radius, turned, self._levels[side])
        edge = self._topology.edge(first, last, fine, fine.fit(points))
        self._cuts[side].append(edge)
        return [Side(edge, exact.fit(np.column_stack([angles, shares])))]

    def _cut_rail(self, number: int) -> _Piece | None:
        radius, z = self._poles(number)[0]

        def edge(ends: tuple[Item, Item], a: float, b: float) -> Item:
            basis = Basis(DEGREE, _spans((b - a) * math.tau), a * math.tau, b * math.tau)
            points = self._grooves.point(radius, basis.nodes, z + basis.nodes * self._rise)
            return self._topology.edge(*ends, basis, basis.fit(points))

        def place(level: float) -> tuple[float, Array]:
            share = (level - z) / self._form.lead
            return share, self._grooves.point(radius, share * math.tau, level)

        return self._piece(number, number + self._turn, self._rails, place, edge)

    def _cut_section(self, number: int) -> _Piece | None:
        poles = self._poles(number)

        def edge(ends: tuple[Item, Item], a: float, b: float) -> Item:
            basis = Basis(len(poles) - 1)
            radius, z = bezier(poles, a + (b - a) * basis.nodes).T
            return self._topology.edge(*ends, basis, basis.fit(self._grooves.point(radius, 0.0, z)))

        def place(level: float) -> tuple[float, Array]:
            low, high = 0.0, 1.0
            for _ in range(5):  # each round narrows the search 256 times
                shares = np.linspace(low, high, 257)
                points = bezier(poles, shares)
                index = min(max(int((points[:, 1] < level).sum()), 1), 256)
                low, high = shares[index - 1], shares[index]
            return high, self._grooves.point(points[index, 0], 0.0, level)

        return self._piece(number, number + 1, self._sections, place, edge)

    def _piece(
        self,
        start: int,
        end: int,
        whole: list[Item],
        place: Callable[[float], tuple[float, Array]],
        edge: Callable[[tuple[Item, Item], float, float], Item],
    ) -> _Piece | None:
        """Of the edge that rises from one point at the seam to another."""
        low, high, margin = self._height(start), self._height(end), SNAP / 2
        if high < self._levels[0] + margin or low > self._levels[1] - margin:
            return None
        shares, vertices = [0.0, 1.0], [self._vertex(start), self._vertex(end)]
        for side, level in enumerate(self._levels):
            if low + margin < level < high - margin:
                shares[side], point = place(level)
                vertices[side] = self._topology.vertex(point)
        ends, (lap, index) = (vertices[0], vertices[1]), divmod(start, self._per_lap)
        item = whole[index].raised(lap) if shares == [0.0, 1.0] else edge(ends, *shares)
        return _Piece(item, ends, (shares[0], shares[1]))

    def _poles(self, strip: int) -> Array:
        """Of a strip's profile at the seam, as (radius, z)."""
        lap, index = divmod(strip, self._per_lap)
        return self._profiles[index] + np.array([0, self._seam.z + lap * self._form.pitch])

    def _height(self, point: int) -> float:
        lap, index = divmod(point, self._per_lap)
        return self._heights[index] + lap * self._form.pitch

    def _vertex(self, point: int) -> Item:
        lap, index = divmod(point, self._per_lap)
        return self._seam.vertices[index].raised(lap)

    def _unrolled(self, land: Array, path: Array) -> Array:
        angle, share = path.T
        z = land[0, 1] + share * (land[1, 1] - land[0, 1]) + angle * self._rise
        return np.column_stack([angle, z])


def _spans(angle: float) -> int:
    return max(math.ceil(abs(angle) * _SPANS_PER_RADIAN), _LEAST_SPANS)
