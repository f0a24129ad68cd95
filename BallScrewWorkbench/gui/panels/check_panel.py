"""The task panel that shows the reports of Check and Check all."""

from collections.abc import Sequence
from typing import Any

import FreeCAD
import FreeCADGui

from ...checks.result import Report, worst
from ...checks.unchecked import Unchecked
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

_MOST_LISTED = 4


def show_reports(
    document: Any, reports: Sequence[Report], unchecked: Sequence[Unchecked] = ()
) -> None:
    panel = CheckPanel(document, reports, unchecked)
    FreeCADGui.Control.showDialog(panel)
    passive_panels.add(panel)
    panel.form.destroyed.connect(lambda *_: passive_panels.discard(panel))


class CheckPanel(TaskPanel):
    buttons = QtWidgets.QDialogButtonBox.StandardButton.Close

    def __init__(
        self, document: Any, reports: Sequence[Report], unchecked: Sequence[Unchecked] = ()
    ) -> None:
        super().__init__(tr("Check"), "check")
        self._document_name = document.Name
        self._entries: list[Report | Unchecked] = [*unchecked, *reports]
        verdicts = [report.verdict for report in reports]
        icons = ["error"] * len(unchecked) + [*verdicts]
        self._drives = make_compact(QtWidgets.QTableWidget(len(icons), 1), "drives")
        self._drives.horizontalHeader().hide()
        for line, (entry, icon) in enumerate(zip(self._entries, icons, strict=True)):
            self._drives.setItem(line, 0, QtWidgets.QTableWidgetItem(themed_icon(icon), entry.name))
        self._drives.setFixedHeight(height_of_rows(self._drives, min(len(icons), _MOST_LISTED)))
        self._outline, self._banner = paragraph(name="outline"), Banner()
        self._view = ReportView(self._show_part)
        page = filling(scrolling(self._view, self._outline))
        column(self._drives, self._banner, page, parent=self.form)
        self.form.layout().setStretch(2, 1)
        self._drives.currentCellChanged.connect(self._show_report)
        self._drives.setCurrentCell(0 if unchecked else verdicts.index(worst(verdicts)), 0)

    def reject(self) -> bool:
        passive_panels.discard(self)
        return True

    def _show_report(self, index: int, *_: int) -> None:
        report = self._entries[index]
        for widget in (self._outline, self._view):
            widget.setVisible(isinstance(report, Report))
        if isinstance(report, Unchecked):
            self._banner.show_error(report.message)
            return
        self._outline.setText(outline(report))
        self._banner.show_report(report)
        self._view.show_report(report)

    def _show_part(self, role: str) -> None:
        document = FreeCAD.listDocuments().get(self._document_name)
        if document:
            highlight_part(document, self._entries[self._drives.currentRow()].name, role)
