"""Whether the maker lists the screw that is checked, so that it can be ordered as it is."""

from collections.abc import Iterator

from ...catalog.finished import FinishedScrew, finished_screws, shortest_finished
from ...catalog.finished import finished_screw as finished_of
from ...catalog.hiwin_codes import THREAD_NOTE
from ...catalog.hiwin_shafts import longest_thread
from ...catalog.nut import Nut
from ...catalog.options import clearance_classes, is_option_listed, longest_with_clearance
from ...catalog.stock_shafts import STOCK_MAKERS, is_stock_class, longest_stock
from ...catalog.support import Support
from ...design.design import Design
from ...design.end_codes import END_CODE, named_end_code, suits_supports
from ...design.installation import Installation
from ...design.ordering import coded_clearance
from ...design.pose import SHAFT
from ...design.preload import read_preload
from ...i18n import tr, translatable
from ...parsing.units import parse_quantity
from ..context import CheckContext
from ..declaration import rule
from ..finding import figure, skipped, stated
from ..result import Check
from .stock_screws import stock_gaps, stock_letter, stock_remarks

_Gap = tuple[str, str]  # what is not listed, and the remedy
_PLAY_CLASSES = ("GT", "G1", "G2", "G3")


@rule(translatable("Availability"), part=SHAFT, has_margin=False)
def availability(context: CheckContext) -> Check:
    """Warns of a hand, class, preload, clearance, length or seal that the catalogue lacks."""
    design, installation = context.design, context.installation
    gaps = [
        *unlisted_settings(design),
        *_clearance_length(design, installation.overall_length),
        *_shaft_length(installation),
        *_thread_length(installation),
        *_named_ends(design),
        *stock_gaps(installation),
    ]
    unused = [*stock_remarks(installation), *_unused_words(design)]
    if not gaps:
        message = tr("Nothing in the order is known to be outside the maker's range.")
        return skipped(" ".join((message, *unused)))
    messages, remedies = zip(*gaps, strict=True)
    remedy = " ".join((*dict.fromkeys(remedies), tr("Otherwise, ask the maker.")))
    return stated("warn", " ".join((*messages, *unused)), remedy, method=design.chosen_nut.maker)


def unlisted_settings(design: Design) -> list[_Gap]:
    """Those that depend on neither the supports nor the length."""
    findings = (_hand, _stock_class, _preload, _clearance, _options)
    return [gap for finding in findings for gap in finding(design)]


def _hand(design: Design) -> Iterator[_Gap]:
    nut, hand = design.chosen_nut, design.screw.hand
    # THK's catalogue names no left-hand version of any nut.
    listed = nut.hand or ("right" if nut.maker == "THK" else "both")
    if listed in ("both", hand):
        return
    if listed == "right":
        message = tr("{nut} is not listed with a left-hand thread.", nut=nut.name)
    else:
        message = tr("{nut} is not listed with a right-hand thread.", nut=nut.name)
    yield message, tr("Set screw.hand to {hand}.", hand=listed)


def _stock_class(design: Design) -> Iterator[_Gap]:
    nut, accuracy = design.chosen_nut, design.screw.accuracy
    if nut.maker in STOCK_MAKERS and not is_stock_class(nut, accuracy):
        yield (
            tr(
                "{maker} lists no stock shaft in class {accuracy}, so the order asks for a "
                "special one.",
                maker=nut.maker,
                accuracy=accuracy,
            ),
            tr("Set screw.accuracy to T7 to check the stock shaft."),
        )


def _preload(design: Design) -> Iterator[_Gap]:
    nut, screw = design.chosen_nut, design.screw
    if not screw.preload:
        return
    clearance = screw.clearance.upper()
    if not read_preload(screw.preload)[0]:
        if _is_always_preloaded(nut) or clearance == "G0":
            yield (
                tr("{nut} is not listed free of play without a preload.", nut=nut.name),
                tr("Leave screw.preload out, or choose a nut with axial play."),
            )
    elif _has_always_play(nut):
        yield (
            tr("{nut} is not listed with a preload.", nut=nut.name),
            tr("Leave screw.preload out, or choose a preloaded nut."),
        )
    elif clearance in _PLAY_CLASSES:
        yield (
            tr("Clearance class {name} has axial play, and so no preload.", name=clearance),
            tr("Leave out either screw.preload or screw.clearance."),
        )


