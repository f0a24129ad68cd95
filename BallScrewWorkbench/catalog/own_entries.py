"""Joins the rows of a user's catalogues to the shipped ones, so that each has a name."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..parsing.faults import Faults
from .entry import Entry, entry_of
from .name_index import NameIndex
from .names import name_key
from .own import read_own_catalog
from .part import Part
from .rows import differences
from .shipped import shipped_entries

OWN_MAKER = "User"


def with_own_entries(paths: list[Path]) -> list[Entry]:
    """A user's row replaces a later series' part whose full name it answers to."""
    own = list(_own_entries(paths))
    index = NameIndex(own)

    def is_replaced(entry: Entry) -> bool:
        bearers = index.in_full(entry.name) + index.in_short(entry.name)
        return any(other.category == entry.category for other in bearers)

    return [*(e for e in shipped_entries() if not (e.is_later and is_replaced(e))), *own]


def _own_entries(paths: list[Path]) -> Iterator[Entry]:
    shipped = NameIndex(entry for entry in shipped_entries() if not entry.is_later)
    rows = [row for path in paths for row in read_own_catalog(path)]
    branded = {name_key(part.designation) for _, part in rows if part.maker}
    seen: dict[tuple[str, str], list[tuple[str, Part]]] = defaultdict(list)
    faults = Faults()
    for place, part in rows:
        if not part.maker and (
            name_key(part.designation) in branded or shipped.in_full(part.designation)
        ):
            part = replace(part, maker=OWN_MAKER)  # so that each of the two has a full name
        key = name_key(part.name)
        namesakes = seen[part.category, key] or [
            (tr("the shipped catalogues"), other.part)
            for other in shipped.in_full(part.name)
            if other.category == part.category and name_key(other.name) == key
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
