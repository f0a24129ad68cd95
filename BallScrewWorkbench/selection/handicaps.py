"""How far a nut or its supports are from what a designer would buy.

A handicap is a factor on the screw's diameter. Sizes step by about 1.25, so a handicap above that
makes the next size the better buy. The factors are our own judgement, not a maker's.
"""

import math

from ..catalog.flange_holes import flange_holes
from ..catalog.hiwin_shafts import hiwin_edition
from ..catalog.nut import Nut
from ..catalog.shipped import TRADE_MAKER, TRADE_MAKERS
from ..catalog.support import Support
from ..checks.methods import class_grade
from ..design.design import Design
from ..design.layout.fitting import is_listed
from ..design.layout.nut_extent import has_flange
from .prefilter_supports import End, Pair

SERVO_RPM = 3000.0  # the rated speed of most servo motors
STEPPER_RPM = 1000.0  # above it, a stepper has little torque left

_USUAL_DIAMETERS = (4, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200)
_USUAL_LEADS = (5, 10, 20, 25, 32, 40, 50)
_MINIATURE_LEADS = (1, 2, 4)
_MINIATURE_DIAMETER = 12
_EVERYDAY_LEADS = ((10, 2), (12, 4), (20, 5), (63, 10), (math.inf, 20))  # up to each diameter
_LEAST_DIAMETERS = ((100, 12), (500, 16))  # above each load in N
_COARSE_GRADE = 7  # from this class on, a cheaper rolled screw is sufficient

_ODD_SIZE = 1.2
_STEEP_LEAD = 1.15
_FAST_MOTOR = 1.4
_KINDS = {"ground": 1.35, "peeled": 1.1}  # in a coarse class
_LEAD_SCREW = 1.6
_LIGHT_LEAD_SCREW_DIAMETER = 10  # up to here, a lead screw is the usual choice if it passes
_UNASKED_PRELOAD = 1.1
_HOLES = {"printed": 1.0, "unverified": 1.01, "inferred": 1.05}
_UNKNOWN_HOLES = 1.4
_BLOCK_NUT = 1.2
_NO_FLANGE = 1.45
_NO_DIMENSIONS = 2.0
_NOT_DIN = 1.03
_SELLERS_RATINGS = 1.02
_MADE_TO_ORDER = 1.04  # of HIWIN's two catalogues, only BS-08 lists stock
_RARER_TRADE_NUT = 1.04  # every seller stocks SFU, and few the other series
_NOT_ROTARY = 4.0
_SPLINE_SERIES = ("BNS", "BNS-A", "NS", "NS-A")  # THK's screws that are splined shafts too
_SPLINE = 1.6
_NOT_PREFERRED = 2.5

_BARE_BEARING = 1.8
_WRONG_BODY = 1.35
_UNLISTED_UNIT = 1.3
_TRADE_UNIT = 1.1  # on the screw of a maker with a catalogue


def usual_motor_rpm(design: Design) -> float:
    motor = design.motor
    return motor.max_rpm or (STEPPER_RPM if motor.step_angle else SERVO_RPM)


def nut_handicap(
    nut: Nut,
    design: Design,
    motor_rpm: float,
    load: float,
    preferred: frozenset[str],
    usual_rpm: float | None = None,
) -> float:
    """`motor_rpm` is what this lead needs, `load` the highest in N, `preferred` the makers.

    `usual_rpm` is for another motor than the design's.
    """
    factors = (
        _lead(nut, design, motor_rpm / (usual_rpm or usual_motor_rpm(design))),
        _thread(nut, design),
        _mounting(nut),
        _slightness(nut, load),
        nut.nominal_diameter not in _USUAL_DIAMETERS and _ODD_SIZE,
        "dynamic_rating" in nut.unverified and _SELLERS_RATINGS,
        hiwin_edition(nut) == "S99" and _MADE_TO_ORDER,
        design.screw.rotating == "nut" and nut.body != "rotary" and _NOT_ROTARY,
        nut.maker == "THK" and nut.series in _SPLINE_SERIES and _SPLINE,
        nut.maker in TRADE_MAKERS and nut.series != "SFU" and _RARER_TRADE_NUT,
        bool(preferred) and nut.maker not in preferred and _NOT_PREFERRED,
    )
    return math.prod(filter(None, factors))


def _lead(nut: Nut, design: Design, haste: float) -> float:
    """Torque rises with the lead, so the best is the smallest that the motor's speed allows."""
    diameter = nut.nominal_diameter
    leads = (*_MINIATURE_LEADS * (diameter <= _MINIATURE_DIAMETER), *_USUAL_LEADS)
    if design.loads:  # a spectrum gives the screw's speed, which no lead changes
        haste = 0.0
    needed = nut.lead * haste / (1 + 1e-6)
    everyday = next(lead for most, lead in _EVERYDAY_LEADS if diameter <= most)
    ample = next((lead for lead in leads if lead >= max(needed, everyday)), needed)
    factors = (
        nut.lead > ample and math.sqrt(nut.lead / ample),
        haste > 1 + 1e-6 and _FAST_MOTOR * haste,
        nut.lead not in leads and not nut.is_trapezoidal and _ODD_SIZE,
        nut.lead > diameter and _STEEP_LEAD,
    )
    return math.prod(filter(None, factors))


def _slightness(nut: Nut, load: float) -> float:
    """A miniature screw may pass, but costs no less than a sturdier one and is easily bent."""
    least = max((diameter for above, diameter in _LEAST_DIAMETERS if load > above), default=0)
    return _ODD_SIZE * least / nut.nominal_diameter if nut.nominal_diameter < least else 1.0


def _thread(nut: Nut, design: Design) -> float:
    screw, criteria = design.screw, design.checks
    if nut.is_trapezoidal:
        is_light = nut.nominal_diameter <= _LIGHT_LEAD_SCREW_DIAMETER
        return 1.0 if criteria.self_locking or is_light else _LEAD_SCREW
    if class_grade(screw.accuracy) < _COARSE_GRADE:
        return 1.0
    is_asked = screw.preload or criteria.max_backlash or criteria.min_stiffness
    is_preloaded = nut.preload or nut.body == "double"
    return _KINDS.get(nut.kind, 1.0) * (_UNASKED_PRELOAD if is_preloaded and not is_asked else 1.0)


def _mounting(nut: Nut) -> float:
    if not (nut.body_diameter or nut.block_width or nut.across_flats):
        return _NO_DIMENSIONS
    if not has_flange(nut):
        return _BLOCK_NUT if nut.body == "block" else _NO_FLANGE
    holes = _HOLES.get(flange_holes(nut).basis, _UNKNOWN_HOLES)
    return holes * (1.0 if nut.hole_pattern else _NOT_DIN)


def pair_handicap(pair: Pair, nut: Nut, walls: bool) -> float:
    """Block units stand on a bed, and flange units need walls."""
    units = [end for end in pair if isinstance(end, Support)]
    if not all(map(is_housed, units)):
        return _BARE_BEARING
    factors = (
        any((unit.body == "block") == walls for unit in units) and _WRONG_BODY,
        # A lead screw's root is thinner than the makers' lists assume.
        not (nut.is_trapezoidal or all(is_listed(unit, nut) for unit in units)) and _UNLISTED_UNIT,
        any(unit.maker == TRADE_MAKER for unit in units)
        and nut.maker not in TRADE_MAKERS
        and _TRADE_UNIT,
    )
    return math.prod(filter(None, factors))


def is_housed(end: End | None) -> bool:
    return not isinstance(end, Support) or end.body != "bearing"
