"""Describes a record's fields once, for files, FreeCAD properties, panels and docs alike."""

from dataclasses import MISSING, Field, dataclass, field, fields
from typing import Any, Literal

# What a field holds. Bare numbers are in the unit that BASE_UNITS gives.
Kind = Literal[
    "text", "flag", "count", "number", "percent", "length", "area", "angle", "force", "mass",
    "time", "hours", "speed", "rpm", "torque", "inertia", "stiffness", "pressure", "frequency",
    "temperature", "mass_per_length", "acceleration", "lengths", "angles", "names", "voltage",
    "current", "resistance", "inductance", "torsional_stiffness",
]  # fmt: skip

BASE_UNITS: dict[str, str] = {
    "percent": "%",
    "length": "mm",
    "lengths": "mm",
    "area": "mm²",
    "angle": "°",
    "angles": "°",
    "force": "N",
    "mass": "kg",
    "time": "s",
    "hours": "h",
    "speed": "mm/s",
    "acceleration": "mm/s²",
    "rpm": "rpm",
    "torque": "N·m",
    "inertia": "kg·m²",
    "stiffness": "N/µm",
    "pressure": "N/mm²",
    "frequency": "Hz",
    "temperature": "°C",
    "mass_per_length": "kg/m",
    "voltage": "V",
    "current": "A",
    "resistance": "Ω",
    "inductance": "mH",
    "torsional_stiffness": "N·m/rad",
}


@dataclass(frozen=True)
class Spec:
    kind: Kind
    doc: str  # one English sentence: the tool tip and the line in the manual
    label: str = ""  # short English name in panels
    property: str = ""  # name of the FreeCAD property
    choices: tuple[str, ...] = ()
    above: float | None = None  # exclusive lower limit
    least: float | None = None
    most: float | None = None
    unit: str = ""  # of a "number" that has one, such as K


def described(kind: Kind, doc: str, default: Any = MISSING, **details: Any) -> Any:
    """A dataclass field with a Spec. A default of None means "not given"."""
    return field(default=default, metadata={"spec": Spec(kind, doc, **details)})


_described: dict[type, dict[str, tuple[Spec, Field[Any]]]] = {}


def specs(record: type) -> dict[str, tuple[Spec, Field[Any]]]:
    """The described fields of a record class, by name, in their order."""
    if record not in _described:  # functools.cache would do, but mypy finds no class hashable
        _described[record] = {
            f.name: (f.metadata["spec"], f) for f in fields(record) if "spec" in f.metadata
        }
    return _described[record]
