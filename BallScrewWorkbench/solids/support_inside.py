"""What turns in a support unit: bearings, spacers, and the lock nut or circlip."""

from collections.abc import Iterator

from ..catalog.lock_nut import LockNut, lock_nuts
from ..catalog.support import Support
from ..design.bolts import thread_diameter
from ..design.layout.fitting import LARGEST_SHOULDER
from ..design.layout.seat import Seat
from .materials import BEARING, BLACK_STEEL, SEAL, SPACER_STEEL
from .recipe import Arc, Body, Cut, Cylinder, Extrude, Fuse, Solid
from .shapes import REACH, axial_hole, polar, ring, rounded_square, tube

# Our own choices, for appearance only; no catalogue gives them. Lengths are in mm.
SEAL_SETBACK = 0.3
CIRCLIP_PLAY = 0.1
CIRCLIP_GAP = 20.0  # degrees to each side


def opening(bearing_diameter: float) -> float:
    """The bore of lip and lid, which holds the outer ring and clears any shoulder that fits."""
    return round((LARGEST_SHOULDER + 0.02) * bearing_diameter, 1)


def _inner_ring(bore: float, diameter: float) -> float:
    return round(bore + 0.3 * (diameter - bore), 1)


def _bearing(bore: float, diameter: float, front: float, back: float) -> Solid:
    """Inner and outer ring, with the shields sunk between them."""
    inner, outer = _inner_ring(bore, diameter) / 2, (diameter - 0.25 * (diameter - bore)) / 2
    sunk = min(0.08 * (front - back), 1.0)

    def side(z: float, depth: float) -> list[tuple[float, float]]:
        shield = [(inner, z), (inner, z + depth), (outer, z + depth), (outer, z)]
        return [(bore / 2, z), *shield, (diameter / 2, z)]

    return tube(side(back, sunk), side(front, -sunk))


def _bearings(unit: Support, seat: Seat, diameter: float) -> Iterator[Body]:
    faces = {"Bearing": (seat.bearing_front, seat.bearing_back)}
    if unit.is_fixed and unit.body != "bearing":
        faces = {
            "Inner bearing": (seat.bearing_front, seat.bearing),
            "Outer bearing": (seat.bearing, seat.bearing_back),
        }
    for name, (front, back) in faces.items():
        yield Body(name, _bearing(unit.bore, diameter, front, back), *BEARING)


def _spacers(unit: Support, seat: Seat, diameter: float) -> Iterator[Body]:
    if not unit.spacer_length:
        return
    outer, rear = _inner_ring(unit.bore, diameter), seat.back - (unit.lid_thickness or 0.0)
    sides = (
        ("Inner", seat.bearing_front, 1, seat.face - seat.bearing_front),
        ("Outer", seat.bearing_back, -1, seat.bearing_back - rear),
    )
    for name, start, direction, wall in sides:
        end = start + direction * unit.spacer_length
        yield Body(f"{name} spacer", ring(unit.bore, outer, start, end), *SPACER_STEEL)
        sealed = min(unit.spacer_length, wall) - SEAL_SETBACK
        if sealed > 0:
            z = (start + direction * sealed / 2, start + direction * sealed)
            yield Body(f"{name} seal", ring(outer, opening(diameter), *z), *SEAL)


def _square_lock_nut(nut: LockNut, bore: float, front: float) -> Solid:
    """The square part is taken as symmetrical about the set screw."""
    back, screw = front - nut.length, front - nut.set_screw_position
    square_front = 2 * screw - back
    square = Extrude(rounded_square(nut.across_flats, nut.outer_diameter), back, square_front)
    boss = axial_hole(min(nut.boss_diameter, nut.across_flats - 0.2), (0, 0), square_front, front)
    rim = nut.outer_diameter / 2
    socket = Cylinder(
        thread_diameter(nut.set_screw) or REACH,
        (*polar(rim + REACH, 45), screw),
        (*polar((rim + bore / 2) / 2, 45), screw),
    )
    return Cut(
        Fuse((square, boss)), (axial_hole(bore, (0, 0), back - REACH, front + REACH), socket)
    )


def _lock_nut(unit: Support, seat: Seat, diameter: float) -> Iterator[Body]:
    front = seat.bearing_back - (unit.spacer_length or 0.0)
    known = lock_nuts().get(unit.lock_nut)
    thread_left = (unit.end_length or 0.0) - (seat.shoulder - front)
    if known:
        yield Body("Lock nut", _square_lock_nut(known, unit.bore, front), *BLACK_STEEL)
    elif unit.lock_nut and thread_left > 2:
        outer = min(1.7 * unit.bore, LARGEST_SHOULDER * diameter)
        length = min(thread_left - 1, 0.8 * unit.bore)
        yield Body("Lock nut", ring(unit.bore, outer, front - length, front), *BLACK_STEEL)


def _circlip(unit: Support, seat: Seat, diameter: float) -> Iterator[Body]:
    if not (unit.groove_diameter and unit.groove_width and unit.groove_position):
        return
    inner, outer = unit.groove_diameter / 2, _inner_ring(unit.bore, diameter) / 2
    first, last = 90 + CIRCLIP_GAP, 90 - CIRCLIP_GAP
    outline = (
        polar(outer, first), Arc((0.0, -outer), polar(outer, last)),
        polar(inner, last), Arc((0.0, -inner), polar(inner, first)),
    )  # fmt: skip
    back = seat.shoulder - unit.groove_position
    clip = Extrude(outline, back, back + max(unit.groove_width - CIRCLIP_PLAY, CIRCLIP_PLAY))
    yield Body("Circlip", clip, *BLACK_STEEL)


def inside(unit: Support, seat: Seat, bearing_diameter: float) -> Iterator[Body]:
    for parts in (_bearings, _spacers, _lock_nut, _circlip):
        yield from parts(unit, seat, bearing_diameter)
