"""One sitting of a task panel: a single undo step, with a preview that follows the input."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import FreeCAD
import FreeCADGui

from ...design.design import Design
from ...document.drive import validate
from ...document.feature import type_of
from ...document.measure import global_placement, incline_of
from ...document.members import parts_of
from ...document.storage import settings
from ...document.storage.properties import Property
from ...errors import InputError, KernelError
from ...i18n import tr
from ..modified_flag import mark_unmodified
from ..panel_wording import with_labels
from ..progress import busy
from ..qt import QtCore

PAUSE_MILLISECONDS = 250  # in typing, after which the preview follows


class Edit:
    """Holds the undo step open, writes the user's input to `obj`, and recomputes what is valid."""

    obj: Any

    def __init__(
        self, document: Any, title: str, is_new: bool, closes_document: bool = False
    ) -> None:
        self.document, self.is_new = document, is_new
        self._entered: set[str] = set()
        self.design: Design | None = None  # the last one that was valid
        self.error = ""
        self.is_open = True
        self.before_recompute: list[Callable[[Design], None]] = []
        self.listeners: list[Callable[[], None]] = []
        self._refused: dict[str, InputError] = {}
        self._closes_document = closes_document
        self._is_refreshing = False
        self._timer = QtCore.QTimer(singleShot=True, interval=PAUSE_MILLISECONDS)
        self._timer.timeout.connect(self.refresh)
        self._undo_mode = document.UndoMode
        self._was_modified = FreeCADGui.getDocument(document.Name).Modified
        if not self._undo_mode:
            document.UndoMode = 1  # Cancel needs it
        FreeCAD.closeActiveTransaction()
        FreeCAD.setActiveTransaction(title, True)

    def start(self, obj: Any) -> None:
        self.obj = obj
        FreeCAD.addDocumentObserver(self)

    @property
    def is_waiting(self) -> bool:
        return bool(self._timer.isActive())

    def read(self, key: str) -> Any:
        return settings.SETTINGS[key].read(self.obj)

    def has_expression(self, key: str) -> bool:
        return settings.SETTINGS[key].name in dict(self.obj.ExpressionEngine)

    def has_entered(self, key: str) -> bool:
        """Whether the user has given this setting in this sitting."""
        return key in self._entered or self.has_expression(key)

    def write(self, key: str, value: Any) -> None:
        setting = settings.SETTINGS[key]
        self._entered.add(key)
        self.enter(setting, value)
        if setting.name in settings.LENGTHS and setting.name not in self._refused:
            self.obj.Proxy.select_length(self.obj, setting.name)  # even if it shows that value

    def enter(self, setting: Property, value: Any) -> None:
        """`value` may be a field's InputError, which stands until the field is mended."""
        if self.accepts(setting.name, value):
            setting.write(self.obj, value)

    def accepts(self, name: str, value: Any) -> bool:
        if not self.is_open:
            return False
        self._refused.pop(name, None)
        if isinstance(value, InputError):
            self._refused[name] = value
        self._timer.start()
        return name not in self._refused

    def refresh(self) -> None:
        if not self.is_open:
            return
        # FreeCAD's progress bar runs the event loop, and so our timer, in mid-recompute.
        if self.document.Recomputing:
            self._timer.start()
            return
        self._timer.stop()
        self._is_refreshing = True
        try:
            self._rebuild()
            self.error = ""
        except (InputError, KernelError) as error:
            self.error = with_labels(str(error))
            self.obj.purgeTouched()  # else the next recompute would report it a second time
        finally:
            self._is_refreshing = False
        for listener in self.listeners:
            listener()

    def commit(self) -> bool:
        """Refuses impossible input."""
        if self.is_waiting:
            self.refresh()
        if self.error or self.is_waiting:
            return False
        self._end(abort=False)
        return True

    def cancel(self) -> None:
        if not self.is_open:
            return
        self._end(abort=True)
        self.document.recompute()  # what has followed the preview is in no undo step
        if self._closes_document and not self.document.Objects:
            FreeCAD.closeDocument(self.document.Name)
        elif not self._was_modified:
            mark_unmodified(self.document)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        # Expressions, the property editor and the dragger change the object behind the panel.
        if obj is self.obj and not self._is_refreshing and not self.document.Recomputing:
            self._timer.start()

    def slotDeletedObject(self, obj: Any) -> None:
        if obj is self.obj:
            self._abandon()

    def slotDeletedDocument(self, document: Any) -> None:
        if document is self.document:
            self._abandon()

    slotUndoDocument = slotRedoDocument = slotDeletedDocument

    def _abandon(self) -> None:
        """The user has undone the step, or has taken the object away."""
        if self.is_open:
            self.is_open = False
            self._timer.stop()
            QtCore.QTimer.singleShot(0, self._close_abandoned)

    def _close_abandoned(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        FreeCAD.closeActiveTransaction()
        FreeCADGui.Control.closeDialog()

    def _end(self, abort: bool) -> None:
        self.is_open = False
        self._timer.stop()
        FreeCAD.removeDocumentObserver(self)
        FreeCAD.closeActiveTransaction(abort)
        if not self._undo_mode:
            self.document.UndoMode = 0

    def _rebuild(self) -> None:
        for error in self._refused.values():
            raise error
        self._evaluate_expressions()
        design = self._validated()
        if design:
            for prepare in self.before_recompute:
                prepare(design)
        self.obj.touch()
        if design and design.screw.thread == "helical":
            with busy(tr("Cutting the thread…")):
                self.document.recompute()
        else:
            self.document.recompute()
        parts = parts_of(self.obj).values() if type_of(self.obj) == "Drive" else ()
        for obj in (self.obj, *parts):
            if "Invalid" in obj.State:
                raise KernelError(obj.getStatusString())

    def _validated(self) -> Design | None:
        if type_of(self.obj) not in ("Drive", "Shaft"):
            self.obj.Proxy.recipe(self.obj)
            return None
        design = settings.read_design(self.obj)
        incline = incline_of(global_placement(self.obj), self.document)
        design = replace(design, screw=replace(design.screw, incline=incline))
        validate(design)
        self.design = design
        return design

    def _evaluate_expressions(self) -> None:
        """A recompute would do that, but their values have to be validated before it."""
        by_name = {setting.name: setting for setting in settings.SETTINGS.values()}
        for name, expression in self.obj.ExpressionEngine:
            setting = by_name.get(name)
            if setting is None or setting.spec.kind in ("text", "flag"):
                continue
            value = setting.evaluate(self.obj, expression)
            try:
                number = float(getattr(value, "Value", value))
                setattr(self.obj, name, round(number) if setting.spec.kind == "count" else number)
            except (TypeError, ValueError, OverflowError) as error:
                raise InputError(f"{tr(setting.spec.label)}: {error}") from None
