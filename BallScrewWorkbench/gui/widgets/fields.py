"""One input for each kind of setting."""

import math
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCADGui

from ...checks.methods import METHODS
from ...document.storage.properties import Property, choice_name
from ...errors import InputError
from ...i18n import tr, translatable
from ..display_units import display_unit, in_unit, read_typed, within_limits
from ..qt import Qt, QtCore, QtWidgets
from .basic import Choice, LineEdit, is_enter

# Takes the new value, or the reason why what was typed is none.
Listener = Callable[[Any], None]

_GUI: Any = FreeCADGui  # its type stubs lack the widget loader
_WORDS = {
    "": translatable("Default"),
    "right": translatable("Right"),
    "left": translatable("Left"),
    "plain": translatable("Plain"),
    "helical": translatable("Helical"),
    "cosmetic": translatable("Cosmetic"),
    "shaft": translatable("Shaft"),
    "nut": translatable("Nut"),
    "drive_end": translatable("Drive end"),
    "far_end": translatable("Far end"),
    "keyway": translatable("Keyway"),
    "flats": translatable("Flats"),
    "fixed": translatable("Fixed"),
    "supported": translatable("Supported"),
    "both_ways": translatable("From both sides"),
    "one_way": translatable("From one side"),
    "frame": translatable("Frame"),
    "add": translatable("Add the weight"),
    "included": translatable("Already included"),
    "unit": translatable("Support maker's"),
    "ground": translatable("Ground"),
    "rolled": translatable("Rolled"),
    "peeled": translatable("Peeled"),
    "trapezoidal": translatable("Trapezoidal"),
} | {name: method.title for name, method in METHODS.items()}
_STEP_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


def choice_text(choice: str) -> str:
    return tr(_WORDS[choice]) if choice in _WORDS else choice_name(choice)


class Field(QtCore.QObject):
    widget: Any

    def __init__(self, setting: Property, listener: Listener) -> None:
        super().__init__()
        self.setting, self.listener = setting, listener
        self.label = tr(setting.spec.label)

    def show(self, value: Any) -> None:
        raise NotImplementedError

    def bind(self, obj: Any) -> None:
        """Ties the field to the expression that the object's property has, or will get."""
        self.widget.setEnabled(self.setting.name not in dict(obj.ExpressionEngine))


def make_field(setting: Property, name: str, listener: Listener) -> Field:
    kinds = {"flag": _FlagField, "text": _ChoiceField if setting.choices else _TextField}
    field = kinds.get(setting.spec.kind, _NumberField)(setting, listener)
    field.widget.setObjectName(name)
    field.widget.setToolTip(tr(setting.spec.doc))
    return field


class _FlagField(Field):
    def __init__(self, setting: Property, listener: Listener) -> None:
        super().__init__(setting, listener)
        self.widget = QtWidgets.QCheckBox()
        self.widget.clicked.connect(lambda *_: listener(self.widget.isChecked()))

    def show(self, value: Any) -> None:
        self.widget.setChecked(value)


class _ChoiceField(Field):
    def __init__(self, setting: Property, listener: Listener) -> None:
        super().__init__(setting, listener)
        self.widget = Choice()
        self.widget.activated.connect(lambda _: listener(self.widget.currentData()))

    def show(self, value: Any) -> None:
        texts = {word: choice_text(word) for word in self.setting.choices.values()}
        if self.setting.name == "SpectrumWeight":
            texts[""] = tr("Add if unfavourable")
        self.widget.offer(texts, value)


class _TextField(Field):
    def __init__(self, setting: Property, listener: Listener) -> None:
        super().__init__(setting, listener)
        self.widget = LineEdit(placeholderText=tr("not given"))
        self.widget.textEdited.connect(lambda text: listener(text.strip()))

    def show(self, value: Any) -> None:
        if value != self.widget.text().strip():
            self.widget.setText(value)


class _NumberField(Field):
    """FreeCAD's quantity box, for its expression editor, with text that `display_units` rules.

    The box would round what it shows into its value, and drop a point in a comma locale.
    """

    def __init__(self, setting: Property, listener: Listener) -> None:
        super().__init__(setting, listener)
        self.unit = self._typed_unit = display_unit(setting.spec.kind)
        self.after_enter: Any = None  # the widget that Enter goes to, if not the next
        self._text = ""
        self._value: float | None = None
        self._is_typing = self._is_refused = False
        self.widget = _GUI.UiLoader().createWidget("Gui::QuantitySpinBox")
        if setting.unit:
            self.widget.setProperty("unit", setting.unit)
        self.widget.setButtonSymbols(QtWidgets.QAbstractSpinBox.ButtonSymbols.NoButtons)
        self.widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.widget.installEventFilter(self)
        self._line = self.widget.findChild(QtWidgets.QLineEdit)
        self._line.setValidator(None)
        # The box must not parse the text: 0.20 crashes on some, such as "2 m/s2".
        QtCore.QObject.disconnect(
            self._line,
            QtCore.SIGNAL("textChanged(QString)"),
            self.widget,
            QtCore.SLOT("userInput(QString)"),
        )
        if setting.default is None:
            self._line.setPlaceholderText(tr("not given"))
        self._line.textEdited.connect(self._on_typed)
        self._line.textChanged.connect(self._keep_text)
        self.widget.editingFinished.connect(self._on_left)

    def bind(self, obj: Any) -> None:
        self._binding = _GUI.ExpressionBinding(self.widget)
        self._binding.bind(obj, self.setting.name)

    def show(self, value: Any) -> None:
        if not math.isclose(value or 0, self._value or 0):  # set elsewhere
            self._is_refused = False
        self._value = value
        if self._is_typing or self._is_refused:
            return
        number = "" if value is None else in_unit(value, self.setting.spec.kind, self.unit)
        self._text = f"{number} {self.unit}".strip().replace(" °", "°") if number else ""
        self._keep_text()

    def show_placeholder(self, text: str) -> None:
        self._line.setPlaceholderText(text or tr("not given"))

    def eventFilter(self, _watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.Type.Wheel:
            event.ignore()
            return True
        if event.type() == QtCore.QEvent.Type.FocusOut:
            self._hide_text()
        if event.type() != QtCore.QEvent.Type.KeyPress:
            return False
        if is_enter(event) and self.after_enter and self.after_enter.isEnabled():
            self.after_enter.setFocus()
        elif is_enter(event):
            self.widget.focusNextChild()
        return is_enter(event) or event.key() in _STEP_KEYS

    def _hide_text(self) -> None:
        """From the box, which parses it on losing the focus. `_on_left` brings it back."""
        with suppress(RuntimeError):  # the panel is closing, and the line has gone
            was_blocked = self._line.blockSignals(True)
            self._line.setText("0")
            self._line.blockSignals(was_blocked)

    def _on_typed(self, text: str) -> None:
        self._text, self._is_typing = text, True
        try:
            self._value = self._read(text.strip())
        except InputError as error:
            self._is_refused = True
            self.listener(error)
        else:
            self._is_refused = False
            self.listener(self._value)

    def _read(self, text: str) -> float | None:
        default, spec = self.setting.default, self.setting.spec
        if not text:
            return default
        value, self._typed_unit = read_typed(text, spec, self.unit, self.label)
        if value == 0 and default is None:
            return None
        return within_limits(value, spec, self.label)

    def _on_left(self) -> None:
        self._is_typing = False
        if not self._is_refused:
            self.unit = self._typed_unit
        self.show(self._value)
        self._keep_text()

    def _keep_text(self, *_: Any) -> None:
        if self._line.text() != self._text:
            self._line.setText(self._text)
