"""The prefilters that do not depend on the supports. `strict` also rejects warnings."""

from dataclasses import replace

import numpy as np

from ..catalog.hiwin_shafts import hiwin_edition
from ..catalog.nut import Nut
from ..catalog.options import max_length
from ..checks.mechanics.fatigue import LIFT_OFF, damaging_load
from ..checks.mechanics.nut_materials import limits_of
from ..checks.mechanics.ratings import pitch_diameter
from ..checks.mechanics.torque import load_inertia
from ..checks.methods import METHODS, Method
from ..checks.rules import holding, life, motor, sliding, strength
from ..checks.rules.service import lacks_class, temperature_holds
from ..checks.rules.speed import LOWEST_DN, nut_speed_limit
from ..design.design import Design
from ..design.preload import MAX_PRELOAD
from .nut_columns import NutColumns, Utilisations, has_own_strokes

# The shaft's ends add inertia, which in a rare cycle can lower a torque a little.
TORQUE_SLACK = 1.01


def nut_utilisations(columns: NutColumns, strict: bool) -> Utilisations:
    slides, criteria, screw = columns.slides, columns.criteria, columns.design.screw
    balls, flanks = _ball_nuts(columns, strict), _trapezoidal_nuts(columns, strict)
    yield from ((name, np.where(slides, 0, used)) for name, used in balls)
    yield from ((name, np.where(slides, used, 0)) for name, used in flanks)
    yield from _motor(columns, strict)
    yield from transmission_utilisations(columns, columns.design)
    stress = np.where(slides, strength.SOFT_AXIAL_STRESS, strength.AXIAL_STRESS)
    permitted = strength.permitted_axial_load(columns.root, stress)
    yield "shaft_stress", columns.duty.max_load / permitted
    longest = columns.each_by(_shaft_range, lambda nut: max_length(nut, screw.accuracy))
    yield "max_length", np.nan_to_num(columns.thread / longest)
    if strict:
        yield "accuracy_class", columns.each_by(
            _shaft_range, lambda nut: None if lacks_class(nut, screw.accuracy) else 0
        )  # fmt: skip
    yield "temperature", columns.each_by(
        lambda nut: nut.maker, lambda nut: 0 if temperature_holds(nut, columns.design) else None
    )  # fmt: skip
    if criteria.max_backlash:
        yield "backlash", columns.backlash / criteria.max_backlash


def _shaft_range(nut: Nut) -> tuple[object, ...]:
    """All that decides in which lengths and accuracy classes a nut's shaft is made."""
    shaft = nut.kind, nut.nominal_diameter, nut.max_length, nut.stock_lengths
    return nut.maker, hiwin_edition(nut), *shaft


def _ball_nuts(columns: NutColumns, strict: bool) -> Utilisations:
    duty, criteria, method = columns.duty, columns.criteria, columns.method
    preload = columns.preload
    static = columns.column("static_rating") / criteria.static_safety
    permitted = np.minimum(static, columns.each(lambda nut: nut.permitted_load or np.inf))
    yield "static_load", duty.max_load / permitted
    if duty.running_share:
        yield "life", _life(columns, preload if strict else columns.least_preload, method)
        if strict and not method.counts_preload:
            yield "life", np.where(preload > 0, _life(columns, preload, METHODS["standard"]), 0)
    accuracy = columns.design.screw.accuracy
    used = columns.rpm / columns.each(lambda nut: nut_speed_limit(nut, accuracy, criteria.method))
    of_lowest = columns.rpm * columns.pitch / LOWEST_DN
    used = np.where(np.isnan(used) & (of_lowest <= 1) & method.limits_nut_speed, of_lowest, used)
    yield "dn_limit", used if method.limits_nut_speed else np.nan_to_num(used)
    if criteria.self_locking:
        yield "self_locking", np.full_like(preload, np.inf)
    if strict:
        lift_off = duty.max_load / (LIFT_OFF * columns.least_preload)
        excess = preload / (MAX_PRELOAD * columns.column("dynamic_rating"))
        yield "preload", np.where(preload > 0, np.maximum(lift_off, excess), 0)


