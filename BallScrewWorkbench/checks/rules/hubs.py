"""Whether the hub of a coupling or a pulley suits its shaft. The limits on length are our own."""

from dataclasses import dataclass

from ...catalog.coupling import BORE_TOLERANCE
from ...i18n import tr
from ..context import CheckContext
from ..finding import figure, severest, stated, warned
from ..mechanics.transmission import placed_train
from ..result import Check


@dataclass(frozen=True, kw_only=True)
class Hub:
    part: str  # its name
    role: str
    on_motor: bool
    bore: float | None = None  # as bought
    min_bore: float | None
    max_bore: float | None
    length: float | None
    clamped: float = 0.0  # the length that the shaft must fill in any case
    full: float = 0.0  # and below which the maker's torque is in doubt


def hub_fit(context: CheckContext, *hubs: Hub) -> Check:
    findings = [_fit(context, hub) for hub in hubs]
    worst = severest(findings)
    alike = [each for each in findings if each.verdict == worst.verdict]
    told = " ".join(each.message.removesuffix(each.remedy).strip() for each in alike)
    remedy = " ".join(dict.fromkeys(each.remedy for each in alike)).strip()
    return stated(worst.verdict, told, remedy, part=worst.part)


def _fit(context: CheckContext, hub: Hub) -> Check:
    train, motor = placed_train(context), context.design.motor_part
    if hub.on_motor:
        shaft, engagement = motor.shaft_diameter if motor else None, train.motor_engagement
    else:
        stub = train.plan.stub
        shaft, engagement = stub.diameter if stub else None, train.screw_engagement
    if not shaft:
        if hub.on_motor:
            message = tr("The motor's shaft is not known, so that bore is not checked.")
            remedy = tr("Give motor.model, or motor.frame and motor.shaft_diameter.")
        else:
            message = tr("The screw has no drive stub, so that bore is not checked.")
            remedy = tr("Compare it with the seat that you design.")
        return stated("warn", message, remedy, part=hub.role)
    name = tr("The motor shaft") if hub.on_motor else tr("The drive stub")
    check = _bore(hub, name, shaft) or _engagement(hub, name, shaft, engagement)
    if check.verdict == "pass" and not (hub.bore or hub.max_bore):
        message = tr("The bores that {part} comes with are not known.", part=hub.part)
        check = warned(check, message, tr("Ask its maker."))
    if hub.on_motor and motor:
        if {"shaft_diameter", "shaft_length"} & set(motor.estimated):
            message = tr("This is the usual shaft of the frame size, and others are sold.")
            remedy = tr("Give motor.shaft_diameter and motor.shaft_length.")
            if check.verdict == "fail":
                told = check.message.removesuffix(check.remedy)
                return stated("fail", told + message, f"{check.remedy} {remedy}", part=hub.role)
            return warned(check, message, remedy)
        context.uses(motor, "shaft_diameter")
    return check


def _bore(hub: Hub, name: str, shaft: float) -> Check | None:
    words = {"shaft": name, "diameter": figure(shaft, "mm"), "part": hub.part}
    if hub.bore and abs(hub.bore - shaft) > BORE_TOLERANCE:
        message = tr(
            "{shaft} has a diameter of {diameter}, but {part} is bored to {bore}.",
            bore=figure(hub.bore, "mm"), **words,
        )  # fmt: skip
        return stated("fail", message, tr("Use one with the right bore."), part=hub.role)
    if hub.max_bore and shaft > hub.max_bore + BORE_TOLERANCE:
        message = tr(
            "{shaft} has a diameter of {diameter}, but {part} takes at most {bore}.",
            bore=figure(hub.max_bore, "mm"), **words,
        )  # fmt: skip
        return stated("fail", message, tr("Use a larger size."), part=hub.role)
    if hub.min_bore and shaft < hub.min_bore - BORE_TOLERANCE:
        message = tr(
            "{shaft} has a diameter of {diameter}, but the smallest bore of {part} is {bore}.",
            bore=figure(hub.min_bore, "mm"), **words,
        )  # fmt: skip
        return stated("fail", message, tr("Use a smaller size."), part=hub.role)
    return None


def _engagement(hub: Hub, name: str, shaft: float, engagement: float | None) -> Check:
    """At least the shaft's diameter, unless the hub itself is shorter."""
    if engagement is None or not hub.length:
        message = tr("{shaft} fits, but how far it reaches into its hub is not known.", shaft=name)
        return stated("warn", message, tr("Compare the two drawings."), part=hub.role)
    inside = min(max(engagement, 0.0), hub.length)
    message = tr(
        "{shaft} of {diameter} fills {inside} of its {length} hub.",
        shaft=name, diameter=figure(shaft, "mm"), inside=figure(inside, "mm"),
        length=figure(hub.length, "mm"),
    )  # fmt: skip
    least = max(min(shaft, hub.length), hub.clamped)
    if inside < least - 1e-6:
        remedy = tr(
            "It must fill {least}: use a longer shaft, a shorter hub or a thinner mount.",
            least=figure(least, "mm"),
        )
        return stated("fail", message, remedy, part=hub.role)
    check = stated("pass", message, part=hub.role)
    if inside < hub.full - 1e-6:
        doubt = tr("The clamp may not hold its rated torque on so short a length.")
        return warned(check, doubt, tr("Use a shorter hub, or ask its maker."))
    return check
