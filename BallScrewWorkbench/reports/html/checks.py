"""The HTML report's results: verdict, checks, values and the methods side by side."""

import re
from collections.abc import Iterator, Mapping

from ...checks.finding import figure
from ...checks.result import Check, Report, Verdict
from ...checks.result_values import TOPICS, VALUES
from ...i18n import tr
from ..comparison import Row, value_rows, verdict_rows
from ..wording import (
    amount,
    findings,
    made_checks,
    margin,
    method_title,
    skipped_checks,
    tally,
    verdict_word,
)
from .formula_symbols import explained_symbols
from .markup import Markup, bullets, joined, table, tag


def coloured(verdict: Verdict, text: str = "") -> Markup:
    return tag("span", text or verdict_word(verdict), class_=f"word {verdict}")


def banner(report: Report) -> Markup:
    items = [
        joined([coloured(verdict), " ", tag("b", f"{titles}:"), " ", message])
        for verdict, titles, message in findings(report)
    ]
    return tag(
        "div",
        coloured(report.verdict),
        " ",
        tally(report),
        bullets(items) if items else "",
        class_=f"banner {report.verdict}",
    )


def summary(report: Report, anchor: str) -> Markup:
    head = (
        tr("Check"),
        tr("Verdict"),
        tr("Demand"),
        tr("Capacity"),
        tr("Margin"),
        tr("Utilisation"),
    )
    rows = [
        (
            tag("a", check.title, href=f"#{anchor}-{check.id}"),
            coloured(check.verdict),
            amount(check.demand, check.unit),
            amount(check.capacity, check.unit),
            margin(check.utilisation),
            _bar(check),
        )
        for check in made_checks(report)
    ]
    key = tr(
        "Capacity includes the safety factor. Margin is the percentage of the capacity that is "
        "unused."
    )
    return joined([table(head, rows, "summary"), tag("p", key, class_="aside")])


def _bar(check: Check) -> Markup:
    if check.utilisation is None:
        return Markup()
    filled = tag("div", style=f"width:{100 * min(check.utilisation, 1):.1f}%")
    return tag("div", filled, class_=f"bar {check.verdict}")


def calculations(report: Report, anchor: str) -> Markup:
    blocks = [
        tag(
            "div",
            _heading(check),
            tag("p", check.message),
            tag("dl", *_working(check)),
            class_=f"check {check.verdict}",
            id=f"{anchor}-{check.id}",
        )
        for check in made_checks(report)
    ]
    if skipped := [(check.title, check.message) for check in skipped_checks(report)]:
        heading = tag("h3", tr("Checks that are not applicable or were not requested"))
        blocks.append(tag("div", heading, table((), skipped, "aside"), class_="whole"))
    units = tr("Numbers without a unit are in mm, N, N/mm², kg, s, rpm, N·m, kg·m² and N/µm.")
    return joined([tag("p", units, class_="aside"), *blocks])


def _heading(check: Check) -> Markup:
    notes = []
    if check.utilisation is not None:
        notes.append(tr("Margin: {margin}", margin=margin(check.utilisation)))
    if check.method:
        notes.append(tr("Method: {method}", method=check.method))
    aside = tag("span", " · ".join(notes), class_="aside")
    return tag("h3", check.title, ": ", coloured(check.verdict), " ", aside)


def _working(check: Check) -> Iterator[Markup]:
    for name, text in ((tr("Formula"), check.formula), (tr("Calculation"), check.worked)):
        if text:
            yield tag("dt", name)
            yield tag("dd", *(tag("div", *_raised(line)) for line in text.splitlines()))
    if symbols := explained_symbols(check):
        listed = (joined([tag("i", name), f"\xa0{text}; "]) for name, text in symbols.items())
        yield tag("dt", tr("Symbols"))
        yield tag("dd", Markup(joined(listed).removesuffix("; ")), class_="aside")


def _raised(line: str) -> Iterator[str]:
    """Sets what follows a ^ as a superscript."""
    for index, part in enumerate(re.split(r"\^(\([^()]*\)|\w+(?:[.,]\d+)?)", line)):
        yield tag("sup", part.strip("()")) if index % 2 else part


def values_tables(report: Report) -> Markup:
    groups = []
    for topic, heading in TOPICS.items():
        rows = [
            (tr(value.label), figure(report.values[value.id], value.unit))
            for value in VALUES.values()
            if value.topic == topic and value.id in report.values
        ]
        if rows:
            groups.append(tag("div", tag("h3", tr(heading)), table((), rows, "pairs values")))
    return tag("div", *groups, class_="groups")


def comparison_tables(reports: Mapping[str, Report], chosen: str) -> Markup:
    methods = [method_title(method) for method in reports]
    key = tr(
        "Each method follows its maker's catalogue. The verdict of this report uses the {method} "
        "method.",
        method=method_title(chosen),
    )
    tables = (
        table([head, *methods], map(_compared_cells, rows), "figures methods")
        for head, rows in (
            (tr("Margin"), verdict_rows(reports)),
            (tr("Value"), value_rows(reports)),
        )
        if rows
    )
    return joined([tag("p", key), *tables])


def _compared_cells(row: Row) -> list[str]:
    if not row.verdicts:
        return [row.title, *row.cells]
    return [row.title, *map(coloured, row.verdicts, row.cells)]
