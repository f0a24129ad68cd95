"""Which supports and housings go with a nut."""

import math
from collections.abc import Sequence
from typing import cast

from ...catalog.housing import Housing
from ...catalog.kit_ends import is_trade, kit_end
from ...catalog.library import Catalog, load_catalog
from ...catalog.nut import Nut
from ...catalog.shipped import TRADE_MAKER
from ...catalog.support import Support
from ...catalog.trapezoidal import with_thread
from ...errors import InputError
from ...i18n import tr
from ..bolts import thread_diameter
from .nut_extent import has_flange
from .shaft_end import LEAST_SHOULDER

# A trace of groove may stay on the journal, as it does on a 12 mm trade screw in a BK 10.
GROOVE_TRACE = 0.6  # by which the journal may be thicker than the root
LARGEST_SHOULDER = 0.85  # of the bearing's outer diameter, so that it clears the outer ring
LARGEST_SCREW = 2.0  # times the journal's diameter
LARGEST_BORE_PLAY = 0.5
SERIES_ORDER = ("BK", "BF", "EK", "EF", "FK", "FF")
# Their units bear THK's names, and are meant for their own screws.
NAMESAKE_MAKERS = (TRADE_MAKER, "HIWIN")


def root_diameter(nut: Nut) -> float:
    """The catalogue's, a lead screw's by its pitch, or an estimate that only shapes the shaft."""
    root = with_thread(nut).root_diameter
    return root or nut.shaft_diameter - (nut.ball_diameter or nut.shaft_diameter / 5)


def _names(part: Support | Housing, nut: Nut) -> bool:
    """Whether the maker names this finished screw for the part."""
    return bool(part.nut_models) and nut.designation.replace(" ", "").startswith(part.nut_models)


def _grooves_journal(unit: Support, nut: Nut) -> bool:
    return root_diameter(nut) < unit.bore - GROOVE_TRACE


def _is_excluded(unit: Support, nut: Nut) -> bool:
    """A rolled screw may be thinner than its name, and then too thin for the maker's shoulder."""
    return nut.shaft_diameter < (unit.least_screw_diameter or 0)


def _too_large(unit: Support, nut: Nut) -> bool:
    lacks_shoulder = nut.shaft_diameter < unit.bore + 2 * LEAST_SHOULDER
    return lacks_shoulder or _is_excluded(unit, nut) or _grooves_journal(unit, nut)


def _too_small(unit: Support, nut: Nut) -> bool:
    largest = LARGEST_SCREW * unit.bore
    if unit.bearing_diameter:
        largest = min(largest, LARGEST_SHOULDER * unit.bearing_diameter)
    return nut.shaft_diameter > largest


def is_listed(unit: Support, nut: Nut) -> bool:
    """Whether the unit's maker names this screw, or its diameter."""
    has_diameter = nut.nominal_diameter in unit.screw_diameters and not _is_excluded(unit, nut)
    return has_diameter or _names(unit, nut)


def support_fits(unit: Support, nut: Nut) -> bool:
    return is_listed(unit, nut) or not (_too_large(unit, nut) or _too_small(unit, nut))


def _maker_rank(unit: Support, nut: Nut) -> int:
    """A trade screw comes with trade units, and HIWIN's with HIWIN's."""
    if unit.maker not in NAMESAKE_MAKERS:
        return 1
    return 0 if unit.maker == (TRADE_MAKER if is_trade(nut) else nut.maker) else 2


def fitting_supports(nut: Nut, catalog: Catalog) -> list[Support]:
    """Best first: complete units, those that are sold with the screw, then the thickest journal."""

    def rank(unit: Support) -> tuple[float, ...]:
        known = unit.series in SERIES_ORDER
        return (
            unit.body in ("bearing", "hub", "clamp", "bracket"),
            not _names(unit, nut),
            _grooves_journal(unit, nut),
            _maker_rank(unit, nut),
            not (unit.maker == TRADE_MAKER and kit_end(nut, unit)),
            not is_listed(unit, nut),
            -unit.bore,
            SERIES_ORDER.index(unit.series) if known else len(SERIES_ORDER),
        )

    return sorted((unit for unit in catalog.supports if support_fits(unit, nut)), key=rank)


