"""What a user does in FreeCAD's window: clicks, keys and answers, sent to the real widgets."""

import gc
import re
import time
from contextlib import contextmanager, suppress

import FreeCAD
import FreeCADGui
from helpers.gui_process import SCREEN

from BallScrewWorkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets, main_window

Application = QtWidgets.QApplication
TRACEBACK = re.compile(r"Traceback|<class '\w+(Error|Exception)'>|Unhandled|Stack Trace")
PANEL_WIDTH = 380


def arrange_window():
    """Fills the screen. There is no window manager to do it."""
    main_window().showNormal()
    main_window().move(0, 0)
    main_window().setFixedSize(*SCREEN)
    for dock in main_window().findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Report view", "Python console", "Selection view"):
            dock.hide()
        elif dock.objectName() in ("Combo View", "Model", "Tasks"):
            main_window().resizeDocks([dock], [PANEL_WIDTH], Qt.Orientation.Horizontal)
    main_window().activateWindow()
    settle()


def model_area():
    return main_window().findChild(QtWidgets.QMdiArea)


def report_view():
    return main_window().findChild(QtWidgets.QTextEdit, "Report view")


def settle(seconds=0.0):
    """Lets the event loop run, at least once."""
    end = time.monotonic() + seconds
    while True:
        Application.processEvents()
        Application.sendPostedEvents(None, QtCore.QEvent.Type.DeferredDelete)
        Application.processEvents()
        if time.monotonic() >= end:
            return
        time.sleep(0.005)


def wait_until(condition, seconds=30):
    """Gives the condition's first true value."""
    end = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < end, "waited in vain"
        settle(0.01)
    return found


def close_everything():
    for box in _message_boxes():
        box.done(0)
    if FreeCADGui.Control.activeDialog():
        with suppress(StopIteration):  # a panel that has not been shown yet
            _task_buttons().rejected.emit()
        FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    settle()


def select(*objects):
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)


def run(command):
    """Chooses a command's entry in the menu."""
    FreeCADGui.updateGui()
    (action,) = FreeCADGui.Command.get(command).getAction()
    assert FreeCADGui.Command.get(command).isActive(), f"{command} is greyed out"
    action.setEnabled(True)  # FreeCAD does that by a slow timer
    action.trigger()
    settle()
    wait_for_task_panel()


def wait_for_task_panel():
    """FreeCAD 1.1 shows it by a timer."""
    end = time.monotonic() + 5
    while FreeCADGui.Control.activeDialog() and time.monotonic() < end:
        with suppress(StopIteration):
            _task_buttons()
            return
        FreeCADGui.Control.showTaskView()
        settle(0.3)


def all_widgets():
    """A garbage collection in the middle would delete widgets that are yet to be listed."""
    gc.disable()
    try:
        return Application.allWidgets()
    finally:
        gc.enable()


def find(name, kind=QtWidgets.QWidget):
    """The widget with this object name."""
    # Not findChild: PySide would keep its handle on the widget for as long as the window's.
    found = [widget for widget in all_widgets() if widget.objectName() == name]
    found = [widget for widget in found if isinstance(widget, kind)]
    assert len(found) == 1, f"{len(found)} widgets are named {name}"
    return found[0]


def click(widget, point=None, double=False):
    assert widget.isVisible()
    assert widget.isEnabled()
    point = QtCore.QPointF(widget.rect().center() if point is None else point)
    on_screen = QtCore.QPointF(widget.mapToGlobal(point.toPoint()))
    kinds, left = QtCore.QEvent.Type, Qt.MouseButton.LeftButton
    steps = [(kinds.MouseButtonPress, left), (kinds.MouseButtonRelease, Qt.MouseButton.NoButton)]
    if double:
        steps += [(kinds.MouseButtonDblClick, left), steps[1]]
    for kind, held in steps:
        event = QtGui.QMouseEvent(
            kind, point, on_screen, left, held, Qt.KeyboardModifier.NoModifier
        )
        Application.sendEvent(widget, event)
    settle()


def click_cell(view, row, column=0, double=False):
    index = view.model().index(row, column)
    view.scrollTo(index)
    click(view.viewport(), view.visualRect(index).center(), double)


def press_key(widget, key, text=""):
    for kind in (QtCore.QEvent.Type.KeyPress, QtCore.QEvent.Type.KeyRelease):
        event = QtGui.QKeyEvent(kind, int(key), Qt.KeyboardModifier.NoModifier, text)
        Application.sendEvent(widget, event)


def type_into(widget, text):
    """Replaces a field's text key by key, and leaves the field."""
    assert widget.isVisible()
    assert widget.isEnabled()
    widget.setFocus()
    settle()
    (widget.findChild(QtWidgets.QLineEdit) or widget).selectAll()
    press_key(widget, Qt.Key.Key_Backspace)
    for letter in text:
        press_key(widget, Qt.Key.Key_unknown, letter)
    widget.clearFocus()
    settle()


def choose(combo, text):
    """Picks the entry of a combo box that contains the text."""
    assert combo.isVisible()
    assert combo.isEnabled()
    entries = [combo.itemText(index) for index in range(combo.count())]
    index = next((index for index, entry in enumerate(entries) if text in entry), None)
    assert index is not None, f"{text} is not among {entries}"
    combo.setCurrentIndex(index)
    combo.activated[int].emit(index)
    settle()


