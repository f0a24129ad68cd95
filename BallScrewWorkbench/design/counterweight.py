"""The counterweight or gas spring that relieves an axis of its weight."""

from ..errors import InputError
from ..i18n import tr
from ..parsing.numerals import split_number
from ..parsing.units import is_unit, parse_quantity
from .duty import MAX_FORCE, MAX_MASS

_FIELD = "motion.counterweight"


def read_counterweight(text: str) -> tuple[float, float]:
    """Its mass in kg and its force in N, of which at most one is not zero. Pounds are a mass."""
    if not text:
        return 0.0, 0.0
    number, unit = split_number(text, _FIELD)
    if not number:
        return 0.0, 0.0
    kind = next((kind for kind in ("mass", "force") if unit and is_unit(unit, kind)), None)
    if kind is None:
        raise InputError(
            tr(
                'motion.counterweight needs the unit of a mass or a force: "{number} kg" for a '
                'weight, which adds inertia, or "{number} N" for a gas spring, which does not.',
                number=f"{number:g}",
            )
        )
    amount = parse_quantity(text, kind, _FIELD)
    most, bare_unit = (MAX_MASS, "kg") if kind == "mass" else (MAX_FORCE, "N")
    if not 0 <= amount <= most:
        raise InputError(
            tr(
                "motion.counterweight must be between 0 and {limit}. It always pulls uphill.",
                limit=f"{most:.0f} {bare_unit}",
            )
        )
    return (amount, 0.0) if kind == "mass" else (0.0, amount)
