"""Whether the coupling fits both shafts, carries the torque and takes the misalignment."""

from dataclasses import replace

from ...catalog.coupling import Coupling
from ...design.pose import COUPLING, MOTOR
from ...i18n import tr, translatable
from ..context import CheckContext
from ..declaration import Value, records, rule
from ..finding import (
    MissingData,
    at_least,
    compared,
    figure,
    skipped,
    stated,
    unasked,
    warned,
    with_limit,
    with_requirement,
)
from ..formula import equation
from ..mechanics.torque import torques
from ..mechanics.transmission import (
    blocked_torque,
    coupled_frequency,
    coupled_inertias,
    input_torque,
    placed_train,
)
from ..result import Check
from .hubs import Hub, hub_fit

FULL_HUB = 0.8  # of its length: our own limit for what counts as filled


def _coupling(context: CheckContext) -> Coupling:
    assert context.design.coupling is not None
    return context.design.coupling


@rule(translatable("Coupling fit"), part=COUPLING, only_with="coupling", has_margin=False)
def coupling_fit(context: CheckContext) -> Check:
    coupling = _coupling(context)
    for column in ("max_bore", "hub_length"):
        context.uses(coupling, column)
    hub = Hub(
        part=coupling.designation, role=COUPLING, on_motor=True, bore=coupling.motor_bore,
        min_bore=coupling.min_bore, max_bore=coupling.max_bore, length=coupling.hub_length,
        full=FULL_HUB * (coupling.hub_length or 0.0),
    )  # fmt: skip
    return hub_fit(context, hub, replace(hub, on_motor=False, bore=coupling.screw_bore))


@rule(
    translatable("Coupling torque"),
    part=COUPLING,
    only_with="coupling",
    warns_about_design=True,
)
@records(
    Value("coupling_torque", translatable("Peak torque in the coupling"), "N·m", "motor", 200),
    Value(
        "transmission_inertia",
        translatable("Inertia of coupling or pulleys"),
        "kg·m²",
        "motor",
        205,
    ),
)
def coupling_torque(context: CheckContext) -> Check:
    """The duty's peak against the rated torque, and a blocked motor's against the maximum."""
    coupling, motor = _coupling(context), context.design.chosen_motor
    _note_inertia(context, coupling)
    torque, rated = input_torque(context), context.need(coupling, "rated_torque")
    context.record(coupling_torque=torque, transmission_inertia=motor.coupling_inertia or None)
    if coupling.note:
        context.assume(f"{coupling.name}: {coupling.note}")
    message = tr("The peak torque in the coupling is {torque}.", torque=figure(torque, "N·m"))
    check = compared(
        torque, rated, "N·m", with_limit(message, rated, "N·m"),
        tr("Use a coupling that is rated for at least {torque}.", torque=at_least(torque, "N·m")),
    )  # fmt: skip
    blocked, most = blocked_torque(motor), coupling.peak_torque or rated
    if blocked <= most:
        return check
    return warned(
        check,
        tr("If the axis is blocked, the motor can give {torque}.", torque=figure(blocked, "N·m")),
        tr(
            "Use a coupling that takes that, or limit the motor's torque to {torque}.",
            torque=figure(most / motor.ratio, "N·m"),
        ),
    )


def _note_inertia(context: CheckContext, coupling: Coupling) -> None:
    inertia = context.design.chosen_motor.coupling_inertia
    if context.design.motor.coupling_inertia:
        return
    if coupling.inertia:
        context.uses(coupling, "inertia")
    elif inertia:
        context.assume(
            tr(
                "The coupling's inertia is not given, so it is estimated as that of a solid "
                "cylinder, {inertia}.",
                inertia=figure(inertia, "kg·m²"),
            )
        )
    else:
        context.assume(
            tr("The coupling's inertia is not known, so the torque does not include it.")
        )


@rule(
    translatable("Coupling misalignment"),
    part=MOTOR,
    only_with="coupling",
    has_margin=False,
    symbols={
        "U": translatable("share of the permissible misalignment"),
        "e": translatable("radial offset of the shafts"),
        "ep": translatable("permissible radial offset"),
        "β": translatable("angle between the shafts"),
        "βp": translatable("permissible angle"),
    },
)
def coupling_misalignment(context: CheckContext) -> Check:
    """U = e / ep + β / βp, since each limit holds only while the other misalignment is zero."""
    coupling, train = _coupling(context), placed_train(context)
    if train.plan.undrawn or not context.design.motor_part:
        return skipped(tr("No motor is placed."))
    if not (train.offset or train.tilt):
        return stated("pass", tr("The motor is aligned with the screw."))
    radial = context.need(coupling, "radial_misalignment")
    angular = context.need(coupling, "angular_misalignment")
    share = train.offset / radial + train.tilt / angular
    return compared(
        share, 1, "",
        tr(
            "The motor's shaft is {offset} off the screw's axis, at an angle of {tilt}. The "
            "coupling allows {max_offset} or {max_tilt}, or a share of each.",
            offset=figure(train.offset, "mm"), tilt=figure(train.tilt, "°"),
            max_offset=figure(radial, "mm"), max_tilt=figure(angular, "°"),
        ),
        tr("Align it with the shaft axis."),
        working=[
            equation(
                "U = e / ep + β / βp", share, e=train.offset, ep=radial, β=train.tilt, βp=angular
            )
        ],
    )  # fmt: skip


@rule(
    translatable("Torsional frequency"),
    part=COUPLING,
    only_with="coupling",
    asked_by="checks.min_torsional_frequency",
    symbols={
        "f": translatable("torsional natural frequency"),
        "CT": translatable("torsional stiffness of the coupling"),
        "J1": translatable("inertia on the motor's side of the coupling"),
        "J2": translatable("inertia on the screw's side of the coupling"),
    },
)
@records(Value("torsional_frequency", translatable("Torsional frequency"), "Hz", "stiffness", 200))
def torsional_frequency(context: CheckContext) -> Check:
    motor, least = context.design.chosen_motor, context.criteria.min_torsional_frequency
    if not (motor.coupling_stiffness and motor.inertia):
        lacking = "motor.inertia" if motor.coupling_stiffness else "motor.coupling_stiffness"
        raise MissingData(tr("The torsional frequency needs {key}.", key=lacking))
    if not context.design.motor.coupling_stiffness:
        context.uses(_coupling(context), "torsional_stiffness")
    torques(context)
    first, second = coupled_inertias(motor, context.values["load_inertia"])
    frequency = float(coupled_frequency(motor, context.values["load_inertia"]))
    context.record(torsional_frequency=frequency)
    message = tr(
        "The motor on its coupling has a torsional frequency of {frequency}. The twist of the "
        "screw is not included, and lowers it.",
        frequency=figure(frequency, "Hz"),
    )
    if least is None:
        return unasked(message)
    return compared(
        least, frequency, "Hz", with_requirement(message, least, "Hz"),
        tr(
            "Use a coupling with a stiffness of at least {stiffness}.",
            stiffness=at_least(motor.coupling_stiffness * (least / frequency) ** 2, "N·m/rad"),
        ),
        working=[
            equation(
                "f = √(CT · (1 / J1 + 1 / J2)) / (2π)", frequency, "Hz",
                CT=motor.coupling_stiffness, J1=first, J2=second,
            )
        ],
    )  # fmt: skip
