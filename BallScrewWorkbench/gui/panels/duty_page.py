"""The drive panel's page for what the axis has to do."""

from collections.abc import Callable
from dataclasses import asdict
from functools import partial

from ...design.duty import Load, Move
from ...design.files.duty_files import read_spectrum, read_trace
from ...document.storage.properties import assign
from ...document.storage.settings import SETTINGS
from ...i18n import tr, translatable
from ..dialogs import ask_open_path, errors_shown
from ..progress import in_background
from ..qt import QtWidgets
from ..widgets.basic import Choice, button_row, column, paragraph, scrolling
from ..widgets.row_table import RowTable
from .editing import Edit
from .settings_form import SettingsForms

SPEED = "motion.speed"
_RAMP = ("motion.ramp_time", "motion.acceleration")
_WEIGHT = "motion.spectrum_weight"
_OF_ANY_DUTY = ("motion.screws", "motion.counterweight", "motion.moving_part")
# By the list property that each kind of duty fills.
_KINDS = {
    "": translatable("Out and back over the stroke"),
    "Moves": translatable("A cycle of moves"),
    "Loads": translatable("A load spectrum"),
}


class DutyPage:
    """One kind of duty is in force. The others keep their input until the panel closes."""

    def __init__(self, edit: Edit, forms: SettingsForms) -> None:
        self._edit = edit
        self._speed_field = forms.fields[SPEED]
        self._speed: float | str | None = None  # or its expression, while a spectrum is in force
        self._tables = {
            "Moves": RowTable(Move, "moves", self._write_rows),
            "Loads": RowTable(Load, "loads", self._write_rows),
        }
        for name, table in self._tables.items():
            table.show_lines(getattr(edit.obj, name))
        self._kind = Choice(objectName="duty.kind")
        given = next((name for name in self._tables if getattr(edit.obj, name)), "")
        self._kind.offer({name: tr(text) for name, text in _KINDS.items()}, given)
        self._kind.activated.connect(self._switch)
        moves_note = tr("An empty cell uses the drive's own value.")
        loads_note = tr("No inertia or guide friction is added to these forces.")
        imports = button_row(
            self._import_button(tr("Import spectrum…"), "loads.spectrum", read_spectrum),
            self._import_button(tr("Import trace…"), "loads.trace", read_trace),
        )
        self._sections = {
            "Moves": column(self._tables["Moves"], paragraph(moves_note)),
            "Loads": column(
                self._tables["Loads"], imports, paragraph(loads_note), forms.of(_WEIGHT)
            ),
        }
        of_any_duty = forms.of(*_OF_ANY_DUTY)
        self._motion = column(forms.of(*_RAMP), forms.rest_of("motion"))
        self.widget = scrolling(self._kind, *self._sections.values(), self._motion, of_any_duty)
        self._show_kind()

    def _import_button(
        self, text: str, name: str, read: Callable[..., tuple[Load, ...]]
    ) -> QtWidgets.QPushButton:
        button = QtWidgets.QPushButton(text, objectName=name)
        button.clicked.connect(lambda *_: self._import(text.removesuffix("…"), read))
        return button

    def _import(self, title: str, read: Callable[..., tuple[Load, ...]]) -> None:
        path = ask_open_path(title, tr("Table"), ["csv", "tsv", "txt", "xlsx", "ods"])
        if path is None:
            return
        lead = self._edit.design.chosen_nut.lead if self._edit.design else None
        with errors_shown(title):
            loads = in_background(tr("Reading {name}…", name=path.name), partial(read, path, lead))
            self._tables["Loads"].show_rows(map(asdict, loads))
            self._write_rows()

    def _switch(self, _index: int) -> None:
        edit, name = self._edit, SETTINGS[SPEED].name
        if self._kind.currentData() == "Loads":
            expression = dict(edit.obj.ExpressionEngine).get(name)
            self._speed = expression or edit.read(SPEED) or self._speed
            edit.obj.setExpression(name, None)
            edit.write(SPEED, None)
        elif isinstance(self._speed, str):
            edit.obj.setExpression(name, self._speed)
        elif self._speed:
            edit.write(SPEED, self._speed)
        if self._kind.currentData() != "Loads":
            self._speed = None
        self._show_kind()
        self._write_rows()

    def _show_kind(self) -> None:
        kind = self._kind.currentData()
        for name, section in self._sections.items():
            section.setVisible(name == kind)
        self._motion.setVisible(kind != "Loads")
        self._speed_field.widget.setEnabled(kind != "Loads" or bool(self._edit.read(SPEED)))

    def _write_rows(self) -> None:
        for name, table in self._tables.items():
            lines = table.lines() if name == self._kind.currentData() else []
            if self._edit.accepts(name, lines):
                assign(self._edit.obj, name, lines)
