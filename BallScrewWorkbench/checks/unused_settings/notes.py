"""The sentences that name unused settings. A reason explains a finding, and never makes one."""

from collections.abc import Iterator

from ...design.design import Design
from ...design.installation import Installation
from ...design.motor import BELT_KEYS, MOUNT_KEYS, SIZE_KEYS
from ...i18n import tr
from ..mechanics.carriage import weight_across, weight_along
from ..mechanics.load_path import is_fixed_fixed
from ..mechanics.motor_torque import envelope_of
from ..mechanics.stepper import lacks_for_estimate
from ..methods import METHODS
from .trials import Findings, Setting, has_flange_holes, unused_settings

_LISTED_MOVES = 3
_OF_MOVES = "motion.speed motion.ramp_time motion.acceleration motion.force motion.mass"
_OF_CYCLE = (
    "motion.ramp_time motion.acceleration motion.cycles_per_minute motion.friction "
    "motion.resistance motion.force motion.rest_mass"
)
_OF_LIFE = "checks.life_hours checks.load_factor checks.reliability"
_OF_LOADS = (
    f"{_OF_CYCLE} {_OF_LIFE} motion.mass motion.counterweight motion.moving_part "
    "checks.static_safety checks.allow_back_driving motor.inertia motor.ratio "
    "motor.gear_efficiency motor.coupling_inertia motor.drag_torque motor.belt_force"
)


def with_unused_settings(
    assumptions: tuple[str, ...], installation: Installation, findings: Findings
) -> tuple[str, ...]:
    """The assumptions, followed by one note for each reason why settings had no effect."""
    reasons = [
        (keys.split(), reason)
        for source in (_duty_reasons, _drive_reasons, _motor_reasons)
        for applies, keys, reason in source(installation)
        if applies
    ]
    groups: dict[str, list[str]] = {}
    for setting in unused_settings(installation, findings):
        if setting.rows:
            for reason, rows in _move_reasons(setting, installation.design).items():
                groups.setdefault(reason, []).extend(_move_names(setting.key, rows))
        else:
            reason = next((text for keys, text in reasons if setting.name in keys), "")
            groups.setdefault(reason, []).append(setting.name)
    notes = (
        f"{tr('{settings} had no effect on the results.', settings=', '.join(names))} {reason}"
        for reason, names in groups.items()
    )
    return (*assumptions, *map(str.strip, notes))


# Whether it applies, the settings that it explains, and the sentence. The first that fits is used.
_Reasons = Iterator[tuple[object, str, str]]


def _duty_reasons(installation: Installation) -> _Reasons:
    design, incline = installation.design, installation.incline
    motion = design.motion
    yield (
        not design.loads,
        "motion.spectrum_weight",
        tr("The duty is not a load spectrum or trace."),
    )
    yield not design.has_duty, _OF_LOADS, tr("No speed, moves or load spectrum are given.")
    yield design.loads, _OF_CYCLE, tr("The load spectrum or trace gives the forces and speeds.")
    yield (
        design.loads,
        "motor.inertia motor.coupling_inertia",
        tr("A load spectrum or trace has no accelerations."),
    )
    yield motion.acceleration, "motion.ramp_time", _acceleration_reason()
    yield (
        not weight_along(1, incline),
        "motion.counterweight motion.moving_part motion.spectrum_weight motion.rest_mass"
        + " motion.mass" * bool(design.loads),
        tr("The axis is level, so the screw carries no weight."),
    )
    yield (
        not weight_across(1, incline),
        "motion.friction",
        tr("The axis is vertical, so no weight rests on the guide."),
    )
    yield (
        not motion.cycles_per_minute,
        "motion.rest_mass",
        tr("Without motion.cycles_per_minute, there is no rest between cycles."),
    )
    moving = [move for move in design.moves if move.distance]
    for name in _OF_MOVES.split():
        key = name.removeprefix("motion.")
        own = ("ramp_time", "acceleration") if key in ("ramp_time", "acceleration") else (key,)
        replaced = all(any(getattr(move, each) is not None for each in own) for move in moving)
        yield moving and replaced, name, tr("Every move has a value of its own.")


