"""The words and figures that the terminal's and the HTML report share."""

import math
import unicodedata

from ..catalog.part import Erratum
from ..checks.finding import figure
from ..checks.methods import METHODS
from ..checks.result import Check, Report, Verdict
from ..checks.run import governing
from ..i18n import localised, tr, translatable

NOTHING = "–"

_VERDICTS: dict[Verdict, str] = {
    "fail": translatable("FAIL"),
    "unknown": translatable("UNKNOWN"),
    "warn": translatable("WARN"),
    "pass": translatable("PASS"),
    "skipped": translatable("skipped"),
}
_CHOICES = {
    "right": translatable("right"),
    "left": translatable("left"),
    "plain": translatable("plain"),
    "helical": translatable("helical"),
    "cosmetic": translatable("cosmetic"),
    "shaft": translatable("shaft"),
    "nut": translatable("nut"),
    "drive_end": translatable("drive end"),
    "far_end": translatable("far end"),
    "keyway": translatable("keyway"),
    "flats": translatable("flats"),
    "both_ways": translatable("both ways"),
    "one_way": translatable("one way"),
    "ground": translatable("ground"),
    "rolled": translatable("rolled"),
    "peeled": translatable("peeled"),
    "trapezoidal": translatable("trapezoidal"),
    "fixed": translatable("fixed"),
    "supported": translatable("supported"),
    "free": translatable("free"),
    "frame": translatable("frame"),
    "add": translatable("to be added"),
    "included": translatable("included"),
}
# Embeddings, overrides and isolates can make a line read in another order than it is stored.
_REORDERING = {"LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"}


def printable(text: str) -> str:
    """On one line, and with nothing that a terminal would obey or an encoder refuse."""
    return text if text.isprintable() else "".join(map(_printable_character, text))


def _printable_character(character: str) -> str:
    category = unicodedata.category(character)
    if character in "\t\n\r" or category in ("Zl", "Zp"):
        return " "
    if category in ("Cc", "Cs") or unicodedata.bidirectional(character) in _REORDERING:
        return "\N{REPLACEMENT CHARACTER}"
    return character


def verdict_word(verdict: Verdict) -> str:
    return tr(_VERDICTS[verdict])


def condition_word(condition: str) -> str:
    return tr(_CHOICES[condition])


def choice_word(choice: str) -> str:
    """A design file's word in the reader's language; a name or a class stays as it is."""
    return tr(_CHOICES[choice]) if choice in _CHOICES else choice


def method_title(method: str) -> str:
    return tr(METHODS[method].title)


def amount(value: float | None, unit: str = "") -> str:
    return NOTHING if value is None else figure(value, unit)


def margin(utilisation: float | None) -> str:
    """The share of the capacity that is left, rounded down: a failure never reads as +0 %."""
    if utilisation is None:
        return NOTHING
    left = 100 * (1 - utilisation)
    return "< -9999 %" if left < -9999 else f"{math.floor(round(left, 9)):+d} %"


def made_checks(report: Report) -> list[Check]:
    return [check for check in report.checks if check.verdict != "skipped"]


def findings(report: Report) -> list[tuple[Verdict, str, str]]:
    """Verdict, titles and message of what did not pass, worst first; one message stands once."""
    titles: dict[tuple[Verdict, str], list[str]] = {}
    for verdict in ("fail", "unknown", "warn"):
        for check in report.checks:
            if check.verdict == verdict:
                titles.setdefault((check.verdict, check.message), []).append(check.title)
    return [(verdict, ", ".join(each), message) for (verdict, message), each in titles.items()]


def skipped_checks(report: Report) -> list[Check]:
    return [check for check in report.checks if check.verdict == "skipped"]


def tally(report: Report) -> str:
    """How many checks came to each verdict, and which governs."""
    verdicts = [check.verdict for check in report.checks]
    counts = (
        ("fail", translatable("Failed: {count}.")),
        ("unknown", translatable("Missing data: {count}.")),
        ("warn", translatable("With a warning: {count}.")),
        ("pass", translatable("Passed: {count}.")),
    )
    sentences = [
        tr(sentence, count=sum(each == verdict for each in verdicts))
        for verdict, sentence in counts
        if verdict in verdicts
    ]
    check = governing(report)
    if check and check.utilisation is not None:
        sentences.append(
            tr(
                "Governing: {check}, margin {margin}.",
                check=check.title,
                margin=margin(check.utilisation),
            )
        )
    return " ".join(sentences)


def end_names(report: Report) -> list[str]:
    ends = (report.installation.drive_end, report.installation.far_end)
    return [end.unit.designation if end.unit else condition_word(end.condition) for end in ends]


def outline(report: Report) -> str:
    """The drive in one line."""
    installation = report.installation
    drive, far = end_names(report)
    return tr(
        "{nut}, ends {drive} / {far}, stroke {stroke}, incline {incline}, method {method}",
        nut=installation.design.chosen_nut.name,
        drive=drive,
        far=far,
        stroke=figure(installation.stroke, "mm"),
        incline=figure(round(installation.incline, 3), "°"),
        method=method_title(installation.design.checks.method),
    )


def erratum_sentence(erratum: Erratum) -> str:
    if erratum.used == erratum.printed:
        sentence = translatable(
            "{part}, {column}: the printed value {printed} is doubtful, but is used."
        )
    elif not erratum.used:
        sentence = translatable("{part}, {column}: the printed value {printed} is not used.")
    else:
        sentence = translatable(
            "{part}, {column}: the catalogue prints {printed}, but {used} is used."
        )
    filled = tr(
        sentence,
        part=erratum.part,
        column=erratum.column,
        printed=localised(erratum.printed) or NOTHING,
        used=localised(erratum.used),
    )
    return f"{filled} {erratum.reason}"
