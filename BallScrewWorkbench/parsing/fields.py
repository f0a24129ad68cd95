"""Turns what a file gives into the values of a record's described fields."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import MISSING
from typing import Any

from ..errors import InputError
from ..i18n import tr
from .did_you_mean import choose_from, did_you_mean, misspelt, quoted
from .faults import Faults
from .numerals import split_number, split_ratio
from .schema import BASE_UNITS, Spec, specs
from .units import in_bare_units, parse_quantity, scaled, unit_factor

LONGEST_TEXT = 2000
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\xa0\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_FLAGS = dict.fromkeys(("true", "yes", "on", "1", "wahr", "ja"), True) | dict.fromkeys(
    ("false", "no", "off", "0", "falsch", "nein"), False
)
_UNIT_ENDING = re.compile(
    r"(.+?)_(?:mm|cm|m|um|in|inch|inches|kg|lb|lbs|n|kn|kgf|lbf|nm|s|ms|sec|h|deg|hz|percent|"
    r"(?:mm|m|in)_(?:per_)?(?:s|s2|min))"
)

# For an unknown key and its value, a sentence on what may be meant; empty if nothing is known.
Advice = Callable[[str, object], str]


def read_value(
    value: object, spec: Spec, field: str, factor: float = 1, decimal: str = "point"
) -> Any:
    """A value of the field's kind, within its limits. `factor` is the unit of a bare text."""
    if spec.kind == "text":
        return _choice(read_text(value, field), spec, field)
    if spec.kind == "flag":
        return _flag(value, field)
    if spec.kind == "names":
        return tuple(read_text(item, field) for item in _items(value))
    if spec.kind in ("lengths", "angles"):
        items = _items(value)
        if isinstance(value, str) and re.search(r"[0-9]\s+(?:[0-9]+/[0-9]|[¼-¾⅐-⅞])", value):
            raise InputError(
                tr("{field}: in a list, join a fraction to its number, as in 1-1/2.", field=field)
            )
        if decimal != "," and any("," in str(item) for item in items):
            raise InputError(tr("{field}: put spaces between the values, not commas.", field=field))
        return tuple(_number(item, spec, field, factor, decimal) for item in items)
    return _number(value, spec, field, factor, decimal)


def read_fields(
    record: type,
    table: object,
    name: str,
    besides: Collection[str] = (),
    advice: Advice | None = None,
    faults: Faults | None = None,
) -> dict[str, Any]:
    """The arguments for a record from a table. Keys in `besides` are left to the caller.

    With `faults`, errors go there and the sound values are returned.
    """
    described, own = specs(record), Faults()
    given = read_table(table, name, [*described, *besides], advice, own)
    given = {k: v for k, v in given.items() if not (isinstance(v, str) and not v.strip())}
    # An unknown key may be the missing one, misspelt.
    missing = [] if own else [key for key in required_fields(record) if key not in given]
    values = {}
    for key, value in given.items():
        if key not in besides:
            with own:
                values[key] = read_value(value, described[key][0], f"{name}.{key}")
    for key in required_fields(record):
        if key in missing or values.get(key) == "":
            own.add(InputError(tr("{field} is missing.", field=f"{name}.{key}")))
    own.pass_on(faults)
    return values


def read_table(
    table: object,
    name: str,
    keys: Collection[str],
    advice: Advice | None = None,
    faults: Faults | None = None,
) -> dict[str, Any]:
    """A table's given values under their proper keys. An unknown key is refused."""
    if not isinstance(table, Mapping):
        raise InputError(tr("{field} must be a table: write [{field}] above its keys.", field=name))
    found: dict[str, Any] = {}
    own = Faults()
    for written, value in table.items():
        key = written if written in keys else plain_key(str(written))
        if key not in keys:
            message = tr("{table} has no key {key}.", table=name, key=quoted(written))
            meant = (advice and advice(key, value)) or did_you_mean(misspelt(key, keys))
            own.add(InputError(f"{message} {meant or choose_from(keys)}"))
        elif key in found:
            own.add(InputError(tr("{table} gives {key} twice.", table=name, key=key)))
        elif value is not None:
            found[key] = value
    own.pass_on(faults)
    return found


def without_unit(key: str) -> str:
    """`stroke` for `stroke_mm`; empty if the key ends in no unit."""
    return match[1] if (match := _UNIT_ENDING.fullmatch(key[:100])) else ""


def unit_advice() -> str:
    return tr('A unit goes with the value, in quotes, as in "24 in".')


