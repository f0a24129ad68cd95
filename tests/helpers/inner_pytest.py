"""Runs pytest inside FreeCAD, and writes its output to the terminal that started it."""

import os
import sys


def main(arguments, folder, python, libraries, output=None):
    # pytest is pure Python, so FreeCAD can borrow it. Last, so that FreeCAD's own numpy is used.
    sys.path.append(libraries)
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    # Tests start the command line with this, and FreeCAD has put its own program there.
    sys.executable = python
    os.environ.pop("PYTHONHOME", None)
    os.chdir(folder)
    if output is not None:
        sys.stdout = os.fdopen(output, "w", buffering=1, encoding="utf-8")
        # Standard error stays FreeCAD's, so that tracebacks reach the report view.
        arguments = [*arguments, "--capture=no", "-p", "no:faulthandler"]

    import pytest

    status = pytest.main(arguments)
    sys.stdout.flush()
    return int(status)
