"""Moves a run of tests/freecad or tests/gui into FreeCAD's own process, where it needs one."""

import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import needs
from helpers.freecad_home import fresh_home
from helpers.gui_process import GuiFailure, run_in_gui

from BallScrewWorkbench.cli.freecad_process import environment_for_freecad
from BallScrewWorkbench.errors import KernelError

TESTS = Path(__file__).resolve().parents[1]
INNER_PYTEST = TESTS / "helpers" / "inner_pytest.py"
SECONDS_FOR_THE_RUN = 1800

# FreeCAD's exit status means little, and it runs a script again if that raises.
_CONSOLE_LAUNCHER = """
import os, pathlib, runpy
pathlib.Path({status!r}).write_text(str(runpy.run_path({script!r})["main"](*{arguments!r})))
os._exit(0)
"""


def suite_to_move(path):
    """The name of the suite that a path lies in, if that cannot run in this process."""
    if path.is_relative_to(TESTS / "gui"):
        return None if getattr(sys.modules.get("FreeCAD"), "GuiUp", False) else "gui"
    if path.is_relative_to(TESTS / "freecad"):
        return None if has_freecad() else "freecad"
    return None


def has_freecad():
    return "FreeCAD" in sys.modules or importlib.util.find_spec("FreeCAD") is not None


class _Unavailable(pytest.Module):
    def collect(self):
        needs.missing(self.reason)


class Plugin:
    obstacle = None

    def run(self, config):
        """The status of the run inside FreeCAD, or None if it is to go on here."""
        folder = config.invocation_params.dir
        paths = [(folder / argument.partition("::")[0]).resolve() for argument in config.args]
        suites = {suite_to_move(path) for path in paths}
        if suites not in ({"gui"}, {"freecad"}):
            return None
        libraries = Path(pytest.__file__).parents[1]
        job = [*config.invocation_params.args], str(folder), sys.executable, str(libraries)
        with config.pluginmanager.getplugin("capturemanager").global_and_fixture_disabled():
            try:
                return _in_gui(job) if suites == {"gui"} else _in_console(job)
            except (pytest.skip.Exception, pytest.fail.Exception) as error:
                self.obstacle = error.msg
                return None
            except (GuiFailure, KernelError) as error:
                print(error, file=sys.stderr)
                return 1

    def pytest_pycollect_makemodule(self, module_path, parent):
        if suite := suite_to_move(module_path.resolve()):
            module = _Unavailable.from_parent(parent, path=module_path)
            module.reason = self.obstacle or f"Run this suite on its own: pytest tests/{suite}"
            return module
        return None


def _in_gui(job):
    output = os.dup(1)
    try:
        status, log = run_in_gui(
            INNER_PYTEST, *job, output, timeout=SECONDS_FOR_THE_RUN, pass_fds=[output]
        )
    finally:
        os.close(output)
    if status:
        print(f"FreeCAD's log ends:\n{log[-6000:]}", file=sys.stderr)
    return status


def _in_console(job):
    command = needs.freecad()
    with fresh_home() as home:
        status, launcher = home / "status", home / "launch.FCMacro"
        text = _CONSOLE_LAUNCHER.format(status=str(status), script=str(INNER_PYTEST), arguments=job)
        launcher.write_text(text, encoding="utf-8")
        subprocess.run(
            [*command, launcher],
            env=environment_for_freecad() | {"FREECAD_USER_HOME": str(home)},
            stdin=subprocess.DEVNULL,
            timeout=SECONDS_FOR_THE_RUN,
        )
        if not status.exists():
            raise KernelError(f"FreeCAD ({command[0]}) stopped before the tests had finished.")
        return int(status.read_text())
