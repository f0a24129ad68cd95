"""Static load, life and speed of the support units' bearings."""

import math

import numpy as np

from ...catalog.support import Support
from ...design.installation import End
from ...design.pose import DRIVE_SUPPORT, NUT
from ...i18n import tr, translatable
from .. import defaults
from ..context import CheckContext, once
from ..declaration import Value, records, rule
from ..finding import at_least, at_most, compared, figure, severest, skipped, stated
from ..formula import equation
from ..mechanics.carriage import weight_across, weight_along
from ..mechanics.cycle import Duty
from ..mechanics.fatigue import rating_life, reliability_factor
from ..mechanics.load_path import is_fixed_fixed, locked_in_load, locked_in_remedy
from ..mechanics.ratings import own_bearing
from ..mechanics.transmission import (
    bearing_radial_load,
    contact_angle,
    dynamic_equivalent,
    static_equivalent,
)
from ..result import Check
from .placement import units
from .speed import speed_at_most


def life_exponent(unit: Support) -> float:
    return 10 / 3 if unit.rolling_elements == "rollers" else 3


def static_column(unit: Support) -> str:
    return "permitted_load" if unit.permitted_load else "static_rating"


def bearing_mean_load(unit: Support, loads: np.ndarray, duty: Duty) -> float:
    """Both directions alike, as if one bearing of the pair took them all."""
    exponent = life_exponent(unit)
    return float(loads**exponent @ duty.wear_shares()) ** (1 / exponent)


@once
def _loads(context: CheckContext) -> dict[str, tuple[Support, np.ndarray]]:
    """What each unit carries in each phase: axial on a fixed unit, radial on the other."""
    placed = context.installation
    loads = {}
    if context.nut_turns and (bearing := own_bearing(context.nut)):
        loads[NUT] = bearing, np.abs(context.duty.force)
    for role, end in units(placed).items():
        assert end.unit is not None
        if end.unit.body == "clamp":
            context.assume(
                tr("{unit} has no bearing, and its thread is not checked.", unit=end.unit.name)
            )
        elif end.condition == "fixed":
            loads[role] = end.unit, _axial_loads(context, end)
        # Half the shaft's weight is too small a load to ask for a missing rating.
        elif end.unit.dynamic_rating and end.unit.static_rating:
            radial = weight_across(context.shaft_mass, placed.incline) / 2
            loads[role] = end.unit, np.full(len(context.duty.time), radial)
        else:
            context.assume(
                tr("{unit} has no load ratings, so its bearing is not checked.", unit=end.unit.name)
            )
    return loads


@records(Value("support_load", translatable("Maximum axial load on a support"), "N", "life", 50))
def _axial_loads(context: CheckContext, end: End) -> np.ndarray:
    placed = context.installation
    if is_fixed_fixed(placed):
        context.assume(tr("With two fixed ends, each support is checked for the full axial load."))
    if end is placed.drive_end and end.unit and (radial := bearing_radial_load(context)):
        context.assume(
            tr(
                "The belt puts a radial load of {load} on {unit}. It counts as an equivalent axial "
                "load to ISO 76 and ISO 281, for a contact angle of {angle}.",
                load=figure(radial, "N"),
                unit=end.unit.name,
                angle=figure(contact_angle(end.unit), "°"),
            )
        )
    elif context.design.motor.belt_force and end is placed.drive_end:
        context.assume(
            tr(
                "A fixed support has axial load ratings only, so the belt pull on it is not "
                "checked."
            )
        )
    locked_in = locked_in_load(context)
    loads = (
        np.abs(context.duty.force + weight_along(context.shaft_mass, placed.incline)) + locked_in
    )
    context.record(support_load=loads.max())
    return loads


@rule(
    translatable("Support static load"), rests_on=(defaults.static_safety, defaults.ramp_for_load)
)
def support_static(context: CheckContext) -> Check:
    placed, safety = context.installation, context.criteria.static_safety
    if units(placed) and "fixed" not in (placed.drive_end.condition, placed.far_end.condition):
        return stated(
            "fail",
            tr("Neither support can carry an axial load."),
            tr("Use a fixed support at one end."),
        )
    findings = []
    for role, (unit, loads) in _loads(context).items():
        if role == DRIVE_SUPPORT and (radial := bearing_radial_load(context)):
            loads = static_equivalent(unit, loads, radial)
        rating, load = context.need(unit, static_column(unit)), float(loads.max())
        permitted = rating / safety
        findings.append(
            compared(
                load, permitted, "N",
                tr(
                    "The maximum load on {unit} is {load}; its permissible static load is "
                    "{permitted}.",
                    unit=unit.name,
                    load=figure(load, "N"),
                    permitted=figure(permitted, "N"),
                ),
                tr(
                    "Keep its load below {load}, or use a support with a static load rating of at "
                    "least {rating}.",
                    load=at_most(permitted, "N"),
                    rating=at_least(load * safety, "N"),
                ) + locked_in_remedy(context, load),
                working=[equation("Fp = C0 / fs", permitted, "N", C0=rating, fs=safety)],
                method="THK",
                part=role,
            )
        )  # fmt: skip
    return severest(findings) if findings else skipped(tr("No support unit carries a load."))


