"""Where things lie along a support unit's own Z axis, which points at the screw."""

from dataclasses import dataclass

from ...catalog.support import Support

CLAMPED_TOLERANCE = 0.05  # a fixed bearing sits on its shoulder; this forgives rounding
LIP_LENGTH = 2.0


@dataclass(frozen=True)
class Seat:
    face: float  # the housing's screw-side face
    back: float  # its other face
    bearing_front: float
    bearing_back: float
    shoulder: float  # of the shaft
    tolerance: float  # how far the housing may stand from here, either way

    @property
    def bearing(self) -> float:
        return (self.bearing_front + self.bearing_back) / 2

    @property
    def bearing_width(self) -> float:
        return self.bearing_front - self.bearing_back

    @property
    def bearing_depth(self) -> float:
        """From the shoulder to the bearing's centre."""
        return self.shoulder - self.bearing


def seat_of(unit: Support, mounting: str = "A") -> Seat:
    """The origin is a flange's seat, or else the screw-side face."""
    if unit.body == "clamp":
        width = unit.length or unit.bore
    else:
        width = unit.bearing_width or unit.bore * (1.5 if unit.is_fixed else 0.75)
    length = max(unit.length or width, width)
    inset = (length - width) / 2 if unit.bearing_inset is None else unit.bearing_inset
    if unit.bearing_inset is None and not unit.is_fixed and inset >= 1:
        # A floating bearing may stand off centre: its shoulder is whole millimetres from the bolts.
        inset -= (inset - (length / 2 if unit.body == "block" else length)) % 1
    face = 0.0
    if unit.body == "flange":
        flange = unit.flange_thickness or length
        face = length - flange
        if mounting == "B":
            face, inset = flange, length - width - inset
    elif unit.body in ("hub", "clamp"):
        face = length
    slide = min(inset, length - width - inset - (LIP_LENGTH if unit.lip_diameter else 0.0))
    front = face - inset
    return Seat(
        face=face,
        back=face - length,
        bearing_front=front,
        bearing_back=front - width,
        shoulder=front + (unit.spacer_length or 0.0),
        tolerance=CLAMPED_TOLERANCE if unit.is_fixed else max(slide, CLAMPED_TOLERANCE),
    )
