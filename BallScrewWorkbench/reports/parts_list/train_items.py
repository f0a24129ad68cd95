"""What to buy or make for a drive train, with the bolts that hold it."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from ...catalog.coupling import Coupling
from ...catalog.motor import MotorModel
from ...catalog.motor_frames import frame_caution
from ...catalog.part import Part
from ...catalog.pulley import Pulley
from ...catalog.support import Support
from ...design.bolts import head_diameter, longest_bolt, shortest_bolt, thread_diameter
from ...design.densities import STEEL_DENSITY
from ...design.design import Design
from ...design.layout.train.mount import motor_holes, motor_thread, spacer_diameter
from ...design.part_kinds import ROLES
from ...design.pose import MOTOR_PULLEY
from ...design.train_plan import MountPlan
from ...i18n import localised, tr
from ...solids.belt_drive import belt_recipe, pulley_recipe
from ...solids.coupling import coupling_recipe
from ...solids.motor import flange_thickness, motor_recipe
from ...solids.motor_mount import how_it_is_held
from ...solids.recipe import Recipe
from ...solids.train import plan_of, shafts, train_recipe
from ..wording import amount
from .item import Item, joined, row_item

_ENGAGEMENT = 1.5  # diameters of thread in the user's frame


def _fastener(description: str, code: str, volume: float, count: int, remark: str = "") -> Item:
    return Item(
        category="fastener",
        description=description,
        maker="",
        order_code=code,
        mass=float(f"{volume * STEEL_DENSITY:.2g}"),
        mass_basis="computed",
        remark=remark,
        quantity=count,
    )


def _bolts(purpose: str, thread: str, length: int, count: int, remark: str) -> Item:
    size = thread_diameter(thread) or 0.0
    volume = math.pi / 4 * (0.8 * size**2 * length + 0.8 * head_diameter(thread) ** 2 * size)
    description = tr("Socket head cap screw, {purpose}", purpose=purpose)
    return _fastener(description, f"ISO 4762 {thread} × {length}", volume, count, remark)


def _frame_bolts(thread: str, grip: float, count: int) -> Item:
    length = shortest_bolt(grip + _ENGAGEMENT * (thread_diameter(thread) or 0.0))
    remark = tr("It goes {depth:g} mm into a tapped hole in your frame.", depth=length - grip)
    return _bolts(tr("mount to frame"), thread, length, count, remark)


def _motor_bolts(motor: MotorModel, wall: float, tapped: str) -> Iterator[Item]:
    """`tapped` is the mount's thread, if it has one."""
    thread, count, purpose = tapped or motor_thread(motor), len(motor_holes(motor)), tr("motor")
    size, flange = thread_diameter(thread), flange_thickness(motor)
    if not (count and size):
        return
    assumed = tr("The length assumes a motor flange {size:g} mm thick.", size=flange)
    if motor.mounting_thread:
        depth = motor.mounting_depth or size
        remark = tr("It may go at most {depth:g} mm into the motor.", depth=depth)
        yield _bolts(purpose, thread, _within(wall + size, wall + depth), count, remark)
    elif tapped:
        yield _bolts(purpose, thread, longest_bolt(flange + wall), count, assumed)
    else:
        remark = joined(tr("Its head and washer go on the side of the shaft."), assumed)
        yield _bolts(purpose, thread, shortest_bolt(flange + wall + 1.5 * size), count, remark)
        yield _fastener(tr("Hexagon nut"), f"ISO 4032 {thread}", 1.2 * size**3, count)
        yield _fastener(tr("Washer"), f"ISO 7089 {size:g}", 0.45 * size**3, count)


def _within(least: float, most: float) -> int:
    return min(shortest_bolt(least), longest_bolt(most))


def bracket_bolts(unit: Support, recipe: Recipe) -> Iterator[Item]:
    if recipe.holes and unit.height:
        bolts = _frame_bolts(recipe.holes[0].thread, unit.height, len(recipe.holes))
        yield replace(bolts, caution=tr("The bracket's height at its bolts is estimated."))


def _motor_items(design: Design, motor: MotorModel, _role: str) -> Iterator[Item]:
    chosen = design.chosen_motor
    words = [tr("Stepper motor") if chosen.is_stepper else tr("Motor"), motor.frame]
    if torque := chosen.holding_torque or chosen.rated_torque:
        words.append(amount(torque, "N·m"))
    if motor.shaft_diameter and "shaft_diameter" not in motor.estimated:
        words.append(tr("shaft Ø{size:g} mm", size=motor.shaft_diameter))
    own = replace(motor, estimated=())
    item = row_item(own, ", ".join(filter(None, words)), motor_recipe(motor))
    cautions = [item.caution, frame_caution(motor) if motor.estimated else ""]
    if chosen.brake_torque:
        cautions.append(
            tr(
                "Order it with a brake of at least {torque}, which may make it longer than drawn.",
                torque=amount(chosen.brake_torque, "N·m"),
            )
        )
    code = item.order_code if design.motor_model else ""
    yield replace(item, order_code=code, caution=joined(*cautions))
    if (bracket := design.motor_bracket) and bracket.motor_thread:
        yield from _motor_bolts(motor, bracket.motor_plate_thickness or 0.0, bracket.motor_thread)


