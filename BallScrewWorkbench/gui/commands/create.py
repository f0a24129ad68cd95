"""Commands that make or edit a drive or a single part, each through its task panel."""

from functools import partial

from ...i18n import translatable
from ..part_kinds import GUI_KINDS
from ..selected_objects import selected_wholes
from .command import Command, always


def _create(type_name: str) -> None:
    from ..panels.launch import create

    create(type_name)


def _edit() -> None:
    from ..panels.launch import edit

    edit(selected_wholes()[0])


_NEW = tuple(
    Command(
        name=f"BallScrew_New{type_name}",
        text=text,
        tool_tip=tool_tip,
        icon=f"new-{type_name.lower()}",
        run=partial(_create, type_name),
        is_active=always,
    )
    for type_name, text, tool_tip in (
        (
            "Drive",
            translatable("New drive…"),
            translatable(
                "Creates a ball screw or lead screw with its nut and supports, and checks it "
                "as you type."
            ),
        ),
        *((name, kind.command, kind.tool_tip) for name, kind in GUI_KINDS.items()),
    )
)

COMMANDS = (
    *_NEW,
    Command(
        name="BallScrew_Edit",
        text=translatable("Edit…"),
        tool_tip=translatable("Opens the selected drive or part, as a double click does."),
        icon="drive",
        run=_edit,
        in_toolbar=False,
        in_context_menu=True,
    ),
)
