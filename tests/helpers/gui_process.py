"""Starts Xvfb, and the real FreeCAD GUI on it with a temporary home."""

import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

from helpers import needs
from helpers.freecad_home import PROJECT, fresh_home

from BallScrewWorkbench.cli.freecad_process import environment_for_freecad

SCREEN = (1400, 900)
LAPTOP_SCREEN = (1366, 768)

# Preferences by group. The start page aborts FreeCAD 0.20 when it runs as root.
_SETTINGS = {
    "General": {"AutoloadModule": "PartWorkbench", "ShowSplasher": False},
    "OutputWindow": {
        "RedirectPythonOutput": True,
        "RedirectPythonErrors": True,
        "checkShowReportViewOnError": False,
        "checkShowReportViewOnWarning": False,
    },
    "NotificationArea": {"NotificationAreaEnabled": False},
    "Document": {"AutoSaveEnabled": False, "RecoveryEnabled": False, "SaveThumbnail": False},
    # As an overlay, 1.1's task panel appears after a delay that depends on the machine's load.
    "DockWindows": {"ActivateOverlay": False},
    "View": {"UseNavigationAnimations": False},
}

# FreeCAD runs a script before its event loop, and asks before it closes a changed document.
_LAUNCHER = """
def launch():
    import os, runpy, sys, traceback
    sys.path += [{project!r} + "/tests"]
    try:
        status = runpy.run_path({script!r})["main"](*{arguments!r}) or 0
    except BaseException:
        traceback.print_exc(file=sys.__stderr__)
        status = 1
    sys.__stderr__.flush()
    with open({status_file!r}, "w") as file:
        file.write(str(int(status)))
    os._exit(0)

from PySide import QtCore
QtCore.QTimer.singleShot(0, launch)
"""


class GuiFailure(RuntimeError):
    """FreeCAD or Xvfb crashed or hung."""


@contextmanager
def display(screen=SCREEN):
    """Xvfb finds a free display itself, so that runs side by side cannot collide."""
    xvfb = needs.program("Xvfb")
    reader, writer = os.pipe()
    size = "{}x{}x24".format(*screen)
    server = subprocess.Popen(
        [xvfb, "-displayfd", str(writer), "-screen", "0", size, "-nolisten", "tcp"],
        pass_fds=[writer],
        stderr=subprocess.DEVNULL,
    )
    os.close(writer)
    try:
        with os.fdopen(reader) as pipe:
            number = pipe.readline().strip()
        if not number:
            raise GuiFailure("Xvfb did not start.")
        yield f":{number}"
    finally:
        server.terminate()
        server.wait()


def run_in_gui(
    script, *arguments, timeout=120, addon=True, language="English", pass_fds=(), on_laptop=False
):
    """Calls a script's `main(*arguments)` in a fresh GUI. Gives its status and FreeCAD's log.

    `on_laptop` gives it a small screen, and leaves the docks as FreeCAD arranges them.
    """
    size = LAPTOP_SCREEN if on_laptop else SCREEN
    program = _gui_program()
    with display(size) as screen, fresh_home(PROJECT if addon else None) as home:
        settings = _SETTINGS | {"General": _SETTINGS["General"] | {"Language": language}}
        if on_laptop:
            del settings["DockWindows"]
        (home / "user.cfg").write_text(_user_config(settings))
        status_file, log_file, launcher = home / "status", home / "log", home / "launch.FCMacro"
        launcher.write_text(
            _LAUNCHER.format(
                project=str(PROJECT),
                script=str(script),
                arguments=arguments,
                status_file=str(status_file),
            ),
            encoding="utf-8",
        )
        with log_file.open("w") as log:
            freecad = subprocess.Popen(
                [program, "-u", str(home / "user.cfg"), str(launcher)],
                env=_environment(home, screen),
                cwd=home,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                pass_fds=pass_fds,
                process_group=0,
            )
        try:
            ending = f"ended with status {freecad.wait(timeout)}"
        except subprocess.TimeoutExpired:
            ending = f"hung for {timeout} s"
        finally:
            with suppress(ProcessLookupError):
                os.killpg(freecad.pid, signal.SIGKILL)
            freecad.wait()
        log = log_file.read_text(encoding="utf-8", errors="replace")
        if not status_file.exists():
            raise GuiFailure(f"FreeCAD {ending} before it had finished:\n{log[-8000:]}")
        return int(status_file.read_text()), log


def _gui_program():
    if sys.platform != "linux":
        needs.missing("The GUI tests run under Xvfb, on Linux only.")
    console, *options = needs.freecad()
    if options:  # one program for both, such as an AppImage
        return console
    return needs.program(Path(console).with_name(re.sub("(?i)cmd", "", Path(console).name)))


def _environment(home, screen):
    # Without PYTHONPATH the addon is found through Mod/ alone, as on a user's machine.
    inherited = {
        name: value
        for name, value in environment_for_freecad().items()
        if not name.startswith(("XDG_", "WAYLAND_", "QT_"))
    }
    folders = dict.fromkeys(("HOME", "FREECAD_USER_HOME", "XDG_RUNTIME_DIR", "TMPDIR"), str(home))
    return inherited | folders | {"DISPLAY": screen, "LANG": "C.UTF-8", "LP_NUM_THREADS": "0"}


def _user_config(settings):
    def entry(name, value):
        if isinstance(value, bool):
            return f'<FCBool Name="{name}" Value="{int(value)}"/>'
        return f'<FCText Name="{name}">{value}</FCText>'

    def group(name, content):
        return f'<FCParamGroup Name="{name}">{content}</FCParamGroup>'

    content = "".join(
        group(name, "".join(entry(*item) for item in entries.items()))
        for name, entries in settings.items()
    )
    for name in ("Preferences", "BaseApp", "Root"):
        content = group(name, content)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<FCParameters>{content}</FCParameters>\n'
