"""A Snap or a Flatpak of FreeCAD sees only part of the file system, and has a /tmp of its own."""

import shutil
from pathlib import Path

from ..paths import CATALOGS, PACKAGE, RESOURCES


def shared_folder(command: list[str]) -> Path | None:
    """A folder that has the same path inside FreeCAD's sandbox; None if there is no sandbox."""
    program = Path(command[0])
    if program.parent.parts[-2:] == ("snap", "bin"):
        return Path.home() / "snap" / program.name.partition(".")[0] / "common"
    if program.name == "flatpak":
        return Path.home() / ".var" / "app" / command[-1] / "cache"
    return None


def copy_package(folder: Path) -> Path:
    """The sandbox may not see ours, which often lies under /usr or in a hidden folder."""
    package = folder / PACKAGE.name
    shutil.copytree(PACKAGE, package, ignore=shutil.ignore_patterns("__pycache__", "_data"))
    for data in (CATALOGS, RESOURCES):
        shutil.copytree(data, package / "_data" / data.name)
    return package
