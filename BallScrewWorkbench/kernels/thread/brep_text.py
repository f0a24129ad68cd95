"""OpenCASCADE's BREP text, which both kernels read and write, as records that can be edited."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ...solids.thread.profile import Array
from ...solids.thread.splines import Basis

_TABLES = (
    "Locations", "Curve2ds", "Curves", "Polygon3D", "PolygonOnTriangulations", "Surfaces",
    "Triangulations",
)  # fmt: skip
_HEADING = re.compile(rf"^({'|'.join(_TABLES)}|TShapes) +(\d+)\s*?\n", re.MULTILINE)
_SHAPE = re.compile(r"(Ve|Ed|Wi|Fa|Sh|So|CS|Co)\n(.*?)\n([01]{7})\n([^*]*)\*", re.DOTALL)

# How many numbers each type of record holds, and what kind of record follows within it.
_RECORDS: dict[str, dict[int, tuple[int, str]]] = {
    "Curve2ds": {1: (4, ""), 2: (7, ""), 3: (8, ""), 4: (7, ""), 5: (8, ""), 8: (2, "Curve2ds")},
    "Curves": {1: (6, ""), 2: (13, ""), 3: (14, ""), 4: (13, ""), 5: (14, ""), 8: (2, "Curves")},
    "Surfaces": {
        1: (12, ""), 2: (13, ""), 3: (14, ""), 4: (13, ""), 5: (14, ""),
        6: (3, "Curves"), 7: (6, "Curves"), 10: (4, "Surfaces"),
    },
}  # fmt: skip


@dataclass(eq=False)
class Node:
    """A vertex, edge, wire, face, shell or solid, which may be used in many places."""

    kind: str
    geometry: str = ""
    children: list["Use"] = field(default_factory=list)
    flags: str = "0101000"


class Use(NamedTuple):
    node: Node
    sense: str = "+"
    location: int = 0


class Brep:
    def __init__(self, text: str) -> None:
        self._header, *sections = _HEADING.split(text)
        self._counts = dict(zip(sections[::3], map(int, sections[1::3]), strict=True))
        self._tables = {name: [sections[3 * i + 2]] for i, name in enumerate(sections[::3])}
        shapes = self._tables["TShapes"][0]
        nodes: list[Node] = []

        def uses(references: str) -> list[Use]:
            words = references.split()
            return [
                Use(nodes[self._counts["TShapes"] - int(shape[1:])], shape[0], int(location))
                for shape, location in zip(words[::2], words[1::2], strict=True)
            ]

        for kind, geometry, flags, references in _SHAPE.findall(shapes):
            nodes.append(Node(kind, geometry, uses(references), flags))
        (self.root,) = uses(shapes.rpartition("*")[2])

    def add(self, table: str, record: str) -> int:
        """Appends geometry and gives its number."""
        self._tables[table].append(record + "\n")
        self._counts[table] += 1
        return self._counts[table]

    def records(self, table: str) -> list[list[float]]:
        """The geometry that was read, each as type and numbers, with any trimming taken off."""
        numbers = iter(map(float, self._tables[table][0].split()))
        return [_read_record(table, int(kind), numbers) for kind in numbers]

    def text(self) -> str:
        order: dict[Node, int] = {}

        def visit(node: Node) -> None:
            for child in node.children:
                if child.node not in order:
                    visit(child.node)
            order[node] = len(order)

        def references(uses: Iterable[Use]) -> str:
            return "".join(f"{sense}{len(order) - order[n]} {place} " for n, sense, place in uses)

        visit(self.root.node)
        parts = [self._header]
        for name in _TABLES:
            parts += [f"{name} {self._counts[name]}\n", *self._tables[name]]
        parts.append(f"\nTShapes {len(order)}\n")
        parts += [f"{n.kind}\n{n.geometry}\n{n.flags}\n{references(n.children)}*\n" for n in order]
        return "".join([*parts, "\n", references([self.root]), "\n"])


def _read_record(table: str, kind: int, numbers: Iterator[float]) -> list[float]:
    def take(count: float) -> list[float]:
        return [next(numbers) for _ in range(int(count))]

    if kind == 7 and table != "Surfaces":
        rational, _, _, poles, knots = take(5)
        return [kind, *take(poles * ((2 if table == "Curve2ds" else 3) + rational) + 2 * knots)]
    count, inner_table = _RECORDS[table][kind]
    own = [kind, *take(count)]
    if not inner_table:
        return own
    inner = _read_record(inner_table, int(next(numbers)), numbers)
    return inner if inner_table == table else own


def words(numbers: Iterable[float]) -> str:
    return " ".join([f"{number:.15g}" for number in numbers])


def spline_curve(basis: Basis, poles: Array) -> str:
    """The record of a B-spline in the plane or in space."""
    sizes = f"{basis.degree} {len(poles)} {basis.spans + 1}"
    return f"7 0 0 {sizes} {words(poles.ravel().tolist())} {_knots(basis)}"


def spline_surface(along: Basis, across: Basis, poles: Array) -> str:
    sizes = (along.degree, across.degree, *poles.shape[:2], along.spans + 1, across.spans + 1)
    knots = f"{_knots(along)} {_knots(across)}"
    return f"9 0 0 0 0 {words(sizes)} {words(poles.ravel().tolist())} {knots}"


def _knots(basis: Basis) -> str:
    return " ".join(f"{knot:.15g} {count}" for knot, count in basis.knots)
