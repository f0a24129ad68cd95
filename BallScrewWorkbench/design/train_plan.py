"""The sizes and places of a drive train, as planned and as placed. Stations are the shaft's."""

from dataclasses import dataclass

from .pose import Pose

Point = tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class Stub:
    diameter: float
    tip: float
    free_from: float  # the station beyond which a hub clears the support unit


@dataclass(frozen=True, kw_only=True)
class BeltPlan:
    teeth: int
    length: float  # on the pitch line
    centre_distance: float


@dataclass(frozen=True, kw_only=True)
class Foot:
    """Of an angle bracket. It lies on the support units' mounting plane."""

    base: float  # Y of its underside
    end: float  # Z
    rows: tuple[float, ...]  # Z of each pair of holes
    relief: float  # diameter that is kept free for the coupling


@dataclass(frozen=True, kw_only=True)
class MountPlan:
    """In the motor's frame: Z runs from its mounting face along its shaft, and Y is up."""

    thickness: float
    x: Point  # the plate's extent
    y: Point
    pilot: float
    motor_holes: tuple[Point, ...]
    motor_thread: str
    is_tapped: bool  # for the motor's bolts; otherwise it has clearance holes or slots
    slot: Point = (0.0, 0.0)  # how far the motor can slide each way, to tension a belt
    frame_thread: str
    frame_holes: tuple[Point, ...]  # in a foot, only their X counts
    standoff: float = 0.0  # length of the spacers between the plate and the user's wall
    foot: Foot | None = None


@dataclass(frozen=True, kw_only=True)
class TrainPlan:
    places: tuple[tuple[str, Pose], ...]  # by role
    stub: Stub | None = None
    belt: BeltPlan | None = None
    mount: MountPlan | None = None
    undrawn: str = ""  # why no part of the train has a solid, if that is so
    notes: tuple[str, ...] = ()

    def pose(self, role: str) -> Pose:
        return dict(self.places).get(role, Pose())


@dataclass(frozen=True, kw_only=True)
class PlacedTrain:
    """None stands for what a missing dimension leaves unknown."""

    plan: TrainPlan
    screw_engagement: float | None = None  # how far the stub reaches into its hub
    motor_engagement: float | None = None
    offset: float = 0.0  # between the shafts at a coupling, or between the pulleys along the axis
    tilt: float = 0.0  # degrees between the shafts
    belt_station: float | None = None
    centre_distance: float | None = None
