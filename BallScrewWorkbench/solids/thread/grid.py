"""A thread's surface as a regular grid of points, for meshes.

Its columns are angles, from the seam round to the seam. Its rows follow the profile of lap after
lap. Where a lap has no groove, its rows fall together on the land. Beyond an open end they
fall together on its outline.
"""

import math
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..recipe import Threaded
from .profile import Array, profile, surface_radius
from .splines import bezier
from .unrolled import END_MARGIN, RUN_OUT, thread_layout

ARCH_STEPS = 4  # across each flank
_IN_PLANE = 0.005  # mm: nearer points would fall together only in an STL file


class ThreadGrid:
    def __init__(self, thread: Threaded, seam: float, widest_step: float) -> None:
        """`widest_step` is the largest angle between two columns."""
        form = thread.form
        self.layout = layout = thread_layout(thread, seam)
        self.radius = surface_radius(form, thread.internal)
        margin = END_MARGIN * form.pitch / 2
        low, high = (0.0 if is_open else margin for is_open in layout.open_ends)
        self.limits = thread.start + low, thread.end - high
        self.laps = range(
            layout.partial[0].number - form.starts - 1, layout.partial[-1].number + form.starts + 2
        )
        self.thread, self._form = thread, form
        self._segments = profile(form, thread.internal)
        self.steps = ARCH_STEPS if form.profile == "gothic" else 1
        # Places along the axis are in pitches above the layout's height.
        tips = layout.first - RUN_OUT, layout.last + RUN_OUT
        kinks = sorted({0.0, 1.0, *(round(p % 1, 9) for p in (layout.first, layout.last, *tips))})
        widest = widest_step / math.tau * form.starts
        self._shares = np.concatenate(
            [
                np.linspace(a, b, math.ceil((b - a) / widest), endpoint=False)
                for a, b in pairwise(kinks)
            ]
        )
        columns = np.arange(len(self._shares) * form.starts + 1)
        self._column_laps, self._column_shares = np.divmod(columns, len(self._shares))
        turned = (self._column_laps % form.starts + self._shares[self._column_shares]) / form.starts
        self.angles = seam + turned * math.tau * (-1 if form.left_hand else 1)

    def points(self, laps: range) -> Array:
        """Rows for these laps, and the first row of the next, by (row, column, coordinate)."""
        whole = np.arange(laps.start, laps.stop + 1)[:, None] + self._column_laps
        place = whole + self._shares[self._column_shares]
        inward = np.minimum(place - self.layout.first, self.layout.last - place)
        depth = np.clip(np.round(1 + inward / RUN_OUT, 6), 0, 1)
        shares, which = np.unique(depth, return_inverse=True)
        outlines = np.array([self._outline(share) for share in shares])[which.reshape(depth.shape)]
        radius = outlines[..., 0]
        centre = self.layout.height + place * self._form.pitch
        z = np.clip(centre[..., None] + outlines[..., 1], *self.limits)
        for side, limit in enumerate(self.limits):
            if self.layout.open_ends[side]:
                beyond = abs(z - limit) < _IN_PLANE
                z = np.where(beyond, limit, z)
                radius = np.where(beyond, self._end_radii(side)[:, None], radius)
        x, y = (radius * f(self.angles)[:, None] for f in (np.cos, np.sin))
        rows = np.stack([x, y, z], -1).swapaxes(1, 2).reshape(-1, len(self.angles), 3)
        return rows[: len(laps) * radius.shape[-1] + 1]

    def triangles(self, rows: int) -> NDArray[np.intp]:
        """The corners of each, counterclockwise from outside, as indices into the points."""
        index = np.arange(rows * len(self.angles)).reshape(rows, -1)
        a, b, c, d = index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]
        corners = np.stack([a, b, d, b, c, d], -1).reshape(-1, 3)
        return corners[:, ::-1] if self._form.left_hand != self.thread.internal else corners

    def ring(self, side: int) -> Array:
        """The points of the first (0) or last (1) row."""
        radius = self._end_radii(side) if self.layout.open_ends[side] else self.radius
        x, y = ((radius * f(self.angles))[:-1] for f in (np.cos, np.sin))
        return np.column_stack([x, y, np.full_like(x, self.limits[side])])

    def _end_radii(self, side: int) -> Array:
        """Where each column meets the plane of an open end."""
        pitch, (radius, z) = self._form.pitch, self._outline(1.0).T
        centres = self.layout.height + self._shares[self._column_shares] * pitch
        return np.array(np.interp(self.limits[side] - centres, z, radius, period=pitch))

    def _outline(self, depth_share: float) -> Array:
        """Points (radius, z) of the profile, where it has risen to this share of its depth."""
        flank = self._segments[-1]
        samples = np.linspace(0, 1, 33)
        depths = bezier(flank, samples)[:, 0] - self.radius
        rim = np.interp(depth_share, 1 - depths / depths[0], samples)
        upper = bezier(flank, np.linspace(0, rim, self.steps + 1))
        upper[:, 0] -= (1 - depth_share) * depths[0]
        upper[-1 if depth_share else 0 :, 0] = self.radius
        lower = upper[::-1] * (1, -1)
        return np.concatenate([lower[:-1] if self._form.profile == "gothic" else lower, upper])
