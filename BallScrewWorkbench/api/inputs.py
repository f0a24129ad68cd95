"""Reading designs and catalogues."""

from collections.abc import Iterable, Mapping

from ..catalog import library
from ..catalog.library import Catalog
from ..catalog.part import Part
from ..design.design import Design
from ..design.files import reading
from .aliases import FilePath


def load_catalog(user_files: Iterable[FilePath] = ()) -> Catalog:
    """Load the parts that come with the workbench, together with your own.

    Args:
        user_files: Your own catalogue files, or folders of them. They are read on first use.

    Returns:
        The catalogue, with `nuts`, `supports`, `housings` and `find(name, kind)`.

    Raises:
        InputError: A file is missing. A file that is not valid raises it on first use.
    """
    return library.load_catalog(user_files)


def load_design(path: FilePath, catalog: Catalog | None = None) -> Design:
    """Read a design file.

    Args:
        path: The TOML file.
        catalog: Where to look up part names. By default, the parts that come with the workbench.

    Returns:
        The design. It is immutable: change it with `dataclasses.replace`.

    Raises:
        InputError: The file cannot be read, or a key, value or part name in it is not valid.
    """
    return reading.load_design(path, catalog)


def design_from_dict(
    data: Mapping[str, object],
    catalog: Catalog | None = None,
    folder: FilePath | None = None,
    known: Iterable[Part] = (),
) -> Design:
    """Create a design from the tables of a design file.

    Args:
        data: The tables, such as `{"screw": {"nut": "SFU1605", "stroke": 300}}`. Numbers are in
            mm, N, kg, s, rpm, N·m and degrees; a text may give another unit.
        catalog: Where to look up part names. By default, the parts that come with the workbench.
        folder: The folder of the files that the `duty` table names.
        known: Parts that take precedence over catalogue parts of the same name.

    Returns:
        The design.

    Raises:
        InputError: A key, value or part name is not valid.
    """
    return reading.design_from_dict(data, catalog, folder, known)
