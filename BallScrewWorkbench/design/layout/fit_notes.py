"""What a designer should know about how the parts of a design go together."""

from collections.abc import Iterator

from ...catalog.flange_holes import PATTERNS, flange_holes
from ...catalog.housing import Housing
from ...catalog.kit_ends import is_trade
from ...catalog.nut import Nut
from ...catalog.options import fitted_length
from ...catalog.shipped import TRADE_MAKER
from ...i18n import tr
from ..design import Design
from .fitting import is_listed, root_diameter, trade_namesake
from .nut_extent import has_flange
from .poses import axis_height
from .shaft_notes import end_remarks, length_remarks
from .stations import Mount, Stations

SLIGHT_SHOULDER = 0.2  # radial height of the root above the journal


def _unit_remarks(mount: Mount, nut: Nut) -> Iterator[str]:
    unit, root = mount.unit, root_diameter(nut)
    if mount.machining.collar_diameter:
        yield tr(
            "The screw is too thin to form a shoulder for {unit}: a collar of {diameter:g} mm "
            "is assumed.",
            unit=unit.designation, diameter=mount.machining.collar_diameter,
        )  # fmt: skip
    elif root < unit.bore + 2 * SLIGHT_SHOULDER:
        yield tr(
            "The shoulder for {unit} is small: with a {journal:g} mm journal and a {root:.1f} mm "
            "root diameter, the bearing seats mainly on the thread's crests.",
            unit=unit.designation, journal=unit.bore, root=root,
        )  # fmt: skip
    elif unit.screw_diameters and unit.maker != TRADE_MAKER and not is_listed(unit, nut):
        yield tr(
            "The maker of {unit} does not list it for a {diameter:g} mm screw, but its journal "
            "leaves a shoulder.",
            unit=unit.designation, diameter=nut.nominal_diameter,
        )  # fmt: skip
    if unit.carries_motor and unit.note:
        yield f"{unit.designation}: {unit.note}"
    if not (unit.bearing_width or unit.body == "clamp"):
        yield tr(
            "{unit} has no bearing_width: {width:g} mm is assumed.",
            unit=unit.designation, width=mount.seat.bearing_width,
        )  # fmt: skip


def _kit_remarks(design: Design) -> Iterator[str]:
    if not is_trade(design.chosen_nut):
        return
    for setting, unit in (("drive_end", design.drive_unit), ("far_end", design.far_unit)):
        if unit and (unbranded := trade_namesake(unit)):
            yield tr(
                "{unit} is checked and listed as the maker's own unit, with its ratings. If yours "
                'is the unbranded one from a kit, set {setting} to "{name}".',
                unit=unit.name, setting=f"supports.{setting}", name=unbranded.name,
            )  # fmt: skip


def _housing_remarks(housing: Housing, nut: Nut) -> Iterator[str]:
    holes, tapped = flange_holes(nut), PATTERNS.get(housing.hole_pattern, ())
    if tapped and {angle % 360 for angle in holes.angles} - set(tapped):
        yield tr(
            "The flange holes of {nut} do not line up with the tapped holes of {housing}.",
            nut=nut.designation, housing=housing.designation,
        )  # fmt: skip
    elif not (tapped and holes.angles) or (holes.basis == "inferred" and not nut.hole_pattern):
        yield tr(
            "No source gives the hole angles of both {nut} and {housing}: compare their drawings.",
            nut=nut.designation, housing=housing.designation,
        )  # fmt: skip
    if nut.tube_height and 2 * nut.tube_height > housing.bore:
        yield tr(
            "The return tubes of {nut} project from its body and do not pass the bore of "
            "{housing}.",
            nut=nut.designation, housing=housing.designation,
        )  # fmt: skip


def _flange_reach(nut: Nut) -> tuple[float, float]:
    """How far the nut reaches below and above the axis."""
    if nut.block_height and nut.axis_height:
        return nut.block_height - nut.axis_height, nut.axis_height
    if not has_flange(nut):
        radius = (nut.body_diameter or nut.across_flats or 0.0) / 2
        return radius, radius
    rim = (nut.flange_diameter or 0.0) / 2
    flat = nut.flat_width / 2 if nut.flat_width and nut.flange_form != "A" else rim
    return rim if nut.flange_form == "C" else flat, flat


def _height_remarks(design: Design) -> Iterator[str]:
    drive, far, housing = design.drive_unit, design.far_unit, design.housing
    if drive and far and drive.axis_height and far.axis_height:
        low, high = sorted((drive, far), key=lambda unit: unit.axis_height or 0.0)
        step = abs(drive.axis_height - far.axis_height)
        if step:
            yield tr(
                "The centre height of {low} is {step:g} mm less than that of {high}: shim its "
                "base.",
                low=low.designation, high=high.designation, step=step,
            )  # fmt: skip
    below, above = _flange_reach(design.chosen_nut)
    if design.screw.rotating == "nut":
        below = max(below, (design.chosen_nut.flange_diameter or 0.0) / 2)
    reaches = [(design.chosen_nut.designation, below)]
    if housing and housing.height and housing.axis_height:
        reaches.append((housing.designation, housing.height - housing.axis_height))
        if above > housing.axis_height:
            yield tr(
                "The nut's flange stands {height:g} mm above the table face of {housing}.",
                height=above - housing.axis_height, housing=housing.designation,
            )  # fmt: skip
    if drive and drive.motor_plate_height:
        reaches.append((drive.designation, drive.motor_plate_height / 2))
    height = axis_height(design)
    for name, reach in reaches:
        if height and reach > height:
            yield tr(
                "{part} extends {depth:g} mm below the mounting face of the support units: raise "
                "them, or cut a relief in the bed.",
                part=name, depth=reach - height,
            )  # fmt: skip


def _ideal_remarks(design: Design, planned: Stations) -> Iterator[str]:
    if planned.drive.condition == planned.far.condition == "supported":
        yield tr("Neither end is fixed, so the drive end is assumed to carry the axial load.")
    span = design.supports.span
    if span and span < planned.thread_length and not design.screw.overall_length:
        yield tr(
            "The given span of {span:g} mm is shorter than the {length:g} mm of thread that "
            "stroke, nut and overrun need: real bearings would stand further apart.",
            span=span, length=planned.thread_length,
        )  # fmt: skip


def remarks(design: Design, planned: Stations) -> tuple[str, ...]:
    nut, housing = design.chosen_nut, design.housing
    notes: list[str] = []
    if planned.nut.assumed:
        notes.append(
            tr(
                "No length is given for {nut}: {length:g} mm is assumed.",
                nut=nut.designation, length=planned.nut.length,
            )
        )  # fmt: skip
    elif fitted_length(nut, design.screw.wiper, design.screw.lubricator) is None:
        notes.append(
            tr(
                "The catalogue gives no length for {nut} with this wiper or lubricator, so the "
                "length of the bare nut is used. Ask the maker whether the option is available.",
                nut=nut.designation,
            )
        )
    if housing:
        notes += _housing_remarks(housing, nut)
    notes += _kit_remarks(design)
    for end in (planned.drive, planned.far):
        if end.mount:
            notes += _unit_remarks(end.mount, nut)
    notes += [*length_remarks(design, planned), *end_remarks(design, planned)]
    notes += _height_remarks(design)
    notes += _ideal_remarks(design, planned)
    return tuple(dict.fromkeys(notes))
