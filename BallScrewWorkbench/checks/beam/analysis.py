"""Critical speeds, buckling load and sag of the shaft as placed. See docs/beam-model.md.

No result includes a safety factor. A positive force compresses the shaft between drive end and
nut, a negative one between nut and far end. Pre-tension acts between two fixed ends only.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Generic, TypeVar

import numpy as np

from ...design.installation import Installation
from ...i18n import tr
from ..methods import GRAVITY
from .shaft import Shaft, column_of, given_span, has_ideal_ends, misplacements, shaft_of
from .solver import (
    Array,
    Beam,
    FreeBeam,
    Resolution,
    compliances,
    free_beam,
    is_stable,
    lowest_modes,
    unit_shapes,
)

MODES = 3
_RPM = 30 / math.pi  # for one radian a second

_WITHOUT_NUT = Resolution(terms=8, cells=20)
_WITH_NUT = Resolution(terms=5, cells=8)

Result = TypeVar("Result")


@dataclass(frozen=True)
class Bounds(Generic[Result]):
    """With the fixed units as clamps and as pins. The truth lies between the two."""

    clamped: Result
    pinned: Result


@dataclass(frozen=True)
class Whirl:
    speeds: tuple[float, ...]  # rpm, rising; zero alone if the shaft has buckled
    stations: tuple[float, ...] = ()
    shapes: tuple[tuple[float, ...], ...] = ()  # one a speed, each with a peak of +1
    nut_station: float | None = None  # None where the nut gives no support

    @property
    def speed(self) -> float:
        return self.speeds[0]


@dataclass(frozen=True)
class Buckling:
    load: float  # zero if heat or its own weight buckles the shaft
    length: float  # from the thrust bearing to the nut
    nut_station: float


@dataclass(frozen=True)
class Sag:
    deflection: float  # the largest, up or down
    station: float
    stations: tuple[float, ...]
    shape: tuple[float, ...]  # positive is down


def is_held(installation: Installation) -> bool:
    """Whether any bearing is on the shaft. Without one there are no results."""
    return shaft_of(installation) is not None


def critical_speeds(
    installation: Installation, forces: Iterable[float] = (), pre_tension: float = 0.0
) -> Bounds[Whirl] | None:
    """The lowest of the shaft that the nut does not hold, and that it holds under the forces."""
    shaft = shaft_of(installation)
    if shaft is None:
        return None
    signed = [0.0, *forces]
    extremes = (max(signed), min(signed))
    return _bounds(
        shaft, lambda clamp: _whirl(shaft, clamp, extremes, pre_tension), lambda w: w.speed
    )


def buckling(
    installation: Installation, direction: int = 1, pre_tension: float = 0.0
) -> Bounds[Buckling] | None:
    """At the nut's worst position. None if a force of that sign only pulls the shaft."""
    shaft = shaft_of(installation)
    if shaft and given_span(installation):
        shaft = column_of(shaft, direction)
    if shaft is None or not _compressed_lengths(shaft, direction).any():
        return None
    return _bounds(
        shaft, lambda clamp: _buckling(shaft, clamp, direction, pre_tension), lambda b: b.load
    )


def sag(installation: Installation, pre_tension: float = 0.0) -> Bounds[Sag] | None:
    """Under the shaft's own weight. None if that, or heat, buckles it."""
    shaft = shaft_of(installation)
    if shaft is None:
        return None
    return _bounds(shaft, lambda clamp: _sag(shaft, clamp, pre_tension), lambda s: -s.deflection)


def beam_notes(installation: Installation) -> tuple[str, ...]:
    """What the model assumes of this installation, for a report."""
    shaft = shaft_of(installation)
    if shaft is None:
        return (tr("No bearing is on the shaft, so the beam model has no result."),)
    if has_ideal_ends(installation):
        notes = [tr("Between ideal ends, the beam model uses a plain bar of the root diameter.")]
    else:
        notes = [
            tr(
                "In the beam model, the thread has the stiffness of its root diameter and its "
                "full mass. Bearings and housings are radially rigid; couplings and pulleys are "
                "not included."
            )
        ]
    if not given_span(installation):
        notes.append(
            tr(
                "The critical speed is the lower of two cases: without support from the nut, and "
                "with the loaded nut supporting the shaft at its worst position."
            )
        )
    if not shaft.stands_without_nut(units_clamp=False):
        notes.append(tr("If its only bearing can tilt, the shaft is steadied by the nut alone."))
    return (*notes, *misplacements(installation))


def _bounds(
    shaft: Shaft, solve: Callable[[bool], Result | None], merit: Callable[[Result], float]
) -> Bounds[Result] | None:
    clamped = solve(True)
    pinned = solve(False) if shaft.has_fixed_unit else clamped
    if clamped is None or pinned is None:
        return None
    # A pin and the nut beside it can be firmer than a clamp alone, but the nut may have play.
    return Bounds(clamped, min(pinned, clamped, key=merit))


@lru_cache(maxsize=8)
def _free_beam(shaft: Shaft, with_nut: bool) -> FreeBeam:
    bearings = [bearing.station for bearing in shaft.bearings]
    if with_nut:
        holds = [[*bearings, station] for station in shaft.nut_stations]
        return free_beam(shaft.sections, np.array(holds), _WITH_NUT)
    return free_beam(shaft.sections, np.array([bearings]), _WITHOUT_NUT)


