"""Cuts a thread into a plain solid by rewriting its BREP text: no boolean and no sewing.

The cylindrical face gives way to groove faces and to the land between them. The land is in
faces of one turn that meet at the cylinder's seam, as a boolean would leave it.
"""

import math

import numpy as np

from ...solids.recipe import Threaded
from ...solids.thread.unrolled import Lap, ThreadLayout, thread_layout
from .brep_text import Brep, Node, Use, words
from .groove_faces import Grooves, Section, Stretch
from .open_ends import CutStrips, cut_levels
from .plain_face import Border, Seat, end_face, find_seat, relief_faces
from .topology import Item, Side, backwards


def threaded_brep(plain: str, thread: Threaded) -> str:
    """The BREP text of the threaded solid, from that of its base."""
    brep = Brep(plain)
    seat = find_seat(brep, thread)
    layout = thread_layout(thread, seat.seam_angle)
    if not layout.partial:
        return plain
    threader = _Threader(brep, thread, seat, layout)
    made, faces = threader.faces(), seat.shell.children
    # The base's other faces keep the numbers that they have on a plain shaft, so what refers to
    # them survives a change of thread. That has a chamfer on a bare tip, and no reliefs.
    tips, reliefs = threader.open_end_faces(), relief_faces(seat, thread)
    faces[:] = [face for face in faces if face not in reliefs]
    faces[faces.index(seat.face)] = made.pop(0)
    for side, tip in tips.items():
        faces.insert(faces.index(tip) + 1 - side, made.pop(0))
    faces += [*made, *reliefs]
    return brep.text()


