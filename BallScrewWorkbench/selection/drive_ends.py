"""What the search must know about a drive end that carries a coupling, a pulley or a motor."""

from ..catalog.kit_ends import is_trade
from ..catalog.library import Catalog
from ..catalog.nut import Nut
from ..catalog.support import Support
from ..design.design import Design
from ..design.layout.fitting import fitting_supports

HUB_FITS = ("coupling_fit", "pulley_fit")


def drive_end_key(design: Design, nut: Nut, unit: Support | str) -> object:
    """A hub fits all screws with the same key, or none of them."""
    has_kit_end = bool(design.screw.overall_length) and is_trade(nut)
    return isinstance(unit, Support) and id(unit), has_kit_end and nut.nominal_diameter


def bracket_partners(bracket: Support, nut: Nut, catalog: Catalog) -> list[Support]:
    """The units for the far end that stand as high as a motor bracket, its own partner first."""
    level = [
        unit
        for unit in fitting_supports(nut, catalog)
        if not unit.is_fixed and unit.axis_height == bracket.axis_height
    ]
    return sorted(level, key=lambda unit: unit.designation != bracket.partner)
