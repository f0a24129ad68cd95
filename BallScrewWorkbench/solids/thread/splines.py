"""The little B-spline mathematics that helical faces need."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from .profile import Array


@dataclass(frozen=True)
class Basis:
    """Clamped B-splines with equal spans between two parameters."""

    degree: int
    spans: int = 1
    first: float = 0.0
    last: float = 1.0

    @property
    def knots(self) -> list[tuple[float, int]]:
        """Each knot with its multiplicity."""
        values = np.linspace(self.first, self.last, self.spans + 1).tolist()
        ends = (0, self.spans)
        return [(knot, self.degree + 1 if i in ends else 1) for i, knot in enumerate(values)]

    @property
    def nodes(self) -> Array:
        """The parameters at which `fit` takes values. They are also the poles of a line."""
        return self.first + (self.last - self.first) * _collocation(self.degree, self.spans)[0]

    def fit(self, values: Array) -> Array:
        """The poles of the spline through values given at the nodes, along the first axis."""
        return np.tensordot(_collocation(self.degree, self.spans)[1], values, axes=1)

    def evaluate(self, poles: Array, parameters: Array) -> Array:
        shares = (parameters - self.first) / (self.last - self.first)
        return np.tensordot(_functions(self.degree, self.spans, shares), poles, axes=1)


def bezier(poles: Array, parameters: Array) -> Array:
    return Basis(len(poles) - 1).evaluate(poles, parameters)


def _knot_vector(degree: int, spans: int) -> Array:
    return np.clip(np.arange(-degree, spans + degree + 1) / spans, 0, 1)


def _functions(degree: int, spans: int, shares: Array) -> Array:
    """Every basis function at every parameter, by the recursion of Cox and de Boor."""
    knots = _knot_vector(degree, spans)
    span = np.clip((shares * spans).astype(int), 0, spans - 1) + degree
    values = np.eye(len(knots) - 1)[span]
    for order in range(1, degree + 1):
        widths = knots[order:] - knots[:-order]
        rising = (shares[:, None] - knots[:-order]) / np.where(widths > 0, widths, 1)
        values = (rising * values)[:, :-1] + ((1 - rising) * values)[:, 1:]
    return values


@lru_cache(maxsize=64)
def _collocation(degree: int, spans: int) -> tuple[Array, Array]:
    """Greville's abscissae, and the matrix that turns values there into poles."""
    nodes = np.convolve(_knot_vector(degree, spans)[1:-1], np.ones(degree), "valid") / degree
    return nodes, np.linalg.inv(_functions(degree, spans, nodes)).astype(np.float64)
