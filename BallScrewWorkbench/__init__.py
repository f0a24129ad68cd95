"""Ball screw drives for FreeCAD. The public functions are in `BallScrewWorkbench.api`."""

import sys

__version__ = "1.1.0"

MINIMUM_PYTHON = (3, 11)
PYTHON_IS_TOO_OLD = sys.version_info < MINIMUM_PYTHON

if PYTHON_IS_TOO_OLD:
    from .old_python import guard_imports

    guard_imports()
