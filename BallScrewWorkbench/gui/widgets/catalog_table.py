"""A catalogue's parts in a table that can be searched and sorted."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from ...catalog.library import Catalog
from ...catalog.names import name_key
from ...catalog.part import Part
from ...design.part_kinds import KINDS
from ...i18n import tr
from ..display_units import number_text
from ..part_kinds import GUI_KINDS, Column
from ..qt import Qt, QtCore, QtWidgets
from .basic import LineEdit, column, fit_columns, height_of_rows, make_compact
from .fields import choice_text

_Role = Qt.ItemDataRole


def _search_keys(part: Part) -> list[str]:
    """Its name, its kind and its size as 16x5."""
    words = [getattr(part, name, "") for name in ("kind", "role", "body")]
    words += [choice_text(word) for word in words if word]
    keys = [name_key(part.name), *(word.casefold() for word in (part.series, *words))]
    if lead := getattr(part, "lead", None):
        keys.append(f"{getattr(part, 'nominal_diameter', 0):g}x{lead:g}")
    return keys


class _Model(QtCore.QAbstractTableModel):
    """Sorts and filters lists itself: a proxy model would call into Python for each comparison."""

    def __init__(self, parts: Sequence[Part], columns: Sequence[Column]) -> None:
        super().__init__()
        self.columns = columns
        self.shown = list(parts)
        self._parts = list(parts)
        self._keys: dict[int, list[str]] = {}  # by the part's id, from the first search on
        self._search = ""
        names = [part.name for part in parts]
        self._twice = {name for name, count in Counter(names).items() if count > 1}

    def rowCount(self, _parent: Any = None) -> int:
        return len(self.shown)

    def columnCount(self, _parent: Any = None) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Any, role: Any = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == _Role.DisplayRole:
            return tr(self.columns[section].title)
        return tr(self.columns[section].tool_tip) if role == _Role.ToolTipRole else None

    def data(self, index: Any, role: Any = _Role.DisplayRole) -> Any:
        if role not in (_Role.DisplayRole, _Role.TextAlignmentRole):
            return None
        part, shown = self.shown[index.row()], self.columns[index.column()]
        value = getattr(part, shown.attribute)
        if role == _Role.TextAlignmentRole:
            side = (
                Qt.AlignmentFlag.AlignLeft
                if isinstance(value, str)
                else Qt.AlignmentFlag.AlignRight
            )
            return int(side | Qt.AlignmentFlag.AlignVCenter)
        if shown.attribute == "name":
            kind = getattr(part, "kind", "") if value in self._twice else ""
            return f"{value} ({choice_text(kind)})" if kind else value
        if isinstance(value, str):
            return choice_text(value)
        return "–" if value is None else number_text(value * shown.scale, 4)

    def sort(self, section: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        if section < 0:
            return
        attribute = self.columns[section].attribute
        self._parts.sort(
            key=lambda part: getattr(part, attribute) or 0,
            reverse=order == Qt.SortOrder.DescendingOrder,
        )
        self._parts.sort(key=lambda part: getattr(part, attribute) is None)
        self.search(self._search)

    def search(self, text: str) -> None:
        self._search = text
        words = [name_key(word) for word in text.split()]
        self._keys = self._keys or {id(part): _search_keys(part) for part in self._parts}
        self.beginResetModel()
        self.shown = [
            part
            for part in self._parts
            if all(_matches(word, self._keys[id(part)]) for word in words)
        ]
        self.endResetModel()


def _matches(word: str, keys: list[str]) -> bool:
    """A word may stand anywhere in the name. The other keys must match whole: 6x5 is not 16x5."""
    return word in keys[0] or word in keys


class CatalogTable(QtWidgets.QWidget):
    def __init__(
        self, kind: str, catalog: Catalog, chosen: Callable[[Any], None], rows: int
    ) -> None:
        super().__init__()
        self._chosen = chosen
        self._current: Part | None = None
        parts = catalog.of_category(KINDS[kind].record.category)
        self._model = _Model(parts, GUI_KINDS[kind].columns)
        self._search = LineEdit(objectName="catalog.search", clearButtonEnabled=True)
        is_nut = parts[0].category == "nut"
        self._search.setPlaceholderText(
            tr("Search, such as SFU, THK rolled or 20x5") if is_nut else tr("Search")
        )
        self._search.textChanged.connect(self._model.search)
        self._table = QtWidgets.QTableView()
        self._table.setModel(self._model)
        make_compact(self._table, "catalog.table")
        fit_columns(self._table, [tr(shown.widest) for shown in self._model.columns[1:]])
        self._table.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self._table.setSortingEnabled(True)
        self._table.setMinimumHeight(height_of_rows(self._table, rows))
        self._selection = self._table.selectionModel()
        self._selection.selectionChanged.connect(self._on_selected)
        self._model.modelReset.connect(self._mark_current)
        column(self._search, self._table, parent=self)

    def show_part(self, part: Part | None) -> None:
        if not _is_same(part, self._current):
            self._current = part
            self._mark_current()

    def showEvent(self, _event: Any) -> None:
        self._mark_current()

    def _mark_current(self) -> None:
        rows = (at for at, part in enumerate(self._model.shown) if _is_same(part, self._current))
        index = self._model.index(next(rows, -1), 0)
        self._table.setCurrentIndex(index)
        self._table.scrollTo(index, QtWidgets.QAbstractItemView.ScrollHint.PositionAtCenter)

    def _on_selected(self, *_: Any) -> None:
        for index in self._selection.selectedRows():
            part = self._model.shown[index.row()]
            if not _is_same(part, self._current):
                self._current = part
                self._chosen(part)


def _is_same(part: Part | None, other: Part | None) -> bool:
    """A document's copy of a row may differ from the catalogue's, and is still that part."""
    if part is None or other is None:
        return part is other
    return part.name == other.name and getattr(part, "kind", "") == getattr(other, "kind", "")
