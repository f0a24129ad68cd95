"""Finds a drive's parts that are buried in a plate, or lifted off one that they belong on.

A part belongs on a plate if a sketch draws its holes there, if its drive is attached to stand on
it, or if it was once seated there. The drive stores the last, since a carriage that never touched
looks just like one that a smaller housing has left.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from ..design.installation import Mismatch
from ..design.part_kinds import MOVING_ROLES
from ..errors import InputError, KernelError
from ..i18n import tr
from .assembly import attaching
from .contact import Contacts
from .discovery.tree import Instance
from .mounting_faces import SEATED
from .plates import Pair, Plates
from .storage.properties import assign, ensure_plain

_BASE = "Base"  # the one mounting face that Position does not move toward or away from a plate


@dataclass
class Seating:
    mismatches: list[Mismatch] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # By part and plate: the set of holes, and the Position at which it was last seated.
    seats: dict[str, str] = field(default_factory=dict, compare=False)
    is_rigid: bool = field(default=True, compare=False)  # so it holds at every Position


def ensure(drive: Any) -> bool:
    doc = tr("The plates on which the drive's parts have been seated.")
    return ensure_plain(drive, "Map", "Seats", "Parts", doc, "Hidden", "Output")


def remember(drive: Any, seating: Seating) -> None:
    if seating.seats:
        ensure(drive)
    if hasattr(drive, "Seats"):
        assign(drive, "Seats", seating.seats)


def note_stored_seats(drive: Any) -> None:
    """Before the first change to a drive that was stored without them."""
    if not hasattr(drive, "Seats"):
        with suppress(InputError):
            remember(drive, seating_of(drive))
        ensure(drive)


def seating_of(drive: Any, plates: Plates | None = None) -> Seating:
    plates = plates or Plates(drive.Document)
    seating = Seating()
    for pair in plates.pairs(drive):
        try:
            _Seat(drive, pair, plates).judge(seating)
        except (InputError, KernelError):
            seating.notes.append(
                tr(
                    "It could not be tested whether {part} is seated on {plate}.",
                    part=pair.part.name, plate=pair.plate.name,
                )
            )  # fmt: skip
    return seating


class _Seat:
    """One part against one plate."""

    def __init__(self, drive: Any, pair: Pair, plates: Plates) -> None:
        self._drive, self._pair, self._plates = drive, pair, plates
        self._contacts: Contacts = vars(drive.Proxy).setdefault("contacts", Contacts())
        self._key = self._key_of(pair.plate)
        self._stored = getattr(drive, "Seats", {}).get(self._key, "")
        self._contact = self._contacts.between(self._key, pair.part, pair.plate)

    @property
    def _names(self) -> dict[str, str]:
        return {"part": self._pair.part.name, "plate": self._pair.plate.name}

    def judge(self, seating: Seating) -> None:
        pair, contact = self._pair, self._contact
        seating.is_rigid &= pair.is_rigid
        position = "" if pair.is_rigid else f"{self._drive.Position.Value:.4f}"
        stored_set, _, stored_position = self._stored.partition(" ")
        meant = pair.hole_set or stored_set or self._attached_set()
        seated = [name for name in contact.seated_on if name == pair.hole_set or not pair.hole_set]
        if seated:
            meant = meant if meant in seated else seated[0]
            seating.seats[self._key] = f"{meant} {position}"
        elif self._stored:
            seating.seats[self._key] = self._stored
        gaps = contact.gaps.get(meant, [])
        is_in_place = position == stored_position or (meant == _BASE and gaps)
        if not (pair.is_rigid or seated or is_in_place):
            return  # the plate may not have followed the nut
        if contact.loose_bolts or contact.unreached:
            self._report_bolts(seating)
        elif contact.overlaps:
            self._report_overlap(seating, [] if seated else gaps)
        elif meant in contact.gaps and not seated:
            seating.is_rigid = False  # a spacer need not move with the part
            if not self._is_on_spacer(meant):
                seating.mismatches += self._lifted(meant, [gap for gap in gaps if gap > 0])

    def _report_bolts(self, seating: Seating) -> None:
        remedy = tr("Make {plate} thicker or larger there, or choose another mount.", **self._names)
        if self._contact.loose_bolts:
            message = tr("The bolt holes of {part} break out of {plate}.", **self._names)
            seating.mismatches.append(Mismatch(self._pair.role, message, remedy))
        elif not self._is_on_spacer("Face"):  # such as a beam under the bed
            message = tr("The bolts of {part} miss {plate}.", **self._names)
            seating.mismatches.append(Mismatch(self._pair.role, message, remedy))

    def _report_overlap(self, seating: Seating, gaps: list[float]) -> None:
        """`gaps` are those of the mounting face that belongs on the plate, unless it is seated."""
        if self._contact.lacks_bore and min(gaps, default=0.0) >= -SEATED:
            seating.notes.append(tr("{plate} still needs a bore for {part}.", **self._names))
            return
        gaps = gaps or self._contact.gaps.get(_BASE, [])
        depth = min((-gap for gap in gaps if gap < -SEATED), default=None)
        message = (
            tr("{part} is buried {depth:.2f} mm deep in {plate}.", depth=depth, **self._names)
            if depth and not self._contact.seated_on
            else tr("{part} overlaps {plate}.", **self._names)
        )
        remedy = tr("Move {plate}, or cut it back to clear {part}.", **self._names)
        seating.mismatches.append(Mismatch(self._pair.role, message, remedy))

    def _lifted(self, hole_set: str, gaps: list[float]) -> Iterator[Mismatch]:
        if gaps and not self._is_offset(hole_set, min(gaps)):
            yield Mismatch(
                self._pair.role,
                tr("{part} is lifted {gap:.2f} mm off {plate}.", gap=min(gaps), **self._names),
                tr("Close the gap to {plate}, or model a spacer in it.", **self._names),
            )
        elif not gaps and (self._stored or self._pair.hole_set):
            yield Mismatch(
                self._pair.role,
                tr("{part} no longer stands on {plate}.", **self._names),
                tr("Move {part} back, or make {plate} larger.", **self._names),
            )

    def _attached_set(self) -> str:
        """A support belongs on the face that its drive is attached to stand on."""
        if self._pair.role in MOVING_ROLES or not self._contact.gaps.get(_BASE):
            return ""
        attached = self._plates.solids_in(attaching.references(self._drive))
        is_on_it = self._pair.plate.reference in attached and attaching.stands_on_face(self._drive)
        return _BASE if is_on_it else ""

    def _is_offset(self, hole_set: str, gap: float) -> bool:
        """Whether the gap is just what the user has asked for."""
        if self._pair.role in MOVING_ROLES or not self._drive.AttachedTo:
            return False
        offset = self._drive.AttachedOffset.Base
        return bool(abs(gap - (offset.y if hole_set == _BASE else abs(offset.z))) <= SEATED)

    def _is_on_spacer(self, hole_set: str) -> bool:
        part = self._pair.part
        reach = part.obj.Shape.BoundBox.transformed(part.transform(part.placement))
        reach.enlarge(1.0)
        return any(
            hole_set in self._contacts.between(self._key_of(each), part, each).seated_on
            for each in self._plates.everything
            if reach.intersect(each.obj.Shape.BoundBox.transformed(each.transform(part.placement)))
        )

    def _key_of(self, plate: Instance) -> str:
        obj, subname = plate.reference
        return f"{self._pair.role} {obj.Name}.{subname}"
