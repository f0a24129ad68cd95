"""A nut together with the thread of its shaft."""

from dataclasses import dataclass
from typing import ClassVar

from ..parsing.schema import described
from .part import Part, column

NUT_KINDS = ("ground", "rolled", "trapezoidal")
BODIES = ("flange", "double", "cylinder", "threaded", "block", "hexagon", "rotary")


@dataclass(frozen=True, kw_only=True)
class Nut(Part):
    category: ClassVar[str] = "nut"

    kind: str = column("text", "How the thread is made; empty if unknown.", choices=NUT_KINDS)

    # Thread
    nominal_diameter: float = described("length", "The size of the screw.", above=0, most=500)
    lead: float = described("length", "Travel for one turn.", least=0.1, most=500)
    root_diameter: float | None = column("length", "Shaft diameter at the groove's bottom.")
    outer_diameter: float | None = column("length", "Shaft diameter, where it is not nominal.")
    pitch_diameter: float | None = column("length", "Ball centre circle, or flank diameter.")
    ball_diameter: float | None = column("length", "Diameter of the balls.")
    starts: int | None = column("count", "Number of thread starts.", most=12)
    hand: str = column("text", "Hands on offer.", choices=("right", "left", "both"))
    turns: float | None = column("number", "Loaded turns of balls: rows times turns a row.")
    ball_return: str = column(
        "text", "How the balls return.", choices=("internal", "external", "end_cap")
    )
    shaft_mass: float | None = column("mass_per_length", "Mass of the shaft a metre.")
    stock_lengths: tuple[float, ...] = column("lengths", "Shaft lengths kept in stock.")
    max_length: float | None = column("length", "Longest shaft, where the class does not matter.")

    # Ratings
    dynamic_rating: float | None = column("force", "Axial load for a million revolutions.")
    static_rating: float | None = column("force", "Static axial load rating.")
    c7_rating_factor: float | None = column("number", "Factor on the dynamic rating from class 7.")
    permitted_load: float | None = column("force", "Highest axial load that the maker allows.")
    dn_limit: float | None = column("number", "Highest pitch diameter in mm times rpm.")
    max_rpm: float | None = column("rpm", "Highest speed, where the maker prints one.")
    stiffness: float | None = column("stiffness", "Axial stiffness of the ball contact.")
    stiffness_load: float | None = column(
        "percent", "The load at which stiffness is stated, as a share of the dynamic rating."
    )
    stiffness_basis: str = column(
        "text", "Whether that load is a preload or an axial load.", choices=("preload", "axial")
    )
    preload: float | None = column("percent", "The nut's own preload, of the dynamic rating.")
    clearance: float | None = column("length", "Largest axial play as delivered.", least=0)
    inertia: float | None = column("inertia", "Inertia of a rotary nut's turning parts.")
    material: str = column("text", "Material of a sliding nut.")
    bearing_area: float | None = column("area", "Flank area of a sliding nut.")

    # Body
    body: str = column("text", "Shape of the nut; empty follows from the sizes.", choices=BODIES)
    body_diameter: float | None = column("length", "Diameter that fits the housing's bore.")
    length: float | None = column("length", "Overall length, with flange and nose.")
    pilot_length: float | None = column("length", "Length of the fit next to the flange.")
    relief_diameter: float | None = column("length", "Body diameter beyond the pilot.")
    nose_length: float | None = column("length", "What stands out in front of the flange.")
    nose_diameter: float | None = column("length", "Diameter of that nose.")
    nose_thread: str = column("text", "Mounting thread of a threaded nose, such as M30x1.5.")
    port_thread: str = column("text", "Lubrication port: a thread such as M6, or a bore in mm.")
    port_position: float | None = column("length", "From the front face to the port.")

    # Flange
    flange_diameter: float | None = column("length", "Diameter over the flange.")
    flange_thickness: float | None = column("length", "Thickness of the flange.")
    flange_form: str = column("text", "A round, B two flats, C one flat.", choices=("A", "B", "C"))
    flat_width: float | None = column("length", "Twice the distance from the axis to a flat.")
    bolt_circle: float | None = column("length", "Diameter through the mounting holes.")
    hole_diameter: float | None = column("length", "Diameter of the mounting holes.")
    hole_pattern: str = column("text", "DIN 69051-5 hole pattern.", choices=("1", "2"))
    hole_count: int | None = column("count", "Number of holes, where no pattern applies.", most=24)
    hole_angle: float | None = column(
        "angle", "First hole from the line parallel to the flats.", least=0, most=180
    )
    counterbore_diameter: float | None = column("length", "Counterbore of the mounting holes.")
    counterbore_depth: float | None = column("length", "Depth of that counterbore.")

    # Other bodies
    keyway_width: float | None = column("length", "Width of a cylinder nut's keyway.")
    keyway_depth: float | None = column("length", "Depth of that keyway.")
    keyway_length: float | None = column("length", "Length of that keyway.")
    keyway_position: float | None = column("length", "From the front face to that keyway.")
    across_flats: float | None = column("length", "Wrench size of a hexagon nut.")
    block_width: float | None = column("length", "Width of a block nut.")
    block_height: float | None = column("length", "Height of a block nut.")
    axis_height: float | None = column("length", "From a block nut's mounting face to the axis.")
    hole_pitch_across: float | None = column("length", "Block nut's hole spacing across the axis.")
    hole_pitch_along: float | None = column("length", "Block nut's hole spacing along the axis.")
    mounting_thread: str = column("text", "Tapped mounting holes, such as M8.")
    mounting_depth: float | None = column("length", "Depth of those holes.")

    @property
    def shaft_diameter(self) -> float:
        return self.outer_diameter or self.nominal_diameter

    @property
    def is_trapezoidal(self) -> bool:
        return self.kind == "trapezoidal"
