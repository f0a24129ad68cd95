"""The rows in which Suggest lists its picks."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ...catalog.library import Catalog
from ...i18n import tr
from ...reports.selection import motor_figures
from ...reports.wording import margin
from ...selection.selector import Pick
from ..qt import Qt, QtGui, QtWidgets
from ..widgets.fields import choice_text
from ..widgets.name_table import NameTable
from ..widgets.result_views import ends_text
from .parts_page import needs_kind

_ROWS = 4


class PickTable:
    def __init__(self, catalog: Catalog, on_selected: Callable[..., None]) -> None:
        self._catalog = catalog
        titles = [tr("Nut"), tr("Supports"), tr("Margin"), "N·m", tr("rpm")]
        self._model = QtGui.QStandardItemModel(0, len(titles))
        self._model.setHorizontalHeaderLabels(titles)
        self.view = NameTable(self._model, "suggest.picks", partial(self._texts, 0))
        self.view.selectionModel().selectionChanged.connect(on_selected)
        self.show_all = QtWidgets.QCheckBox(objectName="suggest.all")
        self.show_all.toggled.connect(self._show_rows)

    @property
    def selected(self) -> int | None:
        cells = self.view.selectedIndexes()
        return int(cells[0].row()) if cells else None

    def show(self, picks: tuple[Pick, ...]) -> None:
        self._model.setRowCount(0)
        for pick in picks:
            self._model.appendRow(self._cells(pick))
        width = self.view.fontMetrics().horizontalAdvance
        places = range(1, self._model.columnCount())
        samples = [max(self._texts(at), key=width, default="") for at in places]
        self.view.fit_columns(samples, optional=1)  # the verdict names the supports too
        self.show_all.setText(tr("Show all {count}", count=len(picks)))
        self.show_all.setVisible(len(picks) > _ROWS)
        self._show_rows()
        self.view.setVisible(bool(picks))

    def _cells(self, pick: Pick) -> list[Any]:
        design = pick.design
        full_name = f"{pick.nut} ({choice_text(pick.kind)})" if pick.kind else pick.nut
        name = full_name if needs_kind(self._catalog, design.chosen_nut) else pick.nut
        if motor := design.motor_model:
            frame = f" ({motor.frame})" if motor.frame else ""
            name += f"\n{motor.designation}{frame}"
        tip = (
            full_name,
            pick.motor,
            pick.coupling,
            tr("Governing: {check}", check=pick.governing_title),
            tr("The torque and the speed are the motor's highest."),
        )
        texts = (name, ends_text(design), margin(pick.utilisation), *motor_figures(pick))
        cells = [QtGui.QStandardItem(text) for text in texts]
        to_the_right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        for place, cell in enumerate(cells):
            cell.setToolTip("\n".join(filter(None, tip)))
            if place > 1:
                cell.setData(int(to_the_right), Qt.ItemDataRole.TextAlignmentRole)
        return cells

    def _texts(self, place: int) -> list[str]:
        return [self._model.item(line, place).text() for line in range(self._model.rowCount())]

    def _show_rows(self, *_: Any) -> None:
        count = self._model.rowCount()
        self.view.show_rows(count if self.show_all.isChecked() else min(count, _ROWS))
