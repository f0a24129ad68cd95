"""The panel's field for the length of a bought screw, with the stock lengths beside it."""

from functools import partial
from typing import Any

from ...catalog.stock import stock_lengths
from ...document.storage.settings import LENGTHS, OVERALL, SETTINGS, give_lengths, given_lengths
from ...i18n import tr
from ..display_units import length_text
from ..qt import QtWidgets
from ..widgets.basic import row
from ..widgets.fields import make_field
from .editing import Edit
from .settings_form import SettingsForms

KEY = LENGTHS[OVERALL]


class OverallLength:
    """It is empty while the length follows from the stroke, and then shows that length in grey."""

    def __init__(self, edit: Edit, forms: SettingsForms) -> None:
        self._edit = edit
        forms.reserve(KEY)
        self._field: Any = make_field(SETTINGS[KEY], KEY, partial(enter_length, edit))
        self._field.bind(edit.obj)
        self._menu = QtWidgets.QMenu()
        self._stock = QtWidgets.QToolButton(objectName="stock", text=tr("Stock") + " ▾")
        # Qt would draw its own arrow over the last letter.
        self._stock.setStyleSheet("QToolButton::menu-indicator { image: none }")
        self._stock.setToolTip(tr("The lengths in which this screw is sold."))
        self._stock.setPopupMode(QtWidgets.QToolButton.ToolButtonPopupMode.InstantPopup)
        self._stock.setMenu(self._menu)
        self._menu.setStyleSheet("QMenu { menu-scrollable: 1 }")
        self._offered: tuple[float, ...] | None = None
        widget = row(self._field.widget, self._stock)
        widget.layout().setStretch(0, 1)
        policy = QtWidgets.QSizePolicy.Policy
        self._field.widget.setSizePolicy(policy.Ignored, policy.Fixed)
        widget.setToolTip(self._field.widget.toolTip())
        widget.setEnabled("ReadOnly" not in edit.obj.getPropertyStatus(OVERALL))
        self.row = (self._field.label, widget)
        edit.listeners.append(self._show)

    def _show(self) -> None:
        length, design = self._edit.read(KEY), self._edit.design
        self._field.show(length if OVERALL in given_lengths(self._edit.obj) else None)
        self._field.show_placeholder(self._text(length) if length else "")
        lengths = stock_lengths(design.chosen_nut, design.screw.hand) if design else ()
        if lengths != self._offered:
            self._offered = lengths
            self._menu.clear()
            for each in lengths:
                action = self._menu.addAction(self._text(each))
                action.triggered.connect(lambda *_, each=each: enter_length(self._edit, each))
            self._stock.setVisible(bool(lengths))

    def _text(self, length: float) -> str:
        return length_text(length, self._field.unit)


def enter_length(edit: Edit, length: Any) -> None:
    """The stroke stays beside it, unless that is only a new drive's default."""
    obj = edit.obj
    travel = [name for name in given_lengths(obj) if name != OVERALL]
    if edit.accepts(OVERALL, length):
        SETTINGS[KEY].write(obj, length)
        kept = [name for name in travel if not edit.is_new or edit.has_entered(LENGTHS[name])]
        give_lengths(obj, [OVERALL, *kept] if length else travel or ["Stroke"])
