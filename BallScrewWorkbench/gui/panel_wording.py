"""The core's sentences as a panel shows them: with its labels and in its units."""

import re

from ..design.duty import Load, Move
from ..document.storage.settings import SETTINGS
from ..i18n import localised, tr
from ..parsing.schema import BASE_UNITS, specs
from ..parsing.units import unit_factor
from .display_units import display_unit, number_text

_KEY = re.compile(r"\b[A-Z]\w+ \(([a-z]+\.[a-z_]+)\)|\b([a-z]+\.[a-z_]+)\b")
_CELL = re.compile(r"\b(move|load)(?:\[(\d+)\])?\.([a-z_]+)\b")
_ROW = re.compile(r"\b(?:move|load)\[(\d+)\](?!\.)")
_ROWS = {"move": Move, "load": Load}
_KINDS = {BASE_UNITS[kind]: kind for kind in ("speed", "length", "force", "mass", "torque")}
_AMOUNT = re.compile(rf"(?<![\w.,])(\d+(?:[.,]\d+)?(?:e-?\d+)?) ({'|'.join(_KINDS)})(?![\w/·²])")


def with_labels(message: str) -> str:
    """With the panel's words in place of the design file's keys."""
    message = _ROW.sub(lambda match: tr("Row {number}", number=match[1]), message)
    return _KEY.sub(_setting_label, _CELL.sub(_cell_label, message))


def with_display_units(message: str) -> str:
    """Adds each amount in its field's unit, so that a remedy can be typed in as it is read."""
    return _AMOUNT.sub(_both_units, message)


def _setting_label(match: re.Match[str]) -> str:
    setting = SETTINGS.get(match[1] or match[2])
    return tr("“{label}”", label=tr(setting.spec.label)) if setting else match[0]


def _cell_label(match: re.Match[str]) -> str:
    table, number, key = match.groups()
    if key not in specs(_ROWS[table]):
        return match[0]
    label = tr(specs(_ROWS[table])[key][0].label)
    if number:
        return tr("Row {number}, {column}", number=number, column=label)
    return tr("“{label}”", label=label)


def _both_units(match: re.Match[str]) -> str:
    number, unit = match.groups()
    shown = display_unit(_KINDS[unit])
    if shown == unit:
        return f"{number}\xa0{unit}"
    value = float(number.replace(",", "."))
    converted = localised(number_text(value / unit_factor(shown, _KINDS[unit], ""), 4))
    return f"{number}\xa0{unit} ({converted}\xa0{shown})"