def _is_always_preloaded(nut: Nut) -> bool:
    return clearance_classes(nut) == ("G0",) or bool(nut.preload and nut.clearance == 0)


def _has_always_play(nut: Nut) -> bool:
    if nut.preload:
        return False
    if classes := clearance_classes(nut):
        return "G0" not in classes
    return bool(nut.clearance) or nut.maker in ("THK", *STOCK_MAKERS)


def _clearance(design: Design) -> Iterator[_Gap]:
    nut, chosen = design.chosen_nut, design.screw.clearance.strip()
    if not chosen:
        return
    classes = clearance_classes(nut)
    remedy = tr("Leave screw.clearance out.")
    if classes:
        remedy = tr("Set screw.clearance to one of {classes}.", classes=", ".join(classes))
    if chosen[0].isalpha():
        is_listed = chosen.upper() in classes
    elif play := parse_quantity(chosen, "length", "screw.clearance"):
        is_tighter = not classes and play < (nut.clearance or 0)
        is_listed = not (is_tighter or _is_always_preloaded(nut))
    else:
        is_listed = not _has_always_play(nut)
    if not is_listed:
        message = tr("{nut} is not listed with the clearance {play}.", nut=nut.name, play=chosen)
        yield message, remedy


def _options(design: Design) -> Iterator[_Gap]:
    nut, screw = design.chosen_nut, design.screw
    for key, symbol in (("wiper", screw.wiper), ("lubricator", "QZ" * screw.lubricator)):
        if symbol and not is_option_listed(nut, symbol):
            yield (
                tr("{nut} is not listed with the option {symbol}.", nut=nut.name, symbol=symbol),
                tr("Leave screw.{key} out.", key=key),
            )


def _clearance_length(design: Design, length: float) -> Iterator[_Gap]:
    """THK's tables 11 and 12. Its finished and stock screws are sold beyond them."""
    nut, clearance, accuracy = design.chosen_nut, coded_clearance(design), design.screw.accuracy
    if clearance not in clearance_classes(nut) or finished_of(nut, length) or stock_letter(design):
        return
    longest = longest_with_clearance(nut, clearance, accuracy)
    if longest is None or length <= longest:
        return
    if longest:
        message = tr(
            "THK holds clearance {name} in class {accuracy} on shafts up to {longest}; on this "
            "one of {length}, the nut may be preloaded in places.",
            name=clearance, accuracy=accuracy,
            longest=figure(longest, "mm"), length=figure(length, "mm"),
        )  # fmt: skip
    else:
        message = tr(
            "THK does not hold clearance {name} in class {accuracy} at this diameter: the nut may "
            "be preloaded in places.",
            name=clearance, accuracy=accuracy,
        )  # fmt: skip
    yield message, tr("Choose a wider clearance class, or G0 with its preload.")


def _shaft_length(installation: Installation) -> Iterator[_Gap]:
    design, length = installation.design, installation.overall_length
    nut = design.chosen_nut
    if finished := finished_of(nut, length):
        yield from _version(design, finished)
        if design.screw.drive_stub != "plain" or design.screw.flange_toward != "drive_end":
            yield (
                tr("This finished screw is not listed with another stub or a reversed nut."),
                tr("Leave screw.drive_stub and screw.flange_toward out."),
            )
    elif listed := finished_screws(nut):
        nearest = shortest_finished(nut, installation.stroke) or listed[-1]
        yield (
            tr(
                "{nut} is sold only as a finished screw, and not with a length of {length}.",
                nut=nut.name,
                length=figure(length, "mm"),
            ),
            tr(
                "Set screw.overall_length to {length}, which has a stroke of {stroke}.",
                length=figure(nearest.length, "mm"),
                stroke=figure(nearest.stroke, "mm"),
            ),
        )
    elif (longest := longest_stock(nut, design.screw.hand)) and length > longest:
        yield (
            tr("The longest stock shaft is {length} long.", length=figure(longest, "mm")),
            tr("Shorten the screw."),
        )


