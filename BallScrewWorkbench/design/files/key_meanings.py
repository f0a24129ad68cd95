"""What designers mean by a key that the design file does not have."""

from ...i18n import tr
from ...parsing.did_you_mean import by_word, did_you_mean, misspelt
from ...parsing.fields import plain_key, unit_advice, without_unit
from ...parsing.schema import specs
from ..design import TABLES
from ..duty import Load, Move
from ..motor import SIZE_KEYS

_KEYS = {name: tuple(specs(record)) for name, record in TABLES.items()} | {
    "move": tuple(specs(Move)),
    "load": tuple(specs(Load)),
    "duty": ("spectrum", "trace"),
}

# For each key, the words for it. A word with its table means that only there, and wins.
# A word under several keys leads to them all. The words under "" have no key.
_MEANINGS = by_word({
    "screw.overall_length": "length total_length screw_length shaft_length overall oal len "
    "full_length länge gesamtlänge",
    "screw.stroke": "travel travel_length stroke_length travel_distance range working_length hub "
    "motion.distance screw.distance",
    "screw.thread_length": "threaded_length",
    "screw.overrun": "overtravel over_travel",
    "screw.nut": "screw.model screw.designation screw.part screw.part_number screw.name nut_model "
    "ball_nut ballnut screw.screw ballscrew ball_screw mutter",
    "screw.kind": "screw.type screw_type",
    "screw.accuracy": "grade class accuracy_class accuracy_grade tolerance_class precision "
    "lead_accuracy checks.accuracy",
    "screw.ends": "end_machining machining shaft_ends",
    "screw.hand": "handedness thread_direction left_hand right_hand",
    "screw.clearance": "backlash play axial_play axial_clearance",
    "screw.incline": "angle inclination slope orientation vertical horizontal tilt gravity",
    "screw.efficiency": "eta",
    "screw.housing": "nut_housing nut_bracket nut_holder nut_block screw.bracket",
    "screw.wiper": "seal seals",
    "screw.drive_stub": "keyway stub",
    "screw.rotating": "rotating_nut driven",
    "screw.starts": "thread_starts number_of_starts",
    "supports.drive_end": "fixed_end fixed_side motor_end motor_side near_end fixed_support "
    "drive_side "
    "supports.fixed supports.drive bearing bearings support end_fixity supports.type festlager",
    "supports.far_end": "floating_end floating_side free_end supported_end support_end idle_end "
    "supports.floating supports.supported supports.far bearing bearings support end_fixity "
    "supports.type loslager",
    "supports.span": "unsupported_length bearing_distance bearing_span supports.length "
    "supports.distance",
    "motion.mass": "weight payload moving_mass load_mass table_mass carriage_mass load "
    "masse gewicht",
    "motion.force": "load thrust axial_load axial_force cutting_force process_force external_force "
    "max_force kraft",
    "motion.speed": "velocity feed feed_rate feedrate max_speed max_velocity rapid rapids "
    "linear_speed top_speed v vmax v_max geschwindigkeit",
    "motion.acceleration": "accel acc max_accel max_acceleration deceleration decel a "
    "beschleunigung",
    "motion.ramp_time": "accel_time acceleration_time acc_time decel_time deceleration_time ramp",
    "motion.cycles_per_minute": "cycles cycle_rate cpm strokes_per_minute cycles_per_min",
    "motion.friction": "mu friction_coeff friction_coefficient "
    "coefficient_of_friction guide_friction",
    "motion.resistance": "drag guide_drag friction_force seal_drag",
    "motion.screws": "number_of_screws screw_count num_screws quantity motion.screw",
    "motion.counterweight": "counterbalance counter_balance gas_spring balance_weight gegengewicht",
    "motion.moving_part": "moving_frame stationary_nut fixed_nut moving",
    "checks.allow_back_driving": "back_drive back_driving backdrive backdriving",
    "move.distance": "move.stroke move.travel move.length",
    "move.dwell": "dwell pause wait rest rest_time dwell_time idle_time",
    "load.share": "load.percent load.percentage load.time_share load.duty",
    "load.rpm": "load.n load.screw_speed",
    "load.force": "load.load load.f",
    "duty.trace": "duty.file duty.path duty.csv log",
    "duty.spectrum": "duty.file duty.path duty.csv load_spectrum",
    "motor.ratio": "gear_ratio gearing reduction gearbox belt_ratio pulley_ratio motor.i",
    "motor.inertia": "rotor_inertia motor_inertia motor.j",
    "motor.rated_torque": "torque continuous_torque nominal_torque motor_torque",
    "motor.peak_torque": "torque max_torque maximum_torque motor_torque",
    "motor.max_rpm": "motor.rpm motor.speed motor.max_speed motor_speed motor_rpm",
    "motor.gear_efficiency": "motor.efficiency belt_efficiency gearbox_efficiency",
    "motor.drag_torque": "friction_torque motor.friction motor.drag",
    "motor.belt_force": "belt_pull radial_load radial_force",
    "motor.brake_torque": "brake break_torque",
    "motor.max_inertia_ratio": "inertia_ratio inertia_mismatch",
    "motor.encoder_counts": "encoder encoder_resolution cpr counts_per_rev motor.resolution",
    "motor.model": "motor.name motor.type motor.designation motor.part",
    "motor.frame": "nema frame_size motor.size motor.flange",
    "motor.mass": "motor.weight motor_mass",
    "motor.length": "body_length motor_length",
    "motor.shaft_diameter": "motor.shaft motor_shaft",
    "motor.coupling": "coupler kupplung",
    "motor.mount": "motor.bracket motor.plate motor_mount motor_plate motor_bracket",
    "motor.motor_pulley": "pulley pulleys belt motor_teeth timing_belt",
    "motor.screw_pulley": "pulley pulleys belt screw_teeth timing_belt",
    "motor.centre_distance": "center_distance",
    "motor.supply_voltage": "voltage volts supply bus_voltage",
    "motor.current": "phase_current amps",
    "motor.curve": "torque_curve pull_out_torque pullout_torque",
    "motor.rated_rpm": "rated_speed nominal_speed",
    "motor.microsteps": "microstepping",
    "motor.max_pulse_rate": "pulse_rate step_rate max_step_rate",
    "checks.life_hours": "life lifetime service_life required_life hours l10 l10h lebensdauer",
    "checks.load_factor": "service_factor shock_factor fw",
    "checks.static_safety": "safety safety_factor static_safety_factor fs",
    "motor.torque_safety": "motor.safety motor.safety_factor",
    "checks.position_tolerance": "tolerance positioning_accuracy checks.accuracy checks.precision",
    "checks.max_backlash": "checks.backlash checks.play checks.clearance",
    "checks.min_stiffness": "stiffness rigidity",
    "checks.min_frequency": "natural_frequency checks.frequency",
    "checks.max_sag": "sag deflection max_deflection",
    "checks.temperature": "ambient ambient_temperature temp",
    "checks.pretension": "stretch tension",
    "": "motor.kind motor.force motor.load motor.angle "
    "motor.position motor.temperature motor.accuracy motor.backlash motor.class "
    "motor.stiffness motor.diameter motor.pitch motor.keyway motor.bearing "
    "supports.mass supports.weight supports.preload supports.kind supports.friction "
    "supports.stiffness supports.clearance supports.position supports.accuracy supports.diameter "
    "supports.size supports.load screw.weight "
    "screw.friction screw.inertia screw.stiffness screw.torque "
    "screw.tolerance motion.inertia motion.current motion.torque motion.length move.position "
    "load.speed load.mass load.weight load.torque",
})  # fmt: skip
_OF_THE_NUT = (
    "lead", "pitch", "diameter", "dia", "size", "screw_lead", "screw_pitch", "screw_diameter",
    "shaft_diameter", "tpi", "steigung", "ca", "c0a", "nominal_diameter", "root_diameter",
    "dynamic_rating", "static_rating", "thread_pitch", "nut_length",
)  # fmt: skip
# Keys under [motor] that mean something else when they stand in another table.
_EVERYDAY_WORDS = (*SIZE_KEYS, "mount")
_SCREW_SPEED = ("rpm", "speed_rpm", "screw_rpm", "screw_speed", "rotational_speed", "drehzahl")
_TABLES = by_word({
    "[screw]": "ballscrew ball_screw leadscrew lead_screw shaft spindle",
    "[supports]": "support bearings bearing ends",
    "[motion]": "axis kinematics profile",
    "[[move]]": "moves cycle",
    "[[load]]": "loads",
    "[motor]": "servo stepper",
    "[checks]": "criteria requirements limits",
})  # fmt: skip


