"""ballscrew parts"""

from argparse import Namespace
from dataclasses import asdict

from .. import api
from ..reports.parts_list.table import render_parts_text, write_csv
from .inputs import is_document, read_design, read_document
from .output import print_json, require_ending


def parts(options: Namespace) -> int:
    require_ending("-o", options.output, ".csv")
    require_ending("--inquiry", options.inquiry, ".html", ".htm")
    if is_document(options) and not options.inquiry:
        items = read_document(options, "list_parts")
    else:
        design = read_design(options)
        items = api.parts_list(design)
        if options.inquiry:
            api.write_inquiry(design, options.inquiry)
    if options.output:
        write_csv(items, options.output)
    if options.json:
        print_json([asdict(item) | {"total_mass": item.total_mass} for item in items])
    else:
        print(render_parts_text(items).rstrip("\n"))
    return 0
