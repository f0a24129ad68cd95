"""The `[motion]`, `[[move]]` and `[[load]]` tables: what the drive has to do."""

from dataclasses import dataclass

from ..parsing.schema import described
from .screw import MAX_LENGTH

MAX_FORCE = 1e8
MAX_MASS = 1e6
MAX_SPEED = 1e5
MAX_RPM = 1e5
MAX_ACCELERATION = 1e9


@dataclass(frozen=True, kw_only=True)
class Motion:
    """Out and back over the stroke, or the defaults of the design's moves."""

    mass: float = described(
        "mass", "Total mass that the nut moves.", 0.0,
        label="Moving mass", property="Mass", least=0, most=MAX_MASS,
    )  # fmt: skip
    speed: float | None = described(
        "speed", "Maximum linear speed of the nut (feed rate).", None,
        label="Speed", property="Speed", above=0, most=MAX_SPEED,
    )  # fmt: skip
    ramp_time: float = described(
        "time", "Acceleration time to maximum speed. The deceleration time is the same.", 0.1,
        label="Ramp time", property="RampTime", least=1e-4, most=3600,
    )  # fmt: skip
    acceleration: float | None = described(
        "acceleration",
        "Acceleration and deceleration. If it is given, it replaces the ramp time.", None,
        label="Acceleration", property="Acceleration", least=1e-3, most=MAX_ACCELERATION,
    )  # fmt: skip
    cycles_per_minute: float | None = described(
        "number",
        "Complete cycles per minute. If it is not given, the axis runs continuously.", None,
        label="Cycles per minute", property="CyclesPerMinute", above=0, most=1e5,
    )  # fmt: skip
    friction: float = described(
        "number", "Friction coefficient of the linear guide.", 0.005,
        label="Guide friction", property="Friction", least=0, most=2,
    )  # fmt: skip
    resistance: float = described(
        "force", "No-load resistance of the linear guide, such as seal drag.", 0.0,
        label="Guide drag", property="Resistance", least=0, most=MAX_FORCE,
    )  # fmt: skip
    force: float = described(
        "force", "External force that opposes the motion, such as a cutting force.", 0.0,
        label="Process force", property="Force", least=-MAX_FORCE, most=MAX_FORCE,
    )  # fmt: skip
    rest_mass: float | None = described(
        "mass", "Mass held between cycles, if it differs from that of the last move.", None,
        label="Mass at rest", property="RestMass", above=0, most=MAX_MASS,
    )  # fmt: skip
    screws: int = described(
        "count",
        "Number of identical screws that share the mass and the forces, each with its own motor.",
        1, label="Number of screws", property="Screws", least=1, most=100,
    )  # fmt: skip
    counterweight: str = described(
        "text",
        "Counterbalance that pulls uphill: a mass (40 kg), which adds inertia, or the force of a "
        "gas spring (400 N), which does not.", "",
        label="Counterweight", property="Counterweight",
    )  # fmt: skip
    moving_part: str = described(
        "text",
        "What travels with the mass: the nut, or the frame with the screw and its supports while "
        "the nut stands still.", "nut",
        label="Moving part", property="MovingPart", choices=("nut", "frame"),
    )  # fmt: skip
    spectrum_weight: str = described(
        "text",
        "Whether the weight is to be added to the forces of a load spectrum or trace, or is "
        "included in them. By default, it is added wherever that increases the load.", "",
        label="Weight in the spectrum", property="SpectrumWeight", choices=("add", "included"),
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Move:
    """One move of a cycle. What it leaves out comes from `[motion]`."""

    distance: float = described(
        "length", "Distance travelled. A positive distance leads away from the drive end.",
        label="Distance", least=-MAX_LENGTH, most=MAX_LENGTH,
    )  # fmt: skip
    speed: float | None = described(
        "speed", "Maximum speed of this move.", None, label="Maximum speed", above=0, most=MAX_SPEED
    )
    ramp_time: float | None = described(
        "time", "Acceleration time of this move.", None, label="Ramp time", least=1e-4, most=3600
    )
    acceleration: float | None = described(
        "acceleration", "Acceleration of this move. If it is given, it replaces the ramp time.",
        None, label="Acceleration", least=1e-3, most=MAX_ACCELERATION,
    )  # fmt: skip
    mass: float | None = described(
        "mass", "Mass during this move and its dwell.", None, label="Mass", least=0, most=MAX_MASS
    )
    force: float | None = described(
        "force",
        "External force that opposes this move. At a distance of 0, it acts as it would against "
        "the move before.", None,
        label="Force", least=-MAX_FORCE, most=MAX_FORCE,
    )  # fmt: skip
    dwell: float = described(
        "time", "Dwell time after this move.", 0.0, label="Dwell", least=0, most=1e6
    )


@dataclass(frozen=True, kw_only=True)
class Load:
    """One step of a load spectrum. A step with no share counts for the peaks only."""

    force: float = described(
        "force",
        "Axial load. A positive load compresses the shaft between the drive end and the nut.",
        label="Force", least=-MAX_FORCE, most=MAX_FORCE,
    )  # fmt: skip
    rpm: float = described(
        "rpm", "Rotational speed of the screw.", label="Screw speed", least=-MAX_RPM, most=MAX_RPM
    )
    share: float = described(
        "percent", "Percentage of the operating time.", label="Share", least=0, most=100
    )
