"""The drive panel's pages for choosing the nut, and the other parts that fit it."""

from functools import partial
from typing import Any

from ...catalog.kit_ends import kit_end
from ...catalog.library import Catalog
from ...catalog.nut import Nut
from ...catalog.part import Part
from ...catalog.support import Support
from ...design.layout.fitting import (
    support_fits,
    support_pairs,
)
from ...design.layout.kinds import LAYOUTS
from ...design.part_kinds import ROW_ROLES
from ...design.screw import IDEAL_ENDS
from ...document.storage import stored_rows
from ...document.storage.settings import SETTINGS, keys_of
from ...i18n import tr, translatable
from ..widgets.basic import Choice, Fold, form, scrolling
from ..widgets.catalog_table import CatalogTable
from ..widgets.part_details import PartDetails
from . import overall_length
from .editing import Edit
from .settings_form import SettingsForms

NUT, KIND = "screw.nut", "screw.kind"
DRIVE_END, FAR_END = "supports.drive_end", "supports.far_end"
_RECORDS = {role.setting: role.kind.record for role in ROW_ROLES}
_CHOSEN_HERE = [r for r in ROW_ROLES if r.kind.is_optional and not r.kind.in_drive_train]
_ENDS = {
    "fixed": translatable("Ideal fixed end"),
    "supported": translatable("Ideal supported end"),
    "free": translatable("Free end"),
}


def needs_kind(catalog: Catalog, nut: Nut) -> bool:
    return len(catalog.named(nut.name, category="nut")) > 1


def write_nut(edit: Edit, catalog: Catalog, nut: Nut) -> None:
    edit.write(NUT, nut.name)
    edit.write(KIND, nut.kind if needs_kind(catalog, nut) else "")


def open_keys(edit: Edit) -> list[str]:
    """The settings that no expression or attachment holds."""
    return [
        key
        for key in keys_of(edit.obj)
        if not edit.has_expression(key)
        and "ReadOnly" not in edit.obj.getPropertyStatus(SETTINGS[key].name)
    ]


def write_named(edit: Edit, settings: dict[str, Any]) -> None:
    """What a seller's name says beside the nut."""
    for key, value in settings.items():
        if key == overall_length.KEY:
            overall_length.enter_length(edit, value)
        else:
            edit.write(key, value)


def named_part(edit: Edit, catalog: Catalog, key: str) -> Any:
    """The part that a setting names now, even while the design as a whole is impossible."""
    name, category = edit.read(key), _RECORDS[key].category
    kind = edit.read(KIND) if key == NUT else ""
    stored = stored_rows.read(edit.obj).get(stored_rows.Request(category, name, kind))
    return stored or next(iter(catalog.named(name, kind, category)), None)


def with_own_parts(edit: Edit, catalog: Catalog) -> Catalog:
    """The catalogue, and the parts that only the document holds."""
    stored = dict.fromkeys(stored_rows.read(edit.obj).values())
    own = [part for part in stored if catalog.current(part) is None]
    return Catalog((*own, *catalog.parts)) if own else catalog


class PartsPage:
    def __init__(self, edit: Edit, forms: SettingsForms, catalog: Catalog) -> None:
        self._edit, self._catalog = edit, with_own_parts(edit, catalog)
        forms.reserve(*_RECORDS, KIND)
        self.table = CatalogTable("Nut", self._catalog, self._choose_nut, open_keys(edit))
        self.table.setEnabled(not edit.has_expression(NUT))
        self._choices = {role.setting: self._choice(role.setting) for role in _CHOSEN_HERE}
        self._details = PartDetails()
        self.widget = scrolling(
            form(*((tr(SETTINGS[key].spec.label), box) for key, box in self._choices.items())),
            Fold(tr("Screw options"), forms.rest_of("screw"), "fold.screw"),
            Fold(tr("Support options"), forms.rest_of("supports"), "fold.supports"),
            self._details,
        )
        edit.listeners.append(self._show_parts)

    def refit(self, nut: Nut, is_bought: bool = False) -> None:
        """Replaces the parts that do not fit the nut, or the ends that a bought screw has."""
        drive, far = self._part(DRIVE_END), self._part(FAR_END)
        pairs = support_pairs(nut, self._catalog)
        as_sold = [pair for pair in pairs if is_bought and all(kit_end(nut, unit) for unit in pair)]
        units = [unit for unit in (drive, far) if unit]
        if not all(kit_end(nut, unit) if as_sold else support_fits(unit, nut) for unit in units):
            pairs = as_sold or pairs
            pairs.sort(key=lambda pair: pair[0].series != (drive or far).series)
            for key, unit in ((DRIVE_END, drive), (FAR_END, far)):
                if unit:
                    self._edit.write(key, _of_role(unit, pairs))
        for role in (each for each in _CHOSEN_HERE if each.setting not in (DRIVE_END, FAR_END)):
            layout, part = LAYOUTS[role.kind.name], self._part(role.setting)
            if part and not layout.fits(part, nut):
                others = layout.fitting(nut, self._catalog, role)
                self._edit.write(role.setting, others[0].name if others else "")

    def _part(self, key: str) -> Any:
        return named_part(self._edit, self._catalog, key)

    def _choice(self, key: str) -> Any:
        choice = Choice(objectName=key, toolTip=tr("Only parts that fit the nut are listed."))
        choice.setMaxVisibleItems(20)
        choice.setEnabled(not self._edit.has_expression(key))
        choice.activated.connect(partial(self._choose, key))
        return choice

    def _choose(self, key: str, index: int) -> None:
        self._edit.write(key, self._choices[key].itemData(index))

    def _choose_nut(self, nut: Nut, settings: dict[str, Any]) -> None:
        write_nut(self._edit, self._catalog, nut)
        write_named(self._edit, settings)
        self.refit(nut, is_bought=overall_length.KEY in settings)

    def _show_parts(self) -> None:
        nut = self._part(NUT)
        self.table.show_part(nut)
        self._details.show_parts(self._part(key) for key in _RECORDS)
        for role in _CHOSEN_HERE:
            key = role.setting
            parts: Any = LAYOUTS[role.kind.name].fitting(nut, self._catalog, role) if nut else []
            if key in (DRIVE_END, FAR_END):
                ends = [end for end in IDEAL_ENDS if key == FAR_END or end != "free"]
                entries = {unit.name: _unit_text(unit) for unit in parts}
                entries |= {end: tr(_ENDS[end]) for end in ends}
            else:
                entries = {"": tr("None")} | {each.name: each.name for each in parts}
            part: Part | None = self._part(key)
            current = part.name if part else self._edit.read(key).casefold()
            entries.setdefault(current, current or tr("not given"))
            self._choices[key].offer(entries, current)


def _of_role(unit: Support, pairs: list[tuple[Support, Support]]) -> str:
    """The best pair's unit that does this one's job; else the ideal end."""
    return next((new.name for pair in pairs for new in pair if new.role == unit.role), unit.role)


def _unit_text(unit: Support) -> str:
    text = tr("{unit} (fixed)") if unit.is_fixed else tr("{unit} (supported)")
    return text.format(unit=unit.name)
