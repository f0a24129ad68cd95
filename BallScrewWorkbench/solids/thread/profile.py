"""The outline of one groove in a plane through the axis, as (radius, z) about its centre.

Lengths are in mm and angles in radians.
"""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...i18n import tr
from .form import DEEPEST_ARCH, ThreadForm

Array = NDArray[np.float64]

FLANK_ANGLE = math.radians(15)  # half of the 30° thread angle of DIN 103
# Our own choices, which keep the solids valid and apart:
FLANK_GAP = 0.0125  # of the pitch, on each flank of a trapezoidal nut
SHALLOWEST_ARCH = 1.001  # in ball radii; it keeps the two flanks two arcs
NARROWEST_LAND = 0.02  # of the pitch


def surface_radius(form: ThreadForm, internal: bool) -> float:
    """The radius of the cylinder that the groove interrupts."""
    return (form.bore_diameter if internal else form.outer_diameter) / 2


@lru_cache(maxsize=32)
def profile(form: ThreadForm, internal: bool) -> tuple[Array, ...]:
    """The poles of Bézier segments, from the lower rim to the upper.

    For a trapezoidal nut this is the ridge that stands on the bore.
    """
    flank = _flank(form, internal)
    if form.profile == "trapezoid":
        upper = flank(np.array([0.0, 1.0]))
        lower = upper[::-1] * (1, -1)
        return lower, np.array([lower[-1], upper[0]]), upper
    upper = _cubic_through(flank)
    upper[0, 1], upper[-1, 0] = 0.0, surface_radius(form, internal)  # free of rounding
    return upper[::-1] * (1, -1), upper


def groove_width(form: ThreadForm, internal: bool) -> float:
    """From rim to rim, along the axis."""
    return 2 * float(profile(form, internal)[-1][-1, 1])


def check_grooves(form: ThreadForm) -> None:
    """Refuses a thread that cannot exist on the shaft or in the nut."""
    if form.root_diameter < 0.1 * form.outer_diameter:
        raise InputError(
            tr(
                "screw.thread: a groove with a pitch of {pitch:g} mm leaves no core in a shaft of "
                "{outer:g} mm. Check the lead and the starts, or keep the thread plain.",
                pitch=form.pitch,
                outer=form.outer_diameter,
            )
        )
    width = max(groove_width(form, internal) for internal in (False, True))
    if width > (1 - NARROWEST_LAND) * form.pitch:
        raise InputError(
            tr(
                "screw.starts: with {starts}, the grooves are {width:.3g} mm wide and {pitch:.3g} "
                "mm apart, so they overlap. Use fewer starts or a smaller ball, or keep the "
                "thread plain.",
                starts=form.starts,
                width=width,
                pitch=form.pitch,
            )
        )


def groove_area(form: ThreadForm, internal: bool = False, depth_share: float = 1.0) -> float:
    """What the grooves take from a cross-section, which is their volume for each mm of length.

    It is negative for a trapezoidal nut, whose ridges add material. A run-out has a
    `depth_share` below 1. In mm², A = ∫ 2 π r w(r) dr / P, where w is the groove's axial width at
    the radius r and P is the pitch.
    """
    radius, half_width = _flank(form, internal)(np.linspace(0, 1, 201)).T
    surface = surface_radius(form, internal)
    depth = radius - surface
    bottom = depth[0]
    remaining = np.sign(bottom) * np.maximum(np.abs(depth) - (1 - depth_share) * abs(bottom), 0)
    ring_areas = math.pi * np.diff((surface + remaining) ** 2)
    swept = float(ring_areas @ (half_width[1:] + half_width[:-1]))
    return (-swept if internal else swept) / form.pitch


def _flank(form: ThreadForm, internal: bool) -> Callable[[Array], Array]:
    """The exact upper flank, from the root at 0 to the rim at 1."""
    return (_straight_flank if form.profile == "trapezoid" else _arched_flank)(form, internal)


def _straight_flank(form: ThreadForm, internal: bool) -> Callable[[Array], Array]:
    """The basic profile of DIN 103: z = P / 4 + (r - d2 / 2) tan 15°, less a nut's flank gap."""
    root = (form.outer_diameter - form.pitch if internal else form.root_diameter) / 2
    half_width = form.pitch * (0.25 - FLANK_GAP * internal)

    def points(share: Array) -> Array:
        radius = root + share * (surface_radius(form, internal) - root)
        z = half_width + (radius - form.pitch_diameter / 2) * math.tan(FLANK_ANGLE)
        return np.column_stack([radius, z])

    return points


def _arched_flank(form: ThreadForm, internal: bool) -> Callable[[Array], Array]:
    """An arc, normal to the balls' path, through the root and touching the ball at 45°.

    WMH Herion's Ball Screws catalogue (Technical Information & Selection) names the gothic arch
    as the usual raceway. The contact angle of 45° is our assumption, and the equations are our
    own derivation. With the ball radius r, and the root a depth h below the ball's centre, the
    arc's centre lies b = (h² - r²) / (2 r - √2 h) behind the ball's centre on the line of contact,
    and its radius is r + b. This holds for r < h < √2 r; r is adjusted to keep h / r between
    SHALLOWEST_ARCH and DEEPEST_ARCH.
    """
    centre = max(form.pitch_diameter, form.outer_diameter) / 2
    depth = centre - form.root_diameter / 2
    ball = min(max(form.ball_diameter / 2, depth / DEEPEST_ARCH), depth / SHALLOWEST_ARCH)
    behind = (depth**2 - ball**2) / (2 * ball - math.sqrt(2) * depth)
    arc_radius, offset = ball + behind, behind / math.sqrt(2)
    rise = form.lead / math.tau
    lead_angle = math.atan2(rise, centre)
    outward = 1 if internal else -1

    def at(angle: Array) -> Array:
        across = arc_radius * np.sin(angle) - offset
        x = centre + outward * (arc_radius * np.cos(angle) - offset)
        y = across * math.sin(lead_angle)
        # Slide each point along its own helix into the plane through the axis.
        z = across * math.cos(lead_angle) + rise * np.arctan2(y, x)
        return np.column_stack([np.hypot(x, y), z])

    root = math.asin(offset / arc_radius)
    low, high = root, math.pi * 0.75
    for _ in range(5):  # each round narrows the search for the rim 256 times
        angles = np.linspace(low, high, 257)
        inside = outward * (at(angles)[:, 0] - surface_radius(form, internal)) > 0
        index = min(max(int(inside.sum()), 1), 256)
        low, high = angles[index - 1], angles[index]
    return lambda share: at(root + share * (high - root))


def _cubic_through(curve: Callable[[Array], Array]) -> Array:
    """The Bézier cubic with a curve's ends, end tangents and middle."""
    first, after, middle, before, last = curve(np.array([0, 1e-5, 0.5, 1 - 1e-5, 1]))
    tangents = np.column_stack([after - first, before - last])
    reach = np.linalg.solve(tangents, (middle - (first + last) / 2) * 8 / 3)
    return np.array(
        [first, first + reach[0] * tangents[:, 0], last + reach[1] * tangents[:, 1], last]
    )
