"""A table of parts. Where a name would be cut, it stands on its own above its figures."""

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
        self._most_rows = self._optional = 0
        self._widths: dict[int, int] = {}
        self.setModel(model)
        make_compact(self, name)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._delegate = _TwoLines(self)
        self.setItemDelegate(self._delegate)
        model.modelReset.connect(self._arrange)

    def name_lines(self, row: int) -> int:
        """How many lines its name has above its figures."""
        extra = self.rowHeight(row) - self.verticalHeader().defaultSectionSize()
        return int(extra // self.fontMetrics().height())

    def fit_columns(self, samples: Sequence[str], optional: int = 0) -> None:
        """Sizes the columns after the first by a sample each: Qt would measure every row, often.

        The `optional` column is left out where the table is too narrow for all.
        """
        header, width = self.horizontalHeader(), self.fontMetrics().horizontalAdvance
        self._widths, self._optional = {}, optional
        for section, sample in enumerate(samples, 1):
            title = self.model().headerData(section, Qt.Orientation.Horizontal)
            size = max(width(sample), width(title)) + 2 * _MARGIN + 2
            header.setSectionResizeMode(section, QtWidgets.QHeaderView.ResizeMode.Fixed)
            header.resizeSection(section, size)
            self._widths[section] = size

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
        whole = self.viewport().width() - 2 * _MARGIN
        room = whole - sum(self._widths.values())
        if self._optional:
            is_left_out = room < self._width_of(
                self.model().headerData(0, Qt.Orientation.Horizontal)
            )
            self.setColumnHidden(self._optional, is_left_out)
            room += self._widths[self._optional] * is_left_out
        low, line = self.verticalHeader().defaultSectionSize(), self.fontMetrics().height()
        heights = [low + line * self._lines_above(name, room, whole) for name in self._names()]
        for row, height in enumerate(heights):
            self.setRowHeight(row, height)
        if self._most_rows:
            self.setFixedHeight(height_of_rows(self, 0) + sum(heights[: self._most_rows]))

    def _lines_above(self, name: str, room: int, whole: int) -> int:
        """A name of several lines always stands above its figures."""
        if "\n" not in name and self._width_of(name) <= room:
            return 0
        return sum(1 + (self._width_of(each) > whole) for each in name.split("\n"))


class _TwoLines(QtWidgets.QStyledItemDelegate):
    """Each cell draws its own stretch of the name, since a cell may be repainted alone."""

    def __init__(self, table: NameTable) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        table = self._table
        if not table.name_lines(index.row()):
            super().paint(painter, option, index)
            return
        cell, colours = option.rect, table.palette()
        is_selected = table.selectionModel().isSelected(index)
        painter.save()
        painter.setClipRect(cell)
        if is_selected:
            painter.fillRect(cell, colours.highlight())
        painter.setPen((colours.highlightedText() if is_selected else colours.text()).color())
        width = table.viewport().width() - 2 * _MARGIN
        height = table.fontMetrics().height() * table.name_lines(index.row())
        name = index.sibling(index.row(), 0).data()
        above = QtCore.QRect(_MARGIN, cell.top() + 3, width, height)
        painter.drawText(above, int(Qt.TextFlag.TextWordWrap), name)
        if index.column():
            side = index.data(Qt.ItemDataRole.TextAlignmentRole) or 0
            below = cell.adjusted(_MARGIN, height + 3, -_MARGIN, -3)
            painter.drawText(below, int(side), index.data())
        painter.restore()
