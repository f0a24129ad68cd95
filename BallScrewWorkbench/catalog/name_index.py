"""Finds entries by name, with or without their maker."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator

from .entry import Entry
from .names import maker_keys, name_key, name_keys, short_names, unpadded_key


class NameIndex:
    """Sorted by a key that every spelling of a name starts, so only a few names are compared."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        named = [(name, e) for e in entries for name in (e.designation, *e.aliases) if name]
        self._entries = [entry for _, entry in named]
        keys = [key.replace("0", "") for key in name_keys([name for name, _ in named])]
        self._places = sorted(range(len(keys)), key=keys.__getitem__)
        self._keys = [keys[place] for place in self._places]
        makers = {entry.maker for entry in self._entries}
        self._maker_keys = sorted({key for maker in makers for key in maker_keys(maker)})

    def in_full(self, name: str) -> list[Entry]:
        return self._found(name_key(name), _full_names, whole=True)

    def in_short(self, name: str) -> list[Entry]:
        return self._found(name_key(name), lambda e: short_names(e.designation))

    def respelt(self, name: str) -> list[tuple[str, Entry]]:
        """The names, in full or short, that differ from this one in leading zeros at most."""
        key = unpadded_key(name)
        return [
            (f"{maker.upper()} {other}".strip(), entry)
            for maker, entry in self._near(key, whole=False)
            for other in (*_full_names(entry), *short_names(entry.designation))
            if unpadded_key(f"{maker} {other}") == key
        ]

    def _found(
        self, key: str, names: Callable[[Entry], Iterable[str]], whole: bool = False
    ) -> list[Entry]:
        return [
            entry
            for maker, entry in self._near(key, whole)
            if any(maker + name_key(name) == key for name in names(entry))
        ]

    def _near(self, key: str, whole: bool) -> Iterator[tuple[str, Entry]]:
        for maker in filter(key.startswith, self._maker_keys):
            if len(key) == len(maker):
                continue
            start = key[len(maker) :].replace("0", "")
            beyond = start + ("\0" if whole else "\U0010ffff")
            places = self._places[bisect_left(self._keys, start) : bisect_left(self._keys, beyond)]
            for entry in dict.fromkeys(self._entries[place] for place in sorted(places)):
                if maker in maker_keys(entry.maker):
                    yield maker, entry


def _full_names(entry: Entry) -> Iterable[str]:
    return filter(None, (entry.designation, *entry.aliases))
