"""What the material of a lead screw nut can bear."""

from typing import NamedTuple

from ...catalog.names import name_key
from ...catalog.nut import Nut

# All from ATLANTA's selection table on page H-7, its notes, and the formulas that follow it.
STATIC_PRESSURE = 30.0  # N/mm², note 6
# Maximum pressure in motion, in N/mm², and maximum sliding speed, in m/min. No speed is printed
# for cast iron, so we take the 60 of note 8.
MATERIALS = {"CuSn7ZnPb": (5.0, 60.0), "CuSn12": (10.0, 80.0), "GG25": (15.0, 60.0)}
STEEL = "steel"
_GRADES = {name_key(grade): grade for grade in MATERIALS} | {
    "bronze": "CuSn7ZnPb",  # the weaker of the two
    "rg7": "CuSn7ZnPb",
    "castiron": "GG25",
    "9smnpb28": STEEL,
    "steel": STEEL,
}
_METRES_PER_MINUTE = 0.06  # in 1 mm/s


class Limits(NamedTuple):
    pressure: float | None  # N/mm²
    static_pressure: float | None
    speed: float | None  # m/min


def grade_of(nut: Nut) -> str:
    """Empty for a material that no source covers, such as brass or POM."""
    return _GRADES.get(name_key(nut.material), "")


def limits_of(nut: Nut) -> Limits:
    """The nut's own go before its material's. What it bears in motion, it bears at rest."""
    grade = grade_of(nut)
    pressure, speed = MATERIALS.get(grade, (None, None))
    return Limits(
        nut.permitted_pressure or pressure,
        nut.permitted_static_pressure or (STATIC_PRESSURE if grade else nut.permitted_pressure),
        nut.max_sliding_speed * _METRES_PER_MINUTE if nut.max_sliding_speed else speed,
    )
