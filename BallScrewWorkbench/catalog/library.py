"""All the parts on offer, and finding one by its name."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import cast

from ..errors import InputError
from ..i18n import tr
from ..parsing.did_you_mean import quoted
from ..parsing.faults import Faults
from .ambiguity import ambiguous, with_kinds
from .entry import Entry, entry_of, order_numbers
from .housing import Housing
from .names import maker_keys, name_key, nearest_keys, short_names
from .nut import Nut
from .order import Order
from .order_codes import read_order
from .own import catalog_files, read_own_catalog
from .part import Part
from .rows import differences, record_of
from .shipped import shipped_entries
from .spellings import Index, Reading, read_name, unpadded_key
from .support import Support

OWN_MAKER = "User"


class Catalog:
    """A set of parts. `load_catalog` gives the usual one; `Catalog(parts)` holds just those."""

    def __init__(
        self, parts: Iterable[Part] = (), more: Callable[[], Iterable[Entry]] = tuple
    ) -> None:
        self._given = tuple(parts)
        self._more = more

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return tuple(entry.part for entry in self._entries)

    @cached_property
    def nuts(self) -> tuple[Nut, ...]:
        return cast(tuple[Nut, ...], self.of_category("nut"))

    @cached_property
    def supports(self) -> tuple[Support, ...]:
        return cast(tuple[Support, ...], self.of_category("support"))

    @cached_property
    def housings(self) -> tuple[Housing, ...]:
        return cast(tuple[Housing, ...], self.of_category("housing"))

    def of_category(self, category: str) -> tuple[Part, ...]:
        """All parts of one category, such as "nut". An unknown category raises InputError."""
        wanted = record_of(category).category
        return tuple(entry.part for entry in self._entries if entry.category == wanted)

    def nut(self, name: str, kind: str = "") -> Nut:
        return cast(Nut, self.find(name, kind, "nut"))

    def support(self, name: str) -> Support:
        return cast(Support, self.find(name, "", "support"))

    def housing(self, name: str) -> Housing:
        return cast(Housing, self.find(name, "", "housing"))

    def find(self, name: str, kind: str = "", category: str = "") -> Part:
        """The one part that a name or an order code stands for; else InputError."""
        order = self.read(name, category)
        if order is None:
            raise self._unknown(name, category)
        kind = kind.strip().casefold() or order.kind
        found = self._matches(order.model, category)
        in_full = [e for e in found if e.maker and name_key(e.name) == name_key(order.model)]
        fitting = _of_kind(in_full or found, kind)
        if not fitting:
            raise InputError(
                tr(
                    "{name} is not available as {kind}. Choose from {candidates}.",
                    name=quoted(name),
                    kind=kind,
                    candidates=with_kinds(found),
                )
            )
        if len(fitting) > 1:
            raise ambiguous(name, fitting, order)
        return fitting[0].part

    def read(self, name: str, category: str = "") -> Order | None:
        """All that a name says; None unless it holds a known model and every word is understood.

        The model may fit several parts. A name that contradicts itself raises InputError.
        """
        reading = self._reading(name, category)
        return reading.order if reading and not reading.unknown else None

    def candidates(self, order: Order, category: str = "") -> list[Part]:
        """All the parts that a name may stand for, once it is read."""
        return [entry.part for entry in _of_kind(self._matches(order.model, category), order.kind)]

    def _reading(self, name: str, category: str) -> Reading | None:
        def unpadded(key: str) -> str:
            names = self._by_unpadded_key.get(key, {}).values()
            known = [name for name in names if self._matches(name, category)]
            return known[0] if len(known) == 1 else ""

        return read_name(name, Index(lambda text: self._matches(text, category), unpadded))

    def named(self, name: str, kind: str = "", category: str = "") -> list[Part]:
        """The parts that bear exactly this name, with or without their maker."""
        found = _of_category(self._by_name.get(name_key(name), []), category)
        return [entry.part for entry in _of_kind(found, kind)]

    def current(self, stored: Part) -> Part | None:
        """This catalogue's row for a document's copy of a part, if it has one."""
        for entry in self._by_name.get(name_key(stored.name), []):
            if _identity(entry) == _identity(entry_of(stored)):
                return entry.part
        return None

    @cached_property
    def _entries(self) -> tuple[Entry, ...]:
        given = (entry_of(part, order_numbers(dict(part.extra))) for part in self._given)
        return (*given, *self._more())

    @cached_property
    def _by_name(self) -> dict[str, list[Entry]]:
        return _index(self._entries, lambda entry: (entry.designation, *entry.aliases))

    @cached_property
    def _by_short_name(self) -> dict[str, list[Entry]]:
        return _index(self._entries, lambda entry: short_names(entry.designation))

    @cached_property
    def _by_unpadded_key(self) -> dict[str, dict[str, str]]:
        """Each name once, however it is spelt."""
        index: dict[str, dict[str, str]] = defaultdict(dict)
        for entry in self._entries:
            for name in (entry.designation, *entry.aliases, *short_names(entry.designation)):
                for maker in maker_keys(entry.maker) if name else ():
                    full = f"{maker.upper()} {name}".strip()
                    index[unpadded_key(full)].setdefault(name_key(full), full)
        return index

    def knows(self, name: str, category: str = "") -> bool:
        """Whether this is the name of any part, in full or short, and not an order code."""
        return bool(self._matches(name, category))

    def _matches(self, name: str, category: str) -> list[Entry]:
        key = name_key(name)
        return _of_category(self._by_name.get(key, []), category) or _of_category(
            self._by_short_name.get(key, []), category
        )

    def _unknown(self, name: str, category: str) -> InputError:
        if (other := self.read(name)) and (others := self._matches(other.model, "")):
            return InputError(
                tr(
                    "{name} is a {found}, not a {wanted}.",
                    name=quoted(name),
                    found=others[0].category,
                    wanted=category,
                )
            )
        names = {
            key: entry.name
            for key, entries in self._by_name.items()
            for entry in _of_category(entries, category)
        }
        order = read_order(name)
        close = nearest_keys(name_key(order.model if order else name), names, 10)
        suggestions = list(dict.fromkeys(names[other] for other in close))[:5]
        message = tr("{name} is not in any catalogue.", name=quoted(name))
        if reading := self._reading(name, category):
            message += " " + tr(
                "{model} is known, but {words} is not understood beside it. A nut's name may "
                "also give a length (1000mm), a class (C7) and a hand (LH), and a support's name "
                "a class.",
                model=quoted(reading.order.model),
                words=quoted(reading.unknown),
            )
        if suggestions:
            advice = tr("The nearest are {choices}.", choices=", ".join(suggestions))
        else:
            advice = tr('No similar name was found. The command "catalog list" shows all parts.')
        return InputError(f"{message} {advice}")


def load_catalog(user_files: Iterable[str | os.PathLike[str]] = ()) -> Catalog:
    """The shipped parts and those in a user's files or folders. Files are read on first use."""
    files = dict.fromkeys(file for given in user_files for file in _files(Path(given)))
    return _with_own(tuple(map(_stamped, files))) if files else _shipped()


