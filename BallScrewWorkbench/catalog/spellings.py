"""Finds the model in a name as bills of materials and sellers spell it, and reads the rest.

Every word must be understood: a name that is partly understood gives no part.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from .entry import Entry
from .lead_screws import is_by_designation
from .name_words import read_words
from .names import maker_keys, name_key
from .order import Order, Statement, amended
from .order_codes import LONGEST_NAME, read_code, read_makers_code, with_statements
from .order_remarks import split_remarks
from .shipped import TRADE_MAKER

_ALIKE = str.maketrans("×*х−–—‐‑⁄", "xxx-----/")
_WORD_START = re.compile(r"(?<![a-z0-9.])[a-z0-9]")
# A model never ends inside a word or a number, so SFU1605-400 is not an SFU1605-4.
_MODEL_END = re.compile(
    r"(?<=[a-z])(?:(?![a-zäöü])|(?=x ?[0-9]))|(?<=[0-9])(?![0-9]|[.,][0-9])|(?<=[0-9]{4})(?=,)"
)
_PITCH = re.compile(r"[ -]?\(? ?p ?[0-9]")
_TRADE_SERIES = "sfu|dfu|sfnu|sfs|sfh|sfe|sfy|sfk|sfi"
# The trade's other spellings of a model: a pattern, the catalogue's spelling, and the hand meant.
_RESPELLINGS = (
    (r"\brm(?= ?-?[0-9])", "sfu", ""),
    (rf"\b({_TRADE_SERIES})r(?= ?-?[0-9])", r"\1", "right"),
    (rf"\b({_TRADE_SERIES})l(?= ?-?[0-9])", r"\1", "left"),
    (rf"\b({_TRADE_SERIES}) ?0?([0-9]{{2}}) ?[x -] ?([0-9])\b", r"\g<1>\g<2>0\3", ""),
    (rf"\b({_TRADE_SERIES}) ?0?([0-9]{{2}}) ?[x-] ?([0-9]{{2}})\b", r"\1\2\3", ""),
    (rf"\b((?:{_TRADE_SERIES}) ?[0-9]{{4,5}})t([0-9](?:\.[0-9])?)$", r"\1-\2", ""),
    (r"\bl(?=[0-9]{2}[x-][0-9]+[a-z][0-9])", "r", "left"),
    (r"\b(r[0-9]{2})x", r"\1-", ""),
    (r"\b(dsg ?-?[0-9]{2})$", r"\1h", ""),
)
# Those who sell the unbranded parts under their own name.
_TRADE_BRANDS = ("tbi", "tbimotion", "vevor", "zyltech")
_MAKER_SPELLINGS = {"tbimotion": "tbi", "trade": TRADE_MAKER}


@dataclass(frozen=True)
class Index:
    """What the reader needs of a catalogue, for one category or for all."""

    entries: Callable[[str], Sequence[Entry]]  # of a name, in full or short
    unpadded: Callable[[str], str]  # the one name that differs in leading zeros at most


@dataclass(frozen=True)
class Reading:
    order: Order  # its model is a name that the catalogue knows
    unknown: str = ""  # the words that are not understood


def read_name(name: str, index: Index) -> Reading | None:
    """None if the name holds no known model. One that contradicts itself raises InputError."""
    if index.entries(name):
        code = read_makers_code(name)  # ATLANTA's order numbers are names, and give the hand
        return Reading(Order(model=name, hand=code.hand if code else ""))
    if len(name) > LONGEST_NAME:
        return None
    text, remarks = split_remarks(name)
    if remarks and index.entries(text):
        reading = read_name(text, index)
    elif (order := read_code(text)) and index.entries(order.model):
        reading = Reading(order)
    else:
        reading = _read_loosely(text, index)
    if reading is None:
        return None
    order = with_statements(reading.order, remarks, name)
    return replace(reading, order=order) if index.entries(order.model) else None


def _read_loosely(name: str, index: Index) -> Reading | None:
    text = unicodedata.normalize("NFKC", name).replace("\u200b", "").casefold().translate(_ALIKE)
    text = " ".join(text.split())
    ends = [match.start() for match in _MODEL_END.finditer(text)]
    for start in (match.start() for match in _WORD_START.finditer(text)):
        # Only the longest model counts, so that its last digit is never read as a length.
        for end in (end for end in reversed(ends) if end > start):
            if order := _model(text[start:end], index):
                return _with_words(order, text, slice(start, end), index, name)
    return None


def _model(text: str, index: Index) -> Order | None:
    code = read_makers_code(text)
    if index.entries(text):
        return Order(model=text.upper(), hand=code.hand if code else "")
    if code and index.entries(code.model):
        return code
    hand = ""
    for pattern, spelling, meant in _RESPELLINGS:
        text, count = re.subn(pattern, spelling, text)
        hand = hand or (meant if count else "")
    model = index.unpadded(text)
    return Order(model=model, hand=hand) if model else None


def _with_words(order: Order, text: str, model: slice, index: Index, name: str) -> Reading:
    words = read_words(text, model)
    unknown, statements = " ".join(words.unknown), words.statements
    entries = index.entries(order.model)
    for longer, notes in _completions(order.model, unknown, index):
        if found := index.entries(longer):
            order, entries, unknown = replace(order, model=longer), found, ""
            statements = [*statements, *notes]
            break
    category = entries[0].category
    # After a lead screw's size, P3 is a pitch that does not fit, and not an accuracy class.
    is_pitch = _PITCH.match(text, model.stop) and is_by_designation(entries[0].part)
    if is_pitch or words.category not in ("", category) or not _suits(statements, category):
        unknown = (text[: model.start] + text[model.stop :]).strip(" -,")
    return Reading(order, unknown) if unknown else Reading(amended(order, statements, name))


def _completions(model: str, unknown: str, index: Index) -> Iterator[tuple[str, list[Statement]]]:
    """The maker may stand anywhere, and Tr 16x4 LH flange has a word in its middle."""
    key = name_key(unknown)
    maker = _MAKER_SPELLINGS.get(key, unknown)
    for name in (f"{maker} {model}", index.unpadded(f"{maker} {model}")) if key else ():
        if any(name_key(maker) in maker_keys(entry.maker) for entry in index.entries(name)):
            yield name, []
    if key in _TRADE_BRANDS:
        is_trade = all(entry.maker == TRADE_MAKER for entry in index.entries(model))
        yield model if is_trade else f"{TRADE_MAKER} {model}", [("notes", unknown.upper())]
    if re.match("[a-z]{3}", unknown):
        yield f"{model} {unknown}", []


def _suits(statements: list[Statement], category: str) -> bool:
    allowed = {"support": ("accuracy", "notes")}.get(category, ("notes",))
    return category == "nut" or all(field in allowed for field, _ in statements)
