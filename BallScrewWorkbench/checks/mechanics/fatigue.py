"""The fatigue life of rolling contacts: mean loads, preload and reliability."""

import numpy as np

from ..finding import Number
from ..methods import Method, class_grade
from .cycle import Duty

# The load, in preloads, at which the relieved half loses contact. THK derives it in its section
# on preload; WMH Herion's section 1 has it as 2.83.
LIFT_OFF = 2**1.5
_WEIBULL_SLOPE = 10 / 9  # WMH Herion, section 3
_RELIABILITY = {90: 1.0, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}  # its section 4


def reliability_factor(percent: float) -> float:
    """The factor a1 on the L10 life, for 90 to 99 %. Interpolating the table is our choice."""
    return float(np.interp(percent, list(_RELIABILITY), list(_RELIABILITY.values())))


def rating_life(rating: Number, load: Number, exponent: float = 3) -> Number:
    """The L10 life in revolutions, which 90 % of identical parts reach: L = (C / F)^p · 10⁶.

    C and F are in N; p is 3 for balls and 10/3 for rollers. It holds for a purely axial load and
    good lubrication, and is infinite without a load. THK, formula (31).
    """
    return np.divide(rating, load) ** exponent * 1e6


def half_loads(force: np.ndarray, preload: Number) -> tuple[np.ndarray, np.ndarray]:
    """In N, the loads on the tracks that take positive and negative forces.

    Below lift-off, the loaded half carries F1 = Fp · (1 + F / (2^1.5 · Fp))^1.5 (WMH Herion,
    section 1) and the other F1 − F, which balances it. Above lift-off they carry F and 0.
    """
    size = np.abs(force)
    within = size < LIFT_OFF * preload
    ratio = size / np.where(within, LIFT_OFF * preload, np.inf)
    loaded = np.where(within, preload * (1 + ratio) ** 1.5, size)
    relieved = np.maximum(loaded - size, 0)
    return np.where(force >= 0, loaded, relieved), np.where(force >= 0, relieved, loaded)


def outer_factor(preload: Number, factor: Number, method: Method) -> Number:
    """What remains of the load factor to multiply the mean load: all of it, or 1."""
    is_within = (preload > 0) & (method.counts_preload and not method.factors_preload)
    return np.where(is_within, 1.0, factor)


def track_loads(
    duty: Duty, preload: Number, factor: Number, method: Method
) -> tuple[np.ndarray, np.ndarray]:
    """In each phase. Shock adds to the outside load, but does not raise a preload."""
    force = duty.force * (factor / outer_factor(preload, factor, method))
    return half_loads(force, preload * (method.counts_preload and not method.adds_preload))


def mean_loads(
    duty: Duty, preload: Number, method: Method, factor: Number = 1.0
) -> tuple[Number, Number]:
    """In N, each direction's mean load: Fm = (Σ F³ · n · t / Σ n · t)^(1/3). THK, formula (34).

    ATLANTA (page H-10) weights by time alone. Preloads and load factors in a column give one pair
    a row.
    """
    shares = duty.wear_shares(method.weighs_by_time)
    positive, negative = track_loads(duty, preload, factor, method)
    return np.cbrt(positive**3 @ shares), np.cbrt(negative**3 @ shares)


def damaging_load(duty: Duty, preload: Number, factor: Number, method: Method) -> Number:
    """In N, the equivalent load with the load factor, for the life formula.

    HIWIN adds a single nut's preload to that: Fa = fw · Fm + Fp, its formula M12.
    """
    load = equivalent_load(*mean_loads(duty, preload, method, factor), method)
    load = load * outer_factor(preload, factor, method).reshape(np.shape(load))
    return load + np.reshape(preload, np.shape(load)) if method.adds_preload else load


def equivalent_load(positive: Number, negative: Number, method: Method) -> Number:
    """In N, the constant load in one direction that gives the same life as the two mean loads.

    THK takes the larger. WMH Herion's L = (L1^(−10/9) + L2^(−10/9))^(−9/10), in its section 3,
    comes to Fm = (F+^(10/3) + F−^(10/3))^(3/10). Thomson and ATLANTA ignore the direction.
    """
    if method.directions == "worse":
        return np.maximum(positive, negative)
    power = 3 * (_WEIBULL_SLOPE if method.directions == "combined" else 1)
    return (positive**power + negative**power) ** (1 / power)


def class_rating(rating: Number, c7_factor: Number, accuracy: str) -> Number:
    return rating * c7_factor if class_grade(accuracy) >= 7 else rating
