"""Whether the parts go together and stand where they must, and the moves fit."""

import math
from dataclasses import replace

from ...catalog.finished import finished_screw, shortest_finished
from ...catalog.stock import next_stock_length
from ...design.installation import End, Installation
from ...design.layout.stations import stations
from ...design.pose import DRIVE_SUPPORT, FAR_SUPPORT, NUT
from ...errors import InputError
from ...i18n import tr, translatable
from ..context import CheckContext
from ..declaration import rule
from ..finding import at_most, compared, figure, severest, skipped, stated, warned
from ..mechanics.cycle import cycle_finding
from ..methods import class_grade
from ..result import Check

_ROUNDING = 1e-6  # mm
_SEAT_TOLERANCE = 0.05  # mm: our choice of what counts as touching the shoulder
_TILT_PER_DEGREE = 1.7453  # mm in 100 mm
_PART_NAMES = {
    NUT: translatable("Nut"),
    DRIVE_SUPPORT: translatable("Drive end support"),
    FAR_SUPPORT: translatable("Far end support"),
}


def units(installation: Installation) -> dict[str, End]:
    """The ends that have a real support unit, by its role."""
    ends = {DRIVE_SUPPORT: installation.drive_end, FAR_SUPPORT: installation.far_end}
    return {role: end for role, end in ends.items() if end.unit}


@rule(translatable("Part compatibility"))
def parts(context: CheckContext) -> Check:
    mismatches = context.installation.mismatches
    if not mismatches:
        return stated("pass", tr("The parts are compatible."))
    return stated(
        "fail",
        " ".join(mismatch.message for mismatch in mismatches),
        " ".join(mismatch.remedy for mismatch in mismatches),
        part=mismatches[0].role,
    )


@rule(
    translatable("Stroke"),
    part=NUT,
    has_margin=False,
    independent_of_supports=True,
    warns_about_design=True,
)
def stroke(context: CheckContext) -> Check:
    placed = context.installation
    if placed.longest_stroke is not None and placed.stroke > placed.longest_stroke + _ROUNDING:
        return _screw_too_short(placed, placed.longest_stroke)
    first, last = placed.room
    start, end = placed.travel_start, placed.travel_start + placed.stroke
    reachable = max(min(last, end) - max(first, start), 0)
    fits = reachable >= placed.stroke - _ROUNDING
    free = max(last - first, placed.stroke) if fits else reachable
    check = compared(
        placed.stroke, free, "mm",
        tr(
            "The available travel is {free} for a stroke of {stroke}.",
            free=figure(free, "mm"),
            stroke=figure(placed.stroke, "mm"),
        ),
        tr(
            "Shorten the stroke to {free}, lengthen the thread, or move the obstruction.",
            free=at_most(free, "mm"),
        ),
    )  # fmt: skip
    if check.verdict == "fail":
        return check

    position = figure(placed.nut_station - start, "mm")
    remedy = tr("Set its position between 0 and {stroke}.", stroke=figure(placed.stroke, "mm"))
    if not first - _ROUNDING <= placed.nut_station <= last + _ROUNDING:
        message = tr(
            "At {position} the nut is off the thread or runs into a support.", position=position
        )
        return stated("fail", message, remedy)
    if not start - _ROUNDING <= placed.nut_station <= end + _ROUNDING:
        message = tr("At {position} the nut is outside its stroke.", position=position)
        return warned(check, message, remedy)
    if context.known_duty and context.known_duty.drift:
        return warned(
            check,
            tr(
                "The moves end {distance} from where they start; the return travel is not "
                "included.",
                distance=figure(abs(context.known_duty.drift), "mm"),
            ),
            tr("Add a return move."),
        )
    return check


def _screw_too_short(placed: Installation, longest: float) -> Check:
    nut, screw = placed.design.chosen_nut, placed.design.screw
    sizes = {
        "length": figure(placed.overall_length, "mm"),
        "longest": figure(longest, "mm"),
        "stroke": figure(placed.stroke, "mm"),
    }
    needed: float = _length_for_stroke(placed)
    if finished_screw(nut, screw.overall_length):
        message = tr("A screw of {length} allows {longest} of travel, not {stroke}.", **sizes)
        fitting = shortest_finished(nut, placed.stroke)
        stock = fitting.length if fitting else None
        needed = stock or needed
    else:
        message = tr(
            "With an overrun of {overrun} at each end, a screw of {length} allows {longest} of "
            "travel, not {stroke}.",
            overrun=figure(screw.overrun, "mm"), **sizes,
        )  # fmt: skip
        stock = next_stock_length(nut, screw.hand, needed)
    remedies = [tr("Choose a screw of at least {length}.", length=figure(needed, "mm"))]
    if stock and stock > needed:
        remedies.append(tr("The next stock length is {length}.", length=figure(stock, "mm")))
    if longest >= 1:
        remedies.append(tr("Or shorten the stroke to {free}.", free=figure(int(longest), "mm")))
    return compared(placed.stroke, longest, "mm", message, " ".join(remedies))


