"""Numbers as people write them: with a point or a comma, grouped thousands or a fraction."""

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
_NOT_DECIMAL = re.compile(r"[^-+0-9.,]")
_POWER = re.compile(r" ?[x×*·] ?10(?:\^\(?([-−+]?[0-9]{1,2})\)?|([⁻⁺]?[⁰¹²³⁴-⁹]{1,2}))")
_FRACTION = re.compile(r"([+-]?)(?:([0-9]+)(?:\s+|\s*-\s*))?([0-9]+) ?/ ?([0-9]+)(?![0-9.,/])(.*)")
_INCH = r"""(?:in|inch|inches|["”“]|''|′′)\.?"""
_FEET_AND_INCHES = re.compile(
    rf"([+-]?)([0-9]+) ?(?:['′]|ft\.?|feet|foot)[ -]*"
    rf"([0-9]{{1,2}}(?:[.,][0-9]+|(?:[ -][0-9]+)?/[0-9]+)?) ?(?:{_INCH})?",
    re.IGNORECASE,
)
_RATIO = re.compile(r"([0-9][0-9.,]*) ?(?:[:/∶]|to) ?([0-9][0-9.,]*)")


def split_number(
    text: str, field: str, decimal: str = "point", in_inches: bool = False
) -> tuple[float, str]:
    """The number that a text starts with, and what follows it.

    `decimal` settles 1,500 and 1.500: "," or "." where the file shows its decimal mark, and ""
    where it does not, so that both are refused. "point" takes 1.500 as 1.5 but refuses 1,500.
    A fraction needs a unit, unless a bare number is `in_inches`.
    """
    if decimal in (".", "point") and _PLAIN.fullmatch(text):
        return float(text), ""
    if (
        len(text) <= _LONGEST
        and _NOT_DECIMAL.search(text)
        and (found := _in_parts(text, field, in_inches))
    ):
        return found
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


def split_ratio(text: str, field: str, decimal: str) -> tuple[float, float] | None:
    """The two sides of 2:1 or 40/20; None if the text has another form."""
    if not (match := _RATIO.fullmatch(text.strip())):
        return None
    first, second = (split_number(side, field, decimal)[0] for side in match.groups())
    return (first, second) if first and second else None


def unambiguous(digits: str) -> str:
    """A number with a decimal point, written so that no locale takes the point for a group."""
    return digits + "0" if _EITHER_WAY.fullmatch(digits.lstrip("-")) else digits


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


def _in_parts(text: str, field: str, in_inches: bool) -> tuple[float, str] | None:
    """Reads 24 1/2 in, 24½" and 2' 6"."""
    plain = text.strip()
    if not plain.isascii():
        if re.search("[⁰¹²³⁴-⁹].*[/⁄]", plain):
            return None
        plain = re.sub("(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", plain)
        plain = unicodedata.normalize("NFKC", plain).translate(_SIGNS).replace("⁄", "/")
    if match := _FEET_AND_INCHES.fullmatch(plain):
        inches = split_number(match[3].replace(",", "."), field, ".", in_inches=True)[0]
        if inches < 12:
            return float(f"{match[1]}1") * (12 * int(match[2]) + inches), "in"
    if not (match := _FRACTION.fullmatch(plain)):
        return None
    whole, above, below = (int(part or 0) for part in match.groups()[1:4])
    unit = match[5].strip()
    is_inches = bool(re.fullmatch(f"{_INCH}(?:/.+)?", unit, re.IGNORECASE)) if unit else in_inches
    # 5/10 mm lists two sizes, and 11/2 in has lost its space.
    if not (0 < above < below and (is_inches or (unit and below in (2, 3, 4, 8)))):
        raise InputError(
            tr(
                "{field}: {value} is not a clear number. Write a decimal number, or a proper "
                "fraction with its unit, such as 24 1/2 in.",
                field=field,
                value=quoted(text),
            )
        )
    return float(f"{match[1]}1") * (whole + above / below), unit


def _leading(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST:
        return None
    if "10" in text:
        text = _POWER.sub(lambda m: "e" + unicodedata.normalize("NFKC", m[1] or m[2]), text)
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
