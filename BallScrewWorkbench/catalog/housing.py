"""A housing that bolts a flange nut to the carriage."""

from dataclasses import dataclass
from typing import ClassVar

from ..parsing.schema import described
from .part import Part, column


@dataclass(frozen=True, kw_only=True)
class Housing(Part):
    category: ClassVar[str] = "housing"

    bore: float = described("length", "Takes the nut's body.", above=0)
    length: float = described("length", "Length along the axis.", above=0)
    bolt_circle: float = described("length", "Diameter through the flange's holes.", above=0)
    nut_models: tuple[str, ...] = column("names", "Finished screws that the maker names.")
    width: float | None = column("length", "Width across the axis.")
    height: float | None = column("length", "Height, from the table face.")
    axis_height: float | None = column("length", "From the table face to the axis.")
    corner_chamfer: float | None = column("length", "Chamfer of the edges away from the table.")
    first_hole: float | None = column("length", "From the flange face to the first table holes.")
    hole_pitch_along: float | None = column("length", "Table hole spacing along the axis.")
    hole_pitch_across: float | None = column("length", "Table hole spacing across the axis.")
    mounting_thread: str = column("text", "Thread of the table holes, such as M6.")
    mounting_depth: float | None = column("length", "Depth of the table holes.")
    hole_pattern: str = column("text", "DIN 69051-5 pattern of the flange.", choices=("1", "2"))
    flange_thread: str = column("text", "Thread of the holes for the nut's flange.")
    flange_thread_depth: float | None = column("length", "Depth of those holes.")
