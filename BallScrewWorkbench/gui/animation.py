"""Runs a drive's nut over its stroke. Only the view moves: the document is never touched."""

import math
import time
from dataclasses import replace
from typing import Any

import FreeCAD

from ..design.layout.poses import lay_out
from ..design.pose import SHAFT
from ..document.assembly.stand_ins import stand_ins
from ..document.discovery.installations import installations_for
from ..document.drive import current_design
from ..document.members import parts_of
from ..kernels.freecad import placement
from .qt import QtCore

SECONDS = 6.0  # out and back
_FRAME_MILLISECONDS = 25
_running: list["_Animation"] = []


def start(drive: Any) -> None:
    stop()
    _running.append(_Animation(drive))


def stop() -> bool:
    """Tells whether anything was moving."""
    was_running = bool(_running)
    while _running:
        _running.pop().end()
    return was_running


class _Animation:
    def __init__(self, drive: Any) -> None:
        self._design = current_design(drive)
        placed = installations_for(drive)[0]
        self._stroke, position = placed.stroke, placed.nut_station - placed.travel_start
        self._document = drive.Document
        self._parts = stand_ins(drive) or parts_of(drive)
        self._laid_out = self._placements(position)
        # In a manual layout the parts stand elsewhere, and move from there along the real shaft.
        shaft = self._parts.get(SHAFT)
        self._frame = FreeCAD.Placement()
        if shaft:
            self._frame = shaft.Placement.multiply(self._laid_out[SHAFT].inverse())
        share = min(max(position / self._stroke, 0), 1)
        self._first_phase = math.acos(1 - 2 * share)
        self._started = time.monotonic()
        self._timer = QtCore.QTimer(interval=_FRAME_MILLISECONDS)
        self._timer.timeout.connect(self._advance)
        self._timer.start()
        FreeCAD.addDocumentObserver(self)

    def end(self) -> None:
        self._timer.stop()
        self._put_back()
        FreeCAD.removeDocumentObserver(self)

    def slotBeforeChangeObject(self, obj: Any, _name: str = "") -> None:
        # An observer may not remove itself while it is being called: the next frame does.
        if obj.Document is self._document:
            self._put_back()

    slotDeletedObject = slotBeforeChangeObject

    def slotDeletedDocument(self, document: Any) -> None:
        if document is self._document:
            self._parts = {}

    def _put_back(self) -> None:
        parts, self._parts = self._parts, {}
        for part in parts.values():
            part.ViewObject.setTransformation(part.Placement)

    def _placements(self, position: float) -> dict[str, Any]:
        design = replace(self._design, screw=replace(self._design.screw, position=position))
        return {role: placement(pose) for role, pose in lay_out(design).items()}

    def _advance(self) -> None:
        share = (time.monotonic() - self._started) / SECONDS
        if share >= 1 or not self._parts:
            stop()
            return
        phase = self._first_phase + math.tau * share
        for role, moved in self._placements(self._stroke * (1 - math.cos(phase)) / 2).items():
            if part := self._parts.get(role):
                step = moved * self._laid_out[role].inverse()
                shown = self._frame * step * self._frame.inverse() * part.Placement
                part.ViewObject.setTransformation(shown)
