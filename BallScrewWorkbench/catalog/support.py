"""A support unit together with the shaft end that it needs."""

from dataclasses import dataclass
from typing import ClassVar

from ..parsing.schema import described
from .part import Part, column

# A flange unit is centred by its spigot. A hub is a flange that bolts on with its flat back, a
# clamp is a hub screwed onto a shaft that stands still, and a bearing comes without a housing.
# A bracket is a block that carries the motor too.
SUPPORT_BODIES = ("block", "flange", "hub", "clamp", "bearing", "bracket")
BRACKET_COLUMNS = (
    "motor_distance", "motor_plate_thickness", "motor_plate_height", "motor_pilot",
    "motor_hole_square", "motor_thread", "inner_width", "cover_width", "cover_thickness",
)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Support(Part):
    category: ClassVar[str] = "support"
    recognised_by = ("bore", "role")
    smaller_than = ()

    role: str = described(
        "text",
        "Fixed side or supported (floating) side. Only a fixed unit takes axial load.",
        choices=("fixed", "supported"),
    )
    bore: float = described(
        "length", "Bearing bore, which is the diameter of the journal.", above=0
    )
    bearing: str = column("text", "Designation of the bearing.")
    screw_diameters: tuple[float, ...] = column(
        "lengths", "Screw diameters that the maker lists for this unit."
    )
    least_screw_diameter: float | None = column(
        "length", "Minimum outer diameter of the screw, if the maker states one."
    )
    nut_models: tuple[str, ...] = column(
        "names", "Finished-end screws that the maker lists for this part."
    )
    partner: str = column("text", "The supported unit that goes with a fixed one.")
    dynamic_rating: float | None = column(
        "force", "Dynamic load rating: axial for a fixed unit, radial for a supported unit."
    )
    static_rating: float | None = column(
        "force", "Static load rating: axial for a fixed unit, radial for a supported unit."
    )
    permitted_load: float | None = column(
        "force", "Maximum static axial load that the maker permits."
    )
    stiffness: float | None = column("stiffness", "Axial stiffness of a fixed unit.")
    max_rpm: float | None = column("rpm", "Maximum speed, if the maker states one.")
    rolling_elements: str = column(
        "text",
        "Type of rolling element, which sets the exponent of the life equation.",
        choices=("balls", "rollers"),
    )

    # Housing
    body: str = column("text", "Shape of the unit.", choices=SUPPORT_BODIES)
    length: float | None = column("length", "Length of the housing, without lid and lock nut.")
    hole_diameter: float | None = column("length", "Diameter of the mounting holes.")
    counterbore_diameter: float | None = column(
        "length", "Counterbore diameter of the mounting holes."
    )
    counterbore_depth: float | None = column("length", "Depth of the counterbore.")

    # Block
    width: float | None = column("length", "Width of a block.")
    height: float | None = column("length", "Height of a block.")
    axis_height: float | None = column(
        "length", "Centre height of a block: the distance from its base to the axis."
    )
    centre_width: float | None = column("length", "Width of a block's raised centre.")
    side_height: float | None = column("length", "Height of a block beside its centre.")
    hole_pitch_across: float | None = column("length", "Hole spacing across the axis.")
    first_hole: float | None = column(
        "length", "Distance from the screw-side face to the first row of bolts."
    )
    hole_pitch_along: float | None = column("length", "Distance between the two rows of bolts.")
    face_hole_diameter: float | None = column("length", "Diameter of a block's four axial holes.")
    face_hole_pitch: float | None = column(
        "length", "Distance from the axis down to the two lower axial holes."
    )
    lid_thickness: float | None = column(
        "length", "Distance by which the lid (bearing cover) projects from a block."
    )

    # Flange
    flange_diameter: float | None = column("length", "Outer diameter of the flange.")
    flange_thickness: float | None = column("length", "Thickness of the flange.")
    flat_width: float | None = column("length", "Width across a square flange's flats.")
    spigot_diameter: float | None = column("length", "Diameter of the spigot or hub.")
    bolt_circle: float | None = column("length", "Bolt circle diameter (PCD) of the flange holes.")
    hole_count: int | None = column(
        "count", "Number of flange holes. The first is at 45°.", most=24
    )

    # Bracket
    motor_distance: float | None = column(
        "length", "Distance from a bracket's screw-side face to the motor's mounting face."
    )
    motor_plate_thickness: float | None = column("length", "Thickness of the motor plate.")
    motor_plate_height: float | None = column(
        "length", "Height of the motor plate, which is centred on the axis."
    )
    motor_pilot: float | None = column("length", "Bore for the motor's pilot.")
    motor_hole_square: float | None = column("length", "Side of the square of the motor's holes.")
    motor_thread: str = column("text", "Thread of the holes for the motor, such as M4.")
    inner_width: float | None = column("length", "Room for the coupling between the walls.")
    cover_width: float | None = column("length", "Width of the square cover on the screw side.")
    cover_thickness: float | None = column(
        "length", "Thickness of that cover, which counts in the length of the housing."
    )

    # Inside
    bearing_diameter: float | None = column("length", "Outer diameter of the bearing.")
    bearing_width: float | None = column("length", "Width of the bearing, or of the pair.")
    bearing_inset: float | None = column(
        "length",
        "Distance from the screw-side face to the bearing, in mounting A. If it is empty, the "
        "bearing is centred.",
        least=0,
    )
    lip_diameter: float | None = column("length", "Bore of a hub behind its bearing.")
    spacer_length: float | None = column(
        "length", "Length of the spacer on each side of the bearing."
    )
    lock_nut: str = column("text", "The lock nut of a fixed unit.")
    circlip: str = column("text", "The circlip of a supported unit.")

    # Shaft end
    end_form: str = column("text", "The maker's letter for the shaft end.")
    journal_fit: str = column("text", "Tolerance class of the journal, such as h5.")
    end_length: float | None = column(
        "length", "Distance from the shoulder to the drive stub, or to the tip if there is no stub."
    )
    lock_thread: str = column("text", "Thread for the lock nut, such as M12x1.")
    lock_thread_length: float | None = column("length", "Length of the lock nut thread.")
    stub_diameter: float | None = column("length", "Diameter of the drive stub.")
    stub_length: float | None = column("length", "Length of the drive stub.")
    keyway_width: float | None = column("length", "Width of the stub's keyway.")
    keyway_depth: float | None = column("length", "Depth of the keyway.")
    keyway_length: float | None = column("length", "Length of the keyway.")
    stub_flat_width: float | None = column(
        "length", "Distance from a flat to the opposite side of the stub."
    )
    stub_flat_length: float | None = column("length", "Length of the stub's flats.")
    wrench_sizes: tuple[float, ...] = column(
        "lengths", "Width across the wrench flats, for each screw diameter."
    )
    wrench_offsets: tuple[float, ...] = column(
        "lengths", "Distance from the shoulder to the wrench flats."
    )
    wrench_lengths: tuple[float, ...] = column("lengths", "Lengths of the wrench flats.")
    groove_diameter: float | None = column("length", "Diameter of the circlip's groove.")
    groove_width: float | None = column("length", "Width of the circlip groove.")
    groove_position: float | None = column(
        "length", "Distance from the shoulder to the outer flank of the circlip groove."
    )

    @property
    def is_fixed(self) -> bool:
        return self.role == "fixed"

    @property
    def carries_motor(self) -> bool:
        return self.body == "bracket"
