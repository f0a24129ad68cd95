"""What a design has settled about its drive train, and what it leaves to the selection."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, cast

from ...catalog.library import Catalog
from ...catalog.motor import MotorModel, read_frame
from ...catalog.motor_frames import frame_name
from ...checks.rules.motor import USUAL_INERTIA_RATIO
from ...design.design import Design
from ...design.motor import Motor
from ...parsing.schema import specs

# The keys that would override the data of a catalogue motor, or of a coupling.
MOTOR_KEYS = (*(key for key in specs(Motor) if key in specs(MotorModel)), "current")
COUPLING_KEYS = ("coupling_inertia", "coupling_stiffness")
USUAL_SUPPLY = 48.0
_SUPPLIES = ((50, 24.0), (70, USUAL_SUPPLY))  # up to each flange width
_LARGE_SUPPLY = 60.0
_UNSET = Motor()


def states_torque(motor: Motor) -> bool:
    return motor.has_peak_torque or motor.has_continuous_torque


def usual_supply(model: MotorModel) -> float:
    width = model.width or (read_frame(model.frame, "motor.frame")[1] if model.frame else 0.0)
    return next((volts for most, volts in _SUPPLIES if width <= most), _LARGE_SUPPLY)


def _has_frame(model: MotorModel, frame: str) -> bool:
    is_stepper = bool(model.holding_torque)
    return frame_name(model.frame, is_stepper) == frame_name(frame, is_stepper)


@dataclass(frozen=True)
class Brief:
    design: Design

    @cached_property
    def keeps_motor(self) -> bool:
        """A named motor, or one that is described well enough to be mounted."""
        design = self.design
        return bool(design.motor_model or (design.motor_part and states_torque(design.motor)))

    @cached_property
    def drives_stub_directly(self) -> bool:
        design = self.design
        is_indirect = design.pulleys or design.motor.ratio != 1 or design.motor.belt_force
        return design.screw.rotating == "shaft" and not is_indirect and not self.has_ideal_end

    @property
    def has_ideal_end(self) -> bool:
        supports = self.design.supports
        return bool(supports.span or (supports.drive_end and not self.design.drive_unit))

    @property
    def chooses_coupling(self) -> bool:
        return self.drives_stub_directly and not self.design.coupling

    @property
    def has_doubtful_hub(self) -> bool:
        """Whether every pick will warn that a shaft is not known."""
        design, part = self.design, self.design.motor_part
        if design.pulleys and design.screw.rotating == "nut":
            return True
        if not (self.keeps_motor and part and (self.drives_stub_directly or design.pulleys)):
            return False
        sizes = ("shaft_diameter", "shaft_length")
        return any(key in part.estimated or not getattr(part, key) for key in sizes)

    @property
    def screw_alone(self) -> Design:
        """It asks no more of a screw than the design does with any motor."""
        design, given = self.design, self.design.chosen_motor
        motor = Motor(
            ratio=given.ratio,
            gear_efficiency=given.gear_efficiency,
            drag_torque=given.drag_torque,
            brake_torque=given.brake_torque,
            belt_force=0.0 if design.pulleys else given.belt_force,
        )
        return replace(
            design, motor=motor, motor_model=None, coupling=None, motor_pulley=None,
            screw_pulley=None,
        )  # fmt: skip

    def motorised(self, catalog: Catalog) -> list[Design]:
        """The design with each motor that comes into question."""
        if self.keeps_motor:
            return [self._with(self.design.motor_model, {})]
        frame = self.design.motor.frame
        return [
            self._with(model, self._overrides(model) | {"model": model.name})
            for model in cast(tuple[MotorModel, ...], catalog.of_category("motor"))
            if model.inertia and (model.holding_torque or model.peak_torque or model.curve)
            if not frame or _has_frame(model, frame)
        ]

    def set_aside(self, picked: Design) -> list[str]:
        """The keys of the design that a pick does without."""
        given = self.design.motor
        return [
            f"motor.{key}"
            for key in (*MOTOR_KEYS, *COUPLING_KEYS)
            if getattr(given, key) != getattr(picked.motor, key)
        ]

    def _overrides(self, model: MotorModel) -> dict[str, Any]:
        """Cleared, but for the frame and for limits that are tighter than the motor's own."""
        given, cleared = self.design.motor, {key: getattr(_UNSET, key) for key in MOTOR_KEYS}
        del cleared["frame"]
        for key, own in (
            ("max_rpm", model.max_rpm or float("inf")),
            ("max_inertia_ratio", model.max_inertia_ratio or USUAL_INERTIA_RATIO),
        ):
            if (getattr(given, key) or 0) <= own:
                del cleared[key]
        return cleared

    def _with(self, model: MotorModel | None, keys: dict[str, Any]) -> Design:
        motor = replace(self.design.motor, **keys)
        if self.chooses_coupling:
            motor = replace(motor, coupling_inertia=0.0, coupling_stiffness=None)
        design = replace(self.design, motor=motor, motor_model=model)
        if design.chosen_motor.is_stepper and not motor.supply_voltage and model:
            design = replace(design, motor=replace(motor, supply_voltage=usual_supply(model)))
        return design
