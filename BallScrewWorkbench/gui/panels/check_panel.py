"""The task panel that shows the reports of Check and Check all."""

from collections.abc import Sequence
from typing import Any

import FreeCAD
import FreeCADGui

from ...checks.result import Report, worst
from ...i18n import tr
from ...reports.wording import outline
from ..panel_state import passive_panels
from ..qt import QtWidgets
from ..selected_objects import highlight_part
from ..widgets.basic import (
    column,
    filling,
    height_of_rows,
    make_compact,
    paragraph,
    scrolling,
    themed_icon,
)
from ..widgets.result_views import Banner, ReportView
from .task_panel import TaskPanel

_MOST_LISTED = 6


def show_reports(document: Any, reports: Sequence[Report]) -> None:
    panel = CheckPanel(document, reports)
    FreeCADGui.Control.showDialog(panel)
    passive_panels.add(panel)
    panel.form.destroyed.connect(lambda *_: passive_panels.discard(panel))


class CheckPanel(TaskPanel):
    buttons = QtWidgets.QDialogButtonBox.StandardButton.Close

    def __init__(self, document: Any, reports: Sequence[Report]) -> None:
        super().__init__(tr("Check"), "check")
        self._document_name, self._reports = document.Name, reports
        self._drives = make_compact(QtWidgets.QTableWidget(len(reports), 1), "drives")
        self._drives.setHorizontalHeaderLabels([tr("Drive")])
        for line, report in enumerate(reports):
            item = QtWidgets.QTableWidgetItem(themed_icon(report.verdict), report.name)
            self._drives.setItem(line, 0, item)
        self._drives.setFixedHeight(height_of_rows(self._drives, min(len(reports), _MOST_LISTED)))
        self._outline, self._banner = paragraph(name="outline"), Banner()
        self._view = ReportView(self._show_part)
        page = filling(scrolling(self._view))
        column(self._drives, self._outline, self._banner, page, parent=self.form)
        self.form.layout().setStretch(3, 1)
        self._drives.currentCellChanged.connect(self._show_report)
        verdicts = [report.verdict for report in reports]
        self._drives.setCurrentCell(verdicts.index(worst(verdicts)), 0)

    def reject(self) -> bool:
        passive_panels.discard(self)
        return True

    def _show_report(self, index: int, *_: int) -> None:
        report = self._reports[index]
        self._outline.setText(outline(report))
        self._banner.show_report(report)
        self._view.show_report(report)

    def _show_part(self, role: str) -> None:
        document = FreeCAD.listDocuments().get(self._document_name)
        if document:
            highlight_part(document, self._reports[self._drives.currentRow()].name, role)
