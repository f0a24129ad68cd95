"""A search text that is a name as a seller spells it, such as SFU1605-1000mm C7."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from ...catalog.library import Catalog
from ...catalog.part import Part
from ...design.name_settings import order_settings
from ...design.screw import Screw
from ...document.storage.settings import SETTINGS
from ...errors import InputError
from ...i18n import tr
from ...parsing.schema import specs
from ..display_units import length_text
from ..panel_wording import with_labels
from .fields import choice_text


@dataclass(frozen=True)
class TypedOrder:
    parts: tuple[Part, ...] = ()
    settings: dict[str, Any] = field(default_factory=dict)
    unused: dict[str, Any] = field(default_factory=dict)  # what the object cannot take
    error: str = ""

    def note(self, is_applied: bool) -> str:
        sentences = [self.error] if self.error else []
        if self.settings:
            text = (
                tr("Applied: {settings}.") if is_applied else tr("Click a nut to set: {settings}.")
            )
            sentences.append(text.format(settings=_listed(self.settings)))
        if self.unused:
            sentences.append(tr("Cannot be set here: {settings}.", settings=_listed(self.unused)))
        return " ".join(sentences)


def read_typed_order(
    text: str, catalog: Catalog, category: str, keys: Collection[str]
) -> TypedOrder:
    """`keys` are the settings that can be set."""
    try:
        order = catalog.read(text, category) if text.strip() else None
        named = order_settings(order) if order and category == "nut" else {}
    except InputError as error:
        return TypedOrder(error=with_labels(str(error)))
    if order is None:
        return TypedOrder()
    in_order = (key for key in specs(Screw) if key in named and key != "kind")
    given = {f"screw.{key}": named[key] for key in in_order}
    return TypedOrder(
        parts=tuple(catalog.candidates(order, category)),
        settings={key: value for key, value in given.items() if key in keys},
        unused={key: value for key, value in given.items() if key not in keys},
    )


def _listed(settings: dict[str, Any]) -> str:
    return ", ".join(_statement(key, value) for key, value in settings.items())


def _statement(key: str, value: Any) -> str:
    setting = SETTINGS[key]
    label = tr(setting.spec.label)
    if setting.spec.kind == "flag":
        return label
    if setting.spec.kind == "length":
        return f"{label} " + length_text(value).replace(" ", "\xa0")
    return f"{label} {choice_text(value) if setting.choices else value}"
