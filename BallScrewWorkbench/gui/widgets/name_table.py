"""A table of parts. Where a name would be cut, it gets a line of its own above its figures."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any

from ..qt import Qt, QtCore, QtWidgets
from .basic import height_of_rows, make_compact

_MARGIN = 4


class NameTable(QtWidgets.QTableView):
    def __init__(self, model: Any, name: str, names: Callable[[], Iterable[str]]) -> None:
        """`names` gives the first column's texts, faster than the model would."""
        super().__init__()
        self._names = names
        self._width_of = cache(self.fontMetrics().horizontalAdvance)
        self._most_rows = self._figures_width = 0
        self.setModel(model)
        make_compact(self, name)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._delegate = _TwoLines(self)
        self.setItemDelegate(self._delegate)
        model.modelReset.connect(self._arrange)

    def has_two_lines(self, row: int) -> bool:
        return bool(self.rowHeight(row) > self.verticalHeader().defaultSectionSize())

    def fit_columns(self, samples: Sequence[str]) -> None:
        """Sizes the columns after the first by a sample each: Qt would measure every row, often."""
        header, width = self.horizontalHeader(), self.fontMetrics().horizontalAdvance
        self._figures_width = 0
        for section, sample in enumerate(samples, 1):
            title = self.model().headerData(section, Qt.Orientation.Horizontal)
            size = max(width(sample), width(title)) + 2 * _MARGIN + 2
            header.setSectionResizeMode(section, QtWidgets.QHeaderView.ResizeMode.Fixed)
            header.resizeSection(section, size)
            self._figures_width += size

    def show_rows(self, count: int) -> None:
        """Makes it just that high, for a page that scrolls as a whole."""
        self._most_rows = count
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for line in range(self.model().rowCount()):
            self.setRowHidden(line, line >= count)
        self._arrange()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._arrange()

    def _arrange(self, *_: Any) -> None:
        room = self.viewport().width() - self._figures_width - 2 * _MARGIN
        low, line = self.verticalHeader().defaultSectionSize(), self.fontMetrics().height()
        heights = [low + line * (self._width_of(name) > room) for name in self._names()]
        for row, height in enumerate(heights):
            self.setRowHeight(row, height)
        if self._most_rows:
            self.setFixedHeight(height_of_rows(self, 0) + sum(heights[: self._most_rows]))


class _TwoLines(QtWidgets.QStyledItemDelegate):
    """Each cell draws its own stretch of the name, since a cell may be repainted alone."""

    def __init__(self, table: NameTable) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        table = self._table
        if not table.has_two_lines(index.row()):
            super().paint(painter, option, index)
            return
        cell, colours = option.rect, table.palette()
        is_selected = table.selectionModel().isSelected(index)
        painter.save()
        painter.setClipRect(cell)
        if is_selected:
            painter.fillRect(cell, colours.highlight())
        painter.setPen((colours.highlightedText() if is_selected else colours.text()).color())
        width, height = table.viewport().width() - 2 * _MARGIN, table.fontMetrics().height()
        name = index.sibling(index.row(), 0).data()
        name = table.fontMetrics().elidedText(name, Qt.TextElideMode.ElideLeft, width)
        painter.drawText(QtCore.QRect(_MARGIN, cell.top() + 3, width, height), 0, name)
        if index.column():
            side = index.data(Qt.ItemDataRole.TextAlignmentRole) or 0
            below = cell.adjusted(_MARGIN, height + 3, -_MARGIN, -3)
            painter.drawText(below, int(side), index.data())
        painter.restore()
