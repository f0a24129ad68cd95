"""The figures by which a motor is chosen and a controller is set, for the report and the panel."""

from ..checks.finding import figure
from ..checks.result import Report
from ..checks.result_values import VALUES
from ..i18n import localised, tr

_REQUIRED = (
    "motor_rpm", "peak_torque", "rms_torque", "steady_torque", "steady_power", "load_inertia",
)  # fmt: skip
_CONTROLLER = (
    "steps_per_mm", "highest_speed", "highest_acceleration", "acceleration_at_highest_speed",
)  # fmt: skip

Rows = list[tuple[str, str]]


def required_of_motor(report: Report) -> Rows:
    """These are known before a motor is chosen. No safety factor is in them."""
    return _rows(report, _REQUIRED)


def controller_settings(report: Report) -> Rows:
    rows = _rows(report, _CONTROLLER)
    return rows + missing_drag(report) if "highest_speed" in report.values else rows


def missing_drag(report: Report) -> Rows:
    """On a light axis it is the largest part of the steady torque."""
    if report.installation.design.motor.drag_torque or "peak_torque" not in report.values:
        return []
    return [(tr("Bearing and seal drag"), tr("not included: allow for it"))]


def _rows(report: Report, names: tuple[str, ...]) -> Rows:
    known = (name for name in names if name in report.values)
    return [(tr(VALUES[name].label), _shown(name, report.values[name])) for name in known]


def _shown(name: str, value: float) -> str:
    if name == "steps_per_mm":  # four digits would put the axis out by up to 0.5 mm in a metre
        return localised(f"{value:.8g}")
    if name == "highest_speed":  # as most controllers take it
        return figure(value * 60, "mm/min")
    return figure(value, VALUES[name].unit)
