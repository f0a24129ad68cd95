"""The margin of each check under each method."""

from typing import Any

from ...checks.result import Verdict
from ...checks.run import compare_methods
from ...design.criteria import METHODS
from ...design.installation import Installation
from ...i18n import tr
from ...reports.comparison import verdict_rows
from ...reports.wording import method_title, verdict_word
from ..qt import Qt, QtGui, QtWidgets
from .basic import column, height_of_rows, make_compact, narrow_headings, paragraph, themed_icon
from .narrow import wrapped

_TINTS = {"fail": (224, 51, 44, 90), "warn": (232, 170, 10, 90), "unknown": (138, 99, 210, 90)}


class MethodTable(QtWidgets.QWidget):
    """Works the methods out only while it is in sight."""

    def __init__(self) -> None:
        super().__init__()
        self._waiting: Installation | None = None
        self._table = make_compact(QtWidgets.QTableWidget(0, len(METHODS)), "methods")
        self._titles = [method_title(name) for name in METHODS]
        self._table.setHorizontalHeaderLabels(self._titles)
        self._legend = paragraph(
            ", ".join(f"{at}\xa0{title}" for at, title in enumerate(self._titles, 1))
        )
        narrow_headings(self._table)
        self._table.setWordWrap(True)
        self._table.setSelectionMode(QtWidgets.QAbstractItemView.SelectionMode.NoSelection)
        self._table.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        note = paragraph(tr("Margins in per cent, for the checks in which the methods differ:"))
        column(note, self._legend, self._table, parent=self)

    def compare(self, installation: Installation) -> None:
        self._waiting = installation
        if self.isVisible():
            self._fill()

    def showEvent(self, _event: Any) -> None:
        self._fill()

    def _fill(self) -> None:
        if self._waiting is None:
            return
        reports, self._waiting = compare_methods(self._waiting), None
        overall, *checks = verdict_rows(reports)
        table = self._table
        table.clearSpans()
        table.setRowCount(0)
        # The panel is narrow, so a check's title has a line of its own above its margins.
        for line in (overall, *(check for check in checks if len(set(check.cells)) > 1)):
            at = table.rowCount()
            table.setRowCount(at + 2)
            table.setItem(at, 0, _title(line.title))
            table.setSpan(at, 0, 1, len(METHODS))
            for place, (text, verdict) in enumerate(zip(line.cells, line.verdicts, strict=True)):
                table.setItem(at + 1, place, _cell(text, verdict))
        self._fit_rows()

    def resizeEvent(self, _event: Any) -> None:
        """Where the methods' names would be cut, the columns are numbered."""
        width = self._table.horizontalHeader().fontMetrics().horizontalAdvance
        fits = (max(map(width, self._titles)) + 2) * len(METHODS) <= self.width()
        numbers = [str(at + 1) for at in range(len(METHODS))]
        self._table.setHorizontalHeaderLabels(self._titles if fits else numbers)
        self._legend.setVisible(not fits)
        self._fit_rows()

    def _fit_rows(self) -> None:
        table, metrics = self._table, self._table.fontMetrics()
        for at in range(0, table.rowCount(), 2):
            lines = wrapped(table.item(at, 0).text(), metrics, self.width() - 12).count("\n") + 1
            table.setRowHeight(at, lines * metrics.height() + 6)
        table.setFixedHeight(height_of_rows(table, 0) + table.verticalHeader().length())


def _title(text: str) -> Any:
    item = QtWidgets.QTableWidgetItem(text)
    item.setBackground(QtGui.QColor(128, 128, 128, 45))
    return item


def _cell(text: str, verdict: Verdict) -> Any:
    # "FAIL -12 %" is too wide, and the tint or the icon says as much.
    margin = text.removeprefix(verdict_word(verdict)).removesuffix("%").strip()
    item = QtWidgets.QTableWidgetItem(margin)
    if not margin:
        item.setIcon(themed_icon(verdict))
    item.setToolTip(text)
    item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
    if verdict in _TINTS:
        item.setBackground(QtGui.QColor(*_TINTS[verdict]))
    return item
