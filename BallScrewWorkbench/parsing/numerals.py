"""Numbers as people write them: with a point or a comma, and with grouped thousands."""

import re
import unicodedata
from collections.abc import Iterable

from ..errors import InputError
from ..i18n import tr
from .did_you_mean import quoted

_PLAIN = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_LEADING = re.compile(
    r"([+-]?) ?([.,]?[0-9](?:[0-9.,]|[ '][0-9]{3}(?![0-9]))*)([eE][+-]?[0-9]+)?(.*)", re.DOTALL
)
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
# Groups of three, or India's 12,34,567.
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:_[0-9]{3})+|[1-9][0-9]?(?:_[0-9]{2})+_[0-9]{3}")
_SIGNS = str.maketrans("−–‐‑’", "----'")
_LONGEST = 100


def split_number(text: str, field: str, decimal: str = "point") -> tuple[float, str]:
    """The number that a text starts with, and what follows it.

    `decimal` settles 1,500 and 1.500: "," or "." where the file shows its decimal mark, and ""
    where it does not, so that both are refused. "point" takes 1.500 as 1.5 but refuses 1,500.
    """
    if decimal in (".", "point") and _PLAIN.fullmatch(text):
        return float(text), ""
    match = _leading(text)
    if match:
        sign, digits, exponent, rest = match.groups("")
        if _EITHER_WAY.fullmatch(digits) and not exponent:
            mark = "." if decimal == "point" and "." in digits else decimal
            if mark not in (".", ","):
                raise _ambiguous(digits, field)
        else:
            mark = _own_mark(digits)
        if plain := _ungrouped(digits, mark):
            return float(sign + plain + exponent), rest.strip()
    raise InputError(tr("{field}: {value} is not a number.", field=field, value=quoted(text)))


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that some of these numbers prove, as 1,5 and 1.234.567 prove the comma."""
    marks = set()
    for cell in cells:
        if ("," in cell or "." in cell) and (match := _leading(cell)):
            digits = match[2]
            if match[3] or not _EITHER_WAY.fullmatch(digits):
                mark = _own_mark(digits)
                if ("," in digits or "." in digits) and _ungrouped(digits, mark):
                    marks.add(mark)
    return marks


def _leading(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST:
        return None
    if not text.isascii():
        # Superscripts must not join the number: 10³ is not 103.
        text = re.sub(r"(?<=[0-9])(?=[^\x00-\x7f\d\s’．，])", "\t", text)
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    return _LEADING.fullmatch(text.strip())


def _own_mark(digits: str) -> str:
    """The last separator is the decimal mark, unless it is repeated."""
    last, other = (",", ".") if digits.rfind(",") > digits.rfind(".") else (".", ",")
    return other if digits.count(last) > 1 else last


def _ungrouped(digits: str, mark: str) -> str:
    """The digits as `float` reads them; empty if their groups make no sense."""
    whole, _, fraction = digits.partition(mark)
    whole = re.sub(r"[., ']", "_", whole)
    if ("_" in whole and not _GROUPED.fullmatch(whole)) or (fraction and not fraction.isdigit()):
        return ""
    return f"{whole.replace('_', '')}.{fraction}"


def _ambiguous(digits: str, field: str) -> InputError:
    return InputError(
        tr(
            "{field}: {value} is ambiguous, since {mark} may mark thousands or decimals. "
            "Write {whole} or {fraction}.",
            field=field,
            value=quoted(digits),
            mark=quoted(digits[-4]),
            whole=digits[:-4] + digits[-3:],
            fraction=digits + "0",
        )
    )
