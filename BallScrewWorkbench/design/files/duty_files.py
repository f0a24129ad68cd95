"""The `[duty]` table: a load spectrum or a logged trace in a CSV file."""

import os
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...parsing.csv_table import CsvTable, read_csv_table
from ...parsing.did_you_mean import nearest, quoted
from ...parsing.fields import check_limits, read_table, read_text
from ...parsing.limits import LOAD_STEPS, SPECTRUM_BYTES, TRACE_BYTES, TRACE_ROWS
from ...parsing.schema import specs
from ...parsing.units import is_unit
from ..consistency import check_shares
from ..design import Design
from ..duty import Load
from .condensing import Array, condense
from .log_columns import Channel, place_of, read_channels

# The titles that a column may have, the usual one first, by the kind of quantity in it.
_TITLES = {
    "force": ("force", "axial_force", "load", "axial_load", "kraft"),
    "time": ("time", "t", "timestamp", "duration", "zeit", "dauer"),
    "percent": ("share", "time_share", "anteil", "zeitanteil"),
    "rpm": ("rpm", "drehzahl"),
    "speed_or_rpm": ("speed", "velocity", "geschwindigkeit"),
    "length": ("position", "weg"),
}
_KINDS = {title: kind for kind, titles in _TITLES.items() for title in titles}


def with_duty_file(design: Design, table: object, folder: Path) -> Design:
    files = read_table(table, "duty", ("spectrum", "trace"))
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
        raise InputError(f"duty.{key}: {error}") from error


def read_spectrum(path: str | os.PathLike[str], lead: float | None = None) -> tuple[Load, ...]:
    """One step a row: force, rpm or speed, and a share in percent or a time."""
    table = read_csv_table(path, _KINDS, "force, rpm, share", SPECTRUM_BYTES, LOAD_STEPS)
    channels = [
        _channel(table, "force"),
        _channel(table, "rpm", "speed_or_rpm"),
        _channel(table, "percent", "time"),
    ]
    force, motion, share = read_channels(table, channels)
    rpm = _rpm(table, channels[1], motion, lead)
    if channels[2].kind == "time":
        if share.min() < 0 or not share.any():
            where = place_of(table, int(share.argmin()), channels[2])
            raise InputError(tr("{place}: a step's time must be above 0.", place=where))
        share = share / share.sum() * 100
    for name, channel, numbers in zip(specs(Load), channels, (force, rpm, share), strict=True):
        _check_range(table, channel, numbers, name)
    loads = tuple(
        Load(force=_tidy(step[0]), rpm=_tidy(step[1]), share=_tidy(step[2]))
        for step in zip(force, rpm, share, strict=True)
    )
    check_shares(loads, table.path)
    return loads


def read_trace(path: str | os.PathLike[str], lead: float | None = None) -> tuple[Load, ...]:
    """A log of time, force and rpm, speed or position, condensed. A row holds until the next."""
    table = read_csv_table(path, _KINDS, "time, force, rpm", TRACE_BYTES, TRACE_ROWS)
    channels = [
        _channel(table, "time"),
        _channel(table, "force"),
        _channel(table, "rpm", "speed_or_rpm", "length"),
    ]
    time, force, motion = read_channels(table, channels)
    duration = np.diff(time, append=time[-1])
    if duration.min() < 0:
        where = place_of(table, int((duration < 0).argmax()) + 1, channels[0])
        raise InputError(tr("{place}: the time runs backwards.", place=where))
    if not duration.any():
        raise InputError(tr("{path} needs rows at two or more times.", path=table.path))
    if channels[2].kind == "length":
        travel = np.diff(motion, append=motion[-1])
        if (jumps := (duration == 0) & (travel != 0)).any():
            where = place_of(table, int(jumps.argmax()) + 1, channels[2])
            raise InputError(tr("{place}: the position changes, but not the time.", place=where))
        motion = travel / np.where(duration > 0, duration, 1)
    rpm = _rpm(table, channels[2], motion, lead)
    _check_range(table, channels[1], force, "force")
    _check_range(table, channels[2], rpm, "rpm")
    # Rounding drops the noise of unit conversion, and the residue of a logger's subtraction.
    return condense(force.round(6) + 0.0, rpm.round(6) + 0.0, duration)


def _channel(table: CsvTable, *kinds: str) -> Channel:
    """The column of the first of these kinds that the file has."""
    for kind in kinds:
        for title in _TITLES[kind]:
            if (index := table.index(title)) is None:
                continue
            if kind == "speed_or_rpm":
                kind = "rpm" if is_unit(table.columns[index].unit, "rpm") else "speed"
            return Channel(index, kind)
    names = [_TITLES[kind][0] for kind in kinds]
    message = tr(
        "{place}: the header has no column {name}.",
        place=table.place(table.header_line),
        name=" / ".join(names),
    )
    unknown = [column.title for column in table.columns if not column.name]
    if close := [title for name in names for title in nearest(name, unknown, 1)]:
        message += " " + tr("Rename {title} if it is that column.", title=quoted(close[0]))
    raise InputError(message)


def _rpm(table: CsvTable, channel: Channel, motion: Array, lead: float | None) -> Array:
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


def _check_range(table: CsvTable, channel: Channel, numbers: Array, name: str) -> None:
    for row in (int(numbers.argmin()), int(numbers.argmax())):
        extreme, spec = _tidy(numbers[row]), specs(Load)[name][0]
        try:
            check_limits(extreme, spec, "")
        except InputError:
            check_limits(extreme, spec, place_of(table, row, channel))  # slow: it counts the lines


def _tidy(number: float) -> float:
    return float(f"{round(float(number), 12):.15g}")
