"""The FILE of a command: a design file, or a FreeCAD document."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from ..catalog.library import load_catalog
from ..design.design import Design
from ..design.files.reading import load_design
from ..errors import InputError, KernelError


def is_document(options: Namespace) -> bool:
    return Path(options.file).suffix.lower() == ".fcstd"


def read_design(options: Namespace) -> Design:
    if is_document(options):
        raise InputError(
            f"{options.file} is a FreeCAD document, but this command needs a design file (.toml). "
            "To write one, use Export design file in the workbench."
        )
    return load_design(options.file, load_catalog(options.catalog))


def read_document(options: Namespace, job: str, *arguments: Any, writes: Path | None = None) -> Any:
    """What a function of `freecad_jobs` finds in the document.

    The function takes the arguments, and last the file that it writes or else the document.
    """
    from .freecad_process import run_job
    from .locate import SETTING, find_freecad

    path = Path(options.file)
    if not path.is_file():
        raise InputError(f"{path}: there is no such file.")
    load_catalog(options.catalog)  # a document has its own rows, but a wrong name is still wrong
    command = find_freecad()
    if command is None:
        raise KernelError(f"Reading {path.name} needs FreeCAD: install it, or set {SETTING}.")
    return run_job(command, job, *arguments, reads=path.resolve(), writes=writes)
