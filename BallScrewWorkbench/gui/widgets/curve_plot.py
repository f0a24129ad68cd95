"""A curve with its marks and legend, drawn in the theme's colours."""

from typing import Any

import numpy as np

from ...checks.curves import Curve
from ...checks.finding import figure
from ...reports.html.plots import Axis, axis
from ..qt import Qt, QtCore, QtGui, QtWidgets

_PLOT_LINES = 7  # its height in lines of text, which the page has even on a laptop
_LINES = (
    ((48, 128, 220), Qt.PenStyle.SolidLine),
    ((224, 110, 20), Qt.PenStyle.DashLine),
    ((138, 99, 210), Qt.PenStyle.DotLine),
    ((46, 158, 68), Qt.PenStyle.DashDotLine),
)
_MARKS = ((224, 51, 44), (46, 158, 68), (232, 170, 10))
_Align = Qt.AlignmentFlag


class CurvePlot(QtWidgets.QWidget):
    def __init__(self, name: str, beside: Any) -> None:
        """`beside` is a label, whose colour is the one that the theme gives to text."""
        super().__init__(objectName=name)
        self.curve: Curve | None = None
        self._beside = beside
        self._marks: list[str] = []

    def show_curve(self, curve: Curve | None) -> None:
        self.curve = curve
        self.setVisible(curve is not None)
        if curve:
            self._marks = list(dict.fromkeys(mark.label for mark in curve.marks))
            lines = _PLOT_LINES + 3 + len(curve.lines) + len(self._marks)
            self.setFixedHeight(lines * self.fontMetrics().height())
            self.setAccessibleName(curve.title)
            self.update()

    def paintEvent(self, _event: Any) -> None:
        if not (curve := self.curve):
            return
        ink = QtGui.QColor(self._beside.palette().color(QtGui.QPalette.ColorRole.WindowText))
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
        across, up = self._axes(curve)
        self._draw_grid(painter, curve, across, up, ink)
        height = self.fontMetrics().height()
        y = up.start + 2.5 * height

        def key(text: str, y: float) -> None:
            painter.setPen(ink)
            box = QtCore.QRectF(28, y - height / 2, self.width() - 28, height)
            painter.drawText(box, _Align.AlignLeft, text)

        for index, line in enumerate(curve.lines):
            colour, style = _LINES[index % len(_LINES)]
            painter.setPen(QtGui.QPen(QtGui.QBrush(QtGui.QColor(*colour)), 2, style))
            points = map(QtCore.QPointF, map(across.place, line.x), map(up.place, line.y))
            painter.drawPolyline(QtGui.QPolygonF(list(points)))
            painter.drawLine(QtCore.QLineF(2, y, 24, y))
            key(line.label, y)
            y += height
        for index, name in enumerate(self._marks):
            key(name, y)
            painter.setBrush(QtGui.QColor(*_MARKS[index % len(_MARKS)]))
            places = [(across.place(m.x), up.place(m.y)) for m in curve.marks if m.label == name]
            for place in (*places, (13, y)):
                painter.drawEllipse(QtCore.QPointF(*place), 3.5, 3.5)
            y += height
        painter.end()

    def _axes(self, curve: Curve) -> tuple[Axis, Axis]:
        metrics = self.fontMetrics()
        xs = np.concatenate([*(line.x for line in curve.lines), [m.x for m in curve.marks], [0]])
        ys = np.concatenate([*(line.y for line in curve.lines), [m.y for m in curve.marks], [0]])
        up = axis(ys, (_PLOT_LINES + 1) * metrics.height(), 1.2 * metrics.height(), headroom=0.08)
        left = max(metrics.horizontalAdvance(figure(tick)) for tick in up.ticks) + 6
        return axis(xs, left, self.width() - 14, headroom=0.04), up

    def _draw_grid(self, painter: Any, curve: Curve, across: Axis, up: Axis, ink: Any) -> None:
        metrics = self.fontMetrics()
        height, faint = metrics.height(), QtGui.QColor(ink)
        faint.setAlpha(45)
        painter.setPen(faint)
        for x in map(across.place, across.ticks):
            painter.drawLine(QtCore.QLineF(x, up.start, x, up.end))
        for y in map(up.place, up.ticks):
            painter.drawLine(QtCore.QLineF(across.start, y, across.end, y))
        painter.setPen(ink)
        needed = len(across.ticks) * (metrics.horizontalAdvance(figure(across.ticks[-1])) + 6)
        for tick in across.ticks[:: 1 if needed < self.width() - across.start else 2]:
            box = QtCore.QRectF(across.place(tick) - 40, up.start + 2, 80, height)
            painter.drawText(box, _Align.AlignHCenter, figure(tick))
        for tick in up.ticks:
            box = QtCore.QRectF(0, up.place(tick) - height / 2, across.start - 5, height)
            painter.drawText(box, _Align.AlignRight, figure(tick))
        painter.drawText(QtCore.QRectF(0, 0, self.width(), height), _Align.AlignLeft, curve.y_label)
        box = QtCore.QRectF(0, up.start + height, self.width(), height)
        painter.drawText(box, _Align.AlignHCenter, curve.x_label)
