"""Outside programs. A test that lacks one is skipped, but under scripts/test it fails."""

import os
import shutil
from pathlib import Path

import pytest

from BallScrewWorkbench.cli.locate import SETTING, find_freecad
from BallScrewWorkbench.cli.sandbox import shared_folder

# scripts/test names one program for each version. Otherwise None stands for the contributor's own.
FREECADS = [path or None for path in os.environ.get("BALLSCREW_FREECADS", "").split(os.pathsep)]

posix = pytest.mark.skipif(os.name != "posix", reason="This needs POSIX scripts, modes or signals.")


def missing(reason):
    __tracebackhide__ = True
    if os.environ.get("BALLSCREW_REQUIRE_TOOLS"):
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason, allow_module_level=True)


def program(name):
    return shutil.which(name) or missing(f"{name} is not installed.")


def freecad(setting=None):
    """The command that starts FreeCAD without its GUI."""
    command = find_freecad(os.environ | ({SETTING: setting} if setting else {}))
    if command is None:
        missing(f"FreeCAD was not found. Install it, or set {SETTING} to its path.")
    if shared_folder(command):
        missing(f"The tests cannot run in a Snap or a Flatpak. Set {SETTING} to an AppImage.")
    return command


def version_name(setting):
    """A test id for one of FREECADS."""
    return Path(setting).parent.name if setting else "own"
