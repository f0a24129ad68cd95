"""ballscrew catalog list, and ballscrew catalog show"""

from argparse import Namespace

from ..catalog.alternatives import interchangeable, namesake_sentence
from ..catalog.filters import filter_parts
from ..catalog.library import load_catalog
from ..catalog.nut import Nut
from ..reports.catalog_listing import (
    beyond_the_part,
    interchangeable_text,
    list_text,
    part_to_dict,
    show_text,
    wrapped,
)
from .output import print_json


def list_parts(options: Namespace) -> int:
    parts = filter_parts(
        load_catalog(options.catalog).parts,
        maker=options.maker,
        series=options.series,
        diameter=options.diameter,
        lead=options.lead,
        kind=options.kind,
        category=options.category or "",
    )
    if options.json:
        print_json([part_to_dict(part) for part in parts])
    else:
        print(list_text(parts).rstrip("\n"))
    return 0


def show_part(options: Namespace) -> int:
    catalog, name = load_catalog(options.catalog), " ".join(options.name)
    part = catalog.find(name, options.kind)
    others = interchangeable(part, catalog) if isinstance(part, Nut) else []
    if options.json:
        related = {
            "same_name": [other.name for other in catalog.namesakes(part)],
            "interchangeable": [part_to_dict(other) for other in others],
        }
        print_json(part_to_dict(part) | related)
        return 0
    sentences = beyond_the_part(catalog.read(name)), namesake_sentence(part, catalog)
    blocks = show_text(part), *map(wrapped, sentences), interchangeable_text(others)
    print("\n\n".join(filter(None, blocks)))
    return 0
