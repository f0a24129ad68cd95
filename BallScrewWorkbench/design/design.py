"""A design: plain data, of which everything else is a function."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from ..catalog.coupling import Coupling
from ..catalog.housing import Housing
from ..catalog.motor import MotorModel
from ..catalog.nut import Nut
from ..catalog.pulley import Pulley
from ..catalog.support import Support
from ..errors import InputError
from ..i18n import tr
from ..parsing.schema import specs
from .criteria import Criteria
from .duty import Load, Motion, Move
from .motor import MADE_MOUNTS, Motor
from .screw import Screw, Supports
from .train_inertia import coupling_inertia, pulley_inertia
from .train_parts import MadeMount, TimingBelt, motor_part

FORMAT = 1
BELT_EFFICIENCY = 0.95  # our own figure, at the low end for a timing belt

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
    coupling: Coupling | None = None
    motor_pulley: Pulley | None = None
    screw_pulley: Pulley | None = None

    @property
    def chosen_nut(self) -> Nut:
        if self.nut is None:
            raise InputError(tr("screw.nut is missing: name a nut, or give a [nut] table."))
        return self.nut

    @property
    def chosen_motor(self) -> Motor:
        """The `[motor]` table, with the chosen parts' data for the keys that it leaves out."""
        if not (self.motor_model or self.coupling or self.pulleys):
            return self.motor
        return _completed(self.motor, self.motor_model, self.coupling, self.pulleys)

    @property
    def motor_part(self) -> MotorModel | None:
        return motor_part(self.motor, self.motor_model)

    @property
    def pulleys(self) -> tuple[Pulley, Pulley] | None:
        """The motor's and the screw's."""
        if self.motor_pulley and self.screw_pulley:
            return self.motor_pulley, self.screw_pulley
        return None

    @property
    def timing_belt(self) -> TimingBelt | None:
        if not self.pulleys:
            return None
        pulley = self.pulleys[0]
        profile = pulley.profile or f"{pulley.belt_pitch:g} mm"
        return TimingBelt(designation=f"{profile}-{pulley.belt_width:g}")

    @property
    def made_mount(self) -> MadeMount | None:
        return MadeMount(designation=self.motor.mount) if self.motor.mount in MADE_MOUNTS else None

    @property
    def motor_bracket(self) -> Support | None:
        """The drive end's unit, if it carries the motor too."""
        return self.drive_unit if self.drive_unit and self.drive_unit.carries_motor else None

    @property
    def has_duty(self) -> bool:
        return bool(self.loads or self.moves or self.motion.speed)


@lru_cache(maxsize=1024)
def _completed(
    motor: Motor,
    model: MotorModel | None,
    coupling: Coupling | None,
    pulleys: tuple[Pulley, Pulley] | None,
) -> Motor:
    found: dict[str, Any] = {}
    if model:
        found = {key: getattr(model, key) for key in specs(Motor).keys() & specs(MotorModel).keys()}
    if coupling:
        found["coupling_inertia"] = coupling_inertia(coupling)
        found["coupling_stiffness"] = coupling.torsional_stiffness
    if pulleys:
        ratio = pulleys[1].teeth / pulleys[0].teeth
        at_motor, at_screw = map(pulley_inertia, pulleys)
        found["coupling_inertia"] = at_screw + at_motor * ratio**2
        efficiency = BELT_EFFICIENCY if motor.gear_efficiency == 1 else motor.gear_efficiency
        motor = replace(motor, ratio=ratio, gear_efficiency=efficiency)
    return replace(motor, **{key: getattr(motor, key) or value for key, value in found.items()})
