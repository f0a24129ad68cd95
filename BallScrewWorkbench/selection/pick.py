"""A nut with its supports that passes, and what to know before ordering it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from typing import Any, Generic, TypeVar, cast

from ..catalog.finished import finished_screw
from ..catalog.flange_holes import flange_holes
from ..checks.finding import figure
from ..checks.result import Check, Report, Verdict
from ..checks.run import RULE_BY_ID, run_checks
from ..design.design import Design
from ..design.layout.nut_extent import has_flange
from ..i18n import tr
from .handicaps import is_housed, usual_motor_rpm
from .trial import Passed

T = TypeVar("T")


class _Deferred(Generic[T]):
    """A required dataclass field that also takes a function, which it calls when first read."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __set__(self, record: object, value: T | Callable[[], T]) -> None:
        vars(record)[self._name] = value

    def __get__(self, record: object, owner: type | None = None) -> T:
        if record is None:
            raise AttributeError(self._name)
        stored = vars(record)
        if callable(stored[self._name]):
            stored[self._name] = stored[self._name]()
        return cast(T, stored[self._name])


@dataclass(frozen=True)
class Pick:
    design: Design  # complete, with the nut and its supports
    report: _Deferred[Report] = _Deferred()
    governing: _Deferred[Check] = _Deferred()
    variants: tuple["Pick", ...] = ()  # near-identical nuts that pass on the same supports
    _passed: Passed | None = field(default=None, compare=False, repr=False)
    # None unless the drive train was selected too.
    _train_remarks: tuple[str, ...] | None = field(default=None, compare=False, repr=False)

    @cached_property
    def _summary(self) -> Passed:
        return self._passed or Passed.of_report(self.report)

    @property
    def nut(self) -> str:
        return self.design.screw.nut

    @property
    def kind(self) -> str:
        return self.design.screw.kind

    @property
    def drive_end(self) -> str:
        return self.design.supports.drive_end

    @property
    def far_end(self) -> str:
        return self.design.supports.far_end

    @property
    def motor(self) -> str:
        """Empty without a catalogue motor."""
        return self.design.motor.model

    @property
    def coupling(self) -> str:
        return self.design.motor.coupling

    @property
    def verdict(self) -> Verdict:
        return self._summary.verdict

    @property
    def governing_title(self) -> str:
        return tr(RULE_BY_ID[self._summary.governing.id].title)

    @property
    def utilisation(self) -> float:
        return self._summary.governing.utilisation or 0.0

    @property
    def margin(self) -> float:
        return 1 - self.utilisation

    @property
    def motor_torque(self) -> float | None:
        """The peak, in N·m."""
        return self._summary.motor_torque

    @property
    def motor_rpm(self) -> float | None:
        return self._summary.motor_rpm

    @property
    def remarks(self) -> tuple[str, ...]:
        return (*remarks(self._summary), *(self._train_remarks or ()))

    def to_dict(self) -> dict[str, Any]:
        nut, motor = self.design.chosen_nut, self.design.motor
        train = {
            "motor": self.motor or None,
            "coupling": self.coupling or None,
            "mount": motor.mount or None,
            "supply_voltage": motor.supply_voltage,
        }
        return {
            "nut": self.nut,
            "kind": self.kind,
            "drive_end": self.drive_end,
            "far_end": self.far_end,
            **({} if self._train_remarks is None else train),
            "utilisation": self.utilisation,
            "governing": self._summary.governing.id,
            "margin": self.margin,
            "verdict": self.verdict,
            "nominal_diameter": nut.nominal_diameter,
            "lead": nut.lead,
            "overall_length": self.design.screw.overall_length,
            "motor_torque": self.motor_torque,
            "motor_rpm": self.motor_rpm,
            "variants": [variant.nut for variant in self.variants],
            "remarks": list(self.remarks),
        }


def pick_of(
    passed: Passed,
    variants: tuple[Passed, ...] = (),
    train_remarks: Callable[[Passed], Iterator[str]] | None = None,
) -> Pick:
    """Its report, with all the wording, is made only if it is read."""
    report = cache(partial(run_checks, passed.installation))
    others = tuple(pick_of(variant, (), train_remarks) for variant in variants)
    said = tuple(train_remarks(passed)) if train_remarks else None
    return Pick(passed.design, report, lambda: report()[passed.governing.id], others, passed, said)


def remarks(passed: Passed) -> Iterator[str]:
    design = passed.design
    nut = design.chosen_nut
    units = [unit for unit in (design.drive_unit, design.far_unit) if unit]
    if not all(map(is_housed, units)):
        yield tr("The fixed bearing is a bare bearing, so you must make a housing for it.")
    elif any(unit.body != "block" for unit in units):
        yield tr("Flange units are bolted to a wall, and cannot stand on a bed.")
    if design.screw.rotating == "nut" and nut.body != "rotary":
        yield tr("This nut has no bearing of its own, so you must design one for it to turn in.")
    if not nut.length:
        yield tr(
            "The catalogue gives no dimensions for this nut. Ask the manufacturer for a drawing."
        )
    elif has_flange(nut) and not flange_holes(nut).angles:
        yield tr("The flange's holes are not known. Take them from the maker's drawing.")
    if finished := finished_screw(nut, design.screw.overall_length):
        yield tr(
            "This is a finished screw, with an overall length of {length}.",
            length=figure(finished.length, "mm"),
        )
    if nut.lead > nut.nominal_diameter:
        yield tr("The lead is larger than the diameter, so the motor needs a high torque.")
    if (passed.motor_rpm or 0) > (usual := usual_motor_rpm(design)) * (1 + 1e-6):
        yield tr("The motor must run faster than the usual {rpm}.", rpm=figure(usual, "rpm"))
    if "dynamic_rating" in nut.unverified:
        yield tr("The load ratings come from sellers and are not confirmed by a manufacturer.")
    for finding in passed.findings:
        if finding.verdict == "warn":
            yield tr("Warning: {check}.", check=tr(RULE_BY_ID[finding.id].title))
