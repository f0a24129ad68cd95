"""Whether a timing belt drive fits its shafts, runs true and carries the torque."""

import math

from ...catalog.pulley import Pulley
from ...design.layout.train.belt import face_width, pulley_length, span_angle
from ...design.pose import BELT, MOTOR, MOTOR_PULLEY, SCREW_PULLEY
from ...i18n import tr, translatable
from ..context import CheckContext
from ..declaration import Value, records, rule
from ..finding import (
    at_least,
    at_most,
    compared,
    figure,
    skipped,
    stated,
    unasked,
    warned,
    with_limit,
)
from ..formula import equation
from ..mechanics.carriage import weight_along
from ..mechanics.transmission import (
    belt_pull,
    effective_tension,
    input_torque,
    least_pull,
    placed_train,
)
from ..result import Check
from .hubs import Hub, hub_fit

# Our own limits.
_LARGEST_BORE = 0.7  # of the hub's diameter, which leaves a wall for the set screw
_TEETH_IN_MESH = 6
_OFFSET, _TILT, _DISTANCE = 0.5, 0.25, 0.5  # mm, degrees and mm


def _pulleys(context: CheckContext) -> tuple[Pulley, Pulley]:
    assert context.design.pulleys is not None
    return context.design.pulleys


def _hub(context: CheckContext, pulley: Pulley, role: str) -> Hub:
    largest = pulley.max_bore
    if not largest and pulley.hub_diameter:
        largest = round(_LARGEST_BORE * pulley.hub_diameter, 1)
        context.assume(tr("A pulley is taken to allow a bore of up to 70 % of its hub's diameter."))
    return Hub(
        part=pulley.designation, role=role, on_motor=role == MOTOR_PULLEY,
        min_bore=pulley.min_bore, max_bore=largest, length=pulley.length,
        clamped=pulley_length(pulley) - face_width(pulley),
    )  # fmt: skip


@rule(translatable("Pulley fit"), only_with="pulleys", has_margin=False)
def pulley_fit(context: CheckContext) -> Check:
    first, second = _pulleys(context)
    return hub_fit(context, _hub(context, first, MOTOR_PULLEY), _hub(context, second, SCREW_PULLEY))


@rule(
    translatable("Belt geometry"),
    part=BELT,
    only_with="pulleys",
    has_margin=False,
    warns_about_design=True,
)
@records(
    Value("belt_ratio", translatable("Belt ratio"), "", "motor", 210),
    Value("belt_pitch_length", translatable("Pitch length of the belt"), "mm", "motor", 212),
    Value("pulley_distance", translatable("Centre distance of the pulleys"), "mm", "motor", 214),
    Value("teeth_in_mesh", translatable("Teeth in mesh"), "", "motor", 216),
)
def belt_geometry(context: CheckContext) -> Check:
    """The teeth in mesh are those within the wrap of the smaller pulley, 180° − 2φ."""
    pulleys, train = _pulleys(context), placed_train(context)
    belt = train.plan.belt
    assert belt is not None and train.centre_distance is not None
    wrap = math.pi - 2 * span_angle(*pulleys, belt.centre_distance)
    in_mesh = math.floor(min(pulley.teeth for pulley in pulleys) * wrap / math.tau + 1e-9)
    context.record(
        belt_ratio=context.design.chosen_motor.ratio,
        belt_pitch_length=belt.length,
        pulley_distance=belt.centre_distance,
        teeth_in_mesh=in_mesh,
    )
    needed = figure(belt.centre_distance, "mm")
    message = tr(
        "The belt of {length} needs a centre distance of {distance}, and has {teeth} teeth in "
        "mesh.",
        length=figure(belt.length, "mm"), distance=needed, teeth=in_mesh,
    )  # fmt: skip
    if abs(train.centre_distance - belt.centre_distance) > _DISTANCE:
        placed = tr("As placed, it is {distance}.", distance=figure(train.centre_distance, "mm"))
        remedy = tr("Move the motor, or choose another belt.")
        return stated("fail", f"{message} {placed}", remedy, part=MOTOR)
    if train.offset > _OFFSET or train.tilt > _TILT:
        placed = tr(
            "The pulleys are {offset} out of line, at an angle of {tilt}; {max_offset} and "
            "{max_tilt} are allowed.",
            offset=figure(train.offset, "mm"), tilt=figure(train.tilt, "°"),
            max_offset=figure(_OFFSET, "mm"), max_tilt=figure(_TILT, "°"),
        )  # fmt: skip
        return stated("fail", placed, tr("Line the pulleys up."), part=MOTOR_PULLEY)
    check = stated("pass", message)
    if in_mesh < _TEETH_IN_MESH:
        doubt = tr("With fewer than six, the belt carries less than its rating.")
        return warned(check, doubt, tr("Enlarge the smaller pulley, or use a longer belt."))
    if not any(pulley.flange_diameter for pulley in pulleys):
        doubt = tr("Neither pulley has flanges, so the belt may run off.")
        return warned(check, doubt, tr("Use at least one flanged pulley."))
    return check


