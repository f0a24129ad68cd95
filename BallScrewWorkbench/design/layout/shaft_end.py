"""The machined end that a support unit needs. Distances run outward from the shoulder."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from ...catalog.support import Support
from ...errors import InputError
from ...i18n import tr
from .seat import seat_of

LEAST_SHOULDER = 1.0  # radial height
STUB_FORMS = {"plain": "1", "keyway": "2", "flats": "3"}


@dataclass(frozen=True)
class Step:
    feature: Literal["journal", "lock_thread", "stub"]
    start: float
    end: float
    diameter: float
    callout: str = ""  # a fit such as h5, where a source gives one, or the thread, such as M12x1


@dataclass(frozen=True)
class Keyway:
    """Round-ended, on +Y."""

    start: float
    end: float
    width: float
    depth: float
    fit: str  # of the width


@dataclass(frozen=True)
class Flats:
    start: float
    end: float
    size: float


@dataclass(frozen=True)
class Groove:
    start: float
    end: float
    diameter: float


@dataclass(frozen=True, kw_only=True)
class ShaftEnd:
    form: str  # as in the maker's order code, such as J2 or K; empty if it has none
    steps: tuple[Step, ...]  # from the shoulder to the tip
    chamfer: float  # at 45°, on the lock thread and the tip; no source gives it
    collar_diameter: float | None  # where the screw itself is too thin for a shoulder
    wrench_flats: Flats | None  # opposite, normal to Y, on the neck: at negative distances
    keyway: Keyway | None
    stub_flats: Flats | None  # on +Y and +X; their size runs to the stub's opposite side
    groove: Groove | None
    lock_nut: str
    circlip: str

    @property
    def length(self) -> float:
        return self.steps[-1].end

    @property
    def journal(self) -> Step:
        return self.steps[0]


def chamfer_for(diameter: float) -> float:
    return 0.2 if diameter < 8 else 0.5 if diameter < 25 else 1.0


def _steps(unit: Support) -> tuple[Step, ...]:
    seat = seat_of(unit)
    end = unit.end_length or seat.shoulder - seat.bearing_back + (unit.lock_thread_length or 1.0)
    thread_start = max(end - (unit.lock_thread_length or 0.0), 0.0)
    steps = [
        Step("journal", 0.0, thread_start, unit.bore, unit.journal_fit),
        Step("lock_thread", thread_start, end, unit.bore, unit.lock_thread),
    ]
    if unit.stub_diameter and unit.stub_length:
        steps.append(Step("stub", end, end + unit.stub_length, unit.stub_diameter))
    return tuple(step for step in steps if step.end > step.start)


def _wrench_flats(unit: Support, neck: float) -> Flats | None:
    """Those of the nearest screw size in the maker's table, if the neck is thick enough."""
    rows = zip(
        unit.screw_diameters, unit.wrench_sizes, unit.wrench_offsets, unit.wrench_lengths,
        strict=False,
    )  # fmt: skip
    nearest = min(rows, key=lambda row: abs(row[0] - neck), default=None)
    if nearest is None or nearest[1] > neck - 1:
        return None
    _, size, offset, length = nearest
    return Flats(-offset - length, -offset, size)


def stub_forms(unit: Support, tip: float = 0.0) -> dict[str, tuple[Keyway | None, Flats | None]]:
    """The cuts of each form that the unit's drive stub comes in."""
    forms: dict[str, tuple[Keyway | None, Flats | None]] = {"plain": (None, None)}
    if unit.stub_length and unit.keyway_width and unit.keyway_depth and unit.keyway_length:
        end = tip - (unit.stub_length - unit.keyway_length) / 2
        fit = "N9" if unit.end_form in ("H", "J") else ""
        keyway = Keyway(end - unit.keyway_length, end, unit.keyway_width, unit.keyway_depth, fit)
        forms["keyway"] = (keyway, None)
    if unit.stub_length and unit.stub_flat_width and unit.stub_flat_length:
        forms["flats"] = (None, Flats(tip - unit.stub_flat_length, tip, unit.stub_flat_width))
    return forms


def _stub_cuts(unit: Support, stub: str, tip: float) -> tuple[Keyway | None, Flats | None]:
    forms = stub_forms(unit, tip)
    if stub not in forms:
        raise InputError(
            tr(
                'screw.drive_stub: the shaft end for {unit} has no "{stub}" form. '
                "Choose from: {choices}.",
                unit=unit.designation, stub=stub, choices=", ".join(forms),
            )
        )  # fmt: skip
    return forms[stub]


@lru_cache(maxsize=1024)
def shaft_end(unit: Support, shaft_diameter: float, stub: str = "plain") -> ShaftEnd:
    steps = _steps(unit)
    keyway, stub_flats = _stub_cuts(unit, stub, steps[-1].end)
    collar = None
    if shaft_diameter < unit.bore + 2 * LEAST_SHOULDER:
        collar = min(unit.screw_diameters, default=unit.bore + 4 * LEAST_SHOULDER)
    groove = None
    if unit.groove_diameter and unit.groove_width and unit.groove_position:
        outer_flank = unit.groove_position
        groove = Groove(outer_flank - unit.groove_width, outer_flank, unit.groove_diameter)
    has_forms = unit.end_form and steps[-1].feature == "stub"
    return ShaftEnd(
        form=unit.end_form + (STUB_FORMS[stub] if has_forms else ""),
        steps=steps,
        chamfer=chamfer_for(unit.bore),
        collar_diameter=collar,
        wrench_flats=_wrench_flats(unit, collar or shaft_diameter),
        keyway=keyway,
        stub_flats=stub_flats,
        groove=groove,
        lock_nut=unit.lock_nut,
        circlip=unit.circlip,
    )
