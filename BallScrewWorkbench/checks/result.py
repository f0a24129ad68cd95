"""What the checks find."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal, NamedTuple

from ..catalog.part import Erratum
from ..design.installation import Installation
from .unused_settings.deferred import DeferredSentences

Verdict = Literal["pass", "warn", "fail", "unknown", "skipped"]

_WORST_FIRST: tuple[Verdict, ...] = ("fail", "unknown", "warn", "pass")


def worst(verdicts: list[Verdict]) -> Verdict:
    """The verdict of several. Nothing checked is not a pass."""
    return next((verdict for verdict in _WORST_FIRST if verdict in verdicts), "unknown")


@dataclass(frozen=True)
class Step:
    """One line of a check's `formula`, and the same line of its `worked`."""

    formula: str
    worked: str


@dataclass(frozen=True, kw_only=True)
class Check:
    id: str
    title: str
    verdict: Verdict
    message: str  # the finding; after a failure it ends with the remedy
    demand: float | None = None
    capacity: float | None = None  # includes the method's safety factor
    unit: str = ""
    utilisation: float | None = None  # above 1 fails
    remedy: str = ""
    formula: str = ""
    worked: str = ""  # the formula with the numbers put in
    method: str = ""  # whose formula it is
    part: str = ""  # the role of the part that it concerns


class Phase(NamedTuple):
    """One phase of the cycle or step of the spectrum, for one screw."""

    move: int  # or step; 0 for a rest that belongs to none
    kind: str  # accelerating, steady, decelerating or rest
    time: float | None  # s; a spectrum has shares only
    share: float  # % of the time
    rpm: float  # the mean of the phase
    force: float  # N
    torque: float | None  # N·m at the motor
    positive_load: float | None  # N, on each half of a nut whose preload counts in its life
    negative_load: float | None


@dataclass(frozen=True, kw_only=True)
class Report:
    installation: Installation
    checks: tuple[Check, ...]
    values: dict[str, float] = field(default_factory=dict)  # finite; what is unknown is absent
    # Finding the unused settings takes many trial checks, so it waits until this is read.
    assumptions: DeferredSentences = DeferredSentences()  # noqa: RUF009
    errata: tuple[Erratum, ...] = ()
    phases: tuple[Phase, ...] = ()

    @property
    def name(self) -> str:
        return self.installation.design.name

    @property
    def verdict(self) -> Verdict:
        return worst([check.verdict for check in self.checks])

    def __getitem__(self, check_id: str) -> Check:
        return {check.id: check for check in self.checks}[check_id]

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "verdict": self.verdict,
            "method": self.installation.design.checks.method,
            "checks": [asdict(check) for check in self.checks],
            "values": dict(self.values),
            "phases": [phase._asdict() for phase in self.phases],
            "assumptions": list(self.assumptions),
            "errata": [asdict(erratum) for erratum in self.errata],
        }
