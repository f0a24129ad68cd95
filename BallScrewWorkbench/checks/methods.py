"""The constants and choices in which the makers' calculations differ.

Throughout the checks, a maker's name refers to its catalogue:
- THK: Ball Screws general catalogue, German edition, part A15, by formula and table number.
- Thomson: Precision Ball Screws, by heading. Its "Technical calculation" starts on page 18.
- WMH Herion: Ball Screws, by the numbered sections of "Ball Screws - Calculation".
- ATLANTA: the catalogue's part H, on threaded spindles, by page.
- HIWIN: Ballscrews Technical Information S99TE20-1610, by formula (M1 to M41), and Ballscrews &
  Accessories BS-08 (F 3.1 to F 3.38).
"""

import math
from dataclasses import dataclass, field, replace
from typing import Literal

from ..catalog.nut import Nut
from ..design.densities import STEEL_DENSITY
from ..i18n import translatable

# How the two ends of a free length are held.
EndCase = Literal["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"]
Diameter = Literal["root", "mean", "nominal"]

MODULUS = 206_000.0  # N/mm²: THK, formulas (5) and (7)
DENSITY = STEEL_DENSITY
EXPANSION = 12e-6  # 1/K: THK, formula (42)
GRAVITY = 9.807  # m/s²

_CASES: tuple[EndCase, ...] = (
    "fixed-free", "supported-supported", "fixed-supported", "fixed-fixed",
)  # fmt: skip


def _by_case(scale: float, *factors: float) -> dict[EndCase, float]:
    return {case: scale * factor for case, factor in zip(_CASES, factors, strict=True)}


# The first eigenvalue of a uniform beam, squared: λ1 in THK's formula (7), to one more digit.
_WHIRL = (1.8751**2, math.pi**2, 3.9266**2, 4.7300**2)
_WHIRL_RPM = 30 / math.pi * math.sqrt(MODULUS * 1e3 / DENSITY) / 4
_EULER_LOAD = math.pi**3 * MODULUS / 64


@dataclass(frozen=True, kw_only=True)
class Method:
    """The defaults are `standard`. A maker's method keeps them where its catalogue is silent."""

    title: str

    # Critical speed = factor · d / L², buckling load = factor · d⁴ / L²; each times its share.
    beam_model: bool = False
    diameter: Diameter = "root"
    speed_factors: dict[EndCase, float] = field(
        default_factory=lambda: _by_case(_WHIRL_RPM, *_WHIRL)
    )
    speed_share: float = 0.8  # all the catalogues agree
    buckling_factors: dict[EndCase, float] = field(
        default_factory=lambda: _by_case(_EULER_LOAD, 0.25, 1, 2.0457, 4)  # Euler's four cases
    )
    buckling_share: float = 0.5  # THK, formula (5)
    slender_buckling_share: float | None = None  # where the safety rises with the length
    buckles_over_span: bool = False  # from bearing to bearing, whatever holds the nut
    dynamic_rating_caps_buckling: bool = False
    limits_nut_speed: bool = True

    # Life
    directions: Literal["combined", "worse", "alike"] = "combined"
    counts_preload: bool = True
    factors_preload: bool = True  # whether the load factor multiplies the preload's part too
    adds_preload: bool = False  # to the mean load, in a nut without two halves; see `for_nut`
    weighs_by_time: bool = False  # else by revolutions
    rating_bonus: float = 1.0
    load_factor_by_speed: bool = True  # where the design gives none; else it is 1

    # Torque
    efficiency: Literal["capped", "flat", "practical", "theoretical"] = "capped"
    reverse_efficiency: float | None = None
    bearing_efficiency: float = 1.0
    mass_as_inertia: bool = False  # else the force that accelerates it passes through the thread

    # Stiffness
    stiffness_diameter: Diameter | None = None  # None: the stepped shaft
    modulus: float = MODULUS
    nut_stiffness_share: float = 0.8  # THK, formulas (39) and (40)
    # The shares of the dynamic rating that the printed stiffness stands for, with a preload and
    # without one. None: the nut's row says at which load it is stated.
    stiffness_stated_at: tuple[float, float] | None = None

    def for_nut(self, nut: Nut) -> "Method":
        """A nut that is preloaded as made has two halves, which share the load."""
        has_halves = nut.body == "double" or nut.preload
        return replace(self, adds_preload=False) if self.adds_preload and has_halves else self


