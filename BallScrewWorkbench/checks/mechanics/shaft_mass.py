"""The mass of a shaft, for the checks and the parts list alike."""

import math

from ...design.densities import STEEL_DENSITY
from ...design.installation import Installation
from .ratings import hollow_mass_share


def shaft_mass(installation: Installation) -> float:
    """In kg, from tip to tip, without the bore of a hollow shaft."""
    volume = sum(
        math.pi / 4 * section.mass_diameter**2 * (section.end - section.start)
        for section in installation.sections
    )
    return STEEL_DENSITY * volume * hollow_mass_share(installation.design.chosen_nut)
