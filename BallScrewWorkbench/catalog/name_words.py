"""The words that bills of materials and sellers put around a model: length, class, hand."""

import re
from dataclasses import dataclass, field

from ..errors import InputError
from ..parsing.units import parse_quantity
from .order import Statement

# In mm. A smaller number is more likely a lead, a diameter or a number of turns.
SHORTEST_SHAFT = 50

_SEPARATORS = re.compile(r"[\s,;:/()\[\]+_-]*")
_UNKNOWN = re.compile(r"[^\s,;:/()\[\]+_-]+")
# A lone L that touches the model may mean a left-hand thread, so it needs its number or "=".
_LENGTH = re.compile(
    r"(?P<times>x ?)?"
    r"(?P<label>(?:(?:overall |total )?length|oal|(?:gesamt)?länge) ?[=:]? ?"
    r"|l(?=[0-9])|l ?[=:] ?|(?<![a-z0-9])l )?"
    r"(?P<number>[0-9]+(?:[.,][0-9]+)?(?: [0-9]{1,2}/[0-9]{1,2})?)(?![0-9])"
    r"""(?: ?(?P<unit>mm|cm|inch(?:es)?|in\b|m\b|"|′′)|(?P<after>l\b))?(?: long| lang)?"""
)
_CLASS = re.compile(
    r"(?:(?:accuracy |precision )?(?:class|grade) ?)?"
    r"(c(?:10|[0-35-8])|c?p[135]|(?:ct|(?<![a-z0-9])t)(?:10|[579]))(?![0-9])"
)
_HANDS = {
    "left": r"lh|left(?:[ -]?hand(?:ed)?)?(?: thread)?|links(?:gewinde|gängig)?",
    "right": r"rh|right(?:[ -]?hand(?:ed)?)?(?: thread)?|rechts(?:gewinde|gängig)?",
}
_FIXED: tuple[tuple[str, str, object], ...] = (
    *((words, "hand", hand) for hand, words in _HANDS.items()),
    ("rolled|gerollt", "kind", "rolled"),
    ("peeled|whirled|gewirbelt", "kind", "peeled"),
    ("ground|geschliffen", "kind", "ground"),
    ("qz", "lubricator", True),
    *((seal.lower(), "wiper", seal) for seal in ("RR", "WW", "ZZ")),
    *((f"{play.lower()}(?![0-9])", "clearance", play) for play in ("G0", "GT", "G1", "G2", "G3")),
)
# Words that only say what sort of part it is.
_SORTS = {
    "housing": "(?:nut )?(?:housing|bracket|holder)|mutter(?:n)?gehäuse",
    "support": "(?:end )?support(?: unit)?|bearing (?:block|unit)|festlager|loslager",
    "nut": "(?:with )?(?:ball ?)?nut|(?:ball ?|lead ?)?screw"
    "|kugel(?:gewinde|umlauf)(?:trieb|spindel|mutter)",
}


@dataclass
class Words:
    statements: list[Statement] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    category: str = ""  # by the last word that names one: a "ball screw support" is a support


def read_words(text: str, model: slice) -> Words:
    """What a name in lower case says before and after its model."""
    words = Words()
    for stretch, at, follows in ((text[: model.start], 0, False), (text, model.stop, True)):
        while (at := _end(_SEPARATORS, stretch, at)) < len(stretch):
            at = _read_word(stretch, at, follows, words)
    return words


def _end(pattern: re.Pattern[str], text: str, at: int) -> int:
    match = pattern.match(text, at)
    return match.end() if match else at


def _read_word(text: str, at: int, follows_model: bool, words: Words) -> int:
    """Adds the word at this place, and returns where it ends."""
    if (match := _LENGTH.match(text, at)) and (length := _length(match, follows_model)):
        words.statements.append(("length", length))
        return match.end()
    if match := _CLASS.match(text, at):
        words.statements.append(("accuracy", re.sub("^C(?=[PT])", "", match[1].upper())))
        return match.end()
    for pattern, name, value in _FIXED:
        if match := _whole_word(pattern).match(text, at):
            words.statements.append((name, value))
            return match.end()
    for category, pattern in _SORTS.items():
        if match := _whole_word(pattern).match(text, at):
            words.category = category
            return match.end()
    end = _end(_UNKNOWN, text, at)
    words.unknown.append(text[at:end])
    return end


def _whole_word(pattern: str) -> re.Pattern[str]:
    return re.compile(f"(?:{pattern})(?![a-zäöü]{{2}}|[a-zäöü](?![0-9]))")


def _length(match: re.Match[str], follows_model: bool) -> float | None:
    """None for a number that may be something else, such as a quantity or a variant."""
    is_marked = match["unit"] or match["label"] or match["after"]
    if not is_marked and not (follows_model and re.fullmatch("[0-9]{3,5}", match["number"])):
        return None
    unit = match["unit"] or "mm"
    try:
        length = parse_quantity(
            f"{match['number']} {unit if unit[-1] == 'm' else 'in'}", "length", "length"
        )
    except InputError:
        return None
    return length if length >= SHORTEST_SHAFT else None
