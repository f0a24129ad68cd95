"""The GUI's texts and table columns for each kind of part that can be made singly.

Icons go by the kind's name.
"""

from typing import NamedTuple

from ..design.part_kinds import SINGLE_KINDS, for_every_kind
from ..i18n import translatable


class Column(NamedTuple):
    attribute: str
    title: str
    tool_tip: str
    scale: float = 1
    widest: str = "88.8"


class GuiKind(NamedTuple):
    command: str  # the menu entry that makes a single part
    tool_tip: str
    title: str  # of its task panel and its undo step
    columns: tuple[Column, ...]  # of its catalogue table


_NAME = Column("name", translatable("Name"), translatable("Maker and designation"))
_RATING = Column(
    "dynamic_rating", translatable("kN"), translatable("Dynamic load rating in kN"), 1e-3, "88.88"
)
_BORE = Column("bore", translatable("Bore"), translatable("Bore in mm"))
_NUT_COLUMNS = (
    _NAME,
    Column("nominal_diameter", "Ø", translatable("Nominal diameter in mm")),
    Column("lead", translatable("Lead"), translatable("Lead in mm")),
    _RATING,
)
_ROLE = Column(
    "role",
    translatable("Role"),
    translatable("A fixed unit takes axial load."),
    widest=translatable("Supported"),
)
_BOLT_CIRCLE = Column("bolt_circle", translatable("Bolt circle"), translatable("Bolt circle in mm"))

GUI_KINDS = for_every_kind(
    "GUI",
    {
        "Shaft": GuiKind(
            translatable("New shaft…"),
            translatable("Creates a single shaft, with its ends machined for the supports."),
            translatable("New ball screw shaft"),
            _NUT_COLUMNS,
        ),
        "Nut": GuiKind(
            translatable("New nut…"),
            translatable("Creates a single ball nut or lead screw nut."),
            translatable("New ball screw nut"),
            _NUT_COLUMNS,
        ),
        "Support": GuiKind(
            translatable("New support…"),
            translatable("Creates a single support unit (bearing block)."),
            translatable("New support unit"),
            (_NAME, _ROLE, _BORE, _RATING),
        ),
        "Housing": GuiKind(
            translatable("New housing…"),
            translatable("Creates a single nut housing."),
            translatable("New nut housing"),
            (_NAME, _BORE, _BOLT_CIRCLE),
        ),
    },
    SINGLE_KINDS,
)
