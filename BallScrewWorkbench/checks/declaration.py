"""How a check, and each value that it records, is declared next to its function."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Concatenate, ParamSpec, TypeVar

from ..design.design import Design
from ..i18n import translatable
from .result import Check

if TYPE_CHECKING:
    from .context import CheckContext

_Function = TypeVar("_Function")
_Fields = ParamSpec("_Fields")

TOPICS = {
    "geometry": translatable("Geometry"),
    "loads": translatable("Loads and speeds"),
    "limits": translatable("Limits"),
    "life": translatable("Service life"),
    "motor": translatable("Torque and motor"),
    "stiffness": translatable("Stiffness"),
    "accuracy": translatable("Accuracy"),
    "service": translatable("Mounting and lubrication"),
}


@dataclass(frozen=True)
class Value:
    """A number in `Report.values`."""

    id: str
    label: str  # English; goes through `tr` where it is shown
    unit: str
    topic: str  # a key of TOPICS
    place: float = math.inf  # orders the values of a topic; without one, it comes last


_DECLARED: dict[str, Value] = {}


def records(*values: Value) -> Callable[[_Function], _Function]:
    """Declares the values that a check or a shared calculation records."""
    for value in values:
        if value.topic not in TOPICS:
            raise ValueError(f"The value {value.id} has the unknown topic {value.topic}.")
        if _DECLARED.setdefault(value.id, value) != value:
            raise ValueError(f"The value {value.id} is declared twice.")
    return lambda function: function


def require_declared(value_id: str) -> None:
    if value_id not in _DECLARED:
        raise ValueError(f"The value {value_id} is not declared: add it with @records.")


def declared_values() -> dict[str, Value]:
    """The values of all modules imported so far, in the order of a report."""
    topics = list(TOPICS)
    ordered = sorted(_DECLARED.values(), key=lambda v: (topics.index(v.topic), v.place, v.id))
    return {value.id: value for value in ordered}


@dataclass(frozen=True)
class Rule:
    """A check's function and all that reports and selection need to know about it."""

    run: Callable[["CheckContext"], Check]  # its name is the check's id
    title: str  # English; goes through `tr` where it is shown
    part: str = ""  # the role of the part that it concerns, unless a finding names another
    asked_by: str = ""  # the setting without which missing data is no concern
    only_with: str = ""  # the attribute of Design without which a report leaves it out
    # Symbols of its formulas that reports/html/formula_symbols.py lacks or explains otherwise.
    symbols: Mapping[str, str] = field(default_factory=dict, compare=False)

    # False if it only tells whether things fit, so that its utilisation is no safety margin.
    has_margin: bool = True
    # A drive that fails it is reported as failing even if its cycle rate is impossible too.
    independent_of_cycle_rate: bool = False
    # If it fails, selection tries no other supports with this nut.
    independent_of_supports: bool = False
    # The beam model computes it: a shaft that fails also fails when it is longer.
    uses_beam_model: bool = False
    # With uses_beam_model: the longer shaft may still pass if it turns more slowly.
    depends_on_speed: bool = False
    # Its warning concerns the design and not the choice of parts, so selection accepts it.
    warns_about_design: bool = False
    # A lower preload makes it worse, so it is also tried at the low end of the preload's range.
    gains_from_preload: bool = False
    # The functions of checks/defaults.py that name the defaults on which a failure may rest.
    rests_on: tuple[Callable[["CheckContext", Check], str], ...] = ()

    @property
    def id(self) -> str:
        return self.run.__name__

    def applies_to(self, design: Design) -> bool:
        return not self.only_with or bool(getattr(design, self.only_with))


def _as_decorator(
    declare: Callable[Concatenate[Callable[["CheckContext"], Check], _Fields], Rule],
) -> Callable[_Fields, Callable[[Callable[["CheckContext"], Check]], Rule]]:
    return lambda *args, **fields: lambda run: declare(run, *args, **fields)


# `@rule(title, ...)` turns a function into a Rule. It takes the fields of Rule that follow `run`.
rule = _as_decorator(Rule)
