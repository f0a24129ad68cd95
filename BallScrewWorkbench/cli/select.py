"""ballscrew select"""

import gc
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from ..catalog.library import load_catalog
from ..files import write_text
from ..reports.text import render_selection
from ..selection import selector
from .inputs import read_design
from .output import FAILED, complain, print_json, require_ending


@contextmanager
def _without_collection() -> Iterator[None]:
    """A search keeps nearly all that it makes, so looking for garbage only costs time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_collection()
def select(options: Namespace) -> int:
    require_ending("--report", options.report, ".html", ".htm")
    design = read_design(options)
    found = selector.select(
        design,
        load_catalog(options.catalog),
        maker=options.maker,
        series=options.series,
        kind=options.kind,
        din_flange=options.din_flange,
        min_diameter=options.min_diameter or options.diameter,
        max_diameter=options.max_diameter or options.diameter,
        lead=options.lead,
        limit=_limit(options),
        prefer=options.prefer,
        walls=options.walls,
        drive_train=options.drive_train,
    )
    if options.report:
        from ..reports.html.selection import render_selection_html

        write_text(options.report, render_selection_html(found, design.name))
    if not options.json:
        print(render_selection(found).rstrip("\n"))
    else:
        print_json(found.to_list())
        if not found.picks:
            complain(render_selection(found).rstrip("\n"))
    return 0 if found.picks else FAILED


def _limit(options: Namespace) -> int | None:
    if options.all:
        return None
    return selector.DEFAULT_LIMIT if options.limit is None else int(options.limit)
