"""The mass of a recipe without a CAD kernel, from the share of sample points inside it."""

import math
from functools import cache, lru_cache
from itertools import pairwise

import numpy as np

from ...solids.recipe import (
    Arc,
    Cut,
    Cylinder,
    Extrude,
    Fuse,
    Outline,
    Point,
    Recipe,
    Revolve,
    Solid,
    Threaded,
)

_SAMPLES = 60_000
_ARC_CHORDS = 24
_AXES = {"z": [0, 1, 2], "x": [1, 2, 0], "y": [2, 0, 1]}  # an outline's two, then its direction


@lru_cache(maxsize=256)
def recipe_mass(recipe: Recipe) -> float | None:
    """In kg, without a thread's grooves. None for a part that has no solid."""
    return sum(body.density * _volume(body.solid) for body in recipe.bodies) or None


def _volume(solid: Solid) -> float:
    corners = _corners(solid)
    low, size = corners.min(axis=0), np.ptp(corners, axis=0)
    return float(size.prod() * _inside(solid, low + size * _even_points()).mean())


@cache
def _even_points() -> np.ndarray:
    """Halton's sequence in the unit cube: a grid would alias with thin walls."""
    bases, points = np.array([2, 3, 5]), np.zeros((_SAMPLES, 3))
    digits, weight = np.arange(_SAMPLES)[:, None], 1 / bases
    while digits.any():
        points += digits % bases * weight
        digits, weight = digits // bases, weight / bases
    return points


def _corners(solid: Solid) -> np.ndarray:
    """Points whose bounding box holds the solid."""
    match solid:
        case Cut(base) | Threaded(base):
            return _corners(base)
        case Fuse(solids):
            return np.vstack([_corners(each) for each in solids])
        case Cylinder(diameter, start, end):
            return np.vstack([np.array([start, end]) + side * diameter / 2 for side in (-1, 1)])
        case Revolve(outline):
            return np.array([(s * r, s * r, z) for r, z in _polygon(outline) for s in (-1, 1)])
        case Extrude(outline, first, last, axis):
            local = np.array(
                [(*point, end) for point in _polygon(outline) for end in (first, last)]
            )
            return local[:, np.argsort(_AXES[axis])]


def _inside(solid: Solid, points: np.ndarray) -> np.ndarray:
    match solid:
        case Threaded(base):
            return _inside(base, points)
        case Cut(base, tools):
            return _inside(base, points) & ~_inside(Fuse(tools), points)
        case Fuse(solids):
            return np.any([_inside(each, points) for each in solids], axis=0)
        case Cylinder(diameter, start, end):
            axis, offsets = np.subtract(end, start), points - start
            along = offsets @ axis / (axis @ axis)
            across = np.linalg.norm(offsets - np.outer(along, axis), axis=1)
            return np.asarray((along >= 0) & (along <= 1) & (across <= diameter / 2))
        case Revolve(outline):
            return _within(outline, np.hypot(points[:, 0], points[:, 1]), points[:, 2])
        case Extrude(outline, first, last, direction):
            u, v, w = points[:, _AXES[direction]].T
            return np.asarray(_within(outline, u, v) & ((w - first) * (w - last) <= 0))


def _within(outline: Outline, u: np.ndarray, v: np.ndarray) -> np.ndarray:
    polygon, inside = _polygon(outline), np.zeros(len(u), dtype=bool)
    for (u1, v1), (u2, v2) in pairwise([*polygon, polygon[0]]):
        if v1 != v2:
            inside ^= ((v1 > v) != (v2 > v)) & (u < u1 + (v - v1) * (u2 - u1) / (v2 - v1))
    return inside


def _polygon(outline: Outline) -> list[Point]:
    points: list[Point] = []
    for each in outline:
        points += _chords(points[-1], each) if isinstance(each, Arc) else [each]
    return points


def _chords(start: Point, arc: Arc) -> list[Point]:
    first, via, last = (complex(*point) for point in (start, arc.via, arc.end))
    ratio = (last - first) / (via - first)
    centre = first + (via - first) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
    turn = float(np.angle((last - centre) / (first - centre))) % math.tau
    turn -= math.tau if ratio.imag < 0 else 0.0
    turned = centre + (first - centre) * np.exp(1j * np.linspace(0, turn, _ARC_CHORDS + 1)[1:])
    return [(point.real, point.imag) for point in turned]