@rule(
    translatable("Belt load"),
    part=BELT,
    only_with="pulleys",
    symbols={
        "Fu": translatable("effective tension of the belt"),
        "dp": translatable("pitch diameter of the screw's pulley"),
    },
)
@records(Value("belt_tension", translatable("Effective belt tension"), "N", "motor", 220))
def belt_load(context: CheckContext) -> Check:
    """The effective tension against the belt's rating, and against a given belt pull."""
    design, diameter = context.design, _pulleys(context)[1].pitch_diameter
    torque, rating = input_torque(context), design.motor.belt_rating
    tension = effective_tension(context)
    context.record(belt_tension=tension, transmission_inertia=design.chosen_motor.coupling_inertia)
    belt_pull(context)
    if not (design.motor.coupling_inertia or all(each.inertia for each in _pulleys(context))):
        context.assume(tr("The pulleys' inertia is estimated from their sizes and masses."))
    if design.motor.gear_efficiency == 1:
        context.assume(tr("The belt's efficiency is taken to be 95 %."))
    message = tr("The effective tension in the belt is {force}.", force=figure(tension, "N"))
    if weight_along(1, context.installation.incline):
        context.assume(
            tr(
                "The motor and its brake hold the load through the belt. If the belt breaks, a "
                "screw that back-drives lets the load fall: put the brake on the screw, or fit a "
                "safety catch."
            )
        )
    if 0 < design.motor.belt_force < (least := least_pull(context)):
        slack = tr("With the given belt pull, the belt goes slack and may jump teeth.")
        remedy = tr("Tension it to a pull of at least {force}.", force=at_least(least, "N"))
        return stated("fail", f"{message} {slack}", remedy)
    if rating is None:
        context.assume(
            tr(
                "The belt's strength is not checked. Take its permissible effective tension from "
                "its maker's table, and give it as motor.belt_rating."
            )
        )
        return unasked(message)
    return compared(
        tension, rating, "N", with_limit(message, rating, "N"),
        tr("Use larger pulleys, or a belt rated for {force}.", force=at_least(tension, "N")),
        working=[equation("Fu = 2000 · T / dp", tension, "N", T=torque, dp=diameter)],
    )  # fmt: skip


@rule(translatable("Motor shaft load"), part=MOTOR, only_with="pulleys")
def motor_shaft_load(context: CheckContext) -> Check:
    motor, pull = context.design.motor_part, belt_pull(context)
    message = tr("The belt pulls on the motor's shaft with {force}.", force=figure(pull, "N"))
    if not (motor and motor.radial_load):
        unknown = tr("The motor's permissible radial load is not known: compare its data sheet.")
        context.assume(f"{message} {unknown}")
        return skipped(f"{message} {unknown}")
    limit = context.need(motor, "radial_load")
    return compared(
        pull, limit, "N", with_limit(message, limit, "N"),
        tr(
            "Use larger pulleys, or limit the motor's torque and tension the belt to a pull of "
            "{force}.",
            force=at_most(limit, "N"),
        ),
    )  # fmt: skip
