"""Layouts that give way in a narrow dock, so that no text is cut and nothing scrolls sideways."""

from collections.abc import Sequence
from typing import Any

from ..qt import QtCore, QtWidgets

_Policy = QtWidgets.QSizePolicy.Policy
_Direction = QtWidgets.QBoxLayout.Direction
_GAP = 4
_FIELD_FRAME = 28  # with a combo box's arrow, or a number's expression icon


def widest_word(text: str, metrics: Any) -> int:
    """A line breaks at a space and after a hyphen."""
    words = text.replace("\n", " ").replace("-", "- ").split(" ")
    return int(max(map(metrics.horizontalAdvance, words)))


def wrapped(text: str, metrics: Any, width: int) -> str:
    """For a widget that cannot wrap its text itself."""
    lines: list[str] = []
    for word in text.split():
        if lines and metrics.horizontalAdvance(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return "\n".join(lines)


def needed_width(widget: Any) -> int:
    """The least at which all of its text can be read."""
    metrics = widget.fontMetrics()
    if isinstance(widget, QtWidgets.QLabel):
        return widest_word(widget.text(), metrics)
    if isinstance(widget, QtWidgets.QComboBox):
        texts = [widget.itemText(at) for at in range(widget.count())]
    elif isinstance(widget, QtWidgets.QLineEdit):
        texts = [widget.placeholderText(), widget.text()]
    elif isinstance(widget, QtWidgets.QAbstractSpinBox):
        texts = ["88.8 m/min"]
    elif widget.layout():
        children = [each for each in widget.children() if isinstance(each, QtWidgets.QWidget)]
        return sum(needed_width(each) + _GAP for each in children if not each.isHidden()) - _GAP
    else:
        return int(widget.sizeHint().width())
    return int(max(map(metrics.horizontalAdvance, texts), default=0)) + _FIELD_FRAME


class SideBySide(QtWidgets.QWidget):
    """Widgets that share the width, or stand under each other if one would be cut.

    One whose share is 0 keeps its own width.
    """

    def __init__(self, children: Sequence[Any], shares: Sequence[int]) -> None:
        super().__init__()
        self._shares = list(zip(children, shares, strict=True))
        self._box = QtWidgets.QBoxLayout(_Direction.LeftToRight, self)
        self._box.setContentsMargins(0, 0, 0, 0)
        self._box.setSpacing(_GAP)
        for child, share in self._shares:
            if share:
                policy = child.sizePolicy()
                policy.setHorizontalPolicy(_Policy.Ignored)
                child.setSizePolicy(policy)
            self._box.addWidget(child, share)

    def resizeEvent(self, _event: Any) -> None:
        self._arrange()

    def event(self, event: Any) -> bool:
        if event.type() == QtCore.QEvent.Type.LayoutRequest:
            self._arrange()
        return bool(super().event(event))

    def _arrange(self) -> None:
        shared = self.width() - _GAP * (len(self._shares) - 1)
        shared -= sum(needed_width(child) for child, share in self._shares if not share)
        total = sum(share for _, share in self._shares)
        fits = all(
            needed_width(child) <= shared * share // total for child, share in self._shares if share
        )
        direction = _Direction.LeftToRight if fits else _Direction.TopToBottom
        if direction != self._box.direction():
            self._box.setDirection(direction)
            self._box.setSpacing(_GAP if fits else 1)
            for place, (_, share) in enumerate(self._shares):
                self._box.setStretch(place, share if fits else 0)
