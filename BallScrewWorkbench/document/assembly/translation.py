"""Over which distances a closed mesh that moves along Z overlaps another. Nothing is sampled.

Seen along Z, two triangles share a polygon, and the heights at its corners tell from which shift
to which they pass through each other. Between such passages the overlap can neither begin nor end,
and its volume is a signed sum over the pairs that have passed.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

Triangles = Any  # an array by triangle, corner and coordinate; anticlockwise from outside

_PAIRS_AT_ONCE = 250_000
_EDGE_ON = 1e-9  # mm²: a triangle that shows less than this along Z only slides
_LEAST_VOLUME = 1e-9  # mm³
_ROUNDING = 1e-14  # of the terms of a sum
_DIGITS = 5
_CLEAR, _DOUBTFUL, _CERTAIN = range(3)


@dataclass(frozen=True)
class Passage:
    start: float
    end: float
    is_certain: bool  # otherwise so thin that the facets of curved faces may have caused it
    deepest: tuple[float, ...]  # the shifts at which an overlap is likeliest to show


def passages(
    moving: Triangles, fixed: Triangles, first: float, last: float, roughness: float
) -> list[Passage]:
    """Between two shifts. `roughness` is how far the meshes together may be off the true faces."""
    found = [_meetings(*pair) for pair in _near_pairs(_facing(moving), _facing(fixed))]
    if not found:
        return []
    low, high, mean, area, width = np.concatenate(found, axis=1)
    low, high = low.round(_DIGITS), high.round(_DIGITS)
    limits = np.unique(np.clip(np.concatenate([low, high, [first, last]]), first, last))
    middles = (limits[:-1] + limits[1:]) / 2
    volume = middles * _sum_below(mean, area, middles) - _sum_below(mean, area * mean, middles)
    is_thin = width < roughness
    length = min(np.ptp(moving[..., 2]), np.ptp(fixed[..., 2]))
    noise = _LEAST_VOLUME + _ROUNDING * np.sum(abs(area) * (abs(mean) + last - first))

    def are_crossing(chosen: Any) -> Any:
        ones = np.ones(chosen.sum())
        return _sum_below(low[chosen], ones, middles) > _sum_below(high[chosen], ones, middles)

    states = np.where(are_crossing(is_thin) | (volume > noise), _DOUBTFUL, _CLEAR)
    slivers = abs(area[is_thin]).sum() * length
    states[are_crossing(~is_thin) | (volume > noise + slivers)] = _CERTAIN
    return list(_runs(limits, states, volume))


def _runs(limits: Any, states: Any, volume: Any) -> Iterator[Passage]:
    for state, group in groupby(range(len(states)), key=states.__getitem__):
        if state != _CLEAR:
            run = np.array(list(group))
            start, end = float(limits[run[0]]), float(limits[run[-1] + 1])
            best = run[np.argmax(volume[run])], run[np.argmax(limits[run + 1] - limits[run])]
            shifts = [*(float(limits[n] + limits[n + 1]) / 2 for n in best), (start + end) / 2]
            yield Passage(start, end, state == _CERTAIN, tuple(dict.fromkeys(shifts)))


def _sum_below(keys: Any, values: Any, bounds: Any) -> Any:
    order = np.argsort(keys)
    return np.concatenate([[0.0], np.cumsum(values[order])])[np.searchsorted(keys[order], bounds)]


def _cross(first: Any, second: Any) -> Any:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _doubled_area(triangles: Triangles) -> Any:
    """Seen along Z; negative for a triangle that faces back."""
    return _cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])


def _facing(triangles: Triangles) -> Triangles:
    return triangles[abs(_doubled_area(triangles)) > _EDGE_ON]


def _near_pairs(first: Triangles, second: Triangles) -> Iterator[tuple[Triangles, Triangles]]:
    """In batches, the pairs whose boxes overlap when seen along Z."""
    first = _within_box(first, second)
    second = _within_box(second, first)
    if len(first) * len(second) > _PAIRS_AT_ONCE:
        if len(first) > len(second):
            for half in _halves(first):
                yield from _near_pairs(half, second)
        else:
            for half in _halves(second):
                yield from _near_pairs(first, half)
    elif len(second):
        ours, theirs = first[:, None, :, :2], second[None, :, :, :2]
        meet = (ours.min(2) < theirs.max(2)) & (theirs.min(2) < ours.max(2))
        rows, columns = np.nonzero(meet.all(2))
        yield first[rows], second[columns]


def _within_box(triangles: Triangles, others: Triangles) -> Triangles:
    if not len(others):
        return triangles[:0]
    flat, corners = triangles[..., :2], others[..., :2].reshape(-1, 2)
    return triangles[((flat.min(1) < corners.max(0)) & (flat.max(1) > corners.min(0))).all(1)]


def _halves(triangles: Triangles) -> list[Triangles]:
    centres = triangles[..., :2].mean(1)
    order = np.argsort(centres[:, np.argmax(np.ptp(centres, axis=0))])
    return list(np.array_split(triangles[order], 2))


def _meetings(moving: Triangles, fixed: Triangles) -> Any:
    """For the pairs that share an area: the least, greatest and mean shift at which they meet,
    that area, positive where the solids enter or leave each other, and its width.
    """
    polygons, rows = moving, np.arange(len(moving))
    turn = np.sign(_doubled_area(fixed))
    for corner in range(3):
        start, end = fixed[rows, corner, None], fixed[rows, (corner + 1) % 3, None]
        inside = _cross(end - start, polygons - start) * turn[rows, None]
        is_left = (inside > 0).any(1)
        polygons, rows = _clipped(polygons[is_left], inside[is_left]), rows[is_left]
    base = fixed[rows]
    normals = np.cross(base[:, 1] - base[:, 0], base[:, 2] - base[:, 0])
    shifts = ((base[:, :1] - polygons) * normals[:, None]).sum(2) / normals[:, 2:]
    spokes = polygons - polygons[:, :1]
    fan = _cross(spokes[:, :-1], spokes[:, 1:]) / 2
    moment = (fan * (shifts[:, :1] + shifts[:, :-1] + shifts[:, 1:])).sum(1) / 3
    area = fan.sum(1)
    outline = np.linalg.norm((polygons - np.roll(polygons, 1, 1))[..., :2], axis=2).sum(1)
    with np.errstate(divide="ignore", invalid="ignore"):
        columns = shifts.min(1), shifts.max(1), moment / area, -area * turn[rows]
        return np.array([*columns, 2 * abs(area) / outline])[:, abs(area) > _EDGE_ON / 1000]


def _clipped(polygons: Any, inside: Any) -> Any:
    """What is left where `inside` is positive. Each gains a corner, or repeats its last."""
    count, corners = inside.shape
    following, next_inside = np.roll(polygons, -1, 1), np.roll(inside, -1, 1)
    is_cut = (inside > 0) != (next_inside > 0)
    share = inside / np.where(is_cut, inside - next_inside, 1.0)
    cuts = polygons + share[..., None] * (following - polygons)
    points = np.stack([polygons, cuts], 2).reshape(count, 2 * corners, 3)
    is_kept = np.stack([inside > 0, is_cut], 2).reshape(count, 2 * corners)
    places = np.minimum(np.arange(corners + 1), is_kept.sum(1)[:, None] - 1)
    order = np.take_along_axis(np.argsort(~is_kept, axis=1, kind="stable"), places, 1)
    return np.take_along_axis(points, order[..., None], 1)
