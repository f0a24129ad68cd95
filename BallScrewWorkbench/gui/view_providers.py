"""Gives each of the workbench's objects its view provider."""

from typing import Any

from ..document.feature import type_of
from .icons import icon
from .opening import note_opening
from .part_view import PartView, paint
from .view_base import View

_VERDICTS = ("pass", "warn", "fail", "unknown", "error")


class DriveView(View):
    def attach(self, view: Any) -> None:
        super().attach(view)
        if not view.hasExtension("Gui::ViewProviderGeoFeatureGroupExtensionPython"):
            view.addExtension("Gui::ViewProviderGeoFeatureGroupExtensionPython")

    def getIcon(self) -> str:
        verdict = getattr(self.obj, "Verdict", "")
        return icon(f"drive-{verdict}" if verdict in _VERDICTS else "drive")

    def updateData(self, obj: Any, name: str) -> None:
        if name == "Verdict":
            obj.ViewObject.signalChangeIcon()
        elif name == "IsJointed" and obj.IsJointed:
            _ease_dragging(obj)

    def canDropObject(self, _obj: Any) -> bool:
        """What is dropped into a drive would jump to its frame, and be no part of its checks."""
        return False

    def onDelete(self, view: Any, _subelements: Any) -> bool:
        from ..document.assembly.drive_joints import disconnect
        from ..document.measure import global_placement
        from ..document.members import parts_of

        drive = view.Object
        disconnect(drive)
        parts = list(parts_of(drive).values())
        for guest in (child for child in drive.Group if child not in parts):
            if hasattr(guest, "Placement"):
                guest.Placement = global_placement(drive).multiply(guest.Placement)
        for part in parts:
            drive.Document.removeObject(part.Name)
        return True


def attach(obj: Any) -> None:
    """For a new object, and for one that was saved without a GUI or without the addon."""
    view = obj.ViewObject
    if type_of(obj) == "ShaftDrawing":
        from .drawing_page import watch_pieces

        watch_pieces()
    if not hasattr(view, "Proxy"):  # no GUI yet, or a view of FreeCAD's own
        return
    if obj.Document.Restoring:
        note_opening(obj.Document)
    if getattr(obj, "IsJointed", False):
        _ease_dragging(obj)
    if isinstance(view.Proxy, View):
        return
    is_drive = type_of(obj) == "Drive"
    proxy = DriveView() if is_drive else PartView()
    proxy.obj = obj  # FreeCAD attaches a view once, and so not its new proxy after a repair
    view.Proxy = proxy
    if not is_drive:
        paint(obj)
    view.signalChangeIcon()


def _ease_dragging(drive: Any) -> None:
    from . import dragging

    dragging.watch(drive.Document)
