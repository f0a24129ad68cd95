"""The kinds of part that a drive is made of, and the roles that they take in it.

This is the one place that lists them. Each layer has one map from kind to its own code, made with
`for_every_kind`, so a kind that a layer does not know stops the import.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from ..catalog.housing import Housing
from ..catalog.motor import MotorModel
from ..catalog.nut import Nut
from ..catalog.part import Part
from ..catalog.support import Support
from ..i18n import translatable
from .design import Design
from .pose import DRIVE_SUPPORT, FAR_SUPPORT, HOUSING, NUT, SHAFT

_Code = TypeVar("_Code")


@dataclass(frozen=True)
class Role:
    """One place for a part in a drive."""

    name: str  # stored in documents, and given in `Check.part`
    label: str
    attribute: str  # of Design, which holds the catalogue row; also the design file's table for it
    setting: str  # which names the part, such as "screw.housing"

    @property
    def table(self) -> str:
        return self.setting.partition(".")[0]

    @property
    def key(self) -> str:
        return self.setting.partition(".")[2]

    @property
    def kind(self) -> "PartKind":
        return next(kind for kind in KINDS.values() if self in kind.roles)

    @property
    def record(self) -> type[Part]:
        return MotorModel if self == MOTOR_ROLE else self.kind.record

    @property
    def link(self) -> str:
        """The drive's property that links to the part."""
        return self.name.title().replace("_", "")

    def row(self, design: Design) -> Any:
        """The design's catalogue row in this role; None if it has no such part."""
        return getattr(design, self.attribute)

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
    )
}  # fmt: skip

ROLES = {role.name: role for kind in KINDS.values() for role in kind.roles}
# One for each catalogue row of a design. The shaft is cut for the nut, and has no row of its own.
NAMED_ROLES = tuple(role for role in ROLES.values() if role.name != SHAFT)
# The motor has a catalogue row, but is not a solid of the drive.
MOTOR_ROLE = Role("motor", translatable("Motor"), "motor_model", "motor.model")
ROW_ROLES = (*NAMED_ROLES, MOTOR_ROLE)
OPTIONAL_ROLES = tuple(role for role in ROLES.values() if role.kind.is_optional)
MOVING_ROLES = tuple(role.name for role in ROLES.values() if role.kind.moves_with_nut)


def roles_of(design: Design) -> list[Role]:
    """Those in which the design has a part."""
    return [role for role in ROLES.values() if role.row(design)]


def parts_of_design(design: Design) -> dict[Role, Part]:
    """The design's catalogue rows."""
    return {role: role.row(design) for role in ROW_ROLES if role.row(design)}


def for_every_kind(layer: str, code: Mapping[str, _Code]) -> dict[str, _Code]:
    """A layer's map from the name of each kind to its own code for it, which must be complete."""
    if faulty := set(code) ^ set(KINDS):
        raise LookupError(f"{layer} and KINDS differ in these kinds: {', '.join(sorted(faulty))}")
    return dict(code)
