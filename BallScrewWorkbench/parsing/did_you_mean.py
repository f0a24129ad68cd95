"""What may have been meant by a word that is not known."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from ..i18n import tr

_LISTED_IN_FULL = 40
_LONGEST_WORD = 80  # comparing is quadratic in the length
# Words of the trade that lie a letter or two from another one, and are no slip for it.
_REAL_WORDS = re.compile(
    "load|lead|head|hard|band|land|weight|height|width|max|min|mode|model|more|move|motor|rotor|"
    "rate|rated|ration|shape|spare|spin|space|start|screw|hole|nose|note|node|bore|core|role|roll|"
    "pole|tool|foot|boot|body|bolt|belt|ball|wall|pass|mesh|line|life|lift|time|type|fame|flame|"
    "same|trade|track|brace|wire|wider|fraction|function|"
    "traction|unsupported|"
    "thrust|threads|tension|extension|reload|payload|rest|test|post|port|part|sort|net|out|rms|"
    "ppm|ipm|mount|count|torque|turn|tube|cure|date|feed|marker|market|serial|flat|float"
)


def nearest(word: str, choices: Iterable[str], count: int = 5, cutoff: float = 0.6) -> list[str]:
    """The names most like a name, best first, in any case. For keys, use `misspelt`."""
    by_key = {_plain(choice): choice for choice in choices}
    key = _plain(word)[:_LONGEST_WORD]
    close = get_close_matches(key, by_key, count, cutoff)
    if len(key) >= 3 and cutoff <= 0.6:
        close += [other for other in by_key if key in other and other not in close]
    return [by_key[other] for other in close[:count]]


def misspelt(word: str, choices: Iterable[str]) -> list[str]:
    """The choices that a word is a slip of the fingers for. Mere likeness is not enough."""
    typed = _words(word[:_LONGEST_WORD])
    return [choice for choice in choices if _is_misspelt(typed, _words(choice))]


def did_you_mean(choices: Iterable[str]) -> str:
    """Empty if there are no choices."""
    listed = ", ".join(dict.fromkeys(choices))
    return listed and tr("Did you mean {choices}?", choices=listed)


def choose_from(choices: Iterable[str]) -> str:
    return tr("Choose from {choices}.", choices=", ".join(choices))


def hint(word: str, choices: Iterable[str]) -> str:
    """A sentence that names what a word is a misspelling of, or else the choices."""
    choices = list(choices)
    if close := misspelt(word, choices):
        return did_you_mean(close[:3])
    if len(choices) > _LISTED_IN_FULL:
        return tr("The nearest are {choices}.", choices=", ".join(nearest(word, choices, 5, 0)))
    return choose_from(choices)


def by_word(words_for: Mapping[str, str]) -> dict[str, list[str]]:
    """Turns a table of the words for each key into one of the keys for each word."""
    keys: dict[str, list[str]] = {}
    for key, words in words_for.items():
        for word in words.split():
            keys.setdefault(word, []).append(key)
    return keys


def quoted(value: object) -> str:
    """A user's value for a message: on one line, printable and short."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[: _LONGEST_WORD + 1])
    return f'"{text[:_LONGEST_WORD]}…"' if len(text) > _LONGEST_WORD else f'"{text}"'


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _is_misspelt(typed: list[str], right: list[str]) -> bool:
    if sorted(typed) == sorted(right) or "".join(typed) == "".join(right):
        return True
    if len(typed) != len(right):
        return len("".join(right)) >= 8 and _within("".join(typed), "".join(right), 1)
    return all(map(_is_slip, typed, right))


def _is_slip(typed: str, right: str) -> bool:
    if typed == right or _REAL_WORDS.fullmatch(typed):
        return typed == right
    if len(right) <= 3 and len(typed) <= 3:
        return sorted(typed) == sorted(right)
    return _within(typed, right, 2 if len(right) >= 8 else 1)


def _within(one: str, other: str, edits: int) -> bool:
    """Whether so many letters added, dropped, changed or swapped turn one into the other."""
    while one and other and one[0] == other[0]:
        one, other = one[1:], other[1:]
    if one == other or not edits:
        return one == other
    rests = [(one[1:], other), (one, other[1:]), (one[1:], other[1:])]
    if one[:2] == other[1::-1]:
        rests.append((one[2:], other[2:]))
    return any(_within(*rest, edits - 1) for rest in rests)


def _plain(word: str) -> str:
    return "".join(word.casefold().split())
