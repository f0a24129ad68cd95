"""Quantities with units, converted once to the bare units of `schema.BASE_UNITS`."""

import math
import unicodedata
from functools import cache, lru_cache
from numbers import Real

from ..errors import InputError
from ..i18n import tr
from .did_you_mean import quoted
from .numerals import split_number

_INCH = 25.4
_POUND = 0.45359237
_KGF = 9.80665
_LBF = _POUND * _KGF
_LENGTHS = {
    "mm|millimetre|millimetres|millimeter|millimeters|mm/rev": 1, "cm": 10,
    "m|metre|metres|meter|meters": 1e3, "µm|um|micron|microns": 1e-3,
    "in|inch|inches|\"|″|”|“|''|in/rev": _INCH, "ft|feet|foot|'|′": 12 * _INCH,
    "thou|mil": _INCH / 1e3, "km": 1e6,
}  # fmt: skip
_ANGLES = {
    "°|º|deg|degree|degrees": 1, "rad": 180 / math.pi, "arcmin|'|′": 1 / 60, "arcsec|″": 1 / 3600,
    "mrad": 0.18 / math.pi,
}  # fmt: skip
_TIMES = {
    "s|sec|secs|second|seconds": 1, "ms|msec|millis|milliseconds": 1e-3, "µs|us|usec": 1e-6,
    "min|mins|minute|minutes": 60, "h|hr|hrs|hour|hours": 3600,
}  # fmt: skip

# For each kind: spellings of a unit, and how many bare units it is.
_UNITS: dict[str, dict[str, float]] = {
    "number": {"%": 0.01},
    "percent": {"%|percent|pct": 1},
    "length": _LENGTHS,
    "lengths": _LENGTHS,
    "area": {"mm²": 1, "cm²": 100, "m²": 1e6, "in²": _INCH**2},
    "angle": _ANGLES,
    "angles": _ANGLES,
    "force": {"N|newton|newtons": 1, "kN": 1e3, "daN": 10, "kgf|kp": _KGF,
              "lbf|lb|lbs": _LBF, "kip|kips": 1e3 * _LBF},
    "mass": {"kg|kgs|kilo|kilos|kilogram|kilograms": 1, "g|gram|grams": 1e-3, "t|tonne|tonnes": 1e3,
             "lb|lbs|lbm|pound|pounds": _POUND, "oz": _POUND / 16},
    "time": _TIMES,
    "hours": {names: seconds / 3600 for names, seconds in _TIMES.items()},
    "speed": {
        "mm/s|mm/sec|mmps|mm·s⁻¹": 1, "m/s|m/sec|mps|m·s⁻¹": 1e3, "m/min|m·min⁻¹": 1e3 / 60,
        "mm/min|mm·min⁻¹": 1 / 60, "cm/s": 10,
        "in/s|ips|in/sec|inch/s": _INCH, "in/min|ipm|inch/min": _INCH / 60,
        "ft/s": 12 * _INCH, "ft/min|fpm": _INCH / 5,
    },
    "acceleration": {
        "mm/s²|mm/sec²|mm/s/s": 1, "m/s²|m/sec²|m/s/s": 1e3, "in/s²|in/sec²|inch/s²": _INCH,
        "ft/s²": 12 * _INCH, "g": 1e3 * _KGF,
    },
    "rpm": {"rpm|r/min|rev/min|U/min": 1, "1/min|/min|min⁻¹": 1, "1/s|/s|rps|rev/s": 60,
            "rad/s": 30 / math.pi},
    "torque": {
        "N·m": 1, "N·cm|cN·m": 0.01, "N·mm|mN·m": 1e-3, "kN·m": 1e3, "daN·m": 10,
        # Sellers of motors write kg for kgf, and some a slash for the product.
        "kgf·cm|kg·cm|kp·cm|cm·kg|kg/cm": _KGF / 100, "kgf·m|kg·m|kp·m": _KGF,
        "kgf·mm|kg·mm": _KGF / 1e3, "gf·cm|g·cm": _KGF / 1e5,
        "lbf·in|lb·in|lbs·in|in·lbf|in·lb|in·lbs|inch·lb|inch·lbs|lb·inch": _LBF * _INCH / 1e3,
        "lbf·ft|lb·ft|lbs·ft|ft·lbf|ft·lb|ft·lbs": _LBF * _INCH * 0.012,
        "ozf·in|oz·in|in·oz|in·ozf|oz·inch|oz/in": _LBF * _INCH / 16e3,
    },
    "inertia": {
        "kg·m²": 1, "kg·cm²": 1e-4, "kg·mm²": 1e-6, "g·cm²": 1e-7, "g·mm²": 1e-9,
        "kgf·cm·s²|kg·cm·s²": _KGF / 100, "lb·ft²": _POUND * (0.012 * _INCH) ** 2,
        "lb·in²": _POUND * _INCH**2 / 1e6, "oz·in²": _POUND * _INCH**2 / 16e6,
        "lbf·in·s²|lb·in·s²": _LBF * _INCH / 1e3, "oz·in·s²": _LBF * _INCH / 16e3,
    },
    "stiffness": {"N/µm|N/um|kN/mm": 1, "kN/µm|kN/um": 1e3, "N/mm": 1e-3, "daN/µm|daN/um": 10,
                  "kgf/µm|kgf/um": _KGF, "lbf/in": _LBF / _INCH / 1e3},
    "pressure": {"N/mm²": 1, "MPa": 1, "GPa": 1e3, "bar": 0.1, "psi": _LBF / _INCH**2,
                 "ksi": 1e3 * _LBF / _INCH**2},
    "frequency": {"Hz|1/s": 1, "kHz": 1e3, "MHz": 1e6},
    "temperature": {"°C|ºC|C|degC": 1},
    "mass_per_length": {"kg/m|g/mm": 1, "g/m": 1e-3, "lb/ft": _POUND / (0.012 * _INCH),
                        "lb/in": _POUND * 1e3 / _INCH},
    "voltage": {"V|VDC|volt|volts": 1},
    "current": {"A|Arms|amp|amps|A/phase": 1, "mA": 1e-3},
    "resistance": {"Ω|ohm|ohms": 1, "mΩ|mohm": 1e-3},
    "inductance": {"mH": 1, "H": 1e3, "µH|uH": 1e-3},
    "torsional_stiffness": {
        "N·m/rad": 1, "kN·m/rad": 1e3, "N·m/°|N·m/deg": 180 / math.pi,
        "N·m/arcmin": 10_800 / math.pi,
        "lbf·in/°|lbf·in/deg|lb·in/deg": _LBF * _INCH * 0.18 / math.pi,
    },
}  # fmt: skip
_UNITS["speed_or_rpm"] = _UNITS["speed"] | _UNITS["rpm"]  # a column titled "speed" may be either
_FILLERS = str.maketrans("", "", " \t·⋅∙•×*.^-−–‐")


