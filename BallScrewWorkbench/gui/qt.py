"""The Qt that FreeCAD runs on: PySide2 or PySide6. Both take enumerations spelt in full."""

from functools import cache
from typing import Any

import FreeCADGui
from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20's wrapper lacks it
    from PySide2 import QtWidgets

Qt = QtCore.Qt
Signal = QtCore.Signal

__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "Signal", "main_window", "run_modal"]


@cache
def main_window() -> Any:
    """Kept, because PySide disowns a window's children when it drops its handle on the window."""
    return FreeCADGui.getMainWindow()


def run_modal(dialog: Any) -> bool:
    """Tells whether the dialog was accepted. PySide2 has only `exec_`, which PySide6 deprecates."""
    return bool((getattr(dialog, "exec", None) or dialog.exec_)())
