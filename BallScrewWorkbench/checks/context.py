"""What the checks of one installation share, and where they note values and assumptions."""

import math
from collections.abc import Callable
from functools import cached_property, wraps
from typing import Any, TypeVar

from ..catalog.column_words import in_words
from ..catalog.part import Part
from ..design.installation import Installation
from ..design.preload import preload_range
from ..i18n import tr, translatable
from .declaration import require_declared
from .finding import MissingData, Number, figure
from .mechanics.carriage import Carriage
from .mechanics.cycle import Duty, duty_of, load_factor
from .mechanics.ratings import as_ordered, pitch_diameter
from .mechanics.shaft_mass import shaft_mass
from .methods import METHODS, Diameter

_Result = TypeVar("_Result")
_ESTIMATED = translatable("Estimated for {part}, because no source gives the data: {columns}.")
_UNVERIFIED = translatable(
    "Unverified for {part}, because the data is not from a maker: {columns}."
)


class CheckContext:
    def __init__(
        self, installation: Installation, duty: Duty | None = None, searches_remedies: bool = True
    ) -> None:
        """Selection passes the duty that it already has, and reads no remedies."""
        self.searches_remedies = searches_remedies
        self.installation = installation
        self.design = installation.design
        self.criteria = self.design.checks
        self.nut = as_ordered(self.design.chosen_nut, self.design.screw)
        self.method = METHODS[self.criteria.method].for_nut(self.nut)
        self.nut_turns = self.design.screw.rotating == "nut"
        self.carriage = Carriage(self.design.motion, installation.incline)
        self.known_duty = duty or duty_of(self.design, installation.stroke, installation.incline)
        self.values: dict[str, float] = {}
        self.assumptions: dict[str, None] = dict.fromkeys(installation.notes)
        self._doubted: dict[tuple[str, str], dict[str, None]] = {}
        self.shared: dict[Callable[..., Any], Any] = {}

    @property
    def duty(self) -> Duty:
        if self.known_duty is None:
            raise MissingData(tr("The loads are not known: give a speed or a load spectrum."))
        return self.known_duty

    @property
    def max_rpm(self) -> float:
        return self.duty.max_rpm(self.nut.lead)

    @property
    def mean_rpm(self) -> float:
        return self.duty.mean_rpm(self.nut.lead)

    @property
    def method_title(self) -> str:
        return tr(self.method.title)

    @cached_property
    def load_factor(self) -> float:
        factor = float(load_factor(self.criteria, self.duty, self.nut.lead))
        if self.criteria.load_factor is None and self.method.load_factor_by_speed:
            self.assume(
                tr(
                    "No load factor is given, so {factor} is assumed for smooth running at "
                    "{speed}.",
                    factor=figure(factor),
                    speed=figure(self.duty.max_feed(self.nut.lead), "mm/s"),
                )
            )
        return factor

    @cached_property
    def preload_range(self) -> tuple[float, float]:
        found = preload_range(self.design)
        if found is None:  # a share of a rating that is missing: asking for the rating says so
            return (self.need(self.nut, "dynamic_rating"),) * 2
        least, most = found
        if least < most:
            self.assume(
                tr(
                    "The maker does not state the preload, so it is taken to lie between {least} "
                    "and {most}. Torque and stiffness are given for the upper figure. Set "
                    "screw.preload to the preload that you order.",
                    least=figure(least, "N"),
                    most=figure(most, "N"),
                )
            )
        elif most and not self.design.screw.preload:
            self.uses(self.nut, "preload")
        return found

    @property
    def preload(self) -> float:
        """The most that the nut may have."""
        return self.preload_range[1]

    def with_preload(self, force: float) -> "CheckContext":
        """For a trial, which leaves this context's values and assumptions alone."""
        trial = CheckContext(self.installation, self.known_duty, searches_remedies=False)
        trial.preload_range = force, force
        return trial

    @cached_property
    def shaft_mass(self) -> float:
        return shaft_mass(self.installation)

    @property
    def pitch_diameter(self) -> float:
        if self.nut.pitch_diameter:
            return self.need(self.nut, "pitch_diameter")
        if not self.nut.is_trapezoidal:
            self.assume(tr("The pitch diameter is not given, so the nominal diameter is used."))
        return pitch_diameter(self.nut)

    def diameter(self, which: Diameter) -> float:
        nominal = self.nut.nominal_diameter
        root = nominal if which == "nominal" else self.need(self.nut, "root_diameter")
        return shaft_diameter(which, nominal, root)

    def need(self, part: Part, column: str) -> float:
        """A catalogue value without which a check is unknown."""
        value = getattr(part, column)
        if value is None:
            raise MissingData(
                tr(
                    "{part} has no {column}. Ask its maker, and add it to a catalogue of your own.",
                    part=part.name,
                    column=column,
                )
            )
        self.uses(part, column)
        return float(value)

    def uses(self, part: Part, column: str) -> None:
        """Notes it if the column is not the maker's own."""
        for doubt, columns in ((_ESTIMATED, part.estimated), (_UNVERIFIED, part.unverified)):
            if column in columns:
                self._doubted.setdefault((doubt, part.name), {})[column] = None

    def doubts(self) -> list[str]:
        """The values that the checks used and that are not the maker's own."""
        return [
            tr(doubt, part=part, columns=in_words(columns))
            for (doubt, part), columns in self._doubted.items()
        ]

    def record(self, **values: float | None) -> None:
        """Keeps what is known and finite. Each name must be declared with `@records`."""
        for name, value in values.items():
            require_declared(name)
            if value is not None and math.isfinite(value):
                self.values[name] = float(value)

    def assume(self, sentence: str) -> None:
        self.assumptions[sentence] = None


def once(function: Callable[[CheckContext], _Result]) -> Callable[[CheckContext], _Result]:
    """Works a result out once for a context, however many checks ask for it."""

    @wraps(function)
    def cached(context: CheckContext) -> _Result:
        if function not in context.shared:
            context.shared[function] = function(context)
        return context.shared[function]

    return cached


def area(diameter: Number) -> Number:
    return math.pi / 4 * diameter**2


def shaft_diameter(which: Diameter, nominal: Number, root: Number) -> Number:
    return {"root": root, "mean": (nominal + root) / 2, "nominal": nominal}[which]
