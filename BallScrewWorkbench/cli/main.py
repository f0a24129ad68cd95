"""The arguments of the ballscrew command, and its exit status."""

import argparse
import importlib
import io
import os
import signal
import sys
import traceback
from collections.abc import Sequence

from .. import __version__
from ..catalog.nut import NUT_KINDS
from ..catalog.rows import RECORDS
from ..design.criteria import METHODS
from ..errors import InputError, KernelError
from .output import BAD_INPUT, INTERNAL_ERROR, INTERRUPTED, complain

_STATUS_HELP = (
    "Exit status: 0 if the checks pass or warn, 1 if a check fails, 2 for invalid input or no "
    "working CAD kernel, 3 if no check fails but one lacks data."
)


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="ballscrew",
        description="Check, size and build ball screw drives.",
        epilog=_STATUS_HELP,
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    check = _command(commands, "check", "check.check", "check a design file or a FreeCAD document")
    check.add_argument(
        "file",
        metavar="FILE",
        help="a .toml design, or an .FCStd document with its parts as placed",
    )
    check.add_argument("--report", metavar="OUT.html", help="also write a printable report")
    check.add_argument("--method", choices=METHODS, help="use this method instead of the design's")
    check.add_argument(
        "--compare", action="store_true", help="show all calculation methods side by side"
    )

    clearance = _command(
        commands, "clearance", "clearance.clearance", "check a FreeCAD document for collisions"
    )
    clearance.add_argument(
        "file", metavar="FILE", help="an .FCStd document; each drive is swept over its stroke"
    )

    build = _command(
        commands, "build", "build.build", "write a design or a machine as a CAD file", False
    )
    build.add_argument(
        "file", metavar="FILE", help="a .toml design, or an .FCStd document with all its solids"
    )
    build.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="OUT",
        help="a .step or .stl file; for a design also .FCStd",
    )
    build.add_argument(
        "--real-threads", action="store_true", help="write plain and cosmetic threads as helical"
    )
    build.add_argument(
        "--kernel",
        choices=("freecad", "cadquery"),
        help="the CAD kernel (default: FreeCAD, if found)",
    )

    select = _command(
        commands, "select", "select.select", "rank the nuts and support units that pass the checks"
    )
    select.add_argument("file", metavar="FILE", help="a .toml design; it needs no nut or supports")
    _add_filters(select)
    select.add_argument("--din-flange", action="store_true", help="only DIN 69051-5 flanges")
    select.add_argument(
        "--min-diameter", metavar="LENGTH", help="minimum nominal diameter of the screw"
    )
    select.add_argument(
        "--max-diameter", metavar="LENGTH", help="maximum nominal diameter of the screw"
    )
    select.add_argument(
        "--prefer", metavar="MAKER", help='favour a manufacturer, or "trade" for SFU and the like'
    )
    select.add_argument("--walls", action="store_true", help="favour flange units over block units")
    select.add_argument(
        "--drive-train", action="store_true", help="also choose a motor, a coupling and a mount"
    )
    select.add_argument("--report", metavar="OUT.html", help="also write a printable list")
    select.add_argument("--limit", type=int, metavar="N", help="maximum number of results")
    select.add_argument("--all", action="store_true", help="list all results, which takes longer")

    parts = _command(commands, "parts", "parts_list.parts", "print the parts list (BOM)")
    parts.add_argument("file", metavar="FILE", help="a .toml design, or an .FCStd document")
    parts.add_argument("-o", "--output", metavar="OUT.csv", help="also write the list as CSV")
    parts.add_argument("--inquiry", metavar="OUT.html", help="also write an inquiry sheet")

    catalog = commands.add_parser(
        "catalog", help="list or show catalogue parts", allow_abbrev=False
    )
    actions = catalog.add_subparsers(dest="action", required=True, metavar="ACTION")
    listing = _command(actions, "list", "catalog.list_parts", "list catalogue parts")
    _add_filters(listing)
    listing.add_argument("--category", choices=tuple(RECORDS))
    show = _command(actions, "show", "catalog.show_part", "show one part with its source")
    show.add_argument("name", metavar="NAME", nargs="+", help="a part's name or an order code")
    show.add_argument("--kind", type=str.lower, choices=NUT_KINDS, default="")
    return top


def _command(
    commands: "argparse._SubParsersAction[argparse.ArgumentParser]",
    name: str,
    handler: str,
    summary: str,
    has_json: bool = True,
) -> argparse.ArgumentParser:
    command = commands.add_parser(
        name, help=summary, description=summary, epilog=_STATUS_HELP, allow_abbrev=False
    )
    command.set_defaults(handler=handler)
    command.add_argument(
        "--catalog",
        action="append",
        default=[],
        metavar="FILE",
        help="your own catalogue (.csv, .xlsx or .ods), or a folder of them; may be repeated",
    )
    if has_json:
        command.add_argument("--json", action="store_true", help="print JSON instead of text")
    return command


def _add_filters(command: argparse.ArgumentParser) -> None:
    command.add_argument("--maker", default="", help="only parts from this maker")
    command.add_argument("--series", default="", help="only parts of this series")
    command.add_argument("--kind", type=str.lower, choices=NUT_KINDS, default="")
    command.add_argument("--diameter", metavar="LENGTH", help="the screw's nominal diameter")
    command.add_argument(
        "--lead", metavar="LENGTH", help="the screw's lead (travel per revolution)"
    )


def main(arguments: Sequence[str] | None = None) -> int:
    options = parser().parse_args(arguments)
    module, function = options.handler.split(".")
    try:
        # Imported here, so that each command pays only for what it uses.
        handler = getattr(importlib.import_module(f".{module}", __package__), function)
        status = int(handler(options))
        sys.stdout.flush()
        return status
    except (InputError, KernelError) as error:
        complain(f"error: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        complain("interrupted")
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return INTERRUPTED
    except Exception:
        # Python's own status for this is 1, which would read as a failed check.
        traceback.print_exc()
        return INTERNAL_ERROR


def run() -> None:
    # The matrices are small, and starting a thread pool for them costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Ending like Ctrl+C removes half-written files and stops FreeCAD.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    sys.exit(main())
