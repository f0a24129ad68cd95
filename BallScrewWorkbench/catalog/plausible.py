"""Refuses a user's part whose numbers cannot be true, as after a wrong unit or a shifted cell."""

import math
from collections.abc import Callable

from ..errors import InputError
from ..i18n import tr
from ..parsing.faults import Faults
from ..parsing.torque_curves import read_curves
from .coupling import Coupling
from .motor import MotorModel, read_frame
from .nut import Nut
from .part import Part
from .pulley import Pulley
from .rows import shown_value

# Our own bounds on a value, in mm or N, over a power of the nominal diameter in mm. They lie far
# outside the ratios of any shipped nut.
_PROPORTIONS = (
    ("root_diameter", 1, 0.4, 1.2),
    ("outer_diameter", 1, 0.7, 1.3),
    ("pitch_diameter", 1, 0.7, 1.3),
    ("lead", 1, 0.002, 10),
    ("length", 1, 0.2, 50),
    ("dynamic_rating", 2, 0.4, 500),
    ("static_rating", 2, 0.8, 1000),
)
# For couplings and pulleys, over a power of the outer diameter in mm.
_COUPLING_TORQUE = 3e-3  # N·m, several times a steel disc coupling's
_BAR_INERTIA, _BAR_MASS = 4e-12, 3e-5  # kg·m² and kg, of a steel bar five diameters long
_LARGEST_COUPLING = 150.0  # while the diameter is not known


def check_plausible(part: Part, field: Callable[[str], str]) -> None:
    """`field` gives the name of a column for a message."""
    faults = Faults()
    for small, large in part.smaller_than:
        inner, outer = getattr(part, small), getattr(part, large)
        if inner and outer and inner >= outer:
            error = InputError(
                tr(
                    "{field} is {value} mm, but must be below {other}, which is {limit} mm.",
                    field=field(_column(part, small)),
                    value=f"{inner:g}",
                    other=_column(part, large),
                    limit=f"{outer:g}",
                )
            )
            faults.add(error)
    faults.raise_any()  # the same cell would be out of proportion too
    if isinstance(part, Nut):
        _check_proportions(part, field)
    if isinstance(part, MotorModel):
        _check_motor(part, field)
    if isinstance(part, Coupling):
        _check_coupling(part, field)
    if isinstance(part, Pulley):
        _check_pulley(part, field)


def _check_motor(motor: MotorModel, field: Callable[[str], str]) -> None:
    if not (motor.holding_torque or motor.rated_torque or motor.peak_torque or motor.curve):
        raise InputError(
            tr(
                "{field}: a motor needs a holding torque, a rated torque, a peak torque or a "
                "curve.",
                field=field("holding_torque"),
            )
        )
    if motor.frame:
        read_frame(motor.frame, field("frame"))
    for name in ("curve", "continuous_curve"):
        read_curves(getattr(motor, name), field(name))


def _check_coupling(coupling: Coupling, field: Callable[[str], str]) -> None:
    if 2 * (coupling.hub_length or 0) >= (coupling.length or math.inf):
        raise InputError(
            tr(
                "{field}: the two hubs must be shorter than the coupling.",
                field=field("hub_length"),
            )
        )
    if (coupling.min_bore or 0) > (coupling.max_bore or math.inf):
        raise InputError(tr("{field} must not exceed max_bore.", field=field("min_bore")))
    size = coupling.outer_diameter or _LARGEST_COUPLING
    _check_most(coupling, size, field, rated_torque=_COUPLING_TORQUE * size**3)


def _check_pulley(pulley: Pulley, field: Callable[[str], str]) -> None:
    pitch = pulley.pitch_diameter
    if pulley.outer_diameter and not pitch - pulley.belt_pitch <= pulley.outer_diameter <= pitch:
        raise InputError(
            tr(
                "{field}: {teeth} teeth of {pitch:g} mm give a pitch diameter of {diameter:.2f} "
                "mm. The outer diameter must lie just below it.",
                field=field("outer_diameter"), teeth=pulley.teeth, pitch=pulley.belt_pitch,
                diameter=pitch,
            )
        )  # fmt: skip
    if (pulley.face_width or 0) > (pulley.length or math.inf):
        raise InputError(tr("{field} must not exceed the length.", field=field("face_width")))
    _check_most(pulley, pulley.rim_diameter, field)


def _check_most(part: Part, diameter: float, field: Callable[[str], str], **most: float) -> None:
    most |= {"inertia": _BAR_INERTIA * diameter**5, "mass": _BAR_MASS * diameter**3}
    for name, limit in most.items():
        if (getattr(part, name) or 0) > limit:
            raise InputError(
                tr(
                    "{field}: {value} is not plausible for a part of this size. Check its unit "
                    "and its decimal mark.",
                    field=field(name),
                    value=shown_value(part, name),
                )
            )


def _column(part: Part, name: str) -> str:
    if name != "shaft_diameter":
        return name
    return "outer_diameter" if getattr(part, "outer_diameter", None) else "nominal_diameter"


def _check_proportions(nut: Nut, field: Callable[[str], str]) -> None:
    faults = Faults()
    for name, power, least, most in _PROPORTIONS:
        value = getattr(nut, name)
        if value and not least <= value / nut.nominal_diameter**power <= most:
            error = InputError(
                tr(
                    "{field}: {value} is not plausible for a screw of {diameter} mm. Check its "
                    "unit and its decimal mark.",
                    field=field(name),
                    value=f"{value:.10g} {'N' if power == 2 else 'mm'}",
                    diameter=f"{nut.nominal_diameter:g}",
                )
            )
            faults.add(error)
    faults.raise_any()
