"""The drive panel's Motor page: the choice of motor, what it must give, and its torque curve."""

from typing import Any

from ...catalog.library import Catalog
from ...catalog.motor import MotorModel
from ...checks.motor_curve import torque_speed_curve
from ...checks.result import Report
from ...design.files.motor_keys import read_curve_file
from ...design.motor import SIZE_KEYS
from ...i18n import tr
from ...parsing.schema import specs
from ...parsing.torque_curves import points_text
from ...reports.motor_figures import Rows, controller_settings, missing_drag, required_of_motor
from ..dialogs import ask_open_path, errors_shown
from ..display_units import in_unit
from ..panel_wording import with_labels
from ..qt import Qt, QtWidgets
from ..widgets.basic import Choice, Fold, column, embolden, form, paragraph, scrolling
from ..widgets.curve_plot import CurvePlot
from .editing import Edit
from .settings_form import SettingsForms
from .train_choices import TrainChoices

_MODEL = "motor.model"
_FIRST = (
    "supply_voltage", "drag_torque", "rated_torque", "peak_torque", "max_rpm", "inertia", "ratio",
)  # fmt: skip
_STEPPER = (
    "holding_torque", "current", "rated_current", "resistance", "inductance", "step_angle",
    "microsteps",
)  # fmt: skip
_CURVES = ("curve", "continuous_curve", "rated_rpm")


class MotorPage:
    def __init__(self, edit: Edit, forms: SettingsForms, catalog: Catalog) -> None:
        self._edit, self._forms = edit, forms
        self._names = {
            part.name: part.designation
            for part in sorted(catalog.of_category("motor"), key=_in_list)
        }
        self._framed = {e.name for e in catalog.of_category("motor") if getattr(e, "frame", "")}
        forms.reserve(_MODEL)
        self._model = Choice(objectName=_MODEL, toolTip=tr("A motor from the catalogue."))
        self._model.setSizePolicy(
            QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Fixed
        )
        self._model.activated.connect(lambda _: self._choose(self._model.currentData()))
        self._train = TrainChoices(edit, forms, catalog)
        self._finding = paragraph(name="motor.finding")
        self._plot = CurvePlot("motor.plot", self._finding)
        self._required = _Figures(tr("Required of the motor"), "motor.required")
        self._controller = _Figures(tr("For the controller"), "motor.controller")
        load = QtWidgets.QPushButton(tr("Import curve…"), objectName="motor.import_curve")
        load.clicked.connect(lambda *_: self._import_curve())

        def fields(keys: tuple[str, ...]) -> Any:
            return forms.of(*(f"motor.{key}" for key in keys))

        self.widget = scrolling(
            self._model,
            fields(_FIRST[:1]),
            self._train.widget,
            self._plot,
            self._finding,
            self._required.widget,
            self._controller.widget,
            embolden(paragraph(tr("Motor data"))),
            fields(_FIRST[1:]),
            Fold(tr("Stepper motor"), fields(_STEPPER), "fold.stepper"),
            Fold(tr("Torque curves"), column(load, fields(_CURVES)), "fold.curves"),
            Fold(tr("Frame and dimensions"), fields(("frame", *SIZE_KEYS)), "fold.frame"),
            Fold(tr("Gearing, brake and controller"), forms.rest_of("motor"), "fold.motor"),
        )

    def show_report(self, report: Report | None) -> None:
        name = self._edit.read(_MODEL)
        names = self._names | ({name: name} if name and name not in self._names else {})
        self._model.offer({"": tr("No catalogue motor")} | names, name)
        self._model.setEnabled(not self._edit.has_expression(_MODEL))
        self._show_catalogue_data()
        self._train.show(report.installation.train if report else None)
        self._plot.show_curve(torque_speed_curve(report.installation) if report else None)
        self._finding.setText(with_labels(report["peak_torque"].message) if report else "")
        self._required.show(required_of_motor(report) + missing_drag(report) if report else [])
        self._controller.show(controller_settings(report) if report else [])
        # Until there is a motor, what it must give matters more than the plot.
        has_motor = bool(self._plot.curve and self._plot.curve.lines)
        layout, required = self.widget.widget().layout(), self._required.widget
        layout.removeWidget(required)
        layout.insertWidget(layout.indexOf(self._finding) + 1 if has_motor else 1, required)

    def _choose(self, name: str) -> None:
        self._edit.write(_MODEL, name)
        if name in self._framed:
            self._edit.write("motor.frame", "")

    def _show_catalogue_data(self) -> None:
        """In grey, in the fields that would override it."""
        model = self._edit.design and self._edit.design.motor_model
        for key, (spec, _) in specs(MotorModel).items():
            field: Any = self._forms.fields.get(f"motor.{key}")
            if field and spec.kind != "text":
                value, unit = getattr(model, key, None), field.unit
                field.show_placeholder(f"{in_unit(value, spec.kind, unit)} {unit}" if value else "")

    def _import_curve(self) -> None:
        title = tr("Import curve…").removesuffix("…")
        if path := ask_open_path(title, tr("Table"), ["csv", "tsv", "txt", "xlsx", "ods"]):
            with errors_shown(title):
                self._edit.write("motor.curve", points_text(read_curve_file(path)))


def _in_list(motor: Any) -> tuple[bool, str]:
    """Steppers come first."""
    return not motor.holding_torque, motor.designation.casefold()


class _Figures:
    """A heading over labelled figures, which can be selected and copied."""

    def __init__(self, title: str, name: str) -> None:
        self._form = form()
        self.widget = column(embolden(paragraph(title)), self._form)
        self.widget.setObjectName(name)
        self._values: dict[str, Any] = {}

    def show(self, rows: Rows) -> None:
        if list(self._values) != [label for label, _ in rows]:
            self._values = {label: paragraph() for label, _ in rows}
            old, self._form = self._form, form(*self._values.items())
            self.widget.layout().replaceWidget(old, self._form)
            old.hide()
            old.deleteLater()
        for label, text in rows:
            self._values[label].setText(text)
            self._values[label].setTextInteractionFlags(
                Qt.TextInteractionFlag.TextSelectableByMouse
            )
        self.widget.setVisible(bool(rows))
