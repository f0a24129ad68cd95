"""A report as read-only properties, for the property editor and for expressions."""

import math
from functools import cache
from typing import Any

from ...checks.result import Report
from ...checks.result_values import VALUES
from ...checks.run import governing
from ...i18n import tr
from ...parsing.schema import Kind, Spec
from .properties import Property, assign, ensure_plain, set_status
from .settings import SETTINGS

ERROR = "error"  # the verdict of a drive whose input is impossible
_GROUP = "Results"
_KINDS: dict[str, Kind] = {"mm": "length", "N": "force", "mm/s": "speed"}


@cache
def value_properties() -> dict[str, Property]:
    """By the value's id. A value that is also a setting, such as the stroke, is not repeated."""
    taken = {setting.name for setting in SETTINGS.values()}
    properties = {}
    for value_id, value in VALUES.items():
        name = value_id.title().replace("_", "")
        if name not in taken:
            kind = _KINDS.get(value.unit, "number")
            unit = f" [{value.unit}]" if value.unit and kind == "number" else ""
            properties[value_id] = Property(name, _GROUP, Spec(kind, tr(value.label) + unit))
    return properties


def ensure(obj: Any) -> None:
    for type_name, name, doc in (
        ("String", "Verdict", tr("pass, warn, fail, unknown, or error for impossible input.")),
        ("StringList", "Findings", tr("The checks that do not pass, each with its remedy.")),
        ("String", "GoverningCheck", tr("The check with the smallest margin.")),
        (
            "Float",
            "Utilisation",
            tr("The ratio of demand to capacity in that check. A value above 1 fails."),
        ),
        (
            "Angle",
            "Incline",
            tr("The angle at which the axis rises toward the far end, as it is placed."),
        ),
    ):
        ensure_plain(obj, type_name, name, "Check", doc, "ReadOnly", "Output")


def show(obj: Any, report: Report) -> None:
    findings = [
        f"{check.title}: {check.message}"
        for check in report.checks
        if check.verdict in ("fail", "unknown", "warn")
    ]
    tightest = governing(report)
    utilisation = tightest.utilisation if tightest else None
    assign(obj, "Verdict", report.verdict)
    assign(obj, "Findings", findings)
    assign(obj, "GoverningCheck", tightest.id if tightest else "")
    assign(obj, "Utilisation", math.nan if utilisation is None else utilisation)
    if obj.Incline.Value != report.installation.incline:
        obj.Incline = report.installation.incline
    _show_values(obj, report.values)


def show_error(obj: Any, message: str) -> None:
    """Withdraws the last results, which no longer belong to the properties beside them."""
    assign(obj, "Verdict", ERROR)
    assign(obj, "Findings", [message])
    assign(obj, "GoverningCheck", "")
    obj.Utilisation = math.nan
    _show_values(obj, {})


def failed_input(failed: Any) -> str:
    return tr(
        "It depends on {label}, which has an error: {error}",
        label=failed.Label,
        error=failed.getStatusString(),
    )


def _show_values(obj: Any, values: dict[str, float]) -> None:
    # A value that is no longer known becomes NaN: zero would pass for a result in a spreadsheet.
    present = set(obj.PropertiesList)
    for value_id, result in value_properties().items():
        is_known = value_id in values
        if result.name not in present:
            if not is_known:
                continue
            result.ensure(obj)
            obj.setPropertyStatus(result.name, ["ReadOnly", "Output"])
        if is_known or not math.isnan(result.read(obj)):
            result.write(obj, values.get(value_id, math.nan))
            set_status(obj, result.name, "Hidden", not is_known)
