"""The beam model in the HTML report: enough to build it again in another program."""

import numpy as np

from ...catalog.trapezoidal import with_thread
from ...checks.beam.analysis import Bounds, Whirl
from ...checks.beam.shaft import Shaft, shaft_of
from ...checks.curves import Curve, Line, Mark, first_modes
from ...checks.finding import figure
from ...checks.methods import DENSITY, MODULUS
from ...design.installation import Installation
from ...i18n import localised, tr, translatable
from .markup import Markup, joined, table, tag

_FEATURES = {
    "stub": translatable("Drive stub"),
    "lock_thread": translatable("Lock thread"),
    "journal": translatable("Journal"),
    "neck": translatable("Neck"),
    "thread": translatable("Thread"),
}


def _model(installation: Installation) -> tuple[Shaft, Bounds[Whirl] | None] | None:
    design, shaft = installation.design, shaft_of(installation)
    if shaft is None or with_thread(design.chosen_nut).root_diameter is None:
        return None
    return shaft, first_modes(installation)


def beam_tables(installation: Installation) -> Markup:
    model = _model(installation)
    if model is None:
        return Markup()
    shaft, speeds = model
    head = [tr("Section"), tr("From"), tr("To"), tr("Diameter"), tr("Mass-equivalent diameter")]
    rows = [
        [tr(_FEATURES[s.feature]), *map(_length, (s.start, s.end, s.diameter, s.mass_diameter))]
        for s in shaft.sections
    ]
    data = tr(
        "Lengths in mm. Bearings at {stations}. Young's modulus {modulus}, density {density}.",
        stations=localised(", ".join(_length(bearing.station) for bearing in shaft.bearings)),
        modulus=figure(MODULUS, "N/mm²"),
        density=figure(DENSITY * 1e9, "kg/m³"),
    )
    sections = joined([table(head, rows, "figures"), tag("p", data, class_="aside")])
    return joined([sections, _speeds_table(speeds) if speeds else ""])


def _length(value: float) -> str:
    return localised(f"{round(value, 2) + 0.0:.10g}")


def _named_bounds(speeds: Bounds[Whirl]) -> dict[str, Whirl]:
    if speeds.pinned == speeds.clamped:
        return {tr("Shaft"): speeds.clamped}
    return {
        tr("Fixed supports rigid"): speeds.clamped,
        tr("Fixed supports free to tilt"): speeds.pinned,
    }


def _speeds_table(speeds: Bounds[Whirl]) -> Markup:
    head = [tr("Critical speeds, without safety factor"), tr("First"), tr("Second"), tr("Third")]
    rows = [
        [name, *(figure(speed, "rpm") for speed in whirl.speeds)]
        if whirl.shapes
        else [name, tr("buckles"), "", ""]
        for name, whirl in _named_bounds(speeds).items()
    ]
    return table(head, rows, "figures")


def mode_curve(installation: Installation) -> Curve | None:
    """None for a shaft that stands still, is not held, or has buckled."""
    shaft, speeds = _model(installation) or (None, None)
    if shaft is None or speeds is None or not speeds.clamped.shapes:
        return None
    whirls = {name: whirl for name, whirl in _named_bounds(speeds).items() if whirl.shapes}
    lines = (
        Line(f"{name}: {figure(w.speed, 'rpm')}", np.array(w.stations), np.array(w.shapes[0]))
        for name, w in whirls.items()
    )
    marks = [Mark(tr("Bearing"), bearing.station, 0.0) for bearing in shaft.bearings]
    nuts = sorted({w.nut_station for w in whirls.values() if w.nut_station is not None})
    marks += [Mark(tr("Nut"), station, 0.0) for station in nuts]
    title = tr("First bending mode, from the beam model")
    return Curve(
        title, tr("Axial position in mm"), tr("Relative deflection"), tuple(lines), tuple(marks)
    )
