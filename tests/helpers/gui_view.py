"""Works the 3D view with the mouse."""

import FreeCAD
import FreeCADGui
from helpers import gui_user as user

from BallScrewWorkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets

_KINDS, _LEFT, _NONE = QtCore.QEvent.Type, Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton


def pick(*references):
    """As clicks on faces do."""
    FreeCADGui.Selection.clearSelection()
    for obj, subname in references:
        FreeCADGui.Selection.addSelection(obj, subname)


def look_from_above():
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewTop()
    view.fitAll()
    user.settle()


def drag(start, end, steps):
    """From one point of the model to another, with the left button held."""
    start, end = FreeCAD.Vector(*start), FreeCAD.Vector(*end)
    _send(_KINDS.MouseMove, start, _NONE, _NONE)
    _send(_KINDS.MouseButtonPress, start, _LEFT, _LEFT)
    for step in range(1, steps + 1):
        _send(_KINDS.MouseMove, start + (end - start) * (step / steps), _NONE, _LEFT)
    _send(_KINDS.MouseButtonRelease, end, _LEFT, _NONE)
    user.settle(0.1)


def _send(kind, point, button, held):
    window = user.model_area().activeSubWindow()
    canvas = window.findChild(QtWidgets.QGraphicsView).viewport()
    x, y = FreeCADGui.ActiveDocument.ActiveView.getPointOnScreen(point)
    local = QtCore.QPointF(x, canvas.height() - 1 - y)
    on_screen = QtCore.QPointF(canvas.mapToGlobal(local.toPoint()))
    event = QtGui.QMouseEvent(kind, local, on_screen, button, held, Qt.KeyboardModifier.NoModifier)
    user.Application.sendEvent(canvas, event)
    user.settle()
