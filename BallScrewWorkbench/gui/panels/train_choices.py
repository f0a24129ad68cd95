"""The Motor page's lists for what joins the motor to the screw, and for what holds it."""

from collections.abc import Callable
from typing import Any, cast

from ...catalog.coupling import Coupling
from ...catalog.library import Catalog
from ...catalog.pulley import Pulley
from ...design.layout.fitting import support_fits, support_pairs
from ...design.motor import BELT_KEYS, MADE_MOUNTS, MOUNT_KEYS
from ...design.train_plan import PlacedTrain
from ...i18n import tr, translatable
from ..qt import QtWidgets
from ..widgets.basic import Choice, Fold, column, form
from .editing import Edit
from .parts_page import DRIVE_END, NUT, named_part
from .settings_form import SettingsForms

COUPLING, MOUNT = "motor.coupling", "motor.mount"
PULLEYS = ("motor.motor_pulley", "motor.screw_pulley")
_BELT = "timing belt"  # an entry among the couplings
_FIRST_PULLEYS = ("SATI 20-5M-15", "SATI 20-5M-15")
_MOUNTS = {
    "plate": translatable("Plate, to be made"),
    "bracket": translatable("Bracket, to be made"),
}


class TrainChoices:
    def __init__(self, edit: Edit, forms: SettingsForms, catalog: Catalog) -> None:
        self._edit, self._catalog = edit, catalog
        forms.reserve(COUPLING, MOUNT, *PULLEYS)
        tip = tr("Only couplings that take both shafts are listed.")
        self._coupling = self._choice(COUPLING, tip, self._choose_coupling)
        tip = tr("A bought bracket also replaces the drive end's support unit.")
        self._mount = self._choice(MOUNT, tip, self._choose_mount)
        tip = tr("Teeth, profile and belt width.")
        self._pulleys = {key: self._choice(key, tip, self._choose_pulley) for key in PULLEYS}

        def fields(*keys: str) -> Any:
            return forms.of(*(f"motor.{key}" for key in keys))

        labels = (tr("Motor pulley"), tr("Screw pulley"))
        self._belt = column(
            form(*zip(labels, self._pulleys.values(), strict=True)),
            Fold(tr("Belt options"), fields(*BELT_KEYS, "belt_rating"), "fold.belt"),
        )
        self._sizes = Fold(tr("Mount dimensions"), fields(*MOUNT_KEYS), "fold.mount")
        self.widget = column(
            form((tr("Coupling"), self._coupling)),
            self._belt,
            form((tr("Mount"), self._mount)),
            self._sizes,
        )

    def show(self, train: PlacedTrain | None) -> None:
        edit = self._edit
        has_belt = any(edit.read(key) for key in PULLEYS)
        entries = {"": tr("None"), _BELT: tr("Timing belt")}
        entries |= {each.name: each.designation for each in self._couplings(train)}
        self._offer(self._coupling, entries, self._named(COUPLING) or (_BELT if has_belt else ""))
        self._belt.setVisible(has_belt)
        for key, choice in self._pulleys.items() if has_belt else ():
            entries = {each.name: each.designation for each in self._pulleys_for(key)}
            self._offer(choice, entries, self._named(key))
        unit, nut = self._part(DRIVE_END), self._part(NUT)
        entries = {"": tr("None")} | {name: tr(text) for name, text in _MOUNTS.items()}
        entries |= {
            each.name: each.designation
            for each in self._catalog.supports
            if each.carries_motor and nut and support_fits(each, nut)
        }
        made = edit.read(MOUNT).casefold()
        self._offer(
            self._mount, entries, made or (unit.name if unit and unit.carries_motor else "")
        )
        self._sizes.setVisible(made in MADE_MOUNTS)

    def _choice(self, key: str, tip: str, choose: Callable[[str, str], None]) -> Any:
        choice = Choice(objectName=key, toolTip=tip)
        choice.setSizePolicy(
            QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Fixed
        )
        choice.setMaxVisibleItems(20)
        choice.setEnabled(not self._edit.has_expression(key))
        choice.activated.connect(lambda index: choose(key, choice.itemData(index)))
        return choice

    @staticmethod
    def _offer(choice: Any, entries: dict[str, str], current: str) -> None:
        choice.offer({**entries, current: entries.get(current, current)}, current)

    def _part(self, key: str) -> Any:
        return named_part(self._edit, self._catalog, key)

    def _named(self, key: str) -> str:
        part = self._part(key)
        return str(part.name if part else self._edit.read(key))

    def _couplings(self, train: PlacedTrain | None) -> list[Coupling]:
        design, unit = self._edit.design, self._part(DRIVE_END)
        motor = design.motor_part if design else None
        stub = (
            train.plan.stub.diameter if train and train.plan.stub else unit and unit.stub_diameter
        )
        shaft = motor.shaft_diameter if motor else None
        couplings = cast(tuple[Coupling, ...], self._catalog.of_category("coupling"))
        fitting = (each for each in couplings if each.joins(shaft, stub))
        return sorted(fitting, key=lambda each: (not each.hub_length, each.maker != "KTR"))

    def _pulleys_for(self, key: str) -> list[Pulley]:
        """The screw's must take the motor's belt."""
        pulleys = cast(tuple[Pulley, ...], self._catalog.of_category("pulley"))
        first = self._part(PULLEYS[0])
        return [e for e in pulleys if key == PULLEYS[0] or not first or e.shares_belt_with(first)]

    def _choose_coupling(self, key: str, name: str) -> None:
        is_belt = name == _BELT
        self._edit.write(key, "" if is_belt else name)
        for pulley, usual in zip(PULLEYS, _FIRST_PULLEYS, strict=True):
            self._edit.write(pulley, (self._edit.read(pulley) or usual) if is_belt else "")
        if is_belt:
            self._edit.write("motor.ratio", 1.0)
            unit = self._part(DRIVE_END)
            if self._edit.read(MOUNT) == "bracket" or (unit and unit.carries_motor):
                self._choose_mount(MOUNT, "plate")

    def _choose_pulley(self, key: str, name: str) -> None:
        self._edit.write(key, name)
        first, second = map(self._part, PULLEYS)
        if first and second and not second.shares_belt_with(first):
            others = self._pulleys_for(PULLEYS[1])
            nearest = min(others, key=lambda each: abs(each.teeth - second.teeth))
            self._edit.write(PULLEYS[1], nearest.name)

    def _choose_mount(self, key: str, name: str) -> None:
        is_bought = name not in ("", *MADE_MOUNTS)
        unit, nut = self._part(DRIVE_END), self._part(NUT)
        self._edit.write(key, "" if is_bought else name)
        if is_bought:
            self._edit.write(DRIVE_END, name)
        elif unit and unit.carries_motor and nut:
            pairs = support_pairs(nut, self._catalog)
            self._edit.write(DRIVE_END, pairs[0][0].name if pairs else "fixed")
