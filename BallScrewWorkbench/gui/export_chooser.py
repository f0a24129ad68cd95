"""The file chooser of Export STEP and Export STL."""

from collections.abc import Sequence
from pathlib import Path

from ..i18n import tr
from .dialogs import _Chooser, _chooser, _chosen, _filter


def ask_export_path(
    title: str, name: str, kind: str, endings: Sequence[str], offers_threads: bool
) -> tuple[Path | None, bool]:
    """The file, and whether it is to have helical threads.

    That choice is a file type, since a system's own chooser takes no further widget.
    """
    helical = _filter(tr("{kind} with helical threads", kind=kind), endings)
    chooser = _chooser(title, [_filter(kind, endings), *([helical] if offers_threads else [])])
    chooser.setAcceptMode(_Chooser.AcceptMode.AcceptSave)
    chooser.setDefaultSuffix(endings[0])
    stem = "".join("_" if letter in '/\\:*?"<>|' else letter for letter in name)
    chooser.selectFile(f"{stem}.{endings[0]}")
    return _chosen(chooser), chooser.selectedNameFilter() == helical
