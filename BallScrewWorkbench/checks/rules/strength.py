"""What the nut, the shaft and the bolts bear without lasting damage."""

import math

from ...catalog.din_flange import din_flange_of
from ...design.installation import Section
from ...design.pose import NUT, SHAFT
from ...i18n import tr, translatable
from .. import defaults
from ..context import CheckContext, area
from ..declaration import Value, records, rule
from ..finding import Number, at_least, at_most, compared, figure, severest, skipped
from ..formula import equation, within
from ..mechanics.load_path import locked_in_load, locked_in_remedy
from ..mechanics.ratings import solid_share
from ..mechanics.torque import screw_torque
from ..mechanics.transmission import belt_pull
from ..result import Check
from .sliding import FLANK_SYMBOLS, static_pressure

# Permissible stresses in N/mm².
AXIAL_STRESS = 147.0  # THK, formula (6)
SOFT_AXIAL_STRESS = 120.0  # of a trapezoidal screw: ATLANTA, page H-7, note 7
_TORSION_STRESS = 49.0  # THK, formula (49)
_BENDING_STRESS = 98.0  # THK, formula (50)


def permitted_axial_load(root_diameter: Number, stress: Number) -> Number:
    """F = σ · π/4 · dr², in N from N/mm² and mm. THK, formula (6).

    For tension, and for compression where the shaft does not buckle first.
    """
    return stress * area(root_diameter)


@rule(
    translatable("Static load"),
    part=NUT,
    symbols=FLANK_SYMBOLS,
    independent_of_cycle_rate=True,
    independent_of_supports=True,
    rests_on=(defaults.static_safety, defaults.ramp_for_load),
)
def static_load(context: CheckContext) -> Check:
    """Fp = C0a / fs, and at most the maker's permissible load. THK, formulas (29) and (30)."""
    if context.nut.is_trapezoidal:
        return static_pressure(context)
    nut, load, safety = context.nut, context.duty.max_load, context.criteria.static_safety
    rating = context.need(nut, "static_rating")
    permitted = rating / safety
    formula = "Fp = min(C0a / fs, Fmax)" if nut.permitted_load else "Fp = C0a / fs"
    numbers = {"C0a": rating, "fs": safety, "Fmax": nut.permitted_load or 0}
    remedy = tr(
        "Keep the load below {load}, or use a nut with a static load rating of at least {rating}.",
        load=at_most(permitted, "N"),
        rating=at_least(load * safety, "N"),
    )
    if nut.permitted_load and nut.permitted_load < permitted:
        permitted = context.need(nut, "permitted_load")
        remedy = tr(
            "Keep the load below {load}, or use a larger nut.", load=at_most(permitted, "N")
        )
    return compared(
        load, permitted, "N",
        tr(
            "The maximum axial load is {load}; the nut's permissible static load is {permitted}.",
            load=figure(load, "N"),
            permitted=figure(permitted, "N"),
        ),
        remedy,
        working=[equation(formula, permitted, "N", **numbers)],
        method="THK",
    )  # fmt: skip


@rule(
    translatable("Shaft stress"),
    part=SHAFT,
    independent_of_cycle_rate=True,
    rests_on=(defaults.ramp_for_load,),
)
def shaft_stress(context: CheckContext) -> Check:
    soft = context.nut.is_trapezoidal
    stress = SOFT_AXIAL_STRESS if soft else AXIAL_STRESS
    load, root = context.duty.max_load + locked_in_load(context), context.diameter("root")
    solid = solid_share(context.nut, 2)
    permitted = permitted_axial_load(root, stress) * solid
    hollow = "" if solid == 1 else " · kh"
    return compared(
        load, permitted, "N",
        tr(
            "The maximum tensile or compressive load is {load}; the shaft's permissible load is "
            "{permitted}.",
            load=figure(load, "N"),
            permitted=figure(permitted, "N"),
        ),
        tr(
            "Keep the load below {load}, or use a root diameter of at least {diameter}.",
            load=at_most(permitted, "N"),
            diameter=at_least(root * math.sqrt(load / permitted), "mm"),
        ) + locked_in_remedy(context, load),
        working=[
            equation(f"Fp = σ · π/4 · dr²{hollow}", permitted, "N", σ=stress, dr=root, kh=solid)
        ],
        method="ATLANTA" if soft else "THK",
    )  # fmt: skip


def permitted_torque(diameter: Number) -> Number:
    """T = τ · π · d³ / 16000, in N·m from N/mm² and mm. THK, formulas (49) and (50).

    For a solid round section, with no allowance for notches. Bending is allowed twice the stress
    on half the section modulus, so the same limit holds for it.
    """
    return min(_TORSION_STRESS, _BENDING_STRESS / 2) * math.pi * diameter**3 / 16 / 1e3


def _bearing_diameter(context: CheckContext, section: Section) -> float:
    """What a keyway or flats leave of a section."""
    unit = context.installation.drive_end.unit
    if section.feature != "stub" or unit is None:
        return section.diameter
    left = {
        "keyway": section.diameter - (unit.keyway_depth or 0),
        "flats": unit.stub_flat_width or section.diameter,
    }
    return min(section.diameter, left.get(context.design.screw.drive_stub, section.diameter))


