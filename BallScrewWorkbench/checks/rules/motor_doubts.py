"""Questions about motor data that cannot be true, as after a number in the wrong unit.

They warn and do not refuse, so that a stored design still opens. The bounds are our own, and lie
far outside every motor in the catalogue.
"""

import math
from collections.abc import Iterator

from ...catalog.motor import read_frame
from ...design.motor import Motor
from ...i18n import tr
from ...parsing.schema import BASE_UNITS, specs
from ...parsing.torque_curves import highest_torque
from ..finding import figure

_INERTIA_PER_TORQUE = 0.01  # kg·m² per N·m
_MOST_INERTIA = 0.1  # kg·m², while the torque is not known
_TORQUE_PER_WIDTH_CUBED = 6e-5  # N·m per mm³
_MASS_PER_WIDTH_CUBED = 3e-5  # kg per mm³
_MOST_HOLDING_TORQUE = 60.0
_ABOVE_RATING = 1.5


def motor_doubts(motor: Motor) -> list[str]:
    return [*_out_of_range(motor), *_contradictions(motor)]


def _out_of_range(motor: Motor) -> Iterator[str]:
    torques = (motor.peak_torque, motor.rated_torque, motor.holding_torque)
    strongest = max(highest_torque(motor.curve), *(torque or 0 for torque in torques))
    most_inertia = max(_INERTIA_PER_TORQUE * strongest, 0.01) if strongest else _MOST_INERTIA
    most_torque = _MOST_HOLDING_TORQUE if motor.is_stepper else float("inf")
    width = read_frame(motor.frame, "motor.frame")[1] if motor.frame else motor.width or 0.0
    if width:
        most_torque = _TORQUE_PER_WIDTH_CUBED * width**3
    for key, least, most, other_units in (
        ("inertia", 0, most_inertia, "g·cm², kg·cm²"),
        ("coupling_inertia", 0, max(most_inertia, 1), "g·cm², kg·cm²"),
        ("holding_torque", 0, most_torque, "N·cm, oz·in, kgf·cm"),
        ("peak_torque", 0, most_torque, "N·cm, oz·in, kgf·cm"),
        ("rated_torque", 0, most_torque, "N·cm, oz·in, kgf·cm"),
        ("mass", 0, _MASS_PER_WIDTH_CUBED * width**3 if width else math.inf, "g, lb, oz"),
        ("length", width / 5, 8 * width or math.inf, "in, cm"),
        ("current", 0, 50, "mA"),
        ("rated_current", 0, 50, "mA"),
        ("resistance", 0, 200, "mΩ"),
        ("inductance", 0.05, 500, "H, µH"),
    ):
        if (value := getattr(motor, key)) and not least <= value <= most:
            yield tr(
                "Is {field} really {value}? That is not plausible for this motor. If the data "
                "sheet uses another unit ({units}), write it after the number.",
                field=f"motor.{key}",
                value=figure(value, BASE_UNITS[specs(Motor)[key][0].kind]),
                units=other_units,
            )


def _contradictions(motor: Motor) -> Iterator[str]:
    for field, value, other, limit in (
        ("rated_torque", motor.rated_torque, "peak_torque", motor.peak_torque),
        ("curve", highest_torque(motor.curve), "holding_torque", motor.holding_torque),
        ("current", motor.current, "rated_current", motor.rated_current),
    ):
        if value and limit and value > _ABOVE_RATING * limit:
            yield tr(
                "Is {field} right? It is far above {other}: check both and their units.",
                field=f"motor.{field}",
                other=f"motor.{other}",
            )
