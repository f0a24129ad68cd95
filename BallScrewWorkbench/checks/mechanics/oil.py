"""The viscosity that a ball screw's oil needs, after Thomson's section on oil lubrication."""

import math

# Thomson's diagram is not in our source, but its example is: 110 mm²/s for 63 mm at 200 rpm.
_EXAMPLE = (63.0, 200.0, 110.0)
# By ISO VG, which is the viscosity at 40 °C: that of a typical mineral oil at 100 °C, in mm²/s.
_AT_100_DEGREES = {
    10: 2.6, 15: 3.4, 22: 4.3, 32: 5.3, 46: 6.7, 68: 8.6, 100: 11.1, 150: 14.5, 220: 18.8,
    320: 24.0, 460: 30.4, 680: 39.0,
}  # fmt: skip
_LIQUID_RANGE = (-20.0, 150.0)  # °C
_KELVIN = 273.15


def _bearing_viscosity(diameter: float, rpm: float) -> float:
    """The reference viscosity of a rolling bearing in ISO 281."""
    return (45_000 * math.pow(rpm, -0.83) if rpm < 1000 else 4500 / rpm**0.5) / math.sqrt(diameter)


def needed_viscosity(diameter: float, rpm: float) -> float:
    """In mm²/s at the operating temperature: a bearing's, scaled to meet Thomson's example."""
    return _EXAMPLE[2] * _bearing_viscosity(diameter, rpm) / _bearing_viscosity(*_EXAMPLE[:2])


def viscosity_at(grade: int, temperature: float) -> float:
    """In mm²/s, by Walther's equation: log log (ν + 0.7) is linear in log T."""
    cool, hot = (math.log(math.log(value + 0.7)) for value in (grade, _AT_100_DEGREES[grade]))
    share = math.log((temperature + _KELVIN) / (40 + _KELVIN), (100 + _KELVIN) / (40 + _KELVIN))
    return math.exp(math.exp(cool + share * (hot - cool))) - 0.7


def oil_grade(viscosity: float, temperature: float) -> int | None:
    """The thinnest ISO VG that has this viscosity, as Thomson rounds up. None if none has."""
    if not _LIQUID_RANGE[0] <= temperature <= _LIQUID_RANGE[1]:
        return None
    return next((g for g in _AT_100_DEGREES if viscosity_at(g, temperature) >= viscosity), None)
