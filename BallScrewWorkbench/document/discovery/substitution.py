"""Sets the parts that are really on a shaft in place of those that it was cut for."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, cast

from ...catalog.kit_ends import kit_end
from ...catalog.nut import Nut
from ...catalog.support import Support
from ...design.design import Design
from ...design.installation import Condition, Mismatch
from ...design.layout.kinds import LAYOUTS
from ...design.layout.nut_extent import nut_extent
from ...design.layout.seat import seat_of
from ...design.layout.shaft_end import ShaftEnd, shaft_end
from ...design.layout.stations import Mount, Stations, stations
from ...design.part_kinds import ROLES, Role
from ...design.pose import DRIVE_SUPPORT, FAR_SUPPORT, NUT
from ...i18n import tr, translatable
from ..parts import MOUNTING
from ..storage.settings import read_design
from .tree import Instance

_GROOVE_TOLERANCE = 0.05  # mm: tables round the same groove differently
_SHAFT_COLUMNS = ("root_diameter", "outer_diameter", "shaft_mass", "stock_lengths", "max_length")
_NUT_SETTINGS = ("nut", "kind", "wiper", "lubricator", "hole_count", "hole_angle", "hole_angles")
_SIZES = {
    "nominal_diameter": translatable(
        "{part} is for a {found:g} mm screw; the shaft is {cut:g} mm."
    ),
    "lead": translatable("{part} has a lead of {found:g} mm; the shaft's is {cut:g} mm."),
}
_GROOVE_SIZES = {
    "starts": translatable("{part} has {found:g} thread starts; the shaft has {cut:g}."),
    "ball_diameter": translatable("{part} has {found:g} mm balls; the groove is for {cut:g} mm."),
    "pitch_diameter": translatable(
        "{part} has a pitch diameter of {found:g} mm; the shaft's is {cut:g} mm."
    ),
    "root_diameter": translatable(
        "{part} is for a root diameter of {found:g} mm; the shaft's is {cut:g} mm."
    ),
}
_HANDS = {
    "left": translatable("{part} is left-hand; the shaft is right-hand."),
    "right": translatable("{part} is right-hand; the shaft is left-hand."),
}


@dataclass
class Match:
    """A shaft's design and stations, as the parts on it amend them."""

    design: Design
    planned: Stations
    mismatches: list[Mismatch] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, design: Design) -> "Match":
        return cls(design, stations(design))

    def take(self, role: str, part: Instance) -> None:
        """The nut goes before its housing."""
        # The shaft is cut for its nut and its supports, so those are compared with it.
        kind = ROLES[role].kind.name
        if kind == "Nut":
            self._take_nut(part)
        elif kind == "Support":
            self._take_support(role, part)
        else:
            self._take_named(ROLES[role], part)

    def _take_nut(self, part: Instance) -> None:
        own, cut = read_design(part.obj), self.design.chosen_nut
        nut, name = own.chosen_nut, _named(part, own.chosen_nut)
        wrong_size = list(_differences(name, nut, cut, _SIZES))
        if nut.is_trapezoidal != cut.is_trapezoidal:
            message = tr(
                "{part} does not fit the shaft: a ball nut does not fit a trapezoidal screw, "
                "nor a trapezoidal nut a ball screw.",
                part=name,
            )
            wrong_size.append(message)
        faults = wrong_size or list(_differences(name, nut, cut, _GROOVE_SIZES))
        if own.screw.hand != self.design.screw.hand:
            faults = [*faults, tr(_HANDS[own.screw.hand], part=name)]
        if faults:
            remedy = tr("Give the nut and the shaft the same NutModel and Hand.")
            self.mismatches.append(Mismatch(NUT, " ".join(faults), remedy))
        elif nut.maker != cut.maker:
            note = tr(
                "{part} is assumed to run on a shaft made for {cut}: ask its maker whether it "
                "does.",
                part=name, cut=cut.name,
            )  # fmt: skip
            self.notes.append(note)
        self.planned = replace(self.planned, nut=nut_extent(own))
        if wrong_size:
            note = tr(
                "{part} cannot run on the shaft, so the figures are those of {cut}.",
                part=name, cut=cut.name,
            )  # fmt: skip
            self.notes.append(note)
            return
        settings = {key: getattr(own.screw, key) for key in _NUT_SETTINGS}
        self.design = replace(
            self.design,
            nut=replace(nut, **{column: getattr(cut, column) for column in _SHAFT_COLUMNS}),
            screw=replace(self.design.screw, **settings),
        )

    def _take_named(self, role: Role, part: Instance) -> None:
        row = part.obj.Proxy.row(part.obj)
        self.design = role.given(self.design, row)
        self.mismatches += LAYOUTS[role.kind.name].misfits(self.design, role, _named(part, row))

    def _take_support(self, role: str, part: Instance) -> None:
        side, setting = {DRIVE_SUPPORT: ("drive", "DriveEnd"), FAR_SUPPORT: ("far", "FarEnd")}[role]
        unit, mounting = part.obj.Proxy.row(part.obj), MOUNTING.read(part.obj)
        end = getattr(self.planned, side)
        if fault := _journal_fault(_named(part, unit), unit, end.mount, self.design.chosen_nut):
            remedy = tr(
                "Change the unit, or set the shaft's {setting} to {unit}.",
                setting=setting, unit=unit.designation,
            )  # fmt: skip
            self.mismatches.append(Mismatch(role, fault, remedy))
        if end.mount is None:
            return
        mount = replace(end.mount, unit=unit, mounting=mounting, seat=seat_of(unit, mounting))
        end = replace(end, mount=mount, condition=cast(Condition, unit.role))
        self.planned = replace(self.planned, **{side: end})
        names = {f"{side}_end": unit.name, f"{side}_mounting": mounting}
        supports = replace(self.design.supports, **names)
        self.design = replace(self.design, supports=supports, **{f"{side}_unit": unit})


