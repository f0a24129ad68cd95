"""The shaft as a row of cross-sections."""

import math

from ...catalog.nut import Nut
from ..densities import STEEL_DENSITY
from ..installation import Section
from .fitting import root_diameter
from .stations import EndPlan, Stations


def _mass_diameter(nut: Nut) -> float:
    outer, root = nut.shaft_diameter, root_diameter(nut)
    if nut.shaft_mass:
        diameter = math.sqrt(4 * nut.shaft_mass / 1000 / STEEL_DENSITY / math.pi)
        return min(max(diameter, root), outer)
    # The share of the layer between root and outside that the groove takes away.
    return outer - (outer - root) * (0.5 if nut.is_trapezoidal else 0.35)


def _end_sections(end: EndPlan, shaft_diameter: float) -> list[Section]:
    if end.mount is None:
        return []
    machining = end.mount.machining
    neck = machining.collar_diameter or shaft_diameter
    start, stop = sorted((end.shoulder, end.groove_end))
    sections = [Section(start, stop, neck, neck, "neck")]
    for step in machining.steps:
        start, stop = sorted((end.station(step.start), end.station(step.end)))
        sections.append(Section(start, stop, step.diameter, step.diameter, step.feature))
    return [section for section in sections if section.end > section.start]


def shaft_sections(nut: Nut, planned: Stations) -> tuple[Section, ...]:
    """From tip to tip. An end through which the groove runs out has no neck."""
    drive, far = planned.drive, planned.far
    start, end = drive.groove_end, far.groove_end
    return (
        *reversed(_end_sections(drive, nut.shaft_diameter)),
        Section(start + 0.0, end, root_diameter(nut), _mass_diameter(nut), "thread"),
        *_end_sections(far, nut.shaft_diameter),
    )
