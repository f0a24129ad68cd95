"""All parts of a drive, each at its place in the drive's frame."""

from ..design.design import Design
from ..design.layout.poses import lay_out
from ..design.pose import DRIVE_SUPPORT, FAR_SUPPORT, HOUSING, NUT, SHAFT
from .housing import housing_recipe
from .nut import nut_recipe
from .recipe import PlacedRecipe
from .shaft import shaft_recipe
from .support import support_recipe


def drive_parts(design: Design) -> tuple[PlacedRecipe, ...]:
    poses = lay_out(design)
    recipes = {SHAFT: shaft_recipe(design), NUT: nut_recipe(design)}
    if design.drive_unit:
        recipes[DRIVE_SUPPORT] = support_recipe(design.drive_unit, design.supports.drive_mounting)
    if design.far_unit:
        recipes[FAR_SUPPORT] = support_recipe(design.far_unit, design.supports.far_mounting)
    if design.housing:
        recipes[HOUSING] = housing_recipe(design.housing)
    return tuple(PlacedRecipe(role, recipe, poses[role]) for role, recipe in recipes.items())
