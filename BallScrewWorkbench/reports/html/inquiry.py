"""An inquiry to a maker: what the design knows filled in, and blanks for the rest."""

import os
from collections.abc import Iterable, Iterator

from ...catalog.trapezoidal import with_thread
from ...checks.result import Report
from ...checks.rules.holding import needs_safety_nut
from ...design.counterweight import read_counterweight
from ...design.installation import End
from ...design.layout.nut_extent import has_flange
from ...design.ordering import coded_clearance
from ...design.preload import preload_range
from ...files import write_text
from ...i18n import localised, tr, translatable
from ..parts_list.items import Item, parts_list, preload_words, screw_kind
from ..wording import amount, condition_word
from .inputs import duty_table
from .markup import Markup, joined, page, table, tag
from .sketch import sketch
from .style import STYLE

_Row = tuple[str, str]
_STYLE = """
.asked td:first-child { width: 44%; }
.asked td, .wanted td { overflow-wrap: anywhere; }
.wanted tr > :first-child { width: 7em; }
.wanted tr > :nth-child(3) { width: 28%; }
h2 { margin-top: .6em; }
svg { width: 76%; margin: 0 auto; }
.blank { display: block; min-height: 1.35em; }
.choices label { display: inline-block; margin-right: .9em; white-space: nowrap; }
.choices input { margin: 0 .3em 0 0; vertical-align: -.15em; }
@media print { body { font-size: 8pt; } }
@media screen { .blank { background: #f3f6fa; } }
"""
_BLANK = tag("span", class_="blank", contenteditable="true")
_SENDER = (
    translatable("Company"),
    translatable("Customer number"),
    translatable("Address"),
    translatable("Contact"),
    translatable("Telephone, e-mail"),
    translatable("Date"),
)
_STUBS = {
    "plain": translatable("plain"),
    "keyway": translatable("with keyway"),
    "flats": translatable("with two flats"),
}


def render_inquiry(report: Report) -> str:
    """One self-contained page. Its blanks can be typed into before it is printed."""
    title = tr("Inquiry: {name}", name=report.name)
    design = report.installation.design
    wanted = [
        (str(item.quantity), item.maker, tag("code", item.order_code), _described(item))
        for item in parts_list(design)
    ]
    head = (tr("Each drive"), tr("Maker"), tr("Order code"), tr("Description"))
    body = tag(
        "body",
        tag("h1", title),
        _side_by_side(
            (tr("From"), ((tr(name), _BLANK) for name in _SENDER)), (tr("Order"), _order())
        ),
        tag("h2", tr("Parts")),
        table(head, wanted, "wanted"),
        sketch(report.installation),
        _side_by_side((tr("Screw"), _screw(report)), (tr("Nut and bearings"), _nut(report))),
        _side_by_side((tr("Duty"), _duty(report)), (tr("Conditions"), _conditions(report))),
        duty_table(design),
        tag(
            "p",
            tr("Please confirm that the parts suit this duty, and send your current drawings."),
            class_="aside",
        ),
        _side_by_side(
            (tr("Bellows, if wanted"), _bellows(report)),
            (tr("Use of the bellows"), _bellows_use(report)),
        ),
    )
    return page(title, STYLE + _STYLE, body)


def write_inquiry(report: Report, path: str | os.PathLike[str]) -> None:
    write_text(path, render_inquiry(report))


def _described(item: Item) -> Markup:
    return joined([item.description, tag("div", item.caution, class_="aside")])


def _side_by_side(*groups: tuple[str, Iterable[_Row]]) -> Markup:
    tables = (tag("div", tag("h2", name), table((), rows, "asked")) for name, rows in groups)
    return tag("div", *tables, class_="groups")


def _choices(*words: str) -> Markup:
    box = Markup('<input type="checkbox">')
    return tag("div", *(tag("label", box, word) for word in words), class_="choices")


