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
from .narrow import widest_word

_Role = Qt.ItemDataRole
_MOST_ROWS = 12  # more scroll within the table
_MEASURED_ROWS = 50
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
        # Columns that do not fit go on in a further table below, so that none is out of sight.
        names = [name, *(f"{name}.{band}" for band in range(1, self._model.columnCount()))]
        self._bands = [self._band(each) for each in names]
        self._table = self._bands[0]
        for band in self._bands[1:]:
            band.hide()
        self._current_row = -1
        self._model.modelReset.connect(self._arrange)
        self._model.dataChanged.connect(self._arrange)
        add = QtWidgets.QPushButton(tr("Add row"), objectName=f"{name}.add")
        add.clicked.connect(self._add)
        remove = QtWidgets.QPushButton(tr("Remove row"), objectName=f"{name}.remove")
        remove.clicked.connect(self._remove)
        column(*self._bands, button_row(add, remove), parent=self)

    def show_lines(self, lines: Iterable[str]) -> None:
        self.show_rows(_parsed(line) for line in lines if line.strip())

    def show_rows(self, rows: Iterable[Row]) -> None:
        self._current_row = -1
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

    def resizeEvent(self, _event: Any) -> None:
        self._arrange()

    def _band(self, name: str) -> Any:
        table = QtWidgets.QTableView()
        table.setModel(self._model)
        make_compact(table, name)
        table.setEditTriggers(QtWidgets.QAbstractItemView.EditTrigger.AllEditTriggers)
        table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectionBehavior.SelectItems)
        table.setTabKeyNavigation(True)
        table.setShowGrid(True)
        table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        table.setSizePolicy(
            QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Fixed
        )
        table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.ResizeMode.Fixed)
        table.verticalHeader().show()
        narrow_headings(table)
        table.selectionModel().currentChanged.connect(self._note_row)
        return table

    def _note_row(self, index: Any, *_: Any) -> None:
        self._current_row = index.row()

    def _needed_width(self, section: int) -> int:
        model = self._model
        heading = model.headerData(section, Qt.Orientation.Horizontal)
        rows = range(min(model.rowCount(), _MEASURED_ROWS))
        cells = ["8888", *(model.data(model.index(at, section)) for at in rows)]
        return 8 + max(
            widest_word(heading, self._table.horizontalHeader().fontMetrics()) - 4,
            *map(self.fontMetrics().horizontalAdvance, cells),
        )

    def _arrange(self, *_: Any) -> None:
        rows = self._model.rowCount()
        numbers = self.fontMetrics().horizontalAdvance(str(rows)) + 10
        scroll_bar = self._table.verticalScrollBar().sizeHint().width() * (rows > _MOST_ROWS)
        room = self.width() - numbers - scroll_bar - 2 * self._table.frameWidth()
        groups: list[dict[int, int]] = []  # for each band, the widths of its columns
        for section in range(self._model.columnCount()):
            width = self._needed_width(section)
            if not groups or sum(groups[-1].values()) + width > room:
                groups.append({})
            groups[-1][section] = width
        groups += [{}] * (len(self._bands) - len(groups))
        for table, widths in zip(self._bands, groups, strict=True):
            table.setVisible(bool(widths))
            table.verticalHeader().setFixedWidth(numbers)
            spare = (room - sum(widths.values())) // max(len(widths), 1)
            for section in range(self._model.columnCount()):
                table.setColumnHidden(section, section not in widths)
                if section in widths:
                    table.setColumnWidth(section, widths[section] + spare)
            table.setFixedHeight(height_of_rows(table, min(max(rows, 1), _MOST_ROWS)))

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
            del rows[self._current_row]
            self.show_rows(rows)
            self._changed()


def _parsed(line: str) -> Row:
    try:
        return dict(tomllib.loads(f"row = {{{line}}}")["row"])
    except tomllib.TOMLDecodeError:
        return {}  # the panel shows the drive's own message about this line