def _life(columns: NutColumns, preload: np.ndarray, method: Method) -> np.ndarray:
    used = _life_of_all(columns, preload, method)
    if not method.adds_preload:
        return used
    is_single = columns.each(lambda nut: method.for_nut(nut).adds_preload) > 0
    halved = _life_of_all(columns, preload, replace(method, adds_preload=False))
    return np.where(is_single, used, halved)


def _life_of_all(columns: NutColumns, preload: np.ndarray, method: Method) -> np.ndarray:
    # A complex number pairs each preload with its load factor, so that like nuts share the work.
    cases, which = np.unique(np.nan_to_num(preload) + 1j * columns.load_factor, return_inverse=True)
    loads = [
        damaging_load(columns.duty, cases.real[rows, None], cases.imag[rows, None], method)
        for rows in columns.batches(len(cases))
    ]
    factors = columns.each(lambda nut: nut.c7_rating_factor or 1)
    rating = life.class_rating(columns.rating, factors, columns.design.screw.accuracy)
    load = np.concatenate(loads)[which]
    return columns.required_turns / life.rating_life(rating * method.rating_bonus, load)


def _trapezoidal_nuts(columns: NutColumns, strict: bool) -> Utilisations:
    duty = columns.duty
    limits = [limits_of(nut) if nut.is_trapezoidal else (None,) * 3 for nut in columns.nuts]
    pressure, at_rest, fastest = np.array(limits, float).T
    flanks = columns.each(lambda nut: sliding.flank_area(nut, pitch_diameter(nut)))
    used = duty.max_moving_load / flanks / pressure
    yield "surface_pressure", used
    yield "static_load", duty.max_load / flanks / at_rest
    yield "sliding_speed", sliding.flank_speed(columns.pitch, columns.rpm) / fastest
    share = sliding.permitted_share(np.ones_like(used) if strict else used)
    yield "duty_cycle", duty.running_share / share


def _motor(columns: NutColumns, strict: bool) -> Utilisations:
    design, drive = columns.design, columns.design.chosen_motor
    rpm = columns.rpm * drive.ratio
    if drive.max_rpm:
        yield "motor_speed", rpm / drive.max_rpm
    pulses, resolution = motor.pulses_per_turn(drive), columns.criteria.resolution
    if pulses and resolution:
        yield "resolution", motor.feed_per_pulse(columns.lead, drive, pulses) / resolution
    if pulses and drive.max_pulse_rate:
        yield "pulse_rate", pulses * rpm / 60 / drive.max_pulse_rate
    most = drive.max_inertia_ratio or (motor.USUAL_INERTIA_RATIO if strict else None)
    if drive.inertia and most:
        inertia = load_inertia(columns.duty.mass.max(), columns.train, design)
        used = inertia / drive.inertia / most
        yield "inertia_ratio", used if drive.max_inertia_ratio else np.nan_to_num(used)
    if drive.brake_torque:
        load = holding.resting_load(columns.duty, design.screw.incline)
        held = holding.holding_torque(load, columns.lead, columns.train.holding, drive)
        yield "holding", held / drive.brake_torque
    if drive.has_peak_torque:
        yield "peak_torque", columns.torques[1] / TORQUE_SLACK
    # The share of the ramps is not known while each nut has a stroke of its own.
    if drive.has_continuous_torque and not has_own_strokes(design):
        yield "rms_torque", columns.torques[2] / TORQUE_SLACK


def transmission_utilisations(columns: NutColumns, design: Design) -> Utilisations:
    """Of the coupling or the belt of `design`."""
    if design.coupling:
        yield "coupling_torque", columns.torques[0] / TORQUE_SLACK / design.coupling.rated_torque
    if design.pulleys and design.motor.belt_rating:
        tension = 2e3 * columns.torques[0] / design.pulleys[1].pitch_diameter
        yield "belt_load", tension / TORQUE_SLACK / design.motor.belt_rating