METHODS = {
    "standard": Method(title=translatable("Standard"), beam_model=True, factors_preload=False),
    "thk": Method(
        title="THK",
        # λ2 of formula (7) and η2 of formula (5), which include the safety factors. THK prints
        # no η2 for supported-supported; 5 follows from Euler's case.
        speed_factors=_by_case(1e7 / 0.8, 3.4, 9.7, 15.1, 21.9),
        buckling_factors=_by_case(1e4 / 0.5, 1.3, 5, 10, 20),
        directions="worse",
        counts_preload=False,
        efficiency="flat",
        mass_as_inertia=True,
        stiffness_diameter="root",
    ),
    "thomson": Method(
        title="Thomson",
        diameter="mean",
        # "Speed" and "Buckling". Their examples give 1.56 and 2 for fixed-supported; the other
        # factors are those of beam theory.
        speed_factors=_by_case(1.2e8, 0.356, 1, 1.56, 2.27),
        buckling_factors=_by_case(1.017e5, 0.25, 1, 2, 4),
        buckling_share=0.8,
        directions="alike",
        counts_preload=False,
        load_factor_by_speed=False,
        efficiency="practical",
        stiffness_diameter="mean",
        modulus=210_000.0,  # "Rigidity"
        nut_stiffness_share=1.0,
    ),
    "herion": Method(
        title="WMH Herion",
        diameter="nominal",
        # Sections 5 and 6, with fn and fv from page E 26. Section 5 misprints 10⁷ as 11 · 10⁷.
        speed_factors=_by_case(1e7, 3.5, 10, 15, 22),
        buckling_factors=_by_case(math.pi**3 * 500, 1 / 4, 1, 1 / 0.5, 1 / 0.25),
        buckling_share=0.33,
        buckles_over_span=True,
        rating_bonus=1.25,  # fm in section 2
        load_factor_by_speed=False,
    ),
    "atlanta": Method(
        title="ATLANTA",
        buckling_share=1 / 3,  # page H-13: a safety factor of 3 to 6
        slender_buckling_share=1 / 6,
        dynamic_rating_caps_buckling=True,
        limits_nut_speed=False,
        directions="alike",
        counts_preload=False,
        weighs_by_time=True,
        load_factor_by_speed=False,
        efficiency="flat",
        reverse_efficiency=0.7,  # the ball screw formulas, from page H-10
        bearing_efficiency=0.9,  # as in both of its selection examples
    ),
    "hiwin": Method(
        title="HIWIN",
        speed_factors=_by_case(2.71e8, 0.157, 0.441, 0.689, 1),  # M31
        buckling_factors=_by_case(40_720 * GRAVITY, 0.0625, 0.25, 0.5, 1),  # M29, in kgf
        adds_preload=True,  # M12. Two halves follow F 3.7, which is the default.
        efficiency="theoretical",
        stiffness_diameter="root",
        modulus=210_000.0,  # what the factor 16.8 of M37 stands for
        stiffness_stated_at=(0.1, 0.28),  # M38 and M39
    ),
}


def end_case(one: str, other: str) -> EndCase | None:
    """The case of two end conditions in either order; None where they cannot hold a shaft."""
    names = (f"{one}-{other}", f"{other}-{one}")
    return next((case for case in _CASES if case in names), None)


def class_grade(accuracy: str) -> int:
    """The number of an accuracy class, which means about the same in JIS and ISO."""
    return int(accuracy[1:])
