"""One self-contained HTML file that prints on A4, for one drive or several."""

import os
from collections.abc import Iterator, Sequence

from ... import __version__
from ...checks.curves import duty_curves, speed_limit_curve, stiffness_curve
from ...checks.methods import METHODS
from ...checks.result import Report
from ...checks.run import compare_methods
from ...errors import InputError
from ...files import write_text
from ...i18n import tr
from ..wording import erratum_sentence, outline, tally
from .beam import beam_tables, mode_curve
from .checks import banner, calculations, coloured, comparison_tables, summary, values_tables
from .inputs import duty_table, parts_table, settings_tables
from .markup import Markup, bullets, joined, page, table, tag
from .motor import motor_section
from .phases import phases_table
from .plots import plot
from .sketch import sketch
from .style import STYLE


def render_html(
    reports: Sequence[Report], comparison: bool = True, unchecked: Sequence[tuple[str, str]] = ()
) -> str:
    """`comparison` adds each drive's results under all methods.

    `unchecked` has the name of each drive that has no report, and the cause.
    """
    if not (reports or unchecked):
        raise InputError(tr("There is no drive to report on."))
    anchors = [f"drive{number}" for number in range(1, len(reports) + 1)]
    several = len(reports) > 1 or bool(unchecked)
    title = tr("Ball screw drives") if several else reports[0].name
    articles = (
        tag("article", *_drive(report, anchor, comparison), id=anchor)
        for report, anchor in zip(reports, anchors, strict=True)
    )
    body = tag("body", _overview(title, reports, anchors, unchecked) if several else "", *articles)
    return page(title, STYLE, body)


def write_html(
    reports: Sequence[Report],
    path: str | os.PathLike[str],
    comparison: bool = True,
    unchecked: Sequence[tuple[str, str]] = (),
) -> None:
    write_text(path, render_html(reports, comparison, unchecked))


def _overview(
    title: str, reports: Sequence[Report], anchors: list[str], unchecked: Sequence[tuple[str, str]]
) -> Markup:
    broken = [
        (tag("b", name), coloured("fail", tr("Not checked")), cause) for name, cause in unchecked
    ]
    rows = [
        (
            tag("a", tag("b", report.name), href=f"#{anchor}"),
            coloured(report.verdict),
            joined([tally(report), tag("div", outline(report), class_="aside")]),
        )
        for report, anchor in zip(reports, anchors, strict=True)
    ]
    head = (tr("Drive"), tr("Verdict"), tr("Checks"))
    return tag("nav", tag("h1", title), table(head, [*broken, *rows], "drives"))


def _drive(report: Report, anchor: str, comparison: bool) -> Iterator[Markup]:
    installation, design = report.installation, report.installation.design
    made_by = tr("Calculation sheet, Ball Screw Workbench {version}", version=__version__)
    yield tag("header", tag("p", made_by, class_="aside"), tag("h1", report.name))
    yield tag("p", outline(report))
    yield banner(report)
    yield _section(tr("Summary"), summary(report, anchor))
    yield _section(tr("Arrangement"), sketch(installation))
    yield _section(tr("Parts"), parts_table(design))
    yield _section(tr("Inputs"), settings_tables(installation), duty_table(design))
    if report.assumptions:
        yield _section(tr("Assumptions and approximations"), bullets(report.assumptions))
    if report.errata:
        errata = bullets(map(erratum_sentence, report.errata))
        yield _section(tr("Catalogue errata"), errata)
    yield _section(tr("Phases of the duty"), phases_table(report))
    yield _section(tr("Motor"), motor_section(report), whole=True)
    yield _section(tr("Calculations"), calculations(report, anchor))
    yield _section(tr("Plots"), _plots(report))
    if METHODS[design.checks.method].beam_model:
        yield _section(tr("Beam model"), beam_tables(installation), whole=True)
    yield _section(tr("Calculated values"), values_tables(report))
    if comparison:
        compared = comparison_tables(compare_methods(installation), design.checks.method)
        yield _section(tr("Comparison of methods"), compared)
    reservation = tr(
        "This sheet is not issued by the makers. Check the maker's current drawing and data "
        "before ordering."
    )
    yield tag("footer", tag("p", reservation, class_="aside"))


def _section(heading: str, *content: Markup, whole: bool = False) -> Markup:
    """A `whole` section is printed on one page."""
    if not any(content):
        return Markup()
    return tag("section", tag("h2", heading), *content, class_="whole" if whole else "")


def _plots(report: Report) -> Markup:
    installation = report.installation
    curves = (
        *duty_curves(installation),
        speed_limit_curve(installation),
        stiffness_curve(installation),
        mode_curve(installation),
    )
    figures = [plot(curve) for curve in curves if curve]
    return tag("div", *figures, class_="plots") if figures else Markup()