@cache
def _shipped() -> Catalog:
    return Catalog(more=shipped_entries)


@lru_cache(maxsize=4)
def _with_own(stamped: tuple[tuple[Path, int, int, int], ...]) -> Catalog:
    paths = [path for path, *_ in stamped]
    return Catalog(more=lambda: (*shipped_entries(), *_own_entries(paths)))


def _stamped(path: Path) -> tuple[Path, int, int, int]:
    """A file with what shows that it has changed."""
    try:
        status = path.stat()
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise InputError(tr("Cannot read {path}: {cause}.", path=path, cause=cause)) from error
    return path, status.st_ino, status.st_mtime_ns, status.st_size


def _files(path: Path) -> list[Path]:
    if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on an overlong name)
        return [path]
    return catalog_files(path)


def _own_entries(paths: list[Path]) -> Iterator[Entry]:
    shipped = _shipped()
    rows = [row for path in paths for row in read_own_catalog(path)]
    branded = {name_key(part.designation) for _, part in rows if part.maker}
    seen: dict[tuple[str, str], list[tuple[str, Part]]] = defaultdict(list)
    faults = Faults()
    for place, part in rows:
        if not part.maker and (
            name_key(part.designation) in branded or shipped.named(part.designation)
        ):
            part = replace(part, maker=OWN_MAKER)  # so that each of the two has a full name
        key = name_key(part.name)
        namesakes = seen[part.category, key] or [
            (tr("the shipped catalogues"), other)
            for other in shipped.named(part.name, category=part.category)
            if name_key(other.name) == key
        ]
        with faults:
            if _is_new(place, part, namesakes):
                seen[part.category, key] = [*namesakes, (place, part)]
                yield entry_of(part)
    faults.raise_any()


def _is_new(place: str, part: Part, namesakes: list[tuple[str, Part]]) -> bool:
    """False for a mere copy of another row. One that no name could tell from it is refused."""
    for other_place, other in namesakes:
        kinds = {getattr(part, "kind", ""), getattr(other, "kind", "")}
        if len(kinds - {""}) == 2:
            continue
        if all(change.column in ("source", "note") for change in differences(other, part)):
            return False
        raise InputError(
            tr(
                "{place}: {name} is also in {other}, with different values. Give your row a "
                "different maker or designation.",
                place=place,
                name=part.name,
                other=other_place,
            )
        )
    return True


def _identity(entry: Entry) -> tuple[str, ...]:
    return entry.category, name_key(entry.name), entry.kind


def _index(
    entries: Iterable[Entry], names: Callable[[Entry], Iterable[str]]
) -> dict[str, list[Entry]]:
    index = defaultdict(list)
    for entry in entries:
        for name in filter(None, names(entry)):
            key = name_key(name)
            for maker in maker_keys(entry.maker):
                index[maker + key].append(entry)
    return dict(index)


def _of_category(entries: list[Entry], category: str) -> list[Entry]:
    wanted = record_of(category).category if category else ""
    return [entry for entry in entries if wanted in ("", entry.category)]


def _of_kind(entries: list[Entry], kind: str) -> list[Entry]:
    """A part of unknown kind answers to any kind."""
    return [entry for entry in entries if not kind or entry.kind in ("", kind)]