def split_typed(
    text: str, spec: Spec, field: str, decimal: str, in_inches: bool = False
) -> tuple[float, str]:
    """As `split_number`, but a field that is labelled a ratio also takes 2:1 and 40/20."""
    is_ratio = spec.kind == "number" and spec.label.endswith(" ratio")
    if not (is_ratio and (sides := split_ratio(text, field, decimal))):
        return split_number(text, field, decimal, in_inches)
    first, second = sides
    if first < second:  # makers of gearboxes write a reduction as 5:1 or as 1:5
        message = tr(
            "{field}: {value} is ambiguous, since ratios are written both ways round. "
            "Write {larger:.6g} or {smaller:.6g}.",
            field=field,
            value=quoted(text),
            larger=second / first,
            smaller=first / second,
        )
        raise InputError(f"{message} ({tr(spec.doc)})")
    return first / second, ""


def required_fields(record: type) -> list[str]:
    return [key for key, (_, field) in specs(record).items() if field.default is MISSING]


def plain_key(written: str) -> str:
    """`Ramp Time` and `ramp-time` as `ramp_time`."""
    return "_".join(written.casefold().replace("-", " ").replace("_", " ").split())


def read_text(value: object, field: str) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return f"{parse_quantity(value, 'number', field):.15g}"
    if not isinstance(value, str):
        raise InputError(tr("{field} must be text in quotes.", field=field))
    if len(value) > LONGEST_TEXT:
        raise InputError(
            tr("{field} is longer than {limit} characters.", field=field, limit=LONGEST_TEXT)
        )
    return one_line(value)


def one_line(text: str) -> str:
    """Control characters would garble a terminal, and FreeCAD's XML cannot hold them."""
    return (text if text.isprintable() else _UNPRINTABLE.sub(" ", text)).strip()


def _choice(text: str, spec: Spec, field: str) -> str:
    if not spec.choices or not text or text in spec.choices:
        return text
    for choice in spec.choices:
        if plain_key(choice).replace("_", "") == plain_key(text).replace("_", ""):
            return choice
    if (whole := re.sub(r"[.,]0+$", "", text)) in spec.choices:
        return whole
    raise InputError(
        tr(
            "{field}: {value} is not known. Choose from {choices}.",
            field=field,
            value=quoted(text),
            choices=", ".join(spec.choices),
        )
    )


def _flag(value: object, field: str) -> bool:
    if isinstance(value, str):
        value = _FLAGS.get(value.strip().casefold(), value)
    if value not in (True, False):
        raise InputError(tr("{field} must be true or false.", field=field))
    return bool(value)


def _items(value: object) -> list[object]:
    if isinstance(value, str):
        return [item for item in re.split(r",?\s+|[;|]", value) if item]
    return list(value) if isinstance(value, list | tuple) else [value]


def _number(value: object, spec: Spec, field: str, factor: float, decimal: str) -> float:
    if isinstance(value, str):
        in_inches = factor != 1 and factor == unit_factor("in", "length", field)
        number, unit = split_typed(value, spec, field, decimal, in_inches)
        if unit and unit.casefold() != spec.unit.casefold():
            number = in_bare_units(number, unit, spec.kind, field)
        else:
            number = scaled(number, factor, field)
    else:
        number = parse_quantity(value, spec.kind, field)
    check_limits(number, spec, field)
    if spec.kind != "count":
        return number
    if not number.is_integer():
        raise InputError(
            tr("{field} must be a whole number, not {value}.", field=field, value=number)
        )
    return int(number)


def check_limits(number: float, spec: Spec, field: str) -> None:
    above = 0 if spec.kind == "lengths" else spec.above
    if above is not None and number <= above:
        limit, text = above, tr("{field} must be above {limit}, not {value}.")
    elif spec.least is not None and number < spec.least:
        limit, text = spec.least, tr("{field} must be at least {limit}, not {value}.")
    elif spec.most is not None and number > spec.most:
        limit, text = spec.most, tr("{field} must be at most {limit}, not {value}.")
    elif number and not 1e-15 < abs(number) < 1e15:  # formulas would overflow
        limit, text = 0, tr("{field}: {value} is far outside the usable range.")
    else:
        return
    raise InputError(
        text.format(field=field, limit=with_unit(limit, spec), value=with_unit(number, spec))
    )


def with_unit(number: float, spec: Spec) -> str:
    return f"{number:.10g} {BASE_UNITS.get(spec.kind, spec.unit)}".strip()
