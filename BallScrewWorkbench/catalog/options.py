"""What can be ordered with a nut: seals, THK's lubricator, clearance classes, shaft lengths.

Each function gives None where the maker prints no value, or does not offer the option.
Lengths are in mm. The sources are these tables of THK's Ball Screws general catalogue: dimensions
with accessories, seals, maximum lengths of precision and of rolled ball screws, and axial
clearance.
"""

from functools import cache

from .finished import finished_screws
from .hiwin_shafts import hiwin_edition, longest_shaft
from .nut import Nut
from .tables import table

# THK lists its lengths by JIS class, finest first.
_JIS_CLASSES = ("C0", "C1", "C2", "C3", "C5", "C7", "C8", "C10")
# The coarsest JIS class that is as good as an ISO class.
_JIS_CLASS = {"P1": "C1", "P3": "C3", "P5": "C5", "T5": "C5", "T7": "C7", "T9": "C8", "T10": "C10"}
# THK's ground stock shafts come in these classes, some of them longer than its table allows.
_FINEST_STOCK_CLASS = "C3"


def fitted_length(nut: Nut, wiper: str, lubricator: bool) -> float | None:
    """The nut's overall length with a seal (RR, WW, ZZ or none) and with or without QZ."""
    if not wiper and not lubricator:
        return nut.length
    row = _options(nut)
    sealed = row.get(f"length_with_{wiper}")
    if wiper and not sealed:
        return None
    if lubricator:
        printed = row.get("length_with_QZ_WW" if wiper == "WW" else "length_with_QZ")
    else:
        printed = sealed
    if not printed:
        return None
    # The option table lists the DIN nuts as shorter than their own table does.
    return max(float(printed), nut.length or 0)


def lubricator_diameter(nut: Nut) -> float | None:
    """Outer diameter of the QZ lubricator, which sits on both ends of the nut."""
    printed = _options(nut).get("lubricator_diameter")
    return float(printed) if printed else None


def max_length(nut: Nut, accuracy: str) -> float | None:
    """The longest shaft, with its ends, that the maker produces in this accuracy class."""
    if hiwin_edition(nut):
        return longest_shaft(nut, accuracy)
    jis_class = _JIS_CLASS.get(accuracy, accuracy)
    if nut.max_length or nut.maker != "THK" or jis_class not in _JIS_CLASSES:
        return nut.max_length
    # A shaft of a finer class also meets this one.
    good_enough = _JIS_CLASSES[: _JIS_CLASSES.index(jis_class) + 1]
    lengths = [
        float(row[name])
        for row in table("thk/tables/max_length")
        if row["kind"] == nut.kind
        and float(row["least_diameter"]) <= nut.nominal_diameter <= float(row["most_diameter"])
        for name in good_enough
        if row[name]
    ]
    if nut.kind == "ground" and _FINEST_STOCK_CLASS in good_enough:
        lengths += nut.stock_lengths
    return max(lengths, default=None)


def axial_play(nut: Nut, clearance_class: str) -> float | None:
    """The largest axial play in one of THK's classes; without a class, the nut's own."""
    if not clearance_class:
        return nut.clearance
    name = clearance_class.strip().upper()
    if name not in clearance_classes(nut):
        return None
    plays = {row["class"]: float(row["axial_play"]) for row in table("thk/tables/clearance")}
    return plays.get(name)


def clearance_classes(nut: Nut) -> tuple[str, ...]:
    """The classes in which the nut can be ordered, tightest first."""
    return tuple(dict(nut.extra).get("clearance_classes", "").split())


def longest_with_clearance(nut: Nut, clearance_class: str, accuracy: str) -> float | None:
    """The longest shaft on which THK keeps the play from turning into preload in places.

    It is 0 where the table leaves the accuracy class out, and None where no table applies.
    """
    if (nut.maker, nut.kind) != ("THK", "ground"):
        return None
    is_din = nut.series.startswith(("EB", "EP"))
    # Table 12 starts at class 3, and both tables end at class 7.
    grade = min(max(int(accuracy[1:]), 3 if is_din else 0), 7)
    for row in table("thk/tables/clearance_lengths"):
        if (row["standard"] == "DIN", row["class"]) == (is_din, clearance_class) and (
            float(row["least_diameter"]) <= nut.nominal_diameter <= float(row["most_diameter"])
        ):
            return float(row[f"C{grade}"] or 0)
    return None


def is_option_listed(nut: Nut, symbol: str) -> bool:
    """Whether THK offers the nut with a seal (RR, WW, ZZ) or with QZ, if only on request."""
    row = _options(nut)
    if column := {"WW": "wiper_ring", "QZ": "lubricator"}.get(symbol):
        return row.get(column, "") in ("yes", "on request")
    is_fitted = any(screw.seal == symbol for screw in finished_screws(nut))
    return is_fitted or bool(row.get(f"length_with_{symbol}"))


def _options(nut: Nut) -> dict[str, str]:
    return _options_by_nut().get((nut.designation, nut.kind), {}) if nut.maker == "THK" else {}


@cache
def _options_by_nut() -> dict[tuple[str, str], dict[str, str]]:
    return {(row["designation"], row["kind"]): row for row in table("thk/tables/options")}
