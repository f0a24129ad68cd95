"""The preload of a design's nut."""

import math
from typing import Any

from ..catalog.nut import Nut, extra_number
from ..catalog.options import clearance_classes
from ..errors import InputError
from ..i18n import tr
from ..parsing.units import parse_quantity
from .design import Design
from .screw import Screw

_FIELD = "screw.preload"
# Of the dynamic load rating. THK calls 10 % the maximum, in its section on preload, and its own
# examples have from 4 to 9 %.
USUAL_PRELOAD = 0.05
MAX_PRELOAD = 0.1
# Thomson's standard preloads in %, by nut type: FK has oversize balls and four-point contact, FZ is
# a double nut and FL has a shifted lead.
NUT_TYPE_PRELOADS = {"FK": 4.0, "FZ": 10.0, "FL": 10.0}


def ordered_clearance(nut: Nut, screw: Screw) -> str:
    """The design's clearance, or else the class of a nut that is made in one class only."""
    classes = clearance_classes(nut)
    return screw.clearance.strip() or (classes[0] if len(classes) == 1 else "")


def is_preloaded_as_made(nut: Nut, screw: Screw) -> bool:
    return bool(nut.preload) or ordered_clearance(nut, screw).upper() == "G0"


def preload_range(design: Design) -> tuple[float, float] | None:
    """In N, the least and the most that the nut may have as delivered.

    The two are equal if the design or the maker states the preload. None stands for a share of a
    dynamic rating that is not known.
    """
    nut, screw = design.chosen_nut, design.screw
    if nut.is_trapezoidal:
        return 0.0, 0.0
    is_printed = nut.preload and "preload" not in nut.estimated
    if screw.preload or is_printed or not is_preloaded_as_made(nut, screw):
        force = preload_force(design)
        return None if force is None else (force, force)
    rating = extra_number(nut, "preloaded_dynamic_rating [kN]", 1e3) or nut.dynamic_rating
    if rating is None:
        return None
    least, most = USUAL_PRELOAD * rating, (nut.preload or 100 * MAX_PRELOAD) * rating / 100
    # A printed drag torque may include the seals, so it can only lower either end.
    tangent = nut.lead / (math.pi * (nut.pitch_diameter or nut.nominal_diameter))
    per_newton = preload_drag(1.0, nut.lead, tangent)
    most = min(most, (nut.max_drag_torque or math.inf) / per_newton)
    return min(least, most, (nut.min_drag_torque or math.inf) / per_newton), most


def printed_drag(nut: Nut, screw: Screw) -> float | None:
    """In N·m, the maker's maximum for the nut as it is made; not for a preload to order."""
    return nut.max_drag_torque if is_preloaded_as_made(nut, screw) and not screw.preload else None


def preload_drag(preload: Any, lead: Any, tangent: Any) -> Any:
    """T = 0.05 · (tan φ)^−0.5 · Fp · Ph / (2000π), in N·m from N and mm. THK, formula (4).

    This is the reference torque of JIS B 1192, for a preloaded nut without an external load.
    """
    return 0.05 * tangent**-0.5 * preload * lead / (2e3 * math.pi)


def preload_force(design: Design) -> float | None:
    """In N, as the design or the catalogue gives it.

    It is 0 without preload, and None for a share of a dynamic rating that is not known.
    """
    nut = design.chosen_nut
    if design.screw.preload:
        amount, is_share = read_preload(design.screw.preload)
    else:
        amount, is_share = nut.preload or 0.0, True
    if not (is_share and amount):
        return amount
    return None if nut.dynamic_rating is None else nut.dynamic_rating * amount / 100


def read_preload(text: str) -> tuple[float, bool]:
    """The amount, and whether it is a percentage and not a force."""
    if text.casefold() == "none":
        return 0.0, False
    if text.upper() in NUT_TYPE_PRELOADS:
        return NUT_TYPE_PRELOADS[text.upper()], True
    is_share = text.endswith("%")
    amount = parse_quantity(text, "percent" if is_share else "force", _FIELD)
    if amount < 0:
        raise InputError(tr("screw.preload cannot be negative."))
    if is_share and amount > 100:
        raise InputError(tr("screw.preload cannot exceed 100 % of the dynamic load rating."))
    if 0 < amount < 1 and text[-1].isdigit():
        raise InputError(
            tr(
                "screw.preload: {value} without a unit would be in N. For a percentage, write "
                '"{share} %".',
                value=text,
                share=f"{amount * 100:g}",
            )
        )
    return amount, is_share
