"""Rayleigh-Ritz matrices of a stepped Euler-Bernoulli beam, for several nut positions at once.

The unknown is the bending moment, a polynomial on each stretch between tips, bearings and nut.
Curvature is moment over rigidity, so it jumps at each step of the shaft as it should, and a very
short section cannot spoil the conditioning as a very short finite element would.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial.legendre import legvander

from ...design.installation import Section
from ..methods import DENSITY, MODULUS

Array = np.ndarray

# Two-point Gauss rule on a cell of length 1, and the integrals from its start to those points.
_OFFSET = math.sqrt(3) / 6
_GAUSS_POINTS = np.array([0.5 - _OFFSET, 0.5 + _OFFSET])
_GAUSS_INTEGRALS = np.array([[0.25, 0.25 - _OFFSET], [0.25 + _OFFSET, 0.25]])


@dataclass(frozen=True)
class Resolution:
    terms: int  # of the polynomial on each stretch
    cells: int  # of the integration on each stretch


@dataclass(frozen=True, eq=False)
class Beam:
    """Trial shapes that obey the supports. Arrays are [case, place along the shaft, shape]."""

    edges: Array  # stations of the cells' ends
    points: Array  # stations of the integration points
    lengths: Array  # of shaft that each point stands for
    masses: Array  # of that length, in kg
    edge_deflections: Array
    deflections: Array
    slopes: Array
    bending: Array  # stiffness matrices

    def stiffening(self, tension: Array) -> Array:
        """The stiffness that a tension at each point adds."""
        return _weighted(self.slopes, self.lengths * tension)

    @cached_property
    def inertia(self) -> Array:
        return _weighted(self.deflections, self.masses / 1000)  # N·s²/mm


@dataclass(frozen=True, eq=False)
class FreeBeam:
    """A beam that no support holds yet, and the places where one can."""

    beam: Beam
    hold_deflections: Array
    hold_slopes: Array

    def held(self, clamped: list[bool]) -> Beam:
        """Pinned at each hold, and clamped where the flag says so."""
        rows = np.concatenate([self.hold_deflections, self.hold_slopes[:, clamped]], axis=1)
        allowed = np.linalg.qr(_transposed(rows), mode="complete")[0][:, :, rows.shape[1] :]
        free = self.beam
        return Beam(
            free.edges, free.points, free.lengths, free.masses,
            free.edge_deflections @ allowed, free.deflections @ allowed, free.slopes @ allowed,
            _transposed(allowed) @ free.bending @ allowed,
        )  # fmt: skip


def free_beam(sections: tuple[Section, ...], holds: Array, resolution: Resolution) -> FreeBeam:
    """`holds` has a row of distinct stations on the shaft for each case."""
    cases = len(holds)
    steps = np.array([section.start for section in sections] + [sections[-1].end])
    length = steps[-1] - steps[0]
    breaks = np.sort(np.hstack([np.tile(steps[[0, -1]], (cases, 1)), holds]))
    stretches = np.diff(breaks)
    shares = np.arange(resolution.cells) / resolution.cells
    grid = (breaks[:, :-1, None] + stretches[:, :, None] * shares).reshape(cases, -1)
    edges = np.sort(np.hstack([grid, np.tile(steps[1:], (cases, 1))]))
    cells = np.diff(edges)
    points = (edges[:, :-1, None] + cells[:, :, None] * _GAUSS_POINTS).reshape(cases, -1)
    lengths = np.repeat(cells / 2, 2, axis=1)

    section = np.searchsorted(steps[1:-1], points)
    rigidities = np.array([MODULUS * math.pi / 64 * s.diameter**4 for s in sections])
    line_masses = np.array([DENSITY * math.pi / 4 * s.mass_diameter**2 for s in sections])
    # Lengths count in shaft lengths and rigidities in the largest, to keep all terms near 1.
    softness = (rigidities.max() / rigidities)[section]
    moments = _moments(points, breaks, resolution.terms, length)
    curvatures = moments * softness[:, :, None]
    edge_slopes, slopes = _integrate(curvatures, cells / length)
    # The last two shapes are the rigid shift and the rigid turn.
    edge_slopes[:, :, -1] = slopes[:, :, -1] = 1
    edge_deflections, deflections = _integrate(slopes, cells / length)
    edge_deflections[:, :, -2] = deflections[:, :, -2] = 1

    bending = _weighted(moments, lengths / length * softness)
    # A stretch of no length moves nothing, and any stiffness will do for its shapes.
    elastic = np.arange(bending.shape[1] - 2)
    bending[:, elastic, elastic] += np.repeat(stretches < 1e-9 * length, resolution.terms, axis=1)

    case = np.arange(cases)[:, None]
    hold = np.abs(edges[:, None, :] - holds[:, :, None]).argmin(axis=2)
    beam = Beam(
        edges, points, lengths, lengths * line_masses[section],
        edge_deflections, deflections, slopes / length, bending * rigidities.max() / length**3,
    )  # fmt: skip
    return FreeBeam(beam, edge_deflections[case, hold], edge_slopes[case, hold])


def _moments(points: Array, breaks: Array, terms: int, length: float) -> Array:
    """Legendre polynomials, each on its own stretch, and two shapes with no moment."""
    cases, count = points.shape
    case = np.arange(cases)[:, None]
    stretch = (points[:, :, None] > breaks[:, None, 1:-1]).sum(axis=2)
    size = np.maximum(np.diff(breaks), 1e-9 * length)[case, stretch]
    local = 2 * (points - breaks[case, stretch]) / size - 1
    moments = np.zeros((cases, count, (breaks.shape[1] - 1) * terms + 2))
    columns = stretch[:, :, None] * terms + np.arange(terms)
    polynomials = legvander(local, terms - 1) * np.sqrt(length / size)[:, :, None]
    np.put_along_axis(moments, columns, polynomials, axis=2)
    return moments


def _integrate(values: Array, cells: Array) -> tuple[Array, Array]:
    """The running integral from the first tip: at the cells' edges and at their points."""
    cases, count, shapes = values.shape
    scaled = values.reshape(cases, -1, 2, shapes) * cells[:, :, None, None]
    at_edges = np.zeros((cases, count // 2 + 1, shapes))
    np.cumsum((scaled[:, :, 0] + scaled[:, :, 1]) / 2, axis=1, out=at_edges[:, 1:])
    at_points = at_edges[:, :-1, None] + _GAUSS_INTEGRALS @ scaled
    return at_edges, at_points.reshape(values.shape)


def _transposed(matrices: Array) -> Array:
    return matrices.swapaxes(-1, -2)


def _weighted(shapes: Array, weights: Array) -> Array:
    return _transposed(shapes * weights[:, :, None]) @ shapes


def _factors(stiffness: Array) -> Array | None:
    try:
        return np.linalg.cholesky(stiffness)
    except np.linalg.LinAlgError:
        return None


def is_stable(stiffness: Array) -> bool:
    return _factors(stiffness) is not None


def unit_shapes(stiffness: Array) -> Array | None:
    """Columns in which the stiffness is the identity; None if any case is unstable."""
    factors = _factors(stiffness)
    return None if factors is None else _transposed(np.linalg.inv(factors))


def compliances(basis: Array, load: Array) -> Array:
    """Each case's largest eigenvalue: 1/ω² for inertia, 1/F for compression by a unit force."""
    return np.linalg.eigvalsh(_transposed(basis) @ load @ basis)[:, -1]


def lowest_modes(basis: Array, inertia: Array, count: int) -> tuple[int, Array, Array]:
    """The case with the lowest frequency, its first angular frequencies and their shapes."""
    case = int(compliances(basis, inertia).argmax()) if len(basis) > 1 else 0
    values, vectors = np.linalg.eigh(basis[case].T @ inertia[case] @ basis[case])
    # Rounding hides the higher modes of a shaft that is about to buckle.
    values = np.maximum(values[::-1][:count], values[-1] * 1e-16)
    return case, 1 / np.sqrt(values), basis[case] @ vectors[:, ::-1][:, :count]
