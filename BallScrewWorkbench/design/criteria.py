"""The `[motor]` and `[checks]` tables: what the drive is judged against."""

from dataclasses import dataclass

from ..parsing.schema import described
from .duty import MAX_FORCE
from .screw import MAX_LENGTH

METHODS = ("standard", "thk", "thomson", "herion", "atlanta", "hiwin")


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
        "Moment of inertia of the coupling, gear or pulley that rotates with the screw.", 0.0,
        label="Coupling inertia", property="CouplingInertia", least=0, most=1e3,
    )  # fmt: skip
    drag_torque: float = described(
        "torque", "Friction torque of the bearings and seals, measured at the screw.", 0.0,
        label="Bearing and seal drag", property="DragTorque", least=0, most=1e6,
    )  # fmt: skip
    belt_force: float = described(
        "force", "Radial load from a belt or gear, acting at the middle of the drive stub.", 0.0,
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

    @property
    def is_stepper(self) -> bool:
        return bool(self.step_angle or self.holding_torque)

    @property
    def has_peak_torque(self) -> bool:
        return bool(self.peak_torque or self.holding_torque or self.curve)

    @property
    def has_continuous_torque(self) -> bool:
        return bool(self.rated_torque or self.continuous_curve)


@dataclass(frozen=True, kw_only=True)
class Criteria:
    method: str = described(
        "text", "Calculation method: the standard formulas, or those of one maker.", "standard",
        label="Method", property="Method", choices=METHODS,
    )  # fmt: skip
    life_hours: float = described(
        "hours", "Required service life (the L10 life at 90 % reliability).", 20_000.0,
        label="Required life", property="RequiredLife", above=0, most=1e7,
    )  # fmt: skip
    load_factor: float | None = described(
        "number",
        "Load factor (service factor) for shock and vibration. By default, the calculation method "
        "sets it between 1 and 2.", None,
        label="Load factor", property="LoadFactor", least=1, most=10,
    )  # fmt: skip
    static_safety: float = described(
        "number", "Minimum ratio of the static load rating to the maximum axial load.", 2.0,
        label="Static safety factor", property="StaticSafety", least=1, most=20,
    )  # fmt: skip
    reliability: float = described(
        "percent",
        "Probability that a screw reaches the calculated life. 90 % gives the L10 life.", 90.0,
        label="Reliability", property="Reliability", least=90, most=99,
    )  # fmt: skip
    nut_support: str = described(
        "text", "End condition at the nut for the buckling check.", "supported",
        label="Nut end condition", property="NutSupport", choices=("supported", "fixed"),
    )  # fmt: skip
    position_tolerance: float | None = described(
        "length", "Maximum positioning error allowed over the stroke, plus or minus.", None,
        label="Position tolerance", property="PositionTolerance", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    approach: str = described(
        "text",
        "Whether positions are approached from both directions or always from the same direction.",
        "both_ways", label="Approach", property="Approach", choices=("both_ways", "one_way"),
    )  # fmt: skip
    max_backlash: float | None = described(
        "length", "Maximum backlash allowed.", None,
        label="Maximum backlash", property="MaxBacklash", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    resolution: float | None = described(
        "length", "Required positioning resolution, as travel per pulse.", None,
        label="Required resolution", property="RequiredResolution", least=1e-7, most=MAX_LENGTH,
    )  # fmt: skip
    guide_tilt: float = described(
        "angle", "Pitch or yaw angle of the carriage on its linear guide.", 0.0,
        label="Guide tilt", property="GuideTilt", least=0, most=10,
    )  # fmt: skip
    work_offset: float = described(
        "length", "Distance from the screw axis to the working point (Abbe offset).", 0.0,
        label="Work offset", property="WorkOffset", least=0, most=MAX_LENGTH,
    )  # fmt: skip
    temperature: float = described(
        "temperature", "Ambient temperature around the drive.", 20.0,
        label="Ambient temperature", property="AmbientTemperature", least=-273, most=1000,
    )  # fmt: skip
    temperature_rise: float = described(
        "number", "Temperature rise of the shaft above the machine frame, in kelvins.", 0.0,
        label="Temperature rise", property="TemperatureRise", least=0, most=200, unit="K",
    )  # fmt: skip
    pretension: float = described(
        "force", "Pre-tension (stretching force) of the cold shaft between two fixed ends.", 0.0,
        label="Pre-tension", property="Pretension", least=0, most=MAX_FORCE,
    )  # fmt: skip
    housing_stiffness: float | None = described(
        "stiffness", "Combined axial stiffness of the nut housing and the bearing mount.", None,
        label="Housing stiffness", property="HousingStiffness", least=1e-3, most=1e7,
    )  # fmt: skip
    min_stiffness: float | None = described(
        "stiffness", "Minimum axial stiffness (rigidity) of the drive over the whole stroke.", None,
        label="Required stiffness", property="RequiredStiffness", above=0, most=1e7,
    )  # fmt: skip
    min_frequency: float | None = described(
        "frequency", "Minimum axial natural frequency of the drive.", None,
        label="Required frequency", property="RequiredFrequency", above=0, most=1e6,
    )  # fmt: skip
    max_sag: float | None = described(
        "length", "Maximum sag (deflection) of the shaft under its own weight.", None,
        label="Maximum sag", property="MaxSag", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    self_locking: bool = described(
        "flag", "The screw must hold the load without a brake, and must not back-drive.", False,
        label="Must be self-locking", property="SelfLocking",
    )  # fmt: skip
    allow_back_driving: bool = described(
        "flag", "The load may back-drive the screw when the motor is off, so no brake is needed.",
        False, label="Allow back-driving", property="AllowBackDriving",
    )  # fmt: skip
