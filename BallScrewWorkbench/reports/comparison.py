"""The methods side by side, as rows for either report."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..checks.result import Check, Report, Verdict
from ..checks.result_values import VALUES
from ..i18n import tr
from .wording import NOTHING, amount, margin, verdict_word


@dataclass(frozen=True)
class Row:
    title: str
    cells: tuple[str, ...]  # one a method
    verdicts: tuple[Verdict, ...] = ()


def verdict_rows(reports: Mapping[str, Report]) -> list[Row]:
    """The whole drive, then each check that some method makes, with its margin."""
    overall = tuple(report.verdict for report in reports.values())
    rows = [Row(tr("Verdict"), tuple(map(verdict_word, overall)), overall)]
    for check in next(iter(reports.values())).checks:
        checks = [report[check.id] for report in reports.values()]
        verdicts = tuple(each.verdict for each in checks)
        if set(verdicts) != {"skipped"}:
            rows.append(Row(check.title, tuple(map(_outcome, checks)), verdicts))
    return rows


def _outcome(check: Check) -> str:
    if check.verdict == "skipped":
        return NOTHING
    if check.utilisation is None:
        return verdict_word(check.verdict)
    # The margin's sign tells a pass from a failure, but not from a warning.
    word = verdict_word(check.verdict) if check.verdict == "warn" else ""
    return f"{word} {margin(check.utilisation)}".strip()


def value_rows(reports: Mapping[str, Report]) -> list[Row]:
    """The values on which the methods differ."""
    rows = []
    for value in VALUES.values():
        cells = tuple(amount(report.values.get(value.id)) for report in reports.values())
        if len(set(cells)) > 1:
            title = f"{tr(value.label)} [{value.unit}]" if value.unit else tr(value.label)
            rows.append(Row(title, cells))
    return rows
