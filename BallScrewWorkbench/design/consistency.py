"""Refuses settings that are each valid but contradict one another."""

from collections.abc import Sequence

from ..errors import InputError
from ..i18n import tr
from .counterweight import read_counterweight
from .design import Design
from .duty import Load
from .preload import preload_force, read_preload
from .train_consistency import check_train

SHARE_TOLERANCE = 0.5  # percent: three steps of 33.3 are meant as the whole


def check_consistent(design: Design) -> None:
    _check_screw(design)
    _check_supports(design)
    _check_duty(design)
    check_train(design)


def check_shares(loads: Sequence[Load], name: str) -> None:
    total = sum(load.share for load in loads)
    if abs(total - 100) > SHARE_TOLERANCE:
        raise InputError(
            tr(
                "{field}: the shares add up to {total} %, but must add up to 100 %.",
                field=name,
                total=f"{total:g}",
            )
        )


def _check_screw(design: Design) -> None:
    screw, nut = design.screw, design.nut
    if screw.stroke and screw.thread_length:
        raise InputError(
            tr("Give screw.stroke or screw.thread_length, not both: each follows from the other.")
        )
    if screw.preload:
        read_preload(screw.preload)
    if nut is None:
        return
    if screw.preload and nut.static_rating and (preload_force(design) or 0) > nut.static_rating:
        raise InputError(
            tr(
                "screw.preload exceeds the static load rating of {nut}, {rating} N.",
                nut=nut.name,
                rating=f"{nut.static_rating:.0f}",
            )
        )


def _check_supports(design: Design) -> None:
    supports = design.supports
    if supports.drive_end == "free":
        raise InputError(
            tr("supports.drive_end cannot be free. Name a unit, or choose fixed or supported.")
        )
    if supports.span and (unit := design.drive_unit or design.far_unit):
        raise InputError(
            tr(
                "supports.span applies only to ideal ends. With {unit} the span follows from the "
                "stroke: leave it out, or choose fixed, supported or free for the ends.",
                unit=unit.name,
            )
        )


def _check_duty(design: Design) -> None:
    read_counterweight(design.motion.counterweight)
    if design.loads:
        if design.motion.speed or design.moves:
            raise InputError(
                tr(
                    "The duty is given twice: by {motion} and by a load spectrum ([[load]] or "
                    "[duty]). Keep one of them.",
                    motion="[[move]]" if design.moves else "motion.speed",
                )
            )
        check_shares(design.loads, "load.share")
    for number, move in enumerate(design.moves, 1):
        if move.distance and not (move.speed or design.motion.speed):
            raise InputError(
                tr("move[{number}].speed is missing, and so is motion.speed.", number=number)
            )
        if not (move.distance or move.dwell):
            raise InputError(
                tr("move[{number}] has neither a distance nor a dwell.", number=number)
            )