def _length_for_stroke(placed: Installation) -> int:
    """The shortest overall length that leaves the stroke, in whole millimetres."""
    design, spare = placed.design, 1000.0
    screw = replace(design.screw, overall_length=placed.overall_length + placed.stroke + spare)
    supports = replace(design.supports, span=None)
    try:
        trial = stations(replace(design, screw=screw, supports=supports)).longest_stroke or 0.0
    except InputError:  # placed parts that do not go together, which another check reports
        trial = (placed.longest_stroke or 0.0) + placed.stroke + spare
    return math.ceil(placed.overall_length + 2 * placed.stroke + spare - trial - _ROUNDING)


@rule(translatable("Cycle time"), asked_by="motion.cycles_per_minute", has_margin=False)
def cycle_time(context: CheckContext) -> Check:
    return cycle_finding(context.duty)


def mounting_tolerances(accuracy: str) -> tuple[float, float]:
    """The offset in mm and the tilt in mm per 100 mm, from Thomson's "Mounting tolerances"."""
    grade = class_grade(accuracy)
    if grade <= 3:
        return 0.01, 0.01
    return (0.02 if grade <= 7 else 0.05), 0.02


@rule(translatable("Alignment"), has_margin=False)
def alignment(context: CheckContext) -> Check:
    placed = context.installation
    errors = {NUT: (placed.nut_offset, placed.nut_tilt)}
    errors |= {role: (end.offset, end.tilt) for role, end in units(placed).items()}
    accuracy = context.design.screw.accuracy
    max_offset, max_tilt = mounting_tolerances(accuracy)
    findings = []
    for role, (offset, degrees) in errors.items():
        name, tilt = tr(_PART_NAMES[role]), abs(degrees) * _TILT_PER_DEGREE
        offset, tilt = round(abs(offset), 6), round(tilt, 6)
        message = tr(
            "{part}: the offset from the shaft axis is {offset} and the tilt is {tilt}. Class "
            "{accuracy} allows {max_offset} and {max_tilt}.",
            part=name,
            offset=figure(offset, "mm"),
            tilt=figure(abs(degrees) if tilt else 0, "°"),
            accuracy=accuracy,
            max_offset=figure(max_offset, "mm"),
            max_tilt=figure(max_tilt / _TILT_PER_DEGREE, "°"),
        )
        remedy = tr("Align it with the shaft axis.")
        findings += [
            compared(demand, capacity, unit, message, remedy, part=role, method="Thomson")
            for demand, capacity, unit in (
                (offset, max_offset, "mm"),
                (tilt, max_tilt, "mm/100 mm"),
            )
        ]
    worst = severest(findings)
    if worst.demand:
        return worst
    return compared(0, max_offset, "mm", tr("All parts are aligned with the shaft axis."), "")


@rule(translatable("Bearing seating"), has_margin=False)
def seating(context: CheckContext) -> Check:
    findings = []
    for role, end in units(context.installation).items():
        error, allowed = round(abs(end.seat_error), 6), max(end.seat_tolerance, _SEAT_TOLERANCE)
        distance = figure(error, "mm")
        message = tr(
            "{part}: the bearing is {distance} from its seat; {allowed} is allowed.",
            part=tr(_PART_NAMES[role]),
            distance=distance,
            allowed=figure(allowed, "mm"),
        )
        remedy = (
            tr("Move it {distance} toward the nut, or lengthen the shaft.", distance=distance)
            if end.seat_error > 0
            else tr(
                "Move it {distance} away from the nut, or shorten the shaft.", distance=distance
            )
        )
        if not error:
            message = tr("Every bearing is seated on its journal.")
        findings.append(compared(error, allowed, "mm", message, remedy, part=role))
    return severest(findings) if findings else skipped(tr("The drive has no support units."))
