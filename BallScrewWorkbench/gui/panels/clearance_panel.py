"""The task panel that lists what a nut and its load run into, and marks the place."""

from typing import Any

import FreeCADGui
from pivy import coin

from ...document.assembly.clearance import Clearance
from ...i18n import tr
from ..qt import Qt, QtCore, QtWidgets
from ..widgets.basic import column, embolden, filling, paragraph, scrolling, themed_icon
from .task_panel import TaskPanel

_MARK_COLOUR = (0.9, 0.1, 0.1)
_MARK_DEVIATION = 0.1  # mm


class ClearancePanel(TaskPanel):
    buttons = QtWidgets.QDialogButtonBox.StandardButton.Close

    def __init__(self, document: Any, found: Clearance) -> None:
        super().__init__(tr("Clearance of {name}", name=found.name), "clearance")
        self._hits = found.hits
        # Drawn over everything, since the place lies inside the obstacle.
        self._mark = coin.SoAnnotation()
        self._mark.setName("ClearanceMark")
        views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
        self._scenes = [view.getSceneGraph() for view in views]
        for scene in self._scenes:
            scene.ref()  # its view may be closed before this panel
            scene.addChild(self._mark)
        listed = QtWidgets.QListWidget(objectName="hits", wordWrap=True)
        listed.setIconSize(QtCore.QSize(16, 16))
        listed.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        lines = [("fail", hit.message) for hit in found.hits]
        lines += [("unknown", reason) for reason in found.reasons]
        for verdict, text in lines:
            listed.addItem(QtWidgets.QListWidgetItem(themed_icon(verdict), text))
        headline = embolden(paragraph(_headline(found), "headline"))
        scope = scrolling(paragraph("\n\n".join(found.notes), "scope"))
        shown = column(listed, scope)
        for line in (0, 1):
            shown.layout().setStretch(line, 1)
        listed.setVisible(bool(lines))
        column(headline, filling(shown), parent=self.form)
        self.form.layout().setStretch(1, 1)
        listed.currentRowChanged.connect(self._show)
        listed.setCurrentRow(0)

    def reject(self) -> bool:
        while self._scenes:
            scene = self._scenes.pop()
            scene.removeChild(self._mark)
            scene.unref()
        return True

    def _show(self, row: int) -> None:
        self._mark.removeAllChildren()
        if not 0 <= row < len(self._hits):
            return
        points, triangles = self._hits[row].overlap.tessellate(_MARK_DEVIATION)
        nodes = coin.SoPickStyle(), coin.SoLightModel(), coin.SoBaseColor(), coin.SoCoordinate3()
        picking, light, colour, corners = nodes
        picking.style, light.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
        colour.rgb = _MARK_COLOUR
        corners.point.setValues(0, len(points), [tuple(point) for point in points])
        faces = coin.SoIndexedFaceSet()
        indices = [index for triangle in triangles for index in (*triangle, -1)]
        faces.coordIndex.setValues(0, len(indices), indices)
        for node in (*nodes, faces):
            self._mark.addChild(node)


def _headline(found: Clearance) -> str:
    if found.hits:
        return tr("The way is not clear. Click a line to see the place.")
    if found.untested:
        return tr("No solid is in the way, but not everything could be tested.")
    return tr("The way is clear.")
