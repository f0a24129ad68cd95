"""Works the drive panel as a user does."""

import time

from helpers import gui_user as user

from BallScrewWorkbench.gui.panels import editing
from BallScrewWorkbench.gui.qt import Qt, QtWidgets
from BallScrewWorkbench.gui.widgets.basic import Fold


def edit(obj):
    user.select(obj)
    user.run("BallScrew_Edit")


def set_expression(name, text):
    """Through the formula editor, which the = key opens."""
    field = reach(name)
    field.setFocus()
    user.press_key(field, Qt.Key.Key_Equal, "=")
    user.settle()
    (editor,) = (
        widget
        for widget in user.Application.topLevelWidgets()
        if widget.inherits("Gui::Dialog::DlgExpressionInput") and widget.isVisible()
    )
    entry = editor.findChild(QtWidgets.QWidget, "expression")  # a text edit from 1.1
    (getattr(entry, "setPlainText", None) or entry.setText)(text)
    editor.accept()
    user.settle()
    pause()


def pause():
    """Long enough for the preview to follow."""
    user.settle()
    time.sleep(editing.PAUSE_MILLISECONDS / 1000 * 1.1)
    user.settle()


def reach(name):
    """A widget, brought into sight by its tab and its folds."""
    widget = user.find(name)
    if widget.isVisible():
        return widget
    panel = user.find("BallScrewPanel")
    for pages in panel.findChildren(QtWidgets.QStackedWidget, "pages"):
        for index in range(pages.count()):
            if pages.widget(index).isAncestorOf(widget):
                pages.setCurrentIndex(index)
    for fold in panel.findChildren(Fold):
        if fold.isAncestorOf(widget):
            fold.heading.setChecked(True)
    user.settle()
    user.wait_for_task_panel()
    return widget


def enter(**texts):
    """Types into fields by their keys, with the first _ for the dot: screw_stroke="600"."""
    for key, text in texts.items():
        user.type_into(reach(key.replace("_", ".", 1)), text)
    pause()


def choose(name, text):
    user.choose(reach(name), text)
    pause()


def shown(name):
    return user.find(name).findChild(QtWidgets.QLineEdit).text()


def entries(name):
    combo = user.find(name)
    return [combo.itemText(index) for index in range(combo.count())]


def headline():
    return user.find("verdict.headline").text()


def verdict_text():
    return user.find("verdict.text").text()


def column_of(name, column=0):
    model = reach(name).model()
    return [model.index(row, column).data() for row in range(model.rowCount())]


def pick_part(search, name=None):
    """Searches the catalogue table, and clicks the named row or the first."""
    user.type_into(reach("catalog.search"), search)
    row = column_of("catalog.table").index(name) if name else 0
    user.click_cell(user.find("catalog.table"), row)
    pause()


def fill_cell(name, row, column, text):
    table = reach(name)
    bands = table.parent().findChildren(QtWidgets.QTableView)
    table = next(band for band in bands if band.isVisible() and not band.isColumnHidden(column))
    index = table.model().index(row, column)
    table.setCurrentIndex(index)
    if not table.indexWidget(index):
        table.edit(index)
    user.type_into(table.indexWidget(index), text)


def state(document):
    """All that a user could tell apart."""
    return {
        obj.Name: {
            name: repr(getattr(obj, name)) if name != "Shape" else round(obj.Shape.Volume, 6)
            for name in obj.PropertiesList
            if not name.startswith("_") and name not in ("ShapeMaterial", "Proxy")
        }
        for obj in document.Objects
    }