@lru_cache(maxsize=16)
def _at_rest(
    shaft: Shaft, units_clamp: bool, with_nut: bool, pre_tension: float
) -> tuple[Beam, Array, Array | None]:
    """The held beam, its stiffness with no force on the nut, and the unit shapes of that."""
    clamps = [bearing.is_clamp(units_clamp) for bearing in shaft.bearings]
    beam = _free_beam(shaft, with_nut).held([*clamps, shaft.nut_clamps] if with_nut else clamps)
    stiffness = beam.bending
    if shaft.incline or pre_tension:
        stiffness = stiffness + beam.stiffening(_resting_tension(shaft, beam, pre_tension))
    return beam, stiffness, unit_shapes(stiffness)


def _resting_tension(shaft: Shaft, beam: Beam, pre_tension: float) -> Array:
    """The shaft's weight hangs from, or stands on, the thrust bearings in equal shares."""
    thrust = shaft.thrust_stations
    before = np.cumsum(beam.masses, axis=1) - beam.masses / 2
    passed = sum(beam.points > station for station in thrust) / len(thrust)
    hanging = before - passed * beam.masses.sum(axis=1, keepdims=True)
    between = (beam.points > thrust[0]) & (beam.points < thrust[-1])
    return hanging * GRAVITY * math.sin(math.radians(shaft.incline)) + between * pre_tension


@lru_cache(maxsize=8)
def _compressed_lengths(shaft: Shaft, direction: int) -> Array:
    """From each nut position to the thrust bearing that it pushes against; zero if it pulls."""
    lengths = []
    for nut in shaft.nut_stations:
        reaches = [(nut - station) * direction for station in shaft.thrust_stations]
        lengths.append(min((reach for reach in reaches if reach > 0), default=0.0))
    return np.array(lengths)


@lru_cache(maxsize=8)
def _softening(shaft: Shaft, beam: Beam, direction: int) -> Array:
    """The stiffness that one newton on the nut takes away."""
    reach = (np.array(shaft.nut_stations)[:, None] - beam.points) * direction
    compressed = (reach > 0) & (reach < _compressed_lengths(shaft, direction)[:, None])
    return beam.stiffening(compressed.astype(float))


@lru_cache(maxsize=16)
def _whirl(
    shaft: Shaft, units_clamp: bool, forces: tuple[float, float], pre_tension: float
) -> Whirl | None:
    needs_nut = not shaft.stands_without_nut(units_clamp)
    if needs_nut and not shaft.nut_stations:
        return None
    beam, _, basis = _at_rest(shaft, units_clamp, needs_nut, pre_tension)
    lowest = _modes(beam, basis, shaft.nut_stations if needs_nut else ())
    for force in forces:
        direction = 1 if force > 0 else -1
        if force and _compressed_lengths(shaft, direction).any():
            beam, stiffness, _ = _at_rest(shaft, units_clamp, True, pre_tension)
            loaded = stiffness - abs(force) * _softening(shaft, beam, direction)
            # Stable at the lowest speed so far means that no mode lies below it, as is usual.
            if not is_stable(loaded - (lowest.speed / _RPM) ** 2 * beam.inertia):
                lowest = _modes(beam, unit_shapes(loaded), shaft.nut_stations)
    return lowest


def _modes(beam: Beam, basis: Array | None, nut_stations: tuple[float, ...]) -> Whirl:
    if basis is None:
        return Whirl((0.0,))
    case, frequencies, vectors = lowest_modes(basis, beam.inertia, MODES)
    stations, shapes = _along_shaft(beam, case, vectors)
    shapes = shapes / shapes[np.abs(shapes).argmax(axis=0), range(MODES)]
    return Whirl(
        tuple((frequencies * _RPM).tolist()),
        stations,
        tuple(map(tuple, shapes.T.tolist())),
        nut_stations[case] if nut_stations else None,
    )


def _along_shaft(beam: Beam, case: int, vectors: Array) -> tuple[tuple[float, ...], Array]:
    stations, first = np.unique(np.append(beam.edges[case], beam.points[case]), return_index=True)
    deflections = np.vstack([beam.edge_deflections[case], beam.deflections[case]])
    return tuple(stations.tolist()), deflections[first] @ vectors


@lru_cache(maxsize=16)
def _buckling(shaft: Shaft, units_clamp: bool, direction: int, pre_tension: float) -> Buckling:
    beam, _, basis = _at_rest(shaft, units_clamp, True, pre_tension)
    lengths = _compressed_lengths(shaft, direction)
    if basis is None:
        case, load = int(lengths.argmax()), 0.0
    else:
        yielding = compliances(basis, _softening(shaft, beam, direction))
        case, load = int(yielding.argmax()), 1 / float(yielding.max())
    return Buckling(load, float(lengths[case]), shaft.nut_stations[case])


def _sag(shaft: Shaft, units_clamp: bool, pre_tension: float) -> Sag | None:
    needs_nut = not shaft.stands_without_nut(units_clamp)
    if needs_nut and not shaft.nut_stations:
        return None
    beam, _, basis = _at_rest(shaft, units_clamp, needs_nut, pre_tension)
    if basis is None:
        return None
    across = math.sin(math.radians(90 - abs(shaft.incline)))  # exactly zero when upright
    weights = (beam.masses * GRAVITY * across)[:, None, :] @ beam.deflections
    vectors = basis @ (weights @ basis).swapaxes(1, 2)
    case = int(np.abs(beam.edge_deflections @ vectors).max(axis=(1, 2)).argmax())
    stations, shape = _along_shaft(beam, case, vectors[case, :, 0])
    peak = int(np.abs(shape).argmax())
    return Sag(abs(float(shape[peak])), stations[peak], stations, tuple(shape.tolist()))
