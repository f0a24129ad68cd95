"""Runs the checks on a candidate, leaving out only what cannot change its outcome."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..checks.context import CheckContext
from ..checks.finding import UNWORDED, MissingData
from ..checks.mechanics.torque import torques
from ..checks.result import Report, Verdict, worst
from ..checks.run import RULE_BY_ID, RULES, Rule, apply, is_asked
from ..design.design import Design
from ..design.installation import Installation
from .beam_reserve import BeamReserve

# Without a limit to compare with, these only report a figure.
_SILENT_UNLESS_ASKED = (
    "backlash", "position_error", "stiffness", "axial_frequency", "motor_speed", "peak_torque",
    "rms_torque", "pulse_rate", "resolution",
)  # fmt: skip
_PLACES = {rule.id: place for place, rule in enumerate(RULES)}


class Finding(NamedTuple):
    id: str
    verdict: Verdict
    utilisation: float | None


@dataclass(frozen=True)
class Passed:
    """What a list shows of a pick's report."""

    installation: Installation
    findings: tuple[Finding, ...]  # in the order of a report; it may lack some that pass easily
    motor_torque: float | None
    motor_rpm: float | None

    @classmethod
    def of_report(cls, report: Report) -> "Passed":
        findings = tuple(Finding(c.id, c.verdict, c.utilisation) for c in report.checks)
        values = report.values
        return cls(
            report.installation, findings, values.get("peak_torque"), values.get("motor_rpm")
        )

    @property
    def design(self) -> Design:
        return self.installation.design

    @property
    def verdict(self) -> Verdict:
        return worst([finding.verdict for finding in self.findings])

    @property
    def governing(self) -> Finding:
        rated = filter(_has_margin, self.findings)
        return max(rated, key=lambda finding: finding.utilisation or 0, default=self.findings[0])


class Trials:
    """For the candidates of one design. It learns which checks reject and which are idle."""

    def __init__(self, tolerated: tuple[str, ...] = ()) -> None:
        self.tolerated = tolerated  # the checks whose warnings never reject
        self._rejecting: list[Rule] = []
        self._rules = sorted(RULES, key=lambda rule: rule.uses_beam_model)
        self._reserve = BeamReserve()

    def tolerating(self, check_id: str) -> "Trials":
        return Trials((*self.tolerated, check_id))

    def run(self, context: CheckContext, strict: bool) -> Passed | Finding:
        """Or the finding that rejects it. `strict` rejects a warning that other parts may cure."""
        found: dict[str, Finding] = {}
        with np.errstate(divide="ignore", over="ignore"), _unworded():
            for rule in self._needed(context, found):
                finding = found[rule.id] = _finding(rule, context)
                if _rejects(rule, finding, strict and rule.id not in self.tolerated):
                    self._rejecting = [rule, *(r for r in self._rejecting if r is not rule)]
                    return finding
                if finding.verdict == "skipped" and _is_silent(rule, context):
                    self._rules = [other for other in self._rules if other is not rule]
            torque = _peak_torque(context)
        self._reserve.learn(context, {name: each.utilisation for name, each in found.items()})
        findings = tuple(sorted(found.values(), key=lambda finding: _PLACES[finding.id]))
        rpm = context.max_rpm * context.design.chosen_motor.ratio
        return Passed(context.installation, findings, torque, rpm)

    def _needed(self, context: CheckContext, found: dict[str, Finding]) -> Iterator[Rule]:
        """First those that have rejected other nuts, and last those of the beam model."""
        bounds, design = self._reserve.bounds(context), context.design
        yield from (r for r in self._rejecting if r.id not in bounds and r.applies_to(design))
        for rule in self._rules:
            if rule.id in found or not rule.applies_to(design):
                continue
            if rule.id not in bounds or bounds[rule.id] >= _highest(found):
                yield rule


@contextmanager
def _unworded() -> Iterator[None]:
    token = UNWORDED.set(True)
    try:
        yield
    finally:
        UNWORDED.reset(token)


def _finding(rule: Rule, context: CheckContext) -> Finding:
    """`apply` also words the result, which a candidate does not need."""
    try:
        check = apply(rule, context) if rule.gains_from_preload else rule.run(context)
    except MissingData:
        check = apply(rule, context)
    return Finding(rule.id, check.verdict, check.utilisation)


def finding_of(rule: Rule, context: CheckContext) -> Finding:
    with _unworded():
        return _finding(rule, context)


def _rejects(rule: Rule, finding: Finding, strict: bool) -> bool:
    avoidable = finding.verdict == "warn" and not rule.warns_about_design
    return (strict and avoidable) or finding.verdict in ("fail", "unknown")


def _is_silent(rule: Rule, context: CheckContext) -> bool:
    return rule.id in _SILENT_UNLESS_ASKED and not is_asked(rule, context)


def _has_margin(finding: Finding) -> bool:
    return finding.utilisation is not None and RULE_BY_ID[finding.id].has_margin


def _highest(found: dict[str, Finding]) -> float:
    return max((each.utilisation or 0.0 for each in found.values() if _has_margin(each)), default=0)


def _peak_torque(context: CheckContext) -> float | None:
    try:
        torques(context)
    except MissingData:
        return None
    return context.values.get("peak_torque")