def _given(value: float | None, unit: str = "") -> str:
    """A setting in full, or a blank for one that the design leaves open."""
    return _BLANK if value is None else localised(f"{round(value, 6):.8g} {unit}".strip())


def _found(report: Report, name: str, unit: str) -> str:
    return amount(report.values[name], unit) if name in report.values else _BLANK


def _shared(total: float, unit: str, screws: int) -> str:
    if screws == 1:
        return _given(total, unit)
    return tr(
        "{share} per screw, {total} in all",
        share=amount(total / screws, unit),
        total=_given(total, unit),
    )


def _on_each(load: str, screws: int) -> str:
    return load if screws == 1 or load is _BLANK else tr("{load} per screw", load=load)


def _order() -> Iterator[_Row]:
    uses = tr("prototype"), tr("series"), tr("special machine"), tr("replacement")
    yield tr("Machine or application"), _BLANK
    yield tr("For"), _choices(*uses)
    yield tr("Drives in this order"), _BLANK
    yield tr("Drives per year"), _BLANK
    yield tr("Required delivery date"), _BLANK


def _screw(report: Report) -> Iterator[_Row]:
    installation = report.installation
    design = installation.design
    nut, screw, criteria = design.chosen_nut, design.screw, design.checks
    yield tr("Thread"), screw_kind(design)
    yield tr("Hand"), tr("LEFT-hand") if screw.hand == "left" else tr("right-hand")
    yield tr("Starts"), _given(screw.starts or with_thread(nut).starts)
    yield tr("Overall length"), _given(installation.overall_length, "mm")
    yield tr("Thread length"), _given(installation.thread_length, "mm")
    yield tr("Stroke"), _given(installation.stroke, "mm")
    yield tr("Accuracy class"), _BLANK if nut.is_trapezoidal else screw.accuracy
    yield tr("Position tolerance, ±"), _given(criteria.position_tolerance, "mm")
    yield tr("Maximum backlash"), _given(criteria.max_backlash, "mm")
    if design.drive_unit and design.drive_unit.stub_diameter:
        yield tr("Drive stub"), tr(_STUBS[screw.drive_stub])


def _nut(report: Report) -> Iterator[_Row]:
    installation = report.installation
    design = installation.design
    nut, screw, preloads = design.chosen_nut, design.screw, preload_range(design)
    is_preloaded = bool(preloads and preloads[1])
    yield tr("Nut"), nut.name
    if not nut.is_trapezoidal:
        yield tr("Loaded turns"), _given(nut.turns)
        yield tr("Catalogue dynamic load rating"), _rating(report, "dynamic_rating")
        yield tr("Catalogue static load rating"), _rating(report, "static_rating")
        is_known = is_preloaded or screw.preload or nut.preload is not None
        yield tr("Preload"), preload_words(*preloads) if preloads and is_known else _BLANK
    play = _given(None if is_preloaded else nut.clearance, "mm")
    yield tr("Axial play"), screw.clearance or coded_clearance(design) or play
    seals = [screw.wiper or tr("the maker's standard"), *["QZ"] * screw.lubricator]
    yield tr("Seals"), ", ".join(seals)
    if has_flange(nut):
        toward = tr("drive end") if screw.flange_toward == "drive_end" else tr("far end")
        yield tr("Flange toward"), toward
    if needs_safety_nut(installation):
        yield tr("Safety nut (advised for a vertical screw)"), _choices(tr("yes"), tr("no"))
    yield tr("Drive end"), _end(installation.drive_end)
    yield tr("Far end"), _end(installation.far_end)
    yield tr("Span"), _given(installation.span, "mm")


def _rating(report: Report, column: str) -> str:
    nut = report.installation.design.chosen_nut
    value = getattr(nut, column)
    if value is None:
        return _BLANK
    is_sure = column not in (*nut.unverified, *nut.estimated)
    return amount(value, "N") if is_sure else tr("{value} (unverified)", value=amount(value, "N"))


