"""What the maker allows and asks for: length, temperature and lubricant."""

import math
from functools import cache
from typing import Any

from ...catalog.nut import Nut
from ...catalog.options import max_length as longest_shaft
from ...catalog.tables import table
from ...design.design import Design
from ...design.pose import NUT, SHAFT
from ...i18n import tr, translatable
from ..context import CheckContext, area
from ..declaration import Value, records, rule
from ..finding import at_most, compared, figure, skipped, stated
from ..formula import within
from ..mechanics.oil import needed_viscosity, oil_grade
from ..methods import class_grade
from ..result import Check

_ROOM_TEMPERATURES = (5.0, 50.0)  # °C: our choice of what needs no maker's limit
_FINEST_ROLLED_GRADE = 5
_FINEST_GRADES = {"Thomson": 1}
_BALLS_FILL = 2 / 3  # of the channel that they run in: a sphere in its cylinder


@cache
def service_figures(maker: str) -> dict[str, float]:
    if maker not in ("THK", "Thomson"):
        return {}
    rows = table(f"{maker.lower()}/tables/lubrication")
    return {row["quantity"]: float(row["value"]) for row in rows}


def lacks_class(nut: Nut, accuracy: str) -> bool:
    """Whether the maker's tables, or the way that the thread is made, speak against the class."""
    has_table = nut.maker in ("THK", "HIWIN") and longest_shaft(nut, "C10")
    if has_table and not longest_shaft(nut, accuracy):
        return True
    finest = _FINEST_ROLLED_GRADE if nut.kind == "rolled" else _FINEST_GRADES.get(nut.maker, 0)
    return class_grade(accuracy) < finest


@rule(translatable("Accuracy class"), part=SHAFT, independent_of_supports=True)
def accuracy_class(context: CheckContext) -> Check:
    accuracy = context.design.screw.accuracy
    if not lacks_class(context.nut, accuracy):
        return skipped(
            tr("No restriction on class {accuracy} is known for this screw.", accuracy=accuracy),
        )
    message = tr(
        "{nut} is not listed in class {accuracy}, which the lead error assumes.",
        nut=context.nut.name,
        accuracy=accuracy,
    )
    if context.nut.kind == "rolled":
        return stated("warn", message, tr("Use a ground screw or a coarser class."))
    return stated("warn", message, tr("Choose a coarser class, or ask the maker."))


@rule(
    translatable("Shaft length"),
    part=SHAFT,
    symbols={"L": translatable("overall length")},
    has_margin=False,
)
def max_length(context: CheckContext) -> Check:
    accuracy, length = context.design.screw.accuracy, context.installation.overall_length
    longest = longest_shaft(context.nut, accuracy)
    if longest is None:
        return skipped(
            tr("The maker states no maximum shaft length in class {accuracy}.", accuracy=accuracy)
        )
    remedy = tr("Use a larger screw diameter, or ask the maker.")
    if (stroke := context.installation.stroke - (length - longest)) > 0:
        remedy = tr(
            "Shorten the stroke to {stroke}, use a larger screw diameter, or ask the maker.",
            stroke=at_most(stroke, "mm"),
        )
    return compared(
        length, longest, "mm",
        tr(
            "The shaft is {length} long; in class {accuracy} the maker offers up to {longest}.",
            length=figure(length, "mm"),
            accuracy=accuracy,
            longest=figure(longest, "mm"),
        ),
        remedy,
        working=[within("mm", L=length, Lmax=longest)],
        method=context.nut.maker,
    )  # fmt: skip


