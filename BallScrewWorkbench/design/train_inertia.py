"""The inertia of a coupling or of two pulleys, in kg·m², where their rows do not give it."""

import math

from ..catalog.coupling import Coupling
from ..catalog.pulley import Pulley
from .densities import ALUMINIUM_DENSITY, STEEL_DENSITY


def _cylinder(density: float, diameter: float, length: float) -> tuple[float, float]:
    """Its mass and its inertia."""
    mass = density * math.pi / 4 * diameter**2 * length
    return mass, mass * diameter**2 / 8e6


def coupling_inertia(coupling: Coupling) -> float:
    """Of a solid aluminium cylinder, or of one with the coupling's mass. Zero without sizes."""
    if coupling.inertia or not (coupling.outer_diameter and coupling.length):
        return coupling.inertia or 0.0
    mass, inertia = _cylinder(ALUMINIUM_DENSITY, coupling.outer_diameter, coupling.length)
    return inertia * max((coupling.mass or 0.0) / mass, 1.0)


def pulley_inertia(pulley: Pulley) -> float:
    """Of a solid disc and hub with the pulley's mass, or else of steel."""
    if pulley.inertia:
        return pulley.inertia
    face = pulley.face_width or pulley.belt_width
    disc = _cylinder(STEEL_DENSITY, pulley.pitch_diameter, face)
    hub = _cylinder(
        STEEL_DENSITY, pulley.hub_diameter or 0.0, max((pulley.length or face) - face, 0.0)
    )
    mass, inertia = disc[0] + hub[0], disc[1] + hub[1]
    return inertia * (pulley.mass or mass) / mass
