"""ballscrew catalog list, and ballscrew catalog show"""

from argparse import Namespace

from ..catalog.filters import filter_parts
from ..catalog.library import load_catalog
from ..reports.catalog_listing import list_text, part_to_dict, show_text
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
    part = load_catalog(options.catalog).find(" ".join(options.name), options.kind)
    if options.json:
        print_json(part_to_dict(part))
    else:
        print(show_text(part).rstrip("\n"))
    return 0
