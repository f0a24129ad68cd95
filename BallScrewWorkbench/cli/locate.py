"""Finds FreeCAD's console program."""

import os
import re
import shutil
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from ..errors import KernelError

SETTING = "BALLSCREW_FREECAD"
_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd", "freecadcmd-daily")
_FLATPAKS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")


def find_freecad(
    environment: Mapping[str, str] = os.environ,
    platform: str = sys.platform,
    root: Path = Path("/"),
) -> list[str] | None:
    """The command that starts FreeCAD without its GUI: the setting, the PATH, the usual places."""
    search_path = environment.get("PATH", "")
    if setting := environment.get(SETTING):
        program = shutil.which(setting, path=search_path) or next(_inside(Path(setting)), None)
        if program is None:
            raise KernelError(f"{SETTING} is set to {setting}, but FreeCAD was not found there.")
        return _command(Path(program))
    for name in _NAMES:
        if program := shutil.which(name, path=search_path):
            return [program]
    usual = next(_usual_places(environment, platform, root), None)
    return _command(usual) if usual else None


def _command(program: Path) -> list[str]:
    if program.name in _FLATPAKS:
        # The sandbox has a temporary folder of its own, and a document may lie in ours.
        return ["flatpak", "run", "--filesystem=/tmp", "--command=FreeCADCmd", program.name]
    return [str(program)] if "cmd" in program.name.lower() else [str(program), "--console"]


def _inside(folder: Path) -> Iterator[Path]:
    for subfolder in ("", "bin", "usr/bin", "Contents/Resources/bin", "Contents/MacOS"):
        for name in (*_NAMES, "FreeCADCmd.exe", "freecadcmd.exe"):
            if (folder / subfolder / name).is_file():
                yield folder / subfolder / name


def _usual_places(environment: Mapping[str, str], platform: str, root: Path) -> Iterator[Path]:
    home = Path(environment.get("HOME") or environment.get("USERPROFILE") or root)
    if platform == "win32":
        folders = [
            Path(environment[n]) for n in ("ProgramW6432", "ProgramFiles") if n in environment
        ]
        folders.append(Path(environment.get("LOCALAPPDATA", home)) / "Programs")
    elif platform == "darwin":
        folders = [root / "Applications", home / "Applications"]
    else:
        for fixed in ("usr", "usr/local", "usr/lib/freecad", "snap"):
            yield from _inside(root / fixed)
        folders = [root / "opt", home / "Applications", home / ".local/bin"]
    for folder in folders:
        for entry in sorted(folder.glob("[Ff]ree[Cc][Aa][Dd]*"), key=_version, reverse=True):
            if entry.suffix == ".AppImage":
                yield entry
            yield from _inside(entry)
    for exports in (home / ".local/share/flatpak", root / "var/lib/flatpak"):
        yield from filter(Path.exists, (exports / "exports/bin" / name for name in _FLATPAKS))


def _version(entry: Path) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", entry.name)]
