"""How far a nut reaches along its own Z axis, which points from the flange along the body."""

from dataclasses import dataclass

from ...catalog.nut import Nut
from ...catalog.options import fitted_length
from ..design import Design


@dataclass(frozen=True)
class NutExtent:
    front: float  # the bare nut's end at the flange or nose; the seat is at zero
    back: float
    added: float  # by wipers and lubricator, at each end
    assumed: bool  # no source gives the length

    @property
    def length(self) -> float:
        return self.back - self.front + 2 * self.added

    @property
    def centre(self) -> float:
        return (self.front + self.back) / 2


def body_of(nut: Nut) -> str:
    """The nut's shape: as named, or as its sizes suggest."""
    if nut.body:
        return nut.body
    if nut.flange_diameter:
        return "flange"
    if nut.block_width:
        return "block"
    if nut.across_flats:
        return "hexagon"
    return "threaded" if nut.nose_thread else "cylinder"


def has_flange(nut: Nut) -> bool:
    return body_of(nut) in ("flange", "double", "rotary") and bool(
        nut.flange_diameter and nut.flange_thickness
    )


def assumed_length(nut: Nut) -> float:
    """Longer than most single nuts of the size, so that the stroke is on the safe side."""
    return float(round(2 * nut.nominal_diameter + 2.5 * nut.lead))


def nut_extent(design: Design) -> NutExtent:
    nut, screw = design.chosen_nut, design.screw
    bare = nut.length or assumed_length(nut)
    fitted = fitted_length(nut, screw.wiper, screw.lubricator) or bare
    front = 0.0
    if has_flange(nut):
        front = (nut.nose_length or 0.0) + (nut.flange_thickness or 0.0)
    elif body_of(nut) == "threaded":
        front = nut.nose_length or 0.0
    return NutExtent(-front, bare - front, max(fitted - bare, 0.0) / 2, nut.length is None)
