"""A report in a panel: its verdict, and one bar for each check."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ...checks.result import Check, Report
from ...checks.run import governing
from ...design.design import Design
from ...i18n import tr, translatable
from ...reports.wording import condition_word, erratum_sentence, made_checks, margin, skipped_checks
from ..display_units import length_text
from ..panel_wording import with_display_units, with_labels
from ..qt import Qt, QtCore, QtGui, QtWidgets
from .basic import Fold, column, embolden, paragraph, row, themed_icon
from .method_table import MethodTable

_COLOURS = {
    "pass": (46, 158, 68),
    "warn": (232, 170, 10),
    "fail": (224, 51, 44),
    "unknown": (138, 99, 210),
    "error": (224, 51, 44),
    "muted": (100, 125, 150),
}
_HEADLINES = {
    "pass": translatable("The drive passes"),
    "warn": translatable("The drive passes, with a warning"),
    "fail": translatable("The drive fails"),
    "unknown": translatable("Data is missing for a verdict"),
    "error": translatable("The input needs correcting"),
}
_WORST_FIRST = ("fail", "unknown", "warn", "pass")
_MOST_NAMED = 4
_MOST_LINES = 3


def ends_text(design: Design) -> str:
    supports = design.supports
    ends = ((design.drive_unit, supports.drive_end), (design.far_unit, supports.far_end))
    return " / ".join(
        unit.designation.replace(" ", "") if unit else condition_word(end or "free")
        for unit, end in ends
    )


def _as_bought(design: Design) -> list[str]:
    screw = design.screw
    length = [length_text(screw.overall_length)] if screw.overall_length else []
    return length + [tr("left-hand")] * (screw.hand == "left")


class Banner(QtWidgets.QFrame):
    """The verdict, or why there is none."""

    def __init__(self) -> None:
        super().__init__(objectName="verdict")
        self._details: Callable[[], None] | None = None
        self._icon = QtWidgets.QLabel(alignment=Qt.AlignmentFlag.AlignTop)
        self._headline = embolden(paragraph(name="verdict.headline"))
        self._text = paragraph(name="verdict.text")
        words = column(self._headline, self._text)
        words.layout().setSpacing(1)
        row(self._icon, words, parent=self)
        self.layout().setContentsMargins(5, 3, 3, 3)
        self.layout().setSpacing(5)
        self.layout().setStretch(1, 1)

    def opens(self, details: Callable[[], None]) -> None:
        self._details = details
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setToolTip(tr("Click to see the checks."))

    def mousePressEvent(self, _event: Any) -> None:
        if self._details:
            self._details()

    def show_report(self, report: Report) -> None:
        design, least = report.installation.design, governing(report)
        terms = [text.replace(" ", "\xa0") for text in (*_as_bought(design), ends_text(design))]
        lines = [", ".join([design.chosen_nut.name, *terms])]
        if report.verdict != "pass":
            worst = [check.title for check in report.checks if check.verdict == report.verdict]
            lines.append(", ".join(worst[:_MOST_NAMED]) + ", …" * (len(worst) > _MOST_NAMED))
        elif least:
            left = margin(least.utilisation)
            lines.append(tr("{check}: margin {margin}", check=least.title, margin=left))
        self._show(report.verdict, "\n".join(lines).replace(" %", "\xa0%"))

    def show_error(self, message: str) -> None:
        """Of many errors the first few, which make way for the others as they are corrected."""
        lines = message.splitlines()
        self._show("error", "\n".join(lines[:_MOST_LINES] + ["…"] * (len(lines) > _MOST_LINES)))

    def _show(self, verdict: str, text: str) -> None:
        colour = "{}, {}, {}".format(*_COLOURS[verdict])
        self.setStyleSheet(
            f"#verdict {{ background: rgba({colour}, 40); border: 1px solid rgb({colour});"
            "border-radius: 4px } #verdict QWidget { background: transparent }"
        )
        self._icon.setPixmap(themed_icon(verdict).pixmap(20, 20))
        self._headline.setText(tr(_HEADLINES[verdict]))
        self._text.setText(text)


class _Bar(QtWidgets.QWidget):
    check: Check | None = None
    is_muted = False

    def __init__(self, beside: Any) -> None:
        super().__init__()
        self.setFixedHeight(4)
        self._beside = beside  # a label, whose colour is the one that the theme gives to text

    def paintEvent(self, _event: Any) -> None:
        if self.check is None or self.check.utilisation is None:
            return
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        track = QtCore.QRectF(self.rect())
        ink = QtGui.QColor(self._beside.palette().color(QtGui.QPalette.ColorRole.WindowText))
        ink.setAlpha(45)
        painter.setBrush(ink)
        painter.drawRoundedRect(track, 2, 2)
        track.setWidth(self.width() * min(self.check.utilisation, 1))
        painter.setBrush(QtGui.QColor(*_COLOURS["muted" if self.is_muted else self.check.verdict]))
        painter.drawRoundedRect(track, 2, 2)
        painter.end()


class _CheckRow(QtWidgets.QFrame):
    """A check that passes shows its sentence only when it is clicked."""

    def __init__(self, check: Check, clicked: Callable[[Check], None]) -> None:
        super().__init__(objectName=f"check.{check.id}")
        self.check, self._clicked = check, clicked
        self._icon, self._title = QtWidgets.QLabel(), paragraph()
        self._bar = _Bar(self._title)
        self._share = QtWidgets.QLabel(objectName="share")
        self._share.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._share.setFixedWidth(self.fontMetrics().horizontalAdvance(">999 %"))
        self._message = paragraph(name="message")
        self._message.setContentsMargins(20, 0, 0, 2)
        # Under its title, since a narrow dock has no room for a bar beside it.
        titled = column(self._title, self._bar)
        titled.layout().setSpacing(1)
        line = row(self._icon, titled, self._share)
        line.layout().setStretch(1, 1)
        column(line, self._message, parent=self)
        self.layout().setContentsMargins(2, 2, 2, 2)
        self.layout().setSpacing(1)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._is_chosen: bool | None = None

    def show_check(self, check: Check, is_chosen: bool, is_muted: bool) -> None:
        self.check = self._bar.check = check
        self._bar.is_muted = is_muted
        self._icon.setPixmap(themed_icon(check.verdict).pixmap(16, 16))
        self._title.setText(check.title)
        self._share.setText(_share(check.utilisation))
        self._message.setText(with_display_units(with_labels(check.message)))
        self._message.setVisible(is_chosen or check.verdict != "pass")
        if is_chosen != self._is_chosen:
            shade = "rgba(128, 128, 128, 50)" if is_chosen else "transparent"
            self.setStyleSheet(
                f"_CheckRow {{ background: {shade}; border: none; border-radius: 3px }}"
                "_CheckRow QWidget { background: transparent }"
            )
        self._is_chosen = is_chosen
        self._bar.update()

    def mousePressEvent(self, _event: Any) -> None:
        self._clicked(self.check)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._clicked(self.check)
        else:
            super().keyPressEvent(event)


def _share(utilisation: float | None) -> str:
    """Rounded up, so that a failure never reads as 100 %."""
    if utilisation is None:
        return ""
    return ">999 %" if utilisation > 9.99 else f"{math.ceil(round(100 * utilisation, 9))} %"


class ReportView(QtWidgets.QWidget):
    """The checks, worst first, and under them what else a report holds."""

    def __init__(self, show_part: Callable[[str], None]) -> None:
        super().__init__()
        self._show_part = show_part
        self._report: Report | None = None
        self._rows: dict[str, _CheckRow] = {}
        self._chosen = ""
        self._list = column()
        self._list.layout().setSpacing(0)
        self._list.setToolTip(tr("A bar shows how much of a limit is used. Click it for details."))
        self._methods = MethodTable()
        self._skipped, self._assumptions = paragraph(name="skipped"), paragraph(name="assumptions")
        column(
            self._list,
            Fold(tr("The methods compared"), self._methods, "fold.methods"),
            Fold(tr("Not checked"), self._skipped, "fold.skipped"),
            Fold(tr("Assumptions and errata"), self._assumptions, "fold.assumptions"),
            parent=self,
        )

    def show_report(self, report: Report | None) -> None:
        """None withdraws the last report, which no longer belongs to the input."""
        self._report = report
        self.setVisible(report is not None)
        if report is None:
            return
        self._show_checks(report)
        self._methods.compare(report.installation)
        skipped = [f"{check.title}: {check.message}" for check in skipped_checks(report)]
        self._skipped.setText(with_labels(_bullets(skipped)))
        remarks = [*report.assumptions, *map(erratum_sentence, report.errata)]
        self._assumptions.setText(with_labels(_bullets(remarks)))

    def _show_checks(self, report: Report) -> None:
        checks = sorted(made_checks(report), key=lambda check: _WORST_FIRST.index(check.verdict))
        for check_id in self._rows.keys() - {check.id for check in checks}:
            self._rows[check_id].hide()
        layout = self._list.layout()
        for place, check in enumerate(checks):
            if check.id not in self._rows:
                self._rows[check.id] = _CheckRow(check, self._choose)
            line = self._rows[check.id]
            if layout.indexOf(line) != place:
                layout.removeWidget(line)
                layout.insertWidget(place, line)
            # Some checks only tell that things fit: a stroke at 97 % is no near miss.
            is_fit = check.verdict == "pass" and not governing(replace(report, checks=(check,)))
            line.show_check(check, check.id == self._chosen, is_muted=is_fit)
            line.show()

    def _choose(self, check: Check) -> None:
        self._chosen = check.id
        if self._report:
            self._show_checks(self._report)
        self._show_part(check.part)


def _bullets(lines: list[str]) -> str:
    return "\n".join(f"• {line}" for line in lines)
