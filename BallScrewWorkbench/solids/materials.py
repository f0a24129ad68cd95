"""Colours of the bodies, and their densities in kg/mm³.

The densities are typical values of our own choosing, not a maker's.
"""

from typing import NamedTuple

from ..design.densities import ALUMINIUM_DENSITY, STEEL_DENSITY
from ..design.pose import Vector


class Material(NamedTuple):
    colour: Vector
    density: float = STEEL_DENSITY


BRIGHT_STEEL = Material((0.78, 0.80, 0.82))
NUT_STEEL = Material((0.56, 0.62, 0.70))
HOUSING_STEEL = Material((0.70, 0.72, 0.68))
UNIT_STEEL = Material((0.40, 0.42, 0.46))
LID_STEEL = Material((0.54, 0.55, 0.58))
BLACK_STEEL = Material((0.25, 0.26, 0.29))
SPACER_STEEL = Material((0.60, 0.66, 0.72))
ALUMINIUM = Material((0.80, 0.82, 0.86), ALUMINIUM_DENSITY)
MOTOR = Material((0.18, 0.19, 0.21), 4.6e-6)  # about that of the catalogue's steppers, as drawn
RUBBER = Material((0.12, 0.12, 0.12), 1.3e-6)
SPIDER = Material((0.80, 0.22, 0.16), 1.2e-6)
BRONZE = Material((0.76, 0.56, 0.28), 8.8e-6)
CAST_IRON = Material((0.45, 0.45, 0.47), 7.2e-6)
SEAL = Material((0.55, 0.20, 0.14), 1.3e-6)
PLASTIC = Material((0.16, 0.36, 0.55), 1.3e-6)
BEARING = Material((0.86, 0.80, 0.60), 6.3e-6)  # drawn solid, with air between its balls
