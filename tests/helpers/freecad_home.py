"""A temporary FreeCAD profile with the addon in its Mod folder."""

import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from helpers import own_warnings

PROJECT = Path(__file__).resolve().parents[2]

# An addon of its own, because FreeCAD's Python may ignore PYTHONWARNINGS.
_RECORDER = """
def record_warnings():
    import warnings

    def record(message, category, filename, lineno, file=None, line=None):
        with open({log!r}, "a", encoding="utf-8") as log:
            log.write(warnings.formatwarning(message, category, filename, lineno))

    warnings.simplefilter("default")
    warnings.showwarning = record

record_warnings()
"""


def install_addon(home, addon=PROJECT):
    link = home / "Mod" / "BallScrewWorkbench"
    link.parent.mkdir(exist_ok=True)
    if sys.platform == "win32":  # where a symbolic link needs an administrator
        import _winapi

        _winapi.CreateJunction(str(addon), str(link))
    else:
        link.symlink_to(addon)


@contextmanager
def fresh_home(addon=PROJECT):
    """For a FreeCAD in another process. Fails afterwards if our package gave a warning there."""
    with tempfile.TemporaryDirectory(prefix="freecad-home-", ignore_cleanup_errors=True) as name:
        home = Path(name)
        log, recorder = home / "warnings.txt", home / "Mod" / "AWarningRecorder" / "Init.py"
        log.touch()
        recorder.parent.mkdir(parents=True)
        recorder.write_text(_RECORDER.format(log=str(log)), encoding="utf-8")
        if addon:
            install_addon(home, addon)
        yield home
        own_warnings.assert_none(log.read_text(encoding="utf-8"))
