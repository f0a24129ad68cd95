"""Fields for an object's settings, made from their descriptions."""

from functools import partial
from typing import Any

from ...document.storage.settings import SETTINGS, keys_of
from ..widgets.basic import form
from ..widgets.fields import Field, make_field
from .editing import Edit


class SettingsForms:
    """Hands out each setting once. A page that asks for the rest of a table gets any new ones."""

    def __init__(self, edit: Edit) -> None:
        self.fields: dict[str, Field] = {}
        self._edit = edit
        self._left = keys_of(edit.obj)
        edit.listeners.append(self._show_values)

    def reserve(self, *keys: str) -> None:
        """For settings that have a widget of their own."""
        self._left = [key for key in self._left if key not in keys]

    def rows(self, *keys: str) -> list[tuple[str, Any]]:
        fields = [self._make(key) for key in keys if key in self._left]
        self.reserve(*keys)
        return [(field.label, field.widget) for field in fields]

    def of(self, *keys: str) -> Any:
        return form(*self.rows(*keys))

    def rest_of(self, table: str = "") -> Any:
        """Without a table: all that is left."""
        return self.of(*(key for key in self._left if table in ("", key.partition(".")[0])))

    def _make(self, key: str) -> Field:
        field = make_field(SETTINGS[key], key, partial(self._edit.write, key))
        field.bind(self._edit.obj)
        if "ReadOnly" in self._edit.obj.getPropertyStatus(field.setting.name):
            field.widget.setEnabled(False)
        self.fields[key] = field
        return field

    def _show_values(self) -> None:
        for key, field in self.fields.items():
            field.show(self._edit.read(key))
