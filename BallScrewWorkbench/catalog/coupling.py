"""A flexible coupling between the motor's shaft and the drive stub."""

from dataclasses import dataclass
from typing import ClassVar

from ..parsing.schema import described
from .part import Part, column

BORE_TOLERANCE = 0.02


@dataclass(frozen=True, kw_only=True)
class Coupling(Part):
    category: ClassVar[str] = "coupling"
    recognised_by = ("max_bore",)
    smaller_than = (
        ("max_bore", "outer_diameter"),
        ("motor_bore", "outer_diameter"),
        ("screw_bore", "outer_diameter"),
        ("hub_length", "length"),
    )

    rated_torque: float = described("torque", "Rated torque, for continuous duty.", above=0)
    peak_torque: float | None = column("torque", "Maximum torque, for a rare overload.")
    element: str = column(
        "text", "Type of flexible element.", choices=("jaw", "bellows", "beam", "disc", "oldham")
    )
    outer_diameter: float | None = column("length", "Outer diameter.")
    length: float | None = column("length", "Overall length.")
    hub_length: float | None = column("length", "Length of the bore in each hub.")
    min_bore: float | None = column("length", "Smallest bore that is offered.")
    max_bore: float | None = column("length", "Largest bore that is offered.")
    motor_bore: float | None = column(
        "length", "Bore on the motor side. If it is empty, it is ordered to suit the shaft."
    )
    screw_bore: float | None = column(
        "length", "Bore on the screw side. If it is empty, it is ordered to suit the stub."
    )
    torsional_stiffness: float | None = column("torsional_stiffness", "Torsional stiffness.")
    inertia: float | None = column("inertia", "Moment of inertia of the whole coupling.")
    axial_misalignment: float | None = column(
        "length", "Permissible axial misalignment, in the direction that allows less."
    )
    radial_misalignment: float | None = column("length", "Permissible radial (parallel) offset.")
    angular_misalignment: float | None = column(
        "angle", "Permissible angle between the shafts.", most=45
    )

    def takes(self, shaft: float) -> bool:
        """Whether it comes with a bore of this size, as far as is known."""
        return (self.min_bore or 0.0) <= shaft <= (self.max_bore or shaft)

    def joins(self, motor_shaft: float | None, stub: float | None) -> bool:
        """Whether each hub takes its shaft. A shaft that is not known counts as taken."""
        return all(
            abs(bore - shaft) <= BORE_TOLERANCE if bore else self.takes(shaft)
            for bore, shaft in ((self.motor_bore, motor_shaft), (self.screw_bore, stub))
            if shaft
        )
