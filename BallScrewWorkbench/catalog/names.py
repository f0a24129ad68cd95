"""The spelling of part names: case, spaces, dashes and decimal commas do not matter."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

from ..parsing.did_you_mean import nearest

_ALIKE = str.maketrans(",×*−–—‐‑_", ".xx------")
_LOOSE_DASH = re.compile(r"(?<![0-9])-|-(?![0-9])")
_LEADING_ZEROS = re.compile(r"(?<![0-9.])0+(?=[0-9])")


def plain_name(name: str) -> str:
    """A name in lower case, without spaces, and with one kind of dash and decimal mark."""
    return "".join(
        unicodedata.normalize("NFKC", name)
        .replace("\u200b", "")
        .casefold()
        .translate(_ALIKE)
        .split()
    )


def name_key(name: str) -> str:
    """What all spellings of a name share. A dash counts only between two digits."""
    return _LOOSE_DASH.sub("", plain_name(name))


def name_keys(names: list[str]) -> list[str]:
    """The key of each name, in one pass, which is quicker."""
    keys = name_key("\0".join(names)).split("\0")
    return keys if len(keys) == len(names) else list(map(name_key, names))


def unpadded_key(name: str) -> str:
    """The same for FK08 and FK 8."""
    return _LEADING_ZEROS.sub("", name_key(name))


def nearest_keys(key: str, keys: Collection[str], count: int) -> list[str]:
    """The nearest sizes in the key's own series, or else the keys that look most like it."""
    series, size = _series_and_size(key)
    family = [other for other in keys if series and _series_and_size(other)[0] == series]
    family.sort(
        key=lambda other: (
            abs(_series_and_size(other)[1] - size),
            -sum(map(str.__eq__, key, other)),
        )
    )
    return family[:count] or nearest(key, keys, count)


def _series_and_size(key: str) -> tuple[str, int]:
    series, size = re.findall(r"([a-z]*)([0-9]{0,9})", key)[0]
    return series, int(size or 0)


@lru_cache(maxsize=256)
def maker_keys(maker: str) -> tuple[str, ...]:
    """A maker may be left out, or named by one of its words."""
    return tuple(dict.fromkeys(("", name_key(maker), *map(name_key, maker.split()))))


@lru_cache(maxsize=4096)
def short_names(designation: str) -> tuple[str, ...]:
    """A designation without its last parts: SFU2510 and SFU2510-4 for SFU2510-4 A."""
    starts = (designation[: gap.start()] for gap in re.finditer(r"[ -]+", designation))
    return tuple(start for start in starts if len(re.findall(r"[0-9]", start)) >= 3)
