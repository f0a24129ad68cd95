"""The parts list of a document, counted through links, and its spreadsheet."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from string import ascii_uppercase
from typing import Any

from ...design.design import Design
from ...design.part_kinds import ROLES
from ...errors import InputError
from ...i18n import tr
from ...reports.parts_list.items import (
    ITEMS,
    Item,
    items_in_role,
    merged,
    total_mass,
)
from ...reports.parts_list.table import COLUMNS, Cell, item_rows, total_title
from ...reports.wording import printable
from ..create import undo_step
from ..discovery.installations import current_survey
from ..drive import naming, sound_design
from ..feature import require_alive, type_of
from ..members import parts_of
from ..parts import owning_drive
from ..storage.properties import ensure_plain
from ..storage.settings import read_design
from ..train_parts import TrainPart

_ROW_COUNT = "BallScrewPartsListRows"
_WIDTHS = (50, 75, 100, 300, 560, 160, 130, 130, 120, 180, 420)  # pixels
_LAST_COLUMN = ascii_uppercase[len(COLUMNS) - 1]


def document_parts(document: Any) -> list[Item]:
    """Each shaft is listed with a nut. Only nuts beyond those have lines of their own."""
    found = current_survey(document)
    found.require_whole()
    counts = Counter(instance.obj for instance in found.parts)
    if not counts:
        raise InputError(tr("{label} has no ball screw parts.", label=document.Label))
    designs = {obj: _design_of(obj) for obj in counts}
    _add_undrawn_screws(counts, designs)
    with_shafts: Counter[object] = Counter()
    for obj, design in designs.items():
        if design and type_of(obj) == "Shaft":
            with_shafts[_nut_identity(design)] += counts[obj]
    items: list[Item] = []
    # The nuts of drives come first, so that a spare nut is the one that is left over.
    for obj in sorted(counts, key=lambda obj: owning_drive(obj) is None):
        count, design = counts[obj], designs[obj]
        if design and type_of(obj) == "Nut":
            included = min(count, with_shafts[_nut_identity(design)])
            with_shafts[_nut_identity(design)] -= included
            count -= included
        used_in = ((owning_drive(obj) or obj).Label,)
        if count:
            bought = _items(obj, design)
            items += (
                replace(item, quantity=item.quantity * count, used_in=used_in) for item in bought
            )
    return merged(items)


def _items(obj: Any, design: Design | None) -> Iterable[Item]:
    drive = owning_drive(obj)
    for role, part in parts_of(drive).items() if drive else ():
        if part is obj:
            return items_in_role(read_design(drive), ROLES[role])
    if isinstance(obj.Proxy, TrainPart):
        return items_in_role(obj.Proxy.design(obj), ROLES[obj.DriveRole])
    return ITEMS[type_of(obj)](design, obj.Proxy.row(obj), "")


def _add_undrawn_screws(counts: Counter[Any], designs: dict[Any, Design | None]) -> None:
    """A drive that shares its load with like screws is ordered that often, drawn or not."""
    alike: dict[tuple[int, object, float], list[Any]] = defaultdict(list)
    for obj, design in designs.items():
        if design and type_of(obj) == "Shaft" and design.motion.screws > 1:
            alike[design.motion.screws, design.nut, round(obj.OverallLength.Value, 3)].append(obj)
    for (screws, *_), shafts in alike.items():
        undrawn = -sum(counts[shaft] for shaft in shafts) % screws
        drive = owning_drive(shafts[0])
        for part in parts_of(drive).values() if drive else shafts[:1]:
            if part in counts:
                counts[part] += undrawn


def _design_of(obj: Any) -> Design | None:
    """Of a shaft or nut. Refuses a part that is not what its settings say."""
    whole = owning_drive(obj) or obj
    require_alive(obj)
    with naming(whole.Label):
        is_alone = isinstance(whole.Proxy, TrainPart)
        design = None if is_alone else sound_design(whole)
    return design if type_of(obj) in ("Shaft", "Nut") else None


def _nut_identity(design: Design) -> object:
    screw = design.screw
    return design.nut, screw.hand, screw.wiper, screw.lubricator


def create_parts_list(document: Any) -> Any:
    """A spreadsheet of the parts as they are now. One that was made before is filled afresh."""
    items = document_parts(document)
    total: list[Cell] = [
        None,
        None,
        None,
        None,
        total_title(items),
        None,
        None,
        total_mass(items)[0],
    ]
    made = tr(
        "As of {time}. Run Parts list again after a change.",
        time=datetime.now().strftime("%Y-%m-%d %H:%M"),
    )
    head: list[Cell] = [tr(heading) for heading in COLUMNS.values()]
    rows: list[list[Cell]] = [head, *item_rows(items), total, [None, None, None, None, made]]
    with undo_step(document, tr("Parts list")):
        sheet = _emptied_sheet(document)
        for number, row in enumerate(rows, 1):
            for column, cell in zip(ascii_uppercase, row, strict=False):
                if cell not in (None, ""):
                    _write(sheet, f"{column}{number}", cell)
        for number in (1, len(items) + 2):
            sheet.setStyle(f"A{number}:{_LAST_COLUMN}{number}", "bold")
        setattr(sheet, _ROW_COUNT, len(rows))
        document.recompute()
    return sheet


def _write(sheet: Any, address: str, cell: Cell) -> None:
    if not isinstance(cell, str):
        sheet.set(address, f"{cell:.10g}")
        return
    text = printable(cell)
    sheet.set(address, f"'{text}")
    # 0.20 forgets the apostrophe, and would calculate with the text on undo and on opening.
    if sheet.getContents(address) == text and not text[0].isalpha():
        escaped = re.sub(r"""[\\'"]""", r"\\\g<0>", text).replace(">", "＞")  # it has no escape
        sheet.set(address, f"=str(<<{escaped}>>)")


def _emptied_sheet(document: Any) -> Any:
    """What the user has written beside or below the list stays."""
    for sheet in document.findObjects("Spreadsheet::Sheet"):
        if hasattr(sheet, _ROW_COUNT):
            sheet.clear(f"A1:{_LAST_COLUMN}{max(getattr(sheet, _ROW_COUNT), 1)}")
            return sheet
    sheet = document.addObject("Spreadsheet::Sheet", "PartsList")
    sheet.Label = tr("Parts list")
    ensure_plain(
        sheet, "Integer", _ROW_COUNT, "Base", tr("The rows that the list fills."), "Hidden"
    )
    for column, width in zip(ascii_uppercase, _WIDTHS, strict=False):
        sheet.setColumnWidth(column, width)
    return sheet
