"""What users get on a Python that is too old: one sentence, and no traceback.

This file must run on Python 3.7. So it uses nothing else of ours, and its sentence is English.
"""

from __future__ import annotations

import sys
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any, ClassVar

from . import MINIMUM_PYTHON

_PACKAGE = "BallScrewWorkbench"
_NAMED_IN_DOCUMENTS = ("document", "gui")


def explanation(host: str) -> str:
    needed, found = ("{}.{}".format(*version) for version in (MINIMUM_PYTHON, sys.version_info))
    return f"The Ball Screw Workbench needs Python {needed} or later, but {host} Python {found}."


def exit_command_line() -> None:
    print("ballscrew: error: " + explanation("this is"), file=sys.stderr)
    sys.exit(2)


def _report() -> None:
    import FreeCAD

    FreeCAD.Console.PrintError(explanation("this FreeCAD has") + "\n")


def register() -> None:
    """Users look for the workbench in FreeCAD's list, so that is where they learn the reason."""
    import FreeCADGui
    from PySide import QtGui  # FreeCAD's own module, which has the widgets in every version

    class BallScrewWorkbench(FreeCADGui.Workbench):
        MenuText = "Ball Screw"
        ToolTip = explanation("this FreeCAD has")

        def GetClassName(self) -> str:
            return "Gui::PythonWorkbench"

        def Initialize(self) -> None:
            pass

        def Activated(self) -> None:
            box = QtGui.QMessageBox(FreeCADGui.getMainWindow())
            box.setWindowTitle(self.MenuText)
            box.setText(self.ToolTip)
            box.open()

    FreeCADGui.addWorkbench(BallScrewWorkbench())
    _report()


class _InertProxy:
    """Takes a proxy's place under its name, so that saving the document again loses nothing."""

    _state = None
    _told: ClassVar[set[str]] = set()

    def dumps(self) -> Any:
        return self._state

    def loads(self, state: Any) -> None:
        self._state = state

    __getstate__, __setstate__ = dumps, loads  # their names before FreeCAD 0.21.2

    def onDocumentRestored(self, obj: Any) -> None:
        if obj.Document.Uid not in self._told:
            self._told.add(obj.Document.Uid)
            _report()

    def execute(self, _obj: Any) -> None:
        _report()


class _InertModule(ModuleType):
    def __getattr__(self, name: str) -> type:
        if not name[0].isupper():
            raise AttributeError(name)
        return type(name, (_InertProxy,), {"__module__": self.__name__})


class _Guard(Loader):
    def find_spec(self, name: str, _path: object, _target: object = None) -> ModuleSpec | None:
        package, _, module = name.partition(".")
        if package != _PACKAGE or module in ("", "__main__"):
            return None
        if module.partition(".")[0] not in _NAMED_IN_DOCUMENTS:
            raise ImportError(explanation("this is"))
        # FreeCAD restores a proxy only from a module that lies in an addon's folder.
        return ModuleSpec(name, self, origin=__file__, is_package=True)

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _InertModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        module.__file__ = __file__


def guard_imports() -> None:
    sys.meta_path.insert(0, _Guard())
