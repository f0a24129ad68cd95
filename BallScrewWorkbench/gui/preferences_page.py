"""The workbench's page in FreeCAD's preferences."""

from functools import partial
from typing import Any

from ..errors import InputError
from ..i18n import tr
from .dialogs import errors_shown
from .qt import QtWidgets
from .widgets.basic import Choice, LineEdit, column, form, paragraph, row


class PreferencesPage:
    """FreeCAD makes one each time that the preferences open, so its imports can wait till then."""

    def __init__(self, _parent: Any = None) -> None:
        from ..document.storage.settings import SETTINGS
        from .defaults import FACTORY
        from .widgets.fields import make_field

        self._values: dict[str, Any] = {}
        self._fields = {
            key: make_field(SETTINGS[key], f"default.{key}", partial(self._enter, key))
            for key in FACTORY
        }
        self._folder = LineEdit(objectName="catalog.folder", placeholderText=tr("not given"))
        browse = QtWidgets.QPushButton(tr("Choose…"))
        browse.clicked.connect(self._browse)
        catalogues = _group(
            tr("Your own catalogues"),
            paragraph(
                tr("The parts in this folder's CSV, XLSX and ODS files are added to the catalogue.")
            ),
            row(self._folder, browse),
        )
        defaults = _group(
            tr("A new drive starts with"),
            form(*((field.label, field.widget) for field in self._fields.values())),
            paragraph(tr("A drive that is already in a document keeps its own settings.")),
        )
        self._preferred = Choice(objectName="suggest.prefer")
        suggestions = _group(tr("Suggestions"), form((tr("Prefer"), self._preferred)))
        self.form = column(catalogues, suggestions, defaults)
        self.form.layout().addStretch()
        self.form.setWindowTitle(tr("General"))

    def loadSettings(self) -> None:
        from ..document.preferences import CATALOG_FOLDER, parameters
        from .defaults import stored_defaults

        self._folder.setText(parameters().GetString(CATALOG_FOLDER, ""))
        self._offer_makers()
        self._values = stored_defaults()
        for key, field in self._fields.items():
            field.show(self._values[key])

    def saveSettings(self) -> None:
        from ..document.preferences import CATALOG_FOLDER, PREFERRED_MAKER, parameters
        from .defaults import design_with, store_defaults, stored_defaults
        from .panel_wording import with_labels

        if (preferred := self._preferred.currentData()) is not None:
            parameters().SetString(PREFERRED_MAKER, preferred)
        folder = self._folder.text().strip()
        if self._values == stored_defaults() and folder == parameters().GetString(CATALOG_FOLDER):
            return
        parameters().SetString(CATALOG_FOLDER, folder)
        with errors_shown(tr("Ball Screw")):
            try:
                for value in self._values.values():
                    if isinstance(value, InputError):
                        raise value
                design_with(self._values)
            except InputError as error:
                cause = with_labels(str(error))
                raise InputError(
                    tr("The defaults for a new drive stay as they were. {cause}", cause=cause)
                ) from None
            store_defaults(self._values)

    def _offer_makers(self) -> None:
        from ..catalog.filters import TRADE
        from ..catalog.library import load_catalog
        from ..document.preferences import PREFERRED_MAKER, parameters, user_catalog

        try:
            makers = user_catalog().makers("nut")
        except InputError:  # this page is where a broken folder is put right
            makers = load_catalog().makers("nut")
        entries = {"": tr("Any maker"), TRADE: tr("Trade parts (SFU and the like)")}
        entries |= {maker: maker for maker in makers}
        stored = parameters().GetString(PREFERRED_MAKER, "")
        self._preferred.offer(entries, stored if stored in entries else "")

    def _enter(self, key: str, value: Any) -> None:
        self._values[key] = value

    def _browse(self) -> None:
        title = tr("Your own catalogues")
        if folder := QtWidgets.QFileDialog.getExistingDirectory(
            self.form, title, self._folder.text()
        ):
            self._folder.setText(folder)


def _group(title: str, *children: Any) -> Any:
    box = QtWidgets.QGroupBox(title)
    layout = QtWidgets.QVBoxLayout(box)
    for child in children:
        layout.addWidget(child)
    return box