def parse_quantity(value: object, kind: str, field: str) -> float:
    """A number, or a text such as "15 m/min", in the kind's bare unit. `field` is for messages."""
    if isinstance(value, str):
        return in_bare_units(*split_number(value, field), kind, field)
    if isinstance(value, bool) or not isinstance(value, float | int | Real):
        raise InputError(tr("{field}: {value} is not a number.", field=field, value=quoted(value)))
    try:
        return scaled(float(value), 1, field)
    except OverflowError:
        return scaled(math.inf, 1, field)


def in_bare_units(number: float, unit: str, kind: str, field: str) -> float:
    if kind == "temperature" and _plain(unit) in ("°f", "f", "degf"):
        return scaled(number - 32, 5 / 9, field)
    return scaled(number, unit_factor(unit, kind, field), field)


def scaled(number: float, factor: float, field: str) -> float:
    """A finite product, rounded so that 7.65 kN is exactly 7650 N."""
    if factor != 1:
        number = float(f"{number * factor:.15g}")
    if not math.isfinite(number):
        raise InputError(tr("{field} must be a finite number.", field=field))
    return number


def unit_factor(unit: str, kind: str, field: str) -> float:
    """How many bare units one of this unit is. No unit means the bare unit."""
    if not unit:
        return 1
    if is_unit(unit, kind):
        return _factors(kind)[_plain(unit)]
    if kind not in _UNITS or kind == "number":
        raise InputError(
            tr("{field} takes no unit, but has {unit}.", field=field, unit=quoted(unit))
        )
    raise InputError(
        tr(
            "{field}: the unit {unit} is not valid here. Use {units}.",
            field=field,
            unit=quoted(unit),
            units=", ".join(unit_names(kind)),
        )
    )


def is_unit(unit: str, kind: str) -> bool:
    return _plain(unit) in _factors(kind)


def unit_names(kind: str) -> list[str]:
    """The usual spelling of each unit of a kind."""
    return [names.partition("|")[0] for names in _UNITS.get(kind, ())]


@cache
def _factors(kind: str) -> dict[str, float]:
    units = _UNITS.get(kind, {})
    return {_plain(name): factor for names, factor in units.items() for name in names.split("|")}


@lru_cache(maxsize=512)
def _plain(unit: str) -> str:
    return unicodedata.normalize("NFKC", unit).casefold().replace(" per ", "/").translate(_FILLERS)
