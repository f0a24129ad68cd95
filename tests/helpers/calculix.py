"""A shaft as a solid model in CalculiX: twenty-node bricks, in layers along the axis.

Only the half on one side of the bending plane is meshed. The cross-section is a core of two
squares and one ring for each diameter, so a shoulder is a real shoulder. The shaft's axis is Z
and it bends along X. Units are mm, N, t and s.
"""

import math
import os
import re
import subprocess
from itertools import pairwise

from helpers import needs

YOUNGS_MODULUS, POISSON, DENSITY = 206_000, 0.3, 7.85e-9

# The core's corners and middles, anticlockwise from +X to -X, in half widths of the core.
CORE_RIM = [(1, 0), (1, 0.5), (1, 1), (0.5, 1), (0, 1), (-0.5, 1), (-1, 1), (-1, 0.5), (-1, 0)]
CORNERS = [(0, 0), (2, 0), (2, 2), (0, 2)]
MIDDLES = [(1, 0), (2, 1), (1, 2), (0, 1)]


class SolidShaft:
    def __init__(self, sections, stations, layer):
        """Layers end at each step and each of the stations, and are at most `layer` long."""
        self.nodes, self.bricks = {}, []
        self.radii = sorted({section.diameter / 2 for section in sections})
        self.core = 0.45 * self.radii[0]
        cuts = sorted({*stations, sections[0].start, *(section.end for section in sections)})
        for start, end in pairwise(cuts):
            section = next(s for s in sections if s.start <= (start + end) / 2 <= s.end)
            for low, high in pairwise(_graded(start, end, self.radii[0], layer)):
                for face in self._faces(section.diameter / 2):
                    self._add_brick(face, low, high, section)

    def _faces(self, radius):
        for left in (-1, 0):
            yield [(self.core * (left + i / 2), self.core * j / 2) for i, j in CORNERS + MIDDLES]
        for ring in range(self.radii.index(radius) + 1):
            for sector in range(0, 8, 2):
                yield [self._ring_point(ring, i / 2, sector + j) for i, j in CORNERS + MIDDLES]

    def _ring_point(self, ring, outward, step):
        direction = math.cos(math.pi * step / 8), math.sin(math.pi * step / 8)
        outer = [self.radii[ring] * part for part in direction]
        inner = (
            [self.radii[ring - 1] * part for part in direction]
            if ring
            else [self.core * part for part in CORE_RIM[step]]
        )
        return tuple(a + (b - a) * outward for a, b in zip(inner, outer, strict=True))

    def _add_brick(self, face, low, high, section):
        corners, middles = face[:4], face[4:]
        levels = [(corners, low), (corners, high), (middles, low), (middles, high)]
        levels.append((corners, (low + high) / 2))
        numbers = [
            self.nodes.setdefault(tuple(round(v, 6) + 0 for v in (x, y, z)), len(self.nodes) + 1)
            for points, z in levels
            for x, y in points
        ]
        self.bricks.append((numbers, (section.mass_diameter / section.diameter) ** 2))

    def plane(self, station):
        return {n: (x, y) for (x, y, z), n in self.nodes.items() if abs(z - station) < 1e-5}

    def pin(self, station):
        """The section cannot move sideways, but can tilt."""
        return [f"{node}, 1, 1" for node in self.plane(station)]

    def thrust(self, station, clamped):
        """A clamp holds the whole section along the axis, a pin its neutral line alone."""
        held = [node for node, (x, _) in self.plane(station).items() if clamped or abs(x) < 1e-6]
        return [f"{node}, 3, 3" for node in held]

    def push(self, station, force):
        """Toward -Z, spread over the section. Half of the force falls on the half model."""
        nodes = self.plane(station)
        return ["*CLOAD", *(f"{node}, 3, {-force / 2 / len(nodes):.6e}" for node in nodes)]

    def lowest_eigenvalue(self, folder, boundary, step):
        """The first frequency in Hz after *FREQUENCY, or the first factor after *BUCKLE."""
        symmetry = [f"{node}, 2, 2" for (_, y, _), node in self.nodes.items() if y == 0]
        deck = [*self._model(), "*BOUNDARY", *symmetry, *boundary, "*STEP", *step, "*END STEP"]
        (folder / "shaft.inp").write_text("\n".join(deck) + "\n")
        result = folder / "shaft.dat"
        result.unlink(missing_ok=True)
        ccx = needs.program(os.environ.get("BALLSCREW_CCX", "ccx"))
        run = subprocess.run([ccx, "shaft"], cwd=folder, capture_output=True, timeout=300)
        assert run.returncode == 0 and b"*ERROR" not in run.stdout, run.stdout[-2000:]
        columns = re.search(r"^ +1 +(\S.*)$", result.read_text(), re.MULTILINE)[1].split()
        return float(columns[2] if step[0] == "*FREQUENCY" else columns[0])

    def _model(self):
        yield "*NODE"
        yield from (f"{n}, {x:.6f}, {y:.6f}, {z:.6f}" for (x, y, z), n in self.nodes.items())
        for group, heaviness in enumerate(sorted({ratio for _, ratio in self.bricks})):
            yield f"*ELEMENT, TYPE=C3D20R, ELSET=E{group}"
            for number, (nodes, ratio) in enumerate(self.bricks, 1):
                if ratio == heaviness:
                    yield ", ".join(map(str, [number, *nodes[:15]])) + ","
                    yield ", ".join(map(str, nodes[15:]))
            yield f"*MATERIAL, NAME=M{group}\n*ELASTIC\n{YOUNGS_MODULUS}, {POISSON}"
            yield f"*DENSITY\n{DENSITY * heaviness:.6e}"
            yield f"*SOLID SECTION, ELSET=E{group}, MATERIAL=M{group}"


def _graded(start, end, shortest, longest):
    """Layer boundaries that are close near both ends, where shoulders and supports are."""
    low, high, size = [start], [end], shortest / 2
    while size < longest and high[-1] - low[-1] > 3 * size:
        low.append(low[-1] + size)
        high.append(high[-1] - size)
        size *= 2
    count = math.ceil((high[-1] - low[-1]) / longest)
    middle = [low[-1] + (high[-1] - low[-1]) * i / count for i in range(1, count)]
    return low + middle + high[::-1]
