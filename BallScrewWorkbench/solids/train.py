"""The recipe of each part of a design's drive train."""

from collections.abc import Callable

from ..design.design import Design
from ..design.layout.stations import stations
from ..design.layout.train.plan import train_plan
from ..design.part_kinds import Role
from ..design.pose import MOTOR_PULLEY
from ..design.train_plan import TrainPlan
from .belt_drive import belt_recipe, pulley_recipe
from .coupling import coupling_recipe
from .motor import motor_recipe
from .motor_mount import mount_recipe
from .recipe import Recipe


def plan_of(design: Design) -> TrainPlan:
    return train_plan(design, stations(design).drive)


def shafts(design: Design, plan: TrainPlan) -> tuple[float | None, float | None]:
    """The diameters of the motor's shaft and of the drive stub."""
    motor = design.motor_part
    return motor.shaft_diameter if motor else None, plan.stub.diameter if plan.stub else None


def _motor(design: Design, role: Role, _plan: TrainPlan) -> Recipe:
    return motor_recipe(role.row(design), bool(design.made_mount or design.motor_bracket))


def _coupling(design: Design, role: Role, plan: TrainPlan) -> Recipe:
    return coupling_recipe(role.row(design), *shafts(design, plan))


def _pulley(design: Design, role: Role, plan: TrainPlan) -> Recipe:
    return pulley_recipe(role.row(design), shafts(design, plan)[role.name != MOTOR_PULLEY])


def _belt(design: Design, role: Role, plan: TrainPlan) -> Recipe:
    assert design.pulleys is not None and plan.belt is not None
    name = f"{role.row(design).name} × {plan.belt.length:g}"
    for pulley, shaft in zip(design.pulleys, shafts(design, plan), strict=True):
        if not (on_shaft := pulley_recipe(pulley, shaft)).bodies:
            return Recipe(name, (), notes=on_shaft.notes)
    return belt_recipe(name, *design.pulleys, plan.belt.centre_distance)


def _mount(design: Design, role: Role, plan: TrainPlan) -> Recipe:
    assert design.motor_part is not None and plan.mount is not None
    frame = design.motor_part.frame or design.motor_part.designation
    return mount_recipe(f"Motor {role.row(design).name} {frame}", plan.mount)


_RECIPES: dict[str, Callable[[Design, Role, TrainPlan], Recipe]] = {
    "Motor": _motor,
    "Coupling": _coupling,
    "Pulley": _pulley,
    "Belt": _belt,
    "Mount": _mount,
}


def train_recipe(design: Design, role: Role) -> Recipe:
    plan = plan_of(design)
    if plan.undrawn:
        return Recipe(role.row(design).name, (), notes=(plan.undrawn,))
    return _RECIPES[role.kind.name](design, role, plan)


TRAIN_RECIPES = dict.fromkeys(_RECIPES, train_recipe)
