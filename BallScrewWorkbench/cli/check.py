"""ballscrew check"""

from argparse import Namespace
from typing import Any

from ..checks.result import Report, worst
from ..checks.run import compare_methods, run_checks, with_method
from ..checks.unchecked import separate
from ..design.installation import Installation
from ..design.layout.installing import install
from ..reports.text import render_comparison, render_text
from .inputs import is_document, read_design, read_document
from .output import print_json, print_results, require_ending, status_of, with_unchecked


def check(options: Namespace) -> int:
    require_ending("--report", options.report, ".html", ".htm")
    found = (
        read_document(options, "measure")
        if is_document(options)
        else [install(read_design(options))]
    )
    installations: list[Installation]
    installations, unchecked = separate(found)
    if options.method:
        installations = [with_method(each, options.method) for each in installations]
    reports = [run_checks(installation) for installation in installations]
    if options.report:
        from ..reports.html.page import write_html

        write_html(reports, options.report, unchecked=unchecked)
    if options.json:
        drives = [_as_json(report, options.compare) for report in reports]
        print_json(
            with_unchecked(_together(drives), unchecked) if is_document(options) else drives[0]
        )
    else:
        print_results([_as_text(report, options.compare) for report in reports], unchecked)
    return status_of(worst([report.verdict for report in reports]), unchecked)


def _as_text(report: Report, compare: bool) -> str:
    parts = [render_text(report)]
    if compare:
        parts.append(render_comparison(compare_methods(report.installation)))
    return "\n\n".join(part.rstrip("\n") for part in parts)


def _as_json(report: Report, compare: bool) -> dict[str, Any]:
    data = report.to_dict()
    if compare:
        by_method = compare_methods(report.installation)
        data["methods"] = {method: other.to_dict() for method, other in by_method.items()}
    return data


def _together(drives: list[dict[str, Any]]) -> dict[str, Any]:
    """A document's result reads like one drive's, and lists each drive besides."""
    if len(drives) == 1:
        return drives[0] | {"drives": drives}
    return {
        "verdict": worst([drive["verdict"] for drive in drives]),
        "checks": [row | {"drive": drive["name"]} for drive in drives for row in drive["checks"]],
        "values": {},
        "drives": drives,
    }
