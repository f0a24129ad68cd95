"""A design: plain data, of which everything else is a function."""

from dataclasses import dataclass, field, replace
from functools import lru_cache

from ..catalog.housing import Housing
from ..catalog.motor import MotorModel
from ..catalog.nut import Nut
from ..catalog.support import Support
from ..errors import InputError
from ..i18n import tr
from ..parsing.schema import specs
from .criteria import Criteria, Motor
from .duty import Load, Motion, Move
from .screw import Screw, Supports

FORMAT = 1

# The design file's single tables; each is the attribute of Design with the same name.
TABLES: dict[str, type] = {
    "screw": Screw,
    "supports": Supports,
    "motion": Motion,
    "motor": Motor,
    "checks": Criteria,
}


@dataclass(frozen=True, kw_only=True)
class Design:
    """The settings, and the catalogue rows that their names stand for."""

    name: str = "Ball screw drive"
    screw: Screw = field(default_factory=Screw)
    supports: Supports = field(default_factory=Supports)
    motion: Motion = field(default_factory=Motion)
    moves: tuple[Move, ...] = ()
    loads: tuple[Load, ...] = ()
    motor: Motor = field(default_factory=Motor)
    checks: Criteria = field(default_factory=Criteria)

    nut: Nut | None = None  # None only in a design for selection
    drive_unit: Support | None = None  # None at an ideal end
    far_unit: Support | None = None
    housing: Housing | None = None
    motor_model: MotorModel | None = None

    @property
    def chosen_nut(self) -> Nut:
        if self.nut is None:
            raise InputError(tr("screw.nut is missing: name a nut, or give a [nut] table."))
        return self.nut

    @property
    def chosen_motor(self) -> Motor:
        """The `[motor]` table, with the catalogue's data for the keys that it leaves out."""
        return _completed(self.motor, self.motor_model) if self.motor_model else self.motor

    @property
    def has_duty(self) -> bool:
        return bool(self.loads or self.moves or self.motion.speed)


@lru_cache(maxsize=256)
def _completed(motor: Motor, model: MotorModel) -> Motor:
    shared = specs(Motor).keys() & specs(MotorModel).keys()
    return replace(motor, **{key: getattr(motor, key) or getattr(model, key) for key in shared})
