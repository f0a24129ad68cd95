"""Ratings and sizes of a nut that are not simply a column of its row."""

import math
from dataclasses import replace

from ...catalog.nut import Nut
from ...catalog.nut import extra_number as extra_number
from ...catalog.support import Support
from ...catalog.trapezoidal import with_thread
from ...design.densities import STEEL_DENSITY
from ...design.preload import read_preload
from ...design.screw import Screw
from ...i18n import tr


def as_ordered(nut: Nut, screw: Screw) -> Nut:
    """In some nuts, a preload turns every second ball into a spacer that carries nothing.

    A lead screw gets the root that follows from its pitch.
    """
    if nut.is_trapezoidal:
        return with_thread(nut, screw.starts)
    dynamic = extra_number(nut, "preloaded_dynamic_rating [kN]", 1e3)
    if dynamic is None:
        return nut
    if screw.clearance.upper() != "G0" and not (screw.preload and read_preload(screw.preload)[0]):
        return nut
    return replace(
        nut,
        dynamic_rating=dynamic,
        static_rating=extra_number(nut, "preloaded_static_rating [kN]", 1e3),
        stiffness=extra_number(nut, "preloaded_stiffness [N/µm]"),
    )


def pitch_diameter(nut: Nut) -> float:
    if nut.pitch_diameter or not nut.is_trapezoidal:
        return nut.pitch_diameter or nut.nominal_diameter
    return max(nut.nominal_diameter - nut.lead / (nut.starts or 1) / 2, nut.nominal_diameter / 2)


def own_bearing(nut: Nut) -> Support | None:
    """The bearing that a rotary nut turns in."""
    dynamic = extra_number(nut, "bearing_dynamic_rating [kN]", 1e3)
    if dynamic is None:
        return None
    return Support(
        designation=tr("The bearing of {nut}", nut=nut.name),
        role="fixed",
        bore=nut.nominal_diameter,
        dynamic_rating=dynamic,
        static_rating=extra_number(nut, "bearing_static_rating [kN]", 1e3),
    )


def hollow_mass_share(nut: Nut) -> float:
    """What a hollow shaft weighs, of the solid root that stands for it in the shaft's sections."""
    if solid_share(nut, 2) == 1 or not (nut.shaft_mass and nut.root_diameter):
        return 1.0
    return min(nut.shaft_mass / (STEEL_DENSITY * math.pi / 4 * nut.root_diameter**2 * 1e3), 1)


def solid_share(nut: Nut, power: int) -> float:
    """What a bore leaves of the root's area (power 2) or of its second moment (power 4)."""
    bore = extra_number(nut, "shaft_bore [mm]")
    if not bore or not nut.root_diameter or bore >= nut.root_diameter:
        return 1.0
    return 1 - (bore / nut.root_diameter) ** power
