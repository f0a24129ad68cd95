"""Finds the columns of a spectrum or a trace under the titles that rigs and loggers write."""

import re

from ...errors import InputError
from ...i18n import tr
from ...parsing.did_you_mean import misspelt, quoted
from ...parsing.table import Column, Table, split_unit
from ...parsing.units import is_unit
from .log_columns import Channel

# The titles of a column, the usual one first, by the kind of quantity in it.
_TITLES = {
    "force": ("force", "axial_force", "load", "axial_load", "kraft"),
    "time": ("time", "t", "timestamp", "duration", "zeit", "dauer"),
    "percent": ("share", "time_share", "anteil", "zeitanteil"),
    "rpm": ("rpm", "drehzahl"),
    "speed_or_rpm": ("speed", "velocity", "geschwindigkeit"),
    "length": ("position", "weg"),
}
# These count only where none of those is there. A single letter also needs its unit,
# since a bare n may be the number of the sample.
_OTHER_TITLES = {
    "force": "f fa fx fy fz f_ax thrust thrust_force load_cell loadcell standard_force axialkraft "
    "last belastung standardkraft",
    "time": "elapsed elapsed_time time_elapsed test_time total_time run_time running_time "
    "sample_time time_stamp date_time datetime date/time seconds secs zeitstempel prüfzeit",
    "percent": "q percent percentage proportion time_percent time_percentage time_fraction",
    "rpm": "n rotational_speed rotation_speed angular_velocity angular_speed",
    "speed_or_rpm": "v vel feed feed_rate feedrate vorschub",
    "length": "s x y z pos displacement disp displ stroke travel distance extension crosshead "
    "x_pos y_pos z_pos x_position y_position z_position hub verfahrweg istposition",
}
_QUALIFIED = (
    "{}", "actual_{}", "act_{}", "measured_{}", "axial_{}", "linear_{}", "axis_{}", "screw_{}",
    "{}_actual", "{}_act", "{}_actual_value", "{}_feedback",
)  # fmt: skip
_USUAL = {title: kind for kind, titles in _TITLES.items() for title in titles}
KINDS = {
    form.format(title): kind
    for kind, titles in _OTHER_TITLES.items()
    for title in (*_TITLES[kind], *titles.split())
    for form in _QUALIFIED
} | _USUAL
DOUBTFUL = frozenset(KINDS.keys() - _USUAL.keys() | {"t"})
# A drive logs its "actual speed" in rpm, a controller its feed in mm/min, a model rad/s.
_NEEDS_UNIT = re.compile("(?<!rotational_)(?<!rotation_)speed|feed(?!back)|vorschub|angular")
_EXAMPLE_UNITS = {
    "force": "N", "time": "s", "percent": "%", "rpm": "rpm", "speed_or_rpm": "mm/s", "length": "mm",
}  # fmt: skip


def find_channel(table: Table, *kinds: str) -> Channel:
    """The column of the first of these kinds that the file has."""
    ranks: list[tuple[str, ...]] = [(title,) for kind in kinds for title in _TITLES[kind]]
    ranks += [tuple(t for t in KINDS if KINDS[t] == kind and t not in _USUAL) for kind in kinds]
    for titles in ranks:
        found = [i for i, c in enumerate(table.columns) if c.name in titles and _is_clear(c)]
        if len(found) > 1:
            raise _several(table, [table.columns[index] for index in found])
        if found:
            column = table.columns[found[0]]
            kind = KINDS[column.name]
            if kind == "speed_or_rpm":
                kind = "rpm" if is_unit(column.unit, "rpm") else "speed"
            return Channel(found[0], kind)
    raise _missing(table, kinds)


def _is_clear(column: Column) -> bool:
    if column.unit or column.name in _USUAL:
        return True
    return len(column.name) > 1 and not _NEEDS_UNIT.search(column.name)


def _several(table: Table, columns: list[Column]) -> InputError:
    return InputError(
        tr(
            "{place}: each of {titles} could be the column {name}. Give the right one that name.",
            place=table.place(table.header_line),
            titles=", ".join(quoted(column.title) for column in columns),
            name=_TITLES[KINDS[columns[0].name]][0],
        )
    )


def _missing(table: Table, kinds: tuple[str, ...]) -> InputError:
    names = [_TITLES[kind][0] for kind in kinds]
    message = tr(
        "{place}: the header has no column {name}.",
        place=table.place(table.header_line),
        name=" / ".join(names),
    )
    for column in table.columns:
        name, unit = split_unit(column.title)
        if KINDS.get(name) in kinds and (len(name) > 1 or not unit):
            advice = tr(
                "If {title} is that column, give its unit in a form such as {example}.",
                title=quoted(column.title),
                example=quoted(f"{name} [{_EXAMPLE_UNITS[KINDS[name]]}]"),
            )
            return InputError(f"{message} {advice}")
        if not column.name and (
            misspelt(name, names) or any(name.partition("_")[0] == usual for usual in names)
        ):
            advice = tr("Rename {title} if it is that column.", title=quoted(column.title))
            return InputError(f"{message} {advice}")
    return InputError(message)
