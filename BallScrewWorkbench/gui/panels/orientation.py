"""Turns a drive upright. Its incline is no setting: the checks measure it from the placement."""

from collections.abc import Callable, Sequence
from typing import Any

import FreeCAD

from ...design.design import Design
from ...design.screw import Screw
from ...document.create import set_gravity
from ...document.gravity import AXES, gravity_name, gravity_of
from ...document.measure import global_placement, incline_of, resting_placement
from ...document.storage.properties import Property
from ...errors import InputError
from ...i18n import tr, translatable
from ...parsing.schema import specs
from ..widgets.basic import Choice, form
from ..widgets.fields import make_field
from .editing import Edit

_INCLINE = Property("Incline", "", specs(Screw)["incline"][0], 0.0)
_SLOPING = "sloping"
_NAMES = {
    "0": translatable("Horizontal"),
    "-90": translatable("Vertical, motor above"),
    "90": translatable("Vertical, motor below"),
    _SLOPING: translatable("Inclined"),
}


class Orientation:
    def __init__(self, edit: Edit) -> None:
        self._edit = edit
        self._resting = edit.obj.Placement if edit.is_new else None
        self._wants_angle = False
        self._hinge: FreeCAD.Vector | None = None
        self.choice = Choice(objectName="orientation")
        self.choice.activated.connect(self._choose)
        self.gravity_row = gravity_row(edit, self._set_gravity)
        self._angle = make_field(_INCLINE, "incline", self._turn)
        self.angle_row = form((self._angle.label, self._angle.widget))
        edit.before_recompute.append(self._rest)
        edit.listeners.append(self._show)

    def _choose(self, _index: int) -> None:
        chosen = self.choice.currentData()
        self._wants_angle = chosen == _SLOPING
        self.angle_row.setVisible(self._wants_angle)
        if not self._wants_angle:
            self._turn(float(chosen))

    def _set_gravity(self, direction: Sequence[float]) -> None:
        """A new drive keeps its incline. One that the user has placed keeps its place."""
        is_resting, design = self._is_resting(), self._edit.design
        set_gravity(self._edit.document, direction)
        if is_resting and design:
            self._rest(design)

    def _turn(self, incline: float | InputError) -> None:
        """About the drive's origin, keeping its heading."""
        if not self._edit.accepts(_INCLINE.name, incline) or isinstance(incline, InputError):
            return
        obj = self._edit.obj
        is_resting = self._is_resting()
        world = global_placement(obj)
        hinge = world.Rotation.multVec(FreeCAD.Vector(0, 0, 1)).cross(-gravity_of(obj.Document))
        if hinge.Length < 1e-9:  # upright, which leaves no heading but the last
            hinge = self._hinge or world.Rotation.multVec(FreeCAD.Vector(-1, 0, 0))
        self._hinge = hinge
        turn = FreeCAD.Rotation(hinge, incline - incline_of(world, obj.Document))
        turned = FreeCAD.Placement(world.Base, turn.multiply(world.Rotation))
        obj.Placement = obj.Placement.multiply(world.inverse()).multiply(turned)
        self._resting = obj.Placement if is_resting else None

    def _is_resting(self) -> bool:
        return self._resting is not None and self._resting == self._edit.obj.Placement

    def _rest(self, design: Design) -> None:
        """A new drive stays on its mounting faces as the supports change, until it is moved."""
        if self._is_resting():
            self._edit.obj.Placement = resting_placement(design, self._edit.document)
            self._resting = self._edit.obj.Placement

    def _show(self) -> None:
        obj = self._edit.obj
        incline = round(incline_of(global_placement(obj), obj.Document), 6) + 0.0
        named = f"{incline:g}"
        current = named if named in _NAMES and not self._wants_angle else _SLOPING
        self.choice.offer({value: tr(text) for value, text in _NAMES.items()}, current)
        self.angle_row.setVisible(current == _SLOPING)
        self._angle.show(incline)
        gravity = gravity_name(obj.Document)
        is_held = _is_held(obj)
        self.choice.setEnabled(not is_held)
        self.angle_row.setEnabled(not is_held)
        self.choice.setToolTip(
            tr("An attachment or an expression places the drive.")
            if is_held
            else tr("Gravity acts along {gravity} in this document.", gravity=gravity)
        )


def gravity_row(edit: Edit, apply: Callable[[Sequence[float]], None]) -> Any:
    """Shows which way gravity points in the document, and offers the other axes."""
    choice = Choice(objectName="gravity")
    choice.setToolTip(tr("The direction in which gravity acts, for all drives of the document."))

    def choose(_index: int) -> None:
        direction = AXES.get(choice.currentData())
        is_other = choice.currentData() != gravity_name(edit.document)
        if direction and is_other and edit.accepts("Gravity", direction):
            apply(direction)

    def show() -> None:
        current = gravity_name(edit.document)
        texts = {name: tr("Along {axis}", axis=name) for name in AXES}
        choice.offer(texts | {current: texts.get(current, current)}, current)

    choice.activated.connect(choose)
    edit.listeners.append(show)
    return form((tr("Gravity"), choice))


def _is_held(obj: Any) -> bool:
    has_expression = any("Placement" in path for path, _ in obj.ExpressionEngine)
    is_attached = getattr(obj, "MapMode", "Deactivated") != "Deactivated"
    return has_expression or is_attached or bool(getattr(obj, "AttachedTo", None))
