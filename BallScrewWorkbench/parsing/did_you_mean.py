"""The nearest valid choices to a word that is not known."""

from collections.abc import Iterable
from difflib import get_close_matches

from ..i18n import tr

_LISTED_IN_FULL = 16
_LONGEST_WORD = 80  # comparing is quadratic in the length


def nearest(word: str, choices: Iterable[str], count: int = 5, cutoff: float = 0.6) -> list[str]:
    """The choices most like a word, best first. Case and spaces do not matter."""
    by_key = {_plain(choice): choice for choice in choices}
    key = _plain(word)[:_LONGEST_WORD]
    close = get_close_matches(key, by_key, count, cutoff)
    if len(key) >= 3 and cutoff <= 0.6:
        close += [other for other in by_key if key in other and other not in close]
    return [by_key[other] for other in close[:count]]


def hint(word: str, choices: Iterable[str]) -> str:
    """A sentence that names the nearest choices, or all of them if none is near."""
    choices = list(choices)
    if close := nearest(word, choices, 3):
        return tr("Did you mean {choices}?", choices=", ".join(close))
    if len(choices) > _LISTED_IN_FULL:
        return tr("The nearest are {choices}.", choices=", ".join(nearest(word, choices, 5, 0)))
    return tr("Choose from {choices}.", choices=", ".join(choices))


def quoted(value: object) -> str:
    """A user's value for a message: on one line, printable and short."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[: _LONGEST_WORD + 1])
    return f'"{text[:_LONGEST_WORD]}…"' if len(text) > _LONGEST_WORD else f'"{text}"'


def _plain(word: str) -> str:
    return "".join(word.casefold().split())
