"""The preload of a design's nut."""

from ..errors import InputError
from ..i18n import tr
from ..parsing.units import parse_quantity
from .design import Design

_FIELD = "screw.preload"


def preload_force(design: Design) -> float | None:
    """In N: 0 without preload, and None for a share of a dynamic rating that is not known."""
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
