"""A design's order code. `name_settings` reads it back."""

from collections.abc import Iterator
from dataclasses import replace

from ..catalog import order_remarks as remark
from ..catalog.finished import finished_screw
from ..catalog.hiwin_codes import STARTS_NOTE, THREAD_NOTE
from ..catalog.hiwin_shafts import hiwin_edition
from ..catalog.library import load_catalog
from ..catalog.nut import Nut
from ..catalog.order import Order
from ..catalog.order_codes import read_order, write_order
from ..catalog.stock_shafts import STOCK_MAKERS, stock_shaft, whole_length
from ..catalog.unfinished import STOCK_LETTERS
from .design import Design
from .end_codes import END_CODE, end_forms, named_end_code
from .layout.ends import mounts
from .layout.installing import install
from .layout.shaft_end import STUB_FORMS
from .layout.stations import stations
from .name_settings import order_settings, with_order
from .preload import ordered_clearance, preload_force, read_preload
from .screw import Screw

__all__ = ["order_code", "order_settings", "with_order"]

_THK_CLEARANCES = ("G0", "GT", "G1", "G2", "G3")
_ROTARY_SYMBOLS = ("K", "UU", "TT")


def order_code(design: Design) -> str:
    """The code of the nut on its shaft. What the code cannot say follows in brackets."""
    order = _order(design)
    code = write_order(design.chosen_nut, order)
    said = read_order(code) if code != design.chosen_nut.designation else None
    said = said or Order(model=code)
    remarks = (
        *_nut_remarks(design, said),
        *_shaft_remarks(design, order, said),
        *_other_notes(design, said),
    )
    return remark.with_remarks(code, list(remarks))


def coded_clearance(design: Design) -> str:
    """The clearance class in a THK code; empty if the design leaves it open."""
    nut = design.chosen_nut
    if nut.maker != "THK":
        return ""
    if chosen := ordered_clearance(nut, design.screw).upper():
        return chosen if chosen in _THK_CLEARANCES else ""
    return "G0" if preload_force(design) and (nut.kind == "ground" or nut.preload) else ""


def _is_laid_out(design: Design) -> bool:
    screw, supports = design.screw, design.supports
    has_length = screw.overall_length or screw.stroke or screw.thread_length
    return bool(has_length and supports.drive_end and supports.far_end)


def _length(design: Design) -> float | None:
    if design.screw.overall_length:
        return design.screw.overall_length
    return round(install(design).overall_length, 6) if _is_laid_out(design) else None


def _thread_length(design: Design, order: Order) -> float:
    """A stroke rounds the shaft up, and a reader of the code takes that fraction for thread."""
    modelled = stations(design).thread_length
    as_read = replace(design.screw, overall_length=order.length, stroke=None, thread_length=None)
    read = stations(replace(design, screw=as_read)).thread_length
    return read if abs(read - modelled) < 1 else modelled


def _order(design: Design) -> Order:
    nut, screw = design.chosen_nut, design.screw
    order = Order(
        model=nut.designation, hand=screw.hand, length=_length(design), accuracy=screw.accuracy
    )
    notes = screw.order_notes.split()
    if hiwin_edition(nut) and _is_laid_out(design):
        starts = next(filter(STARTS_NOTE.fullmatch, notes), "")
        return replace(order, thread_length=_thread_length(design, order), notes=starts)
    if nut.maker != "THK":
        return order
    is_finished = finished_screw(nut, order.length) is not None
    drive_form, far_form = ("", "") if is_finished else _end_letters(design)
    rotary = [symbol for symbol in _ROTARY_SYMBOLS if symbol in notes]
    return replace(
        order,
        stock="Y" if is_finished else next((s for s in STOCK_LETTERS if s in notes), ""),
        rotary_options="".join(rotary[: 1 + ("K" in rotary)]),
        lubricator=screw.lubricator,
        wiper=screw.wiper,
        clearance=coded_clearance(design),
        drive_end=drive_form and drive_form + STUB_FORMS[screw.drive_stub],
        far_end=far_form,
        flange_reversed=screw.flange_toward == "far_end" and nut.body != "rotary",
    )


