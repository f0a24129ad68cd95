"""The `[motor]` and `[checks]` tables: what the drive is judged against."""

from dataclasses import dataclass

from ..parsing.schema import described
from .duty import MAX_FORCE
from .screw import MAX_LENGTH

METHODS = ("standard", "thk", "thomson", "herion", "atlanta")


@dataclass(frozen=True, kw_only=True)
class Motor:
    inertia: float | None = described(
        "inertia", "Inertia of the rotor.", None,
        label="Rotor inertia", property="MotorInertia", above=0, most=1e3,
    )  # fmt: skip
    ratio: float = described(
        "number", "Motor turns for one turn of the screw.", 1.0,
        label="Gear ratio", property="GearRatio", least=1e-3, most=1e4,
    )  # fmt: skip
    peak_torque: float | None = described(
        "torque", "Highest torque of the motor.", None,
        label="Peak torque", property="MotorPeakTorque", above=0, most=1e6,
    )  # fmt: skip
    rated_torque: float | None = described(
        "torque", "Torque that the motor gives without end.", None,
        label="Rated torque", property="MotorRatedTorque", above=0, most=1e6,
    )  # fmt: skip
    max_rpm: float | None = described(
        "rpm", "Highest speed of the motor.", None,
        label="Highest speed", property="MotorMaxRpm", above=0, most=1e6,
    )  # fmt: skip
    gear_efficiency: float = described(
        "number", "Efficiency of the gear or belt between motor and screw.", 1.0,
        label="Gear efficiency", property="GearEfficiency", least=0.01, most=1,
    )  # fmt: skip
    coupling_inertia: float = described(
        "inertia", "Inertia of the coupling, gear or pulley that turns with the screw.", 0.0,
        label="Coupling inertia", property="CouplingInertia", least=0, most=1e3,
    )  # fmt: skip
    drag_torque: float = described(
        "torque", "Friction of the bearings and seals, at the screw.", 0.0,
        label="Bearing and seal drag", property="DragTorque", least=0, most=1e6,
    )  # fmt: skip
    belt_force: float = described(
        "force", "Radial pull of a belt or gear on the middle of the drive stub.", 0.0,
        label="Belt pull", property="BeltForce", least=0, most=MAX_FORCE,
    )  # fmt: skip
    brake_torque: float | None = described(
        "torque", "Holding torque of the motor's brake.", None,
        label="Brake torque", property="BrakeTorque", above=0, most=1e6,
    )  # fmt: skip
    max_inertia_ratio: float | None = described(
        "number", "Highest load inertia over rotor inertia; without it, above 10 warns.", None,
        label="Highest inertia ratio", property="MaxInertiaRatio", above=0, most=1e4,
    )  # fmt: skip
    encoder_counts: int | None = described(
        "count", "Counts of a servo motor's encoder in one turn.", None,
        label="Encoder counts", property="EncoderCounts", above=0, most=2**30,
    )  # fmt: skip
    step_angle: float | None = described(
        "angle", "Full step of a stepper motor. Giving it makes the motor a stepper.", None,
        label="Step angle", property="StepAngle", least=1e-3, most=90,
    )  # fmt: skip
    microsteps: int = described(
        "count", "Pulses for one full step.", 1,
        label="Microsteps", property="Microsteps", least=1, most=1024,
    )  # fmt: skip
    max_pulse_rate: float | None = described(
        "frequency", "Highest pulse rate of the controller and the driver.", None,
        label="Highest pulse rate", property="MaxPulseRate", above=0, most=1e10,
    )  # fmt: skip
    torque_safety: float | None = described(
        "number", "Required ratio of peak torque to need; else 2 for a stepper and 1 otherwise.",
        None, label="Torque safety", property="TorqueSafety", least=1, most=20,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Criteria:
    method: str = described(
        "text", "Whose formulas to follow.", "standard",
        label="Method", property="Method", choices=METHODS,
    )  # fmt: skip
    life_hours: float = described(
        "hours", "Life that the drive must reach.", 20_000.0,
        label="Required life", property="RequiredLife", above=0, most=1e7,
    )  # fmt: skip
    load_factor: float | None = described(
        "number", "Factor on the load for shock and vibration; else the method's, 1 to 2.", None,
        label="Load factor", property="LoadFactor", least=1, most=10,
    )  # fmt: skip
    static_safety: float = described(
        "number", "Required ratio of static rating to highest load.", 2.0,
        label="Static safety", property="StaticSafety", least=1, most=20,
    )  # fmt: skip
    reliability: float = described(
        "percent", "Share of like screws that reach the life.", 90.0,
        label="Reliability", property="Reliability", least=90, most=99,
    )  # fmt: skip
    nut_support: str = described(
        "text", "How the guide holds the nut in buckling.", "supported",
        label="Nut held as", property="NutSupport", choices=("supported", "fixed"),
    )  # fmt: skip
    position_tolerance: float | None = described(
        "length", "Largest position error allowed over the stroke, to either side.", None,
        label="Position tolerance", property="PositionTolerance", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    approach: str = described(
        "text", "Whether positions are approached from both sides or always from the same.",
        "both_ways", label="Approach", property="Approach", choices=("both_ways", "one_way"),
    )  # fmt: skip
    max_backlash: float | None = described(
        "length", "Largest backlash allowed.", None,
        label="Highest backlash", property="MaxBacklash", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    resolution: float | None = described(
        "length", "Smallest feed that one pulse must resolve.", None,
        label="Required resolution", property="RequiredResolution", least=1e-7, most=MAX_LENGTH,
    )  # fmt: skip
    guide_tilt: float = described(
        "angle", "How far the carriage pitches or yaws on its guide.", 0.0,
        label="Guide tilt", property="GuideTilt", least=0, most=10,
    )  # fmt: skip
    work_offset: float = described(
        "length", "From the screw's axis to the point whose position counts.", 0.0,
        label="Work offset", property="WorkOffset", least=0, most=MAX_LENGTH,
    )  # fmt: skip
    temperature: float = described(
        "temperature", "Temperature around the drive.", 20.0,
        label="Ambient temperature", property="AmbientTemperature", least=-273, most=1000,
    )  # fmt: skip
    temperature_rise: float = described(
        "number", "Kelvins by which the shaft runs warmer than the machine's frame.", 0.0,
        label="Temperature rise", property="TemperatureRise", least=0, most=200, unit="K",
    )  # fmt: skip
    pretension: float = described(
        "force", "Tension of the cold shaft between two fixed ends.", 0.0,
        label="Pre-tension", property="Pretension", least=0, most=MAX_FORCE,
    )  # fmt: skip
    housing_stiffness: float | None = described(
        "stiffness", "Axial stiffness of the nut's housing and the bearing's seat together.", None,
        label="Housing stiffness", property="HousingStiffness", least=1e-3, most=1e7,
    )  # fmt: skip
    min_stiffness: float | None = described(
        "stiffness", "Axial stiffness that the drive must have all along its stroke.", None,
        label="Required stiffness", property="RequiredStiffness", above=0, most=1e7,
    )  # fmt: skip
    min_frequency: float | None = described(
        "frequency", "Lowest axial natural frequency allowed.", None,
        label="Required frequency", property="RequiredFrequency", above=0, most=1e6,
    )  # fmt: skip
    max_sag: float | None = described(
        "length", "Largest sag of the shaft under its own weight.", None,
        label="Highest sag", property="MaxSag", above=0, most=MAX_LENGTH,
    )  # fmt: skip
    self_locking: bool = described(
        "flag", "The thread must hold the load without a brake.", False,
        label="Must be self-locking", property="SelfLocking",
    )  # fmt: skip
