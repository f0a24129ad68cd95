"""Pages with tabs that take a second row where one is too short, so that none is out of sight."""

import math
from functools import partial
from typing import Any

from ..qt import QtWidgets
from .basic import column, filling, row

_PADDING = 8
_STYLE = """
QToolButton { background: none; border: none; border-bottom: 2px solid rgba(128, 128, 128, 90);
              border-radius: 0; margin: 0; padding: 3px 0; min-width: 0 }
QToolButton:hover, QToolButton:focus { background: rgba(128, 128, 128, 40) }
QToolButton:checked { background: rgba(128, 128, 128, 60); border-bottom-color: palette(highlight) }
"""


class Pages(QtWidgets.QWidget):
    """Takes each page as its name, its title and its widget."""

    def __init__(self, *pages: tuple[str, str, Any]) -> None:
        super().__init__()
        self._stack = QtWidgets.QStackedWidget(objectName="pages")
        self._names = [name for name, _, _ in pages]
        self._tabs: list[Any] = []
        self._rows = (row(), row())
        self._in_first_row = 0
        for name, title, page in pages:
            tab = QtWidgets.QToolButton(objectName=f"tab.{name}", text=title, checkable=True)
            policy = QtWidgets.QSizePolicy.Policy
            tab.setSizePolicy(policy.Ignored, policy.Fixed)
            tab.clicked.connect(partial(self.show_page, name))
            self._tabs.append(tab)
            self._stack.addWidget(page)
        bar = column(*self._rows)
        bar.setStyleSheet(_STYLE)
        for part in (bar, *self._rows):
            part.layout().setSpacing(0)
        column(bar, filling(self._stack), parent=self)
        self.layout().setStretch(1, 1)
        self._arrange(len(pages))
        self._stack.currentChanged.connect(self._mark_current)
        self._mark_current()

    def show_page(self, name: str, *_: Any) -> None:
        self._stack.setCurrentIndex(self._names.index(name))
        self._mark_current()

    def resizeEvent(self, _event: Any) -> None:
        fits = sum(map(_width, self._tabs)) <= self.width()
        self._arrange(len(self._tabs) if fits else math.ceil(len(self._tabs) / 2))

    def _mark_current(self, *_: Any) -> None:
        for place, tab in enumerate(self._tabs):
            tab.setChecked(place == self._stack.currentIndex())

    def _arrange(self, in_first_row: int) -> None:
        if in_first_row == self._in_first_row:
            return
        self._in_first_row = in_first_row
        for place, tab in enumerate(self._tabs):
            for line in self._rows:
                line.layout().removeWidget(tab)
            self._rows[place >= in_first_row].layout().addWidget(tab, _width(tab))
        self._rows[1].setVisible(in_first_row < len(self._tabs))


def _width(tab: Any) -> int:
    return int(tab.fontMetrics().horizontalAdvance(tab.text())) + _PADDING
