"""What a designer should know about the shaft: its length, its ends, and putting the nut on."""

from collections.abc import Iterator

from ...catalog.finished import finished_screw
from ...catalog.kit_ends import KitEnd, is_trade
from ...catalog.shipped import TRADE_MAKER
from ...catalog.stock import next_stock_length
from ...catalog.support import Support
from ...i18n import tr
from ..design import Design
from .ends import is_bought, obstruction, standard_ends
from .fitting import root_diameter
from .stations import EndPlan, Stations


def length_remarks(design: Design, planned: Stations) -> Iterator[str]:
    nut, screw = design.chosen_nut, design.screw
    if not screw.overall_length:
        yield from _stock_remarks(design, planned.far.tip - planned.drive.tip)
    elif planned.stroke < (planned.longest_stroke or 0.0):
        yield tr(
            "The stroke of {stroke:g} mm lies in the middle of the screw, which allows up to "
            "{longest:g} mm. Give the full stroke if the nut may also work near an end.",
            stroke=planned.stroke, longest=planned.longest_stroke,
        )  # fmt: skip
    if finished_screw(nut, screw.overall_length):
        yield tr(
            "The maker's stroke for this finished screw includes its own overtravel, so "
            "screw.overrun plays no part."
        )
    if screw.thread_length and is_bought(design):
        yield tr(
            "A trade screw is threaded from shoulder to shoulder, so screw.thread_length sets "
            "only the stroke."
        )
    if screw.ends and not is_bought(design):
        yield tr("screw.ends plays no part: it applies to a trade screw with an overall length.")


def _stock_remarks(design: Design, length: float) -> Iterator[str]:
    nut = design.chosen_nut
    stock = next_stock_length(nut, design.screw.hand, length)
    if stock is None or stock < length + 1e-6 or design.supports.span:
        return
    if is_trade(nut):
        yield tr(
            "The shaft is {length:g} mm long, so it has to be made to order. The next length that "
            "sellers usually stock is {stock:g} mm: give it as the overall length to check that "
            "screw.",
            length=length, stock=stock,
        )  # fmt: skip
    else:
        yield tr(
            "The shaft is {length:g} mm long. The maker's next stock length is {stock:g} mm.",
            length=length, stock=stock,
        )  # fmt: skip


def end_remarks(design: Design, planned: Stations) -> Iterator[str]:
    """For the report and the drawing alike."""
    if is_bought(design):
        for end, kit in zip((planned.drive, planned.far), standard_ends(design), strict=True):
            yield from _bought_end(design, end, kit)
    yield from _assembly_remarks(design, planned)


def _bought_end(design: Design, end: EndPlan, kit: KitEnd | None) -> Iterator[str]:
    if end.mount is None:
        yield tr(
            "An end without a support unit is taken as threaded to its tip. If the screw comes "
            "with that end machined, it has less thread and less travel."
        )
    elif kit is None and end.mount.unit.maker == TRADE_MAKER:
        yield tr(
            "No standard end is known for {unit} at this end of a {diameter:g} mm trade screw, so "
            "the end is the catalogue's for that unit. Compare the seller's drawing.",
            unit=end.mount.unit.designation, diameter=design.chosen_nut.nominal_diameter,
        )  # fmt: skip
    elif kit is None:
        yield tr(
            "No standard end is known for {unit} at this end of a {diameter:g} mm trade screw, so "
            "the end is the one that the unit's maker specifies. Compare the seller's drawing.",
            unit=end.mount.unit.designation, diameter=design.chosen_nut.nominal_diameter,
        )  # fmt: skip
    elif end.mount.kit:
        yield from _standard_end(end.mount.unit, kit)
    elif end.mount.unit.end_length != kit.machined_as.end_length:
        yield tr(
            "The journal for {unit} is {cut:g} mm long, as the unit's maker specifies, but the "
            'sellers\' standard is {standard:g} mm. For a screw with their ends, set screw.ends to '
            '"standard": that changes the distance between the supports.',
            unit=end.mount.unit.designation, cut=end.mount.unit.end_length or 0.0,
            standard=kit.machined_as.end_length,
        )  # fmt: skip


def _standard_end(unit: Support, kit: KitEnd) -> Iterator[str]:
    length = kit.machined_as.end_length or 0.0
    if kit.is_measured:
        yield tr(
            "The shaft ends are those measured in one builder's model of this screw, and are "
            "unverified. Compare the seller's drawing."
        )
    else:
        yield tr(
            "The shaft ends are the sellers' standard ones, model-transcribed from their drawings "
            "and unverified. Compare the drawing of your screw."
        )
    if kit.other_end_length:
        yield tr(
            "Sellers differ: for {unit}, some cut a journal of {other:g} mm instead of "
            "{length:g} mm, and some give the thread's length instead of the overall length.",
            unit=unit.designation, other=kit.other_end_length, length=length,
        )  # fmt: skip
    if unit.end_length and unit.end_length > length:
        yield tr(
            "{maker}'s own {unit} needs a journal of {needed:g} mm, so its lock nut would not "
            "engage on the standard {length:g} mm. Use the seller's unit of that name, or set "
            'screw.ends to "unit".',
            maker=unit.maker, unit=unit.designation, needed=unit.end_length, length=length,
        )  # fmt: skip


def _assembly_remarks(design: Design, planned: Stations) -> Iterator[str]:
    nut = design.chosen_nut
    exits = [end for end in (planned.drive, planned.far) if end.runs_out]
    if not exits:
        yield tr(
            "Both ends have a collar, so the nut cannot be put on. Make one collar a separate "
            "ring that is fitted after the nut, or choose a smaller support unit."
        )
    elif all(obstruction(nut, end.mount) for end in exits):
        yield tr(
            "The nut has to pass over a journal that is thicker than the root diameter of "
            "{root:.1f} mm. It can be put on only if the groove continues along that journal.",
            root=root_diameter(nut),
        )