def support_pairs(nut: Nut, catalog: Catalog) -> list[tuple[Support, Support]]:
    """Each fitting fixed unit with a unit for the far end, best first.

    That is the maker's partner, else the best rated unit of a like body. A screw that no
    supported unit fits gets the fixed unit at both ends.
    """
    units = fitting_supports(nut, catalog)
    supported = [unit for unit in units if not unit.is_fixed]
    pairs = []
    for fixed in units:
        if fixed.is_fixed and fixed.body not in ("clamp", "bracket"):
            partner = min(
                supported,
                key=lambda unit: (
                    (unit.maker, unit.designation) != (fixed.maker, fixed.partner),
                    unit.maker != fixed.maker and unit.maker in NAMESAKE_MAKERS,
                    unit.maker != fixed.maker and fixed.maker in NAMESAKE_MAKERS,
                    unit.dynamic_rating is None,
                    (unit.body == "block") != (fixed.body == "block"),
                    unit.axis_height != fixed.axis_height,
                ),
                default=fixed,
            )
            pairs.append((fixed, partner))
    return pairs


def housing_fits(housing: Housing, nut: Nut) -> bool:
    if nut.body_diameter is None or nut.bolt_circle is None:
        return _names(housing, nut)
    patterns = {housing.hole_pattern, nut.hole_pattern} - {""}
    return (
        has_flange(nut)
        and 0 <= housing.bore - nut.body_diameter <= LARGEST_BORE_PLAY
        and abs(housing.bolt_circle - nut.bolt_circle) < 0.05
        and len(patterns) < 2
        and (thread_diameter(housing.flange_thread) or 0.0) < (nut.hole_diameter or math.inf)
    )


def fitting_housings(nut: Nut, catalog: Catalog) -> list[Housing]:
    return [housing for housing in catalog.housings if housing_fits(housing, nut)]


def trade_namesake(unit: Support) -> Support | None:
    """The unbranded unit that kits bring under the name of this maker's unit."""
    found = load_catalog().named(f"{TRADE_MAKER} {unit.designation}", category="support")
    return cast(Support, found[0]) if found and unit.maker == "THK" else None


def _to_write(part: Support | Housing) -> str:
    needs_maker = isinstance(part, Support) and part.maker in NAMESAKE_MAKERS
    return part.name if needs_maker else part.designation


def _listed(parts: Sequence[Support | Housing]) -> str:
    return ", ".join(map(_to_write, parts[:5]))


def require_support(unit: Support, nut: Nut, field: str) -> None:
    if support_fits(unit, nut):
        return
    if _too_large(unit, nut):
        cause = tr(
            "{field}: {unit} needs a {journal:g} mm journal, which leaves no shoulder on a "
            "{diameter:g} mm screw with a {root:.1f} mm root.",
            field=field, unit=unit.designation, journal=unit.bore, diameter=nut.shaft_diameter,
            root=root_diameter(nut),
        )  # fmt: skip
    else:
        cause = tr(
            "{field}: {unit}, with its {journal:g} mm journal, is too small for a {diameter:g} mm "
            "screw.",
            field=field, unit=unit.designation, journal=unit.bore, diameter=nut.shaft_diameter,
        )  # fmt: skip
    others = [other for other in fitting_supports(nut, load_catalog()) if other.role == unit.role]
    others.sort(key=lambda other: (other.series != unit.series, other.maker != unit.maker))
    if others:
        remedy = tr("Units that fit: {names}.", names=_listed(others))
    else:
        remedy = tr(
            'No support unit in the catalogue fits: use the ideal end "{role}".', role=unit.role
        )
    raise InputError(f"{cause} {remedy}")


def require_housing(housing: Housing, nut: Nut) -> None:
    if housing_fits(housing, nut):
        return
    cause = tr(
        "screw.housing: {nut} does not match {housing}, which takes a flange nut with a {bore:g} "
        "mm body and its holes on a {circle:g} mm circle.",
        housing=housing.designation, bore=housing.bore, circle=housing.bolt_circle,
        nut=nut.designation,
    )  # fmt: skip
    others = fitting_housings(nut, load_catalog())
    if others:
        remedy = tr("Housings that fit: {names}.", names=_listed(others))
    else:
        remedy = tr("No housing in the catalogue fits this nut: leave the housing empty.")
    raise InputError(f"{cause} {remedy}")