def _end_letters(design: Design) -> tuple[str, str]:
    if design.drive_unit or design.far_unit:
        return end_forms(design)
    named = named_end_code(design)
    return named[:1], named[2:]


def _nut_remarks(design: Design, said: Order) -> Iterator[str]:
    """`said` is what a reader takes from the code alone."""
    nut, screw = design.chosen_nut, design.screw
    if "seller" in dict(nut.extra) and (letter := nut.designation.partition(" ")[2]):
        yield remark.VARIANT(letter=letter)
    if hiwin_edition(nut):
        yield from _hiwin_variant(nut)
    has_kinds = nut.maker == "THK" or hiwin_edition(nut)
    if has_kinds and not said.kind and len(load_catalog().named(nut.name)) > 1:
        yield remark.ROLLED() if nut.kind == "rolled" else remark.GROUND()
    if screw.hand == "left" and said.hand != "left":
        yield remark.LEFT_HAND()
    if screw.accuracy != (said.accuracy or Screw().accuracy):
        yield remark.ACCURACY(accuracy=screw.accuracy)
    if screw.clearance and not said.clearance:
        yield remark.PLAY(play=screw.clearance)
    if screw.preload and (force := preload_force(design)) is not None:
        yield remark.PRELOAD(force=f"{force:.0f}" if force >= 100 else f"{round(force, 2):g}")
    elif screw.preload:
        yield remark.PRELOAD_SHARE(share=f"{read_preload(screw.preload)[0]:g}")
    if screw.wiper and not said.wiper:
        yield remark.SEAL(symbol=screw.wiper)
    if screw.lubricator and not said.lubricator:
        yield remark.LUBRICATOR()


def _hiwin_variant(nut: Nut) -> Iterator[str]:
    """The words that we add to HIWIN's name, in terms that HIWIN understands."""
    for word in nut.designation.split()[1:]:
        if len(word) > 1:
            yield remark.CATALOGUE(edition=word)
        else:
            size = f"Ø{nut.body_diameter or 0:g} × {nut.length or 0:g}"
            yield remark.SIZED_VARIANT(letter=word, size=size)


def _shaft_remarks(design: Design, order: Order, said: Order) -> Iterator[str]:
    nut, screw = design.chosen_nut, design.screw
    if order.length is not None:
        length = f"{order.length:.9g}"
        if nut.maker in STOCK_MAKERS and not stock_shaft(nut, order):
            yield remark.NO_STOCK(length=length)
        elif nut.maker in STOCK_MAKERS or order.length != whole_length(order.length):
            yield remark.CUT(length=length)
    if screw.flange_toward == "far_end" and not said.flange_reversed:
        yield remark.REVERSED()
    is_coded = said.drive_end or said.stock == "Y"
    ends = None if is_coded or order.length is None else _ends_remark(design)
    # The drawing shows the stub.
    if screw.drive_stub != "plain" and not said.drive_end and ends is not remark.TO_DRAWING:
        yield remark.KEYWAY() if screw.drive_stub == "keyway" else remark.FLATS()
    if ends:
        yield ends()


def _ends_remark(design: Design) -> remark.Remark | None:
    standard = [mount.kit is not None for mount in mounts(design) if mount]
    if any(standard):
        return remark.STANDARD_ENDS if all(standard) else remark.ONE_STANDARD_END
    return remark.TO_DRAWING if standard else None


def _other_notes(design: Design, said: Order) -> Iterator[str]:
    """An end code or a thread length that the supports contradict is left out.

    The check of availability names it.
    """
    coded = [said.stock, said.notes, *(s for s in _ROTARY_SYMBOLS if s in said.rotary_options)]
    notes = [
        note
        for note in design.screw.order_notes.split()
        if note not in coded and not END_CODE.fullmatch(note) and not THREAD_NOTE.fullmatch(note)
    ]
    if notes:
        yield remark.NOTES(notes=" ".join(notes))
