"""The kinds of part that a drive is made of, and the roles that they take in it.

This is the one place that lists them. Each layer has one map from kind to its own code, made with
`for_every_kind`, so a kind that a layer does not know stops the import.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

from ..catalog.coupling import Coupling
from ..catalog.housing import Housing
from ..catalog.motor import MotorModel
from ..catalog.nut import Nut
from ..catalog.part import Part
from ..catalog.pulley import Pulley
from ..catalog.support import Support
from ..i18n import translatable
from .design import Design
from .pose import (
    BELT,
    COUPLING,
    DRIVE_SUPPORT,
    FAR_SUPPORT,
    HOUSING,
    MOTOR,
    MOTOR_MOUNT,
    MOTOR_PULLEY,
    NUT,
    SCREW_PULLEY,
    SHAFT,
)
from .train_parts import MadeMount, TimingBelt

_Code = TypeVar("_Code")


@dataclass(frozen=True)
class Role:
    """One place for a part in a drive."""

    name: str  # stored in documents, and given in `Check.part`
    label: str
    attribute: str  # of Design, which holds the catalogue row; also the design file's table for it
    setting: str  # which names the part, such as "screw.housing"
    described_by: str = ""  # the attribute of Design that describes the part, if the row does not

    @property
    def table(self) -> str:
        return self.setting.partition(".")[0]

    @property
    def key(self) -> str:
        return self.setting.partition(".")[2]

    @cached_property
    def kind(self) -> "PartKind":
        return next(kind for kind in KINDS.values() if self in kind.roles)

    @property
    def record(self) -> type[Part]:
        return self.kind.record

    @property
    def link(self) -> str:
        """The drive's property that links to the part."""
        return self.name.title().replace("_", "")

    def row(self, design: Design) -> Any:
        """What describes the design's part in this role; None if it has no such part."""
        return getattr(design, self.described_by or self.attribute)

    def given(self, design: Design, row: Part | None) -> Design:
        """The design with another part, or none, in this role."""
        table = replace(getattr(design, self.table), **{self.key: row.name if row else ""})
        changes: dict[str, Any] = {self.attribute: row, self.table: table}
        return replace(design, **changes)

    def named(self, design: Design) -> str:
        return str(getattr(getattr(design, self.table), self.key))


@dataclass(frozen=True, kw_only=True)
class PartKind:
    name: str  # stored in documents, as the object's type and its proxy's class
    label: str
    record: type[Part]
    roles: tuple[Role, ...]  # as many as a drive can have
    moves_with_nut: bool = False
    is_optional: bool = True
    # Its shape and place follow from the other parts, so it is never made or placed singly.
    in_drive_train: bool = False


KINDS = {
    kind.name: kind
    for kind in (
        PartKind(
            name="Shaft", label=translatable("Shaft"), record=Nut, is_optional=False,
            roles=(Role(SHAFT, translatable("Shaft"), "nut", "screw.nut"),),
        ),
        PartKind(
            name="Nut", label=translatable("Nut"), record=Nut, is_optional=False,
            roles=(Role(NUT, translatable("Nut"), "nut", "screw.nut"),), moves_with_nut=True,
        ),
        PartKind(
            name="Support", label=translatable("Support"), record=Support,
            roles=(
                Role(DRIVE_SUPPORT, translatable("Drive end support"), "drive_unit",
                     "supports.drive_end"),
                Role(FAR_SUPPORT, translatable("Far end support"), "far_unit", "supports.far_end"),
            ),
        ),
        PartKind(
            name="Housing", label=translatable("Nut housing"), record=Housing, moves_with_nut=True,
            roles=(Role(HOUSING, translatable("Nut housing"), "housing", "screw.housing"),),
        ),
        PartKind(
            name="Motor", label=translatable("Motor"), record=MotorModel, in_drive_train=True,
            roles=(Role(MOTOR, translatable("Motor"), "motor_model", "motor.model", "motor_part"),),
        ),
        PartKind(
            name="Coupling", label=translatable("Coupling"), record=Coupling, in_drive_train=True,
            roles=(Role(COUPLING, translatable("Coupling"), "coupling", "motor.coupling"),),
        ),
        PartKind(
            name="Pulley", label=translatable("Pulley"), record=Pulley, in_drive_train=True,
            roles=(
                Role(MOTOR_PULLEY, translatable("Motor pulley"), "motor_pulley",
                     "motor.motor_pulley"),
                Role(SCREW_PULLEY, translatable("Screw pulley"), "screw_pulley",
                     "motor.screw_pulley"),
            ),
        ),
        PartKind(
            name="Belt", label=translatable("Timing belt"), record=TimingBelt, in_drive_train=True,
            roles=(
                Role(BELT, translatable("Timing belt"), "", "motor.screw_pulley", "timing_belt"),
            ),
        ),
        PartKind(
            name="Mount", label=translatable("Motor mount"), record=MadeMount, in_drive_train=True,
            roles=(
                Role(MOTOR_MOUNT, translatable("Motor mount"), "", "motor.mount", "made_mount"),
            ),
        ),
    )
}  # fmt: skip

ROLES = {role.name: role for kind in KINDS.values() for role in kind.roles}
# One for each catalogue row of a design. The shaft is cut for the nut, and has no row of its own.
ROW_ROLES = tuple(role for role in ROLES.values() if role.attribute and role.name != SHAFT)
OPTIONAL_ROLES = tuple(role for role in ROLES.values() if role.kind.is_optional)
TRAIN_ROLES = tuple(role.name for role in ROLES.values() if role.kind.in_drive_train)
SINGLE_KINDS = tuple(name for name, kind in KINDS.items() if not kind.in_drive_train)
MOVING_ROLES = tuple(role.name for role in ROLES.values() if role.kind.moves_with_nut)


def roles_of(design: Design) -> list[Role]:
    """Those in which the design has a part."""
    return [role for role in ROLES.values() if role.row(design)]


def parts_of_design(design: Design) -> dict[Role, Part]:
    """The design's catalogue rows."""
    return {role: row for role in ROW_ROLES if (row := getattr(design, role.attribute))}


def for_every_kind(
    layer: str, code: Mapping[str, _Code], kinds: Iterable[str] = KINDS
) -> dict[str, _Code]:
    """A layer's map from the name of each kind to its own code for it, which must be complete."""
    if faulty := set(code) ^ set(kinds):
        raise LookupError(f"{layer} and KINDS differ in these kinds: {', '.join(sorted(faulty))}")
    return dict(code)