@rule(
    translatable("Support bearing life"),
    symbols={"p": translatable("life exponent")},
    rests_on=(defaults.required_life, defaults.no_rest, defaults.load_factor),
)
@records(Value("support_life_hours", translatable("Support bearing life"), "h", "life", 40))
def support_life(context: CheckContext) -> Check:
    turning = {
        role: each for role, each in _loads(context).items() if (role == NUT) == context.nut_turns
    }
    if context.nut_turns and not turning:
        context.assume(tr("The bearing in which the nut turns is not known, so it is not checked."))
        return skipped(tr("The shaft does not rotate, so its bearings do not fatigue."))
    if not turning:
        return skipped(tr("No support unit carries a load."))
    if not context.mean_rpm:
        return skipped(tr("The screw never turns."))
    required, reliability = (
        context.criteria.life_hours,
        reliability_factor(context.criteria.reliability),
    )
    findings = []
    for role, (unit, loads) in turning.items():
        rating, exponent = context.need(unit, "dynamic_rating"), life_exponent(unit)
        if role == DRIVE_SUPPORT and (radial := bearing_radial_load(context)):
            loads = dynamic_equivalent(unit, loads, radial)
        load = bearing_mean_load(unit, loads, context.duty)
        revolutions = rating_life(rating, context.load_factor * load, exponent)
        hours = float(reliability * revolutions / (60 * context.mean_rpm))
        if not math.isfinite(hours):
            continue
        step = equation(
            "Lh = a1 · (C / (fw · Pm))^p · 10⁶ / (60 · nm)", hours, "h",
            a1=reliability, C=rating, fw=context.load_factor, Pm=load, p=exponent,
            nm=context.mean_rpm,
        )  # fmt: skip
        findings.append(
            compared(
                required, hours, "h",
                tr(
                    "The bearing life of {unit} is {hours}; the required life is {required}.",
                    unit=unit.name,
                    hours=figure(hours, "h"),
                    required=figure(required, "h"),
                ),
                tr(
                    "Use a support with a dynamic load rating of at least {rating}.",
                    rating=at_least(rating * np.divide(required, hours) ** (1 / exponent), "N"),
                ) + locked_in_remedy(context, load),
                working=[step],
                method="ISO 281",
                part=role,
            )
        )  # fmt: skip
    if not findings:
        return stated("pass", tr("The bearings turn without load, so they do not fatigue."))
    context.assume(tr("The support bearing life does not include the bearings' own preload."))
    worst = severest(findings)
    context.record(support_life_hours=worst.capacity)
    return worst


@rule(translatable("Support bearing speed"), independent_of_cycle_rate=True)
def support_speed(context: CheckContext) -> Check:
    """n ≤ nmax in rpm, for each unit whose maker prints a speed limit."""
    if context.nut_turns:
        return skipped(tr("The shaft does not rotate, so its bearings have no speed."))
    findings = []
    for role, end in units(context.installation).items():
        if not (end.unit and end.unit.max_rpm):
            continue
        rpm, limit = context.max_rpm, context.need(end.unit, "max_rpm")
        findings.append(
            compared(
                rpm, limit, "rpm",
                tr(
                    "The maximum speed is {rpm}; the speed limit of {unit} is {limit}.",
                    rpm=figure(rpm, "rpm"),
                    unit=end.unit.name,
                    limit=figure(limit, "rpm"),
                ),
                tr(
                    "Stay below {speed}, or use a larger lead or a support with a higher speed "
                    "limit.",
                    speed=speed_at_most(context, limit),
                ),
                working=[equation("np = nmax", limit, "rpm", nmax=limit)],
                method=tr("The support's own limit"),
                part=role,
            )
        )  # fmt: skip
    return severest(findings) if findings else skipped(tr("No support has a stated speed limit."))
