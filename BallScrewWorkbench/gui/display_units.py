"""Numbers as a panel shows and reads them: in the user's units, with their decimal mark.

FreeCAD's own choice of unit follows the size of a value, so that an empty force reads "0 mN" and
150 typed over it would be 150 mN. Here each kind of value has one unit.
"""

from FreeCAD import Units

from ..parsing.fields import read_value, split_typed
from ..parsing.schema import BASE_UNITS, Spec
from ..parsing.units import unit_factor
from .qt import QtCore

_METRIC = BASE_UNITS | {"speed": "m/min", "inertia": "kg·cm²"}
_IMPERIAL = BASE_UNITS | {
    "length": "in",
    "force": "lbf",
    "mass": "lb",
    "speed": "in/min",
    "acceleration": "in/s²",
    "torque": "lbf·in",
    "inertia": "lb·in²",
}


def display_unit(kind: str) -> str:
    is_metric = Units.Quantity("100 mm").getUserPreferred()[2].endswith("m")
    return (_METRIC if is_metric else _IMPERIAL).get(kind, "")


def number_text(number: float, digits: int = 6) -> str:
    text = f"{float(f'{number:.{digits}g}'):.15g}"
    return text.replace(".", QtCore.QLocale().decimalPoint())


def in_unit(value: float, kind: str, unit: str) -> str:
    """The number alone."""
    return number_text(value / unit_factor(unit, kind, ""), 10 if kind == "count" else 6)


def length_text(length: float, unit: str = "") -> str:
    unit = unit or display_unit("length")
    return f"{in_unit(length, 'length', unit)} {unit}"


def read_typed(text: str, spec: Spec, unit: str, field: str) -> tuple[float, str]:
    """The value in bare units, and the unit that it was typed in. `unit` is a bare number's."""
    # Where the comma marks decimals, 1.500 may mean either and is refused.
    decimal = "point" if QtCore.QLocale().decimalPoint() == "." else "," if "," in text else ""
    number, typed_unit = split_typed(text, spec, field, decimal, in_inches=unit == "in")
    return number * unit_factor(typed_unit or unit, spec.kind, field), typed_unit or unit


def within_limits(value: float, spec: Spec, field: str) -> float:
    return read_value(float(f"{value:.15g}"), spec, field)
