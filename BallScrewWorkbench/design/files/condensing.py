"""Condenses many samples of force and speed into a short load spectrum that acts the same.

Samples are sorted into bands by the sign of force, the direction and the size of force. By
Carathéodory's theorem, five of a band's own samples can be weighted so that five sums over the
band are kept exactly. As the steps are real samples, none exceeds a peak.
"""

import numpy as np
from numpy.typing import NDArray

from ..duty import Load

Array = NDArray[np.float64]

_FORCE_LEVELS = 8


def condense(force: Array, rpm: Array, duration: Array) -> tuple[Load, ...]:
    """At most 200 steps with the samples' mean speed, cubic mean force, rms force and peaks."""
    size = np.abs(force)
    level = np.minimum(size * (_FORCE_LEVELS / (size.max() or 1)), _FORCE_LEVELS - 1)
    quadrant = 3 * (np.sign(force) + 1) + np.sign(rpm) + 1
    band = (quadrant * _FORCE_LEVELS + level).astype(np.int8)
    band[duration <= 0] = -1
    total = duration.sum()

    shares: dict[tuple[float, float], float] = {}
    for number in np.unique(band[band >= 0]):
        members = np.flatnonzero(band == number)
        kept, weights = _reduce(_terms(size[members], np.abs(rpm[members])), duration[members])
        for index, weight in zip(members[kept], weights, strict=True):
            step = float(force[index]), float(rpm[index])
            shares[step] = shares.get(step, 0.0) + 100 * float(weight / total)
    for index in (
        force.argmax(),
        force.argmin(),
        np.abs(rpm).argmax(),
        np.abs(size * rpm).argmax(),
    ):
        shares.setdefault((float(force[index]), float(rpm[index])), 0.0)
    return tuple(
        Load(force=step[0], rpm=step[1], share=round(share, 14) and float(f"{share:.12g}"))
        for step, share in sorted(shares.items(), reverse=True)
    )


def _terms(force: Array, rpm: Array) -> Array:
    """What each sample adds in a second to time, turns, work, fatigue and the motor's heat."""
    force, rpm = force / (force.max() or 1), rpm / (rpm.max() or 1)
    terms = [np.ones_like(force)]
    if rpm.any():
        terms.append(rpm)
    if force.any():
        terms += [rpm * force, rpm * force**3, force**2] if rpm.any() else [force, force**2]
    return np.array(terms)


def _reduce(terms: Array, weights: Array) -> tuple[NDArray[np.intp], Array]:
    """As many samples as there are terms, and weights with which each term has the same sum."""
    kept = np.arange(len(weights))
    while len(kept) > len(terms):
        # Working on groups drops half of the samples in each round, which keeps the time linear.
        groups = min(2 * len(terms), len(kept))
        starts = np.arange(groups) * len(kept) // groups
        totals = np.add.reduceat(weights, starts)
        means = np.add.reduceat(terms * weights, starts, axis=1) / totals
        sizes = np.diff(starts, append=len(kept))
        weights = weights * np.repeat(_eliminate(means, totals) / totals, sizes)
        left = weights > 0
        kept, weights, terms = kept[left], weights[left], terms[:, left]
    return kept, weights


def _eliminate(terms: Array, weights: Array) -> Array:
    """Shifts weight in ways that change no sum, until only as many are left as there are terms."""
    weights = weights.copy()
    while np.count_nonzero(weights) > len(terms):
        chosen = np.flatnonzero(weights)[: len(terms) + 1]
        shift = np.linalg.svd(terms[:, chosen])[2][-1]
        rate = shift / weights[chosen]
        first = np.abs(rate).argmax()
        weights[chosen] = np.maximum(weights[chosen] - shift / rate[first], 0)
        weights[chosen[first]] = 0
    return weights
