"""The remarks in brackets that say what a maker's code cannot: one table to write and read them."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..i18n import TRANSLATIONS, read_po, tr, translatable
from .order import Statement


@dataclass(frozen=True)
class Remark:
    text: str  # English; its first placeholder holds the value
    field: str  # of Order, or "variant" for the end of its model
    value: Any = None  # what it means, if it has no placeholder

    def __call__(self, **values: str) -> str:
        return tr(self.text, **values)


VARIANT = Remark(translatable("variant {letter}"), "variant")
SIZED_VARIANT = Remark(translatable("variant {letter}: nut body {size} mm"), "variant")
CATALOGUE = Remark(translatable("catalogue {edition}"), "variant")
GROUND = Remark(translatable("ground thread"), "kind", "ground")
ROLLED = Remark(translatable("rolled thread"), "kind", "rolled")
LEFT_HAND = Remark(translatable("left-hand thread"), "hand", "left")
ACCURACY = Remark(translatable("class {accuracy}"), "accuracy")
PLAY = Remark(translatable("axial play {play}"), "clearance")
PRELOAD = Remark(translatable("preload {force} N"), "preload")
PRELOAD_SHARE = Remark(translatable("preload {share} %"), "preload")
SEAL = Remark(translatable("seal {symbol}"), "wiper")
LUBRICATOR = Remark(translatable("QZ lubricator"), "lubricator", True)
CUT = Remark(translatable("shaft cut to {length} mm"), "length")
NO_STOCK = Remark(translatable("no stock shaft: ask for {length} mm"), "length")
KEYWAY = Remark(translatable("stub with keyway"), "drive_stub", "keyway")
FLATS = Remark(translatable("stub with flats"), "drive_stub", "flats")
REVERSED = Remark(translatable("flange toward the far end"), "flange_reversed", True)
TO_DRAWING = Remark(translatable("ends to drawing"), "ends", "unit")
STANDARD_ENDS = Remark(translatable("standard ends"), "ends", "standard")
ONE_STANDARD_END = Remark(translatable("one standard end, one to drawing"), "ends", "standard")
NOTES = Remark(translatable("note: {notes}"), "notes")

_REMARKS = tuple(each for each in tuple(globals().values()) if isinstance(each, Remark))
_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
_PLACEHOLDERS = {
    "letter": "[a-z]",
    "edition": "s99",
    "accuracy": "[cpt][0-9]{1,2}",
    "symbol": "rr|ww|zz",
    "force": _NUMBER,
    "share": _NUMBER,
    "length": _NUMBER,
}
_UNITS = {PRELOAD: " N", PRELOAD_SHARE: " %"}
_BRACKETS = re.compile(r"(.*)\(([^()]*)\)\s*")


def with_remarks(code: str, remarks: list[str]) -> str:
    plain = (re.sub(r"[;()]", " ", remark).strip() for remark in remarks)
    return f"{code} ({'; '.join(plain)})" if remarks else code


def split_remarks(code: str) -> tuple[str, list[Statement]]:
    """The code without the remarks that are understood, and what those say."""
    if not (match := _BRACKETS.fullmatch(code)):
        return code, []
    read = [(phrase, _read(" ".join(phrase.split()))) for phrase in match[2].split(";")]
    others = ";".join(phrase for phrase, statement in read if statement is None)
    rest = f"{match[1]}({others})" if others else match[1].strip()
    return rest, [statement for _, statement in read if statement]


def _read(phrase: str) -> Statement | None:
    for pattern, remark in _patterns():
        if not (match := pattern.fullmatch(phrase)):
            continue
        if remark.value is not None:
            return remark.field, remark.value
        if remark.field == "length":
            return "length", float(match[1])
        is_symbol = remark.field == "variant" or remark in (ACCURACY, SEAL)
        return remark.field, match[1].upper() if is_symbol else match[1] + _UNITS.get(remark, "")
    return None


@cache
def _patterns() -> list[tuple[re.Pattern[str], Remark]]:
    """In every language, since a code may come from a colleague's parts list."""
    languages = [{}, *map(read_po, sorted(TRANSLATIONS.glob("*.po")))]
    return [
        (_pattern(messages.get(remark.text, remark.text)), remark)
        for messages in languages
        for remark in _REMARKS
    ]


def _pattern(text: str) -> re.Pattern[str]:
    def group(placeholder: re.Match[str]) -> str:
        return f"({_PLACEHOLDERS.get(placeholder[1], '.+')})"

    return re.compile(re.sub(r"\\\{(\w+)\\\}", group, re.escape(text)), re.IGNORECASE)
