"""The `[checks]` table: what the drive is judged against."""

from dataclasses import dataclass

from ..parsing.schema import described
from .duty import MAX_FORCE
from .motor import Motor as Motor  # where scripts have always found it
from .screw import MAX_LENGTH

METHODS = ("standard", "thk", "thomson", "herion", "atlanta", "hiwin")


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
    min_torsional_frequency: float | None = described(
        "frequency", "Minimum torsional natural frequency of the motor on its coupling.", None,
        label="Required torsional frequency", property="RequiredTorsionalFrequency", above=0,
        most=1e6,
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