def _thread_length(installation: Installation) -> Iterator[_Gap]:
    design, length = installation.design, installation.thread_length
    if (longest := longest_thread(design.chosen_nut)) and length > longest:
        yield (
            tr("The maker cuts threads up to {length} long.", length=figure(longest, "mm")),
            tr("Shorten the screw."),
        )
    for note in filter(None, map(THREAD_NOTE.fullmatch, design.screw.order_notes.split())):
        if abs(float(note[1]) - length) >= 1:
            yield (
                tr(
                    "The order code gave a thread length of {named}, but these supports leave "
                    "{length}, which is what is modelled and checked.",
                    named=figure(float(note[1]), "mm"),
                    length=figure(length, "mm"),
                ),
                tr("Choose the supports that the screw was made for, or order it as modelled."),
            )


def _version(design: Design, finished: FinishedScrew) -> Iterator[_Gap]:
    clearance, accuracy = coded_clearance(design), design.screw.accuracy
    if any(accuracy == grade and clearance in ("", play) for play, grade in finished.versions):
        return
    versions = ", ".join(" ".join(version) for version in finished.versions)
    yield (
        tr(
            "This finished screw is listed as {versions}, and not as {version}.",
            versions=versions,
            version=f"{clearance} {accuracy}".strip(),
        ),
        tr("Set screw.clearance and screw.accuracy to one of these pairs."),
    )


def _named_ends(design: Design) -> Iterator[_Gap]:
    code = named_end_code(design)
    if code and (design.drive_unit or design.far_unit) and not suits_supports(code, design):
        yield (
            tr(
                "The nut's name gave the shaft ends {code}, which THK does not list for these "
                "supports on this screw. The ends that suit the supports are checked and ordered.",
                code=code,
            ),
            tr(
                "Choose the units for those ends, or take the symbol out of screw.nut and "
                "screw.order_notes."
            ),
        )


def _unused_words(design: Design) -> list[str]:
    words = [word for word in design.screw.order_notes.split() if word != stock_letter(design)]
    notes = (
        word for word in words if not (END_CODE.fullmatch(word) or THREAD_NOTE.fullmatch(word))
    )
    settings = {
        "screw.order_notes": " ".join(notes),
        "supports.drive_suffix": design.supports.drive_suffix,
        "supports.far_suffix": design.supports.far_suffix,
    }
    return [
        tr("{words} ({key}) goes into the order, and plays no part in the checks.", words=w, key=k)
        for k, w in settings.items()
        if w
    ]


@rule(translatable("Finished screw"), part=SHAFT, has_margin=False)
def finished_screw(context: CheckContext) -> Check:
    """A screw that is sold with its ends machined has its own journals and its own stroke."""
    design, installation = context.design, context.installation
    finished = finished_of(design.chosen_nut, installation.overall_length)
    if finished is None:
        return skipped(tr("This is not one of a maker's finished screws."))
    faults = [
        *_journal_fault(design.drive_unit, finished.drive_journal, True, finished),
        *_journal_fault(design.far_unit, finished.far_journal, False, finished),
    ]
    stroke = figure(finished.stroke, "mm")
    message = tr("This finished screw has a stroke of {stroke}.", stroke=stroke)
    if installation.stroke > finished.stroke + 1e-6:
        faults.append(("", tr("Keep the stroke within {stroke}.", stroke=stroke)))
    if not faults:
        drawing = tr("Take the lengths of its ends from the maker's drawing, not from the model.")
        return stated("pass", f"{message} {drawing}", method="THK")
    messages, remedies = zip(*faults, strict=True)
    message = " ".join(filter(None, (message, *messages)))
    return stated("fail", message, " ".join(dict.fromkeys(remedies)), method="THK")


def _journal_fault(
    unit: Support | None, journal: float | None, is_fixed: bool, finished: FinishedScrew
) -> Iterator[_Gap]:
    if unit is None or (unit.bore == journal and unit.is_fixed == is_fixed):
        return
    size = f"{finished.drive_journal:g}"
    if journal is None:
        yield tr("Its far end has no journal."), tr("Leave the far end free.")
    else:
        yield (
            tr(
                "{unit} does not fit its {journal} journal.",
                unit=unit.name,
                journal=figure(journal, "mm"),
            ),
            tr("Use a fixed unit of size {size} and its supported unit.", size=size),
        )
