"""A table for the moves of a cycle or the steps of a load spectrum."""

import json
import tomllib
from collections.abc import Callable, Iterable
from dataclasses import MISSING
from typing import Any

from ...errors import InputError
from ...i18n import tr
from ...parsing.schema import specs
from ..display_units import display_unit, in_unit, read_typed
from ..qt import Qt, QtCore, QtWidgets
from .basic import button_row, column, height_of_rows, is_enter, make_compact, narrow_headings

_Role = Qt.ItemDataRole
Row = dict[str, Any]  # a number in bare units, or the text that could not be read as one


class _Model(QtCore.QAbstractTableModel):
    def __init__(self, record: type, changed: Callable[[], None]) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._columns = [(key, spec) for key, (spec, _) in specs(record).items()]
        self._units = [display_unit(spec.kind) for _, spec in self._columns]
        self._changed = changed

    def replace(self, rows: Iterable[Row]) -> None:
        self.beginResetModel()
        self.rows = list(rows)
        self.endResetModel()

    def rowCount(self, _parent: Any = None) -> int:
        return len(self.rows)

    def columnCount(self, _parent: Any = None) -> int:
        return len(self._columns)

    def flags(self, index: Any) -> Any:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Any, role: Any = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return str(section + 1) if role == _Role.DisplayRole else None
        spec = self._columns[section][1]
        if role == _Role.DisplayRole:
            return "\n".join([*tr(spec.label).split(), self._units[section]])
        return tr(spec.doc) if role == _Role.ToolTipRole else None

    def data(self, index: Any, role: Any = _Role.DisplayRole) -> Any:
        if role == _Role.TextAlignmentRole:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role not in (_Role.DisplayRole, _Role.EditRole):
            return None
        key, spec = self._columns[index.column()]
        value = self.rows[index.row()].get(key, "")
        if isinstance(value, int | float):
            return in_unit(value, spec.kind, self._units[index.column()])
        return str(value)

    def setData(self, index: Any, text: str, _role: Any = _Role.EditRole) -> bool:
        if text == self.data(index):
            return True  # what is shown is rounded
        key, spec = self._columns[index.column()]
        cells = self.rows[index.row()]
        try:
            cells[key] = read_typed(text.strip(), spec, self._units[index.column()], key)[0]
        except InputError:
            cells[key] = text.strip()
        self.dataChanged.emit(index, index)
        self._changed()
        return True

    def first_fault(self) -> InputError | None:
        for number, cells in enumerate(self.rows, 1):
            for (key, spec), unit in zip(self._columns, self._units, strict=True):
                if cells.get(key) and isinstance(cells[key], str):
                    field = tr("Row {number}, {column}", number=number, column=tr(spec.label))
                    try:
                        read_typed(cells[key], spec, unit, field)
                    except InputError as error:
                        return error
        return None


class RowTable(QtWidgets.QWidget):
    """Edits the lines of a list property, such as "force = 343, rpm = 1500, share = 30"."""

    def __init__(self, record: type, name: str, changed: Callable[[], None]) -> None:
        super().__init__()
        self._changed = changed
        self._blank = {key: 0.0 for key, (_, f) in specs(record).items() if f.default is MISSING}
        self._model = _Model(record, changed)
        self._table = table = QtWidgets.QTableView()
        table.setModel(self._model)
        make_compact(table, name)
        table.setEditTriggers(QtWidgets.QAbstractItemView.EditTrigger.AllEditTriggers)
        table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectionBehavior.SelectItems)
        table.setTabKeyNavigation(True)
        table.setShowGrid(True)
        table.horizontalHeader().setResizeContentsPrecision(50)
        table.verticalHeader().show()
        narrow_headings(table)
        self._model.modelReset.connect(self._widen)
        self._model.dataChanged.connect(self._widen)
        table.setFixedHeight(height_of_rows(table, 6))
        add = QtWidgets.QPushButton(tr("Add row"), objectName=f"{name}.add")
        add.clicked.connect(self._add)
        remove = QtWidgets.QPushButton(tr("Remove row"), objectName=f"{name}.remove")
        remove.clicked.connect(self._remove)
        column(table, button_row(add, remove), parent=self)

    def show_lines(self, lines: Iterable[str]) -> None:
        self.show_rows(_parsed(line) for line in lines if line.strip())

    def show_rows(self, rows: Iterable[Row]) -> None:
        self._model.replace(rows)

    def lines(self) -> list[str] | InputError:
        """Or what is wrong with a cell."""
        return self._model.first_fault() or [
            ", ".join(f"{key} = {json.dumps(value)}" for key, value in cells.items() if value != "")
            for cells in self._model.rows
        ]

    def keyPressEvent(self, event: Any) -> None:
        if not is_enter(event):  # it ends a cell's input, which the task view would take for OK
            super().keyPressEvent(event)

    def _widen(self, *_: Any) -> None:
        """The table scrolls sideways rather than cut a number short."""
        table = self._table
        widths = map(table.sizeHintForColumn, range(self._model.columnCount()))
        table.horizontalHeader().setMinimumSectionSize(max(*widths, 44))

    def _add(self) -> None:
        cells = dict(self._blank)
        if "share" in cells:
            taken = (other.get("share") for other in self._model.rows)
            cells["share"] = max(0, 100 - sum(x for x in taken if isinstance(x, int | float)))
        self._model.replace([*self._model.rows, cells])
        self._table.setCurrentIndex(self._model.index(len(self._model.rows) - 1, 0))
        self._changed()

    def _remove(self) -> None:
        """The current row; else the last."""
        rows = list(self._model.rows)
        if rows:
            del rows[self._table.currentIndex().row()]
            self._model.replace(rows)
            self._changed()


def _parsed(line: str) -> Row:
    try:
        return dict(tomllib.loads(f"row = {{{line}}}")["row"])
    except tomllib.TOMLDecodeError:
        return {}  # the panel shows the drive's own message about this line
