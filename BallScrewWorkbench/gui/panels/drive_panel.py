"""The task panel that creates and edits a drive, or a shaft alone."""

from typing import Any

from ...checks.result import Report
from ...checks.run import run_checks
from ...design.layout.installing import install
from ...document.discovery.installations import installations_for
from ...document.feature import type_of
from ...document.preferences import user_catalog
from ...errors import InputError
from ...i18n import tr
from ..camera import show_if_alone
from ..panel_wording import with_labels
from ..qt import QtCore
from ..selected_objects import highlight_part
from ..widgets.basic import Fold, column, form, paragraph, scrolling
from ..widgets.pages import Pages
from ..widgets.result_views import Banner, ReportView
from .duty_page import DutyPage
from .editing import Edit
from .motor_page import MotorPage
from .orientation import Orientation
from .overall_length import OverallLength
from .parts_page import PartsPage
from .settings_form import SettingsForms
from .suggestions import Suggestions
from .task_panel import EditPanel

_FIRST = ("screw.stroke", "motion.mass", "motion.speed")
_LIMITS = tuple(
    f"checks.{key}"
    for key in ("method", "life_hours", "load_factor", "static_safety", "reliability")
)


class DrivePanel(EditPanel):
    def __init__(self, edit: Edit, title: str) -> None:
        super().__init__(edit, title, type_of(edit.obj).lower())
        catalog = user_catalog()
        self._forms = forms = SettingsForms(edit)
        self._orientation = Orientation(edit)
        self._length = OverallLength(edit, forms)
        first = form(
            *forms.rows(*_FIRST), self._length.row, (tr("Orientation"), self._orientation.choice)
        )
        self._banner = Banner()
        self._results = ReportView(self._show_part)
        self._report_name = ""
        self._parts = PartsPage(edit, forms, catalog)
        self._duty = DutyPage(edit, forms)
        self._suggestions = Suggestions(edit, catalog, self._parts, self._show_checks)
        self._motor = MotorPage(edit, forms, catalog)
        limits = scrolling(
            forms.of(*_LIMITS),
            Fold(tr("Accuracy, stiffness and temperature"), forms.rest_of(), "fold.limits"),
        )
        planned = paragraph(
            tr(
                "This assumes that the nut and supports are placed as planned. Once you have "
                "placed them, run Check."
            )
        )
        self._checks = scrolling(planned, self._suggestions.picks, self._results)
        planned.setVisible(type_of(edit.obj) == "Shaft")
        speed: Any = forms.fields[_FIRST[-1]]
        speed.after_enter = self._suggestions.button
        axis = scrolling(
            first,
            self._orientation.angle_row,
            self._orientation.gravity_row,
            self._suggestions.controls,
        )
        self._pages = Pages(
            ("axis", tr("Axis"), axis),
            ("nut", tr("Nut"), self._parts.table),
            ("parts", tr("Parts"), self._parts.widget),
            ("duty", tr("Duty"), self._duty.widget),
            ("motor", tr("Motor"), self._motor.widget),
            ("limits", tr("Limits"), limits),
            ("checks", tr("Checks"), self._checks),
        )
        column(self._banner, self._pages, parent=self.form)
        self.form.layout().setStretch(1, 1)
        self._once_laid_out = QtCore.QTimer(self.form, singleShot=True, interval=30)
        self._once_laid_out.timeout.connect(self._scroll_to_findings)
        self._banner.opens(self._show_findings)
        edit.listeners.append(self._show_results)
        self._extent: object = None
        if edit.is_new:
            edit.listeners.append(self._keep_in_view)

    def open(self) -> None:
        stroke = self._forms.fields[_FIRST[0]].widget
        stroke.setFocus()
        stroke.selectAll()

    def show_motor(self) -> None:
        self._pages.show_page("motor")

    def _keep_in_view(self) -> None:
        screw = self.edit.design.screw if self.edit.design else None
        extent = screw and (screw.stroke, screw.thread_length, screw.overall_length, screw.incline)
        if extent != self._extent:
            self._extent = extent
            show_if_alone(self.edit.document, turn=False)

    def _show_checks(self) -> None:
        self._pages.show_page("checks")
        self._checks.verticalScrollBar().setValue(0)

    def _show_findings(self) -> None:
        self._pages.show_page("checks")
        self._once_laid_out.start()

    def _scroll_to_findings(self) -> None:
        self._checks.verticalScrollBar().setValue(self._results.y())

    def _show_part(self, role: str) -> None:
        highlight_part(self.edit.document, self._report_name, role)

    def _show_results(self) -> None:
        try:
            report = self._check()
        except InputError as error:
            self._banner.show_error(with_labels(str(error)))
            self._results.show_report(None)
            self._motor.show_report(None)
        else:
            self._report_name = report.name
            self._banner.show_report(report)
            self._results.show_report(report)
            self._motor.show_report(report)

    def _check(self) -> Report:
        edit = self.edit
        if edit.error or edit.design is None:
            raise InputError(edit.error)
        if type_of(edit.obj) == "Shaft":
            return run_checks(install(edit.design))
        return run_checks(installations_for(edit.obj)[0])
