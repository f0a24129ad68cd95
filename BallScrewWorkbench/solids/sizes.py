"""A part's sizes as plain numbers, and the recipe of a part that lacks some."""

from ..catalog.part import Part
from ..i18n import tr
from .recipe import Recipe


class MissingSizes(Exception):
    """Holds the names of the empty columns that a solid needs."""


def sizes(part: Part, columns: str) -> list[float]:
    """The values of the columns, which are named with spaces between them."""
    found = {name: getattr(part, name) for name in columns.split()}
    missing = [name for name, size in found.items() if size is None]
    if missing:
        raise MissingSizes(*missing)
    return list(found.values())


def too_small_for_bore(part: Part, bore: float) -> Recipe:
    note = tr(
        "{part} has no solid, because it is too small for a bore of {bore:g} mm.",
        part=part.designation, bore=bore,
    )  # fmt: skip
    return Recipe(part.name, (), notes=(note,))


def without_solid(part: Part, missing: MissingSizes) -> Recipe:
    note = tr(
        "{part} has no solid, because these dimensions are not given: {columns}.",
        part=part.designation, columns=", ".join(missing.args),
    )  # fmt: skip
    return Recipe(part.name, (), notes=(note,))
