"""The `[motion]`, `[[move]]` and `[[load]]` tables: what the drive has to do."""

from dataclasses import dataclass

from ..parsing.schema import described
from .screw import MAX_LENGTH

MAX_FORCE = 1e8
MAX_MASS = 1e6
MAX_SPEED = 1e5
MAX_RPM = 1e5


@dataclass(frozen=True, kw_only=True)
class Motion:
    """Out and back over the stroke, or the defaults of the design's moves."""

    mass: float = described(
        "mass", "All that the nut moves.", 0.0,
        label="Moving mass", property="Mass", least=0, most=MAX_MASS,
    )  # fmt: skip
    speed: float | None = described(
        "speed", "Top speed of the nut.", None,
        label="Speed", property="Speed", above=0, most=MAX_SPEED,
    )  # fmt: skip
    ramp_time: float = described(
        "time", "Time to reach top speed, and to stop.", 0.1,
        label="Ramp time", property="RampTime", least=1e-4, most=3600,
    )  # fmt: skip
    cycles_per_minute: float | None = described(
        "number", "Whole cycles a minute; without it the axis never rests.", None,
        label="Cycles a minute", property="CyclesPerMinute", above=0, most=1e5,
    )  # fmt: skip
    friction: float = described(
        "number", "Friction coefficient of the guide.", 0.005,
        label="Guide friction", property="Friction", least=0, most=2,
    )  # fmt: skip
    resistance: float = described(
        "force", "Drag of the guide without load.", 0.0,
        label="Guide drag", property="Resistance", least=0, most=MAX_FORCE,
    )  # fmt: skip
    force: float = described(
        "force", "Process force against the motion.", 0.0,
        label="Process force", property="Force", least=-MAX_FORCE, most=MAX_FORCE,
    )  # fmt: skip
    rest_mass: float | None = described(
        "mass", "Mass held between cycles, where it is not that of the last move.", None,
        label="Mass at rest", property="RestMass", above=0, most=MAX_MASS,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Move:
    """One move of a cycle. What it leaves out comes from `[motion]`."""

    distance: float = described(
        "length", "Signed; positive is away from the drive end.",
        label="Distance", least=-MAX_LENGTH, most=MAX_LENGTH,
    )  # fmt: skip
    speed: float | None = described(
        "speed", "Top speed of this move.", None, label="Top speed", above=0, most=MAX_SPEED
    )
    ramp_time: float | None = described(
        "time", "Time to reach that speed.", None, label="Ramp time", least=1e-4, most=3600
    )
    mass: float | None = described(
        "mass", "Mass during this move and its dwell.", None, label="Mass", least=0, most=MAX_MASS
    )
    force: float | None = described(
        "force", "Process force against this move.", None,
        label="Force", least=-MAX_FORCE, most=MAX_FORCE,
    )  # fmt: skip
    dwell: float = described("time", "Rest after this move.", 0.0, label="Dwell", least=0, most=1e6)


@dataclass(frozen=True, kw_only=True)
class Load:
    """One step of a load spectrum. A step with no share counts for the peaks only."""

    force: float = described(
        "force", "Signed; positive compresses the shaft between drive end and nut.",
        label="Force", least=-MAX_FORCE, most=MAX_FORCE,
    )  # fmt: skip
    rpm: float = described(
        "rpm", "Speed of the screw.", label="Screw speed", least=-MAX_RPM, most=MAX_RPM
    )
    share: float = described("percent", "Share of the time.", label="Share", least=0, most=100)
