"""Cuts a thread into a plain solid by rewriting its BREP text: no boolean and no sewing.

The cylindrical face gives way to groove faces and to the land between them. The land is in
faces of one turn that meet at the cylinder's seam, as a boolean would leave it.
"""

import math

import numpy as np

from ...solids.recipe import Threaded
from ...solids.thread.unrolled import Lap, ThreadLayout, thread_layout
from .brep_text import Brep, Use, words
from .groove_faces import Grooves, Section
from .plain_face import Border, Seat, find_seat
from .topology import Item, Side, backwards


def threaded_brep(plain: str, thread: Threaded) -> str:
    """The BREP text of the threaded solid, from that of its base."""
    brep = Brep(plain)
    seat = find_seat(brep, thread)
    layout = thread_layout(thread, seat.seam_angle)
    if not layout.partial:
        return plain
    first, *others = _Threader(brep, thread, seat, layout).faces()
    # The base's other faces keep their numbers, so what refers to them survives a change of thread.
    faces = seat.shell.children
    faces[faces.index(seat.face)] = first
    faces += others
    return brep.text()


class _Threader:
    def __init__(self, brep: Brep, thread: Threaded, seat: Seat, layout: ThreadLayout) -> None:
        self._brep, self._seat, self._layout = brep, seat, layout
        self._pitch, self._starts = thread.form.pitch, thread.form.starts
        self._grooves = Grooves(brep, thread, layout, seat.seam_angle)
        self._topology = self._grooves.topology
        self._groove_faces: list[Item] = []
        self._outlines = {lap.number: self._partial_lap(lap) for lap in layout.partial}
        # The grooves that cross the seam, by the lap in which they come in.
        numbers = [lap.number for lap in layout.partial]
        self._crossings = range(numbers[0] + self._starts, numbers[-1] + 1)
        self._seam_edges = self._split_seam()

    def faces(self) -> list[Use]:
        seat, crossings, whole = self._seat, self._crossings, self._layout.whole
        if not whole:
            return self._oriented([self._only_land()], self._groove_faces)
        lap = self._grooves.stretch(self._grooves.entering(0), self._grooves.leaving(0))
        first, last = whole[0], whole[-1]
        lower_way = [
            *self._up(range(first, first + self._starts)),
            self._raised(lap.lower_rim, first).reversed(),
            self._seam_under(first).reversed(),
        ]
        upper_way = [
            *self._down(range(last + 1, crossings.stop)),
            self._raised(lap.upper_rim, last),
            _on_far_side(self._seam_under(crossings.stop)),
        ]
        # An edge finds its curve by the surface, so faces that share a seam need one each.
        upper_surface = self._brep.add("Surfaces", words(seat.cylinder))
        seat.above.move(seat.surface, upper_surface)
        ends = [
            self._end_land(seat.surface, seat.below, lower_way),
            self._end_land(upper_surface, seat.above, upper_way),
        ]
        faces = self._oriented(ends, self._groove_faces)
        land = [self._land_between(lap.upper_rim, lap.lower_rim)] if last > first else []
        for number in whole:
            lands = [face.raised(number) for face in land if number < last]
            faces += self._oriented(lands, [face.raised(number) for face in lap.faces])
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
        loop = self._on_seat([upper_rim, far_seam, next_rim.reversed(), seam.reversed()])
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

    def _oriented(self, lands: list[Item], grooves: list[Item]) -> list[Use]:
        forward = self._seat.face.sense == "+"
        groove_forward = forward == (self._seat.sense > 0)
        use = self._topology.use
        return [use(f, forward) for f in lands] + [use(f, groove_forward) for f in grooves]


def _on_far_side(seam: Side) -> Side:
    return seam._replace(path=seam.path + np.array([math.tau, 0]))
