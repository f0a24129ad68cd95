"""What the check of availability says of THK's stock screws with unfinished ends."""

from collections.abc import Iterator

from ...catalog.unfinished import STOCK_LETTERS, STOCK_VERSIONS, unfinished_screws
from ...design.design import Design
from ...design.installation import Installation
from ...design.ordering import coded_clearance
from ...i18n import tr
from ..finding import figure


def stock_letter(design: Design) -> str:
    """A or B, if the design orders such a screw."""
    notes = design.screw.order_notes.split() if design.chosen_nut.maker == "THK" else []
    return next((letter for letter in STOCK_LETTERS if letter in notes), "")


def _is_stock_version(design: Design) -> bool:
    clearance, accuracy = coded_clearance(design), design.screw.accuracy
    versions = STOCK_VERSIONS[design.chosen_nut.series]
    return any(accuracy == grade and clearance in ("", play) for play, grade in versions)


def stock_gaps(installation: Installation) -> Iterator[tuple[str, str]]:
    """Where the stock screw that is ordered differs from the one checked, and the remedy."""
    design = installation.design
    if not (letter := stock_letter(design)):
        return
    nut, length = design.chosen_nut, round(installation.overall_length, 3)
    listed = [screw for screw in unfinished_screws(nut) if screw.letter == letter]
    to_order = tr(
        "For a screw made to order, take {letter} out of screw.nut and screw.order_notes.",
        letter=letter,
    )
    if not listed:
        yield tr("{nut} has no stock screw {letter}.", nut=nut.name, letter=letter), to_order
        return
    stocked = next((screw for screw in listed if screw.length == length), None)
    if stocked is None:
        message = tr(
            "Stock screw {letter} comes in lengths of {lengths} mm, and not {length}.",
            letter=letter,
            lengths=", ".join(f"{screw.length:g}" for screw in listed),
            length=figure(length, "mm"),
        )
        yield message, to_order
    elif stocked.thread_length and installation.thread_length > stocked.thread_length + 1e-6:
        message = tr(
            "This stock screw has only {stocked} of thread, but the model has {modelled}.",
            stocked=figure(stocked.thread_length, "mm"),
            modelled=figure(installation.thread_length, "mm"),
        )
        remedy = tr("Set screw.thread_length to {length:g} mm.", length=stocked.thread_length)
        yield message, remedy
    if not _is_stock_version(design):
        message = tr(
            "This stock screw is listed only as {versions}.",
            versions=", ".join(map(" ".join, STOCK_VERSIONS[nut.series])),
        )
        yield message, tr("Set screw.clearance and screw.accuracy to one of these pairs.")


def stock_remarks(installation: Installation) -> Iterator[str]:
    """That the ends are still to be machined, or which stock screw would do."""
    design, thread = installation.design, installation.thread_length
    screws = unfinished_screws(design.chosen_nut)
    if screws and stock_letter(design):
        yield tr("A stock screw comes with unfinished ends, which have to be machined.")
    elif screws and design.screw.hand == "right" and _is_stock_version(design):
        ends = installation.overall_length - thread
        for screw in screws:
            if (has := screw.thread_length) and has >= thread and screw.length - has >= ends:
                yield tr(
                    "THK stocks this nut on a shaft with unfinished ends: article {letter}, "
                    "{length} long with {thread} of thread.",
                    letter=screw.letter,
                    length=figure(screw.length, "mm"),
                    thread=figure(has, "mm"),
                )
                return
