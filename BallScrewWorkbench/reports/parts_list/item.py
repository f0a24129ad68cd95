"""One line of a parts list, and how a catalogue's row becomes one."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ...catalog.column_words import in_words
from ...catalog.part import Part
from ...i18n import tr
from ...solids.recipe import Recipe
from ..wording import erratum_sentence
from .mass import recipe_mass

MassBasis = Literal["catalogue", "computed", "unknown"]
# Sizes that decide whether a part fits. That others are inferred does not matter to an order.
_FITTING_COLUMNS = (
    "body_diameter", "flange_diameter", "bolt_circle", "hole_diameter", "hole_pattern", "length",
    "axis_height", "end_length", "lock_thread_length",
)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Item:
    category: str  # one of items.ORDER
    description: str
    maker: str
    order_code: str
    mass: float | None  # of one, in kg
    mass_basis: MassBasis
    caution: str = ""  # what to make sure of before ordering
    remark: str = ""
    quantity: int = 1
    used_in: tuple[str, ...] = ()

    @property
    def total_mass(self) -> float | None:
        return None if self.mass is None else round(self.mass * self.quantity, 6)


def row_item(row: Part, description: str, recipe: Recipe) -> Item:
    mass, basis = _mass(row, recipe)
    return Item(
        category=row.category,
        description=description.strip(),
        maker=row.maker,
        order_code=row.designation,
        mass=mass,
        mass_basis=basis,
        caution=" ".join(_cautions(row)),
        remark=tr("The mass is in doubt: see the part's errata.") if _is_doubted(row) else "",
    )


def _cautions(row: Part) -> Iterator[str]:
    if row.note:
        yield row.note
    if row.unverified:
        yield tr("Not verified by a maker: {columns}.", columns=in_words(row.unverified))
    if inferred := [column for column in row.estimated if column in _FITTING_COLUMNS]:
        yield tr(
            "These values are inferred, so check them against the maker's drawing: {columns}.",
            columns=in_words(inferred),
        )
    yield from (erratum_sentence(each) for each in row.errata if each.column in _FITTING_COLUMNS)


def _is_doubted(row: Part) -> bool:
    return any(each.column == "mass" and each.used == each.printed for each in row.errata)


def _mass(row: Part, recipe: Recipe) -> tuple[float | None, MassBasis]:
    if row.mass:
        return row.mass, "computed" if "mass" in row.estimated else "catalogue"
    computed = recipe_mass(recipe)
    return (float(f"{computed:.3g}"), "computed") if computed else (None, "unknown")


def joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))
