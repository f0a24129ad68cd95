"""Messages, questions and file choosers. None of them reads a user's text as markup."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD

from ..errors import InputError, KernelError
from ..i18n import tr
from .qt import Qt, QtWidgets, main_window, run_modal

_Box = QtWidgets.QMessageBox
_Chooser = QtWidgets.QFileDialog
_MOST_LINES = 12
_FOLDER_SETTING = "FileOpenSavePath"


@contextmanager
def errors_shown(title: str) -> Iterator[None]:
    """Ends the block with a message, in place of a traceback, if the user's input is at fault."""
    try:
        yield
    except (InputError, KernelError) as error:
        first, *others = str(error).split("\n- ")  # all of a file's errors
        _box(_Box.Icon.Warning, title, first, others).open()


def inform(title: str, text: str, lines: Sequence[str] = ()) -> None:
    _box(_Box.Icon.Information, title, text, lines).open()


def offer(
    title: str, text: str, lines: Sequence[str], action: str, accepted: Callable[[], None]
) -> None:
    """Asks without blocking: the user can go on working, and answer later."""
    box = _box(_Box.Icon.Question, title, text, lines)
    accept = box.addButton(action, _Box.ButtonRole.AcceptRole)
    box.setDefaultButton(box.addButton(tr("Not now"), _Box.ButtonRole.RejectRole))

    def run() -> None:
        with errors_shown(title):
            accepted()

    accept.clicked.connect(run)
    box.setWindowModality(Qt.WindowModality.NonModal)
    box.show()


def show_status(text: str) -> None:
    main_window().statusBar().showMessage(text, 8000)


def ask_open_path(title: str, kind: str, endings: Sequence[str]) -> Path | None:
    chooser = _chooser(title, [_filter(kind, endings), tr("All files") + " (*)"])
    chooser.setFileMode(_Chooser.FileMode.ExistingFile)
    return _chosen(chooser)


def ask_save_path(title: str, name: str, kind: str, endings: Sequence[str]) -> Path | None:
    """`endings` are such as "step". A name that is typed without one gets the first."""
    return ask_save_path_and_kind(title, name, [kind], endings)[0]


def ask_save_path_and_kind(
    title: str, name: str, kinds: Sequence[str], endings: Sequence[str]
) -> tuple[Path | None, str]:
    """Offers variants of one format as file types: a system's own chooser takes no widget."""
    filters = {_filter(kind, endings): kind for kind in kinds}
    chooser = _chooser(title, list(filters))
    chooser.setAcceptMode(_Chooser.AcceptMode.AcceptSave)
    chooser.setDefaultSuffix(endings[0])
    stem = "".join("_" if letter in '/\\:*?"<>|' else letter for letter in name)
    chooser.selectFile(f"{stem}.{endings[0]}")
    return _chosen(chooser), filters.get(chooser.selectedNameFilter(), kinds[0])


def _box(icon: Any, title: str, text: str, lines: Sequence[str] = ()) -> Any:
    box = _Box(main_window())
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setIcon(icon)
    box.setWindowTitle(title)
    box.setTextFormat(Qt.TextFormat.PlainText)
    shown = [f"• {line}" for line in lines[:_MOST_LINES]]
    if len(lines) > _MOST_LINES:
        shown.append("…")
        box.setDetailedText("\n".join(lines))
    box.setText("\n".join([text, "", *shown]).strip())
    return box


def _general_settings() -> Any:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General")


def _filter(kind: str, endings: Sequence[str]) -> str:
    return f"{kind} ({' '.join(f'*.{ending}' for ending in endings)})"


def _chooser(title: str, filters: list[str]) -> Any:
    folder = _general_settings().GetString(_FOLDER_SETTING, str(Path.home()))
    chooser = _Chooser(main_window(), title, folder)
    chooser.setNameFilters(filters)
    return chooser


def _chosen(chooser: Any) -> Path | None:
    path = Path(chooser.selectedFiles()[0]) if run_modal(chooser) else None
    chooser.deleteLater()
    if path:
        _general_settings().SetString(_FOLDER_SETTING, str(path.parent))
    return path
