"""A housing that bolts a flange nut to the carriage."""

from dataclasses import dataclass
from typing import ClassVar

from ..parsing.schema import described
from .part import Part, column


@dataclass(frozen=True, kw_only=True)
class Housing(Part):
    category: ClassVar[str] = "housing"
    recognised_by = ("bore",)
    smaller_than = (("bore", "bolt_circle"),)

    bore: float = described("length", "Diameter of the bore for the nut body.", above=0)
    length: float = described("length", "Length along the axis.", above=0)
    bolt_circle: float = described(
        "length", "Bolt circle diameter (PCD) of the flange holes.", above=0
    )
    nut_models: tuple[str, ...] = column(
        "names", "Finished-end screws that the maker lists for this part."
    )
    width: float | None = column("length", "Width across the axis.")
    height: float | None = column("length", "Height, measured from the table mounting face.")
    axis_height: float | None = column(
        "length", "Centre height: the distance from the table mounting face to the axis."
    )
    corner_chamfer: float | None = column("length", "Chamfer of the edges away from the table.")
    first_hole: float | None = column(
        "length", "Distance from the flange face to the first table holes."
    )
    hole_pitch_along: float | None = column("length", "Table hole spacing along the axis.")
    hole_pitch_across: float | None = column("length", "Table hole spacing across the axis.")
    mounting_thread: str = column("text", "Thread of the table holes, such as M6.")
    mounting_depth: float | None = column("length", "Depth of the table holes.")
    hole_pattern: str = column(
        "text", "DIN 69051-5 hole pattern of the flange.", choices=("1", "2")
    )
    flange_thread: str = column("text", "Thread of the holes for the nut's flange.")
    flange_thread_depth: float | None = column("length", "Depth of the tapped holes.")
