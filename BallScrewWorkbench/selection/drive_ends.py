"""What the search must know about a drive end that carries a coupling, a pulley or a motor."""

from ..catalog.library import Catalog
from ..catalog.nut import Nut
from ..catalog.support import Support
from ..design.design import Design
from ..design.layout.ends import mounts
from ..design.layout.fitting import fitting_supports
from ..design.layout.train.belt import DIRECTIONS
from ..design.layout.train.room import screw_reach

HUB_FITS = ("coupling_fit", "pulley_fit")


def drive_end_key(screw: Design, train: Design) -> object:
    """The train fits all screws with the same key, or none of them.

    A belt must also be long enough for its motor to clear the nut and the units.
    """
    mount = mounts(screw)[0]
    directions = (DIRECTIONS[train.motor.belt_direction], (1, 0)) if train.pulleys else ()
    reaches = tuple(screw_reach(screw, direction) for direction in directions)
    return mount and (id(mount.unit), mount.machining.steps), reaches


def bracket_partners(bracket: Support, nut: Nut, catalog: Catalog) -> list[Support]:
    """The units for the far end that stand as high as a motor bracket, its own partner first."""
    level = [
        unit
        for unit in fitting_supports(nut, catalog)
        if not unit.is_fixed and unit.axis_height == bracket.axis_height
    ]
    return sorted(level, key=lambda unit: unit.designation != bracket.partner)
