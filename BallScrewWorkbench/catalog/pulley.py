"""A timing belt pulley with a hub on one side."""

import math
from dataclasses import dataclass
from typing import ClassVar

from ..parsing.schema import described
from .part import Part, column


@dataclass(frozen=True, kw_only=True)
class Pulley(Part):
    category: ClassVar[str] = "pulley"
    recognised_by = ("teeth",)
    smaller_than = (
        ("belt_width", "face_width"),
        ("outer_diameter", "flange_diameter"),
        ("min_bore", "hub_diameter"),
    )

    teeth: int = described("count", "Number of teeth.", least=6, most=1000)
    belt_pitch: float = described("length", "Pitch of the belt.", above=0, most=50)
    belt_width: float = described("length", "Width of the belt that it takes.", above=0)
    profile: str = column("text", "Tooth profile of the belt, such as HTD 5M or GT2.")
    outer_diameter: float | None = column("length", "Diameter over the teeth.")
    flange_diameter: float | None = column("length", "Diameter of the flanges, if it has any.")
    hub_diameter: float | None = column("length", "Diameter of the hub.")
    face_width: float | None = column("length", "Width of the toothed part, with its flanges.")
    length: float | None = column("length", "Overall length, with the hub.")
    min_bore: float | None = column("length", "Stock (pilot) bore, which is the smallest bore.")
    max_bore: float | None = column("length", "Largest bore that the maker permits.")
    inertia: float | None = column("inertia", "Moment of inertia.")

    @property
    def pitch_diameter(self) -> float:
        return self.teeth * self.belt_pitch / math.pi

    @property
    def rim_diameter(self) -> float:
        """Its largest."""
        return self.flange_diameter or self.outer_diameter or self.pitch_diameter

    def shares_belt_with(self, other: "Pulley") -> bool:
        profiles = {self.profile.casefold(), other.profile.casefold()} - {""}
        return (self.belt_pitch, self.belt_width) == (other.belt_pitch, other.belt_width) and len(
            profiles
        ) < 2
