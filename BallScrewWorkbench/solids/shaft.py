"""The shaft: one revolved outline, less its flats and keyway."""

from collections.abc import Iterator

from ..design.design import Design
from ..design.layout.shaft_end import chamfer_for
from ..design.layout.stations import EndPlan, stations
from ..i18n import tr
from .materials import BRIGHT_STEEL
from .recipe import Body, Cut, Point, Recipe, Revolve, Solid, Threaded
from .shapes import REACH, flat, keyway
from .thread.form import ThreadForm, thread_form
from .thread.unrolled import RELIEF, thread_notes


def _end_outline(end: EndPlan, diameter: float, form: ThreadForm | None) -> list[Point]:
    """(radius, z) from where the thread's face ends, out to the axis at the tip.

    `form` is that of a helical groove, which needs a plane face to run out through.
    """
    radius = diameter / 2
    if end.mount is None:
        chamfer = 0.0 if form else chamfer_for(diameter)
        start = end.tip - end.outward * chamfer
        return [(radius, start), (radius - chamfer, end.tip), (0.0, end.tip)]
    machining = end.mount.machining
    neck = (machining.collar_diameter or diameter) / 2
    points = [(neck, 0.0)]
    for step, following in zip(machining.steps, (*machining.steps[1:], None), strict=True):
        outer = step.diameter / 2
        points.append((outer, step.start))
        groove = machining.groove
        if groove and step.start < groove.start and groove.end < step.end:
            floor = groove.diameter / 2
            points += [(outer, groove.start), (floor, groove.start)]
            points += [(floor, groove.end), (outer, groove.end)]
        drop = outer - (following.diameter / 2 if following else 0.0)
        chamfer = min(machining.chamfer, max(drop, 0.0) / 2, (step.end - points[-1][1]) / 2)
        points += [(outer, step.end - chamfer), (outer - chamfer, step.end)]
    points.append((0.0, machining.length))
    if form and _has_relief(end, form):
        floor = form.root_diameter / 2 - RELIEF
        points[1:2] = [(floor, 0.0), (floor, RELIEF), (points[1][0], RELIEF)]
    start = end.groove_end
    return [(radius, start), (neck, start), *((r, end.station(d)) for r, d in points)]


def _has_relief(end: EndPlan, form: ThreadForm) -> bool:
    """Whether the groove would run on into the journal."""
    journal = end.mount.machining.journal.diameter if end.mount else 0.0
    return end.runs_out and journal > form.root_diameter - RELIEF


def _end_cuts(end: EndPlan, diameter: float) -> Iterator[Solid]:
    if end.mount is None:
        return
    machining = end.mount.machining
    stub = machining.steps[-1].diameter / 2
    if wrench := machining.wrench_flats:
        neck = (machining.collar_diameter or diameter) / 2
        z = (end.station(wrench.start), end.station(wrench.end))
        yield from (flat("y", side * wrench.size / 2, neck, z) for side in (1, -1))
    if slot := machining.keyway:
        z = (end.station(slot.start), end.station(slot.end))
        yield keyway(slot.width, z, stub - slot.depth, stub)
    if flats := machining.stub_flats:
        z = (end.station(flats.start), end.station(flats.end + REACH))
        yield from (flat(normal, flats.size - stub, stub, z) for normal in "xy")


def _end_notes(end: EndPlan) -> Iterator[str]:
    if end.mount is None:
        return
    machining, unit = end.mount.machining, end.mount.unit
    yield tr("No source gives the chamfers or any undercut. Lock threads are drawn plain.")
    if machining.wrench_flats:
        yield tr("The wrench flats are assumed to lie on the neck, next to the shoulder.")
    if machining.keyway:
        yield tr("The keyway is assumed to be centred on the drive stub.")
    if machining.stub_flats:
        yield tr("The two flats on the drive stub are assumed to be at right angles.")
    if machining.collar_diameter:
        yield tr("The size of the collar for {unit} is assumed.", unit=unit.designation)
    if not end.mount.kit and (unit.end_length is None or "end_length" in unit.estimated):
        yield tr(
            "The lengths of the shaft end for {unit} are inferred. Check them against the maker's "
            "drawing.",
            unit=unit.designation,
        )


def shaft_recipe(design: Design) -> Recipe:
    nut, planned = design.chosen_nut, stations(design)
    diameter, ends = nut.shaft_diameter, (planned.drive, planned.far)
    form = thread_form(nut, design.screw) if design.screw.thread == "helical" else None
    drive, far = (_end_outline(end, diameter, form) for end in ends)
    solid: Solid = Revolve((*reversed(drive), *far))
    cuts = tuple(cut for end in ends for cut in _end_cuts(end, diameter))
    if cuts:
        solid = Cut(solid, cuts)
    notes = [note for end in ends for note in _end_notes(end)]
    if form:
        open_ends = (planned.drive.runs_out, planned.far.runs_out)
        solid = Threaded(solid, form, drive[0][1], far[0][1], open_ends=open_ends)
        notes += thread_notes(solid)
        if any(_has_relief(end, form) for end in ends):
            notes.append(
                tr(
                    "A journal is as thick as the thread's root or thicker. The trace of the "
                    "groove on it is not drawn: the groove ends in a narrow relief instead."
                )
            )
    return Recipe(
        f"Shaft {nut.nominal_diameter:g}x{nut.lead:g}",
        (Body("Shaft", solid, *BRIGHT_STEEL),),
        notes=tuple(dict.fromkeys(notes)),
    )
