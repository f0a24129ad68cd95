"""Splits a fast drag in an Assembly into steps that its solver can follow.

The solver gives up on a screw joint that turns more than about three times in one step. The
dragged part then stays behind for the rest of the drag.
"""

import math
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ..document.assembly.joints import joints_of
from ..document.discovery.tree import is_assembly
from ..document.version_differences import joint_length
from .qt import Qt, QtCore, QtGui, QtWidgets

_TURNS_PER_STEP = 1.5
_MOST_STEPS = 100  # for one move of the mouse
_KINDS = QtCore.QEvent.Type


class _Splitter(QtCore.QObject):
    def __init__(self) -> None:
        super().__init__()
        self._last = QtCore.QPointF()
        self._pixels = math.inf  # the longest step
        self._is_sending = False

    def slotInEdit(self, _view_object: Any) -> None:
        """Finds views that were opened later. An Assembly's view provider names no object."""
        if FreeCAD.ActiveDocument:
            self.watch_views(FreeCAD.ActiveDocument)

    def watch_views(self, document: Any) -> None:
        for view in FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"):
            view.graphicsView().viewport().installEventFilter(self)

    def eventFilter(self, canvas: Any, event: Any) -> bool:
        kind = event.type()
        if kind not in (_KINDS.MouseButtonPress, _KINDS.MouseMove) or self._is_sending:
            return False
        point = event.position() if hasattr(event, "position") else event.localPos()
        if kind == _KINDS.MouseButtonPress:
            self._pixels = _longest_step()
        elif event.buttons() == Qt.MouseButton.LeftButton:
            self._lead_up_to(canvas, event, point)
        self._last = QtCore.QPointF(point)
        return False

    def _lead_up_to(self, canvas: Any, event: Any, point: Any) -> None:
        way = point - self._last
        steps = min(math.ceil(math.hypot(way.x(), way.y()) / self._pixels), _MOST_STEPS)
        self._is_sending = True
        try:
            for step in range(1, steps):
                local = self._last + way * (step / steps)
                on_screen = QtCore.QPointF(canvas.mapToGlobal(local.toPoint()))
                keys = event.button(), event.buttons(), event.modifiers()
                move = QtGui.QMouseEvent(_KINDS.MouseMove, local, on_screen, *keys)
                QtWidgets.QApplication.sendEvent(canvas, move)
        finally:
            self._is_sending = False


def _longest_step() -> float:
    """In pixels. There is no limit unless the active Assembly has a screw joint."""
    document: Any = FreeCADGui.ActiveDocument
    if not (document and hasattr(document.ActiveView, "getPoint")):
        return math.inf
    assemblies = filter(is_assembly, document.Document.Objects)
    active = (each for each in assemblies if each.ViewObject.isInEditMode())
    screws = (joint for each in active for joint in joints_of(each) if joint.JointType == "Screw")
    lead = min(filter(None, (abs(joint_length(e, "Distance")) for e in screws)), default=math.inf)
    view = document.ActiveView
    per_pixel = (view.getPoint(100, 0) - view.getPoint(0, 0)).Length / 100
    return max(1.0, _TURNS_PER_STEP * lead / per_pixel) if per_pixel else math.inf


def watch(document: Any) -> None:
    _splitter().watch_views(document)


@cache
def _splitter() -> _Splitter:
    splitter = _Splitter()
    FreeCADGui.addDocumentObserver(splitter)
    return splitter
