"""The toolbar, the menu and the context menu."""

import importlib
from functools import cache
from typing import Any

import FreeCADGui

from ..i18n import tr
from ..paths import RESOURCES
from .commands.command import Command
from .language import follow_language
from .preferences_page import PreferencesPage

# Each has `COMMANDS`, which make one group in the toolbar and the menu.
COMMAND_MODULES = ("create", "check", "assembly", "file", "workshop", "repair_and_update")


@cache
def command_groups() -> list[tuple[Command, ...]]:
    modules = [
        importlib.import_module(f".commands.{name}", __package__) for name in COMMAND_MODULES
    ]
    return [tuple(module.COMMANDS) for module in modules]


def initialise(workbench: Any) -> None:
    follow_language()
    groups = command_groups()
    for group in groups:
        for command in group:
            FreeCADGui.addCommand(command.name, command)
    in_toolbar = [tuple(command for command in group if command.in_toolbar) for group in groups]
    workbench.appendToolbar(tr("Ball Screw"), _separated(in_toolbar))
    workbench.appendMenu(tr("Ball Screw"), _separated(groups))
    # FreeCAD finds the page's icon by its group's name: preferences-ball_screw.svg.
    FreeCADGui.addIconPath(str(RESOURCES / "icons"))
    FreeCADGui.addPreferencePage(PreferencesPage, "Ball Screw")


def extend_context_menu(workbench: Any) -> None:
    selected = FreeCADGui.Selection.getSelection()
    if any(hasattr(obj, "BallScrewType") for obj in selected):
        commands = [command for group in command_groups() for command in group]
        names = [command.name for command in commands if command.in_context_menu]
        workbench.appendContextMenu(tr("Ball Screw"), names)


def _separated(groups: list[tuple[Command, ...]]) -> list[str]:
    names: list[str] = []
    for group in filter(None, groups):
        names += ["Separator", *(command.name for command in group)]
    return names[1:]