def _drive_reasons(installation: Installation) -> _Reasons:
    design = installation.design
    nut, criteria = design.chosen_nut, design.checks
    yield (
        nut.is_trapezoidal,
        f"{_OF_LIFE} checks.static_safety screw.ball_diameter screw.preload",
        tr("A trapezoidal lead screw has no balls and no load ratings."),
    )
    yield (
        not (design.screw.overall_length and installation.drive_end.unit),
        "screw.ends",
        tr("Standard ends apply only to a trade screw with an overall length and support units."),
    )
    yield (
        nut.is_trapezoidal,
        "screw.accuracy",
        tr("The accuracy classes apply to ball screws."),
    )
    yield (
        not has_flange_holes(design),
        "screw.hole_count screw.hole_angle screw.hole_angles",
        tr("No flange holes are known for this nut."),
    )
    yield not design.screw.hole_count, "screw.hole_angle", _needs("screw.hole_count")
    for name, unit in (("drive", design.drive_unit), ("far", design.far_unit)):
        yield (
            not (unit and unit.body == "flange"),
            f"supports.{name}_mounting",
            tr("Only a flange unit can be mounted in two ways."),
        )
    yield (
        not design.drive_unit,
        "screw.drive_stub motor.belt_force",
        tr("An ideal end has no drive stub."),
    )
    yield (
        not is_fixed_fixed(installation),
        "checks.pretension",
        tr("The shaft is free to expand at one end."),
    )
    yield (
        METHODS[criteria.method].buckles_over_span,
        "checks.nut_support",
        tr("This method calculates buckling from bearing to bearing."),
    )
    yield not criteria.work_offset, "checks.guide_tilt", _needs("checks.work_offset")
    yield not criteria.guide_tilt, "checks.work_offset", _needs("checks.guide_tilt")
    yield (
        nut.stiffness is None,
        "checks.housing_stiffness",
        tr("The stiffness of the nut is not known."),
    )


def _motor_reasons(installation: Installation) -> _Reasons:
    design, motor = installation.design, installation.design.chosen_motor
    for part, keys, needed in (
        (design.motor_part, SIZE_KEYS, "motor.frame"),
        (design.pulleys, (*BELT_KEYS, "belt_rating"), "motor.screw_pulley"),
        (design.made_mount, MOUNT_KEYS, "motor.mount"),
        (design.coupling, ("coupling_stiffness",), "motor.coupling"),
    ):
        yield not part, " ".join(f"motor.{key}" for key in keys), _needs(needed)
    yield not design.coupling, "checks.min_torsional_frequency", _needs("motor.coupling")
    yield not motor.inertia, "motor.coupling_stiffness", _needs("motor.inertia")
    yield design.pulleys, "motor.ratio", tr("The pulleys set the ratio.")
    envelope = envelope_of(motor)
    winding = "motor.supply_voltage motor.current motor.rated_current motor.resistance"
    winding += " motor.inductance"
    yield envelope and envelope.curve, winding, tr("The torque curve replaces the estimate.")
    lacking = ", ".join(lacks_for_estimate(motor))
    yield lacking, winding, tr("For an estimate, give {keys}.", keys=lacking)
    yield not motor.is_stepper, "motor.microsteps", _needs("motor.step_angle")
    yield motor.brake_torque, "checks.allow_back_driving", tr("The motor has a brake.")
    yield not envelope, "motor.torque_safety", _needs("motor.peak_torque")
    yield (
        motor.is_stepper,
        "motor.encoder_counts",
        tr("With motor.step_angle, the steps decide the resolution."),
    )
    yield (
        not weight_along(1, installation.incline),
        "motor.brake_torque checks.allow_back_driving",
        tr("The axis is level, so the screw carries no weight."),
    )


def _needs(name: str) -> str:
    return tr("It applies only together with {setting}.", setting=name)


def _acceleration_reason() -> str:
    return tr("The acceleration replaces the ramp time.")


def _move_reasons(setting: Setting, design: Design) -> dict[str, list[int]]:
    rows: dict[str, list[int]] = {}
    for row in setting.rows:
        move, reason = design.moves[row], ""
        if not move.distance:
            reason = tr("A move with a distance of 0 stands still.")
        elif setting.key == "ramp_time" and move.acceleration:
            reason = _acceleration_reason()
        elif setting.key == "speed":
            reason = tr("The move is too short to reach its speed.")
        rows.setdefault(reason, []).append(row)
    return rows


def _move_names(key: str, rows: list[int]) -> list[str]:
    if len(rows) > _LISTED_MOVES:
        return [tr("{setting} in {count} moves", setting=f"move.{key}", count=len(rows))]
    return [f"move[{row + 1}].{key}" for row in rows]
