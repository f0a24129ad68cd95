"""The keys under `[motor]` that are more than one value: its curves and its frame."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...catalog.motor import read_frame
from ...errors import InputError
from ...i18n import tr
from ...parsing.faults import Faults, prefixed
from ...parsing.fields import plain_key, read_text, read_value
from ...parsing.limits import SPECTRUM_BYTES
from ...parsing.schema import Spec
from ...parsing.table import Expected, Unusable
from ...parsing.table_files import read_tables
from ...parsing.torque_curves import MOST_POINTS, Points, points_text, read_points

CURVES = ("curve", "continuous_curve")
_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".ods")
_COLUMNS = {"rpm": "rpm", "speed": "rpm", "torque": "torque"}


def read_motor_keys(table: object, folder: Path, faults: Faults) -> dict[str, Any]:
    """A curve from a file is taken in, so that the design no longer needs the file."""
    found: dict[str, Any] = {}
    for written, value in table.items() if isinstance(table, Mapping) else ():
        key = plain_key(str(written))
        if value is None or (isinstance(value, str) and not value.strip()):
            continue
        with faults:
            if key in CURVES:
                found[key] = points_text(_points(value, folder, f"motor.{key}"))
            elif key == "frame":
                found[key] = read_frame(read_text(value, "motor.frame"), "motor.frame")[0]
    return found


def names_a_file(value: object) -> bool:
    return isinstance(value, str) and value.strip().lower().endswith(_ENDINGS)


def _points(value: object, folder: Path, field: str) -> Points:
    if not names_a_file(value):
        return read_points(value, field)
    try:
        return read_curve_file(folder / read_text(value, field).replace("\\", "/"))
    except InputError as error:
        raise prefixed(field, error) from error


def read_curve_file(path: str | os.PathLike[str]) -> Points:
    """A table with the columns rpm (or speed) and torque, each with any unit in its title."""
    table = read_tables(path, Expected(_COLUMNS, "rpm, torque", SPECTRUM_BYTES, MOST_POINTS))[0]
    places = []
    for kind in ("rpm", "torque"):
        found = [n for n, column in enumerate(table.columns) if _COLUMNS.get(column.name) == kind]
        if not found:
            place = table.place(table.header_line)
            raise InputError(
                tr("{place}: the header has no column {name}.", place=place, name=kind)
            )
        places.append(found[0])
    rows = list(table.rows())
    decimal = table.decimal({cells[n] for _, cells in rows for n in places})

    def number(line: int, cell: str, index: int) -> float:
        column = table.columns[index]
        field = table.place(line, column.name)
        if isinstance(cell, Unusable):
            raise cell.error(field)
        spec = Spec("torque" if column.name == "torque" else "rpm", "", least=0)
        return float(read_value(cell, spec, field, column.factor, decimal))

    pairs = [[number(line, cells[n], n) for n in places] for line, cells in rows]
    return read_points(pairs, table.path)