def distortion(part: Instance, role: str) -> Iterator[Mismatch]:
    """A link can show a part that no maker sells."""
    if part.is_mirrored:
        yield Mismatch(
            role,
            tr("{part} is mirrored, which reverses threads and hole patterns.", part=part.name),
            tr(
                "Rotate the link instead of mirroring it. For the opposite thread direction, "
                "set Hand."
            ),
        )
    if part.is_scaled:
        yield Mismatch(
            role,
            tr("{part} is scaled, so it is not the catalogue's part.", part=part.name),
            tr("Set the link's Scale to 1."),
        )


def _named(part: Instance, row: Any) -> str:
    return f"{part.name} ({row.designation})"


def _differences(name: str, nut: Nut, cut: Nut, messages: dict[str, str]) -> Iterator[str]:
    for column, message in messages.items():
        found, wanted = getattr(nut, column), getattr(cut, column)
        if found and wanted and abs(found - wanted) > _GROOVE_TOLERANCE:
            yield tr(message, part=name, found=found, cut=wanted)


def _journal_fault(name: str, unit: Support, mount: Mount | None, nut: Nut) -> str:
    if mount is None:
        return tr("{part} has no journal: that end of the shaft is not machined.", part=name)
    if unit.bore != mount.unit.bore:
        return tr(
            "{part} needs a {needed:g} mm journal; the shaft's is {cut:g} mm, for {unit}.",
            part=name, needed=unit.bore, cut=mount.unit.bore, unit=mount.unit.designation,
        )  # fmt: skip
    if mount.kit and kit_end(nut, unit):
        return ""
    if _seating(shaft_end(unit, nut.shaft_diameter)) != _seating(mount.machining):
        return tr(
            "{part} needs a different journal length, lock nut thread or circlip groove from "
            "{unit}, for which the shaft is machined.",
            part=name, unit=mount.unit.designation,
        )  # fmt: skip
    return ""


def _seating(end: ShaftEnd) -> object:
    """What a unit needs of a shaft end. The stub and the fit's class do not concern it."""
    steps = [step for step in end.steps if step.feature != "stub"]
    return [step if step.feature == "lock_thread" else step.end for step in steps], end.groove
