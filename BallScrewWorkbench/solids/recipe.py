"""Solids as plain data that any kernel can build. Recipes hash, so they key caches.

Every part has its screw axis on Z and its origin on its mounting face.
"""

import math
from dataclasses import dataclass
from typing import Literal

from ..design.pose import Pose, Vector
from ..errors import InputError
from ..i18n import tr
from .thread.form import ThreadForm
from .thread.profile import check_grooves

MAX_TURNS = 20_000  # of one part, all starts counted

Point = tuple[float, float]


@dataclass(frozen=True)
class Arc:
    """In an outline: an arc from the previous point, through `via`, to `end`."""

    via: Point
    end: Point


Outline = tuple[Point | Arc, ...]  # starts with a point and closes by itself


@dataclass(frozen=True)
class Revolve:
    """An outline of (radius, z) turned about Z."""

    outline: Outline


@dataclass(frozen=True)
class Extrude:
    """An outline pulled along an axis. It is (x, y) along z, (y, z) along x and (z, x) along y."""

    outline: Outline
    start: float
    end: float
    axis: Literal["x", "y", "z"] = "z"


@dataclass(frozen=True)
class Cylinder:
    diameter: float
    start: Vector
    end: Vector


@dataclass(frozen=True)
class Cut:
    base: "Solid"
    tools: tuple["Solid", ...]


@dataclass(frozen=True)
class Fuse:
    solids: tuple["Solid", ...]


@dataclass(frozen=True)
class Threaded:
    """`base` with helical grooves. It is the outermost step of a body.

    From `start` to `end` along Z, the base has one untouched cylindrical face: the shaft's
    outside at `form.outer_diameter` or, if internal, the nut's bore at `form.bore_diameter`.
    The grooves stay within that stretch. Continued, one groove's centre crosses +X at z = 0.
    They run out through an open end of a shaft, where a plane face reaches below their root.
    """

    base: "Solid"
    form: ThreadForm
    start: float
    end: float
    internal: bool = False
    open_ends: tuple[bool, bool] = (False, False)  # at `start` and at `end`

    def __post_init__(self) -> None:
        check_grooves(self.form)
        turns = (self.end - self.start) / self.form.pitch
        if turns > MAX_TURNS:
            raise InputError(
                tr(
                    "screw.thread: a helical thread may have at most {limit} turns, and this one "
                    "has {turns}. Use a plain thread, or shorten it to {length:g} mm.",
                    limit=MAX_TURNS,
                    turns=math.ceil(turns),
                    length=MAX_TURNS * self.form.pitch,
                )
            )


Solid = Revolve | Extrude | Cylinder | Cut | Fuse | Threaded


@dataclass(frozen=True)
class Body:
    """One valid solid of a part."""

    name: str
    solid: Solid
    colour: Vector  # red, green and blue, 0 to 1
    density: float = 7.85e-6  # kg/mm³


@dataclass(frozen=True)
class Circle:
    """A drawn line about Z: a bolt circle whose holes no source gives."""

    diameter: float
    z: float


@dataclass(frozen=True)
class Hole:
    """A mounting hole where it meets the user's part, which lies in `direction`."""

    centre: Vector
    direction: Vector
    diameter: float
    thread: str  # the bolt, such as M6
    face: str  # holes of one mounting face share a name: "base", "face" or "flange"
    tapped: bool = False  # in this part, so the user's part needs a through hole


@dataclass(frozen=True)
class Recipe:
    name: str
    bodies: tuple[Body, ...]  # none for a part whose dimensions are unknown
    circles: tuple[Circle, ...] = ()
    holes: tuple[Hole, ...] = ()
    notes: tuple[str, ...] = ()  # what is approximate or missing


@dataclass(frozen=True)
class PlacedRecipe:
    role: str
    recipe: Recipe
    pose: Pose
