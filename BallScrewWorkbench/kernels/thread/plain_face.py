"""Finds, in a plain solid, the cylindrical face that a thread replaces."""

import math
import re
from dataclasses import dataclass

import numpy as np

from ...errors import KernelError
from ...i18n import tr
from ...solids.recipe import Threaded
from ...solids.thread.profile import Array, surface_radius
from ...solids.thread.unrolled import RELIEF
from .brep_text import Brep, Node, Use

_CLOSE = 1e-5
_CYLINDER = 2


@dataclass(frozen=True)
class Border:
    """What bounds the face beyond one end of the thread. It is kept as it is."""

    corner: Node  # the vertex at this end of the seam
    z: float
    edges: list[Use]  # of the outer wire
    holes: list[Use]  # inner wires

    def move(self, surface: int, twin: int) -> None:
        """Puts the edges' curves on another record of the same surface."""
        on_surface = re.compile(rf"^(2 +\d+|3 +\d+ +\w+) {surface} 0 ", re.MULTILINE)
        for edge in [*self.edges, *(edge for hole in self.holes for edge in hole.node.children)]:
            edge.node.geometry = on_surface.sub(rf"\1 {twin} 0 ", edge.node.geometry)


@dataclass(frozen=True)
class Seat:
    shell: Node
    face: Use
    surface: int
    cylinder: list[float]  # that surface's record
    seam_angle: float
    angle_sense: int  # 1 if the surface's u grows in the direction in which the groove rises
    first_u: float
    below: Border
    above: Border

    @property
    def sense(self) -> int:
        """1 if a loop turns the same way in (angle, z) as in the surface's (u, v)."""
        return self.angle_sense * round(self.cylinder[6])

    def parameters(self, unrolled: Array) -> Array:
        """The surface's (u, v) for points given as (angle, z)."""
        angle, z = unrolled.T
        u = self.first_u + (angle if self.angle_sense > 0 else math.tau - angle)
        return np.column_stack([u, (z - self.cylinder[3]) * self.cylinder[6]])


def find_seat(brep: Brep, thread: Threaded) -> Seat:
    radius = surface_radius(thread.form, thread.internal)
    surfaces = brep.records("Surfaces")
    for shell in brep.root.node.children:
        for face in shell.node.children:
            number, location = map(int, face.node.geometry.split()[2:4])
            if _is_coaxial(surfaces[number - 1], radius) and not (location or face.location):
                seat = _seat_on(brep, thread, shell.node, face, number, surfaces[number - 1])
                if seat:
                    return seat
    raise KernelError(
        tr(
            "The thread needs a continuous cylinder of Ø{diameter:g} mm from {start:g} to {end:g} "
            "mm.",
            diameter=2 * radius,
            start=thread.start,
            end=thread.end,
        )
    )


def end_face(seat: Seat, border: Border) -> tuple[Use, Use]:
    """The plane face at an open end, and its wire round the cylinder."""
    rim = border.edges[0].node
    return next(
        (face, wire)
        for face in seat.shell.children
        for wire in face.node.children
        if face != seat.face and any(edge.node is rim for edge in wire.node.children)
    )


def relief_faces(seat: Seat, thread: Threaded) -> list[Use]:
    """The floor and the outer wall of the relief that a thick journal has at an open end."""
    ends = ((thread.start, thread.start - RELIEF), (thread.end, thread.end + RELIEF))
    walls = [end for end, is_open in zip(ends, thread.open_ends, strict=True) if is_open]

    def is_relief(face: Use) -> bool:
        heights = _heights(face.node)
        return any(
            any(abs(z - wall) < _CLOSE for z in heights)
            and all(min(abs(z - wall), abs(z - shoulder)) < _CLOSE for z in heights)
            for shoulder, wall in walls
        )

    return [face for face in seat.shell.children if is_relief(face)]


def _is_coaxial(surface: list[float], radius: float) -> bool:
    if surface[0] != _CYLINDER:
        return False
    _, x, y, _, axis_x, axis_y, *_, own_radius = surface
    return math.hypot(x, y, axis_x, axis_y, own_radius - radius) < _CLOSE


def _point(vertex: Node) -> list[float]:
    return [float(word) for word in vertex.geometry.split()[1:4]]


def _heights(node: Node) -> list[float]:
    if node.kind == "Ve":
        return [_point(node)[2]]
    return [z for child in node.children for z in _heights(child.node)]


def _seat_on(
    brep: Brep, thread: Threaded, shell: Node, face: Use, number: int, cylinder: list[float]
) -> Seat | None:
    low, high = thread.start + _CLOSE, thread.end - _CLOSE

    def spans(node: Node) -> bool:
        return min(_heights(node)) <= low and max(_heights(node)) >= high

    outer = next((wire for wire in face.node.children if spans(wire.node)), None)
    if outer is None:
        return None
    flip = {"+": "-", "-": "+"} if outer.sense == "-" else {}
    edges = [edge._replace(sense=flip.get(edge.sense, edge.sense)) for edge in outer.node.children]
    holes = [wire for wire in face.node.children if wire is not outer]
    seam, *others = [edge.node for edge in edges if spans(edge.node)] or [outer.node]
    if others != [seam]:
        return None

    def border(corner: Node, side: int, limit: float) -> Border:
        def beyond(uses: list[Use]) -> list[Use]:
            return [u for u in uses if all(side * (z - limit) >= 0 for z in _heights(u.node))]

        return Border(corner, _point(corner)[2], beyond(edges), beyond(holes))

    bottom, top = sorted((end.node for end in seam.children), key=_heights)
    below, above = border(bottom, -1, low), border(top, 1, high)
    kept = len(below.edges + above.edges + below.holes + above.holes)
    if kept != len(edges) + len(holes) - 2:
        return None
    x, y, _ = _point(bottom)
    counterclockwise = cylinder[7] * cylinder[11] - cylinder[8] * cylinder[10] > 0
    angle_sense = 1 if counterclockwise != thread.form.left_hand else -1
    first_u = _seam_u(brep, seam, number)
    return Seat(shell, face, number, cylinder, math.atan2(y, x), angle_sense, first_u, below, above)


def _seam_u(brep: Brep, seam: Node, surface: int) -> float:
    """The lower of the two values of u at which the seam lies."""
    rows = (line.split() for line in seam.geometry.splitlines())
    closed = next(row for row in rows if row[:1] == ["3"] and row[-4] == str(surface))
    curves = brep.records("Curve2ds")
    # The second number has the continuity, such as CN or C0, run on to it.
    return min(curves[int(number) - 1][1] for number in (closed[1], closed[2][:-2]))