def _bore(size: float | None) -> str:
    return localised(f"Ø{size:g}") if size else "Ø?"


def _bore_caution(design: Design, bore: float | None, is_motors: bool) -> str:
    if not bore:
        return tr("A bore is not known: take it from the shaft.")
    if is_motors and design.motor_part and "shaft_diameter" in design.motor_part.estimated:
        return tr("The motor's bore is the usual one of its frame size: measure the shaft.")
    return ""


def _coupling_items(design: Design, coupling: Coupling, _role: str) -> Iterator[Item]:
    motor, stub = shafts(design, plan_of(design))
    bores = coupling.motor_bore or motor, coupling.screw_bore or stub
    description = tr(
        "Coupling, bores {motor} and {screw} mm", motor=_bore(bores[0]), screw=_bore(bores[1])
    )
    item = row_item(coupling, description, coupling_recipe(coupling, motor, stub))
    cautions = (
        _bore_caution(design, bores[0], not coupling.motor_bore),
        _bore_caution(design, bores[1], False),
    )
    yield replace(item, caution=joined(item.caution, *dict.fromkeys(cautions)))


def _pulley_items(design: Design, pulley: Pulley, role: str) -> Iterator[Item]:
    bore = shafts(design, plan_of(design))[role != MOTOR_PULLEY]
    description = tr(
        "{part}, {teeth} teeth, bored to {bore} mm",
        part=tr(ROLES[role].label), teeth=pulley.teeth, bore=_bore(bore),
    )  # fmt: skip
    item = row_item(pulley, description, pulley_recipe(pulley, bore))
    yield replace(
        item, caution=joined(item.caution, _bore_caution(design, bore, role == MOTOR_PULLEY))
    )


def _belt_items(design: Design, row: Part, _role: str) -> Iterator[Item]:
    belt = plan_of(design).belt
    assert belt is not None and design.pulleys is not None
    pulley = design.pulleys[0]
    description = tr(
        "Timing belt, {teeth} teeth, {length:g} mm long, {width:g} mm wide",
        teeth=belt.teeth, length=belt.length, width=pulley.belt_width,
    )  # fmt: skip
    item = row_item(row, description, belt_recipe("", *design.pulleys, belt.centre_distance))
    stock = tr("Not every length is stocked: ask your supplier.")
    yield replace(
        item,
        order_code=f"{pulley.profile} {belt.length:g}-{pulley.belt_width:g}".strip(),
        caution="" if design.motor.belt_length else stock,
        remark=tr("The centre distance is {distance:.2f} mm.", distance=belt.centre_distance),
    )


def _mount_words(mount: MountPlan) -> str:
    sizes = {"width": mount.x[1] - mount.x[0], "height": mount.y[1] - mount.y[0]}
    if mount.foot:
        return tr(
            "Motor bracket, to be made: aluminium, {width:g} × {height:g} × {length:g} mm, "
            "{thickness:g} mm thick",
            length=mount.foot.end, thickness=mount.thickness, **sizes,
        )  # fmt: skip
    return tr(
        "Motor plate, to be made: aluminium, {width:g} × {height:g} × {thickness:g} mm",
        thickness=mount.thickness, **sizes,
    )  # fmt: skip


def _mount_items(design: Design, row: Part, role: str) -> Iterator[Item]:
    mount, motor = plan_of(design).mount, design.motor_part
    recipe, nameless = train_recipe(design, ROLES[role]), replace(row, designation="")
    if not (mount and motor):
        yield replace(row_item(nameless, tr("Motor mount"), recipe), remark=joined(*recipe.notes))
        return
    plate, *spacers = recipe.bodies
    item = row_item(nameless, _mount_words(mount), replace(recipe, bodies=(plate,)))
    drilled = {"pilot_diameter", "hole_square", "bolt_circle", "hole_diameter", "shaft_length"}
    is_assumed = not drilled.isdisjoint(motor.estimated)
    caution = tr("It suits the usual dimensions of the frame size: compare them with the motor's.")
    yield replace(item, remark=how_it_is_held(mount), caution=caution if is_assumed else "")
    if spacers:
        words = tr(
            "Spacer, to be made: aluminium, Ø{diameter:g} × {length:g} mm, bored for {thread}",
            diameter=spacer_diameter(mount.frame_thread), length=mount.standoff,
            thread=mount.frame_thread,
        )  # fmt: skip
        spacer = row_item(nameless, words, replace(recipe, bodies=(spacers[0],)))
        yield replace(spacer, quantity=len(spacers))
    yield from _motor_bolts(motor, mount.thickness, mount.motor_thread if mount.is_tapped else "")
    yield _frame_bolts(mount.frame_thread, mount.thickness + mount.standoff, len(recipe.holes))


TRAIN_ITEMS: dict[str, Callable[[Design, Any, str], Iterator[Item]]] = {
    "Motor": _motor_items,
    "Coupling": _coupling_items,
    "Pulley": _pulley_items,
    "Belt": _belt_items,
    "Mount": _mount_items,
}
