"""What the view providers share. Files name their modules and classes, so both must stay."""

from typing import Any

from ..document.stateless_proxy import Stateless


class View(Stateless):
    obj: Any = None

    def attach(self, view: Any) -> None:
        self.obj = view.Object

    def doubleClicked(self, view: Any) -> bool:
        from .panels.launch import EDITABLE, edit

        is_editable = view.Object.BallScrewType in EDITABLE
        if is_editable:
            edit(view.Object)
        return is_editable
