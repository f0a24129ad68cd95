"""Points the 3D view at what has just been made."""

from typing import Any

import FreeCAD
import FreeCADGui

from .qt import QtWidgets, main_window

# From the front, above and a little to the left: a long drive then lies across the view.
_ANGLED = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), -35).multiply(
    FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 65)
)


def show_all(document: Any, turn: bool = True) -> None:
    for view in FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"):
        was_animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)
        if turn:
            view.setCameraOrientation(_ANGLED.Q)
        view.fitAll()
        _clear_the_task_panel(view)
        view.setAnimationEnabled(was_animated)


def show_if_alone(document: Any, turn: bool = True) -> None:
    """Where the user has other work in the document, the camera is theirs."""
    if len(document.RootObjects) == 1:
        show_all(document, turn)


def _clear_the_task_panel(view: Any) -> None:
    """FreeCAD 1.1 lays it over the right of the view, and fits the model into the whole."""
    width, height = view.getSize()
    covered = _overlay_width() * main_window().devicePixelRatioF()
    if not 0 < covered < 0.7 * width or view.getCameraType() != "Orthographic":
        return
    camera = view.getCameraNode()
    # The fit is to a sphere round the model, which spans the view's shorter side.
    span = camera.height.getValue() * min(1, width / height)
    per_pixel = span / min(height, width - covered)
    camera.height = per_pixel * height
    right = view.getCameraOrientation().multVec(FreeCAD.Vector(per_pixel * covered / 2, 0, 0))
    camera.position.setValue(*(FreeCAD.Vector(*camera.position.getValue().getValue()) + right))


def _overlay_width() -> int:
    dock = main_window().findChild(QtWidgets.QDockWidget, "Tasks")
    holder = dock.parentWidget() if dock and FreeCADGui.Control.activeDialog() else None
    while holder is not None and holder.objectName() != "OverlayRight":
        holder = holder.parentWidget()
    return 0 if holder is None else int(dock.width())
