"""Closed triangle meshes of bodies.

The kernel meshes the plain base alone. The threaded stretch of its cylinder is cut out of that
mesh, and a regular grid is stitched into the gap.
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..solids.recipe import Solid, Threaded
from ..solids.thread.grid import ThreadGrid
from ..solids.thread.profile import Array, surface_radius
from ..solids.thread.unrolled import END_MARGIN, thread_layout
from .builder import Builder
from .thread.brep_text import Brep
from .thread.plain_face import find_seat

DEVIATION = 0.05  # mm
WIDEST_STEP = math.radians(10)  # of a thread's grid, round the axis
_LAPS_AT_ONCE = 32


def body_mesh(builder: Builder[Any], solid: Solid) -> Iterator[Array]:
    """Batches of triangles by (triangle, corner, coordinate). Some may have fallen together."""
    plain, grid = plain_mesh(builder, solid)
    if grid is None:
        yield plain
        return
    yield around_thread(plain, grid)
    for first in grid.laps[::_LAPS_AT_ONCE]:
        points = grid.points(range(first, min(first + _LAPS_AT_ONCE, grid.laps.stop)))
        yield points.reshape(-1, 3)[grid.triangles(len(points))]


def plain_mesh(builder: Builder[Any], solid: Solid) -> tuple[Array, ThreadGrid | None]:
    """The triangles of a body without its thread, and the grid of that thread if it has one."""
    brep = builder.to_brep(builder.solid(solid.base if isinstance(solid, Threaded) else solid))
    # A kernel keeps its mesh in the shape, so it gets a copy.
    plain = builder.triangles(builder.from_brep(brep), DEVIATION)
    return plain, _thread_grid(brep, solid) if isinstance(solid, Threaded) else None


def _thread_grid(plain_brep: str, thread: Threaded) -> ThreadGrid | None:
    seam = find_seat(Brep(plain_brep), thread).seam_angle
    if not thread_layout(thread, seam).partial:
        return None
    chord = 2 * math.acos(max(1 - DEVIATION / surface_radius(thread.form, thread.internal), 0))
    return ThreadGrid(thread, seam, min(chord, WIDEST_STEP))


def around_thread(plain: Array, grid: ThreadGrid) -> Array:
    """The plain mesh without the threaded stretch, and with the stitches to the grid."""
    thread = grid.thread
    margin = END_MARGIN * thread.form.pitch / 4
    low, high = thread.start + margin, thread.end - margin
    z = plain[..., 2]
    on_cylinder = abs(np.hypot(plain[..., 0], plain[..., 1]) - grid.radius) < 1e-4
    replaced = on_cylinder.all(1) & (z.max(1) > low) & (z.min(1) < high)
    kept, pieces = ~replaced, []
    for side, level in enumerate((low, high)):
        if grid.layout.open_ends[side]:
            in_plane = abs(z - grid.limits[side]) < 1e-6
            end_face = in_plane.all(1, keepdims=True)
            kept &= ~end_face.ravel()
            # The journal's rim, or else the centre of a bare tip.
            inner = np.unique(plain[in_plane & ~on_cylinder & ~end_face], axis=0)
            rim = inner if len(inner) else np.array([(0.0, 0.0, grid.limits[side])])
        else:
            beyond, rim = _beyond(plain[replaced], level, 2 * side - 1)
            pieces.append(beyond)
        stitches = _stitched(rim, grid.ring(side))
        pieces.append(stitches if (side == 0) != thread.internal else stitches[:, ::-1])
    return np.concatenate([plain[kept], *pieces])


def _beyond(triangles: Array, level: float, side: int) -> tuple[Array, Array]:
    """What lies on one side of a plane across Z, and the points at which it was cut."""
    kept, cuts = [], set()
    for corners in triangles.tolist():
        polygon = []
        for here, following in zip(corners, corners[1:] + corners[:1], strict=True):
            if side * (here[2] - level) > 0:
                polygon.append(here)
            if (here[2] - level) * (following[2] - level) < 0:
                a, b = sorted((here, following))  # so that both neighbours get the same point
                share = (level - a[2]) / (b[2] - a[2])
                cut = (a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), level)
                polygon.append(cut)
                cuts.add(cut)
        kept += [(polygon[0], polygon[i - 1], polygon[i]) for i in range(2, len(polygon))]
    return np.array(kept), np.array(sorted(cuts))


def _stitched(lower: Array, upper: Array) -> Array:
    """The band between two rings about Z, facing outward if `lower` is the lower."""
    points = np.concatenate([lower, upper])
    order = np.argsort(np.arctan2(points[:, 1], points[:, 0]), kind="stable")
    is_upper = order >= len(lower)
    latest = [order[~is_upper][-1], order[is_upper][-1]]
    band = []
    for point, ring in zip(order.tolist(), is_upper.tolist(), strict=True):
        band.append((latest[0], point, latest[1]))
        latest[ring] = point
    return points[np.array(band)]
