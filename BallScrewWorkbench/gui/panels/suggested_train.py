"""The motor, coupling and mount that Suggest writes, and how it tells them from the user's own."""

from dataclasses import replace
from typing import Any

from ...design.design import Design
from ...design.motor import Motor
from ...document.feature import type_of
from ...document.storage.properties import assign, ensure_plain
from ...i18n import tr
from ...selection.train.brief import COUPLING_KEYS, MOTOR_KEYS, Brief, states_torque
from ..qt import QtWidgets
from ..widgets.basic import form
from .editing import Edit

# Stored with the drive, so that the next sitting chooses afresh too.
_SUGGESTED = "SuggestedTrain"
_CHOSEN_KEYS = ("model", "supply_voltage", "coupling", "mount")
_WRITTEN_KEYS = (*_CHOSEN_KEYS, *MOTOR_KEYS, *COUPLING_KEYS)
_OVERRIDES = set(MOTOR_KEYS) - {"frame", "max_rpm", "max_inertia_ratio"}
_UNSET = Motor()


class SuggestedTrain:
    def __init__(self, edit: Edit) -> None:
        self._edit = edit
        self.box = QtWidgets.QCheckBox(objectName="suggest.drive_train")
        self.box.setToolTip(
            tr("Also chooses a motor, a coupling and a mount. Those that you have chosen are kept.")
        )
        self.row = form((tr("With motor and coupling"), self.box))
        if type_of(edit.obj) != "Drive":
            self.row.hide()
        elif any(
            edit.has_expression(f"motor.{key}") for key in _WRITTEN_KEYS if key != "supply_voltage"
        ):
            self.row.setEnabled(False)  # a pick could not write that setting
        else:
            has_train = edit.read("motor.model") or edit.read("motor.coupling")
            self.box.setChecked(bool(edit.is_new or has_train))
        edit.listeners.append(self._forget_changed)

    def is_wanted(self, design: Design) -> bool:
        return bool(self.box.isChecked()) and not self.why_not(design)

    def why_not(self, design: Design) -> str:
        """A motor's data that has been typed in is never thrown away."""
        if self.box.isChecked() and states_torque(design.motor) and not Brief(design).keeps_motor:
            return tr(
                "The motor that you have described is kept. Give motor.frame to have a coupling "
                "and a mount chosen for it."
            )
        return ""

    def as_entered(self, design: Design) -> Design:
        """Without what Suggest has written. A motor whose data is overridden is the user's."""
        keys = set(self._suggested())
        if any(getattr(design.motor, key) for key in _OVERRIDES):
            keys -= {"model", "supply_voltage"}
        return replace(
            design,
            motor=replace(design.motor, **{key: getattr(_UNSET, key) for key in keys}),
            motor_model=None if "model" in keys else design.motor_model,
            coupling=None if "coupling" in keys else design.coupling,
        )

    def write(self, picked: Design, entered: Design) -> None:
        """`entered` is the design for which the pick was found."""
        edit = self._edit
        if type_of(edit.obj) != "Drive":
            return
        suggested = {}
        for key in _WRITTEN_KEYS:
            if _differs(picked, edit.design or entered, key):
                edit.write(f"motor.{key}", getattr(picked.motor, key))
            if key in _CHOSEN_KEYS and _differs(picked, entered, key):
                suggested[key] = str(edit.read(f"motor.{key}"))
        self._remember(suggested)

    def _suggested(self) -> dict[str, str]:
        """The settings that are still as Suggest wrote them."""
        stored: dict[str, str] = getattr(self._edit.obj, _SUGGESTED, {})
        return {
            key: text
            for key, text in stored.items()
            if key in _CHOSEN_KEYS and str(self._edit.read(f"motor.{key}")) == text
        }

    def _forget_changed(self) -> None:
        self._remember(self._suggested())

    def _remember(self, suggested: dict[str, str]) -> None:
        obj: Any = self._edit.obj
        if suggested:
            doc = "The motor settings that Suggest has chosen, and may choose again."
            ensure_plain(obj, "Map", _SUGGESTED, "Motor", doc, "Hidden", "Output")
        if hasattr(obj, _SUGGESTED):
            assign(obj, _SUGGESTED, suggested)


def _differs(one: Design, other: Design, key: str) -> bool:
    return bool(getattr(one.motor, key) != getattr(other.motor, key))
