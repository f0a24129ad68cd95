"""The task panel that takes a moving mass from bodies."""

from collections.abc import Sequence
from typing import Any

import FreeCAD
import FreeCADGui

from ...document.moving_mass import (
    ADDED_MASS,
    DENSITY,
    Scales,
    link_moving_mass,
    masses_of,
    resolve_body,
)
from ...document.parts import duty_holder
from ...errors import InputError
from ...i18n import tr, translatable
from ..dialogs import errors_shown
from ..display_units import display_unit, in_unit
from ..qt import QtCore, QtWidgets
from ..selected_objects import Reference
from ..widgets.basic import Choice, column, embolden, filling, form, paragraph, scrolling
from ..widgets.fields import make_field
from .task_panel import TaskPanel

_MOST_LISTED = 5
_MATERIALS = {
    7850.0: translatable("Steel"),
    7200.0: translatable("Cast iron"),
    2700.0: translatable("Aluminium"),
    0.0: translatable("Other"),
}


class MassPanel(TaskPanel):
    """With no bodies given, it shows those that the drive has. Only OK changes the document."""

    def __init__(self, target: Any, bodies: Sequence[Reference]) -> None:
        self._holder, self._scales = duty_holder(target), Scales()
        self._values: dict[str, Any] = {DENSITY.name: DENSITY.default, ADDED_MASS.name: 0.0}
        for mass in masses_of(self._holder)[:1]:
            self._values = {each.name: each.read(mass) for each in (DENSITY, ADDED_MASS)}
            bodies = bodies or mass.Proxy.references(mass)
        if not bodies:
            raise InputError(tr("Select the drive, and then the bodies that move with its nut."))
        found = {each.reference: each.name for each in map(resolve_body, bodies)}
        self._bodies = list(found)
        super().__init__(tr("Moving mass of {label}", label=self._holder.Label), "movingmass")
        listed = QtWidgets.QListWidget(objectName="bodies")
        listed.addItems(list(found.values()))
        listed.setFixedHeight(listed.sizeHintForRow(0) * min(len(found), _MOST_LISTED) + 8)
        self._breakdown = paragraph(name="breakdown")
        self._material = Choice(objectName="material")
        self._material.activated[int].connect(self._choose_material)
        self._density = make_field(DENSITY, "density", lambda v: self._set(DENSITY.name, v))
        self._added = make_field(ADDED_MASS, "added", lambda v: self._set(ADDED_MASS.name, v))
        self._density.show(self._values[DENSITY.name])
        self._added.show(self._values[ADDED_MASS.name])
        self._total = embolden(paragraph(name="total"))
        fields = form(
            (tr("Material"), self._material),
            (tr("Density [kg/m³]"), self._density.widget),
        )
        added = form((self._added.label, self._added.widget))
        hint = paragraph(tr("For the bodies that have no material assigned:"))
        page = filling(scrolling(listed, added, hint, fields, self._breakdown))
        column(self._total, page, parent=self.form)
        self.form.layout().setStretch(1, 1)
        self._refresh()
        self._document = self._holder.Document
        FreeCAD.addDocumentObserver(self)
        self.form.destroyed.connect(lambda *_: FreeCAD.removeDocumentObserver(self))

    def slotDeletedDocument(self, document: Any) -> None:
        if document is self._document:
            QtCore.QTimer.singleShot(0, FreeCADGui.Control.closeDialog)

    def isAllowedAlterDocument(self) -> bool:
        return False

    def accept(self) -> bool:
        with errors_shown(tr("Moving mass")):
            link_moving_mass(self._holder, self._bodies, *self._numbers())
            return True
        return False

    def reject(self) -> bool:
        return True

    def _numbers(self) -> tuple[float, float]:
        for value in self._values.values():
            if isinstance(value, InputError):
                raise value
        return self._values[DENSITY.name], self._values[ADDED_MASS.name]

    def _choose_material(self, index: int) -> None:
        if density := self._material.itemData(index):
            self._density.show(density)
            self._set(DENSITY.name, density)

    def _set(self, name: str, value: Any) -> None:
        self._values[name] = value
        self._refresh()

    def _refresh(self) -> None:
        density = self._values[DENSITY.name]
        materials = {value: tr(name) for value, name in _MATERIALS.items()}
        self._material.offer(materials, density if density in materials else 0.0)
        try:
            mass, unit = self._scales.weigh(self._bodies, *self._numbers()), display_unit("mass")
            text = tr(
                "Moving mass: {mass} {unit}", mass=in_unit(round(mass, 3), "mass", unit), unit=unit
            )
            lines = [
                f"• {name}: {in_unit(round(share, 3), 'mass', unit)} {unit}, {source}"
                for name, share, source in self._scales.shares(self._bodies, density)
            ]
        except InputError as error:
            text, lines = str(error), []
        self._total.setText(text)
        self._breakdown.setText("\n".join(lines))