def _stub_remedy(context: CheckContext, needed: float, moment: float, spare: float) -> str:
    """`spare` is the square of the moment that the section can take beside the torque."""
    larger = tr(
        "Use a support whose shaft end has at least {diameter} there.",
        diameter=at_least(needed, "mm"),
    )
    if spare > 0:
        return f"{larger} " + tr(
            "Or reduce the belt pull to {force}, or give the pulley bearings of its own.",
            force=at_most(belt_pull(context) * math.sqrt(spare) / (moment or 1), "N"),
        )
    return f"{larger} " + tr("The torque alone is too high; a smaller lead reduces it.")


@rule(
    translatable("Drive stub"),
    part=SHAFT,
    symbols={"d": translatable("diameter of the most stressed section")},
)
def drive_stub(context: CheckContext) -> Check:
    """Each section that the torque passes, with the belt's moment where it is highest in it.

    The moment rises from the belt, or the middle of the stub, to the bearing, and is taken to stay
    so beyond.
    """
    placed, belt = context.installation, belt_pull(context)
    before = [s for s in placed.sections if s.start < placed.thread_start]
    stub = next((s for s in before if s.feature == "stub"), None)
    if belt and (stub is None or context.nut_turns):
        context.assume(tr("No drive stub carries the belt pull, so bending is not included."))
        belt = 0.0
    pulley = (stub.start + stub.end) / 2 if stub else 0.0
    if placed.train and placed.train.belt_station is not None:
        pulley = placed.train.belt_station
    bearing, torque = placed.drive_end.station, screw_torque(context)
    places = [(_bearing_diameter(context, s), min(s.end, bearing)) for s in before]
    diameter, moment = max(
        (
            (diameter, belt * abs(station - pulley) / 1e3)
            for diameter, station in [*places, (context.diameter("root"), bearing)]
        ),
        key=lambda place: math.hypot(torque, place[1]) / place[0] ** 3,
    )
    solid = solid_share(context.nut, 4)
    combined, permitted = math.hypot(torque, moment), permitted_torque(diameter) * solid
    hollow = "" if solid == 1 else " · kh"
    if stub is None and combined <= permitted and not context.nut_turns:
        return skipped(
            tr(
                "No drive stub is defined. A torque of {torque} needs a diameter of at least "
                "{diameter}.",
                torque=figure(torque, "N·m"),
                diameter=at_least((combined / permitted_torque(1.0)) ** (1 / 3), "mm"),
            )
        )
    return compared(
        combined, permitted, "N·m",
        tr(
            "The equivalent torque from torsion and bending is {combined}; the permissible torque "
            "for the drive end's diameter of {diameter} is {permitted}.",
            combined=figure(combined, "N·m"),
            diameter=figure(diameter, "mm"),
            permitted=figure(permitted, "N·m"),
        ),
        _stub_remedy(
            context, diameter * (combined / permitted) ** (1 / 3), moment, permitted**2 - torque**2
        ),
        working=[
            equation("Te = √(M² + T²)", combined, "N·m", M=moment, T=torque),
            equation(
                f"Tp = τ · π · d³ / (16 · 1000){hollow}", permitted, "N·m",
                τ=_TORSION_STRESS, d=diameter, kh=solid,
            ),
        ],
        method="THK",
    )  # fmt: skip


@rule(translatable("Flange bolts"), part=NUT, independent_of_supports=True)
@records(
    Value(
        "bolt_torque", translatable("Tightening torque of the flange bolts"), "N·m", "service", 10
    )
)
def flange_bolts(context: CheckContext) -> Check:
    """The loads and torques are those of Thomson's table "Nut dimensions with DIN flange"."""
    flange = din_flange_of(context.nut)
    if flange is None:
        return skipped(tr("Permissible bolt loads are listed only for DIN 69051-5 flanges."))
    context.uses(context.nut, "bolt_circle")
    context.record(bolt_torque=flange.tightening_torque)
    cases = (
        (context.duty.max_moving_load, flange.dynamic_bolt_load),
        (context.duty.max_load, flange.static_bolt_load),
    )
    return severest([
        compared(
            load, permitted, "N",
            tr(
                "The {count} {bolt} bolts, tightened to {torque}, can carry {permitted}; the load "
                "is {load}.",
                count=flange.bolt_count,
                bolt=flange.bolt,
                torque=figure(flange.tightening_torque, "N·m"),
                permitted=figure(permitted, "N"),
                load=figure(load, "N"),
            ),
            tr(
                "Keep the load below {load}, use a larger flange, or mount the nut so that the "
                "load presses the flange onto its seat.",
                load=at_most(permitted, "N"),
            ),
            working=[within("N", F=load, Fp=permitted)],
            method="Thomson",
        )
        for load, permitted in cases
    ])  # fmt: skip
