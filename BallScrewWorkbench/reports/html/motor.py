"""The report's section on the motor: what it must give, and what the controller may be set to."""

from ...checks.motor_curve import torque_speed_curve
from ...checks.result import Report
from ...i18n import tr
from ..motor_figures import controller_settings, required_of_motor
from .markup import Markup, table, tag
from .plots import plot


def motor_section(report: Report) -> Markup:
    curve = torque_speed_curve(report.installation)
    if curve is None:
        return Markup()
    groups = (
        (tr("Required of the motor"), required_of_motor(report)),
        (tr("For the controller"), controller_settings(report)),
    )
    tables = (
        tag("div", tag("h3", title), table((), rows, "pairs")) for title, rows in groups if rows
    )
    return tag("div", tag("div", *tables), plot(curve), class_="plots")