def key_advice(table: str, key: str, is_table: bool = False) -> str:
    """A sentence on a key that is not known in this table; empty if there is nothing to say."""
    if is_table and not table:
        return did_you_mean(_TABLES.get(key, ()))
    if advice := _advice(table, key):
        return advice
    if (bare := without_unit(key)) and f"{table}.{key}" not in _MEANINGS:
        advice = did_you_mean([bare]) if bare in _KEYS.get(table, ()) else _advice(table, bare)
        return advice and f"{advice} {unit_advice()}"
    return ""


def home_of(table: str, written: str) -> str:
    """The table in which a key is right as it is, unless it means something else here."""
    key = plain_key(written)
    if key in _KEYS.get(table, ()) or f"{table}.{key}" in _MEANINGS:
        return ""
    if key in _EVERYDAY_WORDS:
        return "motion" if key == "mass" else ""
    return next((name for name in TABLES if key in _KEYS[name]), "")


def _advice(table: str, key: str) -> str:
    if f"{table}.{key}" in _MEANINGS:
        return _pointing_to(table, _MEANINGS[f"{table}.{key}"])
    if key in _OF_THE_NUT:
        return tr(
            "The lead, the diameters and the load ratings come from the nut: name it with nut "
            "under [screw], or describe it in a [nut] table."
        )
    if key in _SCREW_SPEED:
        return tr(
            "Give the linear speed as speed under [motion]: it is the screw's rpm times the lead. "
            "The motor's limit is max_rpm under [motor]."
        )
    if key in _MEANINGS:
        return _pointing_to(table, _MEANINGS[key])
    if close := misspelt(key, _KEYS.get(table, ())):
        return did_you_mean(close)
    everywhere = [
        f"{name}.{k}"
        for name in TABLES
        for k in misspelt(key, _KEYS[name])
        if not (name == "motor" and k in _EVERYDAY_WORDS)
    ]
    elsewhere = [k for k in everywhere if f"{table}.{k.partition('.')[2]}" not in _MEANINGS]
    return _pointing_to(table, elsewhere) if table else ""


def _pointing_to(table: str, targets: list[str]) -> str:
    choices = []
    for target in targets:
        home, _, key = target.partition(".")
        if key in _KEYS.get(table, ()) and (home, table) in (
            (table, table),
            ("motion", "move"),
            ("motion", "load"),
        ):
            choices.append(key)
        elif key in _KEYS.get(home, ()):
            heading = f"[[{home}]]" if home in ("move", "load") else f"[{home}]"
            choices.append(tr("{key} under {table}", key=key, table=heading))
    return did_you_mean(choices)
