"""A nut together with the thread of its shaft."""

import math
from dataclasses import dataclass
from typing import ClassVar

from ..parsing.schema import described
from .part import Part, column

NUT_KINDS = ("ground", "rolled", "trapezoidal", "peeled")
BODIES = ("flange", "double", "cylinder", "threaded", "block", "hexagon", "rotary")


@dataclass(frozen=True, kw_only=True)
class Nut(Part):
    category: ClassVar[str] = "nut"
    recognised_by = ("lead",)
    smaller_than = (
        ("min_drag_torque", "max_drag_torque"),
        ("root_diameter", "shaft_diameter"),
        ("root_diameter", "pitch_diameter"),
        ("ball_diameter", "shaft_diameter"),
        ("shaft_diameter", "body_diameter"),
        ("shaft_diameter", "flange_diameter"),
        ("shaft_diameter", "bolt_circle"),
        ("body_diameter", "flange_diameter"),
        ("body_diameter", "bolt_circle"),
        ("bolt_circle", "flange_diameter"),
        ("hole_diameter", "bolt_circle"),
        ("hole_diameter", "counterbore_diameter"),
        ("flange_thickness", "length"),
        ("shaft_diameter", "flat_width"),
    )

    kind: str = column(
        "text", "How the thread is made. Leave it empty if it is unknown.", choices=NUT_KINDS
    )

    # Thread
    nominal_diameter: float = described(
        "length", "Nominal diameter of the screw.", above=0, most=500
    )
    lead: float = described("length", "Lead: the travel per revolution.", least=0.1, most=500)
    root_diameter: float | None = column("length", "Root (minor) diameter of the shaft.")
    outer_diameter: float | None = column(
        "length", "Outer (major) diameter of the shaft, if it differs from the nominal diameter."
    )
    pitch_diameter: float | None = column(
        "length", "Ball circle diameter (BCD), or pitch diameter of a trapezoidal thread."
    )
    ball_diameter: float | None = column("length", "Diameter of the balls.")
    starts: int | None = column("count", "Number of thread starts.", most=12)
    hand: str = column(
        "text", "Thread directions that are available.", choices=("right", "left", "both")
    )
    turns: float | None = column(
        "number", "Number of loaded ball turns: circuits times turns per circuit."
    )
    ball_return: str = column(
        "text", "Type of ball return (recirculation).", choices=("internal", "external", "end_cap")
    )
    shaft_mass: float | None = column("mass_per_length", "Mass of the shaft per metre.")
    stock_lengths: tuple[float, ...] = column("lengths", "Shaft lengths kept in stock.")
    max_length: float | None = column(
        "length", "Maximum shaft length, if it is the same for all accuracy classes."
    )

    # Ratings
    dynamic_rating: float | None = column(
        "force",
        "Dynamic load rating Ca: the axial load for an L10 life of one million revolutions.",
    )
    static_rating: float | None = column("force", "Static load rating C0a.")
    c7_rating_factor: float | None = column(
        "number", "Factor on the dynamic load rating for accuracy class 7 and coarser."
    )
    permitted_load: float | None = column("force", "Maximum axial load that the maker permits.")
    dn_limit: float | None = column(
        "number", "DN limit: the maximum of pitch diameter in mm times speed in rpm."
    )
    max_rpm: float | None = column("rpm", "Maximum speed, if the maker states one.")
    stiffness: float | None = column("stiffness", "Axial stiffness (rigidity) of the ball contact.")
    stiffness_load: float | None = column(
        "percent",
        "Load at which the stiffness is stated, as a percentage of the dynamic load rating.",
    )
    stiffness_basis: str = column(
        "text",
        "Whether the stiffness is stated at a preload or at an axial load.",
        choices=("preload", "axial"),
    )
    preload: float | None = column(
        "percent", "Standard preload of the nut, as a percentage of the dynamic load rating."
    )
    min_drag_torque: float | None = column(
        "torque", "Minimum drag torque of the preloaded nut, if the maker states one."
    )
    max_drag_torque: float | None = column(
        "torque", "Maximum drag torque of the preloaded nut, if the maker states one."
    )
    clearance: float | None = column(
        "length", "Maximum axial play (backlash) as delivered.", least=0
    )
    inertia: float | None = column(
        "inertia", "Moment of inertia of the rotating parts of a rotary nut."
    )
    material: str = column("text", "Material of a lead screw nut, such as bronze, brass or POM.")
    permitted_pressure: float | None = column(
        "pressure", "Permissible surface pressure of a lead screw nut in motion."
    )
    permitted_static_pressure: float | None = column(
        "pressure", "Permissible surface pressure of a lead screw nut at rest."
    )
    max_sliding_speed: float | None = column(
        "speed", "Permissible sliding speed on the flanks of a lead screw nut."
    )
    bearing_area: float | None = column("area", "Load-bearing flank area of a lead screw nut.")

    # Body
    body: str = column(
        "text",
        "Shape of the nut. If it is empty, the shape follows from the dimensions.",
        choices=BODIES,
    )
    body_diameter: float | None = column(
        "length", "Diameter of the nut body, which fits the housing bore."
    )
    length: float | None = column("length", "Overall length, with flange and nose.")
    pilot_length: float | None = column(
        "length", "Length of the pilot (centring diameter) next to the flange."
    )
    relief_diameter: float | None = column("length", "Body diameter beyond the pilot.")
    nose_length: float | None = column(
        "length", "Length of the nose that projects in front of the flange."
    )
    nose_diameter: float | None = column("length", "Diameter of the nose.")
    nose_thread: str = column("text", "Mounting thread of a threaded nose, such as M30x1.5.")
    port_thread: str = column("text", "Lubrication port: a thread such as M6, or a bore in mm.")
    port_position: float | None = column(
        "length", "Distance from the front face to the lubrication port."
    )
    port_angle: float | None = column(
        "angle",
        "Angle of a lubrication port in the flange's rim, measured like those of the holes.",
        least=0,
        most=360,
    )
    tube_height: float | None = column(
        "length", "Distance from the axis to the top of return tubes that project from the body."
    )
    tube_width: float | None = column("length", "Width across the return tubes.")
    tube_radius: float | None = column(
        "length", "Greatest distance of the return tubes from the axis."
    )

    # Flange
    flange_diameter: float | None = column("length", "Outer diameter of the flange.")
    flange_thickness: float | None = column("length", "Thickness of the flange.")
    flange_form: str = column(
        "text",
        "Flange form: A is round, B has two flats and C has one flat.",
        choices=("A", "B", "C"),
    )
    flat_width: float | None = column(
        "length", "Width across the flats: twice the distance from the axis to a flat."
    )
    bolt_circle: float | None = column(
        "length", "Bolt circle diameter (PCD) of the mounting holes."
    )
    hole_diameter: float | None = column("length", "Diameter of the mounting holes.")
    hole_pattern: str = column("text", "DIN 69051-5 hole pattern.", choices=("1", "2"))
    hole_count: int | None = column(
        "count", "Number of mounting holes, if no DIN pattern applies.", most=24
    )
    hole_angle: float | None = column(
        "angle",
        "Angle of the first hole from the centre line parallel to the flats.",
        least=0,
        most=180,
    )
    hole_angles: tuple[float, ...] = column(
        "angles",
        "Angle of every hole, for a layout that hole_count and hole_angle cannot describe.",
        least=-360,
        most=360,
    )
    hole_evidence: str = column("text", "What the number and angles of the holes are based on.")
    counterbore_diameter: float | None = column(
        "length", "Counterbore diameter of the mounting holes."
    )
    counterbore_depth: float | None = column("length", "Depth of the counterbore.")

    # Other bodies
    keyway_width: float | None = column("length", "Width of a cylinder nut's keyway.")
    keyway_depth: float | None = column("length", "Depth of the keyway.")
    keyway_length: float | None = column("length", "Length of the keyway.")
    keyway_position: float | None = column("length", "Distance from the front face to the keyway.")
    across_flats: float | None = column("length", "Width across the flats of a hexagon nut.")
    block_width: float | None = column("length", "Width of a block nut.")
    block_height: float | None = column("length", "Height of a block nut.")
    axis_height: float | None = column(
        "length", "Centre height of a block nut: the distance from its mounting face to the axis."
    )
    hole_pitch_across: float | None = column(
        "length", "Hole spacing of a block nut across the axis."
    )
    hole_pitch_along: float | None = column("length", "Hole spacing of a block nut along the axis.")
    mounting_thread: str = column("text", "Thread of the tapped mounting holes, such as M8.")
    mounting_depth: float | None = column("length", "Depth of the tapped holes.")

    @property
    def shaft_diameter(self) -> float:
        return self.outer_diameter or self.nominal_diameter

    @property
    def is_trapezoidal(self) -> bool:
        return self.kind == "trapezoidal"


def extra_number(nut: Nut, column: str, scale: float = 1.0) -> float | None:
    """A user's catalogue may hold anything in a column that is not one of ours."""
    try:
        value = next(float(text) for name, text in nut.extra if name == column)
    except (StopIteration, ValueError):
        return None
    return value * scale if 0 < value < math.inf else None
