"""The flanges of DIN 69051-5, with what their mounting bolts carry.

The source is the table "Nut dimensions with DIN flange" in Thomson's Precision Ball Screws, for
nominal diameters of 16 to 200 mm. Its D1 is the body diameter, D4 the bolt circle, D6 the flange
diameter, L7 the flange thickness and L8 the width across the flats. It prints the loads in kN.
"""

from dataclasses import dataclass
from functools import cache

from .nut import Nut
from .tables import table

HOLE_TOLERANCE = (
    0.25  # mm, our own allowance. Sellers drill 6.7 or 6.8 for 6.6: the bolt is the same
)


@dataclass(frozen=True, kw_only=True)
class DinFlange:
    """One row of the table, in mm, N and N·m."""

    nominal_diameter: float
    leads: str  # the leads that it is meant for, such as ≤5
    heavy: bool
    body_diameter: float
    flange_diameter: float
    flange_thickness: float
    flat_width: float
    bolt_circle: float
    hole_diameter: float
    hole_pattern: str
    bolt: str  # such as M6
    dynamic_bolt_load: float  # maximum axial load on all bolts together
    static_bolt_load: float
    tightening_torque: float  # of each bolt
    source: str

    @property
    def bolt_count(self) -> int:
        return 6 if self.hole_pattern == "1" else 8

    def is_meant_for(self, lead: float) -> bool:
        relation, limit = self.leads[0], float(self.leads[1:])
        if lead == limit:
            return relation in "≤≥"
        return relation in ("<≤" if lead < limit else ">≥")


@cache
def din_flanges() -> tuple[DinFlange, ...]:
    return tuple(
        DinFlange(
            nominal_diameter=float(row["nominal_diameter"]),
            leads=row["leads"],
            heavy=row["heavy"] == "yes",
            body_diameter=float(row["body_diameter"]),
            flange_diameter=float(row["flange_diameter"]),
            flange_thickness=float(row["flange_thickness"]),
            flat_width=float(row["flat_width"]),
            bolt_circle=float(row["bolt_circle"]),
            hole_diameter=float(row["hole_diameter"]),
            hole_pattern=row["hole_pattern"],
            bolt=row["bolt"],
            dynamic_bolt_load=float(row["dynamic_bolt_load [kN]"]) * 1000,
            static_bolt_load=float(row["static_bolt_load [kN]"]) * 1000,
            tightening_torque=float(row["tightening_torque"]),
            source=row["source"],
        )
        for row in table("thomson/tables/din-flanges")
    )


def din_flange_of(nut: Nut) -> DinFlange | None:
    """The flange that the nut mounts like: same body, rim, bolt circle, holes and pattern.

    Thickness and flats may differ. Rows that mount alike have the same bolts; of those, the one
    for the nut's size is returned.
    """
    return min(
        (flange for flange in din_flanges() if _mounts_like(nut, flange)),
        key=lambda flange: (
            abs(flange.nominal_diameter - nut.nominal_diameter),
            not flange.is_meant_for(nut.lead),
        ),
        default=None,
    )


def _mounts_like(nut: Nut, flange: DinFlange) -> bool:
    return (
        nut.bolt_circle == flange.bolt_circle
        and nut.body_diameter == flange.body_diameter
        and nut.flange_diameter == flange.flange_diameter
        and nut.hole_pattern == flange.hole_pattern
        and nut.hole_diameter is not None
        and abs(nut.hole_diameter - flange.hole_diameter) <= HOLE_TOLERANCE
    )
