"""A catalogue's parts in a table that can be searched and sorted."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from typing import Any

from ...catalog.library import Catalog
from ...catalog.names import name_key
from ...catalog.part import Part
from ...design.part_kinds import KINDS
from ...i18n import tr
from ..display_units import number_text
from ..part_kinds import GUI_KINDS, Column
from ..qt import Qt, QtCore, QtWidgets
from .basic import column, filling, is_enter, paragraph
from .fields import choice_text
from .name_table import NameTable
from .typed_order import TypedOrder, read_typed_order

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

    def __init__(self, columns: Sequence[Column]) -> None:
        super().__init__()
        self.columns = columns
        self.shown: list[Part] = []
        self._parts: list[Part] = []
        self._keys: dict[int, list[str]] = {}  # by the part's id, from the first search on
        self._words: list[str] = []
        self._named: Sequence[Part] = ()
        self._twice: set[str] = set()

    def fill(self, parts: Sequence[Part]) -> None:
        self.beginResetModel()
        self.shown, self._parts = list(parts), list(parts)
        names = Counter(part.name for part in parts)
        self._twice = {name for name, count in names.items() if count > 1}
        self.endResetModel()

    def names(self) -> list[str]:
        return [self._name_of(part) for part in self.shown]

    def _name_of(self, part: Part) -> str:
        kind = getattr(part, "kind", "") if part.name in self._twice else ""
        return f"{part.name} ({choice_text(kind)})" if kind else part.name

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
            return self._name_of(part)
        if isinstance(value, str):
            return choice_text(value)
        return "–" if value is None else number_text(round(value * shown.scale, 2), 4)

    def sort(self, section: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        if section < 0:
            return
        attribute = self.columns[section].attribute
        self._parts.sort(
            key=lambda part: getattr(part, attribute) or 0,
            reverse=order == Qt.SortOrder.DescendingOrder,
        )
        self._parts.sort(key=lambda part: getattr(part, attribute) is None)
        self._filter()

    def search(self, text: str, named: Sequence[Part]) -> None:
        """`named` are the parts that the text stands for as a whole."""
        self._words = [name_key(word) for word in text.split()]
        self._named = named
        self._filter()

    def _filter(self) -> None:
        self._keys = self._keys or {id(part): _search_keys(part) for part in self._parts}
        named = set(map(id, self._named))
        self.beginResetModel()
        # A lead screw that is named by its thread is in no catalogue.
        self.shown = [part for part in self._named if id(part) not in self._keys]
        self.shown += [
            part
            for part in self._parts
            if id(part) in named
            or all(_matches(word, self._keys[id(part)]) for word in self._words)
        ]
        self.endResetModel()


def _matches(word: str, keys: list[str]) -> bool:
    """A word may stand anywhere in the name. The other keys must match whole: 6x5 is not 16x5."""
    return word in keys[0] or word in keys


class CatalogTable(QtWidgets.QWidget):
    """`chosen` gets the part, and the settings among `keys` that the search text gives."""

    def __init__(
        self,
        kind: str,
        catalog: Catalog,
        chosen: Callable[[Any, dict[str, Any]], None],
        keys: Collection[str],
    ) -> None:
        super().__init__()
        self._catalog, self._chosen, self._keys = catalog, chosen, keys
        self._category = KINDS[kind].record.category
        self._current: Part | None = None
        self._order = TypedOrder()
        self._is_applied = False
        self._is_filled = False
        self._model = _Model(GUI_KINDS[kind].columns)
        self._search = QtWidgets.QLineEdit(objectName="catalog.search", clearButtonEnabled=True)
        self._search.setPlaceholderText(tr("Search"))
        if self._category == "nut":
            self._search.setPlaceholderText(tr("Search: SFU1605-600mm, 20x5"))
        self._search.textChanged.connect(self._find)
        self._note = paragraph(name="catalog.note")
        self._note.hide()
        self._table = NameTable(self._model, "catalog.table", self._model.names)
        samples = [tr(shown.widest) for shown in self._model.columns[1:]]
        self._table.fit_columns(samples)
        self._table.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self._table.setSortingEnabled(True)
        self._is_marking = False
        self._table.selectionModel().selectionChanged.connect(self._on_selected)
        self._table.clicked.connect(self._on_selected)  # the current part takes a length too
        self._model.modelReset.connect(self._mark_current)
        self._once_laid_out = QtCore.QTimer(self, singleShot=True)
        self._once_laid_out.timeout.connect(self._mark_current)
        column(self._search, self._note, filling(self._table), parent=self)
        self.layout().setStretch(2, 1)

    def show_part(self, part: Part | None) -> None:
        if not _is_same(part, self._current):
            self._current = part
            self._mark_current()

    def showEvent(self, _event: Any) -> None:
        self._fill()
        self._once_laid_out.start()  # the rows' heights follow the width

    def _fill(self) -> None:
        """Reading every part waits until the table is seen, so that a panel opens quickly."""
        if not self._is_filled:
            self._is_filled = True
            self._model.fill(self._catalog.of_category(self._category))

    def keyPressEvent(self, event: Any) -> None:
        """Enter takes the marked hit, or else the first. The task view would take it for OK."""
        if not is_enter(event):
            super().keyPressEvent(event)
        elif self._search.text().strip() and self._model.shown:
            self._table.selectRow(max(self._table.currentIndex().row(), 0))
            self._on_selected()

    def _find(self, text: str) -> None:
        self._fill()
        self._order = read_typed_order(text, self._catalog, self._category, self._keys)
        self._is_applied = False
        self._model.search(text, self._order.parts)
        if text.strip():
            self._table.scrollToTop()
        self._show_note()

    def _show_note(self) -> None:
        note = self._order.note(self._is_applied)
        self._note.setText(note or ("" if self._model.shown else tr("No part matches.")))
        self._note.setVisible(bool(self._note.text()))

    def _mark_current(self) -> None:
        rows = (at for at, part in enumerate(self._model.shown) if _is_same(part, self._current))
        index = self._model.index(next(rows, -1), 0)
        self._is_marking = True
        self._table.setCurrentIndex(index)
        self._is_marking = False
        self._table.scrollTo(index, QtWidgets.QAbstractItemView.ScrollHint.PositionAtCenter)

    def _on_selected(self, *_: Any) -> None:
        for index in () if self._is_marking else self._table.selectionModel().selectedRows():
            part, settings = self._model.shown[index.row()], self._order.settings
            if settings or not _is_same(part, self._current):
                self._current, self._is_applied = part, True
                self._chosen(part, settings)
                self._show_note()


def _is_same(part: Part | None, other: Part | None) -> bool:
    """A document's copy of a row may differ from the catalogue's, and is still that part."""
    if part is None or other is None:
        return part is other
    return part.name == other.name and getattr(part, "kind", "") == getattr(other, "kind", "")
