"""The task panel for a part other than a shaft that stands alone."""

from typing import Any

from ...catalog.nut import Nut
from ...document.feature import type_of
from ...document.parts import MOUNTING
from ...document.preferences import user_catalog
from ...errors import InputError
from ...i18n import tr
from ..camera import show_if_alone
from ..widgets.basic import Fold, column, form, scrolling
from ..widgets.catalog_table import CatalogTable
from ..widgets.fields import make_field
from ..widgets.pages import Pages
from ..widgets.part_details import PartDetails
from ..widgets.result_views import Banner
from .editing import Edit
from .parts_page import KIND, NUT, open_keys, with_own_parts, write_named, write_nut
from .settings_form import SettingsForms
from .task_panel import EditPanel


class PartPanel(EditPanel):
    def __init__(self, edit: Edit, title: str) -> None:
        category = type_of(edit.obj).lower()
        super().__init__(edit, title, category)
        self._catalog = with_own_parts(edit, user_catalog())
        keys = open_keys(edit) if category == "nut" else []
        self._table = CatalogTable(type_of(edit.obj), self._catalog, self._choose, keys)
        self._banner, self._details = Banner(), PartDetails()
        options = {"nut": self._nut_options, "support": self._support_options}.get(category, column)
        pages = Pages(
            ("catalog", tr("Catalogue"), self._table),
            ("details", tr("Details"), scrolling(options(), self._details)),
        )
        column(self._banner, pages, parent=self.form)
        self.form.layout().setStretch(1, 1)
        edit.listeners.append(self._show_part)
        if edit.is_new:
            edit.listeners.append(lambda: show_if_alone(edit.document, turn=False))

    def _nut_options(self) -> Any:
        self._forms = SettingsForms(self.edit)
        self._forms.reserve(NUT, KIND)
        return Fold(tr("Screw options"), self._forms.rest_of(), "fold.screw", is_open=True)

    def _support_options(self) -> Any:
        edit = self.edit
        field = make_field(MOUNTING, "mounting", lambda value: edit.enter(MOUNTING, value))
        edit.listeners.append(lambda: field.show(MOUNTING.read(edit.obj)))
        return form((tr("Mounting"), field.widget))

    def _choose(self, part: Any, settings: dict[str, Any]) -> None:
        if isinstance(part, Nut):
            write_nut(self.edit, self._catalog, part)
            write_named(self.edit, settings)
        elif self.edit.accepts("Model", part):
            self.edit.obj.Proxy.take(self.edit.obj, part)

    def _show_part(self) -> None:
        self._banner.show_error(self.edit.error)
        self._banner.setVisible(bool(self.edit.error))
        try:
            part = self.edit.obj.Proxy.row(self.edit.obj)
        except InputError:
            return
        self._table.show_part(part)
        self._details.show_parts([part])