def _temperature_finding(nut: Nut, design: Design) -> Check:
    cold = design.checks.temperature
    warm = cold + design.checks.temperature_rise
    figures = service_figures(nut.maker)
    prefix = "lubricator_" if design.screw.lubricator and nut.maker == "THK" else ""
    least, most = figures.get(f"{prefix}min_temperature"), figures.get(f"{prefix}max_temperature")
    message = tr("The operating temperature is {temperature}.", temperature=figure(warm, "°C"))
    if warm > cold:
        message = tr(
            "The temperature rises from {cold} to {warm}.",
            cold=figure(cold, "°C"),
            warm=figure(warm, "°C"),
        )
    # Temperatures have no meaningful ratio, so the finding has no utilisation.
    details: dict[str, Any] = {"unit": "°C", "method": nut.maker}
    if most is not None and warm > most:
        remedy = tr("Keep it below {limit}, or ask the maker.", limit=figure(most, "°C"))
        return stated("fail", message, remedy, demand=warm, capacity=most, **details)
    if least is not None and cold < least:
        remedy = tr("Keep it above {limit}, or ask the maker.", limit=figure(least, "°C"))
        return stated("fail", message, remedy, demand=cold, capacity=least, **details)
    too_cold = least is None and cold < _ROOM_TEMPERATURES[0]
    if too_cold or (most is None and warm > _ROOM_TEMPERATURES[1]):
        return stated(
            "unknown",
            message,
            tr("The catalogue gives no limit that covers this temperature. Ask the maker."),
        )
    if most is None:
        return skipped(tr("The drive runs at room temperature."))
    message += " " + tr("The maker allows up to {limit}.", limit=figure(most, "°C"))
    return stated("pass", message, demand=warm, capacity=most, **details)


@rule(translatable("Temperature"), part=NUT, independent_of_supports=True)
def temperature(context: CheckContext) -> Check:
    return _temperature_finding(context.nut, context.design)


def temperature_holds(nut: Nut, design: Design) -> bool:
    return _temperature_finding(nut, design).verdict in ("pass", "skipped")


@records(
    Value("grease_fill", translatable("Estimated grease fill"), "cm³", "service", 20),
    Value("grease_interval", translatable("Regreasing interval"), "h", "service", 30),
    Value("oil_flow", translatable("Oil flow, instead of grease"), "cm³/h", "service", 40),
    Value(
        "fluid_grease_flow",
        translatable("Fluid grease flow, instead of grease"),
        "cm³/h",
        "service",
        50,
    ),
    Value("oil_viscosity", translatable("Estimated oil viscosity in use"), "mm²/s", "service", 60),
    Value("oil_grade", translatable("Estimated oil grade, ISO VG"), "", "service", 70),
)
def record_lubrication(context: CheckContext) -> None:
    nut, thomson = context.nut, service_figures("Thomson")
    if nut.is_trapezoidal:
        return
    if nut.turns:
        oil = thomson["max_oil_per_turn"] * nut.turns
        context.record(oil_flow=oil, fluid_grease_flow=oil * thomson["fluid_grease_share"])
    ball = context.design.screw.ball_diameter or nut.ball_diameter
    if not ball and nut.pitch_diameter and nut.root_diameter:
        ball = nut.pitch_diameter - nut.root_diameter
    if ball and nut.length and nut.turns:
        turn = area(ball) * math.hypot(math.pi * nut.nominal_diameter, nut.lead) / 1e3
        grooves = max(nut.length / nut.lead * (nut.starts or 1), nut.turns)
        context.record(
            grease_fill=thomson["grease_fill"] * turn * (grooves - _BALLS_FILL * nut.turns)
        )
    if context.known_duty and context.mean_rpm and not context.design.screw.lubricator:
        # The film forms while the screw turns, so rests do not lower the mean.
        viscosity = needed_viscosity(
            nut.nominal_diameter, context.mean_rpm / context.duty.running_share
        )
        warm = context.criteria.temperature + context.criteria.temperature_rise
        context.record(oil_viscosity=viscosity, oil_grade=oil_grade(viscosity, warm))
        km_per_hour = context.mean_rpm * 60 * nut.lead / 1e6
        by_travel = service_figures("THK")["grease_travel"] / km_per_hour
        context.record(grease_interval=min(by_travel, thomson["grease_hours"]))
