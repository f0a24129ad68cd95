"""Parts as plain data, for documents, design files and JSON."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from typing import Any, TypeVar

from ..errors import InputError
from ..i18n import localised, tr
from ..parsing.did_you_mean import did_you_mean, quoted
from ..parsing.fields import read_fields, read_table, read_text
from ..parsing.schema import BASE_UNITS, specs
from .column_meanings import columns_meant
from .coupling import Coupling
from .housing import Housing
from .motor import MotorModel
from .nut import Nut
from .part import Erratum, Part
from .pulley import Pulley
from .support import Support

# The one list of part categories. A file is recognised as the first that matches, so a record must
# come before any other whose `recognised_by` columns it has too.
RECORDS: dict[str, type[Part]] = {
    record.category: record for record in (Nut, Support, Housing, MotorModel, Pulley, Coupling)
}
_UNDESCRIBED = ("category", "errata", "extra")

P = TypeVar("P", bound=Part)


@dataclass(frozen=True)
class Difference:
    """A column whose value an update would change. None stands for an empty cell."""

    column: str
    stored: Any
    current: Any
    unit: str = ""

    def __str__(self) -> str:
        if self.column in ("errata", "extra", "note", "source"):
            return tr("{column} changed", column=self.column)
        return f"{self.column} {_shown(self.stored, self.unit)} → {_shown(self.current, self.unit)}"


def record_of(category: str, field: str = "category") -> type[Part]:
    """The record class of a category. `field` names the place for the message, if it is unknown."""
    if category in RECORDS:
        return RECORDS[category]
    raise InputError(
        tr(
            "{field}: {value} is not known. Choose from {choices}.",
            field=field,
            value=quoted(category),
            choices=", ".join(RECORDS),
        )
    )


def to_row(part: Part) -> dict[str, Any]:
    """The part's filled columns in bare units, fit for JSON. `from_row` gives the part back."""
    row: dict[str, Any] = {"category": part.category}
    for name, (_, field) in specs(type(part)).items():
        value = getattr(part, name)
        if value != field.default or value not in (None, "", ()):
            row[name] = list(value) if isinstance(value, tuple) else value
    if part.errata:
        row["errata"] = [asdict(erratum) for erratum in part.errata]
    if part.extra:
        row["extra"] = dict(part.extra)
    return row


def from_row(row: Mapping[str, Any]) -> Part:
    category = row.get("category", "nut") if isinstance(row, Mapping) else None
    if not isinstance(category, str) or category not in RECORDS:
        raise InputError(tr("The stored part is damaged, or from a newer version."))
    return read_part(RECORDS[category], row, category)


def read_part(record: type[P], table: Any, name: str) -> P:
    """A part from a table of its columns. `name` stands for the table in messages."""
    values = read_fields(
        record,
        table,
        name,
        _UNDESCRIBED,
        lambda key, _: did_you_mean(columns_meant(key, specs(record))),
    )
    return record(
        **values,
        errata=_errata(table.get("errata", ()), f"{name}.errata"),
        extra=_extra(table.get("extra", {}), f"{name}.extra"),
    )


def differences(stored: Part, current: Part) -> list[Difference]:
    """What would change if a document took the catalogue's present row for its own copy."""
    old, new = to_row(stored), to_row(current)
    return [
        Difference(column, old.get(column), new.get(column), _unit(current, column))
        for column in old | new
        if old.get(column) != new.get(column)
    ]


def shown_value(part: Part, column: str, digits: int = 10) -> str:
    """A column's value with its unit; a dash if it is empty."""
    return _shown(getattr(part, column), _unit(part, column), digits)


def _unit(part: Part, column: str) -> str:
    described = specs(type(part)).get(column)
    return BASE_UNITS.get(described[0].kind, "") if described else ""


def _shown(value: Any, unit: str, digits: int = 10) -> str:
    items = value if isinstance(value, list | tuple) else [value]
    texts = [f"{v:.{digits}g}" if isinstance(v, float) else str(v) for v in items if v is not None]
    listed = ", ".join(texts)
    if any(isinstance(item, float) for item in items):
        listed = localised(listed)
    return f"{listed} {unit}".strip() if any(texts) else "–"


def _errata(tables: object, name: str) -> tuple[Erratum, ...]:
    keys = [field.name for field in fields(Erratum)]
    listed = tables if isinstance(tables, list | tuple) else [tables]
    given = [read_table(table, name, keys) for table in listed]
    return tuple(Erratum(*(read_text(one.get(key, ""), name) for key in keys)) for one in given)


def _extra(table: object, name: str) -> tuple[tuple[str, str], ...]:
    if not isinstance(table, Mapping):
        raise InputError(tr("{field} must be a table: write [{field}] above its keys.", field=name))
    return tuple((str(key), read_text(value, f"{name}.{key}")) for key, value in table.items())
