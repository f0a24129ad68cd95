"""The task panel that attaches a drive, with a preview, and reverses or shifts it."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui

from ...design.screw import MAX_LENGTH
from ...document.assembly.placing import attach, incline_notice
from ...document.create import set_gravity
from ...document.feature import require_alive
from ...document.measure import global_placement, incline_of
from ...document.storage.properties import Property
from ...errors import InputError
from ...i18n import tr, translatable
from ...parsing.schema import Spec
from .. import animation
from ..display_units import length_text, number_text
from ..progress import busy
from ..selected_objects import Reference
from ..widgets.basic import column, embolden, filling, form, paragraph, scrolling
from ..widgets.fields import make_field
from ..widgets.result_views import Banner
from .editing import Edit
from .orientation import gravity_row
from .task_panel import EditPanel


def _shift(label: str, doc: str) -> Property:
    spec = Spec(kind="length", label=label, doc=doc, least=-MAX_LENGTH, most=MAX_LENGTH)
    return Property(label, "", spec, 0.0)


_REVERSED = Property(
    "AttachedReversed",
    "",
    Spec(kind="flag", label=translatable("Flip"), doc=translatable("Swaps drive end and far end.")),
    False,
)
_OFFSETS = {
    "along": _shift(
        translatable("Offset along"), translatable("Shifts the drive towards its far end.")
    ),
    "across": _shift(translatable("Offset across"), translatable("Shifts the drive sideways.")),
    "up": _shift(
        translatable("Offset up"),
        translatable("Lifts the drive off its mounting face, as a spacer does."),
    ),
    "turn": Property(
        "Rotation",
        "",
        Spec(
            kind="angle",
            label=translatable("Rotation"),
            doc=translatable("Turns the drive about its own axis."),
            least=-360,
            most=360,
        ),
        0.0,
    ),
}


def show_attach_panel(drive: Any, targets: Sequence[Reference]) -> None:
    """Without faces or edges, it edits the attachment that the drive has."""
    if not (targets or drive.AttachedTo):
        raise InputError(
            tr(
                "Also select a face to stand on, an edge or bore to lie along, or two parallel "
                "faces to fit between."
            )
        )
    require_alive(drive)
    animation.stop()
    edit = Edit(drive.Document, tr("Attach drive"), is_new=False)
    try:
        edit.start(drive)
        with busy(tr("Attaching…")):
            panel = AttachPanel(edit, targets)
            edit.refresh()
    except BaseException:
        edit.cancel()
        raise
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Control.showDialog(panel)


class AttachPanel(EditPanel):
    def __init__(self, edit: Edit, targets: Sequence[Reference]) -> None:
        drive = edit.obj
        super().__init__(edit, tr("Attach {label}", label=drive.Label), "attach")
        self._placed_before = global_placement(drive)
        self._banner = Banner()
        self._state = embolden(paragraph(name="attach.state"))
        self._notice = paragraph(name="attach.notice")
        self._flip = make_field(_REVERSED, "attach.flip", partial(edit.enter, _REVERSED))
        self._flip.bind(drive)
        self._offsets = {
            name: make_field(setting, f"attach.{name}", partial(self._enter, name))
            for name, setting in _OFFSETS.items()
        }
        offsets = form(*((field.label, field.widget) for field in self._offsets.values()))
        offsets.setEnabled(not any("AttachedOffset" in path for path, _ in drive.ExpressionEngine))
        gravity = gravity_row(edit, partial(set_gravity, edit.document))
        fields = column(form((self._flip.label, self._flip.widget)), offsets, gravity)
        column(
            self._banner, self._state, filling(scrolling(self._notice, fields)), parent=self.form
        )
        self.form.layout().setStretch(2, 1)
        edit.listeners.append(self._show)
        try:
            if targets:
                self._notice.setText(attach(drive, *targets))
        except InputError as error:
            edit.accepts("AttachedTo", error)
            fields.hide()
        self._inclines = self._before_and_now()

    def _before_and_now(self) -> tuple[float, ...]:
        placements = (self._placed_before, global_placement(self.edit.obj))
        return tuple(round(incline_of(each, self.edit.document), 3) + 0.0 for each in placements)

    def _offset(self) -> dict[str, float]:
        offset = self.edit.obj.AttachedOffset
        across, up, along = offset.Base
        return {"along": along, "across": across, "up": up, "turn": offset.Rotation.toEuler()[0]}

    def _enter(self, name: str, value: Any) -> None:
        if not self.edit.accepts(name, value):
            return
        drive, values = self.edit.obj, self._offset() | {name: value}
        _, *tilts = drive.AttachedOffset.Rotation.toEuler()
        drive.AttachedOffset = FreeCAD.Placement(
            FreeCAD.Vector(values["across"], values["up"], values["along"]),
            FreeCAD.Rotation(values["turn"], *tilts),
        )

    def _show(self) -> None:
        drive, error = self.edit.obj, self.edit.error
        self._banner.show_error(error)
        self._banner.setVisible(bool(error))
        self._flip.show(drive.AttachedReversed)
        for name, value in self._offset().items():
            self._offsets[name].show(round(value, 9) + 0.0)
        before, now = inclines = self._before_and_now()
        if inclines != self._inclines:  # else each keystroke would log the notice again
            self._inclines = inclines
            self._notice.setText(incline_notice(drive, before))
        self._notice.setVisible(bool(self._notice.text()) and not error)
        self._state.setText(
            tr(
                "Incline {incline}°, stroke {stroke}",
                incline=number_text(now, 4),
                stroke=length_text(drive.Stroke.Value),
            )
        )
        self._state.setVisible(not error)
