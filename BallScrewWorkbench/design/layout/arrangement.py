"""How a design holds its shaft, and whether that can work."""

from typing import cast

from ...catalog.support import Support
from ...errors import InputError
from ...i18n import tr
from ..design import Design
from ..installation import Condition
from ..part_kinds import roles_of
from ..screw import IDEAL_ENDS
from .kinds import LAYOUTS


def _condition(name: str, unit: Support | None, default: str, field: str) -> Condition:
    if unit:
        return cast(Condition, unit.role)
    condition = name.strip().lower() or default
    if condition not in IDEAL_ENDS:
        raise InputError(
            tr(
                '{field}: "{name}" is neither a known unit nor an ideal end ({choices}).',
                field=field, name=name, choices=", ".join(IDEAL_ENDS),
            )
        )  # fmt: skip
    return cast(Condition, condition)


def _require_held(design: Design, drive: Condition, far: Condition) -> None:
    if drive == "free":
        raise InputError(
            tr('supports.drive_end cannot be "free": name a fixed unit, "fixed" or "supported".')
        )
    has_unit = design.drive_unit or design.far_unit
    if drive == "supported" and (far == "free" or (far == "supported" and has_unit)):
        raise InputError(
            tr(
                "supports.drive_end: neither end is fixed, so nothing takes the axial load. "
                'Name a fixed unit (EK, BK, FK) or "fixed" at the drive end.'
            )
        )
    if design.supports.span and has_unit:
        raise InputError(
            tr(
                "supports.span applies only to ideal ends: with a support unit the span follows "
                "from the stroke. Leave it out."
            )
        )


def _require_turning(design: Design) -> None:
    if design.screw.rotating == "nut":
        return
    for field, unit in (("drive_end", design.drive_unit), ("far_end", design.far_unit)):
        if unit and unit.body == "clamp":
            raise InputError(
                tr(
                    "supports.{field}: {unit} holds the shaft still. Set screw.rotating to "
                    '"nut", or name a unit with bearings.',
                    field=field, unit=unit.designation,
                )
            )  # fmt: skip
    if design.drive_unit and not design.drive_unit.is_fixed:
        raise InputError(
            tr(
                "supports.drive_end: the shaft end for {unit} has no stub for the motor. Put the "
                "fixed unit at the drive end and {unit} at the far end.",
                unit=design.drive_unit.designation,
            )
        )


def end_conditions(design: Design) -> tuple[Condition, Condition]:
    """Of the drive end and the far end. Raises InputError for parts that do not go together."""
    supports = design.supports
    drive = _condition(supports.drive_end, design.drive_unit, "fixed", "supports.drive_end")
    far = _condition(supports.far_end, design.far_unit, "supported", "supports.far_end")
    for role in roles_of(design):
        LAYOUTS[role.kind.name].require_fit(design, role)
    _require_held(design, drive, far)
    _require_turning(design)
    return drive, far