def press_task_button(name):
    """Ok, Cancel or Close, above the task panel."""
    _task_buttons().button(getattr(QtWidgets.QDialogButtonBox.StandardButton, name)).click()
    settle()


def take_message(button=None):
    """The text of the one open message box, which is then closed, or answered with a button."""
    (box,) = wait_until(_message_boxes)
    text = box.text()
    if button:
        next(found for found in box.buttons() if found.text() == button).click()
    else:
        box.done(0)
    settle()
    return text


def has_message():
    return bool(_message_boxes())


@contextmanager
def choosing_file(path):
    """Types a path into the file chooser that the block opens. None cancels it."""
    answered = []

    def answer():
        chooser = Application.activeModalWidget()
        if isinstance(chooser, QtWidgets.QFileDialog) and not answered:
            answered.append(True)
            if path is None:
                chooser.reject()
            else:
                chooser.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
                chooser.accept()

    timer = QtCore.QTimer(interval=10)
    timer.timeout.connect(answer)
    timer.start()
    try:
        yield
    finally:
        timer.stop()
    assert answered, f"no file chooser opened: {[box.text() for box in _message_boxes()]}"


@contextmanager
def watching_progress():
    """Collects the texts that the status bar shows beside a progress bar."""
    texts = []

    class Watcher(QtCore.QObject):
        def eventFilter(self, _watched, event):
            if event.type() == QtCore.QEvent.Type.Paint:
                for row in status_bar.findChildren(QtWidgets.QWidget, "BallScrewProgress"):
                    text = row.findChild(QtWidgets.QLabel).text()
                    if row.isVisible() and text not in texts:
                        texts.append(text)
            return False

    status_bar, watcher = main_window().statusBar(), Watcher()
    status_bar.installEventFilter(watcher)
    try:
        yield texts
    finally:
        status_bar.removeEventFilter(watcher)


def in_preferences(act):
    """Opens the workbench's preferences, calls `act` and presses OK."""
    failures = []

    def inside():
        dialog = Application.activeModalWidget()
        if dialog is None:
            QtCore.QTimer.singleShot(10, inside)
            return
        try:
            act()
        except BaseException as failure:
            failures.append(failure)
        dialog.accept()

    QtCore.QTimer.singleShot(0, inside)
    FreeCADGui.showPreferences("Ball Screw")
    settle()
    for failure in failures:
        raise failure


def _tree_index(obj):
    tree = next(
        tree
        for tree in main_window().findChildren(QtWidgets.QTreeView)
        if tree.inherits("Gui::TreeWidget")
    )
    model, anywhere = tree.model(), Qt.MatchFlag.MatchRecursive | Qt.MatchFlag.MatchExactly
    settle(0.15)  # the tree follows the document by a timer
    found = wait_until(lambda: model.match(model.index(0, 0), 0, obj.Label, 1, anywhere))
    return tree, found[0]


def tree_icon(obj):
    return _tree_index(obj)[1].data(Qt.ItemDataRole.DecorationRole).pixmap(16, 16).toImage()


def double_click_in_tree(obj):
    tree, index = _tree_index(obj)
    for dock in main_window().findChildren(QtWidgets.QDockWidget):
        if dock.isAncestorOf(tree):
            dock.raise_()
    tree.scrollTo(index)
    settle()
    click(tree.viewport(), tree.visualRect(index).center(), double=True)


def tree_context_menu(obj):
    """The entries of each submenu that a right click on an object opens."""
    tree, index = _tree_index(obj)
    submenus = {}

    def read():
        menu = Application.activePopupWidget()
        for submenu in menu.findChildren(QtWidgets.QMenu):
            submenus[submenu.title()] = [action.text() for action in submenu.actions()]
        menu.close()

    QtCore.QTimer.singleShot(0, read)
    point, reason = tree.visualRect(index).center(), QtGui.QContextMenuEvent.Reason.Mouse
    event = QtGui.QContextMenuEvent(reason, point, tree.viewport().mapToGlobal(point))
    Application.sendEvent(tree.viewport(), event)
    return submenus


def plain_text(label):
    return QtGui.QTextDocumentFragment.fromHtml(label.text()).toPlainText()


def screenshot(path, widget=None, margin=0, height=None):
    """From the screen, since a widget's own picture leaves the 3D view blank."""
    model_area().setUpdatesEnabled(True)
    settle(0.3)
    widget = widget or main_window()
    corner = widget.mapToGlobal(QtCore.QPoint(-margin, -margin))
    size = widget.width() + 2 * margin, (height or widget.height()) + 2 * margin
    screen = Application.primaryScreen()
    picture = screen.grabWindow(0, corner.x(), corner.y(), *size)
    assert picture.save(str(path), "PNG", 0)  # 0 is the tightest compression


def _message_boxes():
    boxes = [top for top in Application.topLevelWidgets() if isinstance(top, QtWidgets.QMessageBox)]
    return [box for box in boxes if box.isVisible()]


def _task_buttons():
    boxes = main_window().findChildren(QtWidgets.QDialogButtonBox)
    return next(box for box in boxes if box.isVisible() and box.window() is main_window())
