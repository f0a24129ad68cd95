"""The notes and the title block."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ... import __version__
from ...design.design import Design
from ...design.layout.nut_extent import has_flange
from ...design.layout.shaft_notes import end_remarks
from ...design.layout.stations import EndPlan, Stations
from ...design.ordering import order_code
from ...i18n import tr
from ...solids.flange_holes import drilled_holes
from ..wording import erratum_sentence, printable
from .marks import LETTER_SIZE, SMALL_LETTERS, Mark, Text, number, rectangle, text_width, wrapped
from .overall import hand_word, thread_name
from .tolerances import RECOMMENDED, Runouts, step_of
from .views import plain_shaft

_NOTES_LEFT, _NOTES_RIGHT, _NOTES_BOTTOM, _NOTES_TOP = 14.0, 224.0, 13.0, 88.0
_NOTE_SIZE, _NOTE_INDENT, _LEADING = 2.8, 6.0, 1.4
_BLOCK_LEFT, _BLOCK_RIGHT, _BLOCK_BOTTOM, _ROW_HEIGHT = 230.0, 410.0, 10.0, 10.0
_END_COLUMNS = ("bore", "journal_", "end_", "lock_thread", "stub_", "keyway_", "wrench_", "groove_")


@dataclass(frozen=True)
class Heading:
    """What the user writes into the title block."""

    title: str = ""
    material: str = ""
    company: str = ""
    drawn_by: str = ""
    date: str = ""
    drawing_number: str = ""


def notes(design: Design, planned: Stations, runouts: Runouts) -> list[str]:
    nut = design.chosen_nut
    found = [
        tr(
            "Dimensions in mm. {mark} marks a recommendation that no catalogue gives for this "
            "part. General tolerances ISO 2768-m{mark}.",
            mark=RECOMMENDED,
        ),
        *runouts.notes,
        *_groove_notes(planned),
        *end_remarks(design, planned),
    ]
    for end in (planned.drive, planned.far):
        found += _end_notes(design, end)
    found += plain_shaft(design).notes
    if planned.nut.assumed:
        found.append(
            tr(
                "The thread length is based on an assumed nut length of {length} mm.",
                length=number(planned.nut.length),
            )
        )
    if has_flange(nut):
        statement = drilled_holes(nut, design.screw).statement(nut)
        found.append(tr("Nut: {caution}", caution=statement))
    found += [erratum_sentence(e) for e in nut.errata if e.column in ("lead", "outer_diameter")]
    found.append(tr("The maker's current drawing governs an order."))
    return list(dict.fromkeys(map(printable, found)))


def _groove_notes(planned: Stations) -> Iterator[str]:
    if planned.drive.runs_out and planned.far.runs_out:
        yield tr("The groove runs out at both ends. Thread roots are drawn by convention.")
    elif planned.drive.runs_out:
        yield tr(
            "The groove runs out at the drive end, where the nut goes on. Thread roots are drawn "
            "by convention."
        )
    elif planned.far.runs_out:
        yield tr(
            "The groove runs out at the far end, where the nut goes on. Thread roots are drawn "
            "by convention."
        )
    grooved = planned.far.groove_end - planned.drive.groove_end
    if (planned.drive.mount or planned.far.mount) and grooved > planned.thread_length + 1e-6:
        yield tr(
            "The usable thread length is {length} mm. The rest of the groove leaves room for "
            "the support units.",
            length=number(planned.thread_length),
        )


def _end_notes(design: Design, end: EndPlan) -> Iterator[str]:
    if end.mount is None:
        if end.condition != "free":
            yield tr("An end without a support unit is drawn unmachined.")
        return
    unit, machining, root = end.mount.unit, end.mount.machining, design.chosen_nut.root_diameter
    if step_of(end, "lock_thread"):
        yield tr("Lock threads are right-hand, and chamfered like the tip.")
    if machining.groove:
        yield tr("The circlip groove is dimensioned to its outer flank.")
    if root and root < unit.bore and not machining.collar_diameter:
        yield tr(
            "The root diameter, Ø{root}, is smaller than the journal for {unit}. If the shaft is "
            "threaded throughout, traces of the groove will remain on the journal.",
            root=number(root),
            unit=unit.designation,
        )
    if machining.wrench_flats and design.chosen_nut.nominal_diameter not in unit.screw_diameters:
        yield tr(
            "The wrench flats for {unit} are those of the nearest screw size in its table.",
            unit=unit.designation,
        )
    if unit.source and not end.mount.kit:
        yield tr("End for {unit}: {source}.", unit=unit.designation, source=unit.source)
    yield from (erratum_sentence(e) for e in unit.errata if e.column.startswith(_END_COLUMNS))


def note_marks(texts: Sequence[str]) -> Iterator[Mark]:
    """Numbered, and in smaller letters if they are many: none is left out."""
    size, width = _NOTE_SIZE, _NOTES_RIGHT - _NOTES_LEFT - _NOTE_INDENT
    while True:
        paragraphs = [wrapped(text, width, size) for text in texts]
        height = sum(map(len, paragraphs)) * size * _LEADING
        if height <= _NOTES_TOP - _NOTES_BOTTOM:
            break
        size *= 0.95
    y = _NOTES_BOTTOM + height
    for count, lines in enumerate(paragraphs, 1):
        yield Text(f"{count}.", _NOTES_LEFT, y - size * _LEADING, size=size)
        for text in lines:
            y -= size * _LEADING
            yield Text(text, _NOTES_LEFT + _NOTE_INDENT, y, size=size)


def title_block(design: Design, planned: Stations, heading: Heading) -> Iterator[Mark]:
    nut = design.chosen_nut
    rows = (  # label, value and width of each cell, from the bottom up
        (
            (tr("Company"), heading.company, 60),
            (tr("Drawn by"), heading.drawn_by, 40),
            (tr("Date"), heading.date, 30),
            (tr("Drawing number"), heading.drawing_number, 50),
        ),
        (
            (tr("Thread"), thread_name(design), 50),
            (tr("Lead"), number(nut.lead), 20),
            (tr("Hand"), hand_word(design), 30),
            (tr("Accuracy class"), "–" if nut.is_trapezoidal else design.screw.accuracy, 30),
            (tr("Stroke"), number(planned.stroke), 25),
            (tr("Overall length"), number(planned.far.tip - planned.drive.tip), 25),
        ),
        ((tr("Order code"), order_code(design), 155), (tr("Maker"), nut.maker, 25)),
        ((tr("Title"), heading.title or design.name, 130), (tr("Material"), heading.material, 50)),
    )
    y = _BLOCK_BOTTOM
    for row in rows:
        x = _BLOCK_LEFT
        for label, value, width in row:
            yield rectangle(x, y, x + width, y + _ROW_HEIGHT)
            yield _fitted(label, x, y + 7.2, width, SMALL_LETTERS)
            if value.strip():
                yield _fitted(value, x, y + 2, width, LETTER_SIZE)
            x += width
        y += _ROW_HEIGHT
    yield rectangle(_BLOCK_LEFT, _BLOCK_BOTTOM, _BLOCK_RIGHT, y, "outline")
    yield Text(f"Ball Screw Workbench {__version__}", _BLOCK_RIGHT, 6.5, "end", SMALL_LETTERS)


def _fitted(text: str, left: float, y: float, width: float, size: float) -> Text:
    text = printable(text)
    return Text(text, left + 1.5, y, size=min(size, (width - 3) / text_width(text, 1.0)))
