"""The ballscrew command in a process of its own."""

import os
import subprocess
import sys

from helpers import own_warnings
from helpers.freecad_home import PROJECT

COMMAND = [sys.executable, "-m", "BallScrewWorkbench"]


def ballscrew(*arguments, **settings):
    settings = {"PYTHONIOENCODING": "utf-8", "PYTHONWARNINGS": "default"} | settings
    finished = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        cwd=PROJECT,
        env=os.environ | {name: str(value) for name, value in settings.items()},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    own_warnings.assert_none(finished.stderr)
    return finished
