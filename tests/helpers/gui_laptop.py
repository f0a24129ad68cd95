"""Opens every panel in FreeCAD's default dock on a small screen, and lists what cannot be read."""

import json
from pathlib import Path

import FreeCAD
import FreeCADGui
from helpers import gui_panel as panel
from helpers import gui_user as user
from helpers.gui_process import LAPTOP_SCREEN

from BallScrewWorkbench.gui.panels.attach_panel import show_attach_panel
from BallScrewWorkbench.gui.qt import Qt, QtGui, QtWidgets, main_window
from BallScrewWorkbench.gui.widgets.basic import Fold
from BallScrewWorkbench.gui.widgets.name_table import NameTable

TITLE_BAR = 24


def main(findings_path, pictures=""):
    main_window().showNormal()
    main_window().setGeometry(0, 0, LAPTOP_SCREEN[0], LAPTOP_SCREEN[1] - TITLE_BAR)
    FreeCADGui.activateWorkbench("BallScrewWorkbench")
    for dock in main_window().findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in (
            "Report view",
            "Python console",
            "Selection view",
            "Property view",
            "Tree view",
        ):
            dock.hide()  # 0.20 starts with docks that take half of the height
    found = {}
    for name in views():
        user.settle(0.1)
        found[name] = sorted(set(faults(user.find("BallScrewPanel"))))
        if pictures:
            picture = Path(pictures, f"{len(found):02}-{name}.png")
            user.screenshot(picture, user.find("BallScrewPanel"), 6)
    Path(findings_path).write_text(json.dumps(found))


def views():
    """Brings each into sight in turn."""
    start("NewDrive")
    user.click(user.find("suggest"))
    yield "suggestions"
    panel.pick_part("SFU1605-1500mm C7 LH")
    panel.enter(motion_speed="20")
    yield from pages("drive")
    panel.reach("motor.model")
    panel.choose("motor.model", "23HS30-2804S")
    panel.enter(motor_supply_voltage="48")
    yield "motor"
    for index, name in ((1, "moves"), (2, "loads")):
        kind = panel.reach("duty.kind")
        panel.choose("duty.kind", kind.itemText(index))
        user.click(user.find(f"{name}.add"))
        yield name
    panel.choose("duty.kind", kind.itemText(0))
    user.press_task_button("Ok")
    document = FreeCAD.ActiveDocument
    bed = document.addObject("Part::Box", "Bed")
    document.recompute()
    for command in ("Check", "MovingMass", "Clearance", "NewNut", "NewSupport"):
        user.select(document.Drive, *[bed] * (command == "MovingMass"))
        start(command)
        yield from pages(command)
        user.press_task_button("Close" if command in ("Check", "Clearance") else "Cancel")
    show_attach_panel(document.Drive, [(bed, "Face1")])
    wait_for_panel()
    yield "Attach"


def start(command):
    user.run(f"BallScrew_{command}")
    assert not user.has_message(), user.take_message()
    wait_for_panel()


def wait_for_panel():
    user.wait_until(lambda: not user.find("BallScrewPanel").visibleRegion().isEmpty())
    user.settle(0.5)  # 1.1's overlay slides in


def pages(name):
    form = user.find("BallScrewPanel")
    for fold in form.findChildren(Fold):
        fold.heading.setChecked(True)
    tabs = [tab for tab in form.findChildren(QtWidgets.QToolButton) if is_tab(tab)]
    for tab in tabs:
        user.click(tab)
        yield f"{name}-{tab.objectName()}"
    if not tabs:
        yield name


def is_tab(widget):
    return widget.objectName().startswith("tab.")


def faults(form):
    # Not by parentWidget: PySide2 disowns the panel when it drops its handle on a parent.
    for view in user.all_widgets():
        is_task_view = isinstance(view, QtWidgets.QScrollArea) and view.isAncestorOf(form)
        if is_task_view and view.widget().height() > view.height():
            yield "the panel as a whole has to be scrolled"
    for widget in form.findChildren(QtWidgets.QWidget):
        if not widget.isVisible():
            continue
        if isinstance(widget, QtWidgets.QScrollArea):
            if widget.widget().width() > widget.viewport().width():
                yield "a page is too wide"
            if widget.height() < 7 * widget.fontMetrics().height():
                yield "a page is too low"
        for text, room in texts(widget):
            if widget.fontMetrics().horizontalAdvance(text) > room:
                yield f"cut: {text}"


def texts(widget):
    """Each piece of text that has to stand on one line, with the width that it has."""
    width = widget.contentsRect().width()
    if isinstance(widget, QtWidgets.QLabel):
        text = widget.text()
        if widget.textFormat() == Qt.TextFormat.RichText:
            page = QtGui.QTextDocument(defaultFont=widget.font(), documentMargin=0)
            page.setHtml(text)
            page.setDefaultTextOption(word_wrap())
            page.setTextWidth(width)
            yield page.toPlainText()[:60], 0 if page.idealWidth() > width + 1 else 9999
        else:
            text = text.replace("-", "- ").replace("\n", " ")
            yield from ((word, width) for word in text.split(" "))
    elif isinstance(widget, QtWidgets.QAbstractButton):
        has_icon = not widget.icon().isNull() or isinstance(widget.parent(), Fold)
        yield from ((line, width - 4 - 14 * has_icon) for line in widget.text().splitlines())
    elif isinstance(widget, QtWidgets.QComboBox):
        for at in range(widget.count()):  # a part's role, in brackets, is whole in the open list
            yield widget.itemText(at).partition(" (")[0], width - 24
    elif isinstance(widget, QtWidgets.QLineEdit):
        yield widget.text() or widget.placeholderText(), width - 4
    elif isinstance(widget, QtWidgets.QHeaderView):
        for at in range(widget.count()):
            title = str(widget.model().headerData(at, widget.orientation()))
            if widget.orientation() == Qt.Orientation.Horizontal and not widget.isSectionHidden(at):
                room = min(widget.sectionSize(at), widget.width() - widget.sectionPosition(at))
                yield from ((line, room) for line in title.splitlines())
    elif isinstance(widget, QtWidgets.QTableView):
        yield from cells(widget)


def cells(table):
    model = table.model()
    for column in range(model.columnCount()):
        for row in range(0 if table.isColumnHidden(column) else model.rowCount()):
            text, room = model.index(row, column).data() or "", table.columnWidth(column)
            if column == 0 and isinstance(table, NameTable) and table.name_lines(row):
                room = table.viewport().width()
                lines = text.splitlines()
                if table.name_lines(row) > len(lines):
                    lines = [part for line in lines for part in line.rsplit(" ", 1)]
                text = max(lines, key=table.fontMetrics().horizontalAdvance)
            if table.columnSpan(row, column) == 1 and not table.isRowHidden(row):
                yield text, room - 6


def word_wrap():
    option = QtGui.QTextOption()
    option.setWrapMode(QtGui.QTextOption.WrapMode.WordWrap)
    return option
