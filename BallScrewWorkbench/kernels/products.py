"""What an exported file holds: a tree of products, each stored once however often it occurs."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..design.pose import Pose, Vector
from ..solids.recipe import Recipe, Solid
from ..solids.thread.profile import Array


@dataclass(frozen=True, eq=False)
class KernelSolid:
    """A solid that has no recipe, such as a user's plate."""

    shape: Any


@dataclass(frozen=True, eq=False)
class Triangles:
    """A mesh, which only STL can hold."""

    corners: Array  # by triangle, corner and coordinate


@dataclass(frozen=True)
class Piece:
    """One solid."""

    name: str
    geometry: Solid | KernelSolid | Triangles
    colour: Vector
    face_colours: tuple[Vector, ...] = ()  # one for each face, if they differ
    detail: str = field(default="", compare=False)  # tells it from others of its name


@dataclass(frozen=True)
class Occurrence:
    name: str
    product: "Product"
    pose: Pose = field(default_factory=Pose)


@dataclass(frozen=True)
class Assembly:
    name: str
    members: tuple[Occurrence, ...]
    detail: str = field(default="", compare=False)


Product = Piece | Assembly  # equal ones are the same product


def product_of(recipe: Recipe) -> Product:
    """A part of several bodies is a sub-assembly."""
    pieces = [Piece(b.name, b.solid, b.colour, detail=recipe.name) for b in recipe.bodies]
    if len(pieces) == 1:
        return replace(pieces[0], name=recipe.name, detail="")
    return Assembly(recipe.name, tuple(Occurrence(each.name, each) for each in pieces))


def products_in(whole: Assembly) -> list[Product]:
    """Each once, and every member before its assembly."""
    found: dict[Product, None] = {}

    def visit(product: Product) -> None:
        if product not in found:
            for member in product.members if isinstance(product, Assembly) else ():
                visit(member.product)
            found[product] = None

    visit(whole)
    return list(found)


def placed_pieces(product: Product, *poses: Pose) -> Iterator[tuple[Piece, Sequence[Pose]]]:
    """Every occurrence of a piece, with the poses that place it, the innermost first."""
    if isinstance(product, Piece):
        yield product, poses
        return
    for member in product.members:
        yield from placed_pieces(member.product, member.pose, *poses)


def product_names(products: Sequence[Product]) -> list[str]:
    """Where names clash, the details tell them apart, and numbers where those do not."""
    count = Counter(each.name.casefold() for each in products)
    return distinct(
        f"{each.name} ({each.detail})"
        if each.detail and count[each.name.casefold()] > 1
        else each.name
        for each in products
    )


def distinct(names: Iterable[str]) -> list[str]:
    """The names, with a number after any that repeats.

    Importers look parts up by name, and some make a file of each, so case tells none apart.
    """
    given = list(names)
    reserved = {name.casefold() for name in given}
    count: Counter[str] = Counter()
    result = []
    for name in given:
        key = name.casefold()
        count[key] += 1
        while count[key] > 1 and f"{key} ({count[key]})" in reserved:
            count[key] += 1
        result.append(name if count[key] == 1 else f"{name} ({count[key]})")
    return result