def _end(end: End) -> str:
    condition = condition_word(end.condition)
    return f"{condition}, {end.unit.name}" if end.unit else condition


def _duty(report: Report) -> Iterator[_Row]:
    design = report.installation.design
    screws = design.motion.screws
    if screws > 1:
        yield tr("Screws that share the load"), str(screws)
    if design.motion.counterweight:
        mass, force = read_counterweight(design.motion.counterweight)
        yield tr("Counterweight"), _shared(mass or force, "kg" if mass else "N", screws)
    if design.has_duty and not design.loads:
        yield tr("Moving mass"), _shared(design.motion.mass, "kg", screws)
        yield tr("Cycle time"), _found(report, "cycle_time", "s")
    if design.motion.speed and not (design.loads or design.moves):
        yield tr("Speed"), _given(round(design.motion.speed, 1), "mm/s")
        if design.motion.acceleration:
            yield tr("Acceleration"), _given(design.motion.acceleration, "mm/s²")
        else:
            yield tr("Ramp time"), _given(design.motion.ramp_time, "s")
        yield tr("Process force"), _shared(design.motion.force, "N", screws)
    yield tr("Maximum axial load"), _on_each(_found(report, "max_axial_load", "N"), screws)
    yield tr("Mean load"), _on_each(_found(report, "mean_load", "N"), screws)
    yield tr("Maximum screw speed"), _found(report, "max_rpm", "rpm")
    yield tr("Mean speed"), _found(report, "mean_rpm", "rpm")
    yield tr("Required life"), _given(design.checks.life_hours, "h")
    yield tr("Reliability"), _given(design.checks.reliability, "%")


def _conditions(report: Report) -> Iterator[_Row]:
    design, incline = report.installation.design, round(report.installation.incline, 1)
    yield tr("Mounting position"), _position(incline)
    yield tr("Rotating part"), tr("nut") if design.screw.rotating == "nut" else tr("shaft")
    yield tr("Ambient temperature"), _given(design.checks.temperature, "°C")
    yield tr("Temperature range"), _BLANK
    dirt = tr("clean"), tr("dust"), tr("metal chips"), tr("wood chips"), tr("fibres"), tr("coolant")
    yield tr("Surroundings"), _choices(*dirt)
    yield tr("Lubrication"), _choices(tr("grease"), tr("oil"))
    yield tr("Remarks"), _BLANK


def _bellows(report: Report) -> Iterator[_Row]:
    """With `_bellows_use`, what THK's bellows specification form asks."""
    yield tr("Stroke"), _given(report.installation.stroke, "mm")
    yield tr("Extended length"), _BLANK
    yield tr("Compressed length"), _BLANK
    yield tr("Largest outer diameter"), _BLANK
    yield tr("Inner diameter"), _BLANK
    yield tr("Number of bellows"), _BLANK


def _bellows_use(report: Report) -> Iterator[_Row]:
    rpm, lead = report.values.get("max_rpm"), report.installation.design.chosen_nut.lead
    yield tr("Mounting position"), _position(round(report.installation.incline, 1))
    yield tr("Speed"), amount(rpm * lead / 60, "mm/s") if rpm else _BLANK
    yield tr("Motion"), _choices(tr("reciprocating"), tr("oscillating"))
    yield tr("Resistant to"), _choices(tr("oil"), tr("water"))
    yield tr("Oil or chemical, and concentration"), _BLANK
    yield tr("Location"), _choices(tr("indoors"), tr("outdoors"))


def _position(incline: float) -> str:
    if incline == 0:
        return tr("horizontal")
    if abs(incline) == 90:
        return tr("vertical, drive end below") if incline > 0 else tr("vertical, drive end above")
    if incline > 0:
        return tr("{angle:g}° from horizontal, drive end below", angle=incline)
    return tr("{angle:g}° from horizontal, drive end above", angle=-incline)
