"""All parts of a drive, each at its place in the drive's frame."""

from collections.abc import Callable

from ..design.design import Design
from ..design.layout.poses import lay_out
from ..design.part_kinds import Role, for_every_kind, roles_of
from .housing import housing_recipe
from .nut import nut_recipe
from .recipe import PlacedRecipe, Recipe
from .shaft import shaft_recipe
from .support import support_recipe
from .train import TRAIN_RECIPES


def _support(design: Design, role: Role) -> Recipe:
    return support_recipe(role.row(design), design.supports.mounting_of(role.name))


RECIPES: dict[str, Callable[[Design, Role], Recipe]] = for_every_kind(
    "solids",
    {
        "Shaft": lambda design, _: shaft_recipe(design),
        "Nut": lambda design, _: nut_recipe(design),
        "Support": _support,
        "Housing": lambda design, role: housing_recipe(role.row(design)),
        **TRAIN_RECIPES,
    },
)


def drive_parts(design: Design) -> tuple[PlacedRecipe, ...]:
    poses = lay_out(design)
    return tuple(
        PlacedRecipe(role.name, RECIPES[role.kind.name](design, role), poses[role.name])
        for role in roles_of(design)
    )
