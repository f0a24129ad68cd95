"""The faces of a groove: stretches at full depth, and run-outs."""

import math
from dataclasses import dataclass

import numpy as np

from ...solids.recipe import Threaded
from ...solids.thread.profile import Array, profile, surface_radius
from ...solids.thread.splines import Basis, bezier
from ...solids.thread.unrolled import ThreadLayout
from .brep_text import Brep, spline_surface
from .topology import Item, Side, Topology, backwards

DEGREE = 5
SPANS_PER_TURN = 12
RIM_SPANS = 10
TOLERANCE = 2e-6  # of the radius: a bound on how far those splines stray from the cylinder
DECIMALS = 6  # of the poles, in mm; more would only lengthen a STEP file


@dataclass(frozen=True)
class Section:
    """The groove's profile at one angle, from its lower rim to its upper."""

    angle: float
    z: float  # of its centre
    vertices: list[Item]
    edges: list[Item]


@dataclass(frozen=True)
class Stretch:
    """Groove faces, and the two rims where they meet the land, as paths of (angle, z)."""

    faces: list[Item]
    lower_rim: Side
    upper_rim: Side
    rails: list[Item]  # the helices of the profile's corners


class Grooves:
    def __init__(
        self, brep: Brep, thread: Threaded, layout: ThreadLayout, seam: float, slack: float
    ) -> None:
        """`slack` widens the tolerance of every edge and vertex."""
        self._brep, self._form, self._layout, self._seam = brep, thread.form, layout, seam
        self.radius = surface_radius(thread.form, thread.internal)
        self.topology = Topology(
            brep, thread.form.pitch, TOLERANCE * self.radius + 2 * 10**-DECIMALS + slack
        )
        self._segments = profile(thread.form, thread.internal)
        self._corners = np.array([*(poles[0] for poles in self._segments), self._segments[-1][-1]])
        self.half_width = float(self._corners[-1, 1])
        self._rise = thread.form.lead / math.tau
        self._at_seam = self.section(0, 0.0)

    def point(self, radius: Array | float, angle: Array | float, z: Array | float) -> Array:
        turned = self._seam + (-angle if self._form.left_hand else angle)
        return np.stack(
            np.broadcast_arrays(radius * np.cos(turned), radius * np.sin(turned), z), -1
        )

    def section(self, lap: int, angle: float) -> Section:
        z = self._layout.height + lap * self._form.pitch + angle * self._rise
        vertices = [self.topology.vertex(self.point(r, angle, z + dz)) for r, dz in self._corners]
        edges = [
            self.topology.edge(
                vertices[i],
                vertices[i + 1],
                Basis(len(poles) - 1),
                self.point(poles[:, 0], angle, z + poles[:, 1]),
            )
            for i, poles in enumerate(self._segments)
        ]
        return Section(angle, z, vertices, edges)

    def entering(self, lap: int, angle: float = 0.0) -> Section:
        """The section with which a lap comes in over the seam."""
        first = self._at_seam
        return Section(
            angle,
            first.z + lap * self._form.pitch,
            [vertex.raised(lap) for vertex in first.vertices],
            [edge.raised(lap) for edge in first.edges],
        )

    def leaving(self, lap: int) -> Section:
        return self.entering(lap + self._form.starts, math.tau)

    def stretch(self, start: Section, end: Section) -> Stretch:
        along = _basis(start.angle, end.angle)
        nets = [self._net(along, start, poles) for poles in self._segments]
        rows = [*(net[:, 0] for net in nets), nets[-1][:, -1]]
        helices = [
            self.topology.edge(first, last, along, row)
            for first, last, row in zip(start.vertices, end.vertices, rows, strict=True)
        ]
        a, b = start.angle, end.angle
        faces = []
        for i, net in enumerate(nets):
            loop = [
                Side(helices[i], np.array([(a, 0), (b, 0)])),
                Side(end.edges[i], np.array([(b, 0), (b, 1)])),
                Side(helices[i + 1], np.array([(a, 1), (b, 1)]), forward=False),
                Side(start.edges[i], np.array([(a, 0), (a, 1)]), forward=False),
            ]
            faces.append(self._face(along, net, loop))
        centre, width = np.array([(a, start.z), (b, end.z)]), np.array([0, self.half_width])
        lower, upper = Side(helices[0], centre - width), Side(helices[-1], centre + width)
        return Stretch(faces, lower, upper, helices)

    def swept_face(self, poles: Array, first: float, last: float, loop: list[Side]) -> Item:
        """A face between two angles, on what a segment sweeps from its place at the seam."""
        along = _basis(first, last)
        return self._face(along, self._net(along, Section(0.0, 0.0, [], []), poles), loop)

    def run_out(self, full: Section, direction: int) -> tuple[list[Item], list[Side]]:
        """Faces in which the groove rises to the land, and their rim from below to above.

        The profile moves radially in step with the angle, so each of its points surfaces at an
        angle proportional to its depth, and the rim needs no intersection.
        """
        fading = direction * self._layout.run_out / (self.radius - self._corners[1, 0])
        along = _basis(*sorted((full.angle, full.angle + direction * self._layout.run_out)))

        def surfacing(points: Array) -> Array:
            turn = fading * (self.radius - points[:, 0])
            return np.column_stack([full.angle + turn, full.z + points[:, 1] + turn * self._rise])

        nets = [self._net(along, full, poles, 1 / fading) for poles in self._segments]
        inner = surfacing(self._corners[1:-1])
        tips = [self.topology.vertex(self.point(self.radius, *tip)) for tip in inner]
        tips = [full.vertices[0], *tips, full.vertices[-1]]
        creases = {}
        for i in range(1, len(nets)):
            first, last = (full.vertices[i], tips[i])[::direction]
            creases[i] = self.topology.edge(first, last, along, nets[i][:, 0])

        def crease(corner: int, v: int, outward: bool) -> list[Side]:
            path = np.array([(along.first, v), (along.last, v)])
            forward = outward == (direction > 0)
            return [Side(creases[corner], path, forward)] if corner in creases else []

        faces, rim = [], []
        for i, (poles, net) in enumerate(zip(self._segments, nets, strict=True)):
            path = surfacing(poles)
            edge = self._rim_edge(tips[i], tips[i + 1], path)
            rim.append(Side(edge, path))
            loop = [
                *crease(i, 0, outward=True),
                Side(edge, np.column_stack([path[:, 0], np.linspace(0, 1, len(path))])),
                *crease(i + 1, 1, outward=False),
                Side(full.edges[i], np.array([(full.angle, 0), (full.angle, 1)]), forward=False),
            ]
            faces.append(self._face(along, net, loop if direction > 0 else backwards(loop)))
        return faces, rim

    def _rim_edge(self, start: Item, end: Item, path: Array) -> Item:
        basis = Basis(1) if np.ptp(path[:, 0]) < 1e-12 else Basis(DEGREE, RIM_SPANS)
        points = self.point(self.radius, *bezier(path, basis.nodes).T)
        return self.topology.edge(start, end, basis, basis.fit(points))

    def _net(self, along: Basis, origin: Section, poles: Array, widening: float = 0.0) -> Array:
        """The poles of the surface that a profile's segment sweeps."""
        angles = along.nodes[:, None]
        turn = angles - origin.angle
        z = origin.z + poles[:, 1] + turn * self._rise
        return along.fit(self.point(poles[:, 0] + turn * widening, angles, z)).round(DECIMALS) + 0.0

    def _face(self, along: Basis, net: Array, loop: list[Side]) -> Item:
        surface = self._brep.add("Surfaces", spline_surface(along, Basis(net.shape[1] - 1), net))
        return self.topology.face(surface, [self.topology.wire(surface, loop)])


def _basis(first: float, last: float) -> Basis:
    return Basis(DEGREE, math.ceil(SPANS_PER_TURN * (last - first) / math.tau - 1e-9), first, last)
