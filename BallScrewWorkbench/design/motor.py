"""The `[motor]` table: the motor, and what joins it to the screw."""

from dataclasses import dataclass

from ..parsing.schema import described
from .duty import MAX_FORCE
from .screw import MAX_LENGTH

MAX_SIZE = 2000
MADE_MOUNTS = ("plate", "bracket")
# The keys that describe the motor's solid. Each is also a column of a catalogue's motor.
SIZE_KEYS = (
    "width", "length", "mass", "shaft_diameter", "shaft_length", "pilot_diameter", "pilot_length",
    "hole_square", "bolt_circle", "hole_diameter",
)  # fmt: skip
BELT_KEYS = ("belt_length", "centre_distance", "belt_direction", "belt_layout")
MOUNT_KEYS = ("mount_thickness", "mount_hole_spacing")


@dataclass(frozen=True, kw_only=True)
class Motor:
    model: str = described(
        "text", "A motor from the catalogue. Any other key that is given overrides its data.", "",
        label="Motor model", property="MotorModel",
    )  # fmt: skip
    frame: str = described(
        "text", "Frame size, such as NEMA 23, or a flange such as 60 mm.", "",
        label="Frame size", property="MotorFrame",
    )  # fmt: skip
    holding_torque: float | None = described(
        "torque", "Holding torque. It marks a stepper motor.", None,
        label="Holding torque", property="MotorHoldingTorque", above=0, most=1e6,
    )  # fmt: skip
    supply_voltage: float | None = described(
        "voltage", "DC supply voltage of the stepper driver.", None,
        label="Supply voltage", property="SupplyVoltage", above=0, most=1000,
    )  # fmt: skip
    current: float | None = described(
        "current", "The rms current of one phase, as set on the stepper driver.", None,
        label="Phase current", property="MotorCurrent", above=0, most=1e5,
    )  # fmt: skip
    rated_current: float | None = described(
        "current", "Rated rms current of one phase, if the driver is set to less.", None,
        label="Rated current", property="MotorRatedCurrent", above=0, most=1e5,
    )  # fmt: skip
    resistance: float | None = described(
        "resistance", "Resistance of one phase.", None,
        label="Phase resistance", property="MotorResistance", above=0, most=1e5,
    )  # fmt: skip
    inductance: float | None = described(
        "inductance", "Inductance of one phase.", None,
        label="Phase inductance", property="MotorInductance", above=0, most=1e5,
    )  # fmt: skip
    curve: str = described(
        "text",
        "Pull-out or peak torque curve: pairs of rpm and N·m, such as 300 1.4; 600 0.9, or a CSV "
        "file. It replaces any estimate.", "",
        label="Torque curve", property="MotorCurve",
    )  # fmt: skip
    continuous_curve: str = described(
        "text", "Continuous torque curve of a servo motor.", "",
        label="Continuous torque curve", property="MotorContinuousCurve",
    )  # fmt: skip
    rated_rpm: float | None = described(
        "rpm", "Speed up to which the rated torque is available.", None,
        label="Rated speed", property="MotorRatedRpm", above=0, most=1e6,
    )  # fmt: skip
    inertia: float | None = described(
        "inertia", "Moment of inertia of the motor's rotor.", None,
        label="Rotor inertia", property="MotorInertia", above=0, most=1e3,
    )  # fmt: skip
    ratio: float = described(
        "number", "Motor revolutions per revolution of the screw.", 1.0,
        label="Gear ratio", property="GearRatio", least=1e-3, most=1e4,
    )  # fmt: skip
    peak_torque: float | None = described(
        "torque", "Peak (maximum) torque of the motor.", None,
        label="Peak torque", property="MotorPeakTorque", above=0, most=1e6,
    )  # fmt: skip
    rated_torque: float | None = described(
        "torque", "Continuous (rated) torque of the motor.", None,
        label="Continuous torque", property="MotorRatedTorque", above=0, most=1e6,
    )  # fmt: skip
    max_rpm: float | None = described(
        "rpm", "Maximum speed of the motor.", None,
        label="Maximum motor speed", property="MotorMaxRpm", above=0, most=1e6,
    )  # fmt: skip
    gear_efficiency: float = described(
        "number", "Efficiency of the gearbox or belt drive between the motor and the screw.", 1.0,
        label="Gear efficiency", property="GearEfficiency", least=0.01, most=1,
    )  # fmt: skip
    coupling_inertia: float = described(
        "inertia",
        "Moment of inertia of the coupling, gear or pulley that rotates with the screw. By "
        "default, that of the chosen coupling or pulleys.", 0.0,
        label="Coupling inertia", property="CouplingInertia", least=0, most=1e3,
    )  # fmt: skip
    drag_torque: float = described(
        "torque", "Friction torque of the bearings and seals, measured at the screw.", 0.0,
        label="Bearing and seal drag", property="DragTorque", least=0, most=1e6,
    )  # fmt: skip
    belt_force: float = described(
        "force",
        "Radial load from a belt or gear. With pulleys, it acts at the belt and is calculated by "
        "default. Without them, it acts at the middle of the drive stub.", 0.0,
        label="Belt pull", property="BeltForce", least=0, most=MAX_FORCE,
    )  # fmt: skip
    brake_torque: float | None = described(
        "torque", "Holding torque of the motor's brake.", None,
        label="Brake torque", property="BrakeTorque", above=0, most=1e6,
    )  # fmt: skip
    max_inertia_ratio: float | None = described(
        "number",
        "Maximum ratio of load inertia to rotor inertia. If it is not given, a ratio above 10 "
        "gives a warning.", None,
        label="Maximum inertia ratio", property="MaxInertiaRatio", above=0, most=1e4,
    )  # fmt: skip
    encoder_counts: int | None = described(
        "count", "Encoder resolution of a servo motor, in counts per revolution.", None,
        label="Encoder counts", property="EncoderCounts", above=0, most=2**30,
    )  # fmt: skip
    step_angle: float | None = described(
        "angle",
        "Full step angle of a stepper motor. If it is given, the motor is treated as a stepper.",
        None,
        label="Step angle", property="StepAngle", least=1e-3, most=90,
    )  # fmt: skip
    microsteps: int = described(
        "count", "Microsteps (pulses) per full step.", 1,
        label="Microsteps", property="Microsteps", least=1, most=1024,
    )  # fmt: skip
    max_pulse_rate: float | None = described(
        "frequency", "Maximum pulse rate of the controller and the driver.", None,
        label="Maximum pulse rate", property="MaxPulseRate", above=0, most=1e10,
    )  # fmt: skip
    torque_safety: float | None = described(
        "number",
        "Minimum ratio of the motor's peak torque to the required torque. The default is 2 for a "
        "stepper motor and 1 for other motors.",
        None, label="Torque safety factor", property="TorqueSafety", least=1, most=20,
    )  # fmt: skip

    width: float | None = described(
        "length",
        "Width of the motor's square flange.",
        None, label="Flange width", property="MotorWidth", above=0, most=MAX_SIZE,
    )  # fmt: skip
    length: float | None = described(
        "length",
        "Length of the motor's body behind its mounting face.",
        None, label="Body length", property="MotorLength", above=0, most=MAX_SIZE,
    )  # fmt: skip
    mass: float | None = described(
        "mass",
        "Mass of the motor itself.",
        None, label="Motor mass", property="MotorMass", above=0, most=1e4,
    )  # fmt: skip
    shaft_diameter: float | None = described(
        "length",
        "Diameter of the motor shaft.",
        None, label="Motor shaft diameter", property="MotorShaftDiameter", above=0, most=MAX_SIZE,
    )  # fmt: skip
    shaft_length: float | None = described(
        "length",
        "Length of the motor shaft from the mounting face.",
        None, label="Motor shaft length", property="MotorShaftLength", above=0, most=MAX_SIZE,
    )  # fmt: skip
    pilot_diameter: float | None = described(
        "length",
        "Diameter of the motor's pilot (centring spigot).",
        None, label="Pilot diameter", property="MotorPilotDiameter", above=0, most=MAX_SIZE,
    )  # fmt: skip
    pilot_length: float | None = described(
        "length",
        "Height of the pilot above the mounting face.",
        None, label="Pilot length", property="MotorPilotLength", above=0, most=MAX_SIZE,
    )  # fmt: skip
    hole_square: float | None = described(
        "length",
        "Side of the square of the motor's mounting holes.",
        None, label="Hole square", property="MotorHoleSquare", above=0, most=MAX_SIZE,
    )  # fmt: skip
    bolt_circle: float | None = described(
        "length",
        "Bolt circle of the motor's holes, in place of the hole square.",
        None, label="Bolt circle", property="MotorBoltCircle", above=0, most=MAX_SIZE,
    )  # fmt: skip
    hole_diameter: float | None = described(
        "length",
        "Diameter of the motor's mounting holes.",
        None, label="Hole diameter", property="MotorHoleDiameter", above=0, most=MAX_SIZE,
    )  # fmt: skip

    coupling: str = described(
        "text",
        "Coupling between the motor and the drive stub, such as ROTEX GS 14.",
        "", label="Coupling", property="CouplingModel",
    )  # fmt: skip
    coupling_stiffness: float | None = described(
        "torsional_stiffness", "Torsional stiffness of the coupling, if its row does not give it.",
        None, label="Coupling stiffness", property="CouplingStiffness", above=0, most=1e9,
    )  # fmt: skip
    motor_pulley: str = described(
        "text",
        "Timing belt pulley on the motor, such as 20-5M-15, in place of a coupling.",
        "", label="Motor pulley", property="MotorPulleyModel",
    )  # fmt: skip
    screw_pulley: str = described(
        "text",
        "Timing belt pulley on the drive stub, such as 40-5M-15. The teeth of the two pulleys "
        "set the ratio.",
        "", label="Screw pulley", property="ScrewPulleyModel",
    )  # fmt: skip
    belt_length: float | None = described(
        "length",
        "Pitch length of the timing belt. It sets the centre distance.",
        None, label="Belt length", property="BeltLength", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    centre_distance: float | None = described(
        "length",
        "Wanted distance between the pulleys. The nearest belt with a whole number of teeth "
        "is used. By default, the motor stands as near as it can.",
        None, label="Centre distance", property="CentreDistance", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    belt_direction: str = described(
        "text",
        "The side of the screw on which a belt-driven motor stands, seen from the drive end "
        "with the supports' bases down.",
        "left", label="Belt direction", property="BeltDirection",
        choices=("left", "right", "up", "down"),
    )  # fmt: skip
    belt_layout: str = described(
        "text",
        "Whether a belt-driven motor is folded back alongside the screw, or stands outboard "
        "of the pulleys.",
        "folded", label="Belt layout", property="BeltLayout", choices=("folded", "outboard"),
    )  # fmt: skip
    belt_rating: float | None = described(
        "force",
        "Permissible effective tension of the belt, from its maker's table.",
        None, label="Belt rating", property="BeltRating", above=0, most=MAX_FORCE,
    )  # fmt: skip
    mount: str = described(
        "text",
        "Motor mount: a plate or a bracket that is made to suit, or a bought bracket with its "
        "own fixed bearing, such as HM10-57.",
        "", label="Motor mount", property="MountType",
    )  # fmt: skip
    mount_thickness: float | None = described(
        "length",
        "Thickness of a made mount. By default, it follows from the motor's size.",
        None, label="Mount thickness", property="MountThickness", least=2, most=100,
    )  # fmt: skip
    mount_hole_spacing: float | None = described(
        "length",
        "Spacing of a made mount's bolts to the machine frame, across the motor. By default, "
        "it follows from the motor's size.",
        None, label="Mount hole spacing", property="MountHoleSpacing", above=0, most=MAX_SIZE,
    )  # fmt: skip

    @property
    def is_stepper(self) -> bool:
        return bool(self.step_angle or self.holding_torque)

    @property
    def has_peak_torque(self) -> bool:
        return bool(self.peak_torque or self.holding_torque or self.curve)

    @property
    def has_continuous_torque(self) -> bool:
        return bool(self.rated_torque or self.continuous_curve)
