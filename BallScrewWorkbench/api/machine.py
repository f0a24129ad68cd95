"""A drive in the user's machine. A face is a pair such as `(bed, "Face6")`."""

from collections.abc import Iterable
from typing import Any


def attach(drive: Any, *targets: Any) -> None:
    """Makes a drive follow faces or an edge. With no target it is detached."""
    from ..document.assembly import placing

    placing.attach(drive, *targets)


def add_to_assembly(
    drive: Any, assembly: Any = None, base: Any = None, carried: Iterable[Any] = ()
) -> Any:
    """Puts a drive into an Assembly with its joints, and gives the Assembly. Needs FreeCAD 1.0."""
    from ..document.assembly import placing

    return placing.add_to_assembly(drive, assembly, base, carried)


def link_moving_mass(
    drive: Any, bodies: Iterable[Any], density: float = 7850.0, added_mass: float = 0.0
) -> Any:
    """Makes a drive's or shaft's mass follow bodies of a density in kg/m³."""
    from ..document import moving_mass

    return moving_mass.link_moving_mass(drive, bodies, density, added_mass)


def create_hole_sketch(part: Any, plate: Any, hole_set: str = "") -> Any:
    """A linked sketch of a support's, nut's or housing's mounting holes on a plate."""
    from ..document import hole_sketch

    return hole_sketch.create_hole_sketch(part, plate, hole_set)
