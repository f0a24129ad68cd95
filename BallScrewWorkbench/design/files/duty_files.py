"""The `[duty]` table: a load spectrum or a logged trace in a CSV file or a spreadsheet."""

import os
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...parsing.faults import Faults, prefixed
from ...parsing.fields import check_limits, read_table, read_text
from ...parsing.limits import LOAD_STEPS, SPECTRUM_BYTES, TRACE_BYTES, TRACE_ROWS
from ...parsing.schema import specs
from ...parsing.table import Expected, Table
from ...parsing.table_files import read_tables
from ..consistency import check_shares
from ..design import Design
from ..duty import Load
from .condensing import Array, condense
from .duty_columns import DOUBTFUL, KINDS, find_channel
from .key_meanings import key_advice
from .log_columns import Channel, places_of, read_channels

_SPECTRUM = Expected(KINDS, "force, rpm, share", SPECTRUM_BYTES, LOAD_STEPS, DOUBTFUL)
_TRACE = Expected(KINDS, "time, force, rpm", TRACE_BYTES, TRACE_ROWS, DOUBTFUL)


def with_duty_file(design: Design, table: object, folder: Path) -> Design:
    files = read_table(table, "duty", ("spectrum", "trace"), lambda key, _: key_advice("duty", key))
    if not files:
        return design
    if len(files) > 1 or design.loads:
        raise InputError(tr("Give only one of duty.spectrum, duty.trace and [[load]]."))
    ((key, written),) = files.items()
    path = folder / read_text(written, f"duty.{key}").replace("\\", "/")
    read = read_spectrum if key == "spectrum" else read_trace
    try:
        return replace(design, loads=read(path, design.nut.lead if design.nut else None))
    except InputError as error:
        raise prefixed(f"duty.{key}", error) from error


def read_spectrum(path: str | os.PathLike[str], lead: float | None = None) -> tuple[Load, ...]:
    """One step a row: force, rpm or speed, and a share in percent or a time."""
    table, channels = _open(path, _SPECTRUM, "force", "rpm speed_or_rpm", "percent time")
    force, motion, share = read_channels(table, channels)
    rpm = _rpm(table, channels[1], motion, lead)
    faults = Faults()
    if channels[2].kind == "time":
        for where in places_of(table, share < 0 if share.any() else share == 0, channels[2]):
            faults.add(InputError(tr("{place}: a step's time must be above 0.", place=where)))
        share = np.zeros_like(share) if faults else share / share.sum() * 100
    for name, channel, numbers in zip(
        ("force", "rpm", "share"), channels, (force, rpm, share), strict=True
    ):
        _check_range(table, channel, numbers, name, faults)
    faults.raise_any()
    loads = tuple(
        Load(force=_tidy(step[0]), rpm=_tidy(step[1]), share=_tidy(step[2]))
        for step in zip(force, rpm, share, strict=True)
    )
    check_shares(loads, table.path)
    return loads


def read_trace(path: str | os.PathLike[str], lead: float | None = None) -> tuple[Load, ...]:
    """A log of time, force and rpm, speed or position, condensed. A row holds until the next."""
    table, channels = _open(path, _TRACE, "time", "force", "rpm speed_or_rpm length")
    time, force, motion = read_channels(table, channels)
    duration = np.diff(time, append=time[-1])
    faults = Faults()
    for where in places_of(table, np.roll(duration < 0, 1), channels[0]):
        faults.add(InputError(tr("{place}: the time runs backwards.", place=where)))
    if not duration.any():
        raise InputError(tr("{path} needs rows at two or more times.", path=table.path))
    if channels[2].kind == "length":
        travel = np.diff(motion, append=motion[-1])
        for where in places_of(table, np.roll((duration == 0) & (travel != 0), 1), channels[2]):
            faults.add(
                InputError(tr("{place}: the position changes, but not the time.", place=where))
            )
        motion = travel / np.where(duration > 0, duration, np.inf)
    _check_range(table, channels[1], force, "force", faults)
    with faults:
        rpm = _rpm(table, channels[2], motion, lead)
        _check_range(table, channels[2], rpm, "rpm", faults)
    faults.raise_any()
    # Rounding drops the noise of unit conversion, and the residue of a logger's subtraction.
    return condense(force.round(6) + 0.0, rpm.round(6) + 0.0, duration)


def _open(
    path: str | os.PathLike[str], expected: Expected, *wanted: str
) -> tuple[Table, list[Channel]]:
    """The one table that has a column for each of `wanted`, which list the kinds that will do."""
    complete, faults = [], Faults()
    for table in read_tables(path, expected):
        channels = []
        for kinds in wanted:
            with faults:
                channels.append(find_channel(table, *kinds.split()))
        if len(channels) == len(wanted):
            complete.append((table, channels))
    if not complete:
        faults.raise_any()
    if len(complete) > 1:
        raise InputError(
            tr(
                "Several sheets hold a duty: {places}. Save the one to use as a file of its own.",
                places="; ".join(table.place(table.header_line) for table, _ in complete[:5]),
            )
        )
    return complete[0]


def _rpm(table: Table, channel: Channel, motion: Array, lead: float | None) -> Array:
    if channel.kind == "rpm":
        return motion
    if not lead:
        raise InputError(
            tr(
                "{path} gives the nut's speed or position, so the lead is needed. "
                "Name a nut, or give a column rpm.",
                path=table.path,
            )
        )
    return motion * 60 / lead


def _check_range(table: Table, channel: Channel, numbers: Array, name: str, faults: Faults) -> None:
    spec = specs(Load)[name][0]
    beyond = (numbers < (spec.least or 0)) | (numbers > (spec.most or np.inf))
    for number, where in zip(numbers[beyond], places_of(table, beyond, channel), strict=True):
        with faults:
            check_limits(_tidy(number), spec, where)


def _tidy(number: float) -> float:
    return float(f"{round(float(number), 12):.15g}")