class _Threader:
    def __init__(self, brep: Brep, thread: Threaded, seat: Seat, layout: ThreadLayout) -> None:
        self._brep, self._seat, self._layout = brep, seat, layout
        self._pitch, self._starts = thread.form.pitch, thread.form.starts
        self._thread, (self._levels, slack) = thread, cut_levels(thread, layout)
        self._grooves = Grooves(brep, thread, layout, seat.seam_angle, slack)
        self._topology = self._grooves.topology
        self._groove_faces: list[Item] = []
        self._end_outlines: dict[int, list[Item]] = {}
        self._outlines = {
            lap.number: self._partial_lap(lap)
            for lap in layout.partial
            if not layout.open_ends[lap.begins is None]
        }
        # The grooves that cross the seam, by the lap in which they come in.
        numbers = [lap.number for lap in layout.partial]
        self._crossings = range(numbers[0] + self._starts, numbers[-1] + 1)
        self._seam_edges = self._split_seam()

    def faces(self) -> list[Use]:
        if not self._layout.whole:
            return self._oriented([self._only_land()], self._groove_faces)
        lap = self._grooves.stretch(self._grooves.entering(0), self._grooves.leaving(0))
        ends = [
            land(lap)
            for land, is_open in zip(
                (self._lower_land, self._upper_land), self._layout.open_ends, strict=True
            )
            if not is_open
        ]
        return self._oriented(ends, self._groove_faces) + self._laps(lap)

    def open_end_faces(self) -> dict[int, Use]:
        """Gives the face at each open end the thread's outline. Returns those that are tips."""
        tips = {}
        for side, edges in self._end_outlines.items():
            face, rim = end_face(self._seat, (self._seat.below, self._seat.above)[side])
            forward = self._grooves_forward != (face.sense == "+")
            uses = [self._topology.use(edge, forward) for edge in edges[:: 1 if forward else -1]]
            wires = face.node.children
            wires[wires.index(rim)] = Use(Node("Wi", children=uses, flags="0101100"))
            if len(wires) == 1:
                tips[side] = face
        return tips

    def _lower_land(self, lap: Stretch) -> Item:
        first = self._layout.whole[0]
        way = [
            *self._up(range(first, first + self._starts)),
            self._raised(lap.lower_rim, first).reversed(),
            self._seam_under(first).reversed(),
        ]
        return self._end_land(self._seat.surface, self._seat.below, way)

    def _upper_land(self, lap: Stretch) -> Item:
        seat, last = self._seat, self._layout.whole[-1]
        way = [
            *self._down(range(last + 1, self._crossings.stop)),
            self._raised(lap.upper_rim, last),
            _on_far_side(self._seam_under(self._crossings.stop)),
        ]
        # An edge finds its curve by the surface, so faces that share a seam need one each.
        surface = self._brep.add("Surfaces", words(seat.cylinder))
        seat.above.move(seat.surface, surface)
        return self._end_land(surface, seat.above, way)

    def _laps(self, lap: Stretch) -> list[Use]:
        """The laps that cross the sheet, and the land between them, as far as the open ends."""
        whole, seam = self._layout.whole, self._seam_edges["between"].edge
        shared = [*lap.faces, self._land_between(lap.upper_rim, lap.lower_rim)]
        strips = CutStrips(self._grooves, self._thread, self._levels, lap.rails, seam, self._land)
        faces = []
        for strip in range(whole.start * len(shared), whole.stop * len(shared) - 1):
            number, index = divmod(strip, len(shared))
            face = shared[index].raised(number) if strips.is_whole(strip) else strips.face(strip)
            if face:
                is_land = index == len(lap.faces)
                faces += self._oriented([face], []) if is_land else self._oriented([], [face])
        self._end_outlines = {side: edges for side in (0, 1) if (edges := strips.outline(side))}
        return faces

    def _partial_lap(self, lap: Lap) -> list[Side]:
        """Makes a lap's faces and gives the land's way round them, clockwise."""
        grooves, number = self._grooves, lap.number
        start = (
            grooves.entering(number) if lap.begins is None else grooves.section(number, lap.begins)
        )
        end = grooves.leaving(number) if lap.ends is None else grooves.section(number, lap.ends)
        stretch = grooves.stretch(start, end)
        self._groove_faces += stretch.faces
        lower, upper = stretch.lower_rim.reversed(), stretch.upper_rim
        if lap.begins is None:
            return [upper, *backwards(self._run_out(end, 1)), lower]
        outline = [lower, *self._run_out(start, -1), upper]
        return outline if lap.ends is None else [*outline, *backwards(self._run_out(end, 1))]

    def _run_out(self, full: Section, direction: int) -> list[Side]:
        faces, rim = self._grooves.run_out(full, direction)
        self._groove_faces += faces
        return rim

    def _split_seam(self) -> dict[str, Side]:
        """The seam's pieces: below all grooves, between any two, and above all."""
        grooves, crossings = self._grooves, self._crossings
        bottom, top = ((Item(end.corner), end.z) for end in (self._seat.below, self._seat.above))

        def rim(lap: int, side: int) -> tuple[Item, float]:
            section = grooves.entering(lap)
            return section.vertices[0 if side < 0 else -1], section.z + side * grooves.half_width

        def piece(start: tuple[Item, float], end: tuple[Item, float]) -> Side:
            foot = grooves.point(grooves.radius, 0.0, start[1])
            edge = self._topology.upright(start[0], end[0], foot, end[1] - start[1])
            return Side(edge, np.array([(0, start[1]), (0, end[1])]))

        if not crossings:
            return {"below": piece(bottom, top)}
        return {
            "below": piece(bottom, rim(crossings[0], -1)),
            "between": piece(rim(0, 1), rim(1, -1)),
            "above": piece(rim(crossings[-1], 1), top),
        }

    def _seam_under(self, crossing: int) -> Side:
        if crossing <= self._crossings.start:
            return self._seam_edges["below"]
        if crossing >= self._crossings.stop:
            return self._seam_edges["above"]
        return self._raised(self._seam_edges["between"], crossing - 1)

    def _up(self, crossings: range) -> list[Side]:
        """Up the sheet's far side, round the laps that begin and then cross the seam."""
        way = [_on_far_side(self._seam_under(crossings.start))]
        for crossing in crossings:
            way += self._outlines[crossing - self._starts]
            way.append(_on_far_side(self._seam_under(crossing + 1)))
        return way

    def _down(self, crossings: range) -> list[Side]:
        """Down the sheet's near side, round the laps that come in and then end."""
        way = [self._seam_under(crossings.stop).reversed()]
        for crossing in reversed(crossings):
            way += [*self._outlines[crossing], self._seam_under(crossing).reversed()]
        return way

    def _raised(self, side: Side, pitches: int) -> Side:
        path = side.path + np.array([0, pitches * self._pitch])
        return Side(side.edge.raised(pitches), path, side.forward)

    def _land_between(self, upper_rim: Side, lower_rim: Side) -> Item:
        """From the upper rim of lap 0 to the lower rim of lap 1."""
        seam = self._seam_edges["between"]
        next_rim = self._raised(lower_rim, 1)
        far_seam = _on_far_side(self._raised(seam, self._starts))
        return self._land([upper_rim, far_seam, next_rim.reversed(), seam.reversed()])

    def _land(self, way: list[Side]) -> Item:
        loop = self._on_seat(way)
        surface = self._brep.add("Surfaces", words(self._seat.cylinder))
        return self._topology.face(surface, [self._topology.wire(surface, loop)])

    def _end_land(self, surface: int, border: Border, way: list[Side]) -> Item:
        outer = self._topology.wire(surface, [*border.edges, *self._on_seat(way)])
        return self._topology.face(surface, [outer, *border.holes])

    def _only_land(self) -> Item:
        """No groove makes a whole lap, so the land is one face, with short grooves as holes."""
        seat, wire = self._seat, self._topology.wire
        ways = self._up(self._crossings), self._down(self._crossings)
        up, down = (self._on_seat(way) for way in ways[:: seat.sense])
        islands = [
            wire(seat.surface, self._on_seat(self._outlines[lap.number]))
            for lap in self._layout.partial
            if lap.begins is not None and lap.ends is not None
        ]
        outer = wire(seat.surface, [*seat.below.edges, *up, *seat.above.edges, *down])
        holes = [*seat.below.holes, *seat.above.holes, *islands]
        return self._topology.face(seat.surface, [outer, *holes])

    def _on_seat(self, way: list[Side]) -> list[Side]:
        sides = [side._replace(path=self._seat.parameters(side.path)) for side in way]
        return sides if self._seat.sense > 0 else backwards(sides)

    @property
    def _grooves_forward(self) -> bool:
        return (self._seat.face.sense == "+") == (self._seat.sense > 0)

    def _oriented(self, lands: list[Item], grooves: list[Item]) -> list[Use]:
        forward, use = self._seat.face.sense == "+", self._topology.use
        return [use(f, forward) for f in lands] + [use(f, self._grooves_forward) for f in grooves]


def _on_far_side(seam: Side) -> Side:
    return seam._replace(path=seam.path + np.array([math.tau, 0]))
