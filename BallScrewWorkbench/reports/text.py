"""Reports for the terminal. Each is one text with no line break at its end."""

from collections.abc import Iterable, Mapping
from itertools import zip_longest
from typing import TYPE_CHECKING

from ..checks.result import Report
from ..checks.result_values import VALUES
from ..i18n import tr
from . import selection as picks
from .comparison import value_rows, verdict_rows
from .terminal import columns, paragraph
from .wording import (
    amount,
    erratum_sentence,
    findings,
    made_checks,
    margin,
    method_title,
    outline,
    skipped_checks,
    tally,
    verdict_word,
)

if TYPE_CHECKING:
    from ..selection.selector import Selection

# What a designer looks for first; the HTML report and the JSON have every value.
_MAIN_VALUES = (
    "span", "overall_length", "max_axial_load", "max_rpm", "permitted_rpm", "life_km", "sag",
    "peak_torque", "rms_torque", "holding_torque", "load_inertia", "axial_stiffness", "backlash",
    "position_error", "steady_torque", "available_torque", "highest_speed", "highest_acceleration",
    "acceleration_at_highest_speed", "steps_per_mm",
)  # fmt: skip


def render_text(report: Report) -> str:
    """The verdict, what to mend, each check's margin, and what the results rest on."""
    skipped = ", ".join(check.title for check in skipped_checks(report))
    return _blocks(
        [
            *paragraph(report.name, f"{verdict_word(report.verdict)}: "),
            *paragraph(outline(report)),
            *paragraph(tally(report)),
        ],
        _findings(report),
        _check_table(report),
        _main_values(report),
        paragraph(
            tr("Not applicable or not requested: {checks}.", checks=skipped) if skipped else ""
        ),
        _listed(tr("Notes"), report.assumptions),
        _listed(tr("Catalogue errata"), map(erratum_sentence, report.errata)),
    )


def render_comparison(reports: Mapping[str, Report]) -> str:
    """One design under each method, as `compare_methods` gives it."""
    methods = [method_title(method) for method in reports]
    alignments = "<" + ">" * len(methods)
    name = next(iter(reports.values())).name
    tables = ((tr("Margin"), verdict_rows(reports)), (tr("Value"), value_rows(reports)))
    return _blocks(
        paragraph(tr("{name}: comparison of methods", name=name)),
        *(
            columns([[head, *methods], *([row.title, *row.cells] for row in rows)], alignments)
            for head, rows in tables
            if rows
        ),
    )


def render_selection(selection: "Selection") -> str:
    """The picks, best first, or what stood in their way."""
    if not selection.picks:
        return _blocks(
            paragraph(tr("No nut passes. Nuts tried: {count}.", count=selection.tried)),
            _listed(tr("Reasons for rejection"), (each.message for each in selection.obstacles)),
        )
    trains = [picks.train_head(), *picks.train_rows(selection)]
    return _blocks(
        paragraph(picks.heading(selection)),
        columns([picks.head(), *picks.rows(selection)], "><<<<>><>", names=1),
        columns(trains, "><<><<", names=1) if selection.drive_train else [],
        _listed(tr("Notes"), picks.notes(selection)),
        paragraph(picks.more_sentence(selection)),
    )


def _findings(report: Report) -> list[str]:
    return [
        line
        for verdict, titles, message in findings(report)
        for line in paragraph(f"{verdict_word(verdict)}  {titles}: {message}", later="      ")
    ]


def _check_table(report: Report) -> list[str]:
    head = [tr("Check"), tr("Verdict"), tr("Demand"), tr("Capacity"), tr("Unit"), tr("Margin")]
    rows = [
        [
            check.title,
            verdict_word(check.verdict),
            amount(check.demand),
            amount(check.capacity),
            check.unit,
            margin(check.utilisation),
        ]
        for check in made_checks(report)
    ]
    return columns([head, *rows], "<<>><>")


def _main_values(report: Report) -> list[str]:
    pairs = [
        [tr(VALUES[name].label), amount(report.values[name], VALUES[name].unit)]
        for name in _MAIN_VALUES
        if name in report.values
    ]
    half = (len(pairs) + 1) // 2
    sides = zip_longest(pairs[:half], pairs[half:], fillvalue=["", ""])
    rows = [[*left, "", *right] for left, right in sides]
    return columns(rows, "<><<>", header=False) if rows else []


def _listed(heading: str, items: Iterable[str]) -> list[str]:
    lines = [line for item in items for line in paragraph(item, "- ")]
    return [heading, *lines] if lines else []


def _blocks(*blocks: list[str]) -> str:
    return "\n\n".join("\n".join(lines) for lines in blocks if lines)
