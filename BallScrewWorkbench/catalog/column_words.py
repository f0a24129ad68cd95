"""Catalogue columns as a sentence names them."""

from collections.abc import Iterable

from ..i18n import tr, translatable

# Those that a check or an order rests on, and that a row may mark as estimated or unverified.
_WORDS = {
    "axis_height": translatable("axis height"),
    "ball_return": translatable("ball return"),
    "bearing_area": translatable("bearing area"),
    "bearing_inset": translatable("bearing position"),
    "belt_pitch": translatable("pitch"),
    "belt_width": translatable("belt width"),
    "body_diameter": translatable("body diameter"),
    "bolt_circle": translatable("bolt circle"),
    "curve": translatable("torque curve"),
    "dn_limit": translatable("DN limit"),
    "dynamic_rating": translatable("dynamic load rating"),
    "end_length": translatable("end length"),
    "flange_diameter": translatable("flange diameter"),
    "holding_torque": translatable("holding torque"),
    "hole_angle": translatable("hole angle"),
    "hole_angles": translatable("hole angles"),
    "hole_count": translatable("hole count"),
    "hole_diameter": translatable("hole diameter"),
    "hole_pattern": translatable("hole pattern"),
    "hole_square": translatable("hole square"),
    "hub_length": translatable("hub length"),
    "inductance": translatable("inductance"),
    "inertia": translatable("inertia"),
    "length": translatable("length"),
    "lock_thread_length": translatable("lock thread length"),
    "material": translatable("material"),
    "max_bore": translatable("largest bore"),
    "max_rpm": translatable("maximum speed"),
    "min_bore": translatable("smallest bore"),
    "motor_distance": translatable("motor distance"),
    "motor_thread": translatable("thread for the motor"),
    "outer_diameter": translatable("outer diameter"),
    "peak_torque": translatable("peak torque"),
    "permitted_load": translatable("permitted load"),
    "pilot_diameter": translatable("pilot diameter"),
    "pilot_length": translatable("pilot length"),
    "pitch_diameter": translatable("pitch diameter"),
    "preload": translatable("preload"),
    "radial_load": translatable("permissible radial load"),
    "rated_current": translatable("rated current"),
    "rated_torque": translatable("continuous torque"),
    "resistance": translatable("resistance"),
    "root_diameter": translatable("root diameter"),
    "shaft_diameter": translatable("shaft diameter"),
    "shaft_length": translatable("shaft length"),
    "starts": translatable("number of starts"),
    "static_rating": translatable("static load rating"),
    "stiffness": translatable("stiffness"),
    "stiffness_basis": translatable("stiffness basis"),
    "stiffness_load": translatable("stiffness load"),
    "teeth": translatable("teeth"),
    "torsional_stiffness": translatable("torsional stiffness"),
    "width": translatable("width"),
}


def in_words(columns: Iterable[str]) -> str:
    return ", ".join(
        tr(_WORDS[column]) if column in _WORDS else column.replace("_", " ") for column in columns
    )
