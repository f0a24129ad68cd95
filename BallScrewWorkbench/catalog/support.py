"""A support unit together with the shaft end that it needs."""

from dataclasses import dataclass
from typing import ClassVar

from ..parsing.schema import described
from .part import Part, column

# A flange unit is centred by its spigot. A hub is a flange that bolts on with its flat back, a
# clamp is a hub screwed onto a shaft that stands still, and a bearing comes without a housing.
SUPPORT_BODIES = ("block", "flange", "hub", "clamp", "bearing")


@dataclass(frozen=True, kw_only=True)
class Support(Part):
    category: ClassVar[str] = "support"

    role: str = described("text", "A fixed unit takes axial load.", choices=("fixed", "supported"))
    bore: float = described("length", "Diameter of the bearing's journal.", above=0)
    bearing: str = column("text", "The bearing inside.")
    screw_diameters: tuple[float, ...] = column("lengths", "Screw sizes that the maker names.")
    nut_models: tuple[str, ...] = column("names", "Finished screws that the maker names.")
    partner: str = column("text", "The supported unit that goes with a fixed one.")
    dynamic_rating: float | None = column("force", "Axial if fixed, else radial.")
    static_rating: float | None = column("force", "Axial if fixed, else radial.")
    permitted_load: float | None = column("force", "Static axial load that the maker allows.")
    stiffness: float | None = column("stiffness", "Axial stiffness of a fixed unit.")
    rolling_elements: str = column("text", "Sets the life exponent.", choices=("balls", "rollers"))

    # Housing
    body: str = column("text", "Shape of the unit.", choices=SUPPORT_BODIES)
    length: float | None = column("length", "Length of the housing, without lid and lock nut.")
    hole_diameter: float | None = column("length", "Diameter of the mounting holes.")
    counterbore_diameter: float | None = column("length", "Counterbore of the mounting holes.")
    counterbore_depth: float | None = column("length", "Depth of that counterbore.")

    # Block
    width: float | None = column("length", "Width of a block.")
    height: float | None = column("length", "Height of a block.")
    axis_height: float | None = column("length", "From a block's base to the axis.")
    centre_width: float | None = column("length", "Width of a block's raised centre.")
    side_height: float | None = column("length", "Height of a block beside its centre.")
    hole_pitch_across: float | None = column("length", "Hole spacing across the axis.")
    first_hole: float | None = column("length", "From the screw-side face to the first bolts.")
    hole_pitch_along: float | None = column("length", "From the first bolts to the second.")
    face_hole_diameter: float | None = column("length", "Diameter of a block's four axial holes.")
    face_hole_pitch: float | None = column("length", "From the axis down to the lower two.")
    lid_thickness: float | None = column("length", "How far the lid stands out of a block.")

    # Flange
    flange_diameter: float | None = column("length", "Diameter over the flange.")
    flange_thickness: float | None = column("length", "Thickness of the flange.")
    flat_width: float | None = column("length", "Width across a square flange's flats.")
    spigot_diameter: float | None = column("length", "Diameter of the spigot or hub.")
    bolt_circle: float | None = column("length", "Diameter through the flange's holes.")
    hole_count: int | None = column("count", "Flange holes, the first at 45°.", most=24)

    # Inside
    bearing_diameter: float | None = column("length", "Outer diameter of the bearing.")
    bearing_width: float | None = column("length", "Width of the bearing, or of the pair.")
    bearing_inset: float | None = column(
        "length", "From the screw-side face to the bearing, in mounting A; else centred.", least=0
    )
    lip_diameter: float | None = column("length", "Bore of a hub behind its bearing.")
    spacer_length: float | None = column("length", "Length of the spacer each side of the bearing.")
    lock_nut: str = column("text", "The lock nut of a fixed unit.")
    circlip: str = column("text", "The circlip of a supported unit.")

    # Shaft end
    end_form: str = column("text", "The maker's letter for the shaft end.")
    journal_fit: str = column("text", "Tolerance class of the journal, such as h5.")
    end_length: float | None = column("length", "From the shoulder to the stub or the tip.")
    lock_thread: str = column("text", "Thread for the lock nut, such as M12x1.")
    lock_thread_length: float | None = column("length", "Length of that thread.")
    stub_diameter: float | None = column("length", "Diameter of the drive stub.")
    stub_length: float | None = column("length", "Length of the drive stub.")
    keyway_width: float | None = column("length", "Width of the stub's keyway.")
    keyway_depth: float | None = column("length", "Depth of that keyway.")
    keyway_length: float | None = column("length", "Length of that keyway.")
    stub_flat_width: float | None = column("length", "From a flat to the stub's opposite side.")
    stub_flat_length: float | None = column("length", "Length of the stub's flats.")
    wrench_sizes: tuple[float, ...] = column("lengths", "Wrench flats, for each screw diameter.")
    wrench_offsets: tuple[float, ...] = column("lengths", "From the shoulder to those flats.")
    wrench_lengths: tuple[float, ...] = column("lengths", "Lengths of those flats.")
    groove_diameter: float | None = column("length", "Diameter of the circlip's groove.")
    groove_width: float | None = column("length", "Width of that groove.")
    groove_position: float | None = column("length", "From the shoulder to its outer flank.")

    @property
    def is_fixed(self) -> bool:
        return self.role == "fixed"
