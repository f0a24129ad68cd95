"""All the parts on offer, and finding one by its name."""

import os
from collections.abc import Callable, Iterable
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import cast

from ..errors import InputError
from ..i18n import tr
from ..parsing.did_you_mean import quoted
from .ambiguity import ambiguous, with_kinds
from .entry import Entry, entry_of, order_numbers
from .housing import Housing
from .lead_screws import designation_advice, is_by_designation, with_lead_screw
from .name_index import NameIndex
from .names import maker_keys, name_key, nearest_keys, short_names
from .nut import Nut
from .order import Order
from .order_codes import read_order
from .own import catalog_files
from .own_entries import with_own_entries
from .part import Part
from .rows import record_of
from .shipped import is_later, shipped_entries
from .spellings import Index, Reading, read_name
from .support import Support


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

    def makers(self, category: str) -> list[str]:
        """In alphabetical order. It reads no part's numbers."""
        return sorted({e.maker for e in self._entries if e.category == category} - {""})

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
            found = list(dict.fromkeys(found + _bearers(self._indexes[1], order.model, category)))
            raise InputError(
                tr(
                    "{name} is not available as {kind}. Choose from {candidates}.",
                    name=quoted(name),
                    kind=kind,
                    candidates=with_kinds(found),
                )
            )
        if len(fitting) > 1 and not is_by_designation(fitting[0].part):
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
        def unpadded(text: str) -> str:
            for index in self._indexes:
                known = {
                    name_key(name): name
                    for name, entry in index.respelt(text)
                    if _of_category([entry], category)
                }
                if known:
                    return known.popitem()[1] if len(known) == 1 else ""
            return ""

        return read_name(name, Index(lambda text: self._matches(text, category), unpadded))

    def named(self, name: str, kind: str = "", category: str = "") -> list[Part]:
        """The parts that bear exactly this name, with or without their maker.

        A part of a later series is among them only if no other part has the name.
        """
        first, later = (_of_category(index.in_full(name), category) for index in self._indexes)
        return [entry.part for entry in _of_kind(first or later, kind)]

    def namesakes(self, part: Part) -> list[Part]:
        """Other makers' parts that are sold under this part's designation."""
        names = (part.designation, *short_names(part.designation)[-1:] * (" " in part.designation))
        found = dict.fromkeys(
            entry
            for index in self._indexes
            for name in names
            for spelt, entry in index.respelt(name)
            if entry.category == part.category
            and entry.maker != part.maker
            and (name == part.designation or spelt == entry.designation)
        )
        return [entry.part for entry in found]

    def current(self, stored: Part) -> Part | None:
        """This catalogue's row for a document's copy of a part, if it has one."""
        for index in self._indexes:
            for entry in index.in_full(stored.name):
                if _identity(entry) == _identity(entry_of(stored)):
                    return entry.part
        return stored if is_by_designation(stored) else None

    @cached_property
    def _entries(self) -> tuple[Entry, ...]:
        given = (
            entry_of(part, order_numbers(dict(part.extra)), is_later(part)) for part in self._given
        )
        return (*given, *self._more())

    @cached_property
    def _indexes(self) -> tuple[NameIndex, NameIndex]:
        """The parts that answer first to a name, and those of later series."""
        return (
            NameIndex(entry for entry in self._entries if not entry.is_later),
            NameIndex(entry for entry in self._entries if entry.is_later),
        )

    def knows(self, name: str, category: str = "") -> bool:
        """Whether this is the name of any part, in full or short, and not an order code."""
        return bool(self._matches(name, category))

    def _matches(self, name: str, category: str) -> list[Entry]:
        return with_lead_screw(self._listed(name, category), name, category)

    def _listed(self, name: str, category: str) -> list[Entry]:
        first, later = self._indexes
        if found := _bearers(first, name, category):
            return found
        if not (found := _bearers(later, name, category)):
            return []
        # FK08 is THK's FK8, although a later maker spells its own unit that way.
        respelt = list(dict.fromkeys(entry for _, entry in first.respelt(name)))
        return _of_category(respelt, category) or found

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
            maker + name_key(own): entry.name
            for entry in sorted(_of_category(list(self._entries), category), key=_is_first)
            for own in filter(None, (entry.designation, *entry.aliases))
            for maker in maker_keys(entry.maker)
        }
        order = read_order(name)
        close = nearest_keys(name_key(order.model if order else name), names, 10)
        suggestions = list(dict.fromkeys(names[other] for other in close))[:5]
        message = tr("{name} is not in any catalogue.", name=quoted(name))
        takes_words = category not in ("motor", "coupling", "pulley")
        if takes_words and (reading := self._reading(name, category)):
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
        return InputError(f"{message} {advice} {designation_advice(name, category)}".strip())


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
    return Catalog(more=lambda: with_own_entries(paths))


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


def _identity(entry: Entry) -> tuple[str, ...]:
    return entry.category, name_key(entry.name), entry.kind


def _is_first(entry: Entry) -> bool:
    return not entry.is_later


def _bearers(index: NameIndex, name: str, category: str) -> list[Entry]:
    return _of_category(index.in_full(name), category) or _of_category(
        index.in_short(name), category
    )


def _of_category(entries: list[Entry], category: str) -> list[Entry]:
    wanted = record_of(category).category if category else ""
    return [entry for entry in entries if wanted in ("", entry.category)]


def _of_kind(entries: list[Entry], kind: str) -> list[Entry]:
    """A part of unknown kind answers to any kind."""
    return [entry for entry in entries if not kind or entry.kind in ("", kind)]
