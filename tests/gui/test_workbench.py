from pathlib import Path

import FreeCADGui
from helpers import gui_user as user

from BallScrewWorkbench.gui.qt import QtGui, QtWidgets, main_window
from BallScrewWorkbench.gui.workbench import command_groups
from BallScrewWorkbench.paths import RESOURCES

COMMANDS = [command for group in command_groups() for command in group]


def texts(widget):
    return [action.text() for action in widget.actions() if not action.isSeparator()]


def test_the_menu_has_every_command_and_the_toolbar_the_daily_ones():
    menus = {menu.title(): menu for menu in main_window().findChildren(QtWidgets.QMenu)}
    assert texts(menus["Ball Screw"]) == [command.text for command in COMMANDS]
    toolbar = user.find("Ball Screw", QtWidgets.QToolBar)
    assert toolbar.isVisible()
    assert texts(toolbar)[0] == "New drive…"
    assert "Repair" not in texts(toolbar)


def test_every_icon_draws():
    files = sorted((RESOURCES / "icons").glob("*.svg"))
    assert {Path(command.GetResources()["Pixmap"]) for command in COMMANDS} <= set(files)
    for file in files:
        image = QtGui.QIcon(str(file)).pixmap(16, 16).toImage()
        covered = sum(image.pixelColor(x, y).alpha() > 128 for x in range(16) for y in range(16))
        assert covered > 40, file.name


def test_without_a_document_only_what_makes_one_is_active():
    active = {c.name for c in COMMANDS if FreeCADGui.Command.get(c.name).isActive()}
    assert {"BallScrew_NewDrive", "BallScrew_ImportDesign"} <= active
    assert not {"BallScrew_Check", "BallScrew_ExportStep", "BallScrew_Repair"} & active


def test_a_command_that_cannot_run_says_why(document):
    user.run("BallScrew_ExportDesign")
    assert user.take_message() == "Select a ball screw drive first."


def test_the_context_menu_offers_the_commands_for_a_part(drive):
    user.select(drive.Nut)
    assert {"Edit…", "Check", "Export STEP…"} <= set(
        user.tree_context_menu(drive.Nut)["Ball Screw"]
    )
