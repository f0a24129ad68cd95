"""Small parts that the panels share. They set no colours, so that every theme suits them."""

from typing import Any

from ..icons import icon
from ..qt import Qt, QtCore, QtGui, QtWidgets
from .narrow import SideBySide, wrapped

_Policy = QtWidgets.QSizePolicy.Policy
FORM_SHARES = (12, 13)  # of a label and its field


def themed_icon(name: str) -> Any:
    return QtGui.QIcon(icon(name))


def paragraph(text: str = "", name: str = "") -> Any:
    """Plain text that wraps, and never widens the panel."""
    label = QtWidgets.QLabel(text, objectName=name, wordWrap=True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    policy = label.sizePolicy()
    policy.setHorizontalPolicy(_Policy.Ignored)
    label.setSizePolicy(policy)
    return label


def embolden(label: Any) -> Any:
    label.setStyleSheet("font-weight: bold")
    return label


def column(*children: Any, parent: Any = None) -> Any:
    """A widget that stacks others, without margins."""
    return _filled(QtWidgets.QVBoxLayout, children, parent)


def row(*children: Any, parent: Any = None) -> Any:
    return _filled(QtWidgets.QHBoxLayout, children, parent)


def button_row(*buttons: Any) -> Any:
    return SideBySide(buttons, [1] * len(buttons))


def _filled(layout_type: Any, children: tuple[Any, ...], parent: Any) -> Any:
    widget = QtWidgets.QWidget() if parent is None else parent
    layout = layout_type(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for child in children:
        layout.addWidget(child)
    return widget


def form(*rows: tuple[str, Any]) -> Any:
    """Labels beside their fields. All forms split the width alike, so that they line up."""
    widget = column()
    widget.layout().setSpacing(3)
    for text, field in rows:
        label = paragraph(text)
        label.setToolTip(field.toolTip())
        label.setBuddy(field)
        field.setSizePolicy(field.sizePolicy().horizontalPolicy(), _Policy.Fixed)
        shares = (1, 0) if isinstance(field, QtWidgets.QCheckBox) else FORM_SHARES
        widget.layout().addWidget(SideBySide((label, field), shares))
    return widget


def scrolling(*children: Any) -> Any:
    content = column(*children)
    content.layout().setContentsMargins(0, 2, 2, 2)
    content.layout().addStretch()
    area = QtWidgets.QScrollArea(widgetResizable=True)
    area.setFrameShape(QtWidgets.QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(content)
    return area


def filling(widget: Any) -> Any:
    """Takes the height that is left, and asks for little: else the whole task view would scroll."""
    widget.setSizePolicy(_Policy.Preferred, _Policy.Ignored)
    widget.setMinimumHeight(4 * widget.fontMetrics().height())
    return widget


class Fold(QtWidgets.QWidget):
    """A heading that shows or hides what is under it."""

    def __init__(self, title: str, content: Any, name: str, is_open: bool = False) -> None:
        super().__init__()
        self.content, self._title = content, title
        self.heading = QtWidgets.QToolButton(text=title, objectName=name, checkable=True)
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setStyleSheet(
            "QToolButton { border: none; background: none; font-weight: bold; padding: 3px 0 }"
        )
        self.heading.setSizePolicy(_Policy.Ignored, _Policy.Fixed)
        self.heading.setIconSize(QtCore.QSize(10, 10))
        self.heading.toggled.connect(self._show_content)
        column(self.heading, content, parent=self)
        self.heading.setChecked(is_open)
        self._show_content(is_open)

    def resizeEvent(self, _event: Any) -> None:
        self.heading.setText(wrapped(self._title, self.heading.fontMetrics(), self.width() - 24))

    def _show_content(self, is_open: bool) -> None:
        self.heading.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self.content.setVisible(is_open)


class Choice(QtWidgets.QComboBox):
    """Leaves the mouse wheel to the page, where it would else change values in passing."""

    def wheelEvent(self, event: Any) -> None:
        event.ignore()

    def keyPressEvent(self, event: Any) -> None:
        if is_enter(event):
            self.focusNextChild()
        else:
            super().keyPressEvent(event)

    def offer(self, entries: dict[Any, str], current: Any) -> None:
        """`entries` gives the text of each value."""
        if entries != {self.itemData(at): self.itemText(at) for at in range(self.count())}:
            self.clear()
            for value, text in entries.items():
                self.addItem(text, value)
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
            self.updateGeometry()
        self.setCurrentIndex(self.findData(current))


class LineEdit(QtWidgets.QLineEdit):
    """Enter goes on to the next field. The task view would take it for OK."""

    def keyPressEvent(self, event: Any) -> None:
        if is_enter(event):
            self.focusNextChild()
        else:
            super().keyPressEvent(event)


def is_enter(event: Any) -> bool:
    return event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def make_compact(table: Any, name: str) -> Any:
    """Whole rows, low and without a grid."""
    table.setObjectName(name)
    table.setStyleSheet("QTableView { margin: 0; padding: 0 }")
    table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QtWidgets.QAbstractItemView.SelectionMode.SingleSelection)
    table.setEditTriggers(QtWidgets.QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setTabKeyNavigation(False)
    table.setShowGrid(False)
    table.setWordWrap(False)
    table.setTextElideMode(Qt.TextElideMode.ElideLeft)  # a name's maker matters least
    table.verticalHeader().hide()
    table.verticalHeader().setMinimumSectionSize(1)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 6)
    header = table.horizontalHeader()
    header.setHighlightSections(False)
    header.setMinimumSectionSize(24)
    header.setSectionResizeMode(QtWidgets.QHeaderView.ResizeMode.Stretch)
    return table


def narrow_headings(table: Any) -> None:
    """For five or six columns in the task view's width."""
    size = 0.8 * QtGui.QFontInfo(table.font()).pointSizeF()
    table.horizontalHeader().setStyleSheet(
        f"QHeaderView {{ font-size: {size:.1f}pt }} QHeaderView::section {{ padding: 1px 0 }}"
    )


def height_of_rows(table: Any, rows: int) -> int:
    header = table.horizontalHeader()
    heading = 0 if header.isHidden() else header.sizeHint().height()
    return int(heading + rows * table.verticalHeader().defaultSectionSize() + 6)
