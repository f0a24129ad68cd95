"""A body in the making."""

from dataclasses import dataclass, field

from ..design.bolts import bolt_for, thread_diameter
from ..design.pose import Vector
from ..i18n import tr
from .recipe import Circle, Cut, Cylinder, Hole, Solid
from .shapes import REACH


@dataclass
class Draft:
    """A blank, with what is cut from it and what there is to say about it."""

    blank: Solid
    cuts: list[Solid] = field(default_factory=list)
    holes: list[Hole] = field(default_factory=list)
    circles: list[Circle] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def solid(self) -> Solid:
        return Cut(self.blank, tuple(self.cuts)) if self.cuts else self.blank

    def drill(
        self,
        face: str,
        centre: Vector,
        direction: Vector,
        diameter: float,
        depth: float,
        counterbore: tuple[float | None, float | None] = (None, None),
    ) -> None:
        """A bolt hole through `depth` behind the mounting face; its counterbore is at the back."""
        hole = Hole(centre, direction, diameter, bolt_for(diameter), face)
        self.holes.append(hole)
        self._bore(hole, diameter, 0.0, depth)
        if counterbore[0] and counterbore[1]:
            self._bore(hole, counterbore[0], depth - counterbore[1], depth)

    def tap(
        self,
        face: str,
        centre: Vector,
        direction: Vector,
        thread: str,
        depth: float | None,
    ) -> None:
        """A blind hole at its thread's nominal size, twice as deep where no depth is given."""
        diameter = thread_diameter(thread)
        if diameter:
            hole = Hole(centre, direction, diameter, thread, face, tapped=True)
            self.holes.append(hole)
            self._bore(hole, diameter, -REACH, depth or 2 * diameter)

    def mark_bolt_circle(self, diameter: float, *levels: float) -> None:
        """In place of holes that no source gives."""
        self.circles += [Circle(diameter, z) for z in levels]
        self.notes.append(
            tr(
                "The number and angles of the flange holes are not known, so only their "
                "{circle:g} mm bolt circle is marked.",
                circle=diameter,
            )
        )

    def _bore(self, hole: Hole, diameter: float, start: float, end: float) -> None:
        (x, y, z), (dx, dy, dz) = hole.centre, hole.direction
        ends = [(x - t * dx, y - t * dy, z - t * dz) for t in (start, end)]
        self.cuts.append(Cylinder(diameter, ends[0], ends[1]))
