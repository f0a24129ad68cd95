"""An object's own copy of the catalogue rows that it uses.

With it a document opens unchanged without the catalogue, or after a row has been corrected.
"""

import json
from functools import lru_cache
from typing import Any, NamedTuple

from ...catalog.part import Part
from ...catalog.rows import from_row, to_row
from ...errors import InputError
from ...i18n import tr
from ..preferences import user_catalog
from .properties import assign, ensure_plain


class Request(NamedTuple):
    """A part as the user named it."""

    category: str
    name: str
    kind: str = ""


def ensure(obj: Any) -> None:
    doc = tr("The catalogue rows in use, as they were when they were chosen.")
    ensure_plain(obj, "String", "CatalogRows", "Catalogue", doc, "Hidden")


def read(obj: Any) -> dict[Request, Part]:
    try:
        return dict(_decode(obj.CatalogRows))
    except (ValueError, TypeError, KeyError) as error:
        raise InputError(
            tr("The stored CatalogRows cannot be read: {cause}", cause=error)
        ) from None


def write(obj: Any, rows: dict[Request, Part]) -> None:
    assign(obj, "CatalogRows", _encode(tuple(sorted(rows.items()))))


def remember(obj: Any, in_use: dict[Request, Part]) -> None:
    """Stores the rows in use, and keeps former ones that no catalogue could give back."""
    stored = read(obj)
    if all(stored.get(request) == part for request, part in in_use.items()):
        return
    only_here = {
        request: part
        for request, part in stored.items()
        if request not in in_use and user_catalog().current(part) is None
    }
    write(obj, only_here | in_use)


@lru_cache(maxsize=256)
def _decode(text: str) -> tuple[tuple[Request, Part], ...]:
    entries = json.loads(text) if text else []
    return tuple((Request(*entry["request"]), from_row(entry["row"])) for entry in entries)


@lru_cache(maxsize=256)
def _encode(rows: tuple[tuple[Request, Part], ...]) -> str:
    return json.dumps([{"request": request, "row": to_row(part)} for request, part in rows])
