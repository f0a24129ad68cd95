"""The fits and run-out tolerances that the sheet asks for, and where each comes from."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...catalog import runout
from ...catalog.support import Support
from ...design.design import Design
from ...design.layout.shaft_end import Step
from ...design.layout.stations import EndPlan, Stations
from ...i18n import localised, tr
from .marks import number
from .symbols import Tolerance

# What no catalogue gives is usual practice, and carries this mark.
RECOMMENDED = "*"
JOURNAL_FIT, STUB_FIT, THREAD_FIT = (each + RECOMMENDED for each in ("h6", "h7", "6g"))
# A circlip groove's diameter, width and place. THK's are in the heading of its table for the end
# K, and one seller's drawing of a trade screw has the same.
_THK_GROOVE = ("0/-0.2", "+0.14/0", "+0.2/0")
_USUAL_GROOVE = tuple(each + RECOMMENDED for each in ("h11", "H13", "+0.2/0"))
THK_KEYWAY_DEPTH = "+0.1/0"  # in the heading of THK's tables for the ends H2 and J2
RESTS_INSIDE = 2.0  # ISO rests the thread on V-blocks this many diameters from its ends


@dataclass(frozen=True)
class Fits:
    """The user's own fits. An empty one is the catalogue's, or else a recommendation."""

    drive_journal: str = ""
    far_journal: str = ""
    stub: str = ""


@dataclass(frozen=True)
class EndTolerances:
    journal_datum: str = ""
    journal: Tolerance | None = None
    stub: Tolerance | None = None
    shoulder: Tolerance | None = None


@dataclass(frozen=True)
class Runouts:
    drive: EndTolerances = EndTolerances()
    far: EndTolerances = EndTolerances()
    thread: Tolerance | None = None
    rests_on_thread: bool = False  # the datums A and B are on the thread, not the journals
    notes: tuple[str, ...] = ()


def groove_tolerances(unit: Support) -> tuple[str, ...]:
    """Of the circlip groove's diameter, width and place."""
    is_printed = (unit.maker, unit.end_form) == ("THK", "K")
    return tuple(map(localised, _THK_GROOVE if is_printed else _USUAL_GROOVE))


def step_of(end: EndPlan, feature: str) -> Step | None:
    steps = end.mount.machining.steps if end.mount else ()
    return next((step for step in steps if step.feature == feature), None)


def runouts(design: Design, planned: Stations) -> Runouts:
    nut, accuracy = design.chosen_nut, design.screw.accuracy
    if nut.is_trapezoidal:
        return Runouts(notes=(tr("No source gives run-out tolerances for a trapezoidal screw."),))
    if runout.shoulder_runout(accuracy, nut.nominal_diameter) is None:
        missing = tr(
            "The makers' tables give no run-out tolerances for class {accuracy} at this size. "
            "Agree them with the supplier.",
            accuracy=accuracy,
        )
        return Runouts(notes=(missing,))
    return (_jis if runout.standard_of(accuracy) == "JIS" else _iso)(design, planned)


def _radial(value: float | None, datum: str, mark: str = "") -> Tolerance | None:
    return Tolerance("runout", number(value) + mark, datum) if value else None


def _jis(design: Design, planned: Stations) -> Runouts:
    nut, accuracy = design.chosen_nut, design.screw.accuracy
    ends = [end for end in (planned.drive, planned.far) if step_of(end, "journal")]
    if not ends:
        return Runouts(notes=(tr("Without a journal there is no datum for run-out tolerances."),))
    letters = dict(zip(ends, "AB", strict=False))
    axis = "–".join(letters.values())
    mark = "" if nut.kind == "ground" else RECOMMENDED
    radial = _radial(runout.groove_runout(accuracy, nut.shaft_diameter), axis, mark)
    square = runout.shoulder_runout(accuracy, nut.shaft_diameter)
    shoulder = Tolerance("square", number(square) + mark, axis) if square else None
    drive, far = (
        EndTolerances(letters[end], None, radial, shoulder) if end in ends else EndTolerances()
        for end in (planned.drive, planned.far)
    )
    notes = [
        tr(
            "Run-out: class {accuracy} of JIS B 1192, from THK's tables, with the journals on "
            "V-blocks. The thread's run-out is measured in its groove. A radial reading may be "
            "larger by the shaft's total run-out × distance from the V-block / overall length.",
            accuracy=accuracy,
        )
    ]
    if mark:
        notes.append(tr("THK's run-out tables are for ground screws, and are only a guide here."))
    return Runouts(drive, far, radial, notes=tuple(notes))


def _iso_end(design: Design, end: EndPlan, letter: str) -> EndTolerances:
    if not step_of(end, "journal"):
        return EndTolerances()
    accuracy, diameter = design.screw.accuracy, design.chosen_nut.nominal_diameter
    from_rest = abs(end.bearing - end.groove_end) + RESTS_INSIDE * diameter
    stub = None
    if step := step_of(end, "stub"):
        from_bearing = abs(end.station((step.start + step.end) / 2) - end.bearing)
        stub = _radial(runout.stub_runout(accuracy, diameter, from_bearing), letter)
    return EndTolerances(
        letter if stub else "",
        _radial(runout.journal_runout(accuracy, diameter, from_rest), "A–B"),
        stub,
        _radial(runout.shoulder_runout(accuracy, diameter), "A–B"),
    )


def _iso(design: Design, planned: Stations) -> Runouts:
    accuracy, diameter = design.screw.accuracy, design.chosen_nut.nominal_diameter
    thread = None
    if straightness := runout.thread_runout(accuracy, diameter):
        thread = Tolerance("runout", "/".join(map(number, straightness)), "A–B")
    return Runouts(
        _iso_end(design, planned.drive, "C"),
        _iso_end(design, planned.far, "D"),
        thread,
        rests_on_thread=True,
        notes=tuple(_iso_notes(design, planned.far.groove_end - planned.drive.groove_end)),
    )


def _iso_notes(design: Design, thread_length: float) -> Iterator[str]:
    accuracy, diameter = design.screw.accuracy, design.chosen_nut.nominal_diameter
    yield tr(
        "Run-out: class {accuracy} of ISO 3408, from Thomson's tables. A and B are V-blocks under "
        "the thread, {distance} mm from its ends. That position is inferred from the standard's "
        "usual set-up.",
        accuracy=accuracy,
        distance=number(RESTS_INSIDE * diameter),
    )
    if whole := runout.whole_thread_runout(accuracy, diameter, thread_length):
        yield tr("Run-out over the whole thread: at most {value} mm.", value=number(whole))
    else:
        yield tr("The tables give no total run-out for a thread as slender as this one.")
